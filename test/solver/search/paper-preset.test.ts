import { describe, expect, it } from 'vitest';
import { type Order, type Problem, solve } from '../../../solver/index.ts';
import type { Removal } from '../../../solver/search/operator.ts';
import { Lineup } from '../../../solver/search/paper/lineup.ts';
import { PaperStrategy } from '../../../solver/search/paper/paper-strategy.ts';
import { RandomRemoval, RelatedRemoval, WorstRemoval } from '../../../solver/search/paper/removals.ts';
import { Roulette } from '../../../solver/search/paper/roulette.ts';
import { Random } from '../../../solver/search/random.ts';
import { startPlan } from '../../../solver/start/start.ts';
import type { Workspace } from '../../../solver/search/workspace.ts';
import { lay } from '../features/lay.ts';
import { delivery, street, van } from '../oracle/street.ts';

/** What each of many removals takes, from the same plan. */
function draws(workspace: Workspace, removal: () => Removal, count = 1000): string[][] {
  return Array.from({ length: count }, () => {
    removal().remove();
    const taken = workspace.pending.map(({ orders }) => workspace.system.model.problem.orders[orders[0]].id);
    workspace.finishRemoval();
    workspace.reject();
    return taken;
  });
}

const shareOf = <Item>(items: Item[], passes: (item: Item) => boolean): number =>
  items.filter(passes).length / items.length;
const near = (share: number) => expect.closeTo(share, 1);
const several = (site: string, count: number): Order[] =>
  Array.from({ length: count }, (_, i) => delivery(`${site}${i}`, site));

it('takes the item of any rank from a lineup, as sorting would', () => {
  const random = new Random(1);
  for (let count = 1; count < 40; count++) {
    const keys = Array.from({ length: count }, () => random.below(12));
    const lineup = new Lineup(count);
    keys.forEach((_, item) => lineup.add(item));
    lineup.keys.set(keys);
    for (const sorted = keys.toSorted((a, b) => a - b); sorted.length > 0;) {
      const rank = random.below(sorted.length);
      expect(keys[lineup.takeRanked(rank)]).toBe(sorted.splice(rank, 1)[0]);
    }
  }
});

describe('removal', () => {
  it('random: any order alike, and an optional one that is left out too', () => {
    const orders = [...several('a', 3), delivery('X', 'c', {}, { value: 1 })];
    const workspace = lay(street({ orders }), { v: 'a0 a1 a2' });
    const removal = new RandomRemoval(workspace, [1, 1]);
    const taken = draws(workspace, () => removal).flat();
    expect(orders.map(({ id }) => shareOf(taken, (it) => it === id))).toEqual(Array(4).fill(near(0.25)));
  });

  it('worst: the greatest saving most often', () => {
    // C saves 40 km, W 20 and the others nothing. Rank 0 of 4 is drawn when y³ < 1/4, and rank 1 when y³ < 2/4.
    const orders = [delivery('W', 'west'), ...several('a', 2), delivery('C', 'c')];
    const workspace = lay(street({ orders }), { v: 'W a0 C a1' });
    const removal = new WorstRemoval(workspace, [1, 1]);
    const taken = draws(workspace, () => removal).flat();
    expect(['C', 'W'].map((id) => shareOf(taken, (it) => it === id))).toEqual([near(0.63), near(0.79 - 0.63)]);
  });

  // After the first, 3 of the 7 others are like it. One of them is drawn when y⁶ < 3/7, which is 87% of the time.
  it.each<[string, Order[]]>([
    ['place', [...several('west', 4), ...several('c', 4)]],
    [
      'time',
      several('a', 8).map((it, i) => ({
        ...it,
        delivery: { site: 'a', windows: [[i < 4 ? '9:00' : '15:00', '16:00']] },
      })),
    ],
    ['load', several('a', 8).map((it, i) => ({ ...it, quantity: { kg: i < 4 ? 1 : 9 } }))],
    ['vehicles', several('a', 8).map((it, i) => ({ ...it, vehicles: [i < 4 ? 'v' : 'w'] }))],
  ])('related: by %s', (by, orders) => {
    const ids = orders.map(({ id }) => id);
    const lines = by === 'time' ? { v: ids.join(' ') } : { v: ids.slice(0, 4).join(' '), w: ids.slice(4).join(' ') };
    const vehicles = [van('v', { start: orders[0].delivery!.site }), van('w', { start: orders[7].delivery!.site })];
    const workspace = lay(street({ orders, vehicles }), lines);
    const removal = new RelatedRemoval(workspace, [2, 2]);
    const pairs = draws(workspace, () => removal);
    expect(shareOf(pairs, ([a, b]) => ids.indexOf(a) < 4 === ids.indexOf(b) < 4)).toEqual(near(0.87));
  });
});

it('moves each weight of a roulette a tenth of the way to its mean score, every 100 draws', () => {
  const roulette = new Roulette([21, 0], new Random(1));
  for (let i = 0; i < 99; i++) roulette.reward(roulette.spin());
  expect([...roulette.weights]).toEqual([1, 1]);
  roulette.reward(roulette.spin());
  expect([...roulette.weights]).toEqual([3, 0.9]);
  const spins = Array.from({ length: 2000 }, () => roulette.spin());
  expect(shareOf(spins, (score) => score === 21)).toEqual(near(3 / 3.9));
});

describe('the preset', () => {
  it('begins at an even chance for 5% worse, and cools by 0.99975 in each of 30,000 iterations', () => {
    const strategy = new PaperStrategy(startPlan(street(), 1));
    strategy.begin();
    // The plan costs 20.
    expect(Math.exp(-1 / strategy.temperature(0))).toBeCloseTo(0.5, 9);
    expect(strategy.temperature(101 / 30_000) / strategy.temperature(100 / 30_000)).toBeCloseTo(0.99975, 9);
  });

  it.each([
    [200, 50],
    [201, 100],
  ])('of %d customers, builds a plan with each insertion, and then removes from 4 to %d', (customers, most) => {
    const workspace = startPlan(street({ orders: several('a', customers) }), 1);
    const strategy = new PaperStrategy(workspace);
    const sizes = draws(workspace, () => strategy.chooseRemoval(), 600).map(({ length }) => length);
    expect(sizes.splice(0, 8)).toEqual(Array(8).fill(customers));
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([4, most]);
  });

  it('builds no whole plan where one repair would hold the run up', () => {
    const workspace = startPlan(street({ orders: several('a', 600) }), 1);
    const strategy = new PaperStrategy(workspace);
    expect(draws(workspace, () => strategy.chooseRemoval(), 1)[0].length).toBeLessThanOrEqual(100);
  });

  it('runs 30,000 iterations, and packs a fleet that has no room to spare', async () => {
    // The only way to fill the three vans is 7 + 3, 5 + 5 and 4 + 4 + 2.
    // The empty orders make it more than a tiny problem, which would end early.
    const amounts = [7, 3, 5, 5, 4, 4, 2, ...Array(6).fill(0)];
    const problem: Problem = street({
      orders: amounts.map((kg, i) => delivery(`o${i}`, ['a', 'west'][i % 2], {}, { quantity: { kg } })),
      vehicles: ['v', 'w', 'x'].map((id) => van(id, { capacity: { kg: 10 } })),
    });
    const plan = await solve(problem, { preset: 'paper' });
    // Every such van has goods for both a and west, and drives 40 km.
    expect([plan.search?.iterations, plan.unassigned, plan.cost]).toEqual([30_000, [], 120]);
  });
});
