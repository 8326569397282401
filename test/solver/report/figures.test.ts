import { expect, test } from 'vitest';
import { openDay } from '../../../solver/index.ts';
import { dayOf } from '../day/scenes.ts';
import { delivery, route, street, van } from '../oracle/street.ts';

test('fill, overtime, set-up, waiting, lateness and the slack on a ride', () => {
  const vehicles = [van('v', { startAt: '08:00', capacity: { kg: 10, m3: 4 }, cost: { overtimeAfterSeconds: 3600 } })];
  const orders = [
    delivery('A', 'a', { windows: [['08:30', '09:00']] }, { quantity: { kg: 6, m3: 1 } }),
    delivery(
      'B',
      'b',
      { windows: [['08:00', '08:35']], late: { maxSeconds: 600 } },
      { quantity: { m3: 2 }, maxRideSeconds: 3000 },
    ),
  ];
  const [planned] = dayOf(street({ sites: { a: { setupSeconds: 120 } }, vehicles, orders }), { v: 'A B' }).plan.routes;
  // At a from 08:10, parked by 08:12, served at 08:30; at b at 08:40; home at 09:00.
  expect(planned.fill).toBe(0.75);
  expect(planned.overtimeSeconds).toBeUndefined();
  expect(planned.stops[2]).toMatchObject({ setupSeconds: 120, waitSeconds: 1080, fill: 0.5 });
  expect(planned.stops[3]).toMatchObject({ lateSeconds: 300, rideSlackSeconds: 600, fill: 0 });
});

test('who waits for a dock, and who for the other vehicle, in a plan from elsewhere', () => {
  const vehicles = [
    van('v', { loadSeconds: 1800, cost: { overtimeAfterSeconds: 3600 } }),
    van('w', { loadSeconds: 1800 }),
  ];
  const orders = [
    delivery('H', 'b', {}, { via: { site: 'a', mode: 'meet' }, quantity: { kg: 3 } }),
    delivery('C', 'c'),
  ];
  const routes = [
    route('v', 'start depot 8:00, load depot 8:00-8:30 #1, give H a 9:10, end depot 9:20'),
    route(
      'w',
      'start depot 8:10, load depot 8:30-9:00 #1, take H a 9:10, delivery H b 9:20, delivery C c 9:30, end depot 10:00',
    ),
  ];
  const [v, w] = openDay(street({ sites: { depot: { docks: 1 } }, vehicles, orders, previous: { routes } })).plan
    .routes;
  expect(v.overtimeSeconds).toBe(1200);
  expect(v.stops[2]).toMatchObject({ arrive: 8 * 3600 + 2400, waitSeconds: 1800, partnerWaitSeconds: 1800 });
  expect(w.stops[1]).toMatchObject({ waitSeconds: 1200, dockWaitSeconds: 1200 });
  expect(w.stops[2]).toMatchObject({ onBoard: { kg: 3 } });
  expect(w.stops[2].partnerWaitSeconds).toBeUndefined();
});
