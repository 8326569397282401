/** Safekeeping: opens the depot's database for one instance, backs it up, and restores it. */
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../solver/index.ts';
import type { Backup, Recovery } from '../api.ts';
import { DEPOT_KIND } from '../depot/settings.ts';
import { backupsIn, COMPANIONS, removeDatabase, stamp } from './backups.ts';
import { doChore, isLarge } from './chores.ts';
import { Damaged, formatOf, openDatabase } from './database.ts';
import { damageFound, explained } from './faults.ts';
import { MIGRATIONS } from './migrations.ts';
import { Store } from './store.ts';

/** While there are changes, no backup is much older than this. */
const RECENT_MS = 3600_000;
const SETTLING_MS = 3000;

/** While this file is there, a start reads all of the database, however large. */
const damageNoteOf = (file: string): string => `${file}.damaged`;

export class Safe {
  readonly store: Store;
  readonly folder: string;
  readonly #file: string;
  readonly #lock: Database;
  /** Where the damaged database went, if one was found at this start. */
  readonly #damaged: string | undefined;
  /** Whether all of the database has been read since this start. */
  #isChecked: boolean;
  #writesBackedUp = 0;
  #lastTask: Promise<unknown> = Promise.resolve();

  private constructor(file: string, folder: string, lock: Database, damaged: string | undefined, isChecked: boolean) {
    this.store = new Store(file);
    this.#isChecked = isChecked;
    [this.#file, this.folder, this.#lock, this.#damaged] = [file, folder, lock, damaged];
  }

  /** A damaged database is set aside for an empty one. One in use, or from a newer Waybill, is refused. */
  static async open(dataFolder: string, now = new Date()): Promise<Safe> {
    const named = join(dataFolder, 'waybill.db');
    const [file, folder] = [existsSync(named) ? realpathSync(named) : named, join(dataFolder, 'backups')];
    let lock: Database | undefined;
    try {
      mkdirSync(dataFolder, { recursive: true });
      lock = lockFor(file);
      const thorough = !isLarge(file) || existsSync(damageNoteOf(file));
      let damaged: string | undefined;
      try {
        const format = formatOf(file, { thorough });
        const isOld = format > 0 && format < MIGRATIONS.length;
        if (isOld && !thorough) formatOf(file, { thorough: true });
        if (isOld) await doChore('addBackup', file, folder, 'upgrade', now);
      } catch (error) {
        if (!(error instanceof Damaged)) throw error;
        damaged = setAside(file, now);
      }
      rmSync(damageNoteOf(file), { force: true });
      return new Safe(file, folder, lock, damaged, thorough || damaged !== undefined);
    } catch (error) {
      lock?.close();
      throw explained(error, `${file} has not been changed.`);
    }
  }

  /** How long the first backup should wait, so that reading a large database does not slow the window's opening. */
  get settlingMs(): number {
    return this.#isChecked ? 0 : SETTLING_MS;
  }

  backups(): Backup[] {
    return backupsIn(this.folder);
  }

  /** What to offer if the database is blank because it was damaged or has gone. */
  recovery(): Recovery | null {
    if (this.#hasDepot() || this.store.nextStep('undo') || this.store.nextStep('redo')) return null;
    const backup = this.backups().find(({ name }) => {
      try {
        return formatOf(join(this.folder, name), { thorough: true }) > 0;
      } catch {
        return false;
      }
    });
    return backup || this.#damaged ? { damaged: this.#damaged, backup } : null;
  }

  /**
   * Makes the day's backup if there is none yet; else a recent one, if there are changes and an hour has passed. A database
   * that was too large to be read at the start is first looked over for damage.
   */
  backUpIfDue(now = new Date(), isClosing = false): Promise<void> {
    return this.#inTurn('No backup was made.', async () => {
      if (!isClosing && !this.#isChecked) await this.#check();
      if (existsSync(damageNoteOf(this.#file))) throw damageFound('No backup was made.');
      if (!this.#hasDepot()) return;
      const backups = this.backups();
      const { writes } = this.store;
      const hasDaily = backups.some(
        ({ kind, madeAt }) => kind === 'daily' && new Date(madeAt).toDateString() === now.toDateString(),
      );
      const isFresh = backups.some(({ madeAt }) => Math.abs(now.getTime() - madeAt) < RECENT_MS);
      if (hasDaily && (writes === this.#writesBackedUp || (isFresh && !isClosing))) return;
      await doChore('addBackup', this.#file, this.folder, hasDaily ? 'recent' : 'daily', now);
      this.#writesBackedUp = writes;
    });
  }

  backUpTo(target: string): Promise<void> {
    return this.#inTurn('No backup was made.', () => {
      if (this.#isInUse(target)) throw new InputError('That is the database in use. Choose another name.');
      return doChore('copyDatabase', this.#file, target);
    });
  }

  /** Puts a backup in the database's place, after backing that up. Nothing else may write meanwhile. */
  restore(source: string, now = new Date()): Promise<void> {
    return this.#inTurn('Nothing was restored.', async () => {
      const incoming = `${this.#file}.incoming`;
      try {
        if (this.#isInUse(source)) throw new InputError('That is the database in use.');
        if (formatOf(source, { thorough: true }) === 0) throw new InputError(`${basename(source)} holds no depot.`);
        removeDatabase(incoming);
        await doChore('copyDatabase', source, incoming);
        // It is brought to the latest format first, so that a failure leaves the old one in place.
        openDatabase(incoming).close();
        if (this.store.nextStep('undo') || this.#hasDepot())
          await doChore('addBackup', this.#file, this.folder, 'restore', now);
        this.store.replaceFile(() => renameSync(incoming, this.#file));
        rmSync(damageNoteOf(this.#file), { force: true });
      } catch (error) {
        throw error instanceof InputError ? new InputError(`Nothing was restored. ${error.message}`) : error;
      } finally {
        removeDatabase(incoming);
      }
    });
  }

  /** Waits for a backup that is under way. */
  async close(): Promise<void> {
    await this.#lastTask;
    this.store.close();
    this.#lock.close();
  }

  async #check(): Promise<void> {
    if (await doChore('isDamaged', this.#file)) writeFileSync(damageNoteOf(this.#file), '');
    this.#isChecked = true;
  }

  #hasDepot(): boolean {
    return this.store.entry({ list: 'settings' }, DEPOT_KIND) !== undefined;
  }

  #isInUse(file: string): boolean {
    return existsSync(file) && realpathSync(file) === realpathSync(this.#file);
  }

  #inTurn(outcome: string, task: () => Promise<void>): Promise<void> {
    const result = this.#lastTask.then(task).catch((error: unknown) => Promise.reject(explained(error, outcome)));
    this.#lastTask = result.catch(() => undefined);
    return result;
  }
}

/** A lock that the system lifts when the process ends, however it ends. */
function lockFor(file: string): Database {
  const lock = new Sqlite(`${file}.lock`, { timeout: 0 });
  try {
    lock.pragma('journal_mode = MEMORY');
    return lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
    throw new InputError(`${file} is open in another Waybill. Quit that one first.`);
  }
}

function setAside(file: string, now: Date): string {
  const place = file.replace(/(\.db)?$/, `-damaged-${stamp(now)}.db`);
  // The log goes first, so that it is never left beside a new database.
  for (const ending of [...COMPANIONS, '']) if (existsSync(file + ending)) renameSync(file + ending, place + ending);
  return place;
}
