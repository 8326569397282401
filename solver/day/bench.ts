/** A few routes of a day, compiled, to be tried in new shapes. Every other route keeps its times. */
import { assessor } from '../check/check.ts';
import { System } from '../cp/system.ts';
import { InputError } from '../format/input-error.ts';
import type { Route, Sequence, Violation } from '../format/plan.ts';
import { nameOf } from '../format/wording.ts';
import { freezeHeads } from '../model/heads.ts';
import type { Job } from '../model/jobs.ts';
import { Model } from '../model/model.ts';
import { describePools, numberSequences } from '../model/sequences.ts';
import { END, NONE } from '../model/stops.ts';
import type { Limit } from '../routes/limit.ts';
import { linkJob, type Placement } from '../routes/placement.ts';
import { timeDirectly } from '../routes/refresh.ts';
import { RULES } from '../rules/index.ts';
import { appendHeads, appendStops } from '../start/adopt.ts';
import { type Concessions, GiveWay } from '../start/give-way.ts';
import { PlanWriter } from '../report/write-plan.ts';
import { ordersIn, type Sheet } from './sheet.ts';
import { cutSlice, type Scope } from './slice.ts';
import { compareViolations } from './violations.ts';

/** What the checker makes of the routes that have been changed. */
export interface Trial {
  routes: Map<string, Route | undefined>;
  /** Docks are shared with routes that are not here, so the scheduler answers for those. */
  faults: Violation[];
  /** The faults that are new or worse. */
  broken: Violation[];
}

/** Routes that wait for each other give way together, up to this many. */
const MOST_TOGETHER = 3;

export class Bench {
  readonly sheet: Sheet;
  readonly model: Model;
  readonly system: System;
  /** The routes as they have been kept so far. */
  readonly kept = new Map<string, Route | undefined>();
  /** The numbers of the parts of split orders. */
  parts = new Map<Job, number>();
  private readonly giveWay: GiveWay;
  private readonly writer: PlanWriter;
  private readonly heads: ReadonlyMap<number, number[]>;
  private readonly edited: readonly Sequence[];
  private readonly excused = new Set<number>();
  private assess: ReturnType<typeof assessor> | undefined;
  private concessions: Concessions = new Map();
  private known: readonly Violation[];
  private movable: ReadonlySet<number> = new Set();

  constructor(sheet: Sheet, scope: Scope) {
    const { problem, sequences, surroundings } = cutSlice(sheet, scope);
    const earlier = problem.previous?.routes ?? [];
    const model = new Model(problem, [...earlier, ...sequences], surroundings);
    const previous = numberSequences(model, earlier);
    this.heads = freezeHeads(model, previous);
    const given = numberSequences(model, sequences);
    const system = new System(model, RULES);
    const { routes, stops } = system;
    routes.plain = false;
    system.timeOnly = true;
    system.mayMove = (route) => this.movable.has(route);

    appendHeads(system, previous, this.heads);
    const isAdded = (stop: number): boolean => stop !== NONE && stops.kind[stop] > END && routes.routeOf[stop] === NONE;
    given.forEach((sequence, i) => {
      describePools(model, sequence, isAdded);
      appendStops(system, sequence, sequence.numbers.filter(isAdded));
      sequences[i].stops.forEach(({ part }, place) => {
        const stop = sequence.numbers[place];
        if (part !== undefined && stop !== NONE && stop < model.jobStops) this.parts.set(model.jobAt(stop), part);
      });
    });
    system.commit();

    this.sheet = sheet;
    this.model = model;
    this.system = system;
    this.edited = scope.edited ?? [];
    this.giveWay = new GiveWay(system);
    this.writer = new PlanWriter(system);
    this.known = sheet.violations;
  }

  /** Refuses edits to the stops that a vehicle has made, and the one that it is driving to. */
  guardHeads(): this {
    const calls = ({ stops }: Sequence): string[] =>
      stops.filter(({ type }) => type !== 'start' && type !== 'break').map(({ type, order }) => `${type} ${order}`);
    for (const sequence of this.edited) {
      const { vehicle } = sequence;
      const length = this.heads.get(this.model.routeOf(vehicle))?.length ?? 0;
      const [was, now] = [calls({ vehicle, stops: this.sheet.stopsOn(vehicle) }), calls(sequence)];
      if (was.slice(0, length).every((call, i) => call === now[i])) continue;
      const name = nameOf(this.sheet.vehicle(vehicle));
      throw new InputError(`${name} has set out. The stops that it has made, and the one that it is driving to, stay.`);
    }
    return this;
  }

