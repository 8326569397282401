/**
 * What a dispatcher enters. Each record extends its kind in the problem format, and `main/depot/day/` resolves a day's
 * records into that format. An id never changes.
 */
import type {
  ApartRule,
  CurfewRule,
  ExpressionRule,
  Fact,
  Facts,
  LagRule,
  Order,
  Quantity,
  Site,
  TogetherRule,
  Vehicle,
  Via,
  Weights,
  Window,
} from '../../solver/index.ts';
import type { Located } from './places.ts';

/** Seven values, Monday first. */
export type Week<Value> = Value[];

/** Dates, both included. Without `until` it is one day. */
export interface Period {
  from: string;
  until?: string;
  reason?: string;
}

/** The days on which something holds: those that pass every test given. */
export interface Schedule {
  off?: boolean;
  /** Monday is 0. */
  weekdays?: number[];
  from?: string;
  until?: string;
  /** Only on these dates. */
  dates?: string[];
  /** Never on these. */
  skip?: string[];
}

/** What a site gives those of its orders that do not say otherwise. Tags add up. */
export interface OrderDefaults {
  windows?: Window[];
  /** At a `oneVisit` site this is for the whole visit, and the day's deliveries share it. */
  seconds?: number;
  tags?: string[];
  vehicles?: string[];
  via?: Via;
}

/** A site may lack a position. Its orders are then set aside. */
export interface SiteRecord extends Site {
  customerNo?: string;
  /** Other keys by which an import knows it. */
  aliases?: string[];
  /** Hours by weekday; `null` stands for `open`. */
  week?: Week<Window[] | 'closed' | null>;
  closed?: Period[];
  defaults?: OrderDefaults;
  located?: Located;
}

/** When a vehicle or driver can work. */
export interface Availability {
  shift?: Window;
  /** Shifts by weekday; `null` stands for `shift`. */
  week?: Week<Window | 'off' | null>;
  out?: Period[];
}

/** `driver` is plain text, for a vehicle that no driver's record is paired with. */
export interface VehicleRecord extends Vehicle, Availability {
  notes?: string;
}

/** On a day, a driver's tags and facts join those of the vehicle, and its shift is the hours that the two share. */
export interface DriverRecord extends Availability {
  id: string;
  name?: string;
  phone?: string;
  notes?: string;
  /** The usual vehicle. Of several drivers who share one, it goes to the first who is on duty. */
  vehicle?: string;
  tags?: string[];
  facts?: Facts;
}

/** What holds for one vehicle on one day only. Its id is the vehicle's. */
export interface VehicleDuty {
  id: string;
  /** `false` calls it in on a day off. */
  out?: boolean;
  /** Replaces both the vehicle's shift and its driver's. */
  shift?: Window;
  /** In place of the usual driver. With `null` it runs with no named driver. */
  driver?: string | null;
}

/** What holds for one driver on one day only. Its id is the driver's. */
export interface DriverDuty {
  id: string;
  /** `false` calls the driver in on a day off. */
  out?: boolean;
  shift?: Window;
  facts?: Facts;
}

export interface OrderLine {
  line?: string;
  article?: string;
  description?: string;
  quantity?: Quantity;
}

/** What is printed with an order, and not planned with. */
export interface OrderDetails {
  lines?: OrderLine[];
  /** To collect. Rules read it as `order.facts.cash`. */
  cash?: number;
}

export interface OrderRecord extends Order, OrderDetails {
  /** The import that it came from. An imported order replaces a standing order for the same sites. */
  imported?: string;
  /** The order that this was a part of. */
  splitFrom?: string;
  carriedFrom?: string;
  /** The day to which it was carried forward. It stays here as history, and is not planned. */
  carriedTo?: string;
  /** It stays as history, and is neither planned nor carried forward. */
  cancelled?: boolean;
  /** The windows that a visit had before it failed and was given others, to be tried again. Another day gets these. */
  beforeRetry?: Partial<Record<'pickup' | 'delivery', Window[]>>;
}

/** An order that comes back. On a day it has the same id, and its repeats have "id/2", "id/3" and so on. */
export interface StandingOrder extends Order, OrderDetails, Schedule {
  /** Quantities by weekday, in place of `quantity`; `null` is a day without the order. */
  week?: Week<Quantity | null>;
  /** Further calls on the same day, each with its own windows. */
  repeats?: { pickup?: Window[]; delivery?: Window[]; quantity?: Quantity }[];
}

export interface StandingRoute extends Schedule {
  id: string;
  name?: string;
  vehicle: string;
  /** While this driver is on duty, the route follows the driver and not the vehicle. */
  driver?: string;
  /** In the order of calling. A site that is called at twice is listed twice. */
  sites: string[];
  /** Its own orders at those of its sites where another route calls too. */
  orders?: string[];
  /** Fixed: this vehicle, in this order. Preferred: each order on another vehicle costs `penalty`. Free: no effect. */
  hold: 'fixed' | 'preferred' | 'free';
  penalty?: number;
}

/** `sites` limits a rule to those sites; without it the rule is the whole depot's. */
type ForSites<Form> = Form & { sites?: string[] };

export type RuleForm =
  | ApartRule
  | TogetherRule
  | LagRule
  | ForSites<ExpressionRule>
  /** "No [heavy] vehicles at [school] sites from [08:00] to [09:00]". No tag means all; no window means all day. */
  | ForSites<Pick<CurfewRule, 'type'> & Partial<CurfewRule>>
  | { type: 'overtime'; maxDaysWorked: number; minRestHours: number; penalty?: number }
  | { type: 'cashLimit'; amount: number; penalty?: number }
  /** Without `penalty`, no other driver will do. On a day when the driver is off, anyone will. */
  | { type: 'preferredDriver'; driver: string; sites: string[]; penalty?: number };

/** A rule that names orders binds those of them that a day has. */
export type RuleRecord = RuleForm & Schedule & { id: string; name?: string };

export type FactOwner = 'vehicle' | 'driver' | 'order' | 'site';

/** A fact that rules may read, with the value for whatever does not state it. */
export interface FactRecord {
  id: string;
  on: FactOwner;
  name: string;
  label?: string;
  default: Fact;
}

export interface Settings {
  commodities: { id: string; unit?: string }[];
  distance: 'km' | 'mi';
  /** A code such as CHF, a sign such as £, or nothing. */
  currency: string;
  clock: 12 | 24;
  paper: 'A4' | 'Letter';
  /** For a visit whose order and site give no time. */
  serviceSeconds: number;
  /** The site where vehicles load unless they list `depots`, wherever they are kept. */
  depot?: string;
  /** What `waybill tune` has learnt, and the name of the file that it came in. */
  tuning?: { file: string; weights: Weights } | null;
}

/** The lists that outlast a day. */
export interface DepotRecords {
  sites: SiteRecord;
  vehicles: VehicleRecord;
  drivers: DriverRecord;
  rules: RuleRecord;
  facts: FactRecord;
  standingOrders: StandingOrder;
  standingRoutes: StandingRoute;
}

export interface Records extends DepotRecords {
  orders: OrderRecord;
  vehicleDuties: VehicleDuty;
  driverDuties: DriverDuty;
}

export type RecordList = keyof Records;
