/** The board's moves, made on an open day. */
import {
  type Day,
  InputError,
  type Lock,
  type Order,
  type Outcome,
  type Route,
  type StopReference,
} from '../../solver/index.ts';
import type { Move, StopName } from '../api.ts';
import type { HandMove } from './protocol.ts';
import { isForOneDay } from './remedies.ts';
import { byId, isSameStop, nameIn, namesOf, stopReferencesOf } from './stop-names.ts';

export type Made = Pick<Outcome, 'day' | 'broken' | 'mended'>;
type Locking = Extract<Move, { type: 'lock' }>;

export function makeMove(day: Day, move: HandMove): Made {
  const locks = day.problem.locks ?? [];
  switch (move.type) {
    case 'place': {
      const { stops: orders, vehicle, after } = move;
      const route = day.plan.routes.find((one) => one.vehicle === vehicle);
      // A run may have taken that stop elsewhere since it was aimed at. The vehicle is then still what was meant.
      const at = route && after ? namesOf(route).findIndex((name) => isSameStop(name, after)) : -1;
      return day.move({ type: 'place', orders, vehicle, ...(at >= 0 && { after: at }) });
    }
    case 'unplan':
    case 'hold':
      return day.move({ type: 'unplan', orders: move.orders, hold: move.type === 'hold' });
    case 'reverse':
      return day.move({ type: 'reverse', vehicle: move.vehicle });
    case 'reorder':
      return day.move({ type: 'reorder', vehicle: move.vehicle });
    case 'swap':
      return day.move(move);
    case 'time':
      return day.move({ type: 'time', visit: move.stop, at: move.at, dock: move.dock });
    case 'remedy': {
      const remedy = day.explain(move.order).remedies?.find(({ message }) => message === move.message);
      if (!remedy || !isForOneDay(remedy, day.problem))
        throw new InputError('The day has changed, and that no longer helps.');
      return day.move({ type: 'remedy', order: move.order, remedy });
    }
    case 'lock':
      return lockStops(day, move);
    case 'lockRoutes':
      return withLocks(day, [...locks, ...move.vehicles.map((vehicle): Lock => ({ type: 'route', vehicle }))]);
    case 'release': {
      const released = new Set(move.locks.map((lock) => JSON.stringify(lock)));
      return withLocks(
        day,
        locks.filter((lock) => !released.has(JSON.stringify(lock))),
      );
    }
  }
}

function withLocks(day: Day, locks: Lock[]): Outcome {
  return day.update({
    ...day.problem,
    locks: [...new Map(locks.map((lock) => [JSON.stringify(lock), lock])).values()],
  });
}

function locate({ plan }: Day, name: StopName): { route: Route; at: number } {
  for (const route of plan.routes) {
    if ('order' in name ? !route.stops.some(({ order }) => order === name.order) : route.vehicle !== name.vehicle)
      continue;
    const at = namesOf(route).findIndex((other) => isSameStop(other, name));
    if (at >= 0) return { route, at };
  }
  throw new InputError('That stop is no longer on a route.');
}

/** Makes a part of a split order an order of its own, where it is, so that a lock can name it. */
function standAlone(day: Day, name: StopName, evenIfWhole: boolean): [Day, StopName] {
  if (!('order' in name) || !byId(day.problem.orders).get(name.order)?.splittable) return [day, name];
  if (name.part === undefined && !evenIfWhole) return [day, name];
  const { route, at } = locate(day, name);
  const { day: timed, changes } = day.move({ type: 'time', visit: name, at: route.stops[at].start });
  const own = changes.orders?.find(({ id }) => !byId(day.problem.orders).has(id));
  return [withLocks(timed, day.problem.locks ?? []).day, { order: own?.id ?? name.order, stop: name.stop }];
}

/** A stop has one vehicle lock and one time lock: a second replaces the first. */
function lockStops(start: Day, { to, stops }: Locking): Made {
  let day = start;
  // Splitting off a part renumbers those after it.
  const partOf = (name: StopName): number => ('order' in name && name.part) || 0;
  const names = stops
    .toSorted((a, b) => partOf(b) - partOf(a))
    .map((stop) => {
      const [next, name] = standAlone(day, stop, to !== 'vehicle');
      day = next;
      return name;
    });
  const orders = byId(day.problem.orders);
  let locks = day.problem.locks ?? [];
  if (to === 'place')
    return withLocks(day, [...locks, ...day.plan.routes.flatMap((route) => placeLock(route, names, orders))]);
  for (const name of names) {
    const target = to === 'vehicle' && 'order' in name ? nameIn(name.order, orders) : name;
    const isReplaced = (lock: Lock): boolean =>
      lock.type === to && isSameStop(nameIn(stopReferencesOf(lock)[0], orders), target);
    locks = [...locks.filter((lock) => !isReplaced(lock)), lockOn(day, to, target)];
  }
  return withLocks(day, locks);
}

function lockOn(day: Day, to: 'vehicle' | 'time', name: StopName): Lock {
  const { route, at } = locate(day, name);
  const { start, dock } = route.stops[at];
  if (to === 'time') return { type: 'time', visit: name as StopReference, at: start, ...(dock && { dock }) };
  if (!('order' in name)) throw new InputError('A start or a load can be locked only to its time.');
  return { type: 'vehicle', order: name.order, vehicle: route.vehicle };
}

/** Keeps those of the stops that the route makes between their neighbours, or first if they open it, as a drop does. */
function placeLock(route: Route, stops: StopName[], orders: ReadonlyMap<string, Order>): Lock[] {
  const { vehicle } = route;
  const names = namesOf(route).filter((name) => name !== undefined);
  const isChosen = (name?: StopName): boolean =>
    name !== undefined && 'order' in name && stops.some((stop) => isSameStop(stop, name));
  const chosen = names.filter(isChosen) as StopReference[];
  if (chosen.length === 0) return [];
  if (names[1].stop === 'load' && chosen.every((name, at) => name === names[at + 2])) {
    return [{ type: 'sequence', vehicle, visits: [{ vehicle, stop: 'load' }, ...chosen], adjacent: true }];
  }
  const named = names.filter((name) => 'order' in name && !orders.get(name.order)?.splittable);
  const visits = named.filter((_, at) => [at - 1, at, at + 1].some((near) => isChosen(named[near])));
  return [{ type: 'sequence', vehicle, visits: visits as StopReference[] }];
}
