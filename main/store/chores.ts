/** Work that reads a whole database. On a large one it is done in a thread, so that the window does not wait. */
import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { addBackup, copyDatabase } from './backups.ts';
import { isDamaged } from './database.ts';

/** Up to this size, all of a database is read in a few tenths of a second. */
export const SMALL_DATABASE_BYTES = 16 * 2 ** 20;

const ENTRY = import.meta.url.endsWith('.ts') ? './chore-thread.ts' : './chore-thread.js';

/** Each takes the database's file first. */
export const CHORES = { addBackup, copyDatabase, isDamaged };

type Chores = typeof CHORES;

export const isLarge = (file: string): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > SMALL_DATABASE_BYTES;

export function doChore<Name extends keyof Chores>(
  name: Name,
  ...values: Parameters<Chores[Name]>
): Promise<Awaited<ReturnType<Chores[Name]>>> {
  return new Promise((resolve, reject) => {
    if (!isLarge(values[0])) return resolve(Reflect.apply(CHORES[name], undefined, values));
    new Worker(new URL(/* @vite-ignore */ ENTRY, import.meta.url), { workerData: { name, values } })
      .once('message', resolve)
      .once('error', reject)
      .once('exit', () => reject(new Error('Reading the database stopped unexpectedly.')));
  });
}
