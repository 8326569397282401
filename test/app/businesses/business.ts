/** A business of `imports/depots/`, set up from nothing through the window alone. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { extractText } from 'unpdf';
import { expect, onTestFinished, type TestContext } from 'vitest';
import type { DayView } from '../../../main/api.ts';
import { SHARED } from '../../../scripts/bench/shared.ts';
import { assess, readProblem } from '../../../solver/index.ts';
import { DepotPages } from '../depot-pages.ts';
import { AppWindow } from '../window.ts';

/** A search ends as soon as its plan will do. This is for the slowest machine. */
export const SEARCH_MS = 240_000;

export const depotFile = (name: string): string => join(SHARED, 'imports', 'depots', name);

/** The rows of one of the businesses' files, read without the product's importer. */
export const rowsOf = (name: string): Record<string, string>[] =>
  Papa.parse(readFileSync(depotFile(name), 'utf8'), { header: true, skipEmptyLines: true }).data;

export class Business {
  readonly window: AppWindow;
  readonly pages: DepotPages;
  readonly #folder: string;

  private constructor(window: AppWindow, folder: string) {
    this.window = window;
    this.pages = new DepotPages(window);
    this.#folder = folder;
  }

  /** An empty depot with the map of Liechtenstein, which lasts as long as the test. */
  static async open({ skip }: TestContext): Promise<Business> {
    skip(!existsSync(SHARED), '../shared is absent');
    const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
    const window = await AppWindow.open(folder);
    onTestFinished(async () => {
      await window.close();
      rmSync(folder, { recursive: true, force: true });
    });
    const business = new Business(window, folder);
    await window.page.getByRole('button', { name: 'Start with an empty depot' }).click();
    await business.pages.go('Settings');
    await window.chooseFile(join(SHARED, 'maps', 'liechtenstein.osm.pbf'));
    await window.button('Add a map…').click();
    await window.button('Build the map').click();
    await window.button('Replace the map…').and(window.page.locator(':enabled')).waitFor();
    return business;
  }

  day(date: string): Promise<DayView> {
    return this.window.page.evaluate(async (wanted) => {
      const day = await waybill.call('getDay', { date: wanted });
      if (!day.ok) throw new Error(day.message);
      return day.value;
    }, date);
  }

  /** Searches on the day on show until its best plan is good enough, and stores that. */
  async optimise(date: string, isEnough = (plan) => plan.unassigned.length === 0): Promise<DayView> {
    await this.window.startOptimising();
    const isFound = async () => {
      const { proposal, plan } = await this.day(date);
      const best = proposal?.plan ?? ((await this.window.button('Stop').count()) === 0 && plan);
      return Boolean(best) && best.violations.length === 0 && isEnough(best);
    };
    await expect.poll(isFound, { timeout: SEARCH_MS, interval: 500 }).toBe(true);
    await this.window.menu('stop');
    await this.window.button('Optimise').waitFor();
    const day = await this.checked(date);
    expect(day.plan.violations).toEqual([]);
    return day;
  }

  /** The day on show, once the checker has found just the faults that its plan lists, on the saved road times. */
  async checked(date: string): Promise<DayView> {
    const name = `day-${Date.now()}.json`;
    await this.window.chooseFile(join(this.#folder, name));
    await this.window.menu('save-problem-with-roads');
    await this.window.page.getByText(name).waitFor();
    const problem = readProblem(JSON.parse(readFileSync(join(this.#folder, name), 'utf8')));
    const day = await this.day(date);
    expect([problem.date, problem.travel]).toEqual([date, expect.any(Object)]);
    expect(assess(problem, day.plan.routes).faults).toEqual(day.plan.violations);
    return day;
  }

  /** The text of the run sheets of the day on show, and of any other `sheets`. */
  async print(...sheets: string[]): Promise<string> {
    const file = join(this.#folder, 'sheets.pdf');
    await this.window.chooseFile(file);
    await this.window.menu('print');
    for (const sheet of sheets) await this.pages.input(sheet).check();
    await this.window.button('Save as PDF').click();
    await this.window.page.locator('dialog').waitFor({ state: 'detached' });
    return (await extractText(new Uint8Array(readFileSync(file)), { mergePages: true })).text;
  }
}
