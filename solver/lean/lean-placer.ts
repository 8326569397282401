/** Finds a job's cheapest place on lean routes, in constant time for each place, with overload and lateness priced. */
import { NONE } from '../model/stops.ts';
import { ANYWHERE } from '../model/travel.ts';
import { sizeCharge } from '../search/pressure.ts';
import type { Random } from '../search/random.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute, LeanRoutes } from './lean-routes.ts';

/** How many placed neighbours a job is tried after, and how many before; more if some vehicles may not take it. */
const NEAREST = 12;
/** The chance of overlooking a place. */
const BLINK = 0.01;

/** The job joins the trip of `after`; makes a trip after the one that `after` ends; or makes a new first trip. */
const JOIN = 0;
const LATER_TRIP = 1;
const FIRST_TRIP = 2;

function positivePart(value: number): number {
  return (value + Math.abs(value)) / 2;
}

export class LeanPlacer {
  /** The price of the place found. */
  price = 0;
  /** Places beside which the ruin has left room. Every job is tried at them. */
  readonly gaps: Int32Array;
  gapCount = 0;
  private readonly plan: LeanPlan;
  private readonly routes: LeanRoutes;
  private readonly random: Random;
  private readonly wanted: number;
  private after = NONE;
  private mode = JOIN;
  /** The loads of the trips that the places are on. */
  private readonly loads: Int32Array;
  private readonly isSeen: Uint8Array;
  /** On each of those loads: what the job costs on its trip wherever it goes, and for each metre. */
  private readonly surcharge: Float64Array;
  private readonly perMetre: Float64Array;
  private readonly places: Int32Array;
  /** Jobs that lie nearer to a depot than to most neighbours are tried at both ends of every trip. */
  private readonly isByDepot: Uint8Array;

  constructor(plan: LeanPlan, random: Random) {
    const { routes, model } = plan;
    this.plan = plan;
    this.routes = routes;
    this.random = random;
    const allowed = model.mayRide.reduce((sum, may) => sum + may, 0) / model.mayRide.length;
    this.wanted = Math.round((2 * NEAREST) / Math.max(0.4, allowed));
    this.loads = new Int32Array(routes.count);
    this.isSeen = new Uint8Array(routes.count);
    this.surcharge = new Float64Array(routes.count);
    this.perMetre = new Float64Array(routes.count);
    this.gaps = new Int32Array(routes.count);
    this.places = new Int32Array(4 * routes.count + 2 * model.width);
    const depots = [...new Set(model.fleet.map(({ depot }) => depot))];
    this.isByDepot = Uint8Array.from(model.site, (site, job) => {
      const reach = routes.metresBetween(job, model.near[job * model.width + Math.min(NEAREST, model.width - 1)]);
      return Number(depots.some((depot) => routes.travel.metres(depot, site) < reach));
    });
  }

  /** Looks beside the job's neighbours, at the ends of their trips, in the gaps and on empty routes. */
  findNear(job: number, cap: number): boolean {
    const { routeOf, previous, model } = this.routes;
    const { before, after, width } = model;
    const { places, gaps } = this;
    let count = 0;
    // Here and in `choose`, a sum stands for each test that the processor could not predict.
    for (let i = job * width, last = i + width; i < last && count < this.wanted; i++) {
      places[count] = before[i];
      count += ~routeOf[before[i]] >>> 31;
      places[count] = previous[after[i]];
      count += ~routeOf[after[i]] >>> 31;
    }
    for (let i = 0; i < this.gapCount; i++) {
      places[count] = gaps[i];
      count += ~routeOf[gaps[i]] >>> 31;
    }
    if (this.isByDepot[job]) for (const { start, size } of this.plan.own) if (size > 0) places[count++] = start;
    return this.choose(job, count, cap);
  }

  findAnywhere(job: number, cap: number): boolean {
    const { next, leave, latest, opens, closes, model } = this.routes;
    let count = 0;
    for (const { start, end, size } of this.plan.own) {
      for (let stop = start; stop !== end && size > 0; stop = next[stop]) {
        const isHopeless = model.hasWindows && (latest[next[stop]] < opens[job] || leave[stop] > closes[job]);
        if (stop === start || !isHopeless) this.places[count++] = stop;
      }
    }
    return this.choose(job, count, cap);
  }

