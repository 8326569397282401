import { expect, test } from 'vitest';
import { largeTargets, targetAt } from '../../renderer/board/map/map-painter.ts';
import { buildScene } from '../../renderer/board/map/map-scene.ts';
import { board } from './day.ts';

test('a marker is one vehicle’s visits at a site, and markers at one site stand side by side', () => {
  expect(buildScene(board()).markers.map(({ tip, text, column, isLocked }) => [tip, text, column, isLocked])).toEqual([
    ['Inn · Truck, stop 1, 3', '1+', 0, true],
    ['Mill · Truck, stop 2', '2', 0, false],
    ['Deli · Van, stop 1, 2', '1+', 0, false],
    ['Mill · Van, stop 3', '3', 1, false],
    ['Inn · unplanned', '', 1, false],
  ]);
});

test('depots and meeting places are landmarks', () => {
  expect(buildScene(board()).landmarks).toEqual([
    { name: 'Layby', kind: 'meeting', position: [51, 1] },
    { name: 'Yard', kind: 'depot', position: [50, 1] },
  ]);
});

test('the selected stop and its route are painted last, and other routes fade', () => {
  const source = board({ order: 'B' });
  const { lines, markers } = buildScene(source);
  const [truck, van] = source.routes.map(({ vehicle }) => vehicle.colour);
  expect(lines).toMatchObject([
    { colour: van, emphasis: 'faded' },
    { colour: truck, emphasis: 'strong' },
  ]);
  expect(markers.filter((marker) => marker.isSelected)).toEqual([markers.at(-1)]);
  expect(markers.at(-1)).toMatchObject({ text: '3+', selection: { order: 'B' } });
});

const targetsAt = (places, emphasis) => places.map((x) => ({ x, y: 0, marker: { emphasis, colour: 'blue' } }));

test('of markers that would cover each other, the later is drawn large', () => {
  const targets = targetsAt([0, 12, 20, 40], 'normal');
  expect(largeTargets(targets)).toEqual(new Set([targets[0], targets[2], targets[3]]));
});

test('in a crowd, only the selected route keeps its numbers', () => {
  const route = targetsAt([100, 200], 'strong');
  expect(largeTargets([...targetsAt(Array(50).fill(0), 'normal'), ...route])).toEqual(new Set(route));
});

test('the pointer finds the nearest marker within reach', () => {
  const targets = [100, 110].map((x) => ({ x, y: 50 }));
  expect(targetAt(targets, { x: 104, y: 52 })).toBe(targets[0]);
  expect(targetAt(targets, { x: 106, y: 52 })).toBe(targets[1]);
  expect(targetAt(targets, { x: 104, y: 70 })).toBeUndefined();
});
