/** The entry of a process that holds one spreadsheet while it is being imported, so that a large one cannot stall the window. */
import { InputError } from '../../solver/index.ts';
import type { Reply } from '../api.ts';
import {
  openFile,
  type ReadChoices,
  type ReadFile,
  type Reading,
  type Setting,
} from '../importing/window/read-file.ts';
import { Log } from './log.ts';

/** The first request brings the file. */
export interface ImportRequest {
  choices: ReadChoices;
  file?: { bytes: Uint8Array; setting: Setting };
}

let opened: Promise<ReadFile> | undefined;

async function answer({ choices, file }: ImportRequest): Promise<Reply<Reading>> {
  try {
    if (file) opened = openFile(file.bytes, file.setting);
    if (!opened) throw new Error('No file is open.');
    return { ok: true, value: (await opened)(choices) };
  } catch (error) {
    if (!(error instanceof InputError)) console.error(error);
    return { ok: false, message: (error as Error).message };
  }
}

new Log(process.argv[2], 'import').watchProcess();
process.parentPort.on(
  'message',
  ({ data }) => void answer(data).then((reply) => process.parentPort.postMessage(reply)),
);
