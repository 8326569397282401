/** One thread's part in the search of a lean problem. Between stints it keeps only what it has learnt. */
import { InsertionOrder } from '../features/insertion-order.ts';
import { isOver, type Stint } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import type { Lane } from '../threads/crew.ts';
import { Annealer } from './annealer.ts';
import { Fine } from './fine.ts';
import { JobOrder } from './job-order.ts';
import type { LeanModel } from './lean-model.ts';
import { LeanPlacer } from './lean-placer.ts';
import { LeanPlan } from './lean-plan.ts';
import { Packer } from './packer.ts';
import { Shaker } from './shaker.ts';
import type { Share, Standing } from './shares.ts';

/** The clock is read once in this many repairs. */
const BATCH = 32;
/** The first fine for an order's worth of overload, and for a leg's worth of lateness, in costs of a leg. */
const FIRST_FINE = 5;
/** However few routes are tolerated with a fault, one may have it for this share of the time. */
const LEAST_TOLERATED = 0.3;

export interface LeanTask {
  share: Share;
  stint: Stint;
  /** To fit waiting jobs in; or to lower the cost, with some routes faulty or with ever fewer. */
  aim: 'pack' | 'anneal' | 'mend';
  mostRoutes: number;
  temperature: number;
  pressure: number;
  /** The share of routes that may be overloaded, and of those that may be late. */
  tolerance: number;
}

export interface LeanResult {
  iterations: number;
  share: Share;
  /** Less is better: how many required jobs `share` leaves waiting, or else its cost with its fines. */
  score: number;
  /** The best share seen that was sound and left out no required job. */
  best: Standing | null;
}

export class LeanLane implements Lane<LeanTask, LeanResult> {
  private readonly plan: LeanPlan;
  private readonly shaker: Shaker;
  private readonly annealer: Annealer;
  private readonly packer: Packer;
  private readonly overloadFine = new Fine();
  private readonly latenessFine = new Fine();
  private sinceSteering = 0;

  constructor(model: LeanModel, seed: number) {
    const random = new Random(seed);
    const plan = (this.plan = new LeanPlan(model));
    const placer = new LeanPlacer(plan, random);
    const order = new JobOrder(plan, new InsertionOrder(model.traits, random, model.order));
    this.shaker = new Shaker(plan, placer, random);
    this.annealer = new Annealer(plan, placer, this.shaker, order, random);
    this.packer = new Packer(plan, placer, this.shaker, order, random);
  }

  run(task: LeanTask): LeanResult {
    const { plan } = this;
    plan.adopt(task.share);
    plan.mostRoutes = task.mostRoutes;
    plan.pressure = task.pressure;
    this.shaker.begin();
    return task.aim === 'pack' ? this.pack(task) : this.anneal(task);
  }

  private pack({ stint, temperature }: LeanTask): LeanResult {
    const { plan, packer } = this;
    packer.begin();
    packer.temperature = temperature;
    let iterations = 0;
    for (; packer.waiting.length > 0 && !isOver(stint, iterations, BATCH); iterations++) packer.iterate();
    const share = plan.share();
    const best = packer.waiting.length === 0 ? { ...share, cost: plan.cost, used: plan.used } : null;
    return { iterations, share, score: packer.waiting.length, best };
  }

  private anneal({ stint, aim, temperature, tolerance }: LeanTask): LeanResult {
    const { plan, annealer, overloadFine, latenessFine } = this;
    const { legCost, legSeconds } = plan.model;
    const block = Math.max(128, plan.jobs.length >> 2);
    const steer = (): void => {
      const tolerated = aim === 'mend' ? 0 : Math.max(LEAST_TOLERATED, tolerance * plan.used);
      overloadFine.steer(plan.overloadedRoutes, tolerated);
      latenessFine.steer(plan.lateRoutes, tolerated);
      plan.perOverload = FIRST_FINE * legCost * overloadFine.factor;
      plan.perLateSecond = ((FIRST_FINE * legCost) / legSeconds) * latenessFine.factor;
      this.sinceSteering = 0;
    };
    annealer.temperature = temperature;
    annealer.begin();
    steer();
    let iterations = 0;
    for (; plan.jobs.length > 0 && !isOver(stint, iterations, BATCH); iterations++) {
      annealer.iterate();
      if (++this.sinceSteering >= block) steer();
    }
    const fines = plan.own.reduce(
      (sum, { overload, lateness }) => sum + plan.perOverload * overload + plan.perLateSecond * lateness,
      0,
    );
    return { iterations, share: plan.share(), score: plan.cost + fines, best: annealer.best() };
  }
}
