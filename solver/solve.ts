import { adviceSeconds, advise, mostAdvised } from './day/advise.ts';
import type { Plan, SearchStatistics } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { readProblem } from './format/read-problem.ts';
import { audit } from './search/audit.ts';
import { Budget } from './search/budget.ts';
import { findHopeless, findReasons } from './report/reasons.ts';
import { prepareSetup, type Setup, type SetupOptions } from './search/setup.ts';
import { startPlan } from './start/start.ts';
import type { Workspace } from './search/workspace.ts';
import { PlanWriter } from './report/write-plan.ts';
import { countThreads, Crew } from './threads/crew.ts';
import { Relay } from './threads/relay.ts';

export interface SolveOptions extends SetupOptions {
  /** Default 10, or no limit with `iterations` or a preset. */
  seconds?: number;
  /** Without `seconds`, the clock then decides nothing, and the same seed and threads give the same plan. */
  iterations?: number;
  seed?: number;
  /** The most threads to use, the calling one among them. Default 1. */
  threads?: number;
  /** Ends the search, which gives its best plan so far. */
  signal?: AbortSignal;
  /** Called with the first plan, and then at most four times a second while the best plan improves. */
  onProgress?: (progress: Progress) => void;
  /** Called between stints of search, whether or not it improves, with the share of the run that is over: 0 to 1. */
  onAdvance?: (share: number) => void;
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
  const repeats = options.seconds === undefined && options.iterations !== undefined;
  const crew = new Crew(countThreads(problem, options), repeats);
  try {
    return await solveWith(problem, options, budget, setup, crew);
  } finally {
    crew.dismiss();
  }
}

async function solveWith(
  problem: Problem,
  options: SolveOptions,
  budget: Budget,
  setup: Setup,
  crew: Crew,
): Promise<Plan> {
  const { seed = 1, seconds, signal, onProgress } = options;
  const workspace = startPlan(problem, seed, setup.rules);
  const { model } = workspace.system;
  const writer = new PlanWriter(workspace.system);
  const times: Omit<SearchStatistics, 'iterations'> = { firstPlanSeconds: budget.reading() };
  const hopeless = findHopeless(workspace, () => budget.isOverdue());
  const hasChoices = model.fleet.length > 0 && model.jobs.some((job) => !job.fixed && !job.excluded);
  const checkCaches = options.debug ? (): void => audit(workspace, writer) : undefined;
  const mayEndEarly = options.iterations === undefined;
  const leader = new Relay({ workspace, setup, hopeless, crew, seed, seconds, mayEndEarly, checkCaches });

  // A plugin's rules are not known outside this search, so advice could not vouch for its remedies.
  const advises = options.advice !== false && !options.plugins?.length;
  let told = { at: -Infinity, improvements: -1 };
  budget.begin(setup.iterations, CLOSING_SECONDS_PER_STOP * model.jobStops);
  checkCaches?.();
  for (;;) {
    const { iterations, improvements, plansAll } = leader;
    if (plansAll) times.allPlannedSeconds ??= budget.reading();
    if (onProgress && improvements !== told.improvements && budget.elapsed() - told.at >= PROGRESS_SECONDS) {
      const plan = (): Plan => leader.withBest(() => writer.write(new Map(), STILL_LOOKING));
      onProgress({ iterations, ...leader.summary(), plan });
      told = { at: budget.elapsed(), improvements };
    }
    if (advises) reserveForAdvice(problem, workspace, budget);
    const stint = budget.stint(iterations, crew.available(), leader.stintIterations);
    options.onAdvance?.(stint.progress);
    if (stint.progress >= 1 || !hasChoices || leader.isSettled || signal?.aborted) break;
    await leader.advance(stint);
  }

  leader.finish();
  insertWhatFits(workspace, budget);
  const plan = writer.write(
    findReasons(workspace, () => budget.isOverdue()),
    'Time ran out before a place was found for it. Optimise for longer.',
  );
  if (advises)
    plan.unassigned = advise(problem, plan, () => budget.isOverdue(adviceSeconds(problem)) || !!signal?.aborted);
  const { iterations } = leader;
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
