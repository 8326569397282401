import { findUnit, type Unit } from '../cells/units.ts';
import { keyOf, vocabulary, wordsOf } from '../cells/words.ts';
import type { HeaderKnowledge } from '../table/read-table.ts';
import type { Field, Kind } from './fields.ts';

/** What one column holds: a field, an amount of a commodity, or with neither, nothing that is used. */
export interface Column<Key extends string = string> {
  index: number;
  header: string;
  field?: Key;
  commodity?: string;
  /** As the header states it. */
  unit?: Unit;
  /** The header of a column that was preferred for the same meaning. */
  rival?: string;
}

type Meaning<Key extends string> = Pick<Column<Key>, 'field' | 'commodity' | 'unit'> & { rank: number };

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

/** The meaning of each header, in the order of the file. Correcting a guess is editing this list. */
export function guessColumns<Key extends string>(headers: string[], fields: Record<Key, Field>): Column<Key>[] {
  const meanings = headers.map(interpreter(fields));
  return headers.map((header, index) => {
    const meaning = meanings[index];
    if (!meaning) return { index, header };
    const { field, commodity, unit } = meaning;
    const ranks = meanings.map((other) =>
      other && other.field === field && other.commodity === commodity ? other.rank : Infinity,
    );
    const best = ranks.indexOf(Math.min(...ranks));
    return best === index ? { index, header, field, commodity, unit } : { index, header, rival: headers[best] };
  });
}

export function headerKnowledge(fields: Record<string, Field>): HeaderKnowledge {
  const interpret = interpreter(fields);
  return {
    score(cells) {
      const meanings = cells.map((cell) => interpret(String(cell))).filter((meaning) => meaning !== undefined);
      return new Set(meanings.map((meaning) => meaning.field ?? meaning.commodity)).size;
    },
    isUnit: (text) => findUnit(text) !== undefined,
  };
}

function interpreter<Key extends string>(fields: Record<Key, Field>): (header: string) => Meaning<Key> | undefined {
  const named = (Object.keys(fields) as Key[]).map((field) => ({
    field,
    kind: fields[field].kind,
    keys: fields[field].names.split(',').map(keyOf),
  }));
  return (header) => {
    if (header.length > 80) return undefined;
    for (const { name, unit, remark } of readings(header)) {
      for (const { field, kind, keys } of named) {
        const rank = keys.indexOf(name);
        // "max" means something only with a unit. An unknown remark on a number may be a unit that is not understood.
        if (rank < 0 || (name === 'max' && !unit) || (remark && kind !== 'text' && kind !== 'date')) continue;
        if (!unit || accepts(kind, unit)) return { field, unit, rank };
      }
      const commodity = remark ? undefined : commodityOf(name, unit);
      if (commodity) return { commodity, unit: unit ?? findUnit(name), rank: 0 };
    }
    const own = OWN_COMMODITY.exec(header)?.[1].toLowerCase();
    return own && !findUnit(own) ? { commodity: own, rank: 0 } : undefined;
  };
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
    if (unit)
      yield {
        name: words
          .slice(0, -length)
          .join('')
          .replace(/(?<=.{3})(in|en)$/, ''),
        unit,
      };
    if (unit) yield { name: words.slice(0, -length).join(''), unit };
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
