/** Every field of the format but locks, each as a change to a plain day. Later ones may build on earlier ones. */
import type { Order, Problem, Vehicle, Visit, VisitReference, Window } from '../../../solver/format/problem.ts';
import { toSpan } from '../../../solver/format/time.ts';
import type { Random } from './random.ts';

export type Day = Problem & Required<Pick<Problem, 'rules' | 'objective'>>;
type Feature = (day: Day, random: Random) => void;

const HOUR = 3600;
const STEP = 300;

/** At least one item, and up to `share` of them. */
const few = <T>(random: Random, items: T[], share = 0.5): T[] =>
  random.some(items, random.int(1, Math.max(1, Math.ceil(items.length * share))));
const visitsOf = (orders: Order[]): Visit[] =>
  orders.flatMap(({ pickup, delivery }) => [pickup, delivery]).filter((visit) => visit !== undefined);
const idsOf = (things: { id: string }[]) => things.map(({ id }) => id);
const minutes = (random: Random, least: number, most: number) => random.int(least / 5, most / 5) * STEP;
/** How long the day is depends on how much work it holds. */
const hoursOf = (day: Day) => (day.orders.length > 5 ? 6 : 3);
const timeIn = (day: Day, random: Random) => 8 * HOUR + minutes(random, 0, hoursOf(day) * 60);
const tag = (thing: { tags?: string[] }, name: string) => (thing.tags = [...new Set([...(thing.tags ?? []), name])]);
const customersOf = (day: Day) => day.sites.filter(({ id }) => visitsOf(day.orders).some(({ site }) => site === id));

function windowsIn(day: Day, random: Random, count: number, shortest = 0): Window[] {
  let from = timeIn(day, random) - (count - 1) * HOUR;
  return Array.from({ length: count }, () => {
    const window: Window = [from, from + minutes(random, shortest, shortest + 90)];
    from = toSpan(window)[1] + minutes(random, 15, 90);
    return window;
  });
}

const onVehicles =
  (change: (vehicle: Vehicle, random: Random, day: Day) => unknown): Feature =>
  (day, random) => {
    for (const vehicle of random.chance(0.5) ? day.vehicles : few(random, day.vehicles)) change(vehicle, random, day);
  };
const onOrders =
  (change: (order: Order, random: Random, day: Day) => unknown, share = 0.4): Feature =>
  (day, random) => {
    for (const order of few(random, day.orders, share)) change(order, random, day);
  };
const onVisits =
  (change: (visit: Visit, random: Random, day: Day) => unknown, share = 0.7): Feature =>
  (day, random) => {
    for (const visit of few(random, visitsOf(day.orders), share)) change(visit, random, day);
  };
const costing = (cost: (random: Random) => Vehicle['cost']) =>
  onVehicles((vehicle, random) => (vehicle.cost = { ...vehicle.cost, ...cost(random) }));

const via = (mode: 'meet' | 'drop') =>
  onOrders((order, random, day) => {
    order.via = {
      site: random.chance(0.7) ? 'yard' : random.pick(day.sites).id,
      mode,
      seconds: minutes(random, 0, 10),
    };
  }, 0.25);

/** Each vehicle drives at 60 km/h, but a drive may be far longer or shorter than the straight line. */
function matrices(day: Day, random: Random) {
  const metres = day.sites.map((from) =>
    day.sites.map((to) =>
      Math.round(Math.hypot(from.x! - to.x!, from.y! - to.y!) * random.pick([0.3, 1, 1, 1.2, 1.5, 3])),
    ),
  );
  return {
    metres,
    seconds: metres.map((row) => row.map((length) => Math.round(length * random.pick([0.05, 0.06, 0.09])))),
  };
}

function lag(day: Day, random: Random, fields: () => object): void {
  const references = day.orders.flatMap(({ id, pickup, splittable }): VisitReference[] =>
    splittable ? [] : [pickup && random.chance(0.5) ? { order: id, stop: 'pickup' } : id],
  );
  for (let count = day.orders.length > 5 ? random.int(1, 3) : 1; count > 0 && references.length > 1; count--) {
    const [first, then] = random.some(references, 2);
    day.rules.push({ type: 'lag', first, then, ...fields() });
  }
}

