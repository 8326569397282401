/** Finds the keys that a mistyped one may have been meant for. */
import { loose } from './words.ts';

/** Letters added, dropped, replaced or swapped with a neighbour; or `limit + 1` if there are more than `limit`. */
export function editsBetween(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  const start = sharedStart(a, b);
  if (start === a.length || start === b.length) return Math.abs(a.length - b.length);
  if (limit === 0) return 1;
  const rest = (fromA: number, fromB: number): number =>
    editsBetween(a.slice(start + fromA), b.slice(start + fromB), limit - 1);
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwapAt(a, b, start) ? rest(2, 2) : limit);
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function isSwapAt(a: string, b: string, at: number): boolean {
  return at + 1 < a.length && a[at] === b[at + 1] && a[at + 1] === b[at];
}

/**
 * Whether `typed`, one edit from `meant`, can hardly be another street's name. Bergstarsse is a slip of the finger,
 * but Burgstrasse may be a street that the map lacks.
 */
export function isSlip(typed: string, meant: string, stems: string[]): boolean {
  const at = sharedStart(typed, meant);
  if (typed.length === meant.length && isSwapAt(typed, meant, at)) return true;
  if (at === 0) return false;
  const longer = typed.length > meant.length ? typed : meant;
  if (typed.length !== meant.length && longer[at] === longer[at - 1]) return true;
  const damaged = stems.find((stem) => !loose(typed).includes(loose(stem)));
  return damaged === undefined || damaged.length >= (typed.length === meant.length ? 7 : 5);
}

/** A bit for each letter in the key. One edit changes at most two of them. */
function lettersOf(key: string): number {
  let bits = 0;
  for (let index = 0; index < key.length; index++) bits |= 1 << (key.charCodeAt(index) & 31);
  return bits;
}

function hasAtMost(bits: number, count: number): boolean {
  for (let left = count; left > 0; left--) bits &= bits - 1;
  return bits === 0;
}

export class TypoIndex {
  readonly #byLength: { keys: string[]; letters: number[] }[] = [];
  readonly #known = new Set<string>();

  add(key: string): void {
    if (this.#known.has(key)) return;
    this.#known.add(key);
    const shelf = (this.#byLength[key.length] ??= { keys: [], letters: [] });
    shelf.keys.push(key);
    shelf.letters.push(lettersOf(key));
  }

  /** Digits are never taken for typos: 5th Street is not 6th Street. */
  near(typed: string, limit: number): { key: string; edits: number }[] {
    const own = lettersOf(typed);
    const digits = typed.replace(/\D/g, '');
    const found: { key: string; edits: number }[] = [];
    for (let length = typed.length - limit; length <= typed.length + limit; length++) {
      const { keys, letters } = this.#byLength[length] ?? { keys: [], letters: [] };
      for (let index = 0; index < keys.length; index++) {
        if (!hasAtMost(own & ~letters[index], limit) || !hasAtMost(letters[index] & ~own, limit)) continue;
        const key = keys[index];
        const edits = editsBetween(typed, key, limit);
        if (edits > 0 && edits <= limit && key.replace(/\D/g, '') === digits) found.push({ key, edits });
      }
    }
    return found;
  }
}
