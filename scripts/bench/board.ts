/** The board's speed, in the real window, on the two large days. */
import type { Figures } from './board/session.ts';
import { inWindow } from './in-window.ts';
import { figure, ms, spread, table } from './markdown.ts';
import { isWanted, type Report, type Settings } from './runner.ts';

const DAYS = ['metro-1000', 'metro-3000'];
const OPTIMISE_SECONDS = 10;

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
  const days: Figures[] = [];
  for (const name of names) {
    console.error(`${name} in the window…`);
    days.push(await inWindow<Figures>('board/session.ts', name, `${seconds}`));
  }
  const rows = ROWS.map(([what, aim, cell]) => [what, aim, ...days.map(cell)]);
  const errors = days.flatMap((day) => day.errors).map((error) => `\n\nThe window reported: ${error}`);
  const about = `A window of 1920 × 1080, optimising for ${seconds} s. The aims are for ${DAYS[0]}.`;
  return {
    markdown: `${about}\n\n${table(['Figure', 'Aim', ...names], rows, 2)}${errors.join('')}`,
    sound: errors.length === 0,
  };
}
