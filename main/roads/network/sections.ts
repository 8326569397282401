/** The roads' sections of a map: each field of these groups is one. */
import type { ArrayKind, MapData, MapDraft } from '../file/map-data.ts';
import type { Arcs, Hierarchy } from '../hierarchy/hierarchy.ts';
import type { NumberArray } from '../number-list.ts';
import type { Profile } from '../profiles.ts';
import type { EdgeCosts } from './edge-costs.ts';
import type { Shapes } from './network.ts';

/** How each edge joins the hierarchy. States go by rank. */
export interface Joints {
  /** For each edge: the state of its first junction, and that of a vehicle which has set out on it, at its end. */
  departures: Int32Array;
  arrivals: Int32Array;
  /** The arcs from states that are more than junctions, in order of edge, with what the turn adds to the edge. */
  turnEdges: Int32Array;
  turnStates: Int32Array;
  turnWeights: Float64Array;
  turnTicks: Int32Array;
}

/** What snapping needs: an R-tree of the segments, and which are no place to stop. */
export interface Lookup {
  tree: Uint8Array;
  stopping: Uint8Array;
}

export const STOPPING = { fine: 0, unlikely: 1, never: 2 };

class Group<Value extends { [Field in keyof Value]: NumberArray }> {
  private readonly kinds: [keyof Value & string, ArrayKind<NumberArray>][];

  constructor(kinds: { [Field in keyof Value]: ArrayKind<Value[Field]> }) {
    this.kinds = Object.entries(kinds) as typeof this.kinds;
  }

  write(map: MapDraft, name: string, value: Value): void {
    for (const [field] of this.kinds) map.addArray(`${name}.${field}`, value[field]);
  }

  read(map: MapData, name: string): Value {
    return Object.fromEntries(this.kinds.map(([field, kind]) => [field, map.array(`${name}.${field}`, kind)])) as Value;
  }
}

export const SHAPES = new Group<Shapes>({ metres: Float32Array, firstPoint: Int32Array, points: Int32Array });
export const LOOKUP = new Group<Lookup>({ tree: Uint8Array, stopping: Uint8Array });
export const REACH = new Group<{ reach: Uint8Array }>({ reach: Uint8Array });
export const COSTS = new Group<EdgeCosts>({
  driveTicks: Int32Array,
  reluctance: Uint8Array,
  startTicks: Uint16Array,
  endTicks: Uint16Array,
  penaltyMinutes: Uint8Array,
});
export const JOINTS = new Group<Joints>({
  departures: Int32Array,
  arrivals: Int32Array,
  turnEdges: Int32Array,
  turnStates: Int32Array,
  turnWeights: Float64Array,
  turnTicks: Int32Array,
});
const ARCS = new Group<Arcs>({
  first: Int32Array,
  others: Int32Array,
  weights: Float64Array,
  ticks: Int32Array,
  middles: Int32Array,
});

export function writeHierarchy(map: MapDraft, profile: Profile, { up, down, core }: Hierarchy): void {
  ARCS.write(map, `${profile}.up`, up);
  ARCS.write(map, `${profile}.down`, down);
  map.addJson(`${profile}.core`, core);
}

export function readHierarchy(map: MapData, profile: Profile): Hierarchy {
  return {
    up: ARCS.read(map, `${profile}.up`),
    down: ARCS.read(map, `${profile}.down`),
    core: map.json(`${profile}.core`),
  };
}
