import { describe, expect, test } from 'vitest';
import { explain } from '../../../main/planning/remedies.ts';
import { type Day, type Problem, solve } from '../../../solver/index.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { dayOf } from './scenes.ts';

const kg = (id: string, amount: number, fields = {}) => delivery(id, 'a', {}, { quantity: { kg: amount }, ...fields });
const told = (day: Day, order: string) => {
  const { reason, message, remedies = [] } = day.explain(order);
  return [reason, message, ...remedies.map((remedy) => remedy.message)];
};

describe('placements', () => {
  const vehicles = [
    van('far', { cost: { perKm: 2 } }),
    van('near'),
    van('full', { capacity: { kg: 5 } }),
    van('small', { capacity: { kg: 1 } }),
    van('late', { shift: ['11:00', '18:00'] }),
    van('locked'),
  ];
  const day = dayOf(street({ vehicles, orders: [kg('A', 4), delivery('B', 'b')] }), { full: 'A', near: 'B' }, [
    { type: 'route', vehicle: 'locked' },
  ]);

  test('a pair’s place says when it is collected, as well as when it is delivered', () => {
    const orders = [{ id: 'P', pickup: { site: 'a' }, delivery: { site: 'c' } }];
    const [placement] = dayOf(street({ orders }), {}).placements('P').placements;
    expect(placement).toMatchObject({ pickupStart: 8 * 3600 + 10 * 60, start: 8 * 3600 + 30 * 60 });
  });

  test('an order that is not saved, at a new site, is ranked on every vehicle', () => {
    const { sites, orders } = day.problem;
    const order = delivery('N', 'Kiosk', { windows: [['08:00', '11:00']] }, { name: 'Kiosk', quantity: { kg: 2 } });
    const draft = day.update({
      ...day.problem,
      sites: [...sites, { id: 'Kiosk', x: 25_000, y: 0 }],
      orders: [...orders, order],
    }).day;
    const { placements, refusals } = draft.placements('N');
    // 5 km beyond B and back; or 50 km at 2 a km.
    expect(placements).toMatchObject([
      { vehicle: 'near', cost: 10, metres: 10_000, arrive: 8 * 3600 + 25 * 60 },
      { vehicle: 'far', cost: 100, metres: 50_000 },
    ]);
    expect(Object.fromEntries(refusals.map(({ vehicle, message }) => [vehicle, message]))).toEqual({
      full: 'full is full: 1 kg over',
      small: 'Too small for 2 kg',
      late: 'Kiosk 25 min late',
      locked: 'Route locked',
    });
  });

  test('refusals come nearest first, whatever numbers are in the names', () => {
    const vehicles = [van('Van 1', { capacity: { kg: 5 } }), van('Van 900', { capacity: { kg: 7 } })];
    const day = dayOf(
      street({
        vehicles: vehicles.map((one, at) => ({ ...one, name: one.id, id: `v${at}` })),
        orders: [...'ABC'].map((id) => kg(id, 4)),
      }),
      { v0: 'A', v1: 'B' },
    );
    expect(day.placements('C').refusals.map(({ message }) => message)).toEqual([
      'Van 900 is full: 1 kg over',
      'Van 1 is full: 3 kg over',
    ]);
  });

  test("a planned order's cost is against where it is now", () => {
    expect(day.placements('A').placements.slice(0, 2)).toMatchObject([
      { vehicle: 'near', cost: -20 },
      { vehicle: 'full', cost: 0 },
    ]);
  });
});

