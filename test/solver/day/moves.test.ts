import { describe, expect, test } from 'vitest';
import { check, type Day, InputError, type Move, openDay, type Problem, retime } from '../../../solver/index.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { dayOf, stopsOf, timeOf } from './scenes.ts';

const TWO = { vehicles: [van('v'), van('w')] };
const ABC = [delivery('A', 'a'), delivery('B', 'b'), delivery('C', 'c')];
const pair = { id: 'P', pickup: { site: 'a' }, delivery: { site: 'c' } };

describe('placing by hand', () => {
  test('a drop on a vehicle takes the best position and sets a vehicle lock', () => {
    const day = dayOf(street({ ...TWO, orders: ABC }), { v: 'A C', w: 'B' });
    const outcome = day.move({ type: 'place', orders: ['B'], vehicle: 'v' });
    // B lies on v's way, so all 40 km of w are saved.
    expect(outcome).toMatchObject({ cost: -40, vehicles: ['v', 'w'], broken: [] });
    expect(outcome.changes).toEqual({ addLocks: [{ type: 'vehicle', order: 'B', vehicle: 'v' }] });
    expect(stopsOf(outcome.day, 'v')).toBe('A B C');
    expect(outcome.arrivals).toEqual([{ order: 'B', vehicle: 'v', arrive: 8 * 3600 + 1200, start: 8 * 3600 + 1200 }]);
    expect(stopsOf(day, 'w')).toBe('B');
  });

  test('a drop between stops goes exactly there, is flagged, and is mended by another', () => {
    const orders = [{ ...delivery('A', 'a', { windows: [['08:00', '08:38']] }), name: 'a' }, ...ABC.slice(1)];
    const day = dayOf(street({ ...TWO, orders }), { v: 'A C B' });
    const late = day.move({ type: 'place', orders: ['A'], vehicle: 'v', after: 3 });
    expect(stopsOf(late.day, 'v')).toBe('C A B');
    expect(late.changes.addLocks).toEqual([{ type: 'sequence', vehicle: 'v', visits: ['C', 'A', 'B'] }]);
    // 30 km out and 20 back is 08:50.
    expect(late.broken.map(({ message }) => message)).toEqual(['a 12 min late']);
    expect(late.day.plan.routes[0].stops[3].lateSeconds).toBe(720);
    const back = late.day.move({ type: 'place', orders: ['A'], vehicle: 'w' });
    expect(back.mended).toEqual(late.broken);
    expect(back.day.problem.locks).toEqual([{ type: 'vehicle', order: 'A', vehicle: 'w' }]);
  });

  test('a stop that was put first keeps a place lock when another is put before it', () => {
    const first = dayOf(street({ orders: ABC }), { v: 'A B C' }).move({
      type: 'place',
      orders: ['C'],
      vehicle: 'v',
      after: 0,
    });
    const { day } = first.day.move({ type: 'place', orders: ['B'], vehicle: 'v', after: 1 });
    expect(stopsOf(day, 'v')).toBe('B C A');
    expect(day.problem.locks).toEqual([
      { type: 'sequence', vehicle: 'v', visits: ['B', 'C', 'A'] },
      { type: 'sequence', vehicle: 'v', visits: [{ vehicle: 'v', stop: 'load' }, 'B'], adjacent: true },
    ]);
  });

  test('dragging one end of a pair brings the other, on its own side', () => {
    const day = dayOf(street({ ...TWO, orders: [...ABC.slice(0, 2), pair] }), { v: 'A B', w: 'P^ P' });
    const outcome = day.move({ type: 'place', orders: [{ order: 'P', stop: 'delivery' }], vehicle: 'v', after: 3 });
    expect(stopsOf(outcome.day, 'v')).toMatch(/^(P\^ A|A P\^) B P$/);
    expect(outcome.day.plan.routes).toHaveLength(1);
  });

  test('a hand-over keeps its giver, and gets another when it is dropped on that one', () => {
    const orders = [delivery('H', 'c', {}, { via: { site: 'a', mode: 'meet', seconds: 60 } })];
    const day = dayOf(street({ vehicles: ['v', 'w', 'x'].map((id) => van(id)), orders }), { w: 'H>', v: 'H< H' });
    const kept = day.move({ type: 'place', orders: ['H'], vehicle: 'x' }).day;
    expect(['v', 'w', 'x'].map((id) => stopsOf(kept, id))).toEqual(['', 'H>', 'H< H']);
    const turned = day.move({ type: 'place', orders: ['H'], vehicle: 'w' });
    expect([stopsOf(turned.day, 'w'), turned.day.plan.violations]).toEqual(['H< H', []]);
  });

  test('a part becomes an order of its own, under the same rules', () => {
    const vehicles = ['v', 'w', 'x'].map((id) => van(id, { capacity: { kg: 6 } }));
    const orders = [delivery('S', 'a', {}, { quantity: { kg: 10 }, splittable: true, value: 500 }), ABC[1]];
    const problem = street({ vehicles, orders, rules: [{ type: 'apart', orders: ['S', 'B'] }] });
    const part = (vehicle, number, kg) => ({
      vehicle,
      stops: [{ type: 'delivery' as const, order: 'S', part: number, quantity: { kg } }],
    });
    const day = openDay(problem, retime(problem, [part('v', 1, 6), part('w', 2, 4)]));
    const number = day.plan.routes[1].stops[2].part;
    const { changes, day: after } = day.move({ type: 'place', orders: [{ order: 'S', part: number }], vehicle: 'x' });
    expect(changes.orders).toMatchObject([
      { id: 'S', quantity: { kg: 6 }, value: 300, splittable: true },
      { id: `S/${number}`, quantity: { kg: 4 }, value: 200 },
    ]);
    expect(changes.addRules).toEqual([{ type: 'apart', orders: [`S/${number}`, 'B'] }]);
    expect([stopsOf(after, 'v'), stopsOf(after, 'x'), after.plan.violations]).toEqual(['S', `S/${number}`, []]);
  });

  test('a locked route takes a drop and keeps its lock', () => {
    const day = dayOf(street({ ...TWO, orders: ABC }), { v: 'A C', w: 'B' }, [{ type: 'route', vehicle: 'v' }]);
    const { day: after } = day.move({ type: 'place', orders: ['B'], vehicle: 'v' });
    expect(after.problem.locks).toContainEqual({ type: 'route', vehicle: 'v' });
    expect([stopsOf(after, 'v'), check(after.problem, after.plan).faults]).toEqual(['A B C', []]);
  });

  test('a stop keeps its time lock where it can, and loses it where it cannot', () => {
    const vehicles = [van('v'), van('w'), van('x')];
    const lock = { type: 'time', visit: 'A', at: '09:00' } as const;
    const day = dayOf(street({ vehicles, orders: ABC }), { v: 'A' }, [
      lock,
      { type: 'time', visit: { vehicle: 'x', stop: 'start' }, at: '12:00' },
    ]);
    expect(timeOf(day.move({ type: 'place', orders: ['A'], vehicle: 'w' }).day, 'w', 'A')).toBe('09:00');
    const outcome = day.move({ type: 'place', orders: ['A'], vehicle: 'x' });
    expect([outcome.changes.removeLocks, outcome.broken]).toEqual([[lock], []]);
    expect(timeOf(outcome.day, 'x', 'A')).toBe('12:10');
  });
});

