/** Beginning a depot, and beginning again. */
import type { Problem } from '../../solver/index.ts';
import type { RecordList } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import type { Transaction } from '../store/transaction.ts';
import { type RecordLists, recordsOf } from './extras/restore.ts';
import { DEPOT_KIND } from './settings.ts';
import { putRecords, type Scope } from './write.ts';

/** Sets up the depot, with a problem's lists and with its orders for today if one is given. */
export function createDepot(today: string, problem?: Problem): Edit {
  return {
    label: problem ? 'Open the sample depot' : 'Start an empty depot',
    date: today,
    apply(transaction) {
      transaction.put({ list: 'settings' }, DEPOT_KIND, problem ? 'sample' : 'own');
      if (problem) putLists(transaction, { date: today, today }, recordsOf(problem, today));
    },
  };
}

export function clearDepot(today: string): Edit {
  return { label: 'Start over', date: today, apply: (transaction) => transaction.removeEverything() };
}

export function putLists(transaction: Transaction, scope: Scope, lists: RecordLists): void {
  for (const [list, records] of Object.entries(lists)) putRecords(transaction, scope, list as RecordList, records);
}
