/**
 * Fits waiting jobs into routes that stay sound. A plan is taken if it leaves fewer out, or if those that it leaves out
 * have been left out less often (Christiaens and Vanden Berghe 2020).
 */
import { NONE } from '../model/stops.ts';
import type { Random } from '../search/random.ts';
import type { JobOrder } from './job-order.ts';
import type { LeanPlacer } from './lean-placer.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute } from './lean-routes.ts';
import type { Shaker } from './shaker.ts';
import { jobsOf } from './shares.ts';

/** Any overload or lateness costs far more than `ANY_COST`, and every true cost less. */
const PROHIBITIVE = 1e60;
const ANY_COST = 1e30;
/** The chances that a repair ruins around the waiting job that it tries, and inserts it first. */
const CHANCE = { around: 0.5, first: 0.5 };

export class Packer {
  /** The required jobs that are left out. */
  waiting: number[] = [];
  temperature = 1;
  private readonly plan: LeanPlan;
  private readonly placer: LeanPlacer;
  private readonly shaker: Shaker;
  private readonly order: JobOrder;
  private readonly random: Random;
  private readonly absences: Float64Array;

  constructor(plan: LeanPlan, placer: LeanPlacer, shaker: Shaker, order: JobOrder, random: Random) {
    this.plan = plan;
    this.placer = placer;
    this.shaker = shaker;
    this.order = order;
    this.random = random;
    this.absences = plan.model.value.map((value) => Number(value === Infinity));
  }

  /** Call when the plan has a new share. Routes that are not sound lose jobs until they are. */
  begin(): void {
    const { plan } = this;
    plan.perOverload = plan.perLateSecond = PROHIBITIVE;
    for (const route of plan.own) while (route.overload + route.lateness > 0) this.eject(route);
    this.waiting = plan.jobs.filter((job) => plan.isWaiting[job] && this.absences[job] > 0);
  }

  /** Some job must be waiting. */
  iterate(): void {
    const { plan, random, shaker, absences } = this;
    const wanted = random.pick(this.waiting);
    const seed = random.chance(CHANCE.around) ? wanted : random.pick(plan.jobs);
    const allowance = -this.temperature * Math.log(1 - random.next());
    if (plan.routes.routeOf[seed] !== NONE && shaker.rewire(seed, allowance)) plan.commit();
    const holds = shaker.shake(seed) && plan.routeChange() < ANY_COST;
    plan.queue(wanted);
    if (holds && this.rebuild(wanted, allowance)) this.accept();
    else plan.rollBack();
    for (const job of this.waiting) absences[job]++;
  }

  /** Takes off the job whose going mends most. */
  private eject(route: LeanRoute): void {
    const { plan } = this;
    const without = (job: number): number => {
      plan.take(job);
      plan.refreshOpened();
      return plan.routeChange();
    };
    const trials = jobsOf(plan.routes.tourOf(route)).map((job) => {
      const change = without(job);
      plan.rollBack();
      return { job, change };
    });
    without(trials.reduce((a, b) => (b.change < a.change ? b : a)).job);
    plan.commit();
  }

  private rebuild(wanted: number, allowance: number): boolean {
    const { plan, placer, absences } = this;
    const { pending, pendingCount, isWaiting } = plan;
    let count = 0;
    let weight = 0;
    this.order.sort();
    for (let i = 0; i < pendingCount; i++) {
      const job = pending[i];
      if (!isWaiting[job] || absences[job] === 0) continue;
      count++;
      weight += absences[job];
      if (job !== wanted || !this.random.chance(CHANCE.first)) continue;
      pending.copyWithin(1, 0, i);
      pending[0] = job;
    }
    for (let i = 0; i < pendingCount; i++) {
      const job = pending[i];
      const cap = Math.min(ANY_COST, plan.model.value[job]);
      if (placer.findNear(job, cap) || (absences[job] > 0 && placer.findAnywhere(job, cap))) placer.insert(job);
      else if (absences[job] > 0) {
        count--;
        weight -= absences[job];
        if (count <= 0 && weight < 0) return false;
      }
    }
    const change = plan.routeChange();
    return change < (count > 0 || weight > 0 ? ANY_COST : allowance) && !plan.exceedsRoutes();
  }

  private accept(): void {
    const { plan, absences } = this;
    const { routeOf } = plan.routes;
    for (let i = 0; i < plan.pendingCount; i++) {
      const job = plan.pending[i];
      if (routeOf[job] === NONE && !plan.isWaiting[job] && absences[job] > 0) this.waiting.push(job);
    }
    this.waiting = this.waiting.filter((job) => routeOf[job] === NONE);
    plan.commit();
  }
}
