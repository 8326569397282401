/**
 * Routes of a lean problem, which may be overloaded or late for a while. A vehicle that comes too late is taken back
 * to the window's end, and what it is taken back by counts against the route (Nagata, Bräysy and Dullaert 2010).
 */
import { NONE } from '../model/stops.ts';
import { Travel } from '../model/travel.ts';
import type { LeanModel, LeanVehicle } from './lean-model.ts';
import { RELOAD, type Tour } from './shares.ts';

/** A metre past `maxMetres` counts as this many seconds late. */
const SECONDS_PER_METRE = 0.1;

export class LeanRoute {
  readonly index: number;
  readonly vehicle: LeanVehicle;
  /** Its first load, and its end. */
  readonly start: number;
  readonly end: number;
  size = 0;
  trips = 1;
  metres = 0;
  /** Driving and working. */
  busySeconds = 0;
  /** These three are kept for an empty route too, as if it were driven. */
  drivenCost = 0;
  drivenLateness = 0;
  overload = 0;

  constructor(index: number, vehicle: LeanVehicle, start: number) {
    this.index = index;
    this.vehicle = vehicle;
    this.start = start;
    this.end = start + 1;
  }

  get cost(): number {
    return this.size === 0 ? 0 : this.drivenCost;
  }

  get lateness(): number {
    return this.size === 0 ? 0 : this.drivenLateness;
  }

  costAt(metres: number, seconds: number): number {
    const { fixedCost, perMetre, perSecond, overtimePerSecond, overtimeAfterSeconds } = this.vehicle;
    const overtime = seconds > overtimeAfterSeconds ? overtimePerSecond * (seconds - overtimeAfterSeconds) : 0;
    return fixedCost + perMetre * metres + perSecond * seconds + overtime;
  }

  /** By how much it would be too long. */
  excessAt(metres: number, seconds: number): number {
    const { maxMetres, maxSeconds } = this.vehicle;
    return (
      (seconds > maxSeconds ? seconds - maxSeconds : 0) +
      (metres > maxMetres ? (metres - maxMetres) * SECONDS_PER_METRE : 0)
    );
  }
}

/** Stops are numbered jobs first, then each route's start and end, then a pool of reloads. */
export class LeanRoutes {
  readonly model: LeanModel;
  readonly travel: Travel;
  readonly all: LeanRoute[];
  readonly count: number;
  readonly site: Int32Array;
  readonly seconds: Int32Array;
  readonly setupSeconds: Int32Array;
  /** A load opens no sooner than its goods are released. */
  readonly opens: Int32Array;
  readonly closes: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly routeOf: Int32Array;
  /** To the next stop, with its set-up. */
  readonly legMetres: Int32Array;
  readonly legSeconds: Int32Array;
  /** The load that opens the stop's trip; and on a load, the stop that closes its trip and what it takes on board. */
  readonly trip: Int32Array;
  readonly tripEnd: Int32Array;
  readonly onBoard: Float64Array;
  /** The earliest end and latest start that add no lateness; the lateness up to the stop, and from it on. */
  readonly leave: Int32Array;
  readonly latest: Int32Array;
  readonly lateBefore: Float64Array;
  readonly lateAfter: Float64Array;
  /** From the route's start to the stop's, without waiting. Kept if the model `countsSeconds`. */
  readonly secondsBefore: Float64Array;
  readonly firstReload: number;
  private spareReload: number;

  constructor(model: LeanModel) {
    const { jobs, fleet } = model;
    this.model = model;
    this.travel = new Travel(model.travel);
    this.all = fleet.map((vehicle, index) => new LeanRoute(index, vehicle, jobs + 2 * index));
    this.spareReload = this.firstReload = jobs + 2 * fleet.length;
    const count = (this.count = this.firstReload + (model.hasTrips ? jobs + 2 : 0));
    const extended = (ofJobs: Int32Array): Int32Array => {
      const values = new Int32Array(count);
      values.set(ofJobs);
      return values;
    };
    this.site = extended(model.site);
    this.seconds = extended(model.seconds);
    this.setupSeconds = extended(model.setupSeconds);
    this.opens = extended(model.opens);
    this.closes = extended(model.closes);
    this.next = new Int32Array(count).fill(NONE);
    this.previous = new Int32Array(count).fill(NONE);
    this.routeOf = new Int32Array(count).fill(NONE);
    this.legMetres = new Int32Array(count);
    this.legSeconds = new Int32Array(count);
    this.trip = new Int32Array(count);
    this.tripEnd = new Int32Array(count);
    this.onBoard = new Float64Array(count * model.commodities);
    this.leave = new Int32Array(count);
    this.latest = new Int32Array(count);
    this.lateBefore = new Float64Array(count);
    this.lateAfter = new Float64Array(count);
    this.secondsBefore = new Float64Array(count);
    for (const route of this.all) {
      this.makeLoad(route.start, route);
      this.routeOf[route.end] = route.index;
      this.site[route.end] = route.vehicle.endsAt;
      this.closes[route.end] = route.vehicle.endBy;
      this.join(route.start, route.end);
      this.refresh(route);
    }
  }

