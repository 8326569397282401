import type { Step } from '../api.ts';
import { openDatabase } from './database.ts';
import { explained } from './faults.ts';
import { NO_DATE } from './lists.ts';
import { Reader, type StoredDay } from './reader.ts';
import { listKey, Shelf } from './shelf.ts';
import { type RowChange, Tables } from './tables.ts';
import { dateOf, isLogged, Transaction } from './transaction.ts';
import { deleteUnreachableTravels } from './travels.ts';
import { type Direction, type LoggedStep, logStep, nextStep, replayStep } from './undo-log.ts';

/** The depot's data. Every change is made by `write`, and is on disk when that returns. */
export class Store extends Reader {
  constructor(file: string) {
    super(shelfOf(file));
  }

  /** One transaction and one undo step. A change that throws, or alters nothing, leaves no trace. */
  write<Result>(step: Step, change: (transaction: Transaction) => Result): Result {
    const transaction = new Transaction(this.shelf);
    const result = change(transaction);
    this.#commit(() => {
      const changes = transaction.flush().filter(isLogged);
      if (changes.length > 0) logStep(this.shelf.tables, step, changes);
      return changes;
    });
    transaction.shelve();
    return result;
  }

  /** The days that a change would alter, as they would then be. Nothing is written. */
  rehearse(change: (transaction: Transaction) => unknown): StoredDay[] {
    return this.suppose((transaction) => {
      change(transaction);
      return transaction.changedDates().map((date) => transaction.day(date));
    });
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
      if (change.table !== 'entries') continue;
      this.shelf.lists.forget(listKey(dateOf(change), (change.after ?? change.before)?.list ?? ''));
    }
    return step;
  }

  datesWithOrders(): string[] {
    const query = `SELECT date FROM days WHERE EXISTS
      (SELECT 1 FROM entries WHERE date = days.date AND list IN ('orders', 'standingOrders')) ORDER BY date`;
    return this.shelf.tables.sql(query).pluck().all() as string[];
  }

  close(): void {
    this.shelf.tables.database.close();
  }

  /** Makes the changes and raises the revisions of their days, or does neither. */
  #commit(makeChanges: () => RowChange[]): RowChange[] {
    const { tables } = this.shelf;
    const opened = new Set(this.dates());
    try {
      return tables.database.transaction(() => {
        const depotRevision = this.revision(NO_DATE);
        const changes = makeChanges();
        const raise =
          'INSERT INTO revisions VALUES (?, ?) ON CONFLICT DO UPDATE SET revision = revision + excluded.revision';
        // Until it is opened, a day's revision counts the depot's too.
        for (const date of new Set(changes.map(dateOf)))
          tables.sql(raise).run(date, date === NO_DATE || opened.has(date) ? 1 : depotRevision + 1);
        return changes;
      })();
    } catch (error) {
      throw explained(error);
    }
  }
}

function shelfOf(file: string): Shelf {
  const tables = new Tables(openDatabase(file));
  deleteUnreachableTravels(tables);
  return new Shelf(tables);
}
