import { describe, expect, test } from 'vitest';
import { profileOf } from '../../../main/roads/profiles.ts';
import { block, sketch } from './sketch.ts';

/** From W to E of the block is 1,200 m along the road under test, and 3,200 m round it. */
const [THROUGH, ROUND] = [1200, 3200];

describe('one-way roads', () => {
  test.each([
    ['', THROUGH, THROUGH],
    ['oneway=yes', THROUGH, ROUND],
    ['oneway=1', THROUGH, ROUND],
    ['oneway=true', THROUGH, ROUND],
    ['oneway=-1', ROUND, THROUGH],
    ['oneway=no', THROUGH, THROUGH],
    ['oneway=alternating', THROUGH, THROUGH],
    ['oneway=reversible', ROUND, ROUND],
    ['oneway=yes, oneway:bicycle=no', THROUGH, ROUND],
    ['oneway:motor_vehicle=yes', THROUGH, ROUND],
    ['oneway:conditional=yes @ (Mo-Fr 07:00-09:00)', THROUGH, ROUND],
    ['motor_vehicle:backward=no', THROUGH, ROUND],
    ['junction=roundabout', THROUGH, ROUND],
    ['junction=circular', THROUGH, ROUND],
    ['junction=circular, oneway=no', THROUGH, THROUGH],
    ['highway=motorway', THROUGH, ROUND],
    ['highway=motorway, oneway=no', THROUGH, THROUGH],
    ['highway=motorway_link', THROUGH, THROUGH],
  ])('%s: %i m along, %i m against', async (tags, along, against) => {
    const { metres } = await sketch(block(tags));
    expect([metres('W', 'E'), metres('E', 'W')]).toEqual([along, against]);
  });

  test('a stop just behind on a one-way street is reached round the block', async () => {
    const { metres } = await sketch(block('oneway=yes'));
    expect([metres([300, 5], [400, 5]), metres([400, 5], [300, 5])]).toEqual([100, 3900]);
  });
});

describe('who may pass', () => {
  test.each([
    ['access=no', ROUND, ROUND],
    ['vehicle=no', ROUND, ROUND],
    ['motor_vehicle=no', ROUND, ROUND],
    ['motorcar=no', ROUND, ROUND],
    ['motorcar=no, hgv=yes', ROUND, THROUGH],
    ['goods=no', ROUND, ROUND],
    ['access=no, motor_vehicle=yes', THROUGH, THROUGH],
    ['access=no, bus=yes', ROUND, ROUND],
    ['access=permissive', THROUGH, THROUGH],
    ['access=agricultural;forestry', ROUND, ROUND],
    ['access=unknown', THROUGH, THROUGH],
    ['bicycle=no, foot=no', THROUGH, THROUGH],
    ['hgv=no', THROUGH, ROUND],
    ['hgv=destination', THROUGH, ROUND],
    ['hgv=designated', THROUGH, THROUGH],
    ['hgv:conditional=no @ (22:00-06:00)', THROUGH, THROUGH],
    ['hgv:conditional=no @ (Sa,Su 08:00-20:00)', THROUGH, THROUGH],
    ['hgv:conditional=no @ (Mo-Fr 07:00-19:00)', THROUGH, ROUND],
    ['motor_vehicle:conditional=no @ (weight>7.5)', THROUGH, ROUND],
    ['motor_vehicle:conditional=no @ (weight>7.5 AND 22:00-05:00)', THROUGH, THROUGH],
    ['motor_vehicle:conditional=no @ (Nov-Apr)', THROUGH, THROUGH],
    ['maxweight=7.5', THROUGH, ROUND],
    ['maxweight=3,5 t', THROUGH, ROUND],
    ['maxweight=18', THROUGH, THROUGH],
    ['maxweight=12000 kg', THROUGH, ROUND],
    ['maxweight=30,000 lbs', THROUGH, ROUND],
    ['maxweight=19 st', THROUGH, ROUND],
    ['maxweight=20 st', THROUGH, THROUGH],
    ['maxweight=1.5', ROUND, ROUND],
    ['maxweightrating:hgv=7.5', THROUGH, ROUND],
    ['maxweight=7.5, maxweight:hgv=none', THROUGH, THROUGH],
    ['maxaxleload=6', THROUGH, ROUND],
    ['maxweightrating:goods=7.5', THROUGH, ROUND],
    ['maxweight:goods=7.5, maxweight:hgv=26', THROUGH, THROUGH],
    ['maxunladenweight=5', THROUGH, ROUND],
    ['maxunladenweight=10', THROUGH, THROUGH],
    ['maxheight=3.5', THROUGH, ROUND],
    ['maxheight=4 m', THROUGH, THROUGH],
    [`maxheight=13'0"`, THROUGH, ROUND],
    [`maxheight=13'6"`, THROUGH, THROUGH],
    ['maxheight=default', THROUGH, THROUGH],
    ['maxheight=below_default', THROUGH, ROUND],
    ['maxheight:physical=3.2', THROUGH, ROUND],
    ['maxwidth=2.2', THROUGH, ROUND],
    ['maxlength=8', THROUGH, ROUND],
    ['highway=footway', ROUND, ROUND],
    ['highway=footway, access=yes', ROUND, ROUND],
    ['highway=cycleway', ROUND, ROUND],
    ['highway=steps', ROUND, ROUND],
    ['highway=construction', ROUND, ROUND],
    ['highway=service, service=emergency_access', ROUND, ROUND],
    ['smoothness=impassable', ROUND, ROUND],
    ['route=ferry', ROUND, ROUND],
    ['route=ferry, motor_vehicle=yes', THROUGH, THROUGH],
    ['route=ferry, motorcar=yes, hgv=no', THROUGH, ROUND],
  ])('%s: a van drives %i m, a truck %i m', async (tags, van, truck) => {
    const { metres } = await sketch(block(tags));
    expect([metres('W', 'E', 'van'), metres('W', 'E', 'truck')]).toEqual([van, truck]);
  });

  test.each([
    ['access=destination', 'van'],
    ['access=private', 'van'],
    ['access=customers', 'van'],
    ['motor_vehicle=delivery', 'van'],
    ['motor_vehicle=agricultural;delivery', 'van'],
    ['highway=service, service=parking_aisle', 'van'],
    ['highway=pedestrian, motor_vehicle=delivery', 'van'],
    ['highway=pedestrian, access=delivery', 'van'],
    ['highway=pedestrian, vehicle:conditional=delivery @ (06:00-11:00)', 'van'],
    ['hgv=delivery', 'truck'],
    ['maxweight=7.5, maxweight:conditional=none @ destination', 'truck'],
  ])('%s leads a %s to a stop on it, and is no way through', async (tags, profile) => {
    const { metres } = await sketch(block(tags));
    expect([metres('W', 'M', profile), metres('M', 'E', profile), metres('W', 'E', profile)]).toEqual([
      600,
      600,
      ROUND,
    ]);
    // Nor for a vehicle that stands at its mouth.
    expect(metres('A', 'B', profile)).toBe(3000);
  });

  test('a private road is driven where there is no other way, and takes only its own time', async () => {
    const { seconds } = await sketch({
      nodes: { A: [0, 0], B: [100, 0], C: [200, 0], D: [300, 0] },
      ways: { 'A B': 'maxspeed=36', 'B C': 'maxspeed=36, access=private', 'C D': 'maxspeed=36' },
    });
    expect(seconds('A', 'D')).toBeCloseTo(30, 1);
  });
});

