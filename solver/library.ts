/** The library's main calls. `solve` and `check` take a problem or VROOM's input, told apart by shape. */
import { check as checkProblem, type CheckResult } from './check/check.ts';
import type { Ranking } from './day/api.ts';
import type { Plan } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { openDay } from './running/open-day.ts';
import { solve as solveProblem } from './running/plans.ts';
import type { Progress, SolveOptions } from './solve.ts';
import { readVroom } from './vroom/index.ts';
import type { VroomInput } from './vroom/input.ts';
import { isVroom } from './vroom/vet-input.ts';

/** Plans the problem. Rejects with an `InputError` if it, or an option, is not valid. */
export async function solve(input: Problem | VroomInput, options: SolveOptions = {}): Promise<Plan> {
  if (!isVroom(input)) return solveProblem(input, options);
  const { problem, publish } = readVroom(input);
  const { onProgress } = options;
  const tell = (progress: Progress): void => onProgress?.({ ...progress, plan: () => publish(progress.plan()) });
  return publish(await solveProblem(problem, { ...options, advice: false, onProgress: onProgress && tell }));
}

/** Judges the routes, and also whether what the plan says of itself is true. A problem has passed `readProblem`. */
export function check(input: Problem | VroomInput, plan: Plan): CheckResult {
  return isVroom(input) ? readVroom(input).check(plan) : checkProblem(input, plan);
}

/**
 * The order's best place on each vehicle, cheapest first, and why the other vehicles cannot take it. To ask about many
 * orders, `openDay` once and ask the day.
 */
export function rankPlacements(problem: Problem, plan: Pick<Plan, 'routes'>, order: string): Ranking {
  return openDay(problem, plan).placements(order);
}
