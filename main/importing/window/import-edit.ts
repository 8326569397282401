/** Writing what was planned. */
import type { SiteRecord } from '../../api/records.ts';
import { planSequences } from '../../depot/rounds.ts';
import { readSettings } from '../../depot/settings.ts';
import { deleteRecords } from '../../depot/uses.ts';
import { putRecords, putSettings, type Scope } from '../../depot/write.ts';
import type { Transaction } from '../../store/transaction.ts';
import type { SaidList, SavedLayout } from '../records.ts';
import { GOODS_QUESTION } from '../rows/amounts.ts';
import type { ImportPlan } from './import-plan.ts';
import { hasOwnLists } from './knowledge.ts';
import { layoutId } from './layouts.ts';
import { saidId } from './take-list.ts';

type SaidAddress = { list: 'imported' } | { list: 'imports'; date: string };

/** `sites` are those of the plan, once located. */
export function importEdit(
  plan: ImportPlan,
  sites: SiteRecord[],
  layout: SavedLayout,
  scope: Scope,
): (transaction: Transaction) => void {
  return (transaction) => {
    transaction.put({ list: 'layouts' }, layoutId(layout), layout);
    nameUnits(transaction, layout, scope.today);
    putRecords(transaction, scope, 'sites', sites);
    for (const { list, ledger, said } of plan.lists) {
      if (list !== 'sites') putRecords(transaction, scope, list, ledger.puts as never[]);
      if (ledger.removals.length > 0) deleteRecords(transaction, scope, list, ledger.removals);
      if (said && !hasOwnLists(transaction, scope.date)) putSaid(transaction, { list: 'imported' }, list, said);
    }
    for (const { date, ledger, said, routes } of plan.days) {
      const day = { ...scope, date };
      // The file is about this day, so it has its way there even if the day is past, or has lists of its own.
      if (date < scope.today || hasOwnLists(transaction, date) || hasOwnLists(transaction, scope.date)) {
        putRecords(transaction, { ...day, rewrite: true }, 'sites', sites);
      }
      if (ledger.removals.length > 0) deleteRecords(transaction, day, 'orders', ledger.removals);
      putRecords(transaction, day, 'orders', ledger.puts);
      if (said) putSaid(transaction, { list: 'imports', date }, 'orders', said);
      if (routes) planSequences(transaction, date, routes);
    }
  };
}

function putSaid(transaction: Transaction, address: SaidAddress, list: string, said: SaidList[]): void {
  const ids = new Set(said.map(saidId));
  const stale = [...transaction.entries(address)].filter(([id, old]) => old.list === list && !ids.has(id));
  for (const [id] of stale) transaction.remove(address, id);
  for (const each of said) transaction.put(address, saidId(each), each);
}

/** Goods that a type column names are counted in the unit of the amount that it divides. */
function nameUnits(transaction: Transaction, { columns, answers }: SavedLayout, today: string): void {
  const typed = Object.values(columns).find(({ byType }) => byType);
  const unit = typed?.into ?? typed?.of;
  const { commodities } = readSettings(transaction);
  const goods = new Set(
    Object.entries(answers).flatMap(([id, answer]) => (id.startsWith(GOODS_QUESTION) ? answer : [])),
  );
  const added = [...goods].filter((id) => id !== unit && !commodities.some((it) => it.id === id));
  if (unit === undefined || added.length === 0) return;
  putSettings(transaction, today, { commodities: [...commodities, ...added.map((id) => ({ id, unit }))] });
}
