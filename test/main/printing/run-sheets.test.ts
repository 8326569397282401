import { expect, test } from 'vitest';
import { runSheetsHtml } from '../../../main/printing/index.ts';
import { InputError } from '../../../solver/index.ts';
import { busyDay } from './busy-day.ts';

const textOf = (markup) =>
  markup
    .replace(/<\/?(bdi|b)>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** Each sheet's text above its table, and the text of each row. */
function sheetsOf({ problem, plan }, options = {}) {
  return runSheetsHtml(problem, plan, options)
    .split(/<section[^>]*>/)
    .slice(1)
    .map((sheet) => ({
      head: textOf(sheet.split('<table')[0]),
      rows: (sheet.split(/<tbody>|<tr class="closing">/)[1]?.match(/<tr.*?<\/tr>/gs) ?? []).map(textOf),
    }));
}

test('a sheet opens with the driver, the day and the totals', () => {
  // Delivered: 12.5 + 1750 + 1250 kg.
  expect(sheetsOf(busyDay())[0].head).toBe(
    'Driver 1 Truck 1 North depot Tuesday 12 January 2027 Start 05:30 Finish 12:00 Duration 6 h 30 min Distance 84.4 km ' +
      'Stops 4 Trips 2 To deliver 3 012.5 kg, 3 frozen To collect 0.1 kg, 1 box',
  );
});

test('the duration is the difference of the times that are printed', () => {
  const day = busyDay();
  const [route] = day.plan.routes;
  // 05:30:50 to 12:00:00 is nearer to 6 h 29 min.
  route.stops[1].start += 50;
  route.seconds -= 50;
  expect(sheetsOf(day)[0].head).toContain('Start 05:30 Finish 12:00 Duration 6 h 30 min');
});

test('loads, visits, hand-overs and breaks stand in their places', () => {
  expect(sheetsOf(busyDay())[0].rows).toEqual([
    // A, B and the first part of D: 12.5 + 40 + 1750 kg.
    '03:00 until 03:30 Trip 1: Preloaded at North depot Dock 2 Loaded before your shift begins For stops 1–2, and 1 order to hand over Partitions: frozen 4 · dry 8 1 802.5 kg 3 frozen',
    '05:30 Start at North depot 1 Depot Road',
    // The ride runs from the end of the load: 03:30 + 4 h.
    '1 06:00 arrive 05:45 06:00–08:00 Bäckerei Süd Am Weg 36, Vaduz Tel. +423 555 0101 · Order A Deliver by 07:30 (ride limit 4 h) Key in the box Ring twice 12.5 kg 3 frozen',
    '06:30 until 06:45 Hand over to Driver 2 (Van 2) Meet at Lay-by Main Road, km 4 Order B · 40 kg 40 kg',
    '2 07:00 Holz, Bau &amp; Co Im Pardiel 32, Schaan Order D · part 1 of 2 · open 07:00–17:00 1 750 kg',
    '3 07:50 by 08:00 Klinik Linde 47.10770, -9.52620 Tel. 0235550102 · Order C Unload by 09:30 (ride limit 1 h 30 min) Collect 0.1 kg 1 box',
    '09:00 until 09:20 Trip 2: Reload at North depot Dock 1 Unload what was collected: 0.1 kg, 1 box For stop 4 Partitions: frozen 0 · dry 12 1 250 kg',
    '10:00 until 10:30 Break, 30 min',
    '4 11:00 Holz, Bau &amp; Co Im Pardiel 32, Schaan Order D · part 2 of 2 · open 07:00–17:00 1 250 kg',
    '12:00 Finish at North depot',
  ]);
});

test('goods that are taken over are not loaded, and times past midnight say so', () => {
  const { head, rows } = sheetsOf(busyDay())[1];
  expect(head).toContain('Finish 02:00 next day');
  expect(rows[1]).toBe('06:00 until 06:05 Load at North depot Dock 1 For stop 2 0.2 kg');
  expect(rows[2]).toContain('Take over from Driver 1 (Truck 1)');
  expect(rows[4]).toBe(
    '2 01:20 next day 23:00–01:00 next day Nachtapotheke Landstrasse 344, Triesen Order E Planned 20 min late 0.2 kg',
  );
});

test('a violation stands at its order, else above its route, else above every route', () => {
  const day = busyDay();
  day.plan.violations.push({ code: 'dock', message: 'Dock 1 is booked twice' });
  const [truck, van] = sheetsOf(day);
  expect(van.rows.map((row) => row.includes('5 kg over'))).toEqual([false, false, true, true, false, false]);
  expect(truck.rows.join()).not.toContain('Warning');
  expect([truck, van].map(({ head }) => head.match(/after its shift|booked twice/g))).toEqual([
    ['booked twice'],
    ['after its shift', 'booked twice'],
  ]);
});

test('goods left at a site tell each driver when the other comes', () => {
  const day = busyDay();
  day.problem.orders[1].via.mode = 'drop';
  Object.assign(day.plan.routes[1].stops[2], { start: 24_600, end: 24_900 });
  const [truck, van] = sheetsOf(day);
  expect(truck.rows[3]).toMatch(/Leave for Driver 2 .* To be collected at 06:50/);
  expect(van.rows[2]).toMatch(/Collect what Driver 1 \(Truck 1\) left .* There from 06:45/);
});

test('a stop is headed by its site, and goods from one customer to another name their other stop', () => {
  const day = busyDay();
  delete day.problem.sites[2].name;
  Object.assign(day.problem.orders[2], { name: 'Samples', delivery: { site: 'works' } });
  const at = { start: 30_000, end: 30_300 };
  day.plan.routes[0].stops.splice(6, 0, { type: 'delivery', site: 'works', order: 'C', ...at });
  const { rows } = sheetsOf(day)[0];
  expect(rows[5]).toMatch(/^3 07:50 by 08:00 clinic .* Order C · Samples · for stop 4 /);
  expect(rows[6]).toContain('Order C · Samples · from stop 3');
});

test('a job for two crews names the other', () => {
  const day = busyDay();
  day.problem.rules = [{ type: 'lag', first: 'C', then: 'E', maxSeconds: 0, differentVehicles: true }];
  const [truck, van] = sheetsOf(day);
  expect(truck.rows[5]).toContain('work with Driver 2 (Van 2)');
  expect(van.rows[4]).toContain('work with Driver 1 (Truck 1)');
});

test('a last load that only puts goods down is no trip', () => {
  const day = busyDay();
  day.plan.routes[0].stops.splice(7, 2);
  const { head, rows } = sheetsOf(day)[0];
  expect(head).not.toContain('Trips');
  expect(rows[6]).toBe('09:00 until 09:20 Unload at North depot Dock 1 Unload what was collected: 0.1 kg, 1 box');
});

test('a first trip without a load has its partitions at the start', () => {
  const day = busyDay();
  const { stops } = day.plan.routes[0];
  day.plan.routes[0].stops = [stops[1], ...stops.slice(5)];
  const { rows } = sheetsOf(day)[0];
  expect(rows[0]).toContain('Partitions: frozen 4 · dry 8');
  expect(rows[2]).toMatch(/Trip 2: Reload .* Partitions: frozen 0 · dry 12/);
});

test('orders left out get a last page, unless vehicles are chosen', () => {
  expect(sheetsOf(busyDay())[2].rows).toEqual(['F Holz, Bau &amp; Co 900 kg No vehicle has a crane.']);
  const chosen = sheetsOf(busyDay(), { vehicles: ['van'] });
  expect(chosen.map(({ head }) => head.slice(0, 8))).toEqual(['Driver 2']);
  expect(chosen[0].rows[2]).toContain('Take over from Driver 1');
  expect(sheetsOf(busyDay(), { vehicles: ['spare'] })[0].head).toContain('No routes to print');
});

test('ids that refer to nothing are input errors', () => {
  const { problem, plan } = busyDay();
  expect(() => runSheetsHtml(problem, plan, { vehicles: ['bus'] })).toThrow(InputError);
  expect(() => runSheetsHtml({ ...problem, orders: [] }, plan)).toThrow('The plan names order "A"');
});

test('the paper is A4 or Letter', () => {
  const { problem, plan } = busyDay();
  expect(runSheetsHtml(problem, plan)).toContain('size: A4');
  expect(runSheetsHtml(problem, plan, { paper: 'Letter' })).toContain('size: letter');
});

test("users' text stays text, in the page and in its footer", () => {
  const markup = `'}</style><script>x</script>`;
  const texts = new Set(['name', 'driver', 'address', 'phone', 'notes', 'message']);
  const { problem, plan } = JSON.parse(JSON.stringify(busyDay(), (key, value) => (texts.has(key) ? markup : value)));
  problem.orders[0].quantity = { [markup]: 1 };
  const page = runSheetsHtml(problem, plan);
  expect(page).not.toMatch(/<script|'\}/);
  expect(page.match(/<\/style>/g)).toHaveLength(1);
  expect(page).toContain('&#39;}&lt;/style&gt;&lt;script&gt;x&lt;/script&gt;');
});
