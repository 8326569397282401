/** A day's sheets, of the kinds and for the vehicles asked for. */
import { InputError, type Plan, type Problem } from '../../solver/index.ts';
import { changeSlip } from './change-slip.ts';
import { daySummary, leftOutSheet } from './day-summary.ts';
import { documentOf, type Sheet } from './document.ts';
import { html } from './html.ts';
import { itineraries, type Itinerary } from './itinerary.ts';
import { loadingLists } from './loading-list.ts';
import type { PaperDay } from './paper-day.ts';
import { changesSince, digest, linesOf, type PrintedSheet } from './revisions.ts';
import { runSheet, type RunSheetParts } from './run-sheet.ts';
import type { Paper } from './style.ts';
import { Wording } from './wording.ts';
import { dockSchedules, rendezvousSheets } from './yard-sheets.ts';

export const SHEET_KINDS = ['run-sheets', 'change-slips', 'loading-lists', 'docks', 'rendezvous', 'summary'] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];

const YARD_KINDS = ['loading-lists', 'docks', 'rendezvous', 'summary'] as const;

export interface RunSheetOptions extends RunSheetParts {
  /** Ids of the vehicles to print. Default: all in use. */
  vehicles?: string[];
  /** Default: A4. */
  paper?: Paper;
}

export interface Paperwork {
  html: string;
  /** How many sheets there are of each kind. */
  counts: Record<SheetKind, number>;
  /** The kinds of which a sheet was printed, and now says something else. */
  outdated: SheetKind[];
  /** What is in people's hands once this is printed: by vehicle, and the yard's sheets by keys of their own. */
  issued: Map<string, PrintedSheet>;
}

/** `printed` is what people hold now. A sheet that differs from it gets the next revision. */
export function paperwork(
  day: PaperDay,
  kinds: readonly SheetKind[],
  options: RunSheetOptions,
  printed: ReadonlyMap<string, PrintedSheet>,
): Paperwork {
  const { vehicles, paper = 'A4' } = options;
  const words = new Wording(day);
  const all = itineraries(day);
  const sheets: Record<SheetKind, Sheet[]> = {
    'run-sheets': [],
    'change-slips': [],
    'loading-lists': [],
    docks: dockSchedules(all, words),
    rendezvous: rendezvousSheets(all, words, vehicles),
    summary: [daySummary(all, day, words)],
  };
  const issued = new Map<string, PrintedSheet>();
  const outdated = new Set<SheetKind>();
  const printedAt = new Date().toISOString();
  for (const vehicle of chosen(day.problem, vehicles)) {
    const itinerary = all.find((it) => it.vehicle === vehicle);
    const held = printed.get(vehicle.id);
    const changes = held ? changesSince(held, itinerary, words) : [];
    const revision = held && changes.length === 0 ? held.revision : (held?.revision ?? 0) + 1;
    const add = (kind: SheetKind, made: Sheet[]): void =>
      void sheets[kind].push(...made.map((sheet) => ({ ...sheet, revision })));
    if (itinerary) add('run-sheets', [kinds.includes('run-sheets') ? runSheet(itinerary, day, words, options) : EMPTY]);
    if (itinerary) sheets['loading-lists'].push(...loadingLists(itinerary, day, words));
    if (held && changes.length > 0)
      add('change-slips', [changeSlip(vehicle, itinerary, changes, held.revision, words)]);
    if (changes.length > 0) outdated.add('run-sheets');
    const isTold =
      (kinds.includes('run-sheets') && (itinerary || held)) ||
      (kinds.includes('change-slips') && changes.length > 0) ||
      // The yard starts to load by it, so from now on a change must show.
      (kinds.includes('loading-lists') && itinerary && !held);
    if (isTold)
      issued.set(vehicle.id, {
        revision,
        printedAt,
        driver: vehicle.driver,
        lines: itinerary ? linesOf(itinerary) : [],
      });
  }
  for (const kind of YARD_KINDS) {
    for (const [index, sheet] of sheets[kind].entries()) {
      const namesakes = sheets[kind].slice(0, index).filter(({ footer }) => footer === sheet.footer).length;
      const key = JSON.stringify([sheet.footer, kind === 'rendezvous' && vehicles, ...(namesakes ? [namesakes] : [])]);
      const [held, content] = [printed.get(key), digest([sheet.subtitle, html`${sheet.body}`.source])];
      sheet.revision = (held?.revision ?? 0) + (held?.content === content ? 0 : 1);
      // The summary's reasons are worked out only when it is asked for.
      if (held && held.content !== content && (kind !== 'summary' || kinds.includes(kind))) outdated.add(kind);
      if (kinds.includes(kind)) issued.set(key, { revision: sheet.revision, printedAt, lines: [], content });
    }
  }
  const wanted = SHEET_KINDS.filter((kind) => kinds.includes(kind)).flatMap((kind) => sheets[kind]);
  const counts = Object.fromEntries(SHEET_KINDS.map((kind) => [kind, sheets[kind].length])) as Paperwork['counts'];
  const document = documentOf('Waybill', wanted.length > 0 ? wanted : [EMPTY], day, paper);
  return { html: document, counts, outdated: [...outdated], issued };
}

/** The run sheets, and if no vehicles are named, then a page of the orders that are not planned. */
export function runSheetsHtml(problem: Problem, plan: Plan, options: RunSheetOptions & Partial<PaperDay> = {}): string {
  const day = { ...options, problem, plan };
  const words = new Wording(day);
  const vehicles = chosen(problem, options.vehicles);
  const isChosen = ({ vehicle }: Itinerary): boolean => vehicles.includes(vehicle);
  const sheets = itineraries(day)
    .filter(isChosen)
    .map((itinerary) => runSheet(itinerary, day, words, options));
  if (!options.vehicles && plan.unassigned.length > 0) sheets.push(leftOutSheet(day, words));
  return documentOf('Run sheets', sheets.length > 0 ? sheets : [EMPTY], day, options.paper ?? 'A4');
}

const EMPTY: Sheet = { title: 'No routes to print', footer: 'Run sheets', body: undefined };

function chosen({ vehicles }: Problem, ids: string[] | undefined): Problem['vehicles'] {
  const unknown = ids?.find((id) => !vehicles.some((vehicle) => vehicle.id === id));
  if (unknown !== undefined) throw new InputError(`There is no vehicle "${unknown}" to print a run sheet for.`);
  return vehicles.filter(({ id }) => ids?.includes(id) ?? true);
}