describe('whole routes', () => {
  const day = dayOf(street({ ...TWO, orders: [...ABC, pair] }), { v: 'P^ A B P', w: 'C' }, [
    { type: 'vehicle', order: 'C', vehicle: 'w' },
  ]);

  test('reversing keeps a pickup before its delivery', () => {
    expect(stopsOf(day.move({ type: 'reverse', vehicle: 'v' }).day, 'v')).toBe('P^ B A P');
  });

  test('reversing keeps a meeting whole', () => {
    const via = { site: 'a', mode: 'meet', seconds: 60 } as const;
    const orders = [...ABC, delivery('H', 'c', {}, { via }), delivery('I', 'c', {}, { via })];
    const meeting = dayOf(street({ ...TWO, orders }), { v: 'H> I> B', w: 'H< I< H I' });
    const { day: after, broken } = meeting.move({ type: 'reverse', vehicle: 'v' });
    expect([stopsOf(after, 'v'), broken, timeOf(after, 'w', 'H')]).toEqual(['B H> I>', [], '08:52']);
  });

  test('reordering follows the list, and without one finds the short way', () => {
    const zigzag = day.move({ type: 'reorder', vehicle: 'v', stops: [1, 4, 2, 5, 3] }).day;
    expect(stopsOf(zigzag, 'v')).toBe('B P^ P A');
    const free = zigzag.update({ ...zigzag.problem, locks: [] }).day;
    // 80 km become the 60 km to c and back.
    expect(free.move({ type: 'reorder', vehicle: 'v' })).toMatchObject({ cost: -20, changes: {} });
    expect(zigzag.move({ type: 'reorder', vehicle: 'v' }).vehicles).toEqual([]);
  });

  test('a swap takes the locks along', () => {
    const { day: after } = day.move({ type: 'swap', vehicles: ['v', 'w'] });
    expect([stopsOf(after, 'v'), stopsOf(after, 'w')]).toEqual(['C', 'P^ A B P']);
    expect(after.problem.locks).toEqual([{ type: 'vehicle', order: 'C', vehicle: 'v' }]);
  });

  test('holding an order releases its locks', () => {
    const { day: after } = day.move({ type: 'unplan', orders: ['C'], hold: true });
    expect(after.problem.locks).toEqual([{ type: 'hold', order: 'C' }]);
    expect(after.plan.unassigned).toMatchObject([{ order: 'C', reason: 'hold' }]);
  });

  test.each<[unknown, string]>([
    [{ type: 'place', orders: ['Z'], vehicle: 'v' }, 'no order with the id "Z"'],
    [{ type: 'place', orders: ['A'], vehicle: 'z' }, 'no vehicle with the id "z"'],
    [{ type: 'place', orders: ['A'], vehicle: 'v', after: 99 }, 'has no stop 99'],
    [{ type: 'place', orders: [{ order: 'A', stop: 'pickup' }], vehicle: 'v' }, 'A has no pickup'],
    [{ type: 'place', orders: [{ order: 'A', part: 2 }], vehicle: 'v' }, 'A has no part 2'],
    [{ type: 'place', vehicle: 'v' }, 'orders'],
    [{ type: 'reorder', vehicle: 'v', stops: [1, 2] }, 'each of its stops'],
    [{ type: 'reorder', vehicle: 'v', stops: [1, 5, 4, 3, 2] }, 'P must be picked up and then put down'],
    [{ type: 'time', visit: 'A', at: 'noon' }, 'is not a time'],
    [{ type: 'teleport' }, 'type'],
  ])('refuses %j', (move, message) => {
    expect(() => day.move(move as Move)).toThrow(InputError);
    expect(() => day.move(move as Move)).toThrow(message);
  });
});

