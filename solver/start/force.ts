/** Plans the locked jobs alone, when they cannot be kept without breaking a rule. */
import { InputError } from '../format/input-error.ts';
import { nameOf } from '../format/wording.ts';
import { barrier } from '../model/compatibility.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Group, Job } from '../model/jobs.ts';
import type { NumberedSequence } from '../model/sequences.ts';
import { NONE } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { linkJob, listPlaces, type Placement } from '../routes/placement.ts';
import { appendJobs, wholeJobs } from './adopt.ts';
import { compareConcessions, type Concessions, type GiveWay } from './give-way.ts';
import { Incumbent } from '../search/incumbent.ts';
import { isLocked } from '../search/score.ts';
import type { Workspace } from '../search/workspace.ts';

/** Further orders of insertion are tried until routes have been judged this often. */
const MOST_TRIALS = 6000;
const MOST_ATTEMPTS = 24;
/** The chance, in the first attempts that finish, that a locked order's partners are left out rather than forced in. */
const OMITTING = [1, 0];
/** For one job. A tiny problem gets four times as many. */
const PLACES_WEIGHED = 8;

/** With more locked orders than this, giving way is frugal, and few attempts are made. */
export const MANY_LOCKED = 100;

export class Forcer {
  private readonly workspace: Workspace;
  private readonly giveWay: GiveWay;
  /** Lets a job ride on a route that is barred to it. The key is `job × routes + route`. */
  private readonly passes: Limits;
  /** Leaves out an order that a lag ties to a locked one. */
  private readonly omissions: Limits;

  constructor(workspace: Workspace, giveWay: GiveWay) {
    const { model, variables } = workspace.system;
    this.workspace = workspace;
    this.giveWay = giveWay;
    this.omissions = new Limits((order) => {
      return new Limit('lag', 1, {
        kind: 'link',
        apply: (given) => model.jobsOfOrder[order].forEach((job) => (job.excluded = given > 0)),
      });
    });
    this.passes = new Limits((key) => {
      const [job, carrier] = [model.jobs[Math.floor(key / model.fleet.length)], model.fleet[key % model.fleet.length]];
      return new Limit(barrier(model, job, carrier) ?? 'vehicle', 1, {
        apply: (given) => variables.declareRoute(job, carrier.index, given > 0),
      });
    });
  }

  /**
   * Leaves the routes with the locked jobs and nothing else. `groups` is every group, in a good order to insert. The
   * first attempt leaves the locked jobs where `previous` has them, which is quick even when there are hundreds.
   */
  run(groups: Group[], previous: NumberedSequence[]): void {
    const { workspace, giveWay } = this;
    const { system, random } = workspace;
    const locked = groups.filter(isLocked);
    let best: { plan: Incumbent; concessions: Concessions } | undefined;
    let stuck: Job | undefined;
    let finished = 0;
    giveWay.trials = 0;
    giveWay.frugal = locked.length > MANY_LOCKED;
    // What the locks break must not depend on the other work, nor on how search has fared with it.
    const seed = random.below(2 ** 30);
    random.reset(0);
    for (let attempt = 0; attempt < MOST_ATTEMPTS && giveWay.trials < (best ? 1 : 8) * MOST_TRIALS; attempt++) {
      if (best && giveWay.frugal && (attempt > 1 || this.isInOrder(locked))) break;
      this.clear();
      if (attempt === 0) this.keepAsBefore(previous);
      // A job that had no place goes first the next time.
      if (stuck) locked.unshift(...locked.splice(locked.indexOf(system.model.groupOfOrder[stuck.order]), 1));
      else if (attempt > 1) random.shuffle(locked);
      stuck = this.insertAll(locked, OMITTING.at(finished) ?? 0.5, best ? 2 * MOST_TRIALS : Infinity);
      workspace.recount();
      if (stuck) continue;
      finished++;
      const order = best ? compareConcessions(giveWay.concessions, best.concessions) : -1;
      if (order < 0 || (order === 0 && best && workspace.current.beats(best.plan.score))) {
        best = { plan: new Incumbent(system, workspace.current), concessions: giveWay.concessions };
      }
    }
    if (!best) {
      const name = nameOf(system.model.problem.orders[stuck?.order ?? 0]);
      throw new InputError(
        `locks: No route can keep the locks on "${name}" together with the others. Remove one of them.`,
      );
    }
    random.reset(seed);
    giveWay.adopt(best.concessions);
    best.plan.restoreAll();
    workspace.recount();
  }

  /** Whether sequence locks leave most of the locked jobs no other place than the one that they had. */
  private isInOrder(locked: Group[]): boolean {
    const { locks = [] } = this.workspace.system.model.problem;
    return locks.reduce((sum, lock) => sum + (lock.type === 'sequence' ? lock.visits.length : 0), 0) >= locked.length;
  }

  private clear(): void {
    const { workspace, giveWay } = this;
    const { model, routes } = workspace.system;
    workspace.takeAll(model.jobs);
    workspace.finishRemoval();
    giveWay.adopt(new Map());
    for (const { index } of model.fleet) {
      workspace.system.journal.open(index);
      workspace.system.touch(index);
    }
    for (const { index } of model.fleet) if (routes.size[index] > 0) giveWay.secure(index);
  }

