import type { Sequence } from '../format/plan.ts';
import type { Order, Problem, StopReference, Visit } from '../format/problem.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { handlingSeconds, listCommodities, toAmounts, toRates } from './amounts.ts';
import { arrange } from './arrange.ts';
import { Carrier, listKinds } from './fleet.ts';
import { type Group, groupJobs, type Job, listJobs, orderOf } from './jobs.ts';
import { ALWAYS, HORIZON, intersect, type Spans, toSpans } from './spans.ts';
import { DELIVERY, END, HOLED, LOAD, NONE, PICKUP, START, STOP_TYPES, Stops, TAKE, TIMED } from './stops.ts';
import { ANYWHERE, compileTravel, type Travel } from './travel.ts';

/** For a problem that is a few routes of a larger day: what it has from that day. */
export interface Surroundings {
  /** For each vehicle. */
  travel: Travel[];
  /** The docks that the other routes hold. */
  bookings: { site: string; start: number; end: number }[];
}

/** A problem compiled to flat arrays. Stops are numbered jobs' first, then each vehicle's own. */
export class Model {
  /** As it was given, and with its sites and orders in the order that their indices follow. */
  readonly given: Problem;
  readonly problem: Problem;
  readonly commodities: string[];
  readonly stops: Stops;
  readonly jobStops: number;
  readonly jobs: Job[];
  readonly jobsOfOrder: Job[][];
  readonly groups: Group[];
  readonly groupOfOrder: Group[] = [];
  readonly fleet: Carrier[];
  readonly kinds: number[][];
  readonly siteIndex: Map<string, number>;
  readonly orderIndex: Map<string, number>;
  readonly vehicleIndex: Map<string, number>;
  /** Each order's whole amounts. */
  readonly wholes: Float64Array[];
  /** A row of commodities for each job: what it carries. */
  readonly amounts: Float64Array;
  /** Whether goods ever come on board away from a depot. */
  readonly collects: boolean;
  /** The docks of frozen stops. */
  readonly keptDocks = new Map<number, number>();
  /** The true lengths of recorded stops that search takes as shorter. */
  readonly keptSeconds = new Map<number, number>();
  readonly surroundings: Surroundings | undefined;
  private readonly siteHours: Spans[];
  private readonly handlingRates: (Float64Array | null)[] = [];

  /**
   * The pools of loads and parts have room for `sequences`, however many of either those hold. A problem that brings
   * each vehicle's `compiled` travel keeps the order of its sites.
   */
  constructor(
    given: Problem,
    sequences: Sequence[] = given.previous?.routes ?? [],
    surroundings?: Surroundings,
    compiled = surroundings?.travel,
  ) {
    const problem = compiled ? given : arrange(given);
    this.surroundings = surroundings;
    this.given = given;
    this.problem = problem;
    this.siteIndex = indexById(problem.sites);
    this.orderIndex = indexById(problem.orders);
    this.vehicleIndex = indexById(problem.vehicles);
    this.commodities = listCommodities(problem);
    this.siteHours = problem.sites.map((site) => toSpans(site.open));
    this.wholes = problem.orders.map((order) => toAmounts(order.quantity, this.commodities));

    const { jobs, jobsOfOrder, kinds } = listJobs(
      problem,
      this.siteIndex,
      countStops(sequences, (stop) => stop.order),
    );
    this.jobs = jobs;
    this.jobsOfOrder = jobsOfOrder;
    this.jobStops = kinds.length;
    this.groups = groupJobs(problem, jobsOfOrder, this.orderIndex);
    for (const group of this.groups) for (const order of group.orders) this.groupOfOrder[order] = group;
    this.collects = kinds.some((kind) => kind === PICKUP || kind === TAKE);
    this.amounts = new Float64Array(jobs.length * this.commodities.length);

    const travel = compiled ?? compileTravel(problem);
    const givenLoads = countStops(sequences, (stop, vehicle) => (stop.type === 'load' ? vehicle : undefined));
    this.fleet = problem.vehicles.map((vehicle, index) => new Carrier(index, vehicle, travel[index], this.commodities));
    this.kinds = listKinds(problem);
    for (const carrier of this.fleet) {
      const loads = Math.min(carrier.maxTrips, jobs.length) + (givenLoads.get(carrier.stated.id) ?? 0) + 2;
      carrier.start = carrier.headEnd = kinds.push(START) - 1;
      carrier.end = kinds.push(END) - 1;
      carrier.loads = Array.from({ length: loads }, () => kinds.push(LOAD) - 1);
      if (carrier.stated.preload) carrier.preload = kinds.push(LOAD) - 1;
    }

    this.stops = new Stops(kinds.length);
    this.stops.kind.set(kinds);
    for (const job of jobs) this.describeJob(job);
    for (const carrier of this.fleet) this.describeCarrier(carrier);
  }

