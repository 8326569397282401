/** What a plugin's propagator reads and narrows: the variables themselves, or a schedule that stands in for them. */
import type { System } from '../cp/system.ts';
import type { Variables } from '../cp/variables.ts';
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import type { Network } from '../routes/network.ts';
import { UNTIMED } from '../routes/routes.ts';

export type Domains = Pick<
  Variables,
  | 'barRoute'
  | 'fixRoute'
  | 'barArc'
  | 'forceArc'
  | 'earliestStart'
  | 'latestStart'
  | 'startFrom'
  | 'startBy'
  | 'earliestArrival'
  | 'arriveBy'
  | 'loadAtMost'
>;

/** The routes with every start fixed to its time. A narrowing changes nothing, and only tells whether it is kept. */
export class FixedTimes implements Domains {
  protected readonly system: System;
  /** Has the times of the routes being scheduled. */
  protected readonly network: Network | undefined;

  constructor(system: System, network?: Network) {
    this.system = system;
    this.network = network;
  }

  barRoute(job: Job, route: number): boolean {
    const { routes } = this.system;
    return !routes.isPlaced(job) || routes.routeOf[job.first] !== route;
  }

  fixRoute(job: Job, route: number): boolean {
    const { routes } = this.system;
    return !routes.isPlaced(job) || routes.routeOf[job.first] === route;
  }

  barArc(from: number, to: number): boolean {
    const { routeOf, next } = this.system.routes;
    return routeOf[from] === NONE || next[from] !== to;
  }

  forceArc(from: number, to: number): boolean {
    const { routeOf, next } = this.system.routes;
    return routeOf[from] === NONE || routeOf[to] === NONE || next[from] === to;
  }

  earliestStart(stop: number): number {
    const time = this.timeOf(stop);
    return time === UNTIMED ? this.system.variables.earliestStart(stop) : time;
  }

  latestStart(stop: number): number {
    const time = this.timeOf(stop);
    return time === UNTIMED ? this.system.variables.latestStart(stop) : time;
  }

  startFrom(stop: number, time: number): boolean {
    return time <= this.latestStart(stop);
  }

  startBy(stop: number, time: number): boolean {
    return time >= this.earliestStart(stop);
  }

  /** As the plan will have it: a break taken on the way makes it later. */
  earliestArrival(stop: number): number {
    const { routes, variables } = this.system;
    if (this.timeOf(stop) === UNTIMED) return variables.earliestArrival(stop);
    const before = routes.previous[stop];
    const left = this.earliestStart(routes.timed(before) === before ? before : routes.previous[before]);
    let arrives = left + variables.approachSeconds(stop);
    for (const [start, seconds] of this.pausesAfter(before)) if (start < arrives) arrives += seconds;
    return Math.min(arrives, this.earliestStart(stop));
  }

  arriveBy(stop: number, time: number): boolean {
    return this.earliestArrival(stop) <= time;
  }

  loadAtMost(stop: number, commodity: number, amount: number): boolean {
    const { routes, variables } = this.system;
    return routes.routeOf[stop] === NONE || variables.load(stop, commodity) <= amount;
  }

  /** A route that has changed since it was scheduled has no times: it will be judged against the others' in its turn. */
  private timeOf(stop: number): number {
    const { routeOf, stale, time } = this.system.routes;
    if (routeOf[stop] === NONE) return UNTIMED;
    if (this.network?.has(stop)) return this.network.time[stop];
    return stale[routeOf[stop]] ? UNTIMED : time[stop];
  }

  private pausesAfter(stop: number): [start: number, seconds: number][] {
    const { network } = this;
    if (network?.has(stop))
      return network.pausesAfter(stop).map((node) => [network.time[node], network.lengthOf(node)]);
    const { pauses, routeOf } = this.system.routes;
    const all = pauses[routeOf[stop]];
    const own: [number, number][] = [];
    for (let i = 0; i < all.length; i += 3) if (all[i] === stop) own.push([all[i + 1], all[i + 2]]);
    return own.sort((a, b) => a[0] - b[0]);
  }
}

/** As `FixedTimes`, but the routes being scheduled still have bounds, which a narrowing moves. */
export class OpenTimes extends FixedTimes {
  /** Set whenever a bound moves. */
  moved = false;
  declare protected readonly network: Network;

  override latestStart(stop: number): number {
    return this.network.has(stop) ? this.network.upper[stop] : super.latestStart(stop);
  }

  override startFrom(stop: number, time: number): boolean {
    if (!this.network.has(stop)) return super.startFrom(stop, time);
    this.moved ||= time > this.network.time[stop];
    return this.network.raise(stop, time);
  }

  override startBy(stop: number, time: number): boolean {
    if (!this.network.has(stop)) return super.startBy(stop, time);
    this.moved ||= time < this.network.upper[stop];
    return this.network.limit(stop, time);
  }

  override arriveBy(stop: number, time: number): boolean {
    const { routes, variables } = this.system;
    if (!this.network.has(stop)) return super.arriveBy(stop, time);
    return this.startBy(routes.previous[stop], time - variables.approachSeconds(stop));
  }
}
