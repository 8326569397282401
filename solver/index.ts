/** The solver's public face: all that the application, the command line and other programs may import. */
export type * from './format/plan.ts';
export type * from './format/problem.ts';
export { InputError } from './format/input-error.ts';
export { toSeconds, toSpan } from './format/time.ts';
export { readBenchmark, type Benchmark, type BenchmarkOptions, type Rounding } from './format/benchmarks/index.ts';
export { readVroom, vroomPlaces, type Vroom } from './vroom/index.ts';
export { isVroom } from './vroom/vet-input.ts';
export type * from './vroom/input.ts';
export { readProblem } from './format/read-problem.ts';
export { readPlan } from './format/read-plan.ts';
export { LIMITS } from './format/limits.ts';
export {
  clockText,
  countText,
  distanceText,
  durationText,
  listText,
  nameOf,
  numberText,
  spanText,
} from './format/wording.ts';
export { reword, type Habits } from './format/habits.ts';
export { assess, type CheckResult } from './check/check.ts';
export { recordOf, retime } from './running/plans.ts';
export type { Progress, SolveOptions } from './solve.ts';
export { tune, type TuneOptions, type Tuning } from './tune.ts';
export { openDay } from './running/open-day.ts';
export { check, rankPlacements, solve } from './library.ts';
export { readWeights } from './features/weights.ts';
export type { Weights, WeightSet } from './features/weights.ts';
export type * from './plugins/api.ts';
export type * from './day/api.ts';
