/** The hierarchy against plain Dijkstra, on random towns. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { metresBetween } from '../../../main/roads/geography.ts';
import { RoadCollector } from '../../../main/roads/network/collect-roads.ts';
import { edgeCostsOf, stretchOf } from '../../../main/roads/network/edge-costs.ts';
import { stateGraphOf } from '../../../main/roads/network/state-graph.ts';
import { findTowns } from '../../../main/roads/network/towns.ts';
import { metresOf } from '../../../main/roads/network/weight.ts';
import { readExtract } from '../../../main/roads/osm/read-extract.ts';
import { Router } from '../../../main/roads/routing/router.ts';
import { Snapper } from '../../../main/roads/routing/snapper.ts';
import { at, scratchFile, sketch, sketchXml } from './sketch.ts';

const WAY_TAGS = [
  '',
  '',
  '',
  'oneway=yes',
  'oneway=-1',
  'highway=primary',
  'maxspeed=20',
  'hgv=no',
  'access=destination',
  'access=private',
  'highway=footway',
];
const NODE_TAGS = [...Array(12).fill(''), 'barrier=bollard', 'barrier=gate', 'highway=traffic_signals'];

/** A grid with its junctions shifted, random tags, and restrictions along random walks of two to four ways. */
const towns = fc
  .record({ side: fc.integer({ min: 3, max: 9 }), seed: fc.integer({ min: 1, max: 2 ** 31 - 2 }) })
  .map(({ side, seed }) => {
    const below = (count) => (seed = (seed * 48271) % (2 ** 31 - 1)) % count;
    const pick = (list) => list[below(list.length)];
    const [nodes, ways, turns, banned] = [{}, {}, [], []];
    for (let cell = 0; cell < side * side; cell++) {
      const [column, row] = [cell % side, Math.floor(cell / side)];
      nodes[`n${cell}`] = [column * 200 + below(120), row * 200 + below(120), pick(NODE_TAGS)];
      if (column > 0) ways[`n${cell - 1} n${cell}`] = pick(WAY_TAGS);
      if (row > 0) ways[`n${cell - side} n${cell}`] = pick(WAY_TAGS);
    }
    ways['n0 n1'] = '';
    for (let count = side * 3; count > 0; count--) {
      const [walk, path] = [[pick(Object.keys(nodes))], []];
      for (let steps = 2 + below(3); steps > 0; steps--) {
        const onward = Object.keys(ways).filter((way) => way.split(' ').includes(walk.at(-1)) && !path.includes(way));
        path.push(pick(onward));
        walk.push(
          path
            .at(-1)
            .split(' ')
            .find((node) => node !== walk.at(-1)),
        );
      }
      if (new Set(walk).size < walk.length) continue;
      const only = below(5) === 0;
      turns.push([
        path[0],
        path.length > 2 ? path.slice(1, -1) : walk[1],
        path.at(-1),
        `restriction=${only ? 'only_straight_on' : 'no_entry'}`,
      ]);
      if (!only) banned.push(walk);
    }
    const places = Array.from({ length: 12 }, () =>
      below(4) === 0 ? at(...pick(Object.values(nodes))) : at(below(side * 200), below(side * 200)),
    );
    return { nodes, ways, turns, banned, places };
  });

