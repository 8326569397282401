import type { Time, Window } from './problem.ts';

const DAY_SECONDS = 86_400;

/** Seconds since midnight of a time that the schema has accepted. */
export function toSeconds(time: Time): number {
  if (typeof time === 'number') return time;
  const [hours, minutes, seconds = 0] = time.split(':').map(Number);
  return hours * 3600 + minutes * 60 + seconds;
}

/** A window in seconds; one that runs past midnight ends on the next day. */
export function toSpan(window: Window): [from: number, to: number] {
  const from = toSeconds(window[0]);
  const to = toSeconds(window[1]);
  return [from, to < from ? to + DAY_SECONDS : to];
}
