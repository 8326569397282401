import type { Window } from '../../../solver/index.ts';
import { DAY_SECONDS, daysBetween } from '../../depot/calendar.ts';
import { CellError } from './cell-error.ts';
import { splitDate, type DateOrder } from './date.ts';
import { plainDigits } from './number.ts';

/** How a file writes its times, as far as one cell cannot show it. */
export interface TimeStyle {
  dateOrder: DateOrder;
  /** Times are Excel's fractions of a day, so 0.25 is 06:00 and not 00:25. */
  dayFractions: boolean;
  /** Some times are like 8.5, so 8.25 need not be 08:25. */
  decimalHours: boolean;
  /** What such times were said to be. */
  hoursAre?: 'decimal' | 'clock';
}

/** Seconds since midnight, of `date` if the cell had one. */
export interface Moment {
  seconds: number;
  date?: string;
}

/** Either end may be open. */
export interface Period {
  from?: Moment;
  to?: Moment;
}

const HOUR = 3600;
/** The end of a vehicle's default shift, which stands for "no end". */
export const HORIZON_SECONDS = 2 * DAY_SECONDS;
/** A longer window past midnight is more likely two times in the wrong order. */
const LONGEST_NIGHT_SECONDS = 14 * HOUR;

const CLOCK = /^(\d{1,2})(?:(?:[:.]| ?h ?)(\d\d)(?::(\d\d)(?:\.0+)?)?|(\d\d))? ?(?:h|hrs|uhr|([ap])\.? ?m?\.?)?$/;
const RANGE = / ?(?:[-–—~]|\.\.+) ?| (?:to|till|until|bis|à|a) /;
const BETWEEN = /\b(?:between|zwischen|entre) (.+?) (?:and|und|et|&) /g;
const ANY_TIME = /^(any|any ?time|all day|ganztags|ganztägig|jederzeit|toute la journée)$/;

export function parseTime(source: string, style: TimeStyle): Moment {
  const { date, rest } = splitDate(plainDigits(source), style.dateOrder);
  const text = rest.toLowerCase();
  if (/\d ?(z|utc|gmt|[+-]\d\d:?\d\d)$/.test(text) && date) {
    throw new CellError(`${source} has a time zone. Give the time on the depot's clock, like 08:45.`);
  }
  const fraction = dayFraction(text, style);
  const isDoubtful = fraction === undefined && style.decimalHours && /^\d\d?[.,](?!00)\d+$/.test(text);
  if (isDoubtful && !style.hoursAre) {
    throw new CellError(`${source} may be decimal hours, or hours and minutes. Use a time like 08:45.`);
  }
  const seconds = fraction ?? (isDoubtful ? pointedSeconds(text, style) : clockSeconds(text));
  if (seconds === undefined || seconds > HORIZON_SECONDS)
    throw new CellError(`${source} is not a time. Use a time like 08:45.`);
  return { seconds, date };
}

/** Whether this text can only be a fraction of a day. */
export function isDayFraction(text: string): boolean {
  return /^0?[.,](\d|[6-9]\d|\d{3,})$/.test(text);
}

export function isDecimalHours(text: string): boolean {
  return /^([2-9]|[12]\d)[.,]([1-9]|75)$/.test(text);
}

function dayFraction(text: string, style: TimeStyle): number | undefined {
  if (isDayFraction(text) || (style.dayFractions && /^(0?[.,]\d+|1([.,]\d+)?)$/.test(text))) {
    // A fraction is often cut to a few digits, so the minute is all that it can tell.
    return Math.round(Number(text.replace(',', '.')) * 1440) * 60;
  }
  if (/^0[.,](25|50)$/.test(text)) {
    throw new CellError(`${text} may be minutes past midnight or a fraction of a day. Use a time like 08:45.`);
  }
  return undefined;
}

/** A spreadsheet that takes 8.30 for a number saves it as 8.3. */
function pointedSeconds(text: string, { hoursAre }: TimeStyle): number | undefined {
  const [hours, rest] = text.split(/[.,]/);
  if (hoursAre === 'clock') return clockSeconds(`${hours}:${rest.padEnd(2, '0')}`);
  return Math.round(Number(`${hours}.${rest}`) * 60) * 60;
}

