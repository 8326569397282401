import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../solver/day/changes.ts';
import { check, type Day, type Move, type Outcome, type Plan, readProblem } from '../../../solver/index.ts';
import { Random } from '../oracle/random.ts';
import { told, unsound } from '../oracle/verdicts.ts';
import { isFairRefusal, plan, randomDay, randomMove } from './random-days.ts';

/** A longer run: `DAY_FIRST_SEED=100 DAY_SEEDS=500`. */
const SEEDS = Number(process.env.DAY_SEEDS ?? 40);
const FIRST = Number(process.env.DAY_FIRST_SEED ?? 0);
const GRAVE = ['format', 'travel', 'order', 'report'];

/** Runs `look` on each day, and on what a few hand moves make of it. `look` throws if it finds a fault. */
async function failuresOf(moves: number, look: (day: Day, move?: Move, outcome?: Outcome) => unknown) {
  const failures: string[] = [];
  for (let seed = FIRST; seed < FIRST + SEEDS; seed++) {
    const random = new Random(seed);
    let move: Move | undefined;
    try {
      let day = await randomDay(seed);
      for (let step = 0; day && step < moves; step++) {
        move = randomMove(day, random);
        const outcome = attempt(day, move);
        if (outcome) await look(day, move, outcome);
        day = outcome?.day ?? day;
      }
    } catch (error) {
      failures.push(`seed ${seed}, ${JSON.stringify(move)}: ${String((error as Error).stack).slice(0, 420)}`);
    }
  }
  return failures;
}

function attempt(day: Day, move: Move): Outcome | undefined {
  try {
    return day.move(move);
  } catch (error) {
    if (isFairRefusal(day, error)) return undefined;
    throw error;
  }
}

const callsOf = ({ routes }: Plan, vehicle: string) =>
  routes
    .find((route) => route.vehicle === vehicle)
    ?.stops.flatMap(({ type, order }) => (order ? [`${type} ${order}`] : [])) ?? [];
const isPlanned = ({ plan }: Day, id: string) =>
  plan.routes.some(({ stops }) => stops.some(({ order }) => order === id));
const routeCosts = ({ plan }: Day) => plan.routes.reduce((sum, { cost }) => sum + cost, 0);

