/** What the three timelines have in common: lanes of marks on one clock, and the way the keys walk them. */
import type { Span } from '../../../main/api.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { StopView } from '../route-view.ts';

/** One stop, or several back to back, that can be selected and dragged. */
export interface Mark {
  key: string;
  span: Span;
  stops: StopView[];
}

export interface Lane<Item extends Mark = Mark> {
  key: string;
  label: string;
  /** In the order in which the arrow keys visit them. */
  marks: Item[];
  /** If the lane is one vehicle's. */
  vehicle?: BoardVehicle;
}

/** Where a drag would land: on a lane as a whole, in a gap (a span of no length), or over a span. */
export interface Hint {
  lane: string;
  isWhole?: boolean;
  spans: Span[];
}

/** A lane's place, and a mark's place in it; -1 is the lane's name. */
export interface Cursor {
  lane: number;
  mark: number;
}

export function markOf(stops: StopView[]): Mark {
  return { key: stops[0].key, span: [stops[0].stop.start, stops[stops.length - 1].stop.end], stops };
}

/** Where a key leads; nowhere, if it is not a key that moves. Up and down keep as near the time as they can. */
export function step(lanes: Lane[], { lane, mark }: Cursor, key: string, pageLanes: number): Cursor | undefined {
  const { marks } = lanes[lane];
  const along = { ArrowLeft: mark - 1, ArrowRight: mark + 1, Home: -1, End: marks.length - 1 }[key];
  if (along !== undefined) return { lane, mark: Math.min(Math.max(along, -1), marks.length - 1) };
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -pageLanes, PageDown: pageLanes }[key];
  if (down === undefined) return undefined;
  const next = Math.min(Math.max(lane + down, 0), lanes.length - 1);
  if (mark < 0 || next === lane) return { lane: next, mark };
  const gaps = lanes[next].marks.map(({ span }) => Math.abs(span[0] - marks[mark].span[0]));
  return { lane: next, mark: gaps.indexOf(Math.min(...gaps)) };
}

/** The stop's mark, or failing that its vehicle's lane. */
export function find(lanes: Lane[], stop: StopView | undefined, vehicle: BoardVehicle | undefined): Cursor | undefined {
  for (const [lane, { marks }] of stop ? lanes.entries() : []) {
    const mark = marks.findIndex(({ stops }) => stops.some(({ key }) => key === stop?.key));
    if (mark >= 0) return { lane, mark };
  }
  const lane = vehicle ? lanes.findIndex((one) => one.vehicle?.id === vehicle.id) : -1;
  return lane < 0 ? undefined : { lane, mark: -1 };
}
