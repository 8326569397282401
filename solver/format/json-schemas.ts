/** The shapes of problem and plan as JSON Schemas, which the build writes out. */
import * as z from 'zod';
import { planSchema } from './plan-schema.ts';
import { problemSchema } from './problem-schema.ts';
import { JSON_DEFINITIONS, likenesses } from './schema-values.ts';

/** A value that is judged by hand states its own JSON Schema, as its metadata or by a likeness. */
function shapeOf(schema: z.ZodType): object {
  const { $schema, ...shape } = z.toJSONSchema(schema, {
    target: 'draft-07',
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const likeness = likenesses.get(zodSchema);
      if (likeness) Object.assign(jsonSchema, shapeOf(likeness));
    },
  });
  return shape;
}

function toJson(schema: z.ZodType, title: string, description: string): object {
  const $schema = 'http://json-schema.org/draft-07/schema#';
  return { $schema, title, description, ...shapeOf(schema), definitions: JSON_DEFINITIONS };
}

export function jsonSchemas(): { problem: object; plan: object } {
  return {
    problem: toJson(
      problemSchema,
      'Waybill problem',
      "A depot's day. This is its shape only: reading it also checks ids, the sizes of matrices, expressions and locks.",
    ),
    plan: toJson(
      planSchema,
      'Waybill plan',
      'The routes for a problem, with times in seconds. This is its shape only: `waybill check` judges it.',
    ),
  };
}
