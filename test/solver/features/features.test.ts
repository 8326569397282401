/** Each feature, worked by hand from the paper's section 6. Sites lie on a street: west -10, depot 0, a 10, b 20, c 30. */
import { describe, expect, it } from 'vitest';
import { Choices } from '../../../solver/features/choices.ts';
import { type Feature, linear, saturating } from '../../../solver/features/feature.ts';
import { Scene } from '../../../solver/features/scene.ts';
import { Scorer } from '../../../solver/features/scorer.ts';
import { FEATURES } from '../../../solver/features/weights.ts';
import type { Order, Problem, Vehicle, Visit } from '../../../solver/index.ts';
import { Survey } from '../../../solver/search/paper/survey.ts';
import type { Workspace } from '../../../solver/search/workspace.ts';
import { delivery, pickup, street, van } from '../oracle/street.ts';
import { jobOf, lay, placesOf, queueMissing } from './lay.ts';

const near = (...scores: number[]) => scores.map((score) => expect.closeTo(score, 9));
const kg = (amount: number) => ({ quantity: { kg: amount } });
const within = (from: string, to: string): Partial<Visit> => ({ windows: [[from, to]] });

/** The feature's score for each order that is left out, at its cheapest place. */
function ofVisits(workspace: Workspace, name: string): number[] {
  const scene = new Scene(workspace.system, workspace.random);
  const scorer = new Scorer(scene, { visit: { [name]: 1 }, place: { minInsertCost: 1 } }, FEATURES);
  const survey = new Survey(workspace, scorer);
  queueMissing(workspace);
  survey.begin();
  return survey.waiting.map(({ job, places, best, choices }) => scorer.visit.score(job, places[best], choices));
}

/** The feature's score for each of an order's places on a vehicle. */
function ofPlaces(workspace: Workspace, name: string, order: string, vehicle: string): number[] {
  const scene = new Scene(workspace.system, workspace.random);
  const measure = FEATURES.get(name)!.measure(scene);
  scene.begin();
  scene.compareRoutes();
  return placesOf(workspace, order, vehicle).map((place) => measure(jobOf(workspace, order), place, new Choices()));
}

describe('normalisation', () => {
  it('divides by a base that is a maximum', () => {
    expect([-1, 0, 2, 8, 9].map((value) => linear(value, 8))).toEqual([0, 0, 0.25, 1, 1]);
  });

  it('maps half the base to a half and the base to two thirds, and still ranks what is more', () => {
    expect([-1, 0, 4, 8, 16].map((value) => saturating(value, 8))).toEqual(near(0, 0, 0.5, 2 / 3, 0.8));
  });

  it('copes with a base of nothing', () => {
    expect([linear(0, 0), linear(1, 0), saturating(0, 0), saturating(1, 0)]).toEqual([0, 1, 0, 1]);
  });
});

