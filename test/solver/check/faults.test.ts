import { describe, expect, test } from 'vitest';
import { route } from '../oracle/street.ts';
import { OUT, ONE, BOTH, EACH, TRIPS, RESTED, LONG, handOver, A, V, S, R, L, via, loads, faults } from './scenes.ts';

describe('routes that just keep one problem break another', () => {
  const curfew = (window) => ({
    ...A({ seconds: 1200 }),
    ...S({ tags: ['quiet'] }),
    ...V({ tags: ['heavy'] }),
    ...R({ type: 'curfew', siteTag: 'quiet', vehicleTag: 'heavy', window }),
  });
  const lag = (fields) => R({ type: 'lag', first: 'A', then: 'B', ...fields });
  const lunch = (window, seconds = 1800) => V({ breaks: [{ window, seconds }] });
  const walls = (step) => ({
    ...loads({ ice: 1 }, { dry: 3 }),
    ...V({ partition: { commodities: ['ice', 'dry'], total: 6, step } }),
  });
  const inside = (site, visit) => ({ ...A({ seconds: 1200, ...visit }), ...S({ finishInside: true, ...site }) });
  const matrix = (entry) => {
    const seconds = [0, 1, 2, 3, 4].map((from) => [0, 1, 2, 3, 4].map((to) => (from === 2 && to === 1 ? entry : 600)));
    return { travel: { default: { seconds, metres: seconds } } };
  };

  test.each([
    ['window: a (A) 1 s late', ONE, A({ windows: [['8:00', '8:10']] }), A({ windows: [['8:00', '8:09:59']] })],
    [
      'window: a (A) 5 min early',
      ONE,
      A({
        windows: [
          ['9:00', '9:30'],
          ['8:10', '8:30'],
        ],
      }),
      A({ windows: [['8:15', '8:30']] }),
    ],
    [
      'window: a (A) 10 min late',
      ONE,
      ...[600, 599].map((maxSeconds) => A({ windows: [['7:00', '8:00']], late: { maxSeconds } })),
    ],
    [
      'window: a is closed at 08:10, when v is there',
      ONE,
      S({ open: [['8:10', '9:00']] }),
      S({ open: [['22:00', '9:00']] }),
    ],
    ['shift: v finishes 1 min after its shift', ONE, V({ shift: ['8:00', '8:20'] }), V({ shift: ['8:00', '8:19'] })],
    ['shift: v starts 1 min before its shift', ONE, {}, V({ shift: ['8:01', '9:00'] })],
    [
      'capacity: v is full: 0.001 t over',
      BOTH,
      ...[0.3, 0.299].map((t) => ({ ...loads({ t: 0.1 }, { t: 0.2 }), ...V({ capacity: { t } }) })),
    ],
    [
      'partition: v is full: its compartments need 8 places, and it has 6',
      [{ ...BOTH[0], partitions: [{ ice: 3, dry: 3 }] }],
      walls(3),
      walls(4),
    ],
    [
      'partition: v has a compartment for 3 ice, but its walls move in steps of 2',
      [{ ...BOTH[0], partitions: [{ ice: 3, dry: 3 }] }],
      walls(1),
      walls(2),
    ],
    ['trips: v makes 2 trips, and may make 1', TRIPS, V({ maxTrips: 2 }), {}],
    ['metres: v drives 1 m over its limit', ONE, V({ maxMetres: 20_000 }), V({ maxMetres: 19_999 })],
    ['duration: v is out 1 s over its limit', ONE, V({ maxSeconds: 1200 }), V({ maxSeconds: 1199 })],
    ['stops: v makes 2 stops, and may make 1', BOTH, V({ maxStops: 2 }), V({ maxStops: 1 })],
    [
      'needs: A needs crane, which v lacks',
      ONE,
      { ...A({}, { needs: ['crane'] }), ...V({ tags: ['crane'] }) },
      A({}, { needs: ['crane'] }),
    ],
    [
      'needs: a needs small, which v lacks',
      ONE,
      { ...S({ needs: ['small'] }), ...V({ tags: ['small'] }) },
      S({ needs: ['small'] }),
    ],
    ['vehicle: A may not go on v', ONE, A({}, { vehicles: ['v'] }), A({}, { vehicles: ['w'] })],
    ['vehicle: A may not go on v', ONE, A({}, { notVehicles: ['w'] }), A({}, { notVehicles: ['v'] })],
    ['depot: A must be loaded at c, not at depot', ONE, A({}, { depot: 'depot' }), A({}, { depot: 'c' })],
    [
      'release: A is not ready until 08:01, and goes on board at 08:00',
      ONE,
      A({}, { releaseAt: '8:00' }),
      A({}, { releaseAt: '8:01' }),
    ],
    ['ride: A is on board 1 s too long', ONE, A({}, { maxRideSeconds: 600 }), A({}, { maxRideSeconds: 599 })],
    ['dock: v has no dock at a at 08:10', LONG, A({ seconds: 1200 }), { ...A({ seconds: 1200 }), ...S({ docks: 1 }) }],
    [
      'meeting: v and w miss each other at b by 5 min (A)',
      handOver('8:25-8:30'),
      via({ mode: 'drop' }),
      via({ mode: 'meet' }),
    ],
    [
      'meeting: w is at b for A 5 min before v has left it there',
      handOver('8:20-8:25'),
      via({ mode: 'meet' }),
      via({ mode: 'drop' }),
    ],
    ['break: v misses its 30 min break, due 08:00–08:19', ONE, lunch(['8:00', '8:20']), lunch(['8:00', '8:19'])],
    [
      'break: v misses its 31 min break, due 08:00–08:05',
      RESTED,
      lunch(['8:00', '8:05']),
      lunch(['8:00', '8:05'], 1860),
    ],
    [
      'break: v misses its 5 min break, due 08:00–08:30',
      RESTED,
      ...[1, 2].map((length) => V({ breaks: Array(length).fill({ window: ['8:00', '8:30'], seconds: 300 }) })),
    ],
    [
      'break: v works 1 s too long without a 30 min rest',
      RESTED,
      ...[900, 899].map((afterSeconds) => V({ rest: { afterSeconds, seconds: 1800 } })),
    ],
    [
      'position: v must make the delivery of A last on its trip',
      BOTH,
      A({ position: 'first' }),
      A({ position: 'last' }),
    ],
    [
      'together: A and B must go on one vehicle, not on v and w (rule "Kit")',
      EACH,
      R({ type: 'apart', orders: ['A', 'B'] }),
      R({ type: 'together', name: 'Kit', orders: ['A', 'B'] }),
    ],
    ['lag: B is 1 s too soon after A', EACH, lag({ minSeconds: 600 }), lag({ minSeconds: 601 })],
    ['lag: B is 1 s too long after A', EACH, lag({ maxSeconds: 600 }), lag({ maxSeconds: 599 })],
    ['lag: A and B need two vehicles', BOTH, lag({}), lag({ differentVehicles: true })],
    ['lag: A is planned without B', ONE, R({ type: 'together', orders: ['A', 'B'] }), lag({})],
    ['curfew: v may not work at a during 08:29–09:00', LONG, curfew(['8:30', '9:00']), curfew(['8:29', '9:00'])],
    ['curfew: v may not work at a during 07:00–08:11', LONG, curfew(['7:00', '8:10']), curfew(['7:00', '8:11'])],
    [
      'expression: v breaks the rule "route.metres < 20000"',
      ONE,
      ...['<=', '<'].map((is) => R({ type: 'expression', each: 'route', require: `route.metres ${is} 20000` })),
    ],
    ['unreachable: v has no road from a to depot', ONE, matrix(600), matrix(null)],
    [
      'travel: v is due at a at 08:10, and cannot be ready before 08:11',
      ONE,
      { sites: { depot: { setupSeconds: 60 } } },
      S({ setupSeconds: 60 }),
    ],
    ['order: A has no pickup stop', ONE, {}, A({}, { pickup: { site: 'c' } })],
    ['format: v: stop 3 ("delivery") lasts 0 s, and should last 60 s', ONE, {}, A({ seconds: 60 })],
    ['format: v: stop 4 ("end") is at "depot", and should be at "a"', ONE, {}, V({ end: null })],

    [
      'lock: A is locked to w, yet it is on v',
      ONE,
      ...['v', 'w'].map((vehicle) => L({ type: 'vehicle', order: 'A', vehicle })),
    ],
    ['lock: A is on hold, yet v has it', ONE, ...['B', 'A'].map((order) => L({ type: 'hold', order }))],
    [
      'lock: A lock puts the delivery of A at 08:11, yet it is at 08:10',
      ONE,
      ...['8:10', '8:11'].map((at) => L({ type: 'time', visit: 'A', at })),
    ],
    [
      'lock: v is locked to make the delivery of B straight after the delivery of A, yet it does not',
      TRIPS,
      ...[false, true].map((adjacent) => ({
        ...V({ maxTrips: 2 }),
        ...L({ type: 'sequence', vehicle: 'v', visits: ['A', 'B'], adjacent }),
      })),
    ],
    [
      'lock: The route of v is locked, yet it has changed',
      ONE,
      ...[ONE, BOTH].map((routes) => L({ type: 'route', vehicle: 'v' }, routes)),
    ],
    [
      'lock: v was loaded before 08:01, yet its goods have changed',
      BOTH,
      ...['8:00', '8:01'].map((until) => L({ type: 'past', until }, ONE)),
    ],
    [
      'lock: v has a new stop before 08:01, which is past',
      ONE,
      ...['8:00', '8:01'].map((until) => L({ type: 'past', until }, [])),
    ],

    // Depot practice
    [
      'format: v: stop 2 ("load") is at "depot", and should be at "c"',
      ONE,
      V({ depots: ['c', 'depot'] }),
      V({ depots: ['c'] }),
    ],
    [
      'trips: v makes 2 trips, and may make 1',
      [route('v', `${OUT}, delivery A a 8:10, load depot 8:20, end depot 8:20`)],
      V({ depots: ['depot'] }),
      {},
    ],
    [
      'window: v must be loaded before it starts, within 06:00–07:29',
      [route('v', 'load depot 7:00-7:30, start depot 8:00, delivery A a 8:10, end depot 8:20')],
      ...['7:30', '7:29'].map((to) => V({ preload: ['6:00', to], loadSeconds: 1800, maxSeconds: 1200 })),
    ],
    ['window: v must be loaded before it starts, within 06:00–08:00', ONE, {}, V({ preload: ['6:00', '8:00'] })],
    ['shift: v starts at 08:00, not at 08:05', ONE, V({ startAt: '8:00' }), V({ startAt: '8:05' })],
    [
      'format: v: stop 3 ("delivery") lasts 1200 s, and should last 1201 s',
      LONG,
      ...[200.1, 200.2].map((kg) => A({ seconds: 600, secondsPer: { kg } }, { quantity: { kg: 3 } })),
    ],
    [
      'format: v: stop 2 ("load") lasts 0 s, and should last 50 s',
      BOTH,
      ...[0, 10].map((kg) => ({ ...loads({ kg: 2 }, { kg: 3 }), ...V({ loadSecondsPer: { kg } }) })),
    ],
    [
      'window: a is closed for part of 08:10–08:30, when v is there',
      LONG,
      ...['8:30', '8:20'].map((to) =>
        inside(
          {
            open: [
              ['8:00', to],
              ['8:20', '9:00'],
            ],
          },
          {},
        ),
      ),
    ],
    ['window: a (A) 1 min late', LONG, ...['8:30', '8:29'].map((to) => inside({}, { windows: [['8:00', to]] }))],
    [
      'vehicle: A may not go on v',
      handOver('8:20-8:25'),
      via({ mode: 'meet', from: ['v'], to: ['w'] }),
      via({ mode: 'meet', from: ['w'] }),
    ],
    ['vehicle: A may not go on w', handOver('8:20-8:25'), via({ mode: 'meet' }), via({ mode: 'meet', to: ['v'] })],
    [
      'apart: v may not carry both A and B',
      TRIPS,
      ...['trip', 'day'].map((scope) => ({
        ...V({ maxTrips: 2 }),
        ...R({ type: 'apart', orders: ['A', 'B'], scope }),
      })),
    ],
    [
      'expression: A on v breaks the rule "Gate"',
      ONE,
      ...['b', 'a'].map((id) =>
        R({ type: 'expression', name: 'Gate', each: 'assignment', require: `order.sites.all(s, s.id != '${id}')` }),
      ),
    ],
    [
      'lock: A lock puts the start of v at 08:05, yet it is at 08:00',
      ONE,
      ...['w', 'v'].map((vehicle) => L({ type: 'time', visit: { vehicle, stop: 'start' }, at: '8:05' })),
    ],
    [
      'lock: v is locked to make load 2 of v, yet it does not',
      ONE,
      ...[1, 2].map((trip) => L({ type: 'sequence', vehicle: 'v', visits: [{ vehicle: 'v', stop: 'load', trip }] })),
    ],
    [
      'lock: A lock puts the delivery of A at dock 1, yet it is not there',
      [route('v', `${OUT}, delivery A a 8:10-8:30 #2, end depot 8:40`)],
      ...[2, 1].map((dock) => ({
        ...A({ seconds: 1200 }),
        ...S({ docks: 2 }),
        ...L({ type: 'time', visit: 'A', at: '8:10', dock }),
      })),
    ],
  ])('%#: %s', (fault, routes, kept, broken) => {
    expect(faults(kept, routes)).toEqual([]);
    expect(faults(broken, routes)).toEqual([fault]);
  });
});
