/** Checks that ids are unique, that each refers to something, and that fields make sense together. */
import { depotsOf, handlingSeconds, shiftOf, siteIdOf, stopSeconds, stopsOf, type Catalogue } from './catalogue.ts';
import { LIMITS } from './limits.ts';
import type { Lock, Order, Problem, Rule, StopReference, Vehicle } from './problem.ts';
import { quote, refuse, type Path } from './refuse.ts';
import { toSeconds, toSpan } from './time.ts';
import { clockText, countText, listText, spanText } from './wording.ts';

type List = 'sites' | 'vehicles' | 'orders';

export function vetReferences(catalogue: Catalogue): void {
  const { problem } = catalogue;
  for (const list of ['sites', 'vehicles', 'orders'] as const) vetUnique(problem, list);
  problem.vehicles.forEach((vehicle, index) => vetVehicle(catalogue, vehicle, ['vehicles', index]));
  problem.orders.forEach((order, index) => vetOrder(catalogue, order, ['orders', index]));
  vetCommodities(problem);
  problem.rules?.forEach((rule, index) => vetRule(catalogue, rule, ['rules', index]));
  problem.locks?.forEach((lock, index) => vetLock(catalogue, lock, ['locks', index]));
  const routedVehicles = (problem.previous?.routes ?? []).map((route) => route.vehicle);
  vetNoRepeat(problem, ['previous', 'routes'], routedVehicles);
}

function vetUnique(problem: Problem, list: List): void {
  const seen = new Map<string, number>();
  problem[list].forEach(({ id }, index) => {
    if (seen.has(id))
      refuse(problem, [list, index, 'id'], `${list}[${seen.get(id)}] has this id too. Give each its own.`);
    seen.set(id, index);
  });
}

export function vetNoRepeat(problem: Problem, path: Path, ids: readonly string[] = []): void {
  const seen = new Set<string>();
  ids.forEach((id, index) => {
    if (seen.has(id)) refuse(problem, [...path, index], `${quote(id)} is listed twice. Remove one.`);
    seen.add(id);
  });
}

export function vetIds(catalogue: Catalogue, list: List, path: Path, ids: string | string[] | null | undefined): void {
  if (Array.isArray(ids)) ids.forEach((id, index) => vetIds(catalogue, list, [...path, index], id));
  else if (typeof ids === 'string' && !catalogue[list].has(ids)) {
    refuse(
      catalogue.problem,
      path,
      `No ${list.slice(0, -1)} has the id ${quote(ids)}. Correct the id, or add it to ${list}.`,
    );
  }
}

function vetVehicle(catalogue: Catalogue, vehicle: Vehicle, path: Path): void {
  const { problem } = catalogue;
  for (const key of ['start', 'end', 'depots'] as const) vetIds(catalogue, 'sites', [...path, key], vehicle[key]);
  vetNoRepeat(problem, [...path, 'partition', 'commodities'], vehicle.partition?.commodities);
  const shift = shiftOf(vehicle);
  const startAt = toSeconds(vehicle.startAt ?? shift[0]);
  if (startAt < shift[0] || startAt > shift[1]) {
    refuse(
      problem,
      [...path, 'startAt'],
      `${clockText(startAt)} is outside the shift, ${spanText(shift)}. Change one of them.`,
    );
  }
  if (!vehicle.preload) return;
  if (toSpan(vehicle.preload)[1] > shift[0]) {
    refuse(
      problem,
      [...path, 'preload'],
      `This must end by ${clockText(shift[0])}, when the shift starts. Change one of them.`,
    );
  }
  if (!depotsOf(vehicle).includes(vehicle.start)) {
    refuse(
      problem,
      [...path, 'preload'],
      `A preload is made at the start site. Add ${quote(vehicle.start)} to depots, or remove this.`,
    );
  }
}

