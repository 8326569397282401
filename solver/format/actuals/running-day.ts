/**
 * A problem with `actuals`, as one without. The record becomes the frozen heads of `previous` under a `past` lock, so
 * search and the checker need to know little of it. Plans are translated on their way in and out.
 */
import { Catalogue, isOrderStop, shiftOf, stopsOf } from '../catalogue.ts';
import { heldOrders } from '../locks/holds.ts';
import type { Plan, Route, Sequence, Stop, Violation } from '../plan.ts';
import { pastUntil } from '../previous.ts';
import type { Lock, PreviousRoute, Problem, Vehicle } from '../problem.ts';
import { toSeconds } from '../time.ts';
import { followGoods } from './custody.ts';
import { headOf, restOf, withoutPart, type Head } from './heads.ts';
import {
  hasFinished,
  hasStarted,
  isOut,
  readHistories,
  standOf,
  stopsAhead,
  withoutBlanks,
  type History,
} from './history.ts';
import { idleRoute } from './idle.ts';
import { remainsOf, stillBinds } from './locks.ts';
import {
  completeOrders,
  finderOf,
  isLastPart,
  openOrders,
  ownPart,
  statedPart,
  type OpenOrder,
} from './open-orders.ts';

export class RunningDay {
  /** The day without `actuals`. */
  readonly problem: Problem;
  readonly stated: Problem;
  readonly histories: Map<string, History>;
  /** For each lock of `problem` that was stated, the lock as it was. */
  readonly statedLocks = new Map<Lock, Lock>();
  readonly #heads = new Map<string, Head>();
  readonly #open: Map<string, OpenOrder>;
  /** The open orders that each vehicle has handled or has on board. */
  readonly #own = new Map<string, OpenOrder[]>();
  readonly #until: number;
  readonly #held: Set<string>;
  readonly #find: ReturnType<typeof finderOf>;

