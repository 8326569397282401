/** Geometry on the flat county, in metres east and north of its middle. */
import { type Random, within } from './random.ts';

export type Point = [east: number, north: number];

export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const heading = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

export function moved([east, north]: Point, angle: number, metres: number): Point {
  return [east + Math.cos(angle) * metres, north + Math.sin(angle) * metres];
}

export function position([east, north]: Point): { lat: number; lon: number } {
  return { lat: Number((52.45 + north / 111_200).toFixed(5)), lon: Number((-0.85 + east / 67_800).toFixed(5)) };
}

export function least<Item>(items: Item[], measure: (item: Item) => number): Item {
  const measures = items.map(measure);
  return items[measures.indexOf(measures.reduce((a, b) => Math.min(a, b)))];
}

export function nearest<Item>(items: Item[], pointOf: (item: Item) => Point, to: Point): Item {
  return least(items, (item) => distance(pointOf(item), to));
}

/** The direction of a line at one of its points. */
export function headingAt(line: Point[], index: number): number {
  return heading(line[Math.max(0, index - 1)], line[Math.min(line.length - 1, index + 1)]);
}

/** A Catmull-Rom curve through the points, with a point about every `step` metres. It keeps its two ends. */
export function curve(through: Point[], step: number): Point[] {
  const line = through.slice(1).flatMap((c, index) => {
    const b = through[index];
    const [a, d] = [through[index - 1] ?? b, through[index + 2] ?? c];
    return Array.from({ length: 200 }, (_, part): Point => {
      const t = part / 200;
      const along = (axis: number): number =>
        b[axis] +
        0.5 * t * (c[axis] - a[axis]) +
        t ** 2 * (a[axis] - 2.5 * b[axis] + 2 * c[axis] - 0.5 * d[axis]) +
        t ** 3 * (1.5 * (b[axis] - c[axis]) + 0.5 * (d[axis] - a[axis]));
      return [along(0), along(1)];
    });
  });
  const end = through[through.length - 1];
  const spaced = [through[0]];
  for (const point of line) {
    if (distance(point, spaced[spaced.length - 1]) >= step && distance(point, end) > step / 2) spaced.push(point);
  }
  return [...spaced, end];
}

/** The same line with a bend about every `every` metres, up to `sway` to either side. */
export function winding(random: Random, through: Point[], every: number, sway: number): Point[] {
  const line = curve(through, every);
  return line.map((point, index) =>
    index === 0 || index === line.length - 1
      ? point
      : moved(point, headingAt(line, index) + Math.PI / 2, within(random, -sway, sway)),
  );
}

/** A rounded, uneven patch of ground. */
export class Patch {
  readonly centre: Point;
  readonly radius: number;
  readonly #stretch: number;
  readonly #waves: [height: number, phase: number][];

  /** It is `stretch` times as wide as it is tall. */
  constructor(random: Random, centre: Point, radius: number, stretch = 1, roughness = 0.3) {
    this.centre = centre;
    this.radius = radius;
    this.#stretch = stretch;
    this.#waves = Array.from({ length: 9 }, (_, wave) => [
      (roughness * random()) / (wave + 1.5),
      random() * 2 * Math.PI,
    ]);
  }

  /** 0 at the centre, and 1 at the edge. */
  depth(point: Point): number {
    const even: Point = [(point[0] - this.centre[0]) / this.#stretch, point[1] - this.centre[1]];
    return Math.hypot(...even) / this.#reach(heading([0, 0], even));
  }

  ring(corners: number): Point[] {
    const ring = Array.from({ length: corners }, (_, corner): Point => {
      const angle = (2 * Math.PI * corner) / corners;
      const [east, north] = moved([0, 0], angle, this.#reach(angle));
      return [this.centre[0] + east * this.#stretch, this.centre[1] + north];
    });
    return [...ring, ring[0]];
  }

  #reach(angle: number): number {
    return this.#waves.reduce(
      (reach, [height, phase], wave) => reach + this.radius * height * Math.sin((wave + 2) * angle + phase),
      this.radius,
    );
  }
}

const squareOf = (metres: number): number => Math.floor(metres / 100);

/** Points that can be found by where they are. */
export class Scatter {
  readonly #squares = new Map<number, Point[]>();

  add(points: Point[]): this {
    for (const point of points) {
      const square = squareOf(point[0]) * 1000 + squareOf(point[1]);
      if (!this.#squares.get(square)?.push(point)) this.#squares.set(square, [point]);
    }
    return this;
  }

  /** The nearest, if any is within `metres`. */
  near(to: Point, metres: number): Point | undefined {
    const found: Point[] = [];
    for (let column = squareOf(to[0] - metres); column <= squareOf(to[0] + metres); column++) {
      for (let row = squareOf(to[1] - metres); row <= squareOf(to[1] + metres); row++) {
        for (const point of this.#squares.get(column * 1000 + row) ?? [])
          if (distance(point, to) < metres) found.push(point);
      }
    }
    return found.length > 0 ? nearest(found, (point) => point, to) : undefined;
  }
}
