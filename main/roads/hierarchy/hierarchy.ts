/**
 * A contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008). States are ranked, and shortcuts are added
 * so that between any two there is a best route that first only climbs and then only descends. Here states go by rank.
 */

/** The arcs at state `s` are those from `first[s]` up to `first[s + 1]`. */
export interface Arcs {
  first: Int32Array;
  /** The state at the arc's other end. */
  others: Int32Array;
  weights: Float64Array;
  ticks: Int32Array;
  /** The state that a shortcut passes over; or, for an arc that drives one edge, `~edge`. */
  middles: Int32Array;
}

export interface Hierarchy {
  /** From each state to higher ones, and into it from higher ones. */
  up: Arcs;
  down: Arcs;
  /** States from this rank on were too entangled to contract. Each has its arcs to and from all the others. */
  core: number;
}

/** A way between a place and a state. */
export interface Link {
  state: number;
  weight: number;
  ticks: number;
}
