/** The entry of a process that reads one spreadsheet, so that a large file cannot stall the window. */
import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../solver/index.ts';
import type { ListName, Reply } from '../api.ts';
import { importFleet, importOrders, MAX_FILE_BYTES } from '../importing/index.ts';

export interface ImportRequest {
  list: ListName;
  path: string;
  date: string;
}

export type Imported = Awaited<ReturnType<typeof importOrders | typeof importFleet>>;

async function read({ list, path, date }: ImportRequest): Promise<Imported> {
  if ((await stat(path)).size > MAX_FILE_BYTES) {
    throw new InputError(
      `It is larger than ${Math.round(MAX_FILE_BYTES / 2 ** 20)} MB, the most that can be imported.`,
    );
  }
  const bytes = await readFile(path);
  if (list === 'fleet') return importFleet(bytes);
  const forDay = await importOrders(bytes, { date });
  if (forDay.orders.length > 0) return forDay;
  // Tomorrow's file is often opened on today's board. It goes to the day that it names.
  const forOwnDay = await importOrders(bytes);
  return forOwnDay.date && forOwnDay.orders.length > 0 ? forOwnDay : forDay;
}

process.parentPort.once('message', ({ data }) => {
  const reply = (message: Reply<Imported>): void => process.parentPort.postMessage(message);
  read(data).then(
    (value) => reply({ ok: true, value }),
    (error: Error) => reply({ ok: false, message: error.message }),
  );
});
