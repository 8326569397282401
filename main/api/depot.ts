/** The depot's own lists and settings, and problem files. */
import { z } from 'zod';
import type { Facts, Order, Window } from '../../solver/index.ts';
import type { DepotRecords, FactOwner, OrderRecord, RecordList, Records, RuleRecord, Settings } from './records.ts';
import { date, id, nothing } from './values.ts';

export type * from './records.ts';
export type { STRAYING_COST } from '../depot/day/standing-routes.ts';

const RECORD_LISTS = [
  'sites',
  'vehicles',
  'drivers',
  'rules',
  'facts',
  'standingOrders',
  'standingRoutes',
  'orders',
  'vehicleDuties',
  'driverDuties',
] as const satisfies RecordList[];

const MOST_RECORDS = 200_000;
const list = z.enum(RECORD_LISTS);
const ids = z.array(id).max(MOST_RECORDS);

/** A record's fields are judged later and one by one, so that each mistake can be shown at its field. */
const unjudged = <Value>(): z.ZodType<Value> =>
  z.custom<Value>((value) => typeof value === 'object' && value !== null && !Array.isArray(value));

const records = z.array(unjudged()).max(MOST_RECORDS).optional();
const change = z.strictObject({ list, add: records, put: records, remove: ids.optional() });
const changes = z.array(change).max(100) as z.ZodType<RecordChange[]>;

/** `date` is the day on screen. If that day has lists of its own, they are what is read and changed. */
export const depotArguments = {
  createDepot: z.strictObject({ kind: z.enum(['sample', 'empty']) }),
  clearDepot: nothing,

  getSettings: nothing,
  getDepot: z.strictObject({ date }),
  getDayRecords: z.strictObject({ date }),

  /** One undo step, or none if there is a mistake. */
  editRecords: z.strictObject({ date, label: z.string().min(1).max(200), changes }),
  saveSettings: z.strictObject({ date, settings: unjudged<Partial<Settings>>() }),
  loadWeights: z.strictObject({ date }),
  usesOf: z.strictObject({ date, list, ids }),
  mergeSites: z.strictObject({ date, keep: id, drop: id }),

  getRuleHelp: z.strictObject({ date }),
  tryRule: z.strictObject({ date, rule: unjudged<RuleRecord>() }),

  /** Adds the orders of one day to another, and with `plan` its routes and locks. */
  copyDay: z.strictObject({ from: date, to: date, plan: z.boolean().optional() }),
  countUnplanned: z.strictObject({ date }),
  /** Without `orders`, all that the plan leaves out and all that are set aside. */
  carryForward: z.strictObject({ from: date, to: date, orders: ids.optional() }),
  /** Gives a past day the depot's lists as they are now. */
  refreshDay: z.strictObject({ date }),
  /** Takes away the day's orders, plan and whatever else it holds. */
  clearDay: z.strictObject({ date }),
  /** Brings back standing orders that were deleted from this day, and fixed routes that were released. */
  restoreStanding: z.strictObject({ date }),
  /** Makes the day's routes the standing routes of their vehicles. */
  keepRoutes: z.strictObject({ date, hold: z.enum(['fixed', 'preferred', 'free']), vehicles: ids.optional() }),
  /** Makes the standing routes the day's plan, timed and costed, and keeps it as a snapshot to compare with. */
  planRounds: z.strictObject({ date }),

  /** `date` is used if the file has none. With `ifTaken`, it answers the question that the call before returned. */
  openProblem: z.strictObject({ date, ifTaken: z.enum(['replace', 'next']).optional() }),
  /** `withRoads` adds the map's travel times, so that the file needs no map. */
  saveProblem: z.strictObject({ date, withRoads: z.boolean().optional() }),
};

