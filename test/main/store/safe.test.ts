import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createDepot } from '../../../main/depot/start.ts';
import { putRecords } from '../../../main/depot/write.ts';
import { KEPT } from '../../../main/store/backups.ts';
import { SMALL_DATABASE_BYTES } from '../../../main/store/chores.ts';
import { MIGRATIONS } from '../../../main/store/migrations.ts';
import { Safe } from '../../../main/store/safe.ts';
import { scratchFile } from './scratch.ts';

const DATE = '2027-01-12';
const at = (day, hour = 6) => new Date(2027, 0, day, hour);
const fixture = (name) => readFileSync(new URL(`formats/${name}`, import.meta.url), 'utf8');
const kinds = (safe) => safe.backups().map(({ kind }) => kind);
const siteIds = (safe) => [...safe.store.entries({ list: 'sites' }).keys()];

async function open(file, now = at(12)) {
  const safe = await Safe.open(dirname(file), now);
  onTestFinished(() => safe.close());
  return safe;
}

function addSites(safe, ...ids) {
  const sites = ids.map((id) => ({ id, notes: 'Ring twice. '.repeat(40) }));
  safe.store.write({ label: 'Add', date: DATE }, (it) => putRecords(it, { date: DATE, today: DATE }, 'sites', sites));
}

async function depot(file = scratchFile()) {
  const safe = await open(file);
  const edit = createDepot(DATE);
  safe.store.write(edit, edit.apply);
  addSites(safe, 'yard');
  return { safe, file };
}

function releasedFile() {
  const file = scratchFile();
  new Sqlite(file).exec(`PRAGMA journal_mode = WAL; BEGIN; ${fixture('format-1.sql')} COMMIT`).close();
  return file;
}