  /** Times the edited routes, in the order given, and keeps them. */
  settle(): Trial {
    const changed = this.edited.map(({ vehicle }) => this.model.routeOf(vehicle));
    for (const route of changed) this.system.journal.open(route);
    this.timeAnyhow(changed);
    return this.keep(this.judge());
  }

  link(job: Job, placement: Placement): void {
    const { system } = this;
    system.journal.open(placement.route);
    linkJob(system.routes, job, placement);
    system.touch(placement.route);
    system.book(placement.route);
  }

  /**
   * Lets these routes, and the partners that may move for them, go on breaking the limits on time that they break
   * already, and no further. Nothing may be pending.
   */
  excuse(routes: readonly number[]): void {
    if (this.known.length > 0) for (const route of this.withPartners(routes)) this.excuseOne(route);
  }

  private excuseOne(route: number): void {
    const { id } = this.model.fleet[route].stated;
    if (this.excused.has(route) || this.kept.has(id)) return;
    this.excused.add(route);
    if (!this.known.some(({ vehicle }) => vehicle === id)) return;
    this.movable = new Set([route]);
    if (!this.giveWay.check(route) && !this.giveWay.runLate(route)) this.giveWay.minimise(route);
    this.concessions = this.giveWay.concessions;
    this.undo();
  }

  /** Whether the routes have times that break nothing more. If not, `system.failure` says what stood in the way. */
  timeCleanly(changed: readonly number[]): boolean {
    this.movable = this.withPartners(changed);
    return changed.every((route) => this.giveWay.check(route));
  }

  /** Times a route as early as it can be, however late that is. With `evenRules`, as if no rule bore on its times. */
  timeLate(route: number, evenRules: boolean): boolean {
    this.movable = new Set([route]);
    return this.giveWay.runLate(route, evenRules);
  }

  /** Gives way as little as it can. A partner's times move only to save a meeting or a lag, or to break nothing. */
  timeAnyhow(changed: readonly number[]): void {
    const { giveWay, system } = this;
    const partners = this.withPartners(changed);
    for (const route of changed.filter((each) => system.routes.size[each] > 0)) {
      this.movable = partners;
      if (giveWay.check(route) || giveWay.runLate(route)) continue;
      if (partners.size > 1 && this.timeInTurn(route, partners)) continue;
      this.movable = partners;
      if (giveWay.minimise(route)) continue;
      system.journal.open(route);
      system.touch(route);
      system.routes.pauses[route].length = 0;
      timeDirectly(system.routes, route);
    }
  }

  /** Writes and checks the routes that have changed since the last `keep` or `undo`. */
  judge(): Trial {
    const { system, model, sheet } = this;
    const opened = system.journal.opened.slice(0, system.journal.openedCount).map(({ route }) => route);
    const used = opened.filter((route) => system.routes.size[route] > 0);
    const written = this.writer.writeRoutes(used, this.parts);
    const routes = new Map<string, Route | undefined>(opened.map((route) => [model.fleet[route].stated.id, undefined]));
    const orders = new Set(written.flatMap(({ stops }) => [...ordersIn(stops)]));
    const tied = new Set([...orders].flatMap((id) => sheet.judgedWith(id)));
    const beside = new Set([...tied].flatMap((id) => this.carriersOf(id)));
    const others = [...beside].flatMap((id) => (routes.has(id) ? [] : (this.routeOf(id) ?? [])));

    const { sites, vehicles, travel } = sheet.problem;
    this.assess ??= assessor({ ...model.given, sites, vehicles, travel });
    const { faults, routes: totals } = this.assess([...written, ...others]);
    written.forEach((route, i) => routes.set(route.vehicle, { ...route, ...totals.at(i) }));
    // The routes beside are judged without theirs, so only what they share with these counts.
    const own = faults.filter(({ code, vehicle = '', order = '', message }) => {
      const isShared = code === 'together' || (code === 'lag' && !message.includes(' is planned without '));
      return code !== 'dock' && (routes.has(vehicle) || (isShared ? tied : orders).has(order));
    });
    return { routes, faults: own, broken: compareViolations(this.known, own).broken };
  }

