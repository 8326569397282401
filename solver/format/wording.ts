/** Times, lengths and amounts as a dispatcher reads them. */

const pad = (value: number): string => String(value).padStart(2, '0');
/** Made on first use, since it is slow to make and most runs never need it. */
let decimals: Intl.NumberFormat | undefined;

/** `08:45`, `08:45:30` where the seconds matter, `01:30 next day`. */
export function clockText(seconds: number): string {
  const days = Math.floor(seconds / 86_400);
  const rest = seconds - days * 86_400;
  const clock = `${pad(Math.floor(rest / 3600))}:${pad(Math.floor(rest / 60) % 60)}${rest % 60 ? `:${pad(rest % 60)}` : ''}`;
  if (days === 0) return clock;
  if (days === 1) return `${clock} next day`;
  return days === -1 ? `${clock} the day before` : `${clock} on day ${days + 1}`;
}

/** `08:00–12:00`. */
export function spanText([from, to]: readonly [number, number]): string {
  return `${clockText(from)}–${clockText(to)}`;
}

/** `45 s`, `12 min`, `1 h 05 min`. From a minute up, to the nearest minute. */
export function durationText(seconds: number): string {
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return minutes % 60 ? `${hours} h ${pad(minutes % 60)} min` : `${hours} h`;
}

/** `850 m`, `12.4 km`. */
export function distanceText(metres: number): string {
  return metres < 1000 ? `${metres} m` : `${numberText(Math.round(metres / 100) / 10)} km`;
}

/** `1,204.5`: grouped, with up to three decimals. */
export function numberText(value: number): string {
  decimals ??= new Intl.NumberFormat('en', { maximumFractionDigits: 3 });
  return decimals.format(value);
}

/** `1 trip`, `3 trips`. */
export function countText(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listText(items: readonly string[], word: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** What people call a site, vehicle or order. A site without a name goes by its address, as on the board. */
export function nameOf(thing: { id: string; name?: string; address?: string }): string {
  return thing.name || thing.address || thing.id;
}
