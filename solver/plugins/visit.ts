import { InputError } from '../format/input-error.ts';
import { quote } from '../format/refuse.ts';
import { UNIT } from '../model/amounts.ts';
import type { Job } from '../model/jobs.ts';
import { NEVER } from '../model/spans.ts';
import { NONE, STOP_TYPES } from '../model/stops.ts';
import type { PluginVisit } from './api.ts';
import type { Host } from './host.ts';

/** A stop as a plugin sees it. What lies behind it is private in the language's own sense, so no plugin can lean on it. */
export class VisitFacade implements PluginVisit {
  readonly order: string;
  readonly type: PluginVisit['type'];
  readonly site: string;
  readonly #host: Host;
  readonly #stop: number;
  readonly #job: Job;

  constructor(host: Host, stop: number) {
    const { model, stops } = host.system;
    this.order = model.orderAt(stop).id;
    this.type = STOP_TYPES[stops.kind[stop]] as PluginVisit['type'];
    this.site = model.problem.sites[stops.site[stop]].id;
    this.#host = host;
    this.#stop = stop;
    this.#job = model.jobAt(stop);
  }

  static stopOf(visit: unknown, host: Host): number {
    if (typeof visit === 'object' && visit !== null && #stop in visit && visit.#host === host) return visit.#stop;
    throw new InputError(`Use a visit from day.visit or day.visits, not ${quote(visit)}.`);
  }

  get seconds(): number {
    return this.#host.system.stops.seconds[this.#stop];
  }

  get vehicle(): string | undefined {
    const { routes, model } = this.#host.system;
    const route = routes.routeOf[this.#read()];
    return route === NONE ? undefined : model.fleet[route].stated.id;
  }

  mayRide(vehicle: string): boolean {
    const route = this.#routeOf(vehicle);
    return this.#isPlanned() ? this.vehicle === vehicle : this.#host.system.variables.mayRide(this.#job, route);
  }

  barVehicle(vehicle: string): void {
    this.#narrow(this.#host.writable().barRoute(this.#job, this.#routeOf(vehicle)));
  }

  fixVehicle(vehicle: string): void {
    this.#narrow(this.#host.writable().fixRoute(this.#job, this.#routeOf(vehicle)));
  }

  get previous(): PluginVisit | undefined {
    return this.#isPlanned() ? this.#host.visitAt(this.#host.system.routes.previous[this.#stop]) : undefined;
  }

  get next(): PluginVisit | undefined {
    return this.#isPlanned() ? this.#host.visitAt(this.#host.system.routes.next[this.#stop]) : undefined;
  }

  mayFollow(other: PluginVisit): boolean {
    return this.#host.system.variables.mayFollow(this.#readOther(other), this.#read());
  }

  barNext(other: PluginVisit): void {
    this.#narrow(this.#host.writable().barArc(this.#stop, VisitFacade.stopOf(other, this.#host)));
  }

  fixNext(other: PluginVisit): void {
    this.#narrow(this.#host.writable().forceArc(this.#stop, this.#readOther(other)));
  }

  get earliestStart(): number {
    return this.#host.domains.earliestStart(this.#read());
  }

  get latestStart(): number {
    return this.#host.domains.latestStart(this.#read());
  }

  startFrom(time: number): void {
    this.#narrow(this.#host.writable().startFrom(this.#stop, Math.ceil(asTime(time))));
  }

  startBy(time: number): void {
    this.#narrow(this.#host.writable().startBy(this.#stop, Math.floor(asTime(time))));
  }

  get earliestArrival(): number {
    return this.#host.domains.earliestArrival(this.#read());
  }

  arriveBy(time: number): void {
    this.#narrow(this.#host.writable().arriveBy(this.#stop, Math.floor(asTime(time))));
  }

  load(commodity: string): number {
    const { model, variables } = this.#host.system;
    const column = model.commodities.indexOf(commodity);
    return this.#isPlanned() && column !== NONE ? variables.load(this.#stop, column) / UNIT : 0;
  }

  loadAtMost(commodity: string, amount: number): void {
    const domains = this.#host.writable();
    const column = this.#host.system.model.commodities.indexOf(commodity);
    // The product of a decimal and 1,000 can fall just short of the whole number that it stands for.
    const most = Math.floor(asNumber(amount, 'an amount') * UNIT + 1e-6);
    this.#narrow(column === NONE ? most >= 0 : domains.loadAtMost(this.#stop, column, most));
  }

  #read(): number {
    return this.#host.watched(this.#stop);
  }

  #readOther(other: PluginVisit): number {
    return this.#host.watched(VisitFacade.stopOf(other, this.#host));
  }

  #isPlanned(): boolean {
    return this.#host.system.routes.routeOf[this.#read()] !== NONE;
  }

  #routeOf(vehicle: string): number {
    const route = this.#host.system.model.routeOf(vehicle);
    if (route === NONE) throw new InputError(`There is no vehicle ${quote(vehicle)}.`);
    return route;
  }

  #narrow(holds: boolean): void {
    const isPlanned = this.#isPlanned();
    if (holds) return;
    if (isPlanned) this.#host.refuse();
    else this.#host.domains.fixRoute(this.#job, NONE);
  }
}

function asNumber(value: unknown, what: string): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new InputError(`Use a number for ${what}, not ${quote(value)}.`);
}

function asTime(value: unknown): number {
  return Math.max(-1, Math.min(NEVER, asNumber(value, 'a time in seconds')));
}
