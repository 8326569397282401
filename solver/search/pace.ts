/** The speed is measured over this share of the run at least. */
const SPAN = 0.04;

/**
 * How far a timed cooling has got, by repairs rather than by the clock. The first seconds of a run are several times
 * slower than the rest, while the engine compiles it, and by the clock they would use up the part that shapes the plan.
 */
export class Pace {
  private readonly began: { progress: number; repairs: number };
  private mark: { progress: number; repairs: number };
  /** The most repairs that a whole run would hold, at any speed seen so far. */
  private speed = 0;
  private share = 0;

  constructor(progress: number, repairs: number) {
    this.began = this.mark = { progress, repairs };
  }

  /** Stands in for the clock's `progress`. It never falls, and reaches 1 when the clock does. */
  progressAt(progress: number, repairs: number): number {
    const { began, mark } = this;
    if (progress - mark.progress >= SPAN) {
      this.speed = Math.max(this.speed, (repairs - mark.repairs) / (progress - mark.progress));
      this.mark = { progress, repairs };
    }
    const done = repairs - began.repairs;
    if (this.speed > 0) this.share = Math.max(this.share, done / (done + this.speed * (1 - progress)));
    return began.progress + (1 - began.progress) * this.share;
  }
}
