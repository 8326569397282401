import { expect, test } from 'vitest';
import { check, solve } from '../../../solver/index.ts';
import { arrange } from '../../../solver/model/arrange.ts';

const SITES = 250;
// 97 and 250 share no factor, so this scatters the sites along a line.
const placeOf = (site) => (site * 97) % SITES;
const table = (uphill) =>
  Array.from({ length: SITES }, (_, from) =>
    Array.from(
      { length: SITES },
      (_, to) => Math.abs(placeOf(to) - placeOf(from)) * (placeOf(to) > placeOf(from) ? uphill : 10),
    ),
  );
const problem = {
  version: 1,
  sites: Array.from({ length: SITES }, (_, site) => ({ id: `s${site}` })),
  travel: { default: { metres: table(30), seconds: table(20) } },
  vehicles: [{ id: 'van', start: 's0' }],
  orders: Array.from({ length: 40 }, (_, n) => ({
    id: `o${n}`,
    delivery: { site: `s${n + 1}` },
    ...(n % 4 === 0 && { needs: ['crane'] }),
  })),
};

test('sites that are near on the map become near in the list', () => {
  const places = arrange(problem).sites.map(({ id }) => placeOf(Number(id.slice(1))));
  const steps = places.slice(1).map((place, i) => Math.abs(place - places[i]));
  // As given, every step is 97 or 153.
  expect(steps.reduce((sum, step) => sum + step) / steps.length).toBeLessThan(10);
});

test('a plan of an arranged problem is a plan of the problem as given', async () => {
  const plan = await solve(problem, { iterations: 200, debug: true });
  const planned = problem.orders.filter(({ needs }) => !needs);
  const farthest = Math.max(...planned.map(({ delivery }) => placeOf(Number(delivery.site.slice(1)))));
  expect(check(problem, plan).faults).toEqual([]);
  // Out to the farthest site at 30 m a step, and back at 10.
  expect(plan.routes[0].metres).toBe(40 * farthest);
  expect(plan.unassigned.map(({ order }) => order)).toEqual(
    problem.orders.filter(({ needs }) => needs).map(({ id }) => id),
  );
});
