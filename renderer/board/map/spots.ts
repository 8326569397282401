/** Where the markers fall in a frame, how large each can be, and what lies under the pointer. */
import type { Point } from '../drag/gesture.ts';
import { distanceTo, type Leg } from './legs.ts';
import { type Frame, toPixel, toPlane } from './plane.ts';
import type { Line, Marker } from './scene.ts';

export interface Spot extends Point {
  marker: Marker;
  /** With room for its number. Otherwise it is a dot. */
  isLarge: boolean;
  /** Where it belongs, if it has stepped aside to show its number. */
  home?: Point;
}

export const RADIUS = 8;
export const DOT_RADIUS = 3;
const RING_RADIUS = 5;
const COLUMN_PIXELS = 15;
const MOST_COLUMNS = 6;
/** Nearer than this, one marker would cover another's number. */
const MIN_GAP = 13;
const CROWD = { count: 30, share: 0.3 };
/** When only so many lack room, they all step aside. */
const FEW = { count: 8, share: 0.15 };
const LEG_REACH = 6;
/** Two rings of eight, from straight up. */
const SIDE_STEPS = [17, 30].flatMap((reach) =>
  [0, 4, 2, 6, 1, 5, 3, 7].map((eighth) => ({
    x: Math.round(reach * Math.sin((eighth * Math.PI) / 4)),
    y: Math.round(-reach * Math.cos((eighth * Math.PI) / 4)),
  })),
);

/** `landmarks` lie over the canvas, so no number goes under one. */
export function spotsOf(markers: Marker[], frame: Frame, landmarks: Point[] = []): Spot[] {
  const spots: Spot[] = [];
  for (const marker of markers) {
    const { x, y } = toPixel(frame, marker.point);
    const isInside = x > -RADIUS && y > -RADIUS && x < frame.width + RADIUS && y < frame.height + RADIUS;
    const [column, row] = [marker.column % MOST_COLUMNS, Math.floor(marker.column / MOST_COLUMNS)];
    if (isInside) spots.push({ marker, x: x + column * COLUMN_PIXELS, y: y + row * COLUMN_PIXELS, isLarge: false });
  }
  const wanting = spots.filter(({ marker }) => marker.isSelected || marker.isFaulty || marker.emphasis !== 'faded');
  const roomy = withRoom(
    wanting,
    landmarks.map((point) => toPixel(frame, point)),
  );
  // In a crowd, numbers are noise, and only what needs attention keeps them.
  const isCrowd = wanting.length - roomy.length > Math.max(CROWD.count, CROWD.share * wanting.length);
  const isAllUnplanned = spots.every(({ marker }) => !marker.colour);
  for (const spot of roomy) {
    const { isSelected, isFaulty, emphasis, colour } = spot.marker;
    spot.isLarge = !isCrowd || isSelected || isFaulty || emphasis === 'strong' || (!colour && !isAllUnplanned);
  }
  return spots;
}

/**
 * The spots that can be drawn at full size without covering each other. Later ones have the first claim. A stop that is
 * selected, or on a selected route, steps aside rather than lose its number.
 */
function withRoom(spots: Spot[], taken: Point[]): Spot[] {
  const cells = new Map<number, Point[]>();
  const cellOf = ({ x, y }: Point): number => Math.floor(x / MIN_GAP) * 4096 + Math.floor(y / MIN_GAP);
  const neighbours = [-4097, -4096, -4095, -1, 0, 1, 4095, 4096, 4097];

  function isFree(point: Point): boolean {
    const cell = cellOf(point);
    const isNear = ({ x, y }: Point): boolean => (x - point.x) ** 2 + (y - point.y) ** 2 < MIN_GAP ** 2;
    return !neighbours.some((step) => cells.get(cell + step)?.some(isNear));
  }

  function claim(spot: Point): boolean {
    if (!isFree(spot)) return false;
    cells.set(cellOf(spot), [...(cells.get(cellOf(spot)) ?? []), spot]);
    return true;
  }

  function stepAside(spot: Spot): boolean {
    const free = SIDE_STEPS.map(({ x, y }) => ({ x: spot.x + x, y: spot.y + y })).find(isFree);
    return free !== undefined && claim(Object.assign(spot, { home: { x: spot.x, y: spot.y } }, free));
  }

  taken.forEach(claim);
  const ranked = spots.toReversed();
  const isStrong = ({ marker }: Spot): boolean => marker.emphasis === 'strong' || marker.isSelected;
  const roomy = new Set(ranked.filter((spot) => isStrong(spot) && claim(spot)));
  const crowdedOut = ranked.filter((spot) => isStrong(spot) && !roomy.has(spot));
  for (const spot of crowdedOut.slice(0, crowdedOut.length <= CROWD.count ? undefined : 1))
    if (stepAside(spot)) roomy.add(spot);
  const unnumbered = ranked.filter((spot) => !roomy.has(spot) && !(claim(spot) && roomy.add(spot)));
  const areFew = unnumbered.length <= Math.min(FEW.count, FEW.share * spots.length);
  if (areFew) for (const spot of unnumbered) if (spot.marker.colour && stepAside(spot)) roomy.add(spot);
  return ranked.filter((spot) => roomy.has(spot));
}

export function radiusOf({ marker, isLarge }: Spot): number {
  return !isLarge ? DOT_RADIUS : marker.colour ? RADIUS : RING_RADIUS;
}

/** The marker under a point, else the nearest within `slack` of its rim. A large one lies over any dot. */
export function spotAt(spots: Spot[], { x, y }: Point, slack: number): Spot | undefined {
  let best: Spot | undefined;
  let least = slack;
  for (const spot of spots) {
    if (Math.abs(spot.x - x) > RADIUS + slack) continue;
    const outside = Math.hypot(spot.x - x, spot.y - y) - radiusOf(spot);
    const score = spot.isLarge && outside <= 0 ? outside - RADIUS : outside;
    if (score <= least) [best, least] = [spot, score];
  }
  return best;
}

/** The nearest leg within reach. Where routes share a road, the one that is painted last. */
export function legAt(lines: Line[], frame: Frame, pixel: Point): { line: Line; leg: Leg } | undefined {
  const point = toPlane(frame, pixel);
  const tie = 0.5 / frame.pixelsPerMetre;
  let least = LEG_REACH / frame.pixelsPerMetre;
  let best: { line: Line; leg: Leg } | undefined;
  for (const line of lines) {
    for (const leg of line.legs) {
      const gap = distanceTo(leg, point, least + tie);
      if (gap <= least + tie) [best, least] = [{ line, leg }, Math.min(gap, least)];
    }
  }
  return best;
}

export function spotsBetween(spots: Spot[], a: Point, b: Point): Spot[] {
  return spots.filter(({ x, y }) => (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0);
}