  /** `stated` has sound references. */
  constructor(stated: Problem) {
    const { actuals, ...plain } = stated;
    this.stated = stated;
    const catalogue = new Catalogue(stated);
    const until = pastUntil(stated);
    const histories = readHistories(catalogue, until);
    let ids = 0;
    const newId = (): string => `\0${++ids}`;
    const open = openOrders(catalogue, histories, followGoods(catalogue, histories), newId);
    this.histories = new Map(histories.map((history) => [history.vehicle.id, history]));
    this.#open = new Map(open.map((it) => [it.order.id, it]));
    this.#find = finderOf(open);

    this.#until = until;
    this.#held = heldOrders(stated);
    const makers = new Map(histories.flatMap(({ vehicle, stops }) => stops.map((stop) => [stop, vehicle.id] as const)));
    for (const { vehicle } of histories) this.#own.set(vehicle.id, []);
    for (const it of open) {
      for (const id of new Set([it.carrier, ...it.made.map((stop) => makers.get(stop))]))
        this.#own.get(id ?? '')?.push(it);
    }
    for (const history of histories)
      this.#heads.set(history.vehicle.id, headOf(history, this.#ownOf(history), until, newId));
    const rests = this.#restsOf(histories.map(({ vehicle, planned }) => ({ vehicle: vehicle.id, stops: planned })));

    const now = { catalogue, until, histories: this.histories, open: this.#open };
    for (const lock of stated.locks ?? []) {
      const remains = remainsOf(lock, now, rests);
      if (remains) this.statedLocks.set(remains, lock);
    }
    const heldParts = open.filter(
      ({ order, goods, made }) => order.id !== goods.order && this.#held.has(goods.order) && !made.length,
    );
    const vehicles = histories.map((history) => asItStands(history, this.#heads.get(history.vehicle.id)));
    const idle = histories.filter((history, index) => isOut(history) || !vehicles[index]);
    this.problem = {
      ...plain,
      vehicles: histories.map(({ vehicle }, index) => vehicles[index] ?? { ...vehicle, mustUse: false }),
      orders: [
        ...open.map(({ order }) => order),
        ...[...this.#heads.values()].flatMap(({ placeholders }) => placeholders),
      ],
      rules: stated.rules?.filter((rule) => stillBinds(rule, now)),
      locks: [
        ...this.statedLocks.keys(),
        ...heldParts.map(({ order }): Lock => ({ type: 'hold', order: order.id })),
        ...idle.map(({ vehicle }): Lock => ({ type: 'route', vehicle: vehicle.id })),
      ],
      previous: { routes: this.#routesOf(rests) },
    };
  }

  /** A route of the stated day that begins with its record, as a route of `problem`. */
  lower(route: PreviousRoute): PreviousRoute {
    const made = this.histories.get(route.vehicle)?.stops ?? [];
    return { ...route, stops: [...this.#headOf(route.vehicle), ...this.#lowerStops(route.stops.slice(made.length))] };
  }

  /**
   * Any sequences of the stated day as routes of `problem`. Whatever they say, each begins with its record, goods on
   * board come off on the trip under way, and an order that lacks a stop is left out unless it has been begun.
   */
  sequences(given: Sequence[]): PreviousRoute[] {
    const timed = given.map(({ vehicle, stops }) => ({
      vehicle,
      stops: stops.map((stop) => ({ start: 0, end: stop.start ?? 0, ...stop })),
    }));
    return this.#routesOf(this.#restsOf(timed));
  }

  liftViolation({ order, ...violation }: Violation): Violation {
    const id = this.statedId(order);
    return id === undefined ? violation : { ...violation, order: id };
  }

  /** The routes of a plan of `problem`, and those of vehicles that are out with no work. */
  liftRoutes(routes: Route[]): Route[] {
    const idle = [...this.histories].flatMap(([vehicle, history]) =>
      routes.some((route) => route.vehicle === vehicle) ? [] : (idleRoute(history) ?? []),
    );
    return [...routes.map((route) => this.liftRoute(route)), ...idle];
  }

  /** Whether a route of the stated day, which begins with its record, stands for none in `problem`. */
  isIdle({ vehicle, stops }: PreviousRoute): boolean {
    const history = this.histories.get(vehicle);
    const idle = history && this.extraStops(vehicle) === 0 ? idleRoute(history) : undefined;
    return stops.length === idle?.stops.length && stops.at(-1)?.type === 'end';
  }

  liftRoute(route: Route): Route {
    const made = this.histories.get(route.vehicle)?.stops ?? [];
    const head = this.#headOf(route.vehicle);
    const written = head.map(({ type, order, start }) =>
      route.stops.find((it) => it.type === type && it.order === order && it.start === start),
    );
    const past = made.map((stop, place): Stop => {
      const { metres, onBoard, lateSeconds, rideSlackSeconds } = written[place] ?? {};
      return withoutBlanks({ ...stop, metres, onBoard, lateSeconds, rideSlackSeconds });
    });
    const load = past.findLast(({ type }) => type === 'load');
    const undelivered = this.histories.get(route.vehicle)?.loaded.filter((goods) => {
      const id = this.#find(goods)?.order.id;
      return !route.stops.some(({ type, order }) => order === id && (type === 'delivery' || type === 'give'));
    });
    if (load && undelivered?.length) load.undelivered = undelivered.map(withoutBlanks);
    const toStand = head.length > made.length ? (written[made.length]?.metres ?? 0) : 0;
    const rest = route.stops.filter((stop) => !written.includes(stop)).map((stop) => this.#liftStop(stop));
    const next = rest.findIndex(({ type }) => type !== 'break');
    if (toStand && next >= 0) rest[next] = { ...rest[next], metres: (rest[next].metres ?? 0) + toStand };
    return { ...route, ...this.#wallsAsSet(route), stops: [...past, ...rest] };
  }

  /** A broken vehicle's walls stand where they did, though its route no longer has the goods that they were set for. */
  #wallsAsSet({ vehicle, partitions }: Route): Pick<Route, 'partitions'> {
    if (!partitions || this.histories.get(vehicle)?.movesAt !== Infinity) return {};
    const set = (this.stated.previous?.routes.find((old) => old.vehicle === vehicle) as Route | undefined)?.partitions;
    return set && set.length >= partitions.length ? { partitions: set.slice(0, partitions.length) } : {};
  }

  /** Whether a plan of the stated day leaves out an order that is on board, and not held. */
  leavesGoodsOnBoard({ unassigned }: Plan): boolean {
    return unassigned.some(({ order }) => {
      const it = this.#open.get(order);
      return it?.carrier !== undefined && !it.isBallast;
    });
  }

  /** The stated order that an order of `problem` stands for. None for a placeholder. */
  statedId(id: string | undefined): string | undefined {
    return this.#open.get(id ?? '')?.goods.order;
  }

  /** The order of `problem` that these goods belong to, and their part number there. */
  loweredGoods(goods: { order: string; part?: number }): { order: string; part?: number } {
    const it = this.#find(goods);
    if (!it?.order.splittable) return { order: it?.order.id ?? goods.order };
    return { order: it.order.id, part: goods.part === undefined ? undefined : ownPart(it, goods.part) };
  }

  /** How many more stops than the record a vehicle's route begins with in `problem`. */
  extraStops(vehicle: string): number {
    return this.#headOf(vehicle).length - (this.histories.get(vehicle)?.stops.length ?? 0);
  }

  #restsOf(routes: PreviousRoute[]): Map<string, Stop[]> {
    const open = [...this.#open.values()];
    const given = new Map(routes.map(({ vehicle, stops }) => [vehicle, stops]));
    const aheads = [...this.histories].map(([id, history]) => {
      const ahead = isOut(history) ? [] : this.#lowerStops(stopsAhead(history.stops, given.get(id) ?? []));
      return { history, ahead };
    });
    const complete = completeOrders(
      open,
      aheads.flatMap(({ ahead }) => ahead),
    );
    const isWanted = ({ order = '' }: Stop): boolean => {
      const it = this.#open.get(order);
      if (!it || it.carrier !== undefined || it.made.length > 0) return true;
      return !this.#held.has(it.goods.order) && complete.has(it);
    };
    return new Map(
      aheads.map(({ history, ahead }) => [
        history.vehicle.id,
        restOf(history, this.#ownOf(history), this.#open, ahead.filter(isWanted), this.#until),
      ]),
    );
  }

  #routesOf(rests: Map<string, Stop[]>): PreviousRoute[] {
    return [...this.histories].flatMap(([vehicle, history]) => {
      const stops = completeRoute(history, [...this.#headOf(vehicle), ...(rests.get(vehicle) ?? [])], this.#until);
      return stops.length > 0 ? { vehicle, stops } : [];
    });
  }

  #ownOf({ vehicle }: History): OpenOrder[] {
    return this.#own.get(vehicle.id) ?? [];
  }

  #headOf(vehicle: string): Stop[] {
    return this.#heads.get(vehicle)?.stops ?? [];
  }

  /** Stops that are no longer to be made are dropped. */
  #lowerStops(stops: Stop[]): Stop[] {
    return stops.flatMap(({ recorded, ...stop }) => {
      if (!isOrderStop(stop.type)) return stop;
      const it = this.#find(stop);
      if (!it || it.isBallast || it.made.some(({ type }) => type === stop.type)) return [];
      const isStale = stop.type === 'pickup' && stop.stranded !== it.stranded;
      if (isStale || !stopsOf(it.order).includes(stop.type)) return [];
      if (!it.order.splittable || isLastPart(it, stop)) return { ...withoutPart(stop), order: it.order.id };
      return stop.part === undefined ? stop : { ...stop, part: ownPart(it, stop.part) };
    });
  }

  #liftStop(stop: Stop): Stop {
    const it = this.#open.get(stop.order ?? '');
    if (!it) return stop;
    const { order, part, quantity } = it.goods;
    const lifted = { ...stop, order };
    if (part !== undefined) Object.assign(lifted, { part, quantity });
    if (it.takenParts)
      Object.assign(lifted, { part: statedPart(it, stop.part ?? 1), quantity: stop.quantity ?? quantity });
    if (stop.type === 'pickup' && it.stranded !== undefined) lifted.stranded = it.stranded;
    return lifted;
  }
}

/** The stops with a `start` and an `end`, if there is anything to them. */
function completeRoute(history: History, stops: Stop[], until: number): Stop[] {
  const { vehicle, planned } = history;
  const last = stops.at(-1);
  if (!last || hasFinished(history)) return stops;
  if (!stops.some(({ type }) => type === 'start')) {
    const time = Math.max(until, history.stops.at(-1)?.end ?? 0);
    return completeRoute(
      history,
      stops.toSpliced(history.stops.length, 0, { type: 'start', site: vehicle.start, start: time, end: time }),
      until,
    );
  }
  const isBroken = history.movesAt === Infinity;
  const isOpen = isBroken || vehicle.end === null;
  const site = isOpen ? stops.findLast(({ type }) => type !== 'break')?.site : (vehicle.end ?? vehicle.start);
  const time = isBroken ? last.end : Math.max(last.end, planned.at(-1)?.start ?? 0);
  return [...stops, { type: 'end', site, start: time, end: time }];
}

/** The vehicle as it can still be used. None if it can only leave when its shift is over. */
function asItStands(history: History, head: Head | undefined): Vehicle | undefined {
  const { vehicle, movesAt } = history;
  if (hasStarted(history)) {
    const maxStops = vehicle.maxStops === undefined ? undefined : vehicle.maxStops + (head?.placeholders.length ?? 0);
    const isBroken = movesAt === Infinity && !hasFinished(history);
    return { ...vehicle, maxStops, startAt: undefined, ...(isBroken && { end: standOf(history) }) };
  }
  if (movesAt === undefined) return vehicle;
  const [from, to] = shiftOf(vehicle);
  if (movesAt > to && history.stops.length === 0) return undefined;
  const startAt = vehicle.startAt === undefined ? undefined : Math.max(movesAt, toSeconds(vehicle.startAt));
  return { ...vehicle, shift: [Math.max(from, movesAt), Math.max(to, movesAt)], startAt };
}
