import { Catalogue, isOrderStop, mainStop, type NamedStop } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Route, Stop, Violation } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import type { Lock, Order, Problem, Vehicle } from '../format/problem.ts';
import { quote } from '../format/refuse.ts';
import { tripsOf } from '../format/trips.ts';

import { orderOf } from '../model/jobs.ts';

/** Vehicles' routes that are new or different, and `undefined` for one that is gone. */
export type Rewritten = ReadonlyMap<string, Route | undefined>;

const NOTHING: Problem = { version: 1, sites: [], vehicles: [], orders: [] };

/** A problem and timed routes, indexed by what ties them together. The routes may be from before an edit. */
export class Sheet {
  readonly problem: Problem;
  readonly catalogue: Catalogue;
  readonly routes: ReadonlyMap<string, Route>;
  /** What the routes broke when they were last checked. */
  readonly violations: readonly Violation[];
  /** Stops before this time have been made. */
  readonly until: number;
  /** Vehicles with a route lock. */
  readonly sealed: ReadonlySet<string>;
  private carriers: Map<string, string[]> | undefined;
  private ties: Ties | undefined;

  constructor(problem: Problem, routes: Iterable<Route>, violations: readonly Violation[], like?: Sheet) {
    const keeps = (...keys: (keyof Problem)[]): boolean => keys.every((key) => problem[key] === like?.problem[key]);
    this.problem = problem;
    this.catalogue =
      like && keeps('sites', 'vehicles', 'orders')
        ? Object.assign(new Catalogue(NOTHING), like.catalogue, { problem })
        : new Catalogue(problem);
    this.routes = new Map([...routes].map((route) => [route.vehicle, route]));
    this.violations = violations;
    this.until = pastUntil(problem);
    this.sealed = new Set(problem.locks?.flatMap((lock) => (lock.type === 'route' ? [lock.vehicle] : [])));
    if (keeps('sites', 'orders', 'rules')) this.ties = like?.ties;
    if (
      like?.routes.size === this.routes.size &&
      [...this.routes].every(([id, { stops }]) => stops === like.stopsOn(id))
    )
      this.carriers = like.carriers;
  }

  /** Shares the indexes that still hold. */
  with(problem: Problem, routes: Iterable<Route> = this.routes.values(), violations = this.violations): Sheet {
    return new Sheet(problem, routes, violations, this);
  }

  /** For an id from a caller. */
  order(id: string): Order {
    return this.catalogue.orders.get(id) ?? unknown('order', id);
  }

  vehicle(id: string): Vehicle {
    return this.catalogue.vehicles.get(id) ?? unknown('vehicle', id);
  }

  stopsOn(vehicle: string): Stop[] {
    return this.routes.get(vehicle)?.stops ?? [];
  }

  /** The vehicles that have a stop of the order. */
  carriersOf(order: string): readonly string[] {
    if (!this.carriers) {
      this.carriers = new Map();
      for (const { vehicle, stops } of this.routes.values())
        for (const id of ordersIn(stops)) push(this.carriers, id, vehicle);
    }
    return this.carriers.get(order) ?? [];
  }

  /** The order, and all that lags tie to it, however indirectly. */
  groupOf(order: string): string[] {
    const group = new Set([order]);
    for (const member of group) for (const other of this.tied().lagged.get(member) ?? []) group.add(other);
    return [...group];
  }

  /** The order, and those whose times bear directly on its own. */
  timedWith(order: string): string[] {
    return [order, ...(this.tied().lagged.get(order) ?? [])];
  }

  /** The order, and those without which it cannot be judged. */
  judgedWith(order: string): string[] {
    return [...this.timedWith(order), ...(this.tied().sharing.get(order) ?? []).flat()];
  }

  isHeld(order: string): boolean {
    return this.problem.locks?.some((lock) => lock.type === 'hold' && lock.order === order) ?? false;
  }

  /** Whether a lock other than a hold names the order. */
  isLocked(order: string): boolean {
    const named = (lock: Lock): (string | undefined)[] => {
      if (lock.type === 'sequence') return lock.visits.map(orderOf);
      return [lock.type === 'time' ? orderOf(lock.visit) : lock.type === 'vehicle' ? lock.order : undefined];
    };
    return this.problem.locks?.some((lock) => named(lock).includes(order)) ?? false;
  }

  /** The stop that a reference names, if it is planned. */
  find(named: NamedStop): { vehicle: string; stop: Stop } | undefined {
    for (const vehicle of 'order' in named ? this.carriersOf(named.order) : [named.vehicle]) {
      const stop = findIn(this.stopsOn(vehicle), named);
      if (stop) return { vehicle, stop };
    }
    return undefined;
  }

  /** The vehicle that makes the order's delivery, else its pickup. */
  makerOf(order: Order): string | undefined {
    return this.find({ order: order.id, stop: mainStop(order) })?.vehicle;
  }

  private tied(): Ties {
    return (this.ties ??= listTies(this.catalogue));
  }
}

/** For each order: those that a lag ties to it, and the sets that it must share a vehicle with. */
interface Ties {
  lagged: Map<string, string[]>;
  sharing: Map<string, string[][]>;
}

function listTies(catalogue: Catalogue): Ties {
  const { orders, rules = [] } = catalogue.problem;
  const ties: Ties = { lagged: new Map(), sharing: new Map() };
  const bySite = new Map<string, string[]>();
  for (const { id, delivery } of orders) {
    if (delivery && catalogue.site(delivery.site).oneVisit) push(bySite, delivery.site, id);
  }
  const sets = [...bySite.values()];
  for (const rule of rules) {
    if (rule.type === 'together') sets.push(rule.orders);
    if (rule.type !== 'lag') continue;
    const [first = '', then = ''] = [rule.first, rule.then].map(orderOf);
    push(ties.lagged, first, then);
    push(ties.lagged, then, first);
  }
  for (const set of sets) for (const order of set) push(ties.sharing, order, set);
  return ties;
}

export function findIn(stops: readonly Stop[], named: NamedStop): Stop | undefined {
  if ('order' in named) return stops.find(({ type, order }) => order === named.order && type === named.stop);
  if (named.stop === 'start') return stops.find(({ type }) => type === 'start');
  const open = tripsOf(stops).at(named.trip - 1)?.open;
  return open?.type === 'load' ? open : undefined;
}

/** What the routes cost or drive, less what those vehicles' routes do on the sheet. */
export function added(sheet: Sheet, routes: Rewritten, field: 'cost' | 'metres'): number {
  const sum = [...routes].reduce(
    (total, [id, route]) => total + (route?.[field] ?? 0) - (sheet.routes.get(id)?.[field] ?? 0),
    0,
  );
  return withoutNoise(sum);
}

/** A difference of sums, to six decimals. Adding 0 turns -0 into 0. */
export function withoutNoise(difference: number): number {
  return Math.round(difference * 1e6) / 1e6 + 0;
}

/** Each order once. */
export function ordersIn(stops: readonly Pick<Stop, 'type' | 'order'>[]): Set<string> {
  const orders = new Set<string>();
  for (const { type, order } of stops) if (order !== undefined && isOrderStop(type)) orders.add(order);
  return orders;
}

export function push<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

function unknown(noun: string, id: string): never {
  throw new InputError(`This day has no ${noun} with the id ${quote(id)}.`);
}
