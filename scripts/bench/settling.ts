/** How near a short run comes to a long one: on whole days, and after visits have been moved and locked by hand. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { openDay, type Plan, type Problem } from '../../solver/index.ts';
import { Random } from '../../solver/search/random.ts';
import { figure, table } from './markdown.ts';
import {
  isSound,
  isWanted,
  scratchFile,
  searchFlags,
  searchText,
  solveDay,
  tell,
  type Report,
  type Result,
  type Settings,
} from './runner.ts';
import { SHARED } from './shared.ts';

const THREADS = 2;
const DAYS = ['metro-1000', 'liechtenstein-240'].map((name) => join(SHARED, 'days', `${name}.json`));
const SHORT_SECONDS = 10;
const LONG_SECONDS = 300;
const RERUN_SECONDS = [1, 3];
const LONG_RERUN_SECONDS = 30;

function above(short: Result, long: Result): string {
  return figure(isSound(short) && isSound(long) ? 100 * (short.cost! / long.cost! - 1) : undefined, 1, '%');
}

async function run(path: string, settings: Settings, seconds: number): Promise<Result & { plan: string }> {
  const result = await solveDay(path, searchFlags({ ...settings, seconds }, seconds, THREADS), !DAYS.includes(path));
  tell(`${basename(path)}, ${seconds} s`, result);
  return result;
}

export async function settling(settings: Settings): Promise<Report> {
  const { seconds = LONG_SECONDS, day, only } = settings;
  const rows: string[][] = [];
  let sound = true;
  for (const path of [...DAYS, ...day].filter((name) => isWanted(name, only))) {
    const shorts: Result[] = [];
    for (const more of [0, 1, 2])
      shorts.push(await run(path, { ...settings, seed: settings.seed + more }, SHORT_SECONDS));
    const long = await run(path, settings, seconds);
    sound &&= [...shorts, long].every(isSound);
    const costs = shorts.map(({ cost }) => figure(cost)).join('; ');
    rows.push([
      basename(path, '.json'),
      costs,
      figure(long.cost),
      shorts.map((short) => above(short, long)).join('; '),
    ]);
  }
  const headings = ['Day', `Cost, ${SHORT_SECONDS} s, three seeds`, `Cost, ${seconds} s`, 'Above'];
  return { markdown: rows.length === 0 ? '' : `${searchText(settings, THREADS)}.\n\n${table(headings, rows)}`, sound };
}

/** Each of a tenth of the visits goes to the best other vehicle that can take it, under the lock that a drop sets. */
export async function relock(settings: Settings): Promise<Report> {
  const [path] = DAYS;
  const problem: Problem = JSON.parse(readFileSync(path, 'utf8'));
  const first = await run(path, settings, SHORT_SECONDS);
  let day = openDay(problem, JSON.parse(readFileSync(first.plan, 'utf8')) as Plan);
  const wanted = Math.ceil(problem.orders.length / 10);
  let moved = 0;
  for (const { id, via, splittable } of new Random(settings.seed).shuffle([...problem.orders])) {
    if (moved === wanted) break;
    const from = day.plan.routes.find(({ stops }) => stops.some(({ order }) => order === id))?.vehicle;
    const to = from && !via && !splittable && day.placements(id).placements.find(({ vehicle }) => vehicle !== from);
    if (!to) continue;
    day = day.move({ type: 'place', orders: [id], vehicle: to.vehicle }).day;
    moved++;
  }
  const locked = scratchFile('locked.json', JSON.stringify(day.problem));
  const results: Result[] = [];
  for (const seconds of [...RERUN_SECONDS, LONG_RERUN_SECONDS]) {
    const flags = searchFlags({ ...settings, seconds }, seconds, THREADS);
    results.push(await solveDay(locked, flags));
  }
  const long = results[results.length - 1];
  const rows = results.map((result) => [
    figure(result.wallSeconds, 1, ' s'),
    figure(result.firstPlanSeconds, 2, ' s'),
    figure(result.cost),
    above(result, long),
  ]);
  const method = `${moved} visits of ${basename(path, '.json')} moved and locked, which took the cost from ${figure(first.cost)} to ${figure(day.plan.cost)}; ${searchText(settings, THREADS)}.`;
  return {
    markdown: `${method}\n\n${table(['Run', 'First plan', 'Cost', 'Above the longest'], rows, 0)}`,
    sound: results.every(isSound),
  };
}
