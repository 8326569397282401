/** The problem document. `docs/format.md` gives the meaning of every field. */
import type { Route, StopType } from './plan.ts';

/** `"HH:MM"`, `"HH:MM:SS"` or seconds since midnight of the plan's date. */
export type Time = string | number;
/** Both ends included; `to` before `from` runs past midnight. */
export type Window = [from: Time, to: Time];
/** An amount for each commodity, with up to three decimals. */
export type Quantity = Record<string, number>;
export type Fact = number | string | boolean | Fact[];
export type Facts = Record<string, Fact>;

export interface Problem {
  version: 1;
  name?: string;
  date?: string;
  sites: Site[];
  travel?: Record<string, Travel>;
  vehicles: Vehicle[];
  orders: Order[];
  rules?: Rule[];
  locks?: Lock[];
  previous?: { routes: PreviousRoute[] };
  objective?: Objective;
  actuals?: Actual[];
}

export type PreviousRoute = Pick<Route, 'vehicle' | 'stops' | 'partitions'>;

export interface Site {
  id: string;
  name?: string;
  address?: string;
  phone?: string;
  notes?: string;
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
  open?: Window[];
  setupSeconds?: number;
  docks?: number;
  needs?: string[];
  tags?: string[];
  facts?: Facts;
  oneVisit?: boolean;
  finishInside?: boolean;
}

/** Rows with `null` where no road exists, or (from a program) one flat array, row after row, with -1 there. */
export type Matrix = (number | null)[][] | Int32Array;

export interface Travel {
  seconds: Matrix;
  metres: Matrix;
}

export interface Vehicle {
  id: string;
  name?: string;
  driver?: string;
  start: string;
  end?: string | null;
  shift?: Window;
  profile?: string;
  speedKmh?: number;
  capacity?: Quantity;
  partition?: { commodities: string[]; total: number; step: number };
  loadSeconds?: number;
  loadSecondsPer?: Quantity;
  maxTrips?: number;
  maxMetres?: number;
  maxSeconds?: number;
  maxStops?: number;
  breaks?: { window: Window; seconds: number }[];
  rest?: { afterSeconds: number; seconds: number };
  cost?: VehicleCost;
  tags?: string[];
  facts?: Facts;
  depots?: string[];
  preload?: Window;
  startAt?: Time;
  mustUse?: boolean;
}

export interface VehicleCost {
  fixed?: number;
  perKm?: number;
  perHour?: number;
  overtimeAfterSeconds?: number;
  overtimePerHour?: number;
}

export interface Visit {
  site: string;
  seconds?: number;
  secondsPer?: Quantity;
  windows?: Window[];
  late?: { maxSeconds: number; perHour?: number };
  position?: 'first' | 'last';
}

export interface Via {
  site: string;
  mode: 'meet' | 'drop';
  seconds?: number;
  from?: string[];
  to?: string[];
}

export interface Order {
  id: string;
  name?: string;
  notes?: string;
  quantity?: Quantity;
  pickup?: Visit;
  delivery?: Visit;
  depot?: string;
  releaseAt?: Time;
  maxRideSeconds?: number;
  via?: Via;
  splittable?: boolean;
  value?: number;
  priority?: number;
  needs?: string[];
  vehicles?: string[];
  notVehicles?: string[];
  tags?: string[];
  facts?: Facts;
}

/** An order id stands for its delivery, else its pickup. */
export type VisitReference = string | { order: string; stop: 'pickup' | 'delivery' };

/** What a lock may name. `trip` counts from 1. */
export type StopReference =
  | VisitReference
  | { order: string; stop: 'give' | 'take' }
  | { vehicle: string; stop: 'start' | 'load'; trip?: number };

export interface ApartRule {
  type: 'apart';
  name?: string;
  tags?: [string, string];
  orders?: string[];
  scope?: 'day' | 'trip';
}

export interface TogetherRule {
  type: 'together';
  name?: string;
  orders: string[];
}

export interface LagRule {
  type: 'lag';
  name?: string;
  first: VisitReference;
  then: VisitReference;
  minSeconds?: number;
  maxSeconds?: number;
  differentVehicles?: boolean;
}

export interface CurfewRule {
  type: 'curfew';
  name?: string;
  siteTag: string;
  vehicleTag: string;
  window: Window;
}

export interface ExpressionRule {
  type: 'expression';
  name?: string;
  each: 'assignment' | 'route';
  require: string;
  penalty?: number;
}

export type Rule = ApartRule | TogetherRule | LagRule | CurfewRule | ExpressionRule;

export type Lock =
  | { type: 'vehicle'; order: string; vehicle: string }
  | { type: 'sequence'; vehicle: string; visits: StopReference[]; adjacent?: boolean }
  | { type: 'time'; visit: StopReference; at: Time; dock?: number }
  | { type: 'route'; vehicle: string }
  | { type: 'past'; until: Time }
  | { type: 'hold'; order: string };

export interface Objective {
  fewestVehicles?: boolean;
  balancePerHour?: number;
  perChange?: number;
}

/** What is known of a vehicle's day so far. What is not said is as `previous` and the `past` lock have it. */
export interface Actual {
  vehicle: string;
  /** The stops really made, in order. */
  stops?: RecordedStop[];
  /** The site where it stands. */
  at?: string;
  /** The goods of its last `load` that it still has. What it has collected follows from its stops. */
  onBoard?: { order: string; part?: number; quantity?: Quantity }[];
  /** When it can move again; `null` for never. */
  movesAt?: Time | null;
}

export interface RecordedStop {
  type: StopType;
  site?: string;
  order?: string;
  start: Time;
  end: Time;
  dock?: number;
  part?: number;
  quantity?: Quantity;
  /** Why nothing was handled at this pickup or delivery. */
  failed?: string;
  /** The broken-down vehicle from which this pickup took the goods. */
  stranded?: string;
}
