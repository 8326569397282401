/** That the record is one that vehicles could have made. It may be late, early or quicker than the roads allow. */
import {
  amountOf,
  comesFromDepot,
  depotsOf,
  isOrderStop,
  isVisit,
  siteIdOf,
  stopsOf,
  type Catalogue,
} from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import { pastUntil } from '../previous.ts';
import type { Actual } from '../problem.ts';
import { quote, refuse, type Path } from '../refuse.ts';
import { vetIds, vetNoRepeat } from '../vet-references.ts';
import { clockText } from '../wording.ts';
import { followGoods, stopsSince, type Journey } from './custody.ts';
import { hasFinished, readHistories, type Goods, type History } from './history.ts';
import { less } from './open-orders.ts';

export function vetActuals(catalogue: Catalogue, actuals: Actual[]): void {
  const { problem } = catalogue;
  if (!problem.locks?.some(({ type }) => type === 'past')) {
    refuse(problem, ['actuals'], 'These need a past lock, which says what time it is. Add one, or remove them.');
  }
  vetNoRepeat(
    problem,
    ['actuals'],
    actuals.map(({ vehicle }) => vehicle),
  );
  actuals.forEach((actual, entry) => vetNames(catalogue, actual, ['actuals', entry]));
  const until = pastUntil(problem);
  const histories = readHistories(catalogue, until);
  for (const history of histories) vetHistory(catalogue, history, until);
  const journeys = followGoods(catalogue, histories);
  for (const journey of journeys) vetJourney(catalogue, journey, histories);
  for (const order of problem.orders.filter(({ splittable }) => splittable)) {
    const begun = journeys.filter((journey) => journey.order === order.id);
    const left = less(
      order.quantity ?? {},
      begun.map(({ quantity = order.quantity }) => ({ quantity })),
    );
    const over = Object.keys(left).find((commodity) => amountOf(left, commodity) < 0);
    if (over !== undefined)
      refuse(problem, ['actuals'], `The parts of ${quote(order.id)} have more ${over} than the order. Correct them.`);
  }
}

function vetNames(catalogue: Catalogue, { vehicle, at, stops = [], onBoard = [] }: Actual, path: Path): void {
  const { problem } = catalogue;
  const vetGoods = ({ order = '', part, quantity }: Partial<Goods>, place: Path): void => {
    if (order === '') refuse(problem, [...place, 'order'], 'This is missing. Add it.');
    vetIds(catalogue, 'orders', [...place, 'order'], order);
    if ((part === undefined) !== (quantity === undefined))
      refuse(problem, place, 'Give both part and quantity, or neither.');
    if (part !== undefined && !catalogue.order(order).splittable) {
      refuse(problem, [...place, 'part'], `Order ${quote(order)} is not splittable. Remove this.`);
    }
  };
  vetIds(catalogue, 'vehicles', [...path, 'vehicle'], vehicle);
  vetIds(catalogue, 'sites', [...path, 'at'], at);
  onBoard.forEach((goods, index) => vetGoods(goods, [...path, 'onBoard', index]));
  stops.forEach((stop, index) => {
    const place = [...path, 'stops', index];
    vetIds(catalogue, 'sites', [...place, 'site'], stop.site);
    vetIds(catalogue, 'vehicles', [...place, 'stranded'], stop.stranded);
    if (isOrderStop(stop.type)) vetGoods(stop, place);
    else if (stop.order !== undefined)
      refuse(problem, [...place, 'order'], `A ${stop.type} has no order. Remove this.`);
    if (stop.failed !== undefined && !isVisit(stop.type))
      refuse(problem, [...place, 'failed'], 'Only a pickup or a delivery can fail.');
    if (stop.stranded !== undefined && (stop.type !== 'pickup' || stop.site === undefined)) {
      refuse(problem, [...place, 'stranded'], 'This belongs on a pickup, with the site where the goods were.');
    }
  });
}

/** What is said of a vehicle that has no entry comes from `previous`. */
function pathOf({ entry }: History, ...keys: PropertyKey[]): Path {
  return entry === undefined ? ['previous'] : ['actuals', entry, ...keys];
}

function vetHistory(catalogue: Catalogue, history: History, until: number): void {
  const { problem } = catalogue;
  const { vehicle, stops, loaded, at, movesAt } = history;
  stops.forEach((stop, place) => {
    const flaw = flawOfStop(catalogue, history, place) ?? flawOfTimes(stop, stops[place - 1], until);
    if (flaw) refuse(problem, pathOf(history, 'stops', place), `The ${stop.type} of ${quote(vehicle.id)} ${flaw}`);
  });
  const hasWorked =
    stops.some(({ type }) => type !== 'start' && type !== 'break') && stops.some(({ type }) => type === 'start');
  if (at !== undefined && at !== vehicle.start && !hasWorked && movesAt !== Infinity) {
    refuse(
      problem,
      pathOf(history, 'at'),
      'A vehicle that has made no working stop is taken to be at its start. Remove this.',
    );
  }
  const collected = new Set(stops.filter(({ type }) => type === 'pickup' || type === 'take').map(({ order }) => order));
  loaded.forEach(({ order: id }, index) => {
    const order = catalogue.order(id);
    const canBeLoaded =
      stopsOf(order).some((type) => comesFromDepot(order, type)) && stops.some(({ type }) => type === 'load');
    if ((canBeLoaded || collected.has(id)) && !hasFinished(history)) return;
    refuse(
      problem,
      pathOf(history, 'onBoard', index),
      `${quote(id)} cannot be on board: no stop of this trip loads it. Add that stop, or remove this.`,
    );
  });
}

