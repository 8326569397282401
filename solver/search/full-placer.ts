import type { System } from '../cp/system.ts';
import { handlingSeconds } from '../model/amounts.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Job } from '../model/jobs.ts';
import type { Neighbours } from '../model/neighbours.ts';
import { LOAD, NONE, PICKUP, START, WATCHED } from '../model/stops.ts';
import { ANYWHERE, NO_ROAD } from '../model/travel.ts';
import { firstTrip } from '../routes/loads.ts';
import { FIRST_TRIP, JOIN, LATER_TRIP } from '../routes/placement.ts';
import { Probe } from '../routes/probe.ts';
import { distanceCost } from '../routes/refresh.ts';
import { Placer } from './placer.ts';
import type { Portion } from './portion.ts';
import { sizeCharge } from './pressure.ts';
import type { Random } from './random.ts';

/** How many neighbours a job is tried beside. Only those count whose trip could take it. */
const NEAREST = 16;

/** How far a place got before it was refused. */
const ROUTE = 0;
const TRIP = 1;
const GOODS = 2;
const ROAD = 3;
const WINDOW = 4;
const SHIFT = 5;
const LIMIT = 6;
const RULE = 7;
export const PAST_GATE_1 = 8;

/** Gate 1 for any problem. */
export class FullPlacer extends Placer {
  private readonly portion: Portion;
  private readonly probe: Probe;
  /** Holds the way from a pair's first stop while places for its second are tried. */
  private readonly between: Probe;
  private readonly mayUse: Uint8Array;
  /** What each route seen by this scan costs now, reckoned as a candidate's cost is. */
  private readonly costNow: Float64Array;
  private readonly pauseNow: Int32Array;
  /** Marks the openers of trips that the scan under way has found to have no place for its job. */
  private readonly closedTrips: Float64Array;
  private firstEnd = 0;

  constructor(system: System, neighbours: Neighbours, random: Random, portion: Portion) {
    super(system, neighbours, random);
    this.portion = portion;
    this.probe = new Probe(system.routes);
    this.between = new Probe(system.routes);
    this.closedTrips = new Float64Array(system.stops.count);
    this.mayUse = new Uint8Array(system.model.fleet.length);
    this.pauseNow = new Int32Array(system.model.fleet.length);
    this.costNow = new Float64Array(system.model.fleet.length);
  }

  protected scanNear(job: Job): void {
    const { routeOf, trip } = this.routes;
    const { table, width } = this.neighbours;
    const { closedTrips, scan } = this;
    if (this.system.stops.marks[job.first] & WATCHED) {
      for (const rule of this.system.rules.anchors) rule.anchors(job, (stop) => this.tryBeside(job, stop));
    }
    for (let stop = job.first; stop <= Math.max(job.first, job.second); stop++) {
      for (let i = stop * width, last = i + width, tried = 0; i < last && tried < NEAREST; i++) {
        const near = table[i];
        if (routeOf[near] === NONE || closedTrips[trip[near]] === scan) continue;
        if (this.tryBeside(job, near)) tried++;
        else closedTrips[trip[near]] = scan;
      }
    }
  }

  /**
   * Either side of a stop and at the ends of its trip; for a pair or a narrow window, anywhere on its route. Returns
   * whether that trip could take the job at all.
   */
  private tryBeside(job: Job, near: number): boolean {
    const { routeOf, previous, model, trip, tripEnd, trips } = this.routes;
    const route = routeOf[near];
    if (route === NONE) return false;
    const carrier = model.fleet[route];
    const isNew = this.seenRoutes[route] !== this.scan;
    const isWhole = job.second !== NONE || this.narrow[job.first] === 1;
    const hasRoom = this.hasRoom(job, carrier, trip[near]);
    if (!hasRoom && !isWhole && trips[route] >= carrier.maxTrips) return false;
    if (isNew && isWhole) this.scanRoute(job, route);
    else if (isNew) this.admit(job, carrier);
    if (this.mayUse[route] === 0) return false;
    if (isWhole) return hasRoom;
    if (hasRoom) {
      this.tryJoin(job, carrier, near);
      this.tryJoin(job, carrier, previous[near]);
      if (this.seenStops[trip[near]] !== this.scan) {
        this.tryJoin(job, carrier, trip[near]);
        this.tryJoin(job, carrier, previous[tripEnd[trip[near]]]);
      }
    }
    if (isNew) this.tryNewTrips(job, carrier);
    return hasRoom;
  }

