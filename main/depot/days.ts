/** Edits to a day as a whole. */
import { InputError, type Lock, type Quantity, type RecordedStop } from '../../solver/index.ts';
import type { OrderRecord } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import type { Reader } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { dayText } from './calendar.ts';
import { copyDepotLists, standsAlone } from './copies.ts';
import { referencesOf } from './references.ts';
import { ordersOfRule } from './uses.ts';
import { putRecords, readRecords, type Scope } from './write.ts';

/** Of the hold on an order that failed or was cancelled once its goods were on record. */
export const setAsideLockId = (order: string): string => `set aside ${order}`;

/** An order whose id the other day has already is left as it is there. Returns how many were added. */
export function copyDay(from: string, scope: Scope, withPlan: boolean): Edit<number> {
  const to = scope.date;
  return {
    label: `Copy ${dayText(from)}`,
    date: to,
    refusal: 'Nothing was copied.',
    apply(transaction) {
      refuseUnlessApart(transaction, from, to);
      const there = readRecords(transaction, to, 'orders');
      const orders = [...readRecords(transaction, from, 'orders').values()].filter(({ id }) => !there.has(id));
      bring(
        transaction,
        from,
        scope,
        orders.map(({ carriedFrom, carriedTo, cancelled, ...order }) => asOrdered(order)),
      );
      const plan = transaction.plan(from);
      if (!withPlan || !plan) return orders.length;
      if (hasLock(transaction, to, 'past'))
        throw new InputError(`${dayText(to)} is under way, so its routes cannot be replaced.`);
      for (const id of [...transaction.entries({ list: 'locks', date: to }).keys()])
        transaction.remove({ list: 'locks', date: to }, id);
      for (const [id, lock] of transaction.entries({ list: 'locks', date: from })) {
        const isHistory = lock.type === 'past' || (lock.type === 'hold' && id === setAsideLockId(lock.order));
        if (!isHistory) transaction.put({ list: 'locks', date: to }, id, lock);
      }
      transaction.setPlan(to, plan);
      return orders.length;
    },
  };
}

/** Without `ids`, the orders that are on no route. Returns how many went. */
export function carryForward(from: string, scope: Scope, ids?: readonly string[]): Edit<number> {
  return {
    label: `Carry orders to ${dayText(scope.date)}`,
    date: from,
    refusal: 'Nothing was carried forward.',
    apply: (transaction) =>
      carry(transaction, { ...scope, date: from }, ids ?? unplannedOrders(transaction, from), scope.date),
  };
}

/** The orders that are on no route, and still to be done. */
export function unplannedOrders(reader: Reader, date: string): string[] {
  const planned = new Set(reader.plan(date)?.routes.flatMap(({ stops }) => stops.map(({ order }) => order)));
  return [...readRecords(reader, date, 'orders').values()].flatMap((order) =>
    isOpen(order) && !planned.has(order.id) ? order.id : [],
  );
}

const isOpen = ({ carriedTo, cancelled }: OrderRecord): boolean => carriedTo === undefined && !cancelled;

/** Takes what is left of these orders to a later day. They stay on their own as history. Returns how many went. */
export function carry(transaction: Transaction, scope: Scope, ids: readonly string[], to: string): number {
  const from = scope.date;
  if (to <= from) throw new InputError(`Choose a day after ${dayText(from)}.`);
  const [here, there] = [from, to].map((date) => readRecords(transaction, date, 'orders'));
  const orders = [...new Set(ids)].flatMap((id) => here.get(id) ?? []).filter(isOpen);
  if (orders.length === 0) return 0;
  refuseIfAlone(transaction, to);
  if (standsAlone(transaction, from)) refuseOtherSites(transaction, from, orders);
  const taken = new Set([...there.keys(), ...ids]);
  const made = [...transaction.entries({ list: 'actuals', date: from }).values()].flatMap(({ stops = [] }) => stops);
  // It is extra work on that day, so it replaces no standing order.
  const carried = orders.map(({ imported, ...order }) => ({
    ...asOrdered(order),
    id: there.has(order.id) ? freeId(order.id, taken) : order.id,
    quantity: quantityLeft(order, made),
    carriedFrom: order.carriedFrom ?? from,
  }));
  bring(transaction, from, { ...scope, date: to }, carried);
  putRecords(
    transaction,
    scope,
    'orders',
    orders.map((order) => ({ ...order, carriedTo: to })),
  );
  return orders.length;
}