function flawOfStop(catalogue: Catalogue, { vehicle, stops }: History, place: number): string | undefined {
  const { type, site, order, stranded, failed } = stops[place];
  const opening = vehicle.preload && stops[0].type === 'load' ? 1 : 0;
  if ((type === 'start') !== (place === opening))
    return 'is out of place: a route has one start, before its other stops.';
  if (type === 'end' && place < stops.length - 1) return 'must be its last stop.';
  if (type === 'break' || stranded !== undefined || (type === 'end' && vehicle.end === null)) return undefined;
  let sites: (string | undefined)[] =
    type === 'load' ? depotsOf(vehicle) : [type === 'end' ? (vehicle.end ?? vehicle.start) : vehicle.start];
  if (isOrderStop(type)) sites = [siteIdOf(catalogue.order(order), type)];
  if (sites[0] === undefined) return `is for ${quote(order)}, which has no ${type}.`;
  return failed !== undefined || sites.includes(site)
    ? undefined
    : `is at ${quote(site)}, and should be at ${sites.map(quote).join(' or ')}.`;
}

function flawOfTimes({ start, end }: Stop, before: Stop | undefined, until: number): string | undefined {
  if (end < start) return 'ends before it starts. Correct the times.';
  if (before && start < before.end)
    return `starts before the stop before it ends, at ${clockText(before.end)}. Correct the times.`;
  return start > until
    ? `starts after the past lock's time, ${clockText(until)}. Move that lock, or remove the stop.`
    : undefined;
}

/** Goods are put down only by a vehicle that has them, and are in one place at a time. */
function vetJourney(catalogue: Catalogue, journey: Journey, histories: History[]): void {
  const order = catalogue.order(journey.order);
  const refusal = (stop: Stop, flaw: string): never => {
    const history = histories.find(({ stops }) => stops.includes(stop)) ?? histories[0];
    return refuse(
      catalogue.problem,
      pathOf(history, 'stops', history.stops.indexOf(stop)),
      `The ${stop.type} of ${quote(order.id)} ${flaw}`,
    );
  };
  const collected = journey.stranding ? stopsSince(journey, journey.stranding) : [];
  for (const [index, { stop, vehicle }] of journey.stops.entries()) {
    const isLike = (other: Stop): boolean => other.type === stop.type && other.stranded === stop.stranded;
    if (journey.stops.slice(0, index).some((other) => isLike(other.stop)))
      refusal(stop, 'is recorded twice. Remove one.');
    if (stop.stranded !== undefined && !journey.stranding)
      refusal(stop, `is from ${quote(stop.stranded)}, which has not stranded it.`);
    if (stop === collected[0] && stop.site !== journey.stranding?.site)
      refusal(stop, `should be at ${quote(journey.stranding?.site)}.`);
    if (stop.type === 'take' && !journey.stops.some((other) => other.stop.type === 'give'))
      refusal(stop, 'has no give. Record that too.');
    if (stop.type === 'pickup' || stop.type === 'take') continue;
    const history = histories.find((it) => it.vehicle === vehicle)?.stops ?? [];
    const before = history.slice(0, history.indexOf(stop));
    const isOwn = (other: Stop): boolean => journey.stops.some((it) => it.stop === other);
    const hasGoods = before.some(
      (other) => isOwn(other) || (other.type === 'load' && comesFromDepot(order, stop.type)),
    );
    if (!hasGoods)
      refusal(stop, `is made by ${quote(vehicle.id)}, which has not loaded or collected it. Record that stop too.`);
  }
  const holders = histories.filter(
    ({ loaded, movesAt }) =>
      movesAt !== Infinity && loaded.some(({ order, part }) => order === journey.order && part === journey.part),
  );
  const isPutDown = journey.stops.some(
    ({ stop, vehicle }) => stop.type === 'delivery' || (stop.type === 'give' && vehicle === holders[0]?.vehicle),
  );
  if (holders.length > (isPutDown ? 0 : 1)) {
    refuse(
      catalogue.problem,
      pathOf(holders[0], 'onBoard'),
      `${quote(order.id)} has been put down, or is on another vehicle too. Remove it here.`,
    );
  }
}
