/** A plan's routes with every id looked up, and with what a driver needs to know from other stops and routes. */
import {
  InputError,
  toSpan,
  type Order,
  type Plan,
  type Problem,
  type Quantity,
  type Route,
  type Site,
  type Stop,
  type Vehicle,
  type Visit,
} from '../../solver/index.ts';
import type { OrderLine } from '../api.ts';
import type { PaperDay } from './paper-day.ts';

export interface Itinerary {
  vehicle: Vehicle;
  route: Route;
  entries: Entry[];
  trips: Trip[];
  /** Violations that belong to no single stop. */
  warnings: string[];
  /** If it has broken down, the stops at which others collect its goods. */
  rescues: { vehicle: Vehicle; stop: Stop }[];
}

export interface Trip {
  /** From 1. */
  number: number;
  /** Its `load`, or else the `start`. */
  opening: Entry;
  entries: Entry[];
  partition?: Quantity;
}

export interface Entry {
  stop: Stop;
  /** Pickups and deliveries count from 1 along the route. */
  number?: number;
  /** Absent for a last `load` that only puts goods down. */
  trip?: Trip;
  site?: Site;
  order?: Order;
  visit?: Visit;
  /** What is handled. At a `load`, what goes on board. */
  goods: Quantity;
  /** The order's lines and the cash to collect. Of a split order, the first part has them. */
  lines?: OrderLine[];
  cash?: number;
  /** The vehicle whose stranded goods are collected here. */
  strandedBy?: Vehicle;
  /** At a `load` or the `end`, the collected goods that come off. */
  unloaded?: Quantity;
  /** Whether the goods came on board at the trip's `load`. */
  isFromDepot: boolean;
  /** How many parts the order is carried in, if more than one. */
  parts?: number;
  /** Where this route both collects and delivers the goods, the number of the other of the two stops. */
  otherEnd?: number;
  /** The other vehicle of a hand-over or of a job for two crews, and its stop. */
  partner?: { vehicle: Vehicle; stop: Stop };
  /** When the order's ride limit runs out. */
  rideEndsAt?: number;
  /** How far past its last window the visit is planned. */
  lateSeconds?: number;
  warnings: string[];
}

type Placed = { vehicle: Vehicle; entry: Entry };

export function itineraries({ problem, plan, details }: PaperDay): Itinerary[] {
  const findVehicle = finder(problem.vehicles, 'vehicle');
  const findSite = finder(problem.sites, 'site');
  const findOrder = finder(problem.orders, 'order');
  const byOrder = new Map<string, Placed[]>();

  const rescues = plan.routes.flatMap(({ vehicle, stops }) =>
    stops.filter(({ stranded }) => stranded !== undefined).map((stop) => ({ vehicle: findVehicle(vehicle), stop })),
  );
  const rescued = new Set(rescues.map(({ stop }) => goodsKey(stop)));

  const all = plan.routes.map((route): Itinerary => {
    const vehicle = findVehicle(route.vehicle);
    let visits = 0;
    const entries = route.stops.map((stop): Entry => {
      const order = stop.order === undefined ? undefined : findOrder(stop.order);
      const visit = stop.type === 'pickup' || stop.type === 'delivery' ? order?.[stop.type] : undefined;
      const isMainVisit = stop.type === (order?.delivery ? 'delivery' : 'pickup') && (stop.part ?? 1) === 1;
      const site = stop.site === undefined ? undefined : findSite(stop.site);
      // The windows of a visit that has failed are those for trying again.
      const isAsked = stop.stranded === undefined && stop.failed === undefined;
      const entry: Entry = {
        stop,
        number: stop.type === 'pickup' || stop.type === 'delivery' ? ++visits : undefined,
        site,
        order,
        visit: isAsked ? visit : undefined,
        ...(order && isMainVisit && details?.get(order.id)),
        strandedBy: stop.stranded === undefined ? undefined : findVehicle(stop.stranded),
        isFromDepot:
          order !== undefined &&
          !order.pickup &&
          stop.type === (order.via ? 'give' : 'delivery') &&
          !rescued.has(goodsKey(stop)),
        goods: stop.quantity ?? order?.quantity ?? {},
        lateSeconds: isAsked ? lateness(visit, site?.finishInside ? stop.end : stop.start) : undefined,
        warnings: [],
      };
      if (order && stop.failed === undefined)
        byOrder.set(order.id, [...(byOrder.get(order.id) ?? []), { vehicle, entry }]);
      return entry;
    });
    const trips = findTrips(route, entries, findOrder);
    return {
      vehicle,
      route,
      entries,
      trips,
      warnings: [],
      rescues: rescues.filter(({ stop }) => stop.stranded === vehicle.id),
    };
  });

  for (const placed of byOrder.values()) relateStops(placed);
  relateCrews(problem, byOrder);
  placeViolations(plan, all, byOrder);
  return all;
}

