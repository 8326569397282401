import type { ImportList } from '../records.ts';
import type { Field } from './field.ts';
import { DRIVER_FIELDS, FLEET_FIELDS } from './fleet-fields.ts';
import { ORDER_FIELDS, ROUND_FIELDS } from './order-fields.ts';
import { SITE_FIELDS } from './site-fields.ts';

export type Fields = Readonly<Record<string, Field>>;

/** Of two lists that a file fits equally, it is taken for the earlier. */
export const FIELDS: Record<ImportList, Fields> = {
  orders: ORDER_FIELDS,
  sites: SITE_FIELDS,
  rounds: ROUND_FIELDS,
  fleet: FLEET_FIELDS,
  drivers: DRIVER_FIELDS,
};

export function without(fields: Fields, keys: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}