  /** Puts the job at the place found. */
  insert(job: number): void {
    const { routes, after, mode } = this;
    const route = routes.all[routes.routeOf[after]];
    this.plan.open(route);
    if (mode === JOIN) return routes.insert(job, after);
    routes.link(mode === LATER_TRIP ? routes.addReload(after) : after, job);
    if (mode === FIRST_TRIP) routes.addReload(job);
    routes.refresh(route);
  }

  private choose(job: number, listed: number, cap: number): boolean {
    const { routes, places, loads, isSeen, surcharge, perMetre } = this;
    const { next, previous, trip, tripEnd, site, legMetres } = routes;
    const { metres, size, symmetric } = routes.model.travel;
    this.price = cap;
    this.after = NONE;

    let trips = 0;
    for (let i = 0; i < listed; i++) {
      const load = (loads[trips] = trip[places[i]]);
      trips += 1 - isSeen[load];
      isSeen[load] = 1;
    }
    let count = listed;
    for (let i = 0; i < trips; i++) {
      const load = loads[i];
      isSeen[load] = 0;
      places[count] = load;
      places[count + 1] = previous[tripEnd[load]];
      count += 2 * Number(this.admit(job, load) < this.price);
    }

    const row = site[job] * size;
    const column = symmetric ? row : site[job];
    const stride = symmetric ? 1 : size;
    for (let i = 0; i < count; i++) {
      const after = places[i];
      const to = site[next[after]];
      const detour =
        metres[column + site[after] * stride] + (to === ANYWHERE ? 0 : metres[row + to]) - legMetres[after];
      if (surcharge[trip[after]] + perMetre[trip[after]] * detour < this.price) this.tryJoin(job, after, detour);
    }
    this.tryEmpty(job);
    return this.after !== NONE;
  }

  private tryEmpty(job: number): void {
    const { plan, routes } = this;
    const { ownKinds } = plan;
    for (let k = 0; k < ownKinds.length; k++) {
      const kind = ownKinds[k];
      const { start, end, vehicle } = kind[0];
      const metres = routes.metresBetween(start, job) + routes.metresBetween(job, end);
      if (vehicle.fixedCost + vehicle.perMetre * metres >= this.price || !plan.mayOpen()) continue;
      let i = kind.length - 1;
      while (i >= 0 && kind[i].size > 0) i--;
      if (i < 0 || this.admit(job, kind[i].start) >= this.price) continue;
      this.tryJoin(job, kind[i].start, metres - routes.legMetres[kind[i].start]);
    }
  }

  /** Works out the trip's surcharge, and tries the job as a trip of its own on either side. */
  private admit(job: number, load: number): number {
    const { routes } = this;
    const { model, onBoard } = routes;
    const route = routes.all[routes.routeOf[load]];
    const { capacity, maxStops, maxTrips, perMetre } = route.vehicle;
    if (route.size >= maxStops || !routes.mayRide(job, route)) return (this.surcharge[load] = Infinity);
    const width = model.commodities;
    let overload = 0;
    for (let c = 0; c < width; c++) {
      const amount = model.amounts[job * width + c];
      const excess = onBoard[load * width + c] + amount - capacity[c];
      overload += (positivePart(excess) - positivePart(excess - amount)) * model.perAmount[c];
    }
    if (route.trips < maxTrips && route.size > 0) this.tryNewTrips(job, route, load);
    this.perMetre[load] = perMetre;
    return (this.surcharge[load] = overload * this.plan.perOverload + this.growth(route));
  }

  private growth({ size }: LeanRoute): number {
    return this.plan.pressure * (sizeCharge(size + 1) - sizeCharge(size));
  }

