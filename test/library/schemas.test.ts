import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SHARED } from '../../scripts/bench/shared.ts';
import { schemaFiles } from '../../scripts/setup/schemas.mjs';
import { problemSchema } from '../../solver/format/problem-schema.ts';
import { readPlan, readProblem, solve } from '../../solver/index.ts';
import { blocksIn } from '../docs/pages.ts';
import { refusal } from '../solver/format/refusal.ts';
import { damaged } from '../solver/fuzz/damage.ts';
import { cases } from '../solver/oracle/cases.ts';
import { depotCases } from '../solver/oracle/depot-cases.ts';
import { withActuals } from '../solver/oracle/random-actuals.ts';
import { randomProblem } from '../solver/oracle/random-problem.ts';

const files = await schemaFiles();
const schemas = { problem: JSON.parse(files.get('problem.json')!), plan: JSON.parse(files.get('plan.json')!) };
const ajv = new Ajv({ formats: { date: true } });
const validators = { problem: ajv.compile(schemas.problem), plan: ajv.compile(schemas.plan) };
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

function errorsOf(document, kind = document.routes ? 'plan' : 'problem'): string[] {
  const validate = validators[kind];
  return validate(JSON.parse(JSON.stringify(document))) ? [] : validate.errors.map(({ instancePath }) => instancePath);
}

test("the manual's documents, the sample day, the cases and what the solver writes are accepted", async () => {
  const day = randomProblem(3, 'small');
  const plan = await solve(day, { iterations: 10 });
  const documents = [
    ...blocksIn('json').flatMap(({ page, code }) => (page === 'docs/format.md' ? JSON.parse(code) : [])),
    ...['docs/examples/mill.json', 'resources/sample/problem.json'].map(readJson),
    ...cases.flatMap(({ problem, best }) => [problem, best]),
    ...depotCases.map(({ problem }) => problem),
    plan,
    withActuals(day, plan, 1),
  ];
  expect(documents.flatMap((document) => errorsOf(document))).toEqual([]);
});

test('the generated depot days and their plans are accepted', ({ skip }) => {
  const folder = join(SHARED, 'days');
  skip(!existsSync(folder), 'the benchmark data is absent');
  expect(readdirSync(folder).flatMap((name) => errorsOf(readJson(join(folder, name))))).toEqual([]);
});

const { problem, best } = cases[0];
test.each([
  ['', { ...problem, colour: 'red' }],
  ['/sites/0', { ...problem, sites: [{ x: 0, y: 0 }] }],
  ['/vehicles/0/shift/1', { ...problem, vehicles: [{ id: 'v', start: 's', shift: ['08:00', '08:75'] }] }],
  ['/orders/0/quantity/kg', { ...problem, orders: [{ id: 'A', quantity: { kg: -1 } }] }],
  ['/orders/0/facts/a', { ...problem, orders: [{ id: 'A', facts: { a: {} } }] }],
  ['/travel/van/seconds/0/0', { ...problem, travel: { van: { seconds: [[0.5]], metres: [[0]] } } }],
  ['/locks/0/visit', { ...problem, locks: [{ type: 'time', visit: { order: 'A', stop: 'load' }, at: 0 }] }],
  ['/cost', { ...best, cost: 'none' }],
])('a fault at "%s" is rejected', (path, document) => {
  expect(errorsOf(document)).toContain(path);
});

test('a schema agrees with its reader about damaged documents', async () => {
  const samples = (key) =>
    fc.sample(damaged(fc.constantFrom(...cases.map((it) => it[key]))), { seed: 1, numRuns: 400 });
  for (const input of await samples('problem')) {
    const isAccepted = errorsOf(input ?? {}, 'problem').length === 0;
    if (!refusal(input, readProblem)) expect(isAccepted).toBe(true);
    // What JSON Schema cannot say: how many decimals an amount has, and which end of a window is the earlier.
    const messages = problemSchema.safeParse(input).error?.issues.map(({ message }) => message) ?? [];
    if (isAccepted) expect(messages.filter((text) => !/decimals|before it starts/.test(text))).toEqual([]);
  }
  for (const input of await samples('best')) {
    const message = refusal(input, readPlan);
    if (!message?.includes('decimals')) expect(errorsOf(input ?? {}, 'plan').length > 0).toBe(!!message);
  }
});

test('every field of a problem, a site, a vehicle and an order is described', () => {
  const { sites, vehicles, orders } = schemas.problem.properties;
  const { delivery, via } = orders.items.properties;
  const fields = [schemas.problem, sites.items, vehicles.items, orders.items, delivery, via].flatMap(({ properties }) =>
    Object.entries(properties),
  );
  expect(fields.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([]);
  expect(sites.items.properties.docks.description).toContain('how many working stops');
});
