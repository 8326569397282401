/** From an extract to a map. */
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../solver/index.ts';
import { type MapData, MapDraft } from './file/map-data.ts';
import type { Bounds } from './geography.ts';
import { isOutOfRoom } from './number-list.ts';
import type { OsmListener } from './osm/elements.ts';
import { type Extract, readExtract } from './osm/read-extract.ts';

/** Builds one part of a map: it listens to the extract, and then adds its sections. */
export interface MapPart extends OsmListener {
  /** What the user is told while `finish` runs, like "Listing addresses". */
  stage: string;
  /** About how long `finish` takes, where reading the extract takes 1. */
  effort: number;
  finish(map: MapDraft, extract: Extract, onProgress: (share: number) => void): void;
}

export interface BuildOptions {
  area?: Bounds;
  /** `share` is of the whole build. */
  onProgress?: (stage: string, share: number) => void;
}

export interface MapInfo {
  /** Differs for every build. */
  id: string;
  /** The name of the extract's file. */
  source: string;
  bounds: Bounds;
  /** Whether the extract was cut to an area. */
  cut: boolean;
  /** The days on which the data was taken, where known, and on which the map was built. */
  dataDate?: string;
  builtDate: string;
  warning?: string;
}

export function mapInfo(map: MapData): MapInfo {
  return map.json('info');
}

/** Empties `parts` as it goes, so that the memory of each is free for the next. */
export async function buildMap(path: string, parts: MapPart[], options: BuildOptions = {}): Promise<MapDraft> {
  try {
    return await build(path, parts, options);
  } catch (error) {
    if (!isOutOfRoom(error)) throw error;
    throw new InputError("There is not enough memory for so large a map. Cut the extract to the depot's area.");
  }
}

async function build(path: string, parts: MapPart[], { area, onProgress }: BuildOptions): Promise<MapDraft> {
  const effort = parts.reduce((sum, part) => sum + part.effort, 1);
  const extract = await readExtract(path, parts, {
    area,
    onProgress: (share) => onProgress?.('Reading the extract', share / effort),
  });
  const map = new MapDraft();
  map.addJson('info', {
    id: randomUUID(),
    source: basename(path),
    bounds: extract.bounds,
    cut: area !== undefined,
    dataDate: extract.date,
    warning: extract.warning,
    builtDate: new Date().toJSON().slice(0, 10),
  } satisfies MapInfo);
  // In a function of its own, since a variable of this one would keep a finished part alive while the next one works.
  function finishNext(done: number): number {
    const part = parts.shift()!;
    const { stage, effort: own } = part;
    onProgress?.(stage, done / effort);
    part.finish(map, extract, (share) => onProgress?.(stage, (done + share * own) / effort));
    return done + own;
  }
  for (let done = 1; parts.length > 0;) done = finishNext(done);
  return map;
}