  /** False only if goods from the depot would overload the trip as it sets out, wherever they were delivered. */
  private hasRoom(job: Job, { capacity }: Carrier, opener: number): boolean {
    if (!job.fromDepot || job.part || job.onBoard) return true;
    const { onBoard, model } = this.routes;
    const width = capacity.length;
    for (let c = 0; c < width; c++) {
      if (onBoard[opener * width + c] + model.amounts[job.index * width + c] > capacity[c]) return false;
    }
    return true;
  }

  protected scanRoute(job: Job, route: number): void {
    const { next, previous, tripEnd, model, earliest, latest, stops } = this.routes;
    const carrier = model.fleet[route];
    if (this.seenRoutes[route] !== this.scan) {
      if (!this.admit(job, carrier)) return;
      this.tryNewTrips(job, carrier);
    } else if (this.mayUse[route] === 0) return;
    const first = carrier.headEnd === carrier.start ? firstTrip(this.routes, carrier) : carrier.headEnd;
    for (let after = first; after !== carrier.end; after = next[after]) {
      // With no bound yet, a full trip is still gone through, for the sake of the reason that it gives.
      if (stops.kind[after] === LOAD && this.bound < Infinity && !this.hasRoom(job, carrier, after)) {
        after = previous[tripEnd[after]];
        continue;
      }
      if (next[after] !== carrier.end && latest[next[after]] < stops.opens[job.first]) continue;
      this.tryJoin(job, carrier, after);
      if (earliest[after] > stops.closes[job.first]) break;
    }
  }

  /** Whether the job may go on the route at all. */
  private admit(job: Job, carrier: Carrier): boolean {
    const { routes, system } = this;
    const route = carrier.index;
    this.seenRoutes[route] = this.scan;
    this.mayUse[route] = 0;
    if (!system.variables.mayRide(job, route) || system.lent[route]) return false;
    if (routes.visits[route] + job.visits > carrier.maxStops) return this.refuse(TRIP, 'stops');
    for (const rule of system.rules.allows) if (!rule.allows(job, route)) return this.refuse(ROUTE, rule.code);
    this.mayUse[route] = 1;
    if (routes.size[route] === 0) this.costNow[route] = -this.openingBias[route];
    else {
      this.pauseNow[route] = system.pauseNow(route);
      const seconds = routes.leastSeconds(route, this.pauseNow[route]);
      this.costNow[route] = distanceCost(routes, carrier) + carrier.timeCost(seconds);
    }
    const size = routes.size[route];
    this.costNow[route] -= this.pressure * (sizeCharge(size + (job.second === NONE ? 1 : 2)) - sizeCharge(size));
    return true;
  }

  /** The job as a trip of its own: before the first, and after each. */
  private tryNewTrips(job: Job, carrier: Carrier): void {
    const { next, previous, tripEnd, trip, trips, size, stops } = this.routes;
    const route = carrier.index;
    const { start, end, headEnd } = carrier;
    if (job.onBoard || (size[route] === 0 && headEnd === start)) return;
    const endsByUnloading = stops.kind[previous[end]] === LOAD;
    if (trips[route] >= carrier.maxTrips && !endsByUnloading) return void this.refuse(TRIP, 'trips');
    for (let c = 0; c < carrier.capacity.length; c++) this.portion.room[c] = carrier.capacity[c];
    if (!this.carries(job, route, NONE)) return;
    const first = headEnd === start ? firstTrip(this.routes, carrier) : trip[headEnd];
    for (const depot of carrier.usableDepots) {
      if (job.fromDepot && job.depot !== NONE && job.depot !== depot) continue;
      if (headEnd === start) {
        this.aim(route, FIRST_TRIP, start, depot);
        this.probe.begin(carrier, start);
        if (!job.fromDepot || this.loadFirst(job, carrier, depot)) this.tryAlone(job, carrier, next[start]);
      }
      for (let opener = first; opener !== end; opener = tripEnd[opener]) {
        const after = previous[tripEnd[opener]];
        if (stops.kind[after] < PICKUP && after !== headEnd) continue;
        this.aim(route, LATER_TRIP, after, depot);
        this.probe.begin(carrier, after);
        const seconds = carrier.loadSeconds + this.loadingSeconds(job, carrier);
        if (this.probe.load(depot, job.releaseAt, seconds)) this.tryAlone(job, carrier, next[after]);
        else this.refuse(ROAD, this.probe.roadless ? 'unreachable' : 'shift');
      }
    }
  }

