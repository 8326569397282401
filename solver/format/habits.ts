/** A depot's way with times and distances. Messages are written with a 24-hour clock and kilometres, and reworded to be shown. */

export interface Habits {
  hours: 12 | 24;
  distance: 'km' | 'mi';
}

export const METRES_PER_MILE = 1609.344;

const METRES_PER_YARD = 0.9144;
const CLOCK = /(?<![\d:])([01]\d|2[0-4]):([0-5]\d)(:[0-5]\d)?(?![\d:]|\s[ap]m\b)/g;
const LENGTH = /(?<![\d.,])(\d[\d,]*(?:\.\d+)?) (km|m)(?![\p{L}\p{N}³/])/gu;

/** The message as the depot would say it. Text in quotes, and any of `names`, is the user's own and stays. */
export function reword(message: string, habits: Habits, names: Iterable<string> = []): string {
  if (habits.hours === 24 && habits.distance === 'km') return message;
  const own = [...names].filter((name) => /\d/.test(name) && message.includes(name) && convert(name, habits) !== name);
  const kept = [...own.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')), '"[^"]*"'];
  return message
    .split(new RegExp(`(${kept.join('|')})`))
    .map((part, index) => (index % 2 ? part : convert(part, habits)))
    .join('');
}

function convert(text: string, { hours, distance }: Habits): string {
  const timed = hours === 24 ? text : text.replace(CLOCK, twelveHours);
  return distance === 'km' ? timed : timed.replace(LENGTH, miles);
}

function twelveHours(_: string, hour: string, minutes: string, seconds = ''): string {
  return `${Number(hour) % 12 || 12}:${minutes}${seconds}\u00a0${Number(hour) % 24 < 12 ? 'am' : 'pm'}`;
}

function miles(_: string, amount: string, unit: string): string {
  const metres = Number(amount.replaceAll(',', '')) * (unit === 'km' ? 1000 : 1);
  if (metres < METRES_PER_MILE / 10) return `${Math.round(metres / METRES_PER_YARD)} yd`;
  return `${(metres / METRES_PER_MILE).toLocaleString('en', { maximumFractionDigits: 1 })} mi`;
}
