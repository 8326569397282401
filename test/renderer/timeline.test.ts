import { expect, test } from 'vitest';
import { captionOf, scaleForNames, shortNames } from '../../renderer/board/timeline/captions.ts';
import { dockLanes, dockSites } from '../../renderer/board/timeline/docks.ts';
import { find, step } from '../../renderer/board/timeline/lanes.ts';
import { describeGoods, describeWait, meetingsOf } from '../../renderer/board/timeline/meetings.ts';
import { notesOf } from '../../renderer/board/timeline/notes.ts';
import { barsOf, gapsOf, levelsOf } from '../../renderer/board/timeline/route-bars.ts';
import { around, place, shiftSpans, snap, ticksOf, zoomed } from '../../renderer/board/timeline/ruler.ts';
import { factsOf, goodsOf, summaryOf } from '../../renderer/board/timeline/stop-facts.ts';
import { spans } from '../../renderer/ui/format.ts';
import { at, board, PLAN } from './day.ts';

const { index, routes } = board();
const span = (from, to) => [at(from), at(to)];
const asText = ({ kind, span }) => `${kind} ${spans([span])}`;
/** One pixel a minute, from 08:00. */
const ruler = { extent: span('08:00', '16:00'), pixelsPerSecond: 1 / 60 };

/** The routes with some stops changed: `{ truck: { 2: { lateSeconds: 60 } } }`. */
function routesWith(changes, more = {}) {
  const change = ({ vehicle, stops }) => ({
    vehicle,
    stops: stops.map((stop, place) => ({ ...stop, ...changes[vehicle]?.[place] })),
    ...more,
  });
  return board(undefined, { ...PLAN, routes: PLAN.routes.map(change) }).routes;
}

test('a route is a bar for each stop, but one for a whole hand-over', () => {
  expect(barsOf(routes[1]).map(asText).slice(0, 4)).toEqual([
    'start 08:20–08:20',
    'loading 08:20–08:30',
    'handover 09:00–09:04',
    'service 09:10–09:15',
  ]);
});

test('waiting starts at the arrival, takes in a break made there, and leaves out the set-up', () => {
  const [truck] = routesWith({
    truck: {
      2: { waitSeconds: 480, setupSeconds: 120 },
      8: { arrive: at('10:15'), waitSeconds: 600, setupSeconds: 300, dockWaitSeconds: 60 },
    },
  });
  expect(gapsOf(truck).map(asText)).toEqual(['driving 08:00–11:30', 'waiting 08:30–08:38', 'queuing 10:15–10:55']);
});

test('the load holds from the end of one stop to the end of the next', () => {
  const levels = (changes) =>
    levelsOf(routesWith({ truck: changes })[0]).map(({ span, share }) => [spans([span]), share]);
  expect(levels({ 1: { fill: 0.75 }, 2: { fill: 1.5 }, 3: { onBoard: {} } })).toEqual([
    ['08:20–08:50', 0.75],
    ['08:50–09:02', 1.5],
  ]);
  // With no limit, the 1,500 kg that were loaded count as full.
  expect(levels({ 2: { onBoard: { kg: 300 } }, 3: { onBoard: {} } }).map(([, share]) => share)).toEqual([1, 0.2]);
});

test('remarks give lateness, ride slack and each trip’s partition, and the most urgent of two that collide', () => {
  const [truck] = routesWith(
    {
      truck: { 2: { rideSlackSeconds: -130, lateSeconds: 20 }, 6: { lateSeconds: 720 }, 8: { rideSlackSeconds: 779 } },
    },
    {
      partitions: [
        { frozen: 4, dry: 8 },
        { frozen: 0, dry: 12 },
      ],
    },
  );
  const remarks = (scale) =>
    notesOf(truck, { ...ruler, pixelsPerSecond: scale / 60 }, new Set(['A']), (text) => 4 * text.length)
      .sort((a, b) => a.left - b.left)
      .map(({ text, tone = 'plain' }) => `${text} (${tone})`);
  expect(remarks(10)).toEqual([
    '4 frozen | 8 dry (plain)',
    '2 min over (danger)',
    '1 min late (danger)',
    '12 dry (plain)',
    '12 min late (caution)',
    '12 min to spare (plain)',
  ]);
  expect(remarks(1).slice(0, 2)).toEqual(['4 | 8 (plain)', '2 min over (danger)']);
  expect(remarks(1)).not.toContain('1 min late (danger)');
});