  isJob(stop: number): boolean {
    return stop < this.model.jobs;
  }

  mayRide(job: number, route: LeanRoute): boolean {
    return this.model.mayRide[job * this.model.kinds.length + route.vehicle.kind] === 1;
  }

  metresBetween(from: number, to: number): number {
    return this.travel.metres(this.site[from], this.site[to]);
  }

  secondsBetween(from: number, to: number): number {
    const { site } = this;
    return site[from] === site[to] ? 0 : this.travel.seconds(site[from], site[to]) + this.setupSeconds[to];
  }

  /** Makes `to` follow `from`. */
  join(from: number, to: number): void {
    this.next[from] = to;
    this.previous[to] = from;
    this.legMetres[from] = this.metresBetween(from, to);
    this.legSeconds[from] = this.secondsBetween(from, to);
  }

  /** The route is then to be refreshed. */
  link(after: number, stop: number): void {
    this.routeOf[stop] = this.routeOf[after];
    this.join(stop, this.next[after]);
    this.join(after, stop);
  }

  unlink(stop: number): void {
    this.join(this.previous[stop], this.next[stop]);
    this.routeOf[stop] = NONE;
  }

  /** Links a load from the pool, and returns it. */
  addReload(after: number): number {
    while (this.routeOf[this.spareReload] !== NONE) {
      if (++this.spareReload === this.count) this.spareReload = this.firstReload;
    }
    this.makeLoad(this.spareReload, this.all[this.routeOf[after]]);
    this.link(after, this.spareReload);
    return this.spareReload;
  }

  makeLoad(stop: number, { vehicle, index }: LeanRoute): void {
    this.routeOf[stop] = index;
    this.site[stop] = vehicle.depot;
    this.seconds[stop] = vehicle.loadSeconds;
    this.setupSeconds[stop] = vehicle.setupSeconds;
    this.closes[stop] = vehicle.loadBy;
  }

  /** Takes away the loads of trips that have no job. */
  tidy({ start, end }: LeanRoute): void {
    if (!this.model.hasTrips) return;
    for (let stop = this.next[start]; stop !== end; stop = this.next[stop]) {
      if (!this.isJob(stop) && !(this.isJob(this.previous[stop]) && this.isJob(this.next[stop]))) this.unlink(stop);
    }
  }

  tourOf({ start, end }: LeanRoute): Tour {
    const tour: Tour = [];
    for (let stop = this.next[start]; stop !== end; stop = this.next[stop]) tour.push(this.isJob(stop) ? stop : RELOAD);
    return tour;
  }

  /** Takes every stop off the route, leaving its links to be rewritten. */
  vacate({ start, end }: LeanRoute): void {
    for (let stop = this.next[start]; stop !== end; stop = this.next[stop]) this.routeOf[stop] = NONE;
  }

  /** Every route that has one of the tour's jobs, and this one, must have been vacated. */
  lay(route: LeanRoute, tour: Tour): void {
    this.join(route.start, route.end);
    for (const job of tour) {
      if (job === RELOAD) this.addReload(this.previous[route.end]);
      else this.link(this.previous[route.end], job);
    }
    this.refresh(route);
  }

  /** Inserts a job into a trip, and updates only what that changes. */
  insert(job: number, after: number): void {
    const { model, legMetres, legSeconds, onBoard } = this;
    const route = this.all[this.routeOf[after]];
    route.metres -= legMetres[after];
    route.busySeconds -= legSeconds[after];
    this.link(after, job);
    if (model.countsSeconds && model.hasWindows) return this.refresh(route);
    const width = model.commodities;
    const load = (this.trip[job] = this.trip[after]);
    route.size++;
    route.metres += legMetres[after] + legMetres[job];
    route.busySeconds += legSeconds[after] + this.seconds[job] + legSeconds[job];
    for (let c = 0; c < width; c++) onBoard[load * width + c] += model.amounts[job * width + c];
    if (model.hasWindows) {
      this.leave[job] = this.latest[job] = -1;
      this.pushLater(after, route.end, true);
      this.pushEarlier(this.next[job], route.start, true);
    }
    this.total(route);
  }

