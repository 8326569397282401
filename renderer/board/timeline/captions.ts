/** A vehicle's name on a bar that may be too short for it. A name is shortened or moved, never cut off. */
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
    const cut = text.lastIndexOf(' ');
    const layouts = cut > 0 && room.lines > 1 ? [[text], [text.slice(0, cut), text.slice(cut + 1)]] : [[text]];
    const lines = layouts.find((layout) => layout.every((line) => widthOf(line) + PADDING <= room.inside));
    if (lines) return { lines, side: 'inside' };
    const side = (['after', 'before'] as const).find((one) => widthOf(text) + MARGIN <= room[one]);
    if (side) return { lines: [text], side };
  }
  return undefined;
}
