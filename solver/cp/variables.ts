/**
 * The routing variables. A narrowing is trailed, lasts one repair, and returns false if it leaves a domain empty.
 * Start bounds are the arrays that gate 1 reads; `admits` holds a placement to the other domains.
 */
import type { Job } from '../model/jobs.ts';
import { NONE, PICKUP, TAKE } from '../model/stops.ts';
import type { Journal } from '../routes/journal.ts';
import { JOIN, type Placement } from '../routes/placement.ts';
import type { Routes } from '../routes/routes.ts';
import type { Queue } from './queue.ts';
import { type Trail, TrailedRows } from './trail.ts';

export class Variables {
  /** Routes whose cached times lag behind a narrowing. */
  readonly narrowed: number[] = [];
  private readonly routes: Routes;
  private readonly journal: Journal;
  private readonly trail: Trail;
  private readonly queue: Queue;
  /** The route variables: a row of bits for each job. */
  private readonly domains: Int32Array;
  private readonly words: number;
  private readonly forcedNext: Int32Array;
  private readonly forcedPrevious: Int32Array;
  private hasArcs = false;
  private readonly barredArcs: TrailedRows;
  private readonly loadLimits: TrailedRows;
  private readonly barredPlacements: TrailedRows;

  constructor(routes: Routes, journal: Journal, trail: Trail, queue: Queue) {
    const { model } = routes;
    this.routes = routes;
    this.journal = journal;
    this.trail = trail;
    this.queue = queue;
    this.words = Math.ceil(model.fleet.length / 32);
    this.domains = new Int32Array(model.jobs.length * this.words).fill(-1);
    const spare = 32 * this.words - model.fleet.length;
    for (const { index } of this.words > 0 ? model.jobs : []) this.domains[(index + 1) * this.words - 1] = -1 >>> spare;
    this.forcedNext = new Int32Array(model.stops.count).fill(NONE);
    this.forcedPrevious = new Int32Array(model.stops.count).fill(NONE);
    this.barredArcs = new TrailedRows(trail);
    this.loadLimits = new TrailedRows(trail);
    this.barredPlacements = new TrailedRows(trail);
  }

  mayRide(job: Job, route: number): boolean {
    return (this.domains[job.index * this.words + (route >> 5)] & (1 << route)) !== 0;
  }

  /** How many routes the job may ride on. */
  countRoutes(job: Job): number {
    let count = 0;
    for (let word = 0; word < this.words; word++) {
      for (let bits = this.domains[job.index * this.words + word]; bits !== 0; bits &= bits - 1) count++;
    }
    return count;
  }

  /** Sets the domain that every repair begins with. */
  declareRoute(job: Job, route: number, allowed: boolean): void {
    const cell = job.index * this.words + (route >> 5);
    this.domains[cell] = allowed ? this.domains[cell] | (1 << route) : this.domains[cell] & ~(1 << route);
  }

  barRoute(job: Job, route: number): boolean {
    if (this.routes.isPlaced(job)) return this.routes.routeOf[job.first] !== route;
    const cell = job.index * this.words + (route >> 5);
    if (this.mayRide(job, route)) this.trail.set(this.domains, cell, this.domains[cell] & ~(1 << route));
    return true;
  }

  /** If the job is planned, it is on this route. One that cannot be is left with no route, which is no failure. */
  fixRoute(job: Job, route: number): boolean {
    if (this.routes.isPlaced(job)) return this.routes.routeOf[job.first] === route;
    for (let word = 0; word < this.words; word++) {
      const cell = job.index * this.words + word;
      const bits = word === route >> 5 ? this.domains[cell] & (1 << route) : 0;
      if (bits !== this.domains[cell]) this.trail.set(this.domains, cell, bits);
    }
    return true;
  }

  earliestStart(stop: number): number {
    return this.routes.routeOf[stop] === NONE ? this.routes.stops.opens[stop] : this.routes.earliest[stop];
  }

  latestStart(stop: number): number {
    return this.routes.routeOf[stop] === NONE ? this.routes.stops.closes[stop] : this.routes.latest[stop];
  }

  startFrom(stop: number, time: number): boolean {
    if (time <= this.earliestStart(stop)) return true;
    return time <= this.latestStart(stop) && this.narrow(this.routes.stops.opens, stop, time, 1);
  }

  startBy(stop: number, time: number): boolean {
    if (time >= this.latestStart(stop)) return true;
    return time >= this.earliestStart(stop) && this.narrow(this.routes.stops.closes, stop, time, -1);
  }

  /** From the start of the stop before a placed stop to the arrival at its site. */
  approachSeconds(stop: number): number {
    const { model, previous, routeOf, stops } = this.routes;
    const before = previous[stop];
    return stops.seconds[before] + model.fleet[routeOf[stop]].travel.seconds(stops.site[before], stops.site[stop]);
  }

  earliestArrival(stop: number): number {
    const { routeOf, earliest, previous } = this.routes;
    return routeOf[stop] === NONE ? 0 : earliest[previous[stop]] + this.approachSeconds(stop);
  }

