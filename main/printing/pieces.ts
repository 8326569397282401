/** What several kinds of sheet show in the same way. */
import type { Quantity, Site } from '../../solver/index.ts';
import { html, type Content, type Markup } from './html.ts';
import type { Entry } from './itinerary.ts';
import type { Wording } from './wording.ts';

/** A shorter wait is not worth a line. */
export const NOTABLE_WAIT_SECONDS = 300;
/** A row never splits, so it must stay well within a page. */
const LINES_PER_ROW = 16;

export function warning(message: string): Markup {
  return html`<p class="warning"><b>Warning:</b> ${message}</p>`;
}

/** Address and phone. Without an address, the position, which a sat-nav takes too. */
export function whereabouts(site: Site | undefined, name: string, withPhone = true): Content {
  const position =
    site?.lat !== undefined && site.lon !== undefined && `${site.lat.toFixed(5)}, ${site.lon.toFixed(5)}`;
  const parts = [site?.address ? site.address !== name && site.address : position, withPhone && phoneOf(site)];
  return parts.some(Boolean) && html`<p>${dotted(parts)}</p>`;
}

/** A line never breaks inside the number. */
export function phoneOf(site: Site | undefined): string | undefined {
  return site?.phone && `Tel. ${site.phone}`.replace(/(?<=^Tel\.|[\d)]) (?=[\d(+])/g, '\u00a0');
}

export function walls(entry: Entry): Content {
  const partition = entry.trip?.opening === entry ? entry.trip.partition : undefined;
  const settings = Object.entries(partition ?? {}).map(([commodity, places]) => `${commodity}\u00a0${places}`);
  return settings.length > 0 && html`<p class="key">Partitions: ${dotted(settings)}</p>`;
}

export function dock({ stop }: Entry): Content {
  return stop.dock !== undefined && html` <span class="dock">Dock ${stop.dock}</span>`;
}

export function notes(text: string | undefined): Content {
  return text && html`<p class="notes" dir="auto">${text}</p>`;
}

export function goodsLines(goods: Quantity | undefined, words: Wording): Content {
  return words.amounts(goods).map((text) => html`<p>${text}</p>`);
}

/** An order's lines, in as many lists as it takes rows to hold them. */
export function lineLists({ lines = [], parts }: Pick<Entry, 'lines' | 'parts'>, words: Wording): Markup[] {
  const items = lines.map(
    ({ article, description, quantity }) =>
      html`<li>
        <bdi>${[article, description].filter(Boolean).join(' ')}</bdi> <span>${words.goods(quantity)}</span>
      </li>`,
  );
  if (parts !== undefined && items.length > 0) items.unshift(html`<li>In all ${parts} parts:</li>`);
  return Array.from(
    { length: Math.ceil(items.length / LINES_PER_ROW) },
    (_, row) =>
      html`<ul class="lines">
        ${items.slice(row * LINES_PER_ROW, (row + 1) * LINES_PER_ROW)}
      </ul>`,
  );
}

/** Each part is isolated, so that right-to-left text does not pull its neighbours round. */
export function dotted(parts: (string | false | undefined)[]): Content {
  return parts.filter(Boolean).map((part, index) => html`${index > 0 && ' · '}<bdi>${part}</bdi>`);
}

/** Figures that stay on one line together. Those without a value are left out. */
export function figures(values: Record<string, string | false | undefined>): Content {
  const items = Object.entries(values).flatMap(([label, value]) =>
    value
      ? html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`
      : [],
  );
  return items.length > 0 && html`<dl>${items}</dl>`;
}

/** A heading, and a width in millimetres unless it shares what is left. */
export type Column = [heading: string, millimetres?: number];

/** A table whose headings repeat on every page. A row is its cells, or a whole `tr`. */
export function table(columns: Column[], rows: (Content[] | Markup)[]): Markup {
  const rowOf = (row: Content[] | Markup): Markup =>
    Array.isArray(row)
      ? html`<tr>
          ${row.map((cell) => html`<td>${cell}</td>`)}
        </tr>`
      : row;
  return html`<table>
    <colgroup>
      ${columns.map(([, width]) => html`<col style="width: ${width ? `${width}mm` : 'auto'}" />`)}
    </colgroup>
    <thead>
      <tr>
        ${columns.map(([heading]) => html`<th>${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(rowOf)}
    </tbody>
  </table>`;
}