test('the clock covers whole half hours, and ignores a shift of more than a day', () => {
  expect(around([span('08:00', '11:10'), span('09:00', '10:00')])).toEqual(span('07:30', '11:30'));
  expect(around([])).toEqual(span('06:00', '18:00'));
  expect(shiftSpans([...index.vehicles.values(), { shiftSpan: span('00:00', '48:00') }])).toEqual([
    span('05:30', '14:10'),
  ]);
});

test('ticks are as close as their labels allow', () => {
  expect(ticksOf(ruler).slice(0, 2)).toEqual(span('08:00', '09:00'));
  expect(ticksOf({ extent: span('07:30', '16:00'), pixelsPerSecond: 0.1 }).slice(0, 2)).toEqual(span('07:30', '07:40'));
  expect(ticksOf({ extent: span('07:30', '13:00'), pixelsPerSecond: 0.01 })).toEqual(
    ['08:00', '10:00', '12:00'].map(at),
  );
});

test('a span is placed by the scale, and cut off at the clock’s ends', () => {
  expect(place(ruler, span('08:10', '08:35'))).toEqual({ left: '10px', width: '25px' });
  expect(place(ruler, span('07:00', '17:00'))).toEqual({ left: '0px', width: '480px' });
});

test('zooming keeps the time under the pointer, and stays inside the day', () => {
  expect(zoomed(span('08:00', '12:00'), 2, 0.25, ruler.extent)).toEqual(span('08:30', '10:30'));
  expect(zoomed(span('08:00', '10:00'), 0.5, 0.5, ruler.extent)).toEqual(span('08:00', '12:00'));
  expect(zoomed(span('08:00', '12:00'), 0.1, 0.5, ruler.extent)).toEqual(ruler.extent);
  expect(zoomed(span('08:00', '12:00'), 100, 0, ruler.extent)).toEqual(span('08:00', '08:30'));
});

test('a dragged time clings to a magnet, and is otherwise round', () => {
  expect(snap(at('08:13'), 1 / 60, [at('08:17')])).toBe(at('08:17'));
  expect(snap(at('08:11'), 1 / 60, [at('08:17')])).toBe(at('08:10'));
  expect(snap(at('08:11') + 20, 4 / 60, [at('08:17')])).toBe(at('08:11'));
  expect(snap(-400, 1 / 60, [-400])).toBe(0);
});

const docksOf = (shown) =>
  dockLanes(dockSites(index), shown).map(({ label, marks }) => [
    label,
    ...marks.map(({ span, stops, half }) => [stops[0].vehicle.label, spans([span]), half].join(' ').trim()),
  ]);

test('every dock has a lane, used or not, and those who wait have lanes below', () => {
  const waiting = routesWith({ van: { 1: { dockWaitSeconds: 900 } }, truck: { 5: { dockWaitSeconds: 300 } } });
  expect(docksOf(waiting)).toEqual([
    ['Yard, Dock 1', 'Truck 08:00–08:20', 'Van 08:20–08:30', 'Truck 09:30–09:50'],
    ['Yard, Dock 2'],
    ['Yard, waiting for a dock', 'Van 08:05–08:20', 'Truck 09:25–09:30'],
  ]);
});

test('two vehicles on one dock at once share its lane', () => {
  const [dock] = docksOf(routesWith({ van: { 1: { start: at('08:10') } } }));
  expect(dock.slice(1)).toEqual(['Truck 08:00–08:20 upper', 'Van 08:10–08:30 lower', 'Truck 09:30–09:50']);
});

