/**
 * A small planned day on a plane, in kilometres. Everything drives at 60 km/h, so a kilometre is a minute.
 *
 *   Anvil ── Baker ── Cooper ── lay-by ── Deli ── garage
 *   yard               Florist (unplanned)
 *   Dairy ─────────── Elm
 */
import { retime } from '../../solver/index.ts';

export const PLACES = {
  yard: [0, 0],
  Anvil: [0, 10],
  Baker: [15, 10],
  Cooper: [30, 10],
  layby: [45, 10],
  Deli: [55, 0],
  garage: [65, 10],
  Florist: [35, -2],
  Dairy: [0, -10],
  Elm: [30, -10],
};

const vehicle = (name, more = {}) => ({
  id: name,
  name,
  start: 'yard',
  speedKmh: 60,
  shift: ['06:00', '12:00'],
  capacity: { kg: 1000 },
  loadSeconds: 1200,
  ...more,
});
const order = (id, site, more = {}, visit = {}) => ({
  id,
  quantity: { kg: 100 },
  delivery: { site, seconds: 600, ...visit },
  ...more,
});
const via = { site: 'layby', mode: 'meet', seconds: 180 };

const problem = {
  version: 1,
  sites: Object.entries(PLACES).map(([id, [x, y]]) => ({
    id,
    name: id,
    x: x * 1000,
    y: y * 1000,
    ...(id === 'yard' && { docks: 2 }),
  })),
  vehicles: [
    vehicle('Truck 1', { partition: { commodities: ['frozen', 'dry'], total: 8, step: 4 } }),
    vehicle('Van 2'),
    vehicle('Bike 3', { start: 'garage', startAt: '06:00' }),
    vehicle('Spare 4'),
  ],
  orders: [
    order('A', 'Anvil', { quantity: { kg: 100, frozen: 3 } }, { windows: [['06:00', '06:30']] }),
    order('B', 'Baker', { quantity: { kg: 100, dry: 1 } }),
    order('C', 'Cooper'),
    order('V1', 'Deli', { via }),
    order('V2', 'Deli', { via }),
    order('D', 'Dairy'),
    order('E', 'Elm', { maxRideSeconds: 7200 }),
    order('F', 'Florist'),
  ],
};

const stops = (type, orders) => orders.map((order) => ({ type, order }));
const { routes } = retime(problem, [
  { vehicle: 'Truck 1', stops: [...stops('delivery', ['A', 'B', 'C']), ...stops('give', ['V1', 'V2'])] },
  { vehicle: 'Van 2', stops: stops('delivery', ['D', 'E']) },
  { vehicle: 'Bike 3', stops: [...stops('take', ['V1', 'V2']), ...stops('delivery', ['V1', 'V2'])] },
]);

export const DRAG_DAY = { ...problem, previous: { routes } };

const shops = Array.from({ length: 300 }, (_, at) => ({
  id: `Shop ${at}`,
  x: (at * 7919) % 20_000,
  y: (at * at * 613) % 20_000,
}));

/** Large enough that a run does not end by itself. */
export const BUSY_DAY = {
  version: 1,
  sites: [{ id: 'yard', x: 0, y: 0 }, ...shops],
  vehicles: Array.from({ length: 12 }, (_, at) => vehicle(`Van ${at + 1}`, { capacity: { kg: 3000 } })),
  orders: shops.map(({ id }, at) => order(`O${at}`, id, {}, { seconds: 120 })),
};
