import { expect, test } from 'vitest';
import { putRecords, readRecords } from '../../../main/depot/write.ts';
import { clockText, retime, toSeconds } from '../../../solver/index.ts';
import { Road, TODAY, TOMORROW } from './road.ts';

/** One straight road, on which a kilometre takes a minute. */
const site = (id, km, more = {}) => ({ id, x: km * 1000, y: 0, ...more });
const van = (id, more = {}) => ({
  ...{ id, start: 'yard', shift: ['08:00', '18:00'], speedKmh: 60, capacity: { kg: 100 }, loadSeconds: 600 },
  ...more,
});
const order = (id, visit = {}, more = {}) => ({
  ...{ id, quantity: { kg: 10 }, delivery: { site: id.toLowerCase(), seconds: 600, ...visit } },
  ...more,
});

/** Rounds are such as `{ red: 'A give:C B' }`. */
function open({ vehicles = [van('red')], orders, rounds, yard = {} }) {
  const sites = [
    site('yard', 0, yard),
    site('a', 10),
    site('b', 20, { phone: '555 0102' }),
    site('c', 40),
    site('layby', 30),
  ];
  const problem = { version: 1, sites, vehicles, orders };
  const stopOf = (word) => {
    const [id, type = 'delivery'] = word.split(':').reverse();
    return { type, order: id, site: type === 'delivery' ? orders.find((it) => it.id === id).delivery.site : 'layby' };
  };
  const sequences = Object.entries(rounds).map(([vehicle, words]) => ({
    vehicle,
    stops: words.split(' ').map(stopOf),
  }));
  return Road.open({ ...problem, previous: { routes: retime(problem, sequences).routes } });
}

/** Red loads until 08:10, is at a from 08:20 and b from 08:40, and meets blue at the lay-by at 09:00. */
const meeting = (more = []) =>
  open({
    vehicles: [van('red'), van('blue', { start: 'c', tags: ['narrow'], cost: { perHour: 30 } }), ...more],
    orders: [
      order('A', { windows: [['08:00', '08:30']] }),
      order('B', { windows: [['08:00', '09:00']] }),
      order('C', {}, { via: { site: 'layby', mode: 'meet', seconds: 300 } }),
    ],
    rounds: { red: 'A B give:C', blue: 'take:C C' },
  });
const late = (vehicle, minutes, made) => ({ type: 'late', vehicle, seconds: 60 * minutes, made, bold: false });
const failed = (stop, retry) => ({ type: 'failed', vehicle: 'red', stop, reason: 'Closed', retry });
const between = (from, to) => ({ from: toSeconds(from), to: toSeconds(to) });
const breakdown = { type: 'breakdown', vehicle: 'red', where: 'last stop', transferSeconds: 300, bold: false };

test('a delay moves later stops and the meeting, and names the customer at risk', async () => {
  const road = await meeting();
  await road.setNow('08:25');
  const { atRisk } = await road.report(late('red', 40, 3));
  expect(road.ahead('red')).toEqual(['09:20 delivery B', '09:40 give C', '10:15 end']);
  expect(road.ahead('blue')).toEqual(['09:30 start', '09:40 take C', '09:55 delivery C', '10:05 end']);
  expect(atRisk).toMatchObject([{ order: 'B', phone: '555 0102', lateSeconds: 1200 }]);
});

test('a vehicle that is late before it leaves starts later, and its partner waits', async () => {
  const road = await meeting();
  await road.setNow('08:25');
  await road.report(late('blue', 40, 0));
  expect([road.ahead('blue')[0], road.ahead('red')[1]]).toEqual(['09:30 start', '09:40 give C']);
  expect(road.plan.violations).toEqual([]);
});

test('a late vehicle gets another turn at the dock', async () => {
  const road = await open({
    yard: { docks: 1 },
    vehicles: [van('red'), van('blue', { startAt: '08:30' })],
    orders: [order('A'), order('B')],
    rounds: { red: 'A', blue: 'B' },
  });
  await road.setNow('07:50');
  await road.report(late('red', 25, 0));
  const [red, blue] = ['red', 'blue'].map((vehicle) => road.stops(vehicle).find(({ type }) => type === 'load').start);
  expect(red).toBeGreaterThanOrEqual(toSeconds('08:25'));
  expect(Math.abs(red - blue)).toBeGreaterThanOrEqual(600);
  expect(road.plan.violations).toEqual([]);
});

test('a stop is tried again within the new times, and goes to another day with its own', async () => {
  const road = await meeting();
  await road.setNow('08:25');
  await road.report(failed(2, between('09:00', '12:00')));
  expect(road.ahead('red')).toEqual(['08:40 delivery B', '09:00 give C', '09:25 delivery A', '09:45 end']);
  await road.setNow('09:30');
  const { note } = await road.report(failed(5, { date: TOMORROW }));
  expect(note).toMatch(/^Order A is carried to .* stay on board/);
  expect(road.store.day(TOMORROW).orders.map(({ delivery }) => delivery.windows)).toEqual([[['08:00', '08:30']]]);
});

