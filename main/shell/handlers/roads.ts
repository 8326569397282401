import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../../solver/index.ts';
import type { HandlersOf, RoadsResults } from '../../api.ts';
import { localDate } from '../../planning/desk.ts';
import { depotArea } from '../../roads/depot-area.ts';
import { isMapFile } from '../../roads/file/map-file.ts';
import { boundsAround, type Position } from '../../roads/geography.ts';
import { isPlaced } from '../../roads/road-travel.ts';
import type { Context } from '../context.ts';
import { ALL_FILES, chooseFile } from '../file-dialogs.ts';
import { askMap, legShapes } from '../maps.ts';

const EXTRACTS = { name: 'OpenStreetMap extracts', extensions: ['pbf', 'osm', 'gz', 'map'] };

export function roadsHandlers({ window, store, maps }: Context): HandlersOf<RoadsResults> {
  let chosen: string | undefined;

  async function chooseExtract(): Promise<RoadsResults['chooseExtract']> {
    const path = await chooseFile(window, 'Add a map', EXTRACTS, ALL_FILES);
    if (path === undefined) return null;
    chosen = path;
    return {
      name: basename(chosen),
      bytes: statSync(chosen).size,
      built: isMapFile(chosen),
      // The sample's sites say nothing of where the real depot is.
      depotArea: maps.status().map?.sample ? null : depotArea(store.day(localDate()).sites),
    };
  }

  async function flagsOf(positions: Position[]): Promise<RoadsResults['getRoadFlags']> {
    return (await askMap(maps, { type: 'flags', positions })) ?? positions.map(() => null);
  }

  return {
    getMapStatus: () => maps.status(),
    chooseExtract,
    async buildMap({ area }) {
      if (chosen === undefined) throw new InputError('Choose an extract first.');
      if (!(await maps.add(chosen, area && boundsAround(area.centre, area.km * 1000)))) return null;
      const positions = store.day(localDate()).sites.filter(isPlaced);
      const outside = (await flagsOf(positions)).filter((flag) => flag?.kind === 'outside');
      return { placed: positions.length, outside: outside.length };
    },
    cancelMapBuild: () => maps.cancel(),
    removeMap: () => maps.remove(),
    setSpeedFactor: ({ profile, factor }) => maps.setSpeedFactor(profile, factor),
    getRoadFlags: flagsOf,
    getLegShapes: (legs) => legShapes(maps, legs),
  };
}
