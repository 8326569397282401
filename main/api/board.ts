/** The open day: its plan, moves, runs and snapshots, and undo. */
import { z } from 'zod';
import type { Lock, Order, Plan, Route, Site, Unassigned, Vehicle } from '../../solver/index.ts';
import type { Ranking } from '../../solver/index.ts';
import { move, type StopName } from './moves.ts';
import { date, id, nothing } from './values.ts';

export type { Carried, Move, StopName } from './moves.ts';
export type { Ranking };

const goal = z.enum(['cheapest', 'even', 'fewest']);
const scope = z.union([z.enum(['all', 'unplanned']), z.strictObject({ vehicles: z.array(id).min(1).max(10_000) })]);
/** Its fields are judged when the day is read with it. */
const record = <Record>(): z.ZodType<Record> => z.looseObject({ id }) as z.ZodType as z.ZodType<Record>;

export const boardArguments = {
  getWorkspace: nothing,
  getDay: z.strictObject({ date }),
  prepareDay: z.strictObject({ date }),
  retimeDay: z.strictObject({ date }),
  preview: z.strictObject({ date, move }),
  move: z.strictObject({ date, move }),
  explain: z.strictObject({ date, order: id }),
  placements: z.strictObject({
    date,
    order: id,
    /** The order as it is being typed, and any sites that are new with it. */
    draft: z.strictObject({ order: record<Order>(), sites: z.array(record<Site>()).max(10) }).optional(),
  }),
  optimise: z.strictObject({
    date,
    seconds: z.number().min(1).max(3600),
    scope: scope.optional(),
    goal: goal.optional(),
    fewChanges: z.boolean().optional(),
    /** Whether routes whose sheets have been printed may change. Those that are named in `scope` always may. */
    changePrinted: z.boolean().optional(),
  }),
  stopOptimising: nothing,
  holdProposals: z.strictObject({ isHeld: z.boolean() }),
  settleRun: z.strictObject({ date, keep: z.boolean() }),
  saveSnapshot: z.strictObject({ date, name: z.string().trim().min(1).max(100) }),
  getSnapshotPlan: z.strictObject({ date, id }),
  restoreSnapshot: z.strictObject({ date, id }),
  deleteSnapshot: z.strictObject({ date, id }),
  undo: nothing,
  redo: nothing,
};

export interface BoardResults {
  getWorkspace: Workspace;
  getDay: DayView;
  /** Opens the day in the planning process, so that the first drag does not wait for that. */
  prepareDay: { isOutdated: boolean };
  retimeDay: void;
  /** This and `placements` give `null` if a later question of the kind has taken its place. */
  preview: Preview | null;
  placements: Ranking | null;
  move: MoveEffect;
  explain: Explanation;
  optimise: void;
  stopOptimising: void;
  holdProposals: void;
  settleRun: void;
  saveSnapshot: void;
  /** As it would be restored, with the day's orders and fleet as they are now. */
  getSnapshotPlan: Plan | null;
  restoreSnapshot: void;
  deleteSnapshot: void;
  undo: Step | null;
  redo: Step | null;
}

export interface BoardEvents {
  run: RunStatus | null;
  /** A run has a better plan. It is not stored. */
  proposal: PlanChange & { serial: number };
  /** A move is on disk, and has changed nothing but the plan and the locks. */
  moved: PlanChange & { revision: number; locks: LockView[] };
}

export type SelectionCommand =
  | `move-${'to' | 'earlier' | 'later'}`
  | 'set-time'
  | 'edit-order'
  | 'unplan'
  | 'hold'
  | `lock-${'vehicle' | 'place' | 'time' | 'route'}`
  | 'release'
  | 'release-all'
  | 'reverse'
  | 'reorder'
  | 'swap'
  | 'optimise-routes'
  | 'select-stops'
  | 'hide'
  | 'isolate'
  | 'show-all';

