/** The ways in which a day can be eased so that a vehicle might take an order. */
import { amountOf, depotsOf, isListed, shiftOf, siteIdOf, stopsOf } from '../format/catalogue.ts';
import type { Changes, ReasonCode, Route } from '../format/plan.ts';
import type { Lock, Order, Rule, Site, Time, Vehicle, Visit, Window } from '../format/problem.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { tripsOf } from '../format/trips.ts';
import { clockText, countText, distanceText, durationText, listText, nameOf, numberText } from '../format/wording.ts';
import { byMainStop } from './lift.ts';
import { lackedBy } from './ranking.ts';
import type { Sheet } from './sheet.ts';

/** The things that levers edit. Several levers can be pulled on one of these in turn. */
export interface Easing {
  order: Order;
  vehicle: Vehicle;
  sites: Map<string, Site>;
  removeRules: Rule[];
  removeLocks: Lock[];
}

export interface Lever {
  code: ReasonCode;
  /** What it may help against, beside its own code. */
  helps?: readonly ReasonCode[];
  /** How far it can be pulled, least first. */
  steps: readonly number[];
  /** How far it had to be pulled for this route, where that can be read off. */
  needed?(route: Route): number;
  pull(easing: Easing, amount: number): void;
  /** Follows "if". */
  text(amount: number): string;
}

const MINUTES = [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720].map((minutes) => minutes * 60);
const ONCE = [1];
const OF_TIME: ReasonCode[] = [
  'window',
  'shift',
  'break',
  'dock',
  'curfew',
  'meeting',
  'lag',
  'release',
  'ride',
  'duration',
  'lock',
  'expression',
];
const OF_ROOM: ReasonCode[] = ['capacity', 'partition', 'apart', 'position', 'depot', 'lock', 'ride'];

export function changesOf(sheet: Sheet, { order, vehicle, sites, removeRules, removeLocks }: Easing): Changes {
  const changes = {
    sites: [...sites.values()],
    vehicles: vehicle === sheet.catalogue.vehicles.get(vehicle.id) ? [] : [vehicle],
    orders: order === sheet.order(order.id) ? [] : [order],
    removeRules,
    removeLocks,
  };
  return Object.fromEntries(Object.entries(changes).filter(([, list]) => list.length > 0));
}

/** Those that ask least of the depot come first. `rules` are the rules that are known to be in the way. */
export function listLevers(sheet: Sheet, order: Order, vehicle: Vehicle, rules: readonly Rule[]): Lever[] {
  const onVehicle = vehicleLevers(order, vehicle);
  return [
    ...lockLevers(sheet, order, vehicle),
    ...orderTimeLevers(order),
    ...onVehicle,
    ...siteLevers(sheet, order, vehicle),
    ...rules.map(ruleLever),
    ...barLevers(sheet, order, vehicle),
  ];
}

const once = (code: ReasonCode, text: string, pull: Lever['pull'], helps?: ReasonCode[]): Lever => ({
  code,
  helps,
  steps: ONCE,
  pull,
  text: () => text,
});

function timed(code: ReasonCode, text: (length: string) => string, pull: Lever['pull'], most = Infinity): Lever[] {
  const steps = [...MINUTES.filter((step) => step < most), ...(most < Infinity ? [most] : [])].filter(
    (step) => step > 0,
  );
  return steps.length > 0 ? [{ code, helps: OF_TIME, steps, pull, text: (amount) => text(durationText(amount)) }] : [];
}

/** As people write it, where that is possible. */
function toTime(seconds: number): Time {
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return seconds % 60 === 0 ? clock.join(':') : seconds;
}

