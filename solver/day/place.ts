/** The move that puts orders on a vehicle, at their best positions or exactly where they were dropped. */
import { isOrderStop, mainStop, siteIdOf, stopsOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Sequence, Stop } from '../format/plan.ts';
import { nameOf } from '../format/wording.ts';
import { NONE } from '../model/stops.ts';
import type { Move, Moved } from './api.ts';
import { applyChanges } from './changes.ts';
import { type Draft, draftOf } from './draft.ts';
import type { Fitter } from './fitter.ts';
import { type Held, legOf, Lift, mayStay } from './lift.ts';
import { isKept, sequenceLock, vehicleLock } from './locks.ts';
import { detachParts } from './parts.ts';
import { added, type Sheet } from './sheet.ts';

type Place = Extract<Move, { type: 'place' }>;

export function place(given: Sheet, move: Place): Draft {
  const { vehicle, after } = move;
  if (vehicle !== undefined) given.vehicle(vehicle);
  const [sheet, held] = takeInHand(given, move.orders, after !== undefined);
  if (vehicle === undefined) return placeAnywhere(sheet, onceEach(held));
  const attempt = (evenTimes: boolean): Draft => {
    const lift = new Lift(sheet, onceEach(held), vehicle, evenTimes);
    return after === undefined ? placeBest(lift, vehicle) : placeExactly(lift, held, vehicle, after);
  };
  // A stop keeps the time that it is locked to, unless that cannot be done where it is put.
  const draft = attempt(false);
  const isLost = draft.sheet.problem.locks?.some((lock) => {
    const named = lock.type === 'time' ? sheet.catalogue.resolve(lock.visit) : undefined;
    return (
      named && 'order' in named && held.some(({ order }) => order.id === named.order) && !isKept(draft.sheet, lock)
    );
  });
  return isLost ? attempt(true) : draft;
}

const onceEach = (held: readonly Held[]): Held[] =>
  held.filter((each, i) => held.findIndex(({ order }) => order === each.order) === i);

/** Parts become orders. An order that is to keep its place can no longer be split, since no lock could name it. */
export function takeInHand(given: Sheet, moved: readonly Moved[], keepsPlace: boolean): [Sheet, Held[]] {
  let sheet = given;
  const items = moved.map((item) => (typeof item === 'string' ? { order: item } : { ...item }));
  for (const id of new Set(items.filter(({ part }) => part !== undefined).map(({ order }) => order))) {
    const own = items.filter(({ order, part }) => order === id && part !== undefined);
    const numbers = [...new Set(own.map(({ part = 0 }) => part))];
    const [detached, ids] = detachParts(sheet, id, numbers);
    for (const item of own) item.order = ids[numbers.indexOf(item.part ?? 0)];
    sheet = detached;
  }
  const split = items.map(({ order }) => sheet.order(order)).filter(({ splittable }) => splittable && keepsPlace);
  if (split.length > 0) {
    const orders = [...new Set(split)].map(({ splittable: _splittable, ...order }) => order);
    sheet = sheet.with(applyChanges(sheet.problem, { orders }));
  }
  const held = items.map((item): Held => {
    const order = sheet.order(item.order);
    const { stop = mainStop(order) } = item;
    if (!stopsOf(order).includes(stop)) throw new InputError(`${nameOf(order)} has no ${stop}.`);
    return { order, stop };
  });
  return [sheet, held];
}

function placeBest(lift: Lift, vehicle: string): Draft {
  const fitter = lift.compile([vehicle]);
  fitter.bench.settle();
  fitter.bench.forgetKeptFaults();
  const { sheet, held } = lift;
  const isClean = held.map((each) => lift.put(fitter, each, vehicle, held.length === 1)).every(Boolean);
  const isBetter = isClean && added(sheet, fitter.bench.kept, 'cost') < 0;
  const stays = !isBetter && held.every((each) => mayStay(sheet, each, vehicle));
  const locks = held.map(({ order, stop }) => vehicleLock(sheet.catalogue, order.id, stop, vehicle));
  return draftOf(sheet, stays ? new Map() : fitter.bench.kept, locks, held);
}

