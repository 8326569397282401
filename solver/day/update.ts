/** Brings routes into line with a problem that has been edited, or that they were not made for. */
import { assess } from '../check/check.ts';
import { isPast } from '../format/actuals/marks.ts';
import { isOrderStop, siteIdOf, stopsOf } from '../format/catalogue.ts';
import { heldOrders } from '../format/locks/holds.ts';
import type { Changes, Route, Sequence, Stop, Violation } from '../format/plan.ts';
import type { Order, Quantity, Vehicle } from '../format/problem.ts';
import { Bench } from './bench.ts';
import { type Draft, draftOf, withPrevious } from './draft.ts';
import { addQuantities, asWhole, partsOf, restop } from './parts.ts';
import { isSame } from './same.ts';
import { ordersIn, type Sheet } from './sheet.ts';
import { compareViolations } from './violations.ts';

/** Fields that no time depends on. */
const WORDS = { name: undefined, driver: undefined, notes: undefined, address: undefined, phone: undefined };
/** Faults that other times might mend. */
const MENDED_BY_TIMES = [
  'window',
  'shift',
  'duration',
  'release',
  'ride',
  'dock',
  'meeting',
  'break',
  'lag',
  'curfew',
  'expression',
  'lock',
];
/** Faults that no plan may be left with. */
const GRAVE = ['format', 'travel'];

/** The vehicles whose times an edit may have spoiled, or may let improve. */
export function touchedBy(before: Sheet, after: Sheet, changes: Changes): Set<string> {
  const differing = <Item extends { id: string }>(items: Item[] = [], old: ReadonlyMap<string, Item>): Set<string> =>
    new Set(
      items.filter((item) => !isSame({ ...item, ...WORDS }, { ...old.get(item.id), ...WORDS })).map(({ id }) => id),
    );
  const sites = differing(changes.sites, before.catalogue.sites);
  const orders = differing(changes.orders, before.catalogue.orders);
  const touched = differing(changes.vehicles, before.catalogue.vehicles);
  const mayDriveOtherwise =
    after.problem.travel !== before.problem.travel || (after.problem.travel && !isSame(idsOf(before), idsOf(after)));
  const isEased = changes.removeRules !== undefined || changes.removeLocks?.some(({ type }) => type === 'time');
  for (const { vehicle, stops } of before.routes.values()) {
    const isLate =
      isEased &&
      !after.sealed.has(vehicle) &&
      before.violations.some((fault) => fault.vehicle === vehicle && MENDED_BY_TIMES.includes(fault.code));
    const isEdited = stops.some(({ site = '', order = '' }) => sites.has(site) || orders.has(order));
    if (isLate || isEdited || (mayDriveOtherwise && drivesOtherwise(before, after, vehicle))) touched.add(vehicle);
  }
  return touched;
}

const idsOf = ({ problem }: Sheet): string[] => problem.sites.map(({ id }) => id);

function drivesOtherwise(before: Sheet, after: Sheet, id: string): boolean {
  const sites = before.stopsOn(id).flatMap(({ site }) => site ?? []);
  const [was, is] = [before, after].map(({ catalogue }) => {
    const vehicle = catalogue.vehicles.get(id);
    const known = sites.flatMap((site) => catalogue.sites.get(site) ?? []);
    return vehicle && known.slice(1).map((site, i) => catalogue.leg(vehicle, known[i], site));
  });
  return !isSame(was, is);
}

/** The vehicles whose routes say how far and how long a leg was, and were planned on other roads than today's. */
export function plannedOnOtherRoads({ catalogue, routes, until }: Sheet): string[] {
  const differs = (vehicle: Vehicle, from: Stop, stop: Stop): boolean => {
    const [here, there] = [from, stop].map(({ site = '' }) => catalogue.sites.get(site));
    const leg = here && there && stop.type !== 'start' && !isPast(stop, until) && catalogue.leg(vehicle, here, there);
    if (!leg || (until > 0 && isPast(from, until))) return false;
    const { metres = leg.metres, arrive = from.end + leg.seconds } = stop;
    return metres !== leg.metres || arrive !== from.end + leg.seconds;
  };
  return [...routes.values()].flatMap(({ vehicle: id, stops }) => {
    const vehicle = catalogue.vehicles.get(id);
    return vehicle && stops.slice(1).some((stop, i) => differs(vehicle, stops[i], stop)) ? [id] : [];
  });
}

