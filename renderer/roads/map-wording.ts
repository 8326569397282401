/** Maps as the Settings page words them. */
import type { Bounds, Position } from '../../main/api.ts';
import { count, distance, whole } from '../ui/format.ts';

const METRES_PER_DEGREE = 111_195;

/** "12 km by 25 km": east to west, then north to south. */
export function extent({ south, west, north, east }: Bounds): string {
  const narrowing = Math.cos(((south + north) / 2) * (Math.PI / 180));
  return [(east - west) * narrowing, north - south].map((span) => distance(span * METRES_PER_DEGREE)).join(' by ');
}

export function coverage({ placed, outside }: { placed: number; outside: number }): string {
  if (outside === 0) return 'Routes now follow its roads.';
  if (outside === placed) return "None of today's sites is on it, so their travel is estimated.";
  return `${count(outside, 'site')} of today's ${whole(placed)} ${outside === 1 ? 'is' : 'are'} outside it, and flagged.`;
}

export function readDecimal(text: string): number {
  return /^\s*\d+([.,]\d+)?\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN;
}

/** A speed factor from "80" or "80 %"; "0.8" is that factor too. */
export function readPercent(text: string): number | undefined {
  const value = readDecimal(text.replace('%', ''));
  const percent = Math.round(value <= 2 && !text.includes('%') ? value * 100 : value);
  return percent >= 25 && percent <= 200 ? percent / 100 : undefined;
}

/** From "47.14, 9.52", as online maps copy it, or "47,14; 9,52". */
export function readPosition(text: string): Position | undefined {
  // "47,14" is half a position, with a decimal comma.
  if (/^\s*-?\d+,\d+\s*$/.test(text)) return undefined;
  const found = /^\s*(-?\d+(?:[.,]\d+)?)\s*[,;\s]\s*(-?\d+(?:[.,]\d+)?)\s*$/.exec(text);
  const [lat, lon] = [1, 2].map((group) => Number(found?.[group].replace(',', '.')));
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}