/** Orders that are planned stay where they are, and so do those that fit nowhere. */
function placeAnywhere(given: Sheet, held: readonly Held[]): Draft {
  const lift = new Lift(
    given,
    held.filter(({ order }) => given.carriersOf(order.id).length === 0),
  );
  const vehicles = given.problem.vehicles.map(({ id }) => id).filter((id) => !given.sealed.has(id));
  const fitter = lift.compile(vehicles);
  for (const each of lift.held) {
    const fit = lift.fit(fitter, each, vehicles);
    if (fit) fitter.keep(fit);
  }
  let draft = draftOf(lift.sheet, fitter.bench.kept, [], lift.held);
  for (const each of lift.held.filter(
    ({ order }) => order.splittable && draft.sheet.carriersOf(order.id).length === 0,
  )) {
    const parts = fitInParts(draft.sheet, each);
    if (!parts) continue;
    const next = draftOf(draft.sheet, parts.bench.kept, [], lift.held);
    draft = { ...next, retimed: new Set([...draft.retimed, ...next.retimed]) };
  }
  const isPlaced = ({ order }: Held): boolean => draft.sheet.carriersOf(order.id).length > 0;
  const { locks } = new Lift(given, lift.held.filter(isPlaced)).sheet.problem;
  return { ...draft, sheet: draft.sheet.with({ ...draft.sheet.problem, locks }) };
}

/** A bench that has kept the unplanned order in parts, if it fits so. */
export function fitInParts(sheet: Sheet, held: Held): Fitter | undefined {
  const vehicles = sheet.problem.vehicles.map(({ id }) => id).filter((id) => !sheet.sealed.has(id));
  const fitter = new Lift(sheet, [held]).compile(vehicles, [], true);
  const routes = vehicles.map((id) => fitter.bench.model.routeOf(id));
  return vehicles.length > 0 && fitter.fitInParts(held.order.id, routes) ? fitter : undefined;
}

function placeExactly(lift: Lift, dragged: readonly Held[], vehicle: string, after: number): Draft {
  const { sheet } = lift;
  const stops = sheet.stopsOn(vehicle);
  if (after >= Math.max(1, stops.length)) {
    throw new InputError(`The route of ${nameOf(sheet.vehicle(vehicle))} has no stop ${after}.`);
  }
  const rest = lift.edited.find((sequence) => sequence.vehicle === vehicle)?.stops ?? stops;
  const calls = rest.filter(({ type }) => type !== 'start' && type !== 'end' && type !== 'break');
  const behind = stops.slice(after + 1);
  const gap = Math.max(
    calls.filter((stop) => !behind.includes(stop as Stop)).length,
    calls.at(0)?.type === 'load' ? 1 : 0,
  );

  const { block, loose } = lineUp(lift, dragged);
  const edited: Sequence[] = [
    ...lift.edited.filter((sequence) => sequence.vehicle !== vehicle),
    { vehicle, stops: calls.toSpliced(gap, 0, ...block) },
  ];
  const fitter = lift.compile([], edited);
  const { model } = fitter.bench;
  const numberOf = ({ order = '', type }: Sequence['stops'][number]): number =>
    isOrderStop(type) ? model.stopsOf({ order, stop: type })[0] : NONE;
  const firm = block.filter((stop) => !loose.includes(stop));
  for (const stop of loose.map(numberOf)) {
    if (model.jobAt(stop).second !== NONE) fitter.slide(stop, new Set(firm.slice(0, -1).map(numberOf)));
  }
  fitter.bench.settle();
  for (const each of lift.held) lift.put(fitter, each, vehicle, false);

  const written = fitter.bench.kept.get(vehicle)?.stops ?? [];
  const moved = written.filter(({ type, order }) => firm.some((stop) => stop.type === type && stop.order === order));
  const lock = sequenceLock(sheet.catalogue, vehicle, written, new Set(moved));
  return draftOf(sheet, fitter.bench.kept, [lock], lift.held);
}

/** The dragged stops in the order given, and around them the other stops of their pairs, which are then free to slide. */
function lineUp({ held }: Lift, dragged: readonly Held[]): Record<'block' | 'loose', Sequence['stops']> {
  const stopOf = ({ order, stop }: Held): Sequence['stops'][number] => ({
    type: stop,
    order: order.id,
    site: siteIdOf(order, stop),
  });
  const legs = new Map(held.map((each) => [each.order, legOf(each)]));
  const named = dragged.filter(
    ({ order, stop }, i) =>
      legs.get(order)?.includes(stop) && dragged.findIndex((each) => each.order === order && each.stop === stop) === i,
  );
  const [ahead, behind]: Held[][] = [[], []];
  for (const [order, [first, second]] of legs) {
    const places = named.flatMap((each, i) => (each.order === order ? [i] : []));
    if (places.length === 2)
      [named[places[0]], named[places[1]]] = [
        { order, stop: first },
        { order, stop: second },
      ];
    else if (named[places[0]].stop !== first) ahead.push({ order, stop: first });
    else if (second) behind.push({ order, stop: second });
  }
  const [before, middle, after] = [ahead, named, behind].map((some) => some.map(stopOf));
  return { block: [...before, ...middle, ...after], loose: [...before, ...after] };
}
