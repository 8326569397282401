/** `session.ts DAY SECONDS`: works one day in the real window, and prints its figures as JSON. It needs a display. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import type { Bridge } from '../../../main/api.ts';
import { type Point, Pointer } from '../../../test/app/pointer.ts';
import { AppWindow } from '../../../test/app/window.ts';
import { SHARED } from '../shared.ts';
import { type Frames, framesDuring, mainPauseDuring, pan } from './frames.ts';

export type Figures = Awaited<ReturnType<typeof measure>>;

const SIZE = { width: 1920, height: 1080 };
const DROPS = 12;
const PLACEMENTS = 15;
const CANVAS = '.leaflet-overlay-pane canvas';
/** Between one act and the next, as a quick dispatcher would leave. */
const PAUSE_MS = 300;

const [name, seconds] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'waybill-board-'));

/** Opens a file in a new, empty depot, and hands the window to `work` with the milliseconds until it was drawn. */
async function withOpened<Result>(
  file: string,
  work: (window: AppWindow, ms: number) => Promise<Result>,
): Promise<Result> {
  const window = await AppWindow.open(mkdtempSync(join(scratch, 'depot-')), SIZE);
  try {
    await window.app.evaluate(({ BrowserWindow }, { width, height }) => {
      BrowserWindow.getAllWindows()[0].setContentBounds({ x: 0, y: 40, width, height });
    }, SIZE);
    await window.button(/^Start with an empty/).click();
    await window.chooseFile(file);
    await sleep(2000);
    const drawn = await nextDrawing(window, `${CANVAS}[aria-label]`);
    const start = Date.now();
    await window.menu('open-problem');
    return await work(window, (await drawn()) - start);
  } finally {
    await window.close();
  }
}

