/** The constraint system: routes, variables and rules, and the steps by which search changes them. */
import type { ReasonCode } from '../format/plan.ts';
import { barrier } from '../model/compatibility.ts';
import type { Job } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { NONE, type Stops, TIMED, WATCHED } from '../model/stops.ts';
import { Journal } from '../routes/journal.ts';
import { linkJob, type Placement } from '../routes/placement.ts';
import { insertPlain, isPlain } from '../routes/plain.ts';
import { type RouteRecord, vacate } from '../routes/record.ts';
import { distanceCost, refresh, refreshTimes } from '../routes/refresh.ts';
import { Routes } from '../routes/routes.ts';
import { type Effort, Scheduler } from '../routes/scheduler.ts';
import { type Rulebook, type RuleMaker, sortRules } from '../rules/rule.ts';
import { Queue } from './queue.ts';
import { Trail } from './trail.ts';
import { Variables } from './variables.ts';

/** Which new flaws an insertion may bring: none, those of a route's first job, or any. */
export const STRICT = 0;
export const ON_OPENING = 1;
export const DEFERRED = 2;

/** Up to this many orders and stops, search can afford to try everything. */
const TINY_ORDERS = 12;
const TINY_STOPS = 96;
const TIME_FAULTS: (ReasonCode | null)[] = ['window', 'shift', 'duration', 'release'];
const BRISK: Effort = { toFind: 8, toImprove: 2 };
const THOROUGH: Effort = { toFind: 32, toImprove: 4 };
const AMPLE: Effort = { toFind: 40, toImprove: 24 };
const ANY_FLAWS = 255;
const NARROWING_ROUNDS = 3;
/** A savepoint holds the journal's mark in its whole part, and the trail's in its fraction. */
const TRAIL_SPAN = 2 ** 26;
/** Few rules can be broken by a loss. After so many losses in a row that broke none, one in `SPOT_CHECK` is looked at. */
const TRUSTED_LOSSES = 500;
const SPOT_CHECK = 16;

export class System {
  readonly model: Model;
  readonly stops: Stops;
  readonly routes: Routes;
  readonly journal: Journal;
  readonly variables: Variables;
  readonly rules: Rulebook;
  readonly scheduler: Scheduler;
  readonly tiny: boolean;
  /** Whether the problem has any side constraint. */
  readonly ruled: boolean;
  /** Filters that only guess are off, and more routes may move to make room for one. */
  thorough: boolean;
  /** How hard the scheduler looks, if not as the size of the problem and `thorough` suggest. */
  effort: Effort | null = null;
  tolerance = ON_OPENING;
  /** Only constraints on time count, for sequences that must stay as they are. */
  timeOnly = false;
  /** Whether a route's times may change for another's sake. */
  mayMove = (route: number): boolean => !this.model.fleet[route].sealed && !this.lent[route];
  /** Routes that another thread is working on. Here they stay as they are. */
  readonly lent: Uint8Array;
  /** What the last failed step ran into. */
  failure: ReasonCode = 'window';

  private readonly trail = new Trail();
  private readonly queue: Queue;
  private readonly charges: Float64Array;
  private readonly flaws: Uint8Array;
  private harmlessLosses = 0;
  private readonly addPartner = (route: number): void => {
    const { cluster } = this.scheduler.network;
    if (route !== NONE && !cluster.includes(route) && this.mayMove(route)) cluster.push(route);
  };

  constructor(model: Model, makers: readonly RuleMaker[]) {
    this.model = model;
    this.stops = model.stops;
    this.routes = new Routes(model);
    this.journal = new Journal(this.routes, (route) => this.book(route));
    this.queue = new Queue(model.stops);
    this.variables = new Variables(this.routes, this.journal, this.trail, this.queue);
    this.lent = new Uint8Array(model.fleet.length);
    this.charges = new Float64Array(model.fleet.length);
    this.flaws = new Uint8Array(model.fleet.length);
    const isSmall = model.problem.orders.length <= TINY_ORDERS && model.jobStops <= TINY_STOPS;
    this.tiny = this.thorough = isSmall && !model.surroundings;

    const rules = makers.flatMap((make) => make(this) ?? []);
    for (const rule of rules) for (const propagator of rule.propagators ?? []) this.queue.add(propagator);
    this.rules = sortRules(rules);
    this.scheduler = new Scheduler(this.routes, this.rules);
    this.ruled = rules.length > 0;
    this.routes.plain = !this.ruled && isPlain(model);
    this.declareRoutes();
    for (const { index } of model.fleet) refresh(this.routes, index);
  }

  /** A point to roll back to. */
  mark(): number {
    return this.journal.mark() + (this.trail.mark() + 0.5) / TRAIL_SPAN;
  }

  rollBack(mark: number): void {
    const whole = mark | 0;
    this.trail.undo(((mark - whole) * TRAIL_SPAN) | 0);
    this.journal.rollBack(whole);
  }

