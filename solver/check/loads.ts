/** What is on board on each trip: capacity, movable walls, and first and last drops. */
import { amountOf, comesFromDepot, goodsOf, isVisit } from '../format/catalogue.ts';
import type { Stop } from '../format/plan.ts';
import type { Quantity, Vehicle } from '../format/problem.ts';
import type { Trip } from '../format/trips.ts';
import { nameOf, numberText } from '../format/wording.ts';
import type { Inquiry, Run } from './inquiry.ts';

/** Amounts have three decimals, so anything smaller than this is binary noise. */
export const NOISE = 1e-6;

export function checkLoads(inquiry: Inquiry, run: Run): void {
  const { vehicle } = run;
  run.trips.forEach((trip, index) => {
    const who = run.tripCount > 1 ? `${nameOf(vehicle)}, trip ${index + 1},` : nameOf(vehicle);
    const peaks = peaksOf(inquiry, run, trip);
    for (const [commodity, capacity] of Object.entries(vehicle.capacity ?? {})) {
      const over = (peaks.get(commodity) ?? 0) - capacity;
      if (over > NOISE) inquiry.fault('capacity', `${who} is full: ${numberText(over)} ${commodity} over`, vehicle.id);
    }
    const flaw = vehicle.partition && flawOfWalls(vehicle.partition, run.partitions.at(index), peaks);
    if (flaw) inquiry.fault('partition', `${who} ${flaw}`, vehicle.id);
    checkPositions(inquiry, run, trip);
  });
}

function peaksOf(inquiry: Inquiry, { vehicle }: Run, trip: Trip): Map<string, number> {
  const onBoard = new Map<string, number>();
  const peaks = new Map<string, number>();
  const move = (stop: Stop, sign: number): void => {
    for (const [commodity, amount] of Object.entries(goodsOf(inquiry.catalogue.order(stop.order), stop))) {
      const now = (onBoard.get(commodity) ?? 0) + sign * amount;
      onBoard.set(commodity, now);
      peaks.set(commodity, Math.max(now, peaks.get(commodity) ?? 0));
    }
  };
  for (const stop of trip.work) {
    if (!comesFromDepot(inquiry.catalogue.order(stop.order), stop.type)) continue;
    move(stop, 1);
    if (trip.open.type === 'load') continue;
    inquiry.fault(
      'format',
      `${nameOf(vehicle)} carries ${inquiry.orderName(stop.order)} without loading it`,
      vehicle.id,
      stop.order,
    );
  }
  for (const stop of trip.work) move(stop, stop.type === 'pickup' || stop.type === 'take' ? 1 : -1);
  return peaks;
}

type Partition = NonNullable<Vehicle['partition']>;

/** How much more room than `total` these loads need between walls; zero or less if they fit. */
export function roomLacking({ commodities, total, step }: Partition, loads: ReadonlyMap<string, number>): number {
  return (
    commodities.reduce((room, commodity) => room + Math.ceil(((loads.get(commodity) ?? 0) - NOISE) / step) * step, 0) -
    total
  );
}

function flawOfWalls(
  partition: Partition,
  walls: Quantity | undefined,
  peaks: Map<string, number>,
): string | undefined {
  const { commodities, total, step } = partition;
  const lacks = roomLacking(partition, peaks);
  if (lacks > NOISE)
    return `is full: its compartments need ${numberText(total + lacks)} places, and it has ${numberText(total)}`;
  let used = 0;
  for (const commodity of commodities) {
    const [room, peak] = [amountOf(walls, commodity), peaks.get(commodity) ?? 0];
    used += room;
    if (room < peak - NOISE) return `carries ${numberText(peak)} ${commodity} in a compartment for ${numberText(room)}`;
    if (Math.abs(room / step - Math.round(room / step)) < NOISE) continue;
    return `has a compartment for ${numberText(room)} ${commodity}, but its walls move in steps of ${numberText(step)}`;
  }
  return used > total + NOISE
    ? `has compartments for ${numberText(used)} places, and room for ${numberText(total)}`
    : undefined;
}

function checkPositions(inquiry: Inquiry, { vehicle }: Run, trip: Trip): void {
  const visits = trip.work.flatMap((stop) =>
    isVisit(stop.type) ? [{ stop, position: inquiry.catalogue.order(stop.order)[stop.type]?.position }] : [],
  );
  visits.slice(1).forEach((visit, index) => {
    const before = visits[index];
    if (visit.position === before.position) return;
    const misplaced = visit.position === 'first' ? visit : before.position === 'last' ? before : undefined;
    if (!misplaced) return;
    const message = `${nameOf(vehicle)} must make ${inquiry.stopName(misplaced.stop)} ${misplaced.position} on its trip`;
    inquiry.fault('position', message, vehicle.id, misplaced.stop.order);
  });
}
