import { describe, expect, test } from 'vitest';
import { check } from '../../../solver/check/check.ts';
import { bruteForce } from './brute-force.ts';
import { cases } from './cases.ts';
import { depotCases } from './depot-cases.ts';
import { rankOf } from './ranking.ts';

describe('brute force', () => {
  test.each(cases)('agrees with the best plan of $name', ({ problem, best }) => {
    const { faults, left } = check(problem, best);
    const rank = rankOf(
      problem,
      left,
      best.routes.map(({ vehicle }) => vehicle),
      best.cost,
    );
    const close = rank.map((number) => expect.closeTo(number, 2));
    expect(bruteForce(problem)?.rank).toEqual(faults.length ? undefined : close);
  });

  test.each(depotCases)('finds that $about', ({ problem, cost, left = [] }) => {
    expect(bruteForce(problem)).toMatchObject({ cost: expect.closeTo(cost), left });
  });
});