  private keepAsBefore(previous: NumberedSequence[]): void {
    const { workspace, giveWay } = this;
    const { system } = workspace;
    const appended = previous.filter((sequence) => {
      const jobs = wholeJobs(system, sequence).filter((job) => job.locked && !job.part);
      if (jobs.length > 0) appendJobs(system, sequence, new Set(jobs));
      return jobs.length > 0;
    });
    for (const { route } of appended) {
      if (giveWay.secure(route)) continue;
      workspace.takeAll(system.routes.jobsOn(route));
      workspace.finishRemoval();
    }
  }

  /**
   * Returns a job that has no place however much gives way, or that it gave up at, if there is one. Where a group does
   * not fit cleanly, its orders that no lock asks for are left out with a chance of `omitting`, and else forced in too.
   */
  private insertAll(groups: Group[], omitting: number, mostTrials: number): Job | undefined {
    const { workspace, giveWay } = this;
    const { system, splitter, inserter, random } = workspace;
    const { routes, model } = system;
    const insertCleanly = (group: Group): boolean => {
      const planned = group.split ? splitter.insert(group, Infinity) : inserter.insertGroup(group, Infinity);
      system.relax();
      return planned;
    };
    for (const group of groups) {
      if (workspace.isPlanned(group) || insertCleanly(group)) continue;
      const partners = group.orders.filter((order) =>
        model.jobsOfOrder[order].every((job) => !job.locked && !job.excluded),
      );
      const omits = partners.length > 0 && random.chance(omitting);
      if (omits) for (const order of partners) this.omit(order);
      if (omits && insertCleanly(group)) continue;
      const unplaced = group.jobs.filter((job) => job.locked && !routes.isPlaced(job));
      if (group.split && unplaced.length > 0) inserter.portion.cut(unplaced[0], splitter.measure(group));
      for (const job of group.split ? unplaced.slice(0, 1) : unplaced) {
        if (giveWay.trials > mostTrials || !this.force(job)) return job;
      }
      for (const order of omits ? [] : partners) this.forceOrOmit(order);
    }
    for (const { index } of model.fleet) if (routes.size[index] > 0 && !giveWay.frugal) giveWay.review(index);
    return undefined;
  }

  private forceOrOmit(order: number): void {
    const { giveWay } = this;
    const { system } = this.workspace;
    const before = giveWay.concessions;
    const mark = system.mark();
    if (system.model.jobsOfOrder[order].every((job) => this.force(job))) return;
    giveWay.adopt(before);
    system.rollBack(mark);
    this.omit(order);
  }

  private omit(order: number): void {
    this.giveWay.adopt(new Map([...this.giveWay.concessions, [this.omissions.of(order), 1]]));
  }

  private force(job: Job): boolean {
    const { giveWay } = this;
    const { system } = this.workspace;
    const before = giveWay.concessions;
    let best: { placement: Placement; concessions: Concessions; cost: number } | undefined;
    let left = (system.tiny ? 4 : 1) * PLACES_WEIGHED;
    for (const placement of this.rankPlaces(job)) {
      const mark = system.mark();
      if (this.forceAt(job, placement)) {
        const { concessions } = giveWay;
        const cost = system.routes.cost.reduce((sum, own) => sum + own, 0);
        if (!best || (compareConcessions(concessions, best.concessions) || cost - best.cost) < 0) {
          best = { placement, concessions, cost };
        }
        left--;
      }
      giveWay.adopt(before);
      system.rollBack(mark);
      if (left === 0) break;
    }
    return best !== undefined && this.forceAt(job, best.placement);
  }

  private forceAt(job: Job, placement: Placement): boolean {
    const { giveWay } = this;
    const { variables, model } = this.workspace.system;
    const { route } = placement;
    if (!variables.mayRide(job, route)) {
      giveWay.adopt(new Map([...giveWay.concessions, [this.passes.of(job.index * model.fleet.length + route), 1]]));
    }
    this.link(job, placement);
    return giveWay.minimise(route);
  }

  private link(job: Job, placement: Placement): void {
    const { system } = this.workspace;
    system.journal.open(placement.route);
    linkJob(system.routes, job, placement);
    system.touch(placement.route);
  }

  /** Every place for the job, those that look least late first. */
  private rankPlaces(job: Job): Placement[] {
    const { placer, system } = this.workspace;
    const { routes, model, stops, variables } = system;
    const spares = model.kinds.map((kind) => placer.firstEmpty(kind));
    const isWorthTrying = ({ index, sealed }: Carrier): boolean =>
      !sealed && (job.boundTo === NONE ? routes.size[index] > 0 || spares.includes(index) : job.boundTo === index);
    const lateness = (route: number): number =>
      [...routes.stopsOn(route), model.fleet[route].end].reduce(
        (sum, stop) => sum + Math.max(0, routes.earliest[stop] - stops.closes[stop]),
        Number(routes.fault[route] !== null),
      );
    const places = model.fleet.filter(isWorthTrying).flatMap((carrier) => listPlaces(routes, job, carrier));
    for (const placement of places) {
      const mark = system.mark();
      this.link(job, placement);
      placement.price = lateness(placement.route) + (variables.mayRide(job, placement.route) ? 0 : 1);
      system.rollBack(mark);
    }
    return places.sort((a, b) => a.price - b.price);
  }
}
