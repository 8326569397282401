/** Times, windows and lengths of time as people type them. What is written here reads back the same. */
import { clock, DAY_SECONDS, display, twoDigits } from '../format.ts';
import { fold, Mistake } from './mistake.ts';

export type Span = [from: number, to: number];

const HOUR = 3600;
const NOON = 12 * HOUR;
const NAMED = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['midnight', '00:00'],
]);
const TIME =
  /^(\d{1,3}?)(?:[:.h] ?(\d\d)(?::(\d\d))?|(\d\d))? ?(?:h|hrs?|uhr|o'clock|([ap])\.?(?:m\.?)?)?(?: ?\+(\d{1,3})| (next day))?$/;

interface Typed {
  seconds: number;
  /** Such as "5" or "5:30": it may be meant as the afternoon. */
  isOpenToNoon: boolean;
  half?: string;
}

function parse(text: string): Typed {
  const plain = fold(text);
  const parts = TIME.exec(NAMED.get(plain) ?? plain);
  const [, hours = '', marked, seconds = '0', joined, half, days, nextDay] = parts ?? [];
  const [hour, minute, second] = [hours, marked ?? joined ?? '0', seconds].map(Number);
  if (!parts || minute > 59 || second > 59 || hour > (half ? 12 : marked ? 999 : 48)) {
    throw new Mistake(`“${text.trim()}” is not a time. Type one like ${clock(8.75 * HOUR)}.`);
  }
  const later = nextDay ? 1 : Number(days ?? 0);
  return {
    seconds: (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + minute * 60 + second + later * DAY_SECONDS,
    isOpenToNoon: !half && !later && hour < 12 && !hours.startsWith('0'),
    half,
  };
}

/** Seconds since midnight, from "8", "830", "8.30", "8h30", "8:30 pm" or "01:30 +1". */
export function readTime(text: string): number {
  return parse(text).seconds;
}

/** From "8-12", "9 to 5", "1-3pm", "22:00–06:00", "by 9" or "after 14". */
export function readSpan(text: string): Span {
  const plain = fold(text).replace(/^between /, '');
  const ends = plain.replace(/^from /, '').split(/ ?[-–—] ?| (?:to|till|until|and|bis) /);
  if (ends.length === 1) {
    const [, until, from] =
      /^(?:(?:by|before|until|till|to|bis) |< ?)(.+)|^(?:(?:from|after|ab) |> ?)(.+)/.exec(plain) ?? [];
    if (until ?? from) ends.splice(0, 1, from ?? '', until ?? '');
  }
  if (ends.length !== 2 || ends.join('') === '') {
    throw new Mistake(`“${text.trim()}” is not a window. Type two times, like 8-12, or “by 9”.`);
  }
  const from = parse(ends[0] || '00:00');
  const to = parse(ends[1] || '24:00');
  let [start, end] = [from.seconds, to.seconds];
  if (from.isOpenToNoon && to.half === 'p' && start + NOON <= end) start += NOON;
  if (end < start && to.isOpenToNoon && start < NOON + HOUR && end + NOON > start) end += NOON;
  if (end < start || (end === 0 && !ends[0])) end += DAY_SECONDS;
  if (end < start) throw new Mistake(`“${text.trim()}” ends before it starts. Put the earlier time first.`);
  return [start, end];
}

export function readSpans(text: string): Span[] {
  return text
    .split(/[,;/&\n]| or /)
    .filter((part) => part.trim())
    .map(readSpan);
}

export function timeText(seconds: number): string {
  if (seconds === DAY_SECONDS && display.value.clock === 24) return '24:00';
  return seconds % 60 ? clock(seconds).replace(/:\d\d/, `$&:${twoDigits(seconds % 60)}`) : clock(seconds);
}

export function spanText([from, to]: Span): string {
  return from === 0 && to > 0 && to < DAY_SECONDS ? `by ${timeText(to)}` : `${timeText(from)}–${timeText(to)}`;
}

/** As the problem format writes a time. */
export function storedTime(seconds: number): string {
  const minutes = `${twoDigits(Math.floor(seconds / HOUR))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;
  return seconds % 60 ? `${minutes}:${twoDigits(seconds % 60)}` : minutes;
}

const PART = String.raw`(\d+(?:[.,]\d+)?|[.,]\d+) ?`;
const LENGTH = new RegExp(
  `^(?:${PART}(?:hours?|hrs?|h|std) ?)?(?:${PART}(?:minutes?|mins?|m|') ?)?(?:${PART}(?:seconds?|secs?|s))?(?:${PART})?$`,
);

/** Seconds, from "6", "6 min", "1h30", "1:30", "1.5 h" or "90 s". A bare number counts `bare` seconds each. */
export function readDuration(text: string, bare = 60): number {
  const plain = fold(text).replace(/^(\d+):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/, (_, h, m, s = 0) => `${h}h${m}m${s}s`);
  const parts = plain ? LENGTH.exec(plain) : null;
  if (!parts || (parts[3] && parts[4])) {
    throw new Mistake(`“${text.trim()}” is not a length of time. Type one like 15 min or 1 h 30.`);
  }
  const [hours, minutes, seconds, rest] = parts.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  return hours * HOUR + minutes * 60 + seconds + rest * (parts[2] ? 1 : parts[1] ? 60 : bare);
}

/** "1 h 30 min", with nothing rounded away. */
export function durationText(seconds: number): string {
  const parts = [
    [Math.floor(seconds / HOUR), 'h'],
    [Math.floor(seconds / 60) % 60, 'min'],
    [Number((seconds % 60).toFixed(3)), 's'],
  ] as const;
  const present = parts.filter(([amount]) => amount > 0);
  return present.map((part) => part.join(' ')).join(' ') || '0 min';
}
