/** One route as the Vehicles timeline draws it. Every time and amount is the plan's own. */
import type { Span } from '../../../main/api.ts';
import { runsOf } from '../groups.ts';
import { isHandOver } from '../hand-overs.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Mark, markOf } from './lanes.ts';
import { type Ruler, xOf } from './ruler.ts';

export interface Bar extends Mark {
  kind: 'start' | 'loading' | 'service' | 'handover' | 'break';
}

/** The time between two stops. Parking and paperwork count as driving. */
export interface Gap {
  kind: 'driving' | 'waiting' | 'queuing';
  span: Span;
}

/** How full the vehicle is over a stretch of the route; above 1 it is overloaded. */
export interface Level {
  span: Span;
  share: number;
}

const KINDS = {
  start: 'start',
  load: 'loading',
  pickup: 'service',
  delivery: 'service',
  give: 'handover',
  take: 'handover',
  break: 'break',
} as const;

const DIGIT_PIXELS = 6;

const known = new WeakMap<RouteView, Bar[]>();

/** Orders that are handed over back to back are one bar. */
export function barsOf(route: RouteView): Bar[] {
  const isJoined = (before: StopView, view: StopView): boolean =>
    isHandOver(view) &&
    before.stop.type === view.stop.type &&
    before.site === view.site &&
    before.stop.end === view.stop.start;
  const bars =
    known.get(route) ??
    runsOf(route.stops, isJoined).flatMap((run) => {
      const { type } = run[0].stop;
      return type === 'end' ? [] : { ...markOf(run), kind: KINDS[type] };
    });
  known.set(route, bars);
  return bars;
}

/** The stop's number, with a tick or a cross once it has been made, as far as there is room. */
export function barText({ stops: [{ number, stop }], span }: Bar, { pixelsPerSecond }: Ruler): string | undefined {
  const room = (span[1] - span[0]) * pixelsPerSecond;
  const sign = stop.failed !== undefined ? '✕' : stop.recorded ? '✓' : '';
  const wordings = number ? [`${sign}${number}`, sign] : [];
  return wordings.find((text) => text.length * DIGIT_PIXELS + (sign ? 4 : 1.5) <= room);
}

/** In painting order: waiting lies over driving. A break lies over both. */
export function gapsOf({ stops, start, end }: RouteView): Gap[] {
  const waits = stops.flatMap(({ stop }): Gap[] => {
    const { arrive = stop.start, waitSeconds, setupSeconds = 0, dockWaitSeconds, partnerWaitSeconds } = stop;
    const kind = dockWaitSeconds || partnerWaitSeconds ? 'queuing' : 'waiting';
    return waitSeconds ? [{ kind, span: [arrive, stop.start - setupSeconds] }] : [];
  });
  return [{ kind: 'driving', span: [start, end] }, ...waits];
}

/** The level changes as each stop ends. A vehicle without limits is measured against its own fullest. */
export function levelsOf({ stops }: RouteView): Level[] {
  const loaded = stops.flatMap(({ stop }) => (stop.onBoard ? stop : []));
  const isLimited = loaded.some(({ fill }) => fill !== undefined);
  const sizes = loaded.map(({ fill = 0, onBoard = {} }) =>
    isLimited ? fill : Object.values(onBoard).reduce((sum, amount) => sum + amount, 0),
  );
  const full = isLimited ? 1 : Math.max(...sizes);
  return loaded
    .slice(1)
    .map(({ end }, at): Level => ({ span: [loaded[at].end, end], share: sizes[at] / full }))
    .filter(({ span, share }) => share > 0 && span[1] > span[0]);
}

/** The load as two SVG outlines, 10 high: where it is within the limits, and where it is over. */
export function loadPaths(levels: Level[], ruler: Ruler): { within: string; over: string } {
  const paths = { within: '', over: '' };
  for (const { span, share } of levels) {
    const [left, right] = span.map((time) => Math.round(xOf(ruler, time)));
    paths[share > 1 ? 'over' : 'within'] += `M${left} 10V${(10 - 10 * Math.min(share, 1)).toFixed(1)}H${right}V10Z`;
  }
  return paths;
}

/** The place of the last stop whose middle is before `time`: a drop at that time goes after it. */
export function placeBefore({ stops }: RouteView, time: number): number {
  return stops.findLastIndex(({ stop }) => (stop.start + stop.end) / 2 <= time);
}
