/** Gives docks to the stops of re-timed routes. Other stops keep theirs, unless only a change of dock makes room. */
import { isPast } from '../format/actuals/marks.ts';
import { isWorking } from '../format/catalogue.ts';
import type { Route, Stop } from '../format/plan.ts';
import { type Booking, numberDocks } from '../rules/dock-numbers.ts';
import { push, type Sheet } from './sheet.ts';

interface Entry {
  route: number;
  stop: Stop;
  /** The dock that a lock gives it, and the one that it had. */
  locked?: number;
  liked?: number;
  isRetimed: boolean;
}

/** The routes of `now`, with copies of those in which a dock has changed. */
export function shareDocks(before: Sheet, now: Sheet, retimed: ReadonlySet<string>): Route[] {
  const { catalogue } = now;
  const routes = [...now.routes.values()];
  const named = new Map<Stop | undefined, number | undefined>();
  for (const lock of now.problem.locks ?? []) {
    if (lock.type === 'time' && lock.dock !== undefined)
      named.set(now.find(catalogue.resolve(lock.visit))?.stop, lock.dock);
  }
  const bySite = new Map<string | undefined, Entry[]>();
  routes.forEach(({ vehicle, stops }, route) => {
    const isRetimed = retimed.has(vehicle);
    for (const stop of stops) {
      if (!isWorking(stop.type) || stop.end === stop.start || !catalogue.site(stop.site).docks) continue;
      const isFixed = isPast(stop, now.until) || (!isRetimed && now.sealed.has(vehicle));
      const liked = isRetimed ? formerDock(before.stopsOn(vehicle), stop) : stop.dock;
      push(bySite, stop.site, { route, stop, locked: isFixed ? stop.dock : named.get(stop), liked, isRetimed });
    }
  });

  const docks = new Map<Stop, number>();
  for (const [site, entries] of bySite) {
    if (!entries.some(({ isRetimed }) => isRetimed)) continue;
    const count = catalogue.site(site).docks ?? 0;
    const [strict, loose] = [true, false].map((othersStay) =>
      entries.map(({ route, stop, locked, liked, isRetimed }): Booking => {
        const dock = locked ?? (othersStay && !isRetimed ? liked : undefined) ?? 0;
        return { route, from: stop.start, to: stop.end, dock, liked };
      }),
    );
    const isShared = (bookings: Booking[]): boolean => numberDocks(bookings, count) && !hasClash(bookings, entries);
    const chosen = !isShared(strict) && isShared(loose) ? loose : strict;
    entries.forEach(({ stop }, i) => chosen[i].dock !== stop.dock && docks.set(stop, chosen[i].dock));
  }
  return routes.map((route) =>
    route.stops.some((stop) => docks.has(stop))
      ? { ...route, stops: route.stops.map((stop) => (docks.has(stop) ? { ...stop, dock: docks.get(stop) } : stop)) }
      : route,
  );
}

/** The dock of the vehicle's stop at this site that was nearest in time. */
function formerDock(stops: readonly Stop[], { site, start }: Stop): number | undefined {
  const there = stops.filter((stop) => stop.site === site && stop.dock !== undefined);
  return there.sort((a, b) => Math.abs(a.start - start) - Math.abs(b.start - start)).at(0)?.dock;
}

/** Numbering takes the docks that it is given on trust. */
function hasClash(bookings: readonly Booking[], entries: readonly Entry[]): boolean {
  return bookings.some(
    (own, i) =>
      entries[i].isRetimed &&
      bookings.some((other) => other !== own && other.dock === own.dock && other.from < own.to && own.from < other.to),
  );
}
