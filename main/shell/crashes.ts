/** What happens when a process fails: it is logged, and the user is never left with a blank or frozen window. */
import { app, type BrowserWindow, dialog } from 'electron';
import type { Emit } from '../api.ts';
import type { Log } from './log.ts';
import { saveReport } from './report.ts';
import { PAGE_URL } from './sandbox.ts';

/** A window that dies this often within this time would only die again. */
const [MAX_DEATHS, WITHIN_MS] = [3, 60_000];
const SAFE = 'Every finished change is stored.';
const REPORT = 'If it happens again, use Help › Save a Problem Report.';

/** `onReload` lets go of whatever the dead page was holding. */
export function watchForCrashes(window: BrowserWindow, log: Log, emit: Emit, onReload: () => void): void {
  let deaths: number[] = [];

  async function reload(): Promise<void> {
    onReload();
    await window.loadURL(PAGE_URL);
    emit('notice', { kind: 'warning', text: `The window stopped unexpectedly, and is open again. ${SAFE} ${REPORT}` });
  }

  async function recover(): Promise<void> {
    deaths = [...deaths.filter((at) => at > Date.now() - WITHIN_MS), Date.now()];
    if (deaths.length < MAX_DEATHS || (await wantsAnotherTry(window))) await reload();
    else app.quit();
  }

  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    log.note(`the window's process ended: ${reason}, code ${exitCode}`);
    // Chromium is still clearing up after the process while it tells of it.
    setImmediate(() => window.isDestroyed() || void recover().catch(console.error));
  });
  window.on('unresponsive', () => {
    log.note('the window does not respond');
    void offerToReopen(window);
  });
  app.on('child-process-gone', (_event, { type, name, reason, exitCode }) => {
    if (reason !== 'clean-exit') log.note(`the process ${name ?? type} ended: ${reason}, code ${exitCode}`);
  });
  // In place of Electron's box with a stack trace. The log has it already.
  process.on('uncaughtException', () => emit('notice', { kind: 'warning', text: `Something went wrong. ${REPORT}` }));
}

async function wantsAnotherTry(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window keeps stopping',
    detail: `${SAFE} The computer may be short of memory: close other programs, and try again.`,
    buttons: ['Try Again', 'Save a Problem Report…', 'Quit'],
    cancelId: 2,
  });
  if (response !== 1) return response === 0;
  await saveReport(window).catch((error: Error) => dialog.showErrorBox('No report was saved', error.message));
  return wantsAnotherTry(window);
}

/** The question goes away by itself if the window comes back. */
async function offerToReopen(window: BrowserWindow): Promise<void> {
  const asking = new AbortController();
  window.once('responsive', () => asking.abort());
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'The window is not responding',
    detail: SAFE,
    buttons: ['Wait', 'Open It Again'],
    cancelId: 0,
    signal: asking.signal,
  });
  if (response === 1) window.webContents.forcefullyCrashRenderer();
}
