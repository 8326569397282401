/** A small day with one of every kind of stop, as the board's plain functions see it. */
import { indexDay } from '../../renderer/board/day-index.ts';
import { stopsByOrder, unplannedOrders } from '../../renderer/board/plan-view.ts';
import { routeViewer } from '../../renderer/board/route-view.ts';
import { resolveSelection } from '../../renderer/board/selection.ts';

export const at = (time) => Number(time.slice(0, 2)) * 3600 + Number(time.slice(3)) * 60;
const stop = (type, site, from, to = from, more = {}) => ({ type, site, start: at(from), end: at(to), ...more });
const order = (id, site, more = {}) => ({ id, delivery: { site }, windowSpans: { pickup: [], delivery: [] }, ...more });
const via = { site: 'layby', mode: 'meet' };

export const DAY = {
  sites: ['yard', 'layby', 'inn', 'deli', 'mill'].map((id, place) => ({
    id,
    name: id[0].toUpperCase() + id.slice(1),
    lat: 50 + place,
    lon: 1,
    ...(id === 'yard' && { docks: 2 }),
  })),
  vehicles: [
    { id: 'truck', name: 'Truck', start: 'yard', shiftSpan: [at('05:30'), at('14:10')] },
    { id: 'van', name: 'Van', start: 'yard' },
  ],
  orders: [
    order('A', 'inn', {
      quantity: { kg: 1200.5 },
      windowSpans: { pickup: [], delivery: [[at('08:40'), at('10:00')]] },
    }),
    order('B', 'inn'),
    order('bulk', 'mill', { quantity: { kg: 900 }, splittable: true }),
    order('V1', 'deli', { via }),
    order('V2', 'deli', { via }),
    order('left', 'inn'),
  ],
  locks: [{ id: '1', lock: { type: 'vehicle', order: 'B', vehicle: 'truck' }, text: 'B on Truck', orders: ['B'] }],
};

const truck = [
  stop('start', 'yard', '08:00'),
  stop('load', 'yard', '08:00', '08:20', { dock: 1, onBoard: { kg: 1500, dry: 0 } }),
  stop('delivery', 'inn', '08:40', '08:50', { order: 'A', arrive: at('08:30'), onBoard: { kg: 0 } }),
  stop('give', 'layby', '09:00', '09:02', { order: 'V1' }),
  stop('give', 'layby', '09:02', '09:04', { order: 'V2' }),
  stop('load', 'yard', '09:30', '09:50', { dock: 1 }),
  stop('delivery', 'mill', '10:00', '10:10', { order: 'bulk', part: 2, quantity: { kg: 500 } }),
  stop('break', undefined, '10:15', '10:45'),
  stop('delivery', 'inn', '11:00', '11:10', { order: 'B' }),
  stop('end', 'yard', '11:30'),
];
const van = [
  stop('start', 'yard', '08:20'),
  stop('load', 'yard', '08:20', '08:30', { dock: 1 }),
  stop('take', 'layby', '09:00', '09:02', { order: 'V1' }),
  stop('take', 'layby', '09:02', '09:04', { order: 'V2' }),
  stop('delivery', 'deli', '09:10', '09:15', { order: 'V1' }),
  stop('delivery', 'deli', '09:15', '09:20', { order: 'V2' }),
  stop('delivery', 'mill', '09:30', '09:40', { order: 'bulk', part: 1, quantity: { kg: 400 } }),
  stop('end', 'yard', '10:00'),
];

export const PLAN = {
  routes: [
    { vehicle: 'truck', stops: truck },
    { vehicle: 'van', stops: van },
  ],
  unassigned: [{ order: 'left', reason: 'capacity', message: 'No room.' }],
};

export function board(selection?, plan = PLAN) {
  const index = indexDay(DAY);
  const routes = plan.routes.map(routeViewer(index));
  const stopsOf = stopsByOrder(routes);
  const routeOf = new Map(routes.map((route) => [route.vehicle.id, route]));
  const selected = resolveSelection(selection, index, routeOf, stopsOf);
  const unplanned = unplannedOrders(index, stopsOf);
  return { index, routes, stopsOf, selected, unplanned, faultyOrders: new Set() };
}
