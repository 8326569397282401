/** The maps in the application's folder, and which of them is in use. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../solver/index.ts';
import type { MapStatus } from '../api.ts';
import { type MapInfo, mapInfo } from './build-map.ts';
import type { MapData } from './file/map-data.ts';
import { MapFile } from './file/map-file.ts';
import type { Bounds } from './geography.ts';
import { MAP_SPEEDS, MAX_SPEED_FACTOR, MIN_SPEED_FACTOR, type Profile, type SpeedFactors } from './profiles.ts';

const CHOICES_FILE = 'maps.json';
const name = z.string().regex(/^[\w-]+\.map$/);
const factor = z.number().min(MIN_SPEED_FACTOR).max(MAX_SPEED_FACTOR).catch(1);
const choicesSchema = z.object({
  own: name.optional(),
  sample: name.optional(),
  /** Whether the sample depot was chosen since the depot's own map was added. */
  sampleFirst: z.boolean().optional(),
  speedFactors: z.object({ van: factor, truck: factor }).catch(MAP_SPEEDS),
});
type Choices = z.infer<typeof choicesSchema>;

/** All that another process needs to find road travel. `key` changes whenever travel does. */
export interface RoadSetup {
  key: string;
  path: string;
  speedFactors: SpeedFactors;
}

export interface OpenMap {
  path: string;
  data: MapData;
  info: MapInfo;
  bytes: number;
}

export interface BuildRequest {
  extract: string;
  area?: Bounds;
  out: string;
}

/** Writes the map to `out`, elsewhere than on this thread. Once `signal` aborts, it ends at once, either way. */
export type Builder = (
  request: BuildRequest,
  onProgress: (stage: string, share: number) => void,
  signal: AbortSignal,
) => Promise<void>;

export class MapLibrary {
  private readonly folder: string;
  private readonly isSampleDepot: () => boolean;
  private readonly builder: Builder;
  private readonly onStatus: (status: MapStatus) => void;
  private readonly listeners: (() => unknown)[] = [];
  /** Each file that has been tried: the map, or what is wrong with it. */
  private readonly opened = new Map<string, OpenMap | string>();
  private readonly unfinished = new Set<string>();
  private choices: Choices;
  private build?: { controller: AbortController; progress: NonNullable<MapStatus['building']> };

  constructor(folder: string, isSampleDepot: () => boolean, builder: Builder, onStatus: (status: MapStatus) => void) {
    this.folder = folder;
    this.isSampleDepot = isSampleDepot;
    this.builder = builder;
    this.onStatus = onStatus;
    this.choices = readChoices(folder);
  }

  /** The same object for as long as the map in use is the same. */
  current(): OpenMap | null {
    const map = this.open();
    return typeof map === 'object' ? map : null;
  }

  roads(): RoadSetup | null {
    const path = this.current()?.path;
    // Other processes read the file bit by bit, and would fail at every edit once it has gone.
    if (path !== undefined && !fs.existsSync(path)) this.reportFault(path, openMap(path) as string);
    const map = this.current();
    const { speedFactors } = this.choices;
    return map && { key: [map.info.id, speedFactors.van, speedFactors.truck].join(' '), path: map.path, speedFactors };
  }

  status(): MapStatus {
    const map = this.open();
    const sample = this.nameInUse() === this.choices.sample;
    return {
      map: typeof map === 'object' ? { ...map.info, bytes: map.bytes, sample } : null,
      fault: typeof map === 'string' ? map : null,
      building: this.build?.progress ?? null,
      speedFactors: this.choices.speedFactors,
    };
  }

  /** `listener` runs, and is waited for, once a map is added or removed or a speed factor is changed. */
  onChange(listener: () => unknown): void {
    this.listeners.push(listener);
  }

