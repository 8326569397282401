import type { Violation } from '../format/plan.ts';

export interface RouteTotals {
  metres: number;
  seconds: number;
  cost: number;
}

export interface CheckResult {
  faults: Violation[];
  /** NaN, with no `routes` and no `left`, if a route is too malformed to be judged. */
  cost: number;
  /** In the order of the plan's routes. */
  routes: RouteTotals[];
  /** The ids of the orders left out. */
  left: string[];
}
