import { InputError } from '../../solver/index.ts';
import { saveMap } from '../roads/file/map-file.ts';
import { boundsAround, type Position } from '../roads/geography.ts';
import { mapParts } from '../roads/map-parts.ts';
import { attempt, prepareOutput } from './files.ts';
import { buildFrom, isBuiltMap } from './map-file.ts';
import { peakMemory, warn } from './terminal.ts';

export interface MapCommandFlags {
  out: string;
  around?: Position;
  km?: number;
  quiet?: boolean;
}

export async function mapCommand(path: string, { out, around, km, quiet }: MapCommandFlags): Promise<void> {
  if ((around === undefined) !== (km === undefined)) throw new InputError('Give both --around and --km, or neither.');
  if (isBuiltMap(path)) throw new InputError(`${path} is a built map already. Give an OpenStreetMap extract.`);
  prepareOutput(out, [path]);
  const map = await buildFrom(path, mapParts(), quiet, around && boundsAround(around, 1000 * km!));
  attempt('write', out, () => saveMap(map, out));
  if (!quiet) warn(`Wrote ${out}: done after ${(performance.now() / 1000).toFixed(2)} s, ${peakMemory()}.`);
}
