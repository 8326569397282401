/** How alike two places are. */
import { createHash } from 'node:crypto';
import { editsBetween } from '../../roads/addresses/typos.ts';
import { kmBetween, type Position } from '../cells/position.ts';
import { wordsOf } from '../cells/words.ts';
import type { Place } from '../known.ts';

/** Two positions of one door. */
const SAME_KM = 0.05;
/** Two positions of one premises. */
const NEAR_KM = 0.25;
const SHORT_FORMS = new Map(
  Object.entries({ street: 'st', road: 'rd', avenu: 'av', ave: 'av', lane: 'ln', drive: 'dr', boulevard: 'bd' }),
);
const COMPANY_FORMS = new Set(['ag', 'gmbh', 'ltd', 'inc', 'llc', 'pty', 'sa', 'sarl', 'co', 'kg', 'the']);

/** A place, with its name and address as they are compared. Most places are found without either. */
export class Compared {
  readonly place: Place;
  readonly position?: Position;
  #name?: string[];
  #address?: string[];

  constructor(place: Place) {
    const { lat, lon } = (this.place = place);
    this.position = lat === undefined || lon === undefined ? undefined : { lat, lon };
  }

  get name(): string[] {
    return (this.#name ??= wordsOf(this.place.name ?? ''));
  }

  get address(): string[] {
    return (this.#address ??= addressWords(this.place.address ?? ''));
  }
}

function addressWords(address: string): string[] {
  const text = wordsOf(address)
    .join(' ')
    .replace(/ ?str(asse)?\b/g, 'str')
    .replace(/(?<=\d) (?=[a-z]\b)/g, '');
  const words = text === '' ? [] : text.split(' ');
  return words.map((word) => SHORT_FORMS.get(word) ?? word).sort();
}

export function kmApart(a: Compared, b: Compared): number | undefined {
  return a.position && b.position && kmBetween(a.position, b.position);
}

/** Whether both say where they are, and agree. */
export function isSameSpot(a: Compared, b: Compared): boolean {
  const km = kmApart(a, b);
  const sameAddress = a.address.length > 0 && a.address.join() === b.address.join();
  return km === undefined ? sameAddress : km <= (sameAddress ? NEAR_KM : SAME_KM);
}

/** Whether both say where they are, and are in different places. */
export function isElsewhere(a: Compared, b: Compared): boolean {
  const km = kmApart(a, b);
  if (km !== undefined) return km > NEAR_KM;
  return a.address.length > 0 && b.address.length > 0 && !isLikeAddress(a.address, b.address);
}

/** Whether someone should say if the two are one site. */
export function isNearMatch(a: Compared, b: Compared): boolean {
  const sameAddress = a.address.length > 0 && isLikeAddress(a.address, b.address);
  if (a.name.length === 0 || b.name.length === 0) return sameAddress || isSameSpot(a, b);
  if (a.name.join('') === b.name.join('')) return sameAddress || !isElsewhere(a, b);
  const saysWhere = a.position !== undefined || a.address.length > 0;
  return isLikeName(a.name, b.name) && (!saysWhere || sameAddress || (kmApart(a, b) ?? Infinity) <= 2 * SAME_KM);
}

/** "Shop 1" is not like "Shop 2". */
function isLikeName(a: string[], b: string[]): boolean {
  if (digitsOf(a) !== digitsOf(b)) return false;
  const [first, second] = [a, b].map((words) => words.filter((word) => !COMPANY_FORMS.has(word)));
  return holds(first, second) || holds(second, first) || isTypoOf(first.join(''), second.join(''));
}

/** One may add a town to the other, or misspell the street. */
function isLikeAddress(a: string[], b: string[]): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  const fits = (word: string): boolean => longer.some((it) => it === word || (!/\d/.test(word) && isTypoOf(word, it)));
  return shorter.length > 0 && shorter.every(fits);
}

export function digitsOf(words: string[]): string {
  return words.join('').replace(/\D/g, '');
}

function holds(whole: string[], part: string[]): boolean {
  return part.length > 0 && part.every((word) => whole.includes(word));
}

/** Within one slip of the hand for a short word, and two for a long one. */
function isTypoOf(a: string, b: string): boolean {
  const slips = a.length < 5 ? 0 : a.length < 10 ? 1 : 2;
  return editsBetween(a, b, slips) <= slips;
}

/**
 * A new site's id, from its name and position alone, so that every import of it agrees. Case, accents and punctuation
 * do not count. Stored days refer to these ids: the recipe must never change.
 */
export function siteId({ name, address, lat, lon, x, y }: Place, salt = ''): string {
  const words =
    (name ?? address ?? '')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const unmapped = x === undefined ? wordsOf(address ?? '').join('') : `${x} ${y ?? ''}`;
  const where = lat === undefined || lon === undefined ? unmapped : `${lat.toFixed(6)}|${lon.toFixed(6)}`;
  const digest = createHash('sha256')
    .update(`${words.join('')}|${where}${salt}`)
    .digest('hex');
  const slug =
    words
      .join(' ')
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'site';
  return `${slug.slice(0, 24).replace(/-$/, '')}-${digest.slice(0, 10)}`;
}
