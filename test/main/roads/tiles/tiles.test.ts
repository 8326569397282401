import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf, clipped, project } from '../../../../main/roads/tiles/lines.ts';
import { ringsOf, seaOf } from '../../../../main/roads/tiles/rings.ts';
import { TILING } from '../../../../main/roads/tiles/tile.ts';
import { tilePart } from '../../../../main/roads/tiles/tile-part.ts';
import { TileReader } from '../../../../main/roads/tiles/tile-reader.ts';
import { sheetOf } from '../../../../renderer/places/base-map/sheet.ts';
import { positionAt, Drawing, square } from '../drawing.ts';

/** The rule by which a canvas fills: the rings wind round the point more one way than the other. */
function fills(rings, [x, y]) {
  let winding = 0;
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      const [ax, ay, bx, by] = [0, 1, 2, 3].map((step) => ring[(at + step) % ring.length]);
      if (ay > y !== by > y && ax + ((y - ay) / (by - ay)) * (bx - ax) > x) winding += Math.sign(by - ay);
    }
  }
  return winding !== 0;
}

/** Returns the function that gives the sheet at a place, as the window would get it. */
async function drawn(drawing) {
  const reader = new TileReader(await drawing.build([tilePart()]));
  return (at, level = 14) => {
    const { lat, lon } = positionAt(at);
    const point = project(lat, lon);
    const address = [level, ...point.map((value) => Math.floor(value * 2 ** level))];
    const { shapes, labels } = sheetOf(JSON.parse(reader.json(...address)), address, TILING.units);
    const covering = Object.keys(shapes).filter((layer) =>
      fills(
        shapes[layer].map(({ points }) => points),
        point,
      ),
    );
    return { shapes, labels, covering };
  };
}

test('the name of a larger village comes before a smaller one’s', async () => {
  const map = new Drawing();
  map.node([100, 100], { place: 'village', name: 'Uncounted' });
  map.node([200, 100], { place: 'village', name: 'Small', population: '900' });
  map.node([300, 100], { place: 'village', name: 'Large', population: '5,200' });
  const { labels } = (await drawn(map))([100, 100]);
  expect(labels.map(({ text }) => text)).toEqual(['Large', 'Small', 'Uncounted']);
});

test('a lake of several ways, over several tiles, has its island dry at every level', async () => {
  const map = new Drawing();
  const shore = square(0, 0, 9000, 9000);
  const ways = [map.way(shore.slice(0, 3)), map.way(shore.slice(2).reverse()), map.way(square(3000, 3000, 6000, 6000))];
  map.relation(
    ways.map((way, index) => [way, index < 2 ? 'outer' : 'inner']),
    { type: 'multipolygon', natural: 'water' },
  );
  const at = await drawn(map);
  for (const { level } of TILING.levels) {
    const places = [
      [500, 500],
      [8500, 4500],
      [4500, 4500],
      [9500, 4500],
    ];
    expect(places.map((place) => at(place, level).covering)).toEqual([['water'], ['water'], [], []]);
  }
});

test('the sea lies to the right of the coast, out to the edge of the map, and not on its islands', async () => {
  const map = new Drawing();
  map.node([60_000, -60_000]);
  map.node([0, 9000]);
  map.way(
    [
      [30_000, 4000],
      [60_000, 1000],
    ],
    { natural: 'coastline' },
  );
  map.way(
    [
      [0, 1000],
      [30_000, 4000],
    ],
    { natural: 'coastline' },
  );
  map.way(square(9000, -9000, 12_000, -6000), { natural: 'coastline' });
  const at = await drawn(map);
  for (const { level } of TILING.levels) {
    const places = [
      [30_000, 3000],
      [45_000, -45_000],
      [30_000, 5000],
      [10_000, -8000],
    ];
    expect(places.map((place) => at(place, level).covering)).toEqual([['sea'], ['sea'], [], []]);
  }
});

test.each([
  // On this plane south is down, so the right of a line that runs east has the greater y.
  [
    'a strait',
    [
      [0, 2, 10, 2],
      [10, 5, 0, 5],
    ],
    30,
  ],
  [
    'an isthmus',
    [
      [10, 2, 0, 2],
      [0, 5, 10, 5],
    ],
    70,
  ],
  ['a corner', [[-1, 6, 4, 6, 4, 11]], 16],
  ['a coast that the extract cuts short', [[1, 2, 9, 2]], 80],
  ['an island alone', [[4, 4, 4, 6, 6, 6, 6, 4, 4, 4]], 96],
  ['no coast', [], 0],
])('the sea of %s', (_name, coastlines, area) => {
  expect(seaOf(coastlines, [0, 0, 10, 10]).reduce((sum, ring) => sum + areaOf(ring), 0)).toBeCloseTo(area);
});

test('the two banks of a river that the extract cuts off make one ring', () => {
  expect(
    ringsOf(
      [
        [0, 0, 5, 0, 10, 0],
        [0, 1, 10, 1],
      ],
      false,
    ).map(areaOf),
  ).toEqual([10]);
});

test('the halves of a clipped ring add up to the ring', () => {
  const ring = fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { minLength: 3 }).map((points) => points.flat());
  fc.assert(
    fc.property(ring, fc.nat(20), (whole, x) => {
      const halves = [
        [-1, -1, x, 21],
        [x, -1, 21, 21],
      ].flatMap((box) => clipped([whole], box, true));
      expect(halves.reduce((sum, half) => sum + areaOf(half), 0)).toBeCloseTo(areaOf(whole));
    }),
    { seed: 1 },
  );
});

test('roads are kept by class, coarser levels drop the lesser, and a name spans its street’s ways', async () => {
  const map = new Drawing();
  map.way(
    [
      [500, 500],
      [900, 500],
    ],
    { highway: 'primary' },
  );
  map.way(
    [
      [500, 600],
      [700, 600],
    ],
    { highway: 'residential', name: 'Mill Lane', oneway: '-1' },
  );
  map.way(
    [
      [900, 600],
      [700, 600],
    ],
    { highway: 'residential', name: 'Mill Lane' },
  );
  map.way(
    [
      [500, 700],
      [900, 700],
    ],
    { railway: 'rail' },
  );
  map.way(
    [
      [500, 800],
      [900, 800],
    ],
    { waterway: 'stream', tunnel: 'culvert' },
  );
  map.node([600, 900], { place: 'village', name: 'Oberau' });
  const at = await drawn(map);
  expect(
    [14, 9, 6].map((level) =>
      Object.keys(at([600, 600], level).shapes)
        .sort()
        .join(),
    ),
  ).toEqual(['oneway,primary,rail,street', 'primary,rail', 'primary']);
  const { shapes, labels } = at([600, 600]);
  expect(labels.map(({ kind, text, points }) => [kind, text, points.length / 2])).toEqual([
    ['village', 'Oberau', 1],
    ['street', 'Mill Lane', 3],
  ]);
  const [fromX, , toX] = shapes.oneway[0].points;
  expect(toX).toBeLessThan(fromX);
});
