import { Catalogue, isOrderStop, mainStop, type NamedStop } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Route, Stop, Violation } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import type { Order, Problem, Vehicle } from '../format/problem.ts';
import { quote } from '../format/refuse.ts';
import { tripsOf } from '../format/trips.ts';

import { orderOf } from '../model/jobs.ts';

/** Vehicles' routes that are new or different, and `undefined` for one that is gone. */
export type Rewritten = ReadonlyMap<string, Route | undefined>;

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
  private readonly carriers = new Map<string, string[]>();
  private readonly lagged = new Map<string, string[]>();
  private readonly sharing = new Map<string, string[][]>();

  constructor(problem: Problem, routes: Iterable<Route>, violations: readonly Violation[]) {
    this.problem = problem;
    this.catalogue = new Catalogue(problem);
    this.routes = new Map([...routes].map((route) => [route.vehicle, route]));
    this.violations = violations;
    this.until = pastUntil(problem);
    this.sealed = new Set(problem.locks?.flatMap((lock) => (lock.type === 'route' ? [lock.vehicle] : [])));
    for (const { vehicle, stops } of this.routes.values()) {
      for (const order of ordersIn(stops)) push(this.carriers, order, vehicle);
    }
    const bySite = new Map<string, string[]>();
    for (const { id, delivery } of problem.orders) {
      if (delivery && this.catalogue.site(delivery.site).oneVisit) push(bySite, delivery.site, id);
    }
    const sets = [...bySite.values()];
    for (const rule of problem.rules ?? []) {
      if (rule.type === 'together') sets.push(rule.orders);
      if (rule.type !== 'lag') continue;
      const [first = '', then = ''] = [rule.first, rule.then].map(orderOf);
      push(this.lagged, first, then);
      push(this.lagged, then, first);
    }
    for (const set of sets) for (const order of set) push(this.sharing, order, set);
  }

  with(problem: Problem, routes: Iterable<Route> = this.routes.values()): Sheet {
    return new Sheet(problem, routes, this.violations);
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
    return this.carriers.get(order) ?? [];
  }

  /** The order, and all that lags tie to it, however indirectly. */
  groupOf(order: string): string[] {
    const group = new Set([order]);
    for (const member of group) for (const other of this.lagged.get(member) ?? []) group.add(other);
    return [...group];
  }

  /** The order, and those whose times bear directly on its own. */
  timedWith(order: string): string[] {
    return [order, ...(this.lagged.get(order) ?? [])];
  }

  /** The order, and those without which it cannot be judged. */
  judgedWith(order: string): string[] {
    return [...this.timedWith(order), ...(this.sharing.get(order) ?? []).flat()];
  }

  isHeld(order: string): boolean {
    return this.problem.locks?.some((lock) => lock.type === 'hold' && lock.order === order) ?? false;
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
}

export function findIn(stops: readonly Stop[], named: NamedStop): Stop | undefined {
  if ('order' in named) return stops.find(({ type, order }) => order === named.order && type === named.stop);
  if (named.stop === 'start') return stops.find(({ type }) => type === 'start');
  const open = tripsOf(stops).at(named.trip - 1)?.open;
  return open?.type === 'load' ? open : undefined;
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