test('a name on a short bar goes on two lines, then beside it, and is then shortened but never cut', () => {
  const caption = (room) =>
    captionOf(['Truck 12', 'T12'], { inside: 0, after: 0, before: 0, lines: 2, ...room }, (text) => 5 * text.length);
  expect(caption({ inside: 42 })).toEqual({ lines: ['Truck 12'], side: 'inside' });
  expect(caption({ inside: 30 })).toEqual({ lines: ['Truck', '12'], side: 'inside' });
  expect(caption({ inside: 30, lines: 1, before: 60 })).toEqual({ lines: ['Truck 12'], side: 'before' });
  expect(caption({ inside: 20 })).toEqual({ lines: ['T12'], side: 'inside' });
  expect(caption({ inside: 10 })).toBeUndefined();
  const short = shortNames(['Van 3', 'Truck 12', 'Trailer 12', 'Old Blue Van', 'Sprinter']);
  expect([...short.values()]).toEqual(['V3', 'Truck 12', 'Trailer 12', 'OBV', 'Sprinter']);
});

test('the clock stretches until back-to-back slots hold their names', () => {
  // Truck's first slot is 20 minutes with no room after it, and its name needs 25 pixels and 3 of padding.
  const scale = scaleForNames(dockLanes(dockSites(index), routes), new Map(), (text) => 5 * text.length);
  expect(scale).toBe(28 / 1200);
});

const wordsOf = (meeting) =>
  meeting.marks.map((party) => `${describeGoods(party, meeting)}, ${describeWait(party, meeting)}`);

test('orders handed over back to back are one meeting, which says who waits', () => {
  const meetings = meetingsOf(
    routesWith({ van: { 2: { arrive: at('08:48'), partnerWaitSeconds: 720 } } }).toReversed(),
  );
  expect(meetings).toMatchObject([{ label: 'Truck and Van at Layby', span: span('09:00', '09:04') }]);
  expect(wordsOf(meetings[0])).toEqual(['Gives 2 orders, no wait', 'Takes 2 orders, waits 12 min for Truck']);
  expect(meetings[0].marks[1].approach).toEqual(span('08:30', '08:48'));
});

test('an exchange both ways is one meeting, and a second call at the place is another', () => {
  const [exchange, ...others] = meetingsOf(
    routesWith({ truck: { 4: { type: 'take' } }, van: { 3: { type: 'give' } } }),
  );
  expect([wordsOf(exchange)[0], others]).toEqual(['Gives the order for Deli; takes the order for Deli, no wait', []]);
  const again = { type: 'give', order: 'V2', site: 'layby' };
  const twice = meetingsOf(routesWith({ truck: { 4: { type: 'delivery', order: 'B', site: 'inn' }, 8: again } }));
  expect(twice.map(({ marks }) => marks[0].stops.map(({ order }) => order.id))).toEqual([['V1'], ['V2']]);
});

test('the arrow keys walk along a lane, and to the stop nearest in time on the next', () => {
  const lanes = [...routes.map((route) => ({ marks: barsOf(route), vehicle: route.vehicle })), { marks: [] }];
  const from = { lane: 0, mark: 3 };
  expect(find(lanes, routes[0].stops[4])).toEqual(from);
  expect(find(lanes, undefined, routes[1].vehicle)).toEqual({ lane: 1, mark: -1 });
  const keys = ['ArrowRight', 'Home', 'End', 'ArrowUp', 'ArrowDown', 'PageDown', 'x'];
  expect(keys.map((key) => Object.values(step(lanes, from, key, 9) ?? {}))).toEqual([
    [0, 4],
    [0, -1],
    [0, 7],
    [0, 3],
    [1, 2],
    [2, -1],
    [],
  ]);
});

test('a stop is described by its times, waits, goods and lateness', () => {
  const [truck, van] = routesWith({ truck: { 2: { waitSeconds: 600, dockWaitSeconds: 240, lateSeconds: 10 } } });
  expect(summaryOf([truck.stops[2]], true, false)).toBe('1. Inn, 08:40–08:50, waits 10 min, 1 min late, locked');
  expect(Object.fromEntries(factsOf([truck.stops[2]], truck))).toEqual({
    Time: '08:40–08:50',
    Vehicle: 'Truck',
    Window: '08:40–10:00',
    Waits: '10 min (4 min for a dock)',
    Late: '1 min',
    Goods: '1,200.5 kg',
  });
  expect(goodsOf([truck.stops[2], van.stops[6]])).toBe('1,600.5 kg');
});
