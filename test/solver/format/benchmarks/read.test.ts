import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBenchmark } from '../../../../solver/format/benchmarks/index.ts';
import { InputError } from '../../../../solver/format/input-error.ts';
import { readProblem } from '../../../../solver/format/read-problem.ts';
import { explicit, LI_LIM, SOLOMON, vrplib } from './files.ts';

const read = (text, options = {}) => readProblem(readBenchmark(text, options).problem);
const firstRow = (problem) => [...problem.travel.default.seconds.slice(0, problem.sites.length)];

describe('Solomon and Li & Lim', () => {
  test('a Solomon file becomes deliveries, in tenths under dimacs rounding', () => {
    const problem = read(SOLOMON, { rounding: 'dimacs' });
    expect(problem.name).toBe('TINY');
    expect(problem.sites[2]).toEqual({ id: '2', x: 30, y: 40 });
    expect(problem.orders[0]).toEqual({
      id: '1',
      quantity: { load: 4 },
      delivery: { site: '1', seconds: 20, windows: [[100, 200]] },
    });
    // A kilometre is 1,000 tenths, and so 100 of the file's units.
    const vehicle = { start: '0', shift: [0, 1000], capacity: { load: 10 }, cost: { fixed: 0, perKm: 100 } };
    expect(problem.vehicles).toEqual(['1', '2', '3'].map((id) => ({ id, ...vehicle })));
  });

  test('a Li & Lim pair becomes one order, named for its pickup', () => {
    expect(read(LI_LIM, { rounding: 'nearest' }).orders).toEqual([
      {
        id: '2',
        quantity: { load: 4 },
        pickup: { site: '2', seconds: 1, windows: [[0, 50]] },
        delivery: { site: '1', seconds: 2, windows: [[10, 20]] },
      },
    ]);
  });

  test('the fleet and the objective can be set', () => {
    const problem = read(SOLOMON, { vehicles: 2, objective: 'fleet' });
    expect(problem.vehicles).toHaveLength(2);
    expect(problem.objective).toEqual({ fewestVehicles: true });
    expect(read(SOLOMON).objective).toBeUndefined();
  });
});

describe('units', () => {
  // √2 = 1.414213…
  test.each([
    ['exact', [0, 30_000, 50_000, 14_143]],
    ['dimacs', [0, 30, 50, 14]],
    ['nearest', [0, 3, 5, 1]],
  ])('%s rounding never makes travel quicker than it is', (rounding, row) => {
    expect(firstRow(read(SOLOMON, { rounding }))).toEqual(row);
  });

  test('seconds and metres share one array', () => {
    const { seconds, metres } = read(SOLOMON).travel.default;
    expect(seconds).toBeInstanceOf(Int32Array);
    expect(metres).toBe(seconds);
  });

  test('fractional times make the scale finer', () => {
    const problem = read(vrplib('SERVICE_TIME : 0.25'), { rounding: 'nearest' });
    expect(problem.orders[0].delivery.seconds).toBe(25);
    expect(firstRow(problem)).toEqual([0, 300, 500, 100]);
  });

  test('a long day makes the scale coarser', () => {
    // 60,000 × 10,000 is past 2^29, and 60,000 × 1,000 is not.
    const problem = read(SOLOMON.replace('  100  ', ' 60000 ').replace('10     20', '59000 59500'));
    expect(firstRow(problem)).toEqual([0, 3000, 5000, 1415]);
  });

  test('a window narrower than a second does not wrap past midnight, nor let work end early', () => {
    const problem = read(SOLOMON.replace('10     20', '10.00005 10.00005'));
    expect(problem.orders[0].delivery).toEqual({ site: '1', seconds: 20_001, windows: [[100_000, 100_000]] });
  });

  test('without windows, the shift holds the longest possible route', () => {
    // All three customers fit one vehicle. The longest tour is 0-1-3-2-0: 3 + 4 + 6 + 5, and 7 at each customer.
    const problem = read(vrplib('SERVICE_TIME : 7').replace('CAPACITY : 10', 'CAPACITY : 15'), { rounding: 'nearest' });
    expect(problem.vehicles[0].shift[1]).toBeGreaterThanOrEqual(18 + 21);
  });
});

