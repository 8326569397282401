/** What goes on board for one trip, in the order of loading: the last to come off goes on first. */
import { nameOf } from '../../solver/index.ts';
import type { Sheet } from './document.ts';
import { html, type Markup } from './html.ts';
import { loadedFor, type Entry, type Itinerary, type Trip } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';
import { dotted, figures, goodsLines, lineLists, notes, table, walls, warning, type Column } from './pieces.ts';
import { crewName, siteName, type Wording } from './wording.ts';

const COLUMNS: Column[] = [['Load', 12], ['Stop', 14], ['Order'], ['Goods', 36], ['On', 10]];

export function loadingLists(itinerary: Itinerary, day: PaperDay, words: Wording): Sheet[] {
  const { vehicle, trips, warnings } = itinerary;
  const loaded = trips.filter((trip) => trip.opening.stop.type === 'load' && loadedFor(trip).length > 0);
  return loaded.map((trip) => {
    const title = trips.length > 1 ? `${nameOf(vehicle)}, trip ${trip.number}` : nameOf(vehicle);
    const rows = loadedFor(trip)
      .reverse()
      .flatMap((entry, index) => rowsOf(entry, index + 1, day, words));
    return {
      title,
      subtitle: ['Loading list', vehicle.driver].filter(Boolean).join(' · '),
      footer: `Loading list · ${title}`,
      body: [
        summary(trip, words),
        walls(trip.opening),
        warnings.map((text) => warning(words.message(text))),
        table(COLUMNS, rows),
      ],
    };
  });
}

function summary({ opening: { stop, site, goods } }: Trip, words: Wording): Markup {
  const place = figures({
    At: siteName(site),
    Dock: stop.dock?.toString(),
    Time: stop.end > stop.start ? `${words.time(stop.start)}–${words.time(stop.end)}` : words.time(stop.start),
  });
  return html`<div class="summary">${place}${figures({ 'In all': words.goods(goods) })}</div>`;
}

function rowsOf(entry: Entry, turn: number, { details }: PaperDay, words: Wording): Markup[] {
  const { stop, order, site, parts, partner } = entry;
  const name = partner && stop.type === 'give' ? `For ${crewName(partner.vehicle)}` : siteName(site);
  const facts = [
    `Order ${order?.id ?? ''}`,
    order?.name !== name && order?.name,
    parts !== undefined && `part ${stop.part ?? 1} of ${parts}`,
  ];
  const [lines, ...more] = lineLists({ lines: details?.get(order?.id ?? '')?.lines, parts }, words);
  return [
    html`<tr>
      <td class="number">${turn}</td>
      <td>${entry.number ?? 'Meet'}</td>
      <td>
        <p class="name"><bdi>${name}</bdi></p>
        <p class="small">${dotted(facts)}</p>
        ${notes(order?.notes)}${lines}
      </td>
      <td class="goods">${goodsLines(entry.goods, words)}</td>
      <td><span class="box"></span></td>
    </tr>`,
    ...more.map(
      (list) =>
        html`<tr class="same-call">
          <td class="number"></td>
          <td></td>
          <td>${list}</td>
          <td></td>
          <td></td>
        </tr>`,
    ),
  ];
}
