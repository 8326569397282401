/** The types of expressions. Only facts are `any`; a record never is, so every read of a route is known beforehand. */

export type RecordName = 'vehicle' | 'order' | 'site' | 'stop' | 'route';

export type Type =
  | { kind: 'number' | 'string' | 'bool' | 'null' | 'any' | 'nothing' }
  | { kind: 'list' | 'map'; of: Type }
  | { kind: 'record'; name: RecordName };

export const NUMBER: Type = { kind: 'number' };
export const STRING: Type = { kind: 'string' };
export const BOOL: Type = { kind: 'bool' };
export const NULL: Type = { kind: 'null' };
export const ANY: Type = { kind: 'any' };
/** What an empty list holds. */
export const NOTHING: Type = { kind: 'nothing' };
export const listOf = (of: Type): Type => ({ kind: 'list', of });
export const mapOf = (of: Type): Type => ({ kind: 'map', of });
export const record = (name: RecordName): Type => ({ kind: 'record', name });

const described = { id: STRING, tags: listOf(STRING), facts: mapOf(ANY) };

export const FIELDS: Record<RecordName, Record<string, Type>> = {
  vehicle: described,
  site: described,
  order: { ...described, quantity: mapOf(NUMBER), sites: listOf(record('site')) },
  stop: { type: STRING, site: record('site'), start: NUMBER, end: NUMBER },
  route: {
    start: NUMBER,
    end: NUMBER,
    seconds: NUMBER,
    metres: NUMBER,
    overtimeSeconds: NUMBER,
    trips: NUMBER,
    orders: listOf(record('order')),
    stops: listOf(record('stop')),
  },
};

export const isUnknown = (type: Type): boolean => type.kind === 'any' || type.kind === 'nothing';
export const itemOf = (type: Type): Type => ('of' in type ? type.of : ANY);

/** The record at the heart of a type, if there is one. */
export function recordIn(type: Type): RecordName | undefined {
  if (type.kind === 'record') return type.name;
  return 'of' in type ? recordIn(type.of) : undefined;
}

/** The type that covers both, unless they have nothing in common. */
export function common(a: Type, b: Type): Type | undefined {
  if (a.kind === 'nothing') return b;
  if (b.kind === 'nothing') return a;
  if (a.kind === 'any' || b.kind === 'any') return (recordIn(a) ?? recordIn(b)) ? undefined : ANY;
  if (a.kind !== b.kind || (a.kind === 'record' && a.name !== recordIn(b))) return undefined;
  if (!('of' in a)) return a;
  const of = common(a.of, itemOf(b));
  return of && { kind: a.kind, of };
}

const WORDS = {
  number: 'a number',
  string: 'text',
  bool: 'true or false',
  null: 'null',
  any: 'a fact',
  nothing: 'nothing',
  list: 'a list',
  map: 'a set of named values',
};

export function typeText(type: Type): string {
  if (type.kind === 'record') return type.name === 'order' ? 'an order' : `a ${type.name}`;
  if (type.kind !== 'list' || isUnknown(type.of)) return WORDS[type.kind];
  return `a list in which each item is ${typeText(type.of)}`;
}

/** The kind of a value that is not a record. */
export function kindOf(value: unknown): Type['kind'] {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : 'map';
}