describe('on random mixes of all rules and locks', () => {
  test('a hand move gives a sound plan that keeps its locks, and reorders nothing else', async () => {
    const failures = await failuresOf(8, (before, move, { day, changes, cost, vehicles }) => {
      readProblem(day.problem);
      expect(unsound(day.problem, day.plan, GRAVE)?.detail ?? '').toSatisfy(
        (detail) => !detail || told(before.plan.violations).includes('travel:'),
      );
      const locksBroken = day.plan.violations.filter(
        ({ code, message }) => code === 'lock' && !/^A lock puts/.test(message),
      );
      expect(told(locksBroken)).toBe('');
      expect(cost).toBeCloseTo(day.plan.cost - before.plan.cost);
      const stored = applyChanges(before.problem, changes);
      for (const list of ['orders', 'rules', 'locks'] as const)
        expect(new Set(stored[list])).toEqual(new Set(day.problem[list] ?? []));
      for (const route of day.plan.routes)
        expect(before.plan.routes.includes(route)).toBe(!vehicles.includes(route.vehicle));
      if (move.type === 'reverse' || move.type === 'reorder' || move.type === 'swap') return;

      const named = 'orders' in move ? move.orders.map((item) => (typeof item === 'string' ? item : item.order)) : [];
      const isOther = (call: string) => !named.includes(call.split(' ')[1]) && isPlanned(before, call.split(' ')[1]);
      for (const { id } of day.problem.vehicles)
        expect(callsOf(day.plan, id).filter(isOther)).toEqual(callsOf(before.plan, id).filter(isOther));
      if (move.type !== 'place' || !move.vehicle) return;
      const carried = callsOf(day.plan, move.vehicle).map((call) => call.split(/[ /]/)[1]);
      for (const order of named) expect(carried).toContain(order.split('/')[0]);
    });
    expect(failures).toEqual([]);
  });

  test('a placement, made, costs what it said and breaks nothing; a refusal, overruled, breaks something', async () => {
    let [made, overruled] = [0, 0];
    const failures = await failuresOf(2, (_, __, { day }) => {
      const { id } = day.problem.orders[day.plan.routes.length % day.problem.orders.length];
      const { placements, refusals } = day.placements(id);
      expect([...placements, ...refusals].map(({ vehicle }) => vehicle).sort()).toEqual(
        day.problem.vehicles.map((each) => each.id).sort(),
      );
      for (const { vehicle, cost, start } of placements) {
        const outcome = day.move({ type: 'place', orders: [id], vehicle });
        expect(told(outcome.broken)).toBe('');
        expect(outcome.arrivals[0]).toMatchObject({ vehicle, start });
        expect(routeCosts(outcome.day) - routeCosts(day)).toBeCloseTo(cost);
        made++;
      }
      for (const { vehicle, message } of refusals.filter(({ reason }) => reason !== 'lock')) {
        const outcome = attempt(day, { type: 'place', orders: [id], vehicle });
        const isLetGo = outcome?.changes.removeLocks?.some(({ type }) => type === 'time' || type === 'sequence');
        if (outcome && !isLetGo)
          expect(outcome.day.plan.violations.length, `${id} on ${vehicle}: ${message}`).toBeGreaterThan(0);
        overruled++;
      }
    });
    expect(failures).toEqual([]);
    expect(Math.min(made, overruled)).toBeGreaterThan(SEEDS);
  });

  test('a remedy, applied, makes the order fit by the checker', async () => {
    const counts = { explained: 0, helped: 0 };
    const failures = await failuresOf(1, (before, _, { day: after }) => {
      for (const day of [before, after]) {
        for (const { order } of day.plan.unassigned.slice(0, 2)) {
          const { message, remedies } = day.explain(order);
          expect(message).toMatch(/^\S.*\.$/);
          counts.explained++;
          if (remedies.length > 0) counts.helped++;

          for (const remedy of remedies) {
            const outcome = day.move({ type: 'remedy', order, remedy });
            const eased = readProblem({
              ...applyChanges(day.problem, remedy.changes),
              previous: outcome.day.problem.previous,
              locks: outcome.day.problem.locks,
            });
            const { faults, left } = check(eased, outcome.day.plan);
            expect(left, remedy.message).not.toContain(order);
            expect(told(faults)).toBe(told(outcome.day.plan.violations));
            expect(told(outcome.broken), remedy.message).toBe('');
            if (day.plan.violations.length === 0) expect(faults).toEqual([]);
            expect(left.filter((id) => isPlanned(day, id))).toEqual(remedy.unplan ?? []);
          }
        }
      }
    });
    expect(failures).toEqual([]);
    expect(counts.helped).toBeGreaterThan(0.8 * counts.explained);
    expect(counts.explained).toBeGreaterThan(SEEDS / 2);
  });

  test('a day with hand moves re-optimises, in any scope, and keeps every lock', async () => {
    let [moves, runs] = [0, 0];
    const failures = await failuresOf(3, async (_, __, { day }) => {
      if (++moves % 3 !== 0) return;
      const chosen = day.problem.vehicles.slice(0, 2).map(({ id }) => id);
      const scope = (['all', 'unplanned', { vehicles: chosen }] as const)[runs++ % 3];
      const { day: next } = day.adopt(await plan(day.problemFor({ scope, fewChanges: runs % 2 === 0 })));
      const isLost = ({ code }) => code === 'lock';
      if (!day.plan.violations.some(isLost)) expect(told(next.plan.violations.filter(isLost))).toBe('');
      for (const { id } of day.problem.vehicles) {
        const [was, is] = [day, next].map((each) => callsOf(each.plan, id));
        if (scope === 'unplanned') expect(is.filter((call) => isPlanned(day, call.split(' ')[1]))).toEqual(was);
        else if (scope !== 'all' && !chosen.includes(id)) expect(is).toEqual(was);
      }
    });
    expect(failures).toEqual([]);
  });
});
