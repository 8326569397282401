/** What is taken for granted of each kind of `highway`. */
import { type Access, CLOSED, OPEN } from './access.ts';

export interface RoadClass {
  /** A road gives way to one of higher rank. */
  rank: number;
  /** Between junctions, where no limit is mapped. */
  countryKmh: number;
  townKmh: number;
  /** Whatever the limit allows. */
  topKmh: number;
  /** A second here counts as this many in the choice of a route: drivers keep to main roads unless they gain by it. */
  reluctance: number;
  access: Access;
}

export const MOTORWAY_RANK = 7;
/** Of yards, tracks and paths. Where they meet a street, traffic on the street does not slow. */
export const LANE_RANK = 0;

type Row = [rank: number, countryKmh: number, townKmh: number, topKmh: number, reluctance: number, access?: Access];

const ROWS: Record<string, Row> = {
  motorway: [MOTORWAY_RANK, 105, 90, 130, 1],
  motorway_link: [MOTORWAY_RANK, 70, 60, 90, 1],
  trunk: [6, 90, 70, 110, 1],
  trunk_link: [5, 60, 55, 80, 1],
  primary: [5, 75, 55, 100, 1],
  primary_link: [4, 55, 45, 70, 1],
  secondary: [4, 60, 50, 90, 1],
  secondary_link: [3, 45, 40, 60, 1],
  tertiary: [3, 50, 45, 80, 1.15],
  tertiary_link: [2, 35, 30, 50, 1.15],
  unclassified: [2, 40, 35, 70, 1.4],
  road: [1, 30, 25, 50, 1.4],
  residential: [1, 35, 32, 70, 1.3],
  living_street: [LANE_RANK, 15, 15, 20, 1.7],
  service: [LANE_RANK, 22, 20, 40, 1.7],
  track: [LANE_RANK, 12, 12, 25, 3],
  pedestrian: [LANE_RANK, 8, 8, 10, 2, CLOSED],
  ...Object.fromEntries(
    ['footway', 'cycleway', 'path', 'bridleway', 'busway'].map((name) => [name, [LANE_RANK, 10, 10, 20, 3, CLOSED]]),
  ),
};

const toClass = ([rank, countryKmh, townKmh, topKmh, reluctance, access = OPEN]: Row): RoadClass => ({
  rank,
  countryKmh,
  townKmh,
  topKmh,
  reluctance,
  access,
});

export const ROAD_CLASSES = new Map(Object.entries(ROWS).map(([name, row]) => [name, toClass(row)]));
/** A ferry takes vehicles only where its tags say so. */
export const FERRY = toClass([LANE_RANK, 15, 15, 15, 1, CLOSED]);
