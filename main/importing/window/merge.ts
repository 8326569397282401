/** Brings what a file says into an entry that may have been corrected by hand since a file last spoke of it. */
import { isDeepStrictEqual as isSame } from 'node:util';
import type { Said } from '../records.ts';

export interface Witnesses {
  /** What this same source said the last time. */
  before?: Said;
  /** Whatever else accounts for the entry as it stands, such as other files. */
  others?: Said[];
  /** The file is about something else, so it fills gaps and passes on its own changes, but overwrites nothing. */
  isAside?: boolean;
  /** Parts that are known to have been set by hand. */
  pinned?: string[];
  overrules?: boolean;
}

/** One part of an entry, such as `delivery`, `windows`. */
export interface Difference {
  path: string[];
  stored: unknown;
  said: unknown;
}

export interface Merged<Entry> {
  entry: Entry;
  changed: Difference[];
  /** Where a correction stands against the file. */
  kept: Difference[];
}

type Members = Record<string, unknown>;

/** Their members are corrected one at a time. */
const GROUPS = new Set(['quantity', 'capacity', 'cost', 'facts', 'defaults', 'loadSecondsPer']);
/** So are theirs, but only while both sides have the visit. */
const VISITS = ['pickup', 'delivery'];

export function merge<Entry extends Said>(stored: Entry, said: Entry, witnesses: Witnesses): Merged<Entry> {
  const merged: Merged<Entry> = { entry: stored, changed: [], kept: [] };
  const { before, others = [], isAside, pinned = [], overrules } = witnesses;
  // What an aside file leaves unsaid is no difference.
  const agrees = ([key, value]: [string, unknown]): boolean => isSame((stored as Members)[key], value);
  if (isAside ? Object.entries(said).every(agrees) : isSame(stored, said)) return merged;
  const groups = new Set([...GROUPS, ...VISITS.filter((key) => key in stored && key in said)]);
  const [parts, now, then] = [stored, said, before ?? { id: said.id }].map((entry) => toParts(entry, groups));
  const accounts = [...(before ? [then] : []), ...others.map((other) => toParts(other, groups))];

  for (const key of new Set([...now.keys(), ...(isAside ? [] : then.keys())])) {
    const [own, value] = [parts.get(key), now.get(key)];
    if (isSame(own, value) || (isAside && key === 'name' && own !== undefined)) continue;
    const difference = { path: key.split('\n'), stored: own, said: value };
    const isByHand = pinned.includes(key) || (accounts.length > 0 && !accounts.some((it) => isSame(it.get(key), own)));
    const isOthers =
      own !== undefined && (isAside ? !isSame(then.get(key), own) : before && isSame(then.get(key), value));
    if (!overrules && (isByHand || isOthers)) {
      // The site was found by these, so they differ in spelling or by a few metres.
      if (isByHand || (isAside && key !== 'position' && key !== 'address')) merged.kept.push(difference);
      continue;
    }
    merged.changed.push(difference);
    if (value === undefined) parts.delete(key);
    else parts.set(key, value);
  }
  return merged.changed.length > 0 ? { ...merged, entry: fromParts(parts) as Entry } : merged;
}

/** A position is one part: half of a correction would be nowhere. */
function toParts(entry: object, groups: Set<string>): Map<string, unknown> {
  const { lat, lon, ...members } = entry as Members;
  const parts = new Map<string, unknown>(lat === undefined ? [] : [['position', [lat, lon]]]);
  for (const [key, value] of Object.entries(members)) {
    if (!groups.has(key)) parts.set(key, value);
    else for (const [inner, member] of Object.entries(value as Members)) parts.set(`${key}\n${inner}`, member);
  }
  return parts;
}

function fromParts(parts: Map<string, unknown>): object {
  const entry: Members = {};
  for (const [path, value] of parts) {
    const [key, ...inner] = path.split('\n');
    if (key === 'position') [entry.lat, entry.lon] = value as number[];
    else entry[key] = inner.length > 0 ? { ...(entry[key] as Members | undefined), [inner.join('\n')]: value } : value;
  }
  return entry;
}
