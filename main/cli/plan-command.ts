import { join } from 'node:path';
import { InputError, type Problem } from '../../solver/index.ts';
import { importFleet, importOrders, joinImports, type ImportOptions } from '../importing/index.ts';
import { runSheetsHtml, stopsCsv, type RunSheetOptions, type StopsCsvOptions } from '../printing/index.ts';
import type { RoadMap } from '../roads/road-map.ts';
import { isPlaced } from '../roads/road-travel.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import { asIfLocated, type MapFlags, type Mapped, putOnMap } from './on-map.ts';
import { readProblemFile } from './problem-file.ts';
import { report, search, type SearchFlags } from './search.ts';
import { readSheetFile } from './sheet-file.ts';
import { counted, excerpt, warn } from './terminal.ts';

export interface PlanFlags extends SearchFlags, MapFlags, ImportOptions, StopsCsvOptions {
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
  const { problem, roads } = await (flags.problem === undefined
    ? importProblem(flags)
    : readOwnProblem(flags.problem, flags));
  const paths = FILES.map((name) => join(flags.out, name));
  for (const path of paths) prepareOutput(path, [flags.orders, flags.fleet, flags.problem, flags.map, flags.weights]);

  const problemText = jsonText(problem);
  const run = await search(problem, flags);
  const texts = [
    problemText,
    jsonText(run.plan),
    stopsCsv(problem, run.plan, { separator: flags.separator }),
    runSheetsHtml(problem, run.plan, { paper: flags.paper, ...(roads && drawnOn(roads)) }),
  ];
  paths.forEach((path, index) => writeOutput(path, texts[index]));
  report(problem, run, run.plan.cost, flags.quiet);
  if (!flags.quiet) warn('Wrote:', ...excerpt(paths));
}

function drawnOn(roads: RoadMap): Parameters<typeof runSheetsHtml>[2] {
  return {
    roadShape: ({ profile }, from, to) => (isPlaced(from) && isPlaced(to) ? roads.shape({ profile, from, to }) : null),
    mapCredit: '© OpenStreetMap contributors',
  };
}

async function readOwnProblem(path: string, flags: MapFlags): Promise<Mapped> {
  const { benchmark, vroom, ...mapped } = await readProblemFile(path, flags);
  if (benchmark) throw new InputError(`${path}: a benchmark file has no clock or addresses for run sheets. Use solve.`);
  if (vroom) throw new InputError(`${path}: a VROOM file has no date or addresses for run sheets. Use solve.`);
  return mapped;
}

async function importProblem(flags: PlanFlags): Promise<Mapped> {
  if (flags.orders === undefined || flags.fleet === undefined) {
    throw new InputError('plan needs both --orders FILE and --fleet FILE, or else --problem FILE.');
  }
  const unlocated = flags.map !== undefined;
  const orders = await readSheetFile(flags.orders, importOrders, { ...flags, unlocated });
  const fleet = await readSheetFile(flags.fleet, importFleet, {
    decimalMark: flags.decimalMark,
    farKm: flags.farKm,
    sheet: flags.fleetSheet,
    unlocated,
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
  if (flags.map === undefined) return { problem: joinImports(orders, fleet) };
  let joined!: Problem;
  joinImports(orders, fleet, (problem) => asIfLocated((joined = problem)));
  return putOnMap(joined, flags.map, flags);
}
