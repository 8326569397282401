import { adviceSeconds, advise, mostAdvised } from './day/advise.ts';
import type { Plan, SearchStatistics } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { readProblem } from './format/read-problem.ts';
import { audit } from './search/audit.ts';
import { Budget } from './search/budget.ts';
import { findHopeless, findReasons } from './search/reasons.ts';
import { Search } from './search/search.ts';
import { prepareSetup, type SetupOptions } from './search/setup.ts';
import { startPlan } from './search/start.ts';
import type { Workspace } from './search/workspace.ts';
import { PlanWriter } from './search/write-plan.ts';

export interface SolveOptions extends SetupOptions {
  /** Default 10, or no limit with `iterations` or a preset. */
  seconds?: number;
  /** Without `seconds`, the clock then decides nothing, and the same seed gives the same plan. */
  iterations?: number;
  seed?: number;
  /** Ends the search, which gives its best plan so far. */
  signal?: AbortSignal;
  /** Called with the first plan, and then at most four times a second while the best plan improves. */
  onProgress?: (progress: Progress) => void;
  /** Whether orders that are left out get `placements` and `remedies`, as far as time allows. Default true. */
  advice?: boolean;
  /** Recomputes every cached value after every move, and throws if one was wrong. Very slow. */
  debug?: boolean;
}

export interface Progress {
  iterations: number;
  cost: number;
  vehicles: number;
  unplanned: number;
  /** Writes the best plan so far. */
  plan(): Plan;
}

const PROGRESS_SECONDS = 0.25;
/** Search lets other events in this often. */
const SLICE_SECONDS = 0.04;
/** A tiny problem is taken as solved after this many repairs for each order without a better plan. */
const TINY_PATIENCE = 2500;
/** Kept back for finding reasons, and for writing and checking the plan. */
const CLOSING_SECONDS_PER_STOP = 0.00008;
/** The most of a run that is kept back for advice, by whether a required order is left out. */
const ADVICE_SHARE = { required: 0.1, optional: 0.01 };
const STILL_LOOKING = 'No place has been found for it yet.';

/** Plans the problem. Rejects with an `InputError` if it, or an option, is not valid. */
export async function solve(input: Problem, options: SolveOptions = {}): Promise<Plan> {
  const budget = new Budget(options);
  const problem = readProblem(input);
  const setup = await prepareSetup(options);
  const workspace = startPlan(problem, options.seed ?? 1, setup.rules);
  const { system } = workspace;
  const writer = new PlanWriter(system);
  const times: Omit<SearchStatistics, 'iterations'> = { firstPlanSeconds: budget.reading() };
  const search = new Search(
    workspace,
    setup.strategy(workspace),
    new Set(findHopeless(workspace, () => budget.isOverdue()).keys()),
  );
  const patience = system.tiny && options.iterations === undefined ? TINY_PATIENCE * problem.orders.length : Infinity;
  const hasChoices = system.model.fleet.length > 0 && system.model.jobs.some((job) => !job.fixed && !job.excluded);
  const isOver = (progress: number): boolean =>
    progress >= 1 || !hasChoices || search.iterations - search.bestAt >= patience || options.signal?.aborted === true;
  const noteAllPlanned = (): void => {
    for (let tier = 0; tier < workspace.tiers.idle; tier++) if (search.best.score.tiers[tier] > 0) return;
    times.allPlannedSeconds = budget.reading();
  };
  const withBest = <Result>(read: () => Result): Result => {
    search.best.restore();
    const result = read();
    system.rollBack(0);
    return result;
  };

  // A plugin's rules are not known outside this search, so advice could not vouch for its remedies.
  const advises = options.advice !== false && !options.plugins?.length;
  let told = { at: -Infinity, bestAt: -1 };
  budget.begin(setup.iterations, CLOSING_SECONDS_PER_STOP * system.model.jobStops);
  noteAllPlanned();
  if (options.debug) audit(workspace, writer);
  for (let progress = 0; ;) {
    if (options.onProgress && search.bestAt !== told.bestAt && budget.elapsed() - told.at >= PROGRESS_SECONDS) {
      options.onProgress({
        iterations: search.iterations,
        cost: search.best.score.cost,
        vehicles: search.best.vehicles,
        unplanned: withBest(
          () => system.model.jobsOfOrder.filter((jobs) => !jobs.some((job) => system.routes.isPlaced(job))).length,
        ),
        plan: () => withBest(() => writer.write(new Map(), STILL_LOOKING)),
      });
      told = { at: budget.elapsed(), bestAt: search.bestAt };
    }
    if (isOver(progress)) break;
    if (advises) reserveForAdvice(problem, workspace, budget);
    const pauseAt = budget.elapsed() + SLICE_SECONDS;
    for (let now = 0; now < pauseAt;) {
      now = budget.elapsed();
      progress = budget.progress(search.iterations, now);
      if (isOver(progress)) break;
      search.iterate(progress);
      if (search.bestAt === search.iterations && times.allPlannedSeconds === undefined) noteAllPlanned();
      if (options.debug) audit(workspace, writer);
    }
    await new Promise((resolve) => setImmediate(resolve));
  }

  search.returnToBest();
  insertWhatFits(workspace, budget);
  search.best.keepAll(workspace.current);
  const plan = writer.write(
    findReasons(workspace, () => budget.isOverdue()),
    'Time ran out before a place was found for it. Optimise for longer.',
  );
  if (advises)
    plan.unassigned = advise(
      problem,
      plan,
      () => budget.isOverdue(adviceSeconds(problem)) || !!options.signal?.aborted,
    );
  const { iterations } = search;
  return { ...plan, search: budget.isTimed() ? { iterations, seconds: budget.reading(), ...times } : { iterations } };
}

/** No required order is left out that could simply be added. */
function insertWhatFits(workspace: Workspace, budget: Budget): void {
  workspace.calm();
  for (const group of workspace.missing.filter((missing) => workspace.isRequired(missing))) {
    if (!budget.isOverdue()) workspace.insertNow(group, true);
  }
}

function reserveForAdvice(problem: Problem, workspace: Workspace, budget: Budget): void {
  const { missing } = workspace;
  const share = ADVICE_SHARE[missing.some((group) => workspace.isRequired(group)) ? 'required' : 'optional'];
  const orders = Math.min(missing.length, mostAdvised(problem));
  // An order is begun only if there is time to finish it, so one more is allowed for.
  budget.reserve(orders && (orders + 1) * adviceSeconds(problem), share);
}