describe('barriers', () => {
  test.each([
    ['barrier=bollard', ROUND, ROUND],
    ['barrier=block', ROUND, ROUND],
    ['barrier=cycle_barrier', ROUND, ROUND],
    ['barrier=never_heard_of', ROUND, ROUND],
    ['barrier=bollard, motor_vehicle=yes', THROUGH, THROUGH],
    ['barrier=gate', THROUGH, THROUGH],
    ['barrier=lift_gate', THROUGH, THROUGH],
    ['barrier=sliding_beam', THROUGH, THROUGH],
    ['barrier=coupure', THROUGH, THROUGH],
    ['barrier=cattle_grid', THROUGH, THROUGH],
    ['barrier=toll_booth', THROUGH, THROUGH],
    ['barrier=gate, access=no', ROUND, ROUND],
    ['barrier=gate, access=private', ROUND, ROUND],
    ['barrier=gate, locked=yes', ROUND, ROUND],
    ['barrier=gate, hgv=no', THROUGH, ROUND],
    ['barrier=height_restrictor', THROUGH, ROUND],
    ['barrier=height_restrictor, maxheight=4.2', THROUGH, THROUGH],
    ['maxheight=3', THROUGH, ROUND],
  ])('%s: a van drives %i m, a truck %i m', async (tags, van, truck) => {
    const { metres } = await sketch(block('', tags));
    expect([metres('W', 'E', 'van'), metres('E', 'W', 'truck')]).toEqual([van, truck]);
  });

  test.each([
    ['barrier=lift_gate', ROUND],
    ['barrier=lift_gate, access=yes', THROUGH],
    ['barrier=lift_gate, railway=level_crossing', THROUGH],
  ])('%s, where going round takes only 200 s more: %i m', async (tags, expected) => {
    const { nodes, ways } = block('maxspeed=36', tags);
    const { metres } = await sketch({ nodes, ways: { ...ways, 'A C D B': 'maxspeed=36' } });
    expect(metres('W', 'E')).toBe(expected);
  });

  test('each side of a bollard is served from its own end', async () => {
    const { metres } = await sketch(block('', 'barrier=bollard'));
    expect([metres('W', [400, 0]), metres([400, 0], [600, 0]), metres([600, 0], 'E')]).toEqual([500, 3800, 500]);
  });
});

