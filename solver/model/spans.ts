/** Sets of times, as flat lists `[from, to, from, to, …]` in which both ends rise. */
import type { Window } from '../format/problem.ts';
import { toSpan } from '../format/time.ts';

/** The latest time that anything may start. Twice this still fits a small integer. */
export const HORIZON = 2 ** 29 - 1;
/** Later than any allowed time. */
export const NEVER = 2 ** 30 - 1;

export type Spans = readonly number[];

export const ALWAYS: Spans = [0, HORIZON];

/** Windows that touch stay apart, because work that must finish inside has to do so inside one of them. */
export function toSpans(windows: Window[] | undefined): Spans {
  return windows?.length ? tidy(windows.map(toSpan)) : ALWAYS;
}

/** The times in both. With none, the result is one span that ends before it begins, from which lateness can count. */
export function intersect(a: Spans, b: Spans): Spans {
  const both: [number, number][] = [];
  for (let i = 0; i < a.length; i += 2) {
    for (let j = 0; j < b.length; j += 2) {
      const from = Math.max(a[i], b[j]);
      const to = Math.min(a[i + 1], b[j + 1]);
      if (from <= to) both.push([from, to]);
    }
  }
  const opens = Math.max(a[0], b[0]);
  return both.length ? tidy(both) : [opens, opens - 1];
}

function tidy(pairs: [number, number][]): Spans {
  const spans: number[] = [];
  for (const [from, to] of pairs.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (!spans.length || to > spans[spans.length - 1]) spans.push(from, to);
  }
  return spans;
}