function vetOrder(catalogue: Catalogue, order: Order, path: Path): void {
  const { problem } = catalogue;
  if (!order.pickup && !order.delivery)
    refuse(problem, path, 'This has nowhere to go. Give it a pickup, a delivery or both.');
  for (const key of ['pickup', 'delivery', 'via'] as const)
    vetIds(catalogue, 'sites', [...path, key, 'site'], order[key]?.site);
  vetIds(catalogue, 'sites', [...path, 'depot'], order.depot);
  for (const key of ['vehicles', 'notVehicles'] as const) vetIds(catalogue, 'vehicles', [...path, key], order[key]);
  for (const key of ['from', 'to'] as const) vetIds(catalogue, 'vehicles', [...path, 'via', key], order.via?.[key]);
  if (order.depot !== undefined && order.pickup && order.delivery) {
    refuse(
      problem,
      [...path, 'depot'],
      'An order with both a pickup and a delivery passes no depot. Remove this, or one of the visits.',
    );
  }
  if (order.splittable && order.via) {
    refuse(problem, [...path, 'splittable'], 'An order with via cannot be split. Remove one of the two.');
  }
  for (const key of ['pickup', 'delivery'] as const) {
    if (stopSeconds(order, key) <= LIMITS.seconds) continue;
    refuse(problem, [...path, key, 'secondsPer'], 'This makes the visit last 2^29 seconds or more. Use a lower rate.');
  }
}

function vetCommodities(problem: Problem): void {
  const listed = new Set(
    problem.vehicles.flatMap((v) => [...Object.keys(v.capacity ?? {}), ...(v.partition?.commodities ?? [])]),
  );
  const all = new Set(listed);
  const totals = new Map<string, number>();
  const vet = (path: Path, amounts: object = {}): void => {
    for (const commodity of Object.keys(amounts)) {
      if (all.add(commodity).size > LIMITS.commodities) {
        refuse(problem, [...path, commodity], `There are too many commodities. The limit is ${LIMITS.commodities}.`);
      }
      if (listed.size === 0 || listed.has(commodity)) continue;
      const advice = `Use ${listText([...listed].map(quote), 'or')}, or add it to a vehicle's capacity.`;
      refuse(problem, [...path, commodity], `No vehicle lists the commodity ${quote(commodity)}. ${advice}`);
    }
  };
  if (listed.size > LIMITS.commodities) {
    refuse(problem, ['vehicles'], `There are ${listed.size} commodities. The limit is ${LIMITS.commodities}.`);
  }
  problem.orders.forEach((order, index) => {
    vet(['orders', index, 'quantity'], order.quantity);
    for (const key of ['pickup', 'delivery'] as const)
      vet(['orders', index, key, 'secondsPer'], order[key]?.secondsPer);
    for (const [commodity, amount] of Object.entries(order.quantity ?? {})) {
      totals.set(commodity, (totals.get(commodity) ?? 0) + amount);
    }
  });
  const everything = Object.fromEntries(totals);
  problem.vehicles.forEach(({ loadSeconds = 0, loadSecondsPer }, index) => {
    const path = ['vehicles', index, 'loadSecondsPer'];
    vet(path, loadSecondsPer);
    if (loadSeconds + handlingSeconds(loadSecondsPer, [everything]) <= LIMITS.seconds) return;
    refuse(problem, path, 'This could make a load last 2^29 seconds or more. Use a lower rate.');
  });
}

/** Checks what a `lag` rule or a `sequence` or `time` lock names. Returns a text that is the same for the same stop. */
function vetStop(catalogue: Catalogue, reference: StopReference, path: Path, user: string): string {
  const { problem } = catalogue;
  if (typeof reference !== 'string' && 'vehicle' in reference) {
    vetIds(catalogue, 'vehicles', [...path, 'vehicle'], reference.vehicle);
    if (reference.stop === 'load') return `load ${reference.trip ?? 1}`;
    if ((reference.trip ?? 1) > 1)
      refuse(problem, [...path, 'trip'], 'A route starts only once. Remove this, or name a load.');
    return 'start';
  }
  const id = typeof reference === 'string' ? reference : reference.order;
  vetIds(catalogue, 'orders', typeof reference === 'string' ? path : [...path, 'order'], id);
  const order = catalogue.order(id);
  const { stop } = catalogue.resolve(reference);
  if (!stopsOf(order).some((type) => type === stop)) {
    refuse(
      problem,
      [...path, 'stop'],
      `Order ${quote(id)} has no ${stop}. Name its ${listText(stopsOf(order), 'or')}.`,
    );
  }
  if (order.splittable) {
    refuse(problem, path, `Order ${quote(id)} is splittable, so a ${user} cannot name it. Remove one of the two.`);
  }
  return `${stop} ${id}`;
}

