/**
 * Places the names of one zoom. Each is placed once for the whole map and painted on every tile that it touches, so
 * none collides with another or is cut at a tile's edge. Positions are pixels from the world's corner.
 */
import { LABEL_STYLES, type LabelStyle } from './label-styles.ts';
import { type Box, type Label, overlaps, padded, type Sheet } from './sheet.ts';

/** Text about its middle: a whole name, or one letter of a name that bends. */
export interface Run {
  text: string;
  x: number;
  y: number;
  angle: number;
}

export interface PlacedLabel {
  style: LabelStyle;
  runs: Run[];
  /** Together they cover the text. */
  boxes: Box[];
}

export type Measure = (text: string, font: string) => number;

/** No label reaches further than this from the sheet that it belongs to. */
export const LABEL_REACH_PIXELS = 200;
const CELL_PIXELS = 128;
const REPEAT_PIXELS = 280;
const ASIDE_PIXELS = 10;
const TRY_EVERY_PIXELS = 24;
/** Letters of other scripts join or reorder, so they cannot be set one by one. */
const SEPARATE_LETTERS = /^[\u0020-\u02ff\u0370-\u052f\u2010-\u2027]*$/;
const KINDS = Object.keys(LABEL_STYLES);

export class Lettering {
  readonly #zoom: number;
  readonly #measure: Measure;
  readonly #covered: Box;
  readonly #lettered = new Set<string>();
  readonly #cells = new Map<string, PlacedLabel[]>();
  readonly #middles = new Map<string, Run[]>();

  /** Names that lie outside `covered`, a part of the plane, are left out, but for those of countries. */
  constructor(zoom: number, measure: Measure, covered: Box = [0, 0, 1, 1]) {
    this.#covered = covered.map((edge) => edge * 256 * 2 ** zoom) as Box;
    this.#zoom = zoom;
    this.#measure = measure;
  }

  /** Places the labels of those sheets that are new to it, around those already placed. */
  add(sheets: Map<string, Sheet>): void {
    const labels = [...sheets].flatMap(([key, sheet]) => (this.#lettered.has(key) ? [] : sheet.labels));
    for (const key of sheets.keys()) this.#lettered.add(key);
    const shown = labels.filter(({ kind, fromZoom }) => {
      const [from, to] = LABEL_STYLES[kind].zooms;
      return this.#zoom >= (fromZoom ?? from) && this.#zoom < to;
    });
    for (const label of shown.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))) this.#place(label);
  }

