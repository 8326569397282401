import { expect, test } from 'vitest';
import { check, type Order, openDay, type Problem, retime } from '../../../solver/index.ts';
import { delivery, route, street, van } from '../oracle/street.ts';
import { dayOf, stopsOf, timeOf } from './scenes.ts';

const orders = [delivery('A', 'a'), delivery('B', 'b'), delivery('C', 'c')];
const problem = street({ vehicles: [van('v'), van('w')], orders });
const day = dayOf(problem, { v: 'A B', w: 'C' }, [{ type: 'route', vehicle: 'v' }]);
const edited = (order: Order): Problem => structuredClone({ ...day.problem, orders: [order, ...orders.slice(1)] });

test('editing an order on a locked route re-times that route alone, and keeps the lock', () => {
  const outcome = day.update(edited(delivery('A', 'a', { seconds: 600 })));
  expect([outcome.vehicles, timeOf(outcome.day, 'v', 'B')]).toEqual([['v'], '08:30']);
  expect(outcome.day.problem.locks).toEqual([{ type: 'route', vehicle: 'v' }]);
  expect(check(outcome.day.problem, outcome.day.plan).faults).toEqual([]);
});

test('a new name re-times nothing', () => {
  expect(day.update(edited({ ...orders[0], name: 'Kiosk' })).vehicles).toEqual([]);
});

test('an order that gains a pickup, is held, or loses its vehicle is unplanned whole', () => {
  const left = (next: Problem) => day.update(next).day.plan.unassigned.map(({ order }) => order);
  expect(left(edited({ ...orders[0], pickup: { site: 'west' } }))).toEqual(['A']);
  expect(left({ ...problem, locks: [{ type: 'hold', order: 'B' }] })).toEqual(['B']);
  expect(left({ ...problem, vehicles: [van('w')] })).toEqual(['A', 'B']);
});

test('a new curfew or time lock re-times the route that it bears on', () => {
  const tagged = day.update({
    ...street({ sites: { c: { tags: ['school'] } }, orders }),
    vehicles: [van('v'), van('w', { tags: ['heavy'] })],
  }).day;
  const rules: Problem['rules'] = [
    { type: 'curfew', siteTag: 'school', vehicleTag: 'heavy', window: ['08:00', '09:00'] },
  ];
  expect(timeOf(tagged.update({ ...tagged.problem, rules }).day, 'w', 'C')).toBe('09:00');
  expect(timeOf(day.update({ ...problem, locks: [{ type: 'time', visit: 'C', at: '10:00' }] }).day, 'w', 'C')).toBe(
    '10:00',
  );
});

test('the parts of a split order follow its quantity', () => {
  const withKg = (kg: number) => ({
    ...problem,
    orders: [delivery('S', 'a', {}, { quantity: { kg }, splittable: true })],
  });
  const parts = ['v', 'w'].map((vehicle, i) => ({
    vehicle,
    stops: [{ type: 'delivery' as const, order: 'S', part: i + 1, quantity: { kg: 5 } }],
  }));
  const split = openDay(withKg(10), retime(withKg(10), parts));
  const kilos = (kg: number) =>
    split
      .update(withKg(kg))
      .day.plan.routes.map(({ stops }) => stops[1].onBoard?.kg)
      .sort();
  expect([kilos(12), kilos(7), kilos(4)]).toEqual([[5, 7], [2, 5], [4]]);
});

test('a mistake is named by its place in the whole problem', () => {
  expect(() => day.update({ ...problem, orders: [...orders, delivery('D', 'nowhere')] })).toThrow(
    'orders[3].delivery.site',
  );
  expect(() => day.update({ ...problem, orders: [...orders, delivery('D', 'a', { seconds: -1 })] })).toThrow(
    'orders[3].delivery.seconds',
  );
  const locks: Problem['locks'] = ['v', 'w'].map((vehicle) => ({ type: 'vehicle', order: 'A', vehicle }));
  expect(() => day.update({ ...problem, locks })).toThrow('contradict each other');
});

test('an old plan keeps the times that hold, and gets new ones where they do not', () => {
  const routes = [
    route('v', 'start depot 9:00, load depot 9:00, delivery A a 9:30, end depot 9:40'),
    route('w', 'start depot 8:00, load depot 8:00, delivery Z a 8:01, delivery C c 8:02, end depot 8:03'),
    route('gone', 'start depot 8:00, load depot 8:00, delivery B b 8:20, end depot 8:40'),
  ];
  const opened = openDay({ ...problem, previous: { routes }, locks: [{ type: 'route', vehicle: 'w' }] });
  expect([timeOf(opened, 'v', 'A'), timeOf(opened, 'w', 'C'), stopsOf(opened, 'w')]).toEqual(['09:30', '08:30', 'C']);
  expect(opened.plan).toMatchObject({ cost: 80, violations: [], unassigned: [{ order: 'B' }] });
});

test('a plan that was made on slower roads is re-timed when it is opened', () => {
  const faster = { ...problem, vehicles: [van('v', { speedKmh: 120 }), van('w')] };
  const opened = openDay(faster, day.plan);
  expect([timeOf(opened, 'v', 'B'), opened.plan.routes[1]]).toEqual(['08:10', day.plan.routes[1]]);
});
