import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { saveMap } from '../../../main/roads/file/map-file.ts';
import { addRoadTravel } from '../../../main/roads/road-travel.ts';
import { TravelCache } from '../../../main/roads/travel-cache.ts';
import { readProblem } from '../../../solver/index.ts';
import { at, scratchFolder, sketch } from './sketch.ts';

describe('the cache', () => {
  const places = (...numbers) => numbers.map((lat) => ({ lat, lon: 0 }));
  const range = (from, to) => places(...Array.from({ length: to - from }, (_, index) => from + index));
  const truth = (from, to) => [from.lat * 10_000 + to.lat, to.lat * 7 + from.lat];

  /** Returns the function that reads positions through the cache, checks each leg, and says how many were measured. */
  function open(path) {
    let measured = 0;
    const cache = new TravelCache((sources, targets) => {
      measured += sources.length * targets.length;
      const column = (part) => Int32Array.from(sources.flatMap((from) => targets.map((to) => truth(from, to)[part])));
      return { ticks: column(0), metres: column(1) };
    }, path);
    return (positions) => {
      let right = (measured = 0);
      cache.read(positions, (from, to, ticks, metres) => {
        const [trueTicks, trueMetres] = truth(positions[from], positions[to]);
        right += Number(ticks === trueTicks && metres === trueMetres);
      });
      expect(right).toBe(positions.length * (positions.length - 1));
      return measured;
    };
  }
  const cacheFile = () => join(scratchFolder(), 'travel');

  test('one new position costs one row and one column, also after a restart', () => {
    const path = cacheFile();
    const read = open(path);
    expect(read(range(0, 20))).toBe(20 * 20);
    expect(read(places(7, 3, 50, 1))).toBe(21 + 20);
    const restarted = open(path);
    expect(restarted(range(0, 20).reverse())).toBe(0);
    expect(restarted(places(50, 51, 2, 52))).toBe(2 * 23 + 21 * 2);
  });

  test('a torn or damaged file loses only the positions from there on', () => {
    const path = cacheFile();
    open(path)(range(0, 10));
    truncateSync(path, statSync(path).size - 5);
    expect(open(path)(range(0, 10))).toBe(10 + 9);
    const bytes = readFileSync(path);
    bytes[bytes.length - 200] ^= 1;
    writeFileSync(path, bytes);
    expect(open(path)(range(0, 10))).toBe(2 * 10 + 8 * 2);
    expect(open(path)(range(0, 10))).toBe(0);
  });

  test('positions out of use are dropped once they are many, and the rest are kept', () => {
    const path = cacheFile();
    const read = open(path);
    read(range(0, 1510));
    expect(read(places(1505, 4, 2000, 800))).toBe(4 + 3);
    expect(statSync(path).size).toBeLessThan(1000);
    expect(open(path)(places(4, 800, 1505, 2000))).toBe(0);
  });

  test('a file that cannot be written is done without', () => {
    const read = open(join(scratchFolder(), 'no folder', 'travel'));
    expect([read(range(0, 3)), read(range(0, 3))]).toEqual([9, 0]);
  });
});

describe('a problem on a map', () => {
  async function setup(speedFactors = { van: 1, truck: 1 }) {
    const { map } = await sketch({
      nodes: { A: [0, 0], B: [2000, 0] },
      ways: { 'A B': 'maxspeed=36, maxspeed:hgv=18' },
    });
    const path = join(scratchFolder(), 'town.map');
    saveMap(map, path);
    return { key: 'town', path, speedFactors };
  }
  const problem = (sites, more = {}) => ({
    version: 1,
    sites: sites.map((site, index) => ({ id: `s${index}`, ...site })),
    vehicles: [
      { id: 'a', start: 's0' },
      { id: 'b', start: 's0', profile: 'truck' },
    ],
    orders: [],
    ...more,
  });

  test('each profile gets its own speeds and factor, and a site without a position gets no road', async () => {
    const given = problem([at(0, 0), at(950, 0), {}, at(0, 0)]);
    const { travel } = readProblem(addRoadTravel(given, await setup({ van: 0.5, truck: 2 })));
    // 950 m at half of 10 m/s; and at twice 95% of 5 m/s.
    expect([...travel.default.seconds.subarray(0, 4)]).toEqual([0, 190, -1, 0]);
    expect([...travel.truck.seconds.subarray(4, 12)]).toEqual([100, 0, -1, 100, -1, -1, 0, -1]);
    expect([...travel.truck.metres.subarray(0, 4)]).toEqual([0, 950, -1, 0]);
  });

  test("a problem's own matrix is kept, and unchanged sites give the very same arrays", async () => {
    const own = {
      seconds: [
        [0, 1],
        [1, 0],
      ],
      metres: [
        [0, 1],
        [1, 0],
      ],
    };
    const roads = await setup();
    const [first, again] = [0, 1].map(() =>
      addRoadTravel(problem([at(0, 0), at(100, 0)], { travel: { truck: own } }), roads),
    );
    expect(first.travel.truck).toBe(own);
    expect(again.travel.default.seconds).toBe(first.travel.default.seconds);
  });

  test('a problem on a plane, or wholly elsewhere, is left as it is', async () => {
    const roads = await setup();
    for (const given of [problem([{ x: 0, y: 0 }]), problem([{ lat: 47, lon: 9 }])])
      expect(addRoadTravel(given, roads)).toBe(given);
  });
});
