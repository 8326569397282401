import { count } from '../ui/format.ts';
import { groupBy } from './groups.ts';
import type { StopView } from './route-view.ts';

export function isHandOver({ stop }: StopView): boolean {
  return stop.type === 'give' || stop.type === 'take';
}

/** What one vehicle's hand-over stops come to: "8 orders to Van 3, 1 order from Van 3". */
export function describeExchange(stops: StopView[], stopsOf: Map<string, StopView[]>): string {
  const exchanges = groupBy(stops, (view) => {
    const partner = stopsOf.get(view.stop.order ?? '')?.find((other) => other !== view && isHandOver(other));
    return `${view.stop.type === 'give' ? 'to' : 'from'} ${partner?.vehicle.label ?? 'no vehicle'}`;
  });
  return [...exchanges].map(([whom, orders]) => `${count(orders.length, 'order')} ${whom}`).join(', ');
}
