/** The rules about time, for routes whose stops are given: differences between start times, and gaps in their ranges. */
import { comesFromDepot, isVisit, isWorking, shiftOf, type Catalogue } from '../../../solver/format/catalogue.ts';
import type { Stop } from '../../../solver/format/plan.ts';
import type { StopReference, Window } from '../../../solver/format/problem.ts';
import { toSeconds, toSpan } from '../../../solver/format/time.ts';
import { tripsOf } from '../../../solver/format/trips.ts';
import type { Arc } from './difference-system.ts';
import { pastOf, type Draft } from './drafts.ts';

export const NEVER = 10_000_000;
type Span = [number, number];

export interface TimingModel {
  arcs: Arc[];
  /** Cost per hour of each node's time; `constant` completes the sum. */
  weights: number[];
  constant: number;
  /** The node of each stop. */
  nodes: Map<Stop, number>;
  /** For each node with gaps in its range, the spans that it may start in, in order. */
  ranges: Map<number, Span[]>;
  /** Travel and set-up before each stop. */
  approaches: Map<Stop, number>;
  lockedDocks: Map<Stop, number>;
}

export const exactly = (node: number, time: number): Arc[] => between(node, time, time);
export const between = (node: number, from: number, to: number): Arc[] => [
  [0, node, from],
  [node, 0, -to],
];

/** A rule whose other end is on a route that is not among `drafts` is left out, so fewer routes give a lower bound. */
export function timingModel(catalogue: Catalogue, drafts: Draft[], perHourExtra: number): TimingModel {
  const stops = drafts.flatMap((draft) => draft.stops);
  const model: TimingModel = {
    arcs: [],
    weights: [0, ...stops.map(() => 0)],
    constant: 0,
    nodes: new Map(stops.map((stop, index) => [stop, index + 1])),
    ranges: new Map(),
    approaches: new Map(),
    lockedDocks: new Map(),
  };
  for (const draft of drafts) addRoute(model, catalogue, draft, perHourExtra);
  addJourneys(model, catalogue, drafts);
  addLagsAndLocks(model, catalogue, drafts);
  return model;
}

/** Charges `perHour` for whatever `late` is past `early + free`. */
function charge(model: TimingModel, early: number, late: number, free: number, perHour = 0): void {
  if (perHour === 0) return;
  const paidUntil = model.weights.push(perHour) - 1;
  model.weights[early] -= perHour;
  model.constant -= perHour * free;
  model.arcs.push([late, paidUntil, 0], [early, paidUntil, free], [paidUntil, 0, -2 * NEVER]);
}

function addRoute(model: TimingModel, catalogue: Catalogue, draft: Draft, perHourExtra: number): void {
  const { vehicle, stops } = draft;
  const node = (stop: Stop) => model.nodes.get(stop)!;
  const kept = draft.kept.filter(({ type }) => type !== 'break');
  stops.forEach((stop, place) => {
    if (place > 0) {
      const [from, to] = [catalogue.site(stops[place - 1].site), catalogue.site(stop.site)];
      const setup = from !== to && isWorking(stop.type) ? (to.setupSeconds ?? 0) : 0;
      model.approaches.set(stop, (catalogue.leg(vehicle, from, to)?.seconds ?? 0) + setup);
      model.arcs.push([node(stops[place - 1]), node(stop), stops[place - 1].end + model.approaches.get(stop)!]);
    }
    if (place < kept.length) model.arcs.push(...exactly(node(stop), kept[place].start));
    else if (stop.type !== 'end') model.arcs.push([0, node(stop), pastOf(catalogue)]);
    if (kept.at(place)?.dock) model.lockedDocks.set(stop, kept[place].dock!);
    if (isWorking(stop.type)) addRange(model, catalogue, draft, stop);
  });

  const [start, end] = [node(stops.find(({ type }) => type === 'start')!), node(stops.at(-1)!)];
  const { perHour = 0, overtimeAfterSeconds = NEVER, overtimePerHour } = vehicle.cost ?? {};
  model.arcs.push(...between(start, ...shiftOf(vehicle)), ...between(end, ...shiftOf(vehicle)), [
    end,
    start,
    -(vehicle.maxSeconds ?? NEVER),
  ]);
  if (vehicle.startAt !== undefined) model.arcs.push(...exactly(start, toSeconds(vehicle.startAt)));
  model.weights[start] -= perHour + perHourExtra;
  model.weights[end] += perHour + perHourExtra;
  charge(model, start, end, overtimeAfterSeconds, overtimePerHour);
}

