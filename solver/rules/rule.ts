import type { Propagator } from '../cp/queue.ts';
import type { System } from '../cp/system.ts';
import type { ReasonCode, Route, Violation } from '../format/plan.ts';
import type { Job } from '../model/jobs.ts';
import type { Limit } from '../routes/limit.ts';
import type { Network } from '../routes/network.ts';
import type { Placement } from '../routes/placement.ts';
import type { Scheduler } from '../routes/scheduler.ts';

/** Makes a rule for the system's problem, or null if the problem has no use for it. */
export type RuleMaker = (system: System) => Rule | null;

/** A side constraint. It has only the parts that it needs, and search knows it by these alone. */
export interface Rule {
  /** Why an order is left out, when this rule is what keeps it out. */
  readonly code: ReasonCode;

  // Gate 1. These only save time: what they pass is still judged.
  /** Whether the job may go anywhere on the route. */
  allows?(job: Job, route: number): boolean;
  /** Whether the job's goods fit beside those of a trip. `opener` is `NONE` for a new trip. */
  carries?(job: Job, route: number, opener: number): boolean;
  fits?(job: Job, placement: Placement): boolean;
  /** Names stops that the job is worth trying beside, whether they are among its nearest or not. */
  anchors?(job: Job, add: (stop: number) => void): void;
  /** What the placement adds to the rule's cost; never less than zero. */
  price?(job: Job, placement: Placement): number;
  /** The breaks that a route must have if it starts by `start`, ends no sooner than `end`, and works this long. */
  leastPause?(route: number, start: number, end: number, workSeconds: number): number;

  // Gate 2: what the order of stops decides.
  readonly propagators?: readonly Propagator[];
  holds?(route: number): boolean;
  /** What the route costs whatever its times. It may call `system.flaw`. */
  charge?(route: number): number;

  // Gate 3: times. These are asked only of routes that have a stop marked `TIMED`.
  /** Adds constraints for the routes of `network.cluster`. Returns false if they cannot hold. */
  post?(network: Network): boolean;
  /** For a stop marked `HOLED`: the first start that the rule allows from `time` on, and the last up to `time`. */
  later?(stop: number, route: number, time: number): number;
  earlier?(stop: number, route: number, time: number): number;
  /** Tries each way of meeting the rule: posts it, calls `scheduler.proceed`, and undoes it. */
  choose?(scheduler: Scheduler, route: number): void;
  /** What the route costs with these times, or `Infinity` if they will not do. It may call `system.flaw`. */
  chargeTimes?(route: number, time: Int32Array): number;
  /** `chargeTimes` depends on the clock in ways that `post` does not tell. */
  readonly readsClock?: boolean;
  /** Names the routes whose moving might let this one be scheduled. */
  partners?(route: number, add: (route: number) => void): void;
  /** The route gives up its times; and it has, or has again, those in `routes.time`. */
  release?(route: number): void;
  book?(route: number): void;

  /** A cost of the whole plan; never less than zero. */
  planCost?(): number;
  /** More stops may lower what the rule charges, so a half-built plan's cost is no bound. */
  readonly erratic?: boolean;
  /** The rule calls `system.flaw`. */
  readonly findsFlaws?: boolean;
  /** Names jobs that are worth moving only along with this one. */
  companions?(job: Job, add: (job: Job) => void): void;
  /** The rule's bounds on the route, for locks and `retime` to make give way. */
  limits?(route: number): Limit[];
  /** What the routes break of a rule that the checker does not know. */
  violations?(): Violation[];
  /** Adds the rule's own fields to a written plan. `numbers` has the number of each stop of each route. */
  annotate?(written: Route[], numbers: number[][]): void;
}

/** The rules that have a given part. */
export type Having<Part extends keyof Rule> = (Rule & Required<Pick<Rule, Part>>)[];

const PARTS = [
  'allows',
  'carries',
  'fits',
  'anchors',
  'price',
  'leastPause',
  'holds',
  'charge',
  'post',
  'later',
  'earlier',
  'choose',
  'chargeTimes',
  'readsClock',
  'partners',
  'release',
  'book',
  'planCost',
  'erratic',
  'findsFlaws',
  'companions',
  'limits',
  'violations',
  'annotate',
] as const;

export type Rulebook = { readonly [Part in (typeof PARTS)[number]]: Having<Part> };

export function sortRules(rules: Rule[]): Rulebook {
  return Object.fromEntries(PARTS.map((part) => [part, rules.filter((rule) => rule[part])])) as Rulebook;
}
