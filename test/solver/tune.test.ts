import { describe, expect, test } from 'vitest';
import { asRow, COLUMNS, InsertionOrder } from '../../solver/features/insertion-order.ts';
import { readWeights, solve, tune } from '../../solver/index.ts';
import { Random } from '../../solver/search/random.ts';
import { judge } from '../../solver/tune.ts';
import { largeProblem } from './oracle/random-problem.ts';

/** Three jobs: the first is the largest, and the last the farthest. */
const TRAITS = Float64Array.from([...[0.9, 0.1, 0, 0, 1], ...[0.5, 0.5, 0, 0, 1], ...[0.1, 0.9, 0, 0, 1]]);
const firstOf = (insertionOrder: InsertionOrder) => {
  insertionOrder.draw();
  const scores = [0, 1, 2].map((job) => insertionOrder.score(job));
  return scores.indexOf(Math.max(...scores));
};

describe('the order of insertion', () => {
  test('follows weights that are given', () => {
    const row = asRow({ visit: { depotDistance: 2, load: 1 }, place: { minInsertCost: 1 } });
    const insertionOrder = new InsertionOrder(TRAITS, new Random(1), { row, adapts: true });
    expect(Array.from({ length: 20 }, () => firstOf(insertionOrder))).toEqual(Array(20).fill(2));
  });

  test('cannot stand in for weights that look at places', () => {
    expect(asRow({ visit: { regret: 1 }, place: { minInsertCost: 1 } })).toBeUndefined();
    expect(asRow({ visit: { load: 1 }, place: { minInsertCost: 1, wait: 1 } })).toBeUndefined();
  });

  test.each([
    ['load', 0],
    ['depotDistance', 2],
  ] as const)('learns to weigh %s where that is what gains, unless told not to', (name, paying) => {
    const [adapted, fixed] = [true, false].map((adapts) => {
      const insertionOrder = new InsertionOrder(TRAITS, new Random(1), { adapts });
      for (let repair = 0; repair < 5000; repair++) if (firstOf(insertionOrder) === paying) insertionOrder.reward();
      return insertionOrder.mean[COLUMNS.indexOf(name)];
    });
    expect(fixed).toBe(1 / 3);
    expect(adapted).toBeGreaterThan(0.7);
  });
});

describe('tune', () => {
  const days = [1, 2, 3, 4].map((seed) => largeProblem(seed, 1, ['windows']));

  test('holds days out, and reports what its weights really save on them', async () => {
    const runs: number[][] = [];
    const tuning = await tune(days, { iterations: 30, onProgress: (it) => runs.push([it.runs, it.ofRuns]) });
    expect([tuning.heldOut, runs.at(-1)]).toEqual([
      [0, 3],
      [80, 80],
    ]);

    // The four rounds of learning take 1 + 2 + 4 + 8 seeds, from 1.
    let saving = 0;
    for (let pair = 0; pair < 8; pair++) {
      const options = { iterations: 30, seed: 16 + pair, advice: false };
      const day = days[pair % 2 ? 3 : 0];
      const [tuned, usual] = [
        await solve(day, { ...options, weights: readWeights(tuning.weights) }),
        await solve(day, options),
      ];
      const kind = Math.sign(usual.unassigned.length - tuned.unassigned.length);
      saving += (kind / 10 || (usual.cost - tuned.cost) / Math.max(usual.cost, tuned.cost)) / 8;
    }
    expect(tuning.saving).toBeCloseTo(saving, 9);
  });

  test.each([
    ['a steady saving', [2, 1, 2, 1, 2, 1, 2, 1], true],
    ['one lucky run', [12, 0, 0, 0, 0, 0, 0, 0], false],
    ['no difference', [0, 0, 0, 0, 0, 0, 0, 0], false],
    ['a steady loss', [-2, -1, -2, -1, -2, -1, -2, -1], false],
  ])('keeps weights only for a clear win: %s', (_, percent, wins) => {
    expect(judge(percent.map((saving) => saving / 100)).wins).toBe(wins);
  });

  test('needs three days', async () => {
    await expect(tune(days.slice(2))).rejects.toThrow('Give at least 3 days');
  });
});
