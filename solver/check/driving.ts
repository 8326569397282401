/** Whether there is time to get from each stop to the next, and the vehicle's limits on its whole route. */
import { isOrderStop, isVisit, isWorking, shiftOf } from '../format/catalogue.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { clockText, countText, distanceText, durationText, nameOf, spanText } from '../format/wording.ts';
import type { Inquiry, Run } from './inquiry.ts';

export interface Driven {
  metres: number;
  /** Driving, set-up and working stops, without a preload. */
  workSeconds: number;
}

export function checkDriving(inquiry: Inquiry, run: Run): Driven {
  const { catalogue } = inquiry;
  const { vehicle, stops } = run;
  const name = nameOf(vehicle);
  const driven = { metres: 0, workSeconds: 0 };
  let from = stops[0];
  let breakSeconds = 0;
  for (let place = 1; place < stops.length; place++) {
    const [before, stop] = [stops[place - 1], stops[place]];
    const order = isOrderStop(stop.type) ? stop.order : undefined;
    const overlaps = stop.start < before.end;
    if (overlaps) {
      const times = `at ${clockText(stop.start)}, but ${inquiry.stopName(before)} lasts until ${clockText(before.end)}`;
      inquiry.fault('travel', `${name} has ${inquiry.stopName(stop)} ${times}`, vehicle.id, order);
    }
    if (stop.type === 'break') {
      breakSeconds += stop.end - stop.start;
      continue;
    }
    const [here, there] = [catalogue.site(from.site), catalogue.site(stop.site)];
    const leg = catalogue.leg(vehicle, here, there);
    if (!leg && !stop.recorded)
      inquiry.fault('unreachable', `${name} has no road from ${nameOf(here)} to ${nameOf(there)}`, vehicle.id, order);
    const approach = (leg?.seconds ?? 0) + (here !== there && isWorking(stop.type) ? (there.setupSeconds ?? 0) : 0);
    const ready = from.end + approach + breakSeconds;
    if (stop.start < ready && !overlaps && !stop.recorded) {
      const message = `${name} is due at ${nameOf(there)} at ${clockText(stop.start)}, and cannot be ready before ${clockText(ready)}`;
      inquiry.fault('travel', message, vehicle.id, order);
    }
    driven.metres += leg?.metres ?? 0;
    driven.workSeconds += approach + stop.end - stop.start;
    from = stop;
    breakSeconds = 0;
  }
  return driven;
}

export function checkLimits(inquiry: Inquiry, run: Run, metres: number): void {
  const { id, maxTrips = 1, maxMetres = Infinity, maxSeconds = Infinity, maxStops = Infinity } = run.vehicle;
  const name = nameOf(run.vehicle);
  const seconds = run.end.start - run.start.start;
  const visits = run.calls.filter((stop) => isVisit(stop.type)).length;
  if (run.tripCount > maxTrips)
    inquiry.fault('trips', `${name} makes ${run.tripCount} trips, and may make ${maxTrips}`, id);
  if (metres > maxMetres)
    inquiry.fault('metres', `${name} drives ${distanceText(metres - maxMetres)} over its limit`, id);
  if (seconds > maxSeconds)
    inquiry.fault('duration', `${name} is out ${durationText(seconds - maxSeconds)} over its limit`, id);
  if (visits > maxStops)
    inquiry.fault('stops', `${name} makes ${countText(visits, 'stop')}, and may make ${maxStops}`, id);
}

export function checkShift(inquiry: Inquiry, { vehicle, start, end, trips, stops }: Run): void {
  const name = nameOf(vehicle);
  const [from, to] = shiftOf(vehicle);
  if (vehicle.startAt !== undefined && start.start !== toSeconds(vehicle.startAt)) {
    inquiry.fault(
      'shift',
      `${name} starts at ${clockText(start.start)}, not at ${clockText(toSeconds(vehicle.startAt))}`,
      vehicle.id,
    );
  } else if (start.start < from) {
    inquiry.fault('shift', `${name} starts ${durationText(from - start.start)} before its shift`, vehicle.id);
  }
  if (end.start > to)
    inquiry.fault('shift', `${name} finishes ${durationText(end.start - to)} after its shift`, vehicle.id);

  const load = trips[0].open;
  if (!vehicle.preload || load.type !== 'load') return;
  const span = toSpan(vehicle.preload);
  if (load === stops[0] && load.start >= span[0] && load.end <= span[1]) return;
  inquiry.fault('window', `${name} must be loaded before it starts, within ${spanText(span)}`, vehicle.id);
}
