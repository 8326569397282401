/** Puts orders on the routes of a bench: where they break nothing if there is such a place, else where they break least. */
import { STRICT } from '../cp/system.ts';
import type { ReasonCode, Violation } from '../format/plan.ts';
import type { Job } from '../model/jobs.ts';
import { Neighbours } from '../model/neighbours.ts';
import { NONE } from '../model/stops.ts';
import { JOIN, Placement } from '../routes/placement.ts';
import { Inserter } from '../search/inserter.ts';
import { Random } from '../search/random.ts';
import { Splitter } from '../search/splitter.ts';
import { PlanWriter } from '../report/write-plan.ts';
import type { Bench, Trial } from './bench.ts';
import { compareHarm, type Harm, harmOf, leastBad } from './least-bad.ts';
import { sizeOf } from './violations.ts';

type Step = [Job, Placement];

/** A job to be placed, and the routes that it may go on. */
export interface Task {
  job: Job;
  routes: readonly number[];
}

export interface Fit {
  steps: Step[];
  trial: Trial;
}

/** What stands in the way at the least bad place: the checker's words where it has them. */
export interface Obstacle {
  code: ReasonCode;
  broken: Violation[];
}

/** How many places of one job lead on to the next job's, and how many ways are scheduled and checked. */
const BREADTH = { large: 2, small: 6 };
const MOST_SCHEDULED = { large: 8, small: 40 };
const MOST_CHECKED = { large: 2, small: 12 };
const SMALL_ORDERS = 100;
const MOST_FORCED = 2;
/** A route that is timed as if no rule bore on it says nothing true about these. */
const TIMED_BY_RULES = ['break', 'ride', 'curfew', 'meeting', 'lag', 'expression'];

export class Fitter {
  readonly bench: Bench;
  private readonly inserter: Inserter;
  private readonly size: 'large' | 'small';

  constructor(bench: Bench) {
    this.bench = bench;
    this.inserter = new Inserter(bench.system, new Neighbours(bench.model, 0, false), new Random(1));
    this.size = bench.sheet.problem.orders.length > SMALL_ORDERS ? 'large' : 'small';
  }

  /** The cheapest way found to place all the jobs that breaks nothing. The bench is left as it was. */
  fit(tasks: readonly Task[]): Fit | undefined {
    const { bench, size } = this;
    bench.excuse([...new Set(tasks.flatMap(({ routes }) => routes))]);
    const ways = this.listWays(tasks, BREADTH[size] ** 2 * 4);
    bench.undo();
    const price = (steps: Step[]): number => steps.reduce((sum, [, placement]) => sum + placement.price, 0);
    let checks = MOST_CHECKED[size] * tasks.length;
    for (const steps of ways.sort((a, b) => price(a) - price(b)).slice(0, MOST_SCHEDULED[size])) {
      const trial = bench.timeCleanly(this.link(steps)) ? bench.judge() : undefined;
      bench.undo();
      if (trial?.broken.length === 0) return { steps, trial };
      // On a large day, a workplace rule that the cheapest place breaks is taken to be broken by the others too.
      if (trial && (--checks === 0 || (size === 'large' && trial.broken.some(({ code }) => code === 'expression'))))
        break;
    }
    return undefined;
  }

  /** As `fit`, for one job on one route, at the place that looks least bad. */
  probe(job: Job, route: number): Fit | Obstacle {
    const { bench } = this;
    const placement = leastBad(bench, job, [route]).at(0);
    if (!placement) return { code: 'lock', broken: [] };
    const steps: Step[] = [[job, placement]];
    const isClean = bench.timeCleanly(this.link(steps));
    const code = bench.system.failure;
    const isExact = isClean || bench.timeLate(route, false);
    const trial = isExact || bench.timeLate(route, true) ? bench.judge() : undefined;
    bench.undo();
    if (isClean && trial?.broken.length === 0) return { steps, trial };
    const broken = trial?.broken.filter((fault) => isExact || !TIMED_BY_RULES.includes(fault.code)) ?? [];
    return { code, broken };
  }

  keep({ steps }: Fit): void {
    this.bench.timeCleanly(this.link(steps));
    this.bench.keep(this.bench.judge());
  }