// A limit on metres that never binds takes a problem off the short cuts for plain ones.
describe.each([
  ['plain routes', {}],
  ['general routes', { maxMetres: 1e7 }],
])('on %s', (kind, limits) => {
  function day(orders: Order[], lines: Record<string, string>, fleet: Record<string, Partial<Vehicle>>): Workspace {
    const vehicles = Object.entries(fleet).map(([id, fields]) => van(id, { ...fields, ...limits }));
    const workspace = lay(street({ orders, vehicles }), lines);
    expect(workspace.system.routes.plain).toBe(kind === 'plain routes');
    return workspace;
  }
  const [A, B, C, W] = [delivery('A', 'a'), delivery('B', 'b'), delivery('C', 'c'), delivery('W', 'west')];
  // v drives 40 km and w 20, for three visits: the mean cost is 20, and the base 40. C costs 40, 20 or 20 on v; 60 on w;
  // 80 on x; and 120 on y.
  const fleet = { v: {}, w: {}, x: { cost: { fixed: 20 } }, y: { cost: { fixed: 60 } } };
  const usual = () => day([A, B, W, C], { v: 'A B', w: 'W' }, fleet);

  it('route domain: the share of routes that cannot take the visit', () => {
    const orders = [A, { ...B, vehicles: ['v'] }, { ...C, notVehicles: ['v'] }, W];
    expect(ofVisits(day(orders, { v: 'A' }, { v: {}, w: {}, x: {}, y: {} }), 'routeDomain')).toEqual([3 / 4, 1 / 4, 0]);
  });

  it('positions: places over assigned visits, reversed', () => {
    // C can only come first, of four visits. D has five places, which is more than the base.
    const slow = ['A1', 'A2', 'A3', 'A4'].map((id) => delivery(id, 'a', { seconds: 600 }));
    const orders = [...slow, delivery('C', 'c', within('08:00', '08:35')), delivery('D', 'b')];
    expect(ofVisits(day(orders, { v: 'A1 A2 A3 A4' }, { v: {} }), 'positions')).toEqual([1 - 1 / 4, 0]);
  });

  it('distance to depot: to the closest start or end, over the greatest such distance', () => {
    expect(ofVisits(day([A, B, C], {}, { v: {} }), 'depotDistance')).toEqual(near(1 / 3, 2 / 3, 1));
    // With an end at c, a and b are 10 km from a depot and c none.
    expect(ofVisits(day([A, B, C], {}, { v: { end: 'c' } }), 'depotDistance')).toEqual([1, 1, 0]);
  });

  it('value: over the greatest, and 1 for a required order', () => {
    const orders = [{ ...A, value: 100 }, { ...B, value: 400 }, C];
    expect(ofVisits(day(orders, {}, { v: {} }), 'value')).toEqual([0.25, 1, 1]);
  });

  it('load: over the largest capacity, by the commodity that fills most', () => {
    const orders = [{ ...A, ...kg(5) }, { ...B, quantity: { kg: 2, cages: 3 } }, C];
    const vans = { v: { capacity: { kg: 10, cages: 4 } }, w: { capacity: { kg: 20 } } };
    expect(ofVisits(day(orders, {}, vans), 'load')).toEqual([5 / 20, 3 / 4, 0]);
  });

  it('nearest neighbour: the nearer of the two legs, against the tenth nearest neighbour', () => {
    // From c, nine others are 10 km away, the tenth 20 km and the eleventh 40 km. The base is 20.
    const atB = Array.from({ length: 8 }, (_, i) => delivery(`B${i}`, 'b'));
    const workspace = day([A, B, C, W, ...atB], { v: 'A B', w: 'W' }, fleet);
    expect(ofPlaces(workspace, 'nearestNeighbour', 'C', 'v')).toEqual(near(1 - 2 / 3, 0.5, 0.5));
    expect(ofPlaces(workspace, 'nearestNeighbour', 'C', 'x')).toEqual(near(1 - 1.5 / 2));
  });

  it('least and greatest insert cost: against twice the mean cost of a visit', () => {
    expect(ofPlaces(usual(), 'minInsertCost', 'C', 'v')).toEqual(near(1 / 3, 0.5, 0.5));
    expect(ofPlaces(usual(), 'maxInsertCost', 'C', 'v')).toEqual(near(2 / 3, 0.5, 0.5));
    expect(ofPlaces(usual(), 'maxInsertCost', 'C', 'x')).toEqual(near(2 / 2.5));
  });

  it('regret: 60 less 20', () => {
    expect(ofVisits(usual(), 'regret')).toEqual(near(1 / 1.5));
  });

  it('3-regret: the mean of 40 and 60', () => {
    expect(ofVisits(usual(), 'regret3')).toEqual(near(1.25 / 1.75));
  });

  it('4-regret: the mean of 40, 60 and 100', () => {
    expect(ofVisits(usual(), 'regret4')).toEqual(near(5 / 3 / (0.5 + 5 / 3)));
  });

  it('regret counts each of several like vehicles, and is greatest with the fewest routes', () => {
    expect(ofVisits(day([C], {}, { v: {}, w: {} }), 'regret')).toEqual([0]);
    const orders = [{ ...A, vehicles: ['v'] }, { ...B, vehicles: ['v', 'w'] }, C];
    const [one, two, all] = ofVisits(day(orders, {}, fleet), 'regret3');
    expect(one).toBeGreaterThan(two);
    expect(two).toBeGreaterThan(0.99);
    expect(all).toBeLessThan(0.5);
  });

  it('random: uniform from 0 to 1, and new for each place', () => {
    const workspace = usual();
    const draws = Array.from({ length: 1000 }, () => ofPlaces(workspace, 'random', 'C', 'v')).flat();
    expect(new Set(draws).size).toBe(3000);
    for (const quarter of [0, 1, 2, 3]) {
      expect(draws.filter((draw) => Math.floor(4 * draw) === quarter).length / 3000).toBeCloseTo(0.25, 1);
    }
  });

  // The widest window is 4 hours, and the last ends at 15:00.
  const timed = [
    delivery('A', 'a', within('08:00', '12:00')),
    delivery('B', 'b', within('08:50', '10:50')),
    delivery('C', 'c', within('14:00', '15:00')),
  ];

  it('window width: over the widest, reversed', () => {
    expect(ofVisits(day(timed, {}, { v: {} }), 'windowWidth')).toEqual([0, 1 - 2 / 4, 1 - 1 / 4]);
    // No window is as wide as the shift, 10 hours.
    expect(ofVisits(day([A, timed[2]], {}, { v: {} }), 'windowWidth')).toEqual([0, 0.9]);
  });

  it('window end: over the last', () => {
    expect(ofVisits(day(timed, {}, { v: {} }), 'windowEnd')).toEqual(near(12 / 15, 650 / 900, 1));
  });

  it('wait: against a tenth of the last window end, 90 minutes, reversed', () => {
    // After 6 minutes of loading the van is at b by 08:26; by way of a, where it stays for 15, by 08:41.
    const orders = [delivery('A', 'a', { ...within('08:00', '12:00'), seconds: 900 }), timed[1], timed[2]];
    const workspace = day(orders, { v: 'A' }, { v: { loadSeconds: 360 }, w: { loadSeconds: 360 } });
    expect(ofPlaces(workspace, 'wait', 'B', 'v')).toEqual(near(1 - 24 / 90, 1 - 9 / 90));
    expect(ofPlaces(workspace, 'wait', 'B', 'w')).toEqual(near(1 - 24 / 90));
    expect(ofPlaces(workspace, 'wait', 'C', 'w')).toEqual([0]);
  });

  it('lost slack: how much later the next stop is reached, against the widest window, reversed', () => {
    // B starts at 08:50. Before A, a is reached at 09:00 and not 08:10; after it, the depot at 09:10 and not 08:20.
    // With an hour at b, each is 110 minutes.
    const score = (minutes: number) => 1 - minutes / 240 / (0.5 + minutes / 240);
    expect(ofPlaces(day(timed, { v: 'A' }, { v: {} }), 'lostSlack', 'B', 'v')).toEqual(near(score(50), score(50)));
    const long = timed.with(1, delivery('B', 'b', { ...within('08:50', '10:50'), seconds: 3600 }));
    // Between A and C, c is reached at 10:00 and not 08:30.
    expect(ofPlaces(day(long, { v: 'A C' }, { v: {} }), 'lostSlack', 'B', 'v')).toEqual(near(score(110), score(90)));
  });

  it('fill vehicle: the room left, over the largest capacity, reversed', () => {
    const orders = [
      { ...A, ...kg(6) },
      { ...B, ...kg(3) },
    ];
    const workspace = day(orders, { v: 'A' }, { v: { capacity: { kg: 10 } }, w: { capacity: { kg: 20 } } });
    expect(ofPlaces(workspace, 'fillVehicle', 'B', 'v')).toEqual(near(1 - 1 / 20, 1 - 1 / 20));
    expect(ofPlaces(workspace, 'fillVehicle', 'B', 'w')).toEqual(near(1 - 17 / 20));
  });

  it('balance: 1 on the shortest route and 0 on the longest', () => {
    const workspace = day([A, B, C, W], { v: 'A', w: 'B', x: 'C' }, fleet);
    expect(['v', 'w', 'x', 'y'].map((id) => ofPlaces(workspace, 'balance', 'W', id)[0])).toEqual([1, 0.5, 0, 1]);
  });
});

