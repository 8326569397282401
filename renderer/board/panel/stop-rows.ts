/** The lines of a route's list of stops. */
import { duration, goods } from '../../ui/format.ts';
import { siteName } from '../day-index.ts';
import { runsOf } from '../groups.ts';
import { describeExchange, isHandOver } from '../hand-overs.ts';
import { slackText } from '../rides.ts';
import type { RouteView, StopView } from '../route-view.ts';

export interface StopRow {
  view: StopView;
  label: string;
  detail?: string;
}

/** All that changes hands at a meeting is one line, which opens into its orders while one of them is selected. */
export function stopRows(route: RouteView, stopsOf: Map<string, StopView[]>, selected?: StopView): StopRow[] {
  const meet = (a: StopView, b: StopView): boolean => isHandOver(a) && isHandOver(b) && a.site === b.site;
  return runsOf(route.stops, meet).flatMap((stops): StopRow[] => {
    const [view] = stops;
    if (!isHandOver(view)) return [rowOf(view)];
    if (selected && stops.includes(selected)) return stops.map(rowOf);
    return [{ view, label: `Hand-over at ${siteName(view.site)}`, detail: describeExchange(stops, stopsOf) }];
  });
}

function rowOf(view: StopView): StopRow {
  const { stop, label } = view;
  if (stop.type === 'break') return { view, label: `${label}, ${duration(stop.end - stop.start)}` };
  const details = [
    stop.failed === undefined ? stop.recorded && view.order && 'Done' : `Failed: ${stop.failed}`,
    stop.dock && `Dock ${stop.dock}`,
    stop.type === 'load' && goods(stop.onBoard),
    stop.rideSlackSeconds !== undefined && `Ride: ${slackText(stop.rideSlackSeconds)}`,
    stop.part && `Part ${stop.part}: ${goods(stop.quantity)}`,
  ];
  return {
    view,
    label: stop.type === 'pickup' ? `Collect: ${label}` : label,
    detail: details.filter(Boolean).join(' · ') || undefined,
  };
}
