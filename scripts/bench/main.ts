/** `npm run bench -- [SET…]`: Markdown tables on standard output, progress on standard error. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { board } from './board.ts';
import { cases } from './cases.ts';
import { convergence } from './convergence.ts';
import { days } from './days.ts';
import { depot } from './depot.ts';
import { dispatch } from './dispatch.ts';
import { fleet, pairs } from './fleet.ts';
import { core, large, peers, variants, windows } from './instances.ts';
import { learning } from './learning.ts';
import { memory } from './memory.ts';
import { paper } from './paper.ts';
import { million, roads } from './roads.ts';
import { CLI_NODE, type Settings } from './runner.ts';
import { relock, settling } from './settling.ts';
import { SHARED } from './shared.ts';
import { year } from './year.ts';

const SETS = {
  core,
  peers,
  variants,
  windows,
  large,
  fleet,
  pairs,
  convergence,
  days,
  settling,
  relock,
  learning,
  cases,
  paper,
  board,
  depot,
  year,
  memory,
  dispatch,
  roads,
  million,
};
const ABOUT = `
Sets:
  core      seven instances of 1,000 customers, 10 s each (the default)
  peers     every instance that peers.tsv has, 10 s each
  variants  several trips, prizes, mixed fleets, several depots, barred customers, 10 s each
  windows   the time-window instances of 1,000 customers, 60 s each on two threads
  large     3,000 and 10,000 customers, 60 s each on two threads
  fleet     Solomon and Gehring-Homberger, fewest vehicles first, on two threads
  pairs     Li & Lim's pickups and deliveries, the same way
  convergence  the core instances at 1 to 10 s; redraws the manual's chart
  days      depot days with many rules at once, 30 s each
  settling  two of those days, 10 s against 5 min, on two threads
  relock    a day optimised again after a tenth of its visits were moved and locked
  learning  what adapting the insertion weights, and waybill tune, are worth
  cases     small problems with known best plans, 1 s each
  paper     the published configuration beside the paper's Table 1; takes up where it stopped
  board     the window on two large days: opening, drops, placements, frames
  depot     10,000 rows imported, and their tables sorted, searched, scrolled and edited
  year      a year of 500-order days stored: starting, and changing day
  memory    fifty rounds of optimising and editing: the memory of each process
  dispatch  50 run sheets, and urgent orders at midday
  roads     a real extract built; a 1,000 x 1,000 matrix; times against Valhalla's; addresses found
  million   a generated network of a million junctions`;

function matching(pattern: RegExp, expected: string): (text: string) => number {
  return (text) => {
    if (!pattern.test(text)) throw new InvalidArgumentError(`Use ${expected}.`);
    return Number(text);
  };
}

const program = new Command('npm run bench --')
  .description('Runs benchmarks through the command line, and has every result checked independently.')
  .addArgument(new Argument('[SET...]').choices(Object.keys(SETS)).default(['core']))
  .option(
    '--seconds <S>',
    "time for each run, instead of the set's own",
    matching(/^(?=.*[1-9])\d*\.?\d+$/, 'a number above 0'),
  )
  .option('--only <TEXT>', 'only the names that contain TEXT; commas separate several', (text) => text.split(','), [])
  .option(
    '--threads <T>',
    "threads for each run, instead of the set's own",
    matching(/^[1-9]\d?$/, 'a whole number from 1'),
  )
  .option(
    '--day <FILE>',
    'one more problem for settling; may be repeated',
    (path, paths: string[]) => [...paths, path],
    [],
  )
  .option('--seed <N>', 'the seed of each run', matching(/^\d+$/, 'a whole number'), 1)
  .option(
    '--jobs <N>',
    'runs at a time; more than one slows each',
    matching(/^[1-9]\d{0,2}$/, 'a whole number from 1'),
    1,
  )
  .option('--fresh', "forget a long set's earlier runs", false)
  .addHelpText('after', ABOUT)
  .parse();
const settings = program.opts<Settings>();
const [names] = program.processedArgs as [(keyof typeof SETS)[]];

if (!existsSync(join(SHARED, 'tools'))) {
  program.error(
    `The benchmark data is not in ${SHARED}. Set WAYBILL_SHARED to its folder; docs/benchmarks.md describes it.`,
  );
}
const node = execFileSync(CLI_NODE, ['--version'], { encoding: 'utf8' }).trim();
const together = settings.jobs > 1 ? `, ${settings.jobs} runs at a time` : '';
console.log(`${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${node}${together}.`);

for (const name of names) {
  const { markdown, sound } = await SETS[name](settings);
  console.log(`\n### ${name}\n\n${markdown || 'Nothing in this set matches --only.'}`);
  if (!sound || !markdown) process.exitCode = 1;
}
