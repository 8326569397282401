/** Writes the sample depot to resources/sample: a food wholesaler's day, and the map of its invented county. */
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { format, resolveConfig } from 'prettier';
import type { Order, Problem, Rule, Site, Vehicle, Window } from '../solver/index.ts';
import { County } from './sample/county.ts';
import { TOWN_STRETCH, TOWNS } from './sample/land.ts';
import { osmText } from './sample/osm-text.ts';
import type { Point } from './sample/plane.ts';
import { pick, type Random, seeded } from './sample/random.ts';

const SEED = 7;
const MINUTE = 60;
const HOUR = 3600;

/** Customers are spread out on a grid of squares this wide, and then move into the nearest building. */
const SQUARE_METRES = 360;

/** For each town, its shops and how many squares they spread from its centre. The last is the old town. */
const SHOPS = [
  { count: 20, reach: 4 },
  { count: 15, reach: 3.8 },
  { count: 12, reach: 3.4 },
  { count: 13, reach: 3.4 },
  { count: 13, reach: 3.4 },
  { count: 13, reach: 3.6 },
  { count: 10, reach: 3 },
  { count: 8, reach: 3 },
];

const NAMES = (
  'Acorn,Anchor,Barley,Beacon,Bluebell,Bramble,Bridge,Castle,Clover,Copper,Corner,Foxglove,Harvest,Hazel,Heron,' +
  'Juniper,Kestrel,Lantern,Linden,Meadow,Millstone,Orchard,Otter,Quince,Rowan,Saffron,Teasel,Thistle,Willow'
).split(',');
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

const inMetres = (squares: Point): Point => [squares[0] * SQUARE_METRES, squares[1] * SQUARE_METRES];

const FIXED_SITES: (Site & { name: string; at: Point; town?: string })[] = [
  { id: 'depot', name: 'Aldermere depot', at: [-2, 0], town: 'Aldermere', docks: 2 },
  { id: 'garage', name: 'Harbury garage', at: [22, 10.5], town: 'Harbury' },
  { id: 'layby', name: 'Harbury lay-by', at: [12.5, 5.5], setupSeconds: 10 * MINUTE },
  { id: 'hospital', name: 'County blood bank', at: [-3.5, 5], town: 'Aldermere' },
  { id: 'donors-north', name: 'Garrowby donor centre', at: [-0.5, 10.5], town: 'Garrowby Cross' },
  { id: 'donors-west', name: 'Brackwell donor centre', at: [-10.5, 3], town: 'Brackwell' },
  { id: 'cash-and-carry', name: 'Dunmarsh Cash & Carry', at: [-0.5, -6], town: 'Dunmarsh' },
];

function makeFleet(): Vehicle[] {
  const lunch = [{ window: ['11:00', '13:00'] as Window, seconds: 30 * MINUTE }];
  const overtime = { overtimeAfterSeconds: 6 * HOUR, overtimePerHour: 14 };
  const truck = (number: number, daysWorkedOf7: number, hoursFromOvertimeToBDouble: number): Vehicle => ({
    id: `Truck ${number}`,
    start: 'depot',
    shift: ['06:00', '16:00'],
    profile: 'truck',
    speedKmh: 25,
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
    profile: 'van',
    speedKmh: 30,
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

/** Shops of one town, far enough apart for their markers to be told apart, each with a name of its own. */
function makeShops(random: Random, county: County, town: number, taken: Set<string>): { site: Site; trade: Trade }[] {
  const { count, reach } = SHOPS[town];
  const centre = TOWNS[town].at.map((metres) => metres / SQUARE_METRES);
  const places: Point[] = [];
  const shops: { site: Site; trade: Trade }[] = [];
  while (shops.length < count) {
    const [east, north] = [random() * 2 - 1, random() * 2 - 1];
    const place: Point = [centre[0] + east * reach * TOWN_STRETCH, centre[1] + north * reach];
    const trade = pick(random, TRADES);
    const name = `${pick(random, NAMES)} ${trade.name}`;
    const crowded = [...places, ...FIXED_SITES.map((site) => site.at)].some(
      (other) => Math.hypot(other[0] - place[0], other[1] - place[1]) < 1.4,
    );
    if (Math.hypot(east, north) > 1 || crowded || taken.has(name)) continue;
    taken.add(name);
    places.push(place);
    // British numbers from 01632 960000 to 960999 are kept for fiction.
    const phone = `01632 960${Math.floor(random() * 10)}${10 + Math.floor(random() * 90)}`;
    const notes = random() < 0.15 ? { notes: pick(random, NOTES) } : {};
    const premises = county.moveIn(name, inMetres(place), TOWNS[town].name);
    shops.push({ site: { id: `C${100 + taken.size}`, name, ...premises, phone, ...notes }, trade });
  }
  return shops;
}

type NewOrder = Omit<Order, 'id'>;

function shopOrder(random: Random, site: Site, trade: Trade): NewOrder {
  const cages = 1 + Math.floor(random() * trade.maxCages);
  return {
    quantity: { kg: cages * (60 + 5 * Math.floor(random() * 16)), [pick(random, trade.goods)]: cages },
    depot: 'depot',
    delivery: { site: site.id, seconds: (12 + 3 * cages) * MINUTE, ...(trade.window && { windows: [trade.window] }) },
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

export function makeSample(county = new County()): Problem {
  const random = seeded(SEED);
  const taken = new Set<string>();
  const fixed = FIXED_SITES.map(({ at, town, ...site }) => ({
    ...site,
    ...(town ? county.moveIn(site.name, inMetres(at), town) : county.roadside(inMetres(at))),
  }));
  const byTown = TOWNS.map((_, town) => makeShops(random, county, town, taken));
  const shops = byTown.slice(0, -1).flat();
  const oldTown = byTown[byTown.length - 1].map(({ site }) => ({ ...site, needs: ['narrow'] }));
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
    sites: [...fixed, ...shops.map(({ site }) => site), ...oldTown],
    vehicles: makeFleet(),
    orders: orders.map((order, index) => ({ id: String(4001 + index), ...order })),
    rules: [OVERTIME_RULE],
  };
}

/** The county as OpenStreetMap XML, with the sample's customers in their buildings. */
export function makeSampleMap(): string {
  const county = new County();
  makeSample(county);
  return osmText(county.features);
}

if (import.meta.main) {
  await writeFile(new URL('../resources/sample/town.osm.gz', import.meta.url), gzipSync(makeSampleMap(), { level: 9 }));
  const file = fileURLToPath(new URL('../resources/sample/problem.json', import.meta.url));
  await writeFile(file, await format(JSON.stringify(makeSample()), { ...(await resolveConfig(file)), parser: 'json' }));
}
