/** Builds a hierarchy: takes out the least important state, adds shortcuts in its place, and repeats. */
import FlatQueue from 'flatqueue';
import type { StateGraph } from '../network/state-graph.ts';
import { NumberList } from '../number-list.ts';
import { ArcLists } from './arc-lists.ts';
import type { Arcs, Hierarchy } from './hierarchy.ts';
import { ShortcutFinder } from './shortcuts.ts';

export interface ContractOptions {
  /** Stop once the states left have this many arcs each, on average: going on would cost more than it saves. */
  coreDegree?: number;
  onProgress?: (share: number) => void;
}

const CORE_DEGREE = 30;
/** Spreads contraction evenly over the map, which keeps searches short. */
const LEVEL_WEIGHT = 0.08;

/** `ranks` has the rank of each state of the graph. */
export function contract(graph: StateGraph, options: ContractOptions = {}): Hierarchy & { ranks: Int32Array } {
  const { coreDegree = CORE_DEGREE, onProgress } = options;
  const count = graph.first.length - 1;
  const { outs, ins } = listsOf(graph);
  const finder = new ShortcutFinder(outs, ins);
  const [up, down] = [new ArcWriter(), new ArcWriter()];
  const ranks = new Int32Array(count).fill(-1);
  const levels = new Int32Array(count);
  let ranked = 0;

  /** Low for a state that leaves few shortcuts, and has few contracted below it. Leaves its shortcuts in `finder`. */
  function importance(state: number): number {
    const removed = outs.counts[state] + ins.counts[state];
    return finder.find(state) / Math.max(1, removed) + LEVEL_WEIGHT * levels[state];
  }

  function rank(state: number): void {
    ranks[state] = ranked++;
    up.copy(outs, state);
    down.copy(ins, state);
  }

  function takeOut(state: number): void {
    const { values, length } = finder.pairs;
    for (let pair = 0; pair < length; pair += 2) {
      const into = ins.starts[state] + values[pair];
      const out = outs.starts[state] + values[pair + 1];
      const from = ins.others[into];
      const to = outs.others[out];
      const weight = ins.weights[into] + outs.weights[out];
      const ticks = ins.ticks[into] + outs.ticks[out];
      outs.offer(from, to, weight, ticks, state);
      ins.offer(to, from, weight, ticks, state);
    }
    detach(state, outs, ins);
    detach(state, ins, outs);
  }

  function detach(state: number, own: ArcLists, opposite: ArcLists): void {
    for (let arc = own.starts[state]; arc < own.starts[state] + own.counts[state]; arc++) {
      const neighbour = own.others[arc];
      opposite.remove(neighbour, state);
      levels[neighbour] = Math.max(levels[neighbour], levels[state] + 1);
    }
    own.clear(state);
  }

  const queue = new FlatQueue(count + 1, Float64Array, Int32Array);
  for (let state = 0; state < count; state++) queue.push(state, importance(state));
  let repackAt = count / 2;
  while (queue.length > 0 && outs.total <= coreDegree * queue.length) {
    const state = queue.pop()!;
    // Importance is brought up to date only when a state's turn comes.
    const now = importance(state);
    if (now > (queue.peekValue() ?? Infinity)) {
      queue.push(state, now);
      continue;
    }
    rank(state);
    takeOut(state);
    if (queue.length < repackAt) {
      outs.repack(0);
      ins.repack(0);
      repackAt /= 2;
    }
    // The last few states take the longest.
    if (ranked % 256 === 0) onProgress?.(1 - Math.cbrt(1 - ranked / count));
  }
  const core = ranked;
  for (let state = 0; state < count; state++) if (ranks[state] < 0) rank(state);
  return { ranks, up: up.finish(ranks), down: down.finish(ranks), core };
}

function listsOf({ first, heads, weights, ticks, edges }: StateGraph): { outs: ArcLists; ins: ArcLists } {
  const outCounts = first.slice(1).map((end, state) => end - first[state]);
  const inCounts = new Int32Array(outCounts.length);
  for (const head of heads) inCounts[head]++;
  const [outs, ins] = [new ArcLists(outCounts), new ArcLists(inCounts)];
  for (let state = 0; state < outCounts.length; state++) {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (heads[arc] === state) continue;
      outs.offer(state, heads[arc], weights[arc], ticks[arc], ~edges[arc]);
      ins.offer(heads[arc], state, weights[arc], ticks[arc], ~edges[arc]);
    }
  }
  return { outs, ins };
}

/** Collects the arcs of each state in the order of rank. */
class ArcWriter {
  private readonly first = new NumberList(Int32Array);
  private readonly others = new NumberList(Int32Array);
  private readonly weights = new NumberList(Float64Array);
  private readonly ticks = new NumberList(Int32Array);
  private readonly middles = new NumberList(Int32Array);

  copy(lists: ArcLists, state: number): void {
    this.first.push(this.others.length);
    for (let arc = lists.starts[state]; arc < lists.starts[state] + lists.counts[state]; arc++) {
      this.others.push(lists.others[arc]);
      this.weights.push(lists.weights[arc]);
      this.ticks.push(lists.ticks[arc]);
      this.middles.push(lists.middles[arc]);
    }
  }

  finish(ranks: Int32Array): Arcs {
    this.first.push(this.others.length);
    const [others, middles] = [this.others.toArray(), this.middles.toArray()];
    for (let arc = 0; arc < others.length; arc++) {
      others[arc] = ranks[others[arc]];
      if (middles[arc] >= 0) middles[arc] = ranks[middles[arc]];
    }
    return {
      first: this.first.toArray(),
      others,
      weights: this.weights.toArray(),
      ticks: this.ticks.toArray(),
      middles,
    };
  }
}
