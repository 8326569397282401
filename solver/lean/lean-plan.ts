/** The share of a lean plan that one thread works on: its routes and waiting jobs, what they cost, and undo. */
import { NONE } from '../model/stops.ts';
import { sizeCharge } from '../search/pressure.ts';
import type { LeanModel } from './lean-model.ts';
import { type LeanRoute, LeanRoutes } from './lean-routes.ts';
import { RELOAD, type Share, type Tour } from './shares.ts';

/** What a route was when the repair first changed it. */
class Saved {
  route: LeanRoute;
  from = 0;
  to = 0;
  cost = 0;
  overload = 0;
  lateness = 0;
  size = 0;

  constructor(route: LeanRoute) {
    this.route = route;
  }
}

export class LeanPlan {
  readonly model: LeanModel;
  readonly routes: LeanRoutes;
  /** The routes of the share, all together and by kind, and its jobs. */
  own: LeanRoute[] = [];
  ownKinds: LeanRoute[][] = [];
  jobs: number[] = [];
  /** Whether a job of the share was left out when the repair began. */
  readonly isWaiting: Uint8Array;
  /** The jobs that this repair has to insert. */
  readonly pending: Int32Array;
  pendingCount = 0;
  /** What an order's worth of overload, and a second of lateness, count as. */
  perOverload = 0;
  perLateSecond = 0;
  /** See `search/pressure.ts`. */
  pressure = 0;
  /** As last committed. The cost includes the value of optional jobs that are left out. */
  cost = 0;
  overloadedRoutes = 0;
  lateRoutes = 0;
  used = 0;
  /** No route is opened beyond this many. */
  mostRoutes = Infinity;

  readonly saved: Saved[] = [];
  savedCount = 0;
  private readonly isSaved: Uint8Array;
  private readonly isPending: Uint8Array;
  /** The stop, metres and seconds of each leg of the saved routes. */
  private readonly legs: Int32Array;
  private legCells = 0;

  constructor(model: LeanModel) {
    this.model = model;
    this.routes = new LeanRoutes(model);
    this.isWaiting = new Uint8Array(model.jobs);
    this.isPending = new Uint8Array(model.jobs);
    this.pending = new Int32Array(model.jobs);
    this.isSaved = new Uint8Array(model.fleet.length);
    this.legs = new Int32Array(3 * this.routes.count);
  }

  adopt({ tours, waiting }: Share): void {
    const { routes, model } = this;
    for (const route of this.own) routes.vacate(route);
    this.own = [...tours.keys()].map((index) => routes.all[index]);
    const kinds = model.kinds.map((): LeanRoute[] => []);
    this.jobs = [...waiting];
    this.cost = this.used = this.overloadedRoutes = this.lateRoutes = 0;
    for (const [index, tour] of tours) {
      const route = routes.all[index];
      routes.lay(route, tour);
      kinds[route.vehicle.kind].push(route);
      for (const job of tour) if (job !== RELOAD) this.jobs.push(job);
      this.tally(route, 1);
    }
    this.ownKinds = kinds.filter((kind) => kind.length > 0);
    this.isWaiting.fill(0);
    for (const job of waiting) {
      this.isWaiting[job] = 1;
      this.cost += this.forfeit(job);
    }
  }

  share(): Share {
    return {
      tours: new Map(this.own.map((route) => [route.index, this.routes.tourOf(route)])),
      waiting: this.jobs.filter((job) => this.isWaiting[job]),
    };
  }

  isSound(): boolean {
    return this.overloadedRoutes + this.lateRoutes === 0;
  }

  mayOpen(): boolean {
    return this.usedNow() < this.mostRoutes;
  }

  exceedsRoutes(): boolean {
    return this.usedNow() > this.mostRoutes;
  }

  /** Call before a route changes. */
  open(route: LeanRoute): void {
    if (this.isSaved[route.index]) return;
    const { next, legMetres, legSeconds } = this.routes;
    const { legs } = this;
    const saved = (this.saved[this.savedCount++] ??= new Saved(route));
    let cell = (saved.from = this.legCells);
    for (let stop = route.start; stop !== route.end; stop = next[stop]) {
      legs[cell++] = stop;
      legs[cell++] = legMetres[stop];
      legs[cell++] = legSeconds[stop];
    }
    saved.to = this.legCells = cell;
    saved.route = route;
    saved.cost = route.cost;
    saved.overload = route.overload;
    saved.lateness = route.lateness;
    saved.size = route.size;
    this.isSaved[route.index] = 1;
  }

