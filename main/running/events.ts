/** What each event does to the day, and how much is planned again for it. */
import {
  InputError,
  listText,
  type Lock,
  nameOf,
  type Plan,
  type RecordedStop,
  type RunChoices,
  type Stop,
  toSpan,
} from '../../solver/index.ts';
import type { DayEvent, OrderRecord } from '../api.ts';
import { dayText } from '../depot/calendar.ts';
import { carry } from '../depot/days.ts';
import { putRecords, readRecords, type Scope } from '../depot/write.ts';
import { ordersOf } from '../planning/day-problem.ts';
import type { Transaction } from '../store/transaction.ts';
import { positionOnTheWay, withDelay, withStopMade } from './progress.ts';
import {
  actualOf,
  type Amendment,
  nowOf,
  type PlannedDay,
  stopsOf,
  toRecord,
  vehicleName,
  writeRecord,
} from './record.ts';

type Event<Type> = Extract<DayEvent, { type: Type }>;

type VisitType = 'pickup' | 'delivery';

export interface Consequence {
  label: string;
  apply(transaction: Transaction): void;
  /** Without it, stops are only re-timed. */
  replan?: RunChoices;
  /** Locks that hold for the search alone. */
  pins?: Lock[];
  /** What the changes to routes do not tell. */
  note?: string;
}

const IMPOSSIBLE = ['needs', 'vehicle', 'unreachable'];
const STAYS_ON_BOARD = 'The goods stay on board until the vehicle is back.';

const roomFor = (bold: boolean): RunChoices => ({ scope: bold ? 'all' : 'unplanned', fewChanges: true });

export function consequenceOf(event: DayEvent, day: PlannedDay, scope: Scope): Consequence {
  if (event.type === 'cancelled') return cancelled(event, day, scope);
  if (event.type === 'sick') return sick(event, day, scope);
  const now = nowOf(day);
  if (now === undefined) throw new InputError('Say what time it is first.');
  if (actualOf(day, event.vehicle)?.movesAt === null && event.type !== 'failed') {
    throw new InputError(`${vehicleName(day, event.vehicle)} has broken down.`);
  }
  switch (event.type) {
    case 'done': {
      const amendment = withStopMade(day, event.vehicle, event.stop, now, event.earlier);
      return { label: 'Mark as done', apply: (transaction) => writeRecord(transaction, day, now, [amendment]) };
    }
    case 'failed':
      return failed(event, day, scope, now);
    case 'late':
      return late(event, day, now);
    case 'breakdown':
      return breakdown(event, day, scope, now);
  }
}

function failed(event: Event<'failed'>, day: PlannedDay, scope: Scope, now: number): Consequence {
  const { vehicle, retry } = event;
  const stops = stopsOf(day, vehicle);
  if (!canFail(stops.at(event.stop))) throw new InputError('Only a pickup or a delivery can fail, and only once.');
  const places = event.whole ? callAt(stops, event.stop) : [event.stop];
  const visits = places.map((place) => ({ order: stops[place].order ?? '', type: stops[place].type as VisitType }));
  const orders = [...new Set(visits.map(({ order }) => order))];
  const last = Math.max(...places);
  const since = stops.slice(last + 1).filter(({ recorded }) => recorded);
  const collected = visits.filter(({ type }) => type === 'pickup');
  if (since.some((stop) => collected.some(({ order }) => order === stop.order)))
    throw new InputError('Its goods are recorded as put down since. Undo that first.');
  const made = withStopMade(day, vehicle, last, now, true);
  const hasFailed = (stop: RecordedStop): boolean =>
    stop.failed === undefined &&
    places.some((place) => (['type', 'order', 'part'] as const).every((key) => stops[place][key] === stop[key]));
  const amendment = {
    ...made,
    stops: made.stops.map((stop) => (hasFailed(stop) ? { ...stop, failed: event.reason } : stop)),
  };
  const isOnBoard = collected.length < visits.length && !since.some(({ type }) => type === 'load');
  const subject = orders.length > 1 ? `Orders ${listText(orders)} are` : `Order ${orders[0]} is`;
  return {
    label: 'Mark as failed',
    apply(transaction) {
      writeRecord(transaction, day, now, [amendment]);
      release(transaction, day, (lock) => ordersOf(lock, day).some((order) => orders.includes(order)));
      if ('date' in retry) {
        carry(transaction, scope, orders, retry.date);
        return orders.forEach((order) => setAside(transaction, day, order));
      }
      for (const { order, type } of visits) {
        const record = recordOfOrder(transaction, day, order);
        const beforeRetry = { [type]: record[type]?.windows ?? [], ...record.beforeRetry };
        const visit = { ...record[type], windows: [[retry.from, retry.to]] };
        putRecords(transaction, scope, 'orders', [{ ...record, beforeRetry, [type]: visit }]);
      }
    },
    ...('date' in retry && {
      note: `${subject} carried to ${dayText(retry.date)}.${isOnBoard ? ` ${STAYS_ON_BOARD}` : ''}`,
    }),
    ...('to' in retry && (isOnBoard ? onSameTrip(day, vehicle, orders, last) : { replan: roomFor(false) })),
  };
}