  private tryAlone(job: Job, carrier: Carrier, before: number): void {
    const { probe, candidate } = this;
    this.work++;
    if (!this.visitFirst(job) || (job.second !== NONE && !this.visitSecond(job, job.first))) return;
    const needsLoad = candidate.mode === FIRST_TRIP && this.routes.stops.kind[before] !== LOAD;
    if (needsLoad && !probe.load(candidate.depot, 0, carrier.loadSeconds)) return;
    this.finish(job, carrier, before, before);
  }

  private tryJoin(job: Job, carrier: Carrier, after: number): void {
    if (this.seenStops[after] === this.scan) return;
    this.seenStops[after] = this.scan;
    this.work++;
    if (this.bound === Infinity || !this.isHopeless(job, carrier, after)) this.join(job, carrier, after);
  }

  private join(job: Job, carrier: Carrier, after: number): void {
    const { trip, position, stops, model, onBoard, peakBefore, peakAfter } = this.routes;
    const { portion, probe } = this;
    const opener = trip[after];
    if (position[after] < position[carrier.headEnd]) return;
    if (this.routes.latest[this.routes.next[after]] < stops.opens[job.first]) return void this.refuse(WINDOW, 'window');
    if (job.fromDepot && job.onBoard !== (opener === carrier.loadedTrip)) return void this.refuse(TRIP, 'trips');
    if (job.fromDepot && job.depot !== NONE && stops.kind[opener] === LOAD && stops.site[opener] !== job.depot) {
      return void this.refuse(TRIP, 'depot');
    }

    const width = portion.room.length;
    const loads = !model.collects || job.second !== NONE ? onBoard : job.fromDepot ? peakBefore : peakAfter;
    const row = (model.collects ? after : opener) * width;
    for (let c = 0; c < width; c++) portion.room[c] = carrier.capacity[c] - loads[row + c];
    if (!job.onBoard && !this.carries(job, carrier.index, opener)) return;

    if (!job.fromDepot || job.onBoard || stops.kind[opener] !== START) {
      this.aim(carrier.index, JOIN, after, NONE);
      if (this.reach(job, carrier, opener, after)) this.tryFrom(job, carrier, after);
      return;
    }
    for (const depot of carrier.usableDepots) {
      if (job.depot !== NONE && job.depot !== depot) continue;
      this.aim(carrier.index, JOIN, after, depot);
      probe.begin(carrier, opener);
      if (!this.loadFirst(job, carrier, depot)) continue;
      if (after === opener || probe.follow(this.routes.next[opener], after)) this.tryFrom(job, carrier, after);
      else this.refuse(WINDOW, 'window');
    }
  }

  /** Drives to the end of `after`. Goods from the depot may make their trip's load later or longer. */
  private reach(job: Job, carrier: Carrier, opener: number, after: number): boolean {
    const { probe, routes } = this;
    const { earliest, latest, stops } = routes;
    const longer = job.fromDepot && !job.onBoard ? this.loadingSeconds(job, carrier) : 0;
    if ((longer === 0 && job.releaseAt <= earliest[opener]) || routes.timed(opener) !== opener) {
      probe.begin(carrier, after);
      return true;
    }
    if (job.releaseAt > latest[opener]) return this.refuse(ROAD, 'release');
    probe.begin(carrier, opener);
    probe.time = Math.max(probe.time, job.releaseAt + stops.seconds[opener]) + longer;
    probe.busy += longer;
    return after === opener || probe.follow(routes.next[opener], after) || this.refuse(WINDOW, 'window');
  }

