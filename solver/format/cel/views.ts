/** What an expression sees of a vehicle, order, site and route. Build each view once and reuse it. */
import type { Fact, Order, Site, Vehicle } from '../problem.ts';
import { quote } from '../refuse.ts';

/** Facts or a quantity. It knows its owner, so that reading what is not there can say whose it should be. */
export class Owned extends Map<string, Fact> {
  readonly owner: string;
  readonly noun: 'fact' | 'quantity';

  constructor(owner: string, noun: 'fact' | 'quantity', values: Record<string, Fact> = {}) {
    super(Object.entries(values));
    this.owner = owner;
    this.noun = noun;
  }
}

export interface SiteView {
  id: string;
  tags: readonly string[];
  facts: Owned;
}

export interface VehicleView {
  id: string;
  tags: readonly string[];
  facts: Owned;
}

export interface OrderView extends SiteView {
  quantity: Owned;
  /** Of its pickup, then of its delivery. */
  sites: readonly SiteView[];
}

export interface StopView {
  type: string;
  site: SiteView;
  start: number;
  end: number;
}

export interface RouteView {
  start: number;
  end: number;
  seconds: number;
  metres: number;
  overtimeSeconds: number;
  trips: number;
  /** Each order once, where its first stop comes. */
  orders: OrderView[];
  /** The working stops. */
  stops: StopView[];
}

export interface Scope {
  vehicle: VehicleView;
  order?: OrderView;
  route?: Partial<RouteView>;
}

export function vehicleView({ id, tags = [], facts }: Vehicle): VehicleView {
  return { id, tags, facts: new Owned(`vehicle ${quote(id)}`, 'fact', facts) };
}

export function siteView({ id, tags = [], facts }: Site): SiteView {
  return { id, tags, facts: new Owned(`site ${quote(id)}`, 'fact', facts) };
}

export function orderView(order: Order, siteOf: (id: string) => SiteView): OrderView {
  const owner = `order ${quote(order.id)}`;
  return {
    id: order.id,
    tags: order.tags ?? [],
    facts: new Owned(owner, 'fact', order.facts),
    quantity: new Owned(owner, 'quantity', order.quantity),
    sites: [order.pickup, order.delivery].flatMap((visit) => (visit ? [siteOf(visit.site)] : [])),
  };
}
