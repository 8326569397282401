import { RunningDay } from './actuals/running-day.ts';
import { vetActuals } from './actuals/vet-actuals.ts';
import { Catalogue } from './catalogue.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { vetLocks } from './locks/vet-locks.ts';
import { problemSchema } from './problem-schema.ts';
import type { Actual, Problem } from './problem.ts';
import { demandFew, isRecord, quote } from './refuse.ts';
import { demand } from './schema-values.ts';
import { vetExpressions } from './vet-expressions.ts';
import { vetReferences } from './vet-references.ts';
import { vetTravel } from './vet-travel.ts';

/** Returns `input` itself, untouched, if it is a sound problem. Otherwise throws an `InputError` that names the place. */
export function readProblem(input: unknown): Problem {
  if (!isRecord(input)) {
    throw new InputError(`A problem is a JSON object with sites, vehicles and orders, not ${quote(input)}.`);
  }
  for (const list of ['sites', 'vehicles', 'orders', 'rules', 'locks'] as const) {
    const items = input[list];
    if (Array.isArray(items)) demandFew([list], list, items.length, LIMITS[list]);
  }
  demand(problemSchema, input);

  const problem = input as unknown as Problem;
  const catalogue = new Catalogue(problem);
  vetReferences(catalogue);
  vetTravel(problem);
  if (problem.actuals) vetRunningDay(catalogue, problem.actuals);
  else vetLocks(catalogue);
  vetExpressions(catalogue);
  return problem;
}

/** Locks are judged as far as the record leaves them in force, and named by their places in the document. */
function vetRunningDay(catalogue: Catalogue, actuals: Actual[]): void {
  vetActuals(catalogue, actuals);
  const { problem, statedLocks } = new RunningDay(catalogue.problem);
  try {
    vetLocks(new Catalogue(problem));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const rename = (_: string, index: string): string => {
      const lock = problem.locks && statedLocks.get(problem.locks[Number(index)]);
      return lock ? `locks[${catalogue.problem.locks?.indexOf(lock)}]` : 'actuals';
    };
    throw new InputError(error.message.replace(/\blocks\[(\d+)\]/g, rename));
  }
}
