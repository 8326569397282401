/** Holds what a file says of one list against what is stored, and against what earlier files said. */
import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '../../../solver/index.ts';
import type { Said, SaidList } from '../records.ts';
import type { Ledger } from './ledger.ts';
import { merge, type Witnesses } from './merge.ts';
import type { AnyEntry } from './wording.ts';

export interface Taking<Entry extends AnyEntry> {
  /** What this file says. */
  said: SaidList & { entries: Entry[] };
  stored: ReadonlyMap<string, Entry>;
  /** What earlier files said of this list. */
  earlier: SaidList[];
  replaces: string | null;
  overrules: boolean;
  /** Why an entry that is no longer in the file stays nonetheless. */
  whySpared(entry: Entry): string | undefined;
  /** The entry as it is first stored. */
  fresh?(entry: Entry): Entry;
  /** Sets the stored entry and the witnesses right for this list's own ways. */
  prepare?(stored: Entry, said: Entry, witnesses: Witnesses): [Entry, Witnesses];
}

/** Fills the ledger. Returns what all files have then said of the list, or nothing if this one brings no news. */
export function takeList<Entry extends AnyEntry>(taking: Taking<Entry>, ledger: Ledger<Entry>): SaidList[] | undefined {
  const { said, stored, earlier, replaces, overrules } = taking;
  const isAside = said.file === '';
  const isOwn = (list: SaidList): boolean => list.layout === said.layout || list.file === replaces;
  // Where nothing of a file is left, it has been cleared away and not corrected.
  const living = earlier.filter(({ entries }) => entries.some(({ id }) => stored.has(id)));
  const before = byId(living.filter(isOwn));
  const others = living.filter((list) => !isOwn(list)).map((list) => byId([list]));

  const entries = new Map<string, Said>();
  let isNews = false;
  for (const entry of said.entries as Entry[]) {
    const [current, old] = [stored.get(entry.id), before.get(entry.id)];
    const whole = isAside && old ? { ...old, ...entry } : entry;
    entries.set(entry.id, whole);
    isNews ||= !old || !isDeepStrictEqual(old, whole);
    if (current) {
      const witnesses = { before: old, others: others.flatMap((it) => it.get(entry.id) ?? []), isAside, overrules };
      const [prepared, all] = taking.prepare?.(current, entry, witnesses) ?? [current, witnesses];
      ledger.update(merge(prepared, entry, all));
    } else if (old && !isAside && !overrules) {
      ledger.keep(entry, 'You deleted it, and it stays deleted.');
    } else {
      ledger.add(taking.fresh?.(entry) ?? entry);
    }
  }

  const spared: Said[] = [];
  for (const old of byId(earlier.filter(({ file }) => file === replaces)).values()) {
    const current = entries.has(old.id) ? undefined : stored.get(old.id);
    if (!current) continue;
    const why = taking.whySpared(current);
    if (why === undefined) ledger.remove(current);
    else ledger.keep(current, why);
    if (why !== undefined) spared.push(old);
  }
  if (!isNews && ledger.isIdle) return undefined;

  const isThis = (list: SaidList): boolean => list.layout === said.layout && list.file === said.file;
  const rest = earlier
    .filter(({ file }) => file !== replaces)
    .map((list) => (isOwn(list) ? { ...list, entries: list.entries.filter(({ id }) => !entries.has(id)) } : list));
  const all = [...(rest.find(isThis)?.entries ?? []), ...spared, ...entries.values()];
  // Daily files may name new sites for ever. The latest are enough.
  const latest = { ...said, entries: isAside ? all.slice(-LIMITS.sites) : all };
  return [...rest.filter((list) => !isThis(list)), latest].filter((list) => list.entries.length > 0);
}

export function saidId({ list, layout, file }: SaidList): string {
  return JSON.stringify([list, layout, file]);
}

function byId(lists: SaidList[]): Map<string, Said> {
  const entries = new Map<string, Said>();
  for (const list of lists) for (const entry of list.entries) entries.set(entry.id, entry);
  return entries;
}
