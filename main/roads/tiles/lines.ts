/** Lines and rings on the Web Mercator plane, which runs from 0 to 1 east and south. */
import type { OsmWay } from '../osm/elements.ts';

/** East and south in turn. A ring ends where it began, or is taken to. */
export type Line = number[];
export type Box = [west: number, north: number, east: number, south: number];

const POLE = 85.05;

export function project(lat: number, lon: number): [number, number] {
  const sine = Math.sin((Math.max(-POLE, Math.min(POLE, lat)) * Math.PI) / 180);
  return [lon / 360 + 0.5, 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)];
}

/** The stretches of a way that the extract holds. */
export function linesOf({ lats, lons }: OsmWay): Line[] {
  const lines: Line[] = [[]];
  lats.forEach((lat, index) =>
    Number.isNaN(lat) ? lines.push([]) : lines[lines.length - 1].push(...project(lat, lons[index])),
  );
  return lines.filter((line) => line.length >= 4);
}

export function boxOf(line: Line): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < line.length; at++) {
    const axis = at % 2;
    if (line[at] < box[axis]) box[axis] = line[at];
    if (line[at] > box[axis + 2]) box[axis + 2] = line[at];
  }
  return box;
}

/** Positive for a ring that runs clockwise on the screen. */
export function areaOf(ring: Line): number {
  let twice = 0;
  for (let at = 2; at + 3 < ring.length; at += 2) {
    twice += (ring[at] - ring[0]) * (ring[at + 3] - ring[1]) - (ring[at + 2] - ring[0]) * (ring[at + 1] - ring[1]);
  }
  return twice / 2;
}

export function reversed(line: Line): Line {
  return line.map((_, at) => line[line.length - 2 - at + 2 * (at % 2)]);
}

export function isRing(line: Line): boolean {
  return line[0] === line[line.length - 2] && line[1] === line[line.length - 1];
}

/** Joins lines whose ends meet. Unless `mayTurn`, each keeps its direction. */
export function joinLines(lines: Line[], mayTurn: boolean): Line[] {
  const startOf = (line: Line): string => `${line[0]} ${line[1]}`;
  const endOf = (line: Line): string => `${line[line.length - 2]} ${line[line.length - 1]}`;
  const waiting = new Set(lines);
  const touching = new Map<string, Line[]>();
  for (const line of lines) {
    for (const end of [startOf(line), endOf(line)]) if (!touching.get(end)?.push(line)) touching.set(end, [line]);
  }
  function extend(chain: Line, isBackward: boolean): Line {
    while (!isRing(chain)) {
      const end = endOf(chain);
      const next = touching
        .get(end)
        ?.find((line) => waiting.has(line) && (mayTurn || (isBackward ? endOf(line) : startOf(line)) === end));
      if (!next) break;
      waiting.delete(next);
      for (const value of (startOf(next) === end ? next : reversed(next)).slice(2)) chain.push(value);
    }
    return chain;
  }
  const chains: Line[] = [];
  for (const line of waiting) {
    waiting.delete(line);
    chains.push(reversed(extend(reversed(extend([...line], false)), true)));
  }
  return chains;
}

/** Douglas and Peucker's method: no point that is dropped lay further than `tolerance` from the result. */
export function simplified(line: Line, tolerance: number): Line {
  if (line.length <= 4) return line;
  const isKept = new Uint8Array(line.length / 2);
  isKept[0] = isKept[isKept.length - 1] = 1;
  const spans = [[0, line.length - 2]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    const [east, south] = [line[to] - line[from], line[to + 1] - line[from + 1]];
    const squared = east * east + south * south || 1;
    let [furthest, most] = [0, tolerance * tolerance];
    for (let at = from + 2; at < to; at += 2) {
      const [x, y] = [line[at] - line[from], line[at + 1] - line[from + 1]];
      const share = Math.max(0, Math.min(1, (x * east + y * south) / squared));
      const off = (x - share * east) ** 2 + (y - share * south) ** 2;
      if (off > most) [furthest, most] = [at, off];
    }
    if (furthest === 0) continue;
    isKept[furthest / 2] = 1;
    spans.push([from, furthest], [furthest, to]);
  }
  return line.filter((_, at) => isKept[at >> 1]);
}

/** The parts of lines inside a box. A ring stays one ring, which runs along the box where it was outside. */
export function clipped(lines: Line[], box: Box, areRings: boolean): Line[] {
  return box.reduce(
    (parts, limit, side) => parts.flatMap((line) => cut(line, side % 2, limit, side < 2 ? 1 : -1, areRings)),
    lines,
  );
}

/** Keeps what lies on one side of `limit`: beyond it for a `sign` of 1. */
function cut(line: Line, axis: number, limit: number, sign: number, isClosed: boolean): Line[] {
  const parts: Line[] = [[]];
  for (let at = 0; at < line.length; at += 2) {
    const before = at > 0 ? at - 2 : isClosed ? line.length - 2 : 0;
    const isIn = (line[at + axis] - limit) * sign >= 0;
    const part = parts[parts.length - 1];
    if (isIn !== (line[before + axis] - limit) * sign >= 0) {
      const share = (limit - line[before + axis]) / (line[at + axis] - line[before + axis]);
      const other = line[before + 1 - axis] + share * (line[at + 1 - axis] - line[before + 1 - axis]);
      part.push(axis ? other : limit, axis ? limit : other);
      if (!isIn && !isClosed) parts.push([]);
    }
    if (isIn) part.push(line[at], line[at + 1]);
  }
  return parts.filter((part) => part.length >= (isClosed ? 6 : 4));
}
