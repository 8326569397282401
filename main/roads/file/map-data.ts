/** A built map is named sections. Each is a typed array, a JSON value, or chunks of bytes that are read one at a time. */
import type { NumberArray } from '../number-list.ts';

export interface ArrayKind<Values extends NumberArray> {
  new (buffer: ArrayBuffer): Values;
}

/** Each call may read the disk, so keep what it gives. It throws an `InputError` if the file is missing or damaged. */
export interface MapData {
  has(name: string): boolean;
  array<Values extends NumberArray>(name: string, kind: ArrayKind<Values>): Values;
  json<Value>(name: string): Value;
  chunk(name: string, index: number): Uint8Array;
}

/** A map in memory, while it is built. It can be used as it is, or saved. */
export class MapDraft implements MapData {
  readonly sections = new Map<string, NumberArray[]>();

  addArray(name: string, values: NumberArray): void {
    this.sections.set(name, [values]);
  }

  addJson(name: string, value: unknown): void {
    this.addArray(name, new TextEncoder().encode(JSON.stringify(value)));
  }

  addChunks(name: string, chunks: Uint8Array[]): void {
    this.sections.set(name, chunks);
  }

  has(name: string): boolean {
    return this.sections.has(name);
  }

  array<Values extends NumberArray>(name: string, _kind: ArrayKind<Values>): Values {
    return this.piece(name, 0) as Values;
  }

  json<Value>(name: string): Value {
    return JSON.parse(new TextDecoder().decode(this.chunk(name, 0)));
  }

  chunk(name: string, index: number): Uint8Array {
    return this.piece(name, index) as Uint8Array;
  }

  private piece(name: string, index: number): NumberArray {
    const piece = this.sections.get(name)?.[index];
    if (!piece) throw new RangeError(`The map has no piece ${index} of "${name}".`);
    return piece;
  }
}
