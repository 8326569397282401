/** Seeded random numbers: Marsaglia's xorshift128, its state mixed from the seed. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.reset(seed);
  }

  reset(seed: number): void {
    let mixed = seed | 0;
    for (let i = 0; i < 4; i++) {
      mixed = Math.imul((mixed ^ (mixed >>> 15)) + 0x6d2b79f5, 0x2c1b3c6d);
      this.state[i] = mixed ^ (mixed >>> 13) || 1;
    }
    for (let i = 0; i < 16; i++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const oldest = state[0] ^ (state[0] << 11);
    state[0] = state[1];
    state[1] = state[2];
    state[2] = state[3];
    state[3] ^= (state[3] >>> 19) ^ oldest ^ (oldest >>> 8);
    return (state[3] >>> 2) / 2 ** 30;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let i = items.length - 1; i > 0; i--) {
      const other = this.below(i + 1);
      const item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }
}
