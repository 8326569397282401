/** The commands and their help. Spreadsheet, map and printing code loads only for the commands that use it. */
import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { PROFILES } from '../roads/profiles.ts';
import { checkCommand } from './check-command.ts';
import { addAreaFlags, addBenchmarkFlags, addMapFlags, addSearchFlags, addSheetFlags, addTuneFlags } from './flags.ts';
import type { ImportFlags } from './import-command.ts';
import type { MapCommandFlags } from './map-command.ts';
import type { MatrixFlags } from './matrix-command.ts';
import type { PlanFlags } from './plan-command.ts';
import { solveCommand } from './solve-command.ts';
import { tuneCommand } from './tune-command.ts';

const ABOUT = `
Results go to standard output or --out, progress to standard error.
Exit status: 0 done, 1 check found faults, 2 bad input, 70 a fault in Waybill.`;
const INTERRUPTING = '\nCtrl-C stops the search and writes the best plan so far. A second one quits.';

function examples(...commands: string[]): string {
  return ['\nExamples:', ...commands.map((command) => `  waybill ${command}`)].join('\n');
}

export function createProgram(): Command {
  const program = new Command('waybill')
    .description("Plans a depot's day: orders and a fleet in, routes and run sheets out.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'waybill:')) })
    .addHelpText('after', ABOUT)
    .addHelpText(
      'after',
      examples(
        'plan --orders orders.csv --fleet fleet.csv --out today',
        'solve problem.json --out plan.json',
        'help solve',
      ),
    );
  addPlan(program);
  addSolve(program);
  addCheck(program);
  addTune(program);
  addImport(program);
  addMatrix(program);
  addMap(program);
  return program;
}

function addPlan(program: Command): void {
  const command = program
    .command('plan')
    .summary('from spreadsheets of orders and vehicles to run sheets')
    .description('Imports, solves, and writes problem.json, plan.json, stops.csv and run-sheets.html.')
    .option('--orders <FILE>', 'the orders, as CSV or XLSX')
    .option('--fleet <FILE>', 'the vehicles, as CSV or XLSX')
    .addOption(
      new Option('--problem <FILE>', 'a problem in JSON, instead of the two spreadsheets').conflicts([
        'orders',
        'fleet',
        'date',
        'decimalMark',
        'farKm',
        'sheet',
        'fleetSheet',
        'skipBadRows',
      ]),
    )
    .requiredOption('--out <DIR>', 'the folder to write to, made if need be')
    .addOption(new Option('--paper <SIZE>', 'of the run sheets (default: A4)').choices(['A4', 'Letter']))
    .addOption(
      new Option('--separator <MARK>', 'of stops.csv; ";" brings decimal commas (default: ",")').choices([',', ';']),
    )
    .addHelpText('after', INTERRUPTING)
    .addHelpText(
      'after',
      examples(
        'plan --orders orders.csv --fleet fleet.csv --out today --seconds 30',
        'plan --orders orders.csv --fleet fleet.csv --map region.osm.pbf --out today',
        'plan --problem problem.json --out today --paper Letter',
      ),
    )
    .action(async (flags: PlanFlags) => (await import('./plan-command.ts')).planCommand(flags));
  addSheetFlags(command);
  command
    .option('--fleet-sheet <NAME>', "the workbook's sheet that holds the vehicles")
    .option('--skip-bad-rows', 'plan without the rows that cannot be read, instead of stopping');
  addMapFlags(command);
  addSearchFlags(command);
}

function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .summary('plan a problem, a VROOM file or a benchmark instance')
    .description('Finds routes for a problem, and writes the plan.')
    .argument('<FILE>', 'a problem in JSON, or a VROOM, Solomon, Li & Lim or VRPLIB file')
    .option('--out <FILE>', 'write the plan here; a name that ends in .sol gets VRPLIB solution text')
    .option(
      '--placements <ORDER>',
      'also rank the places for this order, and say why not elsewhere; may be repeated',
      (id: string, before: string[] = []) => [...before, id],
    )
    .addHelpText('after', INTERRUPTING)
    .addHelpText(
      'after',
      examples(
        'solve problem.json --seconds 30 --out plan.json',
        'solve vroom.json --map region.osm.pbf --out plan.json',
        'solve c101.txt --objective fleet --out c101.sol',
      ),
    )
    .action(solveCommand);
  addMapFlags(command);
  addSearchFlags(command);
  addBenchmarkFlags(command);
}

function addCheck(program: Command): void {
  const command = program
    .command('check')
    .summary('list what a plan breaks')
    .description('Lists what a plan breaks, and exits with 1 if it breaks anything.')
    .argument('<PROBLEM>', 'the file that was solved; give its map or benchmark flags too')
    .argument('<PLAN>', 'a plan in JSON')
    .option('--out <FILE>', 'write the list here')
    .addHelpText('after', examples('check problem.json plan.json', 'check c101.txt plan.json --rounding dimacs'))
    .action(checkCommand);
  addMapFlags(command);
  addBenchmarkFlags(command);
}

function addTune(program: Command): void {
  const command = program
    .command('tune')
    .summary("learn weight sets from a depot's past days")
    .description('Tries weight sets in 80 runs, and writes the best if it beats the default search on days held out.')
    .argument('<FILES...>', 'three or more problems in JSON, oldest first')
    .option('--out <FILE>', 'write the weights here, for --weights or the application')
    .addHelpText('after', examples('tune monday.json tuesday.json wednesday.json --out weights.json'))
    .action(tuneCommand);
  addMapFlags(command);
  addTuneFlags(command);
}

function addImport(program: Command): void {
  const command = program
    .command('import')
    .summary('turn a spreadsheet of orders into JSON')
    .description('Writes { sites, orders, problems }, with one problem for each row that cannot be read.')
    .argument('<FILE>', 'the orders, as CSV or XLSX')
    .option('--out <FILE>', 'write the JSON here')
    .addHelpText('after', examples('import orders.xlsx --sheet Tuesday --out orders.json'))
    .action(async (path: string, flags: ImportFlags) =>
      (await import('./import-command.ts')).importCommand(path, flags),
    );
  addSheetFlags(command);
}

function addMatrix(program: Command): void {
  const command = program
    .command('matrix')
    .summary('road times and distances between points')
    .description('Writes { seconds, metres }, with a row and a column for each row of the file.')
    .argument('<POINTS>', 'CSV or XLSX with the columns lat and lon')
    .addOption(new Option('--profile <NAME>', 'whose roads and speeds').choices(PROFILES).default('van'))
    .option('--out <FILE>', 'write the JSON here')
    .option('-q, --quiet', 'show no progress, only warnings and errors')
    .addHelpText('after', examples('matrix points.csv --map region.osm.pbf --profile truck --out matrix.json'))
    .action(async (path: string, flags: MatrixFlags) =>
      (await import('./matrix-command.ts')).matrixCommand(path, flags),
    );
  addMapFlags(command, true);
}

function addMap(program: Command): void {
  const command = program
    .command('map')
    .summary('build a map once, for --map and the application')
    .description('Builds roads, addresses and a base map from an extract, into a file that opens at once.')
    .argument('<EXTRACT>', 'OpenStreetMap data: .osm.pbf, .osm or .osm.gz')
    .requiredOption('--out <FILE>', 'write the map here')
    .option('-q, --quiet', 'show no progress, only warnings and errors')
    .addHelpText('after', examples('map austria.osm.pbf --around 48.41,15.61 --km 60 --out krems.map'))
    .action(async (path: string, flags: MapCommandFlags) => (await import('./map-command.ts')).mapCommand(path, flags));
  addAreaFlags(command);
}
