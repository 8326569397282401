import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openDatabase } from '../../../main/store/database.ts';
import { MIGRATIONS } from '../../../main/store/migrations.ts';
import { Store } from '../../../main/store/store.ts';
import { scratchFile } from './scratch.ts';

const ADD_DRIVERS = 'CREATE TABLE drivers (id TEXT PRIMARY KEY) STRICT';
const digest = (file) => createHash('sha256').update(readFileSync(file)).digest('hex');

function fileWithOneSite() {
  const file = scratchFile();
  const store = new Store(file);
  store.write({ label: 'Add', date: '2027-01-12' }, (it) => it.put({ list: 'sites' }, 'yard', { id: 'yard' }));
  store.close();
  return file;
}

function ask(file, query) {
  const database = new Sqlite(file, { readonly: true });
  const values = database.prepare(query).pluck().all();
  database.close();
  return values;
}

test('a new database is at the latest format, in WAL mode, and syncs every commit', () => {
  const database = openDatabase(scratchFile());
  const pragma = (name) => database.pragma(name, { simple: true });
  expect(pragma('user_version')).toBe(MIGRATIONS.length);
  expect(pragma('journal_mode')).toBe('wal');
  expect(pragma('synchronous')).toBe(2);
  expect(pragma('foreign_keys')).toBe(1);
  database.close();
});

test('an older database takes only the steps that it lacks, and keeps its data', () => {
  const file = fileWithOneSite();
  expect(ask(file, 'SELECT label FROM undo_steps')).toEqual(['Add']);
  openDatabase(file, [...MIGRATIONS, ADD_DRIVERS, "INSERT INTO drivers VALUES ('first')"]).close();
  expect(ask(file, 'PRAGMA user_version')).toEqual([MIGRATIONS.length + 2]);
  expect(ask(file, 'SELECT id FROM drivers')).toEqual(['first']);
  expect(ask(file, 'SELECT id FROM entries')).toEqual(['yard']);
});

test('a step that fails half-way leaves the database as the step before left it', () => {
  const file = fileWithOneSite();
  const broken = 'DELETE FROM entries; INSERT INTO nowhere VALUES (1)';
  expect(() => openDatabase(file, [...MIGRATIONS, ADD_DRIVERS, broken])).toThrow(/nowhere/);
  expect(ask(file, 'PRAGMA user_version')).toEqual([MIGRATIONS.length + 1]);
  expect(ask(file, 'SELECT id FROM entries')).toEqual(['yard']);
});

test.each([
  [
    'a newer Waybill’s database',
    (file) => openDatabase(file, [...MIGRATIONS, ADD_DRIVERS]).close(),
    `was saved by a newer Waybill (format ${MIGRATIONS.length + 1}; this one reads up to ${MIGRATIONS.length}).`,
  ],
  ['another program’s database', (file) => new Sqlite(file).exec(ADD_DRIVERS).close(), 'is not a Waybill database.'],
  ['a file that is no database', (file) => writeFileSync(file, 'order,customer\n'.repeat(50)), 'cannot be read'],
])('%s is refused, and not a byte of it changes', (_, make, cause) => {
  const file = scratchFile();
  make(file);
  const before = digest(file);
  expect(() => new Store(file)).toThrow(`${file} ${cause}`);
  expect(digest(file)).toBe(before);
});

test('an empty file, as a crash at first start leaves it, becomes a database', () => {
  const file = scratchFile();
  writeFileSync(file, '');
  openDatabase(file).close();
  expect(ask(file, 'PRAGMA user_version')).toEqual([MIGRATIONS.length]);
});
