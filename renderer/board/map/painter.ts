/** Paints a scene on a canvas. */
import type { Point } from '../drag/gesture.ts';
import type { Leg } from './legs.ts';
import { type Frame, MARGIN, toPixel, toPlane } from './plane.ts';
import type { Landmark, Line, Scene } from './scene.ts';
import { DOT_RADIUS, RADIUS, radiusOf, type Spot } from './spots.ts';
import { FONT, type Inks, type Stamps } from './stamps.ts';
import { type Box, tagsOf } from './tags.ts';

type Canvas = CanvasRenderingContext2D;

const OPACITY = { faded: 0.4, normal: 0.85, strong: 1 };
const STEM_OPACITY = { faded: 0.28, normal: 0.45, strong: 0.8 };
/** With more legs in sight than this, lines are hairlines: calmer, and several times quicker to paint. */
const BUSY_LEGS = 400;
const ARROW_ROOM = { normal: 44, strong: 30 };
const ARROW_SPACING = 170;
/** Bends nearer together than this cannot be seen. */
const GRAIN_PIXELS = 2;
/** The buttons down the map's right side. */
const TOOLS_PIXELS = 40;

export function paintScene(canvas: Canvas, scene: Scene, spots: Spot[], frame: Frame, stamps: Stamps): void {
  canvas.setTransform(stamps.ratio, 0, 0, stamps.ratio, 0, 0);
  canvas.clearRect(0, 0, frame.width, frame.height);
  const corner = toPlane(frame, { x: frame.width, y: frame.height });
  const isInSight = (leg: Leg): boolean =>
    leg.east >= frame.west && leg.west <= corner.x && leg.north >= corner.y && leg.south <= frame.north;
  const lines = scene.lines.map((line) => ({ ...line, legs: line.legs.filter(isInSight) }));
  const isBusy = lines.reduce((sum, { legs }) => sum + legs.length, 0) > BUSY_LEGS;
  const isOnTop = ({ emphasis }: Line): boolean => emphasis === 'strong';

  for (const line of lines) if (!isOnTop(line)) paintLine(canvas, line, frame, isBusy ? 1 / stamps.ratio : 1.75);
  for (const spot of spots) if (!spot.isLarge && spot.marker.emphasis === 'faded') paintMarker(spot, stamps);
  for (const line of lines) if (isOnTop(line)) paintLine(canvas, line, frame, 2.5);
  for (const spot of spots) if (!spot.isLarge && spot.marker.emphasis !== 'faded') paintMarker(spot, stamps);
  const names = paintNames(canvas, scene.landmarks, spots, frame, stamps.inks);
  paintTags(canvas, spots, frame, names);
  for (const spot of spots) paintLeader(canvas, spot, stamps);
  for (const spot of spots) if (spot.isLarge) paintMarker(spot, stamps);
  for (const spot of spots) paintBadges(spot, stamps);
}

/** A leg's bends in a frame's pixels. */
export function trace({ path }: Leg, frame: Frame): Point[] {
  const grain = GRAIN_PIXELS / frame.pixelsPerMetre;
  const points: Point[] = [];
  for (let at = 0, last = 0; at < path.length; at += 2) {
    const isEnd = at === 0 || at === path.length - 2;
    if (!isEnd && Math.abs(path[at] - path[last]) + Math.abs(path[at + 1] - path[last + 1]) < grain) continue;
    points.push(toPixel(frame, { x: path[at], y: path[at + 1] }));
    last = at;
  }
  return points;
}

function paintLine(canvas: Canvas, { route, legs, emphasis }: Line, frame: Frame, width: number): void {
  canvas.strokeStyle = canvas.fillStyle = route.vehicle.colour;
  canvas.lineWidth = emphasis === 'faded' ? Math.min(width, 1.25) : width;
  canvas.lineJoin = 'bevel';
  for (const leg of legs) {
    const points = trace(leg, frame);
    canvas.globalAlpha = (leg.isStem ? STEM_OPACITY : OPACITY)[emphasis];
    canvas.beginPath();
    for (const { x, y } of points) canvas.lineTo(x, y);
    canvas.stroke();
    if (emphasis === 'faded' || (leg.isStem && width <= 1)) continue;
    for (const arrow of arrowsAlong(points, ARROW_ROOM[emphasis])) paintArrow(canvas, arrow, 2.5 + width);
  }
  canvas.globalAlpha = 1;
}

interface Arrow extends Point {
  angle: number;
}

/** Evenly spread, and none on a line shorter than `room`. */
export function arrowsAlong(points: Point[], room: number): Arrow[] {
  const lengths = points.slice(1).map(({ x, y }, at) => Math.hypot(x - points[at].x, y - points[at].y));
  const length = lengths.reduce((sum, part) => sum + part, 0);
  if (length < room) return [];
  const spacing = length / Math.min(Math.ceil(length / ARROW_SPACING), 40);
  const arrows: Arrow[] = [];
  // Short of the middle, so that the arrows of a way out and back do not meet.
  let ahead = spacing * 0.4;
  lengths.forEach((part, at) => {
    const [from, to] = [points[at], points[at + 1]];
    for (; ahead < part; ahead += spacing) {
      const [x, y] = [from.x + ((to.x - from.x) * ahead) / part, from.y + ((to.y - from.y) * ahead) / part];
      arrows.push({ x, y, angle: Math.atan2(to.y - from.y, to.x - from.x) });
    }
    ahead -= part;
  });
  return arrows;
}

