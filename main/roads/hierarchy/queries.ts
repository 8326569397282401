import { Climb } from './climb.ts';
import { Descent } from './descent.ts';
import type { Arcs, Hierarchy, Link } from './hierarchy.ts';

export interface Path {
  weight: number;
  /** Which of the links it starts and ends with. */
  start: number;
  end: number;
  edges: number[];
}

/** Finds best routes in a hierarchy. A place is given as its links, whose states go by rank. */
export class Queries {
  private readonly hierarchy: Hierarchy;
  private readonly forward: Climb;
  private readonly backward: Climb;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
    this.forward = new Climb(hierarchy.up);
    this.backward = new Climb(hierarchy.down);
  }

  /** Calls `take` for every pair. It costs one search for each place on the shorter side. */
  table(
    sources: Link[][],
    targets: Link[][],
    take: (source: number, target: number, weight: number, ticks: number) => void,
  ): void {
    const byRows = sources.length <= targets.length;
    const [climb, opposite] = byRows ? [this.forward, this.backward] : [this.backward, this.forward];
    const descent = new Descent(opposite.arcs, this.hierarchy.core, byRows ? targets : sources);
    const { weights, ticks } = descent;
    (byRows ? sources : targets).forEach((links, one) => {
      climb.run(links);
      descent.run(climb);
      for (let other = 0; other < weights.length; other++) {
        take(byRows ? one : other, byRows ? other : one, weights[other], ticks[other]);
      }
    });
  }

  path(source: Link[], target: Link[]): Path | undefined {
    const { forward, backward } = this;
    forward.run(source);
    backward.run(target);
    let [top, weight] = [-1, Infinity];
    for (const state of forward.reached.values.subarray(0, forward.reached.length)) {
      const through = forward.weights[state] + backward.weights[state];
      if (through < weight) [top, weight] = [state, through];
    }
    if (top < 0) return undefined;
    const [rise, fall] = [trail(forward, top).reverse(), trail(backward, top)];
    const edges: number[] = [];
    rise
      .slice(1)
      .forEach((state, index) => this.unpack(middleOf(forward.arcs, rise[index], state), rise[index], state, edges));
    fall
      .slice(1)
      .forEach((state, index) => this.unpack(middleOf(backward.arcs, state, fall[index]), fall[index], state, edges));
    return { weight, start: ~forward.parents[rise[0]], end: ~backward.parents[fall.at(-1)!], edges };
  }

  private unpack(middle: number, from: number, to: number, edges: number[]): void {
    if (middle < 0) return void edges.push(~middle);
    this.unpack(middleOf(this.hierarchy.down, middle, from), from, middle, edges);
    this.unpack(middleOf(this.hierarchy.up, middle, to), middle, to, edges);
  }
}

/** The states from `state` back to where the climb began. */
function trail({ parents }: Climb, state: number): number[] {
  const states = [];
  for (; state >= 0; state = parents[state]) states.push(state);
  return states;
}

function middleOf({ first, others, middles }: Arcs, state: number, other: number): number {
  return middles[others.indexOf(other, first[state])];
}
