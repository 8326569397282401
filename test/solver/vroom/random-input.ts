/** Seeded VROOM files, small enough for brute force. */
import type { VroomInput } from '../../../solver/index.ts';
import { Random } from '../oracle/random.ts';

/** Without `roughly`, it leaves out what the search can only come near: see docs/vroom.md. */
export function randomInput(seed: number, roughly = false): VroomInput {
  const random = new Random(seed);
  const maybe = (chance, make) => (random.chance(chance) ? make() : {});
  const size = random.int(3, 6);
  const origin = random.pick([0, 0, 1_800_000_000, 4_000_000_000]);
  const dimensions = random.int(0, 2);
  const timed = random.chance(0.6);
  const priced = random.chance(0.15);
  const square = (most) =>
    Array.from({ length: size }, (_, from) =>
      Array.from({ length: size }, (_, to) => (from === to ? 0 : 20 * random.int(most / 2, most))),
    );
  const amounts = (least, most) => Array.from({ length: dimensions }, () => random.int(least, most));
  const span = (first, last, longest) => {
    const start = origin + 100 * random.int(first, last);
    return [start, start + 100 * random.int(1, longest)];
  };
  const task = (id) => ({
    id,
    location_index: random.int(0, size - 1),
    service: 50 * random.int(1, 4),
    ...maybe(roughly || !timed ? 0.4 : 0, () => ({ setup: 100 * random.int(1, 3) })),
    ...maybe(timed ? 0.6 : 0, () => ({ time_windows: [span(0, 15, 10), span(26, 40, 10)].slice(0, random.int(1, 2)) })),
  });
  const terms = () => ({
    ...maybe(0.2, () => ({ skills: [random.int(1, 2)] })),
    ...maybe(0.3, () => ({ priority: random.int(0, 2) })),
  });
  const tariffs = [
    () => ({}),
    () => ({ costs: { fixed: random.int(0, 900), per_hour: 3600 * random.int(1, 3) } }),
    () => ({ costs: { per_hour: 0, per_km: 100 }, max_distance: 2000 * random.int(3, 12) }),
    () => ({ costs: { per_km: 500 } }),
    () => ({ max_travel_time: 100 * random.int(5, 25) }),
    ...(roughly ? [() => ({ max_distance: 2000 * random.int(3, 12) })] : []),
  ];
  const vehicle = (id) => ({
    id,
    profile: random.pick(['car', 'bike']),
    ...random.pick([
      { start_index: 0, end_index: 0 },
      { start_index: 1, end_index: 2 },
      { start_index: 0 },
      { end_index: 1 },
    ]),
    capacity: amounts(3, 7),
    skills: random.some([1, 2], random.int(0, 2)),
    ...(priced ? {} : random.pick(tariffs)()),
    ...maybe(0.6, () => ({ time_window: [origin, origin + 100 * random.int(30, 60)] })),
    ...maybe(0.3, () => ({ speed_factor: random.pick(roughly ? [0.7, 1.3] : [0.5, 2]) })),
    ...maybe(0.3, () => ({ max_tasks: random.int(0, 4) })),
    ...maybe(0.4, () => ({
      breaks: [
        { id: 1, service: 100 * random.int(1, 4), ...maybe(0.8, () => ({ time_windows: [span(1, 8, 5)] })) },
        { id: 2, service: 300, time_windows: [span(18, 25, 20)] },
      ].slice(0, random.int(1, 2)),
    })),
  });
  const matrices = () => ({ durations: square(30), distances: square(200), ...(priced && { costs: square(50) }) });
  const shipments = random.int(0, 1);
  return {
    vehicles: [1, 2].slice(0, random.int(1, 2)).map(vehicle),
    jobs: Array.from({ length: random.int(1, 4 - shipments) }, (_, place) => ({
      ...task(place + 1),
      ...terms(),
      ...maybe(0.7, () => ({ delivery: amounts(0, 4) })),
      ...maybe(0.4, () => ({ pickup: amounts(0, 4) })),
    })),
    shipments: Array.from({ length: shipments }, () => ({
      pickup: task(1),
      delivery: task(2),
      amount: amounts(0, 4),
      ...terms(),
    })),
    matrices: { car: matrices(), bike: matrices() },
  };
}
