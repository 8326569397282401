/** Seeded days with every rule, and hand moves to make on them. */
import { isOrderStop } from '../../../solver/format/catalogue.ts';
import { type Day, InputError, type Move, openDay, type Problem, solve } from '../../../solver/index.ts';
import { referenceTo, withRandomLocks } from '../oracle/random-locks.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import type { Random } from '../oracle/random.ts';

export const plan = (problem: Problem) => solve(problem, { iterations: 30, advice: false });

/** Every other one has locks. Nothing, if they cannot all be kept. */
export async function randomDay(seed: number): Promise<Day | undefined> {
  const bare = randomProblem(seed, seed % 5 === 0 ? 'tiny' : 'small');
  const temper = seed % 4 === 1 ? 'kept' : 'forcing';
  const problem = seed % 2 ? await withRandomLocks(bare, seed, temper, async (day) => (await plan(day)).routes) : bare;
  const first = await plan(problem).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  return first && openDay(problem, first);
}

export function randomMove({ problem, plan: { routes } }: Day, random: Random): Move {
  const vehicle = random.pick(problem.vehicles).id;
  const ids = random.some(problem.orders, random.pick([1, 1, 1, 3])).map(({ id }) => id);
  const route = routes.length ? random.pick(routes) : undefined;
  const kind = random.pick([
    'best',
    'best',
    'exact',
    'exact',
    'exact',
    'unplan',
    'reverse',
    'swap',
    'time',
    'anywhere',
  ]);
  if (!route || kind === 'best') return { type: 'place', orders: ids, vehicle };
  if (kind === 'anywhere') return { type: 'place', orders: problem.orders.map(({ id }) => id) };
  if (kind === 'unplan') return { type: 'unplan', orders: ids, hold: random.chance(0.3) };
  if (kind === 'reverse') return { type: random.pick(['reverse', 'reorder'] as const), vehicle: route.vehicle };
  if (kind === 'swap' && vehicle !== route.vehicle) return { type: 'swap', vehicles: [vehicle, route.vehicle] };
  const stop = random.pick(route.stops);
  const visit = referenceTo(problem, route, stop);
  if (kind === 'time' && visit) return { type: 'time', visit, at: Math.max(0, stop.start + random.int(-3, 9) * 600) };
  const dragged = random.some(
    random.pick(routes).stops.filter(({ type }) => isOrderStop(type)),
    ids.length,
  );
  const orders = random.chance(0.3)
    ? ids
    : dragged.map(({ order, type, part }) => ({ order: order!, stop: type as 'pickup', part }));
  return { type: 'place', orders, vehicle: route.vehicle, after: random.int(0, route.stops.length - 1) };
}

/** A move may be refused only for what has happened, or for what no vehicle could do. */
export function isFairRefusal(day: Day, error: unknown): boolean {
  if (!(error instanceof InputError)) return false;
  const isRunning = day.problem.locks?.some(({ type }) => type === 'past');
  return (
    /cannot be there by|no second vehicle/.test(error.message) || (!!isRunning && !error.message.includes('locks['))
  );
}
