/** The move that gives a start, a dock slot or a visit its time. */
import { isPast } from '../format/actuals/marks.ts';
import type { NamedStop } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Sequence, Stop } from '../format/plan.ts';
import type { Lock, StopReference } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { clockText, nameOf } from '../format/wording.ts';
import type { Move } from './api.ts';
import { Bench } from './bench.ts';
import { type Draft, draftOf, retimed } from './draft.ts';
import { isKept, referenceTo } from './locks.ts';
import { partsOf } from './parts.ts';
import { takeInHand } from './place.ts';
import { isSame } from './same.ts';
import type { Sheet } from './sheet.ts';
import { vetEdit } from './vet-edit.ts';

type TimeMove = Extract<Move, { type: 'time' }>;

/** How many vehicles that hold a wanted dock are tried for making way. */
const MOST_DISPLACED = 3;

/** Other time locks on the route give way if they must, and so does a vehicle that can load cleanly at another time. */
export function fixTime(given: Sheet, { visit: moved, at, dock }: TimeMove): Draft {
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
function lockable(given: Sheet, moved: TimeMove['visit']): [Sheet, StopReference] {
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
