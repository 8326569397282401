/** Loads plugins, and vets what they give. Whatever goes wrong in one is an `InputError` that names it. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../format/input-error.ts';
import { isRecord, quote } from '../format/refuse.ts';
import type { Plugin, PluginParts } from './api.ts';

export interface LoadedPlugin {
  readonly path: string;
  readonly plugin: Plugin;
}

/** A relative path counts from the working directory. A module that is named twice is loaded once. */
export async function loadPlugins(paths: unknown): Promise<LoadedPlugin[]> {
  if (!Array.isArray(paths) || !paths.every((path) => typeof path === 'string' && path !== '')) {
    throw new InputError('plugins: Use a list of paths to JavaScript modules.');
  }
  const loaded: LoadedPlugin[] = [];
  for (const [url, path] of new Map(paths.map((path: string) => [pathToFileURL(resolve(path)).href, path]))) {
    const module = (await import(/* @vite-ignore */ url).catch((error: unknown) => {
      const isAbsent = error instanceof Error && 'url' in error && error.url === url;
      throw blame(path, ' cannot be loaded', isAbsent ? 'There is no such file.' : error);
    })) as { default?: unknown };
    if (typeof module.default !== 'function') throw blame(path, '', 'Its default export must be a function.');
    loaded.push({ path, plugin: module.default as Plugin });
  }
  return loaded;
}

export function blame(path: string, part: string, cause: unknown): InputError {
  return new InputError(`Plugin ${path}${part}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

/** What a plugin's function has returned. */
export function readParts(parts: unknown): Required<PluginParts> {
  if (parts instanceof Promise) {
    parts.catch(() => undefined);
    throw new InputError('Its function must not be async. Await what it needs at the top of the module.');
  }
  if (!isRecord(parts)) throw new InputError(`It must return { propagators, features }, not ${quote(parts)}.`);
  const { propagators = [], features = {}, ...others } = parts;
  const unknown = Object.keys(others).at(0);
  if (unknown !== undefined) throw new InputError(`Unknown key ${quote(unknown)}. Use propagators or features.`);
  if (!Array.isArray(propagators)) throw new InputError(`propagators: Use a list, not ${quote(propagators)}.`);
  propagators.forEach((it: unknown, index) => {
    if (
      isRecord(it) &&
      typeof it.name === 'string' &&
      Array.isArray(it.watches) &&
      typeof it.propagate === 'function'
    ) {
      return;
    }
    throw new InputError(`propagators[${index}]: Use { name: "…", watches: [visit, …], propagate() { … } }.`);
  });
  if (!isRecord(features)) throw new InputError(`features: Use an object of functions, not ${quote(features)}.`);
  for (const [name, rate] of Object.entries(features)) {
    if (typeof rate !== 'function') throw new InputError(`features.${name}: Use a function, not ${quote(rate)}.`);
  }
  return { propagators, features } as Required<PluginParts>;
}
