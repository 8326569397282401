/** What is dragged, and where it can land. */
import { count } from '../../ui/format.ts';
import type { BoardOrder } from '../day-index.ts';
import type { RouteView, StopView } from '../route-view.ts';

/** Orders, and the stop by which they were picked up. */
export interface OrderCargo {
  kind: 'orders';
  orders: string[];
  stop?: StopView;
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

/** An order of the selection takes the others with it, in the order in which they are now served. */
export function orderCargo(source: Source, { index, stopsOf, selectedOrders }: Holdings): OrderCargo | undefined {
  const stop = 'stop' in source ? source.stop : undefined;
  const order = 'stop' in source ? source.stop.order : index.orders.get(source.order);
  if (!order) return undefined;
  const turnOf = (id: string): number => stopsOf.get(id)?.at(-1)?.stop.start ?? Number.MAX_SAFE_INTEGER;
  const orders = selectedOrders.has(order.id) ? [...selectedOrders].sort((a, b) => turnOf(a) - turnOf(b)) : [order.id];
  const name = stop?.stop.part ? `${order.label}, part ${stop.stop.part}` : order.label;
  return { kind: 'orders', orders, stop, label: orders.length > 1 ? count(orders.length, 'order') : name };
}

/** Whether the stop leaves its place with the cargo. One part of a split order goes without the others. */
export function isCarried(view: StopView, { orders, stop }: OrderCargo): boolean {
  if (!view.order || !orders.includes(view.order.id)) return false;
  return orders.length > 1 || !stop?.stop.part || view.stop.part === stop.stop.part;
}

/**
 * The drop into the gap that follows the route's stop number `index`. Nothing goes before the first load or after the
 * finish, and a stop that is put back where it is has not moved.
 */
export function dropAfter({ stops }: RouteView, index: number, cargo: OrderCargo): Drop | undefined {
  const opening = stops.findIndex(({ stop }) => stop.order !== undefined || stop.type === 'end');
  const isAlone = cargo.orders.length === 1 && cargo.stop !== undefined;
  const stays = (view: StopView): boolean =>
    view.stop.type !== 'break' &&
    view.stop.type !== 'end' &&
    !(isAlone ? view.key === cargo.stop?.key : isCarried(view, cargo));
  const at = stops.findLastIndex((view, place) => place <= Math.max(index, opening - 1) && stays(view));
  if (at < 0) return undefined;
  const next = stops.find(({ stop }, place) => place > at && stop.type !== 'break');
  return isAlone && next?.key === cargo.stop?.key ? undefined : { kind: 'after', stop: stops[at] };
}

export function isSameDrop(a: Drop | undefined, b: Drop | undefined): boolean {
  const identity = (drop?: Drop): string =>
    JSON.stringify(drop?.kind === 'after' ? [drop.stop.vehicle.id, drop.stop.key] : (drop ?? null));
  return identity(a) === identity(b);
}
