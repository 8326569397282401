/** Paints the ground, the water and the roads of one tile. */
import type { RoadLayer } from '../../../main/api.ts';
import type { Palette } from './palette.ts';
import { type Box, overlaps, padded, type Shape, type Sheet } from './sheet.ts';

/** One tile being painted. The context's origin is the tile's corner, and its unit a CSS pixel. */
export interface Easel {
  context: CanvasRenderingContext2D;
  box: Box;
  zoom: number;
  /** Pixels to the width of the world. */
  scale: number;
  palette: Palette;
}

/** Widths in pixels at zooms 8, 10, 12, 14, 16, 18 and 20. Lesser roads are first, to be painted over. */
const ROAD_WIDTHS: Record<RoadLayer, number[]> = {
  service: [0, 0, 0, 0.6, 2.2, 6, 14],
  street: [0, 0, 0.7, 1.9, 5.5, 13, 30],
  tertiary: [0, 0.6, 1.4, 3, 7, 16, 34],
  secondary: [0, 0.9, 2, 3.8, 8, 18, 38],
  primary: [0.7, 1.4, 2.6, 4.6, 9, 20, 42],
  motorway: [1.1, 1.8, 3, 5, 10, 22, 44],
};
const RIVER_WIDTHS = [0.6, 1, 1.6, 3, 5, 9, 14];
const STREAM_WIDTHS = [0, 0, 0.7, 1.1, 1.8, 3, 5];
/** A narrower road is one line, without edges. */
const EDGED_FROM_PIXELS = 1.3;
const WIDEST_PIXELS = 24;
const ARROW_EVERY_PIXELS = 130;
/** Country outlines are good to a few kilometres, so they fade out between these zooms. */
const WORLD_FADES = [8.5, 12.5];

function widthAt(widths: number[], zoom: number): number {
  const place = Math.max(0, Math.min(widths.length - 1.001, (zoom - 8) / 2));
  const below = Math.floor(place);
  return widths[below] + (widths[below + 1] - widths[below]) * (place - below);
}

function shapesIn({ box, scale }: Easel, sheets: Sheet[], layer: keyof Sheet['shapes']): Shape[] {
  const reach = padded(box, WIDEST_PIXELS / scale);
  return sheets.flatMap((sheet) => sheet.shapes[layer]?.filter((shape) => overlaps(shape.box, reach)) ?? []);
}

function pathOf(easel: Easel, sheets: Sheet[], layer: keyof Sheet['shapes']): Path2D {
  const { box, scale } = easel;
  const path = new Path2D();
  for (const { points } of shapesIn(easel, sheets, layer)) {
    let [x, y] = [(points[0] - box[0]) * scale, (points[1] - box[1]) * scale];
    path.moveTo(x, y);
    for (let at = 2; at < points.length; at += 2) {
      const nextX = (points[at] - box[0]) * scale;
      const nextY = (points[at + 1] - box[1]) * scale;
      if (Math.abs(nextX - x) + Math.abs(nextY - y) < 1 && at + 2 < points.length) continue;
      path.lineTo((x = nextX), (y = nextY));
    }
  }
  return path;
}

function stroke({ context }: Easel, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineJoin = 'round';
  context.lineCap = dashes.length > 0 || width < EDGED_FROM_PIXELS ? 'butt' : 'round';
  context.setLineDash(dashes);
  context.stroke(path);
}

/** What shows where there is no map: countries, and from close by a grid that shows the map move. */
export function paintWorld(easel: Easel, world: Sheet | undefined, ground: string): void {
  const { context, box, scale, zoom, palette } = easel;
  const side = (box[2] - box[0]) * scale;
  context.fillStyle = ground;
  context.fillRect(0, 0, side, side);
  const strength = Math.min(1, (WORLD_FADES[1] - zoom) / (WORLD_FADES[1] - WORLD_FADES[0]));
  if (world && strength > 0) {
    const land = pathOf(easel, [world], 'land');
    context.globalAlpha = strength;
    context.fillStyle = palette.water;
    context.fillRect(0, 0, side, side);
    context.globalAlpha = 1;
    context.fillStyle = ground;
    context.fill(land);
    context.globalAlpha = strength;
    stroke(easel, land, palette.border, 0.8);
  }
  context.globalAlpha = Math.min(1, 1 - strength);
  context.fillStyle = palette.grid;
  const step = 2 ** -(Math.floor(zoom) + 2);
  for (let x = Math.ceil(box[0] / step) * step; x < box[2]; x += step)
    context.fillRect(Math.floor((x - box[0]) * scale), 0, 1, side);
  for (let y = Math.ceil(box[1] / step) * step; y < box[3]; y += step)
    context.fillRect(0, Math.floor((y - box[1]) * scale), side, 1);
  context.globalAlpha = 1;
}

