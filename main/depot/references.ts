/** Where one record names another. Validating, deleting, merging and copying all go by this one table. */
import type { RecordList } from '../api.ts';

export type Named = 'sites' | 'vehicles' | 'drivers';

/**
 * What becomes of a field when what it names is deleted. A `needed` one forbids it. An `optional` one loses the name.
 * A `limit` is a list that loses the name unless it is the last, since without it the record would mean something else.
 */
type Hold = 'needed' | 'optional' | 'limit';

interface Field {
  to: Named;
  path: string[];
  hold: Hold;
}

export interface Reference extends Field {
  id: string;
  /** All that the field names. */
  ids: string[];
}

const field = (to: Named, hold: Hold, ...path: string[]): Field => ({ to, path, hold });

const handOver = (...path: string[]): Field[] => [
  field('sites', 'needed', ...path, 'via', 'site'),
  field('vehicles', 'limit', ...path, 'via', 'from'),
  field('vehicles', 'limit', ...path, 'via', 'to'),
];

const ORDER = [
  field('sites', 'needed', 'pickup', 'site'),
  field('sites', 'needed', 'delivery', 'site'),
  field('sites', 'needed', 'depot'),
  field('vehicles', 'limit', 'vehicles'),
  field('vehicles', 'optional', 'notVehicles'),
  ...handOver(),
];

const FIELDS: Record<RecordList, Field[]> = {
  sites: [field('vehicles', 'limit', 'defaults', 'vehicles'), ...handOver('defaults')],
  vehicles: [field('sites', 'needed', 'start'), field('sites', 'needed', 'end'), field('sites', 'limit', 'depots')],
  drivers: [field('vehicles', 'optional', 'vehicle')],
  rules: [field('sites', 'limit', 'sites'), field('drivers', 'needed', 'driver')],
  facts: [],
  standingOrders: ORDER,
  standingRoutes: [
    field('vehicles', 'needed', 'vehicle'),
    field('drivers', 'optional', 'driver'),
    field('sites', 'optional', 'sites'),
  ],
  orders: ORDER,
  vehicleDuties: [field('drivers', 'optional', 'driver')],
  driverDuties: [],
};

type Fields = Record<string, unknown>;

function valueAt(record: object, path: string[]): unknown {
  let value: unknown = record;
  for (const key of path) value = (value as Fields | undefined)?.[key];
  return value;
}

function withValue(record: object, [key, ...rest]: string[], value: unknown): object {
  return { ...record, [key]: rest.length > 0 ? withValue((record as Fields)[key] as object, rest, value) : value };
}

/** All that the record names, or what it names of one list. */
export function referencesOf(list: RecordList, record: object, to?: Named): Reference[] {
  const references: Reference[] = [];
  for (const field of FIELDS[list]) {
    const value = to === undefined || to === field.to ? valueAt(record, field.path) : undefined;
    if (value == null) continue;
    const ids = (Array.isArray(value) ? value : [value]) as string[];
    for (const id of ids) references.push({ to: field.to, path: field.path, hold: field.hold, id, ids });
  }
  return references;
}

/** The record with other ids in place of those that it names; `undefined` takes one out. Itself, if none differs. */
export function renamed<Record extends object>(
  list: RecordList,
  record: Record,
  to: Named,
  rename: (id: string) => string | undefined,
): Record {
  let result: object = record;
  for (const { path, id, ids } of referencesOf(list, record, to)) {
    if (rename(id) === id) continue;
    const kept = ids.flatMap((each) => rename(each) ?? []);
    // A route may call at a site twice. Any other list names a thing once.
    const many = list === 'standingRoutes' ? kept.filter((each, at) => each !== kept[at - 1]) : [...new Set(kept)];
    result = withValue(result, path, Array.isArray(valueAt(record, path)) ? many : kept[0]);
  }
  return result as Record;
}
