/** The orders as they now stand: stranded goods are collected where they are, and a part that is under way is an order. */
import { amountOf, comesFromDepot, isVisit, stopsOf, type Catalogue } from '../catalogue.ts';
import { heldOrders } from '../locks/holds.ts';
import type { Stop } from '../plan.ts';
import type { Order, Quantity } from '../problem.ts';
import { nameOf } from '../wording.ts';
import { isHandedOver, stopsSince, type Journey } from './custody.ts';
import { goodsKey, type Goods, type History } from './history.ts';
import { ridingSince } from './marks.ts';

export interface OpenOrder {
  order: Order;
  /** The stated order, and which part of it this is. */
  goods: Goods;
  /** Its recorded stops. Other stops at which its goods were handled are history alone. */
  made: Stop[];
  /** The vehicle whose goods its pickup collects. */
  stranded?: string;
  /** The vehicle that has it on board. */
  carrier?: string;
  /** It is on hold, and stays on board until the trip ends. */
  isBallast?: boolean;
  /** For what is left of a split order: the part numbers that are taken, rising. Its own parts have the others. */
  takenParts?: number[];
}

/** An id that no document has. */
export type NewId = () => string;

export function openOrders(catalogue: Catalogue, histories: History[], journeys: Journey[], newId: NewId): OpenOrder[] {
  const { orders } = catalogue.problem;
  const held = heldOrders(catalogue.problem);
  const failures = histories.flatMap(({ stops }) => stops.filter(({ failed }) => failed !== undefined));
  const byOrder = new Map<string, Journey[]>();
  for (const journey of journeys) byOrder.set(journey.order, [...(byOrder.get(journey.order) ?? []), journey]);

  return orders.flatMap((stated): OpenOrder[] => {
    const tried = failures.filter((stop) => stop.order === stated.id);
    const order = tried.length > 0 ? withoutPositions(stated) : stated;
    const begun = byOrder.get(order.id) ?? [];
    const isHeld = held.has(order.id);
    const whole = begun.find(({ part }) => part === undefined);
    if (whole) return [underWay(order, whole, isHeld)];
    if (begun.length === 0) return [{ order, goods: { order: order.id }, made: [] }];

    const quantity = less(order.quantity ?? {}, begun);
    const hasRest = Object.values(quantity).some((amount) => amount > 0);
    const parts = begun.map((journey, index) => {
      const id = index === 0 && !hasRest ? order.id : newId();
      const part = { ...order, id, name: nameOf(order), quantity: journey.quantity };
      return underWay(tried.length > 0 ? withoutPastWindows(part, journey) : part, journey, isHeld);
    });
    const takenParts = [...new Set([...begun, ...tried].flatMap(({ part }) => part ?? []))].sort((a, b) => a - b);
    const rest = {
      order: { ...order, quantity, value: undefined },
      goods: { order: order.id, quantity },
      made: [],
      takenParts,
    };
    return hasRest ? [rest, ...parts] : parts;
  });
}

/** The number that a part has among those of what is left of its order, counting from 1. */
export function ownPart({ takenParts = [] }: OpenOrder, stated: number): number {
  return stated - takenParts.filter((taken) => taken < stated).length;
}

/** Whether the stop has all that is left of a split order, and so is no part of that. */
export function isLastPart({ order, takenParts }: OpenOrder, stop: Stop): boolean {
  return takenParts !== undefined && Object.values(less(order.quantity ?? {}, [stop])).every((amount) => amount === 0);
}

/** The number in the stated order of a part of what is left of it. */
export function statedPart({ takenParts = [] }: OpenOrder, own: number): number {
  return takenParts.reduce((part, taken) => (taken <= part ? part + 1 : part), own);
}

/** Finds the open order that a stop of a plan belongs to. */
export function finderOf(open: OpenOrder[]): (goods: Partial<Goods>) => OpenOrder | undefined {
  const byKey = new Map(open.map((it) => [goodsKey(it.goods), it]));
  return (goods) => {
    const whole = byKey.get(goodsKey({ order: goods.order }));
    return byKey.get(goodsKey(goods)) ?? (goods.part === undefined || whole?.order.splittable ? whole : undefined);
  };
}

