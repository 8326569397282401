import { defineStore } from 'pinia';
import type { Ref } from 'vue';
import type { CallArgument } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { bare, cacheForMap, isPlaced, type Place } from './map-answers.ts';

export interface RoadLegs {
  /** Latitude and longitude in turn; `undefined` until main has answered, and where the leg follows no road. */
  pathOf(profile: string | undefined, from: Place, to: Place): Float64Array | undefined;
  /** Rises when paths arrive or the map changes. */
  version: Ref<number>;
}

const useLegStore = defineStore('road-legs', () => {
  const { cache, hasMap } = cacheForMap((legs: CallArgument<'getLegShapes'>) => call('getLegShapes', legs));
  const pathOf: RoadLegs['pathOf'] = (profile, from, to) => {
    if (!hasMap() || !isPlaced(from) || !isPlaced(to)) return undefined;
    const key = `${from.lat} ${from.lon} ${to.lat} ${to.lon} ${profile}`;
    return cache.get(key, () => ({ profile, from: bare(from), to: bare(to) })) ?? undefined;
  };
  return { legs: (): RoadLegs => ({ pathOf, version: cache.version }) };
});

export function useRoadLegs(): RoadLegs {
  return useLegStore().legs();
}
