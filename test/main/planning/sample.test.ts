import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toProblem } from '../../../main/planning/day-problem.ts';
import { createDepot } from '../../../main/planning/edits.ts';
import { makeSample } from '../../../scripts/make-sample.ts';
import { check, readProblem, solve } from '../../../solver/index.ts';
import { scratchStore } from '../store/scratch.ts';
import { TODAY } from './depot.ts';

const sample = JSON.parse(readFileSync(new URL('../../../resources/sample/problem.json', import.meta.url), 'utf8'));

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

test('the sample’s plan uses docks, walls, a rendezvous, a blood run and a split, and keeps the overtime rule', async () => {
  const plan = await solve(sample, { iterations: 3000, seed: 1 });
  expect(check(readProblem(sample), plan).faults).toEqual([]);
  expect(plan.unassigned).toEqual([]);

  const stops = plan.routes.flatMap((route) => route.stops);
  expect(new Set(stops.flatMap((stop) => stop.dock ?? []))).toEqual(new Set([1, 2]));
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
  for (const { vehicle, seconds } of plan.routes) {
    if (vehicle === 'Truck 2' || vehicle === 'Truck 3') expect(seconds).toBeLessThanOrEqual(8 * 3600);
  }
});
