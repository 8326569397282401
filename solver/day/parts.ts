/** Makes a part of a split order an order of its own. */
import { amountOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import { LIMITS } from '../format/limits.ts';
import type { Route, Stop } from '../format/plan.ts';
import type { Order, Quantity } from '../format/problem.ts';
import { nameOf } from '../format/wording.ts';
import type { Sheet } from './sheet.ts';

/** Adds `times` the one to the other, to three decimals. */
export function addQuantities(base: Quantity = {}, more: Quantity = {}, times = 1): Quantity {
  const commodities = new Set([...Object.keys(base), ...Object.keys(more)]);
  const sum = (name: string): number => Math.round((amountOf(base, name) + times * amountOf(more, name)) * 1000) / 1000;
  return Object.fromEntries([...commodities].map((name) => [name, sum(name)]));
}

/** The routes, with each stop of the order changed. Those that it is not on stay the same objects. */
export function restop(routes: Iterable<Route>, order: string, change: (stop: Stop) => Stop): Route[] {
  return [...routes].map((route) =>
    route.stops.some((stop) => stop.order === order)
      ? { ...route, stops: route.stops.map((stop) => (stop.order === order ? change(stop) : stop)) }
      : route,
  );
}

/** The stop of each of the order's parts that comes first, by number. */
export function partsOf(sheet: Sheet, order: string): Map<number, Stop> {
  const stops = sheet.carriersOf(order).flatMap((vehicle) => sheet.stopsOn(vehicle));
  return new Map(stops.flatMap((stop) => (stop.order === order && stop.part !== undefined ? [[stop.part, stop]] : [])));
}

export function asWhole({ part: _part, quantity: _quantity, ...stop }: Stop): Stop {
  return stop;
}

/**
 * Gives the day with each of these parts as a new order, which is bound by the rules that name the old one, and the id
 * that each part now has. If no part is left over, the last keeps the old id.
 */
export function detachParts(sheet: Sheet, id: string, numbers: readonly number[], idOf = freshId): [Sheet, string[]] {
  const order = sheet.order(id);
  const parts = partsOf(sheet, id);
  const missing = numbers.find((number) => !parts.has(number));
  if (missing !== undefined) throw new InputError(`${nameOf(order)} has no part ${missing}.`);
  const leaving = numbers.slice(0, parts.size - 1);
  const staying = [...parts.keys()].filter((number) => !leaving.includes(number)).sort((a, b) => a - b);
  const taken = new Set(sheet.catalogue.orders.keys());
  const { splittable: _splittable, ...stated } = order;
  const made = leaving.map((number): Order => {
    const quantity = parts.get(number)?.quantity ?? {};
    const own = { ...stated, id: idOf(id, number, taken), name: `${nameOf(order)} (part ${number})`, quantity };
    taken.add(own.id);
    return order.value === undefined ? own : { ...own, value: order.value * shareOf(quantity, order.quantity) };
  });
  const rest: Order = {
    ...order,
    quantity: made.reduce((left, { quantity }) => addQuantities(left, quantity, -1), order.quantity ?? {}),
    ...(order.value !== undefined && {
      value: Math.max(
        0,
        made.reduce((left, { value = 0 }) => left - value, order.value),
      ),
    }),
  };
  const ids = made.map((own) => own.id);
  const routes = restop(sheet.routes.values(), id, (stop) => {
    const { part = 0 } = stop;
    if (leaving.includes(part)) return { ...asWhole(stop), order: ids[leaving.indexOf(part)] };
    return staying.length > 1 ? { ...stop, part: staying.indexOf(part) + 1 } : asWhole(stop);
  });
  const rules = sheet.problem.rules?.flatMap((rule) => {
    if (!('orders' in rule) || !rule.orders?.includes(id)) return [rule];
    if (rule.type === 'together') return [{ ...rule, orders: [...rule.orders, ...ids] }];
    return [id, ...ids].map((own) => ({ ...rule, orders: rule.orders?.map((each) => (each === id ? own : each)) }));
  });
  const orders = sheet.problem.orders.flatMap((each) => (each === order ? [rest, ...made] : [each]));
  return [sheet.with({ ...sheet.problem, orders, rules }, routes), numbers.map((_, i) => ids.at(i) ?? id)];
}

function freshId(id: string, part: number, taken: ReadonlySet<string>): string {
  for (let number = part; ; number++) {
    const fresh = `${id.slice(0, LIMITS.idLength - 8)}/${number}`;
    if (!taken.has(fresh)) return fresh;
  }
}

function shareOf(part: Quantity, whole: Quantity = {}): number {
  const shares = Object.entries(whole).flatMap(([name, amount]) => (amount > 0 ? [amountOf(part, name) / amount] : []));
  return shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
}
