import Papa from 'papaparse';
import { nameOf, toSpan, type Plan, type Problem } from '../../solver/index.ts';
import { itineraries, type Entry, type Itinerary } from './itinerary.ts';
import { runningClock } from './wording.ts';

export interface StopsCsvOptions {
  /** Excel expects `;`, and with it decimal commas, in much of Europe. Default: `,`. */
  separator?: ',' | ';';
}

type Value = string | number | undefined;
type CsvColumn = [header: string, value: (entry: Entry, itinerary: Itinerary) => Value];

/** Other programs read these by position too: add new columns at the end of this list. */
const COLUMNS: CsvColumn[] = [
  ['vehicle', (_, { vehicle }) => nameOf(vehicle)],
  ['driver', (_, { vehicle }) => vehicle.driver],
  ['trip', ({ trip }) => trip?.number],
  ['stop', ({ number }) => number],
  ['type', ({ stop }) => stop.type],
  ['order', ({ stop }) => stop.order],
  ['part', ({ stop, parts }) => parts && `${stop.part ?? 1} of ${parts}`],
  ['customer', ({ site }) => site && nameOf(site)],
  ['address', ({ site }) => site?.address],
  ['phone', ({ site }) => site?.phone?.replace(/^(?=0\d+$|\d{12,}$)/, "'")],
  ['lat', ({ site }) => site?.lat],
  ['lon', ({ site }) => site?.lon],
  ['arrive', ({ stop }) => runningClock(stop.arrive ?? stop.start)],
  ['start', ({ stop }) => runningClock(stop.start)],
  ['end', ({ stop }) => runningClock(stop.end)],
  ['window', ({ visit }) => visit?.windows?.map((window) => toSpan(window).map(runningClock).join('-')).join(' / ')],
  ['dock', ({ stop }) => stop.dock],
  ['with', ({ partner }) => partner && nameOf(partner.vehicle)],
  ['notes', ({ site, order }) => [site?.notes, order?.notes].filter(Boolean).join('\n')],
  [
    'warnings',
    ({ stop, warnings }, route) => [...(stop.type === 'start' ? route.warnings : []), ...warnings].join('\n'),
  ],
];

/** A row for every stop of the plan, with a last column for each commodity. Write it as UTF-8. */
export function stopsCsv(problem: Problem, plan: Plan, { separator = ',' }: StopsCsvOptions = {}): string {
  const commodities = new Set(problem.orders.flatMap((order) => Object.keys(order.quantity ?? {})));
  const columns: CsvColumn[] = [
    ['date', () => problem.date],
    ...COLUMNS,
    ...[...commodities].map((name): CsvColumn => [
      `quantity (${name})`,
      ({ goods }) => (Object.hasOwn(goods, name) ? goods[name] : undefined),
    ]),
  ];
  const rows = itineraries(problem, plan).flatMap((itinerary) =>
    itinerary.entries.map((entry) => columns.map(([, value]) => value(entry, itinerary))),
  );
  const cells = [columns.map(([header]) => header), ...rows].map((row) => row.map((value) => toCell(value, separator)));
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  return `\ufeff${Papa.unparse(cells, { delimiter: separator, newline: '\r\n' })}\r\n`;
}

function toCell(value: Value, separator: string): string {
  if (typeof value === 'number') return separator === ';' ? String(value).replace('.', ',') : String(value);
  // An Excel that expects another separator starts a cell in the middle of a text, so a formula is defused there too.
  return (value ?? '').replace(/^(?=\s*[=+@-])|(?<=[,;\t\r\n])(?="*[=+@-])/g, "'");
}
