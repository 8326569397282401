import { posix } from 'node:path';
import { InputError } from '../../../solver/index.ts';
import { MAX_SHEETS, MAX_UNPACKED_BYTES, refuseLarge } from './limits.ts';
import { readWorksheet, sharedTexts, type Workbook } from './read-worksheet.ts';
import type { Sheet } from './sheet.ts';
import { type ZippedFile, zippedFiles } from './unzip.ts';
import { dateStyles } from './workbook-dates.ts';
import { attribute, readTags } from './xml-tags.ts';

/** One part's reference to another. `kind` is the last word of its type, such as `worksheet`. */
interface Link {
  id?: string;
  kind?: string;
  path: string;
}

/** Gives a part's text, or `''` if there is none. It does so once: a part that was named twice could be made to unpack without end. */
type TakePart = (path: string) => Promise<string>;

const [nameOf, sheetIdOf, epochOf] = ['name', 'id', 'date1904'].map(attribute);
const [linkIdOf, typeOf, targetOf] = ['Id', 'Type', 'Target'].map(attribute);

/** Every sheet of an XLSX file. Numbers stay numbers; dates and times become text such as `2027-01-05 08:00:00`. */
export async function readWorkbook(bytes: Uint8Array, notices: string[]): Promise<Sheet[]> {
  try {
    const parts = zippedFiles(bytes).filter(({ name }) => /\.(xml|rels)$/i.test(name));
    const unpackedBytes = parts.reduce((sum, part) => sum + part.unpackedBytes, 0);
    refuseLarge('Unpacked, the workbook', unpackedBytes, MAX_UNPACKED_BYTES);
    return await sheetsIn(partTaker(parts), notices);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.', {
      cause: error,
    });
  }
}

function partTaker(parts: ZippedFile[]): TakePart {
  const left = new Map(parts.map((part) => [part.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), part]));
  return async (path) => {
    const content = await left.get(path.toLowerCase())?.unpack();
    left.delete(path.toLowerCase());
    return content?.toString(content[0] === 0xff ? 'utf16le' : 'utf8') ?? '';
  };
}

async function sheetsIn(take: TakePart, notices: string[]): Promise<Sheet[]> {
  const main = (await linksOf('', take)).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const links = await linksOf(main, take);
  const part = (name: string): Promise<string> =>
    take(links.find(({ kind }) => kind === name)?.path ?? `xl/${name}.xml`);
  const workbook: Workbook = {
    texts: sharedTexts(await part('sharedStrings')),
    dateStyles: dateStyles(await part('styles')),
    isFrom1904: false,
    notices,
    cellCount: 0,
  };
  const listed: { name: string; id?: string }[] = [];
  readTags(await take(main), {
    open(tag, attributes) {
      if (tag === 'workbookPr') workbook.isFrom1904 ||= /^(1|true)$/.test(epochOf(attributes) ?? '');
      if (tag === 'sheet' && listed.push({ name: nameOf(attributes) ?? '', id: sheetIdOf(attributes) }) > MAX_SHEETS)
        throw new InputError(`The workbook has more than ${MAX_SHEETS} sheets. Save the one to import by itself.`);
    },
  });
  if (listed.length === 0) throw new Error('It lists no sheet.');
  const sheets: Sheet[] = [];
  for (const { name, id } of listed) {
    const link = links.find((it) => it.id === id);
    const xml = link ? await take(link.path) : '';
    if (xml === '') throw new Error('A sheet is missing.');
    sheets.push({ name, rows: readWorksheet(xml, workbook) });
  }
  return sheets;
}

async function linksOf(path: string, take: TakePart): Promise<Link[]> {
  const { dir, base } = posix.parse(path);
  const links: Link[] = [];
  readTags(await take(posix.join(dir, '_rels', `${base}.rels`)), {
    open(tag, attributes) {
      if (tag !== 'Relationship') return;
      const target = posix.resolve('/', dir, targetOf(attributes) ?? '').slice(1);
      links.push({ id: linkIdOf(attributes), kind: typeOf(attributes)?.split('/').at(-1), path: target });
    },
  });
  return links;
}
