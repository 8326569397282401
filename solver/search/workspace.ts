/** The plan being worked on: what removals take out of it, what insertions put back, and how it stands. */
import { DEFERRED, ON_OPENING, STRICT, type System } from '../cp/system.ts';
import { measureTraits } from '../features/insertion-order.ts';
import { FLOAT_ZERO } from '../model/float-zero.ts';
import type { Group, Job } from '../model/jobs.ts';
import { Neighbours } from '../model/neighbours.ts';
import { NONE, TIMED } from '../model/stops.ts';
import { unlinkJob } from '../routes/placement.ts';
import { type RouteCopy, RouteRecord } from '../routes/record.ts';
import { tidyTrips } from '../routes/trips.ts';
import { Inserter } from './inserter.ts';
import type { Placer } from './placer.ts';
import type { Random } from './random.ts';
import { LOCKS, Score, Tiers } from './score.ts';
import { Shortfall } from './shortfall.ts';
import { Splitter } from './splitter.ts';

const NEIGHBOURS = 64;
/** A longer route that ends a repair with a flaw is not worth building again: the repair is rejected. */
const MOST_STRIPPED = 16;

export class Workspace {
  readonly system: System;
  readonly random: Random;
  readonly neighbours: Neighbours;
  /** Each job's features that the problem alone decides. */
  readonly traits: Float64Array;
  readonly inserter: Inserter;
  readonly placer: Placer;
  readonly splitter: Splitter;
  readonly tiers: Tiers;
  /** Of the plan as last committed, and of the one being built, once `assess` has been called. */
  readonly current: Score;
  readonly candidate: Score;
  /** The groups that are left out, but for those that a hold keeps out. */
  readonly missing: readonly Group[];
  /** The groups that this repair has to insert. */
  readonly pending: Group[] = [];
  /** An optional group is inserted if it costs less than its value times this. */
  generosity = FLOAT_ZERO;
  /** Whether a job that is removed takes its companions with it. */
  withCompanions = false;

  /** The stops of jobs that may be moved: all of them, unless part of the plan is lent. */
  ownStops: number[];

  private readonly isLent: Uint8Array;
  private readonly isPending: Uint8Array;
  private readonly ruined: number[] = [];
  private readonly one = [NONE];
  private readonly shortfall: Shortfall;
  private routeCosts = FLOAT_ZERO;
  private readonly fleetTiers: Score;

  constructor(system: System, random: Random) {
    const { model } = system;
    this.system = system;
    this.random = random;
    this.generosity = 1;
    this.neighbours = new Neighbours(model, NEIGHBOURS, !system.routes.plain);
    this.traits = measureTraits(system, random);
    this.inserter = new Inserter(system, this.neighbours, random);
    this.placer = this.inserter.placer;
    this.splitter = new Splitter(system, this.inserter, random);
    this.tiers = new Tiers(model);
    this.current = new Score(this.tiers.count);
    this.candidate = new Score(this.tiers.count);
    this.shortfall = new Shortfall(model, this.tiers);
    this.missing = this.shortfall.groups;
    this.fleetTiers = new Score(this.tiers.count);
    this.isPending = new Uint8Array(model.groups.length);
    this.isLent = new Uint8Array(model.groups.length);
    this.ownStops = Array.from({ length: model.jobStops }, (_, stop) => stop);
    this.recount();
  }

  isMissing(group: Group): boolean {
    return this.shortfall.has(group);
  }

  isRequired(group: Group): boolean {
    return group.required || this.tiers.ofGroup[group.index].length > 0;
  }

  /** Whether all of the group is in the routes. */
  isPlanned(group: Group): boolean {
    if (group.split) return this.splitter.measure(group) === 0;
    return group.jobs.every((job) => job.excluded || this.system.routes.isPlaced(job));
  }

  /** Commits the routes as they are, and works out afresh how the plan stands. */
  recount(): void {
    const { model, routes } = this.system;
    this.system.commit();
    this.clearPending();
    this.shortfall.recount((group) => this.isPlanned(group));
    this.routeCosts = routes.cost.reduce((sum, cost) => sum + cost, 0);
    this.fleetTiers.tiers.fill(0);
    for (const { index } of model.fleet) this.countRoute(this.fleetTiers, index, routes.size[index], 1);
    this.current.copy(this.assess());
  }

  /** Leaves these routes and groups to other threads, and with them every group that has a job on such a route. */
  lend(lentRoutes: readonly number[], lentGroups: readonly number[]): void {
    const { model, routes, lent } = this.system;
    const { isLent } = this;
    if (lentRoutes.length + lentGroups.length === 0 && this.ownStops.length === model.jobStops)
      return void lent.fill(0);
    lent.fill(0);
    isLent.fill(0);
    for (const route of lentRoutes) lent[route] = 1;
    for (const group of lentGroups) isLent[group] = 1;
    const groupAt = (stop: number): number => model.groupOfOrder[model.jobAt(stop).order].index;
    for (let stop = 0; stop < model.jobStops; stop++) {
      if (routes.routeOf[stop] !== NONE && lent[routes.routeOf[stop]]) isLent[groupAt(stop)] = 1;
    }
    this.ownStops = [];
    for (let stop = 0; stop < model.jobStops; stop++) if (!isLent[groupAt(stop)]) this.ownStops.push(stop);
  }

