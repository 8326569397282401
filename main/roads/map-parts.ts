import { addressPart } from './addresses/index.ts';
import type { MapPart } from './build-map.ts';
import { roadPart } from './network/road-part.ts';
import { tilePart } from './tiles/tile-part.ts';

/** The parts of a whole map, ready to listen to an extract. */
export function mapParts(): MapPart[] {
  return [tilePart(), addressPart(), roadPart()];
}
