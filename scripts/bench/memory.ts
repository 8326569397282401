/** Whether fifty rounds of optimising and editing leave memory level. */
import { inWindow } from './in-window.ts';
import { figure, table } from './markdown.ts';
import type { Figures } from './memory/session.ts';
import type { Report } from './runner.ts';
import { ORDERS } from './year/depot.ts';

export async function memory(): Promise<Report> {
  const { marks, errors } = await inWindow<Figures>('memory/session.ts');
  const kinds = Object.keys(marks[0].bytes) as (keyof (typeof marks)[0]['bytes'])[];
  const markdown = [
    table(
      [`A day of ${ORDERS} orders`, ...marks.map(({ round }) => `After ${round} rounds`)],
      kinds.map((kind) => [kind, ...marks.map(({ bytes }) => figure(bytes[kind] / 1e6, 1, ' MB'))]),
    ),
    ...errors.map((error) => `The window reported: ${error}`),
  ];
  return { markdown: markdown.join('\n\n'), sound: errors.length === 0 };
}