export interface DepotResults {
  createDepot: void;
  clearDepot: void;
  getSettings: Settings;
  getDepot: DepotView;
  getDayRecords: DayRecords;
  editRecords: Verdict;
  saveSettings: Verdict;
  loadWeights: void;
  usesOf: Use[];
  mergeSites: void;
  getRuleHelp: RuleHelp;
  tryRule: RuleTrial;
  copyDay: { orders: number };
  countUnplanned: number;
  carryForward: { orders: number };
  refreshDay: void;
  clearDay: void;
  restoreStanding: void;
  keepRoutes: { routes: number };
  planRounds: { routes: number; cost: number; unplanned: number; violations: number };
  openProblem: {
    file: string;
    date: string;
    /** The day that the file would replace. */
    taken?: { orders: number; next: string };
  } | null;
  saveProblem: {
    file: string;
    /** Orders set aside, if the problem has no site to carry them. */
    leftOut: number;
  } | null;
}

export type DepotCommand =
  | 'clear-depot'
  | 'open-problem'
  | 'save-problem'
  | 'save-problem-with-roads'
  | 'back-up'
  | 'restore-backup'
  | 'copy-day'
  | 'carry-forward'
  | 'refresh-day'
  | 'clear-day'
  | 'plan-rounds'
  | 'keep-routes';

/** `add` refuses an id that is taken, and `put` replaces. Removing is refused while a `Use` that blocks remains. */
export type RecordChange = {
  [List in RecordList]: { list: List; add?: Records[List][]; put?: Records[List][]; remove?: string[] };
}[RecordList];

export interface Mistake {
  list: RecordList | 'settings';
  id: string;
  /** The field; empty for the record as a whole. */
  path: (string | number)[];
  message: string;
}

/** No mistakes means done. */
export interface Verdict {
  mistakes: Mistake[];
}

export interface Use {
  /** The record that is used. */
  id: string;
  text: string;
  /** Whether it stops the record from being deleted. If not, deleting takes the record out of what uses it. */
  blocks: boolean;
}

export type DepotView = { [List in keyof DepotRecords]: DepotRecords[List][] } & {
  /** Its commodities include any that records use. */
  settings: Settings;
  /** The name of the problem file, if the day was opened from one. These lists are then that day's alone. */
  file?: string;
};

export interface DayRecords {
  date: string;
  /** A day before today, which edits to the depot's lists no longer reach. */
  isHistory: boolean;
  orders: OrderRow[];
  /** How many standing orders and fixed routes `restoreStanding` would bring back. */
  dropped: number;
  vehicles: VehicleOnDay[];
  drivers: DriverOnDay[];
  vehicleDuties: Records['vehicleDuties'][];
  driverDuties: Records['driverDuties'][];
  notes: string[];
}

export interface OrderRow {
  /** As entered, before its site's defaults. Putting a standing order's record changes it for this day only. */
  record: OrderRecord;
  /** The standing order that it comes from. */
  standing?: string;
  /** Why it cannot be planned on this day. */
  aside?: string;
}

export interface VehicleOnDay {
  id: string;
  /** The id of the driver who is paired with it. */
  driver?: string;
  shift?: Window;
  /** Why it does not work on this day. */
  off?: string;
}

export interface DriverOnDay {
  id: string;
  vehicle?: string;
  shift?: Window;
  off?: string;
  /** What earlier days' routes say of the driver. */
  history: Facts;
  /** As rules read them: the defaults, then history, then the driver's own, then the day's. */
  facts: Facts;
}

/** An order that is not given to the solver. */
export interface AsideOrder {
  order: Order;
  cause: 'closed' | 'position' | 'commodity' | 'carried' | 'cancelled';
  message: string;
}

export interface RuleHelp {
  /** What an expression can read and call. `text` is what to type. */
  fields: { text: string; meaning: string; each?: 'assignment' | 'route' }[];
  templates: { name: string; each: 'assignment' | 'route'; require: string; penalty?: number }[];
}

export interface RuleTrial {
  /** `at` counts the expression's characters from 0. */
  mistakes: (Mistake & { at?: number })[];
  /** Facts that the rule reads, and that some of their owners lack. A default for each would mend it. */
  missingFacts: { on: FactOwner; name: string }[];
  /** How many of the day's routes it was tried on, and those that would break it. */
  checked: number;
  failing: { vehicle: string; message: string }[];
}
