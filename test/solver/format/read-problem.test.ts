import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../solver/format/limits.ts';
import { readPlan } from '../../../solver/format/read-plan.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { toSeconds, toSpan } from '../../../solver/format/time.ts';
import { cases } from '../oracle/cases.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import { delivery, pickup, street, van } from '../oracle/street.ts';
import { refusal } from './refusal.ts';

const withVan = (fields) => street({ vehicles: [van('v', fields)] });
const withVisit = (fields) => street({ orders: [delivery('A', 'a', fields)] });
const withOrder = (fields) => street({ orders: [delivery('A', 'a', {}, fields)] });
const withSite = (fields) => street({ sites: { a: fields } });
const TWO = [delivery('A', 'a'), pickup('B', 'b')];
const withRule = (rule, orders = TWO) => street({ orders, rules: [rule] });
const withLock = (lock, orders = TWO) => street({ orders, vehicles: [van('v'), van('w')], locks: [lock] });
const square = (size = 5) => Array.from({ length: size }, () => Array(size).fill(60));
const withEntry = (seconds, metres = 60) => {
  const travel = { seconds: square(), metres: square() };
  [travel.seconds[1][2], travel.metres[1][2]] = [seconds, metres];
  return street({ travel: { default: travel } });
};
const [SITE, VAN, ORDER] = ['(site "a")', '(vehicle "v")', '(order "A")'];
const SPLIT = [delivery('A', 'a', {}, { splittable: true }), pickup('B', 'b')];

