/** The events of a running day, as a dispatcher reports them. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { assess, type Plan, type Problem, readProblem, solve } from '../../solver/index.ts';
import { Board } from './board.ts';
import { type AppWindow, ROOT } from './window.ts';

/** Opens the sample day with a plan that is always the same, on straight-line times. */
export async function openPlannedSample(
  window: AppWindow,
  folder: string,
  alter?: (problem: Problem) => void,
): Promise<void> {
  const problem = JSON.parse(readFileSync(join(ROOT, 'resources/sample/problem.json'), 'utf8'));
  alter?.(problem);
  const plan = await solve(problem, { iterations: 3000, advice: false });
  expect(plan).toMatchObject({ unassigned: [], violations: [] });
  writeFileSync(join(folder, 'planned.json'), JSON.stringify({ ...problem, previous: { routes: plan.routes } }));
  await window.chooseFile(join(folder, 'planned.json'));
  await window.menu('open-problem');
  await window.totals.getByText(/107 of 107 planned/).waitFor();
}

export class Events extends Board {
  get outcome(): Locator {
    return this.window.region('What would change');
  }

  async report(entry: string): Promise<void> {
    await this.window.button(/^Events/).click();
    await this.window.button(entry).click();
  }

  async setNow(time: string): Promise<void> {
    await this.report('Say what time it is…');
    await this.dialog.getByLabel('It is now').fill(time);
    await this.change(() => this.press('Enter'));
    await this.dialog.waitFor({ state: 'detached' });
  }

  /** Chooses the first option that has the text in it. */
  async choose(label: string, text: string): Promise<void> {
    const select = this.dialog.getByLabel(label, { exact: true });
    const labels = await select.locator('option').allTextContents();
    expect(labels).toContainEqual(expect.stringContaining(text));
    await select.selectOption({ index: labels.findIndex((option) => option.includes(text)) });
  }

  /** Returns what the preview said. */
  async accept(): Promise<string> {
    await this.window.page.locator('[aria-label="What would change"][aria-busy="false"]').waitFor();
    const said = await this.outcome.innerText();
    expect(said).toContain('would change');
    await this.change(() => this.window.button('Accept').click());
    await this.dialog.waitFor({ state: 'detached' });
    return said;
  }

  /** The stored plan, once the checker has found in the saved day just the faults that the board lists. */
  async checkedPlan(folder: string): Promise<Plan> {
    const name = `day-${Date.now()}.json`;
    await this.window.chooseFile(join(folder, name));
    await this.window.menu('save-problem');
    await this.window.page.getByText(name).waitFor();
    const { plan } = await this.window.day();
    const { faults } = assess(readProblem(JSON.parse(readFileSync(join(folder, name), 'utf8'))), plan.routes);
    expect(faults).toEqual(plan.violations);
    expect(faults.filter(({ code }) => ['format', 'travel', 'order', 'lock'].includes(code))).toEqual([]);
    await this.window.page.getByLabel('Find an order').clear();
    // In a field, Undo would take back the typing.
    await this.window.page.getByLabel('Find an order').blur();
    if (faults.length > 0) await this.window.page.getByText(`Broken rules (${faults.length})`).waitFor();
    return plan;
  }
}
