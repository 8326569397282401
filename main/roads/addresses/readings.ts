/** Every way in which an address can be read on a map, each with a cost: the lower, the likelier. */
import type { Candidate } from '../../api.ts';
import type { Position } from '../geography.ts';
import type { AddressBook, House } from './address-book.ts';
import { type HouseNumber, NUMBER_FITS, type NumberFit, numberFit } from './house-numbers.ts';
import { between, metresApart, middleOf, nearestTo } from './metres.ts';
import { type Phrasing, phrasings, type Typed } from './phrasing.ts';
import { type Locality, rounded } from './records.ts';
import type { NameMatch } from './street-index.ts';
import { editsBetween } from './typos.ts';
import { NUMBER_FIRST_KINDS } from './vocabulary.ts';
import { type Agreement, agreement } from './whereabouts.ts';
import type { Word } from './words.ts';

export interface Reading extends Candidate {
  street: number;
  /** The street's name. */
  name: string;
  streetWords: Word[];
  match: NameMatch;
  phrasing: Phrasing;
  locality: Locality;
  agreement: Agreement;
  /** Absent if the street has no such house. */
  fit?: NumberFit;
  /** Of the words alone, whether or not the map has the house. */
  textCost: number;
  cost: number;
}

const LONGEST_STREET_WORDS = 8;
const MOST_STREETS = 24;
const FIT_COSTS = { same: 0, covered: 0.02, 'next door': 0.6, none: 0.9 };
/** A reading that costs less is not bettered by one with a typo. */
const TYPO_COST = 1;

export function readingsOf(book: AddressBook, typed: Typed): Reading[] {
  const { streetIndex } = book;
  const exact = readWith(book, typed, (words) => streetIndex.exactly(words));
  const begun = typed.isUnfinished ? readWith(book, typed, (words) => streetIndex.beginning(words)) : [];
  const isSettled = exact.some(({ cost, fit }) => fit && cost < TYPO_COST);
  const rough = isSettled ? [] : readWith(book, typed, (words) => streetIndex.roughly(words));
  return [...exact, ...begun, ...rough];
}

function readWith(book: AddressBook, typed: Typed, matchesOf: (words: Word[]) => NameMatch[]): Reading[] {
  const { words } = typed;
  const readings: Reading[] = [];
  for (let from = 0; from < words.length; from++) {
    for (let to = from + 1; to <= from + LONGEST_STREET_WORDS && words[to - 1]?.part === words[from].part; to++) {
      const streetWords = words.slice(from, to);
      const matches = streetWords.every((word) => word.isDigits) ? [] : matchesOf(streetWords);
      if (matches.length === 0) continue;
      for (const phrasing of phrasings(book.townIndex, typed, from, to)) {
        for (const { match, street } of shortlist(book, matches, phrasing, typed.near)) {
          readings.push(...onStreet(book, { street, streetWords, match, phrasing }));
        }
      }
    }
  }
  return readings;
}

/** A common name has thousands of streets in a large map. Those in the right town come first, then the nearest. */
function shortlist(
  book: AddressBook,
  matches: NameMatch[],
  { whereabouts }: Phrasing,
  near?: Position,
): Pick<Reading, 'match' | 'street'>[] {
  const all = matches.flatMap((match) => match.name.streets.map((street) => ({ match, street })));
  if (all.length <= MOST_STREETS) return all;
  const ranked = all.map((entry) => {
    const street = book.streets[entry.street];
    const { cost } = agreement(book.townIndex, whereabouts, book.localities[street.locality], street);
    return { entry, cost: entry.match.cost + cost, metres: near ? metresApart(near, street) : 0 };
  });
  return ranked
    .sort((a, b) => a.cost - b.cost || a.metres - b.metres)
    .slice(0, MOST_STREETS)
    .map(({ entry }) => entry);
}

function onStreet(book: AddressBook, basis: Pick<Reading, 'street' | 'streetWords' | 'match' | 'phrasing'>): Reading[] {
  const { number, isNumberFirst, whereabouts, stray, firmWords } = basis.phrasing;
  const street = book.streets[basis.street];
  // A street's other name is shown as it was asked for, unless it is only a misspelling of the first.
  const asked = basis.match.name.text;
  const name = editsBetween(asked.toLowerCase(), street.names[0].toLowerCase(), 3) > 3 ? asked : street.names[0];
  const goesFirst = NUMBER_FIRST_KINDS.has(basis.match.name.kind ?? '');
  const wordsCost =
    basis.match.cost +
    1.5 * stray.length +
    0.7 * whereabouts.unknown.length +
    0.3 * firmWords +
    (!number ? 0.5 : isNumberFirst === goesFirst ? 0 : 0.3);

  function reading(at: Position, locality: Locality, house?: House, fit?: NumberFit): Reading {
    const agreed = agreement(book.townIndex, whereabouts, locality, at);
    const textCost = wordsCost + agreed.cost;
    const door = house?.text ?? number?.text;
    const line = (goesFirst ? [door, name] : [name, door]).filter(Boolean);
    const town = [house && locality.postcodes[0], locality.town].filter(Boolean);
    // A British postcode follows its town.
    if (/^\D/.test(locality.postcodes[0] ?? '')) town.reverse();
    return {
      ...basis,
      ...rounded(at),
      name,
      label: [line.join(' '), town.join(' ')].filter(Boolean).join(', '),
      grade: house ? 'house' : 'street',
      locality,
      agreement: agreed,
      fit,
      textCost,
      cost: textCost + FIT_COSTS[fit ?? 'none'],
    };
  }

  const own = book.localities[street.locality];
  const onlyStreet = reading(street, own);
  if (!number) return [onlyStreet];
  const houses = book.housesOf(basis.street);
  for (const fit of NUMBER_FITS) {
    const fitting = houses.filter((house) => house.numbers.some((mapped) => numberFit(number, mapped) === fit));
    if (fitting.length === 0) continue;
    const found = fitting.map((house) => reading(house, house.locality, house, fit));
    // Of the many doors and shops that may share a number, the one in the middle is nearest to all.
    const central = nearestTo(middleOf(found), found);
    for (const other of found) if (other !== central) other.cost += 0.01;
    // The street may run on into the town that was typed, while this house is in the next.
    return found.every((it) => it.agreement.doubt) && !onlyStreet.agreement.doubt ? [...found, onlyStreet] : found;
  }
  return [{ ...onlyStreet, ...rounded(estimate(houses, number) ?? street) }];
}

/** Between the nearest numbers above and below, on the same side of the street if it has any. */
function estimate(houses: House[], { first }: HouseNumber): Position | undefined {
  const all = houses.flatMap((house) => house.numbers.map((number) => ({ house, number: number.first })));
  const sameSide = all.filter(({ number }) => (number - first) % 2 === 0);
  const row = (sameSide.length > 1 ? sameSide : all).sort((a, b) => a.number - b.number);
  const below = row.findLast(({ number }) => number < first);
  const above = row.find(({ number }) => number > first);
  if (below && above) return between(below.house, above.house, (first - below.number) / (above.number - below.number));
  const next = below ?? above;
  return next && Math.abs(next.number - first) <= 20 ? next.house : undefined;
}
