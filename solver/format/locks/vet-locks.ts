/** Finds locks that contradict each other. A lock that only breaks a rule is kept, and is no error. */
import { depotsOf, mainStop, siteIdOf, stopsOf, type Catalogue } from '../catalogue.ts';
import { quote } from '../refuse.ts';
import { toSeconds } from '../time.ts';
import { clockText } from '../wording.ts';
import { Demands, type LockedStop } from './demands.ts';
import { gatherFrozen, type Frozen } from './frozen.ts';
import { lineUp } from './line-up.ts';
import { vetLockedTimes, vetReach } from './locked-times.ts';

export function vetLocks(catalogue: Catalogue): void {
  if (!catalogue.problem.locks?.length) return;
  const demands = new Demands(catalogue);
  const frozen = gatherFrozen(demands);
  gather(demands, frozen);
  for (const stop of [...demands.stops.values()]) completeOrder(demands, stop);
  vetHolds(demands, frozen);
  for (const stop of demands.stops.values()) linkWithinOrder(demands, stop);
  for (const [vehicle, stops] of byVehicle(demands)) {
    linkWithinRoute(demands, vehicle, stops);
    vetAgainstHead(demands, frozen, vehicle, stops);
  }
  vetPast(demands, frozen);
  vetLockedTimes(demands, lineUp(demands));
  vetReach(demands, frozen);
}

function gather(demands: Demands, frozen: Frozen): void {
  const { catalogue } = demands;
  catalogue.problem.locks?.forEach((lock, index) => {
    if (lock.type === 'vehicle') {
      const order = catalogue.order(lock.order);
      demands.assign(demands.stop({ order: order.id, stop: mainStop(order) }), lock.vehicle, index);
      for (const [vehicle, head] of order.splittable ? frozen.heads : []) {
        if (vehicle === lock.vehicle || !head.orders.has(order.id)) continue;
        demands.clash(
          [head.lock, index],
          `they put ${quote(order.id)} on both ${quote(vehicle)} and ${quote(lock.vehicle)}`,
        );
      }
    } else if (lock.type === 'sequence') {
      const stops = lock.visits.map((reference) => demands.stop(catalogue.resolve(reference)));
      stops.forEach((stop, place) => {
        demands.assign(stop, lock.vehicle, index);
        if (place > 0) demands.link(stops[place - 1], stop, lock.adjacent ?? false, index);
      });
    } else if (lock.type === 'time') {
      const stop = demands.stop(catalogue.resolve(lock.visit));
      if ('order' in stop.named) stop.made ??= index;
      demands.fix(stop, 'at', toSeconds(lock.at), index);
      if (lock.dock !== undefined) demands.fix(stop, 'dock', lock.dock, index);
    }
  });
}

/** A lock that plans one stop of an order plans them all. */
function completeOrder(demands: Demands, { named, made }: LockedStop): void {
  const order = 'order' in named ? demands.catalogue.order(named.order) : undefined;
  if (!order || order.splittable) return;
  for (const stop of stopsOf(order)) demands.stop({ order: order.id, stop }).made ??= made;
}

function vetHolds(demands: Demands, frozen: Frozen): void {
  demands.catalogue.problem.locks?.forEach((lock, index) => {
    if (lock.type !== 'hold') return;
    const stops = stopsOf(demands.catalogue.order(lock.order)).map((stop) => demands.find({ order: lock.order, stop }));
    const planner = frozen.orders.get(lock.order) ?? stops.find((stop) => stop !== undefined)?.made;
    if (planner !== undefined)
      demands.clash([planner, index], `one plans order ${quote(lock.order)} and the other holds it back`);
  });
}

