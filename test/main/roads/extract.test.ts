import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { buildMap } from '../../../main/roads/build-map.ts';
import { roadPart } from '../../../main/roads/network/road-part.ts';
import { readExtract } from '../../../main/roads/osm/read-extract.ts';
import { RoadMap } from '../../../main/roads/road-map.ts';
import { roadGrid } from '../../../scripts/bench/road-grid.ts';
import { writePbf } from '../../../scripts/bench/write-pbf.ts';
import { InputError } from '../../../solver/index.ts';
import { at, block, scratchFile, sketchXml } from './sketch.ts';

const NODES = `<node id="-7" lat="-33.5" lon="151.25"><tag k="name" v="Café &amp; Bar"/></node>
<node id="9000000000" lat="-33.5000001" lon="151.26"/>`;
const WAY = '<way id="4"><nd ref="9000000000"/><nd ref="-7"/><nd ref="8"/><tag k="__proto__" v="x"/></way>';
const RELATION = '<relation id="5"><member type="way" ref="4" role="outer"/><tag k="type" v="route"/></relation>';
const xml = (...parts) => `<?xml version="1.0"?>\n<osm version="0.6">\n${parts.join('\n')}\n</osm>`;
const XML = xml(NODES, WAY, RELATION);

const node = { id: -7, lat: -33.5, lon: 151.25, tags: new Map([['name', 'Café & Bar']]) };
const relation = { id: 5, tags: new Map([['type', 'route']]), members: [{ type: 'way', id: 4, role: 'outer' }] };
const way = {
  id: 4,
  tags: new Map([['__proto__', 'x']]),
  nodes: [9e9, -7, 8],
  lats: [-33.5000001, -33.5, NaN],
  lons: [151.26, 151.25, NaN],
  complete: false,
};

function pbf(elements) {
  const path = scratchFile('');
  writePbf(path, elements);
  return readFileSync(path);
}
const smallPbf = () =>
  pbf({
    nodes: [node, { id: 9e9, lat: -33.5000001, lon: 151.26, tags: new Map() }],
    ways: [way],
    relations: [relation],
  });

async function heard(content) {
  const all = [];
  const hear = (element) => all.push(element);
  await readExtract(scratchFile(content), [{ node: hear, relation: hear, way: hear }]);
  return all;
}

test.each([
  ['XML', () => XML],
  ['gzipped XML', () => gzipSync(XML)],
  ['PBF', smallPbf],
  ['XML with a byte order mark and Windows line ends', () => `\ufeff${XML.replaceAll('\n', '\r\n')}`],
  ['XML after a blank line', () => `\n${XML}`],
  ['UTF-16', () => Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ['Latin-1', () => Buffer.from(XML.replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1')],
  ['ways before unsorted nodes', () => xml(WAY, ...NODES.split('\n').reverse(), RELATION)],
  ["an editor's deletions", () => xml(NODES, '<node id="8" action="delete" lat="1" lon="1"/>', WAY, RELATION)],
])('%s reads like the others, whatever the file is called', async (_, content) => {
  expect(await heard(content())).toEqual([node, relation, way]);
});

test.each([
  ['', 'is empty'],
  ['lat,lon\n47,9', 'not an OpenStreetMap extract'],
  ['<?xml version="1.0"?><gpx></gpx>', 'not an OpenStreetMap extract'],
  [gzipSync('plain words'), 'not an OpenStreetMap extract'],
  ['<!DOCTYPE html><html>404</html>', 'web page'],
  ['BZh91AY', 'bzip2 archive'],
  ['PK\x03\x04', 'ZIP archive'],
  ['<osmChange></osmChange>', 'list of changes'],
  [xml(NODES, '<node id="1" lat="95" lon="0"/>'), 'line 5: "lat" is not a number in range'],
  [xml(NODES, '<way id="1"></node>'), 'damaged at line 5'],
  [xml(NODES, '<remark>runtime error: Query timed out</remark>'), 'Query timed out'],
  [XML, 'no roads'],
])('%j is refused: %s', async (content, message) => {
  await expect(buildMap(scratchFile(content), [roadPart()])).rejects.toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
  );
});

describe('a file that is cut short', () => {
  const town = sketchXml(block()).trimEnd();
  test.each([
    ['XML', () => Buffer.from(town)],
    ['gzipped XML', () => gzipSync(town)],
    ['PBF', () => pbf(roadGrid(4))],
  ])('%s is refused wherever it is cut', async (_, make) => {
    const [bytes, path] = [make(), scratchFile('')];
    for (let length = 0; length < bytes.length; length++) {
      writeFileSync(path, bytes.subarray(0, length));
      await expect(buildMap(path, [roadPart()]), `${length} bytes`).rejects.toThrow(/download .*did not finish/);
    }
  });

  test('a published PBF without its relations is refused after a full block of ways, and else warned of', async () => {
    function read(count, bounds) {
      const ways = Array.from({ length: count }, (_, id) => ({ ...way, id }));
      return readExtract(scratchFile(pbf({ bounds, nodes: [node], ways, relations: [] })), []);
    }
    const bounds = { south: -34, west: 151, north: -33, east: 152 };
    await expect(read(8000, bounds)).rejects.toThrow('did not finish');
    expect((await read(7000, bounds)).warning).toContain('no turn restrictions');
    expect((await read(8000, undefined)).warning).toBeUndefined();
  });
});

test.each([
  ['PBF', smallPbf],
  ['gzipped XML', () => gzipSync(XML)],
])('%s with any one byte changed is refused, or reads the same', async (_, make) => {
  const bytes = make();
  for (let place = 0; place < bytes.length; place++) {
    const outcome = await heard(bytes.with(place, bytes[place] ^ 0x15)).catch((error) => error);
    if (!(outcome instanceof InputError)) expect(outcome, `byte ${place}`).toEqual([node, relation, way]);
  }
});

test('cutting keeps the roads in the area, and never joins two across what it leaves out', async () => {
  const path = scratchFile(
    sketchXml({
      nodes: { A: [0, 0], B: [0, 900], C: [500, 5000], D: [1000, 900], E: [1000, 0] },
      ways: { 'A B C D E': '', 'A E': '' },
    }),
  );
  const area = { south: -1, west: -1, north: at(0, 1000).lat, east: 1 };
  const roads = new RoadMap(await buildMap(path, [roadPart()], { area }));
  expect([...roads.table('van', [at(0, 900)], [at(1000, 900)]).metres]).toEqual([2800]);
  expect(roads.flag(at(500, 5000)).kind).toBe('outside');
  const elsewhere = { south: 40, west: 0, north: 41, east: 1 };
  await expect(buildMap(path, [], { area: elsewhere })).rejects.toThrow('It covers latitudes 0.00 to 0.04');
});
