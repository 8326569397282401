/** The board's speed, in the real window, on the two large days. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureApp } from '../setup/builds.mjs';
import { onDisplay } from '../setup/display.mjs';
import { electronEnvironment } from '../setup/electron.mjs';
import { prepareElectron } from '../setup/prepare.mjs';
import type { Figures } from './board/session.ts';
import { figure, table } from './markdown.ts';
import { isWanted, type Report, type Settings } from './runner.ts';

const DAYS = ['metro-1000', 'metro-3000'];
const OPTIMISE_SECONDS = 10;

const ms = (value: number): string => figure(value, 0, ' ms');
const spread = (values: number[]): string =>
  `${figure(values.toSorted((a, b) => a - b)[values.length >> 1])} / ${ms(Math.max(...values))}`;

const ROWS: [what: string, aim: string, cell: (figures: Figures) => string][] = [
  ['Opened and drawn, unplanned', '1,000 ms', (day) => ms(day.openUnplannedMs)],
  ['Opened and drawn, with its plan', '1,000 ms', (day) => ms(day.openPlannedMs)],
  ['Drag priced, median / worst', '', (day) => spread(day.previewMs)],
  ['Drop saved and drawn, median / worst', '100 ms', (day) => spread(day.dropMs)],
  ['Placements ranked, median / worst', '200 ms', (day) => spread(day.placementsMs)],
  ['Frames a second, at rest', '', (day) => figure(day.rest.perSecond)],
  ['Frames a second, panning the map', '50', (day) => figure(day.map.perSecond)],
  ['Frames a second, panning the map close up', '50', (day) => figure(day.mapCloseUp.perSecond)],
  ['Frames a second, panning Vehicles', '50', (day) => figure(day.vehicles.perSecond)],
  ['Frames a second, panning Docks', '50', (day) => figure(day.docks.perSecond)],
  ['Frames a second, panning Rendezvous', '50', (day) => figure(day.rendezvous.perSecond)],
  ['Optimising: plans drawn', '', (day) => figure(day.plansDrawn)],
  ['Optimising: frames a second', '', (day) => figure(day.optimising.perSecond)],
  ['Optimising: longest frame', 'no freeze', (day) => ms(day.optimising.longestMs)],
  ['Optimising: longest pause of main', 'no freeze', (day) => ms(day.mainPauseMs)],
];

export async function board({ seconds = OPTIMISE_SECONDS, only }: Settings): Promise<Report> {
  const names = DAYS.filter((name) => isWanted(name, only));
  if (names.length === 0) return { markdown: '', sound: true };
  prepareElectron(process.execPath);
  await ensureApp(process.execPath);
  const days = names.map((name) => {
    console.error(`${name} in the window…`);
    const session = join(import.meta.dirname, 'board', 'session.ts');
    const [program, ...args] = onDisplay([process.execPath, session, name, `${seconds}`]);
    const env = { ...process.env, ...electronEnvironment() };
    const output = execFileSync(program, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
    return JSON.parse(output.trim().split('\n').at(-1) ?? '') as Figures;
  });
  const rows = ROWS.map(([what, aim, cell]) => [what, aim, ...days.map(cell)]);
  const errors = days.flatMap((day) => day.errors).map((error) => `\n\nThe window reported: ${error}`);
  const about = `A window of 1920 × 1080, optimising for ${seconds} s. The aims are for ${DAYS[0]}.`;
  return {
    markdown: `${about}\n\n${table(['Figure', 'Aim', ...names], rows, 2)}${errors.join('')}`,
    sound: errors.length === 0,
  };
}