const expression =
  (each: 'assignment' | 'route', isSoft: boolean, sources: (random: Random) => string[]): Feature =>
  (day, random) => {
    for (const thing of [...day.vehicles, ...day.orders, ...day.sites]) thing.facts ??= { grade: random.int(1, 3) };
    day.rules.push({
      type: 'expression',
      each,
      require: random.pick(sources(random)),
      ...(isSoft && { penalty: random.int(1, 8) * 5 }),
    });
  };
const ASSIGNMENTS = () => [
  'vehicle.facts.grade >= order.facts.grade',
  'order.sites.all(s, s.facts.grade <= vehicle.facts.grade + 1)',
  "vehicle.id != 'v1' || order.facts.grade != 2",
];
const ROUTES = (random: Random) => [
  `sum(route.orders.map(o, o.facts.grade)) <= ${random.int(3, 8)}`,
  `size(route.orders) >= ${random.int(2, 3)}`,
  `route.metres <= ${random.int(4, 9) * 10_000}`,
  'size(route.stops.filter(s, s.site.facts.grade == 3)) <= 2',
  'route.trips == 1 || vehicle.facts.grade > 1',
];
const TIMED_ROUTES = (random: Random) => [
  `route.seconds <= ${minutes(random, 60, 240)} || vehicle.facts.grade == 3`,
  'route.overtimeSeconds == 0 || vehicle.facts.grade == 1',
  "route.stops.all(s, s.site.facts.grade < 3 || s.end <= at('10:30'))",
  "route.start >= at('08:30') || route.end <= at('11:00')",
];

