/** The board's lists, panel and keys, as a dispatcher meets them. */
import type { Locator } from 'playwright-core';
import { eventually } from './eventually.ts';
import type { AppWindow } from './window.ts';

export class Board {
  readonly window: AppWindow;

  constructor(window: AppWindow) {
    this.window = window;
  }

  list(name: string | RegExp): Locator {
    return this.window.page.getByRole('listbox', { name, exact: true });
  }

  row(list: string | RegExp, text: string): Locator {
    return this.list(list).getByRole('option').filter({ hasText: text });
  }

  get dialog(): Locator {
    return this.window.page.getByRole('dialog');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.window.page.keyboard.press(key);
  }

  /** Selects an order by the search field, and leaves the focus in the list of matches. */
  async find(order: string): Promise<void> {
    await this.press('Control+f');
    await this.window.page.keyboard.type(order);
    await this.press('Enter');
    await this.window.panel.getByText(`Order ${order}`).first().waitFor();
  }

  /** Does something that changes the day, and waits until the window shows the change. */
  async change(act: () => Promise<unknown>): Promise<void> {
    const board = this.window.page.locator('.board');
    const before = await board.getAttribute('data-revision');
    await act();
    await eventually(() => board.getAttribute('data-revision')).not.toBe(before);
  }

  /** Presses keys of which the last changes the day. */
  edit(...keys: string[]): Promise<void> {
    return this.change(() => this.press(...keys));
  }

  /** Each vehicle's orders in turn, as stored. */
  async rounds(): Promise<Record<string, string[]>> {
    const { plan } = await this.window.day();
    return Object.fromEntries(
      (plan?.routes ?? []).map(({ vehicle, stops }) => [vehicle, stops.flatMap(({ order }) => order ?? [])]),
    );
  }

  async locks(): Promise<string[]> {
    return (await this.window.day()).locks.map(({ text }) => text);
  }

  /** Runs until the search has had its say. */
  async optimise(start = () => this.window.menu('optimise')): Promise<void> {
    await this.window.page.getByLabel('Time to optimise for').selectOption('10 min');
    const ended = await this.window.page.evaluateHandle(() => ({
      promise: new Promise((resolve) => waybill.on('run', (run) => run ?? resolve(null))),
    }));
    await start();
    await ended.evaluate(({ promise }) => promise);
    await this.window.button('Optimise').waitFor();
  }
}