  /** Whether this thread may move the job. */
  owns(job: Job): boolean {
    return !this.isLent[this.system.model.groupOfOrder[job.order].index];
  }

  /** Puts another thread's routes in the place of these. They are then to be judged, or counted as they are. */
  replace(copies: readonly RouteCopy[]): void {
    this.system.restore(copies.map((copy) => RouteRecord.from(copy)));
  }

  /** Removes a job, and those that must go with it. `finishRemoval` must follow. */
  take(job: Job): void {
    const { routes, model, rules } = this.system;
    if (job.fixed || !routes.isPlaced(job) || !this.owns(job)) return;
    const group = model.groupOfOrder[job.order];
    this.reopen(routes.routeOf[job.first]);
    const companions: Job[] | undefined = this.withCompanions ? [] : undefined;
    if (companions) for (const rule of rules.companions) rule.companions(job, (other) => companions.push(other));
    unlinkJob(routes, job);
    this.queue(group);
    if (!group.only && !group.split) for (const other of group.jobs) this.take(other);
    if (companions) for (const other of companions) this.take(other);
  }

  /** Has this repair try a group. */
  queue(group: Group): void {
    if (this.isPending[group.index] || this.isLent[group.index]) return;
    this.isPending[group.index] = 1;
    this.pending.push(group);
  }

  /** Brings the routes that lost stops up to date. One that the loss has broken loses more. */
  finishRemoval(): void {
    const { system } = this;
    const { routes, model } = system;
    for (let route = this.ruined.pop(); route !== undefined; route = this.ruined.pop()) {
      const { start, end } = model.fleet[route];
      if (!routes.plain || routes.next[routes.next[start]] === end) tidyTrips(routes, route, NONE);
      system.touch(route);
      if ((routes.fault[route] !== null && this.takeOffender(route)) || routes.plain) continue;
      system.book(route);
      if (routes.size[route] > 0 && system.rules.findsFlaws.length > 0) system.noteFlaws(route);
    }
  }

  /** Inserts a pending group at a price under `cap`, or leaves it out. */
  insert(group: Group, cap = Infinity): boolean {
    if (!this.isRequired(group)) cap = Math.min(cap, this.worth(group));
    const mark = group.split ? this.system.mark() : 0;
    const planned = group.split
      ? this.splitter.insert(group, cap, this.system.tiny || this.isMissing(group))
      : this.inserter.insertGroup(group, cap);
    if (!planned && group.split) this.system.rollBack(mark);
    this.setMissing(group, !planned);
    return planned;
  }

  /**
   * A repair of its own for one group that is left out, kept if it plans the group and breaks nothing. An optional
   * group must pay for what it truly costs, unless routes are being opened at a discount.
   */
  insertNow(group: Group, thoroughly = false): void {
    const { system } = this;
    const { tolerance, thorough } = system;
    system.tolerance = STRICT;
    system.thorough = system.tiny || thoroughly;
    this.queue(group);
    const verdict = this.insert(group) && this.finishRepair() ? this.assess().compareTiers(this.current) : 1;
    const pays = this.placer.openingShare < 1 || !this.current.beats(this.candidate);
    if (verdict < 0 || (verdict === 0 && pays)) this.accept();
    else this.reject();
    system.tolerance = tolerance;
    system.thorough = thorough;
  }

  /** Turns off the noise that a strategy has set. */
  calm(): void {
    this.placer.blink = this.placer.pressure = this.splitter.whim = 0;
    this.placer.mostRoutes = Infinity;
    this.generosity = 1;
    this.withCompanions = false;
    this.inserter.breadth = 1;
    this.system.effort = null;
    this.system.thorough = this.system.tiny;
    this.system.tolerance = ON_OPENING;
  }

  /** Locks a job to a route from now on. */
  bind(job: Job, route: number): void {
    const { model, variables } = this.system;
    this.shortfall.noteLock(model.groupOfOrder[job.order]);
    job.locked = true;
    job.boundTo = route;
    for (const { index } of model.fleet) variables.declareRoute(job, index, index === route);
  }

  /** Has every route in use scheduled afresh by this repair. */
  reopenAll(): void {
    const { routes, model } = this.system;
    for (const { index, sealed } of model.fleet) {
      if (routes.size[index] > 0 && !sealed && routes.marks[index] & TIMED) this.reopen(index);
    }
  }

  /** Has `finishRemoval` look at a route. */
  reopen(route: number): void {
    this.system.journal.open(route);
    if (!this.ruined.includes(route)) this.ruined.push(route);
  }

  /** The price up to which an optional group is worth inserting. */
  worth(group: Group): number {
    return this.generosity === Infinity ? Infinity : group.value * this.generosity;
  }

  /** Records whether a pending group is in the plan. */
  setMissing(group: Group, isMissing: boolean): void {
    this.shortfall.set(group, isMissing);
  }