  /** The tour that an open route had. */
  savedTour(index: number): Tour {
    const { from, to } = this.saved[index];
    const tour: Tour = [];
    for (let cell = from + 3; cell < to; cell += 3)
      tour.push(this.routes.isJob(this.legs[cell]) ? this.legs[cell] : RELOAD);
    return tour;
  }

  /** Removes a job. Its route is then to be refreshed. */
  take(job: number): void {
    const { routes } = this;
    this.open(routes.all[routes.routeOf[job]]);
    routes.unlink(job);
    this.queue(job);
  }

  /** Has this repair try a job. */
  queue(job: number): void {
    if (this.isPending[job]) return;
    this.isPending[job] = 1;
    this.pending[this.pendingCount++] = job;
  }

  refreshOpened(): void {
    for (let i = 0; i < this.savedCount; i++) {
      this.routes.tidy(this.saved[i].route);
      this.routes.refresh(this.saved[i].route);
    }
  }

  /** What the open routes cost now, with their penalties, less what they did. */
  routeChange(): number {
    let cost = 0;
    let overload = 0;
    let lateness = 0;
    for (let i = 0; i < this.savedCount; i++) {
      const saved = this.saved[i];
      const { route } = saved;
      cost += route.cost - saved.cost + this.pressure * (sizeCharge(route.size) - sizeCharge(saved.size));
      overload += route.overload - saved.overload;
      lateness += route.lateness - saved.lateness;
    }
    return cost + this.perOverload * overload + this.perLateSecond * lateness;
  }

  /** What leaving the job out adds to the cost. Required jobs are counted apart. */
  forfeit(job: number): number {
    const value = this.model.value[job];
    return value === Infinity ? 0 : value;
  }

  commit(): void {
    for (let i = 0; i < this.savedCount; i++) {
      this.tally(this.saved[i], -1);
      this.tally(this.saved[i].route, 1);
    }
    for (let i = 0; i < this.pendingCount; i++) {
      const job = this.pending[i];
      const waits = Number(this.routes.routeOf[job] === NONE);
      if (waits !== this.isWaiting[job]) this.cost += (waits - this.isWaiting[job]) * this.forfeit(job);
      this.isWaiting[job] = waits;
    }
    this.close();
  }

  rollBack(): void {
    const { routes, legs } = this;
    const { next, previous, routeOf, legMetres, legSeconds, firstReload } = routes;
    if (this.model.hasTrips) for (let i = 0; i < this.savedCount; i++) routes.vacate(this.saved[i].route);
    for (let i = 0; i < this.pendingCount; i++) routeOf[this.pending[i]] = NONE;
    for (let i = 0; i < this.savedCount; i++) {
      const { route, from, to } = this.saved[i];
      let later = route.end;
      for (let cell = to - 3; cell >= from; cell -= 3) {
        const stop = legs[cell];
        if (stop >= firstReload) routes.makeLoad(stop, route);
        routeOf[stop] = route.index;
        legMetres[stop] = legs[cell + 1];
        legSeconds[stop] = legs[cell + 2];
        next[stop] = later;
        previous[later] = stop;
        later = stop;
      }
      routes.refresh(route);
    }
    this.close();
  }

  private usedNow(): number {
    let { used } = this;
    for (let i = 0; i < this.savedCount; i++)
      used += Number(this.saved[i].route.size > 0) - Number(this.saved[i].size > 0);
    return used;
  }

  private tally({ cost, overload, lateness, size }: Saved | LeanRoute, sign: number): void {
    this.cost += sign * cost;
    if (overload > 0) this.overloadedRoutes += sign;
    if (lateness > 0) this.lateRoutes += sign;
    if (size > 0) this.used += sign;
  }

  private close(): void {
    for (let i = 0; i < this.savedCount; i++) this.isSaved[this.saved[i].route.index] = 0;
    for (let i = 0; i < this.pendingCount; i++) this.isPending[this.pending[i]] = 0;
    this.savedCount = this.legCells = this.pendingCount = 0;
  }
}
