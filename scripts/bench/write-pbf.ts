/** Writes OpenStreetMap's PBF format, for generated networks. */
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { type Bounds, UNITS_PER_DEGREE } from '../../main/roads/geography.ts';
import type { OsmNode, OsmRelation, OsmWay, Tags } from '../../main/roads/osm/elements.ts';

type Way = Pick<OsmWay, 'id' | 'nodes' | 'tags'>;
export interface Elements {
  bounds?: Bounds;
  nodes: Iterable<OsmNode>;
  ways: Iterable<Way>;
  relations: Iterable<OsmRelation>;
}

/** A word's number in its block's table. */
type Words = (word: string) => number;

const BLOCK = 8000;
const differences = (values: number[]): number[] => values.map((value, index) => value - (values[index - 1] ?? 0));

export function writePbf(path: string, { bounds, nodes, ways, relations }: Elements): void {
  const file = openSync(path, 'w');
  function writeBlock(type: string, body: Uint8Array): void {
    const blob = encode((pbf) => {
      pbf.writeVarintField(2, body.length);
      pbf.writeBytesField(3, deflateSync(body, { level: 1 }));
    });
    const header = encode((pbf) => {
      pbf.writeStringField(1, type);
      pbf.writeVarintField(3, blob.length);
    });
    writeFileSync(file, Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, blob]));
  }
  function writeAll<Item>(items: Iterable<Item>, write: (batch: Item[], pbf: PbfWriter, words: Words) => void): void {
    const batch: Item[] = [];
    const flush = (): void =>
      writeBlock(
        'OSMData',
        dataBlock((pbf, words) => write(batch.splice(0), pbf, words)),
      );
    for (const item of items) if (batch.push(item) === BLOCK) flush();
    if (batch.length > 0) flush();
  }

  writeBlock('OSMHeader', headerBlock(bounds));
  writeAll(nodes, writeNodes);
  writeAll(ways, (batch, group, words) =>
    batch.forEach((way) => group.writeMessage(3, (_, pbf) => writeWay(way, pbf, words), null)),
  );
  writeAll(relations, (batch, group, words) =>
    batch.forEach((it) => group.writeMessage(4, (_, pbf) => writeRelation(it, pbf, words), null)),
  );
  closeSync(file);
}

function encode(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function headerBlock(bounds?: Bounds): Uint8Array {
  const sides = bounds ? [bounds.west, bounds.east, bounds.north, bounds.south] : [];
  const box = encode((pbf) => sides.forEach((degrees, index) => pbf.writeSVarintField(index + 1, degrees * 1e9)));
  return encode((pbf) => {
    if (bounds) pbf.writeBytesField(1, box);
    for (const feature of ['OsmSchema-V0.6', 'DenseNodes']) pbf.writeStringField(4, feature);
  });
}

function dataBlock(writeGroup: (pbf: PbfWriter, words: Words) => void): Uint8Array {
  const table = new Map([['', 0]]);
  const group = encode((pbf) => writeGroup(pbf, (word) => table.get(word) ?? table.set(word, table.size).size - 1));
  return encode((pbf) => {
    pbf.writeMessage(1, () => table.forEach((_, word) => pbf.writeStringField(1, word)), null);
    pbf.writeBytesField(2, group);
  });
}

function writeNodes(nodes: OsmNode[], group: PbfWriter, words: Words): void {
  const dense = encode((pbf) => {
    pbf.writePackedSVarint(1, differences(nodes.map(({ id }) => id)));
    pbf.writePackedSVarint(8, differences(nodes.map(({ lat }) => Math.round(lat * UNITS_PER_DEGREE))));
    pbf.writePackedSVarint(9, differences(nodes.map(({ lon }) => Math.round(lon * UNITS_PER_DEGREE))));
    pbf.writePackedVarint(
      10,
      nodes.flatMap(({ tags }) => [...[...tags].flat().map(words), 0]),
    );
  });
  group.writeBytesField(2, dense);
}

function writeHead({ id, tags }: { id: number; tags: Tags }, pbf: PbfWriter, words: Words): void {
  pbf.writeVarintField(1, id);
  pbf.writePackedVarint(2, [...tags.keys()].map(words));
  pbf.writePackedVarint(3, [...tags.values()].map(words));
}

function writeWay(way: Way, pbf: PbfWriter, words: Words): void {
  writeHead(way, pbf, words);
  pbf.writePackedSVarint(8, differences(way.nodes));
}

function writeRelation(relation: OsmRelation, pbf: PbfWriter, words: Words): void {
  const { members } = relation;
  writeHead(relation, pbf, words);
  pbf.writePackedVarint(
    8,
    members.map(({ role }) => words(role)),
  );
  pbf.writePackedSVarint(9, differences(members.map(({ id }) => id)));
  pbf.writePackedVarint(
    10,
    members.map(({ type }) => ['node', 'way', 'relation'].indexOf(type)),
  );
}
