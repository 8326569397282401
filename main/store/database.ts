import { existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../solver/index.ts';
import { isDamage } from './faults.ts';
import { MIGRATIONS } from './migrations.ts';

/** "WAYB", in the file's header. */
const APPLICATION_ID = 0x57415942;

/** A file that is no sound database. */
export class Damaged extends InputError {}

/** Opens or creates the database at the latest format. One that cannot be used is refused without a write. */
export function openDatabase(file: string, migrations: readonly string[] = MIGRATIONS): Database {
  const version = formatOf(file, { latest: migrations.length });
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

/** The file's format, or 0 if it holds nothing yet. Throws if it cannot be used. `thorough` reads all of it. */
export function formatOf(file: string, { latest = MIGRATIONS.length, thorough = false } = {}): number {
  if (!existsSync(file)) return 0;
  const refusal = (cause: string, Kind = InputError): InputError =>
    new Kind(`${file} ${cause} It has not been changed.`);
  let database: Database | undefined;
  try {
    database = new Sqlite(file, { readonly: true });
    const version = database.pragma('user_version', { simple: true }) as number;
    if (version === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get()) return 0;
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw refusal('is not a Waybill database.');
    if (version > latest) {
      throw refusal(
        `was saved by a newer Waybill (format ${version}; this one reads up to ${latest}). Install the newer version.`,
      );
    }
    if (thorough && !isSound(database)) throw refusal('is damaged.', Damaged);
    return version;
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw refusal(`cannot be read: ${error.message}.`, isDamage(error) ? Damaged : InputError);
  } finally {
    database?.close();
  }
}

/** Reads all of it. Throws if it cannot be used for another reason. */
export function isDamaged(file: string): boolean {
  try {
    formatOf(file, { thorough: true });
    return false;
  } catch (error) {
    if (error instanceof Damaged) return true;
    throw error;
  }
}

/** SQLite checks its own structure only, so the entries and plans are checked to be JSON still. */
function isSound(database: Database): boolean {
  if (database.pragma('integrity_check(1)', { simple: true }) !== 'ok') return false;
  const query =
    "SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name = 'data'";
  const tables = database.prepare(query).pluck().all() as string[];
  const hasNonsense = (table: string): unknown =>
    database.prepare(`SELECT 1 FROM "${table.replaceAll('"', '""')}" WHERE NOT json_valid(data)`).get();
  return tables.includes('plans') && !tables.some(hasNonsense);
}

function migrate(database: Database, migration: string, version: number): void {
  database.transaction(() => {
    database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${version}`);
  })();
}
