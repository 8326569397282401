/** How fast a fine moves, and the factor by which it rises while faults are being mended. */
const STEP = 0.03;
const MENDING_STEP = 1.2;
/** A fine stays within these factors of its first value. */
const LEAST = 1e-3;
const MOST = 1e4;

/** The price of one kind of fault, steered so that about a set number of routes have it. */
export class Fine {
  private level = 1;
  private surge = 1;

  /** Against the first value. */
  get factor(): number {
    return Math.min(MOST, this.level * this.surge);
  }

  /** With a `tolerated` of zero it rises fast, and falls back as soon as faults are tolerated again. */
  steer(faulty: number, tolerated: number): void {
    if (tolerated === 0) {
      if (faulty > 0) this.surge = Math.min(MOST / LEAST, this.surge * MENDING_STEP);
      return;
    }
    const error = Math.min(2, (faulty - tolerated) / Math.max(tolerated, 0.5));
    this.level = Math.max(LEAST, Math.min(MOST, this.level * Math.exp(STEP * error)));
    this.surge = 1;
  }
}
