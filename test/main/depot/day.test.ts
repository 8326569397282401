import { describe, expect, test } from 'vitest';
import { consequenceOf } from '../../../main/running/events.ts';
import { planned } from '../../../main/running/record.ts';
import { Depot, ids, MON, order, routesOf, SAT, site, TUE, van, WED } from './depot.ts';

const messages = (day) => day.aside.map(({ order, message }) => `${order.id}: ${message}`);
const week = (usual, days) => Array.from({ length: 7 }, (_, day) => (day in days ? days[day] : usual));

describe('sites', () => {
  test('hours follow the weekday, and an order for a closed day is set aside', () => {
    const depot = Depot.small().change('sites', 'a', {
      open: [['08:00', '16:00']],
      week: week(null, { 2: [['07:00', '09:00']], 5: 'closed' }),
      closed: [{ from: '2027-01-18', until: '2027-01-19', reason: 'refit' }],
    });
    const on = (date) => depot.put({ orders: [order('A')] }, date).day(date);
    expect([TUE, WED].map((date) => on(date).sites[1].open)).toEqual([[['08:00', '16:00']], [['07:00', '09:00']]]);
    expect(messages(on(SAT))).toEqual(['A: a is closed on Saturdays.']);
    expect(messages(on('2027-01-19'))).toEqual(['A: a is closed on Tue 19 Jan: refit.']);
    expect([on(SAT).orders, ids(on(SAT).asideSites), ids(on('2027-01-20').orders)]).toEqual([[], ['a'], ['A']]);
  });

  test('an order waits until its site has a position', () => {
    const depot = Depot.small().put({ sites: [{ id: 'd', address: 'Mill Lane 1' }], orders: [order('D')] });
    expect(messages(depot.day())).toEqual(['D: Mill Lane 1 has no position. Place it on the map, under Sites.']);
    expect(ids(depot.change('sites', 'd', { x: 1, y: 1 }).day().orders)).toEqual(['D']);
  });

  test('an order’s own values come before its site’s, and those before the depot’s', () => {
    const depot = Depot.small();
    depot.set({ serviceSeconds: 360 });
    const defaults = { windows: [['08:00', '09:00']], seconds: 0, tags: ['food'], vehicles: ['red'] };
    const own = {
      delivery: { site: 'a', seconds: 60, windows: [['10:00', '11:00']] },
      tags: ['cold'],
      vehicles: ['blue'],
    };
    depot.change('sites', 'a', { defaults }).put({ orders: [order('A'), order('own', 'a', own), order('B')] });
    expect(depot.day().orders).toEqual([
      order('A', 'a', {
        delivery: { site: 'a', seconds: 0, windows: defaults.windows },
        tags: ['food'],
        vehicles: ['red'],
      }),
      order('own', 'a', { ...own, tags: ['cold', 'food'] }),
      order('B', 'b', { delivery: { site: 'b', seconds: 360 } }),
    ]);
  });

  test('at a one-visit site, the deliveries share its service time', () => {
    const depot = Depot.small().change('sites', 'a', { oneVisit: true, defaults: { seconds: 602 } });
    depot.put({ orders: ['1', '2', '3'].map((id) => order(id, 'a')) });
    expect(depot.day().orders.map(({ delivery }) => delivery.seconds)).toEqual([201, 201, 200]);
  });

  test('a site’s hand-over serves deliveries and collections, and its allowed vehicles bind its own side', async () => {
    const depot = Depot.small().change('sites', 'c', {
      defaults: { via: { site: 'b', mode: 'meet' }, vehicles: ['blue'] },
    });
    depot.put({ orders: [order('C', 'c', { splittable: true }), { id: 'back', pickup: { site: 'c' } }] });
    expect(depot.day().orders.map(({ via, vehicles }) => [via, vehicles])).toEqual([
      [{ site: 'b', mode: 'meet', to: ['blue'] }, undefined],
      [{ site: 'b', mode: 'meet', from: ['blue'] }, undefined],
    ]);
    const { routes, unassigned } = await depot.optimise();
    expect(unassigned).toEqual([]);
    expect(routes.filter(({ stops }) => stops.some((stop) => stop.site === 'c')).map(({ vehicle }) => vehicle)).toEqual(
      ['blue'],
    );
  });
});

describe('commodities', () => {
  test('one that no vehicle has a capacity for is counted and noted; an order in nothing else is set aside', () => {
    const mixed = order('A', 'a', {
      quantity: { kg: 5, cases: 4 },
      delivery: { site: 'a', secondsPer: { cases: 30, kg: 1 } },
    });
    const day = Depot.small()
      .put({ orders: [mixed, order('B', 'b', { quantity: { pallets: 2 } })] })
      .day();
    expect(day.orders).toEqual([
      { id: 'A', quantity: { kg: 5 }, delivery: { site: 'a', seconds: 120, secondsPer: { kg: 1 } } },
    ]);
    expect(day.details.get('A')).toEqual({ alsoCounts: { cases: 4 } });
    expect(day.notes).toEqual(['No vehicle on duty has a capacity in cases, so that limits no load.']);
    expect(messages(day)[0]).toMatch(/^B: It is measured in pallets, and the vehicles on duty only in kg/);
  });
});

