/**
 * Leads the search of any problem. A large plan is divided among the threads, and what each has changed is judged
 * again as it is merged. With a small one they race, and now and then all go on from the one that is ahead.
 */
import { availableParallelism } from 'node:os';
import { NONE } from '../model/stops.ts';
import { copyRoutes } from '../routes/record.ts';
import { isOver, type Stint } from '../search/budget.ts';
import { Pace } from '../search/pace.ts';
import { Random } from '../search/random.ts';
import { Search } from '../search/search.ts';
import type { Workspace } from '../search/workspace.ts';
import { seedFor } from './briefs.ts';
import type { Crew } from './crew.ts';
import { countParts, divide, type Piece } from './divide.ts';
import type { GeneralResult, GeneralTask } from './general-lane.ts';
import type { Leader, Run, Summary } from './leader.ts';

/** Racing threads meet after this share of the run. */
const LAP = 0.05;
/** A tiny problem is taken as solved after this many repairs for each order without a better plan. */
const TINY_PATIENCE = 2500;
/** For about this long, the engine's compiler needs a core of its own, and a shorter run is better off leaving it one. */
const WARMING_SECONDS = 5;

interface Holding extends Piece {
  routes: number[];
  groups: number[];
}

export class GeneralLeader implements Leader {
  readonly stintIterations = 100;
  readonly ampleRepairs = 300;
  private readonly checkCaches: (() => void) | undefined;
  private readonly workspace: Workspace;
  private readonly search: Search;
  private readonly crew: Crew;
  private readonly random: Random;
  private readonly patience: number;
  private pace: Pace | undefined;
  private othersIterations = 0;
  /** How many threads have a plan of their own to race on from. */
  private racing = 1;
  private metAt = 0;
  /** The search's `bestTiersAt` when the threads last met. */
  private tiersAt = 0;

  constructor({ workspace, setup, hopeless, crew, seed, seconds = Infinity, mayEndEarly, checkCaches }: Run) {
    const { tiny, model } = workspace.system;
    const most = seconds < WARMING_SECONDS ? Math.max(1, availableParallelism() - 1) : Infinity;
    crew.brief(
      (thread) => ({
        type: 'general',
        problem: { ...model.problem, travel: undefined },
        travel: model.fleet.map(({ travel }) => travel.tables),
        options: setup.options,
        hopeless: [...hopeless.keys()].map(({ index }) => index),
        firstSeed: seed,
        seed: seedFor(thread, seed),
      }),
      most,
    );
    this.workspace = workspace;
    this.checkCaches = checkCaches;
    this.search = new Search(workspace, setup.strategy(workspace), new Set(hopeless.keys()));
    this.crew = crew;
    this.random = new Random(seed);
    this.patience = tiny && mayEndEarly ? TINY_PATIENCE * model.problem.orders.length : Infinity;
  }

  get iterations(): number {
    return this.search.iterations + this.othersIterations;
  }

  get isSettled(): boolean {
    return this.search.iterations - this.search.bestAt >= this.patience;
  }

  get improvements(): number {
    return this.search.improvements;
  }

  get plansAll(): boolean {
    return this.search.best.score.tiers.subarray(0, this.workspace.tiers.idle).every((count) => count === 0);
  }

  summary(): Summary {
    const { best } = this.search;
    const { model, routes } = this.workspace.system;
    const countUnplanned = (): number =>
      model.jobsOfOrder.filter((jobs) => !jobs.some((job) => routes.isPlaced(job))).length;
    return { cost: best.score.cost, vehicles: best.vehicles, unplanned: this.withBest(countUnplanned) };
  }

  withBest<Result>(read: () => Result): Result {
    this.search.best.restore();
    const result = read();
    this.workspace.system.rollBack(0);
    return result;
  }

  finish(): void {
    this.search.returnToBest();
  }

  async advance(byClock: Stint): Promise<void> {
    const { search, workspace } = this;
    const stint = this.paced(byClock);
    const { size } = workspace.system.routes;
    const threads = this.crew.available();
    const used = size.filter((stops) => stops > 0);
    const stops = used.reduce((sum, count) => sum + count, 0);
    const parts = search.coolsFrom === undefined ? 1 : countParts(threads, stops, used.length);
    await (parts > 1 ? this.share(stint, parts) : this.race(stint, threads));
  }

  private paced(stint: Stint): Stint {
    if (stint.until === Infinity || this.search.coolsFrom === undefined) return stint;
    this.pace ??= new Pace(stint.progress, this.iterations);
    return { ...stint, progress: this.pace.progressAt(stint.progress, this.iterations) };
  }

