/** `solve` and `retime` for any problem. One with `actuals` is first made into one without. */
import { withoutBlanks } from '../format/actuals/history.ts';
import { RunningDay } from '../format/actuals/running-day.ts';
import type { Plan, Sequence } from '../format/plan.ts';
import type { Actual, PreviousRoute, Problem } from '../format/problem.ts';
import { readProblem } from '../format/read-problem.ts';
import { isRecord } from '../format/refuse.ts';
import { retime as retimePlain } from '../retime.ts';
import { solve as solvePlain, type SolveOptions } from '../solve.ts';
import { liftPlan } from './lift.ts';

export const isRunning = (input: Problem): boolean => isRecord(input) && input.actuals !== undefined;

/** `routes` have not been vetted. */
const isMarked = (routes?: PreviousRoute[]): boolean =>
  Array.isArray(routes) &&
  routes.some((route) => Array.isArray(route?.stops) && route.stops.some((stop) => stop?.recorded));

/** Without a `past` lock there is no record, though `previous` may be the plan of a day that had one. */
function withoutRecord(input: Problem): Problem {
  if (!isMarked(input?.previous?.routes)) return input;
  const { previous, locks = [] } = readProblem(input);
  const isKept = (vehicle: string): boolean =>
    locks.some((lock) => lock.type === 'past' || (lock.type === 'route' && lock.vehicle === vehicle));
  const routes = previous!.routes.map((route) =>
    isKept(route.vehicle) ? route : { ...route, stops: route.stops.map(({ recorded, ...stop }) => stop) },
  );
  return { ...input, previous: { routes } };
}

/** Plans the problem. Rejects with an `InputError` if it, or an option, is not valid. */
export async function solve(input: Problem, options: SolveOptions = {}): Promise<Plan> {
  if (!isRunning(input)) return solvePlain(withoutRecord(input), options);
  const day = new RunningDay(readProblem(input));
  const { onProgress } = options;
  const plan = await solvePlain(day.problem, {
    ...options,
    onProgress: onProgress && ((progress) => onProgress({ ...progress, plan: () => liftPlan(day, progress.plan()) })),
  });
  return liftPlan(day, plan);
}

/** Gives times to any stop sequences, without reordering them. What is recorded stays as it is. */
export function retime(input: Problem, sequences: Sequence[]): Plan {
  if (!isRunning(input)) return retimePlain(withoutRecord(input), sequences);
  const day = new RunningDay(readProblem(input));
  return liftPlan(day, retimePlain(day.problem, day.sequences(sequences)));
}

/**
 * The problem's `actuals` for every vehicle that has any, with all that they leave to `previous` written out. They then
 * mean the same whatever plan follows.
 */
export function recordOf(input: Problem): Actual[] {
  const { histories } = new RunningDay(readProblem({ ...input, actuals: input.actuals ?? [] }));
  return [...histories].flatMap(([vehicle, { stops, loaded, at, movesAt }]) => {
    if (stops.length === 0 && movesAt === undefined) return [];
    const record = { stops: stops.map(({ recorded, ...stop }) => stop), onBoard: loaded.map(withoutBlanks) };
    return withoutBlanks({ vehicle, ...record, at, movesAt: movesAt === Infinity ? null : movesAt });
  });
}
