/** A PBF file: a row of blocks, each a length, a short header and a compressed body. */
import type { FileHandle } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { InputError } from '../../../solver/index.ts';
import { isOutOfRoom } from '../number-list.ts';
import { CUT_SHORT, DAMAGED, type Scan } from './elements.ts';
import { readDataBlock, readHeaderBlock } from './pbf-block.ts';

/** The format's own limits. */
const MAX_HEADER_BYTES = 2 ** 16;
const MAX_BLOCK_BYTES = 2 ** 25;
/** The usual tools start a new block after this many elements. */
const FULL_BLOCK = 8000;
/** Any real place with this many ways has relations too. */
const WAYS_WITH_RELATIONS = 5000;
const NO_RELATIONS =
  'The extract has no turn restrictions or boundaries. If its download did not finish, get it again.';
const COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

interface Block {
  type: string;
  offset: number;
  length: number;
  /** Known once the block has been read. */
  ways?: number;
}

/** Walks the headers alone first, so that even a huge file that is cut short is refused at once. */
export async function openPbf(file: FileHandle, size: number): Promise<Scan> {
  async function read(offset: number, length: number): Promise<Buffer> {
    if (offset + length > size) throw new InputError(CUT_SHORT);
    return (await file.read(Buffer.alloc(length), 0, length, offset)).buffer;
  }

  const blocks: Block[] = [];
  for (let offset = 0; offset < size;) {
    const headerLength = (await read(offset, 4)).readUInt32BE();
    if (headerLength === 0 || headerLength > MAX_HEADER_BYTES) throw new InputError(DAMAGED);
    const header = await read(offset + 4, headerLength);
    const block = { ...decoding(() => readBlockHeader(header)), offset: offset + 4 + headerLength };
    if (block.length <= 0 || block.length > MAX_BLOCK_BYTES) throw new InputError(DAMAGED);
    offset = block.offset + block.length;
    if (offset > size) throw new InputError(CUT_SHORT);
    if (block.type !== 'OSMHeader' && block.type !== 'OSMData') throw new InputError(DAMAGED);
    blocks.push(block);
  }

  return async (sink, onProgress) => {
    const wanted = sink.node ? blocks : blocks.filter((block) => block.ways !== 0);
    let [isPublished, relations, endsInFullWays] = [false, 0, false];
    for (const [index, block] of wanted.entries()) {
      const body = await read(block.offset, block.length);
      decoding(() => {
        block.ways = 0;
        if (block.type === 'OSMHeader') return void (isPublished = readHeaderBlock(unpack(body), sink));
        const counts = readDataBlock(unpack(body), sink);
        block.ways = counts.ways;
        relations += counts.relations;
        endsInFullWays = counts.ways > 0 && counts.elements === FULL_BLOCK;
      });
      onProgress((index + 1) / wanted.length);
    }
    // The format has no end mark. A file cut between two blocks shows only by lacking relations, which come last.
    if (!isPublished || relations > 0) return;
    if (endsInFullWays) throw new InputError(CUT_SHORT);
    if (blocks.reduce((sum, { ways = 0 }) => sum + ways, 0) >= WAYS_WITH_RELATIONS) sink.warning?.(NO_RELATIONS);
  };
}

function readBlockHeader(bytes: Uint8Array): Pick<Block, 'type' | 'length'> {
  return new PbfReader(bytes).readFields(
    (field, block, pbf) => {
      if (field === 1) block.type = pbf.readString();
      else if (field === 3) block.length = pbf.readVarint();
    },
    { type: '', length: 0 },
  );
}

function unpack(body: Uint8Array): Uint8Array {
  let bytes: Uint8Array | undefined;
  new PbfReader(body).readFields((field, _, pbf) => {
    if (field === 1) bytes = pbf.readBytes();
    else if (field === 3) bytes = inflateSync(pbf.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES });
    else if (COMPRESSIONS[field]) {
      throw new InputError(`The file is compressed with ${COMPRESSIONS[field]}. Get one with the usual zlib.`);
    }
  }, null);
  if (!bytes) throw new InputError(DAMAGED);
  return bytes;
}

/** Bytes that cannot be decoded are damage. A fault in what listens, or lack of memory, is not. */
function decoding<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError || error instanceof TypeError || isOutOfRoom(error)) throw error;
    throw new InputError(DAMAGED, { cause: error });
  }
}