  private async race(stint: Stint, threads: number): Promise<void> {
    const { search, workspace, racing } = this;
    const { coolsFrom } = search;
    const routes = threads > racing ? copyRoutes(workspace.system.routes) : undefined;
    const tasks = Array.from({ length: threads }, (_, i) => ({ stint, coolsFrom, ...(i >= racing && { routes }) }));
    const results = await this.run(tasks);
    const bestBefore = search.bestTiersAt;
    for (const { best } of results) if (best) search.offer(best.score, best.routes);
    this.racing = threads;
    if (results.length === 0) return;
    if (search.coolsFrom !== coolsFrom) return void (this.racing = 1);
    if (coolsFrom === undefined) {
      if (search.bestTiersAt === this.tiersAt) return;
      if (search.bestTiersAt !== bestBefore) search.returnToBest();
      this.tiersAt = search.bestTiersAt;
      this.racing = 1;
    } else if (stint.progress - this.metAt >= LAP) {
      for (const { current } of results) if (workspace.current.losesTo(current.score)) search.adopt(current.routes);
      this.metAt = stint.progress;
      this.racing = 1;
    }
  }

  private async share(stint: Stint, parts: number): Promise<void> {
    const { search, workspace } = this;
    const { coolsFrom } = search;
    const routes = copyRoutes(workspace.system.routes);
    const { cost } = workspace.current;
    const shares = this.divide(parts);
    const tasks = shares.map((own) => {
      const others = shares.filter((other) => other !== own).flat();
      const lent = { routes: others.flatMap((piece) => piece.routes), groups: others.flatMap((piece) => piece.groups) };
      return { stint, coolsFrom, routes, lent };
    });
    const results = await this.run(tasks);
    for (const { current } of results) {
      search.merge(current.routes, current.score.cost - cost);
    }
    this.checkCaches?.();
    this.racing = 1;
  }

  /** Does the first task in this thread, and gives the results of the others. */
  private async run(tasks: GeneralTask[]): Promise<GeneralResult[]> {
    const { search, workspace } = this;
    const run = ({ stint, lent }: GeneralTask): null => {
      if (lent) workspace.lend(lent.routes, lent.groups);
      for (let done = 0; !isOver(stint, done) && !this.isSettled; done++) {
        search.iterate(stint.progress + done * stint.step, stint.skipped);
        this.checkCaches?.();
      }
      if (lent) workspace.lend([], []);
      return null;
    };
    const results = (await this.crew.run<GeneralTask, GeneralResult | null>({ run }, tasks)).filter(
      (it) => it !== null,
    );
    for (const { iterations } of results) this.othersIterations += iterations;
    return results;
  }

  /** Routes that share a group stay together, unless that would make too large a piece. Empty ones are dealt out. */
  private divide(parts: number): Holding[][] {
    const { workspace, random } = this;
    const { model, routes, stops } = workspace.system;
    const pieceOf = model.fleet.map(({ index }): Holding => {
      const sites = routes.jobsOn(index).map((job) => stops.site[Math.max(job.first, job.second)]);
      return { routes: [index], groups: [], sites, weight: model.fleet[index].sealed ? 0 : sites.length };
    });
    const most = model.jobs.length / parts / 2;
    for (const { jobs } of random.shuffle(model.groups.filter((group) => !group.only))) {
      const linked = [
        ...new Set(jobs.map((job) => routes.routeOf[job.first]).flatMap((r) => (r === NONE ? [] : pieceOf[r]))),
      ];
      const weight = linked.reduce((sum, piece) => sum + piece.weight, 0);
      if (linked.length < 2 || weight > most) continue;
      const whole = {
        routes: linked.flatMap((p) => p.routes),
        groups: [],
        sites: linked.flatMap((p) => p.sites),
        weight,
      };
      for (const route of whole.routes) pieceOf[route] = whole;
    }
    const waiting = workspace.missing.map(({ index, jobs }) => {
      return { routes: [], groups: [index], sites: [stops.site[jobs[0].first]], weight: 0 };
    });
    const pieces = [...new Set(pieceOf), ...waiting];
    const shares = divide(
      pieces.filter(({ sites }) => sites.length > 0),
      parts,
      model.fleet[0].travel,
      random,
    );
    for (const piece of pieces) if (piece.sites.length === 0) random.pick(shares).push(piece);
    return shares;
  }
}