function paintArrow(canvas: Canvas, { x, y, angle }: Arrow, size: number): void {
  const [along, across] = [Math.cos(angle) * size, Math.sin(angle) * size];
  canvas.beginPath();
  canvas.moveTo(x + 1.2 * along, y + 1.2 * across);
  canvas.lineTo(x - along - 0.9 * across, y - across + 0.9 * along);
  canvas.lineTo(x - along + 0.9 * across, y - across - 0.9 * along);
  canvas.fill();
}

function paintLeader(canvas: Canvas, { x, y, home, marker: { colour } }: Spot, stamps: Stamps): void {
  if (!home) return;
  canvas.strokeStyle = stamps.inks.text;
  canvas.lineWidth = 1;
  canvas.beginPath();
  canvas.moveTo(home.x, home.y);
  canvas.lineTo(x, y);
  canvas.stroke();
  if (colour) stamps.stop(home, DOT_RADIUS, colour, false);
  else stamps.unplanned(home, DOT_RADIUS);
}

function paintMarker(spot: Spot, stamps: Stamps): void {
  const { colour, text, emphasis, isSelected, isFaulty, isDone } = spot.marker;
  const radius = radiusOf(spot);
  if (isSelected || isFaulty) stamps.halo(spot, radius + (spot.isLarge ? 3.5 : 2.5), isSelected ? 'text' : 'danger');
  if (!colour) return stamps.unplanned(spot, radius);
  stamps.stop(spot, radius, colour, isDone || (emphasis === 'faded' && !isSelected && !isFaulty));
  if (spot.isLarge) stamps.number(spot, text);
}

function paintBadges(spot: Spot, stamps: Stamps): void {
  const away = radiusOf(spot) + 2;
  if (spot.marker.isLocked) stamps.padlock({ x: spot.x + away, y: spot.y - away });
  if (spot.marker.isFaulty && spot.isLarge) stamps.warning({ x: spot.x - away, y: spot.y - away });
}

function paintTags(canvas: Canvas, spots: Spot[], { width, height }: Frame, taken: Box[]): void {
  const sight = { left: MARGIN, top: MARGIN, right: width - MARGIN - TOOLS_PIXELS, bottom: height - MARGIN };
  canvas.font = `600 10px ${FONT}`;
  canvas.lineWidth = 1;
  for (const tag of tagsOf(spots, sight, taken, (name) => canvas.measureText(name).width + 8)) {
    const { vehicle, spot, left, top, right, bottom } = tag;
    canvas.strokeStyle = canvas.fillStyle = vehicle.colour;
    canvas.beginPath();
    canvas.moveTo(spot.x, spot.y);
    canvas.lineTo(left, spot.y);
    canvas.stroke();
    canvas.beginPath();
    canvas.roundRect(left, top, right - left, bottom - top, 3);
    canvas.fill();
    canvas.fillStyle = '#fff';
    canvas.fillText(vehicle.label, (left + right) / 2, spot.y + 0.5);
  }
}

/**
 * Each on the side where it covers the fewest markers, and left out where it would cover another name. Returns the room
 * that the landmarks and their names take.
 */
function paintNames(canvas: Canvas, landmarks: Landmark[], spots: Spot[], frame: Frame, inks: Inks): Box[] {
  canvas.font = `600 11px ${FONT}`;
  canvas.textAlign = 'center';
  canvas.textBaseline = 'middle';
  canvas.lineJoin = 'round';
  canvas.lineWidth = 4;
  canvas.strokeStyle = inks.ground;
  canvas.fillStyle = inks.text;
  const written: (Point & { half: number })[] = [];
  const places = landmarks.map(({ point }) => toPixel(frame, point));
  for (const [at, { name }] of landmarks.entries()) {
    const { x, y } = places[at];
    if (x < 0 || y < 0 || x > frame.width || y > frame.height) continue;
    const half = canvas.measureText(name).width / 2;
    const near = spots.filter((spot) => Math.abs(spot.y - y) < 32 && Math.abs(spot.x - x) < 2 * half + 24);
    const covers = (side: Point, other: Point, reach: number): boolean =>
      Math.abs(other.x - side.x) < half + reach && Math.abs(other.y - side.y) < 6 + RADIUS;
    const isCutOff = (side: Point): boolean =>
      side.x - half < MARGIN || side.x + half > frame.width - MARGIN - TOOLS_PIXELS;
    const harm = (side: Point): number =>
      (isCutOff(side) || places.some((place, other) => other !== at && covers(side, place, RADIUS)) ? 1000 : 0) +
      near.reduce((sum, spot) => sum + (covers(side, spot, RADIUS) ? radiusOf(spot) ** 2 : 0), 0);
    const sides = [
      { x, y: y + 17 },
      { x, y: y - 16 },
      { x: x + half + 12, y },
      { x: x - half - 12, y },
      { x: x - half + 8, y: y - 16 },
      { x: x + half - 8, y: y - 16 },
    ];
    const [side] = sides
      .filter((one) => !written.some((other) => covers(one, other, other.half)))
      .sort((a, b) => harm(a) - harm(b));
    if (!side) continue;
    canvas.strokeText(name, side.x, side.y);
    canvas.fillText(name, side.x, side.y);
    written.push({ ...side, half });
  }
  return [...written, ...places.map((place) => ({ ...place, half: RADIUS }))].map(({ x, y, half }) => ({
    left: x - half,
    top: y - RADIUS,
    right: x + half,
    bottom: y + RADIUS,
  }));
}
