/** What a header means, by its words alone. */
import { findUnit, type Unit } from '../cells/units.ts';
import { tokensOf, weekdaysIn, weekdaysText } from '../cells/weekdays.ts';
import { keyOf, vocabulary, wordsOf } from '../cells/words.ts';
import type { ColumnChoice } from '../records.ts';
import type { HeaderKnowledge } from '../table/read-table.ts';
import type { Field, Kind } from './field.ts';
import type { Fields } from './fields.ts';

/** Of two headers with one meaning, that of lower `rank` is the better. */
export type Guess = ColumnChoice & { field: string; rank: number };

type Named = Field & { key: string; rank: number };

/** Headers of an amount, and the commodity meant where no unit is stated. */
const AMOUNTS = vocabulary([
  ['kg', 'weight, total weight, gross weight, max weight, weight capacity, mass, payload'],
  ['kg', 'Gewicht, Bruttogewicht, Gesamtgewicht, Nutzlast, Zuladung, poids, poids brut, charge utile'],
  ['m3', 'volume, max volume, Volumen, Ladevolumen'],
  ['units', 'quantity, qty, demand, capacity, Menge, Anzahl, Kapazität, quantité, capacité'],
]);
/** These are amounts only with a unit of goods: "load (kg)", but not "load (min)". */
const BEFORE_GOODS = vocabulary([[true, 'load, max load, max, total, amount, number of, no of, nombre de, Ladung']]);
const OWN_COMMODITY =
  /^(?:quantity|qty|capacity|menge|kapazität|quantité|capacité) ?[:([] ?(\p{L}[^()[\]]*?) ?[)\]]?$/iu;
