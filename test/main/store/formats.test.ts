import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { problemOf } from '../../../main/depot/problem-file.ts';
import { MIGRATIONS } from '../../../main/store/migrations.ts';
import { Safe } from '../../../main/store/safe.ts';
import { contentsOf } from '../../../scripts/fixture/contents.ts';
import { Office } from '../../../scripts/office.ts';
import { assess, readProblem } from '../../../solver/index.ts';
import { scratchFile } from './scratch.ts';

const FOLDER = join(import.meta.dirname, 'formats');
const names = readdirSync(FOLDER);

test('every format has a fixture, and what it holds. After a migration, run scripts/make-fixture.ts', () => {
  // The first format's is SQL text, and safe.test.ts opens it.
  const wanted = MIGRATIONS.flatMap((_, at) => [`format-${at + 1}.jsonl`, `format-${at + 1}.${at ? 'db' : 'sql'}`]);
  expect(names.toSorted()).toEqual(wanted.sort());
});

describe.each(names.filter((name) => name.endsWith('.db')))('%s', (name) => {
  const expected = readFileSync(join(FOLDER, name.replace('.db', '.jsonl')), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  function copy() {
    const file = scratchFile();
    copyFileSync(join(FOLDER, name), file);
    return file;
  }

  async function open() {
    const safe = await Safe.open(dirname(copy()));
    onTestFinished(() => safe.close());
    return safe.store;
  }

  test('is of its format, and has rows in every table', () => {
    const database = new Sqlite(copy());
    const ask = (query) => database.prepare(query).pluck().all();
    const empty = ask("SELECT name FROM sqlite_schema WHERE type = 'table'").filter(
      (table) => ask(`SELECT 1 FROM ${table}`).length === 0,
    );
    expect([`format-${ask('PRAGMA user_version')}.db`, empty]).toEqual([name, []]);
    database.close();
  });

  test('opens whole', async () => {
    expect(contentsOf(await open())).toEqual(expected);
  });

  test('can be undone to its beginning, and redone past its end', async () => {
    const store = await open();
    let steps = 0;
    while (store.replay('undo')) steps++;
    expect([steps > 10, store.dates(), store.entries({ list: 'sites' }).size]).toEqual([true, [], 0]);
    while (steps-- > 0) store.replay('redo');
    expect(contentsOf(store)).toEqual(expected);
    expect(store.replay('redo').label).toBe('Delete a rule');
    expect(store.entry({ list: 'rules' }, 'cash')).toBeUndefined();
  });

  test('has plans that still hold, and each day can be planned again', async () => {
    const store = await open();
    const office = new Office(store, store.dates()[0]);
    const faultsOn = (date) => assess(readProblem(problemOf(store, date)), store.plan(date).routes).faults;
    for (const date of store.dates()) {
      if (store.plan(date)) expect(faultsOn(date), date).toEqual([]);
      await office.optimise(date);
      const { routes, unassigned } = store.plan(date);
      expect([routes.length > 0, unassigned.filter(({ reason }) => reason !== 'hold'), faultsOn(date)], date).toEqual([
        true,
        [],
        [],
      ]);
    }
  });
});
