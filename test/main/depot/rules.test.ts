import { expect, test } from 'vitest';
import { ruleHelp } from '../../../main/depot/rule-help.ts';
import { tryRule } from '../../../main/depot/rule-trial.ts';
import { Depot, order, routesOf, SAT, TUE, WED } from './depot.ts';

const trial = (depot, rule) => depot.store.suppose((it) => tryRule(it, TUE, { id: '', ...rule }));
const route = (require, more = {}) => ({ type: 'expression', each: 'route', require, ...more });
const startOf = (plan, id) => plan.routes.flatMap(({ stops }) => stops).find((stop) => stop.order === id).start;

/** Red takes A and B, with 700 in cash, and blue takes C. Both leave at 06:00. */
function plannedDepot() {
  const depot = Depot.small()
    .change('vehicles', 'red', { tags: ['heavy'], startAt: '06:00' })
    .change('vehicles', 'blue', { startAt: '06:00' });
  depot.put({
    drivers: [{ id: 'bo', name: 'Bo', vehicle: 'blue' }],
    orders: [order('A', 'a', { cash: 400 }), order('B', 'b', { cash: 300 }), order('C')],
  });
  depot.plan({ red: ['A', 'B'], blue: ['C'] });
  return depot;
}

test('a rule is in force on its weekdays and dates, unless it is switched off', () => {
  const limits = [
    {},
    { off: true },
    { weekdays: [5] },
    { from: WED },
    { until: TUE },
    { dates: [WED] },
    { skip: [WED] },
  ];
  const depot = Depot.small().put({
    rules: limits.map((limit, at) => ({ id: `${at}`, name: `${at}`, type: 'cashLimit', amount: 1, ...limit })),
  });
  depot.put({ orders: [order('A')] }, WED);
  expect(
    [TUE, WED, SAT].map((date) =>
      depot
        .day(date)
        .rules.map(({ name }) => name)
        .join(''),
    ),
  ).toEqual(['046', '035', '0236']);
});

test('a curfew can be for one site and any vehicle', async () => {
  const depot = plannedDepot().put({
    rules: [{ id: 'quiet', type: 'curfew', sites: ['c'], window: ['05:00', '09:00'] }],
  });
  const plan = await depot.optimise();
  expect(startOf(plan, 'C')).toBe(9 * 3600);
  expect(startOf(depot.plan({ red: ['A'] }), 'A')).toBe(6 * 3600 + 100);
});

test('a curfew without hours lasts all day', async () => {
  const depot = plannedDepot().change('sites', 'a', { tags: ['school'] });
  depot.put({ rules: [{ id: 'ban', type: 'curfew', vehicleTag: 'heavy', siteTag: 'school' }] });
  expect(routesOf(await depot.optimise()).blue).toContain('A');
});

test('a cash limit shares the cash out', async () => {
  const plan = await plannedDepot()
    .put({ rules: [{ id: 'cash', type: 'cashLimit', amount: 500 }] })
    .optimise();
  expect(
    Object.values(routesOf(plan))
      .map((orders) => orders.toSorted().join(''))
      .sort(),
  ).toEqual(['A', 'BC']);
});

test('a preferred driver is followed to another vehicle, and not waited for', async () => {
  const depot = plannedDepot().put({ rules: [{ id: 'usual', type: 'preferredDriver', driver: 'bo', sites: ['a'] }] });
  expect(routesOf(await depot.optimise()).blue).toContain('A');
  depot.put({
    vehicleDuties: [
      { id: 'red', driver: 'bo' },
      { id: 'blue', driver: null },
    ],
  });
  expect(routesOf(await depot.optimise()).red).toContain('A');
  expect(depot.put({ driverDuties: [{ id: 'bo', out: true }] }).day().rules).toEqual([]);
});

