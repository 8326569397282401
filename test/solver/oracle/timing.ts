/**
 * The cheapest times, breaks and docks for routes whose stops are given, by branch and bound: solve without the
 * either-or rules, find one that is broken, and try each way of keeping it. A break is never longer than a rule asks.
 */
import { isWorking, type Catalogue } from '../../../solver/format/catalogue.ts';
import type { Stop } from '../../../solver/format/plan.ts';
import type { PreviousRoute } from '../../../solver/format/problem.ts';
import { toSpan } from '../../../solver/format/time.ts';
import { cheapestTimes, type Arc } from './difference-system.ts';
import { pastOf, type Draft } from './drafts.ts';
import { between, exactly, NEVER, timingModel, type TimingModel } from './timing-model.ts';

const MOST_RESTS = 4;

interface Break {
  node: number;
  /** The stop that it comes before. */
  before: Stop;
  seconds: number;
  isKept?: boolean;
  servesEntry?: boolean;
}

interface Branch {
  arcs: Arc[];
  /** Within a gap, in the order in which they are taken. */
  breaks: Break[];
  /** The break entries, and the pairs of stops at docks, that have been decided. */
  settled: string[];
}

export interface Timed {
  /** Paid time, overtime and lateness. */
  cost: number;
  routes: PreviousRoute[];
}

/** `perHourExtra` is charged on every route's length, to get the shortest routes rather than the cheapest. */
export function bestTiming(catalogue: Catalogue, drafts: Draft[], perHourExtra = 0): Timed | undefined {
  const timing = new Timing(catalogue, drafts, timingModel(catalogue, drafts, perHourExtra));
  timing.explore(timing.root());
  return timing.best;
}

class Timing {
  best: Timed | undefined;
  private readonly catalogue: Catalogue;
  private readonly drafts: Draft[];
  private readonly model: TimingModel;

  constructor(catalogue: Catalogue, drafts: Draft[], model: TimingModel) {
    this.catalogue = catalogue;
    this.drafts = drafts;
    this.model = model;
  }

  root(): Branch {
    const branch: Branch = { arcs: [], breaks: [], settled: [] };
    for (const { stops, kept } of this.drafts) {
      let calls = 0;
      for (const { type, start, end } of kept) {
        if (type !== 'break') calls++;
        if (type !== 'break') continue;
        const node = this.nextNode(branch);
        branch.breaks.push({ node, before: stops[calls], seconds: end - start, isKept: true });
        branch.arcs.push(...exactly(node, start));
      }
    }
    return branch;
  }

  explore(branch: Branch): void {
    const weights = [...this.model.weights, ...branch.breaks.map(() => 0)];
    const times = cheapestTimes([...this.model.arcs, ...branch.arcs, ...this.breakArcs(branch)], weights);
    if (!times) return;
    const cost = weights.reduce((total, weight, node) => total + weight * times[node], this.model.constant) / 3600;
    if (this.best && cost > this.best.cost - 1e-7) return;
    let ways = this.outOfGap(branch, times);
    for (const draft of this.drafts) ways ??= this.withBreaks(branch, times, draft);
    const docks = ways ? undefined : this.docksAt(times);
    if (!docks) return (ways ?? this.outOfClash(branch, times)).forEach((way) => this.explore(way));
    this.best = { cost, routes: this.drafts.map((draft) => this.routeOf(draft, branch, times, docks)) };
  }

  private node = (stop: Stop): number => this.model.nodes.get(stop)!;
  private nextNode = (branch: Branch): number => this.model.weights.length + branch.breaks.length;

