/** What a file's orders would do to one day. */
import { isDeepStrictEqual } from 'node:util';
import type { OrderRecord } from '../../api/records.ts';
import { readRecords } from '../../depot/write.ts';
import type { Reader } from '../../store/reader.ts';
import type { DayOrders } from '../lists/build-orders.ts';
import type { SaidList, SaidRoute } from '../records.ts';
import { Ledger } from './ledger.ts';
import { matchMadeIds } from './made-ids.ts';
import { takeList } from './take-list.ts';
import type { SiteName } from './wording.ts';

/** How one file is being taken in. */
export interface Intake {
  file: string;
  layout: string;
  replaces: string | null;
  overrules: boolean;
  madeIds: boolean;
  siteName: SiteName;
  /** Whether a bad row may be this entry's. */
  isInBadRow(entry: { id: string; name?: string; customerNo?: string; delivery?: { site: string } }): boolean;
}

export interface DayChanges {
  date: string;
  ledger: Ledger<OrderRecord>;
  said?: SaidList[];
  /** Rounds that are to become the day's plan. */
  routes?: SaidRoute[];
}

export const IN_BAD_ROW = 'Its row is bad, so it stays as it is.';

export function saidOfDay(reader: Reader, date: string): SaidList[] {
  return [...reader.entries({ list: 'imports', date }).values()];
}

export function dayChanges(reader: Reader, day: DayOrders & { date: string }, intake: Intake): DayChanges {
  const { date } = day;
  const { file, layout, replaces, overrules } = intake;
  const earlier = saidOfDay(reader, date);
  const stored = reader.entries({ list: 'orders', date });
  const ids = intake.madeIds
    ? madeIdsIn(day.orders, earlier, readRecords(reader, date, 'orders'), replaces)
    : undefined;
  const idOf = (id: string): string => ids?.get(id) ?? id;
  const entries = ids ? day.orders.map((order) => ({ ...order, id: idOf(order.id) })) : day.orders;
  const routes = day.routes.map(({ vehicle, orders }) => ({ vehicle, orders: orders.map(idOf) }));

  const ledger = new Ledger<OrderRecord>('order', intake.siteName, date);
  const saidNow = { list: 'orders', layout, file, entries, ...(routes.length > 0 && { routes }) };
  const said = takeList<OrderRecord>(
    {
      said: saidNow,
      stored,
      earlier,
      replaces,
      overrules,
      whySpared: (order) => (intake.isInBadRow(order) ? IN_BAD_ROW : undefined),
      fresh: (order) => ({ ...order, imported: file }),
      prepare: (order, _, witnesses) => [{ ...order, imported: order.imported ?? file }, witnesses],
    },
    ledger,
  );
  // A part that was placed by hand has become an order of its own, and goes with the whole.
  const gone = new Set(ledger.removals);
  for (const order of gone.size > 0 ? stored.values() : []) if (gone.has(order.splitFrom ?? '')) ledger.remove(order);

  if (routes.length === 0 || earlier.some((list) => isDeepStrictEqual(list.routes, routes)))
    return { date, ledger, said };
  return {
    date,
    ledger,
    routes,
    said: said ?? earlier.map((list) => (list.layout === layout ? { ...list, routes } : list)),
  };
}

export function madeIdsIn(
  orders: OrderRecord[],
  earlier: SaidList[],
  stored: ReadonlyMap<string, unknown>,
  replaces: string | null,
): Map<string, string> {
  const entriesOf = (lists: SaidList[]): OrderRecord[] => lists.flatMap(({ entries }) => entries);
  return matchMadeIds(orders, entriesOf(earlier), entriesOf(earlier.filter(({ file }) => file === replaces)), [
    ...stored.keys(),
  ]);
}
