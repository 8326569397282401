import { describe, expect, test } from 'vitest';
import { bruteForce } from '../oracle/brute-force.ts';
import { cases } from '../oracle/cases.ts';
import { referenceTo } from '../oracle/random-locks.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import { delivery, pickup, route, street, van } from '../oracle/street.ts';
import { refusal } from './refusal.ts';

const ORDERS = [
  delivery('A', 'a', { seconds: 600 }),
  delivery('B', 'b'),
  pickup('C', 'c'),
  { id: 'P', pickup: { site: 'a' }, delivery: { site: 'b' } },
  delivery('M', 'b', {}, { via: { site: 'a', mode: 'meet' as const } }),
];
const PREVIOUS = {
  routes: [
    route(
      'v',
      'start depot 8:00, load depot 8:00, delivery A a 8:10-8:20, pickup C c 8:40, delivery B b 8:50, end west 9:20',
    ),
  ],
};

const locked = (locks, changes = {}) =>
  street({ orders: ORDERS, vehicles: [van('v', { end: 'west' }), van('w')], previous: PREVIOUS, locks, ...changes });
const on = (vehicle, order) => ({ type: 'vehicle', vehicle, order });
const line = (vehicle, ...visits) => ({ type: 'sequence', vehicle, visits });
const block = (vehicle, ...visits) => ({ ...line(vehicle, ...visits), adjacent: true });
const at = (visit, time) => ({ type: 'time', visit, at: time });
const hold = (order) => ({ type: 'hold', order });
const past = (until) => ({ type: 'past', until });
const ROUTE = { type: 'route', vehicle: 'v' };
const PICKUP = { order: 'P', stop: 'pickup' };
const load = (trip) => ({ vehicle: 'v', stop: 'load', trip });

describe('locks that contradict each other are all named', () => {
  test.each([
    ['on both "v" and "w"', [on('v', 'A'), on('w', 'A')]],
    ['the pickup of "P" on both "v" and "w"', [on('v', 'P'), line('w', PICKUP)]],
    ['at both 09:00 and 10:00', [at('A', '09:00'), at('A', '10:00')]],
    ['the other holds it back', [hold('A'), on('v', 'A')]],
    ['the other holds it back', [at(PICKUP, '09:00'), hold('P')]],
    ['would come after it', [line('v', 'A', 'B'), line('v', 'B', 'C'), line('v', 'C', 'A')]],
    ['straight after the delivery of "A"', [block('v', 'A', 'B'), block('v', 'A', 'C')]],
    ['would come after it', [block('v', 'A', 'B'), line('v', 'A', 'C', 'B')]],
    ['cannot be before 09:20, yet it is locked to 09:15', [line('v', 'A', 'B'), at('A', '09:00'), at('B', '09:15')]],
    ['cannot be before 09:20', [on('v', 'A'), on('v', 'B'), at('A', '09:00'), at('B', '09:15')]],
    ['cannot be before 09:10', [at(PICKUP, '09:00'), at('P', '08:30')]],
    ['load 2 of "v" would come between', [line('v', PICKUP, load(2)), line('v', load(2), 'P')]],
    ['on both "v" and "w"', [ROUTE, on('w', 'B')]],
    ['is not in the locked route of "v"', [ROUTE, on('v', 'P')]],
    ['at both 08:10 and 09:00', [past('08:15'), at('A', '09:00')]],
    ['was not made before 08:15', [past('08:15'), at('P', '08:05')]],
    ['the other holds it back', [past('08:05'), hold('B')]],
    ['would come after it', [past('08:15'), line('v', 'B', 'A')]],
    ['already driving to "c"', [past('08:25'), block('v', 'A', 'B')]],
    ['the other holds it back', [past('08:25'), hold('C')]],
    ['the pickup of "C" on both "v" and "w"', [past('08:25'), on('w', 'C')]],
    ['would come after it', [past('08:25'), line('v', 'B', 'C')]],
    ['no vehicle is free to make the pickup of "P" at 09:09', [past('09:00'), at(PICKUP, '09:09')]],
    ['no vehicle is free', [ROUTE, { type: 'route', vehicle: 'w' }, at('P', '12:00')]],
    ['already driving to the end of its route', [past('09:00'), on('v', 'P')]],
  ])('%#: %s', (why, locks) => {
    const message = refusal(locked(locks));
    expect(message).toContain(why);
    expect(message?.match(/locks\[\d\] \(\w+\)/g)).toEqual(locks.map(({ type }, index) => `locks[${index}] (${type})`));
  });

  test('and no others', () => {
    expect(refusal(locked([on('v', 'A'), hold('C'), on('w', 'A')]))).toBe(
      'locks[0] (vehicle) and locks[2] (vehicle) contradict each other: they put the delivery of "A" on both "v" and "w". Remove or change one.',
    );
  });
});

