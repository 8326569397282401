/** Problems that turn on the fields of depot practice, each with its least cost worked out by hand. */
import type { Problem } from '../../../solver/format/problem.ts';
import { delivery, pickup, street, van } from './street.ts';

/** A minute of the route's length costs 1, and distance nothing. */
const BY_MINUTE = { perKm: 0, perHour: 60 };
const kg = (amount: number) => ({ quantity: { kg: amount } });
const APART = {
  orders: [delivery('A', 'a'), delivery('B', 'b')],
  vehicles: [van('v', { maxTrips: 2 }), van('w', { cost: { fixed: 7 } })],
};
const RELAY = [
  van('v'),
  van('w', { start: 'c' }),
  van('x', { start: 'c', cost: { fixed: 5 } }),
  van('y', { cost: { fixed: 3 } }),
];

export const depotCases: { about: string; problem: Problem; cost: number; left?: string[] }[] = [
  {
    about: 'a van kept at home loads at its depot',
    problem: street({ vehicles: [van('v', { start: 'b', depots: ['depot'] })] }),
    cost: 20 + 10 + 10,
  },
  {
    about: 'each trip loads at the depot that has its goods',
    problem: street({
      vehicles: [van('v', { depots: ['depot', 'b'], maxTrips: 2 })],
      orders: [delivery('A', 'west', {}, { depot: 'depot' }), delivery('B', 'a', {}, { depot: 'b' })],
    }),
    cost: 10 + 30 + 10 + 10,
  },
  {
    about: 'a last load puts collected goods down, and is not a trip',
    problem: street({
      vehicles: [van('v', { start: 'b', depots: ['depot'] })],
      orders: [pickup('A', 'a', {}, { depot: 'depot' })],
    }),
    cost: 10 + 10 + 20,
  },
  {
    about: 'a preload is unpaid, and lets the van leave at the start of its shift',
    problem: street({
      vehicles: [van('v', { preload: ['06:00', '07:00'], loadSeconds: 1800, cost: BY_MINUTE })],
      orders: [delivery('A', 'a', { windows: [['08:10', '08:10']] })],
    }),
    cost: 20,
  },
  {
    about: 'two preloads cannot share a dock in a window that holds one',
    problem: street({
      sites: { depot: { docks: 1 } },
      vehicles: ['v', 'w'].map((id) => van(id, { preload: ['06:00', '06:50'], loadSeconds: 1800, maxStops: 1 })),
      orders: [delivery('A', 'a'), delivery('B', 'b')],
    }),
    cost: 20,
    left: ['B'],
  },
  {
    about: 'goods released after the preload stay behind',
    problem: street({
      vehicles: [van('v', { preload: ['06:00', '07:00'] })],
      orders: [delivery('A', 'a', {}, { releaseAt: '07:30' })],
    }),
    cost: 0,
    left: ['A'],
  },
  {
    about: 'a fixed start is paid through the wait',
    problem: street({
      vehicles: [van('v', { startAt: '08:30', cost: BY_MINUTE })],
      orders: [delivery('A', 'a', { windows: [['10:00', '11:00']] })],
    }),
    cost: 90 + 10,
  },
  {
    about: 'a van that must be used gets work, even where fewest vehicles are asked for',
    problem: street({
      vehicles: [van('v', { mustUse: true }), van('w', { mustUse: true })],
      orders: [delivery('A', 'a'), delivery('B', 'b')],
      objective: { fewestVehicles: true },
    }),
    cost: 20 + 40,
  },
  {
    about: 'an idle van that must be used counts as no work in the balance',
    problem: street({
      vehicles: [van('v'), van('w', { mustUse: true, maxStops: 0 })],
      objective: { balancePerHour: 60 },
    }),
    cost: 20 + 20,
  },
  {
    about: 'time per unit is added to a visit and to a load',
    problem: street({
      vehicles: [van('v', { loadSeconds: 60, loadSecondsPer: { kg: 30 }, cost: BY_MINUTE })],
      orders: [delivery('A', 'a', { seconds: 120, secondsPer: { kg: 90 } }, kg(4))],
    }),
    cost: 1 + 2 + (2 + 6) + 20,
  },
  {
    about: "a site's deliveries come on one van if they fit one",
    problem: street({
      sites: { a: { oneVisit: true } },
      vehicles: ['v', 'w', 'x'].map((id) => van(id, { capacity: { kg: 10 } })),
      orders: [
        delivery('A', 'a', {}, kg(3)),
        delivery('B', 'a', {}, kg(3)),
        delivery('C', 'b', {}, kg(7)),
        delivery('D', 'b', {}, kg(7)),
      ],
    }),
    cost: 20 + 40 + 40,
  },
  {
    about: 'and on two if they do not',
    problem: street({
      sites: { a: { oneVisit: true } },
      vehicles: ['v', 'w'].map((id) => van(id, { capacity: { kg: 10 } })),
      orders: [delivery('A', 'a', {}, kg(6)), delivery('B', 'a', {}, kg(6))],
    }),
    cost: 20 + 20,
  },
  {
    about: 'work that must finish inside waits for a window that holds it',
    problem: street({
      sites: {
        a: {
          finishInside: true,
          open: [
            ['08:00', '08:30'],
            ['09:00', '12:00'],
          ],
        },
      },
      vehicles: [van('v', { startAt: '08:00', cost: BY_MINUTE })],
      orders: [delivery('A', 'a', { seconds: 1800 })],
    }),
    cost: 60 + 30 + 10,
  },
  {
    about: 'and is late by how long it ends after its window',
    problem: street({
      sites: { a: { finishInside: true } },
      orders: [
        delivery('A', 'a', { seconds: 1800, windows: [['08:00', '08:30']], late: { maxSeconds: 900, perHour: 60 } }),
      ],
    }),
    cost: 20 + 10,
  },
  {
    about: 'only the listed vans give and take',
    problem: street({
      vehicles: RELAY,
      orders: [delivery('A', 'c', {}, { via: { site: 'b', mode: 'meet', from: ['y'], to: ['x'] } })],
    }),
    cost: 40 + 3 + (20 + 5),
  },
  {
    about: 'orders kept apart by trip may share a van',
    problem: street({ ...APART, rules: [{ type: 'apart', orders: ['A', 'B'], scope: 'trip' }] }),
    cost: 20 + 40,
  },
  {
    about: 'orders kept apart by day may not',
    problem: street({ ...APART, rules: [{ type: 'apart', orders: ['A', 'B'], scope: 'day' }] }),
    cost: 20 + 40 + 7,
  },
  {
    about: "a rule can read an order's sites",
    problem: street({
      sites: { a: { tags: ['narrow'] } },
      vehicles: [van('v'), van('w', { tags: ['small'], cost: { fixed: 7 } })],
      rules: [
        {
          type: 'expression',
          each: 'assignment',
          require: "'small' in vehicle.tags || order.sites.all(s, !('narrow' in s.tags))",
        },
      ],
    }),
    cost: 20 + 7,
  },
  {
    about: 'a lock fixes the start, and the time and dock of a load',
    problem: street({
      sites: { depot: { docks: 2 } },
      vehicles: [van('v', { loadSeconds: 600, cost: BY_MINUTE })],
      locks: [
        { type: 'time', visit: { vehicle: 'v', stop: 'start' }, at: '09:00' },
        { type: 'time', visit: { vehicle: 'v', stop: 'load' }, at: '09:30', dock: 2 },
      ],
    }),
    cost: 30 + 10 + 20,
  },
  {
    about: 'a time lock on a start does not put the van to work',
    problem: street({
      vehicles: [van('v'), van('w', { cost: { fixed: 7 } })],
      locks: [{ type: 'time', visit: { vehicle: 'w', stop: 'start' }, at: '09:00' }],
    }),
    cost: 20,
  },
  {
    about: 'a sequence lock on a second load makes a second trip',
    problem: street({
      ...APART,
      locks: [{ type: 'sequence', vehicle: 'v', visits: ['A', { vehicle: 'v', stop: 'load', trip: 2 }, 'B'] }],
    }),
    cost: 20 + 40,
  },
  {
    about: 'a lock can name who gives, and when the goods are taken',
    problem: street({
      vehicles: [
        van('v'),
        van('w', { start: 'c', startAt: '08:00', cost: BY_MINUTE }),
        van('y', { cost: { fixed: 3 } }),
      ],
      orders: [delivery('A', 'c', {}, { via: { site: 'b', mode: 'drop', to: ['w'] } })],
      locks: [
        { type: 'sequence', vehicle: 'y', visits: [{ order: 'A', stop: 'give' }] },
        { type: 'time', visit: { order: 'A', stop: 'take' }, at: '09:00' },
      ],
    }),
    cost: 40 + 3 + (60 + 10),
  },
];
