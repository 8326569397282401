/** The instances whose records count vehicles first, at one second for each 20 customers. */
import { basename } from 'node:path';
import { Journal } from './journal.ts';
import { figure, mean, table } from './markdown.ts';
import { PUBLISHED } from './paper.ts';
import {
  inTurn,
  isSound,
  isWanted,
  searchFlags,
  searchText,
  verdictText,
  type Report,
  type Settings,
} from './runner.ts';
import { bestKnown } from './shared.ts';

const CUSTOMERS_PER_SECOND = 20;
const THREADS = 2;

export function fleet(settings: Settings): Promise<Report> {
  return compare('fleet', /^(solomon|gehring-homberger)\//, settings);
}

export function pairs(settings: Settings): Promise<Report> {
  return compare('pairs', /^li-lim\//, settings);
}

async function compare(set: string, folders: RegExp, settings: Settings): Promise<Report> {
  const journal = new Journal(set, settings.fresh);
  const records = bestKnown().filter(({ file }) => folders.test(file) && isWanted(file, settings.only));
  const runs = await inTurn(records, settings.jobs, async (record) => {
    const size = 100 * Number(/_(\d+)_\d+\./.exec(record.file)?.[1] ?? 1);
    const flags = searchFlags(settings, size / CUSTOMERS_PER_SECOND, THREADS);
    const result = await journal.solve(record, ['--objective', 'fleet', ...flags]);
    const isReached = isSound(result) && result.vehicles! <= record.vehicles;
    return { size, record, result, ratio: isReached ? result.cost! / record.cost : undefined };
  });

  const withPaper = set === 'fleet';
  const summary = (name: string, members: typeof runs): string[] => {
    const ratios = members.flatMap(({ ratio }) => ratio ?? []);
    return [name, `${ratios.length} of ${members.length}`, figure(mean(ratios), 3), figure(Math.max(...ratios), 3)];
  };
  const bySize = PUBLISHED.flatMap((published) => {
    const members = runs.filter(({ size }) => size === published.size);
    const paper = withPaper ? [figure(published.mean, 2), figure(published.max, 2)] : [];
    return members.length > 0 ? [[...summary(figure(published.size), members), ...paper]] : [];
  });
  const headings = ['Customers', 'Fleet reached', 'Mean', 'Max', ...(withPaper ? ["Paper's mean", "Paper's max"] : [])];
  const missed = runs
    .filter(({ ratio }) => ratio === undefined)
    .map(({ record, result }) => {
      const fault = isSound(result) ? `+${result.vehicles! - record.vehicles}` : verdictText(result);
      return `${basename(record.file, '.txt')} (${fault})`;
    });
  const time = settings.seconds ? `${settings.seconds} s each` : `1 s for each ${CUSTOMERS_PER_SECOND} customers`;
  const method = `${time}, ${searchText(settings, THREADS)}. Ratios are over the instances whose fleet was reached.`;
  const parts = [
    method + journal.caveat(),
    table(headings, [...bySize, summary('all', runs)], 0),
    `Fleet not reached: ${missed.join(', ') || 'none'}.`,
  ];
  return { markdown: runs.length === 0 ? '' : parts.join('\n\n'), sound: runs.every(({ result }) => isSound(result)) };
}
