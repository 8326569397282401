/** The changes that a dispatcher can make. Each is rehearsed before it is written, so it depends on the store alone. */
import { InputError } from '../../solver/index.ts';
import type { BoardLock, Step } from '../api.ts';
import type { Transaction } from '../store/transaction.ts';

export interface Edit<Result = void> extends Step {
  /** Whether the plan's times are sure to stand. */
  keepTimes?: boolean;
  /** Opens the message if the edit is refused. */
  refusal?: string;
  apply(transaction: Transaction): Result;
}

/** An order has one vehicle lock, and a visit one place: a second lock of the kind replaces the first. */
export function addLock(date: string, lock: BoardLock): Edit {
  const id = JSON.stringify([lock.type, lock.type === 'vehicle' ? lock.order : lock.visits.at(-1)]);
  return {
    label: lock.type === 'vehicle' ? 'Lock to a vehicle' : 'Lock in place',
    date,
    keepTimes: true,
    refusal: 'That lock was not set.',
    apply(transaction) {
      if (transaction.day(date).orders.length === 0) throw new InputError('This day has no orders.');
      transaction.put({ list: 'locks', date }, id, lock);
    },
  };
}

export function releaseLocks(date: string, ids: string[]): Edit {
  return {
    label: ids.length === 1 ? 'Release a lock' : 'Release locks',
    date,
    keepTimes: true,
    apply(transaction) {
      for (const id of ids) transaction.remove({ list: 'locks', date }, id);
    },
  };
}
