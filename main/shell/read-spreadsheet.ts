import type { UtilityProcess } from 'electron';
import { InputError } from '../../solver/index.ts';
import type { Reply } from '../api.ts';
import type { ReadChoices, Reading, Setting } from '../importing/window/read-file.ts';
import type { ImportRequest } from './import-process.ts';
import { endProcess, startProcess } from './processes.ts';

export interface Spreadsheet {
  read: (choices: ReadChoices) => Promise<Reading>;
  close(): void;
}

const ENDED: Reply<Reading> = { ok: false, message: 'Reading it stopped unexpectedly. Open the file again.' };

/** Long enough for the window to have drawn what it was busy with. */
const SPARE_AFTER_MS = { start: 3000, import: 600 };

/** A process that waits for the next file, since starting one takes as long as reading thousands of rows. */
let spare: UtilityProcess | undefined;

function startReader(): UtilityProcess {
  const child = startProcess('import');
  child.once('exit', () => (spare = spare === child ? undefined : spare));
  return child;
}

export function expectSpreadsheet(after: keyof typeof SPARE_AFTER_MS): void {
  setTimeout(() => (spare ??= startReader()), SPARE_AFTER_MS[after]).unref();
}

/** Gives one file a process of its own. It answers in the order in which it is asked. */
export function openSpreadsheet(bytes: Uint8Array, setting: Setting): Spreadsheet {
  const child = spare ?? startReader();
  spare = undefined;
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

  function close(): void {
    endProcess(child);
    expectSpreadsheet('import');
  }
  return { read, close };
}
