/** Gate 1: finds and prices the places where a job might go. */
import type { System } from '../cp/system.ts';
import type { ReasonCode } from '../format/plan.ts';
import { FLOAT_ZERO } from '../model/float-zero.ts';
import type { Job } from '../model/jobs.ts';
import type { Neighbours } from '../model/neighbours.ts';
import { NONE } from '../model/stops.ts';
import { Placement } from '../routes/placement.ts';
import type { Routes } from '../routes/routes.ts';
import type { Random } from './random.ts';

/** A window is narrow below this share of the longest shift. */
const NARROW = 0.15;
/** A problem with no more stops than this is always scanned in full. */
const FEW_STOPS = 40;

/** The placement is reused: copy it to keep it. */
export type Visitor = (placement: Placement) => void;

export abstract class Placer {
  /** The chance of overlooking a place. */
  blink = FLOAT_ZERO;
  /** Added to the price of each route's first job. */
  readonly openingBias: Float64Array;
  /** How much of a new route's cost its first job is charged. */
  openingShare = FLOAT_ZERO;
  /** See `pressure.ts`. */
  pressure = FLOAT_ZERO;
  /** No route is opened beyond this many. */
  mostRoutes = Infinity;
  /** The only route to try, or `NONE`. */
  onlyRoute = NONE;
  /** Places looked at, as a measure of work done. */
  work = FLOAT_ZERO;
  /** What the place that came nearest to fitting ran into, since `forgetRefusals`. */
  refusal: ReasonCode = 'vehicle';

  protected readonly system: System;
  protected readonly routes: Routes;
  protected readonly neighbours: Neighbours;
  protected readonly candidate = new Placement();
  /** Marks what the scan under way has seen. */
  protected scan = 0;
  protected readonly seenStops: Float64Array;
  protected readonly seenRoutes: Float64Array;
  /** Stops whose window leaves few places on a route. All of those are tried, not just the ones beside neighbours. */
  protected readonly narrow: Uint8Array;
  /** A place must be cheaper than this to be of interest. */
  protected bound = Infinity;
  private readonly best = new Placement();
  private readonly random: Random;
  private visitor: Visitor | null = null;
  private furthest = -1;

  constructor(system: System, neighbours: Neighbours, random: Random) {
    this.system = system;
    this.routes = system.routes;
    this.neighbours = neighbours;
    this.random = random;
    this.openingShare = 1;
    this.openingBias = new Float64Array(system.model.fleet.length);
    const { opens, closes } = system.stops;
    const day = system.model.fleet.reduce((most, { shift }) => Math.max(most, shift[1] - shift[0]), 0);
    this.narrow = Uint8Array.from(opens, (_, stop) => Number(closes[stop] - opens[stop] < NARROW * day));
    this.seenStops = new Float64Array(system.stops.count);
    this.seenRoutes = new Float64Array(system.model.fleet.length);
  }

  /** The cheapest place under `cap`. The result is overwritten by the next call. */
  find(job: Job, cap = Infinity): Placement | null {
    const { model } = this.system;
    this.scan++;
    this.bound = cap;
    this.best.route = NONE;
    if (this.onlyRoute !== NONE || job.boundTo !== NONE) {
      const route = job.boundTo === NONE ? this.onlyRoute : job.boundTo;
      this.scanRoute(job, route);
      return this.best.route === NONE ? null : this.best;
    }
    const isSmall = model.jobStops <= FEW_STOPS;
    if (isSmall) this.scanUsed(job);
    else this.scanNear(job);
    const near = this.best.route;
    const mayOpen = this.mayOpen();
    for (let kind = 0; mayOpen && kind < model.kinds.length; kind++) {
      const route = this.firstEmpty(model.kinds[kind]);
      if (route !== NONE && model.fleet[route].fixedCost * this.openingShare + this.openingBias[route] < this.bound) {
        this.scanRoute(job, route);
      }
    }
    // With no room nearby, a far place may still beat a new route. It will hardly meet a cap that a new route misses.
    const opens = this.best.route !== near;
    if (!isSmall && (opens || (near === NONE && (cap === Infinity || !mayOpen)))) this.scanUsed(job);
    return this.best.route === NONE ? null : this.best;
  }

  /** Shows the visitor every place on the route that passes gate 1. */
  visit(job: Job, route: number, visitor: Visitor): void {
    this.scan++;
    this.bound = Infinity;
    this.visitor = visitor;
    this.scanRoute(job, route);
    this.visitor = null;
  }

  /** Empty routes of one kind are alike, so only the first is tried. */
  firstEmpty(kind: readonly number[]): number {
    const { size } = this.routes;
    for (let i = 0; i < kind.length; i++) if (size[kind[i]] === 0 && !this.system.lent[kind[i]]) return kind[i];
    return NONE;
  }

  mayOpen(): boolean {
    if (this.mostRoutes === Infinity) return true;
    const { size } = this.routes;
    let used = 0;
    for (let route = 0; route < size.length; route++) if (size[route] > 0) used++;
    return used < this.mostRoutes;
  }

  forgetRefusals(): void {
    this.furthest = -1;
    this.refusal = 'vehicle';
  }

  /** Notes why a place was no good. `stage` tells how far it got. */
  refuse(stage: number, code: ReasonCode): false {
    if (stage > this.furthest) {
      this.furthest = stage;
      this.refusal = code;
    }
    return false;
  }

  /** Takes `candidate`, which has passed every check and beats the bound. */
  protected offer(): void {
    if (this.visitor !== null) return this.visitor(this.candidate);
    if (this.blink > 0 && this.random.next() < this.blink) return;
    this.bound = this.best.copy(this.candidate).price;
  }

  private scanUsed(job: Job): void {
    const { size } = this.routes;
    for (let route = 0; route < size.length; route++) if (size[route] > 0) this.scanRoute(job, route);
  }

  protected abstract scanNear(job: Job): void;
  protected abstract scanRoute(job: Job, route: number): void;
}