describe('docks and starts', () => {
  const problem = (docks: number): Problem =>
    street({
      sites: { depot: { docks } },
      vehicles: ['v', 'w', 'x'].map((id) => van(id, { loadSeconds: 1800 })),
      orders: ABC,
    });
  const slots = ({ plan }: Day) =>
    plan.routes.map(({ stops: [, load] }) => `${load.start / 1800 - 16}#${load.dock}`).join(' ');
  const load = { vehicle: 'v', stop: 'load' } as const;

  test('a new route waits for a dock, and moves no other', () => {
    const day = dayOf(problem(1), { v: 'A', w: 'B' });
    const outcome = day.move({ type: 'place', orders: ['C'], vehicle: 'x' });
    expect([slots(outcome.day), outcome.vehicles]).toEqual(['1#1 0#1 2#1', ['x']]);
  });

  test('a slot moved onto another makes that one move, unless its route is locked', () => {
    const day = dayOf(problem(1), { v: 'A', w: 'B', x: 'C' });
    // The vehicle with furthest to go loads first.
    expect(slots(day)).toBe('2#1 1#1 0#1');
    const outcome = day.move({ type: 'time', visit: load, at: '08:00' });
    expect([slots(outcome.day), outcome.broken]).toEqual(['0#1 1#1 2#1', []]);
    expect(outcome.changes).toEqual({ addLocks: [{ type: 'time', visit: load, at: '08:00' }] });
    const locked = day.update({ ...day.problem, locks: [{ type: 'route', vehicle: 'x' }] }).day;
    expect(locked.move({ type: 'time', visit: load, at: '08:00' }).broken).toMatchObject([{ code: 'dock' }]);
  });

  test('a slot moved to another dock trades with its holder', () => {
    const day = dayOf(problem(2), { w: 'B', x: 'C' });
    expect([
      slots(day),
      slots(day.move({ type: 'time', visit: { ...load, vehicle: 'x' }, at: '08:00', dock: 1 }).day),
    ]).toEqual(['0#1 0#2', '0#2 0#1']);
  });

  test('a start before the shift is flagged, and the next start takes its place', () => {
    const visit = { vehicle: 'v', stop: 'start' } as const;
    const early = dayOf(street(), { v: 'A' }).move({ type: 'time', visit, at: '07:30' });
    expect(early.broken.map(({ message }) => message)).toEqual(['v starts 30 min before its shift']);
    const { day } = early.day.move({ type: 'time', visit, at: '09:00' });
    expect([timeOf(day, 'v', 'A'), day.problem.locks?.length, day.plan.violations]).toEqual(['09:10', 1, []]);
  });
});

describe('once vehicles have set out', () => {
  // At 08:15 v has been to A and is driving to B. C and D are on board.
  const orders = [...ABC, delivery('D', 'west')];
  const day = dayOf(street({ ...TWO, orders }), { v: 'A B C D' }, [{ type: 'past', until: '08:15' }]);

  test.each(['A', 'B', 'C'])('%s cannot go to another vehicle', (order) => {
    expect(() => day.move({ type: 'place', orders: [order], vehicle: 'w' })).toThrow(InputError);
    expect(day.placements(order).refusals).toContainEqual(expect.objectContaining({ vehicle: 'w', reason: 'lock' }));
  });

  test('what is on board can change its order', () => {
    expect(stopsOf(day.move({ type: 'reverse', vehicle: 'v' }).day, 'v')).toBe('A B D C');
  });
});
