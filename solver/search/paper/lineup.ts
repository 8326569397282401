/** Numbered items with keys, from which the one of a given rank can be taken without sorting them all. */
export class Lineup {
  readonly items: Int32Array;
  /** Beside `items`. Taking an item reorders both. */
  readonly keys: Float64Array;
  count = 0;

  constructor(most: number) {
    this.items = new Int32Array(most);
    this.keys = new Float64Array(most);
  }

  add(item: number): void {
    this.items[this.count++] = item;
  }

  takeAt(index: number): number {
    this.swap(index, --this.count);
    return this.items[this.count];
  }

  /** Rank 0 has the lowest key. This is Hoare's selection. */
  takeRanked(rank: number): number {
    const { keys } = this;
    for (let low = 0, high = this.count - 1; low < high;) {
      const pivot = keys[(low + high) >> 1];
      let i = low;
      let j = high;
      while (i <= j) {
        while (keys[i] < pivot) i++;
        while (keys[j] > pivot) j--;
        if (i <= j) this.swap(i++, j--);
      }
      if (j < rank) low = i;
      if (rank < i) high = j;
    }
    return this.takeAt(rank);
  }

  private swap(a: number, b: number): void {
    const { items, keys } = this;
    const item = items[a];
    const key = keys[a];
    items[a] = items[b];
    keys[a] = keys[b];
    items[b] = item;
    keys[b] = key;
  }
}