describe('with pickups', () => {
  const day = (orders: Order[], line: string): Workspace =>
    lay(street({ orders, vehicles: [van('v', { capacity: { kg: 10 } })] }), { v: line });

  it('pick up late, deliver early: a pickup goes after the deliveries at its site, and a delivery before the pickups', () => {
    const orders = [delivery('A', 'a'), delivery('B', 'b'), pickup('P', 'a'), delivery('D', 'a')];
    expect(ofPlaces(day(orders, 'A B'), 'pickupLate', 'P', 'v')).toEqual([0, 1, 1]);
    expect(ofPlaces(day(orders, 'A P B'), 'pickupLate', 'D', 'v')).toEqual([1, 1, 0, 1]);
  });

  it('pick up late, deliver early: both stops of a pair count', () => {
    // The pair is picked up before A (with its delivery in three places), before P (two), or last.
    const pair: Order = { id: 'X', pickup: { site: 'a' }, delivery: { site: 'b' } };
    const workspace = day([delivery('A', 'a'), pickup('P', 'b'), pair], 'A P');
    expect(ofPlaces(workspace, 'pickupLate', 'X', 'v')).toEqual([1, 0, 0, 1, 0, 1]);
  });

  it('fill vehicle: a pickup shares the van only with what is still on board', () => {
    const workspace = day([delivery('A', 'a', {}, kg(6)), pickup('P', 'b', {}, kg(3))], 'A');
    expect(ofPlaces(workspace, 'fillVehicle', 'P', 'v')).toEqual(near(1 - 1 / 10, 1 - 7 / 10));
  });
});

it('adds up the widths of several windows', () => {
  const twice: Partial<Visit> = {
    windows: [
      ['08:00', '09:00'],
      ['16:00', '17:00'],
    ],
  };
  const problem: Problem = street({ orders: [delivery('A', 'a', twice), delivery('B', 'b')] });
  expect(ofVisits(lay(problem, {}), 'windowWidth')).toEqual([0.8, 0]);
});

it('scores by the scalar product, and never touches a feature that has no weight', () => {
  const workspace = lay(street(), {});
  const constant = (score: number): Feature => ({ scope: 'place', measure: () => () => score });
  const unwanted: Feature = { scope: 'place', measure: () => expect.unreachable() };
  const features = new Map(
    Object.entries({ wait: constant(0.5), random: constant(0.2), load: unwanted, value: unwanted }),
  );
  const weights = { visit: { wait: 0.9, random: 0.1, load: 0 }, place: { random: 3 } };
  const { visit, place } = new Scorer(new Scene(workspace.system, workspace.random), weights, features);
  const given = [jobOf(workspace, 'A'), placesOf(workspace, 'A', 'v')[0], new Choices()] as const;
  expect([visit.score(...given), place.score(...given)]).toEqual(near(0.47, 0.6));
});