describe('a lock that can never be kept is named', () => {
  const changed = (order) => ({ orders: ORDERS.map((old) => (old.id === order.id ? order : old)) });
  test.each([
    ['the pickup of "P" must come before', [line('v', 'P', PICKUP)], {}],
    ['load 1 of "v" must come before', [line('v', 'A', load(1))], {}],
    ['is at "a", which is not its site now', [ROUTE], changed(delivery('A', 'c', { seconds: 600 }))],
    ['lasts 600 s, and now takes 900 s', [past('08:15')], changed(delivery('A', 'a', { seconds: 900 }))],
    ['the pickup of "B" is not in the locked route', [ROUTE], changed({ ...ORDERS[1], pickup: { site: 'c' } })],
    ['the pickup of "A" must come before', [past('08:15')], changed({ ...ORDERS[0], pickup: { site: 'c' } })],
    [
      'no vehicle is free to make the take of "C"',
      [ROUTE],
      {
        vehicles: [van('v')],
        orders: [delivery('C', 'c', {}, { via: { site: 'b', mode: 'drop' } })],
        previous: { routes: [route('v', 'start depot 8:00, load depot 8:00, give C b 8:20, end depot 8:40')] },
      },
    ],
    ['"v" is already on its way', [past('08:25')], changed(pickup('C', 'b'))],
  ])('%s', (why, locks, changes) => {
    expect(refusal(locked(locks, changes))).toMatch(new RegExp(`^locks\\[0\\] \\(\\w+\\) cannot be kept: .*${why}`));
  });
});

describe('it is no contradiction', () => {
  test.each([
    ['to lock a time that an idle van can just make', [past('09:00'), at(PICKUP, '09:10')]],
    ['to say a thing twice', [on('v', 'A'), on('v', 'A'), line('v', 'A', 'B'), block('v', 'A', 'B')]],
    ['to lock a time outside the shift', [at('A', '05:00')]],
    ['to leave just enough time', [line('v', 'A', 'B'), at('A', '09:00'), at('B', '09:20')]],
    ['to lock two visits to one time, if two vans can make them', [at('A', '09:00'), at('B', '09:00')]],
    ['to lock the two sides of a hand-over to two vans', [line('v', { order: 'M', stop: 'give' }), on('w', 'M')]],
    ['to repeat what a route lock keeps', [ROUTE, past('08:25'), line('v', 'A', 'B'), at('B', '08:50')]],
    ['to hold back a pickup that the van has not yet set out for', [past('08:15'), hold('C')]],
    [
      'to lock the start of a van that may stay idle to a time that is past',
      [past('09:00'), at({ vehicle: 'w', stop: 'start' }, '08:30')],
    ],
  ])('%s', (_, locks) => {
    expect(refusal(locked(locks))).toBeUndefined();
  });

  test('to hold back the pickup that a van is driving to, if it has other work there', () => {
    expect(refusal(locked([past('08:25'), hold('C')], { orders: [...ORDERS, pickup('D', 'c')] }))).toBeUndefined();
  });

  test('to leave too little time for the direct road, if a way round is quicker', () => {
    const seconds = Array.from({ length: 5 }, () => Array(5).fill(60));
    seconds[2][3] = 3600;
    const locks = [at('A', '09:00'), at('B', '09:12')];
    const changes = { travel: { default: { seconds, metres: seconds } } };
    expect(refusal(locked([...locks, line('v', 'A', 'B')], changes))).toBeUndefined();
    expect(refusal(locked([...locks, block('v', 'A', 'B')], changes))).toContain('cannot be before 10:10');
  });
});

test('locks that one plan keeps are never taken to contradict each other', () => {
  const tiny = Array.from({ length: 80 }, (_, seed) => randomProblem(seed, 'tiny'));
  const planned = [
    ...cases.map(({ problem, best }) => ({ problem, routes: best.routes })),
    ...tiny.map((problem) => ({ problem, routes: bruteForce(problem)!.routes })),
  ];
  for (const { problem, routes } of planned) {
    const locks = routes.flatMap((route) => {
      const calls = route.stops.filter(({ type }) => type !== 'break' && type !== 'end');
      const visits = calls.map((stop) => referenceTo(problem, route, stop));
      const times = calls.flatMap(({ start }, place) => (visits[place] ? [at(visits[place], start)] : []));
      return [...times, (visits.includes(undefined) ? line : block)(route.vehicle, ...visits.filter(Boolean))];
    });
    const untils = routes.flatMap(({ stops }) => stops.flatMap(({ start, end }) => [start + 1, end + 1]));
    const sealed = routes.map(({ vehicle }) => ({ type: 'route', vehicle }));
    for (const more of [[], sealed, sealed.slice(1), ...untils.map((until) => [past(until)])]) {
      expect(refusal({ ...problem, previous: { routes }, locks: [...locks, ...more] })).toBeUndefined();
    }
  }
});
