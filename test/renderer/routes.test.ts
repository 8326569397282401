import { describe, expect, test } from 'vitest';
import { differenceOf } from '../../main/planning/proposal.ts';
import { indexDay } from '../../renderer/board/day-index.ts';
import { orderFacts } from '../../renderer/board/panel/order-facts.ts';
import { applyDifference } from '../../renderer/board/plan-view.ts';
import { routeViewer } from '../../renderer/board/route-view.ts';
import { selectionOf } from '../../renderer/board/selection.ts';
import { stopRows } from '../../renderer/board/panel/stop-rows.ts';
import { board, DAY, PLAN } from './day.ts';

const { index, routes, stopsOf, unplanned } = board();
const [truck] = routes;

describe('a route’s view', () => {
  test('counts pickups and deliveries along the route, and trips by their loads', () => {
    expect(truck.stops.map(({ number }) => number ?? 0)).toEqual([0, 0, 1, 0, 0, 0, 2, 0, 3, 0]);
    expect(truck.stops.map(({ trip }) => trip)).toEqual([1, 1, 1, 1, 1, 2, 2, 2, 2, 2]);
  });

  test('gives each stop a key of its own, which survives re-timing', () => {
    const keys = (views) => views.flatMap((route) => route.stops.map(({ key }) => key));
    const later = PLAN.routes.map((route) => ({
      ...route,
      stops: route.stops.map((stop) => ({ ...stop, start: stop.start + 60, end: stop.end + 60 })),
    }));
    expect(new Set(keys(routes)).size).toBe(18);
    expect(keys(later.map(routeViewer(index)))).toEqual(keys(routes));
  });

  test('stays the same object while a proposal leaves its route alone', () => {
    const view = routeViewer(index);
    const shorter = { ...PLAN.routes[1], stops: PLAN.routes[1].stops.toSpliced(6, 1) };
    const next = { ...PLAN, routes: [structuredClone(PLAN.routes[0]), shorter] };
    const shown = applyDifference(PLAN, differenceOf(PLAN, next));
    expect(shown.routes).toEqual(next.routes);
    expect(view(shown.routes[0])).toBe(view(PLAN.routes[0]));
  });
});

test('a proposal takes away the route of a vehicle that is no longer used', () => {
  const next = { ...PLAN, routes: PLAN.routes.slice(1) };
  expect(applyDifference(PLAN, differenceOf(PLAN, next)).routes).toEqual(next.routes);
});

test('an order that is on no route is unplanned', () => {
  expect(unplanned).toMatchObject([{ id: 'left' }]);
});

describe('the selection', () => {
  test('follows an order to another vehicle', () => {
    const moved = { ...PLAN, routes: [{ vehicle: 'van', stops: PLAN.routes[0].stops }] };
    const { selected } = board(selectionOf(truck.stops[2]), moved);
    expect(selected).toMatchObject({ order: { id: 'A' }, vehicle: { id: 'van' }, stop: { number: 1 } });
  });

  test('of an order is its delivery, unless another of its stops was chosen', () => {
    expect(board({ order: 'V1' }).selected).toMatchObject({ vehicle: { id: 'van' }, stop: { label: 'Deli' } });
    expect(board(selectionOf(truck.stops[3])).selected.stop.stop).toBe(truck.stops[3].stop);
  });

  test('of an order that has gone is empty', () => {
    expect(board({ order: 'gone' }).selected).toEqual({});
  });
});

describe('the list of stops', () => {
  const lines = (selected?) => stopRows(truck, stopsOf, selected).map(({ label, detail }) => [label, detail]);

  test('shows docks, parts, and a meeting as one line', () => {
    expect(lines()).toEqual([
      ['Start at Yard', undefined],
      ['Load at Yard', 'Dock 1 · 1,500 kg'],
      ['Inn', undefined],
      ['Hand-over at Layby', '2 orders to Van'],
      ['Load at Yard', 'Dock 1'],
      ['Mill', 'Part 2: 500 kg'],
      ['Break, 30 min', undefined],
      ['Inn', undefined],
      ['Finish at Yard', undefined],
    ]);
  });

  test('opens a meeting while one of its orders is selected', () => {
    expect(lines(truck.stops[4]).slice(3, 5)).toEqual([
      ['Hand over: Deli', undefined],
      ['Hand over: Deli', undefined],
    ]);
  });
});

test('an order’s facts tell when it is served, and when the vehicle gets there', () => {
  expect(Object.fromEntries(orderFacts(index.orders.get('A'), truck.stops[2]))).toEqual({
    Vehicle: 'Truck, stop 1',
    Deliver: '08:40–08:50 (there at 08:30)',
    Window: '08:40–10:00',
    Goods: '1,200.5 kg',
    'Leaves with': 'Nothing on board',
  });
});

test('an order that is brought home to a depot is known by where it is collected', () => {
  const orders = [
    { id: 'sample', pickup: { site: 'inn' }, delivery: { site: 'yard' } },
    { id: 'parcel', pickup: { site: 'inn' }, delivery: { site: 'mill' } },
    { id: 'empties', pickup: { site: 'deli' } },
  ];
  const known = [...indexDay({ ...DAY, orders }).orders.values()];
  expect(known.map(({ label, customerVisit }) => [label, customerVisit])).toEqual([
    ['Inn', 'pickup'],
    ['Mill', 'delivery'],
    ['Deli', 'pickup'],
  ]);
});
