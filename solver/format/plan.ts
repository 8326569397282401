/** The plan document. Times are seconds since midnight of the plan's date. */
import type { Lock, Order, Quantity, Rule, Site, Vehicle } from './problem.ts';

export interface Plan {
  version: 1;
  cost: number;
  /** Vehicles in use only. */
  routes: Route[];
  unassigned: Unassigned[];
  violations: Violation[];
  search?: SearchStatistics;
}

export interface Route {
  vehicle: string;
  metres: number;
  seconds: number;
  cost: number;
  /** One for each trip, if the vehicle has a partition. */
  partitions?: Quantity[];
  /** The fullest that it gets, as a share of a capacity or of its partition: above 1 if overloaded. Absent with neither. */
  fill?: number;
  /** Absent with none. */
  overtimeSeconds?: number;
  stops: Stop[];
}

export type StopType = 'start' | 'load' | 'pickup' | 'delivery' | 'give' | 'take' | 'break' | 'end';

export interface Stop {
  type: StopType;
  /** Absent for a break. */
  site?: string;
  order?: string;
  start: number;
  end: number;
  dock?: number;
  /** The stops of a split order carry `part` (from 1) and `quantity`. */
  part?: number;
  quantity?: Quantity;
  /** When the vehicle reaches the site, before any waiting and set-up. */
  arrive?: number;
  /** Metres driven from the stop before. */
  metres?: number;
  /** What is on board when the stop ends. */
  onBoard?: Quantity;
  /** How full the vehicle then is, as for a route. */
  fill?: number;
  /** Paid just before it starts. This and the next four are absent when 0. */
  setupSeconds?: number;
  /** Idle before it starts: the gap less driving, set-up and breaks. */
  waitSeconds?: number;
  /** How much of that wait is for a free dock, and for the other vehicle of a hand-over. */
  dockWaitSeconds?: number;
  partnerWaitSeconds?: number;
  /** Past the end of its window, whether or not its `late` allows that. */
  lateSeconds?: number;
  /** On the last stop of an order with `maxRideSeconds`: what is left of the limit, below 0 if it is broken. */
  rideSlackSeconds?: number;
  /** It has been made: its times are a record, which is not questioned. */
  recorded?: boolean;
  /** Why nothing was handled at this recorded pickup or delivery. */
  failed?: string;
  /** On a pickup: the vehicle whose stranded goods it collects. */
  stranded?: string;
  /** On a recorded load: its goods that the vehicle still has and will not deliver. */
  undelivered?: { order: string; part?: number; quantity?: Quantity }[];
}

/** The rules that a plan can break, and that can keep an order out. */
export type RuleCode =
  | 'window'
  | 'shift'
  | 'capacity'
  | 'partition'
  | 'trips'
  | 'metres'
  | 'duration'
  | 'stops'
  | 'needs'
  | 'vehicle'
  | 'depot'
  | 'release'
  | 'ride'
  | 'dock'
  | 'meeting'
  | 'break'
  | 'position'
  | 'apart'
  | 'together'
  | 'lag'
  | 'curfew'
  | 'expression'
  | 'unreachable';

export type ReasonCode = RuleCode | 'value' | 'hold' | 'lock';
export type FaultCode = RuleCode | 'format' | 'travel' | 'order' | 'lock' | 'report';

export interface Unassigned {
  order: string;
  reason: ReasonCode;
  message: string;
  /** Where it fits as things stand, why each other vehicle cannot take it, and what would help. Absent until looked for. */
  placements?: Placement[];
  refusals?: Refusal[];
  remedies?: Remedy[];
}

/** An order's best place on one vehicle. It breaks no rule. */
export interface Placement {
  /** The vehicle that makes its delivery, else its pickup. */
  vehicle: string;
  /** What the routes then cost and drive, less what they do now. */
  cost: number;
  metres: number;
  /** When the vehicle gets to that visit, and when the visit starts. */
  arrive: number;
  start: number;
  /** When the pickup starts, if the order has one besides its delivery. */
  pickupStart?: number;
  /** The other vehicles that get work by it: that of a hand-over, or of an order that a lag ties to it. */
  partners?: string[];
}

/** Why one vehicle cannot take an order. */
export interface Refusal {
  vehicle: string;
  reason: ReasonCode;
  message: string;
}

/** What would make an order fit without breaking a rule. */
export interface Remedy {
  /** The rule that it eases. */
  code: ReasonCode;
  message: string;
  /** Where the order then fits. Absent if it is then carried in parts. */
  vehicle?: string;
  changes: Changes;
  /** Orders that must come off their routes first. */
  unplan?: string[];
}

/** Edits to a problem. A site, vehicle or order replaces the one with its id, or is new. Rules and locks go by value. */
export interface Changes {
  sites?: Site[];
  vehicles?: Vehicle[];
  orders?: Order[];
  removeRules?: Rule[];
  addRules?: Rule[];
  removeLocks?: Lock[];
  addLocks?: Lock[];
}

export interface Violation {
  code: FaultCode;
  message: string;
  vehicle?: string;
  order?: string;
}

export interface SearchStatistics {
  iterations: number;
  /** Absent when the run was limited by iterations alone, since the clock is then never read. */
  seconds?: number;
  firstPlanSeconds?: number;
  /** When a plan first held every required order. */
  allPlannedSeconds?: number;
}

/**
 * A vehicle's stops in order. Any `Route` is one; `start`, `end` and `break` stops are ignored. A stop's old `start`
 * is only a hint, by which routes that share docks keep their turns.
 */
export interface Sequence {
  vehicle: string;
  stops: (Pick<Stop, 'type' | 'site' | 'order' | 'part' | 'quantity'> & { start?: number })[];
}
