/** Hand moves: each edits the stops of a few routes and the locks, and has those routes timed. */
import { isPast } from '../format/actuals/marks.ts';
import { isOrderStop, type NamedStop, stopsOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Remedy, Sequence, Stop } from '../format/plan.ts';
import type { Lock, StopReference } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { tripsOf } from '../format/trips.ts';
import { clockText, nameOf } from '../format/wording.ts';
import type { Move } from './api.ts';
import { Bench } from './bench.ts';
import { applyChanges } from './changes.ts';
import { type Draft, draftOf } from './draft.ts';
import { isKept, referenceTo, release } from './locks.ts';
import { partsOf } from './parts.ts';
import { place, takeInHand } from './place.ts';
import { isSame } from './same.ts';
import type { Sheet } from './sheet.ts';
import { tidy } from './tidy.ts';
import { vetEdit } from './vet-edit.ts';

type MoveOf<Type> = Extract<Move, { type: Type }>;

/** How many vehicles that hold a wanted dock are tried for making way. */
const MOST_DISPLACED = 3;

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

function retimed(sheet: Sheet, locks: Lock[], edited: Sequence[], added: Lock[] = []): Draft {
  const relocked = sheet.with({ ...sheet.problem, locks });
  if (edited.length === 0) return draftOf(relocked, new Map(), added);
  const bench = new Bench(relocked, { edited }).guardHeads();
  bench.settle();
  return draftOf(relocked, bench.kept, added);
}

export function unplan(sheet: Sheet, orders: readonly string[], hold = false): Draft {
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
    ...inCarryingOrder(sheet, work.filter((stop) => !fixed.includes(stop)).reverse()),
  ]);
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

/** Other time locks on the route give way if they must, and so does a vehicle that can load cleanly at another time. */
function fixTime(given: Sheet, { visit: moved, at, dock }: MoveOf<'time'>): Draft {
  const [sheet, visit] = lockable(given, moved);
  const lock: Lock = { type: 'time', visit, at, ...(dock !== undefined && { dock }) };

  vetEdit(sheet.problem, { ...sheet.problem, locks: [lock] });
  const named = sheet.catalogue.resolve(visit);
  const found = sheet.find(named);
  if (!found) throw new InputError('That stop is not planned, so it has no time to change.');
  const { vehicle, stop } = found;
  const start = toSeconds(at);
  if (start < sheet.until || isPast(stop, sheet.until)) {
    throw new InputError(`Nothing before ${clockText(sheet.until)} can be changed: that is past.`);
  }
  const timedOn = (other: Lock): NamedStop | undefined => {
    const its = other.type === 'time' ? sheet.catalogue.resolve(other.visit) : undefined;
    return its && sheet.find(its)?.vehicle === vehicle ? its : undefined;
  };
  const own = { vehicle, stops: sheet.stopsOn(vehicle) };
  const attempt = (locks: Lock[], edited: Sequence[]): Draft => retimed(sheet, [...locks, lock], edited);
  let locks = sheet.problem.locks?.filter((other) => !isSame(timedOn(other), named)) ?? [];
  let draft = attempt(locks, [own]);
  const isSound = (): boolean => [lock, ...locks.filter(timedOn)].every((each) => isKept(draft.sheet, each));
  const distance = (other: Lock): number => (other.type === 'time' ? Math.abs(toSeconds(other.at) - start) : 0);
  for (const nearest of locks.filter(timedOn).sort((a, b) => distance(a) - distance(b))) {
    if (isSound()) break;
    locks = locks.filter((other) => other !== nearest);
    draft = attempt(locks, [own]);
  }
  if (!isSound()) {
    const soonest = draft.sheet.find(named)?.stop.start ?? start;
    throw new InputError(
      `${nameOf(sheet.vehicle(vehicle))} cannot be there by ${clockText(start)}${soonest > start ? `, nor before ${clockText(soonest)}` : ''}.`,
    );
  }

  for (const holder of holdersOf(sheet, vehicle, { ...stop, start, end: start + stop.end - stop.start, dock })) {
    const untimed = sheet.stopsOn(holder).map(({ start: _start, ...rest }) => rest);
    const relocked = sheet.with({ ...sheet.problem, locks: [...locks, lock] });
    const bench = new Bench(relocked, { edited: [own, { vehicle: holder, stops: untimed }] }).guardHeads();
    const isClean = bench.settle().broken.every((fault) => fault.vehicle !== holder);
    const moved = draftOf(relocked, bench.kept);
    const slot = moved.sheet.find(named)?.stop;
    if (isClean && slot && holdersOf(moved.sheet, vehicle, slot).length === 0) return moved;
  }
  return draft;
}

/** A time lock cannot name a splittable order, so the order, or the part, becomes one that cannot be split. */
function lockable(given: Sheet, moved: MoveOf<'time'>['visit']): [Sheet, StopReference] {
  if (typeof moved === 'object' && 'vehicle' in moved) return [given, moved];
  const [sheet, [{ order, stop }]] = takeInHand(given, [moved], true);
  if (partsOf(sheet, order.id).size > 0) throw new InputError(`${nameOf(order)} is carried in parts. Say which.`);
  return [sheet, referenceTo(sheet.catalogue, { type: stop, order: order.id })[0]];
}

/** If every dock is taken during a slot: the unlocked vehicles that have one, first the one at the slot's dock. */
function holdersOf(sheet: Sheet, vehicle: string, slot: Stop): string[] {
  const { docks = Infinity } = sheet.catalogue.site(slot.site);
  const during = [...sheet.routes.values()]
    .filter((route) => route.vehicle !== vehicle)
    .flatMap((route) => route.stops.map((stop) => ({ holder: route.vehicle, stop })))
    .filter(({ stop }) => stop.site === slot.site && stop.dock && stop.start < slot.end && slot.start < stop.end);
  const busyAt = (time: number): number => during.filter(({ stop }) => stop.start <= time && time < stop.end).length;
  if (during.every(({ stop }) => busyAt(Math.max(stop.start, slot.start)) < docks)) return [];
  const free = during.filter(({ holder, stop }) => !sheet.sealed.has(holder) && !isPast(stop, sheet.until));
  free.sort((a, b) => Number(b.stop.dock === slot.dock) - Number(a.stop.dock === slot.dock));
  return [...new Set(free.map(({ holder }) => holder))].slice(0, MOST_DISPLACED);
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
