import { utilityProcess } from 'electron';
import { InputError } from '../../solver/index.ts';
import type { Reply } from '../api.ts';
import type { ReadChoices, Reading, Setting } from '../importing/window/read-file.ts';
import type { ImportRequest } from './import-process.ts';
import { built } from './paths.ts';

export interface Spreadsheet {
  read: (choices: ReadChoices) => Promise<Reading>;
  close(): void;
}

const ENDED: Reply<Reading> = { ok: false, message: 'Reading it stopped unexpectedly. Open the file again.' };

/** Starts a process for one file. It answers in the order in which it is asked. */
export function openSpreadsheet(bytes: Uint8Array, setting: Setting): Spreadsheet {
  const child = utilityProcess.fork(built('main/import-process.js'), [], { serviceName: 'Waybill import' });
  const waiting: ((reply: Reply<Reading>) => void)[] = [];
  let file: ImportRequest['file'] = { bytes, setting };
  let hasEnded = false;
  child.on('message', (reply: Reply<Reading>) => waiting.shift()?.(reply));
  child.once('exit', () => {
    hasEnded = true;
    for (const resolve of waiting.splice(0)) resolve(ENDED);
  });

  async function read(choices: ReadChoices): Promise<Reading> {
    if (!hasEnded) child.postMessage({ choices, file } satisfies ImportRequest);
    file = undefined;
    const reply = hasEnded ? ENDED : await new Promise<Reply<Reading>>((resolve) => waiting.push(resolve));
    if (!reply.ok) throw new InputError(reply.message);
    return reply.value;
  }
  return { read, close: () => void child.kill() };
}
