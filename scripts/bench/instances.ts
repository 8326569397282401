/** The sets of public instances that run for a fixed time: core, peers and variants. */
import { dirname } from 'node:path';
import { figure, mean, table } from './markdown.ts';
import { inTurn, isSound, isWanted, solveInstance, tell, verdictText, type Report, type Settings } from './runner.ts';
import { bestKnown, peerRuns, recordOf } from './shared.ts';

const DEFAULT_SECONDS = 10;
const CORE_WITH_WINDOWS = ['C1_10_1', 'C2_10_4', 'R1_10_1', 'R2_10_4', 'RC1_10_5', 'RC2_10_1'];

export function core(settings: Settings): Promise<Report> {
  return compare(
    [...CORE_WITH_WINDOWS.map((name) => `vrplib/VRPTW/${name}.vrp`), 'vrplib/CVRP/X-n1001-k43.vrp'],
    settings,
  );
}

export function peers(settings: Settings): Promise<Report> {
  return compare([...new Set(peerRuns().map((run) => run.file))], settings);
}

export function variants(settings: Settings): Promise<Report> {
  const files = bestKnown().map((record) => record.file);
  return compare(
    files.filter((file) => /^vrplib\/(MTVRPTWR|PCVRPTW|HFVRP|MDVRPTW|SDVRPTW)\//.test(file)),
    settings,
  );
}

async function compare(files: string[], settings: Settings): Promise<Report> {
  const { seconds = DEFAULT_SECONDS, seed, jobs, only } = settings;
  const runs = await inTurn(
    files.filter((file) => isWanted(file, only)),
    jobs,
    async (file) => {
      const record = recordOf(file);
      const name = file.replace(/^vrplib\/|\.\w+$/g, '');
      const result = await solveInstance(record, [
        '--objective',
        record.objective,
        '--seconds',
        `${seconds}`,
        '--seed',
        `${seed}`,
      ]);
      tell(name, result);
      const gap = isSound(result) ? 100 * (result.cost! / record.cost - 1) : undefined;
      return { name, family: dirname(name), record, result, gap };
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
    groups(runs, (run) => run.family).map(([family, members]) => [
      family,
      figure(members.length),
      percent(mean(members.map((run) => run.gap))),
      ...peerColumns.map((_, column) => percent(mean(members.map((run) => peerGaps(run.record.file)[column])))),
    ]),
  );
  return {
    markdown: runs.length === 0 ? '' : `${seconds} s each, one thread, seed ${seed}.\n\n${byInstance}\n\n${byFamily}`,
    sound: runs.every((run) => isSound(run.result)),
  };
}

function groups<Item>(items: Item[], nameOf: (item: Item) => string): [name: string, members: Item[]][] {
  return [...new Set(items.map(nameOf))].map((name) => [name, items.filter((item) => nameOf(item) === name)]);
}
