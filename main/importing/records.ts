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

/** What files of one layout said of one of the depot's lists. */
export interface ImportedList {
  list: string;
  layout: string;
  /** The latest of them. */
  file: string;
  entries: Said[];
}

/** The orders that one file brought to a day. */
export interface ImportRecord {
  file: string;
  orders: Said[];
}