describe('the fleet', () => {
  const crew = (day) => day.vehicles.map(({ id, driver }) => `${id} ${driver}`);
  const drivers = [
    { id: 'ann', name: 'Ann', vehicle: 'red' },
    { id: 'bo', name: 'Bo', vehicle: 'blue' },
    { id: 'cy', name: 'Cy' },
  ];

  test('a driver’s tags, facts and hours join the vehicle’s', () => {
    const depot = Depot.small().change('vehicles', 'red', { tags: ['lift'], facts: { age: 3 }, startAt: '06:00' });
    depot.put({
      drivers: [{ ...drivers[0], tags: ['adr'], facts: { points: 2 }, shift: ['08:00', '20:00'] }],
      facts: [{ id: 'driver.points', on: 'driver', name: 'points', default: 0 }],
    });
    const [red, blue] = depot.day().vehicles;
    expect(red).toMatchObject({
      driver: 'Ann',
      tags: ['lift', 'adr'],
      shift: [8 * 3600, 18 * 3600],
      startAt: 8 * 3600,
    });
    expect([red.facts, blue.facts]).toEqual([{ age: 3, points: 2, driver: 'ann' }, { points: 0 }]);
  });

  test('a vehicle stays at home while its driver is out, unless another takes it', () => {
    const depot = Depot.small().put({ drivers, driverDuties: [{ id: 'ann', out: true }] });
    expect([...depot.day().offDuty]).toEqual([['red', 'No driver: Ann is off']]);
    expect(crew(depot.put({ vehicleDuties: [{ id: 'red', driver: 'bo' }] }).day())).toEqual(['red Bo']);
    expect(depot.day().offDuty.get('blue')).toBe('No driver: Bo drives red');
    expect(crew(depot.put({ vehicleDuties: [{ id: 'blue', driver: 'cy' }] }).day())).toEqual(['red Bo', 'blue Cy']);
    expect(crew(depot.put({ vehicleDuties: [{ id: 'red', driver: 'cy' }] }).day())).toEqual(['red Cy', 'blue Bo']);
    expect(crew(depot.day(WED))).toEqual(['red Ann', 'blue Bo']);
  });

  test('weekly patterns let two drivers share a vehicle, and one can be called in on a day off', () => {
    const depot = Depot.small().change('vehicles', 'blue', {
      week: week(null, { 5: 'off' }),
      out: [{ from: WED, reason: 'Service' }],
    });
    depot.put({
      drivers: [
        { ...drivers[0], week: week(null, { 5: 'off' }) },
        { ...drivers[2], vehicle: 'red', week: week('off', { 5: ['07:00', '12:00'] }) },
      ],
    });
    expect(depot.day(SAT).vehicles).toMatchObject([{ id: 'red', driver: 'Cy', shift: ['07:00', '12:00'] }]);
    expect([...depot.day(WED).offDuty]).toEqual([['blue', 'Service']]);
    expect(ids(depot.put({ vehicleDuties: [{ id: 'blue', out: false }] }, SAT).day(SAT).vehicles)).toEqual([
      'red',
      'blue',
    ]);
  });

  test('an order that only a vehicle off duty may carry goes on no other', async () => {
    const depot = Depot.small().put({
      orders: [order('A', 'a', { vehicles: ['red'] })],
      vehicleDuties: [{ id: 'red', out: true }],
    });
    expect((await depot.optimise()).unassigned).toMatchObject([{ order: 'A', reason: 'vehicle' }]);
  });

  test('a van kept at home loads at the depot, and takes what it collects there', () => {
    const depot = Depot.small().change('vehicles', 'blue', { start: 'c' });
    depot.set({ depot: 'yard' });
    const day = depot.put({ orders: [{ id: 'back', pickup: { site: 'a' } }] }).day();
    expect([day.vehicles.map(({ depots }) => depots), day.orders[0].depot]).toEqual([[undefined, ['yard']], 'yard']);
  });

  test('what has been recorded stays in the day, whatever is edited', () => {
    const depot = Depot.small().put({ drivers, orders: [order('A')] });
    const stops = [
      { type: 'start', site: 'yard', start: 0, end: 0 },
      { type: 'delivery', site: 'a', order: 'A', start: 100, end: 100 },
    ];
    depot.do({
      label: 'Record',
      date: TUE,
      apply: (it) => it.put({ list: 'actuals', date: TUE }, 'red', { vehicle: 'red', stops }),
    });
    depot
      .put({ driverDuties: [{ id: 'ann', out: true }], vehicleDuties: [{ id: 'red', out: true }] })
      .change('sites', 'a', { closed: [{ from: TUE }] });
    const day = depot.store.day(TUE);
    expect([crew(day), ids(day.orders)]).toEqual([['red Ann', 'blue Bo'], ['A']]);
    expect(depot.mistakes(() => depot.remove('orders', 'A'))).toEqual([
      ': A is in use: What was recorded on Tue 12 Jan.',
    ]);
  });
});

