import { readFileSync, writeFileSync } from 'node:fs';
import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { PbfReader, PbfWriter } from 'pbf';
import { expect, test } from 'vitest';
import { findAddress, openAddressBook } from '../../../main/roads/addresses/index.ts';
import { buildMap } from '../../../main/roads/build-map.ts';
import { MapFile, saveMap } from '../../../main/roads/file/map-file.ts';
import { mapParts } from '../../../main/roads/map-parts.ts';
import { MAX_ELEMENT_PARTS } from '../../../main/roads/osm/elements.ts';
import { RoadMap } from '../../../main/roads/road-map.ts';
import { TravelCache } from '../../../main/roads/travel-cache.ts';
import { roadGrid } from '../../../scripts/bench/road-grid.ts';
import { writePbf } from '../../../scripts/bench/write-pbf.ts';
import { mutated, resultOrRefusal, runs, withOtherValues } from '../../fuzz.ts';
import { at, scratchFile, sketchXml } from './sketch.ts';

const TOWN = sketchXml({
  nodes: {
    ...{ A: [0, 0], B: [500, 0, 'barrier=gate, maxheight=3'], C: [1000, 0], D: [0, 800], E: [1000, 800] },
    ...{ F: [100, 100], G: [300, 100], H: [200, 300], T: [500, 400, 'place=village, name=Au'] },
    N: [480, 20, 'addr:street=Mill Lane, addr:housenumber=3-7, addr:postcode=9490'],
  },
  ways: {
    'A B C': 'name=Mill Lane, maxspeed=30, maxweight:conditional=7.5 @ (06:00-09:00)',
    'A D E': 'highway=primary, oneway=yes',
    'E C': 'surface=gravel',
    'F G H F': 'highway=no, natural=water',
    'D T': 'highway=no, natural=coastline',
  },
  turns: [['E C', 'C', 'A B C', 'restriction=only_right_turn']],
});
const PLACES = [at(0, 0), at(1000, 800), at(500, 10)];

/** Builds all of a map, and uses it. */
async function expectSoundMap(path, content) {
  writeFileSync(path, content);
  const map = await resultOrRefusal(() => buildMap(path, mapParts()));
  if (!map) return;
  const { ticks, metres } = new RoadMap(map).table('truck', PLACES, PLACES);
  expect([...ticks, ...metres].filter((value) => value < -1)).toEqual([]);
  findAddress(await openAddressBook(map), 'Mill Lane 5, Au');
}

function message(write) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

/** A PBF file of these blocks' contents, the first of which is its header. */
function pbfOf(blocks) {
  const framed = blocks.flatMap((content, index) => {
    const body = message((pbf) => pbf.writeBytesField(3, deflateSync(content)));
    const head = message((pbf) => {
      pbf.writeStringField(1, index === 0 ? 'OSMHeader' : 'OSMData');
      pbf.writeVarintField(3, body.length);
    });
    return [Uint8Array.of(0, 0, 0, head.length), head, body];
  });
  return Buffer.concat(framed);
}

function blocksOf(file) {
  if (file.length === 0) return [];
  const field = (bytes, wanted, read) =>
    new PbfReader(bytes).readFields((number, found, pbf) => number === wanted && found.push(read(pbf)), [])[0];
  const start = 4 + file.readUInt32BE();
  const end = start + field(file.subarray(4, start), 3, (pbf) => pbf.readVarint());
  return [inflateSync(field(file.subarray(start, end), 3, (pbf) => pbf.readBytes())), ...blocksOf(file.subarray(end))];
}

test('damaged XML, plain or gzipped, gives a map that works or is refused', async () => {
  const path = scratchFile('');
  const files = fc.oneof(mutated(Buffer.from(TOWN)), mutated(gzipSync(TOWN)));
  await fc.assert(
    fc.asyncProperty(files, (content) => expectSoundMap(path, content)),
    runs(60),
  );
});

test('so does XML with any values', async () => {
  const path = scratchFile('');
  const values = fc.constantFrom(
    ...['', '0', '1', '2', '3', '-1', '0.5', '1e9', '90', '-90', '180', '-179.9', '85.1', '1-999999999', 'NaN'],
    ...['yes', 'no', 'way', 'node', 'via', 'from', 'outer', 'multipolygon', 'ferry', 'constructor', '__proto__'],
  );
  const files = withOtherValues(TOWN, /(?<= (?:id|ref|lat|lon|v|role|type)=")[^"]*/g, values);
  await fc.assert(
    fc.asyncProperty(files, (content) => expectSoundMap(path, content)),
    runs(60),
  );
});

