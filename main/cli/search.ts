/** A run of the solver as `solve` and `plan` share it: the time allowed, Ctrl-C, progress and the closing report. */
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { readWeights, solve, type Plan, type Problem, type SolveOptions } from '../../solver/index.ts';
import { blaming, readBytes, readText } from './files.ts';
import { parseJson } from './json.ts';
import { showProgress } from './progress.ts';
import { counted, excerpt, peakMemory, warn } from './terminal.ts';

export const DEFAULT_SECONDS = 10;
/** Kept back for writing the results and ending the process. */
const CLOSING_SECONDS = 0.06;
const CLOSING_SECONDS_PER_ORDER = 0.00003;
/** npm passes on the signal that the terminal has already sent, so one Ctrl-C can arrive twice. */
const ECHO_SECONDS = 1;

export interface SearchFlags {
  seconds?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
  preset?: 'paper';
  weights?: string;
  adapt?: boolean;
  plugin?: string[];
  quiet?: boolean;
}

export interface Run {
  plan: Plan;
  /** When the solver was called, in seconds from the start of the process. */
  began: number;
}

function now(): number {
  return performance.now() / 1000;
}

/** `problem` need not be vetted yet: the solver does that. */
export async function search(problem: Problem, flags: SearchFlags, advice = true): Promise<Run> {
  const { iterations, seed, threads = availableParallelism(), preset, adapt, quiet } = flags;
  const signal = interruption();
  const options: SolveOptions = {
    iterations,
    seed,
    threads,
    preset,
    adapt,
    advice,
    signal,
    ...(!quiet && showProgress(signal)),
  };
  if (flags.weights !== undefined) {
    const text = readText(flags.weights);
    options.weights = await blaming(flags.weights, () => readWeights(parseJson(text)));
  }
  options.plugins = flags.plugin?.map((path) => {
    // Read only so that a wrong path gets the same message as for any other file.
    readBytes(path);
    return resolve(path);
  });
  const began = now();
  const seconds = flags.seconds ?? (iterations === undefined && preset === undefined ? DEFAULT_SECONDS : undefined);
  if (seconds !== undefined) {
    const orders = Array.isArray(problem.orders) ? problem.orders.length : 0;
    const closing = CLOSING_SECONDS + CLOSING_SECONDS_PER_ORDER * orders;
    options.seconds = Math.max(0.001, seconds - began - closing);
  }
  return { plan: await solve(problem, options), began };
}

/** Ctrl-C ends the search, which then gives its best plan; a second one ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      if (firstAt === undefined) warn('Stopping, to write the best plan so far. Press Ctrl-C again to give it up.');
      firstAt ??= now();
      controller.abort();
      if (now() - firstAt < ECHO_SECONDS) return;
      process.removeAllListeners(name);
      process.kill(process.pid, name);
    });
  }
  return controller.signal;
}

/** What the plan leaves undone is told even when `quiet`. */
export function report(problem: Problem, { plan, began }: Run, cost: number, quiet = false): void {
  const planned = `${problem.orders.length - plan.unassigned.length} of ${counted(problem.orders.length, 'order')}`;
  if (!quiet) warn(`Planned ${planned} on ${counted(plan.routes.length, 'vehicle')}, at a cost of ${cost.toFixed(2)}.`);

  const required = new Set(problem.orders.filter((order) => order.value === undefined).map((order) => order.id));
  const left = plan.unassigned.filter(({ order }) => required.has(order));
  if (left.length > 0) {
    warn(
      `Left out ${counted(left.length, 'required order')}:`,
      ...excerpt(left.map((it) => `${it.order}: ${it.message}`)),
    );
  }
  if (plan.violations.length > 0) {
    warn(
      `The plan breaks ${counted(plan.violations.length, 'rule')}:`,
      ...excerpt(plan.violations.map((it) => it.message)),
    );
  }
  if (!quiet && plan.search) warn(statistics(plan.search, began));
}

/** Times count from the start of the process, as `--seconds` does. */
function statistics(figures: NonNullable<Plan['search']>, began: number): string {
  const { iterations, seconds = now() - began, firstPlanSeconds, allPlannedSeconds } = figures;
  const after = (what: string, time?: number): string[] =>
    time === undefined ? [] : [`${what} after ${(began + time).toFixed(2)} s`];
  const parts = [
    `${counted(iterations, 'iteration')} (${Math.round(iterations / Math.max(seconds, 0.001))} a second)`,
    ...after('first plan', firstPlanSeconds),
    ...after('all required orders planned', allPlannedSeconds),
    `done after ${now().toFixed(2)} s`,
    peakMemory(),
  ];
  return `Search: ${parts.join(', ')}.`;
}