  /** Undoes all propagation, as must be done before anything is removed. Savepoints other than 0 are lost. */
  relax(): void {
    const { journal, routes } = this;
    if (this.trail.mark() === 0) return;
    this.trail.undo(0);
    for (let i = 0; i < journal.openedCount; i++) {
      const { route } = journal.opened[i];
      if (!routes.plain) refresh(routes, route);
    }
  }

  commit(): void {
    this.relax();
    this.journal.commit();
  }

  /** Makes routes what their records say, by way of the journal. No other route may have one of their stops. */
  restore(records: readonly RouteRecord[]): void {
    for (const { route } of records) this.journal.open(route);
    for (const { route } of records) vacate(this.routes, route);
    for (const record of records) {
      record.restore(this.routes);
      this.book(record.route);
    }
  }

  /** Narrows an unplaced job's variables by what is placed. Returns false if it has no place at all. */
  prepare(job: Job): boolean {
    const last = job.second === NONE ? job.first : job.second;
    if (!((this.stops.marks[job.first] | this.stops.marks[last]) & WATCHED)) return true;
    this.queue.wake(job.first);
    this.queue.wake(last);
    return this.propagate();
  }

  /** Gate 2: makes the insertion and propagates it. On failure the caller rolls back; on success it has the route judged. */
  place(job: Job, placement: Placement): boolean {
    const { routes } = this;
    const { route } = placement;
    this.journal.open(route);
    if (routes.plain && routes.size[route] > 0) {
      insertPlain(routes, job, placement.after);
      return true;
    }
    if (routes.size[route] === 0 && this.tolerance !== STRICT) routes.broken[route] = ANY_FLAWS;
    this.touch(route, linkJob(routes, job, placement));
    return this.verify(route);
  }

  /**
   * Refreshes an open route whose stops have changed, perhaps on one `trip` only. Until it is judged, its cost is the
   * least that it can be.
   */
  touch(route: number, trip = NONE): void {
    const { routes } = this;
    refresh(routes, route, trip);
    routes.cost[route] = routes.floor[route] + (routes.plain ? 0 : this.pauseCost(route));
    if (routes.plain || routes.size[route] === 0) routes.stale[route] = routes.broken[route] = 0;
    else routes.stale[route] = 1;
  }

  /** Whether the order of the route's stops keeps every constraint. */
  verify(route: number): boolean {
    const { routes } = this;
    const fault = routes.fault[route];
    if (this.timeOnly) return !TIME_FAULTS.includes(fault);
    if (fault !== null) return this.fail(fault);
    if (this.model.fleet[route].sealed) return true;
    for (const rule of this.rules.holds) if (!rule.holds(route)) return this.fail(rule.code);
    if (!(routes.marks[route] & WATCHED)) return true;
    this.wakeRoute(route);
    return this.propagate();
  }

  /** For a rule that is charging a route: it is broken, but more stops might mend it. */
  flaw(code: ReasonCode): void {
    this.scheduler.flawCount++;
    this.failure = code;
  }

  /** Counts the flaws of a route that has lost stops, so that an insertion is not blamed for them. */
  noteFlaws(route: number): void {
    const { broken } = this.routes;
    const isTrusted = this.harmlessLosses++ >= TRUSTED_LOSSES && !this.thorough && broken[route] === 0;
    if (isTrusted && this.harmlessLosses % SPOT_CHECK !== 0) return;
    this.charge(route);
    broken[route] = this.flaws[route];
    if (broken[route] > 0) this.harmlessLosses = 0;
  }

  /** Gate 3: the exact schedule and cost of these routes together, and of any others that must move for them. */
  judge(changed: readonly number[]): boolean {
    const { routes } = this;
    const { cluster } = this.scheduler.network;
    cluster.length = 0;
    for (const route of changed) {
      if (routes.size[route] === 0) continue;
      this.charge(route);
      if (!this.tolerates(route, this.flaws[route])) return false;
      if (routes.marks[route] & TIMED) cluster.push(route);
      else this.settle(route, routes.floor[route], 0);
    }
    if (cluster.length === 0) return true;
    const own = cluster.length;
    this.scheduler.effort = this.effort ?? (this.tiny ? AMPLE : this.thorough ? THOROUGH : BRISK);
    if (this.tiny && this.scheduleWithAllPartners()) return true;
    for (let round = this.tiny ? 0 : this.thorough ? 3 : 1; !this.schedule(own); round--)
      if (round === 0 || !this.widen()) return false;
    return true;
  }

  /** The breaks that a route must have if it starts by `start`, ends no sooner than `end`, and works this long. */
  leastPause(route: number, start: number, end: number, workSeconds: number): number {
    let pause = 0;
    for (const rule of this.rules.leastPause) pause = Math.max(pause, rule.leastPause(route, start, end, workSeconds));
    return pause;
  }

