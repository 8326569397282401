/** Every field of the problem format has an editor: a record that uses them all can be typed in from nothing. */
import { expect, test } from 'vitest';
import { driverListing } from '../../../renderer/fleet/driver-listing.ts';
import { routeListing } from '../../../renderer/fleet/route-listing.ts';
import { vehicleListing } from '../../../renderer/fleet/vehicle-listing.ts';
import { orderListing } from '../../../renderer/orders/order-listing.ts';
import { standingListing } from '../../../renderer/orders/standing-listing.ts';
import { ruleListing } from '../../../renderer/rules/rule-listing.ts';
import { kindOf, newRule } from '../../../renderer/rules/sentences.ts';
import { siteListing } from '../../../renderer/sites/site-listing.ts';
import { enter } from '../../../renderer/ui/forms/entry.ts';
import { applies, textOf } from '../../../renderer/ui/forms/field.ts';
import { problemSchema } from '../../../solver/format/problem-schema.ts';
import { listsWith } from './lists.ts';

const MORNING = ['08:00', '12:00'];
const EVENING = ['22:00', '25:30'];
const described = { tags: ['a', 'b, c'], facts: { crew: 2, gates: ['north', 3], cold: false, code: '007' } };
const via = { site: 'l', mode: 'drop', seconds: 45, from: ['t'], to: ['v'] };
const visit = (site) => ({
  site,
  seconds: 300,
  secondsPer: { kg: 0.25, dry: 60 },
  windows: [MORNING, EVENING],
  late: { maxSeconds: 900, perHour: 12.5 },
  position: 'last',
});
const periods = [{ from: '2027-08-02', until: '2027-08-13', reason: 'Holiday: Spain' }, { from: '2027-12-24' }];
const schedule = {
  off: true,
  weekdays: [0, 1, 2, 5],
  from: '2027-01-01',
  until: '2027-12-31',
  dates: ['2027-02-01'],
  skip: ['2027-03-01', '2027-03-02'],
};
const availability = { shift: MORNING, week: [EVENING, null, null, null, null, 'off', 'off'], out: periods };

const SITES = [
  {
    id: 'new',
    name: 'Mill',
    address: 'Au 1, Vaduz',
    phone: '+423 1',
    notes: 'Ring\ntwice',
    lat: 47.139501,
    lon: -9.5,
    open: [MORNING],
    located: { address: 'Au 1, Vaduz', by: 'hand' },
    setupSeconds: 90,
    docks: 2,
    needs: ['lift'],
    oneVisit: true,
    finishInside: true,
    ...described,
    customerNo: '0012',
    week: [null, [MORNING, EVENING], null, null, null, null, 'closed'],
    closed: periods,
    defaults: { windows: [MORNING], seconds: 0, tags: ['cold'], vehicles: ['v'], via },
  },
  { id: 'flat', name: 'Flat', x: -3, y: 4.5 },
];
const VEHICLES = [
  {
    id: 'new',
    name: 'Big',
    driver: 'Bo',
    notes: 'Blue',
    start: 's',
    end: null,
    profile: 'truck',
    speedKmh: 35.5,
    capacity: { kg: 1200.125, crates: 9 },
    partition: { commodities: ['frozen', 'dry'], total: 20, step: 2 },
    loadSeconds: 600,
    loadSecondsPer: { frozen: 60, dry: 60 },
    maxTrips: 3,
    maxMetres: 123_456,
    maxSeconds: 36_000,
    maxStops: 30,
    breaks: [
      { window: MORNING, seconds: 1800 },
      { window: EVENING, seconds: 900 },
    ],
    rest: { afterSeconds: 16_200, seconds: 2700 },
    cost: { fixed: 50, perKm: 0.85, perHour: 30, overtimeAfterSeconds: 28_800, overtimePerHour: 15 },
    depots: ['d', 's'],
    preload: ['02:00', '05:30'],
    startAt: '08:15:30',
    mustUse: true,
    ...described,
    ...availability,
  },
];
const ORDERS = [
  {
    id: 'A',
    name: 'Sample',
    notes: 'Fragile',
    quantity: { kg: 0.5, boxes: 2 },
    pickup: visit('s'),
    delivery: visit('d'),
    releaseAt: '07:00',
    maxRideSeconds: 2700,
    via,
    splittable: true,
    value: 80,
    priority: -1,
    needs: ['lift'],
    vehicles: ['v'],
    notVehicles: ['t'],
    ...described,
    cash: 19.9,
    lines: [{ article: 'Oil; olive', quantity: { cases: 6, kg: 23 } }],
  },
  { id: 'B', pickup: visit('s'), depot: 'd' },
];
const RULES = [
  { type: 'apart', name: 'Food', tags: ['food', 'bleach'], scope: 'trip', ...schedule },
  { type: 'apart', orders: ['A', 'B'] },
  { type: 'together', name: 'Pair', orders: ['A', 'B'] },
  {
    type: 'lag',
    name: 'Later',
    first: { order: 'A', stop: 'pickup' },
    then: 'B',
    minSeconds: -60,
    maxSeconds: 0,
    differentVehicles: true,
  },
  { type: 'curfew', name: 'School', siteTag: 'school', vehicleTag: 'heavy', window: MORNING, sites: ['s'] },
  { type: 'expression', name: 'Short', each: 'route', require: 'route.trips < 2', penalty: 40 },
  { type: 'overtime', maxDaysWorked: 4, minRestHours: 8.5, penalty: 1 },
  { type: 'cashLimit', amount: 1000 },
  { type: 'preferredDriver', driver: 'anna', sites: ['s', 'l'] },
];

