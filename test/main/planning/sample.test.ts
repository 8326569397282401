import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { toProblem } from '../../../main/planning/day-problem.ts';
import { createDepot } from '../../../main/depot/start.ts';
import { makeMove } from '../../../main/planning/hand-moves.ts';
import { namesOf } from '../../../main/planning/stop-names.ts';
import { makeSample } from '../../../scripts/make-sample.ts';
import { check, openDay, readProblem, solve } from '../../../solver/index.ts';
import { scratchStore } from '../store/scratch.ts';
import { TODAY } from './depot.ts';

const sample = JSON.parse(readFileSync(new URL('../../../resources/sample/problem.json', import.meta.url), 'utf8'));

let plan;
beforeAll(async () => {
  plan = await solve(sample, { iterations: 3000, seed: 1 });
});

test('the sample depot is what its script makes', () => {
  expect(sample).toEqual(makeSample());
});

test('the sample comes out of the store as it went in', () => {
  const store = scratchStore(':memory:');
  const edit = createDepot(TODAY, readProblem(sample));
  store.write(edit, edit.apply);
  const { sites, vehicles, orders, rules } = toProblem(store.day(TODAY));
  expect({ vehicles, orders, rules }).toEqual({
    vehicles: sample.vehicles,
    orders: sample.orders,
    rules: sample.rules,
  });
  expect(new Set(sites)).toEqual(new Set(sample.sites));
});

test('the sample’s plan uses docks, walls, a rendezvous, a blood run and a split, and keeps the overtime rule', () => {
  expect(check(readProblem(sample), plan).faults).toEqual([]);
  expect(plan.unassigned).toEqual([]);

  const stops = plan.routes.flatMap((route) => route.stops);
  expect(stops.filter((stop) => stop.dock)).toEqual(
    stops.filter((stop) => stop.type === 'load' && stop.site === 'depot'),
  );
  expect(plan.routes.some((route) => route.partitions?.length)).toBe(true);
  expect(stops.filter((stop) => stop.type === 'take' && stop.site === 'layby')).toHaveLength(8);
  expect(stops.filter((stop) => stop.site === 'cash-and-carry').length).toBeGreaterThan(1);
  const bloodRuns = sample.orders.filter((order) => order.maxRideSeconds);
  expect(bloodRuns).toHaveLength(2);
  for (const { id } of bloodRuns) {
    const [pickup, delivery] = stops.filter((stop) => stop.order === id);
    expect(delivery.start - pickup.end).toBeLessThanOrEqual(20 * 60);
  }
  // Truck 2's driver has worked six days of seven, and Truck 3's has had only four hours' rest.
  const onOvertime = plan.routes.filter(({ seconds }) => seconds > 6 * 3600).map(({ vehicle }) => vehicle);
  expect(onOvertime).not.toEqual([]);
  expect(onOvertime).not.toContain('Truck 2');
  expect(onOvertime).not.toContain('Truck 3');
});

test('every lock in place that the board offers is one that the plan keeps, and that the next run keeps', async () => {
  const stops = plan.routes.flatMap(namesOf).filter((name) => name?.order && !name.part);
  // 104 deliveries to shops, 2 blood runs of two stops, and 8 hand-overs of two.
  expect(stops).toHaveLength(124);
  const lock = (day, stop) => makeMove(day, { type: 'lock', to: 'place', stops: [stop] }).day;
  const locked = readProblem(stops.reduce(lock, openDay(sample, plan)).problem);
  expect(check(locked, plan).faults).toEqual([]);
  const next = await solve(locked, { iterations: 50, seed: 2 });
  expect(check(locked, next).faults).toEqual([]);
  expect(next.unassigned).toEqual([]);
});
