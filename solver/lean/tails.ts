/** Exchanges the tails of two routes, which moves more stops at once than any string. */
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute, LeanRoutes } from './lean-routes.ts';

/**
 * About what it would cost for the stops after `a` and those after `b` to trade routes, if that is under `cap`.
 * Both routes' caches must be fresh.
 */
export function tailsPrice(plan: LeanPlan, a: number, b: number, cap: number): number {
  const { routes } = plan;
  const { next, legMetres, routeOf, all } = routes;
  const one = all[routeOf[a]];
  const other = all[routeOf[b]];
  const toA = next[b] === other.end ? one.end : next[b];
  const toB = next[a] === one.end ? other.end : next[a];
  let price =
    one.vehicle.perMetre * (routes.metresBetween(a, toA) - legMetres[a]) +
    other.vehicle.perMetre * (routes.metresBetween(b, toB) - legMetres[b]);
  if (one.size === 0) price += one.drivenCost;
  if (other.size === 0) price += other.drivenCost;
  if (a === one.start && toA === one.end) price -= one.vehicle.fixedCost;
  if (b === other.start && toB === other.end) price -= other.vehicle.fixedCost;
  price -= plan.perLateSecond * (one.lateness + other.lateness) + plan.perOverload * (one.overload + other.overload);
  if (price >= cap) return price;
  if (plan.model.hasWindows) price += plan.perLateSecond * (lateness(routes, a, toA) + lateness(routes, b, toB));
  return price >= cap ? price : price + plan.perOverload * overload(routes, a, b, one, other);
}

/** Returns false if a vehicle may not have its new stops. The repair must then be rolled back. */
export function exchangeTails(plan: LeanPlan, a: number, b: number): boolean {
  const { routes } = plan;
  const { next, previous, routeOf, all } = routes;
  const one = all[routeOf[a]];
  const other = all[routeOf[b]];
  plan.open(one);
  plan.open(other);
  const first = next[a];
  const last = previous[one.end];
  const takesFirst = append(routes, one, a, next[b] === other.end ? -1 : next[b], previous[other.end]);
  const takesSecond = append(routes, other, b, first === one.end ? -1 : first, last);
  return settle(routes, one) && settle(routes, other) && takesFirst && takesSecond;
}

/** Turns round the stops after `before`, up to `last`, which is later on the same trip. */
export function reverse(plan: LeanPlan, before: number, last: number): void {
  const { routes } = plan;
  const { next, previous } = routes;
  const route = routes.all[routes.routeOf[before]];
  plan.open(route);
  const first = next[before];
  const onward = next[last];
  for (let from = before, stop = last; from !== first;) {
    const earlier = previous[stop];
    routes.join(from, stop);
    from = stop;
    stop = earlier;
  }
  routes.join(first, onward);
  routes.refresh(route);
}

function append(routes: LeanRoutes, route: LeanRoute, after: number, first: number, last: number): boolean {
  const { next, routeOf } = routes;
  let mayRide = true;
  let from = after;
  for (let stop = first; first >= 0 && from !== last; stop = next[stop]) {
    if (routes.isJob(stop)) mayRide &&= routes.mayRide(stop, route);
    else routes.makeLoad(stop, route);
    routeOf[stop] = route.index;
    if (from === after || !routes.isJob(from) || !routes.isJob(stop)) routes.join(from, stop);
    from = stop;
  }
  routes.join(from, route.end);
  return mayRide;
}

function settle(routes: LeanRoutes, route: LeanRoute): boolean {
  routes.tidy(route);
  routes.refresh(route);
  return route.trips <= route.vehicle.maxTrips && route.size <= route.vehicle.maxStops;
}

function lateness(routes: LeanRoutes, from: number, to: number): number {
  const missed = routes.leave[from] + routes.secondsBetween(from, to) - routes.latest[to];
  return routes.lateBefore[from] + Math.max(0, missed) + routes.lateAfter[to];
}

/** Of the two trips that are cut and joined anew. */
function overload(routes: LeanRoutes, a: number, b: number, one: LeanRoute, other: LeanRoute): number {
  const { model, next, trip, onBoard } = routes;
  const { jobs, amounts, commodities: width } = model;
  let sum = 0;
  for (let c = 0; c < width; c++) {
    let moved = 0;
    for (let job = next[a]; job < jobs; job = next[job]) moved += amounts[job * width + c];
    for (let job = next[b]; job < jobs; job = next[job]) moved -= amounts[job * width + c];
    const first = onBoard[trip[a] * width + c] - moved - one.vehicle.capacity[c];
    const second = onBoard[trip[b] * width + c] + moved - other.vehicle.capacity[c];
    sum += (Math.max(0, first) + Math.max(0, second)) * model.perAmount[c];
  }
  return sum;
}
