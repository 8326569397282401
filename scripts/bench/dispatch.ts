/** Printing and the running day, in the real window, on the 1,000-order day. */
import type { Figures } from './dispatch/session.ts';
import { inWindow } from './in-window.ts';
import { figure, spread, table } from './markdown.ts';
import type { Report } from './runner.ts';

export async function dispatch(): Promise<Report> {
  const { sheets, pages, printMs, setNowMs, offerMs, placeMs, errors } = await inWindow<Figures>('dispatch/session.ts');
  const rows = [
    [`${sheets} run sheets with maps, ${pages} pages, saved as PDF`, '10,000 ms', figure(printMs, 0, ' ms')],
    ['The time set to 12:00', '', figure(setNowMs, 0, ' ms')],
    ['An urgent order: places offered, median / worst', '', spread(offerMs)],
    ['An urgent order: offered, saved and placed, median / worst', '1,000 ms', spread(placeMs)],
  ];
  const reported = errors.map((error) => `\n\nThe window reported: ${error}`).join('');
  return { markdown: table(['Figure', 'Aim', 'metro-1000'], rows, 2) + reported, sound: errors.length === 0 };
}
