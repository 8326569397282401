import type { Problem, Vehicle } from '../format/problem.ts';
import { toSpan } from '../format/time.ts';
import { toAmounts, toRates } from './amounts.ts';
import { HORIZON } from './spans.ts';
import { NONE } from './stops.ts';
import type { Travel } from './travel.ts';

const DEFAULT_SHIFT_END = 48 * 3600;

/** A vehicle as search reads it. Its route has the same index. Limits change only where a lock forces them to. */
export class Carrier {
  readonly index: number;
  readonly stated: Vehicle;
  readonly travel: Travel;
  readonly shift: [from: number, to: number];
  readonly capacity: Float64Array;
  /** The commodities that its capacity or its partition limits. */
  readonly limited: number[];
  readonly loadSeconds: number;
  readonly loadRates: Float64Array | null;
  readonly fixedCost: number;
  readonly perMetre: number;
  readonly perSecond: number;
  readonly overtimeAfterSeconds: number;
  readonly overtimePerSecond: number;
  readonly paysForTime: boolean;
  maxTrips: number;
  maxMetres: number;
  maxSeconds: number;
  maxStops: number;
  /** Legs with no road, and loads at sites that it may not work at, that a lock has forced on it. */
  forcedLegs = 0;
  forcedLoads = 0;

  start = NONE;
  end = NONE;
  /** Its pool of load stops. */
  loads: number[] = [];
  /** Where the first load is made before the shift: a stop outside the route, which then holds an empty stand-in. */
  preload = NONE;
  /** The sites where it may load. */
  depots: number[] = [];
  /** Those of them whose needs it meets. */
  usableDepots: number[] = [];

  /** Nothing is inserted before this stop, nor removed up to it. */
  headEnd = NONE;
  /** A lock keeps some of its stops in `previous` exactly as they were. */
  underWay = false;
  /** The breaks among them, each with the stop before it. */
  readonly keptBreaks: { after: number; start: number; seconds: number }[] = [];
  /** It must stay in the plan, for the sake of its kept stops. One whose orders are all gone need not. */
  committed = false;
  /** Its whole route is kept. */
  sealed = false;
  /** The stop that opened the trip under way, whose goods have left the depot. */
  loadedTrip = NONE;
  /** The site that it is driving to. */
  boundFor = NONE;

  constructor(index: number, stated: Vehicle, travel: Travel, commodities: string[]) {
    const cost = stated.cost ?? {};
    this.index = index;
    this.stated = stated;
    this.travel = travel;
    this.shift = toSpan(stated.shift ?? [0, DEFAULT_SHIFT_END]);
    this.capacity = toAmounts(stated.capacity, commodities, Infinity);
    this.limited = commodities.flatMap((name, c) =>
      this.capacity[c] < Infinity || stated.partition?.commodities.includes(name) ? [c] : [],
    );
    this.loadSeconds = stated.loadSeconds ?? 0;
    this.loadRates = toRates(stated.loadSecondsPer, commodities);
    this.fixedCost = cost.fixed ?? 0;
    this.perMetre = (cost.perKm ?? 1) / 1000;
    this.perSecond = (cost.perHour ?? 0) / 3600;
    this.overtimeAfterSeconds = cost.overtimeAfterSeconds ?? HORIZON;
    this.overtimePerSecond = (cost.overtimePerHour ?? 0) / 3600;
    this.paysForTime = this.perSecond > 0 || this.overtimePerSecond > 0;
    this.maxTrips = stated.maxTrips ?? 1;
    this.maxMetres = stated.maxMetres ?? Infinity;
    this.maxSeconds = stated.maxSeconds ?? HORIZON;
    this.maxStops = stated.maxStops ?? HORIZON;
  }

  /** What a route of this length costs in paid time and overtime. */
  timeCost(seconds: number): number {
    return this.perSecond * seconds + this.overtimePerSecond * Math.max(0, seconds - this.overtimeAfterSeconds);
  }

  meets(needs: string[] | undefined): boolean {
    return needs === undefined || needs.every((tag) => this.stated.tags?.includes(tag));
  }
}

/** Sets of routes that are interchangeable while empty, so that search tries only one of each. */
export function listKinds(problem: Problem): number[][] {
  const mentions = new Map(problem.vehicles.map((vehicle) => [vehicle.id, '']));
  const mention = (ids: string[] | undefined, by: string): void => {
    for (const id of ids ?? []) mentions.set(id, `${mentions.get(id)} ${by}`);
  };
  problem.orders.forEach((order, index) => {
    [order.vehicles, order.notVehicles, order.via?.from, order.via?.to].forEach((ids, n) => {
      mention(ids, `${index}.${n}`);
    });
  });
  for (const lock of problem.locks ?? []) {
    const owner = lock.type === 'time' ? lock.visit : lock;
    if (typeof owner === 'object' && 'vehicle' in owner) mention([owner.vehicle], `#${owner.vehicle}`);
  }
  for (const route of problem.previous?.routes ?? []) mention([route.vehicle], `#${route.vehicle}`);

  const readsIds = problem.rules?.some((rule) => rule.type === 'expression' && /\bid\b/.test(rule.require));
  const kinds = new Map<string, number[]>();
  problem.vehicles.forEach((vehicle, index) => {
    const key = JSON.stringify([
      { ...vehicle, id: readsIds && vehicle.id, name: 0, driver: 0 },
      mentions.get(vehicle.id),
    ]);
    const kind = kinds.get(key) ?? [];
    kind.push(index);
    kinds.set(key, kind);
  });
  return [...kinds.values()];
}