  refresh(route: LeanRoute): void {
    const { model, next, trip, legMetres, legSeconds, seconds, secondsBefore } = this;
    const { start, end, vehicle } = route;
    const { jobs } = model;
    let metres = vehicle.approachMetres;
    let busy = vehicle.approachSeconds;
    let size = 0;
    let trips = 0;
    for (let stop = start; stop !== end; trips++) {
      const load = stop;
      do {
        trip[stop] = load;
        secondsBefore[stop] = busy;
        metres += legMetres[stop];
        busy += seconds[stop] + legSeconds[stop];
        size++;
        stop = next[stop];
      } while (stop < jobs);
      this.tripEnd[load] = stop;
      this.weighTrip(load, vehicle);
    }
    secondsBefore[end] = route.busySeconds = busy;
    route.metres = metres;
    route.size = size - trips;
    route.trips = trips;
    if (model.hasWindows) {
      const begins = Math.min(this.opens[start], this.closes[start]);
      this.leave[start] = begins + seconds[start];
      this.lateBefore[start] = this.opens[start] - begins;
      this.latest[end] = this.closes[end];
      this.pushLater(start, end, false);
      this.pushEarlier(end, start, false);
    }
    this.total(route);
  }

  /** The shortest that a route can be with this much work, earliest end and latest first load. */
  lengthOf({ approachSeconds, startBy }: LeanVehicle, busy: number, ends: number, loadsBy: number): number {
    return Math.max(busy, ends - Math.min(loadsBy - approachSeconds, startBy));
  }

  /** How late a route with this much work ends, where there are no windows. */
  overrun({ loadFrom, approachSeconds, endBy }: LeanVehicle, busy: number): number {
    return Math.max(0, loadFrom - approachSeconds + busy - endBy);
  }

  private weighTrip(load: number, vehicle: LeanVehicle): void {
    const { next, onBoard } = this;
    const { jobs, amounts, releaseAt, commodities: width, countsSeconds } = this.model;
    for (let c = 0; c < width; c++) {
      let sum = 0;
      for (let job = next[load]; job < jobs; job = next[job]) sum += amounts[job * width + c];
      onBoard[load * width + c] = sum;
    }
    let opens = vehicle.loadFrom;
    if (countsSeconds) for (let job = next[load]; job < jobs; job = next[job]) opens = Math.max(opens, releaseAt[job]);
    this.opens[load] = opens;
  }

  private pushLater(from: number, end: number, untilSettled: boolean): void {
    const { next, legSeconds, opens, closes, seconds, leave, lateBefore } = this;
    let time = leave[from];
    let late = lateBefore[from];
    for (let stop = from; stop !== end;) {
      time += legSeconds[stop];
      stop = next[stop];
      if (time < opens[stop]) time = opens[stop];
      if (time > closes[stop]) {
        late += time - closes[stop];
        time = closes[stop];
      }
      time += seconds[stop];
      if (untilSettled && time === leave[stop] && late === lateBefore[stop]) return;
      leave[stop] = time;
      lateBefore[stop] = late;
    }
  }

  private pushEarlier(from: number, start: number, untilSettled: boolean): void {
    const { previous, legSeconds, opens, closes, seconds, latest, lateAfter } = this;
    let time = latest[from];
    let late = lateAfter[from];
    for (let stop = from; stop !== start;) {
      stop = previous[stop];
      time -= seconds[stop] + legSeconds[stop];
      if (time > closes[stop]) time = closes[stop];
      if (time < opens[stop]) {
        late += opens[stop] - time;
        time = opens[stop];
      }
      if (untilSettled && time === latest[stop] && late === lateAfter[stop]) return;
      latest[stop] = time;
      lateAfter[stop] = late;
    }
  }

  private total(route: LeanRoute): void {
    const { model, onBoard } = this;
    const { start, end, vehicle, metres, busySeconds } = route;
    const width = model.commodities;
    const length = model.hasWindows
      ? this.lengthOf(vehicle, busySeconds, this.leave[end], this.latest[start])
      : busySeconds;
    const late = model.hasWindows ? this.lateBefore[end] : this.overrun(vehicle, busySeconds);
    route.drivenCost = route.costAt(metres, length);
    route.drivenLateness = late + route.excessAt(metres, length);
    let overload = 0;
    for (let load = start; load !== end; load = this.tripEnd[load]) {
      for (let c = 0; c < width; c++) {
        const excess = onBoard[load * width + c] - vehicle.capacity[c];
        if (excess > 0) overload += excess * model.perAmount[c];
      }
    }
    route.overload = overload;
  }
}
