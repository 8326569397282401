import type { RuleCode } from '../format/plan.ts';
import type { Job } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { LOAD, NONE, type Stops } from '../model/stops.ts';
import { NO_ROAD, type Travel } from '../model/travel.ts';

/** A stop that is in a route and has no time yet. */
export const UNTIMED = -1;

/** The routes as linked stops, with what is cached on each stop and route. `refresh` recomputes the caches. */
export class Routes {
  readonly model: Model;
  readonly stops: Stops;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly routeOf: Int32Array;
  /** To the next stop. The seconds include its set-up. A leg with no road has `NO_ROAD` metres and no seconds. */
  readonly legMetres: Int32Array;
  readonly legSeconds: Int32Array;
  /** The `start` or `load` that opens the stop's trip. */
  readonly trip: Int32Array;
  /** On a stop that opens a trip: the `load` or `end` that closes it, and when its goods are all released. */
  readonly tripEnd: Int32Array;
  readonly releaseAt: Int32Array;
  /** Bounds on the start that the rest of the route implies. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  /**
   * A row of commodities for each stop: on board after it, and the most from the trip's opening to it and from it on.
   * Beyond a trip's opener, only what the vehicle limits is kept, and only if the problem `collects`.
   */
  readonly onBoard: Float64Array;
  readonly peakBefore: Float64Array;
  readonly peakAfter: Float64Array;
  /** From the route's start: stops passed, metres, and seconds without any waiting. Not kept on plain routes. */
  readonly position: Int32Array;
  readonly metresBefore: Float64Array;
  readonly secondsBefore: Int32Array;
  /** The scheduled start, on routes that the scheduler times. */
  readonly time: Int32Array;

  /** The first stop of a part, whose amounts must be saved with its route. */
  readonly opensPart: Uint8Array;

  /** How many stops of jobs each route has. */
  readonly size: Int32Array;
  readonly visits: Int32Array;
  readonly trips: Int32Array;
  readonly metres: Float64Array;
  /** All the marks of the route's stops. */
  readonly marks: Uint8Array;
  /** A native constraint that the route breaks. One of time is named before any other. */
  readonly fault: (RuleCode | null)[];
  /** No schedule costs less, and inserting more does not lower it. */
  readonly floor: Float64Array;
  readonly cost: Float64Array;
  /** The scheduled breaks: the stop before, the start and the length of each. */
  readonly pauses: number[][];
  /** Rises whenever the route's stops change, so that a rule can tell whether its own cache holds. */
  readonly version: Int32Array;
  /** Changed since it was last judged. */
  readonly stale: Uint8Array;
  /** How many flaws it has: rules that it breaks, and that more stops may yet mend. */
  readonly broken: Uint8Array;

  /**
   * Whether the problem has only deliveries, capacities and single windows. Gate 1 is then exact, and an insertion
   * updates the caches in place.
   */
  plain = false;

  constructor(model: Model) {
    const { count } = model.stops;
    const routes = model.fleet.length;
    this.model = model;
    this.stops = model.stops;
    this.next = new Int32Array(count).fill(NONE);
    this.previous = new Int32Array(count).fill(NONE);
    this.routeOf = new Int32Array(count).fill(NONE);
    this.legMetres = new Int32Array(count);
    this.legSeconds = new Int32Array(count);
    this.trip = new Int32Array(count);
    this.tripEnd = new Int32Array(count);
    this.releaseAt = new Int32Array(count);
    this.earliest = new Int32Array(count);
    this.latest = new Int32Array(count);
    this.onBoard = new Float64Array(count * model.commodities.length);
    this.peakBefore = new Float64Array(this.onBoard.length);
    this.peakAfter = new Float64Array(this.onBoard.length);
    this.position = new Int32Array(count);
    this.metresBefore = new Float64Array(count);
    this.secondsBefore = new Int32Array(count);
    this.time = new Int32Array(count).fill(UNTIMED);
    this.opensPart = new Uint8Array(count);
    for (const job of model.jobs) if (job.part) this.opensPart[job.first] = 1;
    this.size = new Int32Array(routes);
    this.visits = new Int32Array(routes);
    this.trips = new Int32Array(routes);
    this.metres = new Float64Array(routes);
    this.marks = new Uint8Array(routes);
    this.fault = new Array<RuleCode | null>(routes).fill(null);
    this.floor = new Float64Array(routes);
    this.cost = new Float64Array(routes);
    this.pauses = model.fleet.map(() => []);
    this.version = new Int32Array(routes);
    this.stale = new Uint8Array(routes);
    this.broken = new Uint8Array(routes);
    for (const { index, start, end, preload, travel } of model.fleet) {
      this.routeOf[start] = this.routeOf[end] = index;
      if (preload !== NONE) this.routeOf[preload] = index;
      this.join(start, end, travel);
    }
  }

  isPlaced(job: Job): boolean {
    return this.routeOf[job.first] !== NONE;
  }

  /** The stop whose time and length count: for a load made before the shift, the vehicle's `preload`. */
  timed(stop: number): number {
    if (this.stops.kind[stop] !== LOAD) return stop;
    const { start, preload } = this.model.fleet[this.routeOf[stop]];
    return preload !== NONE && this.previous[stop] === start ? preload : stop;
  }

  /** The route's stops between `start` and `end`. It allocates, so hot loops follow `next` instead. */
  stopsOn(route: number): number[] {
    const { start, end } = this.model.fleet[route];
    const list: number[] = [];
    for (let stop = this.next[start]; stop !== end; stop = this.next[stop]) list.push(stop);
    return list;
  }

  jobsOn(route: number): Job[] {
    const { model } = this;
    const firsts = this.stopsOn(route).filter((stop) => stop < model.jobStops && model.jobAt(stop).first === stop);
    return firsts.map((stop) => model.jobAt(stop));
  }

  /** The shortest that the route can be with breaks of this length in it. */
  leastSeconds(route: number, pauseSeconds: number): number {
    const { start, end } = this.model.fleet[route];
    return Math.max(this.secondsBefore[end] + pauseSeconds, this.earliest[end] - this.latest[start]);
  }

  link(after: number, stop: number): void {
    const route = this.routeOf[after];
    const { travel } = this.model.fleet[route];
    this.routeOf[stop] = route;
    this.time[stop] = UNTIMED;
    this.join(stop, this.next[after], travel);
    this.join(after, stop, travel);
  }

  unlink(stop: number): void {
    this.join(this.previous[stop], this.next[stop], this.model.fleet[this.routeOf[stop]].travel);
    this.routeOf[stop] = NONE;
  }

  /** Makes `to` follow `from`. */
  join(from: number, to: number, travel: Travel): void {
    const { site, setupSeconds } = this.stops;
    const seconds = travel.seconds(site[from], site[to]);
    this.next[from] = to;
    this.previous[to] = from;
    this.legMetres[from] = seconds === NO_ROAD ? NO_ROAD : travel.metres(site[from], site[to]);
    this.legSeconds[from] = (seconds === NO_ROAD ? 0 : seconds) + (site[from] === site[to] ? 0 : setupSeconds[to]);
  }
}
