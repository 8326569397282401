/** What rows of orders and rows of sites read alike. */
import { LIMITS, toSpan, type Via, type Window } from '../../../solver/index.ts';
import type { SiteRecord } from '../../api/records.ts';
import { CellError } from '../cells/cell-error.ts';
import { splitByWeekday } from '../cells/weekdays.ts';
import { keyOf, parseList, parseTags, vocabulary } from '../cells/words.ts';
import type { HAND_OVER_FIELDS, SITE_DETAIL_FIELDS, VISIT_FIELDS } from '../columns/site-fields.ts';
import { idFinder, type Known } from '../known.ts';
import { readFacts, readWeek } from '../rows/details.ts';
import type { Row } from '../rows/row.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { givesPlace, placeFields, type Places } from '../sites/places.ts';

type SharedRow = Row<keyof typeof HAND_OVER_FIELDS | keyof typeof SITE_DETAIL_FIELDS | keyof typeof VISIT_FIELDS>;

/** The vehicles in a cell, by the ids that the depot knows them by. */
export type VehicleList = (text: string) => string[];

const VIA = placeFields('via');
const MODES = vocabulary<Via['mode']>([
  ['meet', 'meet, meeting, rendezvous, Treffen'],
  ['drop', 'drop, drop-off, leave, Ablage, dépôt'],
]);

export function vehicleList(known: Known): VehicleList {
  const knownId = idFinder(known.vehicles);
  return (text) => parseList(text).map((name) => knownId(name) ?? name);
}

export function readWindows(row: SharedRow, day?: string): Window[] {
  const windows = [...row.windows('from', 'to', 'window', day), ...row.windowBetween('secondFrom', 'secondTo', day)];
  if (windows.length > LIMITS.windows) throw row.error('window', `These are more than ${LIMITS.windows} windows.`);
  return inOrder(windows);
}

export function inOrder(windows: Window[]): Window[] {
  return windows.sort((a, b) => toSpan(a)[0] - toSpan(b)[0]);
}

export function readSiteDetails(row: SharedRow): Omit<SiteRecord, 'id'> {
  const week = readWeek(row, 'open', 'closed');
  return {
    open: row.read('open', splitByWeekday) ? undefined : row.windowsIn('open'),
    week: week?.map((day) => (day?.length === 0 ? 'closed' : day)),
    notes: row.text('siteNotes'),
    setupSeconds: row.duration('setup', 'minutes'),
    docks: row.whole('docks', 1, LIMITS.docks),
    oneVisit: row.flag('oneVisit'),
    finishInside: row.flag('finishInside'),
    needs: row.read('siteNeeds', parseTags),
    tags: row.read('siteTags', parseTags),
    facts: readFacts(row, 'siteFact'),
  };
}

export function readHandOver(
  row: SharedRow,
  places: Places,
  vehicles: VehicleList,
): { via: Via; site: SiteRecord } | undefined {
  if (!givesPlace(row, VIA)) {
    const detail = (['viaMode', 'viaSeconds', 'viaFrom', 'viaTo'] as const).find((key) => row.has(key));
    if (detail) throw row.error(detail, 'This describes a hand-over, but the row has no "hand-over at".');
    return undefined;
  }
  const site = places.read(row, VIA);
  const via = withoutBlanks<Via>({
    site: site.id,
    mode: row.read('viaMode', (text) => oneOf(MODES, text, 'a kind of hand-over. Use "meet" or "drop"')) ?? 'meet',
    seconds: row.duration('viaSeconds', 'minutes'),
    from: row.read('viaFrom', vehicles),
    to: row.read('viaTo', vehicles),
  });
  return { via, site };
}

export function oneOf<Meaning>(words: Map<string, Meaning>, text: string, expected: string): Meaning {
  const meaning = words.get(keyOf(text));
  if (meaning === undefined) throw new CellError(`${text} is not ${expected}.`);
  return meaning;
}
