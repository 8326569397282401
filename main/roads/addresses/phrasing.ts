/** Given which words of an address are its street, what the others are: a number, a firm, a town. */
import type { Position } from '../geography.ts';
import { type HouseNumber, numbersAt } from './house-numbers.ts';
import { anatomyOf } from './name-keys.ts';
import { postcodeKey, type TownIndex } from './town-index.ts';
import { BUSINESS_WORDS, LITTLE_WORDS, QUALIFIERS, UNIT_WORDS } from './vocabulary.ts';
import { readWhereabouts, type Whereabouts } from './whereabouts.ts';
import { joined, plain, type Word } from './words.ts';

export interface Phrasing {
  number?: HouseNumber;
  isNumberFirst: boolean;
  /** Its unknown words are those after the street. */
  whereabouts: Whereabouts;
  /** Words that are unaccounted for, and may be part of the street's name or another street. */
  stray: Word[];
  /** How many words in front were taken for a firm or building. Those that look like a street count threefold. */
  firmWords: number;
}

export interface Typed {
  words: Word[];
  /** The site's name, which may be repeated in its address. */
  name: Word[];
  isUnfinished: boolean;
  /** Where the depot works. */
  near?: Position;
}

/** One phrasing for each number that stands beside the street, `from` up to `to`, and one without a number. */
export function phrasings(index: TownIndex, typed: Typed, from: number, to: number): Phrasing[] {
  const { words } = typed;
  const found = [phrase(index, typed, [from, to], [from, to])];
  const after = numbersAt(words, to).at(-1);
  // In "Landstrasse, 9490 Vaduz" the figures are a postcode, and in "High Street, 2 floor" they are no house.
  const isApart = words[to]?.part !== words[from].part;
  if (after && !(isApart && (words[to].text.length > 3 || words[after.to]?.part === words[to].part))) {
    found.push(phrase(index, typed, [from, to], [from, after.to], after.number));
  }
  for (let start = Math.max(0, from - 5); start < from; start++) {
    const before = numbersAt(words, start).find((it) => it.to === from);
    if (!before) continue;
    // "3500 Krems" is a town, however like a street's name it is.
    if (index.postcode(postcodeKey(before.number.text)) && index.exactly(words.slice(from, to)).length > 0) break;
    const isOwn = words[start].part === words[from].part || words[start - 1]?.part !== words[start].part;
    if (isOwn && !(UNIT_WORDS.has(words[start - 1]?.text) && words[start - 1].part === words[start].part)) {
      found.push(phrase(index, typed, [from, to], [start, to], flatFirst(before.number)));
    }
    break;
  }
  return found;
}

/** "3/12 High Street" is flat 3 at number 12. */
function flatFirst(number: HouseNumber): HouseNumber {
  const { within } = number;
  return within === undefined ? number : { ...number, first: within, last: within, letters: [] };
}

type Run = [from: number, to: number];

function phrase(index: TownIndex, typed: Typed, street: Run, [from, to]: Run, number?: HouseNumber): Phrasing {
  const { words } = typed;
  const whereabouts = readWhereabouts(index, words.slice(to), typed.isUnfinished);
  const stray: Word[] = [];
  let firmWords = 0;
  for (const part of partsOf(words.slice(0, from))) {
    const said = readWhereabouts(index, part);
    const touchesStreet = from === street[0] && part[0].part === words[from].part;
    const isPlace = said.towns.length > 0 || said.postcode !== undefined;
    if (said.unknown.length === 0 && (isPlace || !touchesStreet)) {
      whereabouts.towns.push(...said.towns);
      whereabouts.postcode ??= said.postcode;
    } else if (touchesStreet ? !isFirm(part, typed.name) : isAddress(part)) stray.push(...part);
    else firmWords += part.length * (anatomyOf(part).kind ? 3 : 1);
  }
  const next = words[to];
  if (to === street[1] && next?.part === words[to - 1].part) {
    // The reader of whereabouts passes over initials, but High Street N is not High Street.
    if (whereabouts.unknown[0] === next || (next.text.length <= 2 && !words[to + 1]?.isDigits)) stray.push(next);
  }
  stray.push(...partsOf(whereabouts.unknown).filter(isAddress).flat());
  return { number, isNumberFirst: from < street[0], whereabouts, stray: [...new Set(stray)], firmWords };
}

function partsOf(words: Word[]): Word[][] {
  const parts = [...new Set(words.map((word) => word.part))];
  return parts.map((part) => words.filter((word) => word.part === part));
}

/** Whether the words straight before a street are surely not the beginning of its name. */
function isFirm(words: Word[], siteName: Word[]): boolean {
  if (joined(words) === joined(siteName)) return true;
  const last = plain(words[words.length - 1].text);
  if (QUALIFIERS.has(last) || LITTLE_WORDS.has(last)) return false;
  return words.some((word) => BUSINESS_WORDS.has(plain(word.text))) && !isAddress(words);
}

function isAddress(words: Word[]): boolean {
  return words.some((word) => word.isDigits) && anatomyOf(words).kind !== undefined;
}