  arriveBy(stop: number, time: number): boolean {
    const { routeOf, previous } = this.routes;
    return routeOf[stop] === NONE || this.startBy(previous[stop], time - this.approachSeconds(stop));
  }

  /** What is on board when a placed stop ends. Insertion can only raise it. */
  load(stop: number, commodity: number): number {
    const { model, next, onBoard, trip, stops } = this.routes;
    const width = model.commodities.length;
    let load = onBoard[trip[stop] * width + commodity];
    for (let passed = trip[stop]; passed !== stop;) {
      passed = next[passed];
      const job = model.jobAt(passed);
      const amount = model.amounts[job.index * width + commodity];
      if (stops.kind[passed] !== PICKUP && stops.kind[passed] !== TAKE) load -= amount;
      else if (!job.onBoard) load += amount;
    }
    return load;
  }

  loadAtMost(stop: number, commodity: number, amount: number): boolean {
    if (this.routes.routeOf[stop] === NONE) return true;
    this.loadLimits.add(stop, commodity, amount);
    return this.load(stop, commodity) <= amount;
  }

  /** Whether `to` is in the successor domain of `from`, and so `from` in the predecessor domain of `to`. */
  mayFollow(from: number, to: number): boolean {
    const { routeOf } = this.routes;
    const next = this.forcedNext[from];
    const previous = this.forcedPrevious[to];
    if (next !== NONE && next !== to && routeOf[next] !== NONE) return false;
    if (previous !== NONE && previous !== from && routeOf[previous] !== NONE) return false;
    const { cells, length } = this.barredArcs;
    for (let i = 0; i < length; i += 2) if (cells[i] === from && cells[i + 1] === to) return false;
    return true;
  }

  /** If both stops are planned, `to` comes straight after `from`. */
  forceArc(from: number, to: number): boolean {
    const { routeOf, next } = this.routes;
    this.hasArcs = true;
    if (this.forcedNext[from] !== to) this.trail.set(this.forcedNext, from, to);
    if (this.forcedPrevious[to] !== from) this.trail.set(this.forcedPrevious, to, from);
    return routeOf[from] === NONE || routeOf[to] === NONE || next[from] === to;
  }

  barArc(from: number, to: number): boolean {
    this.hasArcs = true;
    if (this.mayFollow(from, to)) this.barredArcs.add(from, to);
    return this.routes.routeOf[from] === NONE || this.routes.next[from] !== to;
  }

  /** A choice that has failed is not made again. */
  barPlacement(job: Job, { after, secondAfter, mode, depot }: Placement): void {
    this.barredPlacements.add(job.index, after, secondAfter, mode, depot);
  }

  admits(job: Job, placement: Placement): boolean {
    const { after, secondAfter, mode, depot } = placement;
    const { cells, length } = this.barredPlacements;
    for (let i = 0; i < length; i += 5) {
      if (cells[i] !== job.index || cells[i + 1] !== after) continue;
      if (cells[i + 2] === secondAfter && cells[i + 3] === mode && cells[i + 4] === depot) return false;
    }
    if (mode !== JOIN) return true;
    return (!this.hasArcs || this.keepsArcs(job, placement)) && this.keepsLoads(job, placement);
  }

  private keepsArcs({ first, second }: Job, { after, secondAfter }: Placement): boolean {
    const { next } = this.routes;
    if (!this.mayFollow(after, first)) return false;
    if (second === NONE) return this.mayFollow(first, next[after]);
    if (secondAfter === first) return this.mayFollow(first, second) && this.mayFollow(second, next[after]);
    return (
      this.mayFollow(first, next[after]) &&
      this.mayFollow(secondAfter, second) &&
      this.mayFollow(second, next[secondAfter])
    );
  }

  private keepsLoads(job: Job, { after, secondAfter }: Placement): boolean {
    const { model, position, trip, routeOf } = this.routes;
    const { cells, length } = this.loadLimits;
    for (let i = 0; i < length; i += 3) {
      const stop = cells[i];
      if (routeOf[stop] === NONE || trip[stop] !== trip[after]) continue;
      const passed = position[stop] > position[after];
      const between = passed && secondAfter !== job.first && position[stop] <= position[secondAfter];
      if (!(job.fromDepot ? !passed : job.toDepot ? passed : between)) continue;
      const amount = model.amounts[job.index * model.commodities.length + cells[i + 1]];
      if (this.load(stop, cells[i + 1]) + amount > cells[i + 2]) return false;
    }
    return true;
  }

  /** A route that this repair has not opened keeps its bounds: it is only asked whether it could move that far. */
  private narrow(bounds: Int32Array, stop: number, time: number, direction: number): boolean {
    const route = this.routes.routeOf[stop];
    if ((time - bounds[stop]) * direction <= 0) return true;
    if (route === NONE) this.queue.wake(stop);
    else if (!this.journal.isOpen(route)) return true;
    else {
      this.journal.open(route);
      if (!this.narrowed.includes(route)) this.narrowed.push(route);
    }
    this.trail.set(bounds, stop, time);
    return true;
  }
}
