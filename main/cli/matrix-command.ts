import { InputError, LIMITS, numberText } from '../../solver/index.ts';
import { type ImportOptions, importPoints } from '../importing/index.ts';
import { roadPart } from '../roads/network/road-part.ts';
import { MAP_SPEEDS, type Profile } from '../roads/profiles.ts';
import { RoadMap } from '../roads/road-map.ts';
import { RoadTravel } from '../roads/road-travel.ts';
import { blaming, prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import { readMap } from './map-file.ts';
import { type MapFlags, refuseOffMap, warnOfFlags } from './on-map.ts';
import { readSheetFile } from './sheet-file.ts';
import { counted, excerpt, warn } from './terminal.ts';

export interface MatrixFlags extends MapFlags, ImportOptions {
  map: string;
  profile: Profile;
  out?: string;
}

/** Two tables of more would not fit in the longest text that Node can hold. */
export const MAX_POINTS = LIMITS.sites / 2;

export async function matrixCommand(path: string, flags: MatrixFlags): Promise<void> {
  const { profile, speedFactor = MAP_SPEEDS } = flags;
  const { points, problems } = await readSheetFile(path, importPoints, flags);
  if (problems.length > 0) {
    // Leaving a row out would shift every later one to the wrong place in the matrix.
    const lines = excerpt(problems.map(({ message }) => message));
    throw new InputError([`${path}: ${counted(problems.length, 'row')} cannot be read:`, ...lines].join('\n'));
  }
  if (points.length === 0 || points.length > MAX_POINTS) {
    throw new InputError(`${path} has ${numberText(points.length)} points. Give from 1 to ${numberText(MAX_POINTS)}.`);
  }
  prepareOutput(flags.out, [path, flags.map]);

  const map = await readMap(flags.map, [roadPart([profile])], flags.quiet);
  const travel = await blaming(flags.map, () => {
    const roads = new RoadTravel(new RoadMap(map));
    refuseOffMap(roads, map, points);
    warnOfFlags(roads.roads, points, [profile], ({ row }) => `Row ${row}`);
    return roads.between(points, profile, speedFactor[profile]);
  });
  const roadless = travel.seconds.reduce((count, seconds) => count + Number(seconds < 0), 0);
  if (roadless > 0) warn(`${counted(roadless, 'leg')} with no road for a ${profile}: null in the matrices.`);
  writeOutput(flags.out, jsonText(travel));
}
