/** Takes orders off their routes and puts them on a vehicle. */
import {
  isGiving,
  isListed,
  isOrderStop,
  lacking,
  mainStop,
  type OrderStopType,
  stopsOf,
} from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Sequence, Stop } from '../format/plan.ts';
import type { Lock, Order } from '../format/problem.ts';
import { nameOf } from '../format/wording.ts';
import { type Job, orderOf } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { Bench } from './bench.ts';
import { type Fit, Fitter, type Task } from './fitter.ts';
import { release } from './locks.ts';
import type { Sheet } from './sheet.ts';

/** An order in hand, by one of its stops. */
export interface Held {
  order: Order;
  stop: OrderStopType;
}

export const byMainStop = (order: Order): Held => ({ order, stop: mainStop(order) });

/** The stops that the vehicle which makes this one makes too. */
export function legOf({ order, stop }: Held): OrderStopType[] {
  return stopsOf(order).filter((type) => !order.via || isGiving(type) === isGiving(stop));
}

/** Orders that have been taken off their routes and freed of their locks, ready to be put down. */
export class Lift {
  readonly sheet: Sheet;
  readonly held: readonly Held[];
  /** The routes that have lost stops. */
  readonly edited: Sequence[];
  private readonly target: string | undefined;
  /** Where the far side of each hand-over was, and would rather stay. */
  private readonly farSides = new Map<string, string>();

  /** The far side of a hand-over is lifted too, unless it is locked or its route is under way. */
  constructor(sheet: Sheet, held: readonly Held[], target?: string, evenTimes = false) {
    const freed = new Map<string, OrderStopType[]>();
    const lifted = new Map<string, OrderStopType[]>();
    for (const each of held) {
      const { id } = each.order;
      const [near, all] = [legOf(each), stopsOf(each.order)];
      const far = all.find((type) => !near.includes(type));
      const vehicle = far && sheet.find({ order: id, stop: far })?.vehicle;
      const stays =
        vehicle !== undefined && (isLockedOn(sheet, vehicle, id) || sheet.stopsOn(vehicle)[0].start < sheet.until);
      if (vehicle !== undefined) this.farSides.set(id, vehicle);
      freed.set(id, vehicle === undefined || vehicle === target ? all : near);
      lifted.set(id, stays && vehicle !== target ? near : all);
    }
    const locks = release(sheet, (order, stop) => freed.get(order)?.includes(stop) ?? false, evenTimes);
    const isLifted = ({ type, order = '' }: Stop): boolean => isOrderStop(type) && !!lifted.get(order)?.includes(type);
    this.sheet = sheet.with({ ...sheet.problem, locks });
    this.held = held;
    this.target = target;
    this.edited = [...new Set(held.flatMap(({ order }) => sheet.carriersOf(order.id)))]
      .filter((vehicle) => sheet.stopsOn(vehicle).some(isLifted))
      .map((vehicle) => ({ vehicle, stops: sheet.stopsOn(vehicle).filter((stop) => !isLifted(stop)) }));
  }

  /** A bench on which the orders can go on these vehicles, with all that could take a part in a hand-over or a lag. */
  compile(vehicles: readonly string[], edited: readonly Sequence[] = this.edited, inParts = false): Fitter {
    const { sheet } = this;
    const orders = this.held.flatMap(({ order }) => this.companyOf(order));
    const helpers = this.held.flatMap((each) =>
      this.companyOf(each.order).flatMap((id) => {
        const order = sheet.order(id);
        const stops = stopsOf(order).filter((stop) => order !== each.order || !legOf(each).includes(stop));
        return stops.flatMap((stop) => this.ableFor({ order, stop }));
      }),
    );
    return new Fitter(new Bench(sheet, { edited, vehicles: [...vehicles, ...helpers], orders, inParts }).guardHeads());
  }

  /** The cheapest way found to put one of the orders on one of these vehicles that breaks nothing. */
  fit(fitter: Fitter, held: Held, vehicles: readonly string[]): Fit | undefined {
    const choices = this.listTasks(fitter, held, vehicles);
    for (const tasks of choices) {
      const fit = fitter.fit(tasks);
      if (fit) return fit;
    }
    return undefined;
  }

