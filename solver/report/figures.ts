/** What a board shows of timed routes beside their times: fill, waiting and its causes, lateness, slack on rides. */
import { rideStart } from '../format/actuals/marks.ts';
import {
  amountOf,
  type Catalogue,
  comesFromDepot,
  goodsOf,
  isOrderStop,
  isVisit,
  isWorking,
  shiftOf,
  stopsOf,
} from '../format/catalogue.ts';
import type { Route, Stop } from '../format/plan.ts';
import type { Quantity, Vehicle, Window } from '../format/problem.ts';
import { toSeconds, toSpan } from '../format/time.ts';
import { type Trip, tripsOf } from '../format/trips.ts';

const TIMES = ['setupSeconds', 'waitSeconds', 'dockWaitSeconds', 'partnerWaitSeconds', 'lateSeconds'] as const;
const thousandths = (value: number): number => Math.round(value * 1000) / 1000;

/**
 * Copies of well-formed routes, with their figures. `others` are the day's other routes, which have theirs, and are
 * read for the docks that they hold and the hand-overs that they share.
 */
export function withFigures(catalogue: Catalogue, routes: readonly Route[], others: readonly Route[] = []): Route[] {
  const copies = routes.map((route) => measureRoute(catalogue, route));
  const all = [...copies, ...others];
  const freed = new Set<string>();
  const linked = new Map<string, { stop: Stop; trip: Trip }[]>();
  for (const route of all) {
    for (const stop of route.stops) if (stop.dock !== undefined) freed.add(`${stop.end} ${stop.site}`);
    for (const trip of tripsOf(route.stops)) {
      for (const stop of trip.work) {
        const { via, maxRideSeconds } = catalogue.order(stop.order);
        if (!via && maxRideSeconds === undefined) continue;
        const key = `${stop.part} ${stop.order}`;
        linked.set(key, [...(linked.get(key) ?? []), { stop, trip }]);
      }
    }
  }
  for (const route of copies) {
    for (const trip of tripsOf(route.stops)) {
      for (const stop of [trip.open, ...trip.work]) {
        const journey = linked.get(`${stop.part} ${stop.order}`);
        if (journey) measureJourney(catalogue, stop, trip, journey);
        const dockWait = freed.has(`${stop.start} ${stop.site}`) ? waitWhenOpen(catalogue, stop, trip) : 0;
        if (dockWait > 0 && stop.dock !== undefined) stop.dockWaitSeconds = dockWait;
      }
    }
  }
  return copies;
}

function measureRoute(catalogue: Catalogue, route: Route): Route {
  const vehicle = catalogue.vehicle(route.vehicle);
  const { fill: _fill, overtimeSeconds: _overtime, ...copy } = { ...route, stops: route.stops.map(withoutFigures) };
  const { stops } = copy;
  measureGaps(catalogue, vehicle, stops);
  const trips = tripsOf(stops);
  if (stops.some((stop) => stop.type !== 'break' && !stop.onBoard)) for (const trip of trips) weigh(catalogue, trip);
  for (const stop of stops) {
    const late = lateness(catalogue, vehicle, stop);
    if (late > 0) stop.lateSeconds = late;
  }
  const overtimeSeconds = route.seconds - (vehicle.cost?.overtimeAfterSeconds ?? Infinity);
  const timed = { ...copy, ...(overtimeSeconds > 0 && { overtimeSeconds }) };
  if (!vehicle.partition && Object.keys(vehicle.capacity ?? {}).length === 0) return timed;

  // Walls stay where they are for a whole trip, so what counts for the route is each commodity's peak.
  for (const stop of stops) if (stop.onBoard) stop.fill = fillOf(vehicle, [stop.onBoard]);
  const fills = trips.map(({ open, work }) =>
    fillOf(
      vehicle,
      [open, ...work].map(({ onBoard = {} }) => onBoard),
    ),
  );
  return { ...timed, fill: Math.max(...fills) };
}

function withoutFigures(stop: Stop): Stop {
  if (stop.rideSlackSeconds === undefined && stop.fill === undefined && TIMES.every((key) => !stop[key]))
    return { ...stop };
  const dropped: readonly string[] = [...TIMES, 'fill', 'rideSlackSeconds'];
  return Object.fromEntries(Object.entries(stop).filter(([key]) => !dropped.includes(key))) as unknown as Stop;
}

function measureGaps(catalogue: Catalogue, vehicle: Vehicle, stops: Stop[]): void {
  let from: Stop | undefined;
  let breaks: Stop[] = [];
  for (const stop of stops) {
    if (stop.type === 'break') {
      breaks.push(stop);
      continue;
    }
    if (from && stop.type !== 'start') {
      const [here, there] = [catalogue.site(from.site), catalogue.site(stop.site)];
      const { seconds = 0, metres = 0 } = catalogue.leg(vehicle, here, there) ?? {};
      const setup = here !== there && isWorking(stop.type) ? (there.setupSeconds ?? 0) : 0;
      let arrive = from.end + seconds;
      let wait = stop.start - arrive - setup;
      for (const { start, end } of breaks) {
        if (start < arrive) arrive += end - start;
        wait -= end - start;
      }
      stop.arrive = Math.min(arrive, stop.start);
      stop.metres = metres;
      if (setup > 0) stop.setupSeconds = setup;
      if (wait > 0) stop.waitSeconds = wait;
    }
    [from, breaks] = [stop, []];
  }
}

