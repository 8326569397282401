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

/** The rounds of the vehicles on duty. */
export function roundsOn(
  date: string,
  routes: Iterable<StandingRoute>,
  roster: VehicleOnDay[],
  vehicles: Vehicle[],
  orders: Order[],
): Round[] {
  const onDuty = roster.filter(({ off }) => off === undefined);
  const rounds = [...routes].flatMap((route): Round[] => {
    const driven = route.driver === undefined ? undefined : onDuty.find(({ driver }) => driver === route.driver);
    const vehicle = (driven ?? onDuty.find(({ id }) => id === route.vehicle))?.id;
    return vehicle === undefined || !holdsOn(date, route) ? [] : [{ route, vehicle, calls: [] }];
  });
  if (rounds.length === 0) return [];
  const owners = ownersOf(orders, rounds, vehicles);
  const common = callsBySite(orders.filter((order) => !owners.has(order)));
  const taken = new Set<Order>();
  for (const round of rounds) {
    const own = callsBySite([...owners].flatMap(([order, owner]) => (owner === round ? order : [])));
    round.calls = round.route.sites
      .flatMap((site) => [own, common].flatMap((bySite) => bySite.get(site)?.shift() ?? []))
      .filter(({ order }) => !taken.has(order) && taken.add(order));
  }
  return rounds;
}

/**
 * Where several rounds call at a site, an order is that of the one that names it, or else of the first whose vehicle can
 * carry it, if not all can. The others go to the calls in turn.
 */
function ownersOf(orders: Order[], rounds: Round[], vehicles: Vehicle[]): Map<Order, Round> {
  const callers = new Map<string | undefined, Round[]>();
  for (const round of rounds)
    for (const site of new Set(round.route.sites)) callers.set(site, [...(callers.get(site) ?? []), round]);
  const fleet = new Map(vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const owners = new Map<Order, Round>();
  for (const order of orders) {
    const rivals = callers.get(order.pickup?.site) ?? callers.get(order.delivery?.site) ?? [];
    if (rivals.length < 2) continue;
    const able = rivals.filter(({ vehicle }) => canCarry(fleet.get(vehicle), order));
    const owner =
      rivals.find(({ route }) => route.orders?.includes(order.id)) ??
      (able.length < rivals.length ? able.at(0) : undefined);
    if (owner) owners.set(order, owner);
  }
  return owners;
}

function canCarry(vehicle: Vehicle | undefined, { vehicles, notVehicles, needs = [], quantity = {} }: Order): boolean {
  if (!vehicle || vehicles?.includes(vehicle.id) === false || notVehicles?.includes(vehicle.id)) return false;
  const hasRoom = Object.entries(quantity).every(([name, amount]) => amount === 0 || vehicle.capacity?.[name] !== 0);
  return hasRoom && needs.every((need) => vehicle.tags?.includes(need));
}

/** For each vehicle, the orders of its calls at sites where another vehicle calls too, if it has any. */
export function ordersAtSharedSites(
  calls: { vehicle: string; site?: string; order?: string }[],
): Map<string, string[]> {
  const lastCallers = new Map(calls.map(({ site, vehicle }) => [site, vehicle]));
  const shared = new Set(calls.flatMap(({ site, vehicle }) => (lastCallers.get(site) === vehicle ? [] : [site])));
  const orders = new Map<string, string[]>();
  for (const { vehicle, site, order } of calls)
    if (order !== undefined && site !== undefined && shared.has(site))
      orders.set(vehicle, [...new Set([...(orders.get(vehicle) ?? []), order])]);
  return orders;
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
