import type { Settings } from '../../main/api.ts';
import { LIMITS } from '../../solver/format/limits.ts';
import { byId, type Lists, siteKind } from '../records/lists.ts';
import { count } from '../ui/format.ts';
import { field, type Field, type Kind } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { listText, unquoted } from '../ui/typing/lists.ts';
import { fold, Mistake } from '../ui/typing/mistake.ts';

const at = field<Settings>;
const CURRENCIES = ['EUR', 'GBP', 'USD', 'CHF', 'AUD', 'CAD', 'NZD'];

const commodities: Kind<Settings['commodities']> = {
  control: 'pairs',
  pairs: {
    joiner: ' = ',
    word: 'counted in',
    labels: ['Goods', 'Unit'],
    examples: ['Like frozen', 'Like pallets'],
    add: 'Add goods',
  },
  show: (list) => list.map(({ id, unit = '' }) => `${listText([id])} = ${unit}`).join('; '),
  read(typed) {
    const rows = kinds.readPairs(typed, /=/);
    if (rows.some(([id]) => !id)) throw new Mistake('Give each kind of goods a name.');
    if (rows.length > LIMITS.commodities) throw new Mistake(`Use at most ${LIMITS.commodities} kinds of goods.`);
    const twice = rows.find(([id], place) => rows.findIndex(([other]) => fold(other) === fold(id)) < place);
    if (twice) throw new Mistake(`“${twice[0]}” is here twice.`);
    return rows.map(([id, unit]) => ({ id: kinds.name.read(unquoted(id))!, ...(unit && { unit }) }));
  },
};

/** A field that is never left out: `empty` is what it holds when there is no text. */
function always(key: keyof Settings, label: string, kind: Kind, empty: unknown, hint?: string): Field<Settings> {
  return at(key, label, kind, { span: 4, hint, set: (settings, value = empty) => ({ ...settings, [key]: value }) });
}

/** Why a commodity that the list no longer has must stay in it. */
function stillUsed({ depot, day }: Lists, { commodities: kept }: Settings): string | undefined {
  const has = (id: string) => (quantity?: object | null) => Object.hasOwn(quantity ?? {}, id);
  for (const { id } of depot.settings.commodities.filter((old) => !byId(kept, old.id))) {
    const users = {
      vehicle: depot.vehicles.filter(
        ({ capacity, partition }) => has(id)(capacity) || partition?.commodities.includes(id),
      ),
      order: day.orders.filter(({ record }) => has(id)(record.quantity)),
      'standing order': depot.standingOrders.filter(({ quantity, week = [] }) => [quantity, ...week].some(has(id))),
    };
    const counts = Object.entries(users).flatMap(([noun, { length }]) => (length > 0 ? count(length, noun) : []));
    if (counts.length > 0) return `“${id}” must stay, under that name. It is used by ${counts.join(' and ')}.`;
  }
  return undefined;
}

/** By heading. */
export function settingsFields(lists: Lists): Record<string, Field<Settings>[]> {
  return {
    Depot: [
      at(
        'depot',
        'Vehicles load at',
        { ...siteKind(lists), adding: undefined },
        {
          span: 4,
          fallback: 'Where each is kept',
          hint: 'Unless a vehicle says otherwise.',
        },
      ),
      always('serviceSeconds', 'Default service time', kinds.minutes, 0, 'For a stop whose order and site give none.'),
      {
        ...always('commodities', 'Goods and their units', commodities, []),
        span: 8,
        judge: (settings) => stillUsed(lists, settings),
      },
    ],
    Units: [
      at(
        'distance',
        'Distances',
        kinds.choice([
          ['km', 'Kilometres'],
          ['mi', 'Miles'],
        ]),
      ),
      at(
        'clock',
        'Clock',
        kinds.choice([
          [24, '24 hours'],
          [12, '12 hours'],
        ]),
      ),
      {
        ...always(
          'currency',
          'Currency',
          kinds.tag(() => CURRENCIES),
          '',
        ),
        span: 2,
        fallback: 'None',
      },
      at(
        'paper',
        'Paper',
        kinds.choice([
          ['A4', 'A4'],
          ['Letter', 'Letter'],
        ]),
      ),
    ],
  };
}
