/** Hand moves: each edits the stops of a few routes and the locks, and has those routes timed. */
import { isPast } from '../format/actuals/marks.ts';
import { isOrderStop, isVisit, stopsOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Remedy, Sequence, Stop } from '../format/plan.ts';
import type { Lock, StopReference } from '../format/problem.ts';
import { tripsOf } from '../format/trips.ts';
import { nameOf } from '../format/wording.ts';
import type { Move } from './api.ts';
import { applyChanges } from './changes.ts';
import { type Draft, draftOf, retimed } from './draft.ts';
import { fixTime } from './fix-time.ts';
import { isKept, referenceTo, release } from './locks.ts';
import { place } from './place.ts';
import { isSame } from './same.ts';
import type { Sheet } from './sheet.ts';
import { tidy } from './tidy.ts';
import { vetEdit } from './vet-edit.ts';

export function makeMove(sheet: Sheet, move: Move): Draft {
  switch (move.type) {
    case 'place':
      return place(sheet, move);
    case 'unplan':
      return unplan(sheet, move.orders, move.hold);
    case 'reverse':
      return resequence(sheet, move.vehicle, reversed(sheet, move.vehicle));
    case 'reorder':
      routeOf(sheet, move.vehicle);
      if (!move.stops) return tidy(sheet, move.vehicle);
      return resequence(sheet, move.vehicle, reordered(sheet, move.vehicle, move.stops));
    case 'swap':
      return swap(sheet, move.vehicles);
    case 'time':
      return fixTime(sheet, move);
    case 'remedy':
      return applyRemedy(sheet, move.order, move.remedy);
  }
}

function unplan(sheet: Sheet, orders: readonly string[], hold = false): Draft {
  const ids = new Set(orders.map((id) => sheet.order(id).id));
  const vehicles = new Set([...ids].flatMap((id) => sheet.carriersOf(id)));
  const edited = [...vehicles].map((vehicle) => ({
    vehicle,
    stops: sheet.stopsOn(vehicle).filter(({ order = '' }) => !ids.has(order)),
  }));
  const holds = [...ids].filter((id) => hold || sheet.isHeld(id)).map((order): Lock => ({ type: 'hold', order }));
  return retimed(
    sheet,
    release(sheet, (order) => ids.has(order), true),
    edited,
    holds,
  );
}

function routeOf(sheet: Sheet, vehicle: string): Stop[] {
  const name = nameOf(sheet.vehicle(vehicle));
  if (!sheet.routes.has(vehicle)) throw new InputError(`${name} has no route.`);
  return sheet.stopsOn(vehicle);
}

/** Each trip backwards, but for what has been done and the stop that is being driven to. */
function reversed(sheet: Sheet, vehicle: string): Stop[] {
  const stops = routeOf(sheet, vehicle);
  const calls = stops.filter(({ type }) => type !== 'break');
  const made = calls.findLastIndex((stop) => isPast(stop, sheet.until));
  const fixed = calls.slice(0, made + (made >= 0 && calls[made].end < sheet.until ? 2 : 1));
  return tripsOf(stops).flatMap(({ open, work }) => [
    ...(open.type === 'load' ? [open] : []),
    ...work.filter((stop) => fixed.includes(stop)),
    ...inCarryingOrder(sheet, backwards(work.filter((stop) => !fixed.includes(stop)))),
  ]);
}

/** The hand-overs of one meeting keep their order, which is the other vehicle's too. */
function backwards(work: Stop[]): Stop[] {
  const calls: Stop[][] = [];
  work.forEach((stop, i) => {
    const isMeeting = i > 0 && stop.site === work[i - 1].site && !isVisit(stop.type) && !isVisit(work[i - 1].type);
    if (isMeeting) calls[0].push(stop);
    else calls.unshift([stop]);
  });
  return calls.flat();
}

/** The two stops of a pair trade places if the goods would be put down before they are picked up. */
function inCarryingOrder(sheet: Sheet, work: Stop[]): Stop[] {
  const rank = ({ order = '', type }: Stop): number => (stopsOf(sheet.order(order)) as string[]).indexOf(type);
  return work.map((stop) => {
    const own = work.filter(({ order, part }) => order === stop.order && part === stop.part);
    return own.toSorted((a, b) => rank(a) - rank(b))[own.indexOf(stop)];
  });
}

