/** The open day: its plan, locks and runs, and undo. */
import { z } from 'zod';
import type { Lock, Order, Plan, Route, Site, Vehicle } from '../../solver/index.ts';
import { move, type StopName } from './moves.ts';
import { date, id, nothing } from './values.ts';

export type { Carried, Move, StopName } from './moves.ts';

const stopReference = z.union([
  z.strictObject({ order: id, stop: z.enum(['pickup', 'delivery', 'give', 'take']) }),
  z.strictObject({ vehicle: id, stop: z.enum(['start', 'load']), trip: z.int().min(1).optional() }),
]);

/** The locks that the board can set. */
const lock = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('vehicle'), order: id, vehicle: id }),
  z.strictObject({
    type: z.literal('sequence'),
    vehicle: id,
    visits: z.array(stopReference).min(1).max(1000),
    adjacent: z.boolean().optional(),
  }),
]);

export const boardArguments = {
  getWorkspace: nothing,
  getDay: z.strictObject({ date }),
  optimise: z.strictObject({ date, seconds: z.number().min(1).max(3600) }),
  stopOptimising: nothing,
  addLock: z.strictObject({ date, lock }),
  releaseLocks: z.strictObject({ date, ids: z.array(z.string()).max(100_000) }),
  preview: z.strictObject({ date, move }),
  endPreview: nothing,
  move: z.strictObject({ date, move }),
  undo: nothing,
  redo: nothing,
};

export interface BoardResults {
  getWorkspace: Workspace;
  getDay: DayView;
  optimise: void;
  stopOptimising: void;
  addLock: void;
  releaseLocks: void;
  /** `null` if a later preview has taken its place. */
  preview: Preview | null;
  endPreview: void;
  move: void;
  undo: Step | null;
  redo: Step | null;
}

export interface BoardEvents {
  run: RunStatus | null;
  proposal: Proposal;
}

export type BoardCommand =
  | 'optimise'
  | 'stop'
  | `timeline-${'vehicles' | 'docks' | 'rendezvous' | 'zoom-in' | 'zoom-out' | 'fit'}`
  | `map-${'zoom-in' | 'zoom-out' | 'fit' | 'fit-selection'}`;

export type BoardLock = z.infer<typeof lock>;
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

export interface DayView {
  date: string;
  revision: number;
  sites: Site[];
  vehicles: VehicleView[];
  orders: OrderView[];
  /** The names of the rules in force. */
  rules: string[];
  locks: LockView[];
  plan: Plan | null;
  /** The best plan of a search that is running on this day. */
  proposal: { serial: number; plan: Plan } | null;
}

export interface VehicleView extends Vehicle {
  shiftSpan?: Span;
}

export interface OrderView extends Order {
  windowSpans: { pickup: Span[]; delivery: Span[] };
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

/** What a move would do. */
export interface Preview {
  /** Why it cannot be made. All else is then empty. */
  refusal?: string;
  costChange: number;
  metresChange: number;
  secondsChange: number;
  /** The rules that it would break, or break otherwise than now. */
  broken: string[];
  /** How many broken rules it would mend. */
  mended: number;
  /** The routes that it would change, as they would be. One that it would empty is not among them. */
  routes: Route[];
}

export interface RunStatus {
  date: string;
  seconds: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  stopping: boolean;
}

/** What differs from the proposal before, whose `serial` is one less. It is never stored. */
export interface Proposal extends Pick<Plan, 'cost' | 'unassigned' | 'violations'> {
  date: string;
  serial: number;
  /** Every vehicle in use. */
  vehicles: string[];
  changedRoutes: Route[];
}
