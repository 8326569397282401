/** Chooses among the readings of an address, and says what there is to doubt. */
import type { Candidate, Finding } from '../../api.ts';
import type { Position } from '../geography.ts';
import type { AddressBook } from './address-book.ts';
import { metresApart } from './metres.ts';
import { keysOf } from './name-keys.ts';
import { type Reading, readingsOf } from './readings.ts';
import { rounded } from './records.ts';
import { readWhereabouts } from './whereabouts.ts';
import { quoted, spelt, type Word, wordsOf } from './words.ts';

export interface Hints {
  /** Of equally good readings, the nearest to this comes first. It never removes a doubt. */
  near?: Position;
  /** The site's name. */
  name?: string;
}

export const MOST_WORDS = 40;
const MOST_CANDIDATES = 8;
/** Two readings closer than this are one place. */
const SAME_PLACE_METRES = 50;
/** Readings whose costs differ by less are equally good. */
const MARGIN = 0.25;
/** A house this near to the town that was typed is probably meant, across a boundary. */
const NEXT_TOWN_METRES = 2500;

export function findAddress(book: AddressBook, address: string, hints: Hints = {}): Finding {
  const words = wordsOf(address);
  if (words.length > MOST_WORDS) return { doubt: 'This is too long to be an address.', candidates: [] };
  const readings = ranked(book, words, hints, false);
  const towns = townsIn(book, words, hints);
  const [best] = readings;
  const isTownAlone = !best?.phrasing.number && readWhereabouts(book.townIndex, words).unknown.length === 0;
  if (!best || (isTownAlone && towns.length > 0) || !isUsable(book, best, towns)) {
    const candidates = distinct([...readings.slice(0, MOST_CANDIDATES - 2), ...towns]);
    if (towns.length === 0) return { doubt: whyNotFound(best), candidates };
    const missing = isTownAlone ? 'The address names no street.' : `The map has no such street in ${towns[0].label}.`;
    const doubt = (!isTownAlone && best?.agreement.doubt) || missing;
    return { best: towns[0], doubt: `${doubt} The pin is in the middle of ${towns[0].label}.`, candidates };
  }
  const doubt = doubtAbout(best) ?? doubtAmong(book, best, readings);
  const offered = readings.filter(({ cost }) => cost < best.cost + 3);
  const candidates = distinct([...offered, ...(best.agreement.doubt ? towns : [])]);
  return { best: candidates[0], doubt, candidates };
}

/** What a half-typed address may be going to be, likeliest first. */
export function suggestAddresses(book: AddressBook, text: string, hints: Hints = {}): Candidate[] {
  const words = wordsOf(text).slice(0, MOST_WORDS);
  const readings = ranked(book, words, hints, true);
  const { towns, unknown } = readWhereabouts(book.townIndex, words, text.trim().length > 2);
  const named = unknown.length === 0 ? (towns[0] ?? []).slice(0, 2).map((town) => townCandidate(town.name, town)) : [];
  const offered = readings.filter(({ cost }) => cost < readings[0].cost + 1.5);
  return distinct([...distinct(offered).slice(0, MOST_CANDIDATES - named.length), ...named]);
}

function ranked(book: AddressBook, words: Word[], { near, name = '' }: Hints, isUnfinished: boolean): Reading[] {
  const away = (reading: Reading): number => (near ? metresApart(near, reading) : 0);
  const readings = readingsOf(book, { words, name: wordsOf(name), isUnfinished, near })
    // A lone word of a firm's name, or a town, that happens to be like a street's name.
    .filter(({ phrasing: { number, stray, whereabouts, firmWords }, match }) => {
      const leftOver = stray.length + whereabouts.unknown.filter((word) => word.isDigits).length;
      return number ? stray.length < 4 : leftOver === 0 && (match.cost < 1 || firmWords === 0);
    })
    .map((reading) => ({ reading, metres: away(reading) }))
    .sort((a, b) => Math.round(100 * (a.reading.cost - b.reading.cost)) || a.metres - b.metres)
    .map(({ reading }) => reading);
  const seen = new Set<number>();
  return readings.filter(({ street, fit }) => {
    const isNew = fit !== undefined || !seen.has(street);
    seen.add(street);
    return isNew;
  });
}

function townCandidate(label: string, at: Position): Candidate {
  return { label, ...rounded(at), grade: 'town' };
}

