/** `node scripts/make-fixture.ts [FOLDER]`: a database of the latest format, and what it holds, for later releases to open. */
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mock } from 'node:test';
import { copyDatabase, removeDatabase } from '../main/store/backups.ts';
import { MIGRATIONS } from '../main/store/migrations.ts';
import { Store } from '../main/store/store.ts';
import { contentsOf, emptyLists } from './fixture/contents.ts';
import { MONDAY, workFirstDays } from './fixture/depot.ts';
import { Office } from './office.ts';

const [folder = join(import.meta.dirname, '../test/main/store/formats')] = process.argv.slice(2);
const base = join(folder, `format-${MIGRATIONS.length}`);
if (existsSync(`${base}.db`)) throw new Error(`${base}.db is there already, and a released fixture never changes.`);

mock.timers.enable({ apis: ['Date'], now: Date.parse(MONDAY) });
const store = new Store(`${base}.work`);
try {
  await workFirstDays(new Office(store, MONDAY));
  const empty = emptyLists(store);
  if (empty.length > 0) throw new Error(`Use these lists too, in scripts/fixture/depot.ts: ${empty.join(', ')}.`);
  await copyDatabase(`${base}.work`, `${base}.db`);
  writeFileSync(
    `${base}.jsonl`,
    contentsOf(store)
      .map((item) => `${JSON.stringify(item)}\n`)
      .join(''),
  );
} finally {
  store.close();
  removeDatabase(`${base}.work`);
}
