/** Inserts groups of jobs: gate 1 chooses, the system propagates and judges, and a failure backtracks. */
import type { System } from '../cp/system.ts';
import type { Group, Job } from '../model/jobs.ts';
import type { Neighbours } from '../model/neighbours.ts';
import { NONE } from '../model/stops.ts';
import { Placement } from '../routes/placement.ts';
import { FullPlacer, PAST_GATE_1 } from './full-placer.ts';
import type { Placer } from './placer.ts';
import { PlainPlacer } from './plain-placer.ts';
import { Portion } from './portion.ts';
import type { Random } from './random.ts';

/** How hard a job is tried: failures before a route is given up, and before the job is. */
interface Patience {
  readonly perRoute: number;
  readonly inAll: number;
}
const BRISK: Patience = { perRoute: 2, inAll: 6 };
const THOROUGH: Patience = { perRoute: 4, inAll: 24 };
const AMPLE: Patience = { perRoute: 8, inAll: 16 };
const ENDLESS: Patience = { perRoute: Infinity, inAll: 120 };

/** The work that an insertion counts for, in places looked at. */
const INSERTION_WORK = 40;
const SCHEDULING_WORK = 15;

export class Inserter {
  readonly placer: Placer;
  readonly portion: Portion;
  /** How many ways of placing a group of several jobs are compared. */
  breadth = 2;
  /** Leaves the scheduling of a lone job to the end of the repair, which most repairs never reach. */
  hasty = false;
  private readonly system: System;
  private readonly random: Random;
  private readonly changed: number[] = [];
  private readonly failures: number[] = [];
  /** The group being paired up: its unplaced jobs, the places being tried, and the best found. */
  private jobs: Job[] = [];
  private readonly trial: Placement[] = [];
  private readonly chosen: Placement[] = [];
  private chosenPrice = Infinity;
  private cap = Infinity;
  private costBefore = 0;
  private triesLeft = 0;

  constructor(system: System, neighbours: Neighbours, random: Random) {
    this.system = system;
    this.random = random;
    this.portion = new Portion(system);
    this.placer = system.routes.plain
      ? new PlainPlacer(system, neighbours, random)
      : new FullPlacer(system, neighbours, random, this.portion);
  }

  /** Inserts a job at the cheapest place under `cap` that holds, if there is one. */
  insertJob(job: Job, cap: number): boolean {
    const { system, placer, failures } = this;
    if (system.routes.plain) {
      const placement = placer.find(job, cap);
      return placement !== null && this.insertAt(job, placement);
    }
    if (!this.prepare(job)) return false;
    const patience = this.patienceWith(job);
    for (let count = 0; count < patience.inAll; count++) {
      const placement = placer.find(job, cap);
      if (placement === null) return false;
      if (this.insertAt(job, placement)) return true;
      failures[count] = placement.route;
      let onRoute = 0;
      for (let i = 0; i <= count; i++) if (failures[i] === placement.route) onRoute++;
      if (onRoute >= patience.perRoute) system.variables.barRoute(job, placement.route);
    }
    return false;
  }

  /** Gates 2 and 3 for a job with no unplaced partner. A failure leaves all as it was, but bars the placement. */
  insertAt(job: Job, placement: Placement): boolean {
    const { system, changed } = this;
    if (system.routes.plain) return system.place(job, placement);
    const mark = system.mark();
    if (job.part) this.portion.cut(job, placement.steps);
    changed[0] = placement.route;
    if (changed.length > 1) changed.length = 1;
    const waits =
      this.hasty && system.routes.size[placement.route] > 0 && system.model.groupOfOrder[job.order].only === job;
    if (this.place(job, placement) && (waits || this.judge())) return true;
    system.rollBack(mark);
    system.variables.barPlacement(job, placement);
    return false;
  }

