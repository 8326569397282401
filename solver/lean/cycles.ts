/** The repairs for each job that a good cooling takes. They grow with the number of jobs. */
const REPAIRS_PER_JOB = { least: 500, perJob: 8 };
/** Up to this many jobs, so many cycles in a row that end at the best cost show that none will beat it. */
const SETTLES = { jobs: 60, cycles: 6 };

/** A run that has time to cool its plan several times over does so, since each cooling may find another valley. */
export class Cycles {
  /** What one thread needs for a cycle. */
  readonly iterations: number;
  private readonly jobs: number;
  private from = 0;
  private bestCost = Infinity;
  private cycleCost = Infinity;
  private alike = 0;

  constructor(jobs: number) {
    this.jobs = jobs;
    this.iterations = jobs * Math.max(REPAIRS_PER_JOB.least, REPAIRS_PER_JOB.perJob * jobs);
  }

  get isSettled(): boolean {
    return this.jobs <= SETTLES.jobs && this.alike >= SETTLES.cycles;
  }

  beginAt(progress: number): void {
    this.from = progress;
  }

  /** The share of the cycle that is over. `horizon` is how many repairs a thread makes in the whole run. */
  cooled(progress: number, horizon: number): number {
    const left = 1 - this.from;
    const cooled = ((progress - this.from) / left) * Math.max(1, Math.floor((horizon * left) / this.iterations));
    if (cooled < 1) return cooled;
    const margin = 1e-9 * this.cycleCost;
    this.alike = Math.abs(this.cycleCost - this.bestCost) <= margin ? this.alike + 1 : 0;
    this.bestCost = Math.min(this.bestCost, this.cycleCost);
    this.cycleCost = Infinity;
    this.from = progress;
    return 0;
  }

  /** Call with the cost of each sound plan. */
  note(cost: number): void {
    this.cycleCost = Math.min(this.cycleCost, cost);
  }
}
