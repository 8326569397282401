import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../../solver/index.ts';

const SAMPLE_BYTES = 65_536;
/** What Excel writes for Latin scripts on Windows, Macs and "MS-DOS". The first wins a tie. */
const LATIN_ENCODINGS = ['windows-1252', 'windows-1250', 'macintosh', 'cp850'];

/** The text of a file. An encoding that had to be guessed is named in `notices`. */
export function decodeText(bytes: Uint8Array, notices: string[]): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const sample = buffer.subarray(0, SAMPLE_BYTES);
  const wide = wideEncoding(sample);
  if (wide) return iconv.decode(buffer, wide);
  if (isBinary(sample)) throw new InputError('This is not a CSV or XLSX file. Save the table as one of those.');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(buffer);
  } catch {
    return decodeLegacy(buffer, notices);
  }
}

function wideEncoding(sample: Buffer): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return sample[2] === 0 && sample[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark: the high byte of every digit and separator is zero.
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

function isBinary(sample: Buffer): boolean {
  if (sample.toString('latin1', 0, 5) === '%PDF-') return true;
  const controls = sample.filter((byte) => byte > 0 && byte < 9).length;
  return controls > 2 && controls > sample.length / 200;
}

function decodeLegacy(buffer: Buffer, notices: string[]): string {
  const words = (buffer.toString('latin1').match(/[A-Za-z\x80-\xff]+/g) ?? []).filter((word) =>
    /[\x80-\xff]/.test(word),
  );
  const sample = Buffer.from(words.slice(0, 5000).join(' '), 'latin1');
  refuseBrokenUtf8(buffer, sample);
  const encoding = otherScriptEncoding(sample) ?? latinEncoding(sample);
  const example = iconv.decode(Buffer.from(words[0].slice(0, 40), 'latin1'), encoding);
  notices.push(
    `The file is not Unicode and was read as ${encoding}, giving "${example}". If that is wrong, save it as "CSV UTF-8".`,
  );
  return iconv.decode(buffer, encoding);
}

/** UTF-8 that was cut short or had other lines pasted in. Any single encoding would garble some of its names. */
function refuseBrokenUtf8(buffer: Buffer, sample: Buffer): void {
  const words = sample.toString('utf8').split(' ');
  const sound = words.filter((word) => !word.includes('\ufffd') && /[a-z][À-ž]|[À-ž][a-z]/i.test(word));
  if (sound.length < words.length / 3 && buffer.toString('hex', 0, 3) !== 'efbbbf') return;
  const text = buffer.toString('utf8');
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw new InputError(`Line ${line} is not in UTF-8, as other lines are. Retype its accented letters and save again.`);
}

/** Cyrillic, Greek or East Asian words consist of high bytes, whereas Latin words have an accent here and there. */
function otherScriptEncoding(sample: Buffer): string | undefined {
  if (!/[\x80-\xff]{4}/.test(sample.toString('latin1'))) return undefined;
  return analyse(sample).find(({ name }) => iconv.encodingExists(name) && !/^utf|^ascii/i.test(name))?.name;
}

/** A wrong code page puts symbols and capitals in the middle of words. */
function latinEncoding(sample: Buffer): string {
  const oddities = LATIN_ENCODINGS.map(
    (encoding) => iconv.decode(sample, encoding).match(/\p{Ll}\p{Lu}|\p{L}[^\p{L}\s’‘´–—°]\p{L}|\ufffd/gu)?.length ?? 0,
  );
  return LATIN_ENCODINGS[oddities.indexOf(Math.min(...oddities))];
}
