/** The lean search. In debug mode the general system and the checker judge each of its best plans. */
import { describe, expect, test } from 'vitest';
import { check, solve, type Order, type Problem } from '../../solver/index.ts';
import { toStanding } from '../../solver/lean/bridge.ts';
import { isLean, toLeanModel } from '../../solver/lean/lean-model.ts';
import { LeanSearch } from '../../solver/lean/lean-search.ts';
import { startPlan } from '../../solver/start/start.ts';
import { largeProblem, LEAN_FEATURES } from './oracle/random-problem.ts';
import { delivery, street, van } from './oracle/street.ts';

const SEEDS = Number(process.env.WAYBILL_SEEDS ?? 60);

const loads = (site: string, amounts: number[], fields: Partial<Order> = {}): Order[] =>
  amounts.map((kg, i) => delivery(`${site}${i}`, site, {}, { quantity: { kg }, ...fields }));
const vans = (count: number, fields: object) => Array.from({ length: count }, (_, i) => van(`v${i}`, fields));

async function solveLean(problem: Problem, iterations = 4000) {
  expect(isLean(startPlan(problem, 1).system)).toBe(true);
  const plan = await solve(problem, { iterations, debug: true, advice: false });
  expect(check(problem, plan).faults).toEqual([]);
  return plan;
}

/** Five lots of 100 kg, which do not fit five vans if the largest go first. */
const AWKWARD = [41, 33, 26, 42, 31, 27, 44, 28, 28, 40, 35, 25, 38, 32, 30].sort((a, b) => b - a);

describe('by hand', () => {
  test('fits every order into a fleet with no room to spare', async () => {
    const problem = street({ vehicles: vans(5, { capacity: { kg: 100 } }), orders: loads('a', AWKWARD) });
    expect((await solve(problem, { iterations: 0, advice: false })).unassigned).not.toEqual([]);
    expect(await solveLean(problem)).toMatchObject({ cost: 5 * 20, unassigned: [] });
  });

  test('uses the fewest vehicles if asked', async () => {
    // Each side has 120 kg. With three vans, one drives to both.
    const orders = [...loads('a', Array(8).fill(15)), ...loads('west', Array(8).fill(15))];
    const problem = street({ vehicles: vans(6, { capacity: { kg: 100 } }), orders });
    const plan = await solveLean({ ...problem, objective: { fewestVehicles: true } });
    expect([plan.routes.length, plan.cost]).toEqual([3, 20 + 20 + 40]);
  });

  test('saves a fixed cost by a second trip', async () => {
    const vehicles = vans(4, { capacity: { kg: 100 }, maxTrips: 2, cost: { fixed: 50 } });
    const plan = await solveLean(street({ vehicles, orders: loads('a', Array(16).fill(25)) }));
    expect([plan.routes.length, plan.cost]).toEqual([2, 2 * 50 + 4 * 20]);
  });

  test('saves a fixed cost by handing over a trip that is too long to be taken apart', async () => {
    // Each side fills a van with 60 orders, and the earlier plan gives each side a van of its own.
    const orders = [...loads('c', Array(60).fill(1)), ...loads('west', Array(60).fill(1))];
    const day = (maxTrips) =>
      street({ orders, vehicles: vans(2, { capacity: { kg: 60 }, maxTrips, cost: { fixed: 5 } }) });
    const problem = { ...day(2), previous: await solve(day(1), { iterations: 300 }) };
    expect((await solve(problem, { iterations: 0 })).routes).toHaveLength(2);
    expect((await solveLean(problem, 300)).cost).toBe(5 + 60 + 20);
  });

  test('moves work to the one large vehicle that is cheaper than the small ones', async () => {
    const truck = van('truck', { capacity: { kg: 400 }, cost: { fixed: 100 } });
    const vehicles = [...vans(4, { capacity: { kg: 100 }, cost: { fixed: 20 } }), truck];
    const plan = await solveLean(street({ vehicles, orders: loads('a', Array(16).fill(25)) }));
    expect([plan.routes.map(({ vehicle }) => vehicle), plan.cost]).toEqual([['truck'], 100 + 20]);
  });

  test('opens a route for prizes that pay only together, and not for those that never do', async () => {
    // The 60 km to c and back earn 14 × 5. The 20 km to the west would earn 6.
    const orders = [...loads('c', Array(14).fill(1), { value: 5 }), ...loads('west', [1, 1], { value: 3 })];
    const plan = await solveLean(street({ orders }));
    expect([plan.cost, plan.unassigned.map(({ order }) => order)]).toEqual([60 + 6, ['west0', 'west1']]);
  });

  test('leaves it to priorities which order stays out when they cannot all fit', async () => {
    const orders = [...loads('a', Array(20).fill(10), { priority: 1 }), ...loads('west', [10])];
    const plan = await solveLean(street({ vehicles: vans(2, { capacity: { kg: 100 } }), orders }), 1000);
    expect(plan.unassigned.map(({ order }) => order)).toEqual(['west0']);
  });

  test('ends when no order can be planned at all', async () => {
    const problem = street({ vehicles: vans(2, { capacity: { kg: 5 } }), orders: loads('a', Array(14).fill(10)) });
    expect((await solveLean(problem, 200)).routes).toEqual([]);
  });

  test('ends a small problem early once it has settled', async () => {
    const problem = street({ vehicles: vans(4, { capacity: { kg: 100 } }), orders: loads('a', Array(16).fill(25)) });
    // Were it to use its time, the test would time out.
    expect((await solve(problem, { seconds: 3600 })).cost).toBe(80);
  });
});

