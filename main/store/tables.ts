/** Whole rows of the two tables that the undo log covers. */
import type { Database, Statement } from 'better-sqlite3';

export interface EntryRow {
  date: string;
  list: string;
  id: string;
  position: number;
  data: string;
}

export interface DayRow {
  date: string;
  plan_id: number | null;
}

/** A row before and after; it is absent on one side if it was added or removed. */
export type RowChange =
  { table: 'entries'; before?: EntryRow; after?: EntryRow } | { table: 'days'; before?: DayRow; after?: DayRow };

export const dateOf = ({ before, after }: RowChange): string => (after ?? before)?.date ?? '';

export const listOf = (change: RowChange): string =>
  change.table === 'days' ? '' : ((change.after ?? change.before)?.list ?? '');

export class Tables {
  readonly database: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(database: Database) {
    this.database = database;
  }

  sql(source: string): Statement {
    let statement = this.#statements.get(source);
    if (!statement) this.#statements.set(source, (statement = this.database.prepare(source)));
    return statement;
  }

  day(date: string): DayRow | undefined {
    return this.sql('SELECT * FROM days WHERE date = ?').get(date) as DayRow | undefined;
  }

  /** Makes the table hold the change's `after`. */
  apply({ table, before, after }: RowChange): void {
    if (table === 'days') {
      if (after) this.sql('INSERT OR REPLACE INTO days VALUES (?, ?)').run(after.date, after.plan_id);
      else this.sql('DELETE FROM days WHERE date = ?').run(before?.date);
    } else if (after) {
      const { date, list, id, position, data } = after;
      this.sql('INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?, ?)').run(date, list, id, position, data);
    } else {
      this.sql('DELETE FROM entries WHERE date = ? AND list = ? AND id = ?').run(
        before?.date,
        before?.list,
        before?.id,
      );
    }
  }
}
