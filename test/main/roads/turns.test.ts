import { describe, expect, test } from 'vitest';
import { sketch } from './sketch.ts';

/**
 * A crossroads J with arms of 100 m. Its north and west arms are joined by a loop of 1,000 m, so from S to W is 200 m by
 * the left turn and 1,200 m without it. The east arm is one-way inward, so nobody can turn round in it.
 */
function crossroads(turns, ways = { 'S J': '', 'J N': '', 'J W': '' }) {
  const nodes = {
    J: [0, 0],
    S: [0, -100],
    N: [0, 100],
    W: [-100, 0],
    E: [100, 0],
    P: [0, 300],
    Q: [-300, 300],
    R: [-300, 0],
  };
  return sketch({ nodes, ways: { ...ways, 'E J': 'oneway=yes', 'N P Q R W': '' }, turns });
}

describe('a restriction at a node', () => {
  test.each([
    ['restriction=no_left_turn', 1200, 1200],
    ['restriction=no_entry', 1200, 1200],
    ['restriction=no_left_turn, except=hgv', 1200, 200],
    ['restriction=no_left_turn, except=bicycle; motorcar', 200, 1200],
    ['restriction=no_left_turn, except=psv', 1200, 1200],
    ['restriction:hgv=no_left_turn', 200, 1200],
    ['type=restriction:hgv, restriction=no_left_turn', 200, 1200],
    ['restriction:bicycle=no_left_turn', 200, 200],
    ['restriction:conditional=no_left_turn @ (Mo-Fr 07:00-09:00)', 1200, 1200],
    ['restriction:conditional=no_left_turn @ (22:00-05:00)', 200, 200],
    ['restriction:conditional=no_left_turn @ (length>6)', 200, 1200],
    ['restriction=no_left_turn_on_red', 200, 200],
  ])('%s: a van drives %i m, a truck %i m', async (tags, van, truck) => {
    const { metres } = await crossroads([['S J', 'J', 'J W', tags]]);
    expect([metres('S', 'W', 'van'), metres('S', 'W', 'truck')]).toEqual([van, truck]);
    expect([metres('W', 'S'), metres('N', 'W'), metres('S', 'N')]).toEqual([200, 200, 200]);
  });

  test('it binds a leg that starts and ends beside the junction, but not one from the junction itself', async () => {
    const { metres } = await crossroads([['S J', 'J', 'J W', 'restriction=no_left_turn']]);
    expect([metres([0, -30], [-30, 0]), metres('J', [-30, 0]), metres('S', 'J')]).toEqual([1200, 30, 100]);
  });

  test('only_straight_on bars every other way out', async () => {
    const { metres } = await crossroads([['S J', 'J', 'J N', 'restriction=only_straight_on']]);
    expect([metres('S', 'W'), metres('S', 'N')]).toEqual([1200, 200]);
  });

  test('a truck is not held to the only turn where it may not use that road', async () => {
    const ways = { 'S J': '', 'J N': 'hgv=no', 'J W': '' };
    const { metres } = await crossroads([['S J', 'J', 'J N', 'restriction=only_straight_on']], ways);
    expect([metres('S', 'W', 'van'), metres('S', 'W', 'truck')]).toEqual([1200, 200]);
  });

  test('where a way runs through the junction, the sign tells which half is meant', async () => {
    const { metres } = await crossroads([['S J N', 'J', 'J W', 'restriction=no_left_turn']], {
      'S J N': '',
      'J W': '',
    });
    expect([metres('S', 'W'), metres('N', 'W')]).toEqual([1200, 200]);
  });

  test('one whose members are missing or do not meet is passed over', async () => {
    const { metres } = await crossroads([
      ['S J', 'N', 'J W', 'restriction=no_left_turn'],
      ['S J', 'J', [], 'restriction=only_left_turn'],
      ['S J', ['N P Q R W'], 'J W', 'restriction=no_left_turn'],
    ]);
    expect(metres('S', 'W')).toBe(200);
  });

  test('a vehicle turns round in a dead end to get by it, which takes 20 s', async () => {
    const drawing = (turns) => ({
      nodes: { J: [0, 0], S: [0, -100], N: [0, 100], W: [-100, 0] },
      ways: { 'S J': 'maxspeed=36', 'J N': 'maxspeed=36', 'J W': 'maxspeed=36' },
      turns,
    });
    const { metres, seconds } = await sketch(drawing([['S J', 'J', 'J W', 'restriction=no_left_turn']]));
    expect(metres('S', 'W')).toBe(400);
    // 40 s of driving, and 2 s each time through the junction.
    expect(seconds('S', 'W')).toBeCloseTo(40 + 2 + 20 + 2, 0);
  });
});

describe('a restriction through ways', () => {
  /** A dual carriageway, east along the south side and back along the north, with a gap at 500 m and a side road. */
  const dual = (turns) =>
    sketch({
      nodes: {
        A: [0, 0],
        B: [500, 0],
        C: [1000, 0],
        M: [500, 10],
        D: [1000, 20],
        E: [500, 20],
        F: [0, 20],
        S: [500, -100],
        N: [500, 120],
      },
      ways: {
        'A B': 'oneway=yes',
        'B C D E': 'oneway=yes',
        'E F': 'oneway=yes',
        'F A': 'oneway=yes',
        'B M': '',
        'E M': '',
        'S B': 'oneway=yes',
        'A S': 'oneway=yes',
        'E N': 'oneway=yes',
        'N F': 'oneway=yes',
      },
      turns,
    });

  test.each([[['B M', 'E M']], [['E M', 'B M']]])(
    'no_u_turn by %j bars that whole movement and no part of it',
    async (via) => {
      const { metres } = await dual([['A B', via, 'E F', 'restriction=no_u_turn']]);
      expect(metres([400, 0], [400, 20])).toBe(100 + 500 + 20 + 500 + 100);
      expect([metres([400, 0], 'N'), metres('S', [400, 20]), metres([400, 0], 'M')]).toEqual([220, 220, 110]);
    },
  );

  test('only_straight_on holds a vehicle to the whole movement', async () => {
    const { metres } = await dual([['S B', ['B M', 'E M'], 'E N', 'restriction=only_straight_on']]);
    // By N and F, 510 m apart, and A.
    expect([metres([500, -50], 'N'), metres([500, -50], [600, 0])]).toEqual([170, 170 + 510 + 20 + 600]);
    expect(metres([400, 0], [400, 20])).toBe(220);
  });
});
