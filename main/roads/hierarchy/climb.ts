import FlatQueue from 'flatqueue';
import { NumberList } from '../number-list.ts';
import type { Arcs, Link } from './hierarchy.ts';

/** Dijkstra's search along one half of a hierarchy's arcs. Its results hold until it is run again. */
export class Climb {
  readonly arcs: Arcs;
  /** `Infinity` for a state that was not reached. */
  readonly weights: Float64Array;
  readonly ticks: Int32Array;
  /** The state before each on its best route; or, where that route starts, `~index` of its link. */
  readonly parents: Int32Array;
  readonly reached = new NumberList(Int32Array);
  private readonly queue = new FlatQueue();

  constructor(arcs: Arcs) {
    const count = arcs.first.length - 1;
    this.arcs = arcs;
    this.weights = new Float64Array(count).fill(Infinity);
    this.ticks = new Int32Array(count);
    this.parents = new Int32Array(count);
  }

  run(links: Link[]): void {
    const { weights, ticks, queue, reached } = this;
    const { first, others, weights: arcWeights, ticks: arcTicks } = this.arcs;
    while (reached.length > 0) weights[reached.values[--reached.length]] = Infinity;
    queue.clear();
    links.forEach((link, index) => {
      if (link.weight < weights[link.state]) this.reach(link.state, link.weight, link.ticks, ~index);
    });
    while (queue.length > 0) {
      const weight = queue.values[0];
      const state = queue.pop()!;
      if (weight > weights[state]) continue;
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        const further = weight + arcWeights[arc];
        if (further < weights[others[arc]]) this.reach(others[arc], further, ticks[state] + arcTicks[arc], state);
      }
    }
  }

  private reach(state: number, weight: number, ticks: number, parent: number): void {
    if (this.weights[state] === Infinity) this.reached.push(state);
    this.weights[state] = weight;
    this.ticks[state] = ticks;
    this.parents[state] = parent;
    this.queue.push(state, weight);
  }
}
