import { NumberList } from '../number-list.ts';
import type { Climb } from './climb.ts';
import type { Arcs, Link } from './hierarchy.ts';

/**
 * The part of a hierarchy that lies above a set of places, laid out from the top down. One pass over it carries a climb
 * from anywhere down to all of them (RPHAST: Delling, Goldberg and Werneck, 2011).
 */
export class Descent {
  /** For each place, after `run`. `Infinity` where there is no route. */
  readonly weights: Float64Array;
  readonly ticks: Int32Array;
  /** For each state, its step, from 1; else 0. The places come after the states, as the last steps. */
  private readonly stepOf: Int32Array;
  private readonly first: Int32Array;
  private readonly above: Int32Array;
  private readonly arcWeights: Float64Array;
  private readonly arcTicks: Int32Array;
  private readonly stepWeights: Float64Array;
  private readonly stepTicks: Int32Array;

  constructor(arcs: Arcs, core: number, places: Link[][]) {
    const stepOf = (this.stepOf = new Int32Array(arcs.first.length - 1));
    // A climb searches the whole core, so nothing need descend within it.
    const endOf = (state: number): number => arcs.first[state < core ? state + 1 : state];
    const found = new NumberList(Int32Array);
    function include(state: number): void {
      if (stepOf[state] === 0) found.push(state);
      stepOf[state] = 1;
    }
    for (const links of places) for (const link of links) include(link.state);
    for (let index = 0; index < found.length; index++) {
      const state = found.values[index];
      for (let arc = arcs.first[state]; arc < endOf(state); arc++) include(arcs.others[arc]);
    }
    const states = found.toArray().sort().reverse();
    states.forEach((state, index) => (stepOf[state] = index + 1));

    const [first, above, ticks] = [0, 1, 2].map(() => new NumberList(Int32Array));
    const weights = new NumberList(Float64Array);
    function add(from: number, weight: number, time: number): void {
      above.push(stepOf[from]);
      weights.push(weight);
      ticks.push(time);
    }
    first.push(0);
    for (const state of states) {
      first.push(above.length);
      for (let arc = arcs.first[state]; arc < endOf(state); arc++) {
        add(arcs.others[arc], arcs.weights[arc], arcs.ticks[arc]);
      }
    }
    for (const links of places) {
      first.push(above.length);
      for (const link of links) add(link.state, link.weight, link.ticks);
    }
    this.stepWeights = new Float64Array(first.length);
    this.stepTicks = new Int32Array(first.length);
    first.push(above.length);
    this.first = first.values;
    this.above = above.values;
    this.arcWeights = weights.values;
    this.arcTicks = ticks.values;
    this.weights = this.stepWeights.subarray(states.length + 1);
    this.ticks = this.stepTicks.subarray(states.length + 1);
  }

  run(climb: Climb): void {
    const { stepOf, first, above, arcWeights, arcTicks, stepWeights, stepTicks } = this;
    stepWeights.fill(Infinity);
    for (let index = 0; index < climb.reached.length; index++) {
      const state = climb.reached.values[index];
      stepWeights[stepOf[state]] = climb.weights[state];
      stepTicks[stepOf[state]] = climb.ticks[state];
    }
    for (let step = 1, arc = 0; step < stepWeights.length; step++) {
      let best = stepWeights[step];
      let bestArc = -1;
      for (const end = first[step + 1]; arc < end; arc++) {
        const weight = stepWeights[above[arc]] + arcWeights[arc];
        if (weight < best) {
          best = weight;
          bestArc = arc;
        }
      }
      if (bestArc < 0) continue;
      stepWeights[step] = best;
      stepTicks[step] = stepTicks[above[bestArc]] + arcTicks[bestArc];
    }
  }
}