function addRange(model: TimingModel, catalogue: Catalogue, { vehicle, stops }: Draft, stop: Stop): void {
  const node = model.nodes.get(stop)!;
  const site = catalogue.site(stop.site);
  const inside = site.finishInside ? stop.end : 0;
  const starts = (windows: Window[] = [], length = inside): Span[] =>
    windows.map(toSpan).map(([from, to]) => [from, to - length]);
  let range: Span[] = [[0, NEVER]];
  const restrict = (spans: Span[]) => {
    if (spans.length === 0) return;
    range = range
      .flatMap(([from, to]) => spans.map(([a, b]): Span => [Math.max(from, a), Math.min(to, b)]))
      .filter(([from, to]) => from <= to);
  };

  restrict(starts(site.open));
  if (stop === stops[0]) restrict(starts([vehicle.preload!], stop.end));
  for (const rule of catalogue.problem.rules ?? []) {
    if (rule.type !== 'curfew' || !site.tags?.includes(rule.siteTag) || !vehicle.tags?.includes(rule.vehicleTag))
      continue;
    restrict([
      [0, toSpan(rule.window)[0] - stop.end],
      [toSpan(rule.window)[1], NEVER],
    ]);
  }
  const visit = isVisit(stop.type) ? catalogue.order(stop.order)[stop.type] : undefined;
  const windows = starts(visit?.windows);
  const closes = Math.max(...windows.map(([, to]) => to));
  restrict(windows.map(([from, to]) => [from, to === closes ? to + (visit?.late?.maxSeconds ?? 0) : to]));
  if (windows.length) charge(model, 0, node, closes, visit?.late?.perHour);

  range.sort((a, b) => a[0] - b[0]);
  model.arcs.push(...between(node, range.at(0)?.[0] ?? 1, Math.max(0, ...range.map(([, to]) => to))));
  if (range.length > 1) model.ranges.set(node, range);
}

function addJourneys(model: TimingModel, catalogue: Catalogue, drafts: Draft[]): void {
  const node = (stop: Stop) => model.nodes.get(stop)!;
  const placed = drafts
    .flatMap(({ stops }) => tripsOf(stops))
    .flatMap((trip) => trip.work.map((stop) => ({ stop, trip })));
  for (const { stop, trip } of placed) {
    const order = catalogue.order(stop.order);
    const sibling = (type: string) =>
      placed.find(
        (other) => other.stop.order === stop.order && other.stop.part === stop.part && other.stop.type === type,
      );
    const take = stop.type === 'give' ? sibling('take')?.stop : undefined;
    if (take) model.arcs.push([node(stop), node(take), order.via!.mode === 'drop' ? stop.end : 0]);
    if (take && order.via!.mode === 'meet') model.arcs.push([node(take), node(stop), 0]);

    const origin = stop.type === 'pickup' ? stop : comesFromDepot(order, stop.type) ? trip.open : undefined;
    if (!origin) continue;
    if (order.releaseAt !== undefined) model.arcs.push([0, node(origin), toSeconds(order.releaseAt)]);
    const target = order.delivery ? sibling('delivery')?.stop : sibling(order.via ? 'take' : 'pickup')?.trip.close;
    if (target && order.maxRideSeconds !== undefined)
      model.arcs.push([node(target), node(origin), -order.maxRideSeconds - origin.end]);
  }
}

function addLagsAndLocks(model: TimingModel, catalogue: Catalogue, drafts: Draft[]): void {
  const find = (reference: StopReference): Stop | undefined => {
    const named = catalogue.resolve(reference);
    if ('order' in named)
      return [...model.nodes.keys()].find(({ type, order }) => type === named.stop && order === named.order);
    const stops = drafts.find(({ vehicle }) => vehicle.id === named.vehicle)?.stops ?? [];
    return (
      named.stop === 'start'
        ? stops
        : tripsOf(stops)
            .slice(named.trip - 1, named.trip)
            .map(({ open }) => open)
    ).find(({ type }) => type === named.stop);
  };
  for (const rule of catalogue.problem.rules ?? []) {
    if (rule.type !== 'lag') continue;
    const [first, then] = [rule.first, rule.then].map((reference) => model.nodes.get(find(reference)!));
    if (first && then) model.arcs.push([first, then, rule.minSeconds ?? 0], [then, first, -(rule.maxSeconds ?? NEVER)]);
  }
  for (const lock of catalogue.problem.locks ?? []) {
    const stop = lock.type === 'time' && find(lock.visit);
    if (!stop) continue;
    model.arcs.push(...exactly(model.nodes.get(stop)!, toSeconds(lock.at)));
    if (lock.dock) model.lockedDocks.set(stop, lock.dock);
  }
}