describe('VRPLIB', () => {
  const nearest = { rounding: 'nearest' };

  test('with no fleet stated there are enough vehicles, and at most one a customer', () => {
    expect(read(vrplib()).vehicles).toHaveLength(3);
    const rows = (values) => Array.from({ length: 101 }, (_, node) => `${node + 1} ${values(node)}`).join('\n');
    const file = (demand) =>
      `DIMENSION: 101\nCAPACITY: 100\nNODE_COORD_SECTION\n${rows((node) => `${node} 0`)}\nDEMAND_SECTION\n${rows((node) => (node ? demand : 0))}`;
    // Ten full loads: half as many again, and ten more.
    expect(read(file(10)).vehicles).toHaveLength(25);
    // No two of these share a vehicle.
    expect(read(file(51)).vehicles).toHaveLength(100);
  });

  test('a mixed fleet has its own capacities, costs in hundredths, and barred customers', () => {
    const sections = `CAPACITY_SECTION\n1 5\n2 20\nVEHICLES_FIXED_COST_SECTION\n1 1250\n2 0
      VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 50\n2 200\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3\n2 3 4`;
    const problem = read(vrplib('VEHICLES : 2', sections), nearest);
    expect(problem.vehicles).toMatchObject([
      { capacity: { load: 5 }, cost: { fixed: 12.5, perKm: 500 } },
      { capacity: { load: 20 }, cost: { fixed: 0, perKm: 2000 } },
    ]);
    expect(problem.orders.map((order) => order.notVehicles)).toEqual([['2'], undefined, ['1']]);
    expect(() => read(vrplib('VEHICLES : 2', sections), { vehicles: 3 })).toThrow('the 2 that the file describes');
  });

  test('each vehicle starts at its depot, which is no customer', () => {
    const sections = 'VEHICLES_DEPOT_SECTION\n1 2\n2 1\nDEPOT_SECTION\n1\n2\n-1';
    const problem = read(vrplib('VEHICLES : 2\nVEHICLES_MAX_DURATION : 12', sections), nearest);
    expect(problem.vehicles).toMatchObject([
      { start: '1', maxSeconds: 12 },
      { start: '0', maxSeconds: 12 },
    ]);
    expect(problem.orders.map((order) => order.id)).toEqual(['2', '3']);
  });

  test('reloads, release times and prizes', () => {
    const sections =
      'VEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2\nRELEASE_TIME_SECTION\n1 0\n2 7\n3 0\n4 0\nPRIZE_SECTION\n1 0\n2 9\n3 0\n4 1';
    const problem = read(vrplib('VEHICLES : 2', sections), nearest);
    expect(problem.vehicles.map((vehicle) => vehicle.maxTrips)).toEqual([3, undefined]);
    expect(problem.orders.map((order) => order.releaseAt)).toEqual([7, undefined, undefined]);
    expect(problem.orders.map((order) => order.value)).toEqual([9, 0, 1]);
  });

  test.each([
    ['LOWER_ROW', '1\n2 3'],
    ['LOWER_DIAG_ROW', '0 1 0 2\n3 0'],
    ['UPPER_ROW', '1 2 3'],
    ['UPPER_DIAG_ROW', '0 1 2\n0 3\n0'],
  ])('an explicit %s is mirrored', (layout, numbers) => {
    expect([...read(explicit(layout, numbers)).travel.default.metres]).toEqual([0, 1, 2, 1, 0, 3, 2, 3, 0]);
  });

  test('a full matrix may be asymmetric, and its diagonal is ignored', () => {
    const problem = read(explicit('FULL_MATRIX', '99999999999 1 2.5\n4 99999999999 3\n5 6 99999999999'));
    expect([...problem.travel.default.metres]).toEqual([0, 10, 25, 40, 0, 30, 50, 60, 0]);
  });
});

