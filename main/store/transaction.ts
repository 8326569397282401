import { isDeepStrictEqual } from 'node:util';
import type { Plan } from '../../solver/index.ts';
import { type Entry, type ListAddress, locate, Reader } from './reader.ts';
import { type RowChange, TABLE_KEYS, type TableName } from './tables.ts';

export type PutOutcome = 'added' | 'changed' | 'unchanged';

/** The only means of changing the store. It notes every row before and after, for the undo log. */
export class Transaction extends Reader {
  readonly changes: RowChange[] = [];
  readonly #nextPositions = new Map<string, number>();

  /** Adds an entry at the end of its list, or replaces it in its place. */
  put<Address extends ListAddress>(address: Address, id: string, entry: Entry<Address>): PutOutcome {
    const { table, scope } = locate(address);
    const [before] = this.tables.select(table, { ...scope, id });
    const data = JSON.stringify(entry);
    if (before && isDeepStrictEqual(JSON.parse(String(before.data)), JSON.parse(data))) return 'unchanged';
    const after = before ? { ...before, data } : { ...scope, id, position: this.#takePosition(address), data };
    this.#change({ table, before, after });
    return before ? 'changed' : 'added';
  }

  remove(address: ListAddress, id: string): void {
    const { table, scope } = locate(address);
    for (const before of this.tables.select(table, { ...scope, id })) this.#change({ table, before });
  }

  removeEverything(): void {
    for (const table of Object.keys(TABLE_KEYS) as TableName[]) {
      for (const before of this.tables.select(table)) this.#change({ table, before });
    }
  }

  addDay(date: string): void {
    this.#change({ table: 'days', after: { date, plan_id: null } });
  }

  /** Stores the plan and points the day at it. Only the pointer is logged, so undoing it copies no plan. */
  setPlan(date: string, plan: Plan): void {
    const [before] = this.tables.select('days', { date });
    const { lastInsertRowid } = this.tables
      .sql('INSERT INTO plans (date, made_at, data) VALUES (?, ?, ?)')
      .run(date, new Date().toISOString(), JSON.stringify(plan));
    this.#change({ table: 'days', before, after: { ...before, date, plan_id: Number(lastInsertRowid) } });
  }

  #change(change: RowChange): void {
    this.tables.apply(change);
    this.changes.push(change);
  }

  #takePosition(address: ListAddress): number {
    const { table, scope } = locate(address);
    const key = `${table} ${address.date}`;
    const position =
      this.#nextPositions.get(key) ??
      this.tables.select(table, scope).reduce((next, row) => Math.max(next, Number(row.position) + 1), 0);
    this.#nextPositions.set(key, position + 1);
    return position;
  }
}
