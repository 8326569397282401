/** An order's best place on each vehicle, or why it has none there. */
import { amountOf, depotsOf, isListed, lacking, siteIdOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Placement, ReasonCode, Refusal, Route, Violation } from '../format/plan.ts';
import type { Order, Rule, Vehicle } from '../format/problem.ts';
import { listText, nameOf, numberText } from '../format/wording.ts';
import { barrier } from '../model/compatibility.ts';
import { orderOf } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import type { Fit, Fitter, Obstacle } from './fitter.ts';
import { byMainStop, type Held, legOf, Lift, mayStay } from './lift.ts';
import { added, findIn, ordersIn, type Sheet } from './sheet.ts';
import { sizeOf } from './violations.ts';

/** A refusal, with what reasons and remedies need to know of it. */
export interface Verdict extends Refusal {
  /** All that stands in the way. */
  codes: ReasonCode[];
  /** The rules among that. */
  rules: Rule[];
  /** It could not take the order whatever else it had to do. */
  isBarred: boolean;
  /** Orders the refusals, nearest first. */
  distance: number;
}

export interface Survey {
  placements: Placement[];
  verdicts: Verdict[];
}

/** Of several things in the way, the reason is the one that comes first here. */
const PRECEDENCE = [
  'unreachable',
  'needs',
  'vehicle',
  'depot',
  'together',
  'apart',
  'capacity',
  'partition',
  'trips',
  'stops',
  'lock',
  'release',
  'window',
  'shift',
  'expression',
];
const BARRED = 1e9;

/** For what the scheduler ran into, where the checker has no words for it. */
const UNTIMEABLE: Partial<Record<ReasonCode, string>> = {
  break: "Its driver's breaks leave no time for it",
  dock: 'No dock is free in time',
  ride: 'Goods would be on board for too long',
  curfew: 'A curfew leaves no time for it',
  meeting: 'It would miss a hand-over',
  lag: 'It cannot be timed with the order that it is tied to',
  lock: 'Its locked stops leave no place for it',
  duration: 'It would be out for longer than its limit',
  release: 'The goods are ready too late',
  shift: 'It has no time left in its shift',
};

/** `shared` gives a bench of the whole day, which serves every unplanned order that has no lock. */
export function survey(sheet: Sheet, order: Order, shared?: () => Fitter): Survey {
  const held = byMainStop(order);
  const lift = new Lift(sheet, [held]);
  const { vehicles } = sheet.problem;
  const result: Survey = { placements: [], verdicts: [] };
  if (vehicles.length === 0) return result;
  let fitter: Fitter;
  try {
    const isFree = lift.edited.length === 0 && lift.sheet.problem.locks?.length === (sheet.problem.locks?.length ?? 0);
    fitter = shared && isFree ? shared() : lift.compile(vehicles.map(({ id }) => id));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { placements: [], verdicts: vehicles.map((vehicle) => barred(vehicle, 'lock', error.message)) };
  }
  // What its going would break on the route that it leaves, it breaks wherever it goes.
  const left =
    lift.edited.length > 0 ? fitter.bench.settle().broken.filter((fault) => !isForWant(fault, sheet, order)) : [];
  fitter.bench.forgetKeptFaults();

  for (const vehicle of vehicles) {
    const found = barOf(lift, fitter, held, vehicle) ?? tryOn(lift, fitter, held, vehicle);
    const spoiled = 'steps' in found ? left.filter(({ vehicle: own = '' }) => !found.trial.routes.has(own)) : [];
    if (!('steps' in found)) result.verdicts.push(found);
    else if (spoiled.length > 0)
      result.verdicts.push(verdictOf(sheet, held, vehicle, { code: 'window', broken: spoiled }));
    else result.placements.push(placementOf(fitter, found, held, vehicle.id));
  }
  const { vehicle: own, stop } = sheet.find({ order: order.id, stop: held.stop }) ?? {};
  const isBettered = result.placements.some(({ vehicle, cost }) => vehicle === own && cost < 0);
  if (own !== undefined && stop && mayStay(sheet, held, own) && !isBettered) {
    const { start, arrive = start } = stop;
    result.verdicts = result.verdicts.filter(({ vehicle }) => vehicle !== own);
    result.placements = result.placements.filter(({ vehicle }) => vehicle !== own);
    result.placements.push({
      vehicle: own,
      cost: 0,
      metres: 0,
      arrive,
      start,
      ...pickupOf(order, [...sheet.routes.values()]),
    });
  }
  result.placements.sort((a, b) => a.cost - b.cost || a.start - b.start);
  result.verdicts.sort((a, b) => a.distance - b.distance);
  return result;
}