function canFail(stop: Stop | undefined): boolean {
  return (
    (stop?.type === 'pickup' || stop?.type === 'delivery') && stop.stranded === undefined && stop.failed === undefined
  );
}

/** The places of the visits that are made back to back at this stop's site. */
function callAt(stops: Stop[], place: number): number[] {
  const isHere = (at: number): boolean => canFail(stops[at]) && stops[at].site === stops[place].site;
  const places = [place];
  while (isHere(places[0] - 1)) places.unshift(places[0] - 1);
  while (isHere(places[places.length - 1] + 1)) places.push(places[places.length - 1] + 1);
  return places;
}

/** Only these orders may change their places. The vehicles that this one is to meet may wait for it. */
function onSameTrip(
  day: PlannedDay,
  vehicle: string,
  orders: string[],
  made: number,
): Omit<Consequence, 'label' | 'apply'> {
  const ahead = (id: string): Stop[] =>
    stopsOf(day, id).filter((stop, place) => !stop.recorded && (id !== vehicle || place > made));
  const handed = (id: string): unknown[] =>
    ahead(id).flatMap((stop) => (stop.type === 'give' || stop.type === 'take' ? stop.order : []));
  const linked = new Set([vehicle]);
  for (const id of linked) {
    const goods = new Set(handed(id));
    for (const other of day.plan.routes)
      if (handed(other.vehicle).some((it) => goods.has(it))) linked.add(other.vehicle);
  }
  const named = new Set(day.orders.flatMap(({ id, splittable }) => (splittable || orders.includes(id) ? [] : id)));
  const pins = [...linked].flatMap((id) => {
    const visits = ahead(id).flatMap((stop) =>
      named.has(stop.order ?? '') && stop.stranded === undefined ? { order: stop.order, stop: stop.type } : [],
    );
    return visits.length > 0 ? ({ type: 'sequence', vehicle: id, visits } as Lock) : [];
  });
  return { replan: { scope: { vehicles: [...linked] }, fewChanges: true }, pins };
}

function late({ vehicle, made, seconds, bold }: Event<'late'>, day: PlannedDay, now: number): Consequence {
  const amendment = withDelay(day, vehicle, made, seconds, now);
  return {
    label: `${vehicleName(day, vehicle)} runs late`,
    apply(transaction) {
      writeRecord(transaction, day, now, [amendment]);
      release(transaction, day, (lock) => lock.type === 'time' && isOn(day, vehicle, lock));
    },
    ...(bold && { replan: roomFor(true) }),
  };
}

function cancelled({ order }: Event<'cancelled'>, day: PlannedDay, scope: Scope): Consequence {
  const stops = day.plan.routes.flatMap((route) =>
    route.stops.filter((stop) => stop.order === order && stop.failed === undefined),
  );
  if (stops.length > 0 && stops.every(({ recorded }) => recorded)) throw new InputError('That order is done already.');
  const isLoaded =
    stops.some(({ recorded }) => recorded) ||
    day.actuals.some(({ onBoard }) => onBoard?.some((goods) => goods.order === order));
  return {
    label: 'Cancel an order',
    note: `Order ${order} is cancelled.${isLoaded ? ` ${STAYS_ON_BOARD}` : ''}`,
    apply(transaction) {
      release(transaction, day, (lock) => ordersOf(lock, day).includes(order) && lock.type !== 'sequence');
      putRecords(transaction, scope, 'orders', [{ ...recordOfOrder(transaction, day, order), cancelled: true }]);
      setAside(transaction, day, order);
    },
  };
}

function sick({ vehicle, standIn, bold }: Event<'sick'>, day: PlannedDay, scope: Scope): Consequence {
  const name = vehicleName(day, vehicle);
  if (stopsOf(day, vehicle).some(({ type, recorded }) => type === 'start' && recorded)) {
    throw new InputError(`${name} has left already. If it has not, report it as late first, with no stop made.`);
  }
  const driver = day.roster.vehicles.find(({ id }) => id === vehicle)?.driver;
  return {
    label: `The driver of ${name} is off sick`,
    apply(transaction) {
      const duties = readRecords(transaction, day.date, 'driverDuties');
      const setOut = (id: string, out: boolean): unknown =>
        putRecords(transaction, scope, 'driverDuties', [{ ...duties.get(id), id, out }]);
      const duty = { ...readRecords(transaction, day.date, 'vehicleDuties').get(vehicle), id: vehicle };
      if (driver !== undefined) setOut(driver, true);
      if (!standIn) {
        transaction.remove({ list: 'actuals', date: day.date }, vehicle);
        release(transaction, day, (lock) => isOn(day, vehicle, lock));
        return void putRecords(transaction, scope, 'vehicleDuties', [{ ...duty, out: true }]);
      }
      const known = [...readRecords(transaction, day.date, 'drivers').values()];
      const id =
        'id' in standIn ? standIn.id : (known.find((other) => nameOf(other) === standIn.name)?.id ?? standIn.name);
      if (!known.some((other) => other.id === id)) transaction.put({ list: 'drivers', date: day.date }, id, { id });
      setOut(id, false);
      putRecords(transaction, scope, 'vehicleDuties', [{ ...duty, driver: id }]);
    },
    ...(!standIn && { replan: roomFor(bold) }),
  };
}

