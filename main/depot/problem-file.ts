/** A day from a problem file, and a problem file from a day. */
import type { Matrix, Problem } from '../../solver/index.ts';
import { toProblem } from '../planning/day-problem.ts';
import type { Edit } from '../planning/edits.ts';
import type { Reader } from '../store/reader.ts';
import { packTravel } from '../store/travels.ts';
import { addDays } from './calendar.ts';
import { takeExtras, withExtras } from './extras/extras.ts';
import { extrasOf } from './extras/gather.ts';
import { recordsOf } from './extras/restore.ts';
import { draftPlan } from './rounds.ts';
import { DEPOT_KIND } from './settings.ts';
import { putLists } from './start.ts';
import { readRecords } from './write.ts';

export const MAX_PROBLEM_MEGABYTES = 200;

const OPTIONAL_LISTS = ['rules', 'locks', 'actuals'] as const;

/** Replaces the day by one with the problem's lists as its own. The depot's lists are not touched. */
export function openProblem(name: string, date: string, document: Problem): Edit {
  const { problem, extras } = takeExtras(document);
  const { sites, vehicles, orders, travel, ...head } = problem;
  for (const list of OPTIONAL_LISTS) if (head[list]) head[list] = [];
  const matrices = travel && packTravel(problem);
  const listed = new Set(sites.map(({ id }) => id));
  return {
    label: `Open ${name}`,
    date,
    refusal: `${name} was not opened.`,
    apply(transaction) {
      if (!transaction.entry({ list: 'settings' }, DEPOT_KIND))
        transaction.put({ list: 'settings' }, DEPOT_KIND, 'own');
      transaction.addBareDay(date);
      if (matrices) transaction.addTravel(matrices);
      transaction.put({ list: 'file', date }, 'file', {
        name,
        head,
        travel: matrices?.key,
        asideSites: extras.sites?.flatMap(({ id }) => (listed.has(id) ? [] : id)),
        revision: transaction.revision(date) + 1,
      });
      putLists(transaction, { date, today: date }, recordsOf(problem, date, extras));
      const locks = [...(problem.locks ?? []), ...(extras.locks ?? [])];
      locks.forEach((lock, index) => transaction.put({ list: 'locks', date }, `file ${index + 1}`, lock));
      for (const snapshot of extras.snapshots ?? [])
        transaction.put({ list: 'snapshots', date }, snapshot.name, snapshot);
      for (const [name, mark] of Object.entries(extras.marks ?? {}))
        transaction.put({ list: 'marks', date }, name, mark);
      for (const actual of problem.actuals ?? []) transaction.put({ list: 'actuals', date }, actual.vehicle, actual);
      if (problem.previous && vehicles.length > 0 && orders.length > 0)
        transaction.setPlan(date, draftPlan(problem.previous.routes));
    },
  };
}

/** If the day has orders that a problem file would replace: how many, and the next day that has nothing to lose. */
export function whatIsTaken(reader: Reader, date: string): { orders: number; next: string } | undefined {
  const ordersOn = (day: string): number => readRecords(reader, day, 'orders').size;
  if (ordersOn(date) === 0) return undefined;
  const unwritten: string[] = [];
  for (let days = 1; unwritten.length < 7; days++)
    if (!reader.hasDay(addDays(date, days))) unwritten.push(addDays(date, days));
  return { orders: ordersOn(date), next: unwritten.find((day) => ordersOn(day) === 0) ?? unwritten[0] };
}

/** The day as a document, with its plan as `previous`. `travel` has a flat array for each matrix. */
export function problemOf(reader: Reader, date: string, travel = reader.day(date).travel): Problem {
  const day = reader.day(date);
  const [file] = reader.entries({ list: 'file', date }).values();
  const isAsOpened = file?.revision === day.revision;
  const { sites, vehicles, orders, rules, actuals, objective } = day;
  const { locks, previous } = toProblem(day, day.plan);
  const rowsOf = (cells: Matrix): Matrix =>
    sites.map((_, row) =>
      Array.from((cells as Int32Array).subarray(row * sites.length, (row + 1) * sites.length), (cell) =>
        cell < 0 ? null : cell,
      ),
    );
  const problem: Problem = {
    version: 1,
    name: file?.head.name,
    date: file && file.head.date === undefined ? undefined : date,
    ...{ sites, vehicles, orders, rules, locks, actuals, objective },
    previous: isAsOpened ? file.head.previous : previous,
    travel:
      travel &&
      Object.fromEntries(
        Object.entries(travel).map(([name, { seconds, metres }]) => [
          name,
          { seconds: rowsOf(seconds), metres: rowsOf(metres) },
        ]),
      ),
  };
  for (const list of OPTIONAL_LISTS) if (!problem[list]?.length) problem[list] = file?.head[list] && [];
  return withExtras(problem, extrasOf(reader, day));
}

/** JSON with an entry, or a row of a matrix, on each line. */
export function problemText(problem: Problem): string {
  const write = (value: unknown, indent: string, depth: number): string => {
    if (depth === 0 || typeof value !== 'object' || value === null) return JSON.stringify(value);
    const inner = `${indent}  `;
    const isList = Array.isArray(value);
    const lines = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) =>
        isList ? JSON.stringify(item) : `${JSON.stringify(key)}: ${write(item, inner, depth - 1)}`,
      );
    const [open, close] = isList ? '[]' : '{}';
    return lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  };
  return `${write(problem, '', 4)}\n`;
}
