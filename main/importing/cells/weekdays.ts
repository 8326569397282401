import { keyOf, vocabulary } from './words.ts';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const DAYS = vocabulary([
  [[0], 'mo, mon, monday, mondays, Montag, montags, lu, lun, lundi'],
  [[1], 'tu, tue, tues, tuesday, tuesdays, di, Dienstag, dienstags, ma, mar, mardi'],
  [[2], 'we, wed, weds, wednesday, wednesdays, mi, Mittwoch, mittwochs, me, mer, mercredi'],
  [[3], 'th, thu, thur, thurs, thursday, thursdays, do, Donnerstag, donnerstags, je, jeu, jeudi'],
  [[4], 'fr, fri, friday, fridays, Freitag, freitags, ve, ven, vendredi'],
  [[5], 'sa, sat, saturday, saturdays, Samstag, samstags, Sonnabend, sam, samedi'],
  [[6], 'su, sun, sunday, sundays, so, Sonntag, sonntags, dim, dimanche'],
  [[0, 1, 2, 3, 4], 'weekday, weekdays, wochentags, semaine'],
  [[5, 6], 'weekend, weekends, Wochenende'],
  [[0, 1, 2, 3, 4, 5, 6], 'daily, täglich, quotidien'],
]);
const THROUGH = /^([-–—]|to|thru|through|bis|à|au)$/;
const AND = /^(and|und|et)$/;

/** The words and dashes of a text, as `weekdaysIn` takes them. */
export function tokensOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+|[-–—]/gu) ?? [];
}

/** The weekdays that the tokens name, Monday being 0: `Mon-Fri`, `Sa/So`, `lundi à jeudi`. Nothing if any is no day. */
export function weekdaysIn(tokens: string[]): number[] | undefined {
  const days: number[] = [];
  let isRange = false;
  for (const token of tokens.filter((it) => !AND.test(it))) {
    const last = days.at(-1);
    if (THROUGH.test(token) && last !== undefined && !isRange) {
      isRange = true;
      continue;
    }
    const named = DAYS.get(keyOf(token));
    if (!named) return undefined;
    if (isRange && last !== undefined) for (let day = last; day !== named[0]; day = (day + 1) % 7) days.push(day);
    days.push(...named);
    isRange = false;
  }
  return days.length > 0 && !isRange ? [...new Set(days)].sort() : undefined;
}

/** `Mon-Fri`, `Mon, Wed`: text that `weekdaysIn` reads back. */
export function weekdaysText(days: number[]): string {
  const isRun = days.length > 2 && days[days.length - 1] - days[0] === days.length - 1;
  return isRun ? `${WEEKDAYS[days[0]]}-${WEEKDAYS[days[days.length - 1]]}` : days.map((it) => WEEKDAYS[it]).join(', ');
}

/** `Mo-Fr 8-12, 14-18; Sa 8-12` as its weekdays and the text for each. Nothing if it does not begin with a day. */
export function splitByWeekday(text: string): { days: number[]; text: string }[] | undefined {
  const parts: { days: number[]; text: string }[] = [];
  const pieces = text.split(/(?<=\d|closed|off|geschlossen|fermé|uhr|[ap]m|\dh)\s*[;,\n ]\s*(?=\p{L})/iu);
  for (const piece of pieces) {
    const [, head = '', rest = ''] = /^(\D{1,100}?)[.: ]{1,20}(\d.*|\p{L}+)$/su.exec(piece) ?? [];
    const days = weekdaysIn(tokensOf(head));
    const last = parts.at(-1);
    if (days) parts.push({ days, text: rest });
    else if (last) last.text += ` ${piece}`;
    else return undefined;
  }
  return parts;
}
