/** A day's sheets, of the kinds and for the vehicles asked for. */
import { InputError, type Plan, type Problem } from '../../solver/index.ts';
import { changeSlip } from './change-slip.ts';
import { daySummary, leftOutSheet } from './day-summary.ts';
import { documentOf, type Sheet } from './document.ts';
import { itineraries, type Itinerary } from './itinerary.ts';
import { loadingLists } from './loading-list.ts';
import type { PaperDay } from './paper-day.ts';
import { changesSince, linesOf, type PrintedSheet } from './revisions.ts';
import { runSheet, type RunSheetParts } from './run-sheet.ts';
import type { Paper } from './style.ts';
import { Wording } from './wording.ts';
import { dockSchedules, rendezvousSheets } from './yard-sheets.ts';

export const SHEET_KINDS = ['run-sheets', 'change-slips', 'loading-lists', 'docks', 'rendezvous', 'summary'] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];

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
  /** What drivers hold once this is printed, by vehicle. */
  issued: Map<string, PrintedSheet>;
}

/** `printed` is what drivers hold now. A sheet that differs from it gets the next revision. */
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
  for (const vehicle of chosen(day.problem, vehicles)) {
    const itinerary = all.find((it) => it.vehicle === vehicle);
    const held = printed.get(vehicle.id);
    const changes = held ? changesSince(held, itinerary, words) : [];
    const revision = held && changes.length === 0 ? held.revision : (held?.revision ?? 0) + 1;
    const add = (kind: SheetKind, made: Sheet[]): void =>
      void sheets[kind].push(...made.map((sheet) => ({ ...sheet, revision })));
    if (itinerary) add('run-sheets', [kinds.includes('run-sheets') ? runSheet(itinerary, day, words, options) : EMPTY]);
    if (itinerary) add('loading-lists', loadingLists(itinerary, day, words));
    if (held && changes.length > 0)
      add('change-slips', [changeSlip(vehicle, itinerary, changes, held.revision, words)]);
    const isTold =
      (kinds.includes('run-sheets') && (itinerary || held)) || (kinds.includes('change-slips') && changes.length > 0);
    if (isTold)
      issued.set(vehicle.id, {
        revision,
        printedAt: new Date().toISOString(),
        driver: vehicle.driver,
        lines: itinerary ? linesOf(itinerary) : [],
      });
  }
  const wanted = SHEET_KINDS.filter((kind) => kinds.includes(kind)).flatMap((kind) => sheets[kind]);
  const counts = Object.fromEntries(SHEET_KINDS.map((kind) => [kind, sheets[kind].length])) as Paperwork['counts'];
  return { html: documentOf('Waybill', wanted.length > 0 ? wanted : [EMPTY], day, paper), counts, issued };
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
