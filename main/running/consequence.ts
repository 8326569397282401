/** What an event does to the day, and the steps that several kinds of event share. */
import { InputError, type Lock, type Plan, type RunChoices } from '../../solver/index.ts';
import type { DayEvent, OrderRecord } from '../api.ts';
import { setAsideLockId } from '../depot/days.ts';
import { readRecords } from '../depot/write.ts';
import { ordersOf } from '../planning/day-problem.ts';
import type { Transaction } from '../store/transaction.ts';
import type { PlannedDay } from './record.ts';

export type Event<Type> = Extract<DayEvent, { type: Type }>;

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
export const STAYS_ON_BOARD = 'The goods stay on board until the vehicle is back.';

export const roomFor = (bold: boolean): RunChoices => ({ scope: bold ? 'all' : 'unplanned', fewChanges: true });

/** An order that the record names stays on the day, so it is held back there. */
export function setAside(transaction: Transaction, { date }: PlannedDay, order: string): void {
  const names = (goods: { order?: string }): boolean => goods.order === order;
  const isRecorded = [...transaction.entries({ list: 'actuals', date }).values()].some(
    ({ stops, onBoard }) => stops?.some(names) || onBoard?.some(names),
  );
  if (isRecorded) transaction.put({ list: 'locks', date }, setAsideLockId(order), { type: 'hold', order });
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

export function recordOfOrder(transaction: Transaction, { date }: PlannedDay, id: string): OrderRecord {
  const record = readRecords(transaction, date, 'orders').get(id);
  if (!record) throw new InputError('That order is not on this day.');
  return record;
}

export function release(transaction: Transaction, day: PlannedDay, isReleased: (lock: Lock) => boolean): void {
  for (const [id, lock] of day.locks) if (isReleased(lock)) transaction.remove({ list: 'locks', date: day.date }, id);
}