describe.each([
  ['Solomon', SOLOMON],
  ['Li & Lim', LI_LIM],
  ['VRPLIB', vrplib()],
])('a %s file', (_, text) => {
  test.each([
    ['Windows line ends', (it) => it.replaceAll('\n', '\r\n')],
    ['old Mac line ends', (it) => it.replaceAll('\n', '\r')],
    ['a byte order mark', (it) => `\ufeff${it}`],
    ['blank lines and padding', (it) => it.replaceAll('\n', ' \t\n\n')],
    ['no-break spaces', (it) => it.replaceAll(' ', '\u00a0')],
    ['no last line end', (it) => it.trimEnd()],
  ])('reads the same with %s', (_, change) => {
    expect(read(change(text))).toEqual(read(text));
  });

  test('gives a sound problem or an input error, however it is damaged', () => {
    const words = text.split(/(\s+)/);
    const word = fc.constantFrom('', '\n', '0', '-1', '1', '2', '0.00001', '1e9', '1e999', '99999', 'x', ':', 'EOF');
    const edits = fc.array(fc.tuple(fc.nat(words.length - 1), word), { minLength: 1, maxLength: 3 });
    const rounding = fc.constantFrom('exact', 'dimacs', 'nearest');
    fc.assert(
      fc.property(edits, rounding, (edits, rounding) => {
        const damaged = edits.reduce((all, [at, word]) => all.with(at, word), words).join('');
        let benchmark;
        try {
          benchmark = readBenchmark(damaged, { rounding });
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        expect(() => readProblem(benchmark.problem)).not.toThrow();
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

test.each([
  ['', 'The file is empty.'],
  ['Dear depot,\nhello', 'Line 1: "Dear depot," does not begin a Solomon, Li & Lim or VRPLIB file'],
  [SOLOMON.replace('10     20', '10,5 20'), 'Line 11: "10,5" is not a number.'],
  [SOLOMON.replace('10     20', '30 20'), 'Line 11: the window closes at 20, before it opens at 30.'],
  [SOLOMON.replace('10     20', '10'), 'Line 11: expected 7 numbers'],
  [SOLOMON.replace('    2      3', '    7      3'), 'Line 12: expected number 2, but found 7.'],
  [LI_LIM.replace('-4', '-3'), 'Line 4: its delivery, 1, must have the demand -4.'],
  [LI_LIM.replace('1\t0\t1\n', '1\t0\t7\n'), 'Line 3: its pickup, 2, does not name 1 as its delivery.'],
  [vrplib('', 'BACKHAUL_SECTION\n1 0'), 'Line 16: BACKHAUL_SECTION is not supported.'],
  [vrplib('SPEED : 2'), 'Line 5: SPEED is not supported.'],
  [vrplib('TYPE : OVRP'), 'Line 5: TYPE "OVRP" is not supported.'],
  [vrplib().replace('EUC_2D', 'GEO'), 'Line 4: EDGE_WEIGHT_TYPE "GEO" is not supported.'],
  [vrplib().replace('4 6\n', ''), 'Line 11: DEMAND_SECTION has no row 4.'],
  [vrplib().replace('4 6\n', '3 6\n'), 'Line 15: row 3 appears twice.'],
  [vrplib().replace('4 6\n', '4 -6\n'), 'Line 15: the demand is -6, but cannot be negative.'],
  [
    vrplib().replace('DIMENSION : 4', 'DIMENSION : 12001'),
    'Line 2: DIMENSION is 12001, but must be a whole number from 1 to 12000.',
  ],
  [vrplib().replace('2 3 0', '2 900000000 0'), 'Its numbers are too large'],
  [vrplib('', 'DEPOT_SECTION\n1\n2'), 'Line 16: with several depots, VEHICLES_DEPOT_SECTION must say'],
  [vrplib('', 'CAPACITY_SECTION\n1 5'), 'Line 16: CAPACITY_SECTION needs VEHICLES'],
  [vrplib() + vrplib(), 'Line 18: the file goes on after EOF.'],
  [explicit('LOWER_ROW', '1 2'), 'Line 5: a LOWER_ROW of 3 sites has 3 numbers, but this has 2.'],
])('a bad file is refused: %#', (text, message) => {
  expect(() => readBenchmark(text)).toThrow(message);
});
