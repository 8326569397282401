import { describe, expect, test } from 'vitest';
import { boardMenus } from '../../main/shell/menus/board.ts';
import { comparePlans } from '../../renderer/board/comparison.ts';
import { commandOf, KEYS } from '../../renderer/board/keys.ts';
import { indexLocks } from '../../renderer/board/lock-index.ts';
import { slackText } from '../../renderer/board/rides.ts';
import { orderFinder } from '../../renderer/board/search.ts';
import { indexDay } from '../../renderer/board/day-index.ts';
import { placeOfFault, selectionOf, withSelected } from '../../renderer/board/selection.ts';
import { nudge } from '../../renderer/board/slots.ts';
import { subjectsOf } from '../../renderer/board/subjects.ts';
import { percent, totalsOf, tripLoads } from '../../renderer/board/totals.ts';
import { at, board, PLAN } from './day.ts';

const { index, routes, stopsOf } = board();
const [truck, van] = routes;
const routeOf = new Map(routes.map((route) => [route.vehicle.id, route]));

describe('a selection of many', () => {
  test('grows and shrinks by toggling, and never mixes orders with routes', () => {
    const two = withSelected([{ order: 'A' }], { order: 'B' }, 'toggle');
    expect(two).toEqual([{ order: 'A' }, { order: 'B' }]);
    expect(withSelected(two, { order: 'A', stop: 'any' }, 'toggle')).toEqual([{ order: 'B' }]);
    expect(withSelected(two, { vehicle: 'van' }, 'toggle')).toEqual([{ vehicle: 'van' }]);
  });

  test('is moved in the order of the route, with unplanned orders last', () => {
    const selected = ['left', 'B', 'A'].map((order) => board({ order }).selected);
    expect(subjectsOf(selected).orders).toEqual(['A', 'B', 'left']);
  });

  test('of a route picks each of its orders up once', () => {
    expect(subjectsOf([board({ vehicle: 'van' }).selected]).carried).toEqual([
      { order: 'V1', stop: 'delivery' },
      { order: 'V2', stop: 'delivery' },
      { order: 'bulk', stop: 'delivery', part: 1 },
    ]);
  });
});

describe('moving a stop by one place', () => {
  test('passes over a break, and from one trip into the one before', () => {
    expect(nudge(truck, [truck.stops[8]], -1).after).toEqual({ vehicle: 'truck', stop: 'load', trip: 2 });
    expect(nudge(truck, [truck.stops[6]], -1).after).toEqual({ order: 'V2', stop: 'give' });
    expect(nudge(truck, [truck.stops[6]], 1).after).toEqual({ order: 'B', stop: 'delivery' });
  });

  test('ends at the first load and at the last stop', () => {
    expect([nudge(truck, [truck.stops[2]], -1), nudge(truck, [truck.stops[8]], 1)]).toEqual([undefined, undefined]);
  });
});

test('a padlock shows on the stops that its lock marks, and the lock is listed with every order that it binds', () => {
  const place = { lock: { type: 'sequence' }, orders: ['V1', 'V2'], stops: [{ order: 'V2', stop: 'delivery' }] };
  const slot = { lock: { type: 'time' }, orders: [], stops: [{ vehicle: 'truck', stop: 'load' }] };
  const locks = indexLocks([place, slot]);
  expect(routes.flatMap(({ stops }) => stops.filter((stop) => locks.on(stop).length))).toEqual([
    truck.stops[1],
    van.stops[5],
  ]);
  expect(locks.of('V1')).toEqual([place]);
});

test('a broken rule leads to the stop on the vehicle that it names', () => {
  const day = { routeOf, stopsOf };
  expect(placeOfFault({ code: 'meeting', order: 'V1', vehicle: 'van' }, day)).toEqual(selectionOf(van.stops[2]));
  expect(placeOfFault({ code: 'window', order: 'bulk', vehicle: 'truck' }, day)).toEqual(selectionOf(truck.stops[6]));
  const late = { ...van.stops[1], stop: { ...van.stops[1].stop, start: at('09:40'), end: at('09:55') } };
  const crowded = { stopsOf, routeOf: new Map([...routeOf, ['van', { stops: [late] }]]) };
  expect(placeOfFault({ code: 'dock', vehicle: 'truck' }, crowded)).toEqual(selectionOf(truck.stops[5]));
  expect(placeOfFault({ code: 'shift', vehicle: 'van' }, day)).toEqual({ vehicle: 'van' });
});

