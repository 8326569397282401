/** That every working stop at a site with docks has one to itself. */
import { isOrderStop, isWorking } from '../format/catalogue.ts';
import type { Stop } from '../format/plan.ts';
import type { Vehicle } from '../format/problem.ts';
import { clockText, nameOf } from '../format/wording.ts';
import type { Inquiry } from './inquiry.ts';

interface Booking {
  stop: Stop;
  vehicle: Vehicle;
}

export function checkDocks(inquiry: Inquiry): void {
  const fault = (message: string, { stop, vehicle }: Booking): void =>
    inquiry.fault('dock', message, vehicle.id, isOrderStop(stop.type) ? stop.order : undefined);
  const timetables = new Map<string, Booking[]>();
  for (const { vehicle, calls } of inquiry.runs.values()) {
    let before: Stop | undefined;
    for (const stop of calls) {
      const site = inquiry.catalogue.site(stop.site);
      if (!site.docks || !isWorking(stop.type) || stop.end === stop.start) continue;
      const booking = { stop, vehicle };
      const { dock = 0 } = stop;
      if (!Number.isInteger(dock) || dock < 1 || dock > site.docks) {
        if (!stop.recorded)
          fault(`${nameOf(vehicle)} has no dock at ${nameOf(site)} at ${clockText(stop.start)}`, booking);
        continue;
      }
      if (before && !stop.recorded && before.site === stop.site && before.end === stop.start && before.dock !== dock) {
        fault(`${nameOf(vehicle)} changes dock at ${nameOf(site)} between two stops, with no time to move`, booking);
      }
      before = stop;
      const key = `${dock} ${site.id}`;
      const bookings = timetables.get(key) ?? [];
      bookings.push(booking);
      timetables.set(key, bookings);
    }
  }

  for (const bookings of timetables.values()) {
    let [holder] = bookings.sort((a, b) => a.stop.start - b.stop.start);
    for (const booking of bookings.slice(1)) {
      const { stop, vehicle } = booking;
      if (stop.start < holder.stop.end && !(stop.recorded && holder.stop.recorded)) {
        const dock = `dock ${stop.dock} at ${inquiry.siteName(stop.site)} at ${clockText(stop.start)}`;
        fault(
          `${nameOf(vehicle)} needs ${dock}, but ${nameOf(holder.vehicle)} has it until ${clockText(holder.stop.end)}`,
          booking,
        );
      }
      if (stop.end > holder.stop.end) holder = booking;
    }
  }
}