/** The towns that the end of the address names, else its postcode's. */
function townsIn(book: AddressBook, words: Word[], { near }: Hints): Candidate[] {
  const lastPart = words.at(-1)?.part ?? 0;
  const firstDigits = words.findIndex((word) => word.isDigits);
  const tail = lastPart > 0 ? words.filter((word) => word.part > 0) : words.slice(Math.max(0, firstDigits));
  const { towns, postcode, unknown } = readWhereabouts(book.townIndex, tail);
  // "Vaduz" in "12 Vaduz Road" is no town.
  const isLast = unknown.at(-1) !== words.at(-1) || postcode !== undefined;
  const named = isLast ? (towns[0] ?? []).map((town) => townCandidate(town.name, town)) : [];
  const coded = postcode && book.townIndex.postcode(postcode.key);
  const from = coded ?? near;
  if (from) named.sort((a, b) => metresApart(a, from) - metresApart(b, from));
  return named.length === 0 && coded ? [townCandidate(coded.towns[0] || coded.code, coded)] : named;
}

/** Whether a reading is good enough to plan with until someone has looked at it. */
function isUsable(book: AddressBook, best: Reading, towns: Candidate[]): boolean {
  const { match, agreement, phrasing } = best;
  if (match.trust === 'remote') return false;
  if (!phrasing.number && match.cost >= 1 && towns.length > 0 && !agreement.isConfirmed) return false;
  if (agreement.isConfirmed) return true;
  const { postcode, unknown } = phrasing.whereabouts;
  // Where the map has no postcodes, "9470 Buchs" is still not the town that this street is in.
  const namesOtherTown = best.locality.town !== '' && unknown.some((word) => word.part === postcode?.words[0].part);
  const isUnknownTown = unknown.length > 0 && (agreement.doubt !== undefined || namesOtherTown);
  if (postcode && (isUnknownTown || book.townIndex.isForeign(postcode.key))) return false;
  return !agreement.doubt || towns.length === 0 || metresApart(best, towns[0]) < NEXT_TOWN_METRES;
}

function whyNotFound(best: Reading | undefined): string {
  if (!best) return 'This address is not on the map.';
  if (best.match.trust === 'remote') return `The map has no street ${quoted(best.streetWords)}.`;
  return best.agreement.doubt ?? 'This address seems to lie outside the map.';
}

function doubtAbout({ match, phrasing, agreement, fit, streetWords, label }: Reading): string | undefined {
  const { number, stray, whereabouts } = phrasing;
  const unread = stray.length > 0 || agreement.isConfirmed ? stray : whereabouts.unknown;
  const doubts = [
    agreement.doubt,
    match.trust !== 'sure' && `The map has no street ${quoted(streetWords)}. The most alike is ${label}.`,
    unread.length > 0 && `The map does not know ${quoted(unread)}.`,
    !number && 'The address has no house number.',
    number && !fit && `The map has the street, but no number ${number.text} on it.`,
    number && fit === 'next door' && `The map has no number ${number.text}. The pin is at ${label}.`,
  ];
  return doubts.filter(Boolean).slice(0, 2).join(' ') || undefined;
}

function doubtAmong(book: AddressBook, best: Reading, readings: Reading[]): string | undefined {
  const rivals = readings.filter((other) => {
    if (other.fit) return other.textCost < best.textCost + MARGIN && metresApart(other, best) > SAME_PLACE_METRES;
    return other.textCost < best.textCost + 0.06 && other.street !== best.street && mayHold(book, other);
  });
  if (rivals.length === 0) return undefined;
  const keyOf = ({ name }: Reading): string => spelt(keysOf(wordsOf(name))[0]);
  const otherName = rivals.find((rival) => keyOf(rival) !== keyOf(best));
  if (otherName) return `${quoted(best.streetWords)} may be ${best.name} or ${otherName.name}.`;
  const towns = [...new Set([best, ...rivals].map(({ locality }) => locality.town))].filter(Boolean);
  if (towns.length < 2) return 'The map has this address in more than one place.';
  const listed = towns.length > 4 ? [...towns.slice(0, 3), 'other towns'] : towns;
  return `The map has a street called ${best.name} in ${new Intl.ListFormat('en-GB').format(listed)}.`;
}

/** Maps lack many house numbers, so a street without this one may still be the one that is meant. */
function mayHold(book: AddressBook, { street, phrasing: { number } }: Reading): boolean {
  const metresPerNumber = 3;
  return number !== undefined && book.streets[street].metres >= number.first * metresPerNumber;
}

function distinct(candidates: Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  for (const { label, lat, lon, grade } of candidates) {
    const isKnown = kept.some((other) => other.label === label && metresApart(other, { lat, lon }) < SAME_PLACE_METRES);
    if (!isKnown && kept.push({ label, lat, lon, grade }) === MOST_CANDIDATES) break;
  }
  return kept;
}
