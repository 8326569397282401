import { expect, test } from 'vitest';
import { openDay } from '../../../solver/index.ts';
import { delivery, route, street, van } from '../oracle/street.ts';

test('a partner that is late already can still wait for a vehicle that gets more work', () => {
  const problem = street({
    vehicles: [van('taker', { end: null }), van('giver')],
    orders: [
      delivery('L', 'a', { windows: [['08:00', '08:05']] }),
      delivery('X', 'c', {}, { via: { site: 'b', mode: 'meet' } }),
      delivery('N', 'a', { seconds: 600 }),
    ],
  });
  const routes = [
    route('taker', 'start depot 8:00, take X b 8:20, delivery X c 8:30, end c 8:30'),
    route('giver', 'start depot 8:00, load depot 8:00, delivery L a 8:10, give X b 8:20, end depot 8:40'),
  ];
  const day = openDay(problem, { routes });
  // On the way to the meeting N adds no distance. After it, the taker would drive 20 km back.
  const onTheWay = { vehicle: 'taker', start: 8 * 3600 + 600 };
  expect(day.placements('N').placements).toContainEqual(expect.objectContaining({ ...onTheWay, cost: 0 }));
  expect(day.move({ type: 'place', orders: ['N'], vehicle: 'taker' })).toMatchObject({
    arrivals: [onTheWay],
    broken: [],
    cost: 0,
  });
});
