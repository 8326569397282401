import { dirname } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { addDays, dayText, weekdayOf } from '../../../main/depot/calendar.ts';
import { createDepot } from '../../../main/depot/start.ts';
import { importOrders } from '../../../main/importing/index.ts';
import { localDate } from '../../../main/planning/desk.ts';
import { toCsv } from '../../../main/printing/exports/csv.ts';
import { toGpx } from '../../../main/printing/exports/gpx.ts';
import { stopTable } from '../../../main/printing/exports/stop-table.ts';
import { toWorkbook } from '../../../main/printing/exports/workbook.ts';
import { paperwork } from '../../../main/printing/paperwork.ts';
import { paperDayOf } from '../../../main/printing/stored-day.ts';
import { Safe } from '../../../main/store/safe.ts';
import { clockOn, onTheDay, spanOnTheDay, workingHours } from '../../../renderer/running/night.ts';
import * as shown from '../../../renderer/ui/format.ts';
import { Office } from '../../../scripts/office.ts';
import { toSeconds } from '../../../solver/index.ts';
import { scratchFile, scratchStore } from '../store/scratch.ts';
import { Depot, order, van } from './depot.ts';

afterEach(() => vi.unstubAllEnvs());

const HOUR_MS = 3_600_000;

/** The Saturday before the change, the instant at which it begins, the time of the change on it, and the minutes gained. */
const NIGHTS = [
  ['Europe/Zurich', '2027-03-27', '2027-03-26T23:00Z', '02:00 next day', 60],
  ['Europe/Zurich', '2027-10-30', '2027-10-29T22:00Z', '03:00 next day', -60],
  ['America/Santiago', '2024-09-07', '2024-09-07T04:00Z', '00:00 next day', 60],
  ['America/Santiago', '2024-04-06', '2024-04-06T03:00Z', '00:00 next day', -60],
  ['Australia/Lord_Howe', '2027-10-02', '2027-10-01T13:30Z', '02:00 next day', 30],
  ['Pacific/Auckland', '2027-04-03', '2027-04-02T11:00Z', '03:00 next day', -60],
];