function clockSeconds(text: string): number | undefined {
  if (/^(noon|midday|midi|mittag)$/.test(text)) return 12 * HOUR;
  if (/^(midnight|minuit|mitternacht)$/.test(text)) return 0;
  const match: (string | undefined)[] | null = CLOCK.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [match[1], match[2] ?? match[4], match[3]].map((part) => Number(part ?? 0));
  const half = match[5];
  // A bare 30 is a number that strayed into the column, not six the next morning.
  if (minutes > 59 || seconds > 59 || (half && hours > 12) || (hours > 24 && !match[2])) return undefined;
  return (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * HOUR + minutes * 60 + seconds;
}

/** The periods in one cell: `8am-10:30am`, `07:00-12:00 / 13:30-17:00`, `by 10:00`. */
export function parsePeriods(source: string, style: TimeStyle): Period[] {
  const text = plainDigits(source).toLowerCase().replace(BETWEEN, '$1-');
  if (ANY_TIME.test(text)) return [];
  return text.split(/ ?[/;,&+\n] ?| (?:and|or|und|oder|et|ou) /).map((part) => {
    const before = /^(?:by|before|until|bis|vor|avant|<)(?: |(?=\d))(.+)/.exec(part);
    if (before) return { to: parseTime(before[1], style) };
    const ends = part.replace(/^(?:from|von|de) /, '').split(RANGE);
    if (ends.length === 2 && ends.every((end) => /^\w/.test(end))) return parseRange(ends[0], ends[1], style);
    const after = /^(?:from|after|ab|nach|après|dès|>)(?: |(?=\d))(.+)/.exec(part);
    if (after) return { from: parseTime(after[1], style) };
    throw new CellError(`${source} is not a time window. Write it like 08:00-10:30, "by 10:30" or "from 08:00".`);
  });
}

function parseRange(first: string, last: string, style: TimeStyle): Period {
  const from = parseTime(first, style);
  const to = parseTime(last, style);
  // In "1-3pm" the "pm" serves both; in "11-1pm" it cannot.
  const sharesPm = /p\.? ?m?\.?$/.test(last) && /^[1-9][\d:.]*$/.test(first) && from.seconds + 12 * HOUR < to.seconds;
  return { from: sharesPm ? { seconds: from.seconds + 12 * HOUR } : from, to };
}

/** A time with a date counts from the midnight that begins `day`. */
export function secondsOn(day: string | undefined, { seconds, date }: Moment): number {
  return seconds + (date && day ? daysBetween(day, date) * DAY_SECONDS : 0);
}

/** The window of a period. */
export function toWindow({ from, to }: Period, day = from?.date ?? to?.date): Window {
  const since = (moment: Moment): number => {
    const total = secondsOn(day, moment);
    if (total < 0 || total > HORIZON_SECONDS)
      throw new CellError(`The window lies outside ${day ?? ''} and the day after it.`);
    return total;
  };
  const start = from ? since(from) : 0;
  if (!to) return [storedTime(start), storedTime(HORIZON_SECONDS)];
  if (to.date && (from?.date || to.date !== day)) {
    const end = since(to);
    if (end < start) throw new CellError('The window ends before it starts. Check its dates.');
    const wraps = start < DAY_SECONDS && end > DAY_SECONDS && end - DAY_SECONDS < start;
    return [storedTime(start), storedTime(wraps ? end - DAY_SECONDS : end)];
  }
  if (to.seconds === 0) {
    if (from && start === 0)
      throw new CellError('00:00 to 00:00 may mean midnight or all day. For all day, leave it empty.');
    return [storedTime(start), storedTime(start > DAY_SECONDS ? HORIZON_SECONDS : DAY_SECONDS)];
  }
  if (to.seconds < start) refuseUnlessOvernight(start, to.seconds);
  return [storedTime(start), storedTime(to.seconds)];
}

/** 23:00 to 01:00 runs past midnight, but "11:00 to 1:00" and "9 to 5" more likely end in the afternoon. */
function refuseUnlessOvernight(start: number, end: number): void {
  const mayBeAfternoon = start < 13 * HOUR && end < 12 * HOUR && end + 12 * HOUR > start;
  if (!mayBeAfternoon && end + DAY_SECONDS - start <= LONGEST_NIGHT_SECONDS && end + DAY_SECONDS >= start) return;
  const afternoon = mayBeAfternoon ? ` If it ends in the afternoon, end it at ${storedTime(end + 12 * HOUR)}.` : '';
  throw new CellError(
    `${storedTime(start)} to ${storedTime(end)} ends before it starts.${afternoon} If it runs into the next day, end it at ${storedTime(end + DAY_SECONDS)}.`,
  );
}

/** As the problem format writes it: `25:30`. */
export function storedTime(seconds: number): string {
  const parts = [Math.floor(seconds / HOUR), Math.floor(seconds / 60) % 60, seconds % 60];
  return (parts[2] === 0 ? parts.slice(0, 2) : parts).map((part) => String(part).padStart(2, '0')).join(':');
}

/** Seconds of a length of time written as `0:10`, `00:10:00` or `1h 30min`; nothing for a plain number. */
export function parseClockDuration(source: string): number | undefined {
  const match: (string | undefined)[] | null = /^(\d{1,3})(?::| ?h ?)([0-5]?\d)(?::([0-5]\d)| ?m(?:in)?)?$/i.exec(
    plainDigits(source),
  );
  return match ? Number(match[1]) * HOUR + Number(match[2]) * 60 + Number(match[3] ?? 0) : undefined;
}