test('a preferred driver may be handed the goods by another', async () => {
  const depot = plannedDepot().change('sites', 'c', { defaults: { via: { site: 'b', mode: 'drop' } } });
  depot.put({ rules: [{ id: 'usual', type: 'preferredDriver', driver: 'bo', sites: ['c'] }] });
  expect(routesOf(await depot.optimise()).blue).toContain('C');
});

test('a rule that names orders binds those that the day has, and parts split from them', () => {
  const rules = [
    { id: '1', type: 'together', orders: ['A', 'B', 'Z'] },
    { id: '2', type: 'lag', first: 'A', then: 'Z' },
    { id: '3', type: 'apart', orders: ['A', 'C'] },
  ];
  const day = plannedDepot()
    .put({ rules, orders: [order('A2', 'a', { splitFrom: 'A' })] })
    .day();
  expect(day.rules.map(({ type, orders }) => `${type} ${orders}`)).toEqual([
    'together A,A2,B',
    'apart A,C',
    'apart A2,C',
  ]);
});

test.each([
  [{ type: 'cashLimit', amount: 699, penalty: 5, off: true }, ['red']],
  [{ type: 'cashLimit', amount: 700 }, []],
  [route('route.metres <= 4000'), ['blue']],
  [route('route.trips == 1 && route.start == at("06:00") && route.end == route.start + route.seconds'), []],
  [route('false // never', { sites: ['b'] }), ['red']],
  [{ type: 'preferredDriver', driver: 'bo', sites: ['a', 'c'] }, ['red']],
  [{ type: 'curfew', vehicleTag: 'heavy', sites: ['a', 'c'], window: ['06:00', '07:00'] }, ['red']],
  [{ type: 'apart', orders: ['A', 'B'] }, ['red']],
  [{ type: 'overtime', maxDaysWorked: 5, minRestHours: 6 }, []],
])('trying %j finds the routes that would fail', (rule, failing) => {
  const result = trial(plannedDepot(), rule);
  expect(result).toMatchObject({ mistakes: [], checked: 2 });
  expect(result.failing.map(({ vehicle }) => vehicle)).toEqual(failing);
});

test('a mistake in an expression has its place', () => {
  const depot = plannedDepot();
  expect(trial(depot, route('1 < route.secs')).mistakes).toMatchObject([
    { path: ['require'], at: 10, message: expect.stringMatching(/^route has no secs/) },
  ]);
  const lacking = trial(depot, route('1 < vehicle.facts.age', { sites: ['a'] }));
  expect(lacking).toMatchObject({ mistakes: [{ at: 4 }], missingFacts: [{ on: 'vehicle', name: 'age' }] });
  depot.put({ facts: [{ id: 'vehicle.age', on: 'vehicle', name: 'age', default: 2 }] });
  expect(trial(depot, route('1 < vehicle.facts.age'))).toMatchObject({ mistakes: [], failing: [] });
});

test('a fact that orders lack is found before there are any', () => {
  const { missingFacts } = trial(Depot.small(), {
    type: 'expression',
    each: 'assignment',
    require: 'order.facts.crew < 2',
  });
  expect(missingFacts).toEqual([{ on: 'order', name: 'crew' }]);
});

test('every template can be saved as it is, and every listed field can be typed', () => {
  const depot = plannedDepot().change('sites', 'a', { facts: { 'gate width': 3 } });
  const { templates, fields } = ruleHelp(depot.store, TUE);
  depot.put({ rules: templates.map((template) => ({ ...template, id: template.name, type: 'expression' })) });
  expect(depot.day().rules).toHaveLength(templates.length);
  expect(fields.map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      'order.quantity.kg',
      'vehicle.facts.hoursSinceHeavy',
      'order.sites.map(s, s.facts["gate width"])',
    ]),
  );
  for (const { text, each = 'route' } of fields) {
    expect(trial(depot, { type: 'expression', each, require: `true || size([${text}]) > 0` }).mistakes, text).toEqual(
      [],
    );
  }
});
