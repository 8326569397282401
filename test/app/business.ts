/** A business of `imports/depots/`, set up from nothing through the window alone. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, onTestFinished, type TestContext } from 'vitest';
import type { DayView } from '../../main/api.ts';
import { SHARED } from '../../scripts/bench/shared.ts';
import { DepotPages } from './depot-pages.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

export const depotFile = (name: string): string => join(SHARED, 'imports', 'depots', name);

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
    await eventually(async () => {
      const { proposal, plan } = await this.day(date);
      const best = proposal?.plan ?? ((await this.window.button('Stop').count()) === 0 && plan);
      return Boolean(best) && best.violations.length === 0 && isEnough(best);
    }).toBe(true);
    await this.window.menu('stop');
    await this.window.button('Optimise').waitFor();
    const day = await this.day(date);
    expect(day.plan.violations).toEqual([]);
    return day;
  }

  /** The text of the run sheets of the day on show. */
  async print(): Promise<string> {
    const file = join(this.#folder, 'sheets.pdf');
    await this.window.chooseFile(file);
    await this.window.menu('print');
    await this.window.button('Save as PDF').click();
    await this.window.page.locator('dialog').waitFor({ state: 'detached' });
    return (await extractText(new Uint8Array(readFileSync(file)), { mergePages: true })).text;
  }
}
