/** VROOM's JSON input. `docs/vroom.md` says what becomes of each field. */
import type { CheckResult } from '../check/result.ts';
import type { Plan } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { readProblem } from '../format/read-problem.ts';
import { checkPublished, publish } from './plans.ts';
import { paysByLength } from './tariff.ts';
import { survey, translate } from './translation.ts';
import { vetInput } from './vet-input.ts';

export interface Vroom {
  /** For the solver alone: its times and metres are not the file's. */
  problem: Problem;
  /** What the user should know of how the file was read. */
  warnings: string[];
  /** A plan for `problem` in the file's terms: its clock, true metres, VROOM's costs, and every break. */
  publish(plan: Plan): Plan;
  /** Judges a plan in the file's terms. */
  check(plan: Plan): CheckResult;
}

/** The file's locations as a problem without orders, with a vehicle for each profile that lacks a matrix. */
export function vroomPlaces(input: unknown): Problem {
  return survey(vetInput(input)).places;
}

/**
 * `travel` is that of `vroomPlaces(input)`, by road. Without it, what the file has no matrix for is estimated.
 * Throws an `InputError` that names the field.
 */
export function readVroom(input: unknown, travel?: Problem['travel']): Vroom {
  const found = survey(vetInput(input));
  const translation = translate({ ...found, places: readProblem({ ...found.places, travel }) });
  const warnings = [];
  if (found.places.vehicles.some(({ id }) => !Object.hasOwn(travel ?? {}, id))) {
    warnings.push('Where the file has no matrix, travel is estimated from straight lines, at 40 km/h.');
  }
  if (paysByLength(found.input)) {
    warnings.push('With max_distance, the search prices service and waiting like driving. The cost given does not.');
  }
  return {
    problem: translation.problem,
    warnings,
    publish: (plan) => publish(translation, plan),
    check: (plan) => checkPublished(translation, plan),
  };
}