describe('drivers’ history', () => {
  /** Red is a B-double. A call at a lasts `hours`, and the drive there and back 200 s. Overtime starts after 8 hours. */
  function worked(shifts) {
    const depot = Depot.small();
    depot.today = '2027-01-01';
    const paid = { startAt: '06:00', cost: { overtimeAfterSeconds: 8 * 3600 } };
    depot.put({
      vehicles: [van('red', { ...paid, tags: ['B-double'] }), van('blue', paid)],
      drivers: [{ id: 'ann', vehicle: 'blue' }],
    });
    for (const [date, vehicle, hours] of shifts) {
      depot.put(
        {
          vehicleDuties: [{ id: vehicle, driver: 'ann' }],
          orders: [order('A', 'a', { delivery: { site: 'a', seconds: hours * 3600 - 200 } })],
        },
        date,
      );
      depot.plan({ [vehicle]: ['A'] }, date);
    }
    return depot;
  }

  test('is derived from earlier days’ routes', () => {
    const depot = worked([
      ['2027-01-04', 'blue', 4],
      ['2027-01-09', 'blue', 10],
      ['2027-01-10', 'red', 5],
      [MON, 'blue', 6],
    ]);
    // To Tuesday 06:00 from Monday 12:00, Saturday 16:00 and Sunday 11:00; Saturday 16:00 to Sunday 06:00 is 14 hours.
    expect(depot.day(TUE).roster.drivers[0].history).toEqual({
      daysWorkedOf7: 3,
      hoursSinceLastShift: 18,
      hoursSinceOvertime: 62,
      hoursSinceBDouble: 43,
      hoursFromOvertimeToBDouble: 14,
    });
    const revision = depot.store.revision(TUE);
    depot.do({ label: 'Clear', date: MON, apply: (it) => it.setPlan(MON, null) });
    expect(depot.day(TUE).vehicles[1].facts.daysWorkedOf7).toBe(2);
    expect(depot.store.revision(TUE)).toBeGreaterThan(revision);
    depot.store.replay('undo');
    expect(depot.day(TUE).vehicles[1].facts.daysWorkedOf7).toBe(3);
  });

  test('feeds the overtime rule, and can be corrected for a day', async () => {
    const depot = worked([6, 7, 8, 9, 10, 11].map((day) => [`2027-01-${String(day).padStart(2, '0')}`, 'blue', 4]));
    const long = order('A', 'a', { vehicles: ['blue'], delivery: { site: 'a', seconds: 9 * 3600 } });
    depot.put({ rules: [{ id: 'rest', type: 'overtime', maxDaysWorked: 5, minRestHours: 6 }], orders: [long] }, TUE);
    expect((await depot.optimise(TUE)).unassigned).toMatchObject([{ reason: 'expression' }]);
    depot.put({ driverDuties: [{ id: 'ann', facts: { daysWorkedOf7: 5 } }] }, TUE);
    expect(routesOf(await depot.optimise(TUE))).toEqual({ blue: ['A'] });
  });
});

test('an old day is history: later edits to sites, fleet, drivers, rules and settings leave it as it was', () => {
  const depot = Depot.small()
    .put({ orders: [order('A')] }, MON)
    .put({ orders: [order('A')] });
  const before = depot.day(MON);
  depot.set({ serviceSeconds: 60 });
  const rule = { id: 'cash', type: 'cashLimit', amount: 5 };
  depot.put(
    { sites: [site('a', 9)], drivers: [{ id: 'ann', vehicle: 'red' }], rules: [rule], standingOrders: [order('B')] },
    MON,
  );
  depot.remove('vehicles', 'blue');
  expect(depot.day(MON)).toEqual(before);
  expect(depot.day()).toMatchObject({
    sites: [{}, { x: 9000 }, {}],
    vehicles: [{ driver: 'ann' }],
    rules: [{}],
    orders: [{ id: 'B' }, { id: 'A' }],
  });
});

test('a stand-in whom the depot does not list keeps the vehicle through an edit to the depot’s lists', () => {
  const depot = Depot.small().put({ drivers: [{ id: 'ann', vehicle: 'red' }], orders: [order('A')] });
  depot.plan({ red: ['A'] });
  const day = planned(depot.day());
  const sick = consequenceOf({ type: 'sick', vehicle: 'red', standIn: { name: 'Bo' }, bold: false }, day, depot.on());
  depot.do({ ...sick, date: TUE });
  depot.put({ sites: [site('d', 4)] });
  expect(depot.day().vehicles[0]).toMatchObject({ id: 'red', driver: 'Bo' });
});

test('a day keeps its arrays through a change of lock or plan', () => {
  const depot = Depot.small().put({ drivers: [{ id: 'ann', vehicle: 'red' }], orders: [order('A')] });
  const before = depot.day();
  depot.plan({ red: ['A'] });
  depot.do({
    label: 'Lock',
    date: TUE,
    apply: (it) => it.put({ list: 'locks', date: TUE }, 'a', { type: 'hold', order: 'A' }),
  });
  for (const list of ['sites', 'vehicles', 'orders', 'rules']) expect(depot.store.day(TUE)[list]).toBe(before[list]);
});
