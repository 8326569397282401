/** Writes the sample depot, resources/sample/problem.json: a food wholesaler's day in an invented county. */
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { Order, Problem, Rule, Site, Vehicle, Window } from '../solver/index.ts';

const SEED = 7;
const MINUTE = 60;
const HOUR = 3600;

/** Kilometres east and north of the depot. */
type Place = [east: number, north: number];
type Random = () => number;

const TOWNS: { name: string; at: Place; radiusKm: number; shops: number }[] = [
  { name: 'Aldermere', at: [3.5, 3], radiusKm: 4, shops: 20 },
  { name: 'Brackwell', at: [-17, 6.5], radiusKm: 3.8, shops: 15 },
  { name: 'Cressby', at: [-20, -6], radiusKm: 3.4, shops: 12 },
  { name: 'Dunmarsh', at: [-7, -8], radiusKm: 3.4, shops: 13 },
  { name: 'Elderholt', at: [8.5, -8.5], radiusKm: 3.4, shops: 13 },
  { name: 'Fennick', at: [20, -4], radiusKm: 3.6, shops: 13 },
  { name: 'Garrowby Cross', at: [-6, 10], radiusKm: 3, shops: 10 },
];
const OLD_TOWN = { name: 'Harbury Old Town', at: [18, 8.5] as Place, radiusKm: 3, shops: 8 };

const NAMES = (
  'Acorn,Anchor,Barley,Beacon,Bluebell,Bramble,Bridge,Castle,Clover,Copper,Corner,Foxglove,Harvest,Hazel,Heron,' +
  'Juniper,Kestrel,Lantern,Linden,Meadow,Millstone,Orchard,Otter,Quince,Rowan,Saffron,Teasel,Thistle,Willow'
).split(',');
const STREETS = 'High Street,Mill Lane,Station Road,Church Walk,Market Place,Kiln Road,Ferry Lane'.split(',');
const NOTES = ['Ring at the side door.', 'Use the yard behind the shop.', 'Ask for the duty manager.'];

interface Trade {
  name: string;
  goods: string[];
  maxCages: number;
  window?: Window;
}

const TRADES: Trade[] = [
  { name: 'Bakery', goods: ['dry', 'chilled'], maxCages: 2, window: ['06:30', '10:00'] },
  { name: 'Café', goods: ['chilled', 'dry'], maxCages: 1, window: ['07:30', '12:00'] },
  { name: 'Stores', goods: ['dry', 'chilled', 'frozen'], maxCages: 3 },
  { name: 'Deli', goods: ['chilled'], maxCages: 1, window: ['09:00', '15:00'] },
  { name: 'Inn', goods: ['frozen', 'dry'], maxCages: 2, window: ['10:00', '15:00'] },
  { name: 'Farm Shop', goods: ['dry', 'frozen'], maxCages: 2 },
  { name: 'Kitchen', goods: ['chilled', 'frozen'], maxCages: 1, window: ['11:00', '15:30'] },
];

