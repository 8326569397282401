/**
 * The map file: a header, each section's pieces, and a directory. All but the header is compressed with zlib, whose
 * checksum finds damage. Opening reads the header and the directory alone.
 */
import * as fs from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { InputError } from '../../../solver/index.ts';
import type { NumberArray } from '../number-list.ts';
import type { ArrayKind, MapData, MapDraft } from './map-data.ts';

const MARK = 'Waybill map\n';
/** Raise it when a section changes its meaning. A map of another version is refused, to be built again. */
const VERSION = 1;
/** The mark, the version in 4 bytes, and the directory's offset and the file's size in 8 each. */
const HEADER_BYTES = MARK.length + 20;
/** No piece of a map that can be built is as large. */
const MAX_PIECE_BYTES = 2 ** 30;
const AGAIN = 'Build it again from the extract.';

/** For each section, the offset and length of a list of its pieces' offsets, which ends with where the last one ends. */
type Directory = [name: string, [offset: number, length: number]][];

/** The file appears whole or not at all. */
export function saveMap(draft: MapDraft, path: string, onProgress?: (share: number) => void): void {
  const partial = `${path}.${process.pid}.partial`;
  const file = fs.openSync(partial, 'w');
  try {
    try {
      writeSections(draft, file, onProgress);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(partial, path);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

function writeSections({ sections }: MapDraft, file: number, onProgress?: (share: number) => void): void {
  const header = Buffer.alloc(HEADER_BYTES);
  fs.writeFileSync(file, header);
  let size = HEADER_BYTES;
  function append(values: NumberArray): number {
    const packed = deflateSync(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), { level: 3 });
    fs.writeFileSync(file, packed);
    return (size += packed.length);
  }

  const directory: Directory = [];
  for (const [name, pieces] of sections) {
    const offsets = Float64Array.from([size, ...pieces.map(append)]);
    const offset = size;
    directory.push([name, [offset, append(offsets) - offset]]);
    onProgress?.(directory.length / sections.size);
  }
  header.write(MARK, 'latin1');
  header.writeUInt32LE(VERSION, MARK.length);
  header.writeDoubleLE(size, MARK.length + 4);
  header.writeDoubleLE(append(Buffer.from(JSON.stringify(directory))), MARK.length + 12);
  fs.writeSync(file, header, 0, HEADER_BYTES, 0);
}

function readRange(path: string, offset: number, length: number): Buffer {
  const file = fs.openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(file, bytes, 0, length, offset));
  } finally {
    fs.closeSync(file);
  }
}

/** Whether this is a built map, sound or not, rather than an extract. */
export function isMapFile(path: string): boolean {
  return readRange(path, 0, MARK.length).toString('latin1') === MARK;
}

/** Holds no file open, so it needs no closing, and the file can be deleted at any time. */
export class MapFile implements MapData {
  private readonly path: string;
  private readonly directory: Map<string, Directory[number][1]>;
  private readonly offsets = new Map<string, Float64Array>();

  constructor(path: string) {
    this.path = path;
    this.directory = this.reading(() => {
      const header = readRange(path, 0, HEADER_BYTES);
      if (header.toString('latin1', 0, MARK.length) !== MARK) throw new RangeError('No mark.');
      if (header.readUInt32LE(MARK.length) !== VERSION) {
        throw new InputError(`The map file was built by another version of Waybill. ${AGAIN}`);
      }
      const [offset, size] = [4, 12].map((place) => header.readDoubleLE(MARK.length + place));
      if (fs.statSync(path).size !== size) throw new RangeError('Wrong size.');
      return new Map(JSON.parse(new TextDecoder().decode(this.unpack(offset, size - offset))) as Directory);
    });
  }

  has(name: string): boolean {
    return this.directory.has(name);
  }

  array<Values extends NumberArray>(name: string, kind: ArrayKind<Values>): Values {
    return this.reading(() => new kind(this.piece(name, 0)));
  }

  json<Value>(name: string): Value {
    return this.reading(() => JSON.parse(new TextDecoder().decode(this.piece(name, 0))) as Value);
  }

  chunk(name: string, index: number): Uint8Array {
    return new Uint8Array(this.piece(name, index));
  }

  /** Reads it all, to find damage now rather than in the middle of someone's work. */
  verify(): void {
    for (const name of this.directory.keys()) {
      const count = this.reading(() => this.offsetsOf(name)).length - 1;
      for (let index = 0; index < count; index++) this.piece(name, index);
    }
  }

  private offsetsOf(name: string): Float64Array {
    const place = this.directory.get(name);
    if (!place) throw new RangeError(`No section "${name}".`);
    const offsets = this.offsets.get(name) ?? new Float64Array(this.unpack(...place));
    this.offsets.set(name, offsets);
    return offsets;
  }

  private piece(name: string, index: number): ArrayBuffer {
    return this.reading(() => {
      const offsets = this.offsetsOf(name);
      return this.unpack(offsets[index], offsets[index + 1] - offsets[index]);
    });
  }

  private unpack(offset: number, length: number): ArrayBuffer {
    if (!(offset >= HEADER_BYTES && length <= MAX_PIECE_BYTES)) throw new RangeError('No such piece.');
    const packed = readRange(this.path, offset, length);
    const bytes = inflateSync(packed, {
      chunkSize: Math.max(2 ** 14, packed.length),
      maxOutputLength: MAX_PIECE_BYTES,
    });
    const { buffer, byteOffset, byteLength } = bytes;
    return buffer.byteLength === byteLength ? buffer : buffer.slice(byteOffset, byteOffset + byteLength);
  }

  private reading<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code, syscall } = error as NodeJS.ErrnoException;
      const state = code === 'ENOENT' ? 'is missing' : syscall ? `cannot be read (${code})` : 'is damaged';
      throw new InputError(`The map file ${state}. ${AGAIN}`, { cause: error });
    }
  }
}
