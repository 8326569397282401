/** The one map of calls and events between the window and main. The renderer imports its types only. */
import { z } from 'zod';
import type { Lock, Order, Plan, Route, Site, Vehicle } from '../solver/index.ts';

const date = z.iso.date();
const id = z.string().min(1).max(1000);
const nothing = z.undefined();
const list = z.enum(['orders', 'fleet']);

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

/** Each call's argument. Main parses it before the call's handler sees it. */
export const callArguments = {
  getWorkspace: nothing,
  getDay: z.strictObject({ date }),
  createDepot: z.strictObject({ kind: z.enum(['sample', 'empty']) }),
  clearDepot: nothing,
  importFile: z.strictObject({ list, date }),
  saveTemplate: z.strictObject({ list }),
  optimise: z.strictObject({ date, seconds: z.number().min(1).max(3600) }),
  stopOptimising: nothing,
  addLock: z.strictObject({ date, lock }),
  releaseLocks: z.strictObject({ date, ids: z.array(z.string()).max(100_000) }),
  undo: nothing,
  redo: nothing,
  printRunSheets: z.strictObject({
    date,
    vehicles: z.array(id).min(1).max(10_000).optional(),
    paper: z.enum(['A4', 'Letter']),
    to: z.enum(['printer', 'pdf']),
  }),
};

/** Each call's result; `null` where the user closed a dialog or there was nothing to do. */
interface CallResults {
  getWorkspace: Workspace;
  getDay: DayView;
  createDepot: void;
  clearDepot: void;
  importFile: ImportReport | null;
  saveTemplate: { file: string } | null;
  optimise: void;
  stopOptimising: void;
  addLock: void;
  releaseLocks: void;
  undo: Step | null;
  redo: Step | null;
  printRunSheets: { file?: string } | null;
}

export interface Events {
  /** The store has changed, and the change is on disk. */
  changed: null;
  run: RunStatus | null;
  proposal: Proposal;
  notice: Notice;
  /** A menu entry was chosen. */
  command: Command;
}

export type CallName = keyof typeof callArguments;
export type CallArgument<Name extends CallName> = z.infer<(typeof callArguments)[Name]>;
export type CallResult<Name extends CallName> = CallResults[Name];
export type Handlers = {
  [Name in CallName]: (argument: CallArgument<Name>) => CallResult<Name> | Promise<CallResult<Name>>;
};
export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** A failure crosses as a value, so that its message arrives as it was written. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** What the preload script puts at `window.waybill`. */
export interface Bridge {
  call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<Reply<CallResult<Name>>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void;
}

export type ListName = z.infer<typeof list>;
export type BoardLock = z.infer<typeof lock>;
export type Span = [from: number, to: number];

export type Command =
  | 'import-orders'
  | 'import-fleet'
  | 'print'
  | 'clear-depot'
  | 'undo'
  | 'redo'
  | 'optimise'
  | 'stop'
  | 'previous-day'
  | 'next-day'
  | 'today'
  | 'show-board'
  | 'show-orders'
  | 'show-fleet';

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

export interface Notice {
  kind: 'info' | 'warning';
  text: string;
}

export interface ImportReport {
  list: ListName;
  file: string;
  date: string;
  added: number;
  changed: number;
  unchanged: number;
  /** One for each row left out. */
  problems: string[];
  notices: string[];
}
