import type { Time, Window } from './problem.ts';

const DAY_SECONDS = 86_400;

/** Seconds since midnight of a time that the schema has accepted. */
export function toSeconds(time: Time): number {
  if (typeof time === 'number') return time;
  // By position, since splitting the text would be half of the time that reading a large problem takes.
  const colon = time.indexOf(':');
  const [hours, minutes, seconds] = [time.slice(0, colon), time.slice(colon + 1, colon + 3), time.slice(colon + 4)];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** A window in seconds; one that runs past midnight ends on the next day. */
export function toSpan(window: Window): [from: number, to: number] {
  const from = toSeconds(window[0]);
  const to = toSeconds(window[1]);
  return [from, to < from ? to + DAY_SECONDS : to];
}
