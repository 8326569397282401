import { expect, test } from 'vitest';
import { distanceTo, legFinder } from '../../renderer/board/map/legs.ts';
import { arrowsAlong, trace } from '../../renderer/board/map/painter.ts';
import { mercator, planeOf, toPixel, toPlane } from '../../renderer/board/map/plane.ts';
import { buildScene, landmarksOf } from '../../renderer/board/map/scene.ts';
import { legAt, spotAt, spotsBetween, spotsOf } from '../../renderer/board/map/spots.ts';
import { detourPath } from '../../renderer/board/map/svg-paths.ts';
import { tagsOf } from '../../renderer/board/map/tags.ts';
import { board, DAY } from './day.ts';

const plane = planeOf(DAY.sites);
const straight = legFinder(plane, () => undefined);

function sceneOf(selection?, more = {}, isDragging = false) {
  const day = {
    ...board(selection),
    selectedOrders: new Set(selection?.order ? [selection.order] : []),
    selectedVehicles: new Set(selection?.vehicle ? [selection.vehicle] : []),
    hidden: new Set(),
    locksOn: ({ order }) => (order.id === 'B' ? ['a lock'] : []),
    locksOf: () => [],
    ...more,
  };
  return buildScene(day, { plane, landmarks: landmarksOf(day.index, plane), legsOf: straight }, isDragging);
}
const idsOf = ({ calls }) => calls.map(({ order }) => order.id).join();
const emphases = ({ lines }) => lines.map(({ route, emphasis }) => `${route.vehicle.id} ${emphasis}`);

test('a marker is one vehicle’s visits at a site, and markers at one site stand side by side', () => {
  expect(sceneOf().markers.map((marker) => [idsOf(marker), marker.text, marker.column, marker.isLocked])).toEqual([
    ['A,B', '1+', 0, true],
    ['bulk', '2', 0, false],
    ['V1,V2', '1+', 0, false],
    ['bulk', '3', 1, false],
    ['left', '', 1, false],
  ]);
});

test('depots and meeting places are landmarks', () => {
  expect(sceneOf().landmarks.map(({ name, kind }) => `${name} ${kind}`)).toEqual(['Layby meeting', 'Yard depot']);
});

test('the selected stop and its route are painted last, and other routes fade unless a drag needs them', () => {
  const scene = sceneOf({ order: 'B' });
  expect(emphases(scene)).toEqual(['van faded', 'truck strong']);
  expect(scene.markers.filter((marker) => marker.isSelected)).toEqual([scene.markers.at(-1)]);
  expect([idsOf(scene.markers.at(-1)), scene.markers.at(-1).text]).toEqual(['B,A', '3+']);
  expect(emphases(sceneOf({ order: 'B' }, {}, true))).toEqual(['van normal', 'truck strong']);
});

test('a hidden route has neither line nor markers, and fades nothing', () => {
  const scene = sceneOf({ vehicle: 'truck' }, { hidden: new Set(['truck']) });
  expect(emphases(scene)).toEqual(['van normal']);
  expect(scene.markers.map(idsOf)).toEqual(['V1,V2', 'bulk', 'left']);
});

test('an x, y day keeps its metres and is brought to the origin; a position of the other kind has no point', () => {
  const sites = [
    { x: 500_300, y: 5_200_400 },
    { x: 499_000, y: 5_200_000 },
  ];
  const flat = planeOf(sites);
  expect([flat.isEarth, ...sites.map(flat.pointOf)]).toEqual([false, { x: 300, y: 400 }, { x: -1000, y: 0 }]);
  expect([flat.pointOf({}), plane.pointOf(sites[0])]).toEqual([undefined, undefined]);
});

test('Mercator’s square has the earth’s girth for its side', () => {
  expect(mercator(0, 180).x).toBeCloseTo(20_037_508.34, 1);
  expect(mercator(-45, 0).y).toBeCloseTo(-5_621_521.49, 1);
});

test('a leg joins two sites, leaves from the last stop at the first, and follows the road if there is one', () => {
  const [, van] = board().routes;
  expect(straight(van).map(({ from, isStem }) => [from, isStem])).toEqual([
    [1, true],
    [3, false],
    [5, false],
    [6, true],
  ]);
  const [leg] = legFinder(plane, (_profile, from) => (from.id === 'yard' ? [50, 1, 50.5, 2, 51, 1] : undefined))(van);
  expect(leg.east).toBe(mercator(0, 2).x);
  expect(distanceTo(leg, mercator(50.5, 2), 1)).toBeCloseTo(0);
});

const frame = { west: 0, north: 0, pixelsPerMetre: 1, width: 1000, height: 100 };
const markersAt = (places, emphasis = 'normal') =>
  places.map((x) => ({ point: { x, y: -50 }, column: 0, emphasis, colour: 'blue' }));
