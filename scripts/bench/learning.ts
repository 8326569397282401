/** What learning the insertion weights is worth: as the search goes, and beforehand from a depot's days. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Problem } from '../../solver/index.ts';
import { Random } from '../../solver/search/random.ts';
import { figure, mean, table } from './markdown.ts';
import {
  inTurn,
  isSound,
  runCli,
  scratchFile,
  searchFlags,
  solveDay,
  solveInstance,
  type Report,
  type Result,
  type Settings,
} from './runner.ts';
import { recordOf, SHARED } from './shared.ts';

const INSTANCES = ['CVRP/X-n401-k29', 'VRPTW/R1_10_7', 'MDVRPTW/PR13B'].map((name) => `vrplib/${name}.vrp`);
const DAY = join(SHARED, 'days', 'liechtenstein-240.json');
const SEEDS = [0, 1, 2, 3];
const SECONDS = 3;
const PAST_DAYS = 6;

export async function learning(settings: Settings): Promise<Report> {
  const solvers = [
    ...INSTANCES.map((file) => ({ file, solve: (flags: string[]) => solveInstance(recordOf(file), flags) })),
    { file: DAY, solve: (flags: string[]): Promise<Result> => solveDay(DAY, flags) },
  ];
  const rows: string[][] = [];
  let sound = true;
  for (const { file, solve } of solvers) {
    const savings = await inTurn(SEEDS, settings.jobs, async (more) => {
      const flags = searchFlags({ ...settings, seed: settings.seed + more }, SECONDS);
      const [adapted, fixed] = [await solve(flags), await solve([...flags, '--no-adapt'])];
      sound &&= isSound(adapted) && isSound(fixed);
      return 100 * (1 - adapted.cost! / fixed.cost!);
    });
    const figures = [mean(savings), Math.min(...savings), Math.max(...savings)];
    rows.push([basename(file).replace(/\.\w+$/, ''), ...figures.map((saving) => figure(saving, 2, '%'))]);
  }

  const random = new Random(settings.seed);
  const problem: Problem = JSON.parse(readFileSync(DAY, 'utf8'));
  const days = Array.from({ length: PAST_DAYS }, (_, i) =>
    scratchFile(`day-${i + 1}.json`, JSON.stringify(thinned(problem, random))),
  );
  const tuned = await runCli(['tune', ...days, '--quiet', ...searchFlags({ ...settings, seconds: undefined }, 1)]);
  const parts = [
    `Adapting, against --no-adapt: ${SEEDS.length} pairs of runs of ${settings.seconds ?? SECONDS} s.`,
    table(['Problem', 'Mean saving', 'Least', 'Most'], rows),
    `waybill tune on ${PAST_DAYS} days, each with four in five of the orders of ${basename(DAY, '.json')}, at 1 s a run:`,
    [...tuned.errors.trim().split('\n').slice(1), tuned.output.replace(/\s+/g, ' ')].join(' ').trim(),
  ];
  return { markdown: parts.join('\n\n'), sound: sound && tuned.ok };
}

/** Orders that a rule names stay. */
function thinned(problem: Problem, random: Random): Problem {
  const rules = JSON.stringify(problem.rules);
  return { ...problem, orders: problem.orders.filter(({ id }) => rules.includes(`"${id}"`) || random.chance(0.8)) };
}
