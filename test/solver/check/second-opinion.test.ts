/** The checker against another, written from the format alone, that is kept beside the benchmark data. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { SHARED } from '../../../scripts/bench/shared.ts';
import { check } from '../../../solver/check/check.ts';
import type { Plan } from '../../../solver/format/plan.ts';
import type { Problem } from '../../../solver/format/problem.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { cases } from '../oracle/cases.ts';
import { Random } from '../oracle/random.ts';

const OTHER = join(SHARED, 'tools', 'check-plan.mjs');
const { audit } = existsSync(OTHER) ? await import(pathToFileURL(OTHER).href) : { audit: undefined };

function mutated(original: Plan, random: Random): Plan {
  const plan = structuredClone(original);
  const [route, other] = [random.pick(plan.routes), random.pick(plan.routes)];
  const { stops } = route;
  const inner = (list = stops) => random.int(1, list.length - 2);
  const shift = (from: number, to: number) => {
    const seconds = random.pick([1, 300, 1800, 7200]) * random.pick([1, 1, -1]);
    for (const stop of stops.slice(from, to)) [stop.start, stop.end] = [stop.start + seconds, stop.end + seconds];
  };
  const { start } = stops[inner()];
  random.pick([
    () => shift(0, Infinity),
    () => shift(inner(), Infinity),
    () => shift(0, inner()),
    () => stops.splice(inner(), 1),
    () => {
      const [moved] = stops.splice(inner(), 1);
      other.stops.splice(random.int(1, other.stops.length - 1), 0, moved);
    },
    () => other.stops.splice(inner(other.stops), 0, { ...stops[inner()] }),
    () => stops.splice(inner(), 0, { type: 'break', start, end: start + random.pick([0, 1800]) }),
    () => ([route.vehicle, other.vehicle] = [other.vehicle, route.vehicle]),
    () => plan.routes.splice(plan.routes.indexOf(route), 1),
    () => (stops[inner()].dock = random.int(0, 2)),
    () => route.partitions?.reverse().pop(),
  ])();
  return plan;
}

function expectAgreement(problem: Problem, plan: Plan): string[] {
  const verdictOf = ({ faults, cost }) => ({
    codes: [...new Set<string>(faults.map(({ code }) => code))].sort(),
    cost,
  });
  const [own, other] = [verdictOf(check(problem, plan)), verdictOf(audit(problem, plan))];
  const cost = Number.isNaN(other.cost) ? NaN : expect.closeTo(other.cost, 4);
  expect(own, JSON.stringify(plan.routes).slice(0, 3000)).toEqual({ codes: other.codes, cost });
  return own.codes;
}

describe.skipIf(!audit)('the checker agrees with ../shared/tools/check-plan.mjs (skipped if that is absent)', () => {
  test('on the best plans of the cases, changed at random', () => {
    const random = new Random(1);
    const seen = new Set<string>();
    for (const { problem, best } of cases.filter(({ best }) => best.routes.length > 0)) {
      for (let count = 0; count < 40; count++)
        for (const code of expectAgreement(problem, mutated(best, random))) seen.add(code);
    }
    expect(seen.size).toBeGreaterThan(20);
  });

  test.each(['linehaul-14', 'liechtenstein-240', 'metro-1000'])(
    'on the plan of %s, as it is and changed at random',
    (day) => {
      const [problem, plan] = ['json', 'plan.json'].map((ending) =>
        JSON.parse(readFileSync(join(SHARED, 'days', `${day}.${ending}`), 'utf8')),
      );
      expect(expectAgreement(readProblem(problem), plan)).toEqual([]);
      const random = new Random(1);
      for (let count = 0; count < 30; count++) expectAgreement(problem, mutated(plan, random));
    },
  );
});