  private breakArcs({ breaks }: Branch): Arc[] {
    const arcs: Arc[] = [];
    for (const { stops } of breaks.length ? this.drafts : []) {
      stops.slice(1).forEach((stop, place) => {
        const last = { node: this.node(stops[place]), seconds: stops[place].end };
        const chain = [last, ...breaks.filter(({ before }) => before === stop), { node: this.node(stop), seconds: 0 }];
        if (chain.length === 2) return;
        chain.slice(1).forEach(({ node }, index) => arcs.push([chain[index].node, node, chain[index].seconds]));
        arcs.push([
          last.node,
          this.node(stop),
          chain.reduce((total, { seconds }) => total + seconds, this.model.approaches.get(stop)!),
        ]);
      });
    }
    return arcs;
  }

  private outOfGap(branch: Branch, times: number[]): Branch[] | undefined {
    for (const [node, spans] of this.model.ranges) {
      if (spans.some(([from, to]) => from <= times[node] && times[node] <= to)) continue;
      return spans.map((span) => adding(branch, between(node, ...span)));
    }
    return undefined;
  }

  /** The route from its start: stops and breaks in order. */
  private lineOf(branch: Branch, { stops }: Draft): (Stop | Break)[] {
    const route = stops.slice(stops.findIndex(({ type }) => type === 'start'));
    return route.flatMap((stop) => [...branch.breaks.filter(({ before }) => before === stop), stop]);
  }

  /** The branch with a new break just before `next`, a stop or another break. */
  private inserting(
    branch: Branch,
    next: Stop | Break,
    fields: Pick<Break, 'seconds' | 'servesEntry'>,
  ): [Branch, number] {
    const node = this.nextNode(branch);
    const index = 'before' in next ? branch.breaks.indexOf(next) : branch.breaks.length;
    const breaks = branch.breaks.toSpliced(index, 0, {
      ...fields,
      node,
      before: 'before' in next ? next.before : next,
    });
    return [adding({ ...branch, breaks }, between(node, pastOf(this.catalogue), NEVER)), node];
  }

  private withBreaks(branch: Branch, times: number[], draft: Draft): Branch[] | undefined {
    const { id, breaks = [], rest } = draft.vehicle;
    if (breaks.length === 0 && !rest) return undefined;
    const line = this.lineOf(branch, draft);
    const nodeOf = (item: Stop | Break) => ('before' in item ? item.node : this.node(item));
    const [start, end] = [nodeOf(line[0]), nodeOf(line.at(-1)!)];
    const free = line.slice(Math.max(1, draft.kept.length - (draft.stops[0].type === 'load' ? 1 : 0)));
    const changing = (old: Break, fields: Partial<Break>): Branch => ({
      ...branch,
      breaks: branch.breaks.map((other) => (other === old ? { ...old, ...fields } : other)),
    });

    const marks = line.filter((item) =>
      'before' in item ? rest && item.seconds >= rest.seconds : !isWorking(item.type),
    );
    const reach = (mark: Stop | Break) => ('before' in mark ? mark.seconds : 0) + (rest?.afterSeconds ?? NEVER);
    const tired = marks.findIndex(
      (mark, index) => index + 1 < marks.length && times[nodeOf(marks[index + 1])] > times[nodeOf(mark)] + reach(mark),
    );

    for (const [index, { window, seconds }] of breaks.entries()) {
      const [from, to] = toSpan(window);
      const key = `${id} ${index}`;
      if (branch.settled.includes(key) || (tired < 0 && (times[start] >= to || times[end] <= to))) continue;
      const servers = [
        ...line.flatMap((item): [Branch, number][] =>
          'before' in item && item.isKept && !item.servesEntry && item.seconds >= seconds
            ? [[changing(item, { servesEntry: true }), item.node]]
            : [],
        ),
        ...free.map((next) => this.inserting(branch, next, { seconds, servesEntry: true })),
      ];
      const ways = [
        adding(branch, [[end, 0, -to]]),
        adding(branch, [[0, start, to]]),
        ...servers.map(([way, node]) => adding(way, between(node, from, to))),
      ];
      return ways.map((way) => ({ ...way, settled: [...way.settled, key] }));
    }

    if (!rest || tired < 0) return undefined;
    const [since, until] = marks.slice(tired);
    const stretch = line.slice(line.indexOf(since) + 1, line.indexOf(until) + 1).filter((item) => free.includes(item));
    const rests: [Branch, number][] = [
      [branch, nodeOf(until)],
      ...stretch.flatMap((item): [Branch, number][] =>
        'before' in item && item !== until ? [[changing(item, { seconds: rest.seconds }), item.node]] : [],
      ),
      ...(marks.length - 2 < MOST_RESTS
        ? stretch.toReversed().map((next) => this.inserting(branch, next, { seconds: rest.seconds }))
        : []),
    ];
    return rests.map(([way, node]) => adding(way, [[node, nodeOf(since), -reach(since)]]));
  }

