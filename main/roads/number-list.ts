export type NumberArray =
  Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** A typed array that grows at its end. */
export class NumberList<Values extends NumberArray> {
  /** Holds `length` values and some spare room. `push` may replace it. */
  values: Values;
  length = 0;
  private readonly kind: new (length: number) => Values;

  constructor(kind: new (length: number) => Values) {
    this.kind = kind;
    this.values = new kind(256);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.kind(Math.ceil(this.length * 1.5));
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** A copy without the spare room. */
  toArray(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}

/** The first place in `sorted`, from `low` up to `high`, whose value is at least `value`; else `high`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether this is how the engine says that an array or a `Map` cannot grow. */
export function isOutOfRoom(error: unknown): boolean {
  return error instanceof RangeError && /allocation failed|maximum size|array length/i.test(error.message);
}
