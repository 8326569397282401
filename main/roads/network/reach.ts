/** Which roads a vehicle can both get to and get away from. */
import { type Network, segmentOf } from './network.ts';
import type { StateGraph } from './state-graph.ts';

/** A segment that is closed, leads only in or only out, or is on a scrap of road that joins nothing. */
export const UNREACHED = 0;
const MAINLAND = 1;
/** A network of its own, large enough to work in: an island, or a valley whose only road leaves the extract. */
export const CUT_OFF = 2;

const CUT_OFF_METRES = 30_000;

/** For each segment. */
export function reachOf({ metres }: Network, { first, heads, edges }: StateGraph): Uint8Array {
  const components = strongComponents(first, heads);
  const ofSegment = new Int32Array(metres.length).fill(-1);
  const lengths = new Float64Array(components.length);
  components.forEach((component, state) => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      const segment = segmentOf(edges[arc]);
      if (components[heads[arc]] !== component) continue;
      lengths[component] += metres[segment] / 2;
      ofSegment[segment] = component;
    }
  });
  // Turn restrictions can put a segment's two directions in different components. The larger one counts.
  components.forEach((component, state) => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      const segment = segmentOf(edges[arc]);
      if (components[heads[arc]] === component && lengths[component] > lengths[ofSegment[segment]]) {
        ofSegment[segment] = component;
      }
    }
  });
  const largest = lengths.reduce((best, length, component) => (length > lengths[best] ? component : best), 0);
  const reach = new Uint8Array(metres.length);
  // A map of one-way roads with no way back has no better ones to offer.
  if (!(lengths[largest] > 0)) for (const edge of edges) reach[segmentOf(edge)] = MAINLAND;
  ofSegment.forEach((component, segment) => {
    if (component === largest) reach[segment] = MAINLAND;
    else if (lengths[component] >= CUT_OFF_METRES) reach[segment] = CUT_OFF;
  });
  return reach;
}

/** Tarjan's method, with a stack of its own, since a road network is deeper than the call stack. */
function strongComponents(first: Int32Array, heads: Int32Array): Int32Array {
  const count = first.length - 1;
  const components = new Int32Array(count).fill(-1);
  const [found, low, path, open] = [0, 1, 2, 3].map(() => new Int32Array(count));
  const nextArc = first.slice();
  let [clock, depth, opened] = [0, 0, 0];
  function enter(state: number): void {
    found[state] = low[state] = ++clock;
    path[depth++] = open[opened++] = state;
  }

  for (let root = 0; root < count; root++) {
    if (found[root] === 0) enter(root);
    while (depth > 0) {
      const state = path[depth - 1];
      if (nextArc[state] < first[state + 1]) {
        const head = heads[nextArc[state]++];
        if (found[head] === 0) enter(head);
        else if (components[head] < 0) low[state] = Math.min(low[state], found[head]);
        continue;
      }
      if (low[state] === found[state]) while (components[state] < 0) components[open[--opened]] = state;
      if (--depth > 0) low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[state]);
    }
  }
  return components;
}
