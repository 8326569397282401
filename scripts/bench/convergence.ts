/** The mean gap against the length of the run, as a table and as the manual's chart. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/programs.mjs';
import { CORE } from './instances.ts';
import { figure, mean, table } from './markdown.ts';
import { gapOf, inTurn, searchFlags, searchText, solveInstance, type Report, type Settings } from './runner.ts';
import { peerRuns, recordOf } from './shared.ts';

const CHART = join(ROOT, 'docs', 'images', 'convergence.svg');
const SECONDS = [1, 2, 5, 10];
const THREADS = 2;
const PLOT = { left: 50, right: 610, top: 20, bottom: 260, mostSeconds: 80 };

interface Series {
  name: string;
  colour: string;
  points: { seconds: number; gap: number }[];
}

export async function convergence(settings: Settings): Promise<Report> {
  const own: Series = { name: `Waybill, ${searchText(settings, THREADS)}`, colour: '#1d4ed8', points: [] };
  for (const seconds of SECONDS) {
    const gaps = await inTurn(CORE.map(recordOf), settings.jobs, async (record) => {
      return gapOf(await solveInstance(record, searchFlags({ ...settings, seconds }, seconds, THREADS)), record);
    });
    own.points.push({ seconds, gap: mean(gaps) ?? NaN });
  }
  const measured = peerRuns().filter(({ file }) => CORE.includes(file));
  const peer: Series = {
    name: `${measured[0].solver}, one thread`,
    colour: '#b45309',
    points: [...new Set(measured.map(({ seconds }) => seconds))]
      .sort((a, b) => a - b)
      .map((seconds) => ({
        seconds,
        gap: mean(measured.filter((run) => run.seconds === seconds).map(({ gap }) => gap))!,
      })),
  };
  const sound = own.points.every(({ gap }) => Number.isFinite(gap));
  if (sound) writeFileSync(CHART, chart([own, peer]));
  const rows = [own, peer].flatMap(({ name, points }) =>
    points.map((at) => [name, `${at.seconds} s`, figure(at.gap, 2, '%')]),
  );
  return { markdown: table(['Solver', 'Run', 'Mean gap'], rows), sound };
}

function chart(all: Series[]): string {
  const { left, right, top, bottom, mostSeconds } = PLOT;
  const mostGap = Math.ceil(Math.max(...all.flatMap(({ points }) => points.map(({ gap }) => gap))) + 0.5);
  const x = (seconds: number): number =>
    Math.round(left + 30 + ((right - left - 30) * Math.log(seconds)) / Math.log(mostSeconds));
  const y = (gap: number): number => Math.round(bottom - ((bottom - top) * gap) / mostGap);
  const text = (atX: number, atY: number, words: string, more: string): string =>
    `<text x="${atX}" y="${atY}" ${more}>${words}</text>`;
  const grid = Array.from({ length: mostGap + 1 }, (_, gap) => [
    `<path d="M${left} ${y(gap)}H${right}" stroke="#e2e2e2"/>`,
    text(left - 8, y(gap) + 4, `${gap}%`, 'text-anchor="end"'),
  ]);
  const ticks = [1, 2, 5, 10, 20, 60].map((seconds) =>
    text(x(seconds), bottom + 18, `${seconds} s`, 'text-anchor="middle"'),
  );
  const lines = all.map(({ name, colour, points }, i) => [
    `<polyline points="${points.map((at) => `${x(at.seconds)},${y(at.gap)}`).join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...points.map((at) => `<circle cx="${x(at.seconds)}" cy="${y(at.gap)}" r="4" fill="${colour}"/>`),
    ...points.map((at) => text(x(at.seconds) + 6, y(at.gap) - 8, figure(at.gap, 1, '%'), `fill="${colour}"`)),
    text(left + 270 * i, bottom + 44, `● ${name}`, `fill="${colour}"`),
  ]);
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 630 320" width="630" font-family="sans-serif" font-size="13" fill="#333">',
    '<title>Mean gap to the best known cost, by the length of the run</title>',
    '<rect width="630" height="320" fill="#fff"/>',
    ...grid.flat(),
    ...ticks,
    ...lines.flat(),
    '</svg>\n',
  ].join('\n');
}
