/** A vehicle's history as the frozen head of a route, and its earlier route as what follows. */
import { amountOf, comesFromDepot, isOrderStop, isVisit, siteIdOf, stopsOf } from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import type { Order, Quantity } from '../problem.ts';
import { nameOf } from '../wording.ts';
import { hasFinished, hasStarted, standOf, type History } from './history.ts';
import { placeholder } from './marks.ts';
import { isLoaded, type NewId, type OpenOrder } from './open-orders.ts';

export interface Head {
  /** A stop for each recorded one, and perhaps one more for where the vehicle stands. */
  stops: Stop[];
  placeholders: Order[];
}

/** `own` are the orders that the vehicle has handled or has on board. */
export function headOf(history: History, own: OpenOrder[], until: number, newId: NewId): Head {
  const { vehicle } = history;
  const owners = new Map(own.flatMap(({ order, made }) => made.map((stop) => [stop, order] as const)));
  const head: Head = { stops: [], placeholders: [] };
  let position: 'first' | 'last' | undefined = 'first';

  function visit(stop: Stop, name: string, quantity?: Quantity): void {
    const order = placeholder({ id: newId(), name, quantity, pickup: { site: stop.site ?? '', position } });
    head.placeholders.push(order);
    const { site, start, end, dock } = stop;
    head.stops.push({ type: 'pickup', site, order: order.id, start, end, ...(dock && { dock }), recorded: true });
  }

  for (const stop of history.stops) {
    const order = owners.get(stop);
    if (stop.type === 'load') position = 'first';
    if (order && isVisit(stop.type)) position = order[stop.type]?.position;
    if (order) head.stops.push({ ...withoutPart(stop), order: order.id });
    else if (isOrderStop(stop.type)) visit(stop, stop.order ?? '');
    else head.stops.push(stop);
  }
  const last = head.stops.at(-1);
  if (!last || !hasStarted(history) || hasFinished(history)) return head;

  const isBroken = history.movesAt === Infinity;
  const ready = Math.max(
    last.end,
    isBroken ? brokeDownAt(history, until) : (history.movesAt ?? (history.at === undefined ? 0 : until)),
  );
  const ballast = own.filter((it) => it.isBallast && it.carrier === vehicle.id).map(({ order }) => order.quantity);
  const site = standOf(history);
  if (!isBroken && head.stops.every(({ type }) => type === 'start' || type === 'break') && ballast.length === 0) {
    // A stop here would make a trip of its own.
    head.stops[head.stops.length - 1] = { ...last, end: ready };
  } else if (isBroken || ready > last.end || history.at !== undefined || ballast.length > 0) {
    visit({ type: 'pickup', site, start: ready, end: ready }, nameOf(vehicle), total(ballast));
  }
  return head;
}

/** Now, unless the earlier route ends where it stands already. Its day does not grow longer with the clock. */
function brokeDownAt(history: History, until: number): number {
  const end = history.planned.at(-1);
  return end?.site === standOf(history) && history.ahead.length === 0 ? Math.min(until, end.start) : until;
}

/** The rest of the earlier route. The trip under way has just the goods that are on board. */
export function restOf(
  history: History,
  own: OpenOrder[],
  byId: ReadonlyMap<string, OpenOrder>,
  ahead: Stop[],
  until: number,
): Stop[] {
  const { vehicle, stops } = history;
  const carried = own.filter((it) => it.carrier === vehicle.id && !it.isBallast);
  const loads = ahead.findIndex(({ type }) => type === 'load');
  const hasTrip = stops.some(({ type }) => type === 'load' || isOrderStop(type));
  const tripEnd = !hasTrip ? 0 : loads < 0 ? ahead.length : loads;
  const kept = ahead.map((stop, place) => {
    const it = byId.get(stop.order ?? '');
    if (!it) return stop;
    if (it.carrier === vehicle.id && stop.type === nextStopOf(it)) return place < tripEnd ? stop : undefined;
    return isLoaded(it, stop) || (place < tripEnd && comesFromDepot(it.order, stop.type)) ? undefined : stop;
  });
  const missing = carried.flatMap((it): Stop[] => {
    const type = nextStopOf(it);
    if (!type || kept.some((stop) => stop?.order === it.order.id && stop.type === type)) return [];
    return [{ type, site: siteIdOf(it.order, type), order: it.order.id, start: until, end: until }];
  });
  let time = Math.max(until, stops.at(-1)?.end ?? 0);
  return kept.toSpliced(tripEnd, 0, ...missing).flatMap((stop) => {
    if (!stop) return [];
    time = Math.max(time, stop.start);
    return { ...stop, start: time, end: time + stop.end - stop.start };
  });
}

/** Where goods that are on board come off, unless that is the end of the trip. */
function nextStopOf({ order, made }: OpenOrder): 'give' | 'delivery' | undefined {
  const next = stopsOf(order).find((type) => !made.some((stop) => stop.type === type));
  return next === 'give' || next === 'delivery' ? next : undefined;
}

export function withoutPart({ part, quantity, ...stop }: Stop): Stop {
  return stop;
}

function total(quantities: (Quantity | undefined)[]): Quantity {
  const commodities = new Set(quantities.flatMap((quantity) => Object.keys(quantity ?? {})));
  const sum = (commodity: string): number =>
    quantities.reduce((all, it) => all + Math.round(1000 * amountOf(it, commodity)), 0) / 1000;
  return Object.fromEntries([...commodities].map((commodity) => [commodity, sum(commodity)]));
}
