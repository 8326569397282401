import type { Database } from 'better-sqlite3';
import type { Step } from '../api.ts';
import { openDatabase } from './database.ts';
import { Reader, type StoredDay } from './reader.ts';
import { type RowChange, Tables } from './tables.ts';
import { Transaction } from './transaction.ts';
import { type Direction, type LoggedStep, logStep, nextStep, replayStep } from './undo-log.ts';

/** The depot's data. Every change is made by `write`, and is on disk when that returns. */
export class Store extends Reader {
  readonly #database: Database;

  constructor(file: string) {
    const database = openDatabase(file);
    super(new Tables(database));
    this.#database = database;
  }

  /** One transaction and one undo step. A change that throws, or alters nothing, leaves no trace. */
  write<Result>(step: Step, change: (transaction: Transaction) => Result): Result {
    return this.#database.transaction(() => {
      const transaction = new Transaction(this.tables);
      const result = change(transaction);
      if (transaction.changes.length > 0) {
        logStep(this.tables, step, transaction.changes);
        this.#raiseRevisions(transaction.changes);
      }
      return result;
    })();
  }

  /** The days that a change would alter, as they would then be. Nothing is written. */
  rehearse(change: (transaction: Transaction) => unknown): StoredDay[] {
    this.#database.exec('BEGIN');
    try {
      const transaction = new Transaction(this.tables);
      change(transaction);
      return datesOf(transaction.changes).map((date) => this.day(date));
    } finally {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    }
  }

  nextStep(direction: Direction): LoggedStep | undefined {
    return nextStep(this.tables, direction);
  }

  /** Undoes or redoes one step, if there is one. */
  replay(direction: Direction): Step | undefined {
    return this.#database.transaction(() => {
      const step = this.nextStep(direction);
      if (step) this.#raiseRevisions(replayStep(this.tables, step, direction));
      return step;
    })();
  }

  close(): void {
    this.#database.close();
  }

  #raiseRevisions(changes: RowChange[]): void {
    const raise = 'INSERT INTO revisions VALUES (?, 1) ON CONFLICT (date) DO UPDATE SET revision = revision + 1';
    for (const date of datesOf(changes)) this.tables.sql(raise).run(date);
  }
}

function datesOf(changes: RowChange[]): string[] {
  const dates = changes.map(({ before, after }) => (after ?? before)?.date);
  return [...new Set(dates.filter((date) => typeof date === 'string'))];
}