test('search takes words in any order, case and spelling of accents, and puts an exact number first', () => {
  const sites = [
    { id: 'a', name: 'Bäckerei Müller', address: 'Landstraße 12', phone: '+423 555 01' },
    { id: 'b', name: 'Kiosk Nord', address: 'Dorf 112' },
  ];
  const orders = [
    { id: '120', delivery: { site: 'a' } },
    { id: '12', delivery: { site: 'b' } },
  ];
  const find = orderFinder(indexDay({ sites, orders, vehicles: [] }));
  const ids = (query) => find(query).map(({ id }) => id);
  expect(['mueller BACK', 'landstrasse, 12', '55501', 'nord', '12', 'nord müller', '(', ' '].map(ids)).toEqual([
    ['120'],
    ['120'],
    ['120'],
    ['12'],
    ['12', '120'],
    [],
    [],
    [],
  ]);
});

describe('totals', () => {
  test('add up routes, and take the mean of the fills that there are', () => {
    const views = [
      { metres: 1000, seconds: 60, fill: 0.5, overtimeSeconds: 20 },
      { metres: 2000, seconds: 120, fill: 1 },
      { metres: 4000, seconds: 240 },
    ].map((route) => ({ route }));
    expect(totalsOf(views)).toEqual({ metres: 7000, seconds: 420, overtimeSeconds: 20, fill: 0.75 });
  });

  test('give each trip its peak load and its walls', () => {
    const walled = { ...truck, route: { partitions: [{ dry: 2 }, { dry: 4 }] } };
    expect(tripLoads(walled)).toMatchObject([
      { trip: 1, peak: { kg: 1500 }, walls: { dry: 2 } },
      { trip: 2, walls: { dry: 4 } },
    ]);
  });

  test('never round an overload down, or a ride’s slack up', () => {
    expect([0.996, 1, 1.001].map(percent)).toEqual(['100%', '100%', '101%']);
    expect([119, -1].map(slackText)).toEqual(['1 min to spare', '1 min over']);
  });
});

test('a comparison tells what moved, what was reordered and what it saves', () => {
  const [one, two] = PLAN.routes.map((route) => ({ ...route, metres: 10_000, seconds: 3600 }));
  const before = { cost: 200, violations: [], routes: [one, two] };
  const stops = two.stops.with(4, two.stops[5]).with(5, two.stops[4]).toSpliced(6, 0, one.stops[8]);
  const after = {
    cost: 150,
    violations: [],
    routes: [
      { ...one, stops: one.stops.toSpliced(8, 1), metres: 7000 },
      { ...two, stops },
    ],
  };
  expect(comparePlans(before, after, index)).toMatchObject({
    headline: 'Saves 50 (25.0%)',
    figures: expect.arrayContaining([
      { name: 'Distance', before: '20 km', after: '17 km', change: '−3 km', isBetter: true },
    ]),
    moved: [{ order: { id: 'B' }, from: [{ id: 'truck' }], to: [{ id: 'van' }] }],
    reordered: [{ id: 'van' }],
  });
  expect(comparePlans(null, before, index).headline).toBe('Plans 5 orders. Costs 200');
});

describe('keys', () => {
  test('are the ones that the menus show', () => {
    const { menus, edit, view } = boardMenus(
      () => ({}),
      (id, _label, accelerator) => ({ id, accelerator }),
    );
    const entries = [...menus, ...edit, ...view].flatMap((entry) => entry.submenu ?? entry);
    const shown = entries.filter((entry) => entry.accelerator && entry.id !== 'find' && entry.id !== 'show-keys');
    expect(Object.fromEntries(shown.map(({ id, accelerator }) => [id, accelerator]))).toEqual(KEYS);
  });

  test('work with Caps Lock on, and leave typing and other shortcuts alone', () => {
    expect(commandOf({ key: 'M' }, false)).toBe('move-to');
    expect(commandOf({ key: 'ArrowUp', altKey: true }, false)).toBe('move-earlier');
    expect(commandOf({ key: '/', shiftKey: true }, false)).toBe('find');
    expect(commandOf({ key: 'f', metaKey: true }, true)).toBe('find');
    expect([commandOf({ key: 'm' }, true), commandOf({ key: 'p', ctrlKey: true }, false)]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
