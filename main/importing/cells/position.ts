import { metresBetween, type Position } from '../../roads/geography.ts';
import { CellError } from './cell-error.ts';
import { plainDigits } from './number.ts';

export type { Position };

const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const DEGREES = new RegExp(
  `^([NSEW]?) ?([+-]?)(${DECIMAL}(?:e[+-]?\\d+)?|\\.\\d+) ?(?:° ?(?:(${DECIMAL}) ?['′’] ?(?:(${DECIMAL}) ?(?:"|′′|''|”))?)?)? ?([NSEW]?)$`,
  'i',
);

/** Decimal degrees with either mark, or degrees, minutes and seconds, with a sign or a compass letter. */
export function parseDegrees(text: string, axis: keyof Position): number {
  const match: (string | undefined)[] | null = DEGREES.exec(plainDigits(text));
  const [degrees, minutes, seconds] = [3, 4, 5].map((group) => Number((match?.[group] ?? '0').replace(',', '.')));
  const letter = `${match?.[1] ?? ''}${match?.[6] ?? ''}`.toUpperCase();
  const letterFits = letter === '' || (!match?.[2] && (axis === 'lat' ? /^[NS]$/ : /^[EW]$/).test(letter));
  if (!match || !letterFits || !(degrees < 1e9) || minutes >= 60 || seconds >= 60) {
    const [name, example] = axis === 'lat' ? ['latitude', '47.1410'] : ['longitude', '9.5215'];
    throw new CellError(`${text} is not a ${name}. Use degrees like ${example}.`);
  }
  const value = Math.round((degrees + minutes / 60 + seconds / 3600) * 1e7) / 1e7;
  return value !== 0 && (match[2] === '-' || /[SW]/.test(letter)) ? -value : value;
}

/** Latitude, then longitude, in one cell. */
export function parsePosition(text: string): Position {
  const inner = text.replace(/^[([] ?| ?[)\]]$/g, '');
  const parts = [/ ?[;/] ?/, /, /, /(?<=[NS]) /i, / /, /,/]
    .map((gap) => inner.split(gap))
    .find((it) => it.length === 2);
  // "47,14" is half a position with a decimal comma, not the whole degrees 47 and 14.
  if (!parts || /^-?\d+,\d+$/.test(inner)) {
    throw new CellError(`${text} is not a position. Give latitude and longitude, like 47.1410, 9.5215.`);
  }
  return { lat: parseDegrees(parts[0], 'lat'), lon: parseDegrees(parts[1], 'lon') };
}

export function swapped({ lat, lon }: Position): Position {
  return { lat: lon, lon: lat };
}

export function kmBetween(a: Position, b: Position): number {
  return metresBetween(a.lat, a.lon, b.lat, b.lon) / 1000;
}
