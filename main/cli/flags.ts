/** The flags that several commands share, and the reading of their values. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../solver/index.ts';
import type { Position } from '../roads/geography.ts';
import { MAP_SPEEDS, MAX_SPEED_FACTOR, MIN_SPEED_FACTOR, type SpeedFactors } from '../roads/profiles.ts';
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

function position(text: string): Position {
  const [lat, lon] = /^(-?[\d.]+), ?(-?[\d.]+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon };
  throw new InvalidArgumentError('Use a latitude and a longitude, like 47.14,9.52.');
}

function speedFactor(text: string, before = MAP_SPEEDS): SpeedFactors {
  const found = /^(?:(van|truck)=)?([\d.]+)$/.exec(text);
  const factor = Number(found?.[2]);
  if (found && factor >= MIN_SPEED_FACTOR && factor <= MAX_SPEED_FACTOR) {
    return found[1] ? { ...before, [found[1]]: factor } : { van: factor, truck: factor };
  }
  throw new InvalidArgumentError(
    `Use a number from ${MIN_SPEED_FACTOR} to ${MAX_SPEED_FACTOR}, like 0.9 or truck=0.8.`,
  );
}

export function addMapFlags(command: Command, required = false): void {
  command
    .optionsGroup('Roads:')
    .addOption(
      new Option('--map <FILE>', 'an OpenStreetMap extract, or a map built from one').makeOptionMandatory(required),
    )
    .option('--speed-factor <F>', "share of the map's speeds, like 0.9 or truck=0.8; may be repeated", speedFactor)
    .hook('preAction', () => {
      const { map, speedFactor } = command.opts();
      if (speedFactor && map === undefined) throw new InputError('--speed-factor needs --map.');
    });
}

export function addAreaFlags(command: Command): void {
  command
    .option('--around <LAT,LON>', 'cut the extract to the area around this position', position)
    .option('--km <KM>', 'how far that area reaches each way', positive(MAX_KM));
}

const seedOption = (): Option =>
  new Option('--seed <N>', 'start of the random numbers').argParser(whole(0, 2 ** 32 - 1));
const threadsOption = (): Option =>
  new Option('--threads <T>', 'use at most T threads (default: one for each core)').argParser(whole(1));

export function addTuneFlags(command: Command): void {
  command
    .optionsGroup('Each run:')
    .option('--seconds <S>', 'its time (default: 3, or no limit with --iterations)', positive(MAX_SECONDS))
    .option('--iterations <N>', 'its iterations; without --seconds, the result repeats', whole(1))
    .addOption(seedOption())
    .addOption(threadsOption())
    .option('-q, --quiet', 'show no progress');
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
      'stop after N iterations; without --seconds, the same seed and threads give the same plan',
      whole(0),
    )
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(new Option('--preset <NAME>', 'the published Indigo configuration').choices(['paper']))
    .option('--weights <FILE>', 'the two weight sets of insertion, in JSON')
    .option('--no-adapt', 'do not learn insertion weights during the search')
    .option(
      '--plugin <FILE>',
      'a JavaScript module of your own rules and features; may be repeated',
      (path: string, before: string[] = []) => [...before, path],
    )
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
