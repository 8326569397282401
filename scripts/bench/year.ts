/** Starting, and changing day, with a year of days stored. */
import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { localDate } from '../../main/planning/desk.ts';
import { MIGRATIONS } from '../../main/store/migrations.ts';
import { ROOT } from '../setup/programs.mjs';
import { inWindow } from './in-window.ts';
import { figure, ms, table } from './markdown.ts';
import type { Report, Settings } from './runner.ts';
import { ORDERS, storeDays } from './year/depot.ts';
import type { Figures } from './year/session.ts';

const DAYS = 365;
const FOLDER = join(ROOT, '.bench', 'year');

/** The year ends today, so that the application opens on a full day. It is built once a day. */
async function yearFile(isFresh: boolean): Promise<string> {
  const file = join(FOLDER, `format ${MIGRATIONS.length} to ${localDate()}.db`);
  if (existsSync(file) && !isFresh) return file;
  console.error(`Storing ${DAYS} days.`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  await storeDays(`${file}.part`, DAYS, localDate());
  renameSync(`${file}.part`, file);
  return file;
}

export async function year({ fresh }: Settings): Promise<Report> {
  const file = await yearFile(fresh);
  const { due, usual, errors } = await inWindow<Figures>('year/session.ts', file);
  const row = (name: string, { startMs, changeMs }: Figures['due']): string[] => {
    const sorted = changeMs.toSorted((a, b) => a - b);
    return [name, ms(startMs), ms(sorted[sorted.length >> 1]), ms(Math.max(...sorted))];
  };
  const markdown = [
    table(
      [
        `${DAYS} days of ${ORDERS} orders, ${figure(statSync(file).size / 1e6, 0, ' MB')}`,
        'Started, and the day drawn',
        'Another day drawn, median',
        'Slowest',
      ],
      [['Aim', '2,000 ms', '300 ms', ''], row('The daily backup is due', due), row('A later start', usual)],
    ),
    ...errors.map((error) => `The window reported: ${error}`),
  ];
  return { markdown: markdown.join('\n\n'), sound: errors.length === 0 };
}
