/** Plans kept by name, each with the locks that it had. */
import { InputError, type Plan } from '../../solver/index.ts';
import type { SnapshotName } from '../api.ts';
import type { DayLists } from '../store/lists.ts';
import type { Reader } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import type { Edit } from './edits.ts';
import { writeLocks } from './review.ts';

export const MOST_SNAPSHOTS = 50;

export function snapshotNames(reader: Reader, date: string): SnapshotName[] {
  return [...reader.entries({ list: 'snapshots', date })].map(([id, { name, madeAt }]) => ({ id, name, madeAt }));
}

/** Replaces one of the same name. */
export function putSnapshot(transaction: Transaction, date: string, name: string, plan: Plan | null): void {
  const locks = [...transaction.day(date).locks];
  transaction.put({ list: 'snapshots', date }, name, { name, madeAt: new Date().toISOString(), plan, locks });
}

/** Of the stored plan, unless a run's `proposal` is on show. */
export function saveSnapshot(date: string, name: string, proposal?: Plan): Edit {
  return {
    label: `Save snapshot “${name}”`,
    date,
    apply(transaction) {
      const plan = proposal ?? transaction.plan(date);
      const saved = transaction.entries({ list: 'snapshots', date });
      if (!plan) throw new InputError('This day has no plan to keep yet.');
      if (saved.size >= MOST_SNAPSHOTS && !saved.has(name)) {
        throw new InputError(`A day can have ${MOST_SNAPSHOTS} snapshots. Delete one first.`);
      }
      putSnapshot(transaction, date, name, plan);
    },
  };
}

export function restoreSnapshot(date: string, id: string): Edit {
  return {
    label: `Restore snapshot “${id}”`,
    date,
    refusal: 'The snapshot was not restored.',
    apply(transaction) {
      const { plan, locks } = snapshot(transaction, date, id);
      const now = transaction.day(date).locks;
      if ([...now.values()].some(({ type }) => type === 'past')) {
        throw new InputError('The day is under way, and a snapshot cannot take back what has happened.');
      }
      writeLocks(transaction, date, now, new Map(locks.filter(([, { type }]) => type !== 'past')));
      transaction.setPlan(date, plan);
    },
  };
}

export function deleteSnapshot(date: string, id: string): Edit {
  return {
    label: `Delete snapshot “${id}”`,
    date,
    apply: (transaction) => transaction.remove({ list: 'snapshots', date }, id),
  };
}

function snapshot(reader: Reader, date: string, id: string): DayLists['snapshots'] {
  const found = reader.entry({ list: 'snapshots', date }, id);
  if (!found) throw new InputError('That snapshot has been deleted.');
  return found;
}
