import FlatQueue from 'flatqueue';
import { NumberList } from '../number-list.ts';
import type { ArcLists } from './arc-lists.ts';

/** A search that gives up too soon only adds a shortcut that is not needed. */
const MOST_RELAXED = 3000;

/** Finds the shortcuts that must stand in for a state: the ways through it for which there is no way round as good. */
export class ShortcutFinder {
  /** For each shortcut, the places of its two arcs in the state's lists of arcs in and out. */
  readonly pairs = new NumberList(Int32Array);
  private readonly outs: ArcLists;
  private readonly ins: ArcLists;
  /** For each state, the best weight found so far, and the weight to match if it is a target, else -1. */
  private readonly labels: Float64Array;
  private readonly touched = new NumberList(Int32Array);
  private readonly queue = new FlatQueue(2 * MOST_RELAXED, Float64Array, Int32Array);

  constructor(outs: ArcLists, ins: ArcLists) {
    this.outs = outs;
    this.ins = ins;
    this.labels = new Float64Array(2 * outs.starts.length).map((_, place) => (place % 2 === 0 ? Infinity : -1));
  }

  /** Fills `pairs`, and returns how many there are. */
  find(state: number): number {
    const { outs, ins, labels, pairs, touched } = this;
    const firstOut = outs.starts[state];
    const outCount = outs.counts[state];
    pairs.length = 0;
    for (let into = 0; into < ins.counts[state]; into++) {
      const source = ins.others[ins.starts[state] + into];
      const weightIn = ins.weights[ins.starts[state] + into];
      let targets = 0;
      for (let arc = firstOut; arc < firstOut + outCount; arc++) {
        if (outs.others[arc] === source) continue;
        labels[2 * outs.others[arc] + 1] = weightIn + outs.weights[arc];
        targets++;
      }
      if (targets > 0) this.searchRound(state, source, targets);
      for (let out = 0; out < outCount; out++) {
        const place = 2 * outs.others[firstOut + out] + 1;
        if (labels[place] < 0) continue;
        labels[place] = -1;
        pairs.push(into);
        pairs.push(out);
      }
      while (touched.length > 0) labels[2 * touched.values[--touched.length]] = Infinity;
    }
    return pairs.length / 2;
  }

  /** Dijkstra's search without `state`. It strikes off each target that it reaches within the weight to match. */
  private searchRound(state: number, source: number, targets: number): void {
    const { labels, queue, touched } = this;
    const { starts, counts, others, weights } = this.outs;
    let bound = this.heaviestTarget(state);
    let budget = MOST_RELAXED;
    labels[2 * source] = 0;
    // No arc can improve on this, so the search never enters `state`.
    labels[2 * state] = 0;
    touched.push(source);
    touched.push(state);
    queue.clear();
    queue.push(source, 0);
    while (queue.length > 0) {
      const reached = queue.values[0];
      const at = queue.pop()!;
      if (reached > labels[2 * at]) continue;
      budget -= counts[at];
      if (reached >= bound || budget < 0) return;
      for (let arc = starts[at], end = arc + counts[at]; arc < end; arc++) {
        const weight = reached + weights[arc];
        const next = others[arc];
        if (weight > bound || weight >= labels[2 * next]) continue;
        if (labels[2 * next] === Infinity) touched.push(next);
        labels[2 * next] = weight;
        queue.push(next, weight);
        const wanted = labels[2 * next + 1];
        if (weight > wanted) continue;
        labels[2 * next + 1] = -1;
        if (--targets === 0) return;
        if (wanted === bound) bound = this.heaviestTarget(state);
      }
    }
  }

  private heaviestTarget(state: number): number {
    const { starts, counts, others } = this.outs;
    let heaviest = 0;
    for (let arc = starts[state]; arc < starts[state] + counts[state]; arc++) {
      heaviest = Math.max(heaviest, this.labels[2 * others[arc] + 1]);
    }
    return heaviest;
  }
}
