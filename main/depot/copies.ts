/** A day owns copies of what it uses. An edit to the depot's lists reaches the days from today on, never earlier ones. */
import type { DepotRecords } from '../api.ts';
import type { Reader } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { holdsOn } from './calendar.ts';
import { sitesOfActuals } from './day/actuals.ts';
import { fallsOn } from './day/standing-orders.ts';
import { referencesOf } from './references.ts';
import { PREFERENCES, readSettings } from './settings.ts';

/** A day that was opened from a problem file has lists of its own, and takes nothing from the depot's. */
export function standsAlone(reader: Reader, date: string): boolean {
  return reader.entries({ list: 'file', date }).size > 0;
}

/** The stored days that follow the depot's lists. */
export function openDates(reader: Reader, today: string): string[] {
  return reader.dates().filter((date) => date >= today && !standsAlone(reader, date));
}

/** To be called on any change to the depot's lists. */
export function followDepot(transaction: Transaction, today: string): void {
  transaction.defer('follow the depot', () => {
    for (const date of openDates(transaction, today)) copyDepotLists(transaction, date);
  });
}

/** Makes the day's copies what the depot's lists say now. */
export function copyDepotLists(transaction: Transaction, date: string): void {
  const mirror = <List extends keyof DepotRecords>(
    list: List,
    isWanted: (record: DepotRecords[List]) => boolean,
    spared: string[] = [],
  ): void => {
    const originals = transaction.entries({ list }) as ReadonlyMap<string, DepotRecords[List]>;
    const wanted = new Set([...originals].flatMap(([id, record]) => (isWanted(record) ? id : [])));
    for (const id of [...transaction.entries({ list, date }).keys()])
      if (!wanted.has(id) && !spared.includes(id)) transaction.remove({ list, date }, id);
    transaction.copyToDay(list, wanted, date);
  };
  // A stand-in who was called in by name is a driver of this day alone.
  const paired = [...transaction.entries({ list: 'vehicleDuties', date }).values()].flatMap(
    ({ driver }) => driver ?? [],
  );
  mirror('vehicles', () => true);
  mirror('drivers', () => true, paired);
  mirror('facts', () => true);
  for (const list of ['rules', 'standingRoutes'] as const) mirror(list, (record) => holdsOn(date, record));
  mirror('standingOrders', (order) => fallsOn(date, order));
  const { serviceSeconds, depot } = readSettings(transaction);
  transaction.put({ list: 'preferences', date }, PREFERENCES, { serviceSeconds, depot });
  copySites(transaction, date, true);
}

/** Gives the day the sites that it uses, and no others of the depot's. With `afresh`, it also renews those that it has. */
export function copySites(transaction: Transaction, date: string, afresh: boolean): void {
  const copies = transaction.entries({ list: 'sites', date });
  const originals = transaction.entries({ list: 'sites' });
  const used = new Set(sitesOfActuals(transaction.entries({ list: 'actuals', date })));
  const depot = transaction.entry({ list: 'preferences', date }, PREFERENCES)?.depot;
  if (depot !== undefined) used.add(depot);
  for (const list of ['vehicles', 'standingOrders', 'orders'] as const) {
    for (const record of transaction.entries({ list, date }).values()) {
      for (const { id } of referencesOf(list, record, 'sites')) used.add(id);
    }
  }
  for (const id of used) {
    const site = (afresh ? originals.get(id) : undefined) ?? copies.get(id) ?? originals.get(id);
    if (site?.defaults?.via) used.add(site.defaults.via.site);
  }
  for (const id of [...copies.keys()])
    if (!used.has(id) && originals.has(id)) transaction.remove({ list: 'sites', date }, id);
  transaction.copyToDay(
    'sites',
    [...originals.keys()].filter((id) => used.has(id) && (afresh || !copies.has(id))),
    date,
  );
}
