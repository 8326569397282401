/** Seeded locks of all six types, on a day that has been planned before and has changed since. */
import { isOrderStop, stopsOf } from '../../../solver/format/catalogue.ts';
import { InputError } from '../../../solver/format/input-error.ts';
import type { Stop } from '../../../solver/format/plan.ts';
import type { Lock, PreviousRoute, Problem, StopReference } from '../../../solver/format/problem.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { tripsOf } from '../../../solver/format/trips.ts';
import { Random } from './random.ts';

/** `kept` locks ask only for what the earlier plan did. `forcing` ones ask for anything, and often force violations. */
export type Temper = 'kept' | 'forcing';
type Planner = (problem: Problem) => Promise<PreviousRoute[]> | PreviousRoute[];

const TYPES = ['vehicle', 'sequence', 'time', 'route', 'past', 'hold'] as const;

/** `plan` makes the earlier plan, before some of the orders had come in. */
export async function withRandomLocks(day: Problem, seed: number, temper: Temper, plan: Planner): Promise<Problem> {
  const random = new Random(~seed);
  const late = day.orders.filter(() => random.chance(0.25));
  const routes = await plan({ ...day, locks: late.map(({ id }) => ({ type: 'hold', order: id })) });
  const problem: Problem & { locks: Lock[] } = structuredClone({ ...day, previous: { routes }, locks: [] });
  if (random.chance(0.3)) problem.objective = { ...problem.objective, perChange: random.int(1, 6) * 5 };
  if (random.chance(0.2)) cancelOne(problem, random);
  if (temper === 'forcing' && random.chance(0.3)) tighten(problem, random);

  for (let count = random.int(1, day.orders.length > 5 ? 6 : 3); count > 0; count--) {
    const type = random.pick(TYPES);
    const lock =
      temper === 'forcing' && random.chance(0.7) ? anyLock(problem, type, random) : keptLock(problem, type, random);
    if (lock && isSound({ ...problem, locks: [...problem.locks, lock] })) problem.locks.push(lock);
  }
  return problem;
}

export function isSound(problem: unknown): boolean {
  try {
    return Boolean(readProblem(problem));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function cancelOne(problem: Problem, random: Random): void {
  const gone = random.pick(problem.orders);
  const orders = problem.orders.filter((order) => order !== gone);
  if (isSound({ ...problem, orders })) problem.orders = orders;
}

/** Changes the day so that the earlier plan may no longer keep its rules. */
function tighten(problem: Problem, random: Random): void {
  const vehicle = random.pick(problem.vehicles);
  const order = random.pick(problem.orders);
  random.pick([
    () => (vehicle.capacity = { ...vehicle.capacity, kg: random.int(1, 4) }),
    () => (vehicle.maxSeconds = 3600),
    () => ((order.delivery ?? order.pickup)!.windows = [['07:00', '08:15']]),
    () => (order.notVehicles = [vehicle.id]),
  ])();
}

export function referenceTo(problem: Problem, route: PreviousRoute, stop: Stop): StopReference | undefined {
  const { type } = stop;
  if (type === 'start') return { vehicle: route.vehicle, stop: type };
  if (type === 'load')
    return {
      vehicle: route.vehicle,
      stop: type,
      trip: tripsOf(route.stops).findIndex(({ open }) => open === stop) + 1,
    };
  const order = problem.orders.find(({ id }) => id === stop.order);
  return order && !order.splittable && isOrderStop(type) ? { order: order.id, stop: type } : undefined;
}

function keptLock(problem: Problem, type: Lock['type'], random: Random): Lock | undefined {
  if (type === 'hold') return { type, order: random.pick(problem.orders).id };
  if (type === 'route') return { type, vehicle: random.pick(problem.vehicles).id };
  const route = problem.previous!.routes.length ? random.pick(problem.previous!.routes) : undefined;
  if (!route) return undefined;
  const { vehicle } = route;
  const calls = route.stops.filter((stop) => stop.type !== 'break' && stop.type !== 'end');
  const stop = random.pick(calls);
  if (type === 'past')
    return { type, until: random.pick([stop.start, stop.start + 1, stop.end, stop.end + 120, stop.end + 900]) };
  if (type === 'vehicle') {
    const order = random.pick(problem.orders);
    const isMade = calls.some(
      (call) => call.order === order.id && call.type === (order.delivery ? 'delivery' : 'pickup'),
    );
    return isMade ? { type, order: order.id, vehicle } : undefined;
  }
  if (type === 'time') {
    const visit = referenceTo(problem, route, stop);
    return visit && { type, visit, at: stop.start, ...(stop.dock && random.chance(0.5) ? { dock: stop.dock } : {}) };
  }
  const adjacent = random.chance(0.4);
  const from = random.int(0, calls.length - 1);
  const chosen = adjacent
    ? calls.slice(from, from + random.int(2, 3))
    : calls.filter((call) => random.chance(call.order ? 0.6 : 0.2));
  const visits = chosen.map((call) => referenceTo(problem, route, call));
  const isOfWork = chosen.some((call) => call.order);
  return isOfWork && visits.every((visit) => visit !== undefined)
    ? { type, vehicle, visits, ...(adjacent && { adjacent }) }
    : undefined;
}

function anyLock(problem: Problem, type: Lock['type'], random: Random): Lock | undefined {
  const vehicle = random.pick(problem.vehicles).id;
  const visits = random
    .some(problem.orders, random.int(1, 3))
    .map((order): StopReference =>
      random.chance(0.6) ? order.id : { order: order.id, stop: random.pick(stopsOf(order)) },
    );
  const at = 7.5 * 3600 + random.int(0, 72) * 300;
  if (type === 'vehicle') return { type, order: random.pick(problem.orders).id, vehicle };
  if (type === 'sequence') return { type, vehicle, visits, adjacent: random.chance(0.3) };
  if (type === 'past') return { type, until: at };
  if (type !== 'time') return keptLock(problem, type, random);
  return {
    type,
    at,
    visit: random.chance(0.8) ? visits[0] : { vehicle, stop: random.pick(['start', 'load'] as const) },
  };
}
