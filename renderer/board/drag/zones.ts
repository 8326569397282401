/** The parts of the window that take a drop, and how they scroll when a drag comes near their edges. */
import type { Cargo, Drop } from './cargo.ts';
import type { Point } from './gesture.ts';

export interface Zone {
  dropAt(point: Point, cargo: Cargo): Drop | undefined;
  /** The drag has gone elsewhere, or is over. */
  leave?(): void;
  /** For a zone that scrolls in a way of its own. */
  scrolling?: Scrolling;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Scrolling {
  /** What can be seen, in the window's pixels. */
  box(pointer: Point): Box;
  scrollBy(pixels: Point, cargo: Cargo): void;
}

const EDGE_PIXELS = 18;

export const zones = new WeakMap<Element, Zone>();

/** The innermost zone at a point, and the innermost thing there that scrolls. */
export function surroundingsAt({ x, y }: Point): { zone?: Zone; scrolling?: Scrolling } {
  let zone: Zone | undefined;
  let scrolling: Scrolling | undefined;
  for (let element = document.elementFromPoint(x, y); element; element = element.parentElement) {
    zone ??= zones.get(element);
    scrolling ??= zones.get(element)?.scrolling ?? listScrolling(element);
  }
  return { zone, scrolling };
}

function listScrolling(element: Element): Scrolling | undefined {
  if (element.scrollHeight <= element.clientHeight + 1) return undefined;
  if (!['auto', 'scroll'].includes(getComputedStyle(element).overflowY)) return undefined;
  return { box: () => element.getBoundingClientRect(), scrollBy: ({ y }) => element.scrollBy(0, y) };
}

/** How hard a pointer pushes at a box's edges: from 0, well inside, to ±1 at an edge or past it. */
export function edgePush({ x, y }: Point, box: Box): Point {
  const push = (at: number, from: number, to: number): number => {
    const edge = Math.min(EDGE_PIXELS, (to - from) / 4);
    const nearness = (gap: number): number => Math.min(Math.max(1 - gap / edge, 0), 1);
    return nearness(to - at) - nearness(at - from);
  };
  return { x: push(x, box.left, box.right), y: push(y, box.top, box.bottom) };
}
