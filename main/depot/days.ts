/** Edits to a day as a whole. */
import { InputError } from '../../solver/index.ts';
import type { OrderRecord } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import type { Transaction } from '../store/transaction.ts';
import { dayText } from './calendar.ts';
import { copyDepotLists, standsAlone } from './copies.ts';
import { referencesOf } from './references.ts';
import { ordersOfRule } from './uses.ts';
import { putRecords, readRecords, type Scope } from './write.ts';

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
        orders.map(({ carriedFrom, carriedTo, ...order }) => order),
      );
      const plan = transaction.plan(from);
      if (!withPlan || !plan) return orders.length;
      for (const id of [...transaction.entries({ list: 'locks', date: to }).keys()])
        transaction.remove({ list: 'locks', date: to }, id);
      for (const [id, lock] of transaction.entries({ list: 'locks', date: from })) {
        if (lock.type !== 'past') transaction.put({ list: 'locks', date: to }, id, lock);
      }
      transaction.setPlan(to, plan);
      return orders.length;
    },
  };
}

/** The orders stay on their day as history. Without `ids`: those that are on no route. Returns how many went. */
export function carryForward(from: string, scope: Scope, ids?: readonly string[]): Edit<number> {
  const to = scope.date;
  return {
    label: `Carry orders to ${dayText(to)}`,
    date: from,
    refusal: 'Nothing was carried forward.',
    apply(transaction) {
      if (to <= from) throw new InputError(`Choose a day after ${dayText(from)}.`);
      refuseUnlessApart(transaction, from, to);
      const planned = new Set(transaction.plan(from)?.routes.flatMap(({ stops }) => stops.map(({ order }) => order)));
      const chosen = ids && new Set(ids);
      const orders = [...readRecords(transaction, from, 'orders').values()].filter(
        ({ id, carriedTo }) => carriedTo === undefined && (chosen ? chosen.has(id) : !planned.has(id)),
      );
      const there = readRecords(transaction, to, 'orders');
      const taken = new Set([...there.keys(), ...orders.map(({ id }) => id)]);
      // It is extra work on that day, so it replaces no standing order.
      const carried = orders.map(({ imported, ...order }) => ({
        ...order,
        id: there.has(order.id) ? freeId(order.id, taken) : order.id,
        carriedFrom: order.carriedFrom ?? from,
      }));
      bring(transaction, from, scope, carried);
      putRecords(
        transaction,
        { ...scope, date: from },
        'orders',
        orders.map((order) => ({ ...order, carriedTo: to })),
      );
      return orders.length;
    },
  };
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

function refuseUnlessApart(transaction: Transaction, from: string, to: string): void {
  if (from === to) throw new InputError('Choose another day.');
  const alone = [from, to].find((date) => standsAlone(transaction, date));
  if (alone)
    throw new InputError(`${dayText(alone)} was opened from a problem file, and shares no sites with other days.`);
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
