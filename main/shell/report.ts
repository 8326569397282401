/** A problem report: one zip file for whoever looks into a fault. */
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { strToU8, zipSync } from 'fflate';
import { localDate } from '../planning/desk.ts';
import { saveFile } from './file-dialogs.ts';
import { LOG_FILES } from './log.ts';
import { logFolder } from './paths.ts';
import { versions } from './versions.ts';

/** `day` gives the text of a problem file, and is passed only with the user's consent. */
export function saveReport(window: BrowserWindow, day?: () => string): Promise<{ file: string } | null> {
  return saveFile(window, `Waybill report ${localDate()}`, 'zip', () =>
    zipSync({ 'versions.txt': strToU8(machineText()), ...logs(), ...(day && dayFile(day)) }),
  );
}

function machineText(): string {
  const hardware = `${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return [...versions(), hardware, `${app.getLocale()}, ${Intl.DateTimeFormat().resolvedOptions().timeZone}`, ''].join(
    '\n',
  );
}

function logs(): Record<string, Uint8Array> {
  const kept = LOG_FILES.filter((name) => existsSync(join(logFolder(), name)));
  return Object.fromEntries(kept.map((name) => [name, readFileSync(join(logFolder(), name))]));
}

/** A day that cannot be written may be the very fault, so the report is still made. */
function dayFile(day: () => string): Record<string, Uint8Array> {
  try {
    return { 'problem.json': strToU8(day()) };
  } catch (error) {
    return { 'problem-error.txt': strToU8(String((error as Error).stack)) };
  }
}
