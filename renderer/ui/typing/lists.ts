/** Lists and facts in one line of text. An item that holds a comma is put in quotes. */
import type { Fact } from '../../../solver/format/problem.ts';
import { fold, Mistake } from './mistake.ts';
import { readNumber } from './numbers.ts';

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const isQuoted = (text: string): boolean => /^".*"$/s.test(text);
export const unquoted = (text: string): string => (isQuoted(text) ? text.slice(1, -1).replaceAll('""', '"') : text);

/** Cuts at any of `marks` that is outside quotes and brackets. The pieces are left as they were typed. */
export function cut(text: string, marks = ',;\n'): string[] {
  const pieces = [''];
  let [isInQuotes, depth] = [false, 0];
  for (const letter of text) {
    if (letter === '"') isInQuotes = !isInQuotes;
    if (!isInQuotes) depth += Number(letter === '[') - Number(letter === ']');
    if (!isInQuotes && depth <= 0 && marks.includes(letter)) pieces.push('');
    else pieces[pieces.length - 1] += letter;
  }
  return pieces;
}

const piecesOf = (text: string): string[] => cut(text).flatMap((piece) => piece.trim() || []);

export function readList(text: string): string[] {
  return piecesOf(text).map(unquoted);
}

/** Those of `names` that "Truck 1-10" stands for. Any other text, and one that is a name itself, stands for itself. */
export function readRun(text: string, names: readonly string[]): string[] {
  const [, stem, first, last] = /^(\D*)(\d+) ?(?:-|–|to) ?(\d+)$/.exec(fold(text)) ?? [];
  if (stem === undefined || names.some((name) => fold(name) === fold(text))) return [text];
  const run = names.filter((name) => {
    const [, own, number] = /^(\D*)(\d+)$/.exec(fold(name)) ?? [];
    return own === stem && Number(number) >= Number(first) && Number(number) <= Number(last);
  });
  return run.length > 0 ? run : [text];
}

export function listText(items: readonly string[]): string {
  return items.map((item) => (/[,;"[\]\n]|^\s|\s$/.test(item) ? quoted(item) : item)).join(', ');
}

const YES = /^(yes|y|true|on|x|1|✓|ja|oui)$/i;
const NO = /^(no|n|false|off|0|-|–|nein|non)$/i;

export function readFlag(text: string): boolean {
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  throw new Mistake(`“${text}” is neither yes nor no. Type one of those.`);
}

/** A number, yes or no, a list in square brackets, or else text. Quotes keep text as it is. */
export function readFact(text: string): Fact {
  if (isQuoted(text)) return unquoted(text);
  if (/^\[.*\]$/s.test(text)) return piecesOf(text.slice(1, -1)).map(readFact);
  if (/^(yes|no|true|false)$/i.test(text)) return readFlag(text);
  // Leading zeros mark a code, such as a customer's number.
  return /^-?(?!0\d)\d[\d.,']*$/.test(text) ? readNumber(text).value : text;
}

export function factText(fact: Fact): string {
  if (Array.isArray(fact)) return `[${fact.map(factText).join(', ')}]`;
  if (typeof fact !== 'string') return typeof fact === 'boolean' ? (fact ? 'yes' : 'no') : String(fact);
  const readsAsMore = /^(yes|no|true|false|-?(?!0\d)\d[\d.,']*|)$/i.test(fact);
  return readsAsMore ? quoted(fact) : listText([fact]);
}