  /** Whether the map was built, and not cancelled. Until it is whole, the one before stays in use. */
  async add(extract: string, area?: Bounds): Promise<boolean> {
    if (this.build) throw new InputError('A map is being built already. Wait for it, or cancel it.');
    const build = { controller: new AbortController(), progress: { source: basename(extract), stage: '', share: 0 } };
    const onProgress = (stage: string, share: number): void => {
      build.progress = { ...build.progress, stage, share };
      this.onStatus(this.status());
    };
    this.build = build;
    try {
      onProgress('Starting', 0);
      const own = await this.make(extract, area, onProgress, build.controller.signal);
      this.choose({ own, sampleFirst: false });
    } catch (error) {
      if (build.controller.signal.aborted) return false;
      throw error;
    } finally {
      this.build = undefined;
      this.tidy();
      this.onStatus(this.status());
    }
    await this.announce();
    return true;
  }

  cancel(): void {
    this.build?.controller.abort();
  }

  /** Builds the sample depot's town. It is in use while the depot is the sample, and until a map is added. */
  async prepareSample(extract: string): Promise<void> {
    const sample = await this.make(extract, undefined, () => {}, new AbortController().signal);
    this.choose({ sample, sampleFirst: true });
    this.tidy();
  }

  async remove(): Promise<void> {
    this.choose(this.nameInUse() === this.choices.sample ? { sample: undefined } : { own: undefined });
    this.tidy();
    await this.announce();
  }

  async setSpeedFactor(profile: Profile, factor: number): Promise<void> {
    this.choose({ speedFactors: { ...this.choices.speedFactors, [profile]: factor } });
    await this.announce();
  }

  /** Takes a map out of use that has turned out to be unreadable. Stored plans keep their times. */
  reportFault(path: string, fault: string): void {
    this.opened.set(basename(path), fault);
    this.onStatus(this.status());
  }

  private nameInUse(): string | undefined {
    const { own, sample, sampleFirst } = this.choices;
    return this.isSampleDepot() && sample && (sampleFirst || !own) ? sample : own;
  }

  private open(name = this.nameInUse()): OpenMap | string | undefined {
    if (name === undefined) return undefined;
    if (!this.opened.has(name)) this.opened.set(name, openMap(join(this.folder, name)));
    return this.opened.get(name);
  }

  private async make(
    extract: string,
    area: Bounds | undefined,
    onProgress: Parameters<Builder>[1],
    signal: AbortSignal,
  ): Promise<string> {
    // A new name each time, so that no process ever finds another map under a name that it knows.
    const name = `${randomUUID()}.map`;
    fs.mkdirSync(this.folder, { recursive: true });
    this.unfinished.add(name);
    await this.builder({ extract, area, out: join(this.folder, name) }, onProgress, signal).finally(() =>
      this.unfinished.delete(name),
    );
    signal.throwIfAborted();
    const map = this.open(name);
    if (typeof map === 'string') throw new InputError(map);
    return name;
  }

  private choose(changes: Partial<Choices>): void {
    const choices = { ...this.choices, ...changes };
    const path = join(this.folder, CHOICES_FILE);
    fs.mkdirSync(this.folder, { recursive: true });
    fs.writeFileSync(`${path}.partial`, JSON.stringify(choices), { flush: true });
    fs.renameSync(`${path}.partial`, path);
    this.choices = choices;
  }

  private async announce(): Promise<void> {
    this.onStatus(this.status());
    for (const listener of this.listeners) await listener();
  }

  /** Deletes maps that are out of use, their cached travel, and what a cancelled build left. */
  private tidy(): void {
    const kept = [CHOICES_FILE, this.choices.own, this.choices.sample, ...this.unfinished];
    for (const file of fs.existsSync(this.folder) ? fs.readdirSync(this.folder) : []) {
      if (kept.some((name) => name && file.startsWith(name))) continue;
      this.opened.delete(file);
      // A file that another program holds open goes the next time.
      fs.rm(join(this.folder, file), { force: true }, () => {});
    }
  }
}

function readChoices(folder: string): Choices {
  try {
    return choicesSchema.parse(JSON.parse(fs.readFileSync(join(folder, CHOICES_FILE), 'utf8')));
  } catch {
    return { speedFactors: MAP_SPEEDS };
  }
}

function openMap(path: string): OpenMap | string {
  try {
    const data = new MapFile(path);
    return { path, data, info: mapInfo(data), bytes: fs.statSync(path).size };
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
