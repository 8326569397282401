/** A day that is kept open to be changed by hand and asked about. `docs/day.md` describes it. */
import type { Changes, Placement, Plan, Refusal, Remedy, Unassigned, Violation } from '../format/plan.ts';
import type { Problem, StopReference, Time } from '../format/problem.ts';

/** A problem with its plan. It never changes: a preview is an outcome whose `day` is thrown away. */
export interface Day {
  /** Its `previous` is the plan's routes. */
  readonly problem: Problem;
  readonly plan: Plan;
  /** A move that breaks a rule is made and flagged. One that cannot be made throws an `InputError` that says why. */
  move(move: Move): Outcome;
  /** After any edit to the problem. Only routes that the edit touches are re-timed, locked ones too. */
  update(problem: Problem): Outcome;
  /** With another plan of this day, such as the result of `problemFor`, costed by the day's own objective. */
  adopt(plan: Pick<Plan, 'routes'>): Outcome;
  /** For an order that is not saved yet, ask the day that `update` gives. */
  placements(order: string): Ranking;
  /**
   * Why an unplanned order is left out, with its `placements`, `refusals` and `remedies`. Once `hurry` says so, no more
   * remedies are tried; asking again goes on from there.
   */
  explain(order: string, hurry?: () => boolean): Unassigned;
  /** What to give `solve` in order to re-optimise. */
  problemFor(choices: RunChoices): Problem;
}

/** An order, or one of its stops. `part` names one part of a split order, which then becomes an order of its own. */
export type Moved = string | { order: string; stop?: 'pickup' | 'give' | 'take' | 'delivery'; part?: number };

export type Move =
  /**
   * Onto a vehicle at the best positions, with vehicle locks; or straight after the stop with index `after` in its
   * route, with a sequence lock. With no vehicle, wherever they fit without breaking a rule, with no lock.
   */
  | { type: 'place'; orders: Moved[]; vehicle?: string; after?: number }
  | { type: 'unplan'; orders: string[]; hold?: boolean }
  | { type: 'reverse'; vehicle: string }
  /**
   * `stops` are the indexes of the route's stops in their new order; start, end and breaks may be left out. Without
   * them, each trip is put in the best order found that keeps the locks, and no lock is set.
   */
  | { type: 'reorder'; vehicle: string; stops?: number[] }
  | { type: 'swap'; vehicles: [string, string] }
  /** A start, a dock slot or a visit, with a time lock. */
  | { type: 'time'; visit: StopReference | Moved; at: Time; dock?: number }
  | { type: 'remedy'; order: string; remedy: Remedy };

export interface Outcome {
  day: Day;
  /** What the move did to the problem: locks set and released, orders split off. `day.problem` has these. */
  changes: Changes;
  /** The vehicles whose routes are new, different or gone. Every other route is the same object as before. */
  vehicles: string[];
  /** The plan's cost, less what it was. */
  cost: number;
  /** For each order that was placed: its delivery, else its pickup, or the stop that was named. */
  arrivals: Arrival[];
  /** Violations that are new or worse, and those that are gone. */
  broken: Violation[];
  mended: Violation[];
}

export interface Arrival {
  order: string;
  vehicle: string;
  arrive: number;
  start: number;
}

/** Each vehicle is in one of the two lists. */
export interface Ranking {
  /** Cheapest first. A `place` move onto the vehicle makes it. */
  placements: Placement[];
  /** Those that came nearest first. */
  refusals: Refusal[];
}

export interface RunChoices {
  /** Default `all`. With `unplanned`, what is planned keeps its vehicle and its order. */
  scope?: 'all' | 'unplanned' | { vehicles: string[] };
  /** Default: the problem's own objective. */
  goal?: 'cheapest' | 'even' | 'fewest';
  fewChanges?: boolean;
}