/** Whether a fault says only that some of the order, or of those tied to it, is not on a route yet. */
function isForWant({ code, order: id = '', message }: Violation, sheet: Sheet, order: Order): boolean {
  if (!sheet.groupOf(order.id).includes(id)) return false;
  return code === 'order' || code === 'lock' || (code === 'lag' && message.includes(' is planned without '));
}

export function tryOn(lift: Lift, fitter: Fitter, held: Held, vehicle: Vehicle): Fit | Verdict {
  const { sheet } = lift;
  const fit = lift.fit(fitter, held, [vehicle.id]);
  if (fit) return fit;
  const probed = fitter.probe(lift.jobOf(fitter, held), fitter.bench.model.routeOf(vehicle.id));
  if ('steps' in probed) return probed;
  const isWanting = (fault: Violation): boolean =>
    isForWant(fault, sheet, held.order) && !/^A lock puts .* at .*, yet it is at /su.test(fault.message);
  const broken = probed.broken.filter((fault) => !isWanting(fault));
  if (broken.length > 0 || !probed.broken.some(isWanting))
    return verdictOf(sheet, held, vehicle, { ...probed, broken });

  const { order } = held;
  const others = sheet.groupOf(order.id).slice(1);
  if (!probed.broken.some(({ code }) => code === 'order')) {
    const message = `It must be timed with ${listText(others.map((id) => nameOf(sheet.order(id))))}, and no place suits both`;
    return verdictOf(sheet, held, vehicle, { code: 'lag', broken: [] }, message);
  }
  const site = nameOf(sheet.catalogue.site(order.via?.site));
  return verdictOf(
    sheet,
    held,
    vehicle,
    { code: 'meeting', broken: [] },
    `No other vehicle can make the hand-over with it at ${site}`,
  );
}

function barred({ id }: Vehicle, reason: ReasonCode, message: string): Verdict {
  return {
    vehicle: id,
    reason,
    message,
    codes: [reason],
    rules: [],
    isBarred: true,
    distance: BARRED + (reason === 'lock' ? 0 : 1),
  };
}

/** What the order and the sites of this vehicle's share of it need, and the vehicle lacks. */
export function lackedBy({ catalogue }: Sheet, held: Held, vehicle: Vehicle): string[] {
  const sites = legOf(held).map((type) => catalogue.site(siteIdOf(held.order, type)));
  return [...new Set([held.order, ...sites].flatMap(({ needs }) => lacking(vehicle, needs)))];
}

/** In quotes, since a tag may be any part of speech: `"small" and "tail lift"`. */
export const tagsText = (tags: string[]): string => listText(tags.map((tag) => `"${tag}"`));

export function barOf(lift: Lift, fitter: Fitter, held: Held, vehicle: Vehicle): Verdict | undefined {
  const { sheet } = lift;
  const { model } = fitter.bench;
  const { order } = held;
  const job = lift.jobOf(fitter, held);
  const carrier = model.fleet[model.routeOf(vehicle.id)];
  if (job.boundTo !== NONE && job.boundTo !== carrier.index) {
    return barred(vehicle, 'lock', `The goods are on ${nameOf(model.fleet[job.boundTo].stated)} already`);
  }
  const code = job.onBoard ? null : barrier(model, job, carrier);
  const lacks = lackedBy(sheet, held, vehicle);
  if (code === null) return sheet.sealed.has(vehicle.id) ? barred(vehicle, 'lock', 'Route locked') : undefined;
  if (lacks.length > 0) return barred(vehicle, 'needs', `Lacks ${tagsText(lacks)}`);
  if (!isListed(order, vehicle, held.stop)) return barred(vehicle, 'vehicle', 'Not allowed for this order');
  const depots = listText(
    (order.depot === undefined ? depotsOf(vehicle) : [order.depot]).map((id) => nameOf(sheet.catalogue.site(id))),
    'or',
  );
  return barred(
    vehicle,
    code,
    code === 'depot' ? `Does not call at ${depots}` : `Lacks what loading at ${depots} needs`,
  );
}

