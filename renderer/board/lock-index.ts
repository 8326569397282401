/** Which locks show where. It is apart from the day's index, since nearly every move changes a lock. */
import type { LockView, StopName } from '../../main/api.ts';
import { groupBy } from './groups.ts';
import { stopName, type StopView } from './route-view.ts';

export interface LockIndex {
  /** Route locks, by vehicle. */
  routes: Map<string, LockView>;
  on(stop: StopView): LockView[];
  /** All that bind an order, its hold included. */
  of(order: string): LockView[];
}

const NONE: LockView[] = [];

const keyOf = (name: StopName): string =>
  'order' in name ? `${name.stop} ${name.order}` : `${name.stop} ${name.trip ?? 1} ${name.vehicle}`;

export function indexLocks(locks: LockView[]): LockIndex {
  function by(keysOf: (view: LockView) => string[]): Map<string, LockView[]> {
    const pairs = locks.flatMap((view) => [...new Set(keysOf(view))].map((key) => ({ key, view })));
    const groups = groupBy(pairs, ({ key }) => key);
    return new Map([...groups].map(([key, group]) => [key, group.map(({ view }) => view)]));
  }
  const byStop = by(({ stops }) => stops.map(keyOf));
  const byOrder = by(({ orders }) => orders);
  return {
    routes: new Map(locks.flatMap((view) => (view.lock.type === 'route' ? [[view.lock.vehicle, view]] : []))),
    on(stop) {
      const name = byStop.size > 0 ? stopName(stop) : undefined;
      return (name && byStop.get(keyOf(name))) ?? NONE;
    },
    of: (order) => byOrder.get(order) ?? NONE,
  };
}
