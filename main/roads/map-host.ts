/** What the map process does. */
import { copyFileSync } from 'node:fs';
import type { Problem, Travel } from '../../solver/index.ts';
import { buildMap } from './build-map.ts';
import { isMapFile, MapFile, saveMap } from './file/map-file.ts';
import type { Position } from './geography.ts';
import type { BuildRequest } from './library.ts';
import { mapParts } from './map-parts.ts';
import type { SpeedFactors } from './profiles.ts';
import type { Leg, RoadMap } from './road-map.ts';
import { openRoads, RoadTravel } from './road-travel.ts';

export type MapRequest = ({ type: 'build' } & BuildRequest) | (MapQuestion & { path: string });
export type MapQuestion =
  | { type: 'verify' }
  | { type: 'flags'; positions: Position[] }
  | { type: 'shapes'; legs: Leg[] }
  | { type: 'travel'; problem: Problem; factors: SpeedFactors };

export type MapMessage =
  | { type: 'progress'; stage: string; share: number }
  | { type: 'done'; value: unknown }
  | { type: 'failed'; text: string; badInput: boolean };

type OnProgress = (stage: string, share: number) => void;

/** The share of a build that passes before it is saved. */
const BEFORE_SAVING = 0.95;

export async function answer(request: MapRequest, onProgress: OnProgress): Promise<unknown> {
  if (request.type === 'build') return build(request, onProgress);
  if (request.type === 'verify') return new MapFile(request.path).verify();
  const { roads } = openRoads(request.path);
  if (request.type === 'travel') return travelOf(roads, request.problem, request.factors);
  return request.type === 'flags'
    ? request.positions.map((it) => roads.flag(it))
    : request.legs.map((it) => roads.shape(it));
}

/** Without the cache, which is the planning process's, and in arrays that can be sent to another process. */
function travelOf(roads: RoadMap, problem: Problem, factors: SpeedFactors): Record<string, Travel> {
  const { travel = {} } = new RoadTravel(roads).addTo(problem, factors);
  return Object.fromEntries(
    Object.entries(travel).map(([name, { seconds, metres }]) => [
      name,
      { seconds: new Int32Array(seconds as Int32Array), metres: new Int32Array(metres as Int32Array) },
    ]),
  );
}

async function build({ extract, area, out }: BuildRequest, onProgress: OnProgress): Promise<void> {
  if (isMapFile(extract)) {
    new MapFile(extract).verify();
    return copyFileSync(extract, out);
  }
  const map = await buildMap(extract, mapParts(), {
    area,
    onProgress: (stage, share) => onProgress(stage, share * BEFORE_SAVING),
  });
  saveMap(map, out, (share) => onProgress('Saving', BEFORE_SAVING + share * (1 - BEFORE_SAVING)));
}
