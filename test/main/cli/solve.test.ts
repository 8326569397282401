import { once } from 'node:events';
import { expect, test } from 'vitest';
import { LI_LIM, SOLOMON } from '../../solver/format/benchmarks/files.ts';
import { expectDone, expectRefusal, folderWith, TRIANGLE } from './waybill.ts';

const QUICK = '--iterations 300';

/** Scattered shops: too many for search to finish early. */
function scattered(count) {
  const shops = Array.from({ length: count }, (_, n) => ({
    id: `s${n}`,
    x: (n * 7919) % 10_007,
    y: (n * n * 31) % 9973,
  }));
  return {
    version: 1,
    sites: [{ id: 'depot', x: 5000, y: 5000 }, ...shops],
    vehicles: Array.from({ length: count / 5 }, (_, n) => ({ id: `v${n}`, start: 'depot', capacity: { kg: 10 } })),
    orders: shops.map(({ id }) => ({ id, quantity: { kg: 1 }, delivery: { site: id } })),
  };
}

test('the plan goes to standard output, and all else to standard error', () => {
  const result = folderWith({ 'p.json': TRIANGLE }).run(`solve p.json ${QUICK} --threads 4`);
  expectDone(result);
  expect(JSON.parse(result.stdout)).toMatchObject({ version: 1, cost: 12, unassigned: [], violations: [] });
  expect(result.stderr).toContain('Planned 2 of 2 orders on 1 vehicle, at a cost of 12.00.');
});

test('--placements ranks a planned order on every vehicle, and refuses an id that is not there', () => {
  const problem = {
    version: 1,
    sites: [
      { id: 'depot', x: 0, y: 0 },
      { id: 'shop', x: 5000, y: 0 },
    ],
    vehicles: [
      { id: 'dear', start: 'depot', cost: { perKm: 3 } },
      { id: 'cheap', start: 'depot' },
      { id: 'bike', start: 'depot', capacity: { kg: 1 } },
    ],
    orders: [{ id: 'A', quantity: { kg: 2 }, delivery: { site: 'shop' } }],
  };
  const folder = folderWith({ 'p.json': problem });
  // 10 km at 3 in place of 1.
  expect(JSON.parse(folder.run(`solve p.json ${QUICK} --placements A`).stdout).rankings).toMatchObject([
    {
      order: 'A',
      placements: [
        { vehicle: 'cheap', cost: 0 },
        { vehicle: 'dear', cost: 20 },
      ],
      refusals: [{ vehicle: 'bike', reason: 'capacity', message: 'Too small for 2 kg' }],
    },
  ]);
  expect(folder.run('solve p.json --placements B')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no order "B"'),
  });
});

