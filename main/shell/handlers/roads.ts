import type { HandlersOf, RoadsResults } from '../../api.ts';
import type { Context } from '../context.ts';

export function roadsHandlers({ maps }: Context): HandlersOf<RoadsResults> {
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
