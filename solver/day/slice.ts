/** Cuts a few routes out of a day as a problem of their own, which takes no time to compile. */
import { type Catalogue, depotsOf, siteIdOf, stopsOf } from '../format/catalogue.ts';
import type { Sequence } from '../format/plan.ts';
import type { Lock, Problem, Rule, Site, StopReference, Vehicle } from '../format/problem.ts';
import { orderOf } from '../model/jobs.ts';
import type { Surroundings } from '../model/model.ts';
import { ANYWHERE, NO_ROAD, Travel } from '../model/travel.ts';
import { ordersIn, type Sheet } from './sheet.ts';

export interface Scope {
  /** Routes whose stops have changed, and that are to be timed. */
  edited?: readonly Sequence[];
  /** More vehicles that may be given work. */
  vehicles?: readonly string[];
  /** Orders to be placed, each in one piece unless `inParts`. */
  orders?: readonly string[];
  inParts?: boolean;
}

export interface Slice {
  problem: Problem;
  sequences: Sequence[];
  surroundings: Surroundings;
}

/** The routes in scope; those that may have to wait for them; and all that either cannot be judged without. */
export function cutSlice(sheet: Sheet, { edited = [], vehicles = [], orders = [], inParts }: Scope): Slice {
  const { catalogue, problem } = sheet;
  const sequenceOf = (vehicle: string): Sequence =>
    edited.find((sequence) => sequence.vehicle === vehicle) ?? { vehicle, stops: sheet.stopsOn(vehicle) };
  const fleet = new Set([...edited.map(({ vehicle }) => vehicle), ...vehicles]);
  const work = new Set(orders);
  const gather = (): void => {
    for (const vehicle of fleet) for (const order of ordersIn(sequenceOf(vehicle).stops)) work.add(order);
  };
  for (const tied of [sheet.timedWith, sheet.judgedWith]) {
    gather();
    for (const order of [...work].flatMap((id) => tied.call(sheet, id))) {
      work.add(order);
      for (const vehicle of sheet.carriersOf(order)) fleet.add(vehicle);
    }
  }
  gather();
  // A route's frozen head is what it was, whatever has been taken off it since.
  for (const vehicle of sheet.until > 0 ? fleet : []) for (const id of ordersIn(sheet.stopsOn(vehicle))) work.add(id);

  const ownVehicles = problem.vehicles.filter(({ id }) => fleet.has(id));
  const ownOrders = problem.orders
    .filter(({ id }) => work.has(id))
    .map((order) =>
      order.splittable && !inParts && orders.includes(order.id) ? { ...order, splittable: false } : order,
    );
  const used = new Set([
    ...ownVehicles.flatMap((vehicle) => [vehicle.start, vehicle.end, ...depotsOf(vehicle)]),
    ...ownOrders.flatMap((order) => [order.depot, ...stopsOf(order).map((type) => siteIdOf(order, type))]),
    ...(sheet.until > 0 ? ownVehicles.flatMap(({ id }) => sheet.stopsOn(id).map(({ site }) => site)) : []),
  ]);
  const sites = problem.sites.filter(({ id }) => used.has(id));
  const routes = [...sheet.routes.values()];
  const bookings = routes
    .filter(({ vehicle }) => !fleet.has(vehicle))
    .flatMap(({ stops }) => stops.filter(({ dock, site }) => dock !== undefined && used.has(site)))
    .map(({ site = '', start, end }) => ({ site, start, end }));

  return {
    problem: {
      version: 1,
      sites,
      vehicles: ownVehicles,
      orders: ownOrders,
      rules: problem.rules?.flatMap((rule) => cutRule(rule, work) ?? []),
      locks: problem.locks?.filter((lock) => isWithin(lock, work, fleet)),
      ...(sheet.until > 0 && { previous: { routes: routes.filter(({ vehicle }) => fleet.has(vehicle)) } }),
    },
    sequences: ownVehicles.map(({ id }) => sequenceOf(id)),
    surroundings: { travel: ownVehicles.map((vehicle) => new LegByLeg(catalogue, vehicle, sites)), bookings },
  };
}

function cutRule(rule: Rule, work: ReadonlySet<string>): Rule | undefined {
  if (rule.type === 'lag')
    return [rule.first, rule.then].every((end) => work.has(orderOf(end) ?? '')) ? rule : undefined;
  if (!('orders' in rule) || !rule.orders) return rule;
  const orders = rule.orders.filter((order) => work.has(order));
  return orders.length > 0 ? { ...rule, orders } : undefined;
}

/** A route lock is left out: its route is simply not asked to move. */
function isWithin(lock: Lock, work: ReadonlySet<string>, fleet: ReadonlySet<string>): boolean {
  const has = (reference: StopReference): boolean =>
    typeof reference === 'object' && 'vehicle' in reference
      ? fleet.has(reference.vehicle)
      : work.has(orderOf(reference) ?? '');
  if (lock.type === 'vehicle') return work.has(lock.order) && fleet.has(lock.vehicle);
  if (lock.type === 'sequence') return fleet.has(lock.vehicle) && lock.visits.every(has);
  if (lock.type === 'time') return has(lock.visit);
  return lock.type === 'hold' ? work.has(lock.order) : lock.type === 'past';
}

const NO_TABLE = new Int32Array(0);

/** Looks each leg up as it is wanted. A move reads a few hundred of them, and a table holds millions. */
class LegByLeg extends Travel {
  private readonly catalogue: Catalogue;
  private readonly vehicle: Vehicle;
  private readonly sites: readonly Site[];
  private readonly last = { from: ANYWHERE, to: ANYWHERE, seconds: 0, metres: 0 };

  constructor(catalogue: Catalogue, vehicle: Vehicle, sites: readonly Site[]) {
    super({ seconds: NO_TABLE, metres: NO_TABLE, size: 0, symmetric: false });
    this.catalogue = catalogue;
    this.vehicle = vehicle;
    this.sites = sites;
  }

  override seconds(from: number, to: number): number {
    return to === ANYWHERE ? 0 : this.leg(from, to).seconds;
  }

  override metres(from: number, to: number): number {
    return to === ANYWHERE ? 0 : this.leg(from, to).metres;
  }

  override secondsInto(from: number, to: number): number {
    return this.seconds(from, to);
  }

  override metresInto(from: number, to: number): number {
    return this.metres(from, to);
  }

  private leg(from: number, to: number): { seconds: number; metres: number } {
    const { last, sites } = this;
    if (last.from === from && last.to === to) return last;
    const leg = this.catalogue.leg(this.vehicle, sites[from], sites[to]);
    last.from = from;
    last.to = to;
    last.seconds = leg?.seconds ?? NO_ROAD;
    last.metres = leg?.metres ?? NO_ROAD;
    return last;
  }
}
