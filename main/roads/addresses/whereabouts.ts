/** What an address says besides its street and number, and whether a locality agrees with it. */
import { metresApart } from './metres.ts';
import type { Position } from '../geography.ts';
import type { Locality, Town } from './records.ts';
import { postcodeKey, type TownIndex } from './town-index.ts';
import { ORDINAL_ENDINGS, UNIT_WORDS } from './vocabulary.ts';
import { joined, quoted, type Word } from './words.ts';

export interface Whereabouts {
  /** For each town that was typed, those that bear its name. */
  towns: Town[][];
  postcode?: { key: string; words: Word[] };
  /** Words that mean nothing on this map. */
  unknown: Word[];
}

const LONGEST_NAME_WORDS = 6;
/** Figures alone, ZIP+4, and the British and Canadian forms. */
const POSTCODE = /^(?:\d{4,6}|\d{9}|[a-z]{1,2}\d[a-z\d]?\d[a-z]{2}|(?:[a-z]\d){3})$/;
/** A wrong postcode of the right town is let pass within this distance of that postcode's houses. */
const POSTCODE_REACH_METRES = 2000;

/** With `isUnfinished`, the last words may be the beginning of a town. */
export function readWhereabouts(index: TownIndex, words: Word[], isUnfinished = false): Whereabouts {
  const found: Whereabouts = { towns: [], unknown: [] };
  const takeTown = (towns: Town[]): boolean => towns.length > 0 && found.towns.push(towns) > 0;
  function takePostcode(run: Word[]): boolean {
    const text = joined(run);
    const key = postcodeKey(/^\d{9}$/.test(text) ? text.slice(0, 5) : text);
    const isKnown = text.length >= 4 && index.postcode(key) !== undefined;
    const looksRight = POSTCODE.test(text) && (run.length === 1 || text.length === 9 || !run[0].isDigits);
    if (found.postcode || !(isKnown || looksRight)) return false;
    found.postcode = { key, words: run };
    return true;
  }
  const isUnit = (run: Word[]): boolean =>
    run.some(({ text }) => UNIT_WORDS.has(text)) &&
    run.every(
      ({ text, isDigits }) => UNIT_WORDS.has(text) || ORDINAL_ENDINGS.has(text) || text.length < (isDigits ? 4 : 2),
    );
  /** FL in "FL-9490", or a state in "IL 62704". */
  const isInitials = ([word, ...more]: Word[]): boolean =>
    more.length === 0 && !word.isDigits && word.text.length <= 2 && !isUnfinished;

  for (let from = 0; from < words.length;) {
    const runs: Word[][] = [];
    for (let to = from + 1; to <= from + LONGEST_NAME_WORDS && words[to - 1]?.part === words[from].part; to++) {
      runs.unshift(words.slice(from, to));
    }
    const run =
      runs.find((it) => takeTown(index.exactly(it)) || takePostcode(it) || index.isCountry(it) || isUnit(it)) ??
      runs.find((it) => isUnfinished && it.at(-1) === words.at(-1) && takeTown(index.beginning(it))) ??
      runs.find((it) => takeTown(index.roughly(it)) || isInitials(it));
    if (!run) found.unknown.push(words[from]);
    from += run?.length ?? 1;
  }
  return found;
}

export interface Agreement {
  /** 0 where all agrees, or nothing was said; 3 or more where the town disagrees. */
  cost: number;
  /** Whether a town or postcode bears it out. */
  isConfirmed: boolean;
  doubt?: string;
}

export function agreement(index: TownIndex, said: Whereabouts, locality: Locality, at: Position): Agreement {
  const town = townAgreement(said.towns, locality);
  const postcode = postcodeAgreement(index, said, locality, at, town.isConfirmed);
  return {
    cost: town.cost + postcode.cost,
    isConfirmed: town.isConfirmed || postcode.isConfirmed,
    doubt: town.doubt ?? postcode.doubt,
  };
}

const UNSAID: Agreement = { cost: 0, isConfirmed: false };

function townAgreement(typed: Town[][], { town, inside, near }: Locality): Agreement {
  if (typed.length === 0) return UNSAID;
  const costOf = ({ name, within = '' }: Town): number => {
    if (inside.includes(name)) return name === town ? 0 : 0.1;
    return near.includes(name) ? 0.4 : inside.includes(within) ? 0.7 : Infinity;
  };
  const costs = typed.map((towns) => Math.min(...towns.map(costOf)));
  // The first is the most exact: in "Beausoleil, Monaco" the second word cannot make up for it.
  if (costs[0] < Infinity) return { cost: costs[0], isConfirmed: true };
  const doubt = `The map has this address ${town ? `in ${town}, not in` : 'outside'} ${typed[0][0].name}.`;
  return { cost: costs.some(Number.isFinite) ? 3 : 3.5, isConfirmed: false, doubt };
}

function postcodeAgreement(
  index: TownIndex,
  { postcode }: Whereabouts,
  locality: Locality,
  at: Position,
  townAgrees: boolean,
): Agreement {
  if (!postcode) return UNSAID;
  if (locality.postcodes.some((code) => postcodeKey(code) === postcode.key)) return { cost: 0, isConfirmed: true };
  const known = index.postcode(postcode.key);
  const hasOwn = locality.postcodes.length > 0;
  if (known?.towns.some((name) => locality.inside.includes(name))) {
    if (!hasOwn) return { cost: 0.05, isConfirmed: true };
    if (metresApart(known, at) < POSTCODE_REACH_METRES) return { cost: 0.4, isConfirmed: true };
  } else if (!index.knowsPostcodesOf(locality.town) && (townAgrees || !(known || index.isForeign(postcode.key)))) {
    return { cost: 0.3, isConfirmed: false };
  } else if (!known && townAgrees && !hasOwn && !index.isForeign(postcode.key))
    return { cost: 0.3, isConfirmed: false };
  const actual = [locality.postcodes[0], locality.town].filter(Boolean).join(' ');
  const doubt = `The postcode ${quoted(postcode.words)} does not fit${actual && `: the map has this address in ${actual}`}.`;
  return { cost: townAgrees ? 1 : 3, isConfirmed: false, doubt };
}
