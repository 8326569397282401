/** A benchmark instance in its own units, whichever file format it came from. */

export interface Instance {
  name?: string;
  /** Numbered from 0, as in a solution file. */
  nodes: Node[];
  /** A full matrix, row after row, where the file gives distances instead of positions. */
  weights?: Float64Array;
  /** Each vehicle in turn, or one vehicle that stands for all of them. */
  vehicles: Carrier[];
  /** Whether the file tells its vehicles apart, so that a route's number matters. */
  mixedFleet: boolean;
  /** Absent where the file sets no limit. */
  fleetSize?: number;
}

export interface Node {
  isDepot: boolean;
  x?: number;
  y?: number;
  demand: number;
  opens: number;
  /** Infinite where there is no window. */
  closes: number;
  service: number;
  release?: number;
  /** Makes the customer optional. */
  prize?: number;
  /** On a pickup: the node that its goods go to. */
  delivery?: number;
  /** On a delivery: the node that its goods come from. */
  pickup?: number;
}

export interface Carrier {
  depot: number;
  capacity: number;
  fixedCost: number;
  costPerDistance: number;
  maxDuration?: number;
  reloads: boolean;
  /** The only nodes that it may serve. */
  allowed?: Set<number>;
}
