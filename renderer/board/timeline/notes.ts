/** The small print under a route's bars: lateness, the slack on ride limits, and each trip's partition. */
import { delay } from '../../ui/format.ts';
import { slackText } from '../rides.ts';
import type { RouteView } from '../route-view.ts';
import { type Ruler, xOf } from './ruler.ts';
import { partitionText } from './stop-facts.ts';

export interface Note {
  kind: 'late' | 'ride' | 'partition';
  tone?: 'danger' | 'caution';
  text: string;
  left: number;
  right: number;
}

const ICON_PIXELS = 12;
const GAP_PIXELS = 6;
const TIGHT_RIDE_SECONDS = 300;

/** Where two would overlap, the more urgent stays; zooming in makes room for the other. */
export function notesOf(
  route: RouteView,
  ruler: Ruler,
  faultyOrders: ReadonlySet<string>,
  widthOf: (text: string) => number,
): Note[] {
  const notes: Note[] = [];

  /** In the first wording that fits, starting between `from` and `until`. */
  function add(note: Pick<Note, 'kind' | 'tone'>, wordings: string[], from: number, until = from): void {
    const [first, last] = [xOf(ruler, from), xOf(ruler, until)];
    const edge = xOf(ruler, Infinity);
    const starts = [first, ...notes.map(({ right }) => right).filter((x) => x > first && x <= last + ICON_PIXELS)];
    for (const text of wordings) {
      const width = ICON_PIXELS + widthOf(text) + GAP_PIXELS;
      const left = starts
        .map((x) => Math.min(x, edge - width))
        .sort((a, b) => a - b)
        .find((x) => notes.every((other) => x >= other.right || x + width <= other.left));
      if (left !== undefined) return void notes.push({ ...note, text, left, right: left + width });
    }
  }

  const stops = route.stops.map(({ stop }) => stop);
  const rides = stops.flatMap(({ start, end, rideSlackSeconds: slack }) =>
    slack === undefined ? [] : { start, end, slack },
  );
  for (const { start, end, slack } of rides.sort((a, b) => a.slack - b.slack)) {
    const tone = slack < 0 ? 'danger' : slack < TIGHT_RIDE_SECONDS ? 'caution' : undefined;
    add({ kind: 'ride', tone }, [slackText(slack)], start, end);
  }
  for (const { start, end, order = '', lateSeconds } of stops) {
    const tone = faultyOrders.has(order) ? 'danger' : 'caution';
    if (lateSeconds) add({ kind: 'late', tone }, [`${delay(lateSeconds)} late`], start, end);
  }
  route.route.partitions?.forEach((walls, index) => {
    const trip = route.stops.filter((view) => view.trip === index + 1);
    const wordings = [partitionText(walls), Object.values(walls).join(' | ')];
    if (trip.length > 0 && wordings[0])
      add({ kind: 'partition' }, wordings, trip[0].stop.start, trip[trip.length - 1].stop.start);
  });
  return notes;
}
