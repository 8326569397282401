import { describe, expect, test } from 'vitest';
import { editRecords } from '../../../main/depot/edit-records.ts';
import { mergeSites } from '../../../main/depot/merge-sites.ts';
import { usesOf } from '../../../main/depot/uses.ts';
import { depotView } from '../../../main/depot/views.ts';
import { Depot, ids, MON, order, site, TUE, van, WED } from './depot.ts';

const edit = (depot, ...changes) => depot.do(editRecords(depot.on(), 'Edit', changes));

test.each([
  ['sites', { id: 'd', lat: 47 }, ['lon: A position has two numbers. Fill in this one too.']],
  [
    'sites',
    { id: 'd', lat: 95, lon: 0, docks: 0 },
    ['lat: 95 is too large. The limit is 90.', 'docks: 0 is too small. Use 1 or more.'],
  ],
  [
    'sites',
    { id: 'd', week: [null, 'closed', [['08:00', '08:75']], null, null, null, null] },
    [expect.stringMatching(/^week.2.0.1: "08:75" is not a time/)],
  ],
  ['sites', { id: 'd', closed: [{ from: WED, until: MON }] }, ['closed.0.until: This is before the first day.']],
  ['vehicles', { id: 'new' }, ['start: Fill this in.']],
  ['vehicles', van('new', { start: 'moon' }), ['start: There is no site "moon".']],
  [
    'vehicles',
    van('new', { startAt: '05:00', preload: ['02:00', '07:00'] }),
    ['startAt: This is outside the shift, 06:00–18:00.', 'preload: This must end by 06:00, when the shift starts.'],
  ],
  ['orders', { id: 'A' }, ['delivery.site: Choose where the order goes.']],
  [
    'orders',
    order('A', 'a', { quantity: { kg: 1.2345 } }),
    ['quantity.kg: 1.2345 has more than three decimals. Round it.'],
  ],
  ['orders', order('A', 'a', { vehicles: ['green'] }), ['vehicles: There is no vehicle "green".']],
  ['drivers', { id: '' }, ['id: Fill this in.']],
  ['rules', { id: 'r', type: 'together', orders: ['A'] }, ['orders: Choose two orders or more, each once.']],
  [
    'rules',
    { id: 'r', type: 'expression', each: 'route', require: '1 +' },
    ['require: The expression stops too soon. Finish it.'],
  ],
])('a mistake in %s %j is shown at its field, and nothing is written', (list, record, mistakes) => {
  const depot = Depot.small();
  const step = depot.store.nextStep('undo');
  expect(depot.mistakes(() => depot.put({ sites: [site('fine', 1)], [list]: [record] }))).toEqual(mistakes);
  expect(depot.store.nextStep('undo')).toEqual(step);
});

test('an id or a customer number is given once', () => {
  const depot = Depot.small().change('sites', 'a', { customerNo: '007' });
  expect(
    depot.mistakes(() => edit(depot, { list: 'sites', add: [site('a', 1), site('d', 1, { customerNo: '007' })] })),
  ).toContain('id: "a" is taken. Choose another.');
  expect(depot.mistakes(() => depot.change('sites', 'b', { customerNo: '007' }))).toEqual([
    'customerNo: a has this customer number.',
  ]);
});

test('the first vehicles get an hourly cost, and say where the depot is', () => {
  const depot = new Depot();
  edit(depot, { list: 'vehicles', add: [{ id: 'van', start: 'yard' }] }, { list: 'sites', add: [site('yard', 0)] });
  expect(depotView(depot.store, TUE)).toMatchObject({
    vehicles: [{ cost: { perHour: 30 } }],
    settings: { depot: 'yard' },
  });
});

test('an edit of many rows is one undo step', () => {
  const many = Array.from({ length: 2000 }, (_, index) => `${index}`);
  const depot = Depot.small().put({ sites: many.map((id) => site(id, 1)), orders: many.map((id) => order(id)) });
  expect(depot.store.day(TUE).orders).toHaveLength(2000);
  depot.store.replay('undo');
  expect([depot.records('sites').size, depot.records('orders').size]).toEqual([4, 0]);
});

