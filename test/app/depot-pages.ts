/** The Orders, Fleet, Sites, Rules and Settings pages, worked by their labels. */
import type { Locator } from 'playwright-core';
import type { AppWindow } from './window.ts';

type PageName = 'Board' | 'Orders' | 'Fleet' | 'Sites' | 'Rules' | 'Settings';

/**
 * What to enter, in order, by label: text to type or choose, or whether to tick. `{ add }` names a site that is new,
 * and a key that starts with "›" opens that fold.
 */
export type Entries = Record<string, string | boolean | { add: string; position: string }>;

export class DepotPages {
  readonly window: AppWindow;

  constructor(window: AppWindow) {
    this.window = window;
  }

  get form(): Locator {
    return this.window.page.getByRole('dialog');
  }

  async go(page: PageName, tab?: string | RegExp): Promise<void> {
    await this.window.page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name: page }).click();
    if (tab) await this.window.page.getByRole('tab', { name: tab }).click();
  }

  /** Picks a day, as the calendar does. */
  async goToDay(date: string): Promise<void> {
    await this.window.page.getByRole('group', { name: 'Day', exact: true }).locator('input').fill(date);
  }

  /** By its caption, or by its name in the table where that differs. */
  input(label: string, within = this.form): Locator {
    const named = within.getByLabel(label, { exact: true }).or(within.locator(`[aria-description="${label}"]`));
    return named.and(within.locator('input, select, textarea')).first();
  }

  async fill(entries: Entries, within = this.form): Promise<void> {
    for (const [label, value] of Object.entries(entries)) {
      const input = this.input(label, within);
      if (label.startsWith('›'))
        await within.getByRole('button', { name: new RegExp(`^${label.slice(1).trim()}`) }).click();
      else if (typeof value === 'boolean') await input.setChecked(value);
      else if (typeof value === 'object') {
        await input.fill(value.add);
        await within.getByRole('option', { name: 'as a new site' }).click();
        await this.fill({ Position: value.position }, within.getByRole('region', { name: `New site ${value.add}` }));
      } else if (await input.evaluate((element) => element.tagName === 'SELECT')) await input.selectOption(value);
      else {
        await input.fill(value);
        await input.blur();
      }
    }
  }

  /** Fills in the open form and stores it. A mistake that the form shows is thrown. */
  async save(entries: Entries = {}): Promise<void> {
    await this.fill(entries);
    await this.form.getByRole('button', { name: /^(Add|Save)$/ }).click();
    const outcome = await this.window.page.waitForFunction(() => {
      const dialog = document.querySelector('dialog');
      const mistake = dialog?.querySelector('[aria-busy=true]') ? null : dialog?.querySelector('[role=alert]');
      return dialog
        ? mistake && `${mistake.closest('[data-field]')?.getAttribute('data-field')}: ${mistake.textContent}`
        : 'saved';
    });
    const text = await outcome.jsonValue();
    if (text !== 'saved') throw new Error(`The form was refused. ${text}`);
  }

  /** On the page that lists such records. */
  async add(noun: string, entries: Entries): Promise<void> {
    await this.window.button(`New ${noun}`).click();
    await this.save(entries);
  }

  async addRule(kind: string, entries: Entries = {}): Promise<void> {
    await this.go('Rules');
    await this.window.button('New rule').click();
    await this.window.button(new RegExp(`^${kind}`)).click();
    await this.save(entries);
  }

  /** `name` is as the row's buttons have it: "Van 3", "order 4105". */
  async edit(name: string, entries: Entries): Promise<void> {
    await this.window.button(`Edit ${name}`).click();
    await this.save(entries);
  }

  /** Edits all the rows that the search, if any, leaves. */
  async editAll(entries: Entries): Promise<void> {
    await this.window.page.getByLabel('Select all').check();
    await this.window.button('Edit').click();
    await this.save(entries);
    await this.window.button('Select none').click();
  }

  async search(text: string): Promise<void> {
    await this.window.page.getByRole('searchbox').first().fill(text);
  }

  /** Each setting is stored when it is left. */
  async set(entries: Entries): Promise<void> {
    await this.go('Settings');
    await this.fill(entries, this.window.page.getByRole('main'));
  }

  row(name: string): Locator {
    return this.window.page.getByRole('row').filter({ has: this.window.button(`Edit ${name}`) });
  }

  cell(name: string, column: string): Locator {
    return this.row(name).locator(`[data-column="${column}"]`);
  }

  /** The texts of a column's cells, as far as they are in sight. */
  column(label: string): Promise<string[]> {
    return this.window.page.locator(`[role=gridcell][data-column="${label}"]`).allInnerTexts();
  }

  get summary(): Locator {
    return this.window.page.getByTestId('summary').first();
  }

  /** Through the system's clipboard. */
  async paste(text: string): Promise<void> {
    await this.window.app.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
    await this.window.page.keyboard.press('ControlOrMeta+v');
  }
}
