/** Knowing a file by its column names. */
import { createHash } from 'node:crypto';
import { columnKeys } from '../columns/choose-columns.ts';
import type { SavedLayout } from '../records.ts';

/** An export that has gained or lost a column or two is still the same export. */
const LEAST_LIKENESS = 0.75;

export function layoutId({ list, columns }: SavedLayout): string {
  return `${list} ${createHash('sha256').update(Object.keys(columns).sort().join()).digest('hex').slice(0, 16)}`;
}

/** The saved layout that is most like these headers, if any is like enough. Of equals, the latest. */
export function findLayout(headers: string[], layouts: SavedLayout[]): SavedLayout | undefined {
  if (layouts.length === 0) return undefined;
  const keys = columnKeys(headers);
  const likenesses = layouts.map(({ columns }) => {
    const saved = Object.keys(columns);
    const shared = keys.filter((key) => Object.hasOwn(columns, key));
    const likeness = shared.length / (keys.length + saved.length - shared.length);
    // Columns without names are known by their places alone, so there must be just as many.
    return shared.some((key) => key.startsWith(':')) || (likeness === 1 && headers.join('') === '') ? likeness : 0;
  });
  const best = Math.max(...likenesses);
  return best >= LEAST_LIKENESS ? layouts[likenesses.lastIndexOf(best)] : undefined;
}
