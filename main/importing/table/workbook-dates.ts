/** A workbook keeps a date or a time as a number of days, and only the cell's format tells it from any other number. */
import { DAY_SECONDS } from '../../depot/calendar.ts';
import { attribute, readTags } from './xml-tags.ts';

/** The formats that need no definition and show a date or a time (ECMA-376, 18.8.30). */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const LISTS = new Set(['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs']);
/** A cell within days of day zero holds a time, not a date. */
const LONGEST_TIME_DAYS = 7;
const LAST_DAY = Date.UTC(9999, 11, 31);

const [idOf, codeOf] = [attribute('numFmtId'), attribute('formatCode')];

/** For each cell style, whether it shows a date or a time. */
export function dateStyles(styles: string): boolean[] {
  const defined = new Map<number, boolean>();
  const formats: number[] = [];
  let list = '';
  readTags(styles, {
    open(name, attributes) {
      if (LISTS.has(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts')
        defined.set(Number(idOf(attributes)), showsDate(codeOf(attributes) ?? ''));
      if (name === 'xf' && list === 'cellXfs') formats.push(Number(idOf(attributes)));
    },
  });
  return formats.map((id) => defined.get(id) ?? BUILT_IN.some(([first, last]) => first <= id && id <= last));
}

/** Literal text, colours and locales aside, such a format has letters for a date's parts, and no places for digits. */
function showsDate(code: string): boolean {
  const parts = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
    .replace(/(s\]?)[.,]0+/gi, '$1');
  return /[dmyhs]/i.test(parts) && !/[0#?]/.test(parts);
}

/** `2027-01-05 08:00:00`, or `25:30:00` for a time. The figures are the sheet's own, in any time zone. */
export function dateText(days: number, isFrom1904: boolean): string | undefined {
  const seconds = Math.round(days * DAY_SECONDS);
  const time = (isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + seconds * 1000;
  if (!(seconds >= 0 && time <= LAST_DAY)) return undefined;
  const text = new Date(time).toISOString();
  if (seconds >= LONGEST_TIME_DAYS * DAY_SECONDS) return `${text.slice(0, 10)} ${text.slice(11, 19)}`;
  return String(Math.floor(seconds / 3600)).padStart(2, '0') + text.slice(13, 19);
}
