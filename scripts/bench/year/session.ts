/** Starts the application on a copy of a database and changes day, and prints its figures as JSON. It needs a display. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { backupsIn } from '../../../main/store/backups.ts';
import { AppWindow } from '../../../test/app/window.ts';

export type Figures = Awaited<ReturnType<typeof measure>>;

const CHANGES = 12;
const PAUSE_MS = 500;

const [source] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'waybill-year-'));
const errors: string[] = [];

/** Until a frame has been drawn whose first stop is another than `before`. Gives that stop's label. */
async function dayShown({ page }: AppWindow, before?: string): Promise<string> {
  const lane = await page.waitForFunction((old) => {
    const label = document.querySelector('[data-lane] .service')?.getAttribute('aria-label');
    return label !== old && label;
  }, before);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  return String(await lane.jsonValue());
}

async function withStarted<Result>(work: (window: AppWindow, ms: number) => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const window = await AppWindow.open(scratch);
  try {
    await dayShown(window);
    return await work(window, performance.now() - start);
  } finally {
    errors.push(...window.errors);
    await window.close();
  }
}

/** Goes back a day at a time, to days that have not been shown, for as long as `goesOn`. */
async function changes(window: AppWindow, goesOn: (made: number) => boolean): Promise<number[]> {
  const times: number[] = [];
  for (let shown = await dayShown(window); goesOn(times.length);) {
    await sleep(PAUSE_MS);
    const start = performance.now();
    await window.page.evaluate(() => document.querySelector<HTMLElement>('[aria-label="Previous day"]')?.click());
    shown = await dayShown(window, shown);
    times.push(performance.now() - start);
  }
  return times;
}

async function measure() {
  // Otherwise the application's first write would wait for all of this copy to reach the disk.
  writeFileSync(join(scratch, 'waybill.db'), readFileSync(source), { flush: true });
  const isBackedUp = (): boolean => backupsIn(join(scratch, 'backups')).length > 0;
  const due = await withStarted(async (window, startMs) => {
    const changeMs = await changes(window, (made) => !isBackedUp() && made < 120);
    if (!isBackedUp()) errors.push('No backup was made within a minute.');
    return { startMs, changeMs };
  });
  const usual = await withStarted(async (window, startMs) => {
    return { startMs, changeMs: await changes(window, (made) => made < CHANGES) };
  });
  return { due, usual, errors };
}

try {
  console.log(JSON.stringify(await measure()));
} finally {
  rmSync(scratch, { recursive: true });
}
