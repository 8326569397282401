/** HTML to a printer or a PDF, by way of a hidden window. */
import { once } from 'node:events';
import { BrowserWindow, type WebContents } from 'electron';
import { InputError } from '../../solver/index.ts';
import { SANDBOXED } from './sandbox.ts';
import { withPaper } from './serve.ts';

export function toPdf(html: string): Promise<Buffer> {
  return layOut(html, (contents) => contents.printToPDF({ preferCSSPageSize: true, printBackground: true }));
}

/** Opens the system's print dialog. Resolves to whether the user went ahead. */
export function toPrinter(html: string, pageSize: 'A4' | 'Letter'): Promise<boolean> {
  return layOut(
    html,
    (contents) =>
      new Promise((resolve, reject) => {
        contents.print({ pageSize, printBackground: true }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve(printed);
          else reject(new InputError(`Nothing was printed. ${explain(reason)} You can save a PDF instead.`));
        });
      }),
  );
}

function explain(reason: string): string {
  return /enumerate printers|no printers/i.test(reason) ? 'No printer was found.' : `The system said: ${reason}.`;
}

function layOut<Result>(html: string, use: (contents: WebContents) => Promise<Result>): Promise<Result> {
  return withPaper(html, async (url) => {
    const window = new BrowserWindow({ show: false, webPreferences: { ...SANDBOXED, javascript: false } });
    try {
      return await Promise.race([window.loadURL(url).then(() => use(window.webContents)), deathOf(window.webContents)]);
    } finally {
      window.destroy();
    }
  });
}

async function deathOf(contents: WebContents): Promise<never> {
  await once(contents, 'render-process-gone');
  throw new Error('The pages could not be laid out, perhaps for lack of memory. Print fewer at a time.');
}