function vetRule(catalogue: Catalogue, rule: Rule, path: Path): void {
  const { problem } = catalogue;
  if (rule.type === 'apart' && !rule.tags === !rule.orders)
    refuse(problem, path, 'Give either tags or orders, but not both.');
  if (rule.type === 'apart' || rule.type === 'together') {
    vetIds(catalogue, 'orders', [...path, 'orders'], rule.orders);
    vetNoRepeat(problem, [...path, 'orders'], rule.orders);
  }
  if (rule.type !== 'lag') return;
  const [first, then] = (['first', 'then'] as const).map((key) =>
    vetStop(catalogue, rule[key], [...path, key], 'lag rule'),
  );
  if (first === then) refuse(problem, [...path, 'then'], 'This is the same visit as first. Name two visits.');
  const { minSeconds = 0, maxSeconds = Infinity } = rule;
  if (maxSeconds < minSeconds) {
    refuse(
      problem,
      [...path, 'maxSeconds'],
      `${maxSeconds} is less than minSeconds, ${minSeconds}. Change one of them.`,
    );
  }
}

function vetLock(catalogue: Catalogue, lock: Lock, path: Path): void {
  const { problem } = catalogue;
  if ('order' in lock) vetIds(catalogue, 'orders', [...path, 'order'], lock.order);
  if ('vehicle' in lock) vetIds(catalogue, 'vehicles', [...path, 'vehicle'], lock.vehicle);
  if ((lock.type === 'route' || lock.type === 'past') && !problem.previous) {
    refuse(
      problem,
      path,
      `A ${lock.type} lock keeps part of an earlier plan. Give that plan as previous, or remove the lock.`,
    );
  }
  if (lock.type === 'sequence') {
    const stops = lock.visits.map((reference, index) => {
      const place = [...path, 'visits', index];
      if (typeof reference !== 'string' && 'vehicle' in reference && reference.vehicle !== lock.vehicle) {
        refuse(problem, [...place, 'vehicle'], `This must be the lock's own vehicle, ${quote(lock.vehicle)}.`);
      }
      return vetStop(catalogue, reference, place, 'sequence lock');
    });
    vetNoRepeat(problem, [...path, 'visits'], stops);
  }
  if (lock.type !== 'time') return;
  vetStop(catalogue, lock.visit, [...path, 'visit'], 'time lock');
  if (lock.dock !== undefined) vetDock(catalogue, lock.visit, lock.dock, [...path, 'dock']);
}

function vetDock(catalogue: Catalogue, reference: StopReference, dock: number, path: Path): void {
  const named = catalogue.resolve(reference);
  if (named.stop === 'start') refuse(catalogue.problem, path, 'A start takes no dock. Remove this, or name the load.');
  const ids =
    'order' in named
      ? [siteIdOf(catalogue.order(named.order), named.stop)]
      : depotsOf(catalogue.vehicle(named.vehicle));
  const sites = ids.map((id) => catalogue.site(id));
  if (sites.some(({ docks = 0 }) => dock <= docks)) return;
  const counts = sites.map(({ id, docks = 0 }) => `site ${quote(id)} has ${countText(docks, 'dock')}`);
  refuse(catalogue.problem, path, `There is no dock ${dock}: ${listText(counts)}. Choose another, or remove this.`);
}