  siteOf(id: string): number {
    return this.siteIndex.get(id) ?? NONE;
  }

  routeOf(vehicle: string): number {
    return this.vehicleIndex.get(vehicle) ?? NONE;
  }

  jobsOf(order: string): Job[] {
    return this.jobsOfOrder[this.orderIndex.get(order) ?? NONE] ?? [];
  }

  jobAt(stop: number): Job {
    return this.jobs[this.stops.job[stop]];
  }

  orderAt(stop: number): Order {
    return this.problem.orders[this.jobAt(stop).order];
  }

  visitAt(stop: number): Visit | undefined {
    if (!this.stops.isVisit(stop)) return undefined;
    return this.stops.kind[stop] === PICKUP ? this.orderAt(stop).pickup : this.orderAt(stop).delivery;
  }

  /** The stops that a reference to an order's visit stands for: one, or one for each part. */
  stopsOf(reference: StopReference): number[] {
    const jobs = this.jobsOf(orderOf(reference) ?? '');
    if (!jobs.length) return [];
    const main = this.problem.orders[jobs[0].order].delivery ? 'delivery' : 'pickup';
    const kind = STOP_TYPES.indexOf(typeof reference === 'string' ? main : reference.stop);
    const stops: number[] = [];
    // An order's stops are numbered in a row, and a job that is under way has given up its first.
    const last = jobs[jobs.length - 1];
    for (let stop = Math.max(last.first, last.second); stop >= 0 && this.jobAt(stop).order === last.order; stop--) {
      if (this.stops.kind[stop] === kind) stops.unshift(stop);
    }
    return stops;
  }

  /** The stops of jobs at sites that pass the test, and the loads of vehicles that have a depot that does. */
  workingStopsAt(passes: (site: number) => boolean): number[] {
    const ofJobs = Array.from({ length: this.jobStops }, (_, stop) => stop);
    const loads = this.fleet.flatMap((carrier) => (carrier.depots.some(passes) ? carrier.loads : []));
    const preloads = this.fleet.map((carrier) => carrier.preload).filter((stop) => stop !== NONE);
    return [...[...ofJobs, ...preloads].filter((stop) => passes(this.stops.site[stop])), ...loads];
  }

  /** Sets the length of a job's stops from what it now carries. */
  measureHandling(job: Job): void {
    for (let stop = job.first; stop <= Math.max(job.first, job.second); stop++) {
      const visit = this.visitAt(stop);
      if (!visit || this.stops.frozen[stop]) continue;
      const handling = handlingSeconds(this.handlingRates[stop], this.amounts, job.index * this.commodities.length);
      this.stops.seconds[stop] = (visit.seconds ?? 0) + handling;
    }
  }

  /** Sends a load stop to a depot. */
  locateLoad(load: number, site: number): void {
    const { stops } = this;
    const stated = this.problem.sites[site];
    stops.site[load] = site;
    stops.setupSeconds[load] = stated.setupSeconds ?? 0;
    stops.finishInside[load] = stated.finishInside ? 1 : 0;
    stops.spans[load] = stops.pinned[load] ? ALWAYS : this.siteHours[site];
  }