describe('a problem is refused with the place and the cause', () => {
  test.each([
    [street({ version: 2 }), 'version', 'Use 1, not 2'],
    [{ ...street(), orders: undefined }, 'orders', 'missing'],
    [{ ...street(), sites: {} }, 'sites', 'Use a list, not an object'],
    [street({ order: [] }), 'order', 'Unknown key "order"'],
    [street({ date: '2027-02-30' }), 'date', 'not a date'],
    [street({ actuals: [] }), 'actuals', 'need a past lock'],
    [street({ objective: { perChange: -1 } }), 'objective.perChange', 'too small'],

    [withSite({ id: 'depot' }), 'sites[2].id (site "depot")', 'sites[1] has this id too'],
    [withSite({ id: 7 }), 'sites[2].id', '7 is not text'],
    [withSite({ docks: 0 }), `sites[2].docks ${SITE}`, 'Use 1 or more'],
    [withSite({ y: undefined }), `sites[2].y ${SITE}`, 'Give both or neither'],
    [withSite({ x: undefined, y: undefined }), `sites[2] ${SITE}`, 'no position'],
    [withSite({ x: undefined, y: undefined, lat: 47, lon: 9 }), `sites[2] ${SITE}`, 'one kind of position'],
    [withSite({ lat: 147 }), `sites[2].lat ${SITE}`, 'The limit is 90'],
    [withSite({ open: ['08:00', '12:00'] }), `sites[2].open[0] ${SITE}`, 'A window is two times'],
    [withSite({ facts: { gate: { code: 1 } } }), `sites[2].facts.gate ${SITE}`, 'not an object'],
    [withSite({ oneVisit: 'yes' }), `sites[2].oneVisit ${SITE}`, 'true or false'],

    [withVan({ start: 'home' }), `vehicles[0].start ${VAN}`, 'No site has the id "home"'],
    [withVan({ start: undefined, strat: 'depot' }), `vehicles[0].strat ${VAN}`, 'Unknown key'],
    [withVan({ depots: ['depot', 'mill'] }), `vehicles[0].depots[1] ${VAN}`, '"mill"'],
    [withVan({ shift: ['08:75', '12:00'] }), `vehicles[0].shift[0] ${VAN}`, '"08:75" is not a time'],
    [withVan({ shift: ['50:00', '08:00'] }), `vehicles[0].shift ${VAN}`, 'more than a day before'],
    [withVan({ profile: null }), `vehicles[0].profile ${VAN}`, 'or leave it out'],
    [withVan({ speedKmh: 0 }), `vehicles[0].speedKmh ${VAN}`, 'too small'],
    [withVan({ maxTrips: 1.5 }), `vehicles[0].maxTrips ${VAN}`, 'not a whole number'],
    [withVan({ capacity: { kg: '500' } }), `vehicles[0].capacity.kg ${VAN}`, 'without quotes'],
    [withVan({ capacity: 500 }), `vehicles[0].capacity ${VAN}`, '{ "kg": 120 }'],
    [withVan({ partition: { commodities: ['a'], total: 9 } }), `vehicles[0].partition.step ${VAN}`, 'missing'],
    [withVan({ cost: { perkm: 1 } }), `vehicles[0].cost.perkm ${VAN}`, 'perKm'],
    [withVan({ startAt: '07:00' }), `vehicles[0].startAt ${VAN}`, 'outside the shift, 08:00–18:00'],
    [withVan({ preload: ['07:00', '08:30'] }), `vehicles[0].preload ${VAN}`, 'must end by 08:00'],
    [withVan({ preload: ['06:00', '07:00'], depots: ['a'] }), `vehicles[0].preload ${VAN}`, 'at the start site'],

    [street({ orders: [{ id: 'A' }] }), `orders[0] ${ORDER}`, 'a pickup, a delivery or both'],
    [street({ orders: [TWO[0], TWO[0]] }), `orders[1].id ${ORDER}`, 'orders[0] has this id too'],
    [withVisit({ site: 'shop' }), `orders[0].delivery.site ${ORDER}`, 'No site has the id "shop"'],
    [withVisit({ seconds: -1 }), `orders[0].delivery.seconds ${ORDER}`, 'Use 0 or more'],
    [withVisit({ position: 'middle' }), `orders[0].delivery.position ${ORDER}`, '"first" or "last"'],
    [withOrder({ quantity: { kg: 1.2345 } }), `orders[0].quantity.kg ${ORDER}`, 'more than three decimals'],
    [withOrder({ quantity: { 'cold box': NaN } }), `orders[0].quantity["cold box"] ${ORDER}`, 'not a number'],
    [
      { ...withOrder({ quantity: { Kg: 1 } }), vehicles: [van('v', { capacity: { kg: 5 } })] },
      `orders[0].quantity.Kg ${ORDER}`,
      'Use "kg"',
    ],
    [withOrder({ notVehicles: ['x'] }), `orders[0].notVehicles[0] ${ORDER}`, 'No vehicle has the id "x"'],
    [withOrder({ pickup: { site: 'b' }, depot: 'depot' }), `orders[0].depot ${ORDER}`, 'passes no depot'],
    [withOrder({ via: { site: 'b', mode: 'meet', to: ['x'] } }), `orders[0].via.to[0] ${ORDER}`, '"x"'],
    [
      withOrder({ via: { site: 'b', mode: 'drop' }, splittable: true }),
      `orders[0].splittable ${ORDER}`,
      'cannot be split',
    ],

    [withRule({ type: 'near' }), 'rules[0].type', '"apart", "together", "lag", "curfew" or "expression"'],
    [withRule({ type: 'apart', name: 'Food' }), 'rules[0] (rule "Food")', 'either tags or orders'],
    [withRule({ type: 'together', orders: ['A', 'A'] }), 'rules[0].orders[1]', 'listed twice'],
    [withRule({ type: 'lag', first: 'A', then: 'Z' }), 'rules[0].then', 'No order has the id "Z"'],
    [withRule({ type: 'lag', first: 'A', then: { order: 'A', stop: 'delivery' } }), 'rules[0].then', 'the same visit'],
    [
      withRule({ type: 'lag', first: { order: 'A', stop: 'pickup' }, then: 'B' }),
      'rules[0].first.stop',
      'has no pickup',
    ],
    [
      withRule({ type: 'lag', first: 'A', then: 'B', minSeconds: 60, maxSeconds: 0 }),
      'rules[0].maxSeconds',
      'less than minSeconds',
    ],
    [withRule({ type: 'lag', first: 'A', then: 'B' }, SPLIT), 'rules[0].first', 'splittable'],

    [withLock({ type: 'vehicle', order: 'A', vehicle: 'x' }), 'locks[0].vehicle', 'No vehicle has the id "x"'],
    [withLock({ type: 'past', until: '09:00' }), 'locks[0]', 'previous'],
    [withLock({ type: 'time', visit: 'A', at: '09:00' }, SPLIT), 'locks[0].visit', 'splittable'],
    [withLock({ type: 'time', visit: 'A', at: '09:00', dock: 1 }), 'locks[0].dock', 'site "a" has 0 docks'],
    [withLock({ type: 'time', visit: { vehicle: 'v', stop: 'end' }, at: 0 }), 'locks[0].visit.stop', 'start, load'],
    [
      withLock({ type: 'sequence', vehicle: 'v', visits: [{ vehicle: 'w', stop: 'load' }] }),
      'locks[0].visits[0].vehicle',
      'own vehicle',
    ],
    [
      street({ previous: { routes: [{ vehicle: 'v', stops: [{ type: 'start' }] }] } }),
      'previous.routes[0].stops[0].start',
      'missing',
    ],

    [street({ travel: { default: { seconds: square(4), metres: square() } } }), 'travel.default.seconds', 'has 4 rows'],
    [street({ travel: { default: { seconds: square() } } }), 'travel.default.metres', 'a list of rows'],
    [
      street({ travel: { default: { seconds: new Int32Array(24), metres: square() } } }),
      'travel.default.seconds',
      'need 25',
    ],
    [withEntry(1.5), 'travel.default.seconds[1][2]', 'From "depot" to "a" is 1.5'],
    [withEntry(60, -1), 'travel.default.metres[1][2]', 'null where no road exists'],
    [withEntry(null), 'travel.default.seconds[1][2]', 'Make them agree'],
  ])('%#: $1', (problem, place, cause) => {
    const message = refusal(problem);
    expect(message?.slice(0, place.length + 2)).toBe(`${place}: `);
    expect(message).toContain(cause);
  });

  test.each([null, [], 'text', 7])('when it is %j', (input) => {
    expect(refusal(input)).toMatch(/^A problem is a JSON object/);
  });

  test.each(['sites', 'vehicles', 'orders', 'rules', 'locks'] as const)(
    'when it has too many %s, before any is read',
    (list) => {
      expect(refusal({ ...street(), [list]: Array(LIMITS[list] + 1) })).toMatch(
        new RegExp(`^${list}: There are .* and the limit is`),
      );
    },
  );
});

