import { expect, test } from 'vitest';
import { dockLanes, meetingLanes } from '../../renderer/board/timeline/bookings.ts';
import { barsOf, clockSpan, place, ticksOf } from '../../renderer/board/timeline/timeline-geometry.ts';
import { spans } from '../../renderer/ui/format.ts';
import { at, board } from './day.ts';

const { index, routes, stopsOf } = board();
const asText = (sites) =>
  sites.flatMap(({ title, lanes }) =>
    lanes.flatMap(({ label, bookings }) => bookings.map(({ span, text }) => [title, label, spans([span]), text])),
  );

test('a gap is driving up to the arrival and waiting after it, and a break lies over it', () => {
  const bars = barsOf(routes[0]).map(({ kind, span }) => `${kind} ${spans([span])}`);
  expect(bars.slice(0, 2)).toEqual(['driving 08:20–08:30', 'waiting 08:30–08:40']);
  expect(bars).toContain('driving 10:10–11:00');
  expect(bars.indexOf('break 10:15–10:45')).toBeGreaterThan(bars.indexOf('driving 10:10–11:00'));
});

test('the clock covers routes and shifts in whole hours', () => {
  expect(clockSpan([], routes)).toEqual([at('08:00'), at('12:00')]);
  expect(clockSpan(index.vehicles.values(), routes)).toEqual([at('05:00'), at('15:00')]);
  expect(clockSpan([{ shiftSpan: [0, at('48:00')] }], [])).toEqual([at('06:00'), at('18:00')]);
});

test('a long day has fewer ticks', () => {
  expect(ticksOf([at('08:00'), at('11:00')])).toEqual(['08:00', '09:00', '10:00'].map(at));
  expect(ticksOf([0, at('48:00')]).slice(0, 3)).toEqual(['00:00', '03:00', '06:00'].map(at));
});

test('a span is placed by its share of the clock, and cut off at its ends', () => {
  expect(place([110, 135], [100, 200])).toEqual({ left: '10%', width: '25%' });
  expect(place([50, 300], [100, 200])).toEqual({ left: '0%', width: '100%' });
});

test('a dock’s lane has its vehicles in order of time', () => {
  expect(asText(dockLanes(routes))).toEqual([
    ['Yard, 2 docks', 'Dock 1', '08:00–08:20', 'Truck'],
    ['Yard, 2 docks', 'Dock 1', '08:20–08:30', 'Van'],
    ['Yard, 2 docks', 'Dock 1', '09:30–09:50', 'Truck'],
  ]);
});

test('a meeting is one booking for each of its vehicles', () => {
  expect(asText(meetingLanes(routes, stopsOf))).toEqual([
    ['Layby', 'Truck', '09:00–09:04', '2 orders to Van'],
    ['Layby', 'Van', '09:00–09:04', '2 orders from Truck'],
  ]);
});
