/** What each event does to the day, and how much is planned again for it. */
import { InputError, type Lock, nameOf, toSpan } from '../../solver/index.ts';
import type { DayEvent } from '../api.ts';
import { putRecords, readRecords, type Scope } from '../depot/write.ts';
import { ordersOf } from '../planning/day-problem.ts';
import { vehicleName } from '../planning/wording.ts';
import {
  type Consequence,
  type Event,
  recordOfOrder,
  release,
  roomFor,
  setAside,
  STAYS_ON_BOARD,
} from './consequence.ts';
import { failed } from './failure.ts';
import { positionOnTheWay, withDelay, withStopMade } from './progress.ts';
import { actualOf, type Amendment, nowOf, type PlannedDay, stopsOf, toRecord, writeRecord } from './record.ts';

export function consequenceOf(event: DayEvent, day: PlannedDay, scope: Scope): Consequence {
  if (event.type === 'cancelled') return cancelled(event, day, scope);
  if (event.type === 'sick') return sick(event, day, scope);
  const now = nowOf(day);
  if (now === undefined) throw new InputError('Say what time it is first.');
  if (actualOf(day, event.vehicle)?.movesAt === null && event.type !== 'failed') {
    throw new InputError(`${vehicleName(event.vehicle, day)} has broken down.`);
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

function late({ vehicle, made, seconds, bold }: Event<'late'>, day: PlannedDay, now: number): Consequence {
  const amendment = withDelay(day, vehicle, made, seconds, now);
  return {
    label: `${vehicleName(vehicle, day)} runs late`,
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
  const name = vehicleName(vehicle, day);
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
  const name = vehicleName(vehicle, day);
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
    ...(made.length === 1 &&
      made[0].type === 'load' && {
        note: `${name} is loaded already. Its goods must be taken off it before other vehicles load them.`,
      }),
    apply(transaction) {
      if (site) transaction.put({ list: 'sites', date: day.date }, site.id, site);
      if (spare) {
        const duty = readRecords(transaction, day.date, 'vehicleDuties').get(spare.vehicle);
        const listed = day.roster.vehicles.find(({ id }) => id === spare.vehicle);
        const ready = now + spare.readySeconds;
        const shift = listed?.shift ?? [ready, Math.max(shiftEnd, ready)];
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

/** Whether the lock binds the vehicle, or the time of one of its stops. */
function isOn(day: PlannedDay, vehicle: string, lock: Lock): boolean {
  if (lock.type !== 'time') return 'vehicle' in lock && lock.vehicle === vehicle;
  if (typeof lock.visit === 'object' && 'vehicle' in lock.visit) return lock.visit.vehicle === vehicle;
  return stopsOf(day, vehicle).some(({ order = '' }) => ordersOf(lock, day).includes(order));
}
