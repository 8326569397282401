/** What `route` and `past` locks demand: the stops of `previous` that they keep, and the goods then on board. */
import { isPast } from '../actuals/marks.ts';
import {
  comesFromDepot,
  depotsOf,
  isOrderStop,
  siteIdOf,
  stopSeconds,
  stopsOf,
  type Catalogue,
  type NamedStop,
} from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import { previousStops, stopsBefore } from '../previous.ts';
import type { Vehicle } from '../problem.ts';
import { quote } from '../refuse.ts';
import { toSeconds } from '../time.ts';
import { tripsOf } from '../trips.ts';
import type { Demand, Demands, LockedStop } from './demands.ts';

export interface Frozen {
  /** The latest `past` lock, which implies any earlier one. */
  past?: Demand<number>;
  heads: Map<string, Head>;
  /** For each order that is kept or on board, the lock that says so. */
  orders: Map<string, number>;
}

/** The part of a vehicle's route that a lock keeps. */
export interface Head {
  lock: number;
  /** Whether that is all of it. */
  whole: boolean;
  last?: LockedStop;
  /** The orders whose delivery (else pickup) it holds, split ones included. */
  orders: Set<string>;
  /** Where the vehicle is driving to. */
  nextSite?: string;
  /** Whether that is the end of its route, with nothing else to be done there. */
  isHomeward?: boolean;
}

export function gatherFrozen(demands: Demands): Frozen {
  const { catalogue } = demands;
  const frozen: Frozen = { heads: new Map(), orders: new Map() };
  const routeLocks = new Map<string, number>();
  catalogue.problem.locks?.forEach((lock, index) => {
    if (lock.type === 'route') routeLocks.set(lock.vehicle, index);
    if (lock.type === 'past' && toSeconds(lock.until) > (frozen.past?.value ?? -1)) {
      frozen.past = { value: toSeconds(lock.until), lock: index };
    }
  });
  if (routeLocks.size === 0 && !frozen.past) return frozen;

  const routes = previousStops(catalogue);
  const made = stopsBefore([...routes.values()].flat(), frozen.past?.value ?? 0);
  const past = new Set(made.map(({ type, order }) => `${type} ${order}`));
  for (const vehicle of catalogue.problem.vehicles) {
    const lock = routeLocks.get(vehicle.id) ?? frozen.past?.lock;
    if (lock === undefined) continue;
    const stops = routes.get(vehicle.id) ?? [];
    const whole = routeLocks.has(vehicle.id);
    const until = whole ? Infinity : (frozen.past?.value ?? 0);
    const head: Head = { lock, whole, orders: new Set() };
    frozen.heads.set(vehicle.id, head);
    const kept = whole ? stops : stopsBefore(stops, until);
    if (kept.length === 0) continue;
    const flaw = flawIn(catalogue, vehicle, stops, kept);
    if (flaw) demands.clash([lock], `in previous, ${flaw}`);
    const next = stops.slice(kept.length).find((stop) => stop.type !== 'break');
    const isDone = next?.type === 'end' && vehicle.end === null;
    if (kept[kept.length - 1].end < until && !isDone) head.nextSite = next?.site;
    const goal = next && head.nextSite !== undefined && isOnlyGoal(catalogue, vehicle, next, past) ? next : undefined;
    const move = goal && movedStop(catalogue, vehicle, goal);
    if (move) demands.clash([lock], `${quote(vehicle.id)} is already on its way, and in previous, ${move}`);
    head.isHomeward = goal?.type === 'end';
    keep(demands, frozen, vehicle, head, stops, until, goal);
  }
  return frozen;
}

/** Whether a vehicle that drives to the site of `next` can make no other stop there. `past` holds the stops made. */
function isOnlyGoal(catalogue: Catalogue, vehicle: Vehicle, next: Stop, past: ReadonlySet<string>): boolean {
  if (!catalogue.sites.has(next.site ?? '') || depotsOf(vehicle).some((site) => site === next.site)) return false;
  if (next.type !== 'end' && next.site === endOf(vehicle)) return false;
  return !catalogue.problem.orders.some((order) =>
    stopsOf(order).some(
      (type) =>
        siteIdOf(order, type) === next.site &&
        (order.id !== next.order || type !== next.type) &&
        (order.splittable || !past.has(`${type} ${order.id}`)),
    ),
  );
}

