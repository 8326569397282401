/** What standing routes mean on one day: locks if they are fixed, and a cost of straying if they are preferred. */
import {
  type Lock,
  type Order,
  type Plan,
  type Rule,
  type Site,
  toSpan,
  type Vehicle,
  type VisitReference,
} from '../../../solver/index.ts';
import type { StandingRoute, VehicleOnDay } from '../../api.ts';
import { holdsOn } from '../calendar.ts';

/** For each order that leaves a preferred route, unless the route says otherwise. */
export const STRAYING_COST = 25;

const LOCK_PREFIX = 'standing ';

/** A standing route with the day's orders. */
export interface Round {
  route: StandingRoute;
  vehicle: string;
  /** In the order of calling. */
  calls: { order: Order; stop: 'pickup' | 'delivery' }[];
}

export const isStandingLock = (id: string): boolean => id.startsWith(LOCK_PREFIX);

/** The rounds of the vehicles on duty. An order belongs to the first that calls at its site. */
export function roundsOn(
  date: string,
  routes: Iterable<StandingRoute>,
  roster: VehicleOnDay[],
  orders: Order[],
): Round[] {
  const onDuty = roster.filter(({ off }) => off === undefined);
  const rounds: Round[] = [];
  const taken = new Set<Order>();
  let waiting: Map<string, Round['calls'][]> | undefined;
  for (const route of routes) {
    const driven = route.driver === undefined ? undefined : onDuty.find(({ driver }) => driver === route.driver);
    const vehicle = (driven ?? onDuty.find(({ id }) => id === route.vehicle))?.id;
    if (vehicle === undefined || !holdsOn(date, route)) continue;
    const bySite = (waiting ??= callsBySite(orders));
    const calls = route.sites
      .flatMap((site) => bySite.get(site)?.shift() ?? [])
      .filter(({ order }) => !taken.has(order) && taken.add(order));
    rounds.push({ route, vehicle, calls });
  }
  return rounds;
}

/** Each site's visits, grouped into calls: one whose window opens after another's has closed needs a later call. */
function callsBySite(orders: Order[]): Map<string, Round['calls'][]> {
  const visits = orders.flatMap((order) =>
    (['pickup', 'delivery'] as const).flatMap((stop) => {
      const spans = order[stop]?.windows?.map(toSpan) ?? [];
      const [from, to] =
        spans.length > 0
          ? [Math.min(...spans.map(([at]) => at)), Math.max(...spans.map(([, at]) => at))]
          : [0, Infinity];
      return order[stop] ? { order, stop, site: order[stop].site, from, to } : [];
    }),
  );
  const bySite = new Map<string, Round['calls'][]>();
  const closes = new Map<string, number>();
  for (const { order, stop, site, from, to } of visits.sort((a, b) => a.from - b.from)) {
    const calls = bySite.get(site) ?? [];
    const isLater = from > (closes.get(site) ?? -1);
    if (isLater) calls.push([]);
    calls.at(-1)?.push({ order, stop });
    bySite.set(site, calls);
    closes.set(site, Math.min(to, isLater ? Infinity : (closes.get(site) ?? Infinity)));
  }
  return bySite;
}

/** Tells the orders of preferred routes their usual vehicle, as a fact, and returns the rules that read it. */
export function preferRounds(rounds: Round[], vehicles: Vehicle[], sites: ReadonlyMap<string, Site>): Rule[] {
  const costs = new Set<number>();
  for (const { route, vehicle, calls } of rounds.filter((round) => round.route.hold === 'preferred')) {
    const { penalty = STRAYING_COST } = route;
    for (const call of calls) {
      const { order } = call;
      const needs = sites.get(order[call.stop]?.site ?? '')?.needs;
      const usualVehicles = [vehicle, ...partnersOf(call, vehicles, needs)];
      order.facts = { ...order.facts, usualVehicles, strayingCost: penalty };
      costs.add(penalty);
    }
  }
  return [...costs].map((penalty) => ({
    type: 'expression',
    name: 'Usual route',
    each: 'assignment',
    require: `!has(order.facts.strayingCost) || order.facts.strayingCost != ${penalty} || vehicle.id in order.facts.usualVehicles`,
    penalty,
  }));
}

/** In a hand-over the rule is asked of both vehicles. These could only be the one that does not make the call. */
function partnersOf(
  { order: { via }, stop }: Round['calls'][number],
  vehicles: Vehicle[],
  needs: string[] = [],
): string[] {
  if (!via) return [];
  const [callers, others] = stop === 'delivery' ? [via.to, via.from] : [via.from, via.to];
  const isPartner = ({ id, tags = [] }: Vehicle): boolean =>
    needs.some((need) => !tags.includes(need)) || (callers ? !callers.includes(id) : (others?.includes(id) ?? false));
  return vehicles.filter(isPartner).map(({ id }) => id);
}

/** The day's own locks, and those of its fixed routes. These give way to the day's own, and to a day under way. */
export function withStandingLocks(
  { rounds }: { rounds: Round[] },
  own: ReadonlyMap<string, Lock>,
  dropped: ReadonlyMap<string, true>,
  plan: Plan | null,
): Map<string, Lock> {
  const locks = new Map(own);
  const fixed = rounds.filter(({ route }) => route.hold === 'fixed');
  if (fixed.length === 0 || [...own.values()].some(({ type }) => type === 'past')) return locks;
  const frozen = new Set([...own.values()].flatMap((lock) => (lock.type === 'route' ? lock.vehicle : [])));
  const frozenStops = plan?.routes.filter(({ vehicle }) => frozen.has(vehicle)).flatMap(({ stops }) => stops) ?? [];
  const placed = new Set([...frozenStops.map(({ order }) => order), ...[...own.values()].flatMap(ordersBoundBy)]);
  const add = (name: string, lock: Lock): void => {
    if (!own.has(LOCK_PREFIX + name) && !dropped.has(LOCK_PREFIX + name)) locks.set(LOCK_PREFIX + name, lock);
  };
  for (const { route, vehicle, calls } of fixed.filter((round) => !frozen.has(round.vehicle))) {
    const visits: VisitReference[] = [];
    for (const { order, stop } of calls.filter((call) => !placed.has(call.order.id))) {
      if (order.splittable) add(`order ${order.id}`, { type: 'vehicle', order: order.id, vehicle });
      else visits.push({ order: order.id, stop });
    }
    if (visits.length > 0) add(`route ${route.id}`, { type: 'sequence', vehicle, visits });
  }
  return locks;
}

export function ordersBoundBy(lock: Lock): string[] {
  if ('order' in lock) return [lock.order];
  const visits = lock.type === 'sequence' ? lock.visits : lock.type === 'time' ? [lock.visit] : [];
  return visits.flatMap((visit) => (typeof visit === 'string' ? visit : 'order' in visit ? visit.order : []));
}
