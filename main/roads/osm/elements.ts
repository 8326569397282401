/** What an OpenStreetMap extract holds. Ids may be negative, and above 2^32. */
import type { Bounds } from '../geography.ts';

export type Tags = ReadonlyMap<string, string>;

export const NO_TAGS: Tags = new Map();

export interface OsmNode {
  id: number;
  lat: number;
  lon: number;
  tags: Tags;
}

export interface OsmWay {
  id: number;
  tags: Tags;
  /** The ids of its nodes. A closed way ends with its first. */
  nodes: number[];
  /** One for each node; `NaN` where the extract, or the area that it is cut to, lacks the node. */
  lats: number[];
  lons: number[];
  /** Whether every node has a position. */
  complete: boolean;
}

export interface OsmMember {
  type: 'node' | 'way' | 'relation';
  id: number;
  role: string;
}

export interface OsmRelation {
  id: number;
  tags: Tags;
  members: OsmMember[];
}

/**
 * Gets all nodes and relations first, and then the ways, so it can know which ways a relation needs. It may keep what
 * it is given, and must not change it.
 */
export interface OsmListener {
  /** Only nodes that have tags and lie in the area. */
  node?(node: OsmNode): void;
  /** Every relation, though the area may hold none of its members. */
  relation?(relation: OsmRelation): void;
  /** Every way with a node in the area, with tags or without. */
  way?(way: OsmWay): void;
}

/** What the reader of a file format reports to. It may pass over the kinds that have no function. */
export interface Sink {
  bounds?(bounds: Bounds): void;
  /** When the data was taken from OpenStreetMap. */
  date?(date: Date): void;
  warning?(text: string): void;
  node?(id: number, lat: number, lon: number, tags: Tags): void;
  way?(id: number, nodes: number[], tags: Tags): void;
  relation?(relation: OsmRelation): void;
}

/** Goes through a file once. `onProgress` gets the share done. */
export type Scan = (sink: Sink, onProgress: (share: number) => void) => Promise<void>;

/** Nodes of a way, or members of a relation. OpenStreetMap itself allows 2,000 and 32,000. */
export const MAX_ELEMENT_PARTS = 100_000;

export const TOO_MANY_PARTS = `The file is damaged: a way or relation has more than ${MAX_ELEMENT_PARTS.toLocaleString('en')} parts. Download it again.`;
export const CUT_SHORT = 'The file stops part of the way through. Its download probably did not finish: get it again.';
export const DAMAGED = 'The file is damaged. Download it again.';
export const NOT_AN_EXTRACT =
  'This is not an OpenStreetMap extract. Choose a file that ends in .osm.pbf, .osm or .osm.gz.';
export const HISTORY = 'This file holds the history of the map. Get an ordinary extract, which holds only the present.';