/** With the customer's own windows, where it was given others to be tried again. */
function asOrdered({ beforeRetry = {}, ...order }: OrderRecord): OrderRecord {
  for (const type of ['pickup', 'delivery'] as const) {
    const [visit, windows] = [order[type], beforeRetry[type]];
    if (visit && windows) order[type] = { ...visit, windows: windows.length > 0 ? windows : undefined };
  }
  return order;
}

function quantityLeft({ id, quantity, delivery }: OrderRecord, made: RecordedStop[]): Quantity | undefined {
  const last = delivery ? 'delivery' : 'pickup';
  const parts = made.filter(({ order, type, failed }) => order === id && type === last && failed === undefined);
  const done = parts.flatMap((part) => Object.entries(part.quantity ?? {}));
  const left = (name: string, amount: number): number =>
    done.reduce((rest, [each, part]) => rest - (each === name ? part : 0), amount);
  return (
    quantity &&
    Object.fromEntries(
      Object.entries(quantity).map(([name, amount]) => [
        name,
        Math.max(0, Math.round(left(name, amount) * 1000) / 1000),
      ]),
    )
  );
}

export function refreshDay(date: string): Edit {
  return {
    label: 'Bring the day up to date',
    date,
    apply(transaction) {
      if (transaction.hasDay(date) && !standsAlone(transaction, date)) copyDepotLists(transaction, date);
    },
  };
}

export function clearDay(date: string): Edit {
  return { label: `Clear ${dayText(date)}`, date, apply: (transaction) => transaction.removeDay(date) };
}

export function restoreStanding(date: string): Edit {
  return {
    label: 'Bring back standing work',
    date,
    apply(transaction) {
      for (const list of ['droppedOrders', 'droppedLocks'] as const) {
        for (const id of [...transaction.entries({ list, date }).keys()]) transaction.remove({ list, date }, id);
      }
    },
  };
}

/** `id`, or the first of "id (2)", "id (3)" and so on that is not taken. It is then taken. */
export function freeId(id: string, taken: Set<string>): string {
  let free = id;
  for (let count = 2; taken.has(free); count++) free = `${id.slice(0, 190)} (${count})`;
  taken.add(free);
  return free;
}

export function hasLock(reader: Reader, date: string, ...types: Lock['type'][]): boolean {
  return [...reader.entries({ list: 'locks', date }).values()].some(({ type }) => types.includes(type));
}

function refuseUnlessApart(transaction: Transaction, from: string, to: string): void {
  if (from === to) throw new InputError('Choose another day.');
  for (const date of [from, to]) refuseIfAlone(transaction, date);
}

function refuseIfAlone(reader: Reader, date: string): void {
  if (standsAlone(reader, date))
    throw new InputError(`${dayText(date)} was opened from a problem file, and shares no sites with other days.`);
}

/** The sites of a problem file join the depot's with their orders, unless it has other places under those ids. */
function refuseOtherSites(reader: Reader, from: string, orders: OrderRecord[]): void {
  for (const { id } of orders.flatMap((order) => referencesOf('orders', order, 'sites'))) {
    const [own, depots] = [reader.entry({ list: 'sites', date: from }, id), reader.entry({ list: 'sites' }, id)];
    if (own && depots && (['name', 'lat', 'lon', 'x', 'y'] as const).some((key) => own[key] !== depots[key]))
      throw new InputError(`${dayText(from)} was opened from a problem file, whose site "${id}" is not the depot's.`);
  }
}

/** Puts orders on another day, with any of their sites that have been deleted since, and the rules that name them. */
function bring(transaction: Transaction, from: string, scope: Scope, orders: OrderRecord[]): void {
  const used = new Set(orders.flatMap((order) => referencesOf('orders', order, 'sites').map(({ id }) => id)));
  const copies = [...transaction.entries({ list: 'sites', date: from }).values()];
  putRecords(
    transaction,
    scope,
    'sites',
    copies.filter(({ id }) => used.has(id) && !transaction.entry({ list: 'sites' }, id)),
  );
  const ids = new Set(orders.map(({ id }) => id));
  const rules = [...readRecords(transaction, scope.date, 'rules').values()].filter(
    (rule) =>
      rule.dates?.includes(from) && !rule.dates.includes(scope.date) && ordersOfRule(rule).some((id) => ids.has(id)),
  );
  putRecords(
    transaction,
    scope,
    'rules',
    rules.map((rule) => ({ ...rule, dates: [...(rule.dates ?? []), scope.date] })),
  );
  putRecords(transaction, scope, 'orders', orders);
}
