/** The command on public data, judged by the independent checkers that are kept beside it. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeEach, expect, test } from 'vitest';
import { recordOf, SHARED } from '../../../scripts/bench/shared.ts';
import { expectDone, folderWith } from './waybill.ts';

beforeEach(({ skip }) => skip(!existsSync(SHARED), '../shared is absent'));

const judge = (tool, ...args) =>
  spawnSync(process.execPath, [join(SHARED, 'tools', tool), ...args], { encoding: 'utf8' }).stdout;

test.each([
  'solomon/rc105.txt',
  'li-lim/lr104.txt',
  'vrplib/CVRP/X-n101-k25.vrp',
  'vrplib/VRPTW/R2_10_7.vrp',
  'vrplib/HFVRP/X115-HVRP.vrp',
  'vrplib/MDVRPTW/PR11A.vrp',
  'vrplib/MTVRPTWR/R201R0.5.vrp',
  'vrplib/PCVRPTW/C1_10_1.vrp',
  'vrplib/SDVRPTW/PR01.vrp',
])('the solution of %s is valid, and costs what it says', (file) => {
  const [instance, { rounding }, folder] = [join(SHARED, 'benchmarks', file), recordOf(file), folderWith()];
  expectDone(folder.run(['solve', instance, '--rounding', rounding, '--iterations', '10000', '--out', 'a.sol']));
  const verdict = judge('check-solution.mjs', instance, folder.path('a.sol'), rounding);
  expect(verdict).toMatch(/^0 faults/);
  expect(verdict).toContain(`cost ${/Cost (.*)/.exec(folder.read('a.sol'))[1]}`);
});

test('every Liechtenstein order is planned, once it has its position', () => {
  const read = (name) => readFileSync(join(SHARED, 'imports', `liechtenstein-${name}.csv`), 'utf8');
  const parse = (name) => Papa.parse(read(name), { header: true, skipEmptyLines: true }).data;
  const positions = new Map(parse('positions').map((row) => [row.order, row]));
  const orders = parse('orders').map((row) => ({ ...row, ...positions.get(row.order) }));
  const folder = folderWith({ 'orders.csv': Papa.unparse(orders), 'fleet.csv': read('fleet') });
  expectDone(folder.run('plan --orders orders.csv --fleet fleet.csv --out . --iterations 10000'));
  expect(folder.json('problem.json').orders).toHaveLength(orders.length);
  expect(judge('check-plan.mjs', folder.path('problem.json'), folder.path('plan.json'))).toMatch(
    /^0 faults, 0 orders left out/,
  );
});