test('settings list the commodities in use, and keep them', () => {
  const depot = Depot.small().put({ orders: [order('A', 'a', { quantity: JSON.parse('{"__proto__": 1}') })] });
  expect(ids(depotView(depot.store, TUE).settings.commodities)).toEqual(['kg', '__proto__']);
  expect(depot.mistakes(() => depot.set({ commodities: [{ id: '__proto__' }] }))).toEqual([
    'commodities: red is measured in kg. Take it out there first.',
  ]);
});

describe('deleting', () => {
  const uses = (depot, list, ...gone) =>
    usesOf(depot.store, depot.on(), list, gone).map(({ text, blocks }) => `${blocks ? '!' : ''}${text}`);

  test('a site in use says what uses it; old days do not count', () => {
    const depot = Depot.small().put({
      orders: [order('A'), order('A2', 'a')],
      standingRoutes: [{ id: 'north', vehicle: 'red', sites: ['a', 'b'], hold: 'free' }],
    });
    depot.put({ orders: [order('B')] }, MON);
    expect(uses(depot, 'sites', 'a')).toEqual(['Standing route north', '!2 orders on Tue 12 Jan: A and A2']);
    expect(depot.mistakes(() => depot.remove('sites', 'a'))).toEqual([
      ': a is in use: 2 orders on Tue 12 Jan: A and A2.',
    ]);
    edit(depot, { list: 'sites', remove: ['a'] }, { list: 'orders', remove: ['A', 'A2'] });
    expect(depot.records('standingRoutes').get('north').sites).toEqual(['b']);
    depot.remove('sites', 'b');
    expect(ids(depot.day(MON).sites)).toEqual(['yard', 'b']);
  });

  test('a vehicle leaves what names it, but is never the last that an order allows', () => {
    const depot = Depot.small().put({
      drivers: [{ id: 'ann', vehicle: 'red' }],
      orders: [order('A', 'a', { vehicles: ['red', 'blue'] })],
    });
    depot.plan({ red: ['A'] });
    expect(uses(depot, 'vehicles', 'red')).toEqual([
      'Driver ann',
      'Order A on Tue 12 Jan',
      'A route with 1 order on Tue 12 Jan',
    ]);
    depot.remove('vehicles', 'red');
    expect([depot.records('drivers').get('ann'), depot.records('orders').get('A').vehicles]).toEqual([
      { id: 'ann' },
      ['blue'],
    ]);
    expect(uses(depot, 'vehicles', 'blue')).toEqual(['!Order A on Tue 12 Jan']);
  });

  test('a rule for one site never becomes the whole depot’s, and the overtime rule keeps its facts', () => {
    const depot = Depot.small().put({
      rules: [
        { id: 'quiet', type: 'curfew', sites: ['a'] },
        { id: 'rest', type: 'overtime', maxDaysWorked: 5, minRestHours: 6 },
      ],
    });
    expect([uses(depot, 'sites', 'a'), uses(depot, 'facts', 'driver.daysWorkedOf7')]).toEqual([
      ['!Rule quiet'],
      ['!Rule rest'],
    ]);
  });
});

test('merged sites are one from today on, with what either knew', () => {
  const depot = Depot.small().change('sites', 'a', { notes: 'Back door', needs: ['lift'] });
  depot
    .change('sites', 'b', { customerNo: '7', phone: '123', notes: 'Ring', needs: ['key'] })
    .put({ orders: [order('B')] }, MON);
  depot
    .put({
      orders: [order('B')],
      standingRoutes: [{ id: 'north', vehicle: 'red', sites: ['a', 'b', 'c'], hold: 'free' }],
    })
    .plan({ red: ['B'] });
  depot.do(mergeSites(depot.on(), 'a', 'b'));
  expect(depot.records('sites').get('a')).toEqual(
    site('a', 1, {
      customerNo: '7',
      phone: '123',
      notes: 'Back door\nRing',
      needs: ['lift', 'key'],
      aliases: ['id:b', 'no:7'],
    }),
  );
  expect([ids(depot.records('sites').values()), depot.records('standingRoutes').get('north').sites]).toEqual([
    ['yard', 'a', 'c'],
    ['a', 'c'],
  ]);
  expect([TUE, MON].map((date) => depot.day(date).orders[0].delivery.site)).toEqual(['a', 'b']);
  expect(depot.retime().routes[0].metres).toBe(2000);
});
