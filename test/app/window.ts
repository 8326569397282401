/** Starts the built application and works it as a user would. Only the system's own dialogs are stood in for. */
import { fileURLToPath } from 'node:url';
import { _electron, errors, type ElectronApplication, type Locator, type Page } from 'playwright-core';
import type { Command, DayView, ImportList } from '../../main/api.ts';
import { findElectron } from '../../scripts/setup/electron.mjs';
import { importFile } from './importing-page.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The packaged program to start, instead of the checkout's build. */
const PACKAGED = process.env.WAYBILL_PACKAGED;

/** Long enough that only a hang fails, however busy the machine is. */
export const PATIENCE_MS = 60_000;

function notInTime(error: unknown): false {
  if (error instanceof errors.TimeoutError) return false;
  throw error;
}

/** Now and then main's inspector loses the answer of a function that has run. Where none is wanted, that does not matter. */
function unlessAnswerLost(error: Error): void {
  if (!error.message.includes('promise was garbage collected')) throw error;
}

export class AppWindow {
  readonly app: ElectronApplication;
  readonly page: Page;
  /** Exceptions and content policy reports from the page. */
  readonly errors: string[] = [];

  private constructor(app: ElectronApplication, page: Page) {
    this.app = app;
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async open(dataFolder: string, size = { width: 1366, height: 700 }): Promise<AppWindow> {
    const args = [...(PACKAGED ? [] : [ROOT]), `--user-data-dir=${dataFolder}`];
    const app = await _electron.launch({ executablePath: PACKAGED ?? findElectron(), args, timeout: PATIENCE_MS });
    const window = new AppWindow(app, await app.firstWindow({ timeout: PATIENCE_MS }));
    await window.page.getByRole('main').waitFor();
    await window.resize(size);
    return window;
  }

  async resize({ width, height }: { width: number; height: number }): Promise<void> {
    await this.page.setViewportSize({ width, height });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  get panel(): Locator {
    return this.page.getByRole('complementary', { name: 'Selection' });
  }

  get totals(): Locator {
    return this.page.getByTestId('totals');
  }

  async menu(command: Command): Promise<void> {
    await this.app
      .evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), command)
      .catch(unlessAnswerLost);
  }

  /** The next file dialog, to open or to save, is answered with this path. */
  async chooseFile(path: string): Promise<void> {
    await this.app
      .evaluate(({ dialog }, filePath) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path)
      .catch(unlessAnswerLost);
  }

  /** From now on, printing makes a PDF. Returns the function that fetches the last one. */
  async standInForPrinter(): Promise<() => Promise<Buffer>> {
    const tray = await this.app.evaluateHandle(({ app }) => {
      const printed = { base64: '' };
      app.on('web-contents-created', (_event, contents) => {
        contents.print = (options, done) =>
          void contents.printToPDF({ pageSize: options?.pageSize }).then((pdf) => {
            printed.base64 = pdf.toString('base64');
            done?.(true, '');
          });
      });
      return printed;
    });
    return async () => Buffer.from(await tray.evaluate(({ base64 }) => base64), 'base64');
  }

  planningProcessId(): Promise<number | undefined> {
    return this.app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Waybill planning')?.pid);
  }

  /** Imports a file that raises no question. Returns what was said to come in. */
  import(list: ImportList, path: string): Promise<string> {
    return importFile(this, list, path);
  }

  /** Starts a run that is far too long to end by itself, unless the day is small enough to settle. */
  async startOptimising(): Promise<void> {
    await this.page.getByLabel('Time to optimise for').selectOption('10 min');
    await this.button('Optimise').click();
    await this.button('Stop').waitFor();
  }

  async stopOptimising(): Promise<void> {
    // A small day settles by itself, and its Stop button may go at any moment.
    const giveUpAt = Date.now() + PATIENCE_MS;
    while (Date.now() < giveUpAt && !(await this.button('Optimise').isVisible())) {
      const click = this.button('Stop').click({ timeout: 2000 });
      if (await click.then(() => true, notInTime)) break;
    }
    await this.button('Optimise').waitFor();
  }

  /** The day last worked on, as main holds it. */
  day(): Promise<DayView> {
    return this.page.evaluate(async () => {
      const workspace = await waybill.call('getWorkspace', undefined);
      const day = workspace.ok ? await waybill.call('getDay', { date: workspace.value.openingDate }) : workspace;
      if (!day.ok) throw new Error(day.message);
      return day.value;
    });
  }

  close(): Promise<void> {
    return this.app.close();
  }
}
