import type { HandlersOf, RoadsResults } from '../../api.ts';
import type { Context } from '../context.ts';
import { openMaps } from '../maps.ts';

export function roadsHandlers({ dataFolder, emit }: Context): HandlersOf<RoadsResults> {
  const maps = openMaps(dataFolder, () => false, emit);
  return {
    getMapStatus: () => maps.status(),
    chooseExtract: () => null,
    buildMap: () => false,
    cancelMapBuild: () => maps.cancel(),
    removeMap: () => maps.remove(),
    setSpeedFactor: ({ profile, factor }) => maps.setSpeedFactor(profile, factor),
    getRoadFlags: (positions) => positions.map(() => null),
    getLegShapes: (legs) => legs.map(() => null),
  };
}
