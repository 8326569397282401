/** The problem to solve in order to re-optimise a day, by a dispatcher's choices. */
import { DEFAULT_SPEED_KMH } from '../format/catalogue.ts';
import { LIMITS } from '../format/limits.ts';
import type { Route } from '../format/plan.ts';
import type { Lock, Objective, Problem } from '../format/problem.ts';
import { MANY_LOCKED } from '../start/force.ts';
import type { RunChoices } from './api.ts';
import { withPrevious } from './draft.ts';
import { referenceTo, withSoundLocks } from './locks.ts';
import { detachParts, partsOf, restop } from './parts.ts';
import { ordersIn, type Sheet } from './sheet.ts';

/** An hour between the longest and the shortest day costs this many hours of a vehicle's work. */
const BALANCE = 2;
/** Moving an order to another vehicle must save this share of what an order costs to serve. */
const CHANGE = 0.5;
/** Stands between order and number in the id that a part has while it is locked in place for a run. */
const PART_MARK = '\u001f';
const PART = new RegExp(`^(.*)${PART_MARK}(\\d+)$`, 'su');

export function problemFor(day: Sheet, { scope = 'all', goal, fewChanges }: RunChoices): Problem {
  const sheet = scope === 'unplanned' ? withPartsApart(day) : day;
  const chosen = typeof scope === 'object' ? new Set(scope.vehicles.map((id) => sheet.vehicle(id).id)) : undefined;
  const troubled = scope === 'unplanned' ? troubledRoutes(sheet) : undefined;
  const isLeft = (id: string): boolean => chosen?.has(id) === false || troubled?.has(id) === true;
  const others = sheet.problem.vehicles.filter(({ id }) => isLeft(id) && !sheet.sealed.has(id));
  const locks = [
    ...(sheet.problem.locks ?? []),
    ...others.map(({ id }): Lock => ({ type: 'route', vehicle: id })),
    ...(scope === 'unplanned' ? [...sheet.routes.values()].flatMap((route) => lockInOrder(sheet, route)) : []),
  ];
  const isFree = (id: string): boolean => !sheet.sealed.has(id) && !isLeft(id);
  const vehicles = sheet.problem.vehicles.map((vehicle) =>
    goal === 'even' && isFree(vehicle.id) ? { ...vehicle, mustUse: true } : vehicle,
  );

  const { objective: own = {} } = sheet.problem;
  const objective: Objective = goal ? { ...(own.perChange !== undefined && { perChange: own.perChange }) } : { ...own };
  if (goal === 'fewest') objective.fewestVehicles = true;
  if (goal === 'even') objective.balancePerHour = BALANCE * hourlyCost(sheet);
  if (fewChanges) objective.perChange = Math.max(own.perChange ?? 0, CHANGE * costOfOrder(sheet));
  const problem = withPrevious({ ...sheet.problem, vehicles, locks, objective }, sheet.routes.values());
  return withSoundLocks(sheet.with(problem));
}

/**
 * On a large day, the few routes that break a rule stay exactly as they are. Search would otherwise work out afresh
 * what each must break, which is slow and need not come out the same.
 */
function troubledRoutes({ problem, routes, violations }: Sheet): Set<string | undefined> {
  const vehicles = new Set(violations.map(({ vehicle }) => vehicle));
  return problem.orders.length > MANY_LOCKED && vehicles.size <= routes.size / 2 ? vehicles : new Set();
}

function lockInOrder(sheet: Sheet, { vehicle, stops }: Route): Lock[] {
  const visits = stops.flatMap((stop) => referenceTo(sheet.catalogue, stop));
  return sheet.sealed.has(vehicle) || visits.length === 0 ? [] : [{ type: 'sequence', vehicle, visits }];
}

/** No lock can name a splittable order, so for this run each planned part is an order that cannot be split. */
function withPartsApart(day: Sheet): Sheet {
  let sheet = day;
  const split = day.problem.orders.filter(({ id, splittable }) => splittable && day.carriersOf(id).length > 0);
  for (const { id } of split.filter((order) => order.id.length < LIMITS.idLength - 8)) {
    const numbers = [...partsOf(sheet, id).keys()].sort((a, b) => b - a);
    if (numbers.length > 1) [sheet] = detachParts(sheet, id, numbers, (_, part) => `${id}${PART_MARK}${part}`);
  }
  const isWhole = (id: string): boolean => sheet.carriersOf(id).length > 0 && partsOf(sheet, id).size === 0;
  const orders = sheet.problem.orders.map((order) =>
    order.splittable && isWhole(order.id) ? { ...order, splittable: false } : order,
  );
  return sheet.with({ ...sheet.problem, orders });
}

/** Undoes that in the routes of a run's plan. */
export function withPartsJoined(day: Sheet, given: Route[]): Route[] {
  let routes = given;
  const joined = new Set<string>();
  for (const id of given.flatMap(({ stops }) => [...ordersIn(stops)])) {
    const [, order, part] = (!day.catalogue.orders.has(id) && PART.exec(id)) || [];
    const quantity = order === undefined ? undefined : partsOf(day, order).get(Number(part))?.quantity;
    if (order === undefined || !quantity) continue;
    if (!joined.has(order)) {
      const [first, { quantity: own }] = [...partsOf(day, order)].sort((a, b) => a[0] - b[0])[0];
      routes = restop(routes, order, (stop) => ({ ...stop, part: first, quantity: own }));
    }
    joined.add(order);
    routes = restop(routes, id, (stop) => ({ ...stop, order, part: Number(part), quantity }));
  }
  return routes;
}

/** What an hour of driving costs, in the mean. */
function hourlyCost({ problem: { vehicles } }: Sheet): number {
  const costs = vehicles.map(
    ({ cost, speedKmh = DEFAULT_SPEED_KMH }) => (cost?.perHour ?? 0) + (cost?.perKm ?? 1) * speedKmh,
  );
  return costs.reduce((sum, cost) => sum + cost, 0) / Math.max(1, costs.length) || 1;
}

/** Fixed costs aside. */
function costOfOrder(sheet: Sheet): number {
  const routes = [...sheet.routes.values()];
  const cost = routes.reduce((sum, route) => sum + route.cost - (sheet.vehicle(route.vehicle).cost?.fixed ?? 0), 0);
  const orders = routes.reduce((sum, { stops }) => sum + ordersIn(stops).size, 0);
  return cost / Math.max(1, orders) || 1;
}
