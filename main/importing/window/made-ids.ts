import { isDeepStrictEqual } from 'node:util';
import type { Order } from '../../../solver/index.ts';
import { groupBy } from '../rows/read-rows.ts';
import { idMaker } from '../rows/unique-ids.ts';

const sitesOf = ({ pickup, delivery }: Order): string => `${pickup?.site ?? ''} ${delivery?.site ?? ''}`;

/**
 * New ids for orders that were named after their customers, since another file's "Kiosk" may be another order. Each is
 * one of `earlier` that it equals; else one of `replaced` at the same sites; else new, under a name that is free.
 */
export function matchMadeIds(
  orders: Order[],
  earlier: Order[],
  replaced: Order[],
  taken: string[],
): Map<string, string> {
  const ids = new Map<string, string>();
  const used = new Set<string>();
  function match(pool: Order[], fits: (a: Order, b: Order) => boolean): void {
    const bySites = groupBy(pool, sitesOf);
    for (const order of orders.filter(({ id }) => !ids.has(id))) {
      const twin = bySites.get(sitesOf(order))?.find((it) => !used.has(it.id) && fits(order, it));
      if (!twin) continue;
      ids.set(order.id, twin.id);
      used.add(twin.id);
    }
  }
  match(earlier, (a, b) => isDeepStrictEqual({ ...a, id: b.id }, b));
  match(replaced, () => true);
  const makeId = idMaker([...taken, ...earlier.map(({ id }) => id)]);
  for (const { id } of orders) if (!ids.has(id)) ids.set(id, makeId(id.replace(/ \(\d+\)$/, '')));
  return ids;
}

/** How much of an earlier file a new one repeats, from 0 to 1. */
export function overlap(earlier: Order[], orders: Order[], madeIds: boolean): number {
  const keyOf = madeIds ? sitesOf : ({ id }: Order): string => id;
  const keys = new Set(orders.map(keyOf));
  return earlier.filter((order) => keys.has(keyOf(order))).length / Math.max(1, earlier.length);
}
