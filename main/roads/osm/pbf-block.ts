/** The contents of a PBF file's blocks. Field numbers are those of OpenStreetMap's `osmformat.proto`. */
import { PbfReader } from 'pbf';
import { InputError } from '../../../solver/index.ts';
import {
  DAMAGED,
  HISTORY,
  MAX_ELEMENT_PARTS,
  NO_TAGS,
  TOO_MANY_PARTS,
  type OsmMember,
  type Sink,
  type Tags,
} from './elements.ts';

const NANO = 1e9;
const MEMBER_TYPES = ['node', 'way', 'relation'] as const;
/** A real block has one group for each kind of element, or a few. */
const MAX_GROUPS = 10_000;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

export interface BlockCounts {
  /** Of all kinds together. Nodes count only if the sink takes them. */
  elements: number;
  ways: number;
  relations: number;
}

/** Returns whether it states bounds, as published extracts do. */
export function readHeaderBlock(bytes: Uint8Array, sink: Sink): boolean {
  const sides: number[] = [];
  new PbfReader(bytes).readFields((field, _, pbf) => {
    if (field === 1) {
      pbf.readMessage((side) => void (sides[side] = pbf.readSVarint() / NANO), null);
      sink.bounds?.({ west: sides[1], east: sides[2], north: sides[3], south: sides[4] });
    } else if (field === 4) {
      const feature = pbf.readString();
      if (feature === 'HistoricalInformation') throw new InputError(HISTORY);
      if (!KNOWN_FEATURES.includes(feature)) throw new InputError(`The file needs "${feature}", which Waybill lacks.`);
    } else if (field === 32) {
      const seconds = pbf.readVarint();
      if (seconds > 0) sink.date?.(new Date(seconds * 1000));
    }
  }, null);
  return sides.length > 0;
}

export function readDataBlock(bytes: Uint8Array, sink: Sink): BlockCounts {
  return new DataBlock(bytes).report(sink);
}

/** Turns differences into the values that they add up to. */
function summed(values: number[]): number[] {
  for (let index = 1; index < values.length; index++) values[index] += values[index - 1];
  return values;
}

/** The steps from each id to the next, of a way's nodes or a relation's members. */
function readParts(pbf: PbfReader, steps: number[]): void {
  for (const end = pbf.readPackedEnd(); pbf.pos < end;)
    if (steps.push(pbf.readSVarint()) > MAX_ELEMENT_PARTS) throw new InputError(TOO_MANY_PARTS);
}

class DataBlock {
  private readonly groups: Uint8Array[] = [];
  private table: Uint8Array = new Uint8Array();
  private decoded?: string[];
  private nodes = 0;
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(bytes: Uint8Array) {
    new PbfReader(bytes).readFields((field, _, pbf) => {
      if (field === 1) this.table = pbf.readBytes();
      else if (field === 2) this.groups.push(pbf.readBytes());
      else if (field === 17) this.granularity = pbf.readVarint();
      else if (field === 19) this.latOffset = pbf.readVarint(true);
      else if (field === 20) this.lonOffset = pbf.readVarint(true);
      if (this.groups.length > MAX_GROUPS) throw new InputError(DAMAGED);
    }, null);
  }

  report(sink: Sink): BlockCounts {
    const counts = { ways: 0, relations: 0 };
    for (const group of this.groups) {
      new PbfReader(group).readFields((field, _, pbf) => {
        if (field === 3) counts.ways++;
        if (field === 4) counts.relations++;
        if (field === 1 && sink.node) this.node(pbf, sink);
        else if (field === 2 && sink.node) this.denseNodes(pbf, sink);
        else if (field === 3 && sink.way) this.way(pbf, sink);
        else if (field === 4 && sink.relation) this.relation(pbf, sink);
      }, null);
    }
    return { ...counts, elements: this.nodes + counts.ways + counts.relations };
  }

  private text(index: number): string {
    this.decoded ??= new PbfReader(this.table).readFields((_, all, pbf) => all.push(pbf.readString()), [] as string[]);
    if (!(index < this.decoded.length)) throw new RangeError('No such string.');
    return this.decoded[index];
  }

  private reportNode(sink: Sink, id: number, lat: number, lon: number, tags: Tags): void {
    const { granularity, latOffset, lonOffset } = this;
    this.nodes++;
    const north = (latOffset + granularity * lat) / NANO;
    const east = (lonOffset + granularity * lon) / NANO;
    if (!(Math.abs(north) <= 90 && Math.abs(east) <= 180 && Number.isFinite(id))) throw new InputError(DAMAGED);
    sink.node?.(id, north, east, tags);
  }

  /** Reads the tags, which every kind of element has in fields 2 and 3, and leaves the other fields to `readOther`. */
  private element(pbf: PbfReader, readOther: (field: number) => void): Tags {
    const keys: number[] = [];
    const values: number[] = [];
    pbf.readMessage((field) => {
      if (field === 2) pbf.readPackedVarint(keys);
      else if (field === 3) pbf.readPackedVarint(values);
      else readOther(field);
    }, null);
    if (keys.length === 0) return NO_TAGS;
    const tags = new Map<string, string>();
    keys.forEach((key, index) => tags.set(this.text(key), this.text(values[index] ?? Infinity)));
    return tags;
  }

  private node(pbf: PbfReader, sink: Sink): void {
    const fields: number[] = [];
    const tags = this.element(pbf, (field) => {
      if (field === 1 || field === 8 || field === 9) fields[field] = pbf.readSVarint();
    });
    this.reportNode(sink, fields[1], fields[8], fields[9], tags);
  }

  private denseNodes(pbf: PbfReader, sink: Sink): void {
    const [ids, lats, lons, words]: number[][] = [[], [], [], []];
    pbf.readMessage((field) => {
      if (field === 1) summed(pbf.readPackedSVarint(ids));
      else if (field === 8) summed(pbf.readPackedSVarint(lats));
      else if (field === 9) summed(pbf.readPackedSVarint(lons));
      else if (field === 10) pbf.readPackedVarint(words);
    }, null);
    // `words` holds each node's keys and values in turn, and a 0 after them.
    for (let index = 0, word = 0; index < ids.length; index++, word++) {
      let tags: Map<string, string> | undefined;
      for (; word + 1 < words.length && words[word] !== 0; word += 2) {
        (tags ??= new Map()).set(this.text(words[word]), this.text(words[word + 1]));
      }
      this.reportNode(sink, ids[index], lats[index], lons[index], tags ?? NO_TAGS);
    }
  }

  private way(pbf: PbfReader, sink: Sink): void {
    let id = 0;
    const steps: number[] = [];
    const tags = this.element(pbf, (field) => {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 8) readParts(pbf, steps);
    });
    sink.way?.(id, summed(steps), tags);
  }

  private relation(pbf: PbfReader, sink: Sink): void {
    let id = 0;
    const [roles, steps, types]: number[][] = [[], [], []];
    const tags = this.element(pbf, (field) => {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 8) pbf.readPackedVarint(roles);
      else if (field === 9) readParts(pbf, steps);
      else if (field === 10) pbf.readPackedVarint(types);
    });
    const members = summed(steps).map((member, index): OsmMember => ({
      type: MEMBER_TYPES[types[index]],
      id: member,
      role: this.text(roles[index]),
    }));
    sink.relation?.({ id, tags, members });
  }
}
