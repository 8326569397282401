import { readSheet } from 'read-excel-file/node';
import { unzipSync, strFromU8 } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { toGpx } from '../../../main/printing/exports/gpx.ts';
import { arrivalTable, stopTable } from '../../../main/printing/exports/stop-table.ts';
import { toWorkbook } from '../../../main/printing/exports/workbook.ts';
import { itineraries } from '../../../main/printing/itinerary.ts';
import { paperwork, SHEET_KINDS } from '../../../main/printing/paperwork.ts';
import { changesSince } from '../../../main/printing/revisions.ts';
import { Wording } from '../../../main/printing/wording.ts';
import { busyDay } from './busy-day.ts';

const textOf = (markup) =>
  markup
    .replace(/<head>.*<\/head>/s, '')
    .replace(/<\/?(bdi|b)>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const print = (day, kinds, options = {}, printed = new Map()) => paperwork(day, kinds, options, printed);

function placed(day) {
  day.problem.sites.forEach((site, index) =>
    Object.assign(site, { lat: 47 + index / 100, lon: 9.5 + (index % 2) / 50 }),
  );
  return day;
}

describe('a run sheet', () => {
  test('has order lines and the cash to collect', () => {
    const lines = [{ article: 'Rye', quantity: { kg: 2.5 } }];
    const text = textOf(
      print({ ...busyDay(), details: new Map([['A', { lines, cash: 1204.5 }]]), currency: 'CHF' }, ['run-sheets']).html,
    );
    expect(text).toContain('Ring twice Rye 2.5 kg 12.5 kg 3 frozen Cash CHF 1 204.50');
    expect(text).toContain('To collect 0.1 kg, 1 box Cash CHF 1 204.50');
  });

  test('spreads a long order over rows, since a row never splits', () => {
    const lines = Array.from({ length: 100 }, (_, index) => ({ article: `Article ${index}` }));
    const { html } = print({ ...busyDay(), details: new Map([['A', { lines }]]) }, ['run-sheets']);
    const counts = html
      .split('<tr')
      .map((row) => row.match(/Article/g)?.length ?? 0)
      .filter(Boolean);
    expect(counts).toEqual([16, 16, 16, 16, 16, 16, 4]);
  });

  test('names a site once for orders that are delivered together', () => {
    const day = busyDay();
    day.problem.orders.push({ id: 'G', delivery: { site: 'bakery' } });
    day.plan.routes[0].stops.splice(3, 0, { type: 'delivery', site: 'bakery', order: 'G', start: 22_200, end: 22_500 });
    const text = textOf(print(day, ['run-sheets']).html);
    expect(text.match(/Bäckerei Süd|Key in the box/g)).toHaveLength(2);
    expect(text).toContain('2 06:10 Also here · Order G');
  });

  test('follows the depot’s clock, miles and units', () => {
    const day = { ...busyDay(), habits: { hours: 12, distance: 'mi' }, units: new Map([['frozen', 'pallets']]) };
    // 84.4 km is 52.44 miles.
    expect(textOf(print(day, ['run-sheets']).html)).toMatch(
      /Start 5:30 am Finish 12:00 pm .* Distance 52.4 mi .* 3 pallets frozen/,
    );
  });

  test('has a map with every number, and a code for each call if asked', () => {
    const { html } = print(placed(busyDay()), ['run-sheets'], { vehicles: ['truck'], codes: true });
    expect(textOf(html.match(/<figure>.*<\/figure>/s)[0])).toMatch(/^ Start 1 Meet 2, 4 3 /);
    expect(html.match(/geo:[\d.,]+/g)).toEqual(
      [1, 3, 4, 2, 4].map((site) => `geo:47.0${site}000,9.5${site % 2 ? 2 : 0}000`),
    );
    expect(print(placed(busyDay()), ['run-sheets'], { map: false }).html).not.toContain('<svg');
  });
});

test('a loading list has the last drop first, with dock, time and partitions', () => {
  const text = textOf(print(busyDay(), ['loading-lists'], { vehicles: ['truck'] }).html);
  expect(text).toMatch(
    /Truck 1, trip 1 .* Dock 2 Time 03:00–03:30 .* frozen 4 · dry 8 .* 1 2 Holz.* part 1 of 2 1 750 kg 2 Meet For Driver 2 .* 3 1 Bäckerei/,
  );
  expect(text).toMatch(/trip 2 .* Dock 1 Time 09:00–09:20 .* frozen 0 · dry 12 .* 1 4 Holz.* part 2 of 2/);
});

test('the yard’s sheets are in order of time, and the summary has what is wrong or left out', () => {
  const text = textOf(print(busyDay(), ['docks', 'rendezvous', 'summary']).html);
  expect(text).toMatch(/03:00 03:30 2 Truck 1 .* 06:00 06:05 1 Van 2 .* 09:00 09:20 1 Truck 1/);
  expect(text).toContain(
    '06:30 until 06:45 Lay-by Main Road, km 4 Driver 1 (Truck 1) there 06:30 Driver 2 (Van 2) there 06:30 B 40 kg',
  );
  expect(text).toMatch(
    /Planned 5 of 6 Vehicles 2 Distance 94.3 km .* Van 2 is 5 kg over.* F Holz.* No vehicle has a crane/,
  );
});

describe('revisions', () => {
  const printed = print(busyDay(), ['run-sheets']).issued;
  function changesAfter(alter) {
    const day = busyDay();
    alter(day.plan.routes[0].stops, day.problem);
    return changesSince(printed.get('truck'), itineraries(day)[0], new Wording(day));
  }
  const delay = (stop, minutes) =>
    Object.assign(stop, { start: stop.start + 60 * minutes, end: stop.end + 60 * minutes });

  test.each([
    ['nothing', () => {}, []],
    ['a stop made at another time', (stops) => Object.assign(delay(stops[2], 7), { recorded: true }), []],
    ['a dropped stop', (stops) => stops.splice(5, 1), ['Dropped: collection at Klinik Linde (C)']],
    [
      'a moved stop',
      (stops) => stops.splice(5, 0, ...stops.splice(2, 1)),
      ['Moved: Bäckerei Süd (A) at 06:00, after collection at Klinik Linde (C)'],
    ],
    [
      'times',
      (stops) => [delay(stops[8], 25), delay(stops[9], 4)],
      ['Now at 11:25, 25 min later: Holz, Bau & Co (D, part 2)', '1 other time up to 4 min later'],
    ],
    ['notes', (_, { orders }) => (orders[0].notes = 'Knock'), ['Changed at Bäckerei Süd (A): notes']],
    ['a dock', (stops) => (stops[6].dock = 2), ['Changed at loading for trip 2: now dock 2']],
    ['the driver', (_, { vehicles }) => (vehicles[0].driver = 'Driver 3'), ['Driver: now Driver 3']],
  ])('tell of %s', (_, alter, expected) => {
    expect(changesAfter(alter)).toEqual(expected);
  });

  test('of two vehicles of one name are kept apart', () => {
    const day = busyDay();
    for (const vehicle of day.problem.vehicles) Object.assign(vehicle, { name: 'Truck', driver: undefined });
    day.plan.routes.push({ ...day.plan.routes[0], vehicle: 'twin', stops: day.plan.routes[0].stops.slice(0, 3) });
    day.problem.vehicles.push({ ...day.problem.vehicles[0], id: 'twin' });
    expect(print(day, [], {}, print(day, ['loading-lists']).issued).outdated).toEqual([]);
  });

  test('tell of a warning that has come, and of one that has gone', () => {
    const warned = busyDay();
    warned.plan.violations.push({ code: 'window', vehicle: 'truck', order: 'A', message: 'A is 5 min late.' });
    const sheet = print(warned, ['run-sheets']).issued.get('truck');
    expect(changesSince(printed.get('truck'), itineraries(warned)[0], new Wording(warned))).toEqual([
      'Changed at Bäckerei Süd (A): a new warning',
    ]);
    expect(changesSince(sheet, itineraries(busyDay())[0], new Wording(warned))).toEqual([
      'Changed at Bäckerei Süd (A): its warning no longer holds',
    ]);
  });

  test('rise only for a sheet that has changed, and a run sheet or a slip issues one', () => {
    const day = busyDay();
    day.plan.routes[1].stops.splice(4, 1);
    const revisions = (kinds) =>
      [...print(day, kinds, {}, printed).issued].map(([vehicle, { revision }]) => `${vehicle} ${revision}`);
    expect([['run-sheets'], ['change-slips']].map(revisions)).toEqual([['truck 1', 'van 2'], ['van 2']]);
  });

  test('of the yard’s sheets rise with what each says, and leave the driver’s alone', () => {
    const kinds = ['loading-lists', 'docks', 'rendezvous', 'summary'];
    const first = print(busyDay(), kinds);
    expect([first.outdated, first.issued.get('truck').revision]).toEqual([[], 1]);
    const day = busyDay();
    day.plan.routes[0].stops.findLast(({ type }) => type === 'load').dock = 2;
    const second = print(day, kinds, {}, first.issued);
    expect(second.outdated).toEqual(['run-sheets', 'loading-lists', 'docks']);
    expect(second.issued.has('truck')).toBe(false);
    // The truck's two trips, the van's, the dock schedule, the rendezvous and the summary.
    expect(textOf(second.html).match(/(?<=Revision )\d/g)).toEqual(['1', '2', '1', '2', '1', '1']);
  });

  test('tell of several orders at one place in one line', () => {
    const more = (stops, { orders }) => {
      orders.push(...['G', 'H'].map((id) => ({ id, delivery: { site: 'bakery' } })));
      const call = (order) => ({ type: 'delivery', site: 'bakery', order, start: 22_200, end: 22_200 });
      stops.splice(3, 0, call('G'), call('H'));
    };
    expect(changesAfter(more)).toEqual(['New: Bäckerei Süd (G; H) at 06:10, after Bäckerei Süd (A)']);
  });
});

describe('exports', () => {
  test('a workbook holds text as text, and times as times', async () => {
    const day = busyDay();
    day.problem.sites[1].name = '=1+1\u0007';
    const bytes = await toWorkbook(stopTable(day), 'Stops');
    const [headings, ...rows] = await readSheet(bytes);
    expect(rows[2][headings.indexOf('customer')]).toBe('=1+1');
    expect(rows[5][headings.indexOf('phone')]).toBe('0235550102');
    const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
    expect(sheet).not.toMatch(/<f[ >]/);
    expect(sheet).toContain('<v>0.25</v>');
  });

  test('a customer is told a span around the planned time, within the window', () => {
    const [headings, bakery] = arrivalTable(busyDay());
    expect(['customer', 'expected from', 'expected by'].map((name) => bakery[headings.indexOf(name)])).toEqual([
      'Bäckerei Süd',
      { time: 6 * 3600 },
      { time: 6.5 * 3600 },
    ]);
  });

  test('GPX is well formed, with a point for each call and a track where roads are known', () => {
    const day = { ...placed(busyDay()), vehicles: ['van'], roadShape: () => [47.5, 9.25] };
    day.problem.sites[2].name = '<A & "B">\u0001';
    const [tags, texts] = [[], []];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name }) => tags.push(name));
    parser.on('text', (text) => texts.push(text));
    parser.write(toGpx(day)).close();
    expect(['rte', 'rtept', 'trkpt'].map((name) => tags.filter((tag) => tag === name).length)).toEqual([1, 5, 12]);
    expect(texts).toContain('1 <A & "B"> ');
    expect(() => toGpx(busyDay())).toThrow('Bäckerei Süd has no latitude');
  });
});

test("users' text stays text on every kind of sheet", () => {
  const markup = `'}</style><script>x</script>`;
  const texts = new Set(['name', 'driver', 'address', 'phone', 'notes', 'message']);
  const day = JSON.parse(JSON.stringify(placed(busyDay()), (key, value) => (texts.has(key) ? markup : value)));
  Object.assign(day, { currency: markup, details: new Map([['A', { cash: 1, lines: [{ article: markup }] }]]) });
  const { html, counts } = print(day, SHEET_KINDS, {}, print(busyDay(), ['run-sheets']).issued);
  expect(Object.values(counts)).not.toContain(0);
  expect(html).not.toMatch(/<script|'\}/);
});