const lists = listsWith({}, ORDERS);

/** Every key that a schema takes, as "cost.perKm". A rule's keys follow its type. */
function keysOfSchema({ def }, path = '') {
  if (def.type === 'optional' || def.type === 'nullable') return keysOfSchema(def.innerType, path);
  if (def.type === 'array') return keysOfSchema(def.element, path);
  if (def.type === 'union') return def.options.flatMap((option) => keysOfSchema(option, `${option.shape.type.value}.`));
  if (def.type !== 'object') return [];
  return Object.entries(def.shape).flatMap(([key, inner]) => [path + key, ...keysOfSchema(inner, `${path}${key}.`)]);
}

function keysOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, path));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [path + key, ...keysOf(inner, `${path}${key}.`)]);
}

test.each([
  ['sites', keysOf(SITES)],
  ['vehicles', keysOf(VEHICLES)],
  ['orders', keysOf(ORDERS)],
  ['rules', RULES.flatMap((rule) => keysOf(rule, `${rule.type}.`))],
])('the examples here use every field that the format has for %s', (list, used) => {
  const keys = keysOfSchema(problemSchema.shape[list]);
  expect(keys.length).toBeGreaterThan(15);
  expect(keys.filter((key) => !used.includes(key))).toEqual([]);
});

const week = [{ kg: 1 }, null, { kg: 2, dry: 1 }, null, null, null, null];
const repeats = [{ delivery: [EVENING] }, { delivery: [MORNING], quantity: { kg: 3 } }];

test.each([
  ['a site', siteListing(lists), SITES[0]],
  ['a site on a plane', siteListing(lists), SITES[1], { x: 0, y: 0 }],
  ['a vehicle', vehicleListing(lists), VEHICLES[0]],
  ...ORDERS.map((order) => [`order ${order.id}`, orderListing(listsWith()), order]),
  ...RULES.map((rule) => [`a rule ${kindOf(rule)}`, ruleListing(lists), { id: '', ...rule }, newRule(kindOf(rule))]),
  [
    'a driver',
    driverListing(lists),
    { id: 'b', name: 'Bo', phone: '1', notes: 'New', vehicle: 'v', ...described, ...availability },
  ],
  ['a standing order', standingListing(lists), { id: 'S', delivery: visit('s'), week, repeats, ...schedule }],
  [
    'a standing route',
    routeListing(lists),
    {
      id: '',
      name: 'R',
      vehicle: 'v',
      driver: 'anna',
      sites: ['s', 'l', 's'],
      hold: 'preferred',
      penalty: 5,
      ...schedule,
    },
  ],
])('%s can be typed in whole', (_, { fields, adding }, record, base = adding.blank()) => {
  const texts = new Map(
    fields.filter((field) => applies(field, record)).map((field) => [field.key, textOf(field, record)]),
  );
  const { row, mistakes } = enter(base, fields, new Map([...texts].filter(([key, text]) => text || key === 'off')));
  expect([...mistakes]).toEqual([]);
  expect(row).toEqual(record);
});

test('no two fields of a list share a key or a label', () => {
  for (const listing of [
    siteListing,
    vehicleListing,
    orderListing,
    standingListing,
    ruleListing,
    driverListing,
    routeListing,
  ]) {
    const { fields } = listing(lists);
    const twice = (name) => fields.map((field) => field[name]).filter((value, at, all) => all.indexOf(value) < at);
    expect([...twice('key'), ...twice('label')]).toEqual([]);
  }
});
