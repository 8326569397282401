import { FLOAT_ZERO } from '../model/float-zero.ts';
import { NONE } from '../model/stops.ts';
import { refresh } from './refresh.ts';
import type { Routes } from './routes.ts';

/** A record as it reaches another thread, without its methods. */
export type RouteCopy = Omit<RouteRecord, 'save' | 'saveStops' | 'restore'>;

/** A copy of one route, from which it can be restored or written. Its lists are reused, and may run past `count`. */
export class RouteRecord {
  route = NONE;
  /** Stops from `start` to `end`, with the site, start and length of each. */
  count = 0;
  readonly stops: number[] = [];
  readonly sites: number[] = [];
  readonly times: number[] = [];
  readonly seconds: number[] = [];
  preloadTime = 0;
  preloadSeconds = 0;
  /** A row of commodities for each part, in the order of their first stops. */
  readonly amounts: number[] = [];
  readonly pauses: number[] = [];
  size = 0;
  cost = FLOAT_ZERO;
  floor = FLOAT_ZERO;
  stale = 0;
  broken = 0;

  static from(copy: RouteCopy): RouteRecord {
    return Object.assign(new RouteRecord(), copy);
  }

  /** All that a plain route needs in order to be restored. */
  saveStops(routes: Routes, route: number): void {
    const { next } = routes;
    let count = 0;
    for (let stop = routes.model.fleet[route].start; stop !== NONE; stop = next[stop]) this.stops[count++] = stop;
    this.count = count;
    this.route = route;
    this.size = routes.size[route];
    this.cost = routes.cost[route];
    this.floor = routes.floor[route];
    this.stale = routes.stale[route];
    this.broken = routes.broken[route];
  }

  save(routes: Routes, route: number): void {
    const { model, stops } = routes;
    const width = model.commodities.length;
    const { preload } = model.fleet[route];
    this.saveStops(routes, route);
    let amounts = 0;
    for (let i = 0; i < this.count; i++) {
      const stop = this.stops[i];
      this.sites[i] = stops.site[stop];
      this.times[i] = routes.time[stop];
      this.seconds[i] = stops.seconds[stop];
      if (!routes.opensPart[stop]) continue;
      for (let c = 0; c < width; c++) this.amounts[amounts++] = model.amounts[stops.job[stop] * width + c];
    }
    if (preload !== NONE) {
      this.preloadTime = routes.time[preload];
      this.preloadSeconds = stops.seconds[preload];
    }
    copy(routes.pauses[route], this.pauses);
  }

  /** Every route to be restored must have been emptied first, since stops move between them. */
  restore(routes: Routes): void {
    const { route } = this;
    const { travel } = routes.model.fleet[route];
    if (!routes.plain) this.restoreDetails(routes);
    for (let i = 1; i < this.count; i++) {
      const from = this.stops[i - 1];
      const to = this.stops[i];
      routes.routeOf[to] = route;
      // A leg between fixed sites that was never rejoined is still right, and the matrix is slow to read.
      if (routes.plain && routes.next[from] === to) routes.previous[to] = from;
      else routes.join(from, to, travel);
    }
    refresh(routes, route);
    routes.cost[route] = this.cost;
    routes.floor[route] = this.floor;
    routes.stale[route] = this.stale;
    routes.broken[route] = this.broken;
  }

  private restoreDetails(routes: Routes): void {
    const { model, stops } = routes;
    const width = model.commodities.length;
    const { preload } = model.fleet[this.route];
    let amounts = 0;
    for (let i = 0; i < this.count; i++) {
      const stop = this.stops[i];
      routes.time[stop] = this.times[i];
      stops.seconds[stop] = this.seconds[i];
      if (stops.site[stop] !== this.sites[i]) model.locateLoad(stop, this.sites[i]);
      if (!routes.opensPart[stop]) continue;
      for (let c = 0; c < width; c++) model.amounts[stops.job[stop] * width + c] = this.amounts[amounts++];
    }
    if (preload !== NONE) routes.time[preload] = this.preloadTime;
    copy(this.pauses, routes.pauses[this.route]);
  }
}

export function copyRoutes(routes: Routes, indexes: readonly number[] = [...routes.size.keys()]): RouteCopy[] {
  return indexes.map((route) => {
    const record = new RouteRecord();
    record.save(routes, route);
    return record;
  });
}

/** Takes every stop off the route, leaving its links to be rewritten. */
export function vacate(routes: Routes, route: number): void {
  const { start, end } = routes.model.fleet[route];
  for (let stop = routes.next[start]; stop !== end; stop = routes.next[stop]) routes.routeOf[stop] = NONE;
}

function copy(from: number[], to: number[]): void {
  for (let i = 0; i < from.length; i++) to[i] = from[i];
  if (to.length !== from.length) to.length = from.length;
}