export type BoardCommand =
  | SelectionCommand
  | 'optimise'
  | 'run-options'
  | 'fit-unplanned'
  | 'stop'
  | `${'keep' | 'discard'}-result`
  | 'snapshots'
  | 'new-order'
  | 'find'
  | `show-${'places' | 'keys'}`
  | `${'next' | 'previous'}-${'fault' | 'pane'}`
  | `timeline-${'vehicles' | 'docks' | 'rendezvous' | 'zoom-in' | 'zoom-out' | 'fit'}`
  | `map-${'zoom-in' | 'zoom-out' | 'fit' | 'fit-selection'}`;

export type Goal = z.infer<typeof goal>;
export type Scope = z.infer<typeof scope>;
export type Span = [from: number, to: number];

/** One undo step, and the day on which it was made. */
export interface Step {
  label: string;
  date: string;
}

export interface Workspace {
  /** `null` until the first start's question has been answered. */
  kind: 'sample' | 'own' | null;
  today: string;
  /** The day to show when the window opens. */
  openingDate: string;
  datesWithOrders: string[];
  undo: Step | null;
  redo: Step | null;
  run: RunStatus | null;
}

/** All of a day that no move changes. */
export interface DayEntries {
  date: string;
  /** The same for as long as the rest of these are. */
  basis: string;
  sites: Site[];
  vehicles: VehicleView[];
  orders: OrderView[];
  /** The names of the rules in force. */
  rules: string[];
  notes: string[];
  /** Whether it came with travel times of its own, from a problem file. */
  hasOwnTimes: boolean;
  /** What the day's problem file asks for, if it has one. */
  goal: Goal;
}

export interface DayView extends DayEntries {
  revision: number;
  locks: LockView[];
  plan: Plan | null;
  /** The plan on show of a search that is running on this day. */
  proposal: { serial: number; plan: Plan } | null;
  /** Set while the plan is a run's result that has been neither kept nor changed. */
  outcome: { before: Plan | null } | null;
  snapshots: SnapshotName[];
  hasStandingRoutes: boolean;
}

export interface VehicleView extends Vehicle {
  shiftSpan?: Span;
}

export interface OrderView extends Order {
  windowSpans: { pickup: Span[]; delivery: Span[] };
  /** Why it cannot be planned at all, if that is so. */
  aside?: string;
}

export interface LockView {
  id: string;
  lock: Lock;
  text: string;
  /** The orders that it binds. */
  orders: string[];
  /** The stops that show a padlock for it. A vehicle lock's is the order's delivery, else its pickup. */
  stops: StopName[];
}

export interface MoveEffect {
  /** The name of its undo step. */
  label: string;
  /** Those whose routes change. */
  vehicles: string[];
  /** The orders that it makes of parts of split orders. */
  newOrders: string[];
  costChange: number;
  metresChange: number;
  secondsChange: number;
  /** The rules that it breaks anew, or worse. */
  broken: string[];
  /** How many broken rules it mends. */
  mended: number;
}

export interface Preview extends MoveEffect {
  /** Why it cannot be made. All else is then empty. */
  refusal?: string;
  /** The routes that it would change, as they would be. One that it would empty is not among them. */
  routes: Route[];
}

export interface Explanation extends Pick<Unassigned, 'message'> {
  /** A remedy can be applied from the board if it changes this day alone. */
  remedies: { message: string; canApply: boolean }[];
}

export interface SnapshotName {
  id: string;
  name: string;
  madeAt: string;
}

export interface RunStatus {
  date: string;
  seconds: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  stopping: boolean;
}

export interface PlanChange {
  date: string;
  /** The plan that it changes: a proposal by its serial, or with 0 the stored plan. */
  from: { revision: number; serial: number };
  difference: PlanDifference;
}

export interface PlanDifference extends Pick<Plan, 'cost' | 'unassigned' | 'violations'> {
  /** Every vehicle in use. */
  vehicles: string[];
  changedRoutes: Route[];
}
