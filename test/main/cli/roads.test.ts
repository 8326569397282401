import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addressErrors, travelErrors } from '../../../scripts/bench/road-errors.ts';
import { SHARED } from '../../../scripts/bench/shared.ts';
import { at, block, sketchXml } from '../roads/sketch.ts';
import { expectDone, expectRefusal, folderWith, TRIANGLE } from './waybill.ts';

const town = block('name=High Street, maxspeed=36, hgv=no');
town.nodes.house = [1050, 10, 'addr:street=High Street, addr:housenumber=7'];
const TOWN = sketchXml(town);
const csv = (...places) => ['lat,lon', ...places.map((place) => Object.values(at(...place)).join())].join('\n');
const DAY = {
  version: 1,
  sites: [
    { id: 'depot', ...at(-100, 0) },
    { id: 'shop', address: '7 high st' },
    { id: 'lost', address: 'Nowhere Lane 3' },
  ],
  vehicles: [{ id: 'lorry', start: 'depot', profile: 'truck' }],
  orders: [
    { id: 'A', delivery: { site: 'shop' } },
    { id: 'B', delivery: { site: 'lost' } },
  ],
};
const files = () => folderWith({ 'town.osm': TOWN, 'points.csv': csv([0, 0], [1000, 0]), 'day.json': DAY });

test('matrix gives road travel by profile and speed factor, from an extract or a built map', () => {
  const folder = files();
  const matrix = (flags) => JSON.parse(folder.run(`matrix points.csv ${flags}`).stdout);
  const van = matrix('--map town.osm');
  expect(van).toEqual({
    seconds: [
      [0, 100],
      [100, 0],
    ],
    metres: [
      [0, 1000],
      [1000, 0],
    ],
  });
  expectDone(folder.run('map town.osm --out town.map'));
  expect(matrix('--map town.map --speed-factor truck=0.5')).toEqual(van);
  expect(matrix('--map town.map --speed-factor 0.8').seconds[0]).toEqual([0, 125]);
  expect(matrix('--map town.map --profile truck').metres[0]).toEqual([0, 3000]);
});

test('matrix names each row that is off the roads, even when quiet', () => {
  const folder = files();
  folder.write('points.csv', csv([0, 0], [500, 500], [9000, 0]));
  const run = folder.run('matrix points.csv --map town.osm --quiet');
  expectDone(run);
  expect(run.stderr).toMatch(/Row 3: 500 m from the nearest road.*\n.*Row 4: Outside the map/);
});

test('solve finds addresses, leaves out what it cannot find, and check agrees on the same map', () => {
  const folder = files();
  const run = folder.run('solve day.json --map town.osm --iterations 50 --out plan.json');
  expectDone(run);
  expect(run.stderr).toMatch(/not found.*\n.*Order B \(lost\), "Nowhere Lane 3"/);
  const { routes, unassigned } = folder.json('plan.json');
  expect([routes[0].metres, unassigned]).toMatchObject([
    2 * (100 + 3000 + 50),
    [{ order: 'B', reason: 'unreachable' }],
  ]);
  expectDone(folder.run('check day.json plan.json --map town.osm'));
});

test("plan writes the map's travel into problem.json, so that it needs no map again", () => {
  const folder = files();
  expectDone(folder.run('plan --problem day.json --map town.osm --iterations 50 --out day'));
  expect(folder.json('day/problem.json').travel.truck.metres[0]).toEqual([0, 3150, null]);
  expect(folder.read('day/run-sheets.html')).toContain('OpenStreetMap contributors');
  expectDone(folder.run('check day/problem.json day/plan.json'));
});

test.each([
  ['matrix points.csv', "required option '--map <FILE>'"],
  ['matrix points.csv --map town.osm --profile bus', 'Allowed choices are van, truck'],
  ['matrix points.csv --map town.osm --speed-factor 80', 'Use a number from 0.25 to 2'],
  ['matrix points.csv --map points.csv', 'points.csv: This is not an OpenStreetMap extract'],
  ['matrix points.csv --map half.osm', 'half.osm: The file stops part of the way through'],
  ['matrix bad.csv --map town.osm', 'Row 3'],
  ['matrix far.csv --map town.osm', 'Every position is outside the map'],
  ['solve plane.json --speed-factor 0.9', '--speed-factor needs --map'],
  ['solve wrong.json --map town.osm', 'wrong.json: '],
  ['map town.osm --out town.osm', 'would overwrite the input'],
  ['map town.osm --out a.map --km 5', 'both --around and --km'],
  ['map town.osm --out a.map --around 47,9 --km 5', 'has nothing in that area'],
])('waybill %s is refused', (command, message) => {
  const folder = files();
  const more = {
    'half.osm': TOWN.slice(0, 400),
    'bad.csv': 'lat,lon\n0,0\nnorth,0',
    'far.csv': 'lat,lon\n47,9',
    'plane.json': TRIANGLE,
    'wrong.json': { sites: [null] },
  };
  for (const [name, content] of Object.entries(more)) folder.write(name, content);
  expectRefusal(folder.run(command), message);
});

describe.skipIf(!existsSync(join(SHARED, 'maps')))('Liechtenstein (skipped where ../shared is absent)', () => {
  const map = ['--map', join(SHARED, 'maps', 'liechtenstein.osm.pbf')];

  test("travel is close to Valhalla's", () => {
    const { sites, travel } = JSON.parse(readFileSync(join(SHARED, 'days', 'liechtenstein-240.json'), 'utf8'));
    const folder = folderWith({
      'points.csv': ['lat,lon', ...sites.map(({ lat, lon }) => `${lat},${lon}`)].join('\n'),
    });
    const errors = travelErrors(JSON.parse(folder.run(['matrix', 'points.csv', ...map]).stdout), travel.default);
    expect(errors.medianMetres).toBeLessThanOrEqual(3);
    expect(errors.metresWithin15).toBeGreaterThanOrEqual(90);
    expect(errors.medianSeconds).toBeLessThanOrEqual(15);
  });

  test('the orders are planned as they are, with their addresses found', () => {
    const file = (name) => join(SHARED, 'imports', `liechtenstein-${name}.csv`);
    const folder = folderWith();
    const run = folder.run([
      'plan',
      '--orders',
      file('orders'),
      '--fleet',
      file('fleet'),
      ...map,
      '--out',
      '.',
      '--iterations',
      '500',
      '-q',
    ]);
    expectDone(run);
    const [orders, positions] = ['orders', 'positions'].map((name) => readFileSync(file(name), 'utf8'));
    const { within50, unwarned } = addressErrors(orders, positions, folder.json('problem.json'), run.stderr);
    expect([within50 >= 95, unwarned]).toEqual([true, 0]);
    expectDone(folder.run('check problem.json plan.json'));
  });
});
