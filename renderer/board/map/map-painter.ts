/** Paints a scene on a canvas. */
import type { Landmark, Line, Marker, Position, Scene } from './map-scene.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Viewport {
  width: number;
  height: number;
  /** Where the backdrop's grid is pinned, so that it moves with the map. */
  origin: Point;
  project(position: Position): Point;
}

export type Inks = Record<'ground' | 'grid' | 'surface' | 'text' | 'muted' | 'danger', string>;

/** A marker as it was painted, for finding what lies under the pointer. */
export interface Target extends Point {
  marker: Marker;
}

const RADIUS = 8;
const DOT_RADIUS = 3.25;
const GRID_PIXELS = 48;
const FONT = '"Inter Variable", sans-serif';
/** Nearer than this, one marker would cover another's number. */
const MIN_GAP = 13;
const MAX_CROWDED_OUT = 30;

type Canvas = CanvasRenderingContext2D;

export function paintScene(canvas: Canvas, scene: Scene, viewport: Viewport, inks: Inks): Target[] {
  const { width, height } = viewport;
  paintBackdrop(canvas, viewport, inks);
  canvas.lineJoin = canvas.lineCap = 'round';
  for (const line of scene.lines) paintLine(canvas, line, viewport);
  const targets = scene.markers
    .map((marker) => {
      const { x, y } = viewport.project(marker.position);
      return { marker, x: x + marker.column * RADIUS * 1.9, y };
    })
    .filter(({ x, y }) => x > -RADIUS && y > -RADIUS && x < width + RADIUS && y < height + RADIUS);
  const large = largeTargets(targets);
  for (const target of targets) if (!large.has(target)) paintMarker(canvas, target, 'dot', inks);
  for (const target of large) if (!target.marker.isSelected) paintMarker(canvas, target, 'large', inks);
  const obstacles: Point[] = [...targets, ...scene.landmarks.map(({ position }) => viewport.project(position))];
  for (const landmark of scene.landmarks) obstacles.push(...paintName(canvas, landmark, viewport, inks, obstacles));
  for (const landmark of scene.landmarks) paintLandmark(canvas, landmark, viewport, inks);
  for (const target of large) if (target.marker.isSelected) paintMarker(canvas, target, 'large', inks);
  return targets;
}

/** The markers that are drawn at full size. In a crowd, numbers are noise, and only the selection keeps them. */
export function largeTargets(targets: Target[]): Set<Target> {
  const wanting = targets.filter(({ marker }) => marker.isSelected || marker.emphasis !== 'faded');
  const large = withRoom(wanting);
  if (wanting.length - large.size <= MAX_CROWDED_OUT) return large;
  return new Set(
    [...large].filter(({ marker }) => marker.isSelected || marker.emphasis === 'strong' || !marker.colour),
  );
}

/** The points that can be drawn at full size without covering each other. Later ones have the first claim. */
function withRoom<Spot extends Point>(points: Spot[]): Set<Spot> {
  const cells = new Map<number, Spot[]>();
  const cellOf = (x: number, y: number): number => Math.floor(x / MIN_GAP) * 4096 + Math.floor(y / MIN_GAP);
  const steps = [-MIN_GAP, 0, MIN_GAP];
  for (const point of points.toReversed()) {
    const { x, y } = point;
    const near = steps.flatMap((dx) => steps.flatMap((dy) => cells.get(cellOf(x + dx, y + dy)) ?? []));
    if (near.some((other) => Math.hypot(other.x - x, other.y - y) < MIN_GAP)) continue;
    cells.set(cellOf(x, y), [...(cells.get(cellOf(x, y)) ?? []), point]);
  }
  return new Set([...cells.values()].flat());
}

/** The nearest marker within reach; of two at the same spot, the upper. */
export function targetAt(targets: Target[], { x, y }: Point): Target | undefined {
  let nearest: Target | undefined;
  let reach = RADIUS + 3;
  for (const target of targets) {
    const distance = Math.hypot(target.x - x, target.y - y);
    if (distance <= reach) [nearest, reach] = [target, distance];
  }
  return nearest;
}

function paintBackdrop(canvas: Canvas, { width, height, origin }: Viewport, inks: Inks): void {
  canvas.fillStyle = inks.ground;
  canvas.fillRect(0, 0, width, height);
  canvas.fillStyle = inks.grid;
  for (let x = Math.round(origin.x % GRID_PIXELS); x < width; x += GRID_PIXELS) canvas.fillRect(x, 0, 1, height);
  for (let y = Math.round(origin.y % GRID_PIXELS); y < height; y += GRID_PIXELS) canvas.fillRect(0, y, width, 1);
}

