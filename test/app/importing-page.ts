/** The import dialog, worked as a user would. */
import type { Locator } from 'playwright-core';
import type { ImportList } from '../../main/api.ts';
import type { AppWindow } from './window.ts';

export class ImportDialog {
  readonly dialog: Locator;
  readonly #window: AppWindow;

  constructor(window: AppWindow) {
    this.#window = window;
    this.dialog = window.page.getByRole('dialog', { name: /^Import / });
  }

  /** By the menu, which works on every page. */
  static async open(window: AppWindow, list: ImportList, path: string): Promise<ImportDialog> {
    await window.chooseFile(path);
    await window.menu(`import-${list}`);
    return new ImportDialog(window).settled();
  }

  /** Waits until the dialog shows the outcome of the last step. */
  async settled(): Promise<this> {
    await this.dialog.and(this.#window.page.locator('[aria-busy="false"]')).waitFor();
    return this;
  }

  async tab(name: 'Columns' | 'Questions' | 'Bad rows' | 'Changes'): Promise<Locator> {
    await this.dialog.getByRole('tab', { name }).click();
    return this.dialog.getByRole('tabpanel', { name });
  }

  async select(label: string, option: string): Promise<void> {
    await this.dialog.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
    await this.settled();
  }

  async type(label: string, text: string): Promise<void> {
    const input = this.dialog.getByLabel(label, { exact: true });
    await input.fill(text);
    await this.#window.page.keyboard.press('Enter');
    await this.settled();
  }

  async answer(question: string | RegExp, option: string | RegExp): Promise<void> {
    const panel = await this.tab('Questions');
    await panel.getByRole('group', { name: question }).getByRole('radio', { name: option }).check();
    await this.settled();
  }

  /** What would come in, as the dialog's foot says it. */
  summary(): Promise<string> {
    return this.dialog.getByRole('status').innerText();
  }

  /** Returns the summary that was agreed to. */
  async finish(): Promise<string> {
    const summary = await this.summary();
    await this.dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await this.dialog.waitFor({ state: 'detached' });
    return summary;
  }
}

/** Imports a file that raises no question. Returns the summary. */
export async function importFile(window: AppWindow, list: ImportList, path: string): Promise<string> {
  return (await ImportDialog.open(window, list, path)).finish();
}