export function chosenItineraries(day: PaperDay): Itinerary[] {
  return itineraries(day).filter(({ vehicle }) => day.vehicles?.includes(vehicle.id) ?? true);
}

const goodsKey = ({ order, part }: Pick<Stop, 'order' | 'part'>): string => `${part ?? 0} ${order}`;

/** The entries whose goods a trip's `load` puts on board. One that is tried twice is loaded once. */
export function loadedFor(trip: Trip): Entry[] {
  return [...new Map(trip.entries.filter((it) => it.isFromDepot).map((it) => [goodsKey(it.stop), it])).values()];
}

/** Whether the goods of this stop stay on board until the trip ends. */
function isForDepot({ stop, order }: Entry): boolean {
  return (
    order !== undefined && stop.failed === undefined && !order.delivery && stop.type === (order.via ? 'take' : 'pickup')
  );
}

export function totalGoods(entries: Pick<Entry, 'goods'>[]): Quantity {
  const thousandths = new Map<string, number>();
  for (const [commodity, amount] of entries.flatMap(({ goods }) => Object.entries(goods))) {
    thousandths.set(commodity, (thousandths.get(commodity) ?? 0) + Math.round(amount * 1000));
  }
  return Object.fromEntries([...thousandths].map(([commodity, amount]) => [commodity, amount / 1000]));
}

function findTrips(route: Route, entries: Entry[], findOrder: (id: string) => Order): Trip[] {
  const trips: Trip[] = [];
  const hasWork = (trip: Trip): boolean => trip.entries.some(({ order }) => order);
  for (const entry of entries) {
    const { type } = entry.stop;
    let trip = trips.at(-1);
    if (trip && (type === 'load' || type === 'end') && trip.entries.some(isForDepot)) {
      entry.unloaded = totalGoods(trip.entries.filter(isForDepot));
    }
    if (!trip || (type === 'load' && (hasWork(trip) || trip.opening.stop.type === 'load'))) {
      trip = { number: trips.length + 1, opening: entry, entries: [], partition: route.partitions?.[trips.length] };
      trips.push(trip);
    }
    if (type === 'load') trip.opening = entry;
    trip.entries.push(entry);
  }
  if (trips.length > 1 && !hasWork(trips[trips.length - 1])) trips.pop();
  for (const trip of trips) {
    for (const entry of trip.entries) entry.trip = trip;
    const { type, undelivered = [] } = trip.opening.stop;
    const loaded = loadedFor(trip);
    const others = undelivered
      .filter((goods) => !loaded.some(({ stop }) => goodsKey(stop) === goodsKey(goods)))
      .map(({ order, quantity }) => ({ goods: quantity ?? findOrder(order).quantity ?? {} }));
    if (type === 'load') trip.opening.goods = totalGoods([...loaded, ...others]);
  }
  return trips;
}

