import { CellError } from './cell-error.ts';

/** The words of a text, without case, accents or punctuation. "Länge" and "Laenge" give the same. */
export function wordsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text))
    return (
      text
        .toLowerCase()
        .replace(/([aou])e/g, '$1')
        .match(/[a-z\d]+/g) ?? []
    );
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  return plain.replace(/([aou])e/g, '$1').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** What is compared when a header, unit or keyword is looked up. */
export function keyOf(text: string): string {
  return wordsOf(text).join('');
}

/** A look-up by `keyOf`, from pairs of a meaning and its spellings with commas between. */
export function vocabulary<Meaning>(entries: [Meaning, string][]): Map<string, Meaning> {
  return new Map(
    entries.flatMap(([meaning, spellings]) => spellings.split(',').map((word) => [keyOf(word), meaning] as const)),
  );
}

const YES_OR_NO = vocabulary([
  [true, 'yes, y, true, 1, x, ja, j, wahr, oui, vrai'],
  [false, 'no, n, false, 0, nein, falsch, non, faux'],
]);

export function parseYesOrNo(text: string): boolean {
  const answer = YES_OR_NO.get(keyOf(text));
  if (answer === undefined) throw new CellError(`${text} is neither yes nor no.`);
  return answer;
}

export function parseList(text: string): string[] {
  return [...new Set(text.split(/[,;|\n]/).map((item) => item.trim()))].filter((item) => item !== '');
}

/** In lower case, so that an order's "Tail lift" finds a vehicle's "tail lift". */
export function parseTags(text: string): string[] {
  return parseList(text.toLowerCase());
}
