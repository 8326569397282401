import { nameOf } from '../../../solver/index.ts';
import type { CallArgument, CallResult, HandlersOf, PaperRequest, PrintingResults } from '../../api.ts';
import { toCsv } from '../../printing/exports/csv.ts';
import { toGpx } from '../../printing/exports/gpx.ts';
import { arrivalTable, stopTable } from '../../printing/exports/stop-table.ts';
import { toWorkbook } from '../../printing/exports/workbook.ts';
import type { PaperDay } from '../../printing/paper-day.ts';
import { type Paperwork, paperwork } from '../../printing/paperwork.ts';
import { withRoads } from '../../printing/route-line.ts';
import { paperDayOf, sheetStatuses } from '../../printing/stored-day.ts';
import type { Context } from '../context.ts';
import { saveFile } from '../file-dialogs.ts';
import { legShapes } from '../maps.ts';
import { toPdf, toPrinter } from '../paper.ts';

const EXPORT_NAMES = { stops: 'Stops', arrivals: 'Arrival times', routes: 'Routes' };

/** Orders not reached by then keep the reason that the plan has. */
const REASONS_MS = 3000;

export function printingHandlers({ window, store, desk, maps, emit }: Context): HandlersOf<PrintingResults> {
  async function dayOf(date: string, needsRoads: boolean): Promise<PaperDay> {
    const day = paperDayOf(store, store.day(date));
    const { map } = maps.status();
    return needsRoads && map ? withRoads(day, (legs) => legShapes(maps, legs), !map.sample) : day;
  }

  async function layOut({ date, kinds, ...options }: PaperRequest): Promise<Paperwork> {
    const day = await dayOf(date, options.map && kinds.includes('run-sheets'));
    const explained = kinds.includes('summary') ? await withReasons(date, day) : day;
    return paperwork(explained, kinds, options, store.entries({ list: 'sheets', date }));
  }

  /** A stored plan says why an order is left out only if it comes straight from a search. The board asks, as here. */
  async function withReasons(date: string, day: PaperDay): Promise<PaperDay> {
    const unassigned = [...day.plan.unassigned];
    const until = performance.now() + REASONS_MS;
    for (const [index, left] of unassigned.entries())
      if (left.reason !== 'hold' && performance.now() < until)
        unassigned[index] = { ...left, message: (await desk.board.explain(date, left.order)).message };
    return { ...day, plan: { ...day.plan, unassigned } };
  }

  function fileName(name: string, date: string, vehicles: string[] | undefined): string {
    const only = vehicles?.length === 1 ? store.day(date).vehicles.find(({ id }) => id === vehicles[0]) : undefined;
    return [name, date, only && nameOf(only)].filter(Boolean).join(' ');
  }

  async function print({ to, ...request }: CallArgument<'print'>): Promise<CallResult<'print'>> {
    const { date, kinds, vehicles, paper } = request;
    const { html, issued } = await layOut(request);
    const name = fileName(kinds.includes('run-sheets') ? 'Run sheets' : 'Sheets', date, vehicles);
    const result =
      to === 'pdf'
        ? await saveFile(window, name, 'pdf', () => toPdf(html))
        : (await toPrinter(html, paper))
          ? {}
          : null;
    if (result && issued.size > 0) {
      store.write({ label: 'Print', date }, (transaction) => {
        for (const [key, sheet] of issued) transaction.put({ list: 'sheets', date }, key, sheet);
      });
      emit('printed', null);
    }
    return result;
  }

  async function exportDay({
    date,
    what,
    format,
    vehicles,
  }: CallArgument<'exportDay'>): Promise<CallResult<'exportDay'>> {
    const day = { ...(await dayOf(date, what === 'routes')), vehicles };
    const name = fileName(EXPORT_NAMES[what], date, vehicles);
    if (what === 'routes') {
      const gpx = toGpx(day);
      return saveFile(window, name, 'gpx', () => gpx);
    }
    const table = what === 'stops' ? stopTable(day) : arrivalTable(day);
    if (format === 'xlsx') return saveFile(window, name, 'xlsx', () => toWorkbook(table, EXPORT_NAMES[what]));
    return saveFile(window, name, 'csv', () => toCsv(table, { separator: format === 'csv' ? ',' : ';' }));
  }

  return {
    getSheets: ({ date }) => sheetStatuses(store, date),
    async previewPaper(request) {
      const { html, counts, outdated } = await layOut(request);
      return { pdf: await toPdf(html), counts, outdated };
    },
    print,
    exportDay,
  };
}
