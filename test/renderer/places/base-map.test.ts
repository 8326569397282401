import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lettering } from '../../../renderer/places/base-map/lettering.ts';
import { overlaps } from '../../../renderer/places/base-map/sheet.ts';
import { onPlane, worldSheet } from '../../../renderer/places/base-map/world.ts';

const ZOOM = 15;
const ALL = [-500, -500, 2500, 2500];

/** Each sheet is a list of `[kind, text, pixels]`, and is added by itself. Every letter is 6 pixels wide. */
function lettered(...sheets) {
  const lettering = new Lettering(ZOOM, (text) => 6 * text.length);
  sheets.forEach((sheet, index) => {
    const labels = sheet.map(([kind, text, pixels]) => ({
      kind,
      text,
      points: pixels.map((it) => it / 256 / 2 ** ZOOM),
    }));
    lettering.add(new Map([[String(index), { shapes: {}, labels }]]));
  });
  return lettering;
}
const textsOf = (labels) => labels.map(({ runs }) => runs.map(({ text }) => text).join('')).sort();

test('no two names collide, in whatever order the sheets arrive', () => {
  const point = fc.tuple(fc.nat(600), fc.nat(600));
  const name = fc.stringMatching(/^[a-z]{3,14}$/);
  const label = fc.oneof(
    fc.tuple(fc.constantFrom('town', 'hamlet'), name, point),
    fc.tuple(
      fc.constant('street'),
      name,
      fc.array(point, { minLength: 2, maxLength: 4 }).map((line) => line.flat()),
    ),
  );
  fc.assert(
    fc.property(
      fc.array(fc.array(label, { minLength: 8, maxLength: 20 }), { minLength: 1, maxLength: 3 }),
      (sheets) => {
        const placed = lettered(...sheets).within(ALL);
        const collides = (a, b) => a !== b && a.boxes.some((box) => b.boxes.some((other) => overlaps(box, other)));
        expect(placed.length).toBeGreaterThan(0);
        expect(placed.filter((a) => placed.some((b) => collides(a, b)))).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a name on the edge between two tiles is given to both', () => {
  const lettering = lettered([['town', 'Oberau', [250, 100]]]);
  const tiles = [0, 256, 512].map((west) => [west, 0, west + 256, 256]);
  expect(tiles.map((tile) => textsOf(lettering.within(tile)))).toEqual([['Oberau'], ['Oberau'], []]);
});

test('a street’s name makes way for a town’s, and stays upright on a street that runs west', () => {
  const [town, street] = lettered([
    ['street', 'Mill Lane', [400, 100, 100, 100]],
    ['town', 'Oberau', [250, 100]],
  ])
    .within(ALL)
    .sort((a, b) => b.style.pixels - a.style.pixels);
  expect(town.runs[0].x).toBe(250);
  // Half of each name is 27 and 18 pixels.
  expect(Math.abs(street.runs[0].x - 250)).toBeGreaterThanOrEqual(45);
  expect(Math.cos(street.runs[0].angle)).toBeCloseTo(1);
});

test('a street’s name stands above it, clear of any route, and a river’s lies on it', () => {
  const heightOf = (kind, line) => lettered([[kind, 'Mill', line]]).within(ALL)[0].runs[0].y;
  expect(heightOf('street', [100, 100, 300, 100])).toBeCloseTo(90);
  expect(heightOf('main road', [300, 100, 100, 100])).toBeCloseTo(90);
  expect(heightOf('river', [100, 100, 300, 100])).toBeCloseTo(100);
});

test('a name follows a gentle bend, and is left off a hairpin or a street that is too short', () => {
  const bend = ['street', 'Mill Lane', [100, 100, 135, 108, 170, 100]];
  const others = [
    ['street', 'Hairpin', [100, 300, 135, 304, 100, 308]],
    ['street', 'Short Walk', [100, 500, 150, 500]],
  ];
  const placed = lettered([bend, ...others]).within(ALL);
  expect(textsOf(placed)).toEqual(['Mill Lane']);
  expect([placed[0].runs[0].angle > 0, placed[0].runs[8].angle < 0]).toEqual([true, true]);
});

test('countries are named on their own land, and none is smeared across the date line', () => {
  const file = createRequire(import.meta.url).resolve('world-atlas/countries-50m.json');
  const { shapes, labels } = worldSheet(JSON.parse(readFileSync(file, 'utf8')));
  const [x, y] = labels.find(({ text }) => text === 'France').points;
  expect(overlaps([x, y, x, y], [...onPlane(48, 1), ...onPlane(45, 4)])).toBe(true);
  expect(shapes.land.filter(({ box }) => box[2] - box[0] > 0.5)).toEqual([]);
});
