import { existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../solver/index.ts';
import { MIGRATIONS } from './migrations.ts';

/** "WAYB", in the file's header. */
const APPLICATION_ID = 0x57415942;

/** Opens or creates the database at the latest format. One that cannot be used is refused without a write. */
export function openDatabase(file: string, migrations: readonly string[] = MIGRATIONS): Database {
  const version = existsSync(file) ? usableVersion(file, migrations.length) : 0;
  const database = new Sqlite(file);
  try {
    database.pragma('journal_mode = WAL');
    // In WAL mode, anything less can lose the last commits to a power cut.
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    for (let done = version; done < migrations.length; done++) migrate(database, migrations[done], done + 1);
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

function usableVersion(file: string, latest: number): number {
  const refusal = (cause: string): InputError => new InputError(`${file} ${cause} It has not been changed.`);
  const database = new Sqlite(file, { readonly: true });
  try {
    const version = database.pragma('user_version', { simple: true }) as number;
    const isBlank = version === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get();
    if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw refusal('is not a Waybill database.');
    }
    if (version > latest) {
      throw refusal(
        `was saved by a newer Waybill (format ${version}; this one reads up to ${latest}). Install the newer version.`,
      );
    }
    return version;
  } catch (error) {
    throw error instanceof Sqlite.SqliteError ? refusal(`cannot be read: ${error.message}.`) : error;
  } finally {
    database.close();
  }
}

function migrate(database: Database, migration: string, version: number): void {
  database.transaction(() => {
    database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${version}`);
  })();
}
