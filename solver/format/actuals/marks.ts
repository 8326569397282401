/** What the rest of the solver must know of a problem that was made from `actuals`. No document can state these. */
import type { Stop } from '../plan.ts';
import type { Order } from '../problem.ts';

const PLACEHOLDER = Symbol('placeholder');
const RIDE_FROM = Symbol('ride from');

type Marked = Order & { [PLACEHOLDER]?: true; [RIDE_FROM]?: number };

/** An order that only puts a vehicle somewhere at some time. No rule sees it. */
export function placeholder(order: Order): Order {
  return { ...order, [PLACEHOLDER]: true } as Marked;
}

export function isPlaceholder(order: Order): boolean {
  return PLACEHOLDER in order;
}

/** The order with a ride that began before its pickup. */
export function ridingSince(order: Order, time: number): Order {
  return { ...order, [RIDE_FROM]: time } as Marked;
}

export function rideStart(order: Marked): number | undefined {
  return order[RIDE_FROM];
}

/** Whether a `past` lock keeps this stop of `previous`. Nothing is before an `until` of 0, which stands for no lock. */
export function isPast(stop: Stop, until: number): boolean {
  return stop.type !== 'end' && (Math.max(0, stop.start) < until || stop.recorded === true);
}
