/** A slip that tells a driver who is on the road what has changed, and what is left to do. */
import { nameOf, type Vehicle } from '../../solver/index.ts';
import type { Sheet } from './document.ts';
import { html } from './html.ts';
import type { Itinerary } from './itinerary.ts';
import { table } from './pieces.ts';
import { COLUMNS } from './run-sheet.ts';
import { stopRows } from './stop-rows.ts';
import { crewName, type Wording } from './wording.ts';

export function changeSlip(
  vehicle: Vehicle,
  itinerary: Itinerary | undefined,
  changes: string[],
  since: number,
  words: Wording,
): Sheet {
  const ahead = itinerary ? stopRows(itinerary, words, false, ({ stop }) => !stop.recorded) : [];
  return {
    title: vehicle.driver || nameOf(vehicle),
    subtitle: [vehicle.driver && nameOf(vehicle), `Changes since revision ${since}`].filter(Boolean).join(' · '),
    footer: `Changes · ${crewName(vehicle)}`,
    body: [
      html`<ul class="changes">
        ${changes.map((change) => html`<li>${change}</li>`)}
      </ul>`,
      ahead.length > 0 && [html`<h2>Still to do</h2>`, table(COLUMNS, ahead)],
    ],
  };
}