describe.each(NIGHTS)('in %s, on the night after %s', (zone, saturday, begins, changesAt, gained) => {
  const midnight = Date.parse(begins);
  const [sunday, monday] = [1, 2].map((days) =>
    new Date(Date.parse(saturday) + days * 24 * HOUR_MS).toJSON().slice(0, 10),
  );
  /** Of a time after the change, in hours on the clock since Saturday began. */
  const after = (hours) => new Date(midnight + hours * HOUR_MS - gained * 60_000);
  const inZone = (name, body) => test(name, () => (vi.stubEnv('TZ', zone), body()));

  inZone('dates and weekdays follow the clock', () => {
    const instants = [new Date(midnight - 1), new Date(midnight), after(28), new Date(after(48) - 1), after(48)];
    expect(instants.map((it) => localDate(it))).toEqual([addDays(saturday, -1), saturday, sunday, sunday, monday]);
    for (const add of [addDays, shown.addDays])
      expect([1, 2].map((days) => add(saturday, days))).toEqual([sunday, monday]);
    expect([saturday, sunday, monday].map(weekdayOf)).toEqual([5, 6, 0]);
    expect([dayText(sunday), shown.dayName(sunday)].map((text) => text.split(' ', 2))).toEqual(
      Array(2).fill(['Sun', String(Number(sunday.slice(8)))]),
    );
  });

  inZone('a driver’s rest is the time that really passed', () => {
    const depot = Depot.small();
    depot.today = saturday;
    depot.put({
      vehicles: [van('red', { shift: ['08:00', '22:00'] })],
      drivers: [{ id: 'ann', vehicle: 'red' }],
      orders: [order('A', 'a', { delivery: { site: 'a', windows: [['19:58:20', '19:58:20']] } })],
    });
    depot.plan({ red: ['A'] });
    // Back at 20:00, and on again at 08:00.
    expect(depot.day(sunday).vehicles[0].facts.hoursSinceLastShift).toBe(12 - gained / 60);
  });

  inZone('each day gets one daily backup, named by the clock', async () => {
    const safe = await Safe.open(dirname(scratchFile()));
    onTestFinished(() => safe.close());
    const edit = createDepot(saturday);
    safe.store.write(edit, edit.apply);
    for (let hours = 22; hours < 50; hours += 0.5) await safe.backUpIfDue(new Date(midnight + hours * HOUR_MS));
    // Where midnight itself is skipped, Sunday begins at 01:00.
    const first = changesAt === '00:00 next day' && gained > 0 ? '01:00' : '00:00';
    expect(safe.backups().map((backup) => shown.momentName(backup.madeAt).replace(/ .*,/, ''))).toEqual([
      'Mon 00:00',
      `Sun ${first}`,
      'Sat 22:00',
    ]);
  });

  inZone('a workbook’s dates and times are read as they are shown', async () => {
    const serial = (Date.parse(saturday) - Date.UTC(1899, 11, 30)) / (24 * HOUR_MS);
    const cell = (hours) => ({ value: serial + hours / 24, type: Number, format: 'yyyy-mm-dd hh:mm' });
    const rows = [
      ['order', 'lat', 'lon', 'date', 'from', 'to'],
      ['A', 47, 9, cell(0), cell(24.5), cell(26.5)],
    ];
    const { date, orders } = await importOrders(await writeXlsxFile(rows).toBuffer());
    expect([date, orders[0].delivery.windows]).toEqual([saturday, [['24:30', '26:30']]]);
  });

  inZone('a night shift is planned, printed, exported and run by the clock, with a note of the change', async () => {
    const office = new Office(scratchStore(':memory:'), saturday);
    const file = (...rows) => Buffer.from(rows.join('\n'));
    await office.import(
      'fleet',
      'fleet.csv',
      file('vehicle,depot,depot lat,depot lon,shift', 'Owl,Yard,47,9,22:00-06:00'),
    );
    await office.import(
      'orders',
      'orders.csv',
      file(
        'order,customer,lat,lon,window,service (min)',
        'A,Inn,47.01,9,22:00-02:00,0',
        'B,Mill,47.02,9,28:00-28:00,10',
      ),
    );
    await office.optimise();
    const stored = office.store.day(saturday);
    const startOf = (id) => stored.plan.routes[0].stops.find((stop) => stop.order === id).start;
    // The van is paid by the hour, so it calls at the inn as late as it may.
    expect([startOf('A'), startOf('B')]).toEqual([toSeconds('26:00'), toSeconds('28:00')]);
    const [way, minutes] = [gained > 0 ? 'forward' : 'back', Math.abs(gained)];
    expect(stored.notes).toEqual([expect.stringContaining(`The clocks go ${way} ${minutes} min at ${changesAt}.`)]);
    expect([sunday, addDays(saturday, -1)].flatMap((date) => office.store.day(date).notes)).toEqual([]);

    const day = paperDayOf(office.store, stored);
    const sheet = paperwork(day, ['run-sheets'], { map: false }, new Map()).html.replace(/(<[^>]*>|\s)+/g, ' ');
    expect(sheet).toMatch(new RegExp(`Saturday ${Number(saturday.slice(8))} .*22:00–02:00 next day.*04:00 next day`));
    expect(toGpx(day)).toContain('<desc>04:00 next day');
    expect(toCsv(stopTable(day), { separator: ',' })).toContain('28:00,28:10,28:00-28:00');
    const rows = await readSheet(await toWorkbook(stopTable(day), 'Stops'));
    const start = rows.find((row) => row.includes('B'))[rows[0].indexOf('start')];
    expect(Math.round((start - Date.UTC(1899, 11, 30)) / 60_000)).toBe(28 * 60);

    const hours = workingHours(stored.plan, undefined);
    expect([clockOn(saturday, hours, after(28.5)), clockOn(saturday, hours, after(36))]).toEqual([
      28.5 * 3600,
      undefined,
    ]);
    await office.radio.setNow(saturday, onTheDay(toSeconds('03:30'), hours));
    const made = office.store.plan(saturday).routes[0].stops.flatMap((stop) => (stop.recorded && stop.order) || []);
    expect([office.radio.status(saturday).now, made]).toEqual([toSeconds('27:30'), ['A']]);
  });
});

test.each([
  ['01:30', ['22:00', '33:00'], '25:30'],
  ['21:30', ['22:00', '33:00'], '21:30'],
  ['25:30', ['26:00', '33:00'], '25:30'],
  ['01:30', ['26:00', '33:00'], '25:30'],
  ['01:30', ['14:00', '20:00'], '01:30'],
  ['01:30', ['00:30', '29:00'], '01:30'],
  ['05:00', ['06:00', '33:00'], '05:00'],
])('%s typed on a day that works %j is %s', (typed, hours, meant) => {
  expect(onTheDay(toSeconds(typed), hours.map(toSeconds))).toBe(toSeconds(meant));
});

test('a second try is the next morning only if its hours have passed', () => {
  const on = (...span) => spanOnTheDay(span.map(toSeconds), ['23:00', '33:00'].map(toSeconds)).map((it) => it / 3600);
  expect([on('02:00', '03:00'), on('00:00', '23:30')]).toEqual([
    [26, 27],
    [0, 23.5],
  ]);
});
