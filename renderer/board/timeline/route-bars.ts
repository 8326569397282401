/** One route as the Vehicles timeline draws it. Every time and amount is the plan's own. */
import type { Span } from '../../../main/api.ts';
import type { Quantity } from '../../../solver/format/problem.ts';
import type { BoardVehicle } from '../day-index.ts';
import { runsOf } from '../groups.ts';
import { isHandOver } from '../hand-overs.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Mark, markOf } from './lanes.ts';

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

/** In painting order: waiting lies over driving. A break lies over both. */
export function gapsOf({ stops, start, end }: RouteView): Gap[] {
  const gaps: Gap[] = [{ kind: 'driving', span: [start, end] }];
  let breaks: Span[] = [];
  for (const { stop } of stops) {
    if (stop.type === 'break') {
      breaks.push([stop.start, stop.end]);
      continue;
    }
    const { arrive = stop.start, waitSeconds = 0, dockWaitSeconds = 0, partnerWaitSeconds = 0 } = stop;
    const resting = breaks.reduce((sum, [from, to]) => sum + (from >= arrive ? to - from : 0), 0);
    const kind = dockWaitSeconds + partnerWaitSeconds > 0 ? 'queuing' : 'waiting';
    if (waitSeconds > 0) gaps.push({ kind, span: [arrive, Math.min(arrive + waitSeconds + resting, stop.start)] });
    breaks = [];
  }
  return gaps;
}

/** The level changes as each stop ends. A vehicle without limits is measured against its own fullest. */
export function levelsOf({ stops, vehicle }: RouteView): Level[] {
  const loaded = stops.flatMap(({ stop }) => (stop.onBoard ? { end: stop.end, onBoard: stop.onBoard } : []));
  const isLimited = vehicle.partition !== undefined || Object.keys(vehicle.capacity ?? {}).length > 0;
  const sizes = loaded.map(({ onBoard }) => (isLimited ? fillOf(onBoard, vehicle) : sum(Object.values(onBoard))));
  const full = isLimited ? 1 : Math.max(...sizes);
  return loaded
    .slice(1)
    .map(({ end }, at): Level => ({ span: [loaded[at].end, end], share: sizes[at] / full }))
    .filter(({ span, share }) => share > 0 && span[1] > span[0]);
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

function fillOf(onBoard: Quantity, { capacity = {}, partition }: BoardVehicle): number {
  const held = (commodity: string): number => (Object.hasOwn(onBoard, commodity) ? onBoard[commodity] : 0);
  const shares = Object.entries(capacity).map(([commodity, most]) => held(commodity) && held(commodity) / most);
  if (partition) shares.push(sum(partition.commodities.map(held)) / partition.total || 0);
  return Math.round(Math.max(...shares) * 1e9) / 1e9;
}

/** The place of the last stop whose middle is before `time`: a drop at that time goes after it. */
export function placeBefore({ stops }: RouteView, time: number): number {
  return stops.findLastIndex(({ stop }) => (stop.start + stop.end) / 2 <= time);
}