  /** Places the jobs whatever that breaks. With `carefully`, the few places that look least bad are timed and compared. */
  force(tasks: readonly Task[], carefully: boolean): void {
    const { bench } = this;
    for (const { job, routes } of tasks) {
      const partner = bench.model.jobsOfOrder[job.order].find((other) => other !== job);
      const taken = partner ? bench.system.routes.routeOf[partner.first] : NONE;
      const free = routes.filter((route) => route !== taken);
      const places = leastBad(bench, job, free.length > 0 ? free : routes).slice(0, carefully ? MOST_FORCED : 1);
      const attempt = (placement: Placement): Trial => {
        bench.timeAnyhow(this.link([[job, placement]]));
        return bench.judge();
      };
      // The likeliest place is tried last, so that it need not be timed again.
      let best: { placement: Placement; trial: Trial; harm: Harm } | undefined;
      for (const placement of places.toReversed()) {
        bench.undo();
        const trial = attempt(placement);
        const harm: Harm = [trial.broken.length, trial.broken.reduce((sum, fault) => sum + sizeOf(fault), 0), 0];
        if (!best || compareHarm(harm, best.harm) <= 0) best = { placement, trial, harm };
      }
      if (!best) continue;
      if (best.placement !== places[0]) bench.undo();
      bench.keep(best.placement === places[0] ? best.trial : attempt(best.placement));
    }
  }

  /** Moves one stop of a pair, within its trip and on its own side of the other, to where it does least harm. */
  slide(stop: number, keepsTogether: ReadonlySet<number>): void {
    const { bench } = this;
    const { system, model } = bench;
    const { routes } = system;
    const { first, second } = model.jobAt(stop);
    const route = routes.routeOf[stop];
    const from = stop === first ? routes.trip[stop] : first;
    const to = stop === first ? second : routes.tripEnd[routes.trip[stop]];
    const put = (after: number): Harm => {
      routes.unlink(stop);
      routes.link(after, stop);
      system.touch(route);
      return harmOf(bench, route);
    };
    const places: number[] = [];
    for (let after = from; after !== to; after = routes.next[after]) {
      const isOpen = routes.position[after] >= routes.position[model.fleet[route].headEnd];
      if (after !== stop && isOpen && !keepsTogether.has(after)) places.push(after);
    }
    system.journal.open(route);
    const weighed = places.map((after) => ({ after, harm: put(after) })).sort((a, b) => compareHarm(a.harm, b.harm));
    if (weighed.length > 0) put(weighed[0].after);
  }

  /** Cuts a splittable order to the room that there is on these routes, and keeps that if it breaks nothing. */
  fitInParts(order: string, routes: readonly number[]): boolean {
    const { bench, inserter } = this;
    const { system, model } = bench;
    const group = model.groupOfOrder[model.orderIndex.get(order) ?? NONE];
    if (!group.split) return false;
    // Only routes that break nothing can take a part, since here the rules judge and not the checker.
    for (const job of group.jobs) {
      for (const { index } of model.fleet) if (!routes.includes(index)) system.variables.barRoute(job, index);
    }
    const { tolerance, mayMove } = system;
    Object.assign(system, { timeOnly: false, tolerance: STRICT, mayMove: () => false });
    const isPlanned = new Splitter(system, inserter, new Random(1)).insert(group, Infinity);
    Object.assign(system, { timeOnly: true, tolerance, mayMove });
    const before = bench.parts;
    const numbered = [...new PlanWriter(system).numberParts()].filter(([job]) => group.jobs.includes(job));
    bench.parts = new Map([...before, ...numbered]);
    const trial = isPlanned ? bench.judge() : undefined;
    if (trial?.broken.length === 0) return Boolean(bench.keep(trial));
    bench.parts = before;
    bench.undo();
    return false;
  }

  private link(steps: readonly Step[]): number[] {
    for (const [job, placement] of steps) this.bench.link(job, placement);
    return [...new Set(steps.map(([, { route }]) => route))];
  }

  /** Gate 1's places for the first job, each with the best that it leaves for the rest. The caller undoes. */
  private listWays([{ job, routes }, ...rest]: readonly Task[], most: number): Step[][] {
    const { system } = this.bench;
    const places: Placement[] = [];
    if (!system.prepare(job)) return [];
    for (const route of routes) {
      this.inserter.placer.visit(job, route, (placement) => places.push(new Placement().copy(placement)));
    }
    places.sort((a, b) => a.price - b.price);
    const ways: Step[][] = [];
    let leads = 0;
    for (const placement of places) {
      if (ways.length >= most || leads >= 2 * BREADTH[this.size]) break;
      const mark = system.mark();
      const step: Step = [job, placement];
      const needsLook = rest.length > 0 || (placement.mode === JOIN && this.isLocked(placement.route));
      if (needsLook) this.link([step]);
      const keepsLocks = !needsLook || this.keepsLocks(placement.route);
      const tails = !keepsLocks ? [] : rest.length > 0 ? this.listWays(rest, BREADTH[this.size]) : [[]];
      system.rollBack(mark);
      if (rest.length > 0) leads += tails.length > 0 ? 2 : 1;
      ways.push(...tails.map((tail) => [step, ...tail]));
    }
    return ways;
  }

  private isLocked(route: number): boolean {
    return this.bench.system.routes.jobsOn(route).some((job) => job.locked);
  }

  private keepsLocks(route: number): boolean {
    return this.bench.system.rules.holds.every((rule) => rule.code !== 'lock' || rule.holds(route));
  }
}
