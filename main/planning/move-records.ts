/** Writes what a move has changed beside the plan. The solver changes resolved entries, and the store keeps records. */
import { isDeepStrictEqual } from 'node:util';
import type { Lock } from '../../solver/index.ts';
import type { Move, OrderRecord } from '../api.ts';
import { putRecords, readRecords } from '../depot/write.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { locksInForce } from './day-problem.ts';
import type { Moved } from './protocol.ts';
import { digest } from './stamps.ts';
import { byId } from './stop-names.ts';

/** The day's locks after a move. One that stays keeps its id, and so does one that waits for its order. */
export function locksAfter(day: StoredDay, locks: Lock[]): Map<string, Lock> {
  const inForce = new Set(locksInForce(day));
  const wanted = new Map(locks.map((lock) => [JSON.stringify(lock), lock]));
  const kept = [...day.locks].filter(([, lock]) => !inForce.has(lock) || wanted.delete(JSON.stringify(lock)));
  const after = new Map(kept);
  for (const lock of wanted.values()) {
    let id = digest(lock);
    // An edit may have mended the lock that first had this id.
    while (after.has(id)) id = digest(id);
    after.set(id, lock);
  }
  return after;
}

export function writeRecords(transaction: Transaction, day: StoredDay, move: Move, { orders, vehicles }: Moved): void {
  const scope = { date: day.date, today: day.date };
  const [records, duties] = [
    readRecords(transaction, day.date, 'orders'),
    readRecords(transaction, day.date, 'vehicleDuties'),
  ];
  const resolved = byId(day.orders);
  const named = move.type === 'time' ? [move.stop] : 'stops' in move ? move.stops : [];
  const split = named.flatMap((name) => ('order' in name ? name.order : [])).sort((a, b) => b.length - a.length);
  const changed = orders.map((order): OrderRecord => {
    const source = resolved.has(order.id) ? order.id : (split.find((id) => order.id.startsWith(id)) ?? split[0]);
    const record = withChange(records.get(source), resolved.get(source), order) as OrderRecord;
    if (source === order.id) return record;
    // The money is collected once, and the lines cannot be shared out.
    const { cash, lines, imported, ...part } = record;
    return { ...part, splitFrom: record.splitFrom ?? source };
  });
  putRecords(transaction, scope, 'orders', changed);
  putRecords(
    transaction,
    scope,
    'vehicleDuties',
    vehicles.map(({ id, shift }) => ({ ...duties.get(id), id, shift })),
  );
}

type Fields = Record<string, unknown>;
const hasFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The record with just those fields changed that differ between `before` and `after`, so that defaults stay defaults. */
function withChange(record: unknown, before: unknown, after: unknown): unknown {
  if (isDeepStrictEqual(before, after)) return record;
  if (!hasFields(record) || !hasFields(before) || !hasFields(after)) return after;
  const own = (fields: Fields, key: string): unknown => (Object.hasOwn(fields, key) ? fields[key] : undefined);
  const keys = new Set([record, before, after].flatMap(Object.keys));
  return Object.fromEntries(
    [...keys].map((key) => [key, withChange(own(record, key), own(before, key), own(after, key))]),
  );
}
