import { existsSync } from 'node:fs';
import { InputError } from '../../solver/index.ts';
import type { Step } from '../api.ts';
import { addDays } from '../depot/calendar.ts';
import { HISTORY_DAYS, noteShifts } from '../depot/day/history.ts';
import { openDatabase } from './database.ts';
import { explained } from './faults.ts';
import { NO_DATE } from './lists.ts';
import { Reader, type StoredDay } from './reader.ts';
import { listKey, Shelf } from './shelf.ts';
import { dateOf, listOf, type RowChange, Tables } from './tables.ts';
import { isLogged, Transaction } from './transaction.ts';
import { deleteUnreachableTravels } from './travels.ts';
import { type Direction, type LoggedStep, logStep, nextStep, replayStep } from './undo-log.ts';

/** A change that has been worked out, and not written. */
export interface Rehearsal<Result> {
  /** The days that it would alter, as they would then be. */
  days: StoredDay[];
  /** Writes it, and `more` in the same step. It is worked out again only if the store has changed since. */
  write(step: Step, more: (transaction: Transaction) => void): Result;
}

/** The depot's data. Every change is made by `write`, and is on disk when that returns. */
export class Store extends Reader {
  /** How many changes have been made since it was opened. */
  writes = 0;

  constructor(file: string) {
    super(shelfOf(file));
  }

  /** One transaction and one undo step. A change that throws, or alters nothing, leaves no trace. */
  write<Result>(step: Step, change: (transaction: Transaction) => Result): Result {
    const transaction = new Transaction(this.shelf);
    const result = change(transaction);
    this.#finish(step, transaction);
    return result;
  }

  rehearse<Result>(change: (transaction: Transaction) => Result): Rehearsal<Result> {
    const { writes } = this;
    let transaction = new Transaction(this.shelf);
    let result = change(transaction);
    return {
      days: transaction.changedDates().map((date) => transaction.day(date)),
      write: (step, more) => {
        if (writes !== this.writes) result = change((transaction = new Transaction(this.shelf)));
        more(transaction);
        this.#finish(step, transaction);
        return result;
      },
    };
  }

  /** What `ask` finds in a transaction that is never written. */
  suppose<Answer>(ask: (transaction: Transaction) => Answer): Answer {
    return ask(new Transaction(this.shelf));
  }

  nextStep(direction: Direction): LoggedStep | undefined {
    return nextStep(this.shelf.tables, direction);
  }

  /** Undoes or redoes one step, if there is one. */
  replay(direction: Direction): Step | undefined {
    const step = this.nextStep(direction);
    if (!step) return undefined;
    for (const change of this.#commit(() => replayStep(this.shelf.tables, step, direction))) {
      this.shelf.lists.forget(listKey(dateOf(change), listOf(change)));
    }
    return step;
  }

  datesWithOrders(): string[] {
    const query = `SELECT date FROM days WHERE EXISTS
      (SELECT 1 FROM entries WHERE date = days.date AND list IN ('orders', 'standingOrders')) ORDER BY date`;
    return this.shelf.tables.sql(query).pluck().all() as string[];
  }

  /** Closes the database while `replace` puts another in its place. Every day's revision then rises. */
  replaceFile(replace: () => void): void {
    const { database } = this.shelf.tables;
    const highest = this.shelf.tables.sql('SELECT coalesce(max(revision), 0) FROM revisions').pluck().get() as number;
    database.close();
    try {
      // Its log has been emptied into it, unless another program has it open.
      if (existsSync(`${database.name}-wal`))
        throw new InputError('Another program is using the database. Close it, and try again.');
      replace();
    } finally {
      this.shelf = shelfOf(database.name);
    }
    this.shelf.tables.database.transaction(() => {
      for (const date of [NO_DATE, ...this.dates()]) this.#raise(date, 2 * highest + 1);
    })();
    this.writes++;
  }

  close(): void {
    this.shelf.tables.database.close();
  }

  #finish(step: Step, transaction: Transaction): void {
    for (const date of transaction.changedDates()) noteShifts(transaction, date);
    this.#commit(() => {
      const changes = transaction.flush();
      const logged = changes.filter(isLogged);
      if (logged.length > 0) logStep(this.shelf.tables, step, logged);
      return changes;
    });
    transaction.shelve();
  }

  /** Makes the changes and raises the revisions of their days, or does neither. */
  #commit(makeChanges: () => RowChange[]): RowChange[] {
    const opened = new Set([NO_DATE, ...this.dates()]);
    const depotRevision = this.revision(NO_DATE);
    const commit = this.shelf.tables.database.transaction(() => {
      const changes = makeChanges();
      // Until it is opened, a day's revision counts the depot's too.
      for (const date of datesChangedBy(changes.filter(isLogged)))
        this.#raise(date, opened.has(date) ? 1 : depotRevision + 1);
      return changes;
    });
    try {
      const changes = commit();
      if (changes.length > 0) this.writes++;
      return changes;
    } catch (error) {
      throw explained(error);
    }
  }

  #raise(date: string, by: number): void {
    const upsert =
      'INSERT INTO revisions VALUES (?, ?) ON CONFLICT DO UPDATE SET revision = revision + excluded.revision';
    this.shelf.tables.sql(upsert).run(date, by);
  }
}

/** A day's shifts are the history of the days after it. */
function datesChangedBy(changes: RowChange[]): Set<string> {
  const worked = new Set(changes.filter((change) => listOf(change) === 'shifts').map(dateOf));
  const later = [...worked].flatMap((date) =>
    Array.from({ length: HISTORY_DAYS }, (_, days) => addDays(date, days + 1)),
  );
  return new Set([...changes.map(dateOf), ...later]);
}

function shelfOf(file: string): Shelf {
  const tables = new Tables(openDatabase(file));
  try {
    deleteUnreachableTravels(tables);
  } catch (error) {
    // Tidying can wait until the disk has room.
    if (explained(error) === error) throw error;
  }
  return new Shelf(tables);
}
