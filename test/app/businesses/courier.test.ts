/** The pathology courier of `imports/depots/`. */
import { expect, test } from 'vitest';
import { toSeconds } from '../../../solver/format/time.ts';
import { Events } from '../events.ts';
import { eventually } from '../eventually.ts';
import { Business, depotFile, rowsOf } from './business.ts';

const [TUESDAY, WEDNESDAY] = ['2027-01-12', '2027-01-13'];
const NOW = '10:20';
const CALL = {
  Job: 'Call 1',
  'Collect from': 'Praxis Au 14',
  Ready: NOW,
  'Collect by': '11:30',
  'Max transit (min)': '60',
  Boxes: '2',
};

const jobsOn = (date) => rowsOf('courier-jobs.csv').filter((job) => job.Date === date);

/** Holds a plan against the jobs as the courier wrote them. */
function expectAllCarried({ plan, sites }, jobs) {
  const nameOf = (id) => sites.find((site) => site.id === id).name;
  expect(plan).toMatchObject({ unassigned: [], violations: [] });
  for (const job of jobs) {
    const { stops } = plan.routes.find((route) => route.stops.some(({ order }) => order === job.Job));
    const [pickup, delivery] = stops.filter(({ order }) => order === job.Job);
    expect([nameOf(pickup.site), nameOf(delivery.site)]).toEqual([job['Collect from'], 'Lab']);
    expect(pickup.start).toBeGreaterThanOrEqual(toSeconds(job.Ready));
    expect(pickup.start).toBeLessThanOrEqual(toSeconds(job['Collect by']));
    expect([pickup.end - pickup.start, delivery.end - delivery.start]).toEqual([240, 0]);
    expect(delivery.start - pickup.end).toBeLessThanOrEqual(job['Max transit (min)'] * 60);
  }
  for (const { stops } of plan.routes) {
    const [start, end] = [stops[0].start, stops.at(-1).end];
    expect(start).toBeGreaterThanOrEqual(toSeconds('07:30'));
    expect(end).toBeLessThanOrEqual(toSeconds('19:00'));
    if (start < toSeconds('13:30') && end > toSeconds('13:30'))
      expect(stops.filter(({ type }) => type === 'break').map((stop) => stop.end - stop.start)).toEqual([1800]);
    let boxes = 0;
    const calls = stops.filter(({ order }) => order);
    calls.forEach(({ type, order, recorded, setupSeconds = 0 }, at) => {
      boxes += jobs.find((job) => job.Job === order).Boxes * (type === 'pickup' ? 1 : -1);
      expect(boxes).toBeLessThanOrEqual(20);
      if (type === 'delivery' && !recorded) expect(setupSeconds).toBe(calls[at - 1].type === 'pickup' ? 300 : 0);
    });
  }
}

test('the courier plans two days from one file, and fits in a sample that is rung in', async (context) => {
  const courier = await Business.open(context);
  const { window, pages } = courier;
  await pages.set({ 'Default service time': '4' });
  await pages.go('Fleet');
  await pages.add('vehicle', {
    Name: 'Car',
    'How many': '5',
    'Kept at': { add: 'Lab', position: '47.166965, 9.510341' },
    Shift: '7:30-19:00',
    Holds: '20 boxes',
    '› Start, finish and breaks': true,
    'Break length': '30',
    'Break starts between': '11:30-13:30',
  });
  await pages.go('Sites');
  await pages.edit('Lab', { 'Service time': '0', '› Docks and arrival': true, 'Time on arrival': '5' });
  expect(await window.import('orders', depotFile('courier-jobs.csv'))).toBe(
    '45 new orders on Tue 12 Jan 2027; 45 new orders on Wed 13 Jan 2027; 22 new sites.',
  );

  const first = window.region('Unplanned').getByRole('option').first();
  expect(await first.innerText()).toMatch(/^Praxis Nord 18\s+J101\s+3 boxes · 10:00–11:00$/);
  const morning = await courier.optimise(TUESDAY);
  expectAllCarried(morning, jobsOn(TUESDAY));

  const events = new Events(window);
  await events.setNow(NOW);
  await events.report('An urgent order…');
  await pages.fill({
    'Order number': CALL.Job,
    'Collect from': CALL['Collect from'],
    'Collection window': `${CALL.Ready}-${CALL['Collect by']}`,
    Boxes: CALL.Boxes,
    'Longest ride': CALL['Max transit (min)'],
  });
  await pages.form
    .getByRole('complementary')
    .getByRole('button', { name: /Car \d/ })
    .first()
    .click();
  await pages.save();
  await eventually(() => window.totals.innerText()).toMatch(/^46 of 46 planned/);
  await window.panel.getByRole('heading', { name: CALL['Collect from'] }).waitFor();
  const noon = await courier.checked(TUESDAY);
  expectAllCarried(noon, [...jobsOn(TUESDAY), CALL]);
  const made = ({ plan }) =>
    plan.routes.flatMap(({ vehicle, stops }) =>
      stops.filter(({ order, start }) => order && start < toSeconds(NOW)).map((it) => [vehicle, it.order, it.start]),
    );
  expect(made(noon)).toEqual(made(morning));

  await window.menu('next-day');
  await eventually(() => window.totals.innerText()).toMatch(/^45 orders/);
  expectAllCarried(await courier.optimise(WEDNESDAY), jobsOn(WEDNESDAY));
  const sheets = await courier.print();
  expect(jobsOn(WEDNESDAY).filter((job) => !sheets.includes(job.Job))).toEqual([]);
  expect(window.errors).toEqual([]);
});
