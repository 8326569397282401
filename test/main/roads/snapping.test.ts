import { expect, test } from 'vitest';
import { at, block, sketch } from './sketch.ts';

const street = (nodes = {}, ways = {}) =>
  sketch({ nodes: { A: [0, 0], J: [1000, 0], B: [3000, 0], ...nodes }, ways: { 'A J B': 'maxspeed=36', ...ways } });

test('a site snaps to the nearest point of a road, not to its nearest node', async () => {
  const { metres, seconds, flag } = await street();
  expect([metres([200, 40], [700, -90]), metres([200, 40], [200, -40])]).toEqual([500, 0]);
  expect(seconds([200, 40], [700, -90])).toBeCloseTo(50, 1);
  expect(flag([700, -90])).toBeNull();
});

test.each([
  ['a footway', { 'J P Q': 'highway=footway' }],
  ['a closed road', { 'J P Q': 'access=no' }],
  ['a road that joins nothing', { 'P Q': '' }],
  ['a road with no way out', { 'J P Q': 'oneway=yes' }],
  ['a road with no way in', { 'J P Q': 'oneway=-1' }],
  ['a tunnel', { 'J P Q': 'tunnel=yes' }],
  ['a motorway', { 'J P Q': 'highway=motorway, oneway=no' }],
  ['a ferry', { 'J P Q': 'route=ferry, motor_vehicle=yes' }],
])('a site passes over %s for the street beyond', async (_, ways) => {
  const { metres } = await street({ P: [1000, 60], Q: [400, 60] }, ways);
  expect([metres('A', [500, 50]), metres([500, 50], 'A')]).toEqual([500, 500]);
});

test('a site at a junction can take any road there', async () => {
  const { metres } = await sketch(block('oneway=yes'));
  expect([metres('A', 'W'), metres('A', 'C'), metres('E', 'B'), metres('A', 'A')]).toEqual([100, 1000, 100, 0]);
});

test('a site far from any road is flagged, and its last stretch is estimated at 1.3 times the straight line', async () => {
  const { metres, seconds, flag } = await street({ N: [3000, 2000] }, { 'B N': '' });
  expect(flag([500, 600])).toMatchObject({ kind: 'far', label: '600 m from a road' });
  expect(metres('A', [500, 600])).toBe(500 + 780);
  expect(seconds([500, 600], 'A')).toBeCloseTo(50 + (780 * 3.6) / 40, 0);
});

test('sites outside the map are flagged, and neighbours there are not joined by way of it', async () => {
  const { metres, flag, roads } = await street();
  expect(flag([13_000, 0])).toMatchObject({ kind: 'outside', message: expect.stringContaining('10 km from') });
  expect([metres('A', [13_000, 0]), metres([13_000, 0], [14_000, 0])]).toEqual([3000 + 13_000, 1300]);
  expect(roads.shape({ from: at(13_000, 0), to: at(14_000, 0) })).toBeNull();
});

test('a truck parks short of a weak bridge, but is not sent where that leaves it far off', async () => {
  const { metres, flag } = await street({ N: [1000, 2000] }, { 'J N': 'maxweight=3.5' });
  expect([flag([1000, 100]), metres('A', [1000, 100], 'truck')]).toEqual([null, 1000]);
  expect(flag('N').kind).toBe('vans-only');
  expect([metres('A', 'N', 'van'), metres('A', 'N', 'truck'), metres('N', 'A', 'truck')]).toEqual([3000, null, null]);
});

test('an island keeps its own roads, is flagged, and has no route to the mainland', async () => {
  const { metres, flag } = await sketch({
    nodes: { A: [0, 0], B: [50_000, 0], P: [0, 3000], Q: [35_000, 3000] },
    ways: { 'A B': '', 'P Q': '' },
  });
  expect([flag('A'), flag('P').kind]).toEqual([null, 'cut-off']);
  expect([metres('P', 'Q'), metres('A', 'P')]).toEqual([35_000, null]);
});

test('a leg is drawn from the site, along the roads, to the other', async () => {
  const { roads } = await sketch(block('hgv=no'));
  const line = (profile) => [...roads.shape({ profile, from: at(-50, 10), to: at(1050, -10) })];
  const through = (...points) =>
    points.flatMap((point) => Object.values(at(...point)).map((it) => expect.closeTo(it, 6)));
  expect(line('van')).toEqual(through([-50, 10], [-50, 0], [0, 0], [500, 0], [1000, 0], [1050, 0], [1050, -10]));
  expect(line('truck')).toEqual(
    through([-50, 10], [-50, 0], [0, 0], [0, 1000], [1000, 1000], [1000, 0], [1050, 0], [1050, -10]),
  );
});
