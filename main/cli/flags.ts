/** The flags that several commands share, and the reading of their values. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../solver/index.ts';
import { DEFAULT_SECONDS } from './search.ts';

const MAX_SECONDS = 1_000_000;
/** More than half way round the earth. */
const MAX_KM = 25_000;

function whole(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Use a whole number from ${least} to ${most}.`);
  };
}

function positive(most: number): (text: string) => number {
  return (text) => {
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Use a number above 0 and up to ${most}, like 30 or 0.5.`);
  };
}

function date(text: string): string {
  if (new Date(text).toJSON()?.slice(0, 10) === text) return text;
  throw new InvalidArgumentError('Use a date like 2027-01-31.');
}

export function refuseMaps(what: string): never {
  throw new InputError(
    `${what} needs road maps, which this version cannot read. Give a problem its own travel matrices.`,
  );
}

export function addSearchFlags(command: Command): void {
  command
    .optionsGroup('Search:')
    .option(
      '--seconds <S>',
      `time for the whole run, start-up and writing included (default: ${DEFAULT_SECONDS}, or no limit with --iterations or --preset)`,
      positive(MAX_SECONDS),
    )
    .option(
      '--iterations <N>',
      'stop after N iterations; without --seconds, the same seed gives the same plan',
      whole(0),
    )
    .option('--seed <N>', 'start of the random numbers', whole(0, 2 ** 32 - 1))
    .option('--threads <T>', 'use at most T threads; search uses one for now', whole(1))
    .addOption(new Option('--preset <NAME>', 'the published Indigo configuration').choices(['paper']))
    .option('--weights <FILE>', 'the two weight sets of insertion, in JSON')
    .option(
      '--plugin <FILE>',
      'a JavaScript module of your own rules and features; may be repeated',
      (path: string, before: string[] = []) => [...before, path],
    )
    .option('--map <FILE>', 'road travel from a map; not in this version', () => refuseMaps('--map'))
    .option('-q, --quiet', 'show no progress, only warnings and errors');
}

export function addBenchmarkFlags(command: Command): void {
  command
    .optionsGroup('Benchmark files:')
    .option('--vehicles <N>', "size of the fleet (default: the file's)", whole(1))
    .addOption(
      new Option('--objective <GOAL>', 'least distance (default), or fewest vehicles first').choices([
        'distance',
        'fleet',
      ]),
    )
    .addOption(
      new Option('--rounding <RULE>', 'of distances: none (default), down to a tenth, or to a whole number').choices([
        'exact',
        'dimacs',
        'nearest',
      ]),
    );
}

export function addSheetFlags(command: Command): void {
  command
    .optionsGroup('Spreadsheets:')
    .option('--date <DAY>', "the plan's date, as YYYY-MM-DD", date)
    .addOption(new Option('--decimal-mark <MARK>', 'how to read a number like 1,250').choices(['.', ',']))
    .option(
      '--far-km <KM>',
      'refuse a row this far from the others as a mistake (default: 300 or more)',
      positive(MAX_KM),
    )
    .option('--sheet <NAME>', "the workbook's sheet that holds the orders");
}
