/** The plan document. Times are seconds since midnight of the plan's date. */
import type { Quantity } from './problem.ts';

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