/** `fact: cash` and `fact (cash)`. */
const NAMED = /^([^:([]+?) ?[:([] ?(\p{L}[^()[\]]*?) ?[)\]]?$/u;
/** `load per pallet (min)` and `load min per pallet`. */
const RATE = /^(.+?) (?:per|pro|je|par) (\p{L}[^()[\]]*?) ?([([].*[)\]])?$/iu;

const indexes = new WeakMap<Fields, Map<string, Named[]>>();

export function guessHeader(header: string, fields: Fields): Guess | undefined {
  if (header.length > 80 || !/\p{L}/u.test(header)) return undefined;
  const hasAmounts = Object.hasOwn(fields, 'amount');
  for (const { name, unit, remark } of readings(header)) {
    for (const { key, kind, rank } of named(fields, name, undefined)) {
      // "max" means something only with a unit. An unknown remark on a number may be a unit that is not understood.
      if ((name === 'max' && !unit) || (remark && kind !== 'text' && kind !== 'date')) continue;
      if (!unit || accepts(kind, unit)) return { field: key, unit: unit?.name, rank };
    }
    const of = remark || !hasAmounts ? undefined : commodityOf(name, unit);
    if (of) return { field: 'amount', of, unit: (unit ?? findUnit(name))?.name, rank: 0 };
  }
  const own = hasAmounts ? OWN_COMMODITY.exec(header)?.[1].toLowerCase() : undefined;
  if (own && !findUnit(own)) return { field: 'amount', of: own, rank: 0 };
  return guessNamed(header, fields) ?? guessRate(header, fields) ?? guessWeekdays(header, fields);
}

/** What two columns share if only one of them can be used. */
export function meaningOf({ field, of }: ColumnChoice): string {
  return `${field ?? ''} ${of ?? ''}`;
}

export function headerKnowledge(fields: Fields): HeaderKnowledge {
  return {
    score: (cells) => new Set(cells.flatMap((cell) => guessHeader(String(cell), fields) ?? []).map(meaningOf)).size,
    isUnit: (text) => findUnit(text) !== undefined,
  };
}

function named(fields: Fields, name: string, each: Field['each']): Named[] {
  let index = indexes.get(fields);
  if (!index) {
    indexes.set(fields, (index = new Map()));
    for (const [key, field] of Object.entries(fields)) {
      for (const [rank, spelling] of field.names.split(',').map(keyOf).entries()) {
        if (key !== 'amount') index.set(spelling, [...(index.get(spelling) ?? []), { ...field, key, rank }]);
      }
    }
  }
  return index.get(name)?.filter((field) => field.each === each) ?? [];
}

function guessNamed(header: string, fields: Fields): Guess | undefined {
  const match = NAMED.exec(header);
  const field = match && named(fields, keyOf(match[1]), 'name').at(0);
  return field ? { field: field.key, of: match[2], rank: 0 } : undefined;
}

function guessRate(header: string, fields: Fields): Guess | undefined {
  const match: (string | undefined)[] = RATE.exec(header) ?? [];
  const [, what, goods, bracket = ''] = match;
  if (what === undefined || goods === undefined) return undefined;
  const counted = findUnit(goods);
  if (counted && (!counted.goods || counted.factor !== 1)) return undefined;
  for (const { name, unit, remark } of readings(`${what} ${bracket}`.trim())) {
    const field = named(fields, name, 'commodity').at(0);
    if (!field || remark || (unit && unit.base !== 'seconds')) continue;
    return { field: field.key, of: counted?.base ?? goods.toLowerCase(), unit: unit?.name, rank: 0 };
  }
  return undefined;
}

/** Weekdays before or after a name or a unit of goods: `Mon-Fri`, `Sat from`, `crates Mon`. */
function guessWeekdays(header: string, fields: Fields): Guess | undefined {
  const tokens = tokensOf(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  for (let length = Math.min(tokens.length, 14); length > 0; length--) {
    const cut = tokens.length - length;
    for (const [part, rest] of [
      [tokens.slice(0, length), tokens.slice(length)],
      [tokens.slice(cut), tokens.slice(0, cut)],
    ]) {
      const days = weekdaysIn(part);
      if (!days) continue;
      const unit = findUnit(rest.join(' '));
      const field = named(fields, unit?.goods ? '' : keyOf(rest.join(' ')), 'weekdays').at(0);
      if (!field || (unit?.goods && field.kind !== 'count')) continue;
      return { field: field.key, of: weekdaysText(days), unit: unit?.goods ? unit.name : undefined, rank: 0 };
    }
  }
  return undefined;
}

/** The ways to take a header apart: whole, or with a unit in brackets or as its last words. */
function* readings(header: string): Generator<{ name: string; unit?: Unit; remark?: boolean }> {
  const text = header.normalize('NFKC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = wordsOf(text);
  yield { name: words.join('') };
  const bracket = /^(.+?)[([](.*)[)\]]\W*$/s.exec(text);
  if (bracket) {
    const unit = findUnit(bracket[2]);
    yield { name: keyOf(bracket[1]), unit, remark: !unit };
    return;
  }
  for (const length of [2, 1]) {
    const unit = words.length > length ? findUnit(words.slice(-length).join('')) : undefined;
    if (!unit) continue;
    const name = words.slice(0, -length).join('');
    // The "in" of "weight in kg" is no part of the name, but the "en" of "Paletten Stück" is.
    yield { name: name.replace(/(?<=.{3})(in|en)$/, ''), unit };
    yield { name, unit };
  }
}

function accepts(kind: Kind, unit: Unit): boolean {
  if (unit.base === 'clock') return kind === 'time' || kind === 'seconds';
  return kind === unit.base;
}

function commodityOf(name: string, unit: Unit | undefined): string | undefined {
  const implied = AMOUNTS.get(name);
  // A lone "t" or "l" heads too many other things.
  const itself = name.length > 1 ? findUnit(name) : undefined;
  if (!unit) return implied ?? (itself?.goods ? itself.base : undefined);
  if (!unit.goods) return undefined;
  if (implied || BEFORE_GOODS.has(name)) return unit.base;
  return itself?.goods && (unit.base === 'units' || unit.base === itself.base) ? itself.base : undefined;
}
