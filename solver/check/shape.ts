/** Whether a route is well formed. Nothing else can be judged of one that is not, so this trusts none of its input. */
import {
  comesFromDepot,
  depotsOf,
  goodsOf,
  handlingSeconds,
  isOrderStop,
  isWorking,
  siteIdOf,
  stopSeconds,
} from '../format/catalogue.ts';
import type { Stop } from '../format/plan.ts';
import type { Quantity, Vehicle } from '../format/problem.ts';
import { isRecord, quote } from '../format/refuse.ts';
import { tripsOf, type Trip } from '../format/trips.ts';
import { nameOf } from '../format/wording.ts';
import type { Inquiry, Run } from './inquiry.ts';

/** Whether a lock keeps this stop of that vehicle as it was in `previous`. */
export type IsFrozen = (vehicle: Vehicle, stop: Stop) => boolean;

const isQuantity = (value: unknown): value is Quantity =>
  isRecord(value) && Object.values(value).every(Number.isFinite);

/** The route made ready for the other checks, or nothing after a `format` fault. */
export function readRun(inquiry: Inquiry, route: unknown, isFrozen: IsFrozen): Run | undefined {
  const { catalogue } = inquiry;
  const id = isRecord(route) ? route.vehicle : undefined;
  const vehicle = typeof id === 'string' ? catalogue.vehicles.get(id) : undefined;
  if (!vehicle || !isRecord(route)) {
    inquiry.fault('format', `A route is for ${quote(id)}, which is not a vehicle of this problem`);
    return undefined;
  }
  const malformed = (flaw: string): undefined => {
    inquiry.fault('format', `${nameOf(vehicle)}: ${flaw}`, vehicle.id);
    return undefined;
  };
  if (inquiry.runs.has(vehicle.id)) return malformed('it has two routes');
  if (!Array.isArray(route.stops) || !Array.from(route.stops).every(isRecord))
    return malformed('its stops are not a list of stops');

  const stops = route.stops as Stop[];
  const opening = vehicle.preload && stops.at(0)?.type === 'load' ? 1 : 0;
  const [start, end] = [stops.at(opening), stops.at(-1)];
  if (start?.type !== 'start' || end?.type !== 'end') return malformed('its route must run from a start to an end');
  for (const [place, stop] of stops.entries()) {
    if (stop.recorded && !isFrozen(vehicle, stop))
      return malformed(`stop ${place + 1} is marked as recorded, and is not in the record`);
    const flaw = flawOfStop(inquiry, vehicle, stops, place, place === opening || place === stops.length - 1);
    if (flaw) return malformed(`stop ${place + 1} (${quote(stop.type)}) ${flaw}`);
  }

  const trips = tripsOf(stops);
  const work = trips.flatMap((trip) => trip.work);
  if (work.length === 0) return malformed('its route has no work');
  for (const trip of trips) {
    if (trip.open.type !== 'load') continue;
    const [seconds, wanted] = [trip.open.end - trip.open.start, loadSeconds(inquiry, vehicle, trip)];
    // A load that is kept as it was does not shrink when an order on it is cancelled.
    if (seconds === wanted || trip.open.recorded || (vehicle.loadSecondsPer && isFrozen(vehicle, trip.open))) continue;
    return malformed(`stop ${stops.indexOf(trip.open) + 1} ("load") lasts ${seconds} s, and should last ${wanted} s`);
  }

  const onlyUnloadsLast = vehicle.depots !== undefined && trips[trips.length - 1].work.length === 0;
  const partitions: unknown[] = Array.isArray(route.partitions) ? route.partitions : [];
  return {
    vehicle,
    stops,
    calls: stops.filter((stop) => stop.type !== 'break'),
    start,
    end,
    trips,
    tripCount: trips.length - (onlyUnloadsLast ? 1 : 0),
    orders: [...new Set(work.map((stop) => catalogue.order(stop.order)))],
    partitions: partitions.map((walls) => (isQuantity(walls) ? walls : undefined)),
  };
}

function flawOfStop(
  { catalogue }: Inquiry,
  vehicle: Vehicle,
  stops: Stop[],
  place: number,
  isTerminus: boolean,
): string | undefined {
  const stop = stops[place];
  const { type } = stop;
  if (!Number.isInteger(stop.start) || !Number.isInteger(stop.end)) return 'needs a start and an end in whole seconds';
  if (stop.end < stop.start) return 'ends before it starts';
  if (type === 'break') return undefined;
  if (!isTerminus && !isWorking(type)) return 'cannot come in the middle of a route';

  let sites: (string | undefined)[] = [vehicle.start];
  let seconds = 0;
  if (isOrderStop(type)) {
    const order = typeof stop.order === 'string' ? catalogue.orders.get(stop.order) : undefined;
    if (!order) return `is for ${quote(stop.order)}, which is not an order of this problem`;
    if (siteIdOf(order, type) === undefined) return `is for ${nameOf(order)}, which has no ${type}`;
    if (stop.quantity !== undefined && !isQuantity(stop.quantity)) return 'has a quantity that is not a set of amounts';
    [sites, seconds] = [[siteIdOf(order, type)], stopSeconds(order, type, goodsOf(order, stop))];
  } else if (type === 'load') {
    [sites, seconds] = [place === 0 ? sites : depotsOf(vehicle), stop.end - stop.start];
  } else if (type === 'end') {
    const last = stops.findLast((other, index) => index < place && other.type !== 'break');
    sites = [vehicle.end === null ? last?.site : (vehicle.end ?? vehicle.start)];
  }
  if (!sites.includes(stop.site)) return `is at ${quote(stop.site)}, and should be at ${sites.map(quote).join(' or ')}`;
  return stop.recorded || stop.end - stop.start === seconds
    ? undefined
    : `lasts ${stop.end - stop.start} s, and should last ${seconds} s`;
}

function loadSeconds({ catalogue }: Inquiry, vehicle: Vehicle, trip: Trip): number {
  if (!vehicle.loadSecondsPer) return vehicle.loadSeconds ?? 0;
  const loaded = trip.work.filter((stop) => comesFromDepot(catalogue.order(stop.order), stop.type));
  const goods = loaded.map((stop) => goodsOf(catalogue.order(stop.order), stop));
  return (vehicle.loadSeconds ?? 0) + handlingSeconds(vehicle.loadSecondsPer, goods);
}
