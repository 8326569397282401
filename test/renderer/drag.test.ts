import { expect, test } from 'vitest';
import { dropAfter, isCarried, orderCargo } from '../../renderer/board/drag/cargo.ts';
import { describeDrop, describeLanding, knockOnOf, moveOf, selectionAfter } from '../../renderer/board/drag/outcome.ts';
import { edgePush } from '../../renderer/board/drag/zones.ts';
import { describeChange } from '../../renderer/board/effect-text.ts';
import { markOf } from '../../renderer/board/timeline/lanes.ts';
import { gapsTaken, orderDrop, timeCargo, timeDrop } from '../../renderer/board/timeline/moving.ts';
import { at, board } from './day.ts';

const day = board();
const [truck, van] = day.routes;
const ruler = { extent: [at('06:00'), at('16:00')], pixelsPerSecond: 1 / 60 };
const hold = (sources, selected = []) => orderCargo(sources, { ...day, selectedOrders: new Set(selected) });
const words = (drop) => drop && describeDrop(drop, day.index.vehicles);
const stopA = hold([{ stop: truck.stops[2] }]);

test('an order of the selection takes the rest along in order of time, and any other goes alone', () => {
  expect(hold([{ order: 'B' }], ['left', 'B', 'A'])).toMatchObject({ orders: ['A', 'B', 'left'], label: '3 orders' });
  expect(hold([{ order: 'B' }], ['left', 'A'])).toMatchObject({ orders: ['B'], label: 'Inn' });
  expect(hold([{ stop: truck.stops[7] }])).toBeUndefined();
});

test('a part of a split order moves without the other parts', () => {
  const part = hold([{ stop: truck.stops[6] }]);
  expect([part.label, isCarried(truck.stops[6], part), isCarried(van.stops[6], part)]).toEqual([
    'Mill, part 2',
    true,
    false,
  ]);
  expect(selectionAfter(part, { type: 'place', vehicle: 'van' })).toEqual({ vehicle: 'van' });
  expect(moveOf(part, { kind: 'after', stop: van.stops[1] })).toEqual({
    type: 'place',
    stops: [{ order: 'bulk', stop: 'delivery', part: 2 }],
    vehicle: 'van',
    after: { vehicle: 'van', stop: 'load', trip: 1 },
  });
});

test('nothing goes before the first load, after a break or after the finish', () => {
  const waiting = hold([{ order: 'left' }]);
  expect([-1, 0, 2, 4, 5, 7, 9].map((index) => words(dropAfter(truck, index, waiting)))).toEqual([
    'Truck, first',
    'Truck, first',
    'Truck, after 1. Inn',
    'Truck, after the hand-over',
    'Truck, first on trip 2',
    'Truck, after 2. Mill',
    'Truck, after 3. Inn',
  ]);
});

test('a stop that has been made cannot be picked up, and nothing goes before it', () => {
  const stops = truck.stops.map((view, place) =>
    place <= 2 ? { ...view, stop: { ...view.stop, recorded: true } } : view,
  );
  expect(hold([{ stop: stops[2] }])).toBeUndefined();
  expect(words(dropAfter({ ...truck, stops }, 0, hold([{ order: 'left' }])))).toBe('Truck, after 1. Inn');
});

test('a stop that is put back in its place has not moved', () => {
  expect([1, 2].map((index) => dropAfter(truck, index, stopA))).toEqual([undefined, undefined]);
  expect(dropAfter(truck, 6, hold([{ stop: truck.stops[8] }]))).toBeUndefined();
  expect(words(dropAfter(truck, 3, stopA))).toBe('Truck, after the hand-over');
});

test('on a lane, a route takes a stop exactly there, and its name or empty track at the best position', () => {
  const dropAt = (time, route = van) => words(orderDrop(stopA, 'van', route, time && at(time), ruler));
  expect(['09:16', '09:18', '10:10', '10:20', '08:00', undefined].map((time) => dropAt(time))).toEqual([
    'Van, after 1. Deli',
    'Van, after 2. Deli',
    'Van, after 3. Mill',
    'Van, best position',
    'Van, best position',
    'Van, best position',
  ]);
  expect(dropAt('09:16', null)).toBe('Van, best position');
});

test('a dock slot moves by as much as the pointer, keeps its time across docks, and clings to a neighbour', () => {
  const slot = timeCargo(markOf([truck.stops[5]]), at('09:40'));
  const others = [{ key: 'other', span: [at('10:33'), at('10:52')] }];
  const dropAt = (time, dock) => words(timeDrop(slot, at(time), ruler, dock, others));
  expect([dropAt('09:43', 1), dropAt('09:43', 2), dropAt('09:56', 1), dropAt('10:25', 1), dropAt('11:00', 1)]).toEqual([
    undefined,
    'Dock 2 at 09:30',
    'Dock 1 at 09:45',
    'Dock 1 at 10:13',
    'Dock 1 at 10:52',
  ]);
  expect(moveOf(slot, { kind: 'time', at: 36_000, dock: 2 })).toEqual({
    type: 'time',
    stop: { vehicle: 'truck', stop: 'load', trip: 2 },
    at: 36_000,
    dock: 2,
  });
  expect(moveOf(slot, { kind: 'unplanned' })).toBeUndefined();
});

test('a preview says what it costs, when the stop is served, and which gap takes it', () => {
  const stops = van.route.stops.toSpliced(6, 0, { type: 'delivery', order: 'A', site: 'inn', start: at('09:25') });
  const preview = { costChange: -4.2, metresChange: 1300, secondsChange: 20, routes: [{ vehicle: 'van', stops }] };
  expect(describeChange(preview)).toEqual(['Cost −4.20', '+1.3 km']);
  expect(describeLanding(stopA, { kind: 'vehicle', vehicle: 'van' }, preview)).toBe('Stop 3 at 09:25');
  expect(
    knockOnOf(stopA, { kind: 'vehicle', vehicle: 'van' }, { vehicles: ['truck', 'bike', 'van'] }, day.stopsOf),
  ).toEqual(['bike']);
  expect(gapsTaken(van, preview.routes[0], [6], stopA)).toEqual([[at('09:25'), at('09:25')]]);
});

test('a pointer pushes harder the nearer it is to an edge', () => {
  const box = { left: 0, top: 0, right: 200, bottom: 100 };
  expect(edgePush({ x: 100, y: 50 }, box)).toEqual({ x: 0, y: 0 });
  expect(edgePush({ x: 9, y: 130 }, box)).toEqual({ x: -0.5, y: 1 });
});
