/** Imports and tables of 10,000 rows, in the real window. */
import type { Figures } from './depot/session.ts';
import { inWindow } from './in-window.ts';
import { figure, ms, table } from './markdown.ts';
import type { Report } from './runner.ts';

export async function depot(): Promise<Report> {
  const { imports, refusals, tables, errors } = await inWindow<Figures>('depot/session.ts');
  const tableRows = tables[0].steps.map(([step], at) => [step, ...tables.map(({ steps }) => ms(steps[at][1]))]);
  const markdown = [
    table(
      ['10,000 rows', 'Aim', 'Preview shown', 'Stored and shown', 'Both'],
      imports.map(({ name, previewMs, storeMs }) => [
        name,
        '3,000 ms',
        ...[previewMs, storeMs, previewMs + storeMs].map(ms),
      ]),
      2,
    ),
    table(
      ['Refused', 'After'],
      refusals.map(({ name, refusedMs }) => [name, ms(refusedMs)]),
    ),
    table(
      ['Table of 10,000 rows', ...tables.map(({ page }) => page)],
      [...tableRows, ['Frames a second, scrolling', ...tables.map(({ scrolling }) => figure(scrolling.perSecond))]],
    ),
    ...errors.map((error) => `The window reported: ${error}`),
  ];
  return { markdown: markdown.join('\n\n'), sound: errors.length === 0 };
}
