import { expect, test } from 'vitest';
import { SOLOMON } from '../../solver/format/benchmarks/files.ts';
import { expectDone, expectRefusal, folderWith, TRIANGLE } from './waybill.ts';

// At 40 km/h a kilometre takes 90 s.
const at = (type, site, time, order) => ({ type, site, order, start: time, end: time });
const PLAN = {
  version: 1,
  cost: 12,
  routes: [
    {
      vehicle: 'van',
      metres: 12_000,
      seconds: 1080,
      cost: 12,
      stops: [
        at('start', 'depot', 0),
        at('load', 'depot', 0),
        at('delivery', 'east', 270, 'A'),
        at('delivery', 'north', 630, 'B'),
        at('end', 'depot', 1080),
      ],
    },
  ],
  unassigned: [],
  violations: [],
};

test('a sound plan gets exit 0 and its totals', () => {
  const result = folderWith({ 'p.json': TRIANGLE, 'plan.json': PLAN }).run('check p.json plan.json');
  expect(result).toMatchObject({ status: 0, stdout: '0 faults, 0 orders left out, 1 vehicle, cost 12.00\n' });
});

test('a fault gets exit 1 and a line with its code', () => {
  const smaller = { ...TRIANGLE, vehicles: [{ id: 'van', start: 'depot', capacity: { kg: 8 } }] };
  const folder = folderWith({ 'p.json': smaller, 'plan.json': PLAN });
  expect(folder.run('check p.json plan.json --out faults.txt')).toMatchObject({ status: 1, stdout: '' });
  expect(folder.read('faults.txt')).toMatch(/^capacity: .+\n/);
});

test('a plan for a benchmark is checked with the flags that it was solved with', () => {
  const folder = folderWith({ tiny: SOLOMON });
  expectDone(folder.run('solve tiny --iterations 100 --rounding dimacs --out plan.json'));
  expectDone(folder.run('check tiny plan.json --rounding dimacs'));
  expect(folder.run('check tiny plan.json').status).toBe(1);
});

test('a file that is no plan gets exit 2 and its name', () => {
  const folder = folderWith({ 'p.json': TRIANGLE, 'plan.json': PLAN, 'a.sol': 'Route #1: 1 2\n', 'list.json': [] });
  expectRefusal(folder.run('check plan.json p.json'), 'waybill: plan.json: ');
  expectRefusal(folder.run('check p.json list.json'), 'waybill: list.json: ');
  expectRefusal(folder.run('check p.json a.sol'), 'a.sol: check reads a plan in JSON');
});
