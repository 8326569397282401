/** Locks, moves and input errors in a dispatcher's words. */
import {
  clockText,
  countText,
  listText,
  type Lock,
  nameOf,
  type Rule,
  type StopReference,
  toSeconds,
} from '../../solver/index.ts';
import type { Move } from '../api.ts';
import type { StoredDay } from '../store/reader.ts';
import { byId } from './stop-names.ts';

const MOST_NAMED = 3;

const RULE_KINDS: Record<Rule['type'], string> = {
  apart: 'keep-apart rule',
  together: 'keep-together rule',
  lag: 'timing rule',
  curfew: 'curfew',
  expression: 'custom rule',
};

type Names = Pick<StoredDay, 'sites' | 'vehicles' | 'orders'>;

export function describeLock(lock: Lock, day: Names): string {
  switch (lock.type) {
    case 'vehicle':
      return `${stopName(lock.order, day)} goes on ${vehicleName(lock.vehicle, day)}`;
    case 'sequence': {
      const vehicle = vehicleName(lock.vehicle, day);
      if (lock.visits.length > MOST_NAMED)
        return `${countText(lock.visits.length, 'stop')} keep their order on ${vehicle}`;
      const names = lock.visits.map((visit) => stopName(visit, day));
      const within = lock.visits.map((visit, at) => (isHandOver(visit) ? `the ${lowerFirst(names[at])}` : names[at]));
      const after = lock.adjacent ? 'straight after' : 'after';
      if (names.length === 1) return `${names[0]} goes on ${vehicle}`;
      if (names.length === 2) return `${names[1]} comes ${after} ${within[0]} on ${vehicle}`;
      return `${names[1]} comes between ${within[0]} and ${within[2]} on ${vehicle}`;
    }
    case 'time':
      return `${stopName(lock.visit, day, true)} stays at ${minuteText(toSeconds(lock.at))}${lock.dock ? `, dock ${lock.dock}` : ''}`;
    case 'route':
      return `${vehicleName(lock.vehicle, day)} keeps its route`;
    case 'past':
      return 'What has happened stays';
    case 'hold':
      return `${stopName(lock.order, day)} is held back`;
  }
}

/** Those with a name by it, and the others counted by kind. */
export function describeRules(rules: Rule[]): string[] {
  const unnamed = rules.flatMap(({ name, type }) => (name ? [] : type));
  const counted = (type: Rule['type']): string =>
    countText(unnamed.filter((one) => one === type).length, RULE_KINDS[type]);
  return [...new Set(rules.flatMap(({ name }) => name || [])), ...[...new Set(unnamed)].map(counted)];
}

/** The name of a move's undo step. */
export function describeMove(move: Move, day: Names): string {
  const few = (ids: string[]): string =>
    new Set(ids).size === 1 ? stopName(ids[0], day) : countText(new Set(ids).size, 'order');
  switch (move.type) {
    case 'place':
      return `${few(move.stops.map(({ order }) => order))} ${move.after ? 'placed on' : 'moved to'} ${vehicleName(move.vehicle, day)}`;
    case 'unplan':
      return `${few(move.orders)} unplanned`;
    case 'hold':
      return `${few(move.orders)} held back`;
    case 'reverse':
    case 'reorder':
      return `Route of ${vehicleName(move.vehicle, day)} ${move.type === 'reverse' ? 'reversed' : 'reordered'}`;
    case 'swap':
      return `Work of ${listText(move.vehicles.map((id) => vehicleName(id, day)))} swapped`;
    case 'time':
      return `${stopName(move.stop, day, true)} set to ${minuteText(move.at)}`;
    case 'lock':
      return `${move.stops.length === 1 ? stopName(move.stops[0], day, true) : countText(move.stops.length, 'stop')} locked`;
    case 'lockRoutes':
      return `${move.vehicles.length === 1 ? `Route of ${vehicleName(move.vehicles[0], day)}` : countText(move.vehicles.length, 'route')} locked`;
    case 'remedy':
      return `${stopName(move.order, day)} fitted in`;
    case 'release':
      return `${move.locks.length === 1 ? 'Lock' : countText(move.locks.length, 'lock')} released`;
  }
}

/** Replaces the paths in one of the solver's messages, such as `locks[2]`, by what they point at. */
export function withoutPaths(message: string, day: Names, locks: Lock[]): string {
  return message
    .replace(
      /^\w+\[\d+\]\S* \((\w)(\w+ ".*?")\):/,
      (_, initial: string, rest: string) => `${initial.toUpperCase()}${rest}:`,
    )
    .replace(/Remove or change one\.$/, 'Release one of them first.')
    .replace(/\blocks\[(\d+)\](?:\.\w+|\[\d+\])*(?: \(\w+\))?/g, (path, index: string) => {
      const lock = locks.at(Number(index));
      return lock ? `“${describeLock(lock, day)}”` : path;
    });
}

/** As the board shows a time: without its seconds. */
const minuteText = (seconds: number): string => clockText(seconds - (seconds % 60));
const lowerFirst = (text: string): string => text[0].toLowerCase() + text.slice(1);
const isHandOver = (visit: StopReference): boolean =>
  typeof visit !== 'string' && (visit.stop === 'give' || visit.stop === 'take');

export function vehicleName(id: string, day: Names): string {
  return nameOf(byId(day.vehicles).get(id) ?? { id });
}

function stopName(reference: StopReference, day: Names, withVehicle = false): string {
  if (typeof reference !== 'string' && 'vehicle' in reference) {
    const { stop, trip = 1, vehicle } = reference;
    const name = stop === 'start' ? 'start' : trip === 1 ? 'loading' : `loading for trip ${trip}`;
    return withVehicle ? `${vehicleName(vehicle, day)}’s ${name}` : stop === 'start' ? 'the start' : name;
  }
  const { order: id, stop } = typeof reference === 'string' ? { order: reference, stop: undefined } : reference;
  if (stop === 'give' || stop === 'take') return `${stop === 'give' ? 'Hand-over' : 'Take-over'} of ${id}`;
  const order = byId(day.orders).get(id);
  const visit = stop ? order?.[stop] : (order?.delivery ?? order?.pickup);
  const site = byId(day.sites).get(visit?.site ?? '');
  const name = site?.name ?? order?.name ?? site?.address ?? site?.id;
  return name ? `${name} (${id})` : `Order ${id}`;
}
