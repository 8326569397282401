/** The depot's lists and a day's records, as the pages show them. */
import { nameOf } from '../../solver/index.ts';
import type { DayRecords, DepotView, RecordList, Records, Settings } from '../api.ts';
import type { Reader } from '../store/reader.ts';
import { standsAlone } from './copies.ts';
import { commoditiesOf } from './day/orders.ts';
import { readSettings } from './settings.ts';
import { readRecords, type Scope } from './write.ts';

function listed<List extends RecordList>(reader: Reader, date: string, list: List): Records[List][] {
  return [...readRecords(reader, date, list).values()];
}

export function depotView(reader: Reader, date: string): DepotView {
  const [file] = reader.entries({ list: 'file', date }).values();
  return {
    sites: listed(reader, date, 'sites'),
    vehicles: listed(reader, date, 'vehicles'),
    drivers: listed(reader, date, 'drivers'),
    rules: listed(reader, date, 'rules'),
    facts: listed(reader, date, 'facts'),
    standingOrders: listed(reader, date, 'standingOrders'),
    standingRoutes: listed(reader, date, 'standingRoutes'),
    settings: settingsOn(reader, date),
    ...(file && { file: file.name }),
  };
}

export function dayRecords(reader: Reader, { date, today }: Scope): DayRecords {
  const { entered, aside, roster, notes } = reader.day(date);
  const messages = new Map(aside.map(({ order, message }) => [order.id, message]));
  return {
    date,
    isHistory: date < today && reader.hasDay(date) && !standsAlone(reader, date),
    orders: [...entered.orders].map(([id, record]) => ({
      record,
      standing: entered.standing.get(id),
      aside: messages.get(id),
    })),
    dropped: reader.entries({ list: 'droppedOrders', date }).size + reader.entries({ list: 'droppedLocks', date }).size,
    ...roster,
    vehicleDuties: listed(reader, date, 'vehicleDuties'),
    driverDuties: listed(reader, date, 'driverDuties'),
    notes,
  };
}

/** Each commodity that the fleet, the standing orders or the day's orders name, with the first that names it. */
export function commoditiesInUse(reader: Reader, date: string): Map<string, string> {
  const users = new Map<string, string>();
  const note = (ids: Iterable<string>, user: () => string): void => {
    for (const id of ids) if (!users.has(id)) users.set(id, user());
  };
  for (const vehicle of listed(reader, date, 'vehicles')) note(commoditiesOf([vehicle]), () => nameOf(vehicle));
  for (const order of listed(reader, date, 'standingOrders')) {
    for (const quantity of [order.quantity, ...(order.week ?? [])])
      note(Object.keys(quantity ?? {}), () => `Standing order ${nameOf(order)}`);
  }
  for (const order of listed(reader, date, 'orders'))
    note(Object.keys(order.quantity ?? {}), () => `Order ${order.id}`);
  return users;
}

function settingsOn(reader: Reader, date: string): Settings {
  const settings = readSettings(reader);
  const more = [...commoditiesInUse(reader, date).keys()].filter(
    (id) => !settings.commodities.some((it) => it.id === id),
  );
  return { ...settings, commodities: [...settings.commodities, ...more.map((id) => ({ id }))] };
}