function verdictOf(
  sheet: Sheet,
  { order }: Held,
  vehicle: Vehicle,
  { code, broken }: Obstacle,
  words?: string,
): Verdict {
  const rank = (fault: Violation): number =>
    (PRECEDENCE.indexOf(fault.code) + 1 || PRECEDENCE.length + 1) - (fault.order === order.id ? 0.5 : 0);
  const faults = broken.toSorted((a, b) => rank(a) - rank(b));
  const codes = [
    ...new Set(
      faults.map((fault) => (['format', 'travel', 'order', 'report'].includes(fault.code) ? 'lock' : fault.code)),
    ),
  ] as ReasonCode[];
  if (codes.length === 0) codes.push(code);
  const rules = rulesBehind(sheet, order, vehicle, codes, faults);
  const small = codes.includes('capacity') ? tooMuchFor(order, vehicle) : undefined;
  // The checker counts the trip that was only tried.
  const said = faults
    .slice(0, 2)
    .map(({ code, message }) =>
      code === 'trips' ? `${nameOf(vehicle)} has no trip left: it may make ${vehicle.maxTrips ?? 1}` : message,
    );
  const more = faults.length > 2 ? `, and ${faults.length - 2} more` : '';
  const named = rules.find(({ name }) => name);
  const message =
    faults.length > 0
      ? small
        ? `Too small for ${small}`
        : `${said.join('; ')}${more}`
      : `${words ?? UNTIMEABLE[code] ?? 'It would miss a time window'}${named ? ` (rule "${named.name}")` : ''}`;
  const size = faults.reduce((sum, fault) => sum + sizeOf(fault), 0);
  return {
    vehicle: vehicle.id,
    reason: codes[0],
    message,
    codes,
    rules,
    isBarred: false,
    distance: (small ? 1 : 0) + codes.length + size / (size + 1),
  };
}

/** An amount of the order that the vehicle could not carry even when empty: `12 pallets`. */
export function tooMuchFor({ quantity }: Order, { capacity = {} }: Vehicle): string | undefined {
  const [commodity] = Object.entries(capacity).find(([name, room]) => amountOf(quantity, name) > room) ?? [];
  return commodity && `${numberText(amountOf(quantity, commodity))} ${commodity}`;
}

function rulesBehind(sheet: Sheet, order: Order, vehicle: Vehicle, codes: ReasonCode[], faults: Violation[]): Rule[] {
  const { catalogue } = sheet;
  const aboard = [order.id, ...ordersIn(sheet.stopsOn(vehicle.id))].map((id) => catalogue.order(id));
  const isQuoted = (words: string): boolean => faults.some(({ message }) => message.includes(`"${words}"`));
  return (sheet.problem.rules ?? []).filter((rule) => {
    if (!codes.includes(rule.type)) return false;
    if (rule.type === 'expression') return isQuoted(rule.name || rule.require);
    if (rule.name && faults.some(({ code }) => code === rule.type)) return isQuoted(rule.name);
    if (rule.type === 'lag') return [rule.first, rule.then].map(orderOf).includes(order.id);
    if (rule.type !== 'curfew')
      return (
        rule.orders?.includes(order.id) ??
        (rule.type === 'apart' && rule.tags?.some((tag) => order.tags?.includes(tag)))
      );
    const sites = aboard.flatMap(({ pickup, delivery, via }) =>
      [pickup, delivery, via].flatMap((visit) => visit?.site ?? []),
    );
    return (
      vehicle.tags?.includes(rule.vehicleTag) &&
      [...sites, ...depotsOf(vehicle)].some((id) => catalogue.site(id).tags?.includes(rule.siteTag))
    );
  });
}

function pickupOf({ id, pickup, delivery }: Order, routes: (Route | undefined)[]): Pick<Placement, 'pickupStart'> {
  const found =
    pickup &&
    delivery &&
    findIn(
      routes.flatMap((route) => route?.stops ?? []),
      { order: id, stop: 'pickup' },
    );
  return found ? { pickupStart: found.start } : {};
}

function placementOf({ bench }: Fitter, { steps, trial }: Fit, { order, stop }: Held, vehicle: string): Placement {
  const routes = new Map([...bench.kept, ...trial.routes]);
  const { start = 0, arrive = start } =
    findIn((trial.routes.get(vehicle) as Route).stops, { order: order.id, stop }) ?? {};
  const partners = [...new Set(steps.map(([, { route }]) => bench.model.fleet[route].stated.id))].filter(
    (id) => id !== vehicle,
  );
  return {
    vehicle,
    cost: added(bench.sheet, routes, 'cost'),
    metres: added(bench.sheet, routes, 'metres'),
    arrive,
    start,
    ...pickupOf(order, [...trial.routes.values()]),
    ...(partners.length > 0 && { partners }),
  };
}
