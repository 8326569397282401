/** That every lock is kept. */
import { isPast } from '../format/actuals/marks.ts';
import { comesFromDepot, isOrderStop, mainStop, type NamedStop } from '../format/catalogue.ts';
import type { Stop } from '../format/plan.ts';
import { stopsBefore } from '../format/previous.ts';
import type { Lock, Vehicle } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { tripsOf } from '../format/trips.ts';
import { clockText, nameOf } from '../format/wording.ts';
import type { Inquiry } from './inquiry.ts';
import type { IsFrozen } from './shape.ts';

export type Previous = ReadonlyMap<string, Stop[]>;
type LockOf<Type> = Extract<Lock, { type: Type }>;

const KEPT_FIELDS = ['type', 'site', 'order', 'start', 'end', 'dock'] as const;
const isSame = (a: Stop, b?: Stop): boolean => KEPT_FIELDS.every((field) => a[field] === b?.[field]);
const beginsWith = (stops: readonly Stop[], head: readonly Stop[]): boolean =>
  head.every((stop, index) => isSame(stop, stops.at(index)));

export function frozenBy(locks: readonly Lock[], previous: Previous): IsFrozen {
  return (vehicle, stop) =>
    locks.some((lock) =>
      lock.type === 'route' ? lock.vehicle === vehicle.id : lock.type === 'past' && isPast(stop, toSeconds(lock.until)),
    ) && (previous.get(vehicle.id) ?? []).some((old) => isSame(old, stop) && (old.recorded || !stop.recorded));
}

export function checkLocks(inquiry: Inquiry, previous: Previous): void {
  const { catalogue } = inquiry;
  const stopsOf = (vehicle: string): [old: Stop[], now: Stop[]] => {
    const [old, now] = [previous.get(vehicle) ?? [], inquiry.runs.get(vehicle)?.stops];
    // A plan lists no route without work, so one whose orders are all gone may be left out.
    return now || old.some((stop) => isOrderStop(stop.type)) ? [old, now ?? []] : [[], []];
  };
  for (const lock of catalogue.problem.locks ?? []) {
    if (lock.type === 'vehicle') checkVehicle(inquiry, lock);
    else if (lock.type === 'sequence') checkSequence(inquiry, lock);
    else if (lock.type === 'time') checkTime(inquiry, lock);
    else if (lock.type === 'hold') {
      const vehicle = inquiry.placed.get(lock.order)?.[0].run.vehicle;
      if (vehicle)
        inquiry.fault(
          'lock',
          `${inquiry.orderName(lock.order)} is on hold, yet ${nameOf(vehicle)} has it`,
          vehicle.id,
          lock.order,
        );
    } else if (lock.type === 'route') {
      const [old, now] = stopsOf(lock.vehicle);
      if (old.length === now.length && beginsWith(now, old)) continue;
      inquiry.fault(
        'lock',
        `The route of ${nameOf(catalogue.vehicle(lock.vehicle))} is locked, yet it has changed`,
        lock.vehicle,
      );
    } else {
      for (const vehicle of catalogue.problem.vehicles) {
        const flaw = flawOfPast(inquiry, vehicle, toSeconds(lock.until), ...stopsOf(vehicle.id));
        if (flaw) inquiry.fault('lock', `${nameOf(vehicle)} ${flaw}`, vehicle.id);
      }
    }
  }
}

function describe(inquiry: Inquiry, named: NamedStop): string {
  if ('order' in named) return inquiry.stopName({ type: named.stop, order: named.order });
  const name = nameOf(inquiry.catalogue.vehicle(named.vehicle));
  return named.stop === 'start' ? `the start of ${name}` : `load ${named.trip} of ${name}`;
}

function checkVehicle(inquiry: Inquiry, lock: LockOf<'vehicle'>): void {
  const order = inquiry.catalogue.order(lock.order);
  const stops = inquiry.placed.get(order.id);
  const stray = stops?.find(({ stop, run }) => stop.type === mainStop(order) && run.vehicle.id !== lock.vehicle);
  if (stops && !stray) return;
  const where = stray ? `on ${nameOf(stray.run.vehicle)}` : 'not planned';
  inquiry.fault(
    'lock',
    `${nameOf(order)} is locked to ${nameOf(inquiry.catalogue.vehicle(lock.vehicle))}, yet it is ${where}`,
    lock.vehicle,
    order.id,
  );
}

function checkSequence(inquiry: Inquiry, lock: LockOf<'sequence'>): void {
  const stops = lock.visits.map((reference) => inquiry.catalogue.resolve(reference));
  let last = -1;
  for (const [index, named] of stops.entries()) {
    const placed = inquiry.find(named);
    const isMade = placed?.run.vehicle.id === lock.vehicle;
    if (isMade && (index === 0 || (lock.adjacent ? placed.place === last + 1 : placed.place > last))) {
      last = placed.place;
      continue;
    }
    const when = isMade ? ` ${lock.adjacent ? 'straight ' : ''}after ${describe(inquiry, stops[index - 1])}` : '';
    const message = `${nameOf(inquiry.catalogue.vehicle(lock.vehicle))} is locked to make ${describe(inquiry, named)}${when}, yet it does not`;
    return inquiry.fault('lock', message, lock.vehicle, 'order' in named ? named.order : undefined);
  }
}

function checkTime(inquiry: Inquiry, lock: LockOf<'time'>): void {
  const named = inquiry.catalogue.resolve(lock.visit);
  const order = 'order' in named ? named.order : undefined;
  const placed = inquiry.find(named);
  const at = toSeconds(lock.at);
  let flaw: string | undefined;
  if (!placed) flaw = order === undefined ? undefined : `${clockText(at)}, yet it is not planned`;
  else if (placed.stop.start !== at) flaw = `${clockText(at)}, yet it is at ${clockText(placed.stop.start)}`;
  else if (lock.dock !== undefined && placed.stop.end > at && placed.stop.dock !== lock.dock)
    flaw = `dock ${lock.dock}, yet it is not there`;
  if (flaw) inquiry.fault('lock', `A lock puts ${describe(inquiry, named)} at ${flaw}`, placed?.run.vehicle.id, order);
}

function flawOfPast(inquiry: Inquiry, vehicle: Vehicle, until: number, old: Stop[], now: Stop[]): string | undefined {
  const kept = stopsBefore(old, until);
  if (!beginsWith(now, kept)) return `has stops from before ${clockText(until)} that have changed`;
  if (stopsBefore(now, until).length > kept.length) return `has a new stop before ${clockText(until)}, which is past`;
  if (kept.length === 0) return undefined;

  const [was, is] = [old, now].map((stops) => stops.slice(kept.length).find((stop) => stop.type !== 'break'));
  const isDriving = kept[kept.length - 1].end < until && !(vehicle.end === null && was?.type === 'end');
  const goal = inquiry.catalogue.sites.get(was?.site ?? '');
  if (isDriving && goal && goal.id !== is?.site) return `is already on its way to ${nameOf(goal)}, yet goes elsewhere`;

  const [loaded, carried] = [old, now].map((stops) =>
    tripsOf(stops)
      .flatMap(({ open, work }, trip) => (isPast(open, until) ? work.map((stop) => ({ trip, stop })) : []))
      .filter(({ stop }) => comesFromDepot(inquiry.catalogue.order(stop.order), stop.type))
      .map(({ trip, stop }) => `${trip} ${stop.order}`)
      .sort(),
  );
  const isAsLoaded = loaded.length === carried.length && loaded.every((key, index) => key === carried[index]);
  return isAsLoaded ? undefined : `was loaded before ${clockText(until)}, yet its goods have changed`;
}
