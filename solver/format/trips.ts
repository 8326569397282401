import { isOrderStop } from './catalogue.ts';
import type { Stop } from './plan.ts';

export interface Trip {
  /** Its `load`, or the route's `start` if it has none. */
  open: Stop;
  /** Pickups, deliveries, gives and takes. */
  work: Stop[];
  /** The next `load`, or the route's `end`. */
  close: Stop;
}

/** Cuts a route at its loads. A last load with nothing after it gives a trip without work. */
export function tripsOf(stops: readonly Stop[]): Trip[] {
  const close = stops[stops.length - 1];
  const trips: Trip[] = stops.length ? [{ open: stops[0], work: [], close }] : [];
  for (const stop of stops.slice(1)) {
    const trip = trips[trips.length - 1];
    if (isOrderStop(stop.type)) trip.work.push(stop);
    else if (stop.type !== 'load') continue;
    else if (trip.open.type !== 'load' && trip.work.length === 0) trip.open = stop;
    else {
      trip.close = stop;
      trips.push({ open: stop, work: [], close });
    }
  }
  return trips;
}