test('so does a PBF file that is damaged, outside its compression or inside it', async () => {
  const path = scratchFile('');
  writePbf(path, roadGrid(3));
  const file = readFileSync(path);
  const blocks = blocksOf(file);
  const inside = blocks.map((block, index) => mutated(block).map((other) => pbfOf(blocks.with(index, other))));
  await fc.assert(
    fc.asyncProperty(fc.oneof(mutated(file), ...inside), (content) => expectSoundMap(path, content)),
    runs(150),
  );
});

const inOsm = (text) => gzipSync(`<osm>${text}</osm>`, { level: 1 });
const inGroup = (field, write) =>
  pbfOf([
    new Uint8Array(),
    message((pbf) =>
      pbf.writeBytesField(
        2,
        message((group) => group.writeBytesField(field, message(write))),
      ),
    ),
  ]);

test.each([
  [
    'a gzip bomb',
    () => Buffer.concat([gzipSync('<osm>'), ...Array(2000).fill(gzipSync('<a/>'.repeat(2 ** 18)))]),
    'unpacks to',
  ],
  ['an endless comment', () => `<osm><!--${'x'.repeat(5e6)}`, 'goes on too long'],
  ['endless nesting', () => inOsm('<a>'.repeat(100)), 'nested too deeply'],
  [
    'an endless way',
    () => inOsm(`<way id="1">${'<nd ref="1"/>'.repeat(MAX_ELEMENT_PARTS + 1)}</way>`),
    'more than 100,000',
  ],
  ['an endless PBF way', () => inGroup(3, (pbf) => pbf.writeBytesField(8, new Uint8Array(3e7))), 'more than 100,000'],
  ['a PBF bomb', () => pbfOf([new Uint8Array(), new Uint8Array(2 ** 25 + 1)]), 'damaged'],
  ['a PBF block of endless groups', () => pbfOf([new Uint8Array(), Buffer.alloc(2 ** 24, '1200', 'hex')]), 'damaged'],
  ['a PBF node with no position', () => inGroup(1, (pbf) => pbf.writeSVarintField(1, 7)), 'damaged'],
])('%s is refused', async (_, make, cause) => {
  await expect(buildMap(scratchFile(make()), mapParts())).rejects.toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(cause) }),
  );
});

test('a damaged map file gives the same travel, or is refused', async () => {
  const path = scratchFile(TOWN);
  saveMap(await buildMap(path, mapParts()), path);
  const travel = () => {
    const map = new MapFile(path);
    map.verify();
    return new RoadMap(map).table('van', PLACES, PLACES);
  };
  const sound = travel();
  const property = fc.asyncProperty(mutated(readFileSync(path)), async (bytes) => {
    writeFileSync(path, bytes);
    expect((await resultOrRefusal(travel)) ?? sound).toEqual(sound);
  });
  await fc.assert(property, runs(150));
});

test('a damaged cache of matrices gives the same travel', () => {
  const path = scratchFile('');
  const positions = [1, 2, 3, 4].map((lat) => ({ lat, lon: 0 }));
  function measure(sources, targets) {
    const cells = Int32Array.from(sources.flatMap((from) => targets.map((to) => 10 * from.lat + to.lat)));
    return { ticks: cells, metres: cells };
  }
  function expectRight() {
    const legs = [];
    new TravelCache(measure, path).read(positions, (from, to, ...both) =>
      legs.push(both.map((it) => it - 10 * from - to)),
    );
    expect(legs).toEqual(Array(12).fill([11, 11]));
  }
  expectRight();
  const bytes = readFileSync(path);
  // The sign of two numbers, which a checksum that only multiplies would miss.
  const twoSigns = bytes.map((byte, place) =>
    place === bytes.length - 1 || place === bytes.length - 5 ? byte ^ 128 : byte,
  );
  const property = fc.property(mutated(bytes), (damaged) => (writeFileSync(path, damaged), expectRight()));
  fc.assert(property, { ...runs(200), examples: [[twoSigns]] });
});
