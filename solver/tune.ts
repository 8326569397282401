/** Learns weight sets from a depot's own days: the static method of the paper's section 9. */
import { COLUMNS } from './features/insertion-order.ts';
import type { Weights } from './features/weights.ts';
import { InputError } from './format/input-error.ts';
import type { Plan } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { readProblem } from './format/read-problem.ts';
import { Random } from './search/random.ts';
import { solve } from './solve.ts';

export interface TuneOptions {
  /** For each trial run. Default 3, or no limit with `iterations`. */
  seconds?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
  /** Ends the tuning, with nothing learnt. */
  signal?: AbortSignal;
  onProgress?: (progress: { runs: number; ofRuns: number }) => void;
}

export interface Tuning {
  /** The best of the candidates, on the days that were learnt from. */
  weights: Weights;
  /** Whether it beat the default search on the days held out, by more than chance would explain. */
  wins: boolean;
  /** The places of those days among the problems. */
  heldOut: number[];
  /** Over the pairs of runs on them: the mean share of the cost that the weights save, and its standard error. */
  pairs: number;
  saving: number;
  standardError: number;
}

const FEWEST_DAYS = 3;
const DEFAULT_SECONDS = 3;
/** Of the candidates, half are dropped after each round. */
const CANDIDATES = 16;
const PAIRS = 8;
/** Student's t for one tail of 5%, with one degree of freedom fewer than `PAIRS`. */
const CONFIDENCE = 1.895;
/** What a plan that is worse by more than cost, such as by an order left out, counts as costing more. */
const WORSE_KIND = 0.1;

const CHEAPEST = { minInsertCost: 1 };
/** These look at every place of every waiting visit, which is slower, so they must be much better to win. */
const THOROUGH: Weights[] = [
  { visit: { regret: 0.9, random: 0.1 }, place: CHEAPEST },
  { visit: { routeDomain: 0.5, load: 0.4, random: 0.1 }, place: { minInsertCost: 0.9, fillVehicle: 0.1 } },
  { visit: { regret3: 0.5, windowWidth: 0.4, random: 0.1 }, place: { minInsertCost: 0.9, lostSlack: 0.1 } },
];

/** Every third day is held out, counting back from the last. Each is planned afresh, without its locks. */
export async function tune(problems: Problem[], options: TuneOptions = {}): Promise<Tuning> {
  if (problems.length < FEWEST_DAYS) {
    throw new InputError(`Give at least ${FEWEST_DAYS} days: some to learn from, and some to test on.`);
  }
  const { iterations, threads, seed = 1, signal, onProgress } = options;
  const seconds = options.seconds ?? (iterations === undefined ? DEFAULT_SECONDS : undefined);
  const days = problems.map((problem) => afresh(readProblem(problem)));
  const heldOut = [...days.keys()].filter((place) => (days.length - 1 - place) % 3 === 0);
  const learnt = days.filter((_, place) => !heldOut.includes(place));
  const ofRuns = CANDIDATES * Math.log2(CANDIDATES) + 2 * PAIRS;
  let runs = 0;

  async function run(day: Problem, weights: Weights | undefined, trial: number): Promise<Plan> {
    const plan = await solve(day, { seconds, iterations, threads, seed: seed + trial, weights, signal, advice: false });
    signal?.throwIfAborted();
    onProgress?.({ runs: ++runs, ofRuns });
    return plan;
  }

  let field = drawCandidates(new Random(seed)).map((weights) => ({ weights, loss: 0 }));
  let trial = 0;
  while (field.length > 1) {
    for (const last = trial + CANDIDATES / field.length; trial < last; trial++) {
      const day = learnt[trial % learnt.length];
      const plans: Plan[] = [];
      for (const { weights } of field) plans.push(await run(day, weights, trial));
      field.forEach((candidate, i) => (candidate.loss += mean(plans.map((other) => excess(day, plans[i], other)))));
    }
    field = field.sort((a, b) => a.loss - b.loss).slice(0, field.length / 2);
  }

  const [{ weights }] = field;
  const savings: number[] = [];
  for (let pair = 0; pair < PAIRS; pair++) {
    const day = days[heldOut[pair % heldOut.length]];
    savings.push(-excess(day, await run(day, weights, trial + pair), await run(day, undefined, trial + pair)));
  }
  return { weights, heldOut, ...judge(savings) };
}

/** Whether paired savings show a gain. */
export function judge(savings: number[]): Pick<Tuning, 'wins' | 'pairs' | 'saving' | 'standardError'> {
  const saving = mean(savings);
  const standardError = Math.sqrt(mean(savings.map((one) => (one - saving) ** 2)) / (savings.length - 1));
  return { wins: saving > CONFIDENCE * standardError + 1e-9, pairs: savings.length, saving, standardError };
}

function afresh({ previous, locks, actuals, ...problem }: Problem): Problem {
  return problem;
}

/** Most weigh a few of the features that the problem alone decides, which cost no time. */
function drawCandidates(random: Random): Weights[] {
  const quick = Array.from({ length: CANDIDATES - THOROUGH.length }, (): Weights => {
    const drawn = COLUMNS.map((name) => (name === 'random' ? 0.05 + random.next() / 2 : random.next() ** 3));
    const total = drawn.reduce((sum, weight) => sum + weight, 0);
    const shares = COLUMNS.map((name, column) => [name, Math.round((100 * drawn[column]) / total) / 100] as const);
    return { visit: Object.fromEntries(shares.filter(([, share]) => share > 0)), place: CHEAPEST };
  });
  return [...quick, ...THOROUGH];
}

/** By what share of the cost a plan is worse than another. */
function excess(day: Problem, plan: Plan, other: Plan): number {
  const required = new Set(day.orders.filter(({ value }) => value === undefined).map(({ id }) => id));
  const countLeft = ({ unassigned }: Plan): number => unassigned.filter(({ order }) => required.has(order)).length;
  const moreVehicles = day.objective?.fewestVehicles ? plan.routes.length - other.routes.length : 0;
  const kind = Math.sign(countLeft(plan) - countLeft(other) || moreVehicles);
  return kind * WORSE_KIND || (plan.cost - other.cost) / (Math.max(plan.cost, other.cost) || 1);
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
