/** Whole rows of the tables that the undo log covers. Table and column names never come from outside the store. */
import type { Database, Statement } from 'better-sqlite3';

/** Each table's key. A table comes before any that it refers to, so rows can be deleted in this order. */
export const TABLE_KEYS = {
  day_locks: ['date', 'id'],
  day_orders: ['date', 'id'],
  day_rules: ['date', 'id'],
  day_vehicles: ['date', 'id'],
  day_sites: ['date', 'id'],
  days: ['date'],
  rules: ['id'],
  vehicles: ['id'],
  sites: ['id'],
  settings: ['id'],
} as const;

export type TableName = keyof typeof TABLE_KEYS;
export type Row = Record<string, string | number | null>;

/** A row before and after; it is absent on one side if it was added or removed. */
export interface RowChange {
  table: TableName;
  before?: Row;
  after?: Row;
}

export class Tables {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(database: Database) {
    this.#database = database;
  }

  sql(source: string): Statement {
    let statement = this.#statements.get(source);
    if (!statement) this.#statements.set(source, (statement = this.#database.prepare(source)));
    return statement;
  }

  /** The rows that have the given values. */
  select(table: TableName, match: Row = {}): Row[] {
    return this.sql(`SELECT * FROM ${table} WHERE ${equalities(Object.keys(match))}`).all(match) as Row[];
  }

  /** Makes the table hold the change's `after`. */
  apply({ table, before, after }: RowChange): void {
    const key = TABLE_KEYS[table];
    if (!after) {
      this.sql(`DELETE FROM ${table} WHERE ${equalities(key)}`).run(before);
      return;
    }
    const columns = Object.keys(after);
    this.sql(
      `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map((column) => `@${column}`).join()})
       ON CONFLICT (${key.join()}) DO UPDATE SET ${columns.map((column) => `${column} = @${column}`).join()}`,
    ).run(after);
  }
}

function equalities(columns: readonly string[]): string {
  return columns.map((column) => `${column} = @${column}`).join(' AND ') || 'true';
}
