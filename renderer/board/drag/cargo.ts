/** What is dragged, and where it can land. */
import { count } from '../../ui/format.ts';
import type { BoardOrder } from '../day-index.ts';
import { groupBy } from '../groups.ts';
import type { RouteView, StopView } from '../route-view.ts';

/** Orders, and the stops by which they were picked up: one for each order, or none. */
export interface OrderCargo {
  kind: 'orders';
  orders: string[];
  stops: StopView[];
  label: string;
}

/** A start, a dock slot or a meeting, which moves along the clock. */
export interface TimeCargo {
  kind: 'time';
  /** Back to back; the first is given the time. */
  stops: StopView[];
  /** How long after its start it is held. */
  gripSeconds: number;
  label: string;
}

export type Cargo = OrderCargo | TimeCargo;

export type Drop =
  | { kind: 'vehicle'; vehicle: string }
  | { kind: 'after'; stop: StopView }
  | { kind: 'unplanned' }
  | { kind: 'time'; at: number; dock?: number };

export type Source = { order: string } | { stop: StopView };

export interface Holdings {
  index: { orders: Map<string, BoardOrder> };
  stopsOf: Map<string, StopView[]>;
  selectedOrders: ReadonlySet<string>;
}

/** What comes away with these sources. An order of a larger selection takes the rest with it, in order of time. */
export function orderCargo(sources: Source[], { index, stopsOf, selectedOrders }: Holdings): OrderCargo | undefined {
  const idOf = (source: Source): string | undefined =>
    'order' in source ? source.order : source.stop.stop.recorded ? undefined : source.stop.order?.id;
  const groups = groupBy(sources, idOf);
  const isSelection = selectedOrders.size > 1 && [...groups.keys()].some((id) => selectedOrders.has(id));
  const turnOf = (id: string): number => stopsOf.get(id)?.at(-1)?.stop.start ?? Number.MAX_SAFE_INTEGER;
  const orders = isSelection ? [...selectedOrders].sort((a, b) => turnOf(a) - turnOf(b)) : [...groups.keys()];
  const stops = isSelection ? [] : [...groups.values()].flatMap(([first]) => ('stop' in first ? first.stop : []));
  if (orders.length === 0) return undefined;
  const part = stops[0]?.stop.part;
  const name = `${index.orders.get(orders[0])?.label}${part ? `, part ${part}` : ''}`;
  return { kind: 'orders', orders, stops, label: orders.length > 1 ? count(orders.length, 'order') : name };
}

/** Whether the stop leaves its place with the cargo. One part of a split order goes without the others. */
export function isCarried({ order, stop }: StopView, { orders, stops }: OrderCargo): boolean {
  if (!order || !orders.includes(order.id)) return false;
  const held = stops.find((view) => view.order?.id === order.id);
  return !held || held.stop.part === stop.part;
}

/**
 * The drop into the gap that follows the route's stop at `index`. Nothing goes before the first load, before a stop
 * that has been made or after the finish, and stops that are put back where they are have not moved.
 */
export function dropAfter({ stops }: RouteView, index: number, cargo: OrderCargo): Drop | undefined {
  const opening = stops.findIndex(({ stop }) => stop.order !== undefined || stop.type === 'end');
  const earliest = Math.max(
    opening - 1,
    stops.findLastIndex(({ stop }) => stop.recorded),
  );
  // A delivery that is held may still be put after its own pickup.
  const isHeld = (view: StopView): boolean =>
    cargo.stops.length > 0 ? cargo.stops.some(({ key }) => key === view.key) : isCarried(view, cargo);
  const stays = (view: StopView): boolean => view.stop.type !== 'break' && view.stop.type !== 'end' && !isHeld(view);
  const at = stops.findLastIndex((view, place) => place <= Math.max(index, earliest) && stays(view));
  if (at < 0) return undefined;
  const following = stops.filter(({ stop }, place) => place > at && stop.type !== 'break');
  const isBack = cargo.stops.length > 0 && cargo.stops.every(({ key }, place) => following[place]?.key === key);
  return isBack ? undefined : { kind: 'after', stop: stops[at] };
}

export function isSameDrop(a: Drop | undefined, b: Drop | undefined): boolean {
  const identity = (drop?: Drop): string =>
    JSON.stringify(drop?.kind === 'after' ? [drop.stop.vehicle.id, drop.stop.key] : (drop ?? null));
  return identity(a) === identity(b);
}
