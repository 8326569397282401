import { Catalogue } from './catalogue.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { vetLocks } from './locks/vet-locks.ts';
import { problemSchema } from './problem-schema.ts';
import type { Problem } from './problem.ts';
import { isRecord, quote, refuse } from './refuse.ts';
import { demand } from './schema-values.ts';
import { vetExpressions } from './vet-expressions.ts';
import { vetReferences } from './vet-references.ts';
import { vetTravel } from './vet-travel.ts';
import { numberText } from './wording.ts';

/** Returns `input` itself, untouched, if it is a sound problem. Otherwise throws an `InputError` that names the place. */
export function readProblem(input: unknown): Problem {
  if (!isRecord(input)) {
    throw new InputError(`A problem is a JSON object with sites, vehicles and orders, not ${quote(input)}.`);
  }
  for (const list of ['sites', 'vehicles', 'orders', 'rules', 'locks'] as const) {
    const items = input[list];
    if (!Array.isArray(items) || items.length <= LIMITS[list]) continue;
    const counts = `There are ${numberText(items.length)} ${list}, and the limit is ${numberText(LIMITS[list])}.`;
    refuse(input, [list], `${counts} Divide the problem into smaller ones.`);
  }
  if (Object.hasOwn(input, 'actuals')) {
    refuse(
      input,
      ['actuals'],
      'This version cannot plan from actuals. Remove them, and use previous with a past lock.',
    );
  }
  demand(problemSchema, input);

  const problem = input as unknown as Problem;
  const catalogue = new Catalogue(problem);
  vetReferences(catalogue);
  vetTravel(problem);
  vetLocks(catalogue);
  vetExpressions(catalogue);
  return problem;
}
