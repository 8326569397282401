/** The dispatcher's own sheets: every route on a line, what breaks a rule, and what is not planned. */
import { countText, durationText, nameOf } from '../../solver/index.ts';
import type { Sheet } from './document.ts';
import { html, type Content } from './html.ts';
import type { Itinerary } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';
import { figures, goodsLines, table, warning, type Column } from './pieces.ts';
import { shownSeconds } from './run-sheet.ts';
import { siteName, type Wording } from './wording.ts';

const ROUTE_COLUMNS: Column[] = [
  ['Vehicle'],
  ['Driver'],
  ['Start', 17],
  ['Finish', 17],
  ['Hours', 23],
  ['Stops', 13],
  ['Trips', 13],
  ['Distance', 21],
  ['Fill', 13],
];
const LEFT_OUT_COLUMNS: Column[] = [['Order', 30], ['Customer'], ['Goods', 25], ['Why']];

export function daySummary(itineraries: Itinerary[], day: PaperDay, words: Wording): Sheet {
  const { plan } = day;
  const total = (of: (itinerary: Itinerary) => number): number => itineraries.reduce((sum, it) => sum + of(it), 0);
  const orders = new Set([...day.problem.orders.map(({ id }) => id), ...plan.unassigned.map(({ order }) => order)])
    .size;
  const overtime = total(({ route }) => route.overtimeSeconds ?? 0);
  const totals = figures({
    Planned: `${orders - plan.unassigned.length} of ${orders}`,
    Vehicles: String(itineraries.length),
    Distance: words.distance(total(({ route }) => route.metres)),
    Hours: durationText(total(({ route }) => shownSeconds(route))),
    Overtime: overtime > 0 && durationText(overtime),
    Cost: words.money(plan.cost),
  });
  return {
    title: 'Day summary',
    footer: 'Day summary',
    body: [
      html`<div class="summary">${totals}</div>`,
      itineraries.length > 0 &&
        table(
          ROUTE_COLUMNS,
          itineraries.map((itinerary) => routeRow(itinerary, words)),
        ),
      plan.violations.length > 0 && [
        html`<h2>Broken rules</h2>`,
        plan.violations.map(({ message }) => warning(words.message(message))),
      ],
      plan.unassigned.length > 0 && [
        html`<h2>Not planned: ${countText(plan.unassigned.length, 'order')}</h2>`,
        leftOutTable(day, words),
      ],
    ],
  };
}

export function leftOutSheet(day: PaperDay, words: Wording): Sheet {
  const subtitle = `${countText(day.plan.unassigned.length, 'order')}, for the dispatcher`;
  return { title: 'Not planned', subtitle, footer: 'Not planned', body: leftOutTable(day, words) };
}

function routeRow({ vehicle, route, entries, trips }: Itinerary, words: Wording): Content[] {
  const start = route.stops.find(({ type }) => type === 'start')?.start ?? 0;
  return [
    html`<bdi class="key">${nameOf(vehicle)}</bdi>`,
    html`<bdi>${vehicle.driver}</bdi>`,
    words.time(start),
    words.time(start + route.seconds),
    durationText(shownSeconds(route)),
    entries.filter(({ number }) => number !== undefined).length,
    trips.length,
    words.distance(route.metres),
    route.fill !== undefined && `${Math.round(100 * route.fill)}%`,
  ];
}

function leftOutTable({ problem, plan, asideOrders = [], asideSites = [] }: PaperDay, words: Wording): Content {
  const orders = new Map([...problem.orders, ...asideOrders].map((order) => [order.id, order]));
  const sites = new Map([...problem.sites, ...asideSites].map((site) => [site.id, site]));
  const rows = plan.unassigned.map(({ order: id, message }) => {
    const order = orders.get(id);
    const site = sites.get((order?.delivery ?? order?.pickup)?.site ?? '');
    return [
      html`<bdi class="key">${id}</bdi>`,
      html`<bdi>${siteName(site)}</bdi>${site?.phone && html`<p class="small">Tel. ${site.phone}</p>`}`,
      goodsLines(order?.quantity, words),
      words.message(message),
    ];
  });
  return table(LEFT_OUT_COLUMNS, rows);
}
