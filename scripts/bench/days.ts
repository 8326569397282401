/** Whole depot days with many rules at once, against the unoptimised plan beside each. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table } from './markdown.ts';
import {
  checkDay,
  inTurn,
  isSound,
  isWanted,
  searchFlags,
  searchText,
  solveDay,
  tell,
  verdictText,
  type Report,
  type Settings,
} from './runner.ts';
import { SHARED } from './shared.ts';

const DEFAULT_SECONDS = 30;

export async function days(settings: Settings): Promise<Report> {
  const { seconds = DEFAULT_SECONDS, jobs, only } = settings;
  const folder = join(SHARED, 'days');
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.plan\.json$/.exec(file)?.[1] ?? []);
  const runs = await inTurn(
    names.filter((name) => isWanted(name, only)),
    jobs,
    async (name) => {
      const problem = join(folder, `${name}.json`);
      const result = await solveDay(problem, searchFlags(settings, seconds));
      tell(name, result);
      return { name, result, given: await checkDay(problem, join(folder, `${name}.plan.json`)) };
    },
  );
  const rows = runs.map(({ name, result, given }) => [
    name,
    verdictText(result),
    figure(result.cost, 2),
    figure(given.cost, 2),
    figure(isSound(result) ? 100 * (1 - result.cost! / given.cost!) : undefined, 1, '%'),
    figure(result.vehicles),
    figure(result.perSecond),
    figure(result.firstPlanSeconds, 2, ' s'),
    figure(result.allPlannedSeconds, 2, ' s'),
    figure(result.wallSeconds, 1, ' s'),
    figure(result.megabytes, 0, ' MB'),
  ]);
  const headings = [
    'Day',
    'Check',
    'Cost',
    'Given plan',
    'Saving',
    'Vehicles',
    'Iterations/s',
    'First plan',
    'All planned',
    'Run',
    'Memory',
  ];
  return {
    markdown: runs.length === 0 ? '' : `${seconds} s each, ${searchText(settings)}.\n\n${table(headings, rows, 2)}`,
    sound: runs.every((run) => isSound(run.result)),
  };
}