  private tryJoin(job: number, after: number, detour: number): void {
    const { routes } = this;
    const { model, leave, latest, opens, seconds, secondsBefore } = routes;
    const route = routes.all[routes.routeOf[after]];
    const load = routes.trip[after];
    const into = routes.secondsBetween(after, job);
    let time = leave[after];
    let late = routes.lateBefore[after];
    if (model.countsSeconds && model.releaseAt[job] > opens[load]) {
      const loads = Math.min(model.releaseAt[job], Math.max(latest[load], leave[load] - seconds[load]));
      late += model.releaseAt[job] - loads;
      time = Math.max(time, loads + secondsBefore[after] - secondsBefore[load] + seconds[after]);
    }
    const reached = secondsBefore[after] + seconds[after] + into;
    const added = into - routes.legSeconds[after];
    const price =
      this.surcharge[load] + this.finish(job, route, time + into, late, reached, added, routes.next[after], detour);
    this.offer(price, after, JOIN);
  }

  private tryNewTrips(job: number, route: LeanRoute, load: number): void {
    const { routes } = this;
    const { model, leave, seconds, secondsBefore } = routes;
    const { start, vehicle } = route;
    const { loadSeconds, loadFrom, loadBy, capacity, perMetre } = vehicle;
    const out = routes.metresBetween(start, job);
    if (perMetre * out >= this.price) return;
    for (let c = 0; c < capacity.length; c++) if (model.amounts[job * capacity.length + c] > capacity[c]) return;
    const into = loadSeconds + routes.secondsBetween(start, job);
    const released = Math.max(loadFrom, model.releaseAt[job]);
    if (released > loadBy) return;
    if (load === start) {
      const detour = out + routes.metresBetween(job, start);
      const reached = vehicle.approachSeconds + into;
      this.offer(
        this.growth(route) + this.finish(job, route, released + into, 0, reached, into, start, detour),
        start,
        FIRST_TRIP,
      );
    }
    const closer = routes.tripEnd[load];
    const last = routes.previous[closer];
    const back = routes.secondsBetween(last, start);
    const loads = Math.max(released, leave[last] + back);
    if (loads > loadBy && model.hasWindows) return;
    const detour = routes.metresBetween(last, start) + out + routes.metresBetween(job, closer) - routes.legMetres[last];
    const reached = secondsBefore[last] + seconds[last] + back + into;
    const added = back + into - routes.legSeconds[last];
    const price = this.finish(job, route, loads + into, routes.lateBefore[last], reached, added, closer, detour);
    this.offer(this.growth(route) + price, last, LATER_TRIP);
  }

  /**
   * What the route's cost and lateness rise by if it goes on from the job to `onward`. It reaches the job at `time`,
   * `late` already, after `reached` seconds of work of which `added` are new.
   */
  private finish(
    job: number,
    route: LeanRoute,
    time: number,
    late: number,
    reached: number,
    added: number,
    onward: number,
    detour: number,
  ): number {
    const { routes } = this;
    const { model, opens, closes, latest } = routes;
    const { vehicle } = route;
    const rest = routes.seconds[job] + routes.secondsBetween(job, onward);
    const busy = route.busySeconds + added + rest;
    const metres = route.metres + detour;
    let length = busy;
    if (model.hasWindows) {
      if (time < opens[job]) time = opens[job];
      if (time > closes[job]) {
        late += time - closes[job];
        time = closes[job];
      }
      time += rest;
      if (time > latest[onward]) {
        late += time - latest[onward];
        time = latest[onward];
      }
      late += routes.lateAfter[onward];
      if (model.countsSeconds) {
        const ends = Math.max(routes.leave[route.end], time + route.busySeconds - routes.secondsBefore[onward]);
        const startsBy = Math.max(opens[job], Math.min(closes[job], latest[onward] - rest)) - reached;
        const loadsBy = Math.max(vehicle.loadFrom, Math.min(latest[route.start], startsBy + vehicle.approachSeconds));
        length = routes.lengthOf(vehicle, busy, ends, loadsBy);
      }
    } else late = routes.overrun(vehicle, busy);
    late += route.excessAt(metres, length);
    return route.costAt(metres, length) - route.cost + this.plan.perLateSecond * (late - route.lateness);
  }

  private offer(price: number, after: number, mode: number): void {
    if (price >= this.price || this.random.next() < BLINK) return;
    this.price = price;
    this.after = after;
    this.mode = mode;
  }
}