const largeOnes = (markers) => spotsOf(markers, frame).flatMap(({ x, isLarge }) => (isLarge ? x : []));

test('pixels run down the frame and metres up the plane', () => {
  const zoomed = { ...frame, west: 100, north: 50, pixelsPerMetre: 2 };
  expect(toPixel(zoomed, { x: 110, y: 20 })).toEqual({ x: 20, y: 60 });
  expect(toPlane(zoomed, { x: 20, y: 60 })).toEqual({ x: 110, y: 20 });
});

test('of markers that would cover each other, the later is drawn large', () => {
  expect(largeOnes(markersAt([0, 12, 20, 40, 2000]))).toEqual([0, 20, 40]);
});

test('where only a few lack room, they step aside and every stop has its number', () => {
  expect(largeOnes(markersAt([0, 12, 40, 80, 120, 160, 200, 240]))).toHaveLength(8);
});

test('in a crowd, only the selected route keeps its numbers', () => {
  expect(largeOnes([...markersAt(Array(50).fill(0)), ...markersAt([100, 200], 'strong')])).toEqual([100, 200]);
});

test('a stop of the selected route steps aside rather than lose its number', () => {
  const [lower, upper] = spotsOf(markersAt([100, 104], 'strong'), frame);
  expect(upper).toMatchObject({ x: 104, y: 50, isLarge: true });
  expect(lower).toMatchObject({ x: 100, y: 33, isLarge: true, home: { x: 100, y: 50 } });
});

test('a selected stop steps out from under a depot, and any other is a dot there', () => {
  const [marker] = markersAt([104]);
  const depots = [{ x: 100, y: -50 }];
  expect(spotsOf([{ ...marker, isSelected: true }], frame, depots)).toMatchObject([{ x: 104, y: 33, isLarge: true }]);
  expect(spotsOf([marker], frame, depots)).toMatchObject([{ x: 104, y: 50, isLarge: false }]);
});

test('the pointer finds the nearest marker within reach, and a box those inside it', () => {
  const spots = spotsOf(markersAt([100, 114, 300]), frame);
  expect([106, 108, 125, 128].map((x) => spotAt(spots, { x, y: 50 }, 5)?.x)).toEqual([100, 114, 114, undefined]);
  expect(spotsBetween(spots, { x: 310, y: 0 }, { x: 110, y: 60 }).map(({ x }) => x)).toEqual([114, 300]);
});

test('the pointer finds the nearest leg, and of two on one road the upper', () => {
  const line = (y) => ({ legs: [{ path: [0, -y, 100, -y], west: 0, east: 100, south: -y, north: -y }] });
  const lines = [line(10), line(10), line(18)];
  const found = [12, 16, 30].map((y) => lines.indexOf(legAt(lines, frame, { x: 50, y })?.line));
  expect(found).toEqual([1, 2, -1]);
});

test('bends too fine to see are left out, and arrows point the way at even steps', () => {
  const points = trace({ path: [0, 0, 0.5, 0, 200, 0, 200, -100] }, frame);
  expect(points.map(({ x, y }) => `${x} ${y}`)).toEqual(['0 0', '200 0', '200 100']);
  // 300 pixels hold two arrows, 150 apart, the first at two fifths of that.
  expect(arrowsAlong(points, 40)).toEqual([
    { x: 60, y: 0, angle: 0 },
    { x: 200, y: 10, angle: Math.PI / 2 },
  ]);
  expect(arrowsAlong(points, 301)).toEqual([]);
});

test('a route’s name stands beside one of its stops, clear of other stops and within sight', () => {
  const [truck, , van, , unplanned] = sceneOf().markers;
  const dot = (marker, x) => ({ marker, x, y: 50, isLarge: false });
  const sight = { left: 0, top: 0, right: 300, bottom: 100 };
  const placed = (spots) => tagsOf(spots, sight, [], () => 40).map(({ vehicle, left }) => [vehicle.id, left]);
  // A dot's radius is 3, and a name keeps 5 from it. An unplanned order takes the truck's right, and the edge the van's.
  expect(placed([dot(truck, 100), dot(unplanned, 120), dot(van, 290)])).toEqual([
    ['truck', 100 - 8 - 40],
    ['van', 290 - 8 - 40],
  ]);
  expect(placed([dot(truck, 100), dot({ ...van, emphasis: 'faded' }, 200)])).toEqual([['truck', 108]]);
});

test('a detour is the legs to and from a new stop, each short of its markers by their radius of 8', () => {
  const stops = [0, 100, 200, 300].map((x) => ({ pixel: { x, y: 0 }, isNew: x === 200 }));
  expect(detourPath(stops)).toBe('M108 0L192 0M208 0L292 0');
});