/** Drops what the problem no longer has or holds back, and re-times those routes and the `touched` ones. */
export function conform(given: Sheet, touched: ReadonlySet<string>): Draft {
  let sheet = given.with(
    given.problem,
    [...given.routes.values()].filter(({ vehicle }) => given.catalogue.vehicles.has(vehicle)),
  );
  const vehicles = new Set([...touched].filter((vehicle) => sheet.routes.has(vehicle)));
  const held = heldOrders(sheet.problem);
  const gone = new Set<string>();
  for (const id of new Set([...sheet.routes.values()].flatMap(({ stops }) => [...ordersIn(stops)]))) {
    const order = sheet.catalogue.orders.get(id);
    const routes = order && !held.has(id) ? carrying(sheet, order) : undefined;
    if (routes === 'as it is') continue;
    for (const vehicle of sheet.carriersOf(id)) vehicles.add(vehicle);
    if (routes) sheet = sheet.with(sheet.problem, routes);
    else gone.add(id);
  }
  if (vehicles.size === 0) return draftOf(sheet, new Map());
  const edited = [...vehicles]
    .map((vehicle): Sequence => ({
      vehicle,
      stops: sheet.stopsOn(vehicle).filter(({ order = '' }) => !gone.has(order)),
    }))
    .sort((a, b) => (a.stops.at(0)?.start ?? 0) - (b.stops.at(0)?.start ?? 0));
  const bench = new Bench(sheet, { edited });
  bench.settle();
  return draftOf(sheet, bench.kept);
}

/** The routes with the order's parts made to add up, or nothing if its stops are no longer those that it needs. */
function carrying(sheet: Sheet, order: Order): Route[] | 'as it is' | undefined {
  const { id } = order;
  const stops = sheet
    .carriersOf(id)
    .flatMap((vehicle) => sheet.stopsOn(vehicle).filter((stop) => stop.order === id && isOrderStop(stop.type)));
  const types = stopsOf(order);
  const parts = stops.some(({ part }) => part !== undefined) ? [...partsOf(sheet, id).values()] : [];
  const count = Math.max(1, parts.length);
  const isComplete = types.every(
    (type) => stops.filter((stop) => stop.type === type && siteIdOf(order, type) !== undefined).length === count,
  );
  if (!isComplete || stops.length !== types.length * count || (count > 1 && !order.splittable)) return undefined;
  if (count === 1)
    return stops.some(({ part, quantity }) => part ?? quantity)
      ? restop(sheet.routes.values(), id, asWhole)
      : 'as it is';

  let lacks = parts.reduce((left, { quantity }) => addQuantities(left, quantity, -1), order.quantity ?? {});
  if (Object.values(lacks).every((amount) => amount === 0)) return 'as it is';
  // The last part takes what has been added. What has been taken away comes off the last parts.
  const amounts = new Map<number | undefined, Quantity>();
  for (const { part, quantity } of parts.toSorted((a, b) => b.start - a.start)) {
    const wanted = Object.entries(addQuantities(quantity, lacks));
    amounts.set(part, Object.fromEntries(wanted.filter(([, amount]) => amount > 0)));
    lacks = Object.fromEntries(wanted.filter(([, amount]) => amount < 0));
  }
  const left = [...amounts].filter(([, quantity]) => Object.keys(quantity).length > 0).map(([part]) => part);
  if (left.length === 0) return undefined;
  const isLeft = (stop: Stop): boolean => stop.order !== id || left.includes(stop.part);
  const routes = [...sheet.routes.values()].map((route) =>
    route.stops.every(isLeft) ? route : { ...route, stops: route.stops.filter(isLeft) },
  );
  const share = (stop: Stop): Stop => ({
    ...stop,
    part: left.toSorted((a = 0, b = 0) => a - b).indexOf(stop.part) + 1,
    quantity: amounts.get(stop.part),
  });
  return restop(routes, id, left.length > 1 ? share : asWhole);
}

/** The vehicles whose routes the checker finds unsound, and that have not been re-timed yet. */
export function unsoundVehicles({ sheet, retimed }: Draft): Set<string> {
  const routes = [...sheet.routes.values()];
  const { faults } = assess(withPrevious(sheet.problem, routes), routes);
  return needingTimes(faults, sheet, retimed);
}

/** The vehicles still to be re-timed: their routes are unsound, or break a rule on time more than was `known`. */
export function needingTimes(
  faults: Violation[],
  sheet: Sheet,
  retimed: ReadonlySet<string>,
  known?: readonly Violation[],
): Set<string> {
  const broken = known
    ? compareViolations(known, faults).broken.filter(({ code }) => MENDED_BY_TIMES.includes(code))
    : [];
  const wanting = [
    ...faults.filter(({ code }) => GRAVE.includes(code)),
    ...broken.filter(({ vehicle = '' }) => !sheet.sealed.has(vehicle)),
  ];
  return new Set(wanting.flatMap(({ vehicle }) => (vehicle === undefined || retimed.has(vehicle) ? [] : [vehicle])));
}