  /** The probe has reached the end of `after`. */
  private tryFrom(job: Job, carrier: Carrier, after: number): void {
    const { next, tripEnd, trip, onBoard } = this.routes;
    const { probe, between, portion } = this;
    const closer = tripEnd[trip[after]];
    if (!this.visitFirst(job)) return;
    if (job.second === NONE) return this.finish(job, carrier, next[after], closer);
    const width = portion.room.length;
    between.copy(probe);
    if (this.visitSecond(job, job.first)) this.finish(job, carrier, next[after], closer);
    for (let passed = next[after]; passed !== closer; passed = next[passed]) {
      this.work++;
      for (let c = 0; c < width; c++) portion.room[c] = carrier.capacity[c] - onBoard[passed * width + c];
      if (!portion.fitsRoom(job) || !between.follow(passed, passed)) return;
      if (between.time > this.routes.stops.closes[job.second] || between.busy - this.firstEnd > job.mostBetween) return;
      if (passed === next[after] && !job.part && this.leastPrice(carrier, between, passed) >= this.bound) return;
      probe.copy(between);
      if (this.visitSecond(job, passed)) this.finish(job, carrier, next[passed], closer);
    }
  }

  /**
   * Whether the place is out of the job's hours, or the detour to its first stop by itself dearer than the bound. Most
   * places end here.
   */
  private isHopeless(job: Job, carrier: Carrier, after: number): boolean {
    const { next, legMetres, legSeconds, earliest, latest, metres, secondsBefore, size, stops } = this.routes;
    const { travel, index } = carrier;
    if (latest[next[after]] < stops.opens[job.first] || earliest[after] > stops.closes[job.first])
      return !this.refuse(WINDOW, 'window');
    const from = stops.site[after];
    const here = stops.site[job.first];
    const to = stops.site[next[after]];
    const isSimple = job.second === NONE || !this.system.thorough;
    if (!isSimple || size[index] === 0 || job.depot !== NONE || legMetres[after] === NO_ROAD) return false;
    if (job.fromDepot && stops.kind[this.routes.trip[after]] !== LOAD) return false;
    const detour = travel.metresInto(from, here) + travel.metres(here, to) - legMetres[after];
    const setups =
      (from === here ? 0 : stops.setupSeconds[job.first]) + (here === to ? 0 : stops.setupSeconds[next[after]]);
    const work = job.part ? 0 : stops.seconds[job.first];
    const delay = travel.secondsInto(from, here) + travel.seconds(here, to) + setups + work - legSeconds[after];
    const cost =
      carrier.perMetre * (metres[index] + detour) +
      carrier.timeCost(secondsBefore[carrier.end] + this.pauseNow[index] + delay);
    return detour < NO_ROAD / 2 && carrier.fixedCost + cost - this.costNow[index] >= this.bound;
  }

  /** What the detours cost that a probe has made on its way to the end of a stop of the route. */
  private leastPrice(carrier: Carrier, probe: Probe, stop: number): number {
    const { metresBefore, secondsBefore, stops } = this.routes;
    const metres = probe.metres + metresBefore[carrier.end] - metresBefore[stop];
    const busy = probe.busy + secondsBefore[carrier.end] - secondsBefore[stop] - stops.seconds[stop];
    return carrier.fixedCost + carrier.perMetre * metres + carrier.timeCost(busy) - this.costNow[carrier.index];
  }

  private carries(job: Job, route: number, opener: number): boolean {
    const { portion } = this;
    if (job.part) {
      this.candidate.steps = portion.cutToFit(job, route, opener);
      return this.candidate.steps > 0 || this.refuse(GOODS, 'capacity');
    }
    if (!portion.fitsRoom(job)) return this.refuse(GOODS, 'capacity');
    for (const rule of this.system.rules.carries)
      if (!rule.carries(job, route, opener)) return this.refuse(GOODS, rule.code);
    return true;
  }

  private aim(route: number, mode: number, after: number, depot: number): void {
    const { candidate } = this;
    candidate.route = route;
    candidate.mode = mode;
    candidate.after = after;
    candidate.secondAfter = NONE;
    candidate.depot = depot;
  }

  private loadingSeconds(job: Job, { loadRates }: Carrier): number {
    const { amounts, commodities } = this.routes.model;
    return job.fromDepot ? handlingSeconds(loadRates, amounts, job.index * commodities.length) : 0;
  }