  within(box: Box): PlacedLabel[] {
    const near = new Set(cellsUnder(box).flatMap((cell) => this.#cells.get(cell) ?? []));
    return [...near].filter(({ boxes }) => boxes.some((own) => overlaps(own, box)));
  }

  #place({ kind, text, points }: Label): void {
    const style = LABEL_STYLES[kind];
    const line = Array.from(points, (value) => value * 256 * 2 ** this.#zoom);
    const width = this.#measure(text, style.font);
    if (width > 1.8 * LABEL_REACH_PIXELS) return;
    if (line.length === 2) {
      const [x, y] = line.map(Math.round);
      const boxes: Box[] = [[x - width / 2, y - style.pixels / 2, x + width / 2, y + style.pixels / 2]];
      const runs = [{ text, x, y, angle: 0 }];
      if (kind === 'number' || !this.#isRepeat(runs[0])) this.#claim({ style, runs, boxes }, runs[0]);
      return;
    }
    const course = new Course(line).beside(asideOf(kind, this.#zoom));
    const spare = (course.length - width) / 2 - 4;
    // From the middle outwards, to each side in turn.
    for (let step = 0; Math.ceil(step / 2) * TRY_EVERY_PIXELS <= spare; step++) {
      const centre = course.length / 2 + Math.ceil(step / 2) * TRY_EVERY_PIXELS * (step % 2 ? 1 : -1);
      const middle = course.run(text, centre, width / 2);
      const runs = this.#isRepeat(middle) ? undefined : this.#along(course, centre, middle, width, style);
      if (!runs) continue;
      const count = Math.ceil(width / style.pixels) + 1;
      const boxes = Array.from({ length: count }, (_, index) => {
        const [x, y] = course.at(centre + (width - style.pixels) * (index / (count - 1) - 0.5));
        return padded([x, y, x, y], style.pixels * 0.6);
      });
      this.#claim({ style, runs, boxes }, middle);
    }
  }

  /** The text upright along the line, or nothing where it bends too much to be read. */
  #along(course: Course, centre: number, middle: Run, width: number, style: LabelStyle): Run[] | undefined {
    const sign = Math.cos(middle.angle) < 0 ? -1 : 1;
    const upright = (run: Run): Run => (sign > 0 ? run : { ...run, angle: run.angle + Math.PI });
    const isStraight = [-0.5, -0.25, 0.25, 0.5].every((share) => {
      const [x, y] = course.at(centre + share * width);
      return Math.abs((y - middle.y) * Math.cos(middle.angle) - (x - middle.x) * Math.sin(middle.angle)) < 1.5;
    });
    const [start, end] = [course.at(centre - width / 2), course.at(centre + width / 2)];
    if (Math.hypot(end[0] - start[0], end[1] - start[1]) < 0.92 * width) return undefined;
    if (isStraight) return [upright(middle)];
    if (!SEPARATE_LETTERS.test(middle.text)) return undefined;
    const runs: Run[] = [];
    let offset = -width / 2;
    for (const letter of middle.text) {
      const advance = this.#measure(letter, style.font);
      const run = upright(course.run(letter, centre + sign * (offset + advance / 2), style.pixels));
      if (runs.length > 0 && Math.cos(run.angle - runs[runs.length - 1].angle) < 0.975) return undefined;
      runs.push(run);
      offset += advance;
    }
    return runs;
  }

  #isRepeat({ text, x, y }: Run): boolean {
    return this.#middles.get(text)?.some((other) => Math.hypot(other.x - x, other.y - y) < REPEAT_PIXELS) ?? false;
  }

  #claim(label: PlacedLabel, middle: Run): void {
    if (label.style !== LABEL_STYLES.country && !label.boxes.every((box) => overlaps(box, this.#covered))) return;
    if (label.boxes.some((box) => this.within(padded(box, label.style.room)).length > 0)) return;
    for (const cell of new Set(label.boxes.flatMap(cellsUnder))) {
      if (!this.#cells.get(cell)?.push(label)) this.#cells.set(cell, [label]);
    }
    if (!this.#middles.get(middle.text)?.push(middle)) this.#middles.set(middle.text, [middle]);
  }
}

/** A road's name stands beside it, where no route strikes it out. Roads widen from zoom 16 on. */
function asideOf(kind: Label['kind'], zoom: number): number {
  return kind === 'street' || kind === 'main road' ? ASIDE_PIXELS + 3 * Math.max(0, zoom - 16) : 0;
}

function cellsUnder(box: Box): string[] {
  const [west, north, east, south] = box.map((edge) => Math.floor(edge / CELL_PIXELS));
  const cells: string[] = [];
  for (let x = west; x <= east; x++) for (let y = north; y <= south; y++) cells.push(`${x} ${y}`);
  return cells;
}

/** A line, measured along its length. */
class Course {
  readonly length: number;
  readonly #line: number[];
  readonly #reached = [0];

  constructor(line: number[]) {
    this.#line = line;
    let length = 0;
    for (let at = 2; at < line.length; at += 2) {
      this.#reached.push((length += Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1])));
    }
    this.length = length;
  }

  at(distance: number): [number, number] {
    const [line, reached] = [this.#line, this.#reached];
    let to = 1;
    while (to < reached.length - 1 && reached[to] < distance) to++;
    const share = (distance - reached[to - 1]) / (reached[to] - reached[to - 1] || 1);
    const between = (at: number): number => line[at - 2] + share * (line[at] - line[at - 2]);
    return [between(2 * to), between(2 * to + 1)];
  }

  /** The line that runs along this one, on its upper side. */
  beside(pixels: number): Course {
    if (pixels === 0) return this;
    const aside = this.#line[0] <= this.#line[this.#line.length - 2] ? pixels : -pixels;
    const points = this.#reached.flatMap((distance) => {
      const { x, y, angle } = this.run('', distance, pixels);
      return [x + aside * Math.sin(angle), y - aside * Math.cos(angle)];
    });
    return new Course(points);
  }

  /** Text at a distance, turned as the line runs over `reach` to either side. */
  run(text: string, distance: number, reach: number): Run {
    const [before, [x, y], after] = [-reach, 0, reach].map((off) => this.at(distance + off));
    return { text, x, y, angle: Math.atan2(after[1] - before[1], after[0] - before[0]) };
  }
}
