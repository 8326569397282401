import { InputError } from '../../../solver/index.ts';
import type { CallArgument, CallResult, HandlersOf, PrintingResults } from '../../api.ts';
import { toProblem } from '../../planning/day-problem.ts';
import { runSheetsHtml } from '../../printing/index.ts';
import type { Context } from '../context.ts';
import { toPdf, toPrinter } from '../paper.ts';
import { saveFile } from '../save-file.ts';

export function printingHandlers({ window, store }: Context): HandlersOf<PrintingResults> {
  async function printRunSheets(request: CallArgument<'printRunSheets'>): Promise<CallResult<'printRunSheets'>> {
    const { date, vehicles, paper, to } = request;
    const day = store.day(date);
    if (!day.plan?.routes.length) throw new InputError('This day has no routes to print. Optimise it first.');
    const html = runSheetsHtml(toProblem(day), day.plan, { vehicles, paper });
    if (to === 'printer') return (await toPrinter(html, paper)) ? {} : null;
    const name = vehicles?.length === 1 ? `Run sheet ${date} ${vehicles[0]}` : `Run sheets ${date}`;
    return saveFile(window, name, 'pdf', () => toPdf(html));
  }

  return {
    printRunSheets,
  };
}
