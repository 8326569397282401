/** For each reader: its inputs, and a trial that uses whatever it accepts. A trial says whether it was accepted. */
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import {
  check,
  openDay,
  readBenchmark,
  readPlan,
  readProblem,
  readVroom,
  readWeights,
  solve,
} from '../../../solver/index.ts';
import { resultOrRefusal } from '../../fuzz.ts';
import { explicit, LI_LIM, SOLOMON, vrplib } from '../format/benchmarks/files.ts';
import { cases } from '../oracle/cases.ts';
import { depotCases } from '../oracle/depot-cases.ts';
import { withActuals } from '../oracle/random-actuals.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import { randomInput } from '../vroom/random-input.ts';
import { damaged, damagedText } from './damage.ts';
import { expressions } from './expressions.ts';

const FEW = { iterations: 10 };
const seeds = fc.noBias(fc.nat(1_000_000));
const anyOf = (items) => seeds.map((seed) => items[seed % items.length]);

/** The plan must survive JSON, and state all that the checker finds. */
function demandTrue(input, plan): void {
  const { faults } = check(input, readPlan(JSON.parse(JSON.stringify(plan))));
  assert.deepEqual(faults, plan.violations);
  if (!input.locks?.length) assert.deepEqual(faults, []);
}

/** Only search can find that an expression fails on some route, or that no route keeps all the locks. */
async function solveSound(problem, options = {}) {
  const run = () => solve(problem, { ...FEW, ...options });
  const mayRefuse = problem.locks?.length || problem.rules?.some(({ type }) => type === 'expression');
  const plan = await (mayRefuse ? resultOrRefusal(run) : run());
  if (plan) demandTrue(problem, plan);
  return plan;
}

async function tryProblem(input): Promise<boolean> {
  const problem = await resultOrRefusal(() => readProblem(input));
  return !!problem && !!(await solveSound(problem));
}

const running = await Promise.all(
  [1, 2, 3, 4, 5, 6].map(async (seed) => {
    const problem = randomProblem(seed, 'tiny');
    return withActuals(problem, await solve(problem, FEW), seed);
  }),
);
/** Plans with a record, for the same day without one. */
const recorded = await Promise.all(
  running.map(async (day) => ({
    problem: { ...day, actuals: undefined, locks: undefined },
    best: await solve(day, FEW),
  })),
);
const problems = fc.oneof(
  anyOf([...cases, ...depotCases].map(({ problem }) => problem)),
  anyOf([...running, ...cases.map(({ problem }) => problem).filter(({ locks }) => locks)]),
  seeds.map((seed) => randomProblem(seed, 'tiny')),
);

const FACTS = { n: 2, s: 'text', l: [1, 'two', [3]] };
const withRule = (each, require) => ({
  version: 1,
  sites: [0, 1].map((x) => ({ id: `s${x}`, x: x * 1000, y: 0 })),
  vehicles: [{ id: 'van', start: 's0', tags: ['cold'], facts: FACTS }],
  orders: ['A', 'B'].map((id) => ({ id, quantity: { kg: 1 }, delivery: { site: 's1' }, facts: FACTS })),
  rules: [{ type: 'expression', each, require }],
});

const rows = (heading, ...values) => `${heading}_SECTION\n${values.map((row, n) => `${n + 1} ${row}\n`).join('')}`;
const BENCHMARKS = [
  SOLOMON,
  LI_LIM,
  vrplib('VEHICLES : 2\nSERVICE_TIME : 1\nDISTANCE : 50', 'DEPOT_SECTION\n1\n-1'),
  vrplib(
    '',
    rows('TIME_WINDOW', '0 99', '5 20', '0 50', '9 60') + rows('RELEASE_TIME', 0, 1, 2, 3) + rows('PRIZE', 0, 9, 1, 20),
  ),
  vrplib(
    'VEHICLES : 2',
    rows('CAPACITY', 6, 9) +
      rows('VEHICLES_FIXED_COST', 100, 200) +
      rows('VEHICLES_UNIT_DISTANCE_COST', 100, 150) +
      rows('VEHICLES_RELOAD_DEPOT', 1, 1) +
      rows('VEHICLES_ALLOWED_CLIENTS', '2 3', '3 4'),
  ),
  explicit('FULL_MATRIX', '0 3 5\n3 0 4\n5 4 0'),
  explicit('LOWER_ROW', '3 5 4'),
];
const BENCHMARK_WORDS = [
  'EOF',
  ':',
  '\n',
  'DEPOT_SECTION',
  'DIMENSION',
  'UPPER_ROW',
  'EXPLICIT',
  '12000',
  '2000',
  '-0',
  'NaN',
];

const byCoordinates = (seed) =>
  JSON.parse(JSON.stringify({ ...randomInput(seed), matrices: undefined }).replace(/_index":(\d)/g, '":[9.$1,47]'));
const withSteps = (input) => {
  const steps = [{ type: 'start' }, ...input.jobs.map(({ id }) => ({ type: 'job', id })), { type: 'pickup', id: 1 }];
  return {
    ...input,
    vehicles: input.vehicles.with(0, { ...input.vehicles[0], steps: steps.slice(0, input.shipments.length ? 9 : -1) }),
  };
};

export const READERS = {
  problems: { inputs: damaged(problems), trial: tryProblem },
  plans: {
    inputs: fc
      .oneof(anyOf(cases), anyOf(cases), anyOf(recorded))
      .chain(({ problem, best }) => damaged(fc.constant(best)).map((plan) => ({ problem, plan }))),
    async trial({ problem, plan: input }) {
      const plan = await resultOrRefusal(() => readPlan(input));
      if (!plan) return false;
      const { faults, cost } = check(problem, plan);
      assert.ok(faults.length > 0 || Number.isFinite(cost));
      await tryProblem({ ...problem, previous: plan });
      await resultOrRefusal(() => openDay(problem, plan));
      return true;
    },
  },
  weights: {
    inputs: damaged(
      fc.constant({ visit: { regret3: 0.9, random: 0.1, regret: 0 }, place: { minInsertCost: 1, random: 0 } }),
    ),
    async trial(input) {
      const weights = await resultOrRefusal(() => readWeights(input));
      return !!weights && !!(await solveSound(randomProblem(1, 'tiny'), { weights }));
    },
  },
  expressions: {
    inputs: fc.oneof(...['assignment', 'route'].map((each) => expressions(each).map((text) => withRule(each, text)))),
    trial: tryProblem,
  },
  'benchmark files': {
    inputs: fc.tuple(damagedText(anyOf(BENCHMARKS), BENCHMARK_WORDS), fc.constantFrom('exact', 'dimacs', 'nearest')),
    async trial([text, rounding]) {
      const benchmark = await resultOrRefusal(() => readBenchmark(text, { rounding }));
      if (benchmark) assert.match(benchmark.solution(await solveSound(benchmark.problem)), /Cost [\d.e+]+\n$/);
      return !!benchmark;
    },
  },
  'VROOM files': {
    inputs: damaged(
      fc.oneof(
        ...[(seed) => withSteps(randomInput(seed, true)), randomInput, byCoordinates].map((make) =>
          seeds.map((seed) => make(seed)),
        ),
      ),
    ),
    async trial(input) {
      const vroom = await resultOrRefusal(() => readVroom(input));
      if (!vroom) return false;
      const plan = vroom.publish(await solve(vroom.problem, FEW));
      assert.deepEqual(vroom.check(JSON.parse(JSON.stringify(plan))).faults, []);
      return true;
    },
  },
};
