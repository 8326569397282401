/**
 * The graph that routes are found in. Most states are simply junctions, and have their numbers. Where it matters how a
 * vehicle came, at a barrier and on and after a turn restriction, each way of coming is a further state.
 */
import { NumberList } from '../number-list.ts';
import type { Profile } from '../profiles.ts';
import { CLOSED } from '../tags/access.ts';
import { VEHICLES } from '../tags/vehicles.ts';
import { type EdgeCosts, stretchOf } from './edge-costs.ts';
import { exitsOf, headOf, type Network, reverseOf } from './network.ts';
import type { Restriction } from './restrictions.ts';
import { TICKS_PER_SECOND, weigh } from './weight.ts';

/** The arcs out of state `s` are those from `first[s]` up to `first[s + 1]`. Each drives one edge. */
export interface StateGraph {
  first: Int32Array;
  heads: Int32Array;
  weights: Float64Array;
  ticks: Int32Array;
  edges: Int32Array;
  /** The state of a vehicle that set out on each edge, when it reaches the end. */
  arrivals: Int32Array;
}

/** For this many junctions after a restriction, turning back is charged for. Beyond, going round a block is shorter. */
const WATCHED_JUNCTIONS = 2;
const U_TURN_SECONDS = 20;
/** Besides its time, at a junction. In a dead end there is nothing wrong with it. */
const U_TURN_PENALTY_SECONDS = 120;

/** The start of one or more restrictions, as far as a vehicle has followed it. */
interface Prefix {
  id: number;
  longer: Map<number, Prefix>;
  banned: number[];
  /** If there are any, the only edges that may follow. */
  required: number[];
}

interface Approach {
  edge: number;
  /** The longest first. */
  prefixes: Prefix[];
  watched: number;
}

export function stateGraphOf(network: Network, all: Restriction[], costs: EdgeCosts, profile: Profile): StateGraph {
  const isOpen = (edge: number): boolean => costs.driveTicks[edge] >= 0;
  const isBarred = (junction: number): boolean => network.obstacles.get(junction)?.access[profile] === CLOSED;
  // To be sent down a road that it may not use would trap a vehicle.
  const root = prefixTree(
    all.filter((restriction) => restriction.profile === profile && restriction.edges.every(isOpen)),
  );
  const approaches: Approach[] = [];
  const numbers = new Map<string, number>();

  function stateAfter(edge: number, before: Prefix[], watched: number): number {
    if (watched === 0 && before.length === 0 && !root.longer.has(edge) && !isBarred(headOf(network, edge))) {
      return headOf(network, edge);
    }
    const prefixes = [...before, root].flatMap((prefix) => prefix.longer.get(edge) ?? []);
    if (prefixes.length > 0) watched = WATCHED_JUNCTIONS + 1;
    const key = `${edge} ${prefixes[0]?.id} ${watched}`;
    if (!numbers.has(key)) numbers.set(key, network.junctions + approaches.push({ edge, prefixes, watched }) - 1);
    return numbers.get(key)!;
  }

  const [first, heads, ticks, edges] = [0, 1, 2, 3].map(() => new NumberList(Int32Array));
  const weights = new NumberList(Float64Array);
  function addArc(edge: number, head: number, lostSeconds = 0, penaltySeconds = 0): void {
    const stretch = stretchOf(costs, network.metres, edge, 1, true, true);
    heads.push(head);
    edges.push(edge);
    ticks.push(stretch.ticks + lostSeconds * TICKS_PER_SECOND);
    weights.push(stretch.weight + weigh((lostSeconds + penaltySeconds) * TICKS_PER_SECOND, 0));
  }

  function addArcsAfter({ edge, prefixes, watched }: Approach): void {
    const junction = headOf(network, edge);
    const back = reverseOf(edge);
    const onward = isBarred(junction) ? [] : [...exitsOf(network, junction)].filter((it) => it !== back && isOpen(it));
    const isAllowed = (next: number): boolean =>
      prefixes.every(({ banned, required }) => !banned.includes(next) && (!required.length || required.includes(next)));
    const allowed = onward.filter(isAllowed);
    const isFork = exitsOf(network, junction).length > 2;
    const left = Math.max(0, watched - Number(isFork));
    for (const next of allowed) addArc(next, stateAfter(next, prefixes, left));
    if (isOpen(back) && isAllowed(back) && (isFork || allowed.length === 0)) {
      const seconds = U_TURN_SECONDS * VEHICLES[profile].sluggishness;
      addArc(back, stateAfter(back, prefixes, left), seconds, allowed.length > 0 ? U_TURN_PENALTY_SECONDS : 0);
    }
  }

  const nothing: Prefix[] = [];
  const arrivals = network.tails.map((_, edge) => (isOpen(edge) ? stateAfter(edge, nothing, 0) : -1));
  for (let state = 0; state < network.junctions + approaches.length; state++) {
    first.push(heads.length);
    if (state >= network.junctions) addArcsAfter(approaches[state - network.junctions]);
    else for (const edge of exitsOf(network, state)) if (isOpen(edge)) addArc(edge, arrivals[edge]);
  }
  first.push(heads.length);
  return {
    first: first.toArray(),
    heads: heads.toArray(),
    weights: weights.toArray(),
    ticks: ticks.toArray(),
    edges: edges.toArray(),
    arrivals,
  };
}

function prefixTree(restrictions: Restriction[]): Prefix {
  let count = 0;
  const make = (): Prefix => ({ id: count++, longer: new Map(), banned: [], required: [] });
  const root = make();
  for (const { only, edges } of restrictions) {
    let prefix = root;
    for (let index = 0; index + 1 < edges.length; index++) {
      if (!prefix.longer.has(edges[index])) prefix.longer.set(edges[index], make());
      prefix = prefix.longer.get(edges[index])!;
      if (only) prefix.required.push(edges[index + 1]);
    }
    if (!only) prefix.banned.push(edges.at(-1)!);
  }
  return root;
}