test('a shop that is closed fails all its orders at once, or just one', async () => {
  for (const [whole, failures] of [
    [true, ['A', 'D']],
    [false, ['A']],
  ]) {
    const road = await open({ orders: [order('A'), order('D', { site: 'a' }), order('B')], rounds: { red: 'A D B' } });
    await road.setNow('08:25');
    await road.report({ ...failed(2, between('10:00', '12:00')), whole });
    const stops = road.stops('red');
    expect(stops.filter((stop) => stop.failed).map((stop) => stop.order)).toEqual(failures);
    expect(stops.flatMap((stop) => (stop.start >= toSeconds('10:00') && stop.order) || []).sort()).toEqual(failures);
  }
});

test('goods that are taken off a vehicle that broke down while loading stay with the one that took them', async () => {
  const road = await open({
    vehicles: [van('red', { loadSeconds: 3600 }), van('blue')],
    orders: [order('A')],
    rounds: { red: 'A' },
  });
  await road.setNow('08:05');
  await road.report(breakdown);
  await road.setNow('08:15');
  expect(road.ahead('blue')).toEqual(['08:20 delivery A', '08:40 end']);
});

test('a partner waits for a vehicle that tries a stop again on its way to the meeting', async () => {
  const road = await meeting();
  await road.setNow('08:45');
  await road.report(failed(3, between('08:55', '09:00')));
  expect(road.ahead('red').slice(0, 2)).toEqual(['08:55 delivery B', '09:15 give C']);
  expect(road.plan.violations).toEqual([]);
});

test.for([
  [1, 2, 3],
  [3, 1, 2],
  [2, 3, 1],
])('parts that leave as %i, %i, %i keep their numbers and times all day', async (parts) => {
  const vehicles = ['08:00', '09:00', '10:00'].map((startAt) => van(startAt, { startAt }));
  const orders = [order('A', {}, { quantity: { kg: 300 }, splittable: true })];
  const problem = { version: 1, sites: [site('yard', 0), site('a', 10)], vehicles, orders };
  const sequences = vehicles.map(({ id }, index) => ({
    vehicle: id,
    stops: [{ type: 'delivery', site: 'a', order: 'A', part: parts[index], quantity: { kg: 100 } }],
  }));
  const { routes } = retime(problem, sequences);
  routes.forEach(({ stops }, index) => (stops[2].part = parts[index]));
  // Each waits ten minutes that re-timing would save.
  for (const stop of routes.flatMap(({ stops }) => stops.slice(2))) {
    Object.assign(stop, { start: stop.start + 600, end: stop.end + 600, arrive: undefined });
  }
  const road = await Road.open({ ...problem, previous: { routes } });
  const numbers = () =>
    vehicles.flatMap(({ id }) => road.stops(id).flatMap(({ part, start }) => (part ? [[part, clockText(start)]] : [])));
  const planned = numbers();
  expect(planned).toEqual(['08:30', '09:30', '10:30'].map((time, index) => [parts[index], time]));
  for (const time of ['08:05', '08:30', '09:05', '09:30', '10:05']) {
    await road.setNow(time);
    expect(numbers()).toEqual(planned);
  }
});

test('the times for trying a part again are not held against a part that got through', async () => {
  const problem = {
    version: 1,
    sites: [site('yard', 0), site('a', 10)],
    vehicles: [van('blue'), van('red', { startAt: '09:00' })],
    orders: [order('A', {}, { quantity: { kg: 200 }, splittable: true })],
  };
  const part = (vehicle, index) => ({
    vehicle,
    stops: [{ type: 'delivery', site: 'a', order: 'A', part: index + 1, quantity: { kg: 100 } }],
  });
  const road = await Road.open({ ...problem, previous: { routes: retime(problem, ['blue', 'red'].map(part)).routes } });
  await road.setNow('09:25');
  await road.report(failed(2, between('11:00', '12:00')));
  expect([road.ahead('red')[0], road.plan.violations]).toEqual(['11:00 delivery A', []]);
});

test('a broken vehicle’s day ends where it stands, with the load that it had, and its sheet says who comes', async () => {
  const partition = { commodities: ['kg'], total: 100, step: 10 };
  const road = await open({
    vehicles: [van('red', { partition }), van('blue')],
    orders: [order('A'), order('B'), order('C')],
    rounds: { red: 'A B C' },
  });
  await road.setNow('08:35');
  await road.report(breakdown);
  expect(
    road
      .ahead('blue')
      .slice(0, 3)
      .map((stop) => stop.slice(0, 12)),
  ).toEqual(['08:35 start', '08:50 pickup', '08:50 pickup']);
  expect(road.printed('run-sheets', 'red')).toMatch(/Partitions: kg 30 30 kg .* 08:45: blue comes for 2 orders/);
  await road.setNow('10:00');
  expect(road.ahead('red')).toEqual(['08:35 end']);
});

