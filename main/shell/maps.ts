/** The application's maps, and the processes that work on them. */
import { basename, join } from 'node:path';
import { app, type UtilityProcess } from 'electron';
import { InputError } from '../../solver/index.ts';
import type { Emit } from '../api.ts';
import { type Builder, MapLibrary } from '../roads/library.ts';
import type { MapMessage, MapQuestion, MapRequest } from '../roads/map-host.ts';
import type { Leg } from '../roads/road-map.ts';
import { dataFolder } from './paths.ts';
import { endProcess, startProcess } from './processes.ts';

export function openMaps(isSampleDepot: () => boolean, emit: Emit): MapLibrary {
  const maps = new MapLibrary(join(dataFolder(), 'maps'), isSampleDepot, build, (status) => emit('map', status));
  app.once('before-quit', () => maps.cancel());
  // Damage deep in the file is better found now than by the first edit of the morning.
  if (maps.current()) askMap(maps, { type: 'verify' }).catch(console.error);
  return maps;
}

let answerer: MapProcess | undefined;

/** `undefined` if no map is in use. One that turns out to be unreadable is taken out of use. */
export async function askMap<Answer>(maps: MapLibrary, question: MapQuestion): Promise<Answer | undefined> {
  const path = maps.current()?.path;
  if (path === undefined) return undefined;
  try {
    return await (answerer ??= new MapProcess()).ask<Answer>({ ...question, path });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    maps.reportFault(path, error.message);
    return undefined;
  }
}

/** For each leg, latitude and longitude in turn; `null` where it follows no road. */
export async function legShapes(maps: MapLibrary, legs: Leg[]): Promise<(Float64Array | null)[]> {
  return (await askMap(maps, { type: 'shapes', legs })) ?? legs.map(() => null);
}

/** One utility process, started when it is first asked, and again if it has died. */
class MapProcess {
  private child?: UtilityProcess;
  private serial = 0;
  private readonly waiting = new Map<number, (message: MapMessage) => void>();

  ask<Value>(request: MapRequest, onProgress?: (stage: string, share: number) => void): Promise<Value> {
    const id = ++this.serial;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (message) => {
        if (message.type === 'progress') return onProgress?.(message.stage, message.share);
        this.waiting.delete(id);
        if (message.type === 'done') resolve(message.value as Value);
        else reject(new (message.badInput ? InputError : Error)(message.text));
      });
      (this.child ??= this.start()).postMessage({ id, request });
    });
  }

  end(): void {
    if (this.child) endProcess(this.child);
  }

  private start(): UtilityProcess {
    const child = startProcess('map');
    child.on('message', ({ id, message }) => this.waiting.get(id)?.(message));
    child.once('exit', () => {
      this.child = undefined;
      const text = "The work stopped unexpectedly, perhaps for lack of memory. Cut the extract to the depot's area.";
      for (const tell of [...this.waiting.values()]) tell({ type: 'failed', text, badInput: false });
    });
    return child;
  }
}

const build: Builder = async (request, onProgress, signal) => {
  const process = new MapProcess();
  signal.addEventListener('abort', () => process.end());
  try {
    await process.ask({ type: 'build', ...request }, onProgress);
  } catch (error) {
    throw new InputError(`No map was built from ${basename(request.extract)}. ${(error as Error).message}`);
  } finally {
    process.end();
  }
};