export const FEATURES: Record<string, Feature> = {
  pickup: onOrders((order) => {
    order.pickup = order.delivery;
    delete order.delivery;
  }),
  pair: onOrders(
    (order, random, day) =>
      (order[order.pickup ? 'delivery' : 'pickup'] ??= {
        site: random.pick(day.sites).id,
        seconds: minutes(random, 0, 15),
      }),
  ),
  meet: via('meet'),
  drop: via('drop'),
  viaLists: (day, random) => {
    if (!day.orders.some((order) => order.via)) via(random.pick(['meet', 'drop'] as const))(day, random);
    for (const order of day.orders)
      if (order.via) order.via[random.pick(['from', 'to'] as const)] = idsOf(few(random, day.vehicles));
  },
  commodities: (day, random) => {
    onVehicles((vehicle) => (vehicle.capacity!.m3 = random.int(2, 6) * Math.ceil(day.orders.length / 8)))(day, random);
    onOrders((order) => (order.quantity!.m3 = random.int(0, 3)), 1)(day, random);
  },
  partition: (day, random) => {
    const step = random.int(1, 3);
    onVehicles(
      (vehicle) =>
        (vehicle.partition = {
          commodities: ['frozen', 'dry'],
          total: random.int(4, 9) * Math.ceil(day.orders.length / 8),
          step,
        }),
    )(day, random);
    for (const order of day.orders) order.quantity![random.pick(['frozen', 'dry'])] = random.int(1, 3);
  },
  decimals: onOrders((order, random) => (order.quantity!.kg = random.int(1, 5000) / 1000), 1),
  service: onOrders((order) => delete order.quantity),
  split: onOrders((order, random, day) => {
    if (order.via) return;
    order.splittable = true;
    // Brute force cuts only whole amounts, and few of them.
    order.quantity =
      day.orders.length > 5
        ? { ...order.quantity, kg: random.pick([random.int(4, 40), 12.5]) }
        : { kg: random.int(3, 9) };
  }, 0.2),

  windows: onVisits((visit, random, day) => (visit.windows = windowsIn(day, random, 1))),
  manyWindows: onVisits(
    (visit, random, day) => (visit.windows = random.shuffled(windowsIn(day, random, random.int(2, 3)))),
  ),
  late: onVisits((visit, random, day) => {
    visit.windows ??= [[8 * HOUR, timeIn(day, random)]];
    visit.late = { maxSeconds: minutes(random, 10, 120), perHour: random.pick([0, 12, 60]) };
  }),
  position: onVisits((visit, random) => (visit.position = random.pick(['first', 'last'] as const)), 0.3),
  secondsPer: onVisits((visit, random) => (visit.secondsPer = { kg: random.pick([30, 90.5, 240]) })),
  release: onOrders((order, random, day) => (order.releaseAt = timeIn(day, random))),
  ride: onOrders((order, random) => (order.maxRideSeconds = minutes(random, 20, order.via ? 150 : 90))),
  value: onOrders((order, random) => (order.value = random.int(0, 12) * 5), 1),
  priority: onOrders((order, random) => (order.priority = random.int(-1, 2))),
  needs: (day, random) => {
    for (const vehicle of few(random, day.vehicles)) tag(vehicle, 'crane');
    onOrders((order) => (order.needs = ['crane']))(day, random);
  },
  vehicles: onOrders(
    (order, random, day) =>
      (order[random.pick(['vehicles', 'notVehicles'] as const)] = idsOf(few(random, day.vehicles))),
  ),

  start: (day, random) => {
    for (const vehicle of few(random, day.vehicles)) vehicle.start = 'yard';
  },
  end: onVehicles((vehicle, random, day) => (vehicle.end = random.pick(day.sites).id)),
  openEnd: onVehicles((vehicle) => (vehicle.end = null)),
  depots: onVehicles((vehicle, random) => (vehicle.depots = random.pick([['depot'], ['yard'], ['depot', 'yard']]))),
  depot: onOrders((order, random) => {
    if (!order.pickup || !order.delivery) order.depot = random.pick(['depot', 'depot', 'yard']);
  }),
  shift: onVehicles((vehicle, random, day) => {
    const from = 7 * HOUR + minutes(random, 0, 180);
    vehicle.shift = [from, from + minutes(random, 60, hoursOf(day) * 80)];
  }),
  trips: onVehicles((vehicle, random) => {
    vehicle.maxTrips = random.int(2, 3);
    vehicle.capacity!.kg = Math.max(5, Math.ceil(vehicle.capacity!.kg / 2));
  }),
  loadSeconds: onVehicles((vehicle, random) => (vehicle.loadSeconds = minutes(random, 5, 30))),
  loadSecondsPer: onVehicles((vehicle, random) => (vehicle.loadSecondsPer = { kg: random.pick([45.5, 120]) })),
  preload: onVehicles((vehicle, random) => {
    const to = toSpan(vehicle.shift!)[0] - minutes(random, 0, 30);
    if (vehicle.depots?.includes(vehicle.start) === false) return;
    vehicle.preload = [to - minutes(random, 20, 90), to];
    vehicle.loadSeconds ??= minutes(random, 0, 20);
  }),
  startAt: onVehicles((vehicle, random) => (vehicle.startAt = toSpan(vehicle.shift!)[0] + minutes(random, 0, 60))),
  mustUse: onVehicles((vehicle) => (vehicle.mustUse = true)),
  maxMetres: onVehicles((vehicle, random, day) => (vehicle.maxMetres = random.int(10, 25) * 1000 * hoursOf(day))),
  maxSeconds: onVehicles((vehicle, random, day) => (vehicle.maxSeconds = minutes(random, 45, hoursOf(day) * 60))),
  maxStops: onVehicles((vehicle, random, day) => (vehicle.maxStops = random.int(1, hoursOf(day) + 1))),
  breaks: onVehicles((vehicle, random, day) => {
    const windows = random.chance(0.8)
      ? windowsIn(day, random, random.int(1, 2))
      : [...windowsIn(day, random, 1), ...windowsIn(day, random, 1)];
    vehicle.breaks = windows.map((window) => ({ window, seconds: minutes(random, 15, 45) }));
  }),
  rest: onVehicles(
    (vehicle, random) => (vehicle.rest = { afterSeconds: minutes(random, 75, 150), seconds: minutes(random, 15, 30) }),
  ),
  fixed: costing((random) => ({ fixed: random.int(0, 8) * 5, perKm: random.pick([0.5, 1, 1.25]) })),
  perHour: costing((random) => ({ perHour: random.int(1, 6) * 6 })),
  overtime: costing((random) => ({
    overtimeAfterSeconds: minutes(random, 30, 180),
    overtimePerHour: random.int(1, 6) * 12,
  })),

  open: (day, random) => {
    for (const site of few(random, day.sites))
      site.open = [
        ...(site.id === 'depot' ? [['06:00', '08:30'] as Window] : []),
        ...windowsIn(day, random, random.int(1, 2), 30),
      ];
  },
  setup: (day, random) => {
    for (const site of few(random, day.sites, 1)) site.setupSeconds = minutes(random, 5, 15);
  },
  docks: (day, random) => {
    for (const vehicle of day.vehicles) vehicle.loadSeconds ??= minutes(random, 10, 40);
    for (const site of [day.sites[0], ...few(random, day.sites)]) site.docks = random.pick([1, 1, 2]);
  },
  siteNeeds: (day, random) => {
    for (const vehicle of few(random, day.vehicles)) tag(vehicle, 'small');
    random.pick(day.sites.slice(1)).needs = ['small'];
  },
  oneVisit: (day, random) => {
    const deliveries = day.orders.flatMap(({ delivery }) => delivery ?? []);
    if (deliveries.length > 1) deliveries[1].site = deliveries[0].site;
    for (const site of customersOf(day))
      if (site.id === deliveries[0]?.site || random.chance(0.3)) site.oneVisit = true;
  },
  finishInside: (day, random) => {
    for (const site of few(random, day.sites, 1)) site.finishInside = true;
    random.pick(visitsOf(day.orders)).windows ??= windowsIn(day, random, 1, 15);
  },

  speed: onVehicles((vehicle, random) => (vehicle.speedKmh = random.pick([35, 50, 90]))),
  matrix: (day, random) => (day.travel = { default: matrices(day, random) }),
  profile: (day, random) => {
    day.travel = { ...day.travel, truck: matrices(day, random) };
    for (const vehicle of few(random, day.vehicles)) vehicle.profile = 'truck';
  },
  noRoad: (day, random) => {
    day.travel ??= { default: matrices(day, random) };
    for (const { metres, seconds } of Object.values(day.travel) as Record<string, (number | null)[][]>[]) {
      metres.forEach((row, from) =>
        row.forEach((_, to) => from !== to && random.chance(0.15) && (row[to] = seconds[from][to] = null)),
      );
    }
  },
  globe: (day) => {
    day.sites = day.sites.map(({ x, y, ...site }) => ({ ...site, lat: 47 + y! / 125_000, lon: 9 + x! / 100_000 }));
  },

  apartTags: (day, random) => {
    for (const order of few(random, day.orders, 1)) tag(order, random.pick(['food', 'acid']));
    day.rules.push({
      type: 'apart',
      tags: ['food', random.pick(['acid', 'acid', 'acid', 'food'])],
      ...(random.chance(0.5) && { scope: 'trip' }),
    });
  },
  apartOrders: (day, random) =>
    day.rules.push({
      type: 'apart',
      orders: idsOf(random.some(day.orders, random.int(2, 3))),
      scope: random.pick(['day', 'trip'] as const),
    }),
  together: (day, random) =>
    day.rules.push({ type: 'together', orders: idsOf(random.some(day.orders, random.int(2, 3))) }),
  lag: (day, random) =>
    lag(day, random, () => {
      const minSeconds = minutes(random, -15, 60);
      return { minSeconds, ...(random.chance(0.6) && { maxSeconds: minSeconds + minutes(random, 0, 60) }) };
    }),
  twoCrews: (day, random) => lag(day, random, () => ({ maxSeconds: 0, differentVehicles: true })),
  curfew: (day, random) => {
    for (const site of few(random, day.sites)) tag(site, 'quiet');
    for (const vehicle of few(random, day.vehicles, 1)) tag(vehicle, 'heavy');
    day.rules.push({ type: 'curfew', siteTag: 'quiet', vehicleTag: 'heavy', window: windowsIn(day, random, 1, 30)[0] });
  },
  assignmentRule: expression('assignment', false, ASSIGNMENTS),
  softAssignmentRule: expression('assignment', true, ASSIGNMENTS),
  routeRule: expression('route', false, ROUTES),
  softRouteRule: expression('route', true, ROUTES),
  timedRule: (day, random) => expression('route', random.chance(0.5), TIMED_ROUTES)(day, random),

  fewestVehicles: (day) => (day.objective.fewestVehicles = true),
  balance: (day, random) => (day.objective.balancePerHour = random.pick([10, 60])),
};
