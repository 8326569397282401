/** The application is killed at seeded moments of its work. What it had confirmed must be there when it starts again. */
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { problemOf } from '../../main/depot/problem-file.ts';
import { Store } from '../../main/store/store.ts';
import { check, readProblem } from '../../solver/index.ts';
import { scratchFile } from '../main/store/scratch.ts';
import { Random } from '../solver/oracle/random.ts';
import { AppWindow } from './window.ts';

/** The day that is edited and optimised. Each import goes to a day of its own. */
const DAY = '2099-01-01';
const ROWS = { edit: 12, import: 300 };
const dayOf = (step) => new Date(Date.parse(DAY) + step * 86_400_000).toISOString().slice(0, 10);

async function call(window, name, argument?) {
  const reply = await window.page.evaluate(([what, value]) => waybill.call(what, value), [name, argument]);
  if (!reply.ok) throw new Error(`Refused: ${reply.message}`);
  return reply.value;
}

function rowsOf(kind, step) {
  const random = new Random(step);
  return Array.from({ length: ROWS[kind] }, (_, row) => ({
    id: `${step}-${row}`,
    lat: 47 + random.int(1, 9999) / 1e5,
    lon: 9 + random.int(1, 9999) / 1e5,
  }));
}

/** Each readies a change, and returns the function that makes it and resolves once it is confirmed. */
const WORK = {
  async edit(window, step) {
    const sites = rowsOf('edit', step);
    const orders = sites.map(({ id }) => ({ id, delivery: { site: id } }));
    const changes = [
      { list: 'sites', add: sites },
      { list: 'orders', add: orders },
    ];
    return async () =>
      expect(await call(window, 'editRecords', { date: DAY, label: 'Add', changes })).toEqual({ mistakes: [] });
  },
  async import(window, step) {
    const text = [
      'order,customer number,lat,lon',
      ...rowsOf('import', step).map(({ id, lat, lon }) => `${id},${id},${lat.toFixed(5)},${lon.toFixed(5)}`),
    ].join('\n');
    await call(window, 'openImport', { source: { kind: 'text', text }, list: 'orders', date: dayOf(step) });
    return () => call(window, 'finishImport', { date: dayOf(step), columns: {}, answers: {}, mends: [] });
  },
  async optimise(window) {
    return async () => {
      await call(window, 'optimise', { date: DAY, seconds: 1 });
      while ((await call(window, 'getWorkspace')).run) await pause(20);
    };
  },
};

/** Looks at a copy, so that it is the application itself that recovers from the kill. */
function expectSound(folder, steps) {
  const file = scratchFile();
  for (const ending of ['', '-wal'])
    if (existsSync(join(folder, `waybill.db${ending}`)))
      copyFileSync(join(folder, `waybill.db${ending}`), file + ending);
  const database = new Sqlite(file);
  expect([database.pragma('integrity_check', { simple: true }), database.pragma('foreign_key_check')]).toEqual([
    'ok',
    [],
  ]);
  database.close();

  const store = new Store(file);
  const { plan } = store.day(DAY);
  const planned = new Set(plan?.routes.flatMap(({ stops }) => stops.map(({ order }) => order)));
  const lastRun = steps.findLast(({ kind, isConfirmed }) => kind === 'optimise' && isConfirmed)?.step ?? 0;
  for (const { step, kind, isConfirmed } of steps.filter((it) => it.kind !== 'optimise')) {
    const orders = store.day(kind === 'edit' ? DAY : dayOf(step)).orders.filter(({ id }) => id.startsWith(`${step}-`));
    // What was under way is there whole, or not at all.
    expect(isConfirmed ? [ROWS[kind]] : [0, ROWS[kind]], `step ${step}, ${kind}`).toContain(orders.length);
    if (kind === 'edit' && step < lastRun) expect(orders.filter(({ id }) => !planned.has(id))).toEqual([]);
  }
  if (plan) expect(check(readProblem(problemOf(store, DAY)), plan).faults).toEqual([]);
  while (store.replay('undo'));
  expect([store.dates(), store.entries({ list: 'sites' }).size]).toEqual([[], 0]);
  store.close();
}

test('killed during edits, imports and optimising, it keeps every confirmed change in a sound database', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-kill-'));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const random = new Random(5);
  const steps = [];
  const lasted = {};

  async function work(window, kind, meanwhile?) {
    const entry = { step: steps.length + 1, kind, isConfirmed: false };
    steps.push(entry);
    const make = await WORK[kind](window, entry.step);
    const began = performance.now();
    const made = make().then(() => {
      entry.isConfirmed = true;
      lasted[kind] = performance.now() - began;
    });
    // A call that the kill cuts short fails. One that is refused fails the test.
    await (meanwhile
      ? Promise.all([made.catch((error) => expect(error.message).toMatch(/closed|crashed/)), meanwhile()])
      : made);
  }

  for (const victim of ['edit', 'import', 'optimise', 'edit', 'import']) {
    const window = await AppWindow.open(folder);
    const process = window.app.process();
    const ended = once(process, 'exit');
    onTestFinished(() => void process.kill('SIGKILL'));
    expect(await call(window, 'getRecovery')).toBeNull();
    if (steps.length === 0) {
      await call(window, 'createDepot', { kind: 'empty' });
      const changes = [
        { list: 'sites', add: [{ id: 'yard', lat: 47, lon: 9 }] },
        { list: 'vehicles', add: [{ id: 'van', start: 'yard' }] },
      ];
      await call(window, 'editRecords', { date: DAY, label: 'Fleet', changes });
      for (const kind of ['edit', 'import', 'optimise']) await work(window, kind);
    }
    const { orders } = await call(window, 'getDay', { date: DAY });
    const confirmed = steps.filter(({ kind, isConfirmed }) => kind === 'edit' && isConfirmed);
    expect(orders.map(({ id }) => id)).toEqual(expect.arrayContaining(confirmed.map(({ step }) => `${step}-0`)));

    // Half the edits come during a run.
    if (victim === 'edit' && random.chance(0.5)) await call(window, 'optimise', { date: DAY, seconds: 600 });
    for (let count = random.int(1, 3); count > 0; count--) await work(window, 'edit');
    await work(window, victim, async () => {
      await pause((lasted[victim] * random.int(20, 110)) / 100);
      process.kill('SIGKILL');
    });
    await ended;
    expectSound(folder, steps);
  }
}, 400_000);
