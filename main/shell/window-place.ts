/** Where the window opens: where it was last, as far as the displays allow. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { Rectangle } from 'electron';
import { z } from 'zod';

const length = z.int().min(1);
const place = z.object({
  /** Those that it has when it is not maximised. */
  bounds: z.object({ x: z.int(), y: z.int(), width: length, height: length }),
  isMaximised: z.boolean(),
});
export type WindowPlace = z.infer<typeof place>;

export const LEAST_SIZE = { width: 1100, height: 620 };
const FIRST_SIZE = { width: 1440, height: 900 };

/** Nothing if the file is missing or damaged: the window then opens as it did the first time. */
export function readPlace(file: string): WindowPlace | undefined {
  try {
    return place.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

export function writePlace(file: string, latest: WindowPlace): void {
  writeFileSync(file, JSON.stringify(latest));
}

/** Wholly inside the work area that shows most of it, or else in the middle of the first, which is the primary. */
export function boundsOnScreen(last: Rectangle | undefined, workAreas: Rectangle[]): Rectangle {
  const shown = workAreas.map((area) => (last ? overlap(last, area) : 0));
  const most = Math.max(...shown);
  const area = workAreas[shown.indexOf(most)];
  const width = clamp((last ?? FIRST_SIZE).width, LEAST_SIZE.width, area.width);
  const height = clamp((last ?? FIRST_SIZE).height, LEAST_SIZE.height, area.height);
  const [spareX, spareY] = [area.width - width, area.height - height];
  if (!last || most === 0)
    return { x: area.x + Math.floor(spareX / 2), y: area.y + Math.floor(spareY / 2), width, height };
  return { x: clamp(last.x, area.x, area.x + spareX), y: clamp(last.y, area.y, area.y + spareY), width, height };
}

function overlap(a: Rectangle, b: Rectangle): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(across, 0) * Math.max(down, 0);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
