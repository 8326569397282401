/** Every order in which one vehicle could make a given set of stops, with its loads. */
import {
  amountOf,
  comesFromDepot,
  depotsOf,
  goodsOf,
  handlingSeconds,
  isOrderStop,
  stopSeconds,
  type Catalogue,
} from '../../../solver/format/catalogue.ts';
import type { Stop } from '../../../solver/format/plan.ts';
import { previousStops, stopsBefore } from '../../../solver/format/previous.ts';
import type { Quantity, Vehicle } from '../../../solver/format/problem.ts';
import { toSeconds } from '../../../solver/format/time.ts';
import { tripsOf } from '../../../solver/format/trips.ts';

export type Call = Pick<Stop, 'type' | 'site' | 'order' | 'part' | 'quantity'>;

/** A route without times: each stop starts at 0 and ends at its length. It has no breaks yet. */
export interface Draft {
  vehicle: Vehicle;
  stops: Stop[];
  /** What a lock keeps of `previous`, breaks included. `stops` begins with the same calls. */
  kept: Stop[];
  partitions?: Quantity[];
}

export function pastOf({ problem }: Catalogue): number {
  return Math.max(0, ...(problem.locks ?? []).map((lock) => (lock.type === 'past' ? toSeconds(lock.until) : 0)));
}

function keptOf(catalogue: Catalogue, vehicle: Vehicle): Stop[] {
  const stops = previousStops(catalogue).get(vehicle.id) ?? [];
  const isLocked = catalogue.problem.locks?.some((lock) => lock.type === 'route' && lock.vehicle === vehicle.id);
  return isLocked ? stops : stopsBefore(stops, pastOf(catalogue));
}

/** The loads that a `sequence` lock asks this vehicle to make, by trip. */
function lockedLoads(catalogue: Catalogue, vehicle: Vehicle): number[] {
  return (catalogue.problem.locks ?? [])
    .flatMap((lock) => (lock.type === 'sequence' && lock.vehicle === vehicle.id ? lock.visits : []))
    .map((reference) => catalogue.resolve(reference))
    .flatMap((named) => (named.stop === 'load' ? [named.trip] : []));
}

export function* draftsOf(catalogue: Catalogue, vehicle: Vehicle, calls: Call[]): Generator<Draft> {
  const kept = keptOf(catalogue, vehicle);
  const head = kept.filter(({ type }) => type === 'load' || isOrderStop(type));
  const loads = depotsOf(vehicle).map((site): Call => ({ type: 'load', site }));
  const asked = lockedLoads(catalogue, vehicle);
  const isSource = (call: Call) => call.type === 'pickup' || call.type === 'take';
  const isPair = (source: Call, sink: Call) =>
    isSource(source) &&
    source.order === sink.order &&
    source.part === sink.part &&
    sink.type === (source.type === 'pickup' && catalogue.order(source.order).via ? 'give' : 'delivery');

  function* extend(line: Call[], left: Call[], trips: number): Generator<Call[]> {
    if (left.length === 0 && line.length >= head.length) yield line;
    const forced = head.at(line.length);
    const mayCome = (call: Call) =>
      !forced || (forced.type === call.type && forced.site === call.site && forced.order === call.order);
    for (const call of left) {
      if (!mayCome(call) || left.some((other) => isPair(other, call))) continue;
      if (comesFromDepot(catalogue.order(call.order), call.type) && !line.some(({ type }) => type === 'load')) continue;
      yield* extend(
        [...line, call],
        left.filter((other) => other !== call),
        trips,
      );
    }
    const next = line.length === 0 ? 1 : trips + 1;
    const isCarrying = left.some((sink) => line.some((source) => isPair(source, sink)));
    if (isCarrying || next > (vehicle.maxTrips ?? 1) + (left.length === 0 && vehicle.depots ? 1 : 0)) return;
    if (line.at(-1)?.type === 'load' && line.length > head.length && !asked.length) return;
    for (const load of loads) if (mayCome(load)) yield* extend([...line, load], left, next);
  }

  for (const line of extend([], calls, 1)) {
    const stops = stopsFrom(catalogue, vehicle, line);
    const draft = { vehicle, stops, kept };
    if (!hasNeedlessLoad(catalogue, draft, asked)) yield sized(catalogue, draft);
  }
}

function stopsFrom(catalogue: Catalogue, vehicle: Vehicle, line: Call[]): Stop[] {
  const end = vehicle.end === null ? line.at(-1)!.site : (vehicle.end ?? vehicle.start);
  const calls: Call[] = [{ type: 'start', site: vehicle.start }, ...line, { type: 'end', site: end }];
  if (vehicle.preload && line[0].type === 'load') calls.unshift(...calls.splice(1, 1));
  return calls.map((call) => {
    const order = call.order === undefined ? undefined : catalogue.order(call.order);
    return {
      ...call,
      start: 0,
      end: order && isOrderStop(call.type) ? stopSeconds(order, call.type, goodsOf(order, call)) : 0,
    };
  });
}

/**
 * A first load that loads nothing, or a last one that no order asks for, could only serve as a short cut through a
 * depot. Such plans are left out, unless a lock calls for that load.
 */
function hasNeedlessLoad(catalogue: Catalogue, { vehicle, stops, kept }: Draft, asked: number[]): boolean {
  const keptCalls = kept.filter(({ type }) => type !== 'break').length;
  const trips = tripsOf(stops);
  return trips.some(({ open, work }, trip) => {
    if (open.type !== 'load' || asked.includes(trip + 1) || (keptCalls > 0 && stops.indexOf(open) <= keptCalls))
      return false;
    if (trip === 0) return !work.some((stop) => comesFromDepot(catalogue.order(stop.order), stop.type));
    if (work.length > 0) return false;
    const collected = trips[trip - 1].work
      .filter(({ type }) => type !== 'give')
      .map((stop) => catalogue.order(stop.order));
    const end = vehicle.end === undefined ? vehicle.start : vehicle.end;
    return open.site === end || !collected.some((order) => !order.delivery && order.depot === open.site);
  });
}

/** Gives each load its length, and each trip the narrowest compartments that hold its goods. */
function sized(catalogue: Catalogue, draft: Draft): Draft {
  const { vehicle, stops, kept } = draft;
  const keptCalls = kept.filter(({ type }) => type !== 'break');
  const goods = (stop: Stop) => goodsOf(catalogue.order(stop.order), stop);
  const partitions = tripsOf(stops).map(({ open, work }) => {
    const loaded = work.filter((stop) => comesFromDepot(catalogue.order(stop.order), stop.type)).map(goods);
    const old = keptCalls.at(stops.indexOf(open));
    if (open.type === 'load')
      open.end = old
        ? old.end - old.start
        : (vehicle.loadSeconds ?? 0) + handlingSeconds(vehicle.loadSecondsPer, loaded);
    const { commodities = [], step = 1 } = vehicle.partition ?? {};
    return Object.fromEntries(
      commodities.map((commodity) => {
        let load = loaded.reduce((total, quantity) => total + amountOf(quantity, commodity), 0);
        const loads = [
          load,
          ...work.map(
            (stop) => (load += amountOf(goods(stop), commodity) * (['pickup', 'take'].includes(stop.type) ? 1 : -1)),
          ),
        ];
        return [commodity, Math.max(0, Math.ceil(Math.max(...loads) / step - 1e-9)) * step];
      }),
    );
  });
  return vehicle.partition ? { ...draft, partitions } : draft;
}
