/** Seeded random problems: a plain day, with a random choice of the features of `features.ts` added. */
import { stopsOf } from '../../../solver/format/catalogue.ts';
import type { Problem } from '../../../solver/format/problem.ts';
import { FEATURES, type Day } from './features.ts';
import { Random } from './random.ts';

/** Brute force solves a tiny problem in a fraction of a second. */
export type Size = 'tiny' | 'small';

const MOST_TINY_STOPS = 7;

/** Its `name` lists its features. It has no locks: `random-locks.ts` adds them. */
export function randomProblem(seed: number, size: Size, names = Object.keys(FEATURES)): Problem {
  const random = new Random(seed);
  const share = size === 'tiny' ? random.pick([0.06, 0.12, 0.12, 0.25]) : random.pick([0.1, 0.25, 0.5, 0.8]);
  const chosen = names.filter(() => random.chance(share));
  for (let attempt = 1; ; attempt++) {
    if (attempt % 20 === 0) chosen.splice(random.int(0, chosen.length - 1), 1);
    const day = plainDay(random, size);
    for (const name of chosen) FEATURES[name](day, random);
    if (size !== 'tiny' || isTiny(day)) return { ...day, name: chosen.join(' ') };
  }
}

/** The features that leave a problem lean, or often do. */
export const LEAN_FEATURES = `windows trips commodities decimals service release value priority needs vehicles start end
  openEnd shift loadSeconds startAt maxMetres maxSeconds maxStops fixed perHour overtime open setup siteNeeds matrix noRoad
  globe fewestVehicles`.split(/\s+/);

/** About 25 orders for each unit of `scale`. A list of up to five features is used whole, and a longer one drawn from. */
export function largeProblem(seed: number, scale: number, names = Object.keys(FEATURES)): Problem {
  const random = new Random(seed);
  const chosen = names.filter(() => names.length <= 5 || random.chance(names === LEAN_FEATURES ? 0.3 : 0.15));
  const day = plainDay(random, 'small', scale * random.int(20, 30), scale * 8);
  for (const name of chosen) FEATURES[name](day, random);
  return { ...day, name: chosen.join(' ') };
}

/** A split order counts as three parts, and each load that a vehicle may choose to make as a stop. */
function isTiny({ orders, vehicles }: Day): boolean {
  const stops = orders.reduce((total, order) => total + stopsOf(order).length * (order.splittable ? 3 : 1), 0);
  const loads = Math.max(...vehicles.map(({ maxTrips = 1, depots }) => (maxTrips - 1) * (depots?.length ?? 1)));
  return stops + loads <= MOST_TINY_STOPS;
}

function plainDay(random: Random, size: Size, manyOrders?: number, manyVehicles?: number): Day {
  const tiny = size === 'tiny';
  const orders = manyOrders ?? (tiny ? random.int(2, 5) : random.int(6, 24));
  const vehicles = manyVehicles ?? (tiny ? random.pick([1, 2, 2, 2, orders < 4 ? 3 : 2]) : random.int(2, 6));
  const customers = Array.from(
    { length: random.int(Math.ceil(orders / 2), orders + 1) },
    (_, index) => `s${index + 1}`,
  );
  return {
    version: 1,
    sites: ['depot', 'yard', ...customers].map((id) => ({
      id,
      x: random.int(-15, 15) * 1000,
      y: random.int(-15, 15) * 1000,
    })),
    vehicles: Array.from({ length: vehicles }, (_, index) => ({
      id: `v${index + 1}`,
      start: 'depot',
      shift: ['08:00', tiny ? '14:00' : '17:00'],
      speedKmh: 60,
      capacity: { kg: tiny ? random.int(5, 10) : random.int(8, 25) },
    })),
    orders: Array.from({ length: orders }, (_, index) => ({
      id: index < 26 ? String.fromCharCode(65 + index) : `O${index}`,
      quantity: { kg: random.int(1, 5) },
      delivery: { site: random.pick(customers), seconds: random.int(0, 4) * 300 },
    })),
    rules: [],
    objective: {},
  };
}
