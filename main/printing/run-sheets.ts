import {
  countText,
  distanceText,
  durationText,
  nameOf,
  InputError,
  type Plan,
  type Problem,
  type Route,
} from '../../solver/index.ts';
import { html, type Content, type Markup } from './html.ts';
import { itineraries, totalGoods, type Itinerary } from './itinerary.ts';
import { runSheetStyle, type Paper } from './run-sheet-style.ts';
import { stopRows, warning } from './stop-rows.ts';
import { crewName, dateText, goodsText, goodsTexts, siteName, timeText } from './wording.ts';

export interface RunSheetOptions {
  /** Ids of the vehicles to print. Default: all in use, and then a page of the orders that are not planned. */
  vehicles?: string[];
  /** Default: A4. */
  paper?: Paper;
}

interface Sheet {
  footer: string;
  body: Content;
}

/** One self-contained document without scripts, with a page or more for each driver. */
export function runSheetsHtml(problem: Problem, plan: Plan, { vehicles, paper = 'A4' }: RunSheetOptions = {}): string {
  const unknown = vehicles?.find((id) => !problem.vehicles.some((vehicle) => vehicle.id === id));
  if (unknown !== undefined) throw new InputError(`There is no vehicle "${unknown}" to print a run sheet for.`);
  const date = problem.date === undefined ? undefined : dateText(problem.date);

  const sheets: Sheet[] = itineraries(problem, plan)
    .filter(({ vehicle }) => vehicles?.includes(vehicle.id) ?? true)
    .map((it) => ({ footer: crewName(it.vehicle), body: driverSheet(it, problem.name, date) }));
  if (!vehicles && plan.unassigned.length > 0)
    sheets.push({ footer: 'Not planned', body: leftOutSheet(problem, plan, date) });
  if (sheets.length === 0)
    sheets.push({ footer: 'Run sheets', body: heading('No routes to print', undefined, problem.name, date) });

  const footers = sheets.map(({ footer }) => (date ? `${footer} · ${date}` : footer));
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${date ? `Run sheets, ${date}` : 'Run sheets'}</title>
        ${runSheetStyle(paper, footers)}
      </head>
      <body>
        ${sheets.map(({ body }, index) => html`<section class="sheet-${index}">${body}</section>`)}
      </body>
    </html>`.source;
}

function driverSheet(itinerary: Itinerary, name: string | undefined, date: string | undefined): Content {
  const { vehicle } = itinerary;
  return [
    vehicle.driver
      ? heading(vehicle.driver, nameOf(vehicle), name, date)
      : heading(nameOf(vehicle), undefined, name, date),
    summary(itinerary),
    itinerary.warnings.map(warning),
    html`<table>
      <colgroup>
        <col class="number" />
        <col class="time" />
        <col />
        <col class="goods" />
        <col class="actual" />
        <col class="signature" />
      </colgroup>
      <thead>
        <tr>
          <th>No.</th>
          <th>Time, window</th>
          <th>Customer</th>
          <th>Goods</th>
          <th>Time in</th>
          <th>Signature</th>
        </tr>
      </thead>
      <tbody>
        ${stopRows(itinerary)}
        <tr class="closing">
          <td colspan="6">
            <div>
              <p>Odometer at start</p>
              <p>Odometer at finish</p>
              <p>Driver’s signature</p>
            </div>
          </td>
        </tr>
      </tbody>
    </table>`,
  ];
}

function heading(
  title: string,
  subtitle: string | undefined,
  name: string | undefined,
  date: string | undefined,
): Markup {
  return html`<header>
    <div>
      <h1><bdi>${title}</bdi></h1>
      ${subtitle && html`<p class="vehicle"><bdi>${subtitle}</bdi></p>`}
    </div>
    <div class="when">
      <p>${name}</p>
      <p class="date">${date ?? html`Date <span class="unfilled"></span>`}</p>
    </div>
  </header>`;
}

function summary({ route, entries, trips }: Itinerary): Markup {
  const timeOf = (type: string): string | undefined => {
    const entry = entries.find(({ stop }) => stop.type === type);
    return entry && timeText(entry.stop.start);
  };
  const goodsOf = (type: string): string => goodsText(totalGoods(entries.filter(({ stop }) => stop.type === type)));
  const effort = figures({
    Start: timeOf('start'),
    Finish: timeOf('end'),
    Duration: durationText(shownSeconds(route)),
    Distance: distanceText(route.metres),
    Stops: String(entries.filter(({ number }) => number !== undefined).length),
    Trips: trips.length > 1 && String(trips.length),
  });
  const goods = figures({ 'To deliver': goodsOf('delivery'), 'To collect': goodsOf('pickup') });
  return html`<div class="summary">${effort}${goods}</div>`;
}

/** From start to finish as they are printed, without their seconds, so that the three figures agree. */
function shownSeconds({ stops, seconds }: Route): number {
  const start = stops.find(({ type }) => type === 'start')?.start ?? 0;
  return 60 * Math.floor(((start % 60) + seconds) / 60);
}

/** Figures that stay on one line together. Those without a value are left out. */
function figures(values: Record<string, string | false | undefined>): Content {
  const shown = Object.entries(values).filter(([, value]) => value);
  const items = shown.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return items.length > 0 && html`<dl>${items}</dl>`;
}

function leftOutSheet(problem: Problem, plan: Plan, date: string | undefined): Markup {
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const rows = plan.unassigned.map(({ order: id, message }) => {
    const order = orders.get(id);
    const site = sites.get((order?.delivery ?? order?.pickup)?.site ?? '');
    return html`<tr>
      <td class="key">${id}</td>
      <td><bdi>${siteName(site)}</bdi></td>
      <td>${goodsTexts(order?.quantity ?? {}).map((text) => html`<p>${text}</p>`)}</td>
      <td>${message}</td>
    </tr>`;
  });
  return html`<div class="left-out">
    ${heading('Not planned', `${countText(rows.length, 'order')}, for the dispatcher`, problem.name, date)}
    <table>
      <colgroup>
        <col class="order" />
        <col />
        <col class="goods" />
        <col />
      </colgroup>
      <thead>
        <tr>
          <th>Order</th>
          <th>Customer</th>
          <th>Goods</th>
          <th>Why</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}
