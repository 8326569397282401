/** The timeline seen from the sites: who stands at which dock, and who meets whom. */
import type { Span } from '../../../main/api.ts';
import type { Site } from '../../../solver/format/problem.ts';
import { count } from '../../ui/format.ts';
import { siteName } from '../day-index.ts';
import { groupBy, runsOf } from '../groups.ts';
import { describeExchange, isHandOver } from '../hand-overs.ts';
import type { RouteView, StopView } from '../route-view.ts';

/** One vehicle's back-to-back stops. */
export interface Booking {
  span: Span;
  stops: StopView[];
  text: string;
}

export interface BookingLane {
  label: string;
  /** In order of time. */
  bookings: Booking[];
}

export interface SiteLanes {
  site: Site;
  title: string;
  lanes: BookingLane[];
}

/** A lane for each dock in use. */
export function dockLanes(routes: RouteView[]): SiteLanes[] {
  const docked = stopsBySite(routes, ({ stop }) => stop.dock !== undefined);
  return docked.map(([site, stops]) => ({
    site,
    title: `${siteName(site)}, ${count(site.docks ?? 0, 'dock')}`,
    lanes: [...groupBy(stops, ({ stop }) => stop.dock)]
      .sort(([a], [b]) => a - b)
      .map(([dock, atDock]) => ({
        label: `Dock ${dock}`,
        bookings: bookingsOf(atDock, ([first]) => first.vehicle.label),
      })),
  }));
}

/** A lane for each vehicle that hands goods over at a site, or takes them. */
export function meetingLanes(routes: RouteView[], stopsOf: Map<string, StopView[]>): SiteLanes[] {
  return stopsBySite(routes, isHandOver).map(([site, stops]) => ({
    site,
    title: siteName(site),
    lanes: [...groupBy(stops, (view) => view.vehicle)].map(([vehicle, own]) => ({
      label: vehicle.label,
      bookings: bookingsOf(own, (run) => describeExchange(run, stopsOf)),
    })),
  }));
}

/** Sites are sorted by name, so that they keep their places while a search moves the routes about. */
function stopsBySite(routes: RouteView[], isWanted: (view: StopView) => boolean): [Site, StopView[]][] {
  const stops = routes.flatMap((route) => route.stops.filter(isWanted));
  return [...groupBy(stops, (view) => view.site)].sort(([a], [b]) => siteName(a).localeCompare(siteName(b)));
}

function bookingsOf(stops: StopView[], describe: (stops: StopView[]) => string): Booking[] {
  const runs = runsOf(
    stops.toSorted((a, b) => a.stop.start - b.stop.start),
    (before, view) => before.vehicle === view.vehicle && before.stop.end === view.stop.start,
  );
  return runs.map((run) => ({
    span: [run[0].stop.start, run[run.length - 1].stop.end],
    stops: run,
    text: describe(run),
  }));
}
