/** Reading and writing records, with all that must follow from a write. Nothing here judges a record. */
import type { RecordList, Records, Settings, SiteRecord, VehicleRecord } from '../api.ts';
import type { ListAddress } from '../store/lists.ts';
import type { Reader } from '../store/reader.ts';
import type { PutOutcome, Transaction } from '../store/transaction.ts';
import { copyDepotLists, copySites, followDepot, standsAlone } from './copies.ts';
import { type EnteredOrders, enteredOrders } from './day/standing-orders.ts';
import { PREFERENCES } from './settings.ts';

export interface Scope {
  /** The day on screen. */
  date: string;
  today: string;
  /** The sites that are put are about `date`, which takes them even if it is past. */
  rewrite?: boolean;
}

/** So that waiting is not free. */
const COST_PER_HOUR = 30;

export const isDayList = (list: RecordList): list is 'orders' | 'vehicleDuties' | 'driverDuties' =>
  list === 'orders' || list === 'vehicleDuties' || list === 'driverDuties';

export function addressOf(reader: Reader, date: string, list: RecordList): ListAddress {
  return isDayList(list) || standsAlone(reader, date) ? { list, date } : { list };
}

/** A list as it was entered. A day's orders include those of its standing orders. */
export function readRecords<List extends RecordList>(
  reader: Reader,
  date: string,
  list: List,
): ReadonlyMap<string, Records[List]> {
  const records = list === 'orders' ? ordersOf(reader, date).orders : reader.entries(addressOf(reader, date, list));
  return records as ReadonlyMap<string, Records[List]>;
}

/** Adds each record, or replaces the one with its id. */
export function putRecords<List extends RecordList>(
  transaction: Transaction,
  scope: Scope,
  list: List,
  records: readonly Records[List][],
): PutOutcome[] {
  if (records.length === 0) return [];
  const address = addressOf(transaction, scope.date, list);
  const outcomes = records.map((record) => transaction.put(address, record.id, record));
  if (list === 'sites' && scope.rewrite) {
    const copies = { list: 'sites', date: scope.date } as const;
    for (const site of records)
      if (transaction.entry(copies, site.id)) transaction.put(copies, site.id, site as SiteRecord);
  }
  follow(transaction, scope, list);
  return outcomes;
}

/** A standing order among a day's orders is removed from that day alone. */
export function removeRecords(transaction: Transaction, scope: Scope, list: RecordList, ids: readonly string[]): void {
  if (ids.length === 0) return;
  const { date } = scope;
  const address = addressOf(transaction, date, list);
  if (list === 'orders') {
    const { standing } = ordersOf(transaction, date);
    for (const id of ids) if (standing.has(id)) transaction.put({ list: 'droppedOrders', date }, id, true);
  }
  for (const id of ids) transaction.remove(address, id);
  follow(transaction, scope, list);
}

export function putSettings(transaction: Transaction, today: string, settings: Partial<Settings>): void {
  const address = { list: 'preferences' } as const;
  transaction.put(address, PREFERENCES, { ...transaction.entry(address, PREFERENCES), ...settings });
  followDepot(transaction, today);
}

/** What a vehicle is given when it joins the fleet. */
export function newVehicle(vehicle: VehicleRecord): VehicleRecord {
  return { ...vehicle, cost: { ...vehicle.cost, perHour: vehicle.cost?.perHour ?? COST_PER_HOUR } };
}

function follow(transaction: Transaction, { date, today }: Scope, list: RecordList): void {
  if (standsAlone(transaction, date)) return;
  if (!isDayList(list)) followDepot(transaction, today);
  if (!transaction.hasDay(date)) return;
  transaction.defer(`sites of ${date}`, () => {
    if (!transaction.hasDay(date) || standsAlone(transaction, date)) return;
    // A past day that never had a fleet has no history to protect.
    const lacksFleet = transaction.entries({ list: 'vehicles', date }).size === 0;
    if (lacksFleet && transaction.entries({ list: 'vehicles' }).size > 0) copyDepotLists(transaction, date);
    else copySites(transaction, date, false);
  });
}

function ordersOf(reader: Reader, date: string): EnteredOrders {
  const standing = reader.entries(reader.hasDay(date) ? { list: 'standingOrders', date } : { list: 'standingOrders' });
  return enteredOrders(
    date,
    standing,
    reader.entries({ list: 'orders', date }),
    reader.entries({ list: 'droppedOrders', date }),
  );
}