  /** Whether a stop has been let use a dock that is taken. */
  sharesDock(): boolean {
    return [...this.giveWay.concessions.keys()].some(({ code }) => code === 'dock');
  }

  keep(trial: Trial): Trial {
    this.system.commit();
    this.concessions = this.giveWay.concessions;
    for (const [vehicle, route] of trial.routes) this.kept.set(vehicle, route);
    this.known = [...this.known, ...trial.broken];
    return trial;
  }

  /** Judges later trials by what the day broke, and not by what has been kept since. */
  forgetKeptFaults(): void {
    this.known = this.sheet.violations;
  }

  undo(): void {
    this.giveWay.adopt(this.concessions);
    this.system.rollBack(0);
  }

  private routeOf(vehicle: string): Route | undefined {
    return this.kept.has(vehicle) ? this.kept.get(vehicle) : this.sheet.routes.get(vehicle);
  }

  /** The vehicles that now have a stop of the order. */
  private carriersOf(order: string): string[] {
    const { model, system } = this;
    const routes = model.jobsOf(order).map(({ first }) => system.routes.routeOf[first]);
    return routes.flatMap((route) => (route === NONE ? [] : [model.fleet[route].stated.id]));
  }

  /**
   * Times the route alone, and then each partner that it comes too late for. That is far quicker than timing them
   * together, and leaves the others alone, but no partner comes earlier for its sake.
   */
  private timeInTurn(route: number, partners: ReadonlySet<number>): boolean {
    const { giveWay, system, model } = this;
    const { time, earliest } = system.routes;
    const before = giveWay.concessions;
    const isMissed = (limit: Limit): boolean => limit.kind === 'link' && !before.has(limit);
    const alone = (own: number): boolean => {
      this.movable = new Set([own]);
      return giveWay.check(own) || giveWay.runLate(own) || giveWay.minimise(own);
    };
    const keepsLinks = (): boolean => ![...giveWay.concessions.keys()].some(isMissed);
    let holds = alone(route);
    const linked = system.routes.stopsOn(route).filter((stop) => stop < model.jobStops && this.isLinked(stop));
    if (partners.size <= MOST_TOGETHER) holds &&= keepsLinks() && linked.every((stop) => time[stop] === earliest[stop]);
    else if (holds && !keepsLinks()) {
      const missed = this.judge().faults.filter(({ code }) => code === 'meeting' || code === 'lag');
      const vehicles = missed
        .flatMap(({ order = '' }) => this.sheet.timedWith(order))
        .flatMap((id) => this.carriersOf(id));
      const waiting = [...new Set(vehicles.map((id) => model.routeOf(id)))].filter(
        (own) => own !== route && partners.has(own),
      );
      giveWay.adopt(new Map([...giveWay.concessions].filter(([limit]) => !isMissed(limit))));
      holds = waiting.every(alone);
    }
    if (!holds) giveWay.adopt(before);
    return holds;
  }

  private isLinked(stop: number): boolean {
    const { id, via } = this.model.orderAt(stop);
    return via ? !this.model.stops.isVisit(stop) : this.sheet.timedWith(id).length > 1;
  }

  /** With the routes that meet them or that a lag ties to them, unless locked. */
  private withPartners(changed: readonly number[]): Set<number> {
    const { model, system, sheet } = this;
    const stops = changed.flatMap((route) => system.routes.stopsOn(route));
    const linked = stops.filter((stop) => stop < model.jobStops && this.isLinked(stop));
    const partners = linked
      .flatMap((stop) => sheet.timedWith(model.orderAt(stop).id))
      .flatMap((id) => this.carriersOf(id));
    return new Set([...changed, ...partners.filter((id) => !sheet.sealed.has(id)).map((id) => model.routeOf(id))]);
  }
}
