import { basename } from 'node:path';
import { utilityProcess } from 'electron';
import { InputError } from '../../solver/index.ts';
import type { Reply } from '../api.ts';
import type { Imported, ImportRequest } from './import-process.ts';
import { built } from './paths.ts';

export async function readSpreadsheet(request: ImportRequest): Promise<Imported> {
  const child = utilityProcess.fork(built('main/import-process.js'), [], { serviceName: 'Waybill import' });
  const reply = await new Promise<Reply<Imported>>((resolve) => {
    child.once('message', resolve);
    child.once('exit', () => resolve({ ok: false, message: 'Reading it failed unexpectedly.' }));
    child.postMessage(request);
  });
  child.kill();
  if (!reply.ok) throw new InputError(`Nothing was imported from ${basename(request.path)}. ${reply.message}`);
  return reply.value;
}
