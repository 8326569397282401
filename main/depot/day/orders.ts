/** A day's orders with their sites' defaults, and those that cannot be planned. */
import { listText, type Order, type Quantity, type Vehicle, type Visit } from '../../../solver/index.ts';
import type { AsideOrder, OrderDetails, OrderRecord } from '../../api.ts';
import { dayText } from '../calendar.ts';
import { referencesOf, renamed } from '../references.ts';
import { ordersOfActuals } from './actuals.ts';
import type { DayInputs, Surroundings } from './resolve.ts';
import type { Obstacle } from './sites.ts';

/** What paper shows of an order, beyond the problem format. */
export interface PaperDetails extends OrderDetails {
  /** Amounts that no vehicle has a capacity for. */
  alsoCounts?: Quantity;
}

export interface DayOrders {
  orders: Order[];
  aside: AsideOrder[];
  details: Map<string, PaperDetails>;
  /** Commodities of the planned orders that no vehicle on duty has a capacity for. */
  unlimited: Set<string>;
}

export function commoditiesOf(vehicles: Iterable<Vehicle>): Set<string> {
  return new Set(
    [...vehicles].flatMap((it) => [...Object.keys(it.capacity ?? {}), ...(it.partition?.commodities ?? [])]),
  );
}

export function ordersOn(
  records: Iterable<OrderRecord>,
  inputs: DayInputs,
  vehicles: Vehicle[],
  around: Surroundings,
): DayOrders {
  const day: DayOrders = { orders: [], aside: [], details: new Map(), unlimited: new Set() };
  const onDuty = new Set(vehicles.map(({ id }) => id));
  const limited = commoditiesOf(vehicles);
  const { depot } = inputs.preferences;
  const hasOneDepot = vehicles.every(({ start, depots = [start] }) => depots.length === 1 && depots[0] === depot);
  const recorded = new Set(ordersOfActuals(inputs.actuals));
  const sharers = new Map<string, Visit[]>();

  for (const record of records) {
    const order = renamed('orders', withDefaults(record, inputs, around), 'vehicles', (id) =>
      onDuty.has(id) ? id : undefined,
    );
    const { lines, cash } = record;
    if (lines || cash !== undefined) day.details.set(order.id, { lines, cash });
    const obstacle = !recorded.has(order.id) && obstacleTo(order, record, limited, around);
    if (obstacle) {
      day.aside.push({ order, ...obstacle });
      continue;
    }
    // What is collected goes to the depot, and not home with the driver.
    if (!order.delivery && hasOneDepot && vehicles.length > 0) order.depot ??= depot;
    if (
      order.delivery?.seconds &&
      record.delivery?.seconds === undefined &&
      inputs.sites.get(order.delivery.site)?.oneVisit
    ) {
      if (!sharers.get(order.delivery.site)?.push(order.delivery)) sharers.set(order.delivery.site, [order.delivery]);
    }
    day.orders.push(order);
  }
  for (const visits of sharers.values()) shareSeconds(visits);
  for (const order of limited.size > 0 ? day.orders : []) {
    const alsoCounts = takeUnlimited(order, limited);
    if (!alsoCounts) continue;
    day.details.set(order.id, { ...day.details.get(order.id), alsoCounts });
    for (const commodity of Object.keys(alsoCounts)) day.unlimited.add(commodity);
  }
  return day;
}

/** A copy that is the caller's to alter, as are its visits. */
function withDefaults(record: OrderRecord, { sites, preferences }: DayInputs, around: Surroundings): Order {
  const { lines, cash, imported, splitFrom, carriedFrom, carriedTo, cancelled, beforeRetry, ...order } = record;
  for (const key of ['pickup', 'delivery'] as const) {
    const entered = record[key];
    if (!entered) continue;
    const defaults = sites.get(entered.site)?.defaults ?? {};
    const visit = (order[key] = { ...entered });
    const seconds = visit.seconds ?? defaults.seconds ?? (preferences.serviceSeconds || undefined);
    if (seconds !== undefined) visit.seconds = seconds;
    if (!visit.windows?.length && defaults.windows?.length) visit.windows = defaults.windows;
    if (defaults.tags?.length) order.tags = [...new Set([...(order.tags ?? []), ...defaults.tags])];
  }
  const [atPickup, atDelivery] = [record.pickup, record.delivery].map(
    (visit) => visit && sites.get(visit.site)?.defaults,
  );
  const via = order.via ?? (record.delivery ? atDelivery?.via : undefined) ?? reversed(atPickup?.via);
  if (via && !order.via) {
    order.via = via;
    delete order.splittable;
  }
  if (!order.vehicles) allow(order, atPickup?.vehicles, atDelivery?.vehicles);
  if (around.facts.order || cash !== undefined) {
    order.facts = { ...around.facts.order, ...order.facts, ...(cash !== undefined && { cash }) };
  }
  return order;
}

