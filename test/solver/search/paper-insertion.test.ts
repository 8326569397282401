import { describe, expect, it } from 'vitest';
import { Scene } from '../../../solver/features/scene.ts';
import { Scorer } from '../../../solver/features/scorer.ts';
import { FEATURES } from '../../../solver/features/weights.ts';
import { type Problem, solve, type Weights } from '../../../solver/index.ts';
import { NONE } from '../../../solver/model/stops.ts';
import { Bar } from '../../../solver/search/bar.ts';
import { FeatureInsertion } from '../../../solver/search/paper/feature-insertion.ts';
import { type Candidate, Survey } from '../../../solver/search/paper/survey.ts';
import { startPlan } from '../../../solver/start/start.ts';
import { jobOf, lay, linesOf, queueMissing } from '../features/lay.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import { Random } from '../oracle/random.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { unclean, unsound } from '../oracle/verdicts.ts';

const cheapest = { minInsertCost: 1 };
const GREEDY = { visit: cheapest, place: cheapest };

function repair(problem: Problem, lines: Record<string, string>, weights: Weights): Record<string, string> {
  const workspace = lay(problem, lines);
  expect(new FeatureInsertion(workspace, weights).insert(queueMissing(workspace))).toBe(true);
  return linesOf(workspace);
}

describe('the two weight sets', () => {
  // v passes b and has room for one more. X is cheaper on it than Y (0 against 20), but Y has more to lose: w takes X
  // for 20 and Y for 60.
  const crowded = street({
    vehicles: [van('v', { maxStops: 2 }), van('w', { maxStops: 2 })],
    orders: [delivery('B', 'b'), delivery('W', 'west'), delivery('X', 'a'), delivery('Y', 'c')],
  });
  const lines = { v: 'B', w: 'W' };

  it('the first chooses the visit', () => {
    expect(repair(crowded, lines, GREEDY)).toEqual({ v: 'X B', w: 'Y W' });
    expect(repair(crowded, lines, { visit: { regret: 1 }, place: cheapest })).toEqual({ v: 'Y B', w: 'X W' });
  });

  it('the second chooses the place', () => {
    const problem = { ...crowded, orders: crowded.orders.slice(0, 3) };
    expect(repair(problem, lines, GREEDY)).toEqual({ v: 'X B', w: 'W' });
    expect(repair(problem, lines, { visit: cheapest, place: { balance: 1 } })).toEqual({ v: 'B', w: 'X W' });
  });

  it('choose among required orders before optional ones', () => {
    const orders = [delivery('A', 'a', {}, { value: 1000 }), delivery('C', 'c')];
    expect(repair(street({ orders, vehicles: [van('v', { maxStops: 1 })] }), {}, GREEDY)).toEqual({ v: 'C' });
  });

  it('never put an optional order where it costs more than it is worth', () => {
    const orders = [
      ...crowded.orders.slice(0, 2),
      delivery('X', 'a', {}, { value: 5 }),
      delivery('Y', 'c', {}, { value: 5 }),
    ];
    const dearest = { visit: cheapest, place: { maxInsertCost: 1 } };
    expect(repair({ ...crowded, orders }, lines, dearest)).toEqual({ v: 'X B', w: 'W' });
  });

  it('do not open a vehicle that the objective would save', () => {
    const problem = street({ vehicles: [van('v'), van('w')], orders: [delivery('B', 'b'), delivery('X', 'a')] });
    const weights = { visit: cheapest, place: { maxInsertCost: 1 } };
    expect(repair(problem, { v: 'B' }, weights)).toEqual({ v: 'B', w: 'X' });
    expect(repair({ ...problem, objective: { fewestVehicles: true } }, { v: 'B' }, weights)).toEqual({ v: 'X B' });
  });

  it('respect what an earlier choice has pruned', () => {
    // Y goes first, to v. X would be cheaper on w, but must now ride with Y.
    const problem = street({
      vehicles: [van('v'), van('w')],
      orders: [delivery('B', 'b'), delivery('W', 'west'), delivery('X', 'west'), delivery('Y', 'c')],
      rules: [{ type: 'together', orders: ['X', 'Y'] }],
    });
    expect(repair(problem, lines, { visit: { depotDistance: 1 }, place: cheapest })).toEqual({ v: 'X Y B', w: 'W' });
  });

  it.each([
    [39, false],
    [41, true],
  ])('give up a repair that costs 40 when the bar is %d', (threshold, isMet) => {
    const workspace = lay(street({ orders: [delivery('A', 'a'), delivery('B', 'b')] }), { v: 'A B' });
    const bar = new Bar(workspace);
    workspace.take(jobOf(workspace, 'B'));
    workspace.finishRemoval();
    bar.set(threshold, false);
    expect(new FeatureInsertion(workspace, GREEDY).insert(bar)).toBe(isMet);
  });
});

it.each([{}, { maxMetres: 1e7 }])('keeps the survey as a fresh one would be, after each insertion (%j)', (limits) => {
  const summary = ({ group, best, bestScore, choices }: Candidate) => ({
    group: group.index,
    score: best === NONE ? undefined : bestScore,
    counts: [choices.routes, choices.places],
    regret: best === NONE ? undefined : choices.regret(4, 1),
  });
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed);
    const problem = randomProblem(seed, 'small', []);
    problem.vehicles = Array.from({ length: 9 }, (_, i) => van(`v${i}`, { capacity: { kg: 8 + (i % 3) }, ...limits }));
    const workspace = startPlan(problem, seed);
    workspace.takeAll(workspace.system.model.jobs.filter(() => random.chance(0.7)));
    workspace.finishRemoval();
    const scene = new Scene(workspace.system, workspace.random);
    const place = { nearestNeighbour: 1, fillVehicle: 1, balance: seed % 2 };
    const scorer = new Scorer(scene, { visit: { regret4: 1 }, place }, FEATURES);
    const [kept, fresh] = [new Survey(workspace, scorer), new Survey(workspace, scorer)];
    for (kept.begin(); kept.waiting.length > 0;) {
      const next = random.pick(kept.waiting);
      if (next.best !== NONE) workspace.inserter.insertAt(next.job, next.places[next.best]);
      kept.close(next);
      workspace.pending.splice(0, Infinity, ...kept.waiting.map(({ group }) => group));
      fresh.begin();
      expect(kept.waiting.map(summary)).toEqual(fresh.waiting.map(summary));
    }
  }
});

it.each(Array.from({ length: 24 }, (_, seed) => seed))(
  'keeps every rule whatever the weights: seed %d',
  async (seed) => {
    const random = new Random(seed);
    const draw = (names: string[]) =>
      Object.fromEntries(
        [...names.filter(() => random.chance(0.4)), random.pick(names)].map((it) => [it, random.int(1, 9)]),
      );
    const names = [...FEATURES.keys()];
    const weights = { visit: draw(names), place: draw(names.filter((name) => FEATURES.get(name)!.scope !== 'visit')) };
    const problem = randomProblem(seed, 'small');
    const plan = await solve(problem, {
      weights,
      seed,
      iterations: 25,
      debug: true,
      ...(seed % 2 && { preset: 'paper' }),
    });
    expect(unsound(problem, plan) ?? unclean(plan)).toBeUndefined();
  },
);
