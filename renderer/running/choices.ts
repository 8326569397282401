/** The vehicles, stops and times that an event's form offers. */
import type { Span } from '../../main/api.ts';
import type { RouteView, StopView } from '../board/route-view.ts';
import { clock, orderLabel } from '../ui/format.ts';

const HALF_HOUR = 1800;

export interface Choice<Value> {
  value: Value;
  label: string;
}

export function vehicleChoices(routes: RouteView[], broken: string[]): Choice<string>[] {
  return routes
    .filter(({ vehicle }) => !broken.includes(vehicle.id))
    .map(({ vehicle: { id, label, driver } }) => ({ value: id, label: driver ? `${label}, ${driver}` : label }));
}

export function stopChoices(route: RouteView | undefined, isOffered: (stop: StopView) => boolean): Choice<number>[] {
  return (route?.stops ?? []).flatMap((view, value) => {
    const { number, label, stop } = view;
    const name = number === undefined ? label : `${number}. ${orderLabel(label, stop.order ?? '')}`;
    return isOffered(view) ? { value, label: `${clock(stop.start)}  ${name}` } : [];
  });
}

export const canBeDone = ({ stop }: StopView): boolean =>
  !stop.recorded && stop.type !== 'end' && stop.type !== 'break';

export const canFail = ({ stop, number }: StopView): boolean =>
  number !== undefined && stop.failed === undefined && stop.stranded === undefined;

/** Whether another visit is made at the same site, just before or after this one. */
export function sharesCall(route: RouteView | undefined, place: number | undefined): boolean {
  if (!route || place === undefined) return false;
  const site = route.stops.at(place)?.stop.site;
  return route.stops.some((other, at) => Math.abs(at - place) === 1 && canFail(other) && other.stop.site === site);
}

export const hasLeft = ({ stops }: RouteView): boolean =>
  stops.some(({ stop }) => stop.type === 'start' && stop.recorded);

/** How many of its stops a vehicle may really have made: a hand-over that is recorded stays so. */
export function madeChoices(route: RouteView | undefined): Choice<number>[] {
  const made = stopChoices(route, ({ stop }) => stop.recorded === true);
  const firm =
    route?.stops.findLastIndex(
      ({ stop }) => stop.recorded && (stop.type === 'give' || stop.type === 'take' || stop.stranded !== undefined),
    ) ?? -1;
  const all = [
    { value: 0, label: 'None: it has not left' },
    ...made.map(({ value, label }) => ({ value: value + 1, label })),
  ];
  return all.filter(({ value }) => value > firm).reverse();
}

/** When to try a failed stop again: from a half hour that is 15 minutes off or more, for one to six hours of the shift. */
export function retrySpan(now: number, shiftEnd = Infinity): Span {
  const from = HALF_HOUR * Math.ceil(now / HALF_HOUR + 0.5);
  return [from, Math.max(from + 2 * HALF_HOUR, Math.min(shiftEnd, from + 12 * HALF_HOUR))];
}

/** The wanted value if it is on offer, else the first. */
export function offered<Value>(choices: Choice<Value>[], wanted?: Value): Value | undefined {
  return (choices.find(({ value }) => value === wanted) ?? choices.at(0))?.value;
}