describe('reasons', () => {
  const trucks = [1, 2, 3].map((n) => van(`t${n}`, { name: `Truck ${n}`, tags: ['tail lift'], capacity: { kg: 5 } }));
  const lifted = street({
    vehicles: [...trucks, van('v')],
    orders: [...'ABCD'].map((id) => kg(id, 3, { needs: ['tail lift'] })),
  });

  test('name the vehicles that could take it, and why they do not', () => {
    expect(told(dayOf(lifted, { t1: 'A', t2: 'B', t3: 'C' }), 'D')).toEqual([
      'capacity',
      'Needs "tail lift": Trucks 1 to 3 have that and are full.',
      'Fits on Truck 1 if Truck 1 may make 2 trips.',
      'Fits on Truck 1 if Truck 1 takes 1 kg more.',
      'Fits if it may be carried in parts.',
    ]);
  });

  test('say how much later a window must end', () => {
    // The van is at c at 08:30.
    const problem = street({
      vehicles: [van('v', { name: 'Van 2' })],
      orders: [delivery('A', 'c', { windows: [['08:00', '08:17']] })],
    });
    const { reason, remedies } = dayOf(problem, {}).explain('A');
    expect(reason).toBe('window');
    expect(remedies?.[0]).toEqual({
      code: 'window',
      message: 'Fits on Van 2 if the window ends 15 min later.',
      vehicle: 'v',
      changes: { orders: [delivery('A', 'c', { windows: [['08:00', '08:32']] })] },
    });
  });

  test('put a remedy that asks a lot last, and ask no more than it takes', () => {
    // The van cannot be at c before 13:30, which is 4 h 13 min late.
    const orders = [delivery('A', 'c', { windows: [['08:00', '09:17']] })];
    const problem = street({
      vehicles: [van('v', { shift: ['13:00', '18:00'] }), van('w', { shift: ['08:00', '08:50'] })],
      orders,
    });
    expect(told(dayOf(problem, {}), 'A').slice(2)).toEqual([
      'Fits on w if its shift ends 10 min later.',
      'Fits on v if the window ends 4 h 15 min later.',
    ]);
  });

  test('offer as many more vehicles as the parts of a large order need', () => {
    const orders = [kg('A', 5), kg('B', 12, { splittable: true })];
    const day = dayOf(street({ vehicles: [van('v', { capacity: { kg: 5 } })], orders }), { v: 'A' });
    const [remedy] = day.explain('B').remedies ?? [];
    expect(remedy.message).toBe('Fits in parts with 3 more vehicles like v.');
    expect(day.move({ type: 'remedy', order: 'B', remedy }).day.plan).toMatchObject({ unassigned: [], violations: [] });
  });

  test('that are worked out a trial at a time come to the same', async () => {
    const open = () => dayOf(lifted, { t1: 'A', t2: 'B', t3: 'C' });
    const { message, remedies } = await explain(open(), 'D', 0);
    expect([message, ...remedies.map((remedy) => remedy.message)]).toEqual(told(open(), 'D').slice(1));
    expect(open().explain('D', () => true).remedies).toEqual([]);
  });

  test('call a site without a name by its address', () => {
    const problem = street({ orders: [delivery('A', 'c', { windows: [['08:00', '08:18']] })] });
    const sites = problem.sites.map((site) => ({ ...site, address: `${site.id} Street` }));
    expect(dayOf({ ...problem, sites }, {}).explain('A').refusals).toMatchObject([
      { message: 'c Street (A) 12 min late' },
    ]);
  });

  test('name a rule and a lock', () => {
    const rules: Problem['rules'] = [
      { type: 'expression', name: 'One drop', each: 'route', require: 'size(route.orders) < 2' },
    ];
    const problem = street({ vehicles: [van('v'), van('w')], orders: [kg('A', 1), kg('B', 1)], rules });
    expect(told(dayOf(problem, { v: 'A' }, [{ type: 'route', vehicle: 'w' }]), 'B').slice(1, 4)).toEqual([
      'v would break the rule "One drop"; w has a locked route.',
      'Fits on v if the rule "One drop" is set aside.',
      'Fits on w if its route is unlocked.',
    ]);
  });

  test('say so when it fits, is on hold, or does not pay', () => {
    const day = dayOf(street({ orders: [kg('A', 1), kg('B', 1), kg('C', 1, { value: 5 })] }), {}, [
      { type: 'hold', order: 'B' },
    ]);
    expect(told(day, 'A').slice(1)).toEqual(['It fits, and has not been planned yet.', 'Fits on v at 08:10.']);
    expect(told(day, 'B')).toEqual(['hold', 'It is on hold.', 'Fits on v at 08:10 if it is taken off hold.']);
    expect(told(day, 'C').slice(0, 2)).toEqual(['value', 'It fits, but would cost 20 and is worth 5.']);
  });

  test("are in solve's plan, unless it is asked not to", async () => {
    const [left] = (await solve(lifted, { iterations: 20 })).unassigned;
    expect(left).toMatchObject({
      reason: 'capacity',
      message: 'Needs "tail lift": Trucks 1 to 3 have that and are full.',
      placements: [],
      refusals: { length: 4, 3: { vehicle: 'v', reason: 'needs', message: 'Lacks "tail lift"' } },
    });
    expect(left.remedies).toHaveLength(3);
    expect((await solve(lifted, { iterations: 20, advice: false })).unassigned[0].remedies).toBeUndefined();
  });
});
