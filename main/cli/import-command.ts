import { InputError } from '../../solver/index.ts';
import { importOrders, type ImportOptions } from '../importing/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import { readSheetFile } from './sheet-file.ts';
import { counted, excerpt, warn } from './terminal.ts';

export interface ImportFlags extends ImportOptions {
  out?: string;
}

export async function importCommand(path: string, flags: ImportFlags): Promise<void> {
  const { sites, orders, problems } = await readSheetFile(path, importOrders, flags);
  const messages = excerpt(problems.map((problem) => problem.message));
  if (orders.length === 0 && problems.length > 0) {
    throw new InputError([`${path}: no row can be read.`, ...messages].join('\n'));
  }
  prepareOutput(flags.out, [path]);
  writeOutput(flags.out, jsonText({ sites, orders, problems }));
  warn(`Read ${counted(orders.length, 'order')} at ${counted(sites.length, 'site')}.`);
  if (problems.length > 0) warn(`Left out ${counted(problems.length, 'row')}:`, ...messages);
}
