/** The problem's matrices: a pair for each way of driving and paying. */
import { InputError } from '../format/input-error.ts';
import { LIMITS } from '../format/limits.ts';
import { sharedTable } from '../format/shared-table.ts';
import type { Spot } from './locations.ts';
import type { Tariff } from './tariff.ts';

/** Of all pairs together: two pairs at the most sites, which is 2.3 GB. */
const MOST_LEGS = 2 * LIMITS.sites ** 2;

export interface Tables {
  seconds: Int32Array;
  metres: Int32Array;
}

/** By the tariffs' names. */
export function toTravel(tariffs: Tariff[], spots: Spot[]): Map<string, Tables> {
  const distinct = new Map(tariffs.map((tariff) => [tariff.name, tariff]));
  const most = Math.min(LIMITS.profiles, Math.floor(MOST_LEGS / spots.length ** 2));
  if (distinct.size > most) {
    throw new InputError(
      `vehicles: There are ${distinct.size} combinations of profile, speed_factor and kind of cost, ` +
        `and the limit for a problem of this size is ${most}. Make more of the vehicles alike.`,
    );
  }
  return new Map([...distinct].map(([name, tariff]) => [name, toTables(tariff, spots)]));
}

function toTables({ roads, slowness, measure }: Tariff, spots: Spot[]): Tables {
  const seconds = sharedTable(spots.length);
  const metres = sharedTable(spots.length);
  let cell = 0;
  for (const { location: from } of spots) {
    for (const { location: to, setup } of spots) {
      if (to && to !== from) {
        const duration = from ? roads.durations(from, to) : 0;
        // Rounded up, so that a plan that is on time here is on time by VROOM's hundredths.
        const time = Math.ceil((duration * slowness) / 100) + setup;
        const length = from ? measure(from, to) : 0;
        const isRoad = Math.max(duration, time, length) <= LIMITS.seconds;
        seconds[cell] = isRoad ? time : -1;
        metres[cell] = isRoad ? length : -1;
      }
      cell++;
    }
  }
  return { seconds, metres };
}