describe('where fines never mend the plan', () => {
  /** The tasks of a run of 400 stints, whose one thread always comes back with a faulty plan. */
  async function tasksAstray() {
    const problem = street({ vehicles: vans(4, { capacity: { kg: 100 } }), orders: loads('a', Array(16).fill(25)) });
    const workspace = startPlan(problem, 1);
    const sound = toStanding(workspace, []);
    const tasks = [];
    const crew = {
      brief: () => {},
      available: () => 1,
      run: async (_, [task]) => {
        tasks.push(task);
        return [{ iterations: 1, share: { ...sound }, score: 1, best: null }];
      },
    };
    const search = new LeanSearch(toLeanModel(workspace, {}), sound, crew, 1);
    for (let i = 0; i < 400; i++)
      await search.advance({ progress: i / 400, step: 0, horizon: 400, skipped: 0, iterations: 1, until: Infinity });
    const packs = tasks.map(({ aim }) => aim === 'pack');
    return { sound, before: tasks.slice(0, packs.indexOf(true)), after: tasks.slice(packs.lastIndexOf(true) + 1) };
  }

  test('packs it, and keeps going back to the last sound plan', async () => {
    const { sound, before, after } = await tasksAstray();
    expect(before.filter(({ share }) => share === sound)).toHaveLength(1);
    const returns = after.flatMap(({ share }, i) => (share === sound ? i : []));
    const gaps = [...returns.slice(1), after.length].map((at, i) => at - returns[i]);
    expect(returns[0]).toBe(0);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(6);
    expect(Math.min(...gaps.slice(0, -1))).toBeGreaterThanOrEqual(4);
  });

  test('loses none of the cooling to the packing', async () => {
    const { before, after } = await tasksAstray();
    expect(after[0].temperature / before.at(-1).temperature).toBeCloseTo(1, 1);
    expect(after.at(-1).temperature / before[0].temperature).toBeLessThan(0.02);
  });
});

describe('on random mixes of native constraints', () => {
  test('its plans are sound, cost what it says, and are no worse than the first plan', async () => {
    let lean = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const problem = largeProblem(seed, 1, LEAN_FEATURES);
      if (!isLean(startPlan(problem, 1).system)) continue;
      lean++;
      const first = await solve(problem, { iterations: 0, seed, advice: false });
      const plan = await solve(problem, { iterations: 600, seed, debug: true, advice: false });
      const required = ({ order }: { order: string }) =>
        problem.orders.find(({ id }) => id === order)?.value === undefined;
      expect(check(problem, plan).faults, `seed ${seed}`).toEqual([]);
      if (first.unassigned.some(required)) continue;
      expect(plan.unassigned.filter(required), `seed ${seed}`).toEqual([]);
      const saved = problem.objective?.fewestVehicles ? first.routes.length - plan.routes.length : 0;
      expect(saved || first.cost - plan.cost + 1e-6, `seed ${seed}`).toBeGreaterThan(0);
    }
    expect(lean).toBeGreaterThan(SEEDS / 2);
  });
});