/** Tells each stop of one order what it must know of the others. */
function relateStops(placed: Placed[]): void {
  const parts = new Set(placed.map(({ entry }) => entry.stop.part)).size;
  for (const { vehicle, entry } of placed) {
    const { stop, order } = entry;
    const samePart = placed.filter((other) => other.entry.stop.part === stop.part);
    if (parts > 1) entry.parts = parts;
    if (entry.number !== undefined) {
      entry.otherEnd = samePart.find(
        (it) => it.entry !== entry && it.entry.number !== undefined && it.vehicle === vehicle,
      )?.entry.number;
    }
    if (stop.type === 'give' || stop.type === 'take') {
      const other = samePart.find((it) => it.entry.stop.type === (stop.type === 'give' ? 'take' : 'give'));
      entry.partner = other && { vehicle: other.vehicle, stop: other.entry.stop };
    }
    const origin =
      samePart.find((it) => it.entry.stop.type === 'pickup' && !it.entry.strandedBy)?.entry ??
      samePart.find((it) => it.entry.isFromDepot)?.entry.trip?.opening;
    const slack = samePart.find(
      (it) => it.entry.stop.rideSlackSeconds !== undefined && it.entry.stop.type === 'delivery',
    )?.entry.stop;
    if (origin && order?.maxRideSeconds !== undefined) entry.rideEndsAt = origin.stop.end + order.maxRideSeconds;
    else if (slack) entry.rideEndsAt = slack.start + (slack.rideSlackSeconds ?? 0);
  }
}

function relateCrews(problem: Problem, byOrder: Map<string, Placed[]>): void {
  for (const rule of problem.rules ?? []) {
    if (rule.type !== 'lag' || !rule.differentVehicles || rule.maxSeconds !== 0) continue;
    const [one, other] = [rule.first, rule.then].map((reference) => {
      const { order, stop } = typeof reference === 'string' ? { order: reference, stop: undefined } : reference;
      const isMeant = ({ entry }: Placed): boolean =>
        entry.stop.type === (stop ?? (entry.order?.delivery ? 'delivery' : 'pickup'));
      return byOrder.get(order)?.find(isMeant);
    });
    if (!one || !other) continue;
    one.entry.partner = { vehicle: other.vehicle, stop: other.entry.stop };
    other.entry.partner = { vehicle: one.vehicle, stop: one.entry.stop };
  }
}

/** At its order's stops if it has any; else at the head of its vehicle's sheet; else of every sheet. */
function placeViolations(plan: Plan, all: Itinerary[], byOrder: Map<string, Placed[]>): void {
  for (const { vehicle, order, message } of plan.violations) {
    const concerns = (it: { vehicle: Vehicle }): boolean => vehicle === undefined || it.vehicle.id === vehicle;
    const entries = (order === undefined ? [] : (byOrder.get(order) ?? [])).filter(concerns).map((it) => it.entry);
    for (const { warnings } of entries.length > 0 ? entries : all.filter(concerns)) warnings.push(message);
  }
}

function lateness(visit: Visit | undefined, time: number): number | undefined {
  const late = time - Math.max(...(visit?.windows ?? []).map((window) => toSpan(window)[1]));
  return late > 0 && Number.isFinite(late) ? late : undefined;
}

function finder<Item extends { id: string }>(items: Item[], noun: string): (id: string) => Item {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => {
    const item = byId.get(id);
    if (!item) throw new InputError(`The plan names ${noun} "${id}", which the problem does not have.`);
    return item;
  };
}

/** Orders handed to or from one vehicle back to back are one event to the driver. */
export function groupHandOvers(entries: Entry[], most = Infinity): Entry[][] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const group = groups.at(-1) ?? [];
    const last = group.at(-1);
    const continues =
      (entry.stop.type === 'give' || entry.stop.type === 'take') &&
      last?.stop.type === entry.stop.type &&
      last.site === entry.site &&
      last.stop.dock === entry.stop.dock &&
      last.partner?.vehicle === entry.partner?.vehicle &&
      last.order?.via?.mode === entry.order?.via?.mode;
    if (continues && group.length < most) group.push(entry);
    else groups.push([entry]);
  }
  return groups;
}
