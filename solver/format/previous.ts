/** What is left of `previous` in today's problem, and how much of it the locks freeze. */
import { isPast } from './actuals/marks.ts';
import { isOrderStop, type Catalogue } from './catalogue.ts';
import type { Stop } from './plan.ts';
import type { Problem } from './problem.ts';
import { toSeconds } from './time.ts';

/** Each vehicle's earlier stops, less those of orders that are gone. */
export function previousStops(catalogue: Catalogue): Map<string, Stop[]> {
  const routes = new Map<string, Stop[]>();
  for (const route of catalogue.problem.previous?.routes ?? []) {
    const vehicle = catalogue.vehicles.get(route.vehicle);
    const stops = route.stops.filter((stop) => !isOrderStop(stop.type) || catalogue.orders.has(stop.order ?? ''));
    if (!vehicle) continue;
    // An open route ends wherever its last stop now is.
    const site = stops.findLast((stop) => stop.type !== 'end' && stop.type !== 'break')?.site;
    const isOpenEnd = (stop: Stop): boolean => stop.type === 'end' && vehicle.end === null;
    routes.set(
      vehicle.id,
      stops.map((stop) => (isOpenEnd(stop) ? { ...stop, site } : stop)),
    );
  }
  return routes;
}

/** Nothing new starts before this time. */
export function pastUntil({ locks = [] }: Pick<Problem, 'locks'>): number {
  return locks.reduce((until, lock) => (lock.type === 'past' ? Math.max(until, toSeconds(lock.until)) : until), 0);
}

/** The stops that a `past` lock keeps as they were. */
export function stopsBefore(stops: readonly Stop[], until: number): Stop[] {
  return stops.filter((stop) => isPast(stop, until));
}
