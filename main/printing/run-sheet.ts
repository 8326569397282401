/** What a driver takes on the road. */
import { durationText, nameOf, type Route } from '../../solver/index.ts';
import type { Sheet } from './document.ts';
import { html, type Markup } from './html.ts';
import { totalGoods, type Itinerary } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';
import { figures, table, warning, type Column } from './pieces.ts';
import { routeMap } from './route-map.ts';
import { stopRows } from './stop-rows.ts';
import { crewName, type Wording } from './wording.ts';

export const COLUMNS: Column[] = [
  ['No.', 10],
  ['Time, window', 29],
  ['Customer'],
  ['Goods', 27],
  ['Time in', 15],
  ['Signature', 26],
];

const CLOSING = html`<tr class="closing">
  <td colspan="6">
    <div>
      <p>Odometer at start</p>
      <p>Odometer at finish</p>
      <p>Driver’s signature</p>
    </div>
  </td>
</tr>`;

export interface RunSheetParts {
  /** Default: with a map, without codes. */
  map?: boolean;
  codes?: boolean;
}

export function runSheet(
  itinerary: Itinerary,
  day: PaperDay,
  words: Wording,
  { map = true, codes = false }: RunSheetParts,
): Sheet {
  const { vehicle, warnings } = itinerary;
  return {
    title: vehicle.driver || nameOf(vehicle),
    subtitle: vehicle.driver ? nameOf(vehicle) : undefined,
    footer: crewName(vehicle),
    body: [
      summary(itinerary, words),
      warnings.map((text) => warning(words.message(text))),
      table(COLUMNS, [...stopRows(itinerary, words, codes), CLOSING]),
      map && routeMap(itinerary, day, words),
    ],
  };
}

function summary({ route, entries, trips }: Itinerary, words: Wording): Markup {
  const timeOf = (type: string): string | undefined => {
    const entry = entries.find(({ stop }) => stop.type === type);
    return entry && words.time(entry.stop.start);
  };
  const kept = entries.filter(({ stop }) => stop.failed === undefined);
  const goodsOf = (type: string): string => words.goods(totalGoods(kept.filter(({ stop }) => stop.type === type)));
  const cash = kept.reduce((sum, entry) => sum + (entry.cash ?? 0), 0);
  const effort = figures({
    Start: timeOf('start'),
    Finish: timeOf('end'),
    Duration: durationText(shownSeconds(route)),
    Distance: words.distance(route.metres),
    Stops: String(entries.filter(({ number }) => number !== undefined).length),
    Trips: trips.length > 1 && String(trips.length),
  });
  const goods = figures({
    'To deliver': goodsOf('delivery'),
    'To collect': goodsOf('pickup'),
    Cash: cash !== 0 && words.money(cash),
  });
  return html`<div class="summary">${effort}${goods}</div>`;
}

/** From start to finish as they are printed, without their seconds, so that the three figures agree. */
export function shownSeconds({ stops, seconds }: Route): number {
  const start = stops.find(({ type }) => type === 'start')?.start ?? 0;
  return 60 * Math.floor(((start % 60) + seconds) / 60);
}