/** Starts watching for the selector to match. The function that it returns gives when that frame had been drawn. */
async function nextDrawing({ page }: AppWindow, selector: string): Promise<() => Promise<number>> {
  const watch = await page.evaluateHandle((wanted) => {
    const drawnAt = new Promise<number>((resolve, reject) => {
      setTimeout(() => reject(new Error(`Nothing matched ${wanted} in a minute.`)), 60_000);
      const look = (): void => {
        // A task that is queued during a frame runs when that frame has been painted.
        if (document.querySelector(wanted)) setTimeout(() => resolve(Date.now()));
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    });
    return { drawnAt };
  }, selector);
  return () => watch.evaluate(({ drawnAt }) => drawnAt);
}

/** From just before the pointer acts until the page shows the result. */
async function timed(window: AppWindow, selector: string, act: () => Promise<void>): Promise<number> {
  const drawn = await nextDrawing(window, selector);
  const start = Date.now();
  await act();
  return (await drawn()) - start;
}

/** Stops go from one lane to another, by turns between two stops and onto the vehicle. */
async function drops(window: AppWindow): Promise<{ previewMs: number[]; dropMs: number[] }> {
  const pointer = new Pointer(window);
  const lane = (at: number): string => `[aria-label="Timeline"] [data-lane="${at}"]`;
  const visits = (at: number): Locator => window.page.locator(`${lane(at)} .service`);
  const busy: number[] = [];
  for (let at = 0; at < 9; at++) if ((await visits(at).count()) > 4) busy.push(at);
  const [previewMs, dropMs]: number[][] = [[], []];
  for (let turn = 0; turn < DROPS; turn++) {
    const [from, to] = [busy[turn % busy.length], busy[(turn + 1) % busy.length]];
    const source = visits(from).last();
    const customer = /^\d+(\. [^,]+,)/.exec((await source.getAttribute('aria-label')) ?? '')?.[1];
    const target = await pointer.on(turn % 2 ? window.page.locator(`${lane(to)} .name`) : visits(to).nth(2), 0.9);
    await pointer.hold(await pointer.on(source, 0.3, 0.8), window.totals);
    await sleep(PAUSE_MS);
    const verdict = '[aria-label="Drag"] :is(.good, .danger)';
    previewMs.push(await timed(window, verdict, () => window.page.mouse.move(target.x, target.y)));
    await sleep(PAUSE_MS);
    dropMs.push(await timed(window, `${lane(to)} .service[aria-label*="${customer}"]`, () => pointer.letGo()));
  }
  if ((await window.day()).locks.length === 0)
    throw new Error('The drops were drawn, but their locks were not stored.');
  return { previewMs, dropMs };
}

async function placements(window: AppWindow): Promise<number[]> {
  const { date, orders, vehicles } = await window.day();
  const times: number[] = [];
  for (let turn = 0; turn < PLACEMENTS; turn++) {
    const order = orders[Math.floor((turn * orders.length) / PLACEMENTS)].id;
    await sleep(PAUSE_MS);
    const [ms, answered] = await window.page.evaluate(
      async (argument) => {
        const start = performance.now();
        const reply = await (globalThis as unknown as { waybill: Bridge }).waybill.call('placements', argument);
        if (!reply.ok) throw new Error(reply.message);
        return [
          performance.now() - start,
          reply.value && reply.value.placements.length + reply.value.refusals.length,
        ] as const;
      },
      { date, order },
    );
    if (answered !== vehicles.length) throw new Error(`Order ${order} was not ranked on every vehicle.`);
    times.push(ms);
  }
  return times;
}

/** Fails unless the pan moved `witness`, so that a figure is never that of a window at rest. */
async function panOver(window: AppWindow, witness: Locator, from: Point, reach: Point): Promise<Frames> {
  const place = async (): Promise<string> => JSON.stringify(await witness.boundingBox());
  await sleep(PAUSE_MS);
  const before = await place();
  const [frames, during] = await Promise.all([pan(window, from, reach), sleep(700).then(place)]);
  if (during === before) throw new Error(`Panning did not move ${String(witness)}.`);
  return frames;
}

async function panning(window: AppWindow) {
  const pointer = new Pointer(window);
  const region = window.region('Map');
  const overMap = async (): Promise<Frames> =>
    panOver(window, region.locator('.landmark').first(), await pointer.on(region, 0.2, 0.2), { x: 600, y: 300 });
  const overTimeline = async (view: string): Promise<Frames> => {
    await window.button(view).click();
    return panOver(window, pointer.timeline.locator('.lanes'), await pointer.on(pointer.timeline, 0.8, 0.9), {
      x: -700,
      y: -700,
    });
  };
  const rest = await framesDuring(window, () => sleep(1000));
  const map = await overMap();
  for (const command of ['map-zoom-in', 'map-zoom-in', 'timeline-zoom-in', 'timeline-zoom-in'] as const)
    await window.menu(command);
  const mapCloseUp = await overMap();
  const [docks, rendezvous, vehicles] = [
    await overTimeline('Docks'),
    await overTimeline('Rendezvous'),
    await overTimeline('Vehicles'),
  ];
  for (const command of ['map-fit', 'timeline-fit'] as const) await window.menu(command);
  await pointer.timeline.locator('.time-grid').evaluate((grid) => grid.scrollTo({ top: 0 }));
  return { rest, map, mapCloseUp, vehicles, docks, rendezvous };
}

async function optimising(window: AppWindow) {
  const drawings = await window.page.evaluateHandle((selector) => {
    const state = { count: 0 };
    new MutationObserver(() => state.count++).observe(document.querySelector(selector) as Node, {
      attributeFilter: ['aria-label'],
    });
    return state;
  }, CANVAS);
  let frames: Frames = { perSecond: 0, longestMs: 0 };
  const mainPauseMs = await mainPauseDuring(window, async () => {
    frames = await framesDuring(window, async () => {
      await window.startOptimising();
      await sleep(1000 * Number(seconds));
      await window.stopOptimising();
    });
  });
  return { optimising: frames, mainPauseMs, plansDrawn: await drawings.evaluate(({ count }) => count) };
}

async function measure() {
  const file = join(SHARED, 'days', `${name}.json`);
  const read = (path: string): object => JSON.parse(readFileSync(path, 'utf8'));
  const planned = join(scratch, `${name}.json`);
  writeFileSync(planned, JSON.stringify({ ...read(file), previous: read(file.replace(/json$/, 'plan.json')) }));
  const bare = await withOpened(file, async (window, openUnplannedMs) => ({
    openUnplannedMs,
    ...(await optimising(window)),
    errors: window.errors,
  }));
  return withOpened(planned, async (window, openPlannedMs) => ({
    ...bare,
    openPlannedMs,
    ...(await panning(window)),
    placementsMs: await placements(window),
    ...(await drops(window)),
    errors: [...bare.errors, ...window.errors],
  }));
}

try {
  console.log(JSON.stringify(await measure()));
} finally {
  rmSync(scratch, { recursive: true });
}
