/** House numbers, such as 12, 12a, 4 bis, 12-14, 32 a-b and 12/3, as typed and as mapped. */
import { ORDINAL_ENDINGS } from './vocabulary.ts';
import { type Word, wordsOf } from './words.ts';

export interface HouseNumber {
  /** Without spaces, in lower case. */
  text: string;
  first: number;
  /** The same as `first`, unless it is a range. */
  last: number;
  /** Each letter that it covers, or a word such as "bis". */
  letters: string[];
  /** The other side of a slash: a stair or a flat. */
  within?: number;
}

const isLetter = (word: Word): boolean => /^(?:\p{L}|bis|ter|quater)$/u.test(word.text);

/** Each way of reading a number that starts at `from`, shortest first, with the place of the word after it. */
export function numbersAt(words: Word[], from: number): { number: HouseNumber; to: number }[] {
  if (!words[from]?.isDigits || words[from].text.length > 5) return [];
  if (words[from + 1]?.gap === '' && ORDINAL_ENDINGS.has(words[from + 1].text)) return [];
  const first = Number(words[from].text);
  let number: HouseNumber = { text: String(first), first, last: first, letters: [] };
  const found = [{ number, to: from + 1 }];
  for (let at = from + 1; words[at]?.part === words[from].part; at++) {
    const word = words[at];
    const gap = word.gap.trim();
    const text = number.text + gap + word.text;
    const isPlain = number.last === first && number.within === undefined;
    if (word.isDigits && gap === '/') number = { ...number, text, within: number.within ?? Number(word.text) };
    else if (word.isDigits && /^[-+&]$/.test(gap))
      number = { ...number, text, last: Math.max(first, Number(word.text)) };
    else if (isLetter(word) && !isPlain && gap === '') number = { ...number, text };
    else if (isLetter(word) && words[at - 1].isDigits && /^[-/]?$/.test(gap)) {
      number = { ...number, text: number.text + word.text, letters: [word.text] };
    } else if (isLetter(word) && /^[-+/]$/.test(gap)) {
      number = { ...number, text, letters: lettersBetween(number.letters[0] ?? word.text, word.text) };
    } else break;
    found.push({ number, to: at + 1 });
  }
  return found;
}

function lettersBetween(first: string, last: string): string[] {
  return [first, ...[...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => letter > first && letter <= last)];
}

/** The numbers of one `addr:housenumber`, which may be a list: "76, 76a; 78". */
export function numbersIn(tag: string): HouseNumber[] {
  return tag.split(/[,;]/).flatMap((item) => {
    const words = wordsOf(item);
    const from = words.findIndex((word) => word.isDigits);
    return numbersAt(words, from).at(-1)?.number ?? [];
  });
}

/** Best first. `next door` has the same digits and another letter. */
export const NUMBER_FITS = ['same', 'covered', 'next door'] as const;
export type NumberFit = (typeof NUMBER_FITS)[number];

export function numberFit(typed: HouseNumber, mapped: HouseNumber): NumberFit | undefined {
  if (typed.text === mapped.text) return 'same';
  if (!covers(mapped, typed.first) && !covers(typed, mapped.first)) return undefined;
  const isSameDoor =
    typed.letters.length + mapped.letters.length === 0 ||
    typed.letters.some((letter) => mapped.letters.includes(letter));
  // Where a slash is mapped it is part of the number, and 12/1 is not 12/2.
  return isSameDoor && mapped.within === undefined ? 'covered' : 'next door';
}

/** A range with both ends odd, or both even, keeps to one side of the street. */
function covers({ first, last }: HouseNumber, number: number): boolean {
  return number >= first && number <= last && ((last - first) % 2 === 1 || (number - first) % 2 === 0);
}
