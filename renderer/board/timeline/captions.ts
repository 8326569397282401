/** A vehicle's name on a bar that may be too short for it. A name is shortened or moved, never cut off. */
import type { Lane } from './lanes.ts';

export interface Caption {
  lines: string[];
  side: 'inside' | 'after' | 'before';
}

export interface Room {
  inside: number;
  after: number;
  before: number;
  /** How many lines the bar is high. */
  lines: number;
}

const PADDING = 2;
const MARGIN = 8;
const LONG_NAME_PIXELS = 36;
/** Pixels a second. So little stretching is done for the sake of a single name. */
const SLIGHT_SCALE = 1.5 / 60;

/** "Truck 12" is "T12", and "Old Blue Van" is "OBV"; if two would be alike, both keep their names. */
export function shortNames(names: string[]): Map<string, string> {
  const shorten = (name: string): string =>
    (name.match(/\p{N}+|[\p{L}\p{M}]+/gu) ?? [name])
      .map((word) => (/\p{N}/u.test(word) ? word : [...word][0]))
      .join('');
  const pairs = [...new Set(names)].map((name) => [name, shorten(name)] as const);
  const uses = new Map<string, number>();
  for (const [, short] of pairs) uses.set(short, (uses.get(short) ?? 0) + 1);
  return new Map(pairs.map(([name, short]) => [name, uses.get(short) === 1 && short.length > 1 ? short : name]));
}

/** The first of `wordings` that fits anywhere: on the bar, in two lines on it, or beside it. */
export function captionOf(wordings: string[], room: Room, widthOf: (text: string) => number): Caption | undefined {
  for (const text of wordings) {
    const layouts = room.lines > 1 ? [[text], inTwoLines(text)] : [[text]];
    const lines = layouts.find((layout) => layout.every((line) => widthOf(line) + PADDING <= room.inside));
    if (lines) return { lines, side: 'inside' };
    const side = (['after', 'before'] as const).find((one) => widthOf(text) + MARGIN <= room[one]);
    if (side) return { lines: [text], side };
  }
  return undefined;
}

function inTwoLines(text: string): string[] {
  const cut = text.lastIndexOf(' ');
  return cut > 0 ? [text.slice(0, cut), text.slice(cut + 1)] : [text];
}

/** The pixels a second at which at least nine bars in ten have room for a name, on them or after them. Long names count as short. */
export function scaleForNames(lanes: Lane[], short: Map<string, string>, widthOf: (text: string) => number): number {
  const scales = lanes.flatMap(({ marks }) =>
    marks.map(({ stops: [{ vehicle }], span }, at) => {
      const widths = [inTwoLines(vehicle.label), [short.get(vehicle.label) ?? '']].map((lines) =>
        Math.max(...lines.map(widthOf)),
      );
      const inside = (widths.find((width) => width <= LONG_NAME_PIXELS) ?? Math.min(...widths)) + PADDING + 1;
      const gap = Math.max((marks[at + 1]?.span[0] ?? Infinity) - span[1], 0);
      return Math.min(inside / (span[1] - span[0]), (widthOf(vehicle.label) + MARGIN + 1) / gap);
    }),
  );
  const most = scales.sort((a, b) => a - b)[Math.floor(scales.length * 0.9)] ?? 0;
  return Math.max(most, scales.findLast((scale) => scale <= SLIGHT_SCALE) ?? 0);
}
