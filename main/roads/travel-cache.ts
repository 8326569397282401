/**
 * Travel between positions that have been asked for before, for one profile on one map. Each position has a record of
 * its legs to and from all earlier ones, so a new position adds one row and one column to the end of the file.
 */
import * as fs from 'node:fs';
import type { Position } from './geography.ts';
import type { Legs } from './routing/router.ts';

export type Measure = (sources: Position[], targets: Position[]) => Legs;

/** A record's words: the position as two doubles, a checksum, and four for each earlier position. */
const HEAD_WORDS = 6;
const CHECKSUM = 4;
const [TICKS, METRES, INWARD] = [0, 1, 2];
/** Positions that are no longer asked for are dropped once there are more than this, and than those asked for. */
const SPARE_POSITIONS = 1500;

const keyOf = ({ lat, lon }: Position): string => `${lat} ${lon}`;
const wordsIn = (record: number): number => HEAD_WORDS + 4 * record;

export class TravelCache {
  private readonly measure: Measure;
  private path?: string;
  private records: Int32Array[] = [];
  private positions: Position[] = [];
  private readonly numbers = new Map<string, number>();

  /** Without a `path`, or if it cannot be written, the cache lasts only as long as the object. */
  constructor(measure: Measure, path?: string) {
    this.measure = measure;
    this.path = path;
    this.onDisk((file) => this.load(file));
  }

  /** Calls `take` for every pair of `positions` that differ. */
  read(positions: Position[], take: (from: number, to: number, ticks: number, metres: number) => void): void {
    this.include(positions);
    const numbers = Int32Array.from(positions, (position) => this.numbers.get(keyOf(position))!);
    numbers.forEach((number, one) => {
      const record = this.records[number];
      for (let other = 0; other < numbers.length; other++) {
        if (numbers[other] >= number) continue;
        const at = wordsIn(numbers[other]);
        take(one, other, record[at + TICKS], record[at + METRES]);
        take(other, one, record[at + INWARD + TICKS], record[at + INWARD + METRES]);
      }
    });
  }

  private include(positions: Position[]): void {
    const wanted = new Map(positions.map((position) => [keyOf(position), position]));
    const fresh = [...wanted].filter(([key]) => !this.numbers.has(key)).map(([, { lat, lon }]) => ({ lat, lon }));
    if (fresh.length === 0) return;
    const spare = this.records.length + fresh.length - wanted.size;
    if (spare > Math.max(SPARE_POSITIONS, wanted.size)) this.keepOnly(wanted);

    const known = [...this.positions];
    const all = [...known, ...fresh];
    const outward = this.measure(fresh, all);
    const inward = known.length > 0 ? this.measure(known, fresh) : outward;
    fresh.forEach((position, index) => {
      const record = new Int32Array(wordsIn(known.length + index));
      for (let other = 0; other < known.length + index; other++) {
        const [at, out] = [wordsIn(other), index * all.length + other];
        const isKnown = other < known.length;
        const legs = isKnown ? inward : outward;
        const back = isKnown
          ? other * fresh.length + index
          : (other - known.length) * all.length + known.length + index;
        record[at + TICKS] = outward.ticks[out];
        record[at + METRES] = outward.metres[out];
        record[at + INWARD + TICKS] = legs.ticks[back];
        record[at + INWARD + METRES] = legs.metres[back];
      }
      this.add(seal(record, position));
    });
    this.append(known.length);
  }

  private keepOnly(wanted: Map<string, Position>): void {
    const { records, positions } = this;
    const kept = [...positions.keys()].filter((number) => wanted.has(keyOf(positions[number])));
    this.records = [];
    this.positions = [];
    this.numbers.clear();
    kept.forEach((number, index) => {
      const record = new Int32Array(wordsIn(index));
      for (let word = 0; word < 4 * index; word++) {
        record[HEAD_WORDS + word] = records[number][wordsIn(kept[word >> 2]) + (word & 3)];
      }
      this.add(seal(record, positions[number]));
    });
    this.onDisk((file) => fs.ftruncateSync(file, 0));
    this.append(0);
  }

  private add(record: Int32Array): void {
    const [lat, lon] = new Float64Array(record.buffer, 0, 2);
    this.numbers.set(keyOf({ lat, lon }), this.records.length);
    this.positions.push({ lat, lon });
    this.records.push(record);
  }

  /** Keeps the records before the first that is torn or damaged. */
  private load(file: number): void {
    for (let offset = 0; ;) {
      const record = new Int32Array(wordsIn(this.records.length));
      const whole = fs.readSync(file, record, 0, record.byteLength, offset) === record.byteLength;
      if (!whole || record[CHECKSUM] !== checksum(record)) return fs.ftruncateSync(file, offset);
      this.add(record);
      offset += record.byteLength;
    }
  }

  private append(first: number): void {
    this.onDisk((file) => {
      let offset = this.records.slice(0, first).reduce((sum, record) => sum + record.byteLength, 0);
      for (const record of this.records.slice(first))
        offset += fs.writeSync(file, record, 0, record.byteLength, offset);
    });
  }

  private onDisk(work: (file: number) => void): void {
    if (this.path === undefined) return;
    let file: number | undefined;
    try {
      work((file = fs.openSync(this.path, fs.constants.O_RDWR | fs.constants.O_CREAT)));
    } catch (error) {
      // A full disk costs time, since what is not kept is worked out again, but nothing else.
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      this.path = undefined;
    } finally {
      if (file !== undefined) fs.closeSync(file);
    }
  }
}

function seal(record: Int32Array, { lat, lon }: Position): Int32Array {
  new Float64Array(record.buffer, 0, 2).set([lat, lon]);
  record[CHECKSUM] = checksum(record);
  return record;
}

function checksum(record: Int32Array): number {
  let sum = record.length;
  for (let word = 0; word < record.length; word++) {
    if (word === CHECKSUM) continue;
    sum = Math.imul(sum ^ record[word], 16777619) + 1;
    // A product carries a change only upwards, so two in the highest bits would cancel out.
    sum ^= sum >>> 15;
  }
  return sum | 0;
}