  /** Puts down all of the order that is still in hand, whatever that breaks. Returns whether it broke nothing. */
  put(fitter: Fitter, held: Held, vehicle: string, carefully: boolean): boolean {
    const [first, ...others] = this.listTasks(fitter, held, [vehicle]);
    if (!first) return true;
    const fit =
      this.fit(fitter, held, [vehicle]) ??
      (first.length === 1 && first[0].routes.length === 1 ? fitter.probe(first[0].job, first[0].routes[0]) : undefined);
    if (fit && 'steps' in fit) fitter.keep(fit);
    else fitter.force(first.every(({ routes }) => routes.length > 0) ? first : (others.at(-1) ?? first), carefully);
    const { model, system } = fitter.bench;
    if (model.jobsOf(held.order.id).every((job) => system.routes.isPlaced(job)))
      return fit !== undefined && 'steps' in fit;
    const name = nameOf(held.order);
    throw new InputError(
      held.order.via
        ? `${name} is handed over on its way, and there is no second vehicle for it.`
        : `${name} cannot go on ${nameOf(this.sheet.vehicle(vehicle))}, as the day has gone so far.`,
    );
  }

  jobOf({ bench: { model } }: Fitter, { order, stop }: Held): Job {
    return model.jobAt(model.stopsOf({ order: order.id, stop })[0]);
  }

  /** The order and, if it was not planned, the unplanned ones that lags would not let it go without. */
  private companyOf({ id }: Order): string[] {
    const { sheet } = this;
    const isOut = (other: string): boolean => sheet.carriersOf(other).length === 0;
    const company = new Set([id]);
    for (const member of isOut(id) ? company : []) {
      for (const other of sheet.timedWith(member)) if (isOut(other) && !sheet.isHeld(other)) company.add(other);
    }
    return [...company];
  }

  /** Unlocked vehicles that may make the stop, or failing those any. */
  private ableFor({ order, stop }: Held): string[] {
    const { sheet } = this;
    const free = sheet.problem.vehicles.filter(({ id }) => !sheet.sealed.has(id));
    const able = free.filter((vehicle) => isListed(order, vehicle, stop) && lacking(vehicle, order.needs).length === 0);
    return (able.length > 1 ? able : free).map(({ id }) => id);
  }

  /** The sets of jobs to try in turn: with the far side of a hand-over where it was, and then anywhere. */
  private listTasks(fitter: Fitter, held: Held, vehicles: readonly string[]): Task[][] {
    const { model, system } = fitter.bench;
    const lead = this.jobOf(fitter, held);
    const isWanted = (job: Job): boolean => !system.routes.isPlaced(job) && !job.excluded;
    // Orders that are dropped on one vehicle together each get their own turn.
    const isInHand = (id: string): boolean =>
      this.target !== undefined && id !== held.order.id && this.held.some(({ order }) => order.id === id);
    const company = this.companyOf(held.order).filter((id) => !isInHand(id));
    const others = company.flatMap((id) => model.jobsOf(id)).filter((job) => job !== lead && isWanted(job));
    const own = vehicles.map((vehicle) => model.routeOf(vehicle));
    const free = model.fleet.filter(({ stated }) => !this.sheet.sealed.has(stated.id)).map(({ index }) => index);
    const was = model.routeOf(this.farSides.get(held.order.id) ?? '');
    const tasks = (far: number[]): Task[] => [
      ...(isWanted(lead) ? [{ job: lead, routes: own }] : []),
      ...others.map((job) => ({
        job,
        routes: job.boundTo !== NONE ? [job.boundTo] : job.order === lead.order ? far : free,
      })),
    ];
    const choices =
      was === NONE || (own.length === 1 && own[0] === was) || others.length === 0
        ? [tasks(free)]
        : [tasks([was]), tasks(free)];
    return choices.filter((choice) => choice.length > 0);
  }
}

/** Whether a lock keeps the vehicle's whole route, or its share of the order. */
function isLockedOn(sheet: Sheet, vehicle: string, order: string): boolean {
  const binds = (lock: Lock): boolean =>
    lock.type === 'sequence'
      ? lock.vehicle === vehicle && lock.visits.map(orderOf).includes(order)
      : lock.type === 'vehicle' && lock.vehicle === vehicle && lock.order === order;
  return sheet.sealed.has(vehicle) || (sheet.problem.locks?.some(binds) ?? false);
}

/** Whether the order is whole on the vehicle, and none of its routes breaks a rule: it could simply stay. */
export function mayStay(sheet: Sheet, { order, stop }: Held, vehicle: string): boolean {
  const found = sheet.find({ order: order.id, stop });
  const carriers = sheet.carriersOf(order.id);
  const isTroubled = sheet.violations.some((fault) => carriers.includes(fault.vehicle ?? ''));
  return found?.vehicle === vehicle && found.stop.part === undefined && !isTroubled;
}
