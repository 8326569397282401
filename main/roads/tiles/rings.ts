/** Makes rings of the pieces that an extract holds. What is filled lies to the right of each ring. */
import { areaOf, type Box, clipped, isRing, joinLines, type Line, reversed } from './lines.ts';

/** The rings of one role in a multipolygon. Where the extract lacks a stretch, the nearest loose ends are joined. */
export function ringsOf(pieces: Line[], areHoles: boolean): Line[] {
  const chains = joinLines(pieces, true);
  const rings = chains.filter(isRing);
  const open = chains.filter((chain) => !isRing(chain));
  for (let ring = open.pop(); ring; ring = open.pop()) {
    const [x, y] = ring.slice(-2);
    let next: { index: number; at: number } | undefined;
    let least = Math.hypot(ring[0] - x, ring[1] - y);
    for (const [index, chain] of open.entries()) {
      for (const at of [0, chain.length - 2]) {
        const gap = Math.hypot(chain[at] - x, chain[at + 1] - y);
        if (gap < least) [least, next] = [gap, { index, at }];
      }
    }
    if (!next) rings.push(ring);
    else {
      const [chain] = open.splice(next.index, 1);
      open.push(ring.concat(next.at === 0 ? chain : reversed(chain)));
    }
  }
  return rings.map((ring) => turned(ring, areHoles));
}

export function turned(ring: Line, isHole: boolean): Line {
  return areaOf(ring) < 0 === isHole ? ring : reversed(ring);
}

/** A coastline has the sea on its right. Each stretch that crosses the box is closed clockwise along the box's edge. */
export function seaOf(coastlines: Line[], box: Box): Line[] {
  const chains = joinLines(clipped(joinLines(coastlines, false), box, false), false);
  const rings = chains.filter(isRing);
  const [west, north, east, south] = box;
  const corners = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  const open = chains
    .filter((chain) => !isRing(chain))
    .map((line) => ({ line, start: onEdge(line.slice(0, 2), box), end: onEdge(line.slice(-2), box) }));
  if (open.length === 0)
    return rings.reduce((sum, ring) => sum + areaOf(ring), 0) < 0 ? [corners.flat(), ...rings] : rings;

  const waiting = new Set(open);
  for (const first of waiting) {
    const parts: Line[] = [];
    let stretch = first;
    do {
      waiting.delete(stretch);
      const from = stretch.end.round;
      const ahead = ({ start }: typeof first): number => (start.round - from + 4) % 4;
      const next = [...waiting].reduce((best, other) => (ahead(other) < ahead(best) ? other : best), first);
      parts.push(stretch.start.point, stretch.line, stretch.end.point);
      for (let corner = Math.floor(from) + 1; corner <= from + ahead(next); corner++) parts.push(corners[corner % 4]);
      stretch = next;
    } while (stretch !== first);
    rings.push(parts.flat());
  }
  return rings;
}

/** The nearest point of the box's edge, and how far round it lies: 0 at the north-west corner, and 1 more at each next. */
function onEdge([x, y]: Line, [west, north, east, south]: Box): { point: Line; round: number } {
  const [across, down] = [(x - west) / (east - west), (y - north) / (south - north)];
  return [
    { gap: y - north, point: [x, north], round: across },
    { gap: east - x, point: [east, y], round: 1 + down },
    { gap: south - y, point: [x, south], round: 3 - across },
    { gap: x - west, point: [west, y], round: 4 - down },
  ].reduce((best, side) => (side.gap < best.gap ? side : best));
}
