/** The depot's map: building it, and the roads that routes follow. */
import { z } from 'zod';
import type { MapInfo } from '../roads/build-map.ts';
import type { RoadFlag } from '../roads/flags.ts';
import { MAX_SPEED_FACTOR, MIN_SPEED_FACTOR, PROFILES, type SpeedFactors } from '../roads/profiles.ts';
import { nothing, position } from './values.ts';

export type { Bounds, Position } from '../roads/geography.ts';
export type { Profile } from '../roads/profiles.ts';
export type { MapInfo, RoadFlag, SpeedFactors };

export const roadsArguments = {
  getMapStatus: nothing,
  chooseExtract: nothing,
  /** From the extract last chosen. With `area`, only what lies within `km` of its centre. */
  buildMap: z.strictObject({ area: z.strictObject({ centre: position, km: z.number().min(1).max(1000) }).optional() }),
  cancelMapBuild: nothing,
  removeMap: nothing,
  setSpeedFactor: z.strictObject({
    profile: z.enum(PROFILES),
    factor: z.number().min(MIN_SPEED_FACTOR).max(MAX_SPEED_FACTOR),
  }),
  getRoadFlags: z.array(position).max(50_000),
  getLegShapes: z.array(z.strictObject({ profile: z.string().optional(), from: position, to: position })).max(50_000),
};

export interface RoadsResults {
  getMapStatus: MapStatus;
  chooseExtract: ChosenExtract | null;
  /** How many of today's sites have a position, and how many of those lie outside the map; `null` if cancelled. */
  buildMap: { placed: number; outside: number } | null;
  cancelMapBuild: void;
  removeMap: void;
  setSpeedFactor: void;
  getRoadFlags: (RoadFlag | null)[];
  /** Latitude and longitude in turn; `null` where a leg follows no road. */
  getLegShapes: (Float64Array | null)[];
}

export interface RoadsEvents {
  map: MapStatus;
}

export interface MapStatus {
  /** The map in use. That of the sample depot is invented, and owes nothing to OpenStreetMap. */
  map: (MapInfo & { sample: boolean; bytes: number }) | null;
  /** Why a map that was added cannot be used. */
  fault: string | null;
  building: { source: string; stage: string; share: number } | null;
  speedFactors: SpeedFactors;
}

export interface ChosenExtract {
  name: string;
  bytes: number;
  /** Whether it is a map that is built already, which cannot be cut. */
  built: boolean;
  /** The middle of the depot's sites, and how far they reach. */
  depotArea: { centre: z.infer<typeof position>; km: number } | null;
}
