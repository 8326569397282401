/** A problem's sites, vehicles and orders by id, and the plain arithmetic of travel and stop lengths. */
import type { Stop, StopType } from './plan.ts';
import type { Matrix, Order, Problem, Quantity, Site, StopReference, Vehicle } from './problem.ts';
import { toSpan } from './time.ts';

export type OrderStopType = 'pickup' | 'give' | 'take' | 'delivery';
export type NamedStop =
  { order: string; stop: OrderStopType } | { vehicle: string; stop: 'start' | 'load'; trip: number };

export interface Leg {
  metres: number;
  seconds: number;
}

export const DEFAULT_SPEED_KMH = 40;
const EARTH_RADIUS_METRES = 6_371_000;
const DETOUR = 1.3;

export class Catalogue {
  readonly problem: Problem;
  readonly sites: ReadonlyMap<string, Site>;
  readonly vehicles: ReadonlyMap<string, Vehicle>;
  readonly orders: ReadonlyMap<string, Order>;
  private readonly rows: ReadonlyMap<string, number>;

  constructor(problem: Problem) {
    this.problem = problem;
    this.sites = new Map(problem.sites.map((site) => [site.id, site]));
    this.vehicles = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle]));
    this.orders = new Map(problem.orders.map((order) => [order.id, order]));
    this.rows = new Map(problem.sites.map((site, row) => [site.id, row]));
  }

  site(id: string | undefined): Site {
    return known(this.sites, id);
  }

  vehicle(id: string): Vehicle {
    return known(this.vehicles, id);
  }

  order(id: string | undefined): Order {
    return known(this.orders, id);
  }

  /** The drive between two sites, or null where no road exists. */
  leg(vehicle: Vehicle, from: Site, to: Site): Leg | null {
    if (from === to) return { metres: 0, seconds: 0 };
    const { travel, sites } = this.problem;
    const profile = vehicle.profile ?? 'default';
    if (!travel || !Object.hasOwn(travel, profile)) {
      const metres = Math.round(crowMetres(from, to));
      return { metres, seconds: Math.round((metres * 3.6) / (vehicle.speedKmh ?? DEFAULT_SPEED_KMH)) };
    }
    const [row, column] = [known(this.rows, from.id), known(this.rows, to.id)];
    const entry = (matrix: Matrix): number =>
      matrix instanceof Int32Array ? matrix[row * sites.length + column] : (matrix[row][column] ?? -1);
    const seconds = entry(travel[profile].seconds);
    return seconds < 0 ? null : { metres: entry(travel[profile].metres), seconds };
  }

  /** A reference with its defaults filled in. */
  resolve(reference: StopReference): NamedStop {
    if (typeof reference === 'string') return { order: reference, stop: mainStop(this.order(reference)) };
    return 'vehicle' in reference ? { ...reference, trip: reference.trip ?? 1 } : reference;
  }
}

function known<T>(things: ReadonlyMap<string, T>, id: string | undefined): T {
  const thing = id === undefined ? undefined : things.get(id);
  if (thing === undefined) throw new Error(`Nothing has the id ${id}: the problem did not come through readProblem.`);
  return thing;
}

function crowMetres(a: Site, b: Site): number {
  if (a.x !== undefined) return Math.hypot(a.x - (b.x ?? 0), (a.y ?? 0) - (b.y ?? 0));
  const radians = (degrees = 0): number => degrees * (Math.PI / 180);
  const haversine = (from = 0, to = 0): number => Math.sin(radians(to - from) / 2) ** 2;
  const chord = haversine(a.lat, b.lat) + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * haversine(a.lon, b.lon);
  return DETOUR * 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(chord)));
}

export const isVisit = (type: StopType): type is 'pickup' | 'delivery' => type === 'pickup' || type === 'delivery';
export const isOrderStop = (type: StopType): type is OrderStopType =>
  isVisit(type) || type === 'give' || type === 'take';
export const isWorking = (type: StopType): boolean => type === 'load' || isOrderStop(type);

/** Whether the stop comes before an order's hand-over, if it has one. */
export const isGiving = (type: OrderStopType): boolean => type === 'pickup' || type === 'give';

/** The stop that an order's id stands for. */
export const mainStop = (order: Order): 'pickup' | 'delivery' => (order.delivery ? 'delivery' : 'pickup');

/** The stops that an order needs, in the order in which its goods pass through them. */
export function stopsOf(order: Order): OrderStopType[] {
  const stops: OrderStopType[] = order.pickup ? ['pickup'] : [];
  if (order.via) stops.push('give', 'take');
  if (order.delivery) stops.push('delivery');
  return stops;
}

export function siteIdOf(order: Order, type: OrderStopType): string | undefined {
  return (isVisit(type) ? order[type] : order.via)?.site;
}

/** Whether this stop puts down goods that came on board at a `load`. */
export function comesFromDepot(order: Order, type: StopType): boolean {
  return !order.pickup && type === (order.via ? 'give' : 'delivery');
}

export const shiftOf = (vehicle: Vehicle): [number, number] => toSpan(vehicle.shift ?? ['00:00', '48:00']);
export const depotsOf = (vehicle: Vehicle): string[] => vehicle.depots ?? [vehicle.start];
export const goodsOf = (order: Order, stop?: Pick<Stop, 'quantity'>): Quantity =>
  stop?.quantity ?? order.quantity ?? {};

/** Reads own keys only, since a commodity may be called "constructor". */
export function amountOf(quantity: Quantity | undefined, commodity: string): number {
  return quantity && Object.hasOwn(quantity, commodity) ? quantity[commodity] : 0;
}

/** Σ rate × amount, rounded once. A half rounds up, even where binary arithmetic lands a hair below it. */
export function handlingSeconds(rates: Quantity | undefined, goods: readonly Quantity[]): number {
  if (!rates) return 0;
  let seconds = 0;
  for (const [commodity, rate] of Object.entries(rates)) {
    for (const quantity of goods) seconds += rate * amountOf(quantity, commodity);
  }
  return Math.round(seconds + 1e-7);
}

export function stopSeconds(order: Order, type: OrderStopType, goods: Quantity = goodsOf(order)): number {
  if (!isVisit(type)) return order.via?.seconds ?? 0;
  return (order[type]?.seconds ?? 0) + handlingSeconds(order[type]?.secondsPer, [goods]);
}

export function lacking(vehicle: Vehicle, needs: readonly string[] = []): string[] {
  return needs.filter((tag) => !vehicle.tags?.includes(tag));
}

/** Whether the order's lists of vehicles let this one make that stop. */
export function isListed(order: Order, vehicle: Vehicle, type: OrderStopType): boolean {
  const side = isGiving(type) ? order.via?.from : order.via?.to;
  const allows = (ids?: string[]): boolean => !ids || ids.includes(vehicle.id);
  return allows(order.vehicles) && allows(side) && !order.notVehicles?.includes(vehicle.id);
}
