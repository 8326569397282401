/** Backups of the database. */
import { z } from 'zod';
import { id, nothing } from './values.ts';

export const safekeepingArguments = {
  getRecovery: nothing,
  listBackups: nothing,
  backUp: nothing,
  /** One of `listBackups`, or without `name` a file that the user chooses. */
  restoreBackup: z.strictObject({ name: id.optional() }),
};

export interface SafekeepingResults {
  getRecovery: Recovery | null;
  listBackups: { folder: string; backups: Backup[] };
  backUp: { file: string } | null;
  restoreBackup: { file: string } | null;
}

export interface Backup {
  name: string;
  kind: 'daily' | 'recent' | 'upgrade' | 'restore';
  /** Milliseconds since 1970. */
  madeAt: number;
  bytes: number;
}

/** The database is blank, though there was one. */
export interface Recovery {
  /** Where the damaged one was put. */
  damaged?: string;
  /** The latest that is sound. */
  backup?: Backup;
}