/** With the first window opening earlier, or the last closing later. */
function widened(windows: readonly Window[], earlier: number, later: number): Window[] {
  const spans = windows.map(toSpan);
  const [opens, closes] = [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
  return spans.map(([from, to]) => [
    toTime(from === opens ? from - earlier : from),
    toTime(to === closes ? to + later : to),
  ]);
}

const opening = (windows: readonly Window[]): number => Math.min(...windows.map(([from]) => toSeconds(from)));

function orderTimeLevers(order: Order): Lever[] {
  const levers = (['delivery', 'pickup'] as const).flatMap((stop) => {
    const { windows, position } = order[stop] ?? {};
    const edit = (easing: Easing, change: (visit: Visit) => Visit): void => {
      easing.order = { ...easing.order, [stop]: change(easing.order[stop] as Visit) };
    };
    const widen = (easing: Easing, earlier: number, later: number): void =>
      edit(easing, (visit) => ({ ...visit, windows: widened(visit.windows ?? [], earlier, later) }));
    const which = order.pickup && order.delivery ? `the ${stop}` : 'the';
    const unmark = (easing: Easing): void => edit(easing, ({ position: _position, ...visit }) => visit);
    return [
      ...(windows?.length
        ? timed(
            'window',
            (by) => `${which} window ends ${by} later`,
            (easing, by) => widen(easing, 0, by),
          )
        : []),
      ...(windows?.length
        ? timed(
            'window',
            (by) => `${which} window starts ${by} earlier`,
            (easing, by) => widen(easing, by, 0),
            opening(windows),
          )
        : []),
      ...(position ? [once('position', `it need not be the ${position} stop`, unmark, OF_TIME)] : []),
    ];
  });
  const { releaseAt, maxRideSeconds } = order;
  if (releaseAt !== undefined) {
    const release: Lever['pull'] = (easing, by) =>
      (easing.order = { ...easing.order, releaseAt: toTime(toSeconds(releaseAt) - by) });
    levers.push(...timed('release', (by) => `the goods are ready ${by} earlier`, release, toSeconds(releaseAt)));
  }
  if (maxRideSeconds !== undefined) {
    const ride: Lever['pull'] = (easing, by) =>
      (easing.order = { ...easing.order, maxRideSeconds: maxRideSeconds + by });
    levers.push(...timed('ride', (by) => `the goods may be on board ${by} longer`, ride));
  }
  return levers;
}

function vehicleLevers(order: Order, vehicle: Vehicle): Lever[] {
  const { maxTrips = 1, maxSeconds, maxMetres, maxStops, capacity = {}, partition, preload, startAt } = vehicle;
  const name = nameOf(vehicle);
  const set =
    (change: (own: Vehicle, amount: number) => Partial<Vehicle>): Lever['pull'] =>
    (easing, amount) => {
      easing.vehicle = { ...easing.vehicle, ...change(easing.vehicle, amount) };
    };
  const shift = (own: Vehicle, earlier: number, later: number): Partial<Vehicle> => ({
    shift: widened([shiftOf(own)], earlier, later)[0],
  });
  const levers: Lever[] = [];
  if (vehicle.shift)
    levers.push(
      ...timed(
        'shift',
        (by) => `its shift ends ${by} later`,
        set((own, by) => shift(own, 0, by)),
      ),
    );
  const room = startAt === undefined ? shiftOf(vehicle)[0] - (preload ? toSpan(preload)[1] : 0) : 0;
  levers.push(
    ...timed(
      'shift',
      (by) => `its shift starts ${by} earlier`,
      set((own, by) => shift(own, by, 0)),
      room,
    ),
  );
  if (startAt !== undefined) {
    const free: Lever['pull'] = (easing) => {
      const { startAt: _startAt, ...rest } = easing.vehicle;
      easing.vehicle = rest;
    };
    levers.push(once('shift', `${name} need not start at ${clockText(toSeconds(startAt))}`, free, OF_TIME));
  }
  levers.push(
    once(
      'trips',
      `${name} may make ${countText(maxTrips + 1, 'trip')}`,
      set(() => ({ maxTrips: maxTrips + 1 })),
      OF_ROOM,
    ),
  );
  if (maxSeconds !== undefined)
    levers.push(
      ...timed(
        'duration',
        (by) => `${name} may be out ${by} longer`,
        set((_, by) => ({ maxSeconds: maxSeconds + by })),
      ),
    );
  if (maxMetres !== undefined) {
    levers.push({
      code: 'metres',
      steps: [1_000_000],
      needed: ({ metres }) => Math.ceil((metres - maxMetres) / 1000) * 1000,
      pull: set((_, by) => ({ maxMetres: maxMetres + by })),
      text: (by) => `${name} may drive ${distanceText(by)} further`,
    });
  }
  if (maxStops !== undefined) {
    const pull = set((_, by) => ({ maxStops: maxStops + by }));
    levers.push({
      code: 'stops',
      steps: [1, 2],
      pull,
      text: (by) => `${name} may make ${countText(maxStops + by, 'stop')}`,
    });
  }
  for (const [commodity, limit] of Object.entries(capacity)) {
    const amount = amountOf(order.quantity, commodity);
    if (amount === 0) continue;
    levers.push({
      code: 'capacity',
      steps: [amount],
      needed: ({ stops }) => thousandths(Math.max(...stops.map(({ onBoard }) => amountOf(onBoard, commodity))) - limit),
      pull: set((own, by) => ({ capacity: { ...own.capacity, [commodity]: thousandths(limit + by) } })),
      text: (by) => `${name} takes ${numberText(by)} ${commodity} more`,
    });
  }
  const walled = partition?.commodities.reduce(
    (sum, each) => sum + Math.ceil(amountOf(order.quantity, each) / partition.step),
    0,
  );
  if (partition && walled) {
    const used = (walls: Record<string, number> = {}): number =>
      Object.values(walls).reduce((sum, each) => sum + each, 0);
    levers.push({
      code: 'partition',
      steps: [thousandths(walled * partition.step)],
      needed: ({ stops, partitions }) =>
        thousandths(Math.max(...tripsOf(stops).map((_, i) => used(partitions?.[i]))) - partition.total),
      pull: set((_, by) => ({ partition: { ...partition, total: thousandths(partition.total + by) } })),
      text: (by) => `the compartments of ${name} have ${countText(by, 'place')} more`,
    });
  }
  return levers;
}

const thousandths = (value: number): number => Math.round(value * 1000) / 1000;

function siteLevers({ catalogue }: Sheet, order: Order, vehicle: Vehicle): Lever[] {
  const ids = new Set([...stopsOf(order).map((type) => siteIdOf(order, type)), ...depotsOf(vehicle)]);
  return [...ids].flatMap((id) => {
    const site = catalogue.site(id);
    const { open, docks, oneVisit } = site;
    const set =
      (change: (own: Site, amount: number) => Partial<Site>): Lever['pull'] =>
      ({ sites }, amount) => {
        const own = sites.get(site.id) ?? site;
        sites.set(site.id, { ...own, ...change(own, amount) });
      };
    const name = nameOf(site);
    return [
      ...(open?.length
        ? timed(
            'window',
            (by) => `${name} stays open ${by} longer`,
            set((own, by) => ({ open: widened(own.open ?? [], 0, by) })),
          )
        : []),
      ...(open?.length
        ? timed(
            'window',
            (by) => `${name} opens ${by} earlier`,
            set((own, by) => ({ open: widened(own.open ?? [], by, 0) })),
            opening(open),
          )
        : []),
      ...(docks
        ? [
            once(
              'dock',
              `${name} has one more dock`,
              set(() => ({ docks: docks + 1 })),
            ),
          ]
        : []),
      ...(oneVisit && id === order.delivery?.site
        ? [
            once(
              'together',
              `${name} takes its deliveries in more than one visit`,
              set(() => ({ oneVisit: false })),
              OF_TIME,
            ),
          ]
        : []),
    ];
  });
}

const RULE_NAMES = {
  apart: 'that keeps goods apart',
  together: 'that keeps orders together',
  lag: 'that ties it to another order',
  curfew: 'on the curfew',
};

function ruleLever(rule: Rule): Lever {
  const title = rule.name ? `"${rule.name}"` : rule.type === 'expression' ? `"${rule.require}"` : RULE_NAMES[rule.type];
  return once(rule.type, `the rule ${title} is set aside`, ({ removeRules }) => removeRules.push(rule), OF_TIME);
}

function lockLevers(sheet: Sheet, order: Order, vehicle: Vehicle): Lever[] {
  const name = nameOf(vehicle);
  const lever = (code: ReasonCode, text: string, isIt: (lock: Lock) => boolean): Lever[] => {
    const locks = sheet.problem.locks?.filter(isIt) ?? [];
    return locks.length > 0 ? [once(code, text, ({ removeLocks }) => removeLocks.push(...locks), OF_TIME)] : [];
  };
  const partners = sheet.groupOf(order.id).filter((id) => id !== order.id && sheet.isHeld(id));
  const isOnRoute = (lock: Lock): boolean => {
    const named = lock.type === 'time' ? sheet.catalogue.resolve(lock.visit) : undefined;
    return named !== undefined && ('vehicle' in named ? named.vehicle : sheet.find(named)?.vehicle) === vehicle.id;
  };
  return [
    ...lever('lock', 'its route is unlocked', (lock) => lock.type === 'route' && lock.vehicle === vehicle.id),
    ...lever(
      'hold',
      `${listText(partners.map((id) => nameOf(sheet.order(id))))} is taken off hold`,
      (lock) => lock.type === 'hold' && partners.includes(lock.order),
    ),
    ...lever('lock', `the time locks on ${name} are released`, isOnRoute),
    ...lever(
      'lock',
      `the sequence locks on ${name} are released`,
      (lock) => lock.type === 'sequence' && lock.vehicle === vehicle.id && lock.adjacent === true,
    ),
  ];
}

/** For a vehicle that may not take the order at all. */
function barLevers(sheet: Sheet, order: Order, vehicle: Vehicle): Lever[] {
  const held = byMainStop(order);
  const name = nameOf(vehicle);
  const lacks = lackedBy(sheet, held, vehicle);
  const levers: Lever[] = [];
  if (!isListed(order, vehicle, held.stop)) {
    const allow: Lever['pull'] = (easing) => {
      const { vehicles, notVehicles, via } = easing.order;
      const side = order.delivery ? 'to' : 'from';
      const adding = (ids: string[]): string[] => [...new Set([...ids, vehicle.id])];
      easing.order = {
        ...easing.order,
        ...(vehicles && { vehicles: adding(vehicles) }),
        ...(notVehicles && { notVehicles: notVehicles.filter((id) => id !== vehicle.id) }),
        ...(via?.[side] && { via: { ...via, [side]: adding(via[side]) } }),
      };
    };
    levers.push(once('vehicle', `it is allowed on ${name}`, allow));
  }
  if (order.depot !== undefined) {
    const anyDepot: Lever['pull'] = (easing) => {
      const { depot: _depot, ...rest } = easing.order;
      easing.order = rest;
    };
    levers.push(
      once(
        'depot',
        `it need not be ${order.delivery ? 'loaded' : 'unloaded'} at ${nameOf(sheet.catalogue.site(order.depot))}`,
        anyDepot,
      ),
    );
  }
  if (lacks.length > 0) {
    const equip: Lever['pull'] = (easing) =>
      (easing.vehicle = { ...easing.vehicle, tags: [...(easing.vehicle.tags ?? []), ...lacks] });
    levers.push(once('needs', `${name} is given ${listText(lacks)}`, equip));
  }
  return levers;
}