/** The stops that each vehicle is sure to make. Whoever makes any stop makes a start. */
function byVehicle(demands: Demands): Map<string, LockedStop[]> {
  const routes = new Map<string, LockedStop[]>();
  for (const stop of demands.stops.values()) {
    const vehicle = demands.carrier(stop)?.value;
    if (vehicle === undefined || stop.made === undefined) continue;
    const stops = routes.get(vehicle) ?? [];
    stops.push(stop);
    routes.set(vehicle, stops);
  }
  for (const [vehicle, stops] of routes) {
    const start = demands.find({ vehicle, stop: 'start', trip: 1 });
    if (!start || start.made !== undefined) continue;
    start.made = stops[0].made;
    stops.push(start);
  }
  return routes;
}

/** Goods are picked up before they are put down. */
function linkWithinOrder(demands: Demands, stop: LockedStop): void {
  if (!('order' in stop.named) || (stop.named.stop !== 'pickup' && stop.named.stop !== 'take')) return;
  const order = demands.catalogue.order(stop.named.order);
  const next = demands.find({ order: order.id, stop: order.via && stop.named.stop === 'pickup' ? 'give' : 'delivery' });
  if (next) demands.link(stop, next, false);
}

/** A route opens with its start and first load (the other way round with a preload), and its loads come in order. */
function linkWithinRoute(demands: Demands, vehicle: string, stops: LockedStop[]): void {
  const tripOf = ({ named }: LockedStop): number => (named.stop === 'load' ? named.trip : 0);
  const loads = stops.filter((stop) => tripOf(stop) > 0).sort((a, b) => tripOf(a) - tripOf(b));
  loads.slice(1).forEach((load, place) => demands.link(loads[place], load, false));
  const opening = [
    ...stops.filter(({ named }) => named.stop === 'start'),
    ...loads.filter((load) => tripOf(load) === 1),
  ];
  if (demands.catalogue.vehicle(vehicle).preload) opening.reverse();
  if (opening.length === 2) demands.link(opening[0], opening[1], true);
  const last = opening.at(-1);
  for (const stop of stops) if (last && !opening.includes(stop)) demands.link(last, stop, false);
}

/** Whatever else a vehicle must do comes after the part of its route that is kept. */
function vetAgainstHead(demands: Demands, frozen: Frozen, vehicle: string, stops: LockedStop[]): void {
  const head = frozen.heads.get(vehicle);
  if (!head) return;
  for (const stop of stops) {
    const { named } = stop;
    const asker = demands.carrier(stop)?.lock;
    const order = 'order' in named ? demands.catalogue.order(named.order) : undefined;
    if (stop.frozen || (order?.splittable && head.orders.has(order.id))) continue;
    if (head.whole)
      demands.clash([head.lock, asker, stop.made], `${stop.text} is not in the locked route of ${quote(vehicle)}`);
    if (head.isHomeward) {
      const why = `${quote(vehicle)} is already driving to the end of its route, where it cannot load, so it cannot make ${stop.text}`;
      demands.clash([head.lock, asker, stop.made], why);
    }
    if (head.last) demands.link(head.last, stop, false, head.lock);
  }
  for (const { to, adjacent, lock } of head.last?.links ?? []) {
    const { catalogue } = demands;
    const sites =
      'order' in to.named
        ? [siteIdOf(catalogue.order(to.named.order), to.named.stop)]
        : depotsOf(catalogue.vehicle(vehicle));
    if (!adjacent || lock === undefined || head.nextSite === undefined || sites.includes(head.nextSite)) continue;
    demands.clash(
      [head.lock, lock],
      `${quote(vehicle)} is already driving to ${quote(head.nextSite)}, so ${to.text} cannot be next`,
    );
  }
}

function vetPast(demands: Demands, { past }: Frozen): void {
  if (!past) return;
  for (const stop of demands.stops.values()) {
    if (stop.frozen || stop.made === undefined || !stop.at || stop.at.value >= past.value) continue;
    const why = `${stop.text} was not made before ${clockText(past.value)}, so it cannot be at ${clockText(stop.at.value)}`;
    demands.clash([past.lock, stop.at.lock], why);
  }
}