/** The Park–Miller generator: the same numbers on every machine. */
function seeded(seed: number): Random {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function pick<T>(random: Random, choices: T[]): T {
  return choices[Math.floor(random() * choices.length)];
}

function position([east, north]: Place): Pick<Site, 'lat' | 'lon'> {
  return { lat: Number((52.45 + north / 111.2).toFixed(5)), lon: Number((-0.85 + east / 67.8).toFixed(5)) };
}

const FIXED_SITES: (Site & { at: Place })[] = [
  { id: 'depot', name: 'Aldermere depot', address: '1 Wharf Road, Aldermere', at: [-2, 0], docks: 2 },
  { id: 'garage', name: 'Harbury garage', address: '4 Rope Walk, Harbury', at: [22, 10.5] },
  { id: 'layby', name: 'Harbury lay-by', address: 'Harbury Road', at: [12.5, 5.5], setupSeconds: 10 * MINUTE },
  { id: 'hospital', name: 'County blood bank', address: 'Infirmary Road, Aldermere', at: [-3.5, 5] },
  { id: 'donors-north', name: 'Garrowby donor centre', address: '9 Well Street, Garrowby Cross', at: [-0.5, 10.5] },
  { id: 'donors-west', name: 'Brackwell donor centre', address: '30 Kiln Road, Brackwell', at: [-10.5, 3] },
  { id: 'cash-and-carry', name: 'Dunmarsh Cash & Carry', address: 'Unit 2, Dunmarsh Park', at: [-0.5, -6] },
];

function makeFleet(): Vehicle[] {
  const lunch = [{ window: ['11:00', '13:00'] as Window, seconds: 30 * MINUTE }];
  const overtime = { overtimeAfterSeconds: 6 * HOUR, overtimePerHour: 14 };
  const truck = (number: number, daysWorkedOf7: number, hoursFromOvertimeToBDouble: number): Vehicle => ({
    id: `Truck ${number}`,
    start: 'depot',
    shift: ['06:00', '16:00'],
    speedKmh: 42,
    capacity: { kg: 4500 },
    partition: { commodities: ['frozen', 'chilled', 'dry'], total: 30, step: 3 },
    loadSeconds: 25 * MINUTE,
    maxTrips: 2,
    breaks: lunch,
    cost: { fixed: 60, perKm: 0.8, perHour: 28, ...overtime },
    tags: ['tail lift'],
    facts: { daysWorkedOf7, hoursFromOvertimeToBDouble },
  });
  const van = (number: number, start: string, tags: string[]): Vehicle => ({
    id: `Van ${number}`,
    start,
    shift: ['06:30', '16:00'],
    speedKmh: 48,
    capacity: { kg: 1300, frozen: 0, chilled: 8, dry: 8 },
    loadSeconds: 15 * MINUTE,
    maxTrips: 2,
    breaks: lunch,
    cost: { fixed: 30, perKm: 0.4, perHour: 24, ...overtime },
    tags,
    facts: { daysWorkedOf7: 4, hoursFromOvertimeToBDouble: 24 },
  });
  return [
    truck(1, 4, 12),
    truck(2, 6, 12),
    truck(3, 5, 4),
    truck(4, 3, 30),
    van(1, 'depot', []),
    van(2, 'depot', ['medical']),
    van(3, 'garage', ['narrow']),
  ].map((vehicle, index) => ({ ...vehicle, driver: `Driver ${index + 1}` }));
}

/** Shops of one town, at least 1.4 km apart so that their markers can be told apart, each with a name of its own. */
function makeShops(random: Random, town: typeof OLD_TOWN, taken: Set<string>): { site: Site; trade: Trade }[] {
  const places: Place[] = [];
  const shops: { site: Site; trade: Trade }[] = [];
  while (shops.length < town.shops) {
    const [east, north] = [random() * 2 - 1, random() * 2 - 1];
    const place: Place = [town.at[0] + east * town.radiusKm * 1.3, town.at[1] + north * town.radiusKm];
    const trade = pick(random, TRADES);
    const name = `${pick(random, NAMES)} ${trade.name}`;
    const crowded = [...places, ...FIXED_SITES.map((site) => site.at)].some(
      (other) => Math.hypot(other[0] - place[0], other[1] - place[1]) < 1.4,
    );
    if (Math.hypot(east, north) > 1 || crowded || taken.has(name)) continue;
    taken.add(name);
    places.push(place);
    const address = `${1 + Math.floor(random() * 80)} ${pick(random, STREETS)}, ${town.name}`;
    const notes = random() < 0.15 ? { notes: pick(random, NOTES) } : {};
    shops.push({ site: { id: `C${100 + taken.size}`, name, address, ...position(place), ...notes }, trade });
  }
  return shops;
}

type NewOrder = Omit<Order, 'id'>;

function shopOrder(random: Random, site: Site, trade: Trade): NewOrder {
  const cages = 1 + Math.floor(random() * trade.maxCages);
  return {
    quantity: { kg: cages * (60 + 5 * Math.floor(random() * 16)), [pick(random, trade.goods)]: cages },
    depot: 'depot',
    delivery: { site: site.id, seconds: (8 + 3 * cages) * MINUTE, ...(trade.window && { windows: [trade.window] }) },
    ...(cages > 2 && { needs: ['tail lift'] }),
  };
}

/** Only the narrow van may enter the old town, and it is kept there: another vehicle hands it the goods at the lay-by. */
function oldTownOrder(random: Random, site: Site): NewOrder {
  return {
    quantity: { kg: 40 + 5 * Math.floor(random() * 12), [pick(random, ['chilled', 'dry'])]: 1 },
    depot: 'depot',
    via: { site: 'layby', mode: 'meet', seconds: 2 * MINUTE },
    delivery: { site: site.id, seconds: 12 * MINUTE },
  };
}

function bloodRun(from: string, window: Window): NewOrder {
  return {
    notes: 'Blood: at the bank within 20 minutes.',
    quantity: { kg: 12 },
    pickup: { site: from, seconds: 8 * MINUTE, windows: [window] },
    delivery: { site: 'hospital', seconds: 8 * MINUTE },
    maxRideSeconds: 20 * MINUTE,
    needs: ['medical'],
    priority: 1,
  };
}

const BULK_ORDER: NewOrder = {
  notes: 'More than one truck holds.',
  quantity: { kg: 3600, dry: 36 },
  depot: 'depot',
  delivery: { site: 'cash-and-carry', seconds: 25 * MINUTE },
  splittable: true,
  needs: ['tail lift'],
};

const OVERTIME_RULE: Rule = {
  type: 'expression',
  name: 'Overtime only when rested',
  each: 'route',
  require:
    'route.overtimeSeconds == 0 || (has(vehicle.facts.daysWorkedOf7) && vehicle.facts.daysWorkedOf7 <= 5 && ' +
    'has(vehicle.facts.hoursFromOvertimeToBDouble) && vehicle.facts.hoursFromOvertimeToBDouble >= 6)',
};

export function makeSample(): Problem {
  const random = seeded(SEED);
  const taken = new Set<string>();
  const shops = TOWNS.flatMap((town) => makeShops(random, town, taken));
  const oldTown = makeShops(random, OLD_TOWN, taken).map(({ site }) => ({ ...site, needs: ['narrow'] }));
  const orders = [
    ...shops.map(({ site, trade }) => shopOrder(random, site, trade)),
    ...oldTown.map((site) => oldTownOrder(random, site)),
    bloodRun('donors-north', ['08:00', '12:00']),
    bloodRun('donors-west', ['09:00', '12:00']),
    BULK_ORDER,
  ];
  return {
    version: 1,
    name: 'Sample depot',
    sites: [
      ...FIXED_SITES.map(({ at, ...site }) => ({ ...site, ...position(at) })),
      ...shops.map(({ site }) => site),
      ...oldTown,
    ],
    vehicles: makeFleet(),
    orders: orders.map((order, index) => ({ id: String(4001 + index), ...order })),
    rules: [OVERTIME_RULE],
  };
}

if (import.meta.main) {
  const file = fileURLToPath(new URL('../resources/sample/problem.json', import.meta.url));
  await writeFile(file, await format(JSON.stringify(makeSample()), { ...(await resolveConfig(file)), parser: 'json' }));
}