/** For a plan from elsewhere, which need not say what is on board. */
function weigh(catalogue: Catalogue, { open, work, close }: Trip): void {
  const onBoard = new Map<string, number>();
  const move = (stop: Stop, sign: number): void => {
    for (const [commodity, amount] of Object.entries(goodsOf(catalogue.order(stop.order), stop))) {
      onBoard.set(commodity, thousandths((onBoard.get(commodity) ?? 0) + sign * amount));
    }
  };
  const now = (): Quantity => Object.fromEntries([...onBoard].filter(([, amount]) => amount !== 0));
  for (const stop of work) if (comesFromDepot(catalogue.order(stop.order), stop.type)) move(stop, 1);
  open.onBoard = now();
  for (const stop of work) {
    move(stop, stop.type === 'pickup' || stop.type === 'take' ? 1 : -1);
    stop.onBoard = now();
  }
  close.onBoard = {};
}

function fillOf({ capacity = {}, partition }: Vehicle, loads: Quantity[]): number {
  const peak = (commodity: string): number =>
    loads.reduce((most, load) => Math.max(most, amountOf(load, commodity)), 0);
  // A capacity of nothing that carries something has no share to give, and counts as twice full.
  const share = (amount: number, room: number): number => (room > 0 ? amount / room : amount > 0 ? 2 : 0);
  let fill = 0;
  for (const [commodity, room] of Object.entries(capacity)) fill = Math.max(fill, share(peak(commodity), room));
  if (partition) {
    const { commodities, step, total } = partition;
    const steps = commodities.reduce((sum, commodity) => sum + Math.ceil(peak(commodity) / step - 1e-9), 0);
    fill = Math.max(fill, share(steps * step, total));
  }
  return fill > 1 + 1e-9 ? Math.max(1.001, thousandths(fill)) : thousandths(fill);
}

function windowsAt(catalogue: Catalogue, stop: Stop): Window[][] {
  const visit = isVisit(stop.type) ? catalogue.order(stop.order)[stop.type] : undefined;
  return [catalogue.site(stop.site).open ?? [], visit?.windows ?? []];
}

function lateness(catalogue: Catalogue, vehicle: Vehicle, stop: Stop): number {
  if (stop.type === 'end') return stop.start - shiftOf(vehicle)[1];
  if (!isWorking(stop.type)) return 0;
  const moment = catalogue.site(stop.site).finishInside ? stop.end : stop.start;
  const past = windowsAt(catalogue, stop).map((windows) => {
    const begun = windows.map(toSpan).filter(([from]) => from <= stop.start);
    return begun.length ? moment - Math.max(...begun.map(([, to]) => to)) : 0;
  });
  return Math.max(...past);
}

/** How much of a stop's wait comes after its window has opened and its goods are ready. */
function waitWhenOpen(catalogue: Catalogue, stop: Stop, trip: Trip): number {
  if (!stop.waitSeconds) return 0;
  const goods =
    stop.type === 'load' ? trip.work.filter(({ order, type }) => comesFromDepot(catalogue.order(order), type)) : [stop];
  const released = stop.type === 'load' || stop.type === 'pickup' ? goods : [];
  let ready = Math.max(
    stop.start - stop.waitSeconds + (stop.partnerWaitSeconds ?? 0),
    ...released.map(({ order }) => toSeconds(catalogue.order(order).releaseAt ?? 0)),
  );
  for (const windows of windowsAt(catalogue, stop)) {
    const ahead = windows.map(toSpan).filter(([, to]) => to >= ready);
    if (ahead.length) ready = Math.max(ready, Math.min(...ahead.map(([from]) => from)));
  }
  return stop.start - ready;
}

function measureJourney(catalogue: Catalogue, stop: Stop, trip: Trip, journey: { stop: Stop; trip: Trip }[]): void {
  if (!isOrderStop(stop.type)) return;
  const order = catalogue.order(stop.order);
  const types = stopsOf(order);
  const find = (type: string): (typeof journey)[number] | undefined => journey.find((each) => each.stop.type === type);
  const first = find(types[0]);
  if (first && order.maxRideSeconds !== undefined && stop.type === types.at(-1)) {
    const since = rideStart(order) ?? (order.pickup ? first.stop : first.trip.open).end;
    const ride = (order.delivery ? stop : trip.close).start - since;
    stop.rideSlackSeconds = order.maxRideSeconds - ride;
  }
  const other = isVisit(stop.type) ? undefined : find(stop.type === 'give' ? 'take' : 'give')?.stop;
  const { waitSeconds = 0 } = stop;
  if (!other || (order.via?.mode === 'drop' && stop.type === 'give')) return;
  const otherReady = order.via?.mode === 'meet' ? other.start - (other.waitSeconds ?? 0) : other.end;
  const wait = Math.min(waitSeconds, otherReady - (stop.start - waitSeconds));
  if (wait > 0) stop.partnerWaitSeconds = wait;
}