function breakdown(event: Event<'breakdown'>, day: PlannedDay, scope: Scope, now: number): Consequence {
  const { vehicle, where, spare } = event;
  const name = vehicleName(day, vehicle);
  const made = stopsOf(day, vehicle).filter(({ recorded }) => recorded);
  const position = typeof where === 'object' ? where : positionOnTheWay(day, vehicle, where === 'last stop' ? 0 : now);
  if (day.travel && typeof where === 'object')
    throw new InputError('This day has travel times of its own, which reach no new place. Choose its last stop.');
  const site = position &&
    !day.travel && {
      id: `breakdown of ${vehicle}`,
      name: `${name}, broken down`,
      ...position,
      setupSeconds: event.transferSeconds,
    };
  const amendments: Amendment[] = [{ vehicle, stops: made.map(toRecord), movesAt: null, ...(site && { at: site.id }) }];
  if (spare) amendments.push({ vehicle: spare.vehicle, stops: [], movesAt: now + spare.readySeconds });
  const [, shiftEnd] = toSpan(day.vehicles.find(({ id }) => id === vehicle)?.shift ?? [0, 86_400]);
  return {
    label: `${name} breaks down`,
    apply(transaction) {
      if (site) transaction.put({ list: 'sites', date: day.date }, site.id, site);
      if (spare) {
        const duty = readRecords(transaction, day.date, 'vehicleDuties').get(spare.vehicle);
        const off = day.roster.vehicles.find(({ id }) => id === spare.vehicle);
        const ready = now + spare.readySeconds;
        const shift = off?.shift ?? [ready, Math.max(shiftEnd, ready)];
        putRecords(transaction, scope, 'vehicleDuties', [
          { ...duty, id: spare.vehicle, out: false, driver: duty?.driver ?? null, shift },
        ]);
      }
      writeRecord(transaction, day, now, amendments);
      release(transaction, day, (lock) => isOn(day, vehicle, lock));
    },
    replan: roomFor(event.bold),
  };
}

/** An order that the record names stays on the day, so it is held back there. */
export function setAside(transaction: Transaction, { date }: PlannedDay, order: string): void {
  const names = (goods: { order?: string }): boolean => goods.order === order;
  const isRecorded = [...transaction.entries({ list: 'actuals', date }).values()].some(
    ({ stops, onBoard }) => stops?.some(names) || onBoard?.some(names),
  );
  if (isRecorded) transaction.put({ list: 'locks', date }, `set aside ${order}`, { type: 'hold', order });
}

/**
 * Search must find a place for goods that are on board, even on a vehicle that cannot make the stop. These are the orders
 * for which it has had to. They are better held back.
 */
export function impossibleOrders(before: Plan, after: Plan): string[] {
  const named = ({ violations }: Plan): string[] =>
    violations.flatMap(({ code, order }) => (IMPOSSIBLE.includes(code) ? (order ?? []) : []));
  const known = named(before);
  return [...new Set(named(after))].filter((order) => !known.includes(order));
}

export function holdBack(transaction: Transaction, day: PlannedDay, orders: string[]): void {
  release(
    transaction,
    day,
    (lock) => lock.type !== 'sequence' && ordersOf(lock, day).some((id) => orders.includes(id)),
  );
  for (const order of orders) setAside(transaction, day, order);
}

function recordOfOrder(transaction: Transaction, { date }: PlannedDay, id: string): OrderRecord {
  const record = readRecords(transaction, date, 'orders').get(id);
  if (!record) throw new InputError('That order is not on this day.');
  return record;
}

function release(transaction: Transaction, day: PlannedDay, isReleased: (lock: Lock) => boolean): void {
  for (const [id, lock] of day.locks) if (isReleased(lock)) transaction.remove({ list: 'locks', date: day.date }, id);
}

/** Whether the lock binds the vehicle, or the time of one of its stops. */
function isOn(day: PlannedDay, vehicle: string, lock: Lock): boolean {
  if (lock.type !== 'time') return 'vehicle' in lock && lock.vehicle === vehicle;
  if (typeof lock.visit === 'object' && 'vehicle' in lock.visit) return lock.visit.vehicle === vehicle;
  return stopsOf(day, vehicle).some(({ order = '' }) => ordersOf(lock, day).includes(order));
}
