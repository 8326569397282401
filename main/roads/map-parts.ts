import { addressPart } from './addresses/index.ts';
import type { MapPart } from './build-map.ts';

/** The parts of a whole map, ready to listen to an extract. */
export function mapParts(): MapPart[] {
  return [addressPart()];
}
