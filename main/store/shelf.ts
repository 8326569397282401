/** What has been read from the database, kept parsed. Nothing on the shelf is ever altered: a write replaces it. */
import type { Plan } from '../../solver/index.ts';
import type { ResolvedDay } from '../depot/day/resolve.ts';
import { Recent } from './recent.ts';
import type { EntryRow, Tables } from './tables.ts';
import { readTravel, type StoredTravel } from './travels.ts';

export interface List {
  entries: Map<string, unknown>;
  rows: Map<string, EntryRow>;
  /** Lists that differ never have the same. */
  readonly version: string;
}

let versions = 0;

export const newVersion = (): string => String(++versions);

export const listKey = (date: string, list: string): string => `${date} ${list}`;

export class Shelf {
  readonly tables: Tables;
  /** Room for the lists of about twenty days. */
  readonly lists = new Recent<string, List>(400);
  /** By the versions of the lists that they were made from. */
  readonly days = new Recent<string, ResolvedDay>(8);
  readonly #plans = new Recent<number, Plan>(8);
  readonly #travels = new Recent<string, StoredTravel>(2);

  constructor(tables: Tables) {
    this.tables = tables;
  }

  list(date: string, list: string): List {
    return this.lists.get(listKey(date, list), () => {
      const query = 'SELECT * FROM entries WHERE date = ? AND list = ? ORDER BY position';
      const rows = this.tables.sql(query).all(date, list) as EntryRow[];
      return {
        entries: new Map(rows.map((row) => [row.id, JSON.parse(row.data)])),
        rows: new Map(rows.map((row) => [row.id, row])),
        version: newVersion(),
      };
    });
  }

  plan(id: number): Plan {
    const query = 'SELECT data FROM plans WHERE id = ?';
    return this.#plans.get(id, () => JSON.parse(this.tables.sql(query).pluck().get(id) as string));
  }

  travel(key: string): StoredTravel {
    return this.#travels.get(key, () => readTravel(this.tables, key));
  }
}
