/** The file that `--map` names: an extract, or a map that `waybill map` has built. */
import { buildMap, mapInfo, type MapPart } from '../roads/build-map.ts';
import type { MapData, MapDraft } from '../roads/file/map-data.ts';
import { isMapFile, MapFile } from '../roads/file/map-file.ts';
import type { Bounds } from '../roads/geography.ts';
import { attempt, blaming } from './files.ts';
import { showStatus, warn } from './terminal.ts';

/** A build that takes longer than this is worth keeping. */
const LONG_SECONDS = 5;

export function isBuiltMap(path: string): boolean {
  return attempt('read', path, () => isMapFile(path));
}

export async function buildFrom(path: string, parts: MapPart[], quiet = false, area?: Bounds): Promise<MapDraft> {
  const onProgress = (stage: string, share: number): void => showStatus(`${Math.floor(100 * share)}%: ${stage}`);
  const map = await blaming(path, () => buildMap(path, parts, { area, onProgress: quiet ? undefined : onProgress }));
  const { warning } = mapInfo(map);
  if (warning) warn(`${path}: ${warning}`);
  return map;
}

/** Of an extract, only `parts` are built, and in memory. */
export async function readMap(path: string, parts: MapPart[], quiet = false): Promise<MapData> {
  if (isBuiltMap(path)) return blaming(path, () => new MapFile(path));
  const began = performance.now();
  const map = await buildFrom(path, parts, quiet);
  const seconds = Math.round((performance.now() - began) / 1000);
  if (seconds > LONG_SECONDS) {
    warn(`Building the map took ${seconds} s of this run. To do it only once: waybill map ${path} --out region.map`);
  }
  return map;
}