  private loadFirst(job: Job, carrier: Carrier, depot: number): boolean {
    const { probe } = this;
    if (carrier.preload !== NONE) return depot === probe.site || this.refuse(TRIP, 'depot');
    if (probe.load(depot, job.releaseAt, carrier.loadSeconds + this.loadingSeconds(job, carrier))) return true;
    return this.refuse(ROAD, probe.roadless ? 'unreachable' : job.releaseAt === probe.start ? 'release' : 'shift');
  }

  private visitFirst(job: Job): boolean {
    const { probe } = this;
    if (!probe.visit(job.first)) return this.refuseStep();
    this.candidate.start = probe.start;
    this.firstEnd = probe.busy;
    return true;
  }

  private visitSecond(job: Job, secondAfter: number): boolean {
    const { probe, candidate } = this;
    if (!probe.visit(job.second)) return this.refuseStep();
    candidate.secondAfter = secondAfter;
    candidate.secondStart = probe.start;
    candidate.secondsBetween = probe.busy - this.routes.stops.seconds[job.second] - this.firstEnd;
    return true;
  }

  private refuseStep(): false {
    return this.probe.roadless ? this.refuse(ROAD, 'unreachable') : this.refuse(WINDOW, 'window');
  }

  /** Drives on from `before` to the route's end, by way of any depot that the job's goods are for. */
  private finish(job: Job, carrier: Carrier, before: number, closer: number): void {
    const { probe, candidate } = this;
    const { stops, previous, latest } = this.routes;
    const last = job.second === NONE ? job.first : job.second;
    const left = probe.busy;
    const endsThere = stops.site[closer] === job.depot || stops.site[closer] === ANYWHERE;
    if (job.toDepot && job.depot !== NONE && !endsThere) {
      if (!carrier.depots.includes(job.depot)) return void this.refuse(TRIP, 'depot');
      if (before !== closer && !probe.follow(before, previous[closer])) return void this.refuseStep();
      if (stops.kind[closer] !== LOAD && !probe.load(job.depot, 0, carrier.loadSeconds)) return void this.refuseStep();
      before = closer;
    }
    if (!probe.follow(before, carrier.end)) {
      const overruns = !probe.roadless && probe.time > stops.closes[carrier.end];
      return void (overruns ? this.refuse(SHIFT, 'shift') : this.refuseStep());
    }
    const route = carrier.index;
    const distancePrice = carrier.fixedCost + carrier.perMetre * probe.metres - this.costNow[route];
    const share = job.part ? candidate.steps / this.portion.remainder.steps : 1;
    if (this.openingShare === 1 && !job.part && distancePrice + carrier.timeCost(probe.busy) >= this.bound) return;
    const pause = this.system.leastPause(route, probe.routeLatest, probe.time, probe.busy);
    const seconds = Math.max(probe.busy + pause, probe.time - probe.routeLatest);
    if (probe.metres > carrier.maxMetres) return void this.refuse(LIMIT, 'metres');
    if (seconds > carrier.maxSeconds) return void this.refuse(LIMIT, 'duration');
    let price = distancePrice + carrier.timeCost(seconds);
    if (this.openingShare < 1 && this.routes.size[route] === 0) {
      price = (price - this.openingBias[route]) * this.openingShare + this.openingBias[route];
    }
    if (price / share >= this.bound) return;

    const onward = probe.busy - left - (this.routes.secondsBefore[carrier.end] - this.routes.secondsBefore[before]);
    candidate.nextStart = probe.start;
    candidate.latest = Math.min(stops.closes[last], latest[before] - onward - stops.seconds[last]);
    candidate.routeLatest = probe.routeLatest;
    candidate.metres = probe.metres;
    candidate.workSeconds = probe.busy;
    candidate.routeSeconds = seconds;
    const { rules, variables } = this.system;
    if (!variables.admits(job, candidate)) return;
    for (const rule of rules.fits) if (!rule.fits(job, candidate)) return void this.refuse(RULE, rule.code);
    for (const rule of rules.price) price += rule.price(job, candidate);
    candidate.price = price / share;
    if (candidate.price < this.bound) this.offer();
  }
}
