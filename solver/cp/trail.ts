/** Writes to integer cells that can be taken back, newest first. */
export class Trail {
  private readonly arrays: Int32Array[] = [];
  private readonly cells: number[] = [];
  private readonly values: number[] = [];
  private count = 0;

  set(array: Int32Array, cell: number, value: number): void {
    this.arrays[this.count] = array;
    this.cells[this.count] = cell;
    this.values[this.count++] = array[cell];
    array[cell] = value;
  }

  /** A point to undo to. */
  mark(): number {
    return this.count;
  }

  undo(mark: number): void {
    const { arrays, cells, values } = this;
    for (let i = this.count - 1; i >= mark; i--) arrays[i][cells[i]] = values[i];
    this.count = mark;
  }
}

/** Rows of numbers, of which the trail takes back those added since a mark. */
export class TrailedRows {
  readonly cells: number[] = [];
  private readonly used = new Int32Array(1);
  private readonly trail: Trail;

  constructor(trail: Trail) {
    this.trail = trail;
  }

  /** How many cells are in use. */
  get length(): number {
    return this.used[0];
  }

  add(...row: number[]): void {
    const { length } = this;
    for (let i = 0; i < row.length; i++) this.cells[length + i] = row[i];
    this.trail.set(this.used, 0, length + row.length);
  }
}