  private describeJob(job: Job): void {
    const { stops } = this;
    const order = this.problem.orders[job.order];
    this.amounts.set(this.wholes[job.order], job.index * this.commodities.length);
    const own = job.second === NONE ? [job.first] : [job.first, job.second];
    for (const stop of own) {
      stops.job[stop] = job.index;
      const visit = this.visitAt(stop);
      const site = this.siteOf((visit ?? order.via)?.site ?? '');
      stops.site[stop] = site;
      stops.seconds[stop] = order.via?.seconds ?? 0;
      stops.setupSeconds[stop] = this.problem.sites[site].setupSeconds ?? 0;
      stops.finishInside[stop] = this.problem.sites[site].finishInside ? 1 : 0;
      this.handlingRates[stop] = toRates(visit?.secondsPer, this.commodities);
    }
    this.measureHandling(job);
    for (const stop of own) this.describeWindows(stop, job, order);
  }

  private describeWindows(stop: number, job: Job, order: Order): void {
    const { stops } = this;
    const visit = this.visitAt(stop);
    const windows = [...toSpans(visit?.windows)];
    if (visit?.windows?.length) windows[windows.length - 1] += visit.late?.maxSeconds ?? 0;
    const spans = intersect(windows, this.siteHours[stops.site[stop]]);
    const varies = job.part && stops.finishInside[stop] === 1;
    const inside = stops.finishInside[stop] && !varies ? stops.seconds[stop] : 0;
    stops.opens[stop] = Math.max(spans[0], stops.kind[stop] === PICKUP ? toSeconds(order.releaseAt ?? 0) : 0);
    stops.closes[stop] = Math.min(spans[spans.length - 1] - inside, HORIZON);
    if (spans.length === 2 && !varies) return;
    stops.spans[stop] = spans;
    stops.marks[stop] |= HOLED | TIMED;
  }

  private describeCarrier(carrier: Carrier): void {
    const { stops } = this;
    const { start, end, depots, preload, startAt } = carrier.stated;
    stops.site[carrier.start] = this.siteOf(start);
    stops.site[carrier.end] = end === null ? ANYWHERE : this.siteOf(end ?? start);
    stops.opens[carrier.start] = carrier.shift[0];
    stops.closes[carrier.end] = carrier.shift[1];
    if (startAt !== undefined) stops.opens[carrier.start] = stops.closes[carrier.start] = toSeconds(startAt);

    carrier.depots = (depots ?? [start]).map((id) => this.siteOf(id));
    carrier.usableDepots = carrier.depots.filter((site) => carrier.meets(this.problem.sites[site].needs));
    const keepsHours = carrier.depots.some((site) => this.siteHours[site] !== ALWAYS);
    for (const load of carrier.loads) {
      this.locateLoad(load, carrier.depots[0]);
      if (keepsHours) stops.marks[load] |= HOLED | TIMED;
    }
    if (!preload) return;
    this.locateLoad(carrier.preload, stops.site[carrier.start]);
    stops.marks[carrier.preload] |= HOLED | TIMED;
    stops.marks[carrier.start] |= TIMED;
    [stops.opens[carrier.preload], stops.closes[carrier.preload]] = toSpan(preload);
  }

  /** The stop of this job that a vehicle lock or a change of vehicle speaks of, if it has it. */
  hasMainVisit(job: Job): boolean {
    const main = this.problem.orders[job.order].delivery ? DELIVERY : PICKUP;
    return this.stops.kind[job.first] === main || (job.second !== NONE && this.stops.kind[job.second] === main);
  }
}

function indexById(list: { id: string }[]): Map<string, number> {
  return new Map(list.map((item, index) => [item.id, index]));
}

function countStops(
  sequences: Sequence[],
  keyOf: (stop: Sequence['stops'][number], vehicle: string) => string | undefined,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { vehicle, stops } of sequences) {
    for (const stop of stops) {
      const key = keyOf(stop, vehicle);
      if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}
