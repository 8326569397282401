import type { Cargo } from './cargo.ts';
import type { Point } from './gesture.ts';
import { edgePush, surroundingsAt } from './zones.ts';

/** A pointer that only crosses an edge on its way scrolls nothing. */
const DWELL_MS = 300;
const PIXELS_PER_MS = 0.7;
const LONGEST_FRAME_MS = 50;

/** Scrolls whatever a drag rests at the edge of. */
export class EdgeScroller {
  readonly #afterFrame: () => void;
  #frame = 0;
  #held: { point: Point; cargo: Cargo } | undefined;
  #pushingSince: number | undefined;
  #lastFrame = 0;

  /** `afterFrame` is called on every frame of the drag, since the wheel too can move things under the pointer. */
  constructor(afterFrame: () => void) {
    this.#afterFrame = afterFrame;
  }

  follow(point: Point, cargo: Cargo): void {
    if (!this.#held) this.#frame = requestAnimationFrame(this.#step);
    this.#held = { point, cargo };
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#held = this.#pushingSince = undefined;
  }

  readonly #step = (now: number): void => {
    if (!this.#held) return;
    this.#frame = requestAnimationFrame(this.#step);
    const { point, cargo } = this.#held;
    // A pointer past the window's edge goes on pushing what lies at that edge.
    const inside = {
      x: Math.min(Math.max(point.x, 0), innerWidth - 2),
      y: Math.min(Math.max(point.y, 0), innerHeight - 2),
    };
    const { scrolling } = surroundingsAt(inside);
    const push = scrolling ? edgePush(point, scrolling.box(point)) : { x: 0, y: 0 };
    this.#pushingSince = push.x || push.y ? (this.#pushingSince ?? now) : undefined;
    if (this.#pushingSince !== undefined && now - this.#pushingSince > DWELL_MS) {
      const reach = Math.min(now - this.#lastFrame, LONGEST_FRAME_MS) * PIXELS_PER_MS;
      const pixels = (share: number): number => Math.sign(share) * Math.ceil(share * share * reach);
      scrolling?.scrollBy({ x: pixels(push.x), y: pixels(push.y) }, cargo);
    }
    this.#lastFrame = now;
    this.#afterFrame();
  };
}
