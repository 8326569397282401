import { join } from 'node:path';
import { InputError, type Problem } from '../../solver/index.ts';
import { importFleet, importOrders, joinImports, type ImportOptions } from '../importing/index.ts';
import { runSheetsHtml, stopsCsv, type RunSheetOptions, type StopsCsvOptions } from '../printing/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import { readProblemFile } from './problem-file.ts';
import { report, search, type SearchFlags } from './search.ts';
import { readSheetFile } from './sheet-file.ts';
import { counted, excerpt, warn } from './terminal.ts';

export interface PlanFlags extends SearchFlags, ImportOptions, StopsCsvOptions {
  orders?: string;
  fleet?: string;
  problem?: string;
  out: string;
  fleetSheet?: string;
  skipBadRows?: boolean;
  paper?: RunSheetOptions['paper'];
}

const FILES = ['problem.json', 'plan.json', 'stops.csv', 'run-sheets.html'];

export async function planCommand(flags: PlanFlags): Promise<void> {
  if (flags.out === '') throw new InputError('--out needs a name.');
  const problem = flags.problem === undefined ? await importProblem(flags) : await readOwnProblem(flags.problem);
  const paths = FILES.map((name) => join(flags.out, name));
  for (const path of paths) prepareOutput(path, [flags.orders, flags.fleet, flags.problem, flags.weights]);

  const run = await search(problem, flags);
  const texts = [
    jsonText(problem),
    jsonText(run.plan),
    stopsCsv(problem, run.plan, { separator: flags.separator }),
    runSheetsHtml(problem, run.plan, { paper: flags.paper }),
  ];
  paths.forEach((path, index) => writeOutput(path, texts[index]));
  report(problem, run, run.plan.cost, flags.quiet);
  if (!flags.quiet) warn('Wrote:', ...excerpt(paths));
}

async function readOwnProblem(path: string): Promise<Problem> {
  const { problem, benchmark } = await readProblemFile(path, {});
  if (benchmark) throw new InputError(`${path}: a benchmark file has no clock or addresses for run sheets. Use solve.`);
  return problem;
}

async function importProblem(flags: PlanFlags): Promise<Problem> {
  if (flags.orders === undefined || flags.fleet === undefined) {
    throw new InputError('plan needs both --orders FILE and --fleet FILE, or else --problem FILE.');
  }
  const orders = await readSheetFile(flags.orders, importOrders, flags);
  const fleet = await readSheetFile(flags.fleet, importFleet, {
    decimalMark: flags.decimalMark,
    farKm: flags.farKm,
    sheet: flags.fleetSheet,
  });
  const badRows = [
    ...fleet.problems.map(({ message }) => `${flags.fleet}: ${message}`),
    ...orders.problems.map(({ message }) => `${flags.orders}: ${message}`),
  ];
  if (badRows.length > 0) {
    const lines = [`${counted(badRows.length, 'row')} cannot be read:`, ...excerpt(badRows, 25)];
    if (!flags.skipBadRows)
      throw new InputError([...lines, 'Mend them, or plan without them: --skip-bad-rows.'].join('\n'));
    warn(`Planning without ${counted(badRows.length, 'row')}:`, ...excerpt(badRows, Infinity));
  }
  return joinImports(orders, fleet);
}
