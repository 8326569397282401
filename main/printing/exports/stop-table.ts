/** A plan as rows and columns. */
import { nameOf, toSpan } from '../../../solver/index.ts';
import { chosenItineraries, type Entry, type Itinerary } from '../itinerary.ts';
import type { PaperDay } from '../paper-day.ts';
import { runningClock } from '../wording.ts';

/** A time is seconds since midnight. A code is text that looks like a number and must not become one. */
export type Cell = string | number | { time: number } | { code: string } | undefined;
/** The first row has the headings. */
export type Table = Cell[][];

type Column = [heading: string, cell: (entry: Entry, itinerary: Itinerary) => Cell];

/** Customers are told a span around the planned time, which is cut to their window where it lies inside it. */
const PROMISE = { before: 15 * 60, after: 30 * 60, step: 5 * 60 };

const time = (seconds: number): Cell => ({ time: seconds });
const code = (text: string | undefined): Cell => (text === undefined ? undefined : { code: text });

/** Other programs read these by position too: add new columns at the end of this list. */
const COLUMNS: Column[] = [
  ['vehicle', (_, { vehicle }) => nameOf(vehicle)],
  ['driver', (_, { vehicle }) => vehicle.driver],
  ['trip', ({ trip }) => trip?.number],
  ['stop', ({ number }) => number],
  ['type', ({ stop }) => stop.type],
  ['order', ({ stop }) => stop.order],
  ['part', ({ stop, parts }) => parts && `${stop.part ?? 1} of ${parts}`],
  ['customer', ({ site }) => site && (site.name || site.id)],
  ['address', ({ site }) => site?.address],
  ['phone', ({ site }) => code(site?.phone)],
  ['lat', ({ site }) => site?.lat],
  ['lon', ({ site }) => site?.lon],
  ['arrive', ({ stop }) => time(stop.arrive ?? stop.start)],
  ['start', ({ stop }) => time(stop.start)],
  ['end', ({ stop }) => time(stop.end)],
  ['window', ({ visit }) => visit?.windows?.map((window) => toSpan(window).map(runningClock).join('-')).join(' / ')],
  ['dock', ({ stop }) => stop.dock],
  ['with', ({ partner }) => partner && nameOf(partner.vehicle)],
  ['notes', ({ site, order }) => [site?.notes, order?.notes].filter(Boolean).join('\n')],
  [
    'warnings',
    ({ stop, warnings }, route) => [...(stop.type === 'start' ? route.warnings : []), ...warnings].join('\n'),
  ],
];

/** A row for every stop, with a last column for each commodity. */
export function stopTable(day: PaperDay): Table {
  const commodities = new Set(day.problem.orders.flatMap((order) => Object.keys(order.quantity ?? {})));
  const quantities = [...commodities].map((name): Column => [
    `quantity (${name})`,
    ({ goods }) => (Object.hasOwn(goods, name) ? goods[name] : undefined),
  ]);
  return tabulate(day, [...COLUMNS, ...quantities], () => true);
}

/** A row for every visit that is still to be made, by customer. */
export function arrivalTable(day: PaperDay): Table {
  const usual = (heading: string): Column[] => COLUMNS.filter(([name]) => name === heading);
  const columns: Column[] = [
    ...['customer', 'address', 'phone'].flatMap(usual),
    ['order', ({ stop }) => code(stop.order)],
    ...['part', 'type'].flatMap(usual),
    ['planned', ({ stop }) => time(stop.start)],
    ['expected from', (entry) => time(promise(entry)[0])],
    ['expected by', (entry) => time(promise(entry)[1])],
    ...['window', 'vehicle', 'driver'].flatMap(usual),
  ];
  const [headings, ...rows] = tabulate(day, columns, ({ visit, stop }) => visit !== undefined && !stop.recorded);
  return [headings, ...rows.sort((a, b) => String(a[1]).localeCompare(String(b[1]), 'en', { numeric: true }))];
}

function promise({ stop: { start }, visit, site }: Entry): [from: number, to: number] {
  const { before, after, step } = PROMISE;
  const around = [visit?.windows, site?.open]
    .flatMap((windows = []) => windows.map(toSpan))
    .filter(([from, to]) => from <= start && start <= to);
  return [
    Math.max(0, step * Math.floor((start - before) / step), ...around.map(([from]) => from)),
    Math.min(step * Math.ceil((start + after) / step), ...around.map(([, to]) => to)),
  ];
}

function tabulate(day: PaperDay, columns: Column[], isListed: (entry: Entry) => boolean): Table {
  const rows = chosenItineraries(day).flatMap((itinerary) =>
    itinerary.entries
      .filter(isListed)
      .map((entry) => [day.problem.date, ...columns.map(([, cell]) => cell(entry, itinerary))]),
  );
  return [['date', ...columns.map(([heading]) => heading)], ...rows];
}