  /** Ends a repair: takes off what cannot stay, and judges every changed route. Returns false if one cannot be. */
  finishRepair(): boolean {
    const { system } = this;
    const { journal, routes } = system;
    if (routes.plain) {
      for (let i = 0; i < journal.openedCount; i++) if (routes.fault[journal.opened[i].route] !== null) return false;
      return true;
    }
    for (let round = 0; ; round++) {
      for (const group of this.pending) if (group.split && this.isMissing(group)) this.takeAll(group.jobs);
      this.finishRemoval();
      if (round > 0 || this.pending.some((group) => !this.isMissing(group) && !this.isPlanned(group))) this.reinsert();
      if (!this.judgeChanged()) return false;
      const broken = journal.opened.slice(0, journal.openedCount).filter(({ route }) => routes.broken[route] > 0);
      const isSound = broken.length === 0 && !this.hasLooseParts();
      if (isSound || round === 3 || broken.some(({ route }) => routes.size[route] > MOST_STRIPPED)) return isSound;
      for (const { route } of broken) this.takeAll(routes.jobsOn(route));
    }
  }

  /** The cost so far. Inserting what is still pending will not lower it. */
  costSoFar(): number {
    const { routes, rules } = this.system;
    return (
      this.routeCosts +
      this.shortfall.score.cost +
      this.system.costChange(rules.erratic.length > 0 ? routes.floor : routes.cost)
    );
  }

  assess(): Score {
    const { candidate, fleetTiers } = this;
    const shortfall = this.shortfall.score;
    const { journal, routes, rules } = this.system;
    for (let i = 0; i < candidate.tiers.length; i++) candidate.tiers[i] = shortfall.tiers[i] + fleetTiers.tiers[i];
    candidate.cost = this.routeCosts + shortfall.cost;
    for (let i = 0; i < journal.openedCount; i++) {
      const { route, cost, size } = journal.opened[i];
      candidate.cost += routes.cost[route] - cost;
      if (size > 0 === routes.size[route] > 0) continue;
      this.countRoute(candidate, route, size, -1);
      this.countRoute(candidate, route, routes.size[route], 1);
    }
    for (const rule of rules.planCost) candidate.cost += rule.planCost();
    return candidate;
  }

  /** Makes the assessed candidate the current plan. */
  accept(): void {
    this.routeCosts += this.system.costChange();
    const { tiers } = this.fleetTiers;
    for (let i = 0; i < tiers.length; i++) tiers[i] = this.candidate.tiers[i] - this.shortfall.score.tiers[i];
    this.current.copy(this.candidate);
    this.system.commit();
    this.shortfall.commit();
    this.clearPending();
  }

  reject(): void {
    this.system.rollBack(0);
    this.shortfall.rollBack();
    this.clearPending();
  }

  /** Removes jobs at a time when something may have been propagated. */
  takeAll(jobs: readonly Job[]): void {
    if (!jobs.some((job) => !job.fixed && this.system.routes.isPlaced(job))) return;
    this.system.relax();
    for (const job of jobs) this.take(job);
  }

  /** Removes the job that comes too late, or else the last. */
  private takeOffender(route: number): boolean {
    const { routes, model, stops } = this.system;
    const movable = routes.stopsOn(route).filter((stop) => stop < model.jobStops && !model.jobAt(stop).fixed);
    const offender = movable.find((stop) => routes.earliest[stop] > stops.closes[stop]) ?? movable.at(-1);
    if (offender !== undefined) this.take(model.jobAt(offender));
    return offender !== undefined;
  }

  /** Puts back what the end of the repair took off, allowing no new flaw. */
  private reinsert(): void {
    const { system } = this;
    const { tolerance } = system;
    system.tolerance = STRICT;
    for (const group of this.pending) if (!this.isMissing(group) && !this.isPlanned(group)) this.insert(group);
    system.tolerance = tolerance;
  }

  private hasLooseParts(): boolean {
    const { routes } = this.system;
    const isLoose = (job: Job): boolean => !job.fixed && routes.isPlaced(job);
    return this.pending.some((group) => group.split && this.isMissing(group) && group.jobs.some(isLoose));
  }

  private judgeChanged(): boolean {
    const { system, one } = this;
    const { journal, routes, tolerance } = system;
    let holds = true;
    system.tolerance = DEFERRED;
    for (let i = 0; i < journal.openedCount && holds; i++) {
      const route = (one[0] = journal.opened[i].route);
      if (routes.stale[route]) holds = system.verify(route) && system.judge(one);
    }
    system.tolerance = tolerance;
    return holds;
  }

  private countRoute({ tiers }: Score, route: number, size: number, sign: number): void {
    const { model } = this.system;
    const carrier = model.fleet[route];
    if (size > 0) tiers[this.tiers.vehicles] += model.problem.objective?.fewestVehicles ? sign : 0;
    else if (carrier.committed) tiers[LOCKS] += sign;
    else if (carrier.stated.mustUse) tiers[this.tiers.idle] += sign;
  }

  private clearPending(): void {
    for (let group = this.pending.pop(); group; group = this.pending.pop()) this.isPending[group.index] = 0;
  }
}