/** The best leg between spots, by Dijkstra's method without a heap on the graph as it was before contraction. */
function plainLegs(network, costs, graph, source, targets) {
  const headings = (spots) =>
    spots
      .flatMap(({ segment, share }) => [
        { edge: 2 * segment, done: share },
        { edge: 2 * segment + 1, done: 1 - share },
      ])
      .filter(({ edge }) => costs.driveTicks[edge] >= 0);
  const stretch = (...rest) => stretchOf(costs, network.metres, ...rest);
  const sum = (a, b, sign = 1) => ({ weight: a.weight + sign * b.weight, ticks: a.ticks + sign * b.ticks });
  const [open, settled] = [new Map(), new Map()];
  const offer = (state, label) =>
    !settled.has(state) && !(open.get(state)?.weight <= label.weight) && open.set(state, label);
  for (const { edge, done } of headings(source)) offer(graph.arrivals[edge], stretch(edge, 1 - done, done === 0, true));
  const entered = [];
  while (open.size > 0) {
    const [state, label] = [...open].reduce((best, entry) => (entry[1].weight < best[1].weight ? entry : best));
    open.delete(state);
    settled.set(state, label);
    for (let arc = graph.first[state]; arc < graph.first[state + 1]; arc++) {
      const after = sum(label, { weight: graph.weights[arc], ticks: graph.ticks[arc] });
      offer(graph.heads[arc], after);
      entered.push({ edge: graph.edges[arc], label: sum(after, stretch(graph.edges[arc], 1, true, true), -1) });
    }
  }
  return targets.map((target) => {
    const options = headings(target).flatMap((to) => [
      ...entered
        .filter(({ edge }) => edge === to.edge)
        .map(({ label }) => sum(label, stretch(to.edge, to.done, true, false))),
      ...headings(source)
        .filter((from) => from.edge === to.edge && from.done <= to.done)
        .map((from) => stretch(to.edge, to.done - from.done, from.done === 0 && to.done > 0, false)),
    ]);
    const [best] = options.sort((a, b) => a.weight - b.weight);
    return best ? { ticks: best.ticks, metres: metresOf(best.weight) } : { ticks: -1, metres: -1 };
  });
}

test('the fast matrix equals plain Dijkstra, by rows or by columns, however much is left uncontracted', async () => {
  const property = fc.asyncProperty(
    towns,
    fc.constantFrom('van', 'truck'),
    fc.constantFrom(0, 3, 30),
    async (town, profile, coreDegree) => {
      const collector = new RoadCollector();
      await readExtract(scratchFile(sketchXml(town)), [collector]);
      const { network, restrictions } = collector.finish();
      const costs = edgeCostsOf(network, findTowns(network), profile);
      const graph = stateGraphOf(network, restrictions, costs, profile);

      const { map } = await sketch(town, coreDegree);
      const snapper = new Snapper(map);
      const spots = town.places.map((place) => snapper.snap(place, profile).spots);
      const router = new Router(map, snapper.shapes, profile);
      const rows = spots.map((source) => plainLegs(network, costs, graph, source, spots));
      for (const targets of [spots, spots.slice(0, 3)]) {
        const plain = rows.flatMap((row) => row.slice(0, targets.length));
        const { ticks, metres } = router.table(spots, targets);
        expect([...ticks].map((_, cell) => ({ ticks: ticks[cell], metres: metres[cell] }))).toEqual(plain);
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 50 });
});

test('the line of a leg is as long as the matrix says, and keeps every one-way, bollard and ban', async () => {
  let steps = 0;
  const property = fc.asyncProperty(towns, fc.constantFrom(3, 30), async (town, coreDegree) => {
    const { map } = await sketch(town, coreDegree);
    const snapper = new Snapper(map);
    const router = new Router(map, snapper.shapes, 'van');
    const names = new Map(Object.entries(town.nodes).map(([name, node]) => [Object.values(at(...node)).join(), name]));
    const spots = town.places.map((place) => snapper.snap(place, 'van').spots);
    for (const [from, to] of spots.flatMap((from) => spots.slice(0, 4).map((to) => [from, to]))) {
      const line = router.shape(from, to);
      const [metres] = router.table([from], [to]).metres;
      expect(line === undefined).toBe(metres < 0);
      if (!line) continue;
      const points = Array.from({ length: line.length / 2 }, (_, index) => line.slice(2 * index, 2 * index + 2));
      const length = points.slice(1).reduce((sum, point, index) => sum + metresBetween(...points[index], ...point), 0);
      expect(Math.abs(length - metres)).toBeLessThanOrEqual(points.length / 2);

      const passed = points.flatMap((point) => names.get(point.join()) ?? []);
      passed.slice(1).forEach((node, index) => {
        const [along, against] = [town.ways[`${passed[index]} ${node}`], town.ways[`${node} ${passed[index]}`]];
        expect(along === undefined ? against : along).not.toMatch(
          along === undefined ? /footway|oneway=yes/ : /footway|oneway=-1/,
        );
        if (town.nodes[node][2] === 'barrier=bollard') expect(passed[index + 2] ?? passed[index]).toBe(passed[index]);
        steps++;
      });
      for (const walk of town.banned) expect(` ${passed.join(' ')} `).not.toContain(` ${walk.join(' ')} `);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
  expect(steps).toBeGreaterThan(3000);
});
