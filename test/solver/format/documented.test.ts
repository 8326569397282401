import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../../../solver/check/check.ts';
import { problemSchema } from '../../../solver/format/problem-schema.ts';
import { readPlan } from '../../../solver/format/read-plan.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';

const page = readFileSync(new URL('../../../docs/format.md', import.meta.url), 'utf8');

test('the plan in the docs is a true plan of the problem there', () => {
  const [problem, plan] = [...page.matchAll(/```json(.*?)```/gs)].map(([, text]) => JSON.parse(text));
  expect(check(readProblem(problem), readPlan(plan))).toMatchObject({ faults: [], left: ['B'] });
});

test('the docs name every field of a problem, a site, a vehicle and an order', () => {
  const { shape } = problemSchema;
  const shapes = [shape, ...[shape.sites, shape.vehicles, shape.orders].map((list) => list.element.shape)];
  expect(shapes.flatMap(Object.keys).filter((field) => !page.includes(`\`${field}\``))).toEqual([]);
});