describe('a sound problem', () => {
  test('is returned as it is', () => {
    const problem = randomProblem(3, 'small');
    const copy = structuredClone(problem);
    expect(readProblem(problem)).toBe(problem);
    expect(problem).toEqual(copy);
  });

  test.each([
    ['sums with binary noise', withOrder({ quantity: { kg: 0.1 + 0.2 } })],
    ['any commodity, if no vehicle lists one', withOrder({ quantity: { eggs: 1 } })],
    ['a missing road', withEntry(null, null)],
    ['a shift past midnight', withVan({ shift: ['22:00', '06:00'], startAt: '25:30' })],
    [
      'sites without positions, if there are matrices',
      { ...withEntry(60), sites: street().sites.map(({ id }) => ({ id })) },
    ],
    [
      'names that objects inherit',
      withVan({ profile: 'constructor', capacity: JSON.parse('{ "__proto__": 1, "toString": 2 }') }),
    ],
    ['a whole plan as previous', { ...cases[0].problem, previous: cases[0].best }],
  ])('may hold %s', (_, problem) => {
    expect(refusal(problem)).toBeUndefined();
  });
});

test('times count from midnight, and a window that ends before it starts runs into the next day', () => {
  expect(['8:05', '08:05:30', '25:30', 90].map(toSeconds)).toEqual([29_100, 29_130, 91_800, 90]);
  expect(toSpan(['22:00', '06:00'])).toEqual([22 * 3600, 30 * 3600]);
});

describe('a plan', () => {
  const { best } = cases[0];

  test('may hold more fields than the format names', () => {
    expect(refusal({ ...best, made: 'by hand' }, readPlan)).toBeUndefined();
  });

  test('is refused with the place and the cause', () => {
    const plan = structuredClone(best);
    plan.routes[0].stops[2].start = '08:10';
    expect(refusal(plan, readPlan)).toMatch(/^routes\[0\]\.stops\[2\]\.start \(vehicle "v"\): "08:10" is not a number/);
    expect(refusal({ ...best, routes: undefined }, readPlan)).toMatch(/^routes: This is missing/);
    expect(refusal([], readPlan)).toMatch(/^A plan is a JSON object/);
  });
});

test('whatever is put anywhere in a problem, it is taken or refused in one line, and never crashes the reader', () => {
  const placesIn = (node): [object, string][] =>
    Object.entries(node ?? {}).flatMap(([key, value]) => [
      [node, key],
      ...(typeof value === 'object' ? placesIn(value) : []),
    ]);
  const problems = [
    ...cases.slice(0, 73).map(({ problem }) => problem),
    ...[1, 2, 3, 4].map((seed) => randomProblem(seed, 'small')),
  ];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, 0, -1, 1e300, 'A', 'v', 'depot', 'load', 'end', '__proto__', [], {}),
  );
  const property = fc.property(fc.nat(), fc.nat(), junk, (which, where, value) => {
    const problem = structuredClone(problems[which % problems.length]);
    const places = placesIn(problem);
    const [owner, key] = places[where % places.length];
    owner[key] = value;
    expect(refusal(problem) ?? '').not.toMatch(/\n|\[object|Invalid input/);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
