/** The levers that might let a vehicle take an order. */
import { depotsOf, isListed, siteIdOf, stopsOf } from '../format/catalogue.ts';
import type { Changes, ReasonCode, Route } from '../format/plan.ts';
import type { Lock, Order, Rule, Site, Vehicle, Visit, Window } from '../format/problem.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { listText, nameOf, spanText } from '../format/wording.ts';
import { orderOf } from '../model/jobs.ts';
import { byLateness, type Easing, type Lever, OF_TIME, once, timed, toTime, widened } from './lever.ts';
import { byMainStop } from './lift.ts';
import { lackedBy, tagsText } from './ranking.ts';
import { findIn, type Sheet } from './sheet.ts';
import { vehicleLevers } from './vehicle-levers.ts';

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
  return [
    ...lockLevers(sheet, order, vehicle),
    ...orderTimeLevers(order),
    ...vehicleLevers(order, vehicle),
    ...siteLevers(sheet, order, vehicle),
    ...rules.map((rule) => ruleLever(sheet, order, rule)),
    ...barLevers(sheet, order, vehicle),
  ];
}

const opening = (windows: readonly Window[]): number => Math.min(...windows.map(([from]) => toSeconds(from)));
const closing = (windows: readonly Window[]): number => Math.max(...windows.map((window) => toSpan(window)[1]));

function orderTimeLevers(order: Order): Lever[] {
  const levers = (['delivery', 'pickup'] as const).flatMap((stop) => {
    const { windows, position } = order[stop] ?? {};
    const edit = (easing: Easing, change: (visit: Visit) => Visit): void => {
      easing.order = { ...easing.order, [stop]: change(easing.order[stop] as Visit) };
    };
    const widen = (easing: Easing, earlier: number, later: number): void =>
      edit(easing, (visit) => ({ ...visit, windows: widened(visit.windows ?? [], earlier, later) }));
    const which = order.pickup && order.delivery ? `the ${stop}` : 'the';
    const startOn = ({ stops }: Route): number => findIn(stops, { order: order.id, stop })?.start ?? 0;
    const unmark = (easing: Easing): void => edit(easing, ({ position: _position, ...visit }) => visit);
    return [
      ...(windows?.length
        ? byLateness(
            timed(
              'window',
              (by) => `${which} window ends ${by} later`,
              (easing, by) => widen(easing, 0, by),
            ),
            (route) => startOn(route) - closing(windows),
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

function ruleLever(sheet: Sheet, order: Order, rule: Rule): Lever {
  const others = (ids: (string | undefined)[] = []): string =>
    listText(ids.flatMap((id) => (id === undefined || id === order.id ? [] : [nameOf(sheet.order(id))])));
  let text: string;
  if (rule.name) text = `the rule "${rule.name}" is set aside`;
  else if (rule.type === 'expression') text = `the rule "${rule.require}" is set aside`;
  else if (rule.type === 'curfew') text = `the curfew of ${spanText(toSpan(rule.window))} is lifted`;
  else if (rule.type === 'lag')
    text = `it need not be timed with ${others([rule.first, rule.then].map(orderOf)) || 'itself'}`;
  else if (rule.type === 'together') text = `it need not go with ${others(rule.orders)}`;
  else text = rule.tags ? `${listText(rule.tags)} may go together` : `it may go with ${others(rule.orders)}`;
  return once(rule.type, text, ({ removeRules }) => removeRules.push(rule), OF_TIME);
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

/** What the order asks of its vehicles. */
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
  if (order.via && !sheet.isLocked(order.id)) {
    const direct: Lever['pull'] = (easing) => {
      const { via: _via, ...rest } = easing.order;
      easing.order = rest;
    };
    levers.push(
      once('meeting', `it goes without the hand-over at ${nameOf(sheet.catalogue.site(order.via.site))}`, direct),
    );
  }
  if (lacks.length > 0) {
    const equip: Lever['pull'] = (easing) =>
      (easing.vehicle = { ...easing.vehicle, tags: [...(easing.vehicle.tags ?? []), ...lacks] });
    levers.push(once('needs', `${name} is given ${tagsText(lacks)}`, equip));
  }
  return levers;
}
