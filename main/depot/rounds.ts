/** From a day's plan to standing routes, and back. */
import { InputError, nameOf, type Plan, type PreviousRoute, type Stop, type Vehicle } from '../../solver/index.ts';
import type { StandingRoute } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import { putSnapshot } from '../planning/snapshots.ts';
import type { Transaction } from '../store/transaction.ts';
import { holdsOn } from './calendar.ts';
import { ordersAtSharedSites, type Round } from './day/standing-routes.ts';
import { freeId, hasLock } from './days.ts';
import { putRecords, readRecords, removeRecords, type Scope } from './write.ts';

/** A plan that is no more than its stop sequences. `Desk.edit` gives it times and costs. */
export function draftPlan(routes: PreviousRoute[]): Plan {
  const costless = routes.map((route) => ({ ...route, metres: 0, seconds: 0, cost: 0 }));
  return { version: 1, cost: 0, routes: costless, unassigned: [], violations: [] };
}

/** Makes the day's plan that of its standing routes, whatever their hold, and keeps it as a snapshot to compare with. */
export function planRounds(date: string): Edit {
  return {
    label: 'Plan the standing routes',
    date,
    refusal: 'The standing routes were not planned.',
    after: (transaction) => putSnapshot(transaction, date, 'Standing routes', transaction.plan(date)),
    apply(transaction) {
      if (hasLock(transaction, date, 'past', 'route'))
        throw new InputError('The day is under way, or a route is locked. Its routes cannot all be replaced.');
      if (planCalls(transaction, date, transaction.day(date).rounds) > 0) return;
      throw new InputError(
        'No standing route has both a vehicle on duty and an order on this day. See that each names a vehicle of the fleet.',
      );
    },
  };
}

/** Makes the day's plan these orders on these vehicles, as far as the day has them. Returns how many routes that gives. */
export function planSequences(
  transaction: Transaction,
  date: string,
  sequences: { vehicle: string; orders: string[] }[],
): number {
  if (hasLock(transaction, date, 'past', 'route')) return 0;
  const known = new Map(transaction.day(date).orders.map((order) => [order.id, order]));
  const callsOf = (ids: string[]): Round['calls'] =>
    ids.flatMap((id) => known.get(id) ?? []).map((order) => ({ order, stop: order.delivery ? 'delivery' : 'pickup' }));
  return planCalls(
    transaction,
    date,
    sequences.map(({ vehicle, orders }) => ({ vehicle, calls: callsOf(orders) })),
  );
}

function planCalls(transaction: Transaction, date: string, rounds: Pick<Round, 'vehicle' | 'calls'>[]): number {
  const routes = transaction.day(date).vehicles.flatMap((vehicle) => {
    const stops = stopsOf(
      vehicle,
      rounds.flatMap((round) => (round.vehicle === vehicle.id ? round.calls : [])),
    );
    return stops.length > 0 ? { vehicle: vehicle.id, stops } : [];
  });
  if (routes.length > 0) transaction.setPlan(date, draftPlan(routes));
  return routes.length;
}

/** A vehicle that may make several trips reloads when it is empty. Hand-overs are left for the optimiser. */
function stopsOf(vehicle: Vehicle, calls: Round['calls']): Stop[] {
  const [stops, closing]: Stop[][] = [[], []];
  const loaded = new Map<string, number>();
  let trips = 1;
  for (const { order, stop: type } of calls.filter((call) => !call.order.via)) {
    const stop = (kind: 'pickup' | 'delivery'): Stop => ({
      type: kind,
      site: order[kind]?.site,
      order: order.id,
      start: 0,
      end: 0,
    });
    const amounts = order.pickup ? [] : Object.entries(order.quantity ?? {});
    const isFull = amounts.some(
      ([name, amount]) => (loaded.get(name) ?? 0) + amount > (vehicle.capacity?.[name] ?? Infinity),
    );
    if (isFull && loaded.size > 0 && trips < (vehicle.maxTrips ?? 1)) {
      stops.push(...closing.splice(0), {
        type: 'load',
        site: order.depot ?? vehicle.depots?.[0] ?? vehicle.start,
        start: 0,
        end: 0,
      });
      loaded.clear();
      trips++;
    }
    for (const [name, amount] of amounts) loaded.set(name, (loaded.get(name) ?? 0) + amount);
    if (order.pickup) stops.push(stop('pickup'));
    if (order.delivery) (type === 'pickup' ? closing : stops).push(stop('delivery'));
  }
  return [...stops, ...closing];
}

/** Makes the day's routes the standing routes of their vehicles. Returns how many. */
export function keepRoutes(scope: Scope, hold: StandingRoute['hold'], only?: readonly string[]): Edit<number> {
  const { date } = scope;
  return {
    label: 'Keep as standing routes',
    date,
    refusal: 'The routes were not kept.',
    apply(transaction) {
      const { plan, vehicles, orders, roster } = transaction.day(date);
      const routes = plan?.routes.filter(({ vehicle }) => only?.includes(vehicle) ?? true) ?? [];
      if (routes.length === 0) throw new InputError('This day has no routes to keep. Optimise it first.');
      const collected = new Set(orders.flatMap(({ id, pickup }) => (pickup ? id : [])));
      const isCall = ({ type, order = '', stranded }: Stop): boolean =>
        (type === 'pickup' && stranded === undefined) || (type === 'delivery' && !collected.has(order));
      const calls = routes.map(({ stops }) =>
        stops
          .filter(isCall)
          .flatMap(({ site }) => site ?? [])
          .filter((site, at, all) => site !== all[at - 1]),
      );
      const own = ordersAtSharedSites(
        (plan?.routes ?? []).flatMap(({ vehicle, stops }) =>
          stops.filter(isCall).map((stop) => ({ ...stop, vehicle })),
        ),
      );
      const served = new Set(calls.flat());
      const earlier = readRecords(transaction, date, 'standingRoutes');
      const inForce = [...earlier.values()].filter((route) => holdsOn(date, route));
      const ids = new Set(earlier.keys());

      const kept = routes.map(({ vehicle }, index): StandingRoute => {
        const before = inForce.find((route) => route.vehicle === vehicle);
        const name = nameOf(vehicles.find(({ id }) => id === vehicle) ?? { id: vehicle });
        const driver = roster.vehicles.find(({ id }) => id === vehicle)?.driver;
        const sites = withAbsentSites(calls[index], before?.sites ?? [], served);
        return {
          ...(before ?? { id: freeId(vehicle, ids), name }),
          vehicle,
          driver,
          sites,
          orders: own.get(vehicle),
          hold,
        };
      });
      const others = inForce
        .filter(({ id }) => !kept.some((route) => route.id === id))
        .map((route) => ({ ...route, sites: route.sites.filter((site) => !served.has(site)) }));
      putRecords(transaction, scope, 'standingRoutes', [...kept, ...others]);
      removeRecords(
        transaction,
        scope,
        'standingRoutes',
        others.flatMap(({ id, sites }) => (sites.length === 0 ? id : [])),
      );
      return kept.length;
    },
  };
}

/** A site with no call on this day stays on its route, after the site that it followed. */
function withAbsentSites(calls: string[], before: string[], served: Set<string>): string[] {
  const sites = [...calls];
  let place = 0;
  for (const site of before) {
    if (!served.has(site)) sites.splice(place++, 0, site);
    else if (sites.includes(site)) place = sites.indexOf(site) + 1;
  }
  return sites;
}
