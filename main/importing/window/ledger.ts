import type { ChangeKind, ImportChange, ImportTally } from '../../api/importing.ts';
import type { Merged } from './merge.ts';
import { changeText, entryText, keptText, type AnyEntry, type SiteName } from './wording.ts';

const MOST_SHOWN = 300;

/** What an import would do to one list, or to one day's orders. */
export class Ledger<Entry extends AnyEntry = AnyEntry> {
  readonly tally: ImportTally;
  readonly changes: ImportChange[] = [];
  readonly puts: Entry[] = [];
  readonly removals: string[] = [];
  readonly #siteName: SiteName;

  constructor(noun: string, siteName: SiteName, date?: string) {
    this.tally = { noun, date, new: 0, changed: 0, gone: 0, kept: 0, same: 0 };
    this.#siteName = siteName;
  }

  get isIdle(): boolean {
    return this.puts.length === 0 && this.removals.length === 0;
  }

  add(entry: Entry): void {
    this.puts.push(entry);
    this.#note('new', entry, () => entryText(entry, this.#siteName));
  }

  update({ entry, changed, kept }: Merged<Entry>): void {
    if (kept.length > 0) this.#note('kept', entry, () => keptText(kept, this.#siteName));
    if (changed.length === 0) {
      this.tally.same++;
      return;
    }
    this.puts.push(entry);
    this.#note('changed', entry, () => changeText(changed, this.#siteName));
  }

  remove(entry: Entry): void {
    this.removals.push(entry.id);
    this.#note('gone', entry, () => entryText(entry, this.#siteName));
  }

  keep(entry: Entry, why: string): void {
    this.#note('kept', entry, () => why);
  }

  #note(kind: ChangeKind, entry: Entry, detail: () => string): void {
    if (this.tally[kind]++ >= MOST_SHOWN) return;
    const { noun, date } = this.tally;
    const name =
      noun === 'site' ? this.#siteName(entry.id) : noun.endsWith('order') ? entry.id : (entry.name ?? entry.id);
    this.changes.push({ kind, noun, date, name, detail: detail() });
  }
}
