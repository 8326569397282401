import { InputError } from './input-error.ts';
import { planSchema } from './plan-schema.ts';
import type { Plan } from './plan.ts';
import { isRecord, quote } from './refuse.ts';
import { demand } from './schema-values.ts';

/** Returns `input` itself if it has the shape of a plan. Whether the plan is right is for `check` to say. */
export function readPlan(input: unknown): Plan {
  if (!isRecord(input)) throw new InputError(`A plan is a JSON object with routes, not ${quote(input)}.`);
  demand(planSchema, input);
  return input as unknown as Plan;
}