/** A site's hand-over is stated for deliveries. What is collected there travels the other way. */
function reversed(via: Order['via']): Order['via'] {
  if (!via) return undefined;
  const { from, to, ...rest } = via;
  return { ...rest, ...(to && { from: to }), ...(from && { to: from }) };
}

/** A site's allowed vehicles are those that may call there, so in a hand-over they bind only that side. */
function allow(order: Order, atPickup: string[] | undefined, atDelivery: string[] | undefined): void {
  const both = (a?: string[], b?: string[]): string[] | undefined =>
    a?.length && b?.length ? a.filter((id) => b.includes(id)) : a?.length ? a : b?.length ? b : undefined;
  const [vehicles, from, to] = [
    both(atPickup, atDelivery),
    both(order.via?.from, atPickup),
    both(order.via?.to, atDelivery),
  ];
  if (!vehicles) return;
  if (order.via) order.via = { ...order.via, ...(from && { from }), ...(to && { to }) };
  else order.vehicles = vehicles;
}

function obstacleTo(
  order: Order,
  { carriedTo, cancelled }: OrderRecord,
  limited: Set<string>,
  around: Surroundings,
): Obstacle | undefined {
  if (cancelled) return { cause: 'cancelled', message: 'Cancelled.' };
  if (carriedTo !== undefined) return { cause: 'carried', message: `Carried forward to ${dayText(carriedTo)}.` };
  for (const { id } of referencesOf('orders', order, 'sites')) {
    const obstacle = around.obstacleAt(id);
    if (obstacle) return obstacle;
  }
  const measures = Object.entries(order.quantity ?? {}).flatMap(([name, amount]) => (amount > 0 ? name : []));
  if (limited.size === 0 || measures.length === 0 || measures.some((name) => limited.has(name))) return undefined;
  const cause = `It is measured in ${listText(measures)}, and the vehicles on duty only in ${listText([...limited])}.`;
  return { cause: 'commodity', message: `${cause} Give them a capacity in ${listText(measures, 'or')}, under Fleet.` };
}

function shareSeconds(visits: Visit[]): void {
  const { seconds = 0 } = visits[0];
  visits.forEach((visit, index) => {
    visit.seconds = Math.floor(seconds / visits.length) + Number(index < seconds % visits.length);
  });
}

export function only(amounts: Quantity, isKept: (commodity: string) => boolean): Quantity {
  return Object.fromEntries(Object.entries(amounts).filter(([commodity]) => isKept(commodity)));
}

/** Takes out and returns the amounts that the format would refuse. The time to handle them is kept. */
function takeUnlimited(order: Order, limited: Set<string>): Quantity | undefined {
  const isLimited = (commodity: string): boolean => limited.has(commodity);
  const amounts = new Map(Object.entries(order.quantity ?? {}));
  for (const visit of [order.pickup, order.delivery]) {
    const rates = Object.entries(visit?.secondsPer ?? {}).filter(([commodity]) => !isLimited(commodity));
    if (!visit?.secondsPer || rates.length === 0) continue;
    const seconds = rates.reduce((sum, [commodity, rate]) => sum + rate * (amounts.get(commodity) ?? 0), 0);
    visit.seconds = (visit.seconds ?? 0) + Math.round(seconds);
    visit.secondsPer = only(visit.secondsPer, isLimited);
  }
  if (!order.quantity || [...amounts.keys()].every(isLimited)) return undefined;
  const taken = only(order.quantity, (commodity) => !isLimited(commodity));
  order.quantity = only(order.quantity, isLimited);
  return taken;
}