test('--out makes its folder, and --quiet says nothing', () => {
  const folder = folderWith({ 'p.json': TRIANGLE });
  expect(folder.run(`solve p.json ${QUICK} --quiet --out plans/a.json`)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(folder.json('plans/a.json').cost).toBe(12);
});

test('a timed run reports the figures that the benchmarks read', () => {
  const { stderr } = folderWith({ 'p.json': TRIANGLE }).run('solve p.json --seconds 0.5');
  expect(stderr).toMatch(
    /\(\d+ a second\), first plan after [\d.]+ s, .*orders planned after [\d.]+ s, .*peak memory \d+ MB/,
  );
});

test('a time shorter than start-up still gives a plan', () => {
  const folder = folderWith({ 'p.json': TRIANGLE });
  expectDone(folder.run('solve p.json --seconds 0.001 --out plan.json'));
  expectDone(folder.run('check p.json plan.json'));
});

test('an order left out is told, even when quiet', () => {
  const orders = [...TRIANGLE.orders, { id: 'piano', quantity: { kg: 300 }, delivery: { site: 'east' } }];
  const result = folderWith({ 'p.json': { ...TRIANGLE, orders } }).run(`solve p.json ${QUICK} --quiet`);
  expectDone(result);
  expect(result.stderr).toMatch(/^Left out 1 required order:\n {2}piano: /);
});

test('the same seed and iterations give the same plan, and another seed another', () => {
  const folder = folderWith({ 'p.json': scattered(100) });
  const [first, again, other] = [7, 7, 8].map((seed) => folder.run(`solve p.json ${QUICK} --seed ${seed}`).stdout);
  expect(JSON.parse(first).unassigned).toEqual([]);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('a benchmark is told by its content, and .sol gets solution text', () => {
  const folder = folderWith({ 'tiny.json': SOLOMON, pairs: LI_LIM });
  expectDone(folder.run(`solve tiny.json ${QUICK} --rounding dimacs --out a.sol`));
  // Customers 1 and 2 share a vehicle, for 3 + 4 + 5; customer 3 fits with 1 only, for 3 + 4.1 + 1.4 and 10.
  expect(folder.read('a.sol')).toMatch(/^(Route #[12]: (1 2|2 1|3)\n){2}Cost 14\.80\n$/);
  expectDone(folder.run(`solve pairs ${QUICK} --objective fleet --out b.sol`));
  expect(folder.read('b.sol')).toBe('Route #1: 2 1\nCost 12.00\n');
});

test('--vehicles limits a benchmark fleet', () => {
  const plan = JSON.parse(folderWith({ tiny: SOLOMON }).run(`solve tiny ${QUICK} --vehicles 1`).stdout);
  expect([plan.routes.length, plan.unassigned.length]).toEqual([1, 1]);
});

test('--preset paper finds the best plan of a tiny problem', () => {
  expect(JSON.parse(folderWith({ 'p.json': TRIANGLE }).run(`solve p.json ${QUICK} --preset paper`).stdout).cost).toBe(
    12,
  );
});

test('--plugin adds a rule, and --weights may name its feature', () => {
  const plugin = `export default (day) => ({
    propagators: [{ name: 'Late', watches: [day.visit('A')], propagate: () => day.visit('A').startFrom(36000) }],
    features: { even: () => 0.5 },
  });`;
  const weights = { visit: { regret: 1 }, place: { minInsertCost: 1, 'plugin:even': 1 } };
  const folder = folderWith({ 'p.json': TRIANGLE, 'late.mjs': plugin, 'w.json': weights });
  expectDone(folder.run(`solve p.json ${QUICK} --plugin late.mjs --weights w.json --out plan.json`));
  const { stops } = folder.json('plan.json').routes[0];
  expect(stops.find(({ order }) => order === 'A').start).toBeGreaterThanOrEqual(36_000);
  expectRefusal(folder.run(`solve p.json ${QUICK} --weights w.json`), 'No plugin that is loaded has this feature');
});

const text = JSON.stringify(TRIANGLE).replaceAll('"A"', '"Ä"');
test.each([
  ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(text, 'latin1')],
])('a problem may be saved as %s', (_, bytes) => {
  expect(folderWith({ 'p.json': bytes }).run(`solve p.json ${QUICK}`).stdout).toContain('"order": "Ä"');
});

test('Ctrl-C writes the best plan so far', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows cannot send Ctrl-C to one process');
  const folder = folderWith({ 'p.json': scattered(300) });
  const child = folder.start('solve p.json --seconds 100000 --threads 2 --out plan.json');
  await once(child.stderr, 'data');
  // npm sends it twice.
  child.kill('SIGINT');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(folder.json('plan.json').routes.length).toBeGreaterThan(0);
  expectDone(folder.run('check p.json plan.json'));
});

test('a second Ctrl-C, a while after the first, quits without a plan', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows cannot send Ctrl-C to one process');
  const stuck = `setInterval(() => console.error('waiting'), 100); await new Promise(() => {});`;
  const folder = folderWith({ 'p.json': TRIANGLE, 'stuck.mjs': stuck });
  const child = folder.start('solve p.json --plugin stuck.mjs --out plan.json');
  child.stderr.on('data', () => child.kill('SIGINT'));
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(folder.has('plan.json')).toBe(false);
});

test.each([
  ['{\n  "version": 1,\n}', 'p: Line 3, column 1, at }: expected a key in double quotes.'],
  ['{\n  "sites": [1 2]\n}', 'p: Line 2, column 15, at 2: expected a comma before this.'],
  ['{ "version": one }', 'p: Line 1, column 14, at one: this is not JSON.'],
  ['// today\n{}', 'p: Line 1, column 1, at // today: JSON has no comments.'],
  ['Monday\n{ "version": 1 }', 'p: Line 1, column 1, at Monday: this is not JSON.'],
  ['{ "sites": [', 'p: Line 1, column 13: the file ends before the document does.'],
  ['['.repeat(100_000), 'p: This is not JSON'],
  ['', 'p: The file is empty.'],
  [Buffer.from([0x50, 0x4b, 3, 4, 0]), 'p is not a text file.'],
  [{ ...TRIANGLE, vehicles: [{ id: 'van', start: 'nowhere' }] }, 'p: vehicles[0].start'],
  [[], 'p: A problem is a JSON object'],
  [{ ...TRIANGLE, orders: null }, 'p: orders'],
  [{ vehicles: [], jobs: [] }, 'p: vehicles: There is no vehicle.'],
  [SOLOMON.replace('10     20', 'ten 20'), 'p: Line 11: "ten" is not a number.'],
])('a bad file gets exit 2 and its place: %#', (content, message) => {
  expectRefusal(folderWith({ p: content }).run('solve p'), message);
});

test.each([
  ['solve missing.json', 'Cannot read missing.json: there is no such file or folder.'],
  ['solve .', 'Cannot read .: it is a folder, not a file.'],
  ['solve p.json --out .', 'Cannot write .: it is a folder, not a file.'],
  ['solve p.json --out p.json/plan.json', 'a part of that path is a file'],
  ['solve p.json --out ./p.json', 'would overwrite the input'],
  ['solve p.json --out p.sol', 'solution text is for benchmark files only'],
  ['solve p.json --rounding exact', '--rounding is for benchmark files only'],
  ['solve p.json --seconds 0', 'Use a number above 0'],
  ['solve p.json --seconds 1,5', 'Use a number above 0'],
  ['solve p.json --iterations 1.5', 'Use a whole number'],
  ['solve p.json --threads 0', 'Use a whole number from 1'],
  ['solve p.json --preset fast', 'Allowed choices are paper'],
  ['solve p.json --second 3', 'Did you mean --seconds?'],
  ['solve p.json --map roads.osm.pbf', '--map needs sites with lat and lon'],
  ['solve p.json --weights p.json', 'waybill: p.json: '],
  ['solve p.json --plugin missing.mjs', 'Cannot read missing.mjs'],
  ['solve', "missing required argument 'FILE'"],
  ['matrix points.csv --map roads.osm.pbf', 'Cannot read points.csv'],
  ['optimise', "unknown command 'optimise'"],
  ['', 'Usage: waybill'],
])('waybill %s is refused', (command, message) => {
  const folder = folderWith({ 'p.json': TRIANGLE });
  expectRefusal(folder.run(command), message);
  expect(folder.json('p.json')).toEqual(TRIANGLE);
});

test('a refused run leaves an earlier plan as it was', () => {
  const folder = folderWith({ 'p.json': '{', 'plan.json': 'yesterday' });
  expectRefusal(folder.run('solve p.json --out plan.json'), 'Line 1');
  expect(folder.read('plan.json')).toBe('yesterday');
});

test('help that is asked for goes to standard output', () => {
  const { status, stdout } = folderWith().run('solve --help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/--threads <T> +use at most T threads/);
});
