/** The part of a map that routes are found in. */
import { InputError } from '../../../solver/index.ts';
import type { MapPart } from '../build-map.ts';
import type { MapDraft } from '../file/map-data.ts';
import { contract, type ContractOptions } from '../hierarchy/contract.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import { lookupOf } from '../routing/snapper.ts';
import { RoadCollector, type Roads } from './collect-roads.ts';
import { type EdgeCosts, edgeCostsOf, stretchOf } from './edge-costs.ts';
import type { Network } from './network.ts';
import { reachOf } from './reach.ts';
import { COSTS, type Joints, JOINTS, LOOKUP, REACH, SHAPES, writeHierarchy } from './sections.ts';
import { type StateGraph, stateGraphOf } from './state-graph.ts';
import { findTowns } from './towns.ts';

/** Only `profiles` can be routed. Sites are flagged for all. */
export function roadPart(profiles: readonly Profile[] = PROFILES, coreDegree?: number): MapPart {
  let collector = new RoadCollector();
  return {
    stage: 'Working out the fastest roads',
    effort: 3 * profiles.length,
    node: (node) => collector.node(node),
    relation: (relation) => collector.relation(relation),
    way: (way) => collector.way(way),
    finish(map, _extract, onProgress) {
      const roads = collector.finish();
      collector = new RoadCollector();
      if (roads.network.metres.length === 0) {
        throw new InputError('It has no roads to drive on. If its download did not finish, get it again.');
      }
      SHAPES.write(map, 'roads', roads.network);
      LOOKUP.write(map, 'roads', lookupOf(roads.network));
      const towns = findTowns(roads.network);
      for (const profile of PROFILES) {
        const turn = profiles.indexOf(profile);
        const options = { coreDegree, onProgress: (share: number) => onProgress((turn + share) / profiles.length) };
        addProfile(map, roads, towns, profile, turn < 0 ? undefined : options);
      }
    },
  };
}

function addProfile(map: MapDraft, roads: Roads, towns: Uint8Array, profile: Profile, routed?: ContractOptions): void {
  const { network, restrictions } = roads;
  const costs = edgeCostsOf(network, towns, profile);
  const graph = stateGraphOf(network, restrictions, costs, profile);
  REACH.write(map, profile, { reach: reachOf(network, graph) });
  if (!routed) return;
  const hierarchy = contract(graph, routed);
  writeHierarchy(map, profile, hierarchy);
  COSTS.write(map, profile, costs);
  JOINTS.write(map, profile, jointsOf(network, costs, graph, hierarchy.ranks));
}

function jointsOf(network: Network, costs: EdgeCosts, graph: StateGraph, ranks: Int32Array): Joints {
  const turns: { edge: number; state: number; weight: number; ticks: number }[] = [];
  for (let state = network.junctions; state < ranks.length; state++) {
    for (let arc = graph.first[state]; arc < graph.first[state + 1]; arc++) {
      const edge = graph.edges[arc];
      const { weight, ticks } = stretchOf(costs, network.metres, edge, 1, true, true);
      turns.push({ edge, state: ranks[state], weight: graph.weights[arc] - weight, ticks: graph.ticks[arc] - ticks });
    }
  }
  turns.sort((a, b) => a.edge - b.edge);
  return {
    departures: network.tails.map((junction) => ranks[junction]),
    arrivals: graph.arrivals.map((state) => ranks[state] ?? -1),
    turnEdges: Int32Array.from(turns, (turn) => turn.edge),
    turnStates: Int32Array.from(turns, (turn) => turn.state),
    turnWeights: Float64Array.from(turns, (turn) => turn.weight),
    turnTicks: Int32Array.from(turns, (turn) => turn.ticks),
  };
}
