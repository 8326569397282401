import { defineStore } from 'pinia';
import type { Position, RoadFlag } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { bare, cacheForMap, isPlaced, type Place } from './map-answers.ts';

export const useRoadFlags = defineStore('road-flags', () => {
  const { cache, hasMap } = cacheForMap((positions: Position[]) => call('getRoadFlags', positions));

  /** What is wrong with driving to `site`; `null` if nothing is, or until main has answered. */
  function flagOf(site?: Place): RoadFlag | null {
    return (hasMap() && isPlaced(site) && cache.get(`${site.lat} ${site.lon}`, () => bare(site))) || null;
  }
  return { flagOf };
});
