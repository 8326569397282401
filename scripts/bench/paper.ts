/** `--preset paper` with the best-known fleet, beside Table 1 of Kilby and Verden's paper. */
import { basename } from 'node:path';
import { Journal } from './journal.ts';
import { figure, mean, table } from './markdown.ts';
import { inTurn, isSound, isWanted, type Report, type Result, type Settings } from './runner.ts';
import { recordOf, type BestKnown } from './shared.ts';

const ITERATIONS = 30_000;
const CLASSES = ['c1', 'c2', 'r1', 'r2', 'rc1', 'rc2'];
/** Table 1: over every instance of a size, the ratios to the records of that time, and CPU seconds a run. */
export const PUBLISHED = [
  { size: 100, mean: 1.01, max: 1.05, seconds: 53 },
  { size: 200, mean: 1.01, max: 1.05, seconds: 120 },
  { size: 400, mean: 1.01, max: 1.06, seconds: 487 },
  { size: 600, mean: 1.02, max: 1.1, seconds: 766 },
  { size: 800, mean: 1.02, max: 1.11, seconds: 1108 },
  { size: 1000, mean: 1.03, max: 1.14, seconds: 1450 },
];

interface Outcome {
  size: number;
  record: BestKnown;
  results: Result[];
  /** The cheapest run that serves everyone. */
  best?: Result;
  ratio?: number;
}

export async function paper({ seconds, seed, jobs, only, fresh }: Settings): Promise<Report> {
  const instances = PUBLISHED.flatMap(({ size }) =>
    CLASSES.map((name) => ({
      size,
      record: recordOf(size === 100 ? `solomon/${name}01.txt` : `gehring-homberger/${name}_${size / 100}_1.txt`),
    })),
  ).filter(({ record }) => isWanted(record.file, only));
  if (instances.length === 0) return { markdown: '', sound: true };

  const journal = new Journal('paper', fresh);
  const limits = ['--iterations', `${ITERATIONS}`, ...(seconds === undefined ? [] : ['--seconds', `${seconds}`])];
  const tasks = instances.flatMap(({ size, record }) =>
    Array.from({ length: size <= 200 ? 5 : 1 }, (_, run) => ({ record, seed: seed + run })),
  );
  const entries = await inTurn(tasks, jobs, async ({ record, seed }) => {
    const flags = ['--preset', 'paper', '--vehicles', `${record.vehicles}`, ...limits, '--seed', `${seed}`];
    return journal.solve(record, flags);
  });

  const outcomes = instances.map(({ size, record }): Outcome => {
    const results = entries.filter((_, index) => tasks[index].record === record);
    const best = results.filter(isSound).sort((a, b) => a.cost! - b.cost!)[0] as Result | undefined;
    return { size, record, results, best, ratio: best && best.cost! / record.cost };
  });
  const method = [
    `${figure(ITERATIONS)} iterations a run${seconds === undefined ? '' : `, cut off at ${seconds} s`}; the best of five runs up to 200 customers, one run above; seeds from ${seed}.`,
    'Mean and max are over the instances whose fleet was reached.',
    "A run's time is by the clock, and the paper's is CPU time.",
  ];
  return {
    markdown: [method.join(' ') + journal.caveat(), bySize(outcomes), byInstance(outcomes)].join('\n\n'),
    sound: entries.every((result) => result.faults.length === 0),
  };
}

function bySize(outcomes: Outcome[]): string {
  const rows = PUBLISHED.flatMap((published) => {
    const members = outcomes.filter(({ size }) => size === published.size);
    if (members.length === 0) return [];
    const ratios = members.flatMap(({ ratio }) => ratio ?? []);
    const seconds = mean(members.flatMap(({ results }) => results.map((result) => result.wallSeconds)));
    const ours = [
      `${ratios.length} of ${members.length}`,
      figure(mean(ratios), 2),
      figure(Math.max(...ratios), 2),
      figure(seconds, 0, ' s'),
    ];
    return [
      [
        figure(published.size),
        ...ours,
        figure(published.mean, 2),
        figure(published.max, 2),
        figure(published.seconds, 0, ' s'),
      ],
    ];
  });
  return table(
    ['Customers', 'Fleet reached', 'Mean', 'Max', 'Run', "Paper's mean", "Paper's max", "Paper's run"],
    rows,
    0,
  );
}

function byInstance(outcomes: Outcome[]): string {
  const rows = outcomes.map(({ record, results, best, ratio }) => [
    basename(record.file, '.txt'),
    describe(results),
    figure(record.vehicles),
    figure(best?.cost, 2),
    figure(record.cost, 2),
    figure(ratio, 3),
  ]);
  return table(['Instance', 'Check', 'Vehicles', 'Cost', 'Best known', 'Ratio'], rows, 2);
}

function describe(results: Result[]): string {
  if (results.some((result) => result.faults.length > 0)) return 'INVALID';
  const reached = results.filter(isSound).length;
  if (reached === 0) return `fleet not reached (${Math.min(...results.map((result) => result.left))} left out)`;
  return reached === results.length ? 'valid' : `valid; fleet reached in ${reached} of ${results.length} runs`;
}
