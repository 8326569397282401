import { describe, expect, test } from 'vitest';
import { check } from '../../../solver/check/check.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { cases } from '../oracle/cases.ts';
import { delivery, pickup, route, street, van } from '../oracle/street.ts';
import { OUT, ONE, BOTH, EACH, A, V, S, R, L, judged, codes, faults } from './scenes.ts';

describe('the checker', () => {
  const atA = (kg: number) => ['A', 'B'].map((id) => delivery(id, 'a', { seconds: 600 }, { quantity: { kg } }));
  const calls = (second: string) => [
    route('v', `${OUT}, delivery A a 8:10-8:20 #1, end depot 8:30`),
    route('w', `${OUT}, delivery B a ${second}, end depot 9:00`),
  ];

  test('gives each dock to one van at a time', () => {
    const changes = { orders: atA(1), ...S({ docks: 2 }) };
    expect(
      ['8:20-8:30 #1', '8:10-8:20 #2', '8:19-8:29 #1', '8:30-8:40 #3'].map((second) => codes(changes, calls(second))),
    ).toEqual([[], [], ['dock'], ['dock']]);
    expect(
      codes(changes, [route('v', `${OUT}, delivery A a 8:10-8:20 #1, delivery B a 8:20-8:30 #2, end depot 8:40`)]),
    ).toEqual(['dock']);
  });

  test('asks for one visit only where the deliveries fit one van', () => {
    const changes = (kg: number) => ({
      orders: atA(kg),
      ...S({ oneVisit: true }),
      vehicles: ['v', 'w'].map((id) => van(id, { capacity: { kg: 10 } })),
    });
    expect([5, 6].map((kg) => codes(changes(kg), calls('8:10-8:20')))).toEqual([['together'], []]);
    const apart = route('v', `${OUT}, delivery A a 8:10-8:20, pickup C a 8:20, delivery B a 8:20-8:30, end depot 8:40`);
    expect(codes({ ...changes(5), orders: [...atA(5), pickup('C', 'a')] }, [apart])).toEqual(['together']);
  });

  test('counts what is on board after every stop', () => {
    const changes = {
      orders: [delivery('A', 'a', {}, { quantity: { kg: 5 } }), pickup('B', 'a', {}, { quantity: { kg: 5 } })],
      ...V({ capacity: { kg: 5 } }),
    };
    const orders = ['delivery A a 8:10, pickup B a 8:10', 'pickup B a 8:10, delivery A a 8:10'];
    expect(orders.map((work) => codes(changes, [route('v', `${OUT}, ${work}, end depot 8:20`)]))).toEqual([
      [],
      ['capacity'],
    ]);
  });

  test('wants the parts of a split order to add up, in whole numbers', () => {
    const split = (splittable: boolean, ...amounts: number[]) =>
      codes(
        A({}, { quantity: { kg: 10 }, splittable }),
        amounts.map((kg, index) => ({
          vehicle: 'vw'[index],
          stops: ONE[0].stops.map((stop) => (stop.order ? { ...stop, part: index + 1, quantity: { kg } } : stop)),
        })),
      );
    expect([split(true, 4, 6), split(false, 4, 6), split(true, 4, 5), split(true, 4.5, 5.5), split(true, 4)]).toEqual([
      [],
      ['order'],
      ['order'],
      ['order'],
      ['order'],
    ]);
  });

  test('lets a van whose orders were cancelled on the road be left out, but not start afresh', () => {
    const changes = L({ type: 'past', until: '8:05' }, [route('v', `${OUT}, delivery Z a 8:10, end depot 8:20`)]);
    const afresh = route('v', 'start depot 9:00, load depot 9:00, delivery A a 9:10, end depot 9:20');
    expect([codes(changes, []), codes(changes, [afresh])]).toEqual([[], ['lock']]);
  });

  test('sends a van that is under way to the site it was going to', () => {
    const turned = [route('v', `${OUT}, delivery B b 8:20, delivery A a 8:30, end depot 8:40`)];
    expect(faults(L({ type: 'past', until: '8:05' }, BOTH), turned)).toEqual([
      'lock: v is already on its way to a, yet goes elsewhere',
    ]);
  });

  test.each(
    [
      null,
      [null],
      [{ vehicle: 'x', stops: ONE[0].stops }],
      [{ vehicle: 'v', stops: [] }],
      [{ vehicle: 'v', stops: [null] }],
      [...ONE, ...ONE],
      [route('v', `${OUT}, end depot 8:00`)],
      [route('v', `${OUT}, delivery Z a 8:10, end depot 8:20`)],
      [route('v', `${OUT}, delivery A a 8:10, start depot 8:20, end depot 8:20`)],
    ].map((routes) => [routes]),
  )('gives a malformed plan no cost: %#', (routes) => {
    expect(judged({}, routes)).toMatchObject({ faults: [{ code: 'format' }], cost: NaN });
  });
});

describe('cost', () => {
  test.each([
    ['distance', {}, ONE, 20],
    [
      'the vehicle',
      V({ cost: { fixed: 50, perKm: 0.5, perHour: 30, overtimeAfterSeconds: 600, overtimePerHour: 12 } }),
      ONE,
      50 + 10 + 10 + 2,
    ],
    ['lateness', A({ windows: [['7:00', '8:00']], late: { maxSeconds: 600, perHour: 18 } }), ONE, 20 + 3],
    ['an order left out', A({}, { value: 35 }), [], 35],
    [
      'each failure of a soft rule',
      R({ type: 'expression', each: 'assignment', require: "vehicle.id == 'w'", penalty: 4 }),
      BOTH,
      40 + 2 * 4,
    ],
    ['balance', { objective: { balancePerHour: 30 } }, EACH, 60 + 10],
    [
      'balance, with an idle van that must be used',
      { vehicles: [van('v'), van('w', { mustUse: true })], objective: { balancePerHour: 30 } },
      BOTH,
      40 + 20,
    ],
    ['a change of vehicle', { previous: { routes: BOTH }, objective: { perChange: 9 } }, EACH, 60 + 9],
  ])('counts %s', (_, changes, routes, cost) => {
    expect(judged(changes, routes)).toMatchObject({ faults: [], cost: expect.closeTo(cost) });
  });
});

describe("a plan's account of itself", () => {
  const routes = [{ ...ONE[0], metres: 20_000, seconds: 1200, cost: 20 }];
  const plan = {
    version: 1,
    cost: 20,
    routes,
    unassigned: [{ order: 'B', reason: 'stops', message: 'Full.' }],
    violations: [],
  };

  test.each([
    [{}, []],
    [{ cost: 20.004 }, []],
    [{ cost: 20.1 }, ['The plan gives its cost as 20.1, but it is 20']],
    [
      { routes: [{ ...routes[0], metres: 19_999 }] },
      ['The plan gives the metres of v as 19999, but the true figure is 20,000'],
    ],
    [{ unassigned: [] }, ['B is neither planned nor listed as unassigned']],
    [
      { unassigned: [...plan.unassigned, { order: 'A' }] },
      ['The plan lists "A" as unassigned, but it is planned, unknown or listed twice'],
    ],
  ])('is checked: %#', (changes, messages) => {
    expect(check(street(A()), { ...plan, ...changes }).faults).toMatchObject(
      messages.map((message) => ({ code: 'report', message })),
    );
  });

  test.each(cases)('is true of the best plan of $name', ({ problem, best }) => {
    expect(check(readProblem(problem), best).faults.map(({ code }) => code)).toEqual(
      best.violations.map(({ code }) => code),
    );
  });
});
