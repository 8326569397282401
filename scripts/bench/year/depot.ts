/** A depot of 500 orders a day, and what its daily work leaves in the store. */
import type { RecordChange } from '../../../main/api.ts';
import { addDays } from '../../../main/depot/calendar.ts';
import { planSequences } from '../../../main/depot/rounds.ts';
import { createDepot } from '../../../main/depot/start.ts';
import { Store } from '../../../main/store/store.ts';
import { Office } from '../../office.ts';
import { asCsv } from '../depot/files.ts';

export const ORDERS = 500;
const VEHICLES = 25;
/** Each orders on every third day. */
const CUSTOMERS = 3 * ORDERS;
/** So many of the last days have hand edits, which is enough to fill the undo log with them. */
const EDITED_DAYS = 20;
const EDITS_A_DAY = 8;

const numbers = (length: number): number[] => Array.from({ length }, (_, at) => at);

const FLEET: RecordChange[] = [
  { list: 'sites', put: [{ id: 'depot', name: 'Depot', lat: 47.07, lon: 9.46 }] },
  {
    list: 'vehicles',
    put: numbers(VEHICLES).map((at) => ({
      ...{ id: `van ${at}`, start: 'depot', shift: ['06:00', '18:00'], capacity: { kg: 1000 } },
      cost: { perHour: 30 },
    })),
  },
  { list: 'drivers', put: numbers(VEHICLES).map((at) => ({ id: `driver ${at}`, vehicle: `van ${at}` })) },
];

const customers = (): Buffer =>
  asCsv([
    ['customer no', 'name', 'address', 'lat', 'lon', 'phone', 'service (min)'],
    ...numbers(CUSTOMERS).map((at) => {
      const [lat, lon] = [47_000 + 3 * (at % 50), 9400 + 4 * Math.floor(at / 50)];
      return [`C${at}`, `Shop ${at}`, `Market Street ${at}`, lat / 1000, lon / 1000, `555 ${1000 + at}`, 5];
    }),
  ]);

const ordersOf = (day: number): Buffer =>
  asCsv([
    ['order', 'customer no', 'weight (kg)', 'window', 'notes'],
    ...numbers(ORDERS).map((at) => [
      `${day}-${at}`,
      `C${3 * at + (day % 3)}`,
      5 + ((at + day) % 30),
      '07:00-17:00',
      'Side door',
    ]),
  ]);

/** Imports, plans and prints each of so many days up to `lastDate`. */
export async function storeDays(file: string, days: number, lastDate: string): Promise<void> {
  const store = new Store(file);
  const office = new Office(store, addDays(lastDate, 1 - days));
  await office.desk.edit(createDepot(office.today));
  await office.edit('Add the fleet', FLEET);
  await office.import('sites', 'customers.csv', customers());
  for (const day of numbers(days)) {
    const date = (office.today = addDays(lastDate, day + 1 - days));
    await office.import('orders', `orders ${date}.csv`, ordersOf(day));
    const stops = ORDERS / VEHICLES;
    const sequences = numbers(VEHICLES).map((van) => ({
      vehicle: `van ${van}`,
      orders: numbers(stops).map((stop) => `${day}-${van * stops + stop}`),
    }));
    await office.desk.edit({ label: 'Optimise', date, apply: (it) => planSequences(it, date, sequences) });
    for (const van of numbers(day >= days - EDITED_DAYS ? EDITS_A_DAY : 0))
      await office.desk.board.move(date, { type: 'reverse', vehicle: `van ${van}` });
    office.print();
  }
  store.close();
}