  /** Inserts all the unplaced jobs of a group that is not split, or none. */
  insertGroup(group: Group, cap: number): boolean {
    const { system } = this;
    if (group.only) return this.insertJob(group.only, cap);
    this.jobs = this.random.shuffle(group.jobs.filter((job) => !job.excluded && !system.routes.isPlaced(job)));
    if (this.jobs.length <= 1) return this.jobs.length === 0 || this.insertJob(this.jobs[0], cap);
    // The job with the fewest routes to choose from is the best guide to the others.
    const { variables } = system;
    if (this.random.chance(system.tiny ? 0.5 : 0.9))
      this.jobs.sort((a, b) => variables.countRoutes(a) - variables.countRoutes(b));
    this.chosenPrice = this.cap = cap;
    this.costBefore = system.costChange();
    this.triesLeft = this.jobs.length + this.patienceWith(this.jobs[0]).inAll;
    const mark = system.mark();
    this.pairUp(0, 0);
    if (this.isKept()) return true;
    system.rollBack(mark);
    if (this.chosenPrice === cap) return false;
    if (this.jobs.every((job, i) => system.prepare(job) && this.place(job, this.chosen[i])) && this.judgeGroup())
      return true;
    system.rollBack(mark);
    return false;
  }

  /** Propagates into an unplaced job's variables. Returns false if it has no place. */
  prepare(job: Job): boolean {
    const mark = this.system.mark();
    if (this.system.prepare(job)) return true;
    this.system.rollBack(mark);
    return this.placer.refuse(PAST_GATE_1, this.system.failure);
  }

  /** Tries the best few places of one job, each with the best of the jobs after it. Only the last is scheduled. */
  private pairUp(depth: number, priceSoFar: number): boolean {
    const { system, placer, jobs } = this;
    const job = jobs[depth];
    const placement = (this.trial[depth] ??= new Placement());
    const isLast = depth === jobs.length - 1;
    let found = 0;
    if (!this.prepare(job)) return false;
    for (let tries = 0; found < (depth === 0 ? this.breadth : 1) && this.triesLeft > 0; tries++) {
      // Later jobs give up soon, so that the first has tries left for other places.
      if (depth > 0 && tries === this.patienceWith(job).perRoute) break;
      const cheapest = placer.find(job, this.chosenPrice - priceSoFar);
      if (cheapest === null) break;
      placement.copy(cheapest);
      this.triesLeft--;
      const mark = system.mark();
      const price = priceSoFar + placement.price;
      if (this.place(job, placement) && (isLast ? this.judgeGroup() : this.pairUp(depth + 1, price))) {
        found++;
        if (isLast) this.choose(price);
        if (this.isKept()) return true;
      }
      system.rollBack(mark);
      system.variables.barPlacement(job, placement);
    }
    return found > 0;
  }

  /** With nothing to compare it to, the first way that is found stays in place. */
  private isKept(): boolean {
    return this.breadth === 1 && this.chosenPrice < this.cap;
  }

  /** Gate 1 cannot see the waiting that linked routes cause each other, so the dearer of price and true cost counts. */
  private choose(price: number): void {
    const cost = price < 0 ? price : Math.max(price, this.system.costChange() - this.costBefore);
    if (cost >= this.chosenPrice) return;
    this.chosenPrice = cost;
    this.jobs.forEach((_, i) => (this.chosen[i] ??= new Placement()).copy(this.trial[i]));
  }

  private place(job: Job, placement: Placement): boolean {
    this.placer.work += INSERTION_WORK;
    return this.system.place(job, placement) || this.placer.refuse(PAST_GATE_1, this.system.failure);
  }

  private judgeGroup(): boolean {
    const { changed } = this;
    changed.length = 0;
    for (const job of this.jobs) {
      const route = this.system.routes.routeOf[job.first];
      if (route !== NONE && !changed.includes(route)) changed.push(route);
    }
    return this.judge();
  }

  private judge(): boolean {
    const { system, placer } = this;
    const { work } = system.scheduler;
    const holds = system.judge(this.changed);
    placer.work += SCHEDULING_WORK * (system.scheduler.work - work);
    return holds || placer.refuse(PAST_GATE_1 + 1, system.failure);
  }

  private patienceWith(job: Job): Patience {
    const { tiny, thorough, effort } = this.system;
    return job.locked || effort !== null ? ENDLESS : tiny ? AMPLE : thorough ? THOROUGH : BRISK;
  }
}
