/** Ids and names for new records. */
import { LIMITS } from '../../solver/format/limits.ts';
import { field, type Field } from '../ui/forms/field.ts';
import { counting, name } from '../ui/forms/kinds.ts';
import { freeName } from '../ui/forms/references.ts';
import type { Row } from './listing.ts';

const MOST_COPIES = 500;

/** Gives each row without an id the first free one, counting on from what is `wanted`. */
export function withIds<Item extends Row>(rows: Item[], others: readonly Row[], wanted: (row: Item) => string): Item[] {
  const taken = new Set([...others, ...rows].map(({ id }) => id));
  const lastFrom = new Map<string, string>();
  return rows.map((row) => {
    if (row.id) return row;
    const start = wanted(row).slice(0, LIMITS.idLength - 10);
    const id = freeName(lastFrom.get(start) ?? start, (each) => taken.has(each));
    taken.add(id);
    lastFrom.set(start, id);
    return { ...row, id };
  });
}

export interface Copies {
  copies?: number;
}

export function copiesField<Item extends Row & Copies>(isStored: (row: Item) => boolean): Field<Item> {
  return field<Item>('copies', 'How many', counting(1, MOST_COPIES), {
    span: 1,
    fallback: '1',
    isFixed: true,
    when: (row) => !isStored(row),
  });
}

/** Ten of "Truck" are Truck 1 to Truck 10, passing over names in use. */
export function withCopies<Item extends Row & Copies>(rows: Item[], others: readonly Row[]): Item[] {
  const taken = new Set(others.map((other) => other.name || other.id));
  return rows.flatMap(({ copies = 1, ...rest }) => {
    const row = rest as Item;
    if (copies === 1) return row;
    const first = /\d$/.test(row.name ?? '') ? row.name! : `${row.name} 1`;
    return Array.from({ length: copies }, () => {
      const each = freeName(first, (other) => taken.has(other));
      taken.add(each);
      return { ...row, id: '', name: each };
    });
  });
}

export function idField<Item extends Row>(label: string, options: Partial<Field<Item>> = {}): Field<Item> {
  return field<Item>('id', label, name, {
    isFixed: true,
    fallback: 'Made for you',
    get: (row) => row.id || undefined,
    set: (row, id = '') => ({ ...row, id }),
    ...options,
  });
}

/** A record that was never named shows its id. */
export function nameField<Item extends Row>(options: Partial<Field<Item>> = {}): Field<Item> {
  return field<Item>('name', 'Name', name, {
    isSingle: true,
    isRequired: true,
    get: (row) => row.name || row.id || undefined,
    ...options,
  });
}
