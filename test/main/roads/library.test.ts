import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { depotArea } from '../../../main/roads/depot-area.ts';
import { MapDraft } from '../../../main/roads/file/map-data.ts';
import { MapFile, saveMap } from '../../../main/roads/file/map-file.ts';
import { MapLibrary } from '../../../main/roads/library.ts';
import { answer } from '../../../main/roads/map-host.ts';
import { at, block, scratchFile, scratchFolder, sketchXml } from './sketch.ts';

describe('the map file', () => {
  function saved() {
    const draft = new MapDraft();
    draft.addArray('numbers', Float64Array.of(9, 1.5, -2).subarray(1));
    draft.addJson('name', 'Zürich');
    draft.addChunks('pieces', [Uint8Array.of(1, 2), new Uint8Array(), Uint8Array.of(3)]);
    const path = join(scratchFolder(), 'a.map');
    saveMap(draft, path);
    return path;
  }
  const contents = (map) => [
    [...map.array('numbers', Float64Array)],
    map.json('name'),
    [0, 1, 2].map((it) => [...map.chunk('pieces', it)]),
  ];
  const WRITTEN = [[1.5, -2], 'Zürich', [[1, 2], [], [3]]];

  test('gives back what was put in', () => {
    expect(contents(new MapFile(saved()))).toEqual(WRITTEN);
  });

  test('cut short or changed anywhere, it is refused or reads the same', () => {
    const path = saved();
    const bytes = readFileSync(path);
    for (let place = 0; place < bytes.length; place++) {
      writeFileSync(path, bytes.subarray(0, place));
      expect(() => new MapFile(path)).toThrow('The map file is damaged');
      writeFileSync(path, bytes.with(place, bytes[place] ^ 4));
      try {
        new MapFile(path).verify();
      } catch (error) {
        expect(error.message).toMatch(/is damaged|another version/);
        continue;
      }
      expect(contents(new MapFile(path))).toEqual(WRITTEN);
    }
  });
});

describe('the library', () => {
  const extract = (name) => scratchFile(sketchXml(block()), name);
  function depot() {
    const folder = join(scratchFolder(), 'maps');
    const state = { sample: false, changes: 0, shares: [] };
    function open() {
      const builder = (request, onProgress) => answer({ type: 'build', ...request }, onProgress);
      const maps = new MapLibrary(
        folder,
        () => state.sample,
        builder,
        ({ building }) => building && state.shares.push(building.share),
      );
      maps.onChange(() => state.changes++);
      return maps;
    }
    return { folder, state, open, maps: open() };
  }
  const source = (maps) => maps.status().map?.source;

  test('a map is built with rising progress, replaces the one before, and is there after a restart', async () => {
    const { folder, state, open, maps } = depot();
    expect(await maps.add(extract('old.osm'))).toBe(true);
    expect(state.shares).toEqual(state.shares.toSorted((a, b) => a - b));
    expect(state.shares.at(-1)).toBe(1);
    const before = maps.roads().key;
    await maps.add(extract('new.osm'));
    expect([source(open()), state.changes, maps.roads().key === before]).toEqual(['new.osm', 2, false]);
    await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(2), 60_000);
  });

  test('a bad file and a cancelled build leave the old map', async () => {
    const { state, open, maps } = depot();
    await maps.add(extract('old.osm'));
    await expect(maps.add(scratchFile(sketchXml(block()).slice(0, 300)))).rejects.toThrow('did not finish');
    const adding = maps.add(extract('new.osm'));
    await expect(maps.add(extract('other.osm'))).rejects.toThrow('being built already');
    maps.cancel();
    expect(await adding).toBe(false);
    expect([source(maps), source(open()), maps.status().building, state.changes]).toEqual([
      'old.osm',
      'old.osm',
      null,
      1,
    ]);
  });

  test('a map that is built already is taken as it is', async () => {
    const [first, second] = [depot(), depot()];
    await first.maps.add(extract('town.osm'));
    await second.maps.add(first.maps.roads().path);
    expect(source(second.maps)).toBe('town.osm');
  });

  test("the sample's town is never in force over a real depot", async () => {
    const { state, maps } = depot();
    await maps.prepareSample(extract('sample.osm'));
    expect(maps.roads()).toBeNull();
    state.sample = true;
    expect(maps.status().map).toMatchObject({ source: 'sample.osm', sample: true });
    await maps.add(extract('own.osm'));
    expect(maps.status().map).toMatchObject({ source: 'own.osm', sample: false });
    await maps.prepareSample(extract('sample.osm'));
    expect(source(maps)).toBe('sample.osm');
    state.sample = false;
    expect(source(maps)).toBe('own.osm');
  });

  test('a speed factor changes the key of travel, and is kept', async () => {
    const { state, open, maps } = depot();
    await maps.add(extract('town.osm'));
    const before = maps.roads().key;
    await maps.setSpeedFactor('truck', 0.8);
    expect([maps.roads().key === before, state.changes]).toEqual([false, 2]);
    expect(open().roads().speedFactors).toEqual({ van: 1, truck: 0.8 });
  });

  test('a map file that is deleted while in use is taken out of use', async () => {
    const { maps } = depot();
    await maps.add(extract('town.osm'));
    rmSync(maps.roads().path);
    expect([maps.roads(), maps.status().fault]).toEqual([null, expect.stringContaining('is missing')]);
  });

  test.each([
    ['is missing', (path) => rmSync(path)],
    ['is damaged', (path) => writeFileSync(path, 'rubbish')],
  ])('a map file that %s is a message, and can be removed', async (fault, spoil) => {
    const { open, maps } = depot();
    await maps.add(extract('town.osm'));
    spoil(maps.roads().path);
    const restarted = open();
    expect([restarted.roads(), restarted.status().fault]).toEqual([null, expect.stringContaining(fault)]);
    await restarted.remove();
    expect(restarted.status().fault).toBeNull();
  });
});

test("the depot's area reaches 15 km past its furthest site, mistakes aside", () => {
  const sites = [at(0, 0), at(0, 0), at(0, 0), at(22_000, 0), { lat: 47, lon: 9 }, {}];
  expect([depotArea(sites), depotArea([{}])]).toEqual([{ centre: at(0, 0), km: 40 }, null]);
});
