/** Every list in the store, with what it holds. A new list is one line here, and needs no migration. */
import type { Actual, Lock, Plan, Problem } from '../../solver/index.ts';
import type { PrintedSheet } from '../printing/revisions.ts';
import type { DepotRecords, Records, Settings } from '../api/records.ts';
import type { Shift } from '../depot/day/history.ts';
import type { SaidList, SavedLayout } from '../importing/records.ts';

/** The lists of which a day owns a copy. */
interface CopiedLists extends DepotRecords {
  /** Of these settings, a day copies those that planning reads. */
  preferences: Partial<Settings>;
}

export interface DepotLists extends CopiedLists {
  /** Single values, by name. */
  settings: string;
  /** The columns of files that have been imported. */
  layouts: SavedLayout;
  /** What imported files last said of the depot's lists. */
  imported: SaidList;
}

export interface DayLists extends CopiedLists, Omit<Records, keyof DepotRecords> {
  locks: Lock;
  /** Standing orders that were deleted from this day, by their id on the day. */
  droppedOrders: true;
  /** Locks of fixed standing routes that were released. */
  droppedLocks: true;
  /** Each driver's route, as later days read it. */
  shifts: Shift;
  /** One entry, if the day was opened from a problem file. */
  file: ProblemFile;
  /** Plans kept by name. */
  snapshots: { name: string; madeAt: string; plan: Plan | null; locks: [string, Lock][] };
  /** What each imported file last said. */
  imports: SaidList;
  /** What really happened, by vehicle. */
  actuals: Actual;
  /** What has been printed. */
  sheets: PrintedSheet;
  /** Single values, by name. */
  marks: string;
}

/** Changes to these are not undo steps, and raise no revision. */
export const UNLOGGED_LISTS: ReadonlySet<string> = new Set<keyof DayLists>(['sheets']);

export interface ProblemFile {
  name: string;
  /** What the file held beside its lists and its travel. A list that it had is here, empty. */
  head: Partial<Problem>;
  /** The key of its matrices, which are stored apart. */
  travel?: string;
  /** The sites that came with its extras. They are in the problem only while something that is planned uses them. */
  asideSites?: string[];
  /** The day's revision once opened. For as long as that lasts, the file's own `previous` is saved. */
  revision: number;
}

/** One of the depot's lists, or one of a day's. */
export type ListAddress = { list: keyof DepotLists; date?: undefined } | { list: keyof DayLists; date: string };
export type Entry<Address extends ListAddress> = (DepotLists & DayLists)[Address['list']];
export type CopiedList = keyof CopiedLists;

/** What the `date` column holds for the depot's own lists. */
export const NO_DATE = '';
