/** The levers on a vehicle's own limits. */
import { amountOf, shiftOf } from '../format/catalogue.ts';
import type { Order, Vehicle } from '../format/problem.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { tripsOf } from '../format/trips.ts';
import { clockText, countText, distanceText, nameOf, numberText } from '../format/wording.ts';
import { byLateness, type Lever, OF_ROOM, OF_TIME, once, timed, widened } from './lever.ts';

/** Up to this share of a vehicle's room, more room is a small thing to ask. */
const MILD_SHARE = 0.25;

export function vehicleLevers(order: Order, vehicle: Vehicle): Lever[] {
  const { maxSeconds, maxMetres, maxStops, capacity = {}, partition, preload, startAt } = vehicle;
  const name = nameOf(vehicle);
  const set =
    (change: (own: Vehicle, amount: number) => Partial<Vehicle>): Lever['pull'] =>
    (easing, amount) => {
      easing.vehicle = { ...easing.vehicle, ...change(easing.vehicle, amount) };
    };
  const shift = (own: Vehicle, earlier: number, later: number): Partial<Vehicle> => ({
    shift: widened([shiftOf(own)], earlier, later)[0],
  });
  const levers: Lever[] = [];
  if (vehicle.shift)
    levers.push(
      ...byLateness(
        timed(
          'shift',
          (by) => `its shift ends ${by} later`,
          set((own, by) => shift(own, 0, by)),
        ),
        ({ stops }) => stops[stops.length - 1].end - shiftOf(vehicle)[1],
      ),
    );
  const room = startAt === undefined ? shiftOf(vehicle)[0] - (preload ? toSpan(preload)[1] : 0) : 0;
  levers.push(
    ...timed(
      'shift',
      (by) => `its shift starts ${by} earlier`,
      set((own, by) => shift(own, by, 0)),
      room,
    ),
  );
  if (startAt !== undefined) {
    const free: Lever['pull'] = (easing) => {
      const { startAt: _startAt, ...rest } = easing.vehicle;
      easing.vehicle = rest;
    };
    levers.push(once('shift', `${name} need not start at ${clockText(toSeconds(startAt))}`, free, OF_TIME));
  }
  levers.push(tripLever(vehicle));
  if (vehicle.breaks?.length) {
    const longer = (own: Vehicle, by: number): Partial<Vehicle> => ({
      breaks: own.breaks?.map((each) => ({ ...each, window: widened([each.window], 0, by)[0] })),
    });
    levers.push(...timed('break', (by) => `its driver's break may start ${by} later`, set(longer)));
  }
  if (maxSeconds !== undefined)
    levers.push(
      ...timed(
        'duration',
        (by) => `${name} may be out ${by} longer`,
        set((_, by) => ({ maxSeconds: maxSeconds + by })),
      ),
    );
  if (maxMetres !== undefined) {
    levers.push({
      code: 'metres',
      steps: [1_000_000],
      mild: MILD_SHARE * maxMetres,
      needed: ({ metres }) => Math.ceil((metres - maxMetres) / 1000) * 1000,
      pull: set((_, by) => ({ maxMetres: maxMetres + by })),
      text: (by) => `${name} may drive ${distanceText(by)} further`,
    });
  }
  if (maxStops !== undefined) {
    const pull = set((_, by) => ({ maxStops: maxStops + by }));
    levers.push({
      code: 'stops',
      steps: [1, 2],
      pull,
      text: (by) => `${name} may make ${countText(maxStops + by, 'stop')}`,
    });
  }
  for (const [commodity, limit] of Object.entries(capacity)) {
    const amount = amountOf(order.quantity, commodity);
    if (amount === 0) continue;
    levers.push({
      code: 'capacity',
      steps: [amount],
      mild: MILD_SHARE * limit,
      needed: ({ stops }) => thousandths(Math.max(...stops.map(({ onBoard }) => amountOf(onBoard, commodity))) - limit),
      pull: set((own, by) => ({ capacity: { ...own.capacity, [commodity]: thousandths(limit + by) } })),
      text: (by) => `${name} takes ${numberText(by)} ${commodity} more`,
    });
  }
  const walled = partition?.commodities.reduce(
    (sum, each) => sum + Math.ceil(amountOf(order.quantity, each) / partition.step),
    0,
  );
  if (partition && walled) {
    const used = (walls: Record<string, number> = {}): number =>
      Object.values(walls).reduce((sum, each) => sum + each, 0);
    levers.push({
      code: 'partition',
      steps: [thousandths(walled * partition.step)],
      mild: MILD_SHARE * partition.total,
      needed: ({ stops, partitions }) =>
        thousandths(Math.max(...tripsOf(stops).map((_, i) => used(partitions?.[i]))) - partition.total),
      pull: set((_, by) => ({ partition: { ...partition, total: thousandths(partition.total + by) } })),
      text: (by) => `the compartments of ${name} have ${countText(by, 'place')} more`,
    });
  }
  return levers;
}

export function tripLever(vehicle: Vehicle): Lever {
  const maxTrips = (vehicle.maxTrips ?? 1) + 1;
  const pull: Lever['pull'] = (easing) => (easing.vehicle = { ...easing.vehicle, maxTrips });
  return once('trips', `${nameOf(vehicle)} may make ${countText(maxTrips, 'trip')}`, pull, OF_ROOM);
}

const thousandths = (value: number): number => Math.round(value * 1000) / 1000;
