import { type List, newVersion } from './shelf.ts';
import type { EntryRow, RowChange } from './tables.ts';

/** A copy of a list, which a transaction changes. */
export class Draft implements List {
  readonly date: string;
  readonly list: string;
  readonly entries: Map<string, unknown>;
  readonly rows: Map<string, EntryRow>;
  readonly #base: List;
  readonly #touched = new Set<string>();
  #nextPosition: number;
  #version: string | undefined;

  constructor(date: string, list: string, base: List) {
    [this.date, this.list, this.#base] = [date, list, base];
    this.entries = new Map(base.entries);
    this.rows = new Map(base.rows);
    this.#nextPosition = ([...base.rows.values()].at(-1)?.position ?? -1) + 1;
  }

  get version(): string {
    return (this.#version ??= newVersion());
  }

  put(id: string, entry: unknown, data: string): void {
    const position = this.rows.get(id)?.position ?? this.#nextPosition++;
    this.entries.set(id, entry);
    this.rows.set(id, { date: this.date, list: this.list, id, position, data });
    this.#touch(id);
  }

  remove(id: string): void {
    this.entries.delete(id);
    this.rows.delete(id);
    this.#touch(id);
  }

  changes(): RowChange[] {
    return [...this.#touched].flatMap((id): RowChange[] => {
      const [before, after] = [this.#base.rows.get(id), this.rows.get(id)];
      return before?.data === after?.data && before?.position === after?.position
        ? []
        : [{ table: 'entries', before, after }];
    });
  }

  #touch(id: string): void {
    this.#touched.add(id);
    this.#version = undefined;
  }
}
