/** What the store keeps of earlier imports: how each layout is read, and what each file said. */

/** What a file can hold. Rounds are standing orders, with their routes if the file has them. */
export type ImportList = 'orders' | 'rounds' | 'sites' | 'fleet' | 'drivers';

/** What one column holds. Without a `field` it is not used. */
export interface ColumnChoice {
  field?: string;
  /** For a field that several columns can have: the commodity, the fact's name or the weekdays. */
  of?: string;
  /** The unit of numbers that state none. */
  unit?: string;
  /** An amount is counted in this commodity instead, `per` of the column's making one. */
  into?: string;
  per?: number;
  /** An amount counts as the goods that the row's "goods type" names. */
  byType?: boolean;
}

/** All that was settled about files with these column names. */
export interface SavedLayout {
  list: ImportList;
  /** By column key, for every column. */
  columns: Record<string, ColumnChoice>;
  /** By question id. */
  answers: Record<string, string>;
}

/** An entry as a file gave it. Where the stored entry differs, it was corrected by hand. */
export interface Said {
  id: string;
}

/** One vehicle's round, as the ids of its orders. */
export interface SaidRoute {
  vehicle: string;
  orders: string[];
}

/** What one file said of one of the depot's lists, or of one day's orders. */
export interface SaidList {
  list: string;
  layout: string;
  /** Empty where files about something else spoke in passing, as orders do of their sites. */
  file: string;
  entries: Said[];
  routes?: SaidRoute[];
}
