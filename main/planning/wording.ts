/** Locks and input errors in a dispatcher's words. */
import type { Lock, StopReference } from '../../solver/index.ts';
import type { StoredDay } from '../store/reader.ts';

type Names = Pick<StoredDay, 'sites' | 'vehicles' | 'orders'>;

export function describeLock(lock: Lock, day: Names): string {
  switch (lock.type) {
    case 'vehicle':
      return `${stopName(lock.order, day)} goes on ${vehicleName(lock.vehicle, day)}`;
    case 'sequence': {
      const [last, ...earlier] = lock.visits.map((visit) => stopName(visit, day)).reverse();
      const vehicle = vehicleName(lock.vehicle, day);
      if (earlier.length === 0) return `${last} goes on ${vehicle}`;
      return `${last} comes ${lock.adjacent ? 'straight after' : 'after'} ${earlier.reverse().join(', ')} on ${vehicle}`;
    }
    case 'time':
      return `${stopName(lock.visit, day)} keeps its time`;
    case 'route':
      return `${vehicleName(lock.vehicle, day)} keeps its route`;
    case 'past':
      return 'What has happened stays';
    case 'hold':
      return `${stopName(lock.order, day)} is held back`;
  }
}

export function ordersOfLock(lock: Lock): string[] {
  if ('order' in lock) return [lock.order];
  const references = lock.type === 'sequence' ? lock.visits : lock.type === 'time' ? [lock.visit] : [];
  return references.flatMap((visit) => (typeof visit === 'string' ? visit : 'order' in visit ? visit.order : []));
}

/** Replaces the paths in one of the solver's messages, such as `locks[2]`, by what they point at. */
export function withoutPaths(message: string, day: StoredDay): string {
  const locks = [...day.locks.values()];
  return message
    .replace(
      /^\w+\[\d+\]\S* \((\w)(\w+ ".*?")\):/,
      (_, initial: string, rest: string) => `${initial.toUpperCase()}${rest}:`,
    )
    .replace(/Remove or change one\.$/, 'Release the earlier lock first.')
    .replace(/\blocks\[(\d+)\](?:\.\w+|\[\d+\])*(?: \(\w+\))?/g, (path, index: string) => {
      const lock = locks.at(Number(index));
      return lock ? `“${describeLock(lock, day)}”` : path;
    });
}

function vehicleName(id: string, day: Names): string {
  return day.vehicles.find((vehicle) => vehicle.id === id)?.name ?? id;
}

function stopName(reference: StopReference, day: Names): string {
  if (typeof reference !== 'string' && 'vehicle' in reference) {
    if (reference.stop === 'start') return 'the start';
    return (reference.trip ?? 1) === 1 ? 'loading' : `loading for trip ${reference.trip}`;
  }
  const { order: id, stop } = typeof reference === 'string' ? { order: reference, stop: undefined } : reference;
  if (stop === 'give' || stop === 'take') return `the hand-over of order ${id}`;
  const order = day.orders.find((candidate) => candidate.id === id);
  const visit = stop ? order?.[stop] : (order?.delivery ?? order?.pickup);
  const name = day.sites.find((site) => site.id === visit?.site)?.name ?? order?.name;
  return name ? `${name} (${id})` : `order ${id}`;
}