function reordered(sheet: Sheet, vehicle: string, indexes: readonly number[]): Stop[] {
  const stops = routeOf(sheet, vehicle);
  const name = nameOf(sheet.vehicle(vehicle));
  const isCall = ({ type }: Stop): boolean => type === 'load' || isOrderStop(type);
  const listed = indexes.flatMap((index) => stops[index] ?? []);
  if (new Set(listed).size < indexes.length || stops.some((stop) => isCall(stop) && !listed.includes(stop))) {
    throw new InputError(`A new order for the route of ${name} must list each of its stops and loads once.`);
  }
  const calls = listed.filter(isCall);
  for (const { work } of tripsOf(
    [stops[0], ...calls, stops[stops.length - 1]].map((stop, i) => (i ? stop : { ...stop, type: 'start' })),
  )) {
    const isParted = (stop: Stop): boolean =>
      calls.some((other) => other.order === stop.order && other.part === stop.part && !work.includes(other));
    const sorted = inCarryingOrder(sheet, work);
    const wrong = work.find((stop, i) => isParted(stop) || stop !== sorted[i]);
    if (wrong)
      throw new InputError(
        `${nameOf(sheet.order(wrong.order ?? ''))} must be picked up and then put down, on one trip.`,
      );
  }
  return calls;
}

/** One sequence lock on the whole route takes the place of those that it had. Time locks that no longer fit are let go. */
function resequence(sheet: Sheet, vehicle: string, stops: Stop[]): Draft {
  const visits = stops.flatMap((stop) => referenceTo(sheet.catalogue, stop));
  const added: Lock[] = visits.length > 0 ? [{ type: 'sequence', vehicle, visits }] : [];
  const locks = sheet.problem.locks?.filter((lock) => lock.type !== 'sequence' || lock.vehicle !== vehicle) ?? [];
  return keepingTimes(sheet, locks, [{ vehicle, stops }], added);
}

function keepingTimes(sheet: Sheet, locks: Lock[], edited: Sequence[], added: Lock[] = []): Draft {
  const draft = retimed(sheet, locks, edited, added);
  const lost = locks.filter((lock) => lock.type === 'time' && isKept(sheet, lock) && !isKept(draft.sheet, lock));
  return lost.length > 0
    ? retimed(
        sheet,
        locks.filter((lock) => !lost.includes(lock)),
        edited,
        added,
      )
    : draft;
}

/** The locks on the work go with it. A vehicle keeps the start that it is locked to, and its route lock. */
function swap(sheet: Sheet, [one, other]: readonly [string, string]): Draft {
  const [first, second] = [one, other].map((id) => sheet.vehicle(id));
  if (first === second) throw new InputError(`Choose two vehicles. Both are ${nameOf(first)}.`);
  const opposite = (id: string): string => (id === one ? other : id === other ? one : id);
  const moved = (visit: StopReference): StopReference =>
    typeof visit === 'object' && 'vehicle' in visit ? { ...visit, vehicle: opposite(visit.vehicle) } : visit;
  const sharesDepots = isSame(first.depots ?? [first.start], second.depots ?? [second.start]);
  const locks = (sheet.problem.locks ?? []).flatMap((lock): Lock[] => {
    if (lock.type === 'vehicle') return [{ ...lock, vehicle: opposite(lock.vehicle) }];
    if (lock.type === 'sequence') return [{ ...lock, vehicle: opposite(lock.vehicle), visits: lock.visits.map(moved) }];
    if (lock.type !== 'time' || typeof lock.visit === 'string' || lock.visit.stop !== 'load') return [lock];
    return isSame(moved(lock.visit), lock.visit) ? [lock] : sharesDepots ? [{ ...lock, visit: moved(lock.visit) }] : [];
  });
  const edited = [one, other].map((vehicle) => ({ vehicle, stops: sheet.stopsOn(opposite(vehicle)) }));
  const draft = keepingTimes(sheet, locks, edited);
  const lost = locks.filter(
    (lock) => lock.type === 'time' && !sheet.problem.locks?.includes(lock) && !isKept(draft.sheet, lock),
  );
  return lost.length > 0
    ? keepingTimes(
        sheet,
        locks.filter((lock) => !lost.includes(lock)),
        edited,
      )
    : draft;
}

/** The day as a remedy leaves it, before the order is placed. Easing a rule spoils no route's times. */
export function eased(sheet: Sheet, { changes, unplan: orders }: Pick<Remedy, 'changes' | 'unplan'>): Draft {
  const changed = sheet.with(applyChanges(sheet.problem, changes));
  return orders?.length ? unplan(changed, orders) : draftOf(changed, new Map());
}

function applyRemedy(sheet: Sheet, order: string, remedy: Remedy): Draft {
  vetEdit(sheet.problem, applyChanges(sheet.problem, remedy.changes));
  const first = eased(sheet, remedy);
  const draft = place(first.sheet, { type: 'place', orders: [order], vehicle: remedy.vehicle });
  return { ...draft, retimed: new Set([...first.retimed, ...draft.retimed]) };
}
