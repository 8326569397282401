/** A day's orders as they were entered: its own, and those that its standing orders give it. */
import { type Order, toSpan, type Visit, type Window } from '../../../solver/index.ts';
import type { OrderRecord, StandingOrder } from '../../api.ts';
import { holdsOn, weekdayOf, withoutSchedule } from '../calendar.ts';

export interface EnteredOrders {
  orders: ReadonlyMap<string, OrderRecord>;
  /** For each order that comes from a standing order, the id of that. */
  standing: ReadonlyMap<string, string>;
}

export function fallsOn(date: string, order: StandingOrder): boolean {
  return holdsOn(date, order) && order.week?.[weekdayOf(date)] !== null;
}

/** An order of the day's own takes the place of the standing one with its id; an imported one, of one for its sites. */
export function enteredOrders(
  date: string,
  standingOrders: ReadonlyMap<string, StandingOrder>,
  own: ReadonlyMap<string, OrderRecord>,
  dropped: ReadonlyMap<string, true>,
): EnteredOrders {
  const standing = new Map<string, string>();
  if (standingOrders.size === 0) return { orders: own, standing };
  const orders = new Map<string, OrderRecord>();
  const replaceable = new Map<string, OrderRecord[]>();
  const gone: string[] = [];
  for (const source of standingOrders.values()) {
    for (const usual of fallsOn(date, source) ? callsOf(date, source) : []) {
      // A file may use the same number for another customer's order.
      const namesake = own.get(usual.id);
      const call =
        namesake?.imported !== undefined && sitesKey(namesake) !== sitesKey(usual)
          ? { ...usual, id: `${usual.id} (standing)` }
          : usual;
      if (dropped.has(call.id)) continue;
      const order = own.get(call.id) ?? call;
      orders.set(order.id, order);
      if (order.imported !== undefined) continue;
      standing.set(order.id, source.id);
      if (!replaceable.get(sitesKey(order))?.push(order)) replaceable.set(sitesKey(order), [order]);
    }
  }
  for (const order of own.values()) {
    if (orders.has(order.id)) continue;
    orders.set(order.id, order);
    const rivals = order.imported === undefined ? [] : (replaceable.get(sitesKey(order)) ?? []);
    if (rivals.length === 0) continue;
    const scores = rivals.map((rival) => likeness(order, rival));
    const [replaced] = rivals.splice(scores.indexOf(Math.max(...scores)), 1);
    standing.delete(replaced.id);
    gone.push(replaced.id);
  }
  for (const id of gone) orders.delete(id);
  return { orders, standing };
}

function callsOf(date: string, source: StandingOrder): OrderRecord[] {
  const { week, repeats = [], ...order } = withoutSchedule(source);
  const quantity = week?.[weekdayOf(date)] ?? order.quantity;
  const first = { ...order, ...(quantity && { quantity }) };
  const at = (visit: Visit, windows: Window[] | undefined): Visit => ({ ...visit, windows });
  const later = repeats.map((repeat, index): OrderRecord => {
    // The money is collected once.
    const { cash, ...again } = first;
    return {
      ...again,
      id: `${order.id}/${index + 2}`,
      ...(repeat.quantity && { quantity: repeat.quantity }),
      ...(order.pickup && { pickup: at(order.pickup, repeat.pickup) }),
      ...(order.delivery && { delivery: at(order.delivery, repeat.delivery) }),
    };
  });
  return [first, ...later];
}

function sitesKey({ pickup, delivery }: Order): string {
  return JSON.stringify([pickup?.site, delivery?.site]);
}

/** Goods in common count for more than hours in common. */
function likeness(order: Order, rival: Order): number {
  const sharesGoods = Object.keys(order.quantity ?? {}).some((name) => Object.hasOwn(rival.quantity ?? {}, name));
  const [ours, theirs] = [order, rival].map((it) => ((it.pickup ?? it.delivery)?.windows ?? []).map(toSpan));
  const overlaps = ours.flatMap(([from, to]) => theirs.map((span) => Math.min(to, span[1]) - Math.max(from, span[0])));
  return (sharesGoods ? 2 ** 32 : 0) + (overlaps.length > 0 ? Math.max(...overlaps) : 0);
}
