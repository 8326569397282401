import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Store } from '../../../main/store/store.ts';

/** The path of a database that does not exist yet, in a folder that goes when the test ends. */
export function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'waybill.db');
}

export function scratchStore(file = scratchFile()): Store {
  const store = new Store(file);
  onTestFinished(() => store.close());
  return store;
}