test('a long list of stops that a broken vehicle drops is one line', async () => {
  const ids = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];
  const road = await open({
    orders: ids.map((id, index) => order(id, { site: 'ab'[index % 2] })),
    rounds: { red: ids.join(' ') },
  });
  await road.setNow('08:25');
  const { changes, leftOut } = await road.report(breakdown);
  expect(changes[0].lines.filter((line) => line.startsWith('Dropped'))).toEqual([
    'Dropped: every stop that was still to do',
  ]);
  expect(leftOut.map((left) => left.order).sort()).toEqual(ids.slice(1));
  expect(leftOut[0].why).toBe((await road.desk.board.explain(TODAY, leftOut[0].order)).message);
  expect(leftOut[0].why).not.toMatch(/on no route/);
});

test('loaded goods that no vehicle left may take over are held, and the preview says so', async () => {
  const road = await open({
    vehicles: [van('red'), van('blue', { start: 'c', startAt: '08:50' }), van('green')],
    orders: [order('A'), order('C', {}, { via: { site: 'layby', mode: 'meet' }, vehicles: ['red', 'blue'] })],
    rounds: { red: 'A give:C', blue: 'take:C C' },
  });
  await road.setNow('08:15');
  const { leftOut } = await road.report({ type: 'sick', vehicle: 'blue', bold: false });
  expect(leftOut).toMatchObject([{ order: 'C', why: expect.stringContaining('held') }]);
  expect([road.plan.violations, road.stops('red')[1].undelivered]).toEqual([[], [{ order: 'C' }]]);
});

test('an urgent order from the depot is offered only to vehicles that can still load', async () => {
  const road = await open({
    vehicles: [van('red'), van('blue', { maxTrips: 2 })],
    orders: [order('A'), order('B')],
    rounds: { red: 'A', blue: 'B' },
  });
  await road.setNow('08:15');
  const offers = async (urgent) =>
    (await road.desk.board.placements(TODAY, 'U', { order: urgent, sites: [] })).placements.map(
      ({ vehicle }) => vehicle,
    );
  expect(await offers(order('U', { site: 'c' }))).toEqual(['blue']);
  expect((await offers(order('U', { site: 'c' }, { pickup: { site: 'b' } }))).sort()).toEqual(['blue', 'red']);
});

test('a preview writes nothing, and cannot be accepted once the day has changed', async () => {
  const road = await meeting();
  await road.setNow('08:25');
  const revision = road.store.revision(TODAY);
  await road.radio.preview(TODAY, late('red', 40, 3));
  expect(road.store.revision(TODAY)).toBe(revision);
  await road.setNow('08:26');
  await expect(road.radio.accept()).rejects.toThrow('The day has changed');
});

test('closing carries what is unplanned, and not what is cancelled', async () => {
  const road = await open({ orders: [order('A'), order('B'), order('C')], rounds: { red: 'A B' } });
  await road.setNow('08:15');
  await road.report({ type: 'cancelled', order: 'A' });
  expect(await road.radio.close(TODAY, TOMORROW)).toEqual({ carried: 1 });
  expect([...readRecords(road.store, TOMORROW, 'orders').keys()]).toEqual(['C']);
  expect(road.ahead('red')).toHaveLength(1);
});

test('an order of a problem file is not carried to another place of the same id', async () => {
  const road = await meeting();
  const scope = { date: TOMORROW, today: TODAY };
  await road.desk.edit({
    label: 'Add',
    date: TOMORROW,
    apply: (it) => putRecords(it, scope, 'sites', [site('a', 99)]),
  });
  await road.setNow('08:25');
  await expect(road.report(failed(2, { date: TOMORROW }))).rejects.toThrow('whose site "a" is not the depot\'s');
});

test('a vehicle that has made its one trip says so when an order is called in', async () => {
  const road = await open({ orders: [order('A')], rounds: { red: 'A' } });
  await road.setNow('12:00');
  const scope = { date: TODAY, today: TODAY };
  await road.desk.edit({ label: 'Add', date: TODAY, apply: (it) => putRecords(it, scope, 'orders', [order('B')]) });
  const { refusals } = await road.desk.board.placements(TODAY, 'B');
  expect(refusals).toEqual([{ vehicle: 'red', reason: 'trips', message: 'red has no trip left: it may make 1' }]);
});

test('a preload stays on record when its vehicle breaks down in the yard, and the preview says to unload it', async () => {
  const vehicles = [van('red', { preload: ['06:00', '07:00'] }), van('blue')];
  const road = await open({ vehicles, orders: [order('A')], rounds: { red: 'A' } });
  await road.setNow('07:30');
  const { note } = await road.report(breakdown);
  expect([note, road.ahead('blue')[2]]).toEqual([expect.stringContaining('red is loaded already'), '08:20 delivery A']);
  await road.setNow('08:15');
  expect(road.store.entry({ list: 'actuals', date: TODAY }, 'red').stops).toEqual([
    { type: 'load', site: 'yard', start: toSeconds('06:00'), end: toSeconds('06:10') },
  ]);
});
