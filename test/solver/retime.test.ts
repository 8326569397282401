import { expect, test } from 'vitest';
import { retime, type Plan, type Sequence } from '../../solver/index.ts';
import { delivery, route, street, van } from './oracle/street.ts';

const deliver = (vehicle: string, ...orders: string[]): Sequence => ({
  vehicle,
  stops: [{ type: 'load', site: 'depot' }, ...orders.map((order) => ({ type: 'delivery' as const, order }))],
});
const codes = (plan: Plan) => plan.violations.map(({ code }) => code);
const ORDERS = [
  delivery('A', 'a', { seconds: 600, windows: [['08:00', '08:30']] }),
  delivery('B', 'b'),
  delivery('C', 'c'),
];

test('gives each stop its time, and lists the orders on no route', () => {
  const plan = retime(street({ orders: ORDERS }), [deliver('v', 'A', 'B')]);
  expect(plan).toMatchObject({
    cost: 40,
    routes: [
      route('v', 'start depot 8:00, load depot 8:00, delivery A a 8:10-8:20, delivery B b 8:30, end depot 8:50'),
    ],
    unassigned: [{ order: 'C' }],
    violations: [],
  });
});

test('runs late rather than reorder', () => {
  const plan = retime(street({ orders: ORDERS }), [deliver('v', 'C', 'A')]);
  expect(plan.routes).toMatchObject([
    route('v', 'start depot 8:00, load depot 8:00, delivery C c 8:30, delivery A a 8:50-9:00, end depot 9:10'),
  ]);
  expect(plan.violations).toEqual([{ code: 'window', message: 'a (A) 20 min late', vehicle: 'v', order: 'A' }]);
});

test('starts as late as saves paid time', () => {
  const problem = street({
    vehicles: [van('v', { cost: { perHour: 60 } })],
    orders: [delivery('A', 'a', { windows: [['10:00', '10:00']] })],
  });
  expect(retime(problem, [deliver('v', 'A')]).routes).toMatchObject([{ seconds: 1200, cost: 20 + 20 }]);
});

test('keeps a time lock, and lets the window give way', () => {
  const plan = retime(street({ orders: ORDERS, locks: [{ type: 'time', visit: 'A', at: '09:00' }] }), [
    deliver('v', 'A'),
  ]);
  expect(plan.routes[0].stops.find(({ order }) => order === 'A')?.start).toBe(9 * 3600);
  expect(codes(plan)).toEqual(['window']);
});

test('names an overload', () => {
  const problem = street({
    vehicles: [van('v', { capacity: { kg: 5 } })],
    orders: [delivery('A', 'a', {}, { quantity: { kg: 8 } })],
  });
  expect(retime(problem, [deliver('v', 'A')]).violations).toEqual([
    { code: 'capacity', message: 'v is full: 3 kg over', vehicle: 'v' },
  ]);
});

test('makes vans take turns at a dock', () => {
  const problem = street({
    sites: { depot: { docks: 1 } },
    vehicles: ['v', 'w'].map((id) => van(id, { loadSeconds: 900 })),
    orders: ORDERS,
  });
  const plan = retime(problem, [deliver('v', 'B'), deliver('w', 'A')]);
  // A closes at 08:30, so its van must load first.
  const loads = plan.routes.map(({ stops }) => stops.find(({ type }) => type === 'load')?.start);
  expect(loads).toEqual([8.25 * 3600, 8 * 3600]);
  expect(codes(plan)).toEqual([]);
});

test('names the meeting that gives way when two vans wait for each other in a circle', () => {
  const meeting = (id: string, site: string) => delivery(id, 'c', {}, { via: { site, mode: 'meet' } });
  const problem = street({ vehicles: [van('v'), van('w')], orders: [meeting('A', 'a'), meeting('B', 'b')] });
  const plan = retime(problem, [
    route('v', 'load depot 0:00, give A a 0:00, give B b 0:00'),
    route('w', 'take B b 0:00, take A a 0:00, delivery A c 0:00, delivery B c 0:00'),
  ]);
  expect(new Set(codes(plan))).toEqual(new Set(['meeting']));
});
