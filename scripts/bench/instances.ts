/** The sets of public instances that run for a fixed time. */
import { dirname } from 'node:path';
import { Journal } from './journal.ts';
import { figure, mean, table } from './markdown.ts';
import {
  gapOf,
  inTurn,
  isSound,
  isWanted,
  searchFlags,
  searchText,
  solveInstance,
  tell,
  verdictText,
  type Report,
  type Settings,
} from './runner.ts';
import { bestKnown, peerRuns, recordOf } from './shared.ts';

const DEFAULT_SECONDS = 10;
const LONG = { seconds: 60, threads: 2 };
const CORE_WITH_WINDOWS = ['C1_10_1', 'C2_10_4', 'R1_10_1', 'R2_10_4', 'RC1_10_5', 'RC2_10_1'];
export const CORE = [...CORE_WITH_WINDOWS.map((name) => `vrplib/VRPTW/${name}.vrp`), 'vrplib/CVRP/X-n1001-k43.vrp'];

export function core(settings: Settings): Promise<Report> {
  return compare(CORE, settings);
}

export function peers(settings: Settings): Promise<Report> {
  return compare([...new Set(peerRuns().map((run) => run.file))], settings);
}

export function variants(settings: Settings): Promise<Report> {
  return compare(filesIn('MTVRPTWR|PCVRPTW|HFVRP|MDVRPTW|SDVRPTW'), settings);
}

export function windows(settings: Settings): Promise<Report> {
  return compare(filesIn('VRPTW'), { ...LONG, ...settings }, new Journal('windows', settings.fresh));
}

export function large(settings: Settings): Promise<Report> {
  return compare(filesIn('XXL'), { ...LONG, ...settings });
}

function filesIn(folders: string): string[] {
  return bestKnown().flatMap(({ file }) => (new RegExp(`^vrplib/(${folders})/`).test(file) ? file : []));
}

async function compare(files: string[], settings: Settings, journal?: Journal): Promise<Report> {
  const { seconds = DEFAULT_SECONDS, jobs, only } = settings;
  const runs = await inTurn(
    files.filter((file) => isWanted(file, only)),
    jobs,
    async (file) => {
      const record = recordOf(file);
      const name = file.replace(/^vrplib\/|\.\w+$/g, '');
      const flags = ['--objective', record.objective, ...searchFlags(settings, seconds)];
      const result = await (journal?.solve(record, flags) ?? solveInstance(record, flags));
      if (!journal) tell(name, result);
      return { name, family: dirname(name), record, result, gap: gapOf(result, record) };
    },
  );

  const measured = peerRuns().sort((a, b) => a.seconds - b.seconds);
  const peerColumns = groups(measured, (run) => `${run.solver}, ${run.seconds} s`);
  const peerGaps = (file: string): (number | undefined)[] =>
    peerColumns.map(([, column]) => column.find((run) => run.file === file)?.gap);
  const percent = (gap: number | undefined): string => figure(gap, 2, '%');
  const peerHeadings = peerColumns.map(([heading]) => heading);

  const byInstance = table(
    [
      'Instance',
      'Check',
      'Cost',
      'Best known',
      'Gap',
      ...peerHeadings,
      'Vehicles',
      'Iterations/s',
      'First plan',
      'Run',
      'Memory',
    ],
    runs.map(({ name, record, result, gap }) => [
      name,
      verdictText(result),
      figure(result.cost, 2),
      figure(record.cost, 2),
      ...[gap, ...peerGaps(record.file)].map(percent),
      figure(result.vehicles),
      figure(result.perSecond),
      figure(result.firstPlanSeconds, 2, ' s'),
      figure(result.wallSeconds, 1, ' s'),
      figure(result.megabytes, 0, ' MB'),
    ]),
    2,
  );
  const byFamily = table(
    ['Family', 'Instances', 'Mean gap', ...peerHeadings],
    [...groups(runs, (run) => run.family), ...groups(runs, () => 'all')].map(([family, members]) => [
      family,
      figure(members.length),
      percent(mean(members.map((run) => run.gap))),
      ...peerColumns.map((_, column) => percent(mean(members.map((run) => peerGaps(run.record.file)[column])))),
    ]),
  );
  return {
    markdown:
      runs.length === 0
        ? ''
        : `${seconds} s each, ${searchText(settings)}.${journal?.caveat() ?? ''}\n\n${byInstance}\n\n${byFamily}`,
    sound: runs.every((run) => isSound(run.result)),
  };
}

function groups<Item>(items: Item[], nameOf: (item: Item) => string): [name: string, members: Item[]][] {
  return [...new Set(items.map(nameOf))].map((name) => [name, items.filter((item) => nameOf(item) === name)]);
}