describe('time', () => {
  const road = (tags, middle = '') =>
    sketch({ nodes: { A: [0, 0], M: [500, 0, middle], B: [1000, 0] }, ways: { 'A M B': tags } });

  test.each([
    ['highway=primary', 75, 71.25],
    ['highway=tertiary', 50, 47.5],
    ['highway=residential', 35, 33.25],
    ['highway=motorway', 105, 85],
    ['highway=primary, maxspeed=50', 50, 47.5],
    ['highway=primary, maxspeed=30 mph', 48.28, 45.87],
    ['highway=primary, maxspeed=AT:urban', 50, 47.5],
    ['highway=primary, maxspeed=DE:zone:30', 30, 28.5],
    ['highway=primary, source:maxspeed=CH:urban', 50, 47.5],
    ['highway=primary, source:maxspeed=2012 survey', 75, 71.25],
    ['highway=primary, maxspeed=signals', 75, 71.25],
    ['highway=primary, maxspeed=0', 75, 71.25],
    ['highway=primary, maxspeed=80, maxspeed:hgv=40', 80, 38],
    ['highway=primary, maxspeed:forward=60, maxspeed:backward=30', 60, 57],
    ['highway=primary, maxspeed=60, maxspeed:conditional=30 @ (22:00-06:00)', 60, 57],
    ['highway=motorway, maxspeed=none', 120, 85],
    ['highway=service, maxspeed=100', 40, 38],
    ['highway=tertiary, surface=gravel', 30, 28.5],
  ])('%s: a van makes %d km/h, a truck %d', async (tags, van, truck) => {
    const { seconds } = await road(tags);
    expect(3600 / seconds('A', 'B', 'van')).toBeCloseTo(van, 1);
    expect(3600 / seconds('A', 'B', 'truck')).toBeCloseTo(truck, 1);
  });

  test.each([
    ['highway=traffic_signals', 105, 105],
    ['highway=traffic_signals, traffic_signals:direction=forward', 105, 100],
    ['highway=stop, direction=backward', 100, 103],
    ['barrier=gate', 130, 130],
  ])('%s on 100 s of road makes it %i s along and %i s against', async (tags, along, against) => {
    const { seconds } = await road('maxspeed=36', tags);
    expect([seconds('A', 'B'), seconds('B', 'A')].map(Math.round)).toEqual([along, against]);
  });

  test('a side road gives way, and the main road hardly slows', async () => {
    const { seconds } = await sketch({
      nodes: { A: [0, 0], J: [500, 0], B: [1000, 0], S: [500, 500] },
      ways: { 'A J B': 'highway=primary, maxspeed=36', 'S J': 'maxspeed=36' },
    });
    expect([seconds('A', 'B'), seconds('S', 'B'), seconds('A', 'S')].map(Math.round)).toEqual([100, 104, 102]);
  });

  test('a ferry takes its mapped duration, and ten minutes to board', async () => {
    const { seconds } = await sketch({
      nodes: { A: [0, 0], P: [100, 0], Q: [5100, 0], B: [5200, 0] },
      ways: { 'A P': 'maxspeed=36', 'P Q': 'route=ferry, motor_vehicle=yes, duration=00:45', 'Q B': 'maxspeed=36' },
    });
    expect(seconds('A', 'B')).toBeCloseTo(10 + 600 + 2700 + 10, 0);
  });

  test('a main road without a mapped limit is slower among dense streets', async () => {
    const nodes = { A: [0, 0], B: [100, 0] };
    const ways = { 'A B': 'highway=primary' };
    for (let street = -12; street <= 12; street++) {
      const names = Array.from({ length: 13 }, (_, step) => `s${street}.${step}`);
      names.forEach((name, step) => (nodes[name] = [100 * step - 600, 50 * street + 25]));
      ways[names.join(' ')] = '';
    }
    // Joined to the longest road, so that it is the one in use.
    nodes.F = [9000, 0];
    ways['B F'] = '';
    expect(360 / (await sketch({ nodes, ways })).seconds('A', 'B')).toBeCloseTo(55, 0);
  });
});

test.each([
  [undefined, 'van'],
  ['default', 'van'],
  ['truck', 'truck'],
  ['Heavy Truck', 'truck'],
  ['LKW_18t', 'truck'],
  ['hgv', 'truck'],
  ['starstruck', 'van'],
])('a vehicle with the profile %s gets the roads of a %s', (name, profile) => {
  expect(profileOf(name)).toBe(profile);
});
