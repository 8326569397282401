/** Things filed under keys. One that is filed twice running under a key is kept once. */
export class Shelves<Item> {
  readonly #items = new Map<string, Item[]>();

  add(key: string, item: Item): void {
    if (key === '') return;
    const shelf = this.#items.get(key);
    if (!shelf) this.#items.set(key, [item]);
    else if (shelf.at(-1) !== item) shelf.push(item);
  }

  get(key: string): Item[] {
    return this.#items.get(key) ?? [];
  }

  beginning(start: string, most: number): Item[] {
    const found: Item[] = [];
    for (const [key, items] of this.#items) {
      if (key.startsWith(start)) found.push(...items.slice(0, most));
      if (found.length >= most) break;
    }
    return found;
  }

  values(): Iterable<Item[]> {
    return this.#items.values();
  }
}