  /** `leastPause` of a route as it stands. */
  pauseNow(route: number): number {
    const { latest, earliest, secondsBefore } = this.routes;
    const { start, end } = this.model.fleet[route];
    return this.leastPause(route, latest[start], earliest[end], secondsBefore[end]);
  }

  /** What the open routes cost now, less what they did when they were opened. */
  costChange(costs = this.routes.cost): number {
    const { opened, openedCount } = this.journal;
    let change = 0;
    for (let i = 0; i < openedCount; i++) change += costs[opened[i].route] - opened[i].cost;
    return change;
  }

  book(route: number): void {
    for (const rule of this.rules.book) rule.book(route);
  }

  private fail(code: ReasonCode): false {
    this.failure = code;
    return false;
  }

  /** A lock that names the vehicle outranks whatever else bars the job from it. */
  private declareRoutes(): void {
    const { model, variables } = this;
    for (const job of model.jobs) {
      for (const kind of model.kinds) {
        const carrier = model.fleet[kind[0]];
        const barred = job.boundTo === NONE ? barrier(model, job, carrier) !== null : job.boundTo !== carrier.index;
        if (barred || carrier.sealed) for (const route of kind) variables.declareRoute(job, route, false);
      }
    }
  }

  private pauseCost(route: number): number {
    const { routes } = this;
    const carrier = this.model.fleet[route];
    if (routes.size[route] === 0 || !carrier.paysForTime) return 0;
    const pause = this.pauseNow(route);
    return carrier.timeCost(routes.leastSeconds(route, pause)) - carrier.timeCost(routes.leastSeconds(route, 0));
  }

  private wakeRoute(route: number): void {
    const { next, stops } = this.routes;
    for (let stop = this.model.fleet[route].start; stop !== NONE; stop = next[stop]) {
      if (stops.marks[stop] & WATCHED) this.queue.wake(stop);
    }
  }

  private propagate(): boolean {
    const { narrowed } = this.variables;
    for (let round = 1; ; round++) {
      let fault = this.queue.run()?.code ?? null;
      for (const route of narrowed) fault ??= refreshTimes(this.routes, route);
      const settled = fault !== null || narrowed.length === 0 || round === NARROWING_ROUNDS;
      if (!settled) for (const route of narrowed) this.wakeRoute(route);
      if (narrowed.length > 0) narrowed.length = 0;
      if (settled) return fault === null || this.fail(fault);
    }
  }

  private charge(route: number): void {
    let cost = 0;
    this.scheduler.flawCount = 0;
    for (const rule of this.rules.charge) cost += rule.charge(route);
    this.charges[route] = cost;
    this.flaws[route] = this.scheduler.flawCount;
  }

  private tolerates(route: number, flaws: number): boolean {
    return flaws <= this.routes.broken[route] || this.tolerance === DEFERRED || this.model.fleet[route].sealed;
  }

  /** Adds the partners of the cluster's routes. Returns whether there were any. */
  private widen(): boolean {
    const { cluster } = this.scheduler.network;
    const { length } = cluster;
    for (let i = 0; i < length; i++) for (const rule of this.rules.partners) rule.partners(cluster[i], this.addPartner);
    for (let i = length; i < cluster.length; i++) this.journal.open(cluster[i]);
    return cluster.length > length;
  }

  /** On failure, or with no partners, the cluster and all times are left as they were. */
  private scheduleWithAllPartners(): boolean {
    const { cluster } = this.scheduler.network;
    const own = cluster.length;
    const mark = this.mark();
    while (this.widen());
    if (cluster.length === own) return false;
    for (const route of cluster) this.journal.open(route);
    if (this.schedule(own)) return true;
    cluster.length = own;
    this.rollBack(mark);
    return false;
  }

  /** The cluster's first `own` routes have been verified and charged. */
  private schedule(own: number): boolean {
    const { scheduler, routes } = this;
    const { cluster } = scheduler.network;
    for (let i = own; i < cluster.length; i++) {
      if (routes.stale[cluster[i]] && !this.verify(cluster[i])) return false;
      this.charge(cluster[i]);
    }
    if (!scheduler.run()) return this.fail(scheduler.failure);
    for (const route of cluster) if (!this.tolerates(route, this.flaws[route] + scheduler.flaws[route])) return false;
    for (const route of cluster) {
      this.settle(
        route,
        distanceCost(routes, this.model.fleet[route]) + scheduler.costs[route],
        scheduler.flaws[route],
      );
    }
    return true;
  }

  private settle(route: number, cost: number, timeFlaws: number): void {
    const { routes } = this;
    routes.cost[route] = cost + this.charges[route];
    routes.broken[route] = this.model.fleet[route].sealed ? 0 : this.flaws[route] + timeFlaws;
    routes.stale[route] = 0;
  }
}
