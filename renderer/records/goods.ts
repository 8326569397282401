/** Fields that hold an amount, or a time, for each commodity. */
import type { Quantity } from '../../solver/format/problem.ts';
import { field, type Field, type FieldOptions, type Kind, type Path, valueAt, withValue } from '../ui/forms/field.ts';
import { amount, duration, name, readPairs, WEIGHTS_KG } from '../ui/forms/kinds.ts';
import { listText, readList } from '../ui/typing/lists.ts';
import { fold, Mistake } from '../ui/typing/mistake.ts';
import { readNumber } from '../ui/typing/numbers.ts';
import { byId, type Lists } from './lists.ts';

type Commodity = Lists['depot']['settings']['commodities'][number];

const singular = (word: string): string => fold(word).replace(/(?<=[sxh])es$|s$/, '');
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const amountOf = ({ id, unit }: Commodity): Kind<number> => amount(unit ?? id);

/** "Crates", "Frozen (pallets)". */
export function commodityLabel({ id, unit }: Commodity): string {
  return unit && fold(unit) !== fold(id) ? `${capital(id)} (${unit})` : capital(id);
}

/** Of its column, in pixels. */
export const amountWidth = (commodity: Commodity): number => Math.max(60, 6 * commodityLabel(commodity).length + 18);

/** What follows an amount of it. */
const wordsFor = ({ id, unit }: Commodity): string => (unit && fold(unit) !== fold(id) ? `${unit} ${id}` : id);

/** The commodities that a word names: the one of that name, or else all that are counted in that unit. */
function called(commodities: Commodity[], word: string): Commodity[] {
  const isIt = (text = ''): boolean => singular(text) === singular(word);
  const named = commodities.filter((each) => isIt(each.id) || isIt(wordsFor(each)));
  return named.length > 0 ? named.slice(0, 1) : commodities.filter(({ unit }) => unit && isIt(unit));
}

/** "110 crates, 1.2 t". A name that is not yet a commodity becomes one. */
export function goodsKind({ depot }: Lists): Kind<Quantity> {
  const { commodities } = depot.settings;
  function readOne(text: string): [string, number] {
    const { value, unit } = readNumber(text);
    const isWeight = WEIGHTS_KG.has(unit);
    const weighed = isWeight ? commodities.filter((each) => WEIGHTS_KG.has(fold(each.unit ?? each.id))) : [];
    const named = unit ? called(commodities, unit) : commodities;
    const found = named.length > 0 ? named : weighed;
    if (found.length > 1 || (!unit && found.length === 0)) {
      throw new Mistake(`Say what “${text.trim()}” is of, like ${value} ${found[0]?.id ?? 'crates'}.`);
    }
    const commodity = found[0] ?? { id: isWeight ? 'kg' : name.read(unit)! };
    return [commodity.id, amountOf(commodity).read(`${value} ${named.length === 0 && isWeight ? unit : ''}`)!];
  }
  return {
    control: 'text',
    show: (quantity) =>
      Object.entries(quantity)
        .map(([id, value]) => `${value} ${wordsFor(byId(commodities, id) ?? { id })}`)
        .join(', '),
    read: (typed) => Object.fromEntries(typed.split(/(?<=[^\d\s]) *(?:[,;+]| and ) *(?=\d)/).map(readOne)),
  };
}

/** For goods that have no field yet. With no commodities at all, it is the only field for goods. */
export function otherGoodsField<Row>(lists: Lists, place: string, firstLabel: string): Field<Row> {
  const { commodities } = lists.depot.settings;
  const quantityIn = (row: Row): Quantity => (valueAt(row, [place]) ?? {}) as Quantity;
  const isKnown = ([id]: [string, number]): boolean => commodities.some((each) => each.id === id);
  return field<Row>(place, commodities.length > 0 ? 'Other goods' : firstLabel, goodsKind(lists), {
    fallback: commodities.length > 0 ? undefined : 'Like 110 crates, 1.2 t',
    get(row) {
      const others = Object.entries(quantityIn(row)).filter((entry) => !isKnown(entry));
      return others.length > 0 ? Object.fromEntries(others) : undefined;
    },
    set(row, others = {}) {
      const entries = [...Object.entries(quantityIn(row)).filter(isKnown), ...Object.entries(others as Quantity)];
      return withValue(row, [place], entries.length > 0 ? Object.fromEntries(entries) : undefined) as Row;
    },
  });
}

export function amountFields<Row>({ depot }: Lists, place: string, options: FieldOptions<Row> = {}): Field<Row>[] {
  return depot.settings.commodities.map((commodity, at) =>
    field<Row>([place, commodity.id], commodityLabel(commodity), amountOf(commodity), {
      startsRow: at === 0,
      ...options,
    }),
  );
}

/** "1 min for each frozen, chilled". `own` names the commodities that the row itself brings. */
export function ratesField<Row>(
  { depot }: Lists,
  place: (row: Row) => Path,
  label: string,
  own: (row: Row) => string[],
  options: FieldOptions<Row> = {},
): Field<Row> {
  const { commodities } = depot.settings;
  const rate = duration({ isRate: true });
  const kind: Kind<Quantity> = {
    control: 'pairs',
    pairs: {
      joiner: ' for each ',
      word: 'for each',
      labels: [label, `${label}: goods`],
      examples: ['Time', `Like ${commodities.at(-1)?.unit ?? commodities.at(-1)?.id ?? 'crate'}`],
      add: 'Add a time',
    },
    show(rates) {
      const namesWith = (seconds: number): string[] => Object.keys(rates).filter((id) => rates[id] === seconds);
      return [...new Set(Object.values(rates))]
        .map((seconds) => `${rate.show(seconds)} for each ${listText(namesWith(seconds))}`)
        .join('; ');
    },
    read(typed) {
      const rows = readPairs(typed, /\b(?:for each|per)\b/);
      if (rows.flat().includes('')) throw new Mistake('Give both the time, and the goods that it is for.');
      const idsFor = (word: string): string[] => {
        const found = called(commodities, word);
        return found.length > 0 ? found.map(({ id }) => id) : [word];
      };
      const entries = rows.flatMap(([time, words]) =>
        readList(words)
          .flatMap(idsFor)
          .map((id) => [id, rate.read(time)]),
      );
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    },
  };
  return field<Row>(place, label, kind, {
    span: 4,
    judge(row) {
      const known = [...new Set([...commodities.map(({ id }) => id), ...own(row)])];
      const stray = Object.keys(valueAt(row, place(row)) ?? {}).find((id) => !known.includes(id));
      return stray && `No goods are called “${stray}”.${known.length > 0 ? ` Use ${known.join(', ')}.` : ''}`;
    },
    ...options,
  });
}
