/** Copies of a database, made through SQLite's backup API, and the folder in which they are rotated. */
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Backup } from '../api.ts';

/** How many of each kind are kept. */
export const KEPT: Record<Backup['kind'], number> = { daily: 14, recent: 2, upgrade: 3, restore: 3 };

/** What SQLite keeps beside a database. */
export const COMPANIONS = ['-wal', '-shm', '-journal'];

const NAME = /^waybill-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z-(daily|recent|upgrade|restore)\.db$/;

/** A time as part of a file's name. */
export const stamp = (time: Date): string => time.toISOString().replaceAll(':', '');

export function removeDatabase(file: string): void {
  for (const ending of ['', ...COMPANIONS]) rmSync(file + ending, { force: true });
}

/** The copy is one file, and appears whole or not at all. The source may be in use meanwhile. */
export async function copyDatabase(source: string, target: string): Promise<void> {
  const part = `${target}.part`;
  const database = new Sqlite(source, { readonly: true });
  try {
    removeDatabase(part);
    // Fails with the system's own reason, where SQLite would give none.
    closeSync(openSync(part, 'w'));
    // One read transaction, so that writes made meanwhile do not make it start again.
    database.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    await database.backup(part);
    const copy = new Sqlite(part);
    try {
      copy.pragma('journal_mode = DELETE');
    } finally {
      copy.close();
    }
    const descriptor = openSync(part, 'r+');
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(part, target);
  } finally {
    database.close();
    removeDatabase(part);
  }
}

/** Newest first. */
export function backupsIn(folder: string): Backup[] {
  return (existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [])
    .flatMap((name): Backup[] => {
      const [, date, hours, minutes, seconds, kind] = NAME.exec(name) ?? [];
      if (!date) return [];
      const madeAt = Date.parse(`${date}T${hours}:${minutes}:${seconds}Z`);
      return [{ name, kind: kind as Backup['kind'], madeAt, bytes: statSync(join(folder, name)).size }];
    })
    .sort((a, b) => b.madeAt - a.madeAt);
}

/** Older ones go only once the new one is safe, and never the new one, whatever the clock says. */
export async function addBackup(source: string, folder: string, kind: Backup['kind'], now: Date): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder))
    if (/^waybill-.*\.db\.part/.test(name)) rmSync(join(folder, name), { force: true });
  const name = `waybill-${stamp(now)}-${kind}.db`;
  await copyDatabase(source, join(folder, name));
  const others = backupsIn(folder).filter((backup) => backup.kind === kind && backup.name !== name);
  for (const old of others.slice(KEPT[kind] - 1)) rmSync(join(folder, old.name));
}
