#!/usr/bin/env node
/** The `waybill` command. It runs on plain Node 20: nothing here may load SQLite or Electron. */
import { CommanderError } from 'commander';
import { InputError } from '../../solver/index.ts';
import { EXIT } from './exit.ts';
import { createProgram } from './program.ts';
import { warn } from './terminal.ts';

function explain(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    warn(...`waybill: ${error.message}`.split('\n'));
    return EXIT.badInput;
  }
  warn(`waybill: unexpected failure: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.WAYBILL_TRACE) console.error(error);
  else warn('Run it again with WAYBILL_TRACE=1 to see where.');
  return EXIT.failure;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== 'EPIPE') process.exitCode = explain(error);
});
// With nobody reading the progress, the plan is still worth writing.
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(explain(error)));

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = explain(error);
}
