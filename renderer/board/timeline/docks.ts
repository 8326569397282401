/** The day seen from the yard: who stands at which dock, and who waits for one. */
import type { Site } from '../../../solver/format/problem.ts';
import { type DayIndex, siteName } from '../day-index.ts';
import { groupBy, runsOf } from '../groups.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Lane, type Mark, markOf } from './lanes.ts';

/** One vehicle's back-to-back stops at a dock, or its wait for one. */
export interface Booking extends Mark {
  /** Where a broken rule puts two on one dock at once, each gets half the lane. */
  half?: 'upper' | 'lower';
}

export interface DockLane extends Lane<Booking> {
  site: Site;
  /** Absent on a lane of waiting vehicles. */
  dock?: number;
  isFirst: boolean;
}

/** Of a site with more docks than this, the rest are shown only as far as they are used. */
const MOST_EMPTY_DOCKS = 24;

/** The sites with docks that the day's work could use: depots first, and by name, so they keep their places in a run. */
export function dockSites({ sites, vehicles, orders }: DayIndex): Site[] {
  const depots = new Set([...vehicles.values()].flatMap(({ start, depots = [] }) => [start, ...depots]));
  const visited = new Set(
    [...orders.values()].flatMap(({ pickup, delivery, via }) => [pickup?.site, delivery?.site, via?.site]),
  );
  const rank = ({ id }: Site): number => Number(!depots.has(id));
  return [...sites.values()]
    .filter(({ id, docks }) => docks && (depots.has(id) || visited.has(id)))
    .sort((a, b) => rank(a) - rank(b) || siteName(a).localeCompare(siteName(b), undefined, { numeric: true }));
}

/** A lane for each dock, and under a site's docks as many lanes as its queue needs. */
export function dockLanes(sites: Site[], routes: RouteView[]): DockLane[] {
  const docked = routes.flatMap(({ stops }) => stops.filter(({ stop }) => stop.dock !== undefined));
  const bySite = groupBy(docked, ({ site }) => site?.id);
  return sites.flatMap((site) => {
    const stops = bySite.get(site.id) ?? [];
    const byDock = groupBy(stops, ({ stop }) => stop.dock);
    const used = Math.max(0, ...byDock.keys());
    const length = Math.max(Math.min(site.docks ?? 0, Math.max(MOST_EMPTY_DOCKS, used + 1)), used);
    const lane = (name: string, marks: Booking[], dock?: number): DockLane => ({
      key: `${name} ${site.id}`,
      label: `${siteName(site)}, ${dock ? `Dock ${dock}` : 'waiting for a dock'}`,
      marks,
      site,
      dock,
      isFirst: dock === 1,
    });
    return [
      ...Array.from({ length }, (_, at) => lane(`dock ${at}`, bookingsOf(byDock.get(at + 1) ?? []), at + 1)),
      ...queuesOf(stops).map((marks, at) => lane(`queue ${at}`, marks)),
    ];
  });
}

/** `stops` come route by route, each in its order. */
function bookingsOf(stops: StopView[]): Booking[] {
  const runs = runsOf(stops, (before, view) => before.vehicle === view.vehicle && before.stop.end === view.stop.start);
  const bookings: Booking[] = runs.map(markOf).sort((a, b) => a.span[0] - b.span[0]);
  let longest: Booking | undefined;
  for (const booking of bookings) {
    if (longest && booking.span[0] < longest.span[1]) {
      longest.half ??= 'upper';
      booking.half = longest.half === 'upper' ? 'lower' : 'upper';
    }
    if (!longest || booking.span[1] > longest.span[1]) longest = booking;
  }
  return bookings;
}

function queuesOf(stops: StopView[]): Booking[][] {
  const waits = stops.flatMap((view): Booking[] => {
    const { start, dockWaitSeconds } = view.stop;
    return dockWaitSeconds ? [{ key: view.key, span: [start - dockWaitSeconds, start], stops: [view] }] : [];
  });
  const queues: Booking[][] = [];
  for (const wait of waits.sort((a, b) => a.span[0] - b.span[0])) {
    const free = queues.find((queue) => queue[queue.length - 1].span[1] <= wait.span[0]);
    if (free) free.push(wait);
    else queues.push([wait]);
  }
  return queues;
}