const endOf = ({ start, end = start }: Vehicle): string | null => end;

function stopText(vehicle: Vehicle, { type, order }: Stop): string {
  return `the ${type} of ${quote(isOrderStop(type) ? order : vehicle.id)}`;
}

function movedStop(catalogue: Catalogue, vehicle: Vehicle, stop: Stop): string | undefined {
  const { type, site = '' } = stop;
  let sites: (string | undefined)[] = [type === 'end' ? (endOf(vehicle) ?? site) : vehicle.start];
  if (isOrderStop(type)) sites = [siteIdOf(catalogue.order(stop.order), type)];
  if (type === 'load') sites = depotsOf(vehicle);
  return sites.includes(site)
    ? undefined
    : `${stopText(vehicle, stop)} is at ${quote(site)}, which is not its site now`;
}

function resizedStop(catalogue: Catalogue, vehicle: Vehicle, stop: Stop): string | undefined {
  const { type } = stop;
  const length = stop.end - stop.start;
  let seconds = 0;
  if (isOrderStop(type)) seconds = stopSeconds(catalogue.order(stop.order), type, stop.quantity);
  if (type === 'load') seconds = vehicle.loadSecondsPer ? length : (vehicle.loadSeconds ?? 0);
  return length === seconds ? undefined : `${stopText(vehicle, stop)} lasts ${length} s, and now takes ${seconds} s`;
}

/** Why the stops to be kept no longer fit the problem, if they do not. */
function flawIn(catalogue: Catalogue, vehicle: Vehicle, stops: Stop[], kept: Stop[]): string | undefined {
  const owner = quote(vehicle.id);
  const opening = stops.findIndex((stop) => stop.type === 'start');
  const isOpened = opening === 0 || (opening === 1 && stops[0].type === 'load' && vehicle.preload);
  if (!isOpened || stops[stops.length - 1].type !== 'end')
    return `the route of ${owner} does not run from a start to an end`;
  for (const stop of kept.filter(({ type }) => type !== 'break')) {
    const flaw =
      movedStop(catalogue, vehicle, stop) ?? (stop.recorded ? undefined : resizedStop(catalogue, vehicle, stop));
    if (flaw) return flaw;
  }
  return undefined;
}

/** `goal` is the stop that the vehicle must make next, if there is no other. */
function keep(
  demands: Demands,
  frozen: Frozen,
  vehicle: Vehicle,
  head: Head,
  stops: Stop[],
  until: number,
  goal?: Stop,
): void {
  const { catalogue } = demands;
  const { lock } = head;
  const trips = tripsOf(stops);
  let isAdjacent = true;
  for (const stop of stops) {
    const { type } = stop;
    if (type === 'break' || type === 'end') continue;
    const trip = trips.findIndex(({ open, work }) => open === stop || work.includes(stop));
    const order = isOrderStop(type) ? catalogue.order(stop.order) : undefined;
    const isKept = isPast(stop, until);
    const isOnBoard = order && comesFromDepot(order, type) && isPast(trips[trip].open, until);
    if (!isKept && !isOnBoard && stop !== goal) continue;
    if (order) frozen.orders.set(order.id, lock);
    if (order && type === (order.delivery ? 'delivery' : 'pickup')) head.orders.add(order.id);
    if (order?.splittable) {
      isAdjacent &&= !isKept;
      continue;
    }
    const named: NamedStop = isOrderStop(type)
      ? { order: stop.order ?? '', stop: type }
      : { vehicle: vehicle.id, stop: type, trip: type === 'load' ? trip + 1 : 1 };
    const locked = demands.stop(named);
    demands.assign(locked, vehicle.id, lock);
    if (stop === goal && head.last) demands.link(head.last, locked, isAdjacent, lock);
    if (!isKept) continue;
    locked.frozen = { lock, site: stop.site ?? '', seconds: stop.end - stop.start };
    demands.fix(locked, 'at', stop.start, lock);
    if (stop.dock !== undefined) demands.fix(locked, 'dock', stop.dock, lock);
    if (head.last) demands.link(head.last, locked, isAdjacent, lock);
    [head.last, isAdjacent] = [locked, true];
  }
}