function paintLine(canvas: Canvas, { path, colour, emphasis }: Line, viewport: Viewport): void {
  const points = path.map(viewport.project);
  canvas.strokeStyle = canvas.fillStyle = colour;
  canvas.globalAlpha = { faded: 0.22, normal: 0.75, strong: 1 }[emphasis];
  canvas.lineWidth = emphasis === 'strong' ? 2.5 : 1.5;
  canvas.beginPath();
  for (const { x, y } of points) canvas.lineTo(x, y);
  canvas.stroke();
  canvas.globalAlpha = 1;
  if (emphasis === 'strong') points.slice(1).forEach((to, index) => paintArrow(canvas, points[index], to));
}

function paintArrow(canvas: Canvas, from: Point, to: Point): void {
  if (Math.hypot(to.x - from.x, to.y - from.y) < RADIUS * 5) return;
  canvas.save();
  canvas.translate((from.x + to.x) / 2, (from.y + to.y) / 2);
  canvas.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  canvas.fill(new Path2D('M6 0L-4 5V-5Z'));
  canvas.restore();
}

function paintMarker(canvas: Canvas, { marker, x, y }: Target, size: 'dot' | 'large', inks: Inks): void {
  const { colour, text, emphasis, isSelected } = marker;
  const isDot = size === 'dot';
  const radius = isDot ? DOT_RADIUS : colour ? RADIUS + (isSelected ? 2 : 0) : RADIUS - 3;
  const disc = (reach: number, fill: string): void => {
    canvas.beginPath();
    canvas.arc(x, y, reach, 0, 2 * Math.PI);
    canvas.fillStyle = fill;
    canvas.fill();
  };
  if (isSelected || marker.isFaulty) disc(radius + 3.5, marker.isFaulty ? inks.danger : inks.text);
  disc(radius + (isDot ? 0.75 : 1.25), inks.surface);
  canvas.globalAlpha = emphasis === 'faded' && !isSelected ? 0.55 : 1;
  disc(radius, colour ?? inks.muted);
  canvas.globalAlpha = 1;
  if (!colour) disc(radius - 1.75, inks.surface);
  if (!isDot && text) {
    canvas.font = `600 ${text.length > 2 ? 8 : 10}px ${FONT}`;
    canvas.textAlign = 'center';
    canvas.textBaseline = 'middle';
    canvas.fillStyle = '#fff';
    canvas.fillText(text, x, y + 0.5);
  }
  if (marker.isLocked) paintPadlock(canvas, { x: x + radius + 1, y: y - radius - 1 }, inks);
}

function paintPadlock(canvas: Canvas, { x, y }: Point, inks: Inks): void {
  canvas.beginPath();
  canvas.arc(x, y, 6.5, 0, 2 * Math.PI);
  canvas.fillStyle = inks.text;
  canvas.fill();
  canvas.fillStyle = canvas.strokeStyle = inks.surface;
  canvas.fillRect(x - 3, y - 1, 6, 4.5);
  canvas.lineWidth = 1.2;
  canvas.beginPath();
  canvas.arc(x, y - 1.6, 1.9, Math.PI, 0);
  canvas.stroke();
}

function paintLandmark(canvas: Canvas, { position, kind }: Landmark, viewport: Viewport, inks: Inks): void {
  const { x, y } = viewport.project(position);
  const half = kind === 'depot' ? 6.5 : 5.5;
  canvas.save();
  canvas.translate(x, y);
  if (kind === 'meeting') canvas.rotate(Math.PI / 4);
  canvas.beginPath();
  canvas.roundRect(-half, -half, 2 * half, 2 * half, 2);
  canvas.fillStyle = inks.text;
  canvas.strokeStyle = inks.surface;
  canvas.lineWidth = 1.5;
  canvas.fill();
  canvas.stroke();
  canvas.restore();
}

/** On whichever side of the landmark the fewest obstacles would cover it. Returns points that the name covers. */
function paintName(canvas: Canvas, landmark: Landmark, viewport: Viewport, inks: Inks, obstacles: Point[]): Point[] {
  const { x, y } = viewport.project(landmark.position);
  canvas.font = `600 11px ${FONT}`;
  const half = canvas.measureText(landmark.name).width / 2;
  const covering = (spot: Point): number =>
    obstacles.filter((at) => Math.abs(at.x - spot.x) < half + RADIUS && Math.abs(at.y - spot.y) < 6 + RADIUS).length +
    (spot.x < half || spot.x > viewport.width - half ? obstacles.length : 0);
  const [spot] = [
    { x, y: y + 17 },
    { x, y: y - 16 },
    { x: x + half + 12, y },
    { x: x - half - 12, y },
  ].sort((a, b) => covering(a) - covering(b));
  canvas.textAlign = 'center';
  canvas.textBaseline = 'middle';
  canvas.lineWidth = 4;
  canvas.strokeStyle = inks.ground;
  canvas.fillStyle = inks.text;
  canvas.strokeText(landmark.name, spot.x, spot.y);
  canvas.fillText(landmark.name, spot.x, spot.y);
  return [-1, -0.5, 0, 0.5, 1].map((share) => ({ x: spot.x + share * half, y: spot.y }));
}
