/** The files in a zip archive. None is unpacked beyond the size that the archive's directory states for it. */
import { promisify } from 'node:util';
import zlib from 'node:zlib';

export interface ZippedFile {
  name: string;
  unpackedBytes: number;
  unpack(): Promise<Buffer>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that the entry's Zip64 field holds. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;

const inflate = promisify(zlib.inflateRaw);

/** Node has the function since 20.15. */
const hasChecksum = (content: Buffer, checksum: number): boolean =>
  !Object.hasOwn(zlib, 'crc32') || zlib.crc32(content) === checksum;

/** Throws if the archive is damaged. The offsets are those of PKWARE's APPNOTE, section 4.3. */
export function zippedFiles(bytes: Uint8Array): ZippedFile[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const files: ZippedFile[] = [];
  for (let at = directoryOf(zip); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const method = zip.readUInt16LE(at + 10);
    const checksum = zip.readUInt32LE(at + 16);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const stated = [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset));
    const [unpackedBytes, packedBytes, header] = widened(stated, zip.subarray(nameEnd, extraEnd));
    files.push({
      name: zip.toString('utf8', at + 46, nameEnd),
      unpackedBytes,
      async unpack() {
        const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
        const packed = zip.subarray(start, start + packedBytes);
        const content =
          method === STORED
            ? packed
            : await inflate(packed, { maxOutputLength: unpackedBytes + 1, chunkSize: 1 << 20 });
        if (content.length !== unpackedBytes || !hasChecksum(content, checksum)) throw new Error('A file has changed.');
        return content;
      },
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return files;
}

function directoryOf(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (zip.readUInt32LE(end - 20) !== ZIP64_LOCATOR) return zip.readUInt32LE(end + 16);
  return long(zip, long(zip, end - 12) + 48);
}

function widened(numbers: number[], extra: Buffer): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let wide = 0;
  return numbers.map((number) => (number === SEE_ZIP64 ? long(extra, at + 4 + 8 * wide++) : number));
}

const long = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));