export function paintShapes(easel: Easel, sheets: Sheet[]): void {
  const { context, zoom, palette } = easel;
  const path = (layer: keyof Sheet['shapes']): Path2D => pathOf(easel, sheets, layer);
  function fill(layer: keyof Sheet['shapes'], colour: string): void {
    context.fillStyle = colour;
    context.fill(path(layer));
  }

  for (const layer of ['town', 'works', 'grass', 'wood'] as const) fill(layer, palette[layer]);
  fill('sea', palette.water);
  for (const layer of ['park', 'sand'] as const) fill(layer, palette[layer]);
  if (zoom > 11) stroke(easel, path('stream'), palette.stream, widthAt(STREAM_WIDTHS, zoom));
  stroke(easel, path('river'), palette.water, widthAt(RIVER_WIDTHS, zoom));
  fill('water', palette.water);
  context.globalAlpha = Math.max(0, Math.min(1, zoom - 14.2));
  fill('building', palette.building);
  context.globalAlpha = 1;

  stroke(easel, path('border'), palette.border, 1.2, [6, 3, 2, 3]);
  if (zoom >= 15) stroke(easel, path('path'), palette.path, 1, zoom >= 16.5 ? [4, 2] : []);
  stroke(easel, path('tunnel'), palette.tunnel, Math.min(3, widthAt(ROAD_WIDTHS.tertiary, zoom) * 0.7), [8, 4]);
  const rail = path('rail');
  stroke(easel, rail, palette.rail, zoom < 14 ? 1 : 2.6);
  if (zoom >= 14) stroke(easel, rail, palette.ground, 1.2, [7, 7]);
  paintRoads(easel, path);
  if (zoom >= 16) paintArrows(easel, shapesIn(easel, sheets, 'oneway'));
}

function paintRoads(easel: Easel, path: (layer: RoadLayer) => Path2D): void {
  const { palette, zoom } = easel;
  const roads = (Object.keys(ROAD_WIDTHS) as RoadLayer[])
    .map((layer) => ({ layer, width: widthAt(ROAD_WIDTHS[layer], zoom) }))
    .filter(({ width }) => width >= 0.4)
    .map(({ layer, width }) => {
      const rank = layer === 'motorway' ? layer : layer === 'primary' || layer === 'secondary' ? 'main' : 'street';
      return {
        path: path(layer),
        width,
        colour: palette[rank],
        edge: palette[`${rank}Edge`],
        thin: palette[`${rank}Thin`],
      };
    });
  for (const { path, width, edge, thin } of roads) {
    if (width < EDGED_FROM_PIXELS) stroke(easel, path, thin, width);
    else stroke(easel, path, edge, width + Math.min(1.6, 0.6 + width / 4));
  }
  for (const { path, width, colour } of roads) if (width >= EDGED_FROM_PIXELS) stroke(easel, path, colour, width);
}

function paintArrows(easel: Easel, oneways: Shape[]): void {
  const { box, scale, zoom } = easel;
  const arrows = new Path2D();
  const size = Math.min(3, zoom - 14);
  for (const { points } of oneways) {
    let ahead = ARROW_EVERY_PIXELS / 5;
    for (let at = 2; at < points.length; at += 2) {
      const [east, south] = [(points[at] - points[at - 2]) * scale, (points[at + 1] - points[at - 1]) * scale];
      const length = Math.hypot(east, south);
      for (; ahead < length; ahead += ARROW_EVERY_PIXELS) {
        const x = (points[at - 2] - box[0]) * scale + (east * ahead) / length;
        const y = (points[at - 1] - box[1]) * scale + (south * ahead) / length;
        const [dx, dy] = [(east / length) * size, (south / length) * size];
        arrows.moveTo(x - dx + dy, y - dy - dx);
        arrows.lineTo(x, y);
        arrows.lineTo(x - dx - dy, y - dy + dx);
        arrows.moveTo(x, y);
        arrows.lineTo(x - 3.5 * dx, y - 3.5 * dy);
      }
      ahead -= length;
    }
  }
  stroke(easel, arrows, easel.palette.arrow, 1);
}
