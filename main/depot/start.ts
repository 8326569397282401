/** Beginning a depot, and beginning again. */
import type { Problem } from '../../solver/index.ts';
import type { Edit } from '../planning/edits.ts';
import type { Transaction } from '../store/transaction.ts';
import { DEPOT_KIND } from './settings.ts';
import { putRecords, type Scope } from './write.ts';

/** Sets up the depot, with a problem's lists and with its orders for today if one is given. */
export function createDepot(today: string, problem?: Problem): Edit {
  return {
    label: problem ? 'Open the sample depot' : 'Start an empty depot',
    date: today,
    apply(transaction) {
      transaction.put({ list: 'settings' }, DEPOT_KIND, problem ? 'sample' : 'own');
      if (problem) putLists(transaction, { date: today, today }, problem);
    },
  };
}

export function clearDepot(today: string): Edit {
  return { label: 'Start over', date: today, apply: (transaction) => transaction.removeEverything() };
}

export function putLists(
  transaction: Transaction,
  scope: Scope,
  { sites, vehicles, rules = [], orders }: Problem,
): void {
  putRecords(transaction, scope, 'sites', sites);
  putRecords(transaction, scope, 'vehicles', vehicles);
  putRecords(
    transaction,
    scope,
    'rules',
    rules.map((rule, index) => ({ ...rule, id: `rule ${index + 1}` })),
  );
  putRecords(transaction, scope, 'orders', orders);
}