/** The orders of which these stops make every stop, with all the goods. */
export function completeOrders(open: OpenOrder[], stops: Stop[]): Set<OpenOrder> {
  const byKey = new Map<string, Stop[]>();
  for (const stop of stops)
    byKey.set(`${stop.type} ${stop.order}`, [...(byKey.get(`${stop.type} ${stop.order}`) ?? []), stop]);
  const isMade = ({ id, quantity = {} }: Order, type: string): boolean => {
    const parts = (byKey.get(`${type} ${id}`) ?? []).map((stop) => ({ quantity: stop.quantity ?? quantity }));
    return parts.length > 0 && Object.values(less(quantity, parts)).every((amount) => amount === 0);
  };
  return new Set(open.filter(({ order }) => stopsOf(order).every((type) => isMade(order, type))));
}

function underWay(stated: Order, journey: Journey, isHeld: boolean): OpenOrder {
  const { order: id, part, quantity, stranding, carrier } = journey;
  const order = { ...(stranding ? fromWhereItIs(stated, journey) : stated), splittable: false };
  const made = stranding ? stopsSince(journey, stranding) : journey.stops.map(({ stop }) => stop);
  const open = { order, goods: { order: id, part, quantity }, stranded: stranding?.vehicle.id, carrier: carrier?.id };
  const isMade = (type: string): boolean => made.some((stop) => stop.type === type);
  if (isHeld && !stopsOf(order).every(isMade)) return { ...open, made: [], isBallast: carrier !== undefined };
  // Goods that have been put down for a vehicle that was not there wait for it.
  if (order.via && isMade('give') && !isMade('take')) order.via = { ...order.via, mode: 'drop' };
  return { ...open, made };
}

function fromWhereItIs(order: Order, journey: Journey): Order {
  const { stranding, since } = journey;
  const collected: Order = {
    ...order,
    pickup: { site: stranding?.site ?? '', secondsPer: stranding?.vehicle.loadSecondsPer },
    via: isHandedOver(journey, stranding?.boardedAt) ? undefined : order.via,
    depot: order.delivery ? undefined : order.depot,
    releaseAt: undefined,
  };
  // The last leg of a hand-over is still for the vehicles that may take.
  if (order.via?.to && !collected.via)
    collected.vehicles = order.via.to.filter((id) => order.vehicles?.includes(id) ?? true);
  return ridingSince(withoutPositions(collected), since);
}

/** The windows of an order that has failed are for trying again, and say nothing of a part that got through. */
function withoutPastWindows(order: Order, { stops }: Journey): Order {
  const made = stops.flatMap(({ stop: { type } }) => (isVisit(type) && order[type] ? [type] : []));
  return {
    ...order,
    ...Object.fromEntries(made.map((type) => [type, { ...order[type], windows: undefined, late: undefined }])),
  };
}

/** A visit that is made out of turn cannot be first or last. */
function withoutPositions(order: Order): Order {
  const { pickup, delivery } = order;
  return {
    ...order,
    pickup: pickup && { ...pickup, position: undefined },
    delivery: delivery && { ...delivery, position: undefined },
  };
}

export function less(quantity: Quantity, parts: Pick<Goods, 'quantity'>[]): Quantity {
  const left = Object.entries(quantity).map(([commodity, amount]) => [
    commodity,
    Math.round(1000 * parts.reduce((rest, part) => rest - amountOf(part.quantity, commodity), amount)) / 1000,
  ]);
  return Object.fromEntries(left);
}

/** Whether this stop puts down goods that are on board from a recorded load. */
export function isLoaded({ order, carrier }: OpenOrder, stop: Pick<Stop, 'type'>): boolean {
  return carrier !== undefined && comesFromDepot(order, stop.type);
}