describe('a database of the first release', () => {
  /** Three days as that release read them, after each of its steps. */
  const states = fixture('format-1.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const stateOf = ({ store }) =>
    states[0].map(({ date }) => {
      const { sites, vehicles, rules, orders, locks, plan } = store.day(date);
      return { date, sites, vehicles, rules, orders, locks: [...locks], plan };
    });

  test('opens whole, and every step of its undo log still works', async () => {
    const safe = await open(releasedFile());
    expect(stateOf(safe)).toEqual(states[4]);
    expect([...safe.store.entries({ list: 'rules' }).values()]).toEqual([{ id: 'rule 1', ...states[0][0].rules[0] }]);
    while (safe.store.replay('undo'));
    expect(safe.store.dates()).toEqual([]);
    for (const state of states) {
      safe.store.replay('redo');
      expect(stateOf(safe)).toEqual(state);
    }
    expect(safe.store.entry({ list: 'rules' }, 'rule 1').id).toBe('rule 1');
  });

  test('is backed up as it was before it is migrated, and that backup can be restored', async () => {
    const safe = await open(releasedFile());
    const [backup] = safe.backups();
    expect(backup.kind).toBe('upgrade');
    const path = join(safe.folder, backup.name);
    const copy = new Sqlite(path, { readonly: true });
    expect(copy.pragma('user_version', { simple: true })).toBe(1);
    copy.close();
    addSites(safe, 'later');
    await safe.restore(path);
    expect(stateOf(safe)).toEqual(states[4]);
    expect(siteIds(safe)).not.toContain('later');
  });

  test('is left alone if no backup can be made', async () => {
    const file = releasedFile();
    writeFileSync(join(dirname(file), 'backups'), 'in the way');
    const before = readFileSync(file);
    await expect(open(file)).rejects.toThrow(/cannot be written to.*has not been changed/);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

describe('backups', () => {
  test('one is made each day, and another after an hour of changes or on quitting', async () => {
    const { safe } = await depot();
    const after = async (now, isClosing?) => (await safe.backUpIfDue(now, isClosing), kinds(safe));
    expect(await after(at(12, 6))).toEqual(['daily']);
    expect(await after(at(12, 9), true)).toEqual(['daily']);
    addSites(safe, 'a');
    expect(await after(new Date(2027, 0, 12, 6, 30))).toEqual(['daily']);
    expect(await after(at(12, 10))).toEqual(['recent', 'daily']);
    addSites(safe, 'b');
    expect(await after(new Date(2027, 0, 12, 10, 1), true)).toEqual(['recent', 'recent', 'daily']);
    expect(await after(at(13))).toEqual(['daily', 'recent', 'recent', 'daily']);
  });

  test('the oldest go, but not one made after the clock was set back, nor any other file', async () => {
    const { safe } = await depot();
    for (let day = 2; day <= KEPT.daily + 3; day++) await safe.backUpIfDue(at(day));
    writeFileSync(join(safe.folder, 'mine.db'), '');
    await safe.backUpIfDue(at(1));
    const days = safe.backups().map(({ madeAt }) => new Date(madeAt).getDate());
    expect(days).toEqual([17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 1]);
    expect(readdirSync(safe.folder)).toHaveLength(KEPT.daily + 1);
  });

  test('a blank database is not backed up, so it cannot push out real backups', async () => {
    const safe = await open(scratchFile());
    await safe.backUpIfDue();
    expect([safe.backups(), safe.recovery()]).toEqual([[], null]);
  });

  test('a restore brings back what was, raises every revision, and can itself be taken back', async () => {
    const { safe, file } = await depot();
    const mine = join(dirname(file), 'mine.db');
    await safe.backUpTo(mine);
    addSites(safe, 'a');
    const revision = safe.store.revision(DATE);
    await safe.restore(mine);
    expect(siteIds(safe)).toEqual(['yard']);
    expect(safe.store.revision(DATE)).toBeGreaterThan(revision);
    expect(kinds(safe)).toEqual(['restore']);
    await safe.restore(join(safe.folder, safe.backups()[0].name));
    expect(siteIds(safe)).toEqual(['yard', 'a']);
  });

  test.each([
    ['text', (path) => writeFileSync(path, 'order,customer\n'.repeat(50)), 'cannot be read'],
    ['an empty file', (path) => writeFileSync(path, ''), 'holds no depot'],
    ['half a backup', (path) => truncateSync(path, 20_000), 'cannot be read'],
    ['a newer Waybill’s', (path) => new Sqlite(path).exec('PRAGMA user_version = 99').close(), 'newer Waybill'],
  ])('%s is not restored, and nothing changes', async (_, spoil, cause) => {
    const { safe, file } = await depot();
    const path = join(dirname(file), 'mine.db');
    await safe.backUpTo(path);
    spoil(path);
    addSites(safe, 'a');
    await expect(safe.restore(path)).rejects.toThrow(new RegExp(`^Nothing was restored.*${cause}`));
    expect(siteIds(safe)).toEqual(['yard', 'a']);
  });

  test('the database in use is neither overwritten by a backup nor restored from', async () => {
    const { safe, file } = await depot();
    await expect(safe.backUpTo(file)).rejects.toThrow('the database in use');
    await expect(safe.restore(file)).rejects.toThrow('the database in use');
    await expect(safe.backUpTo(join(file, 'nowhere', 'a.db'))).rejects.toThrow('No backup was made');
  });

  test('writes made during a backup leave it sound, as of its start', async () => {
    const { safe, file } = await depot();
    addSites(safe, ...Array.from({ length: 1500 }, (_, index) => `s${index}`));
    const mine = join(dirname(file), 'mine.db');
    let isDone = false;
    const backup = safe.backUpTo(mine).then(() => (isDone = true));
    for (let count = 0; !isDone; count++)
      await new Promise((resolve) => setImmediate(() => resolve(addSites(safe, `late${count}`))));
    await backup;
    await safe.restore(mine);
    expect(siteIds(safe)).toHaveLength(1501);
  });
});

describe('a damaged database', () => {
  const overwrite = (file, change) => writeFileSync(file, change(readFileSync(file)));
  test.each([
    ['a ruined header', (file) => overwrite(file, (bytes) => bytes.fill(7, 0, 100))],
    ['ruined pages', (file) => overwrite(file, (bytes) => bytes.fill(0, 8192))],
    ['a lost end', (file) => truncateSync(file, 30_000)],
    [
      'a garbled entry',
      (file) =>
        overwrite(file, (bytes) =>
          Buffer.from(bytes.toString('latin1').replace('{"id":"yard"', '#"id":"yard"'), 'latin1'),
        ),
    ],
  ])('with %s is set aside as it is, and the last backup is offered', async (_, spoil) => {
    const { safe: first, file } = await depot();
    await first.backUpIfDue();
    await first.close();
    spoil(file);
    const spoilt = readFileSync(file);
    const safe = await open(file);
    const { damaged, backup } = safe.recovery();
    expect(readFileSync(damaged).equals(spoilt)).toBe(true);
    await safe.restore(join(safe.folder, backup.name));
    expect([siteIds(safe), safe.recovery()]).toEqual([['yard'], null]);
  });

  test('a large one is opened unread, is found out before its backup, and is set aside at the next start', async () => {
    const { safe: first, file } = await depot();
    const ballast = 'x'.repeat(SMALL_DATABASE_BYTES / 2);
    first.store.write({ label: 'Fill', date: DATE }, (it) => it.put({ list: 'settings' }, 'ballast', ballast));
    await first.backUpIfDue(at(11));
    await expect(first.backUpTo(join(file, 'nowhere', 'a.db'))).rejects.toThrow('cannot be written to. No backup');
    await first.close();
    overwrite(file, (bytes) => bytes.fill('#', bytes.indexOf('{"id":"yard"'), bytes.indexOf('{"id":"yard"') + 1));

    const second = await open(file);
    expect(second.recovery()).toBeNull();
    await expect(second.backUpIfDue(at(12))).rejects.toThrow('The database is damaged. No backup was made. Start');
    await second.close();

    const { damaged, backup } = (await open(file)).recovery();
    expect([existsSync(damaged), backup.madeAt]).toEqual([true, at(11).getTime()]);
  });

  test.each([
    ['gone', rmSync],
    ['empty', (file) => truncateSync(file, 0)],
  ])('one that is %s leads to the last backup that is sound', async (_, lose) => {
    const { safe: first, file } = await depot();
    for (const day of [11, 12]) await first.backUpIfDue(at(day));
    const [latest, earlier] = first.backups();
    await first.close();
    lose(file);
    truncateSync(join(first.folder, latest.name), 5000);
    expect((await open(file)).recovery()).toEqual({ backup: earlier });
  });
});

test('a newer Waybill’s database is refused untouched, and not set aside', async () => {
  const { safe, file } = await depot();
  await safe.close();
  new Sqlite(file).exec(`PRAGMA user_version = ${MIGRATIONS.length + 1}`).close();
  const before = readFileSync(file);
  await expect(open(file)).rejects.toThrow('was saved by a newer Waybill');
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(existsSync(safe.folder)).toBe(false);
});

test('a database is open in one place at a time, by whatever path', async () => {
  const { safe, file } = await depot();
  const link = scratchFile();
  symlinkSync(file, link);
  for (const path of [file, link]) await expect(open(path)).rejects.toThrow('is open in another Waybill');
  await safe.close();
  expect(siteIds(await open(link))).toEqual(['yard']);
});

test('on a full disk a change is rolled back with a message, and works once there is room', async () => {
  const { safe } = await depot();
  const { database } = safe.store.shelf.tables;
  const many = Array.from({ length: 200 }, (_, index) => `s${index}`);
  const before = [safe.store.revision(DATE), safe.store.nextStep('undo')];
  database.pragma(`max_page_count = ${database.pragma('page_count', { simple: true }) + 2}`);
  expect(() => addSites(safe, ...many)).toThrow('The disk is full. Nothing was changed. Free some space');
  expect([siteIds(safe), safe.store.revision(DATE), safe.store.nextStep('undo')]).toEqual([['yard'], ...before]);
  database.pragma('max_page_count = 1000000');
  addSites(safe, ...many);
  expect(siteIds(safe)).toHaveLength(201);
});