  private dockedStops(): { stop: Stop; draft: Draft; docks: number }[] {
    return this.drafts.flatMap((draft) =>
      draft.stops.flatMap((stop) => {
        const { docks } = this.catalogue.site(stop.site);
        return docks && stop.end > 0 ? [{ stop, draft, docks }] : [];
      }),
    );
  }

  private overlap(a: Stop, b: Stop, times: number[]): boolean {
    const [one, other] = [times[this.node(a)], times[this.node(b)]];
    return a.site === b.site && one < other + b.end && other < one + a.end;
  }

  private docksAt(times: number[]): Map<Stop, number> | undefined {
    const docked = this.dockedStops();
    const chosen = new Map<Stop, number>();
    const choose = (index: number): boolean => {
      if (index === docked.length) return true;
      const { stop, draft, docks } = docked[index];
      const last = index > 0 && docked[index - 1].draft === draft ? docked[index - 1].stop : undefined;
      const stays = last && last.site === stop.site && times[this.node(last)] + last.end === times[this.node(stop)];
      for (let dock = 1; dock <= docks; dock++) {
        if ((this.model.lockedDocks.get(stop) ?? dock) !== dock || (stays && chosen.get(last) !== dock)) continue;
        if (
          docked
            .slice(0, index)
            .some((other) => chosen.get(other.stop) === dock && this.overlap(stop, other.stop, times))
        )
          continue;
        chosen.set(stop, dock);
        if (choose(index + 1)) return true;
      }
      return false;
    };
    return choose(0) ? chosen : undefined;
  }

  private outOfClash(branch: Branch, times: number[]): Branch[] {
    const docked = this.dockedStops();
    for (const [index, { stop: a, docks }] of docked.entries()) {
      for (const { stop: b } of docked.slice(0, index)) {
        const key = `${this.node(a)} with ${this.node(b)}`;
        if (branch.settled.includes(key) || !this.overlap(a, b, times)) continue;
        const inTurn = [
          adding(branch, [[this.node(a), this.node(b), a.end]]),
          adding(branch, [[this.node(b), this.node(a), b.end]]),
        ];
        return docks > 1 ? [{ ...branch, settled: [...branch.settled, key] }, ...inTurn] : inTurn;
      }
    }
    return [];
  }

  private routeOf(
    { vehicle, stops, partitions }: Draft,
    branch: Branch,
    times: number[],
    docks: Map<Stop, number>,
  ): PreviousRoute {
    const timed = stops.flatMap((stop): Stop[] => {
      const start = times[this.node(stop)];
      const breaks = branch.breaks.filter(({ before }) => before === stop);
      return [
        ...breaks.map(({ node, seconds }): Stop => ({ type: 'break', start: times[node], end: times[node] + seconds })),
        { ...stop, start, end: start + stop.end, ...(docks.has(stop) && { dock: docks.get(stop) }) },
      ];
    });
    return { vehicle: vehicle.id, stops: timed, ...(partitions && { partitions }) };
  }
}

function adding(branch: Branch, arcs: Arc[]): Branch {
  return { ...branch, arcs: [...branch.arcs, ...arcs] };
}
