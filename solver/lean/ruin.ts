/** Removes strings of jobs from trips that pass near each other (Christiaens and Vanden Berghe 2020). */
import { NONE } from '../model/stops.ts';
import type { Random } from '../search/random.ts';
import type { LeanPlacer } from './lean-placer.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute } from './lean-routes.ts';

const MEAN_REMOVED = 10;
const LONGEST_STRING = 10;
const SPLIT_CHANCE = 0.5;
/** The middle part that a split string keeps grows by a stop with this chance. */
const KEEP_MORE = 0.9;
/** How many jobs nearby that are left out get another try. */
const MOST_RETRIED = 10;
/** The chance that trips count as near by their windows too. */
const TIMELY = 0.3;

export class Ruin {
  private readonly plan: LeanPlan;
  private readonly placer: LeanPlacer;
  private readonly random: Random;
  private readonly line: Int32Array;
  /** On each load, the ruin that last cut its trip. */
  private readonly cutBy: Float64Array;
  private ruins = 0;
  private longest = LONGEST_STRING;

  constructor(plan: LeanPlan, placer: LeanPlacer, random: Random) {
    this.plan = plan;
    this.placer = placer;
    this.random = random;
    this.line = new Int32Array(plan.model.jobs);
    this.cutBy = new Float64Array(plan.routes.count);
  }

  /** Call when the plan has a new share. */
  measure(): void {
    const used = this.plan.own.filter(({ size }) => size > 0);
    const jobs = used.reduce((sum, { size }) => sum + size, 0);
    const trips = used.reduce((sum, route) => sum + route.trips, 0);
    this.longest = Math.max(1, Math.min(LONGEST_STRING, jobs / Math.max(1, trips)));
  }

  /** The open routes are then to be refreshed. */
  strings(seed: number): void {
    const { plan, random, cutBy } = this;
    const { routeOf, trip } = plan.routes;
    const { width } = plan.model;
    const near = random.next() >= TIMELY ? plan.model.near : random.chance(0.5) ? plan.model.before : plan.model.after;
    const ruin = ++this.ruins;
    let strings = Math.floor(1 + random.next() * Math.max(1, (4 * MEAN_REMOVED) / (1 + this.longest) - 1));
    let retried = 0;
    this.placer.gapCount = 0;
    for (let i = -1; i < width && strings > 0; i++) {
      const job = i < 0 ? seed : near[seed * width + i];
      if (routeOf[job] === NONE) {
        if (plan.isWaiting[job] && retried++ < MOST_RETRIED) plan.queue(job);
      } else if (cutBy[trip[job]] !== ruin) {
        cutBy[trip[job]] = ruin;
        this.cutString(job);
        strings--;
      }
    }
  }

  /** Removes all of a route's jobs. */
  empty({ start, end }: LeanRoute): void {
    const { routes } = this.plan;
    for (let stop = routes.next[start]; stop !== end; stop = routes.next[stop]) {
      if (routes.isJob(stop)) this.plan.take(stop);
    }
  }

  private cutString(job: number): void {
    const { plan, random, line, placer } = this;
    const { next, previous } = plan.routes;
    const { jobs } = plan.model;
    let length = 1 + Math.floor(random.next() * this.longest);
    let kept = 0;
    if (length > 1 && random.chance(SPLIT_CHANCE)) for (kept = 1; kept < jobs && random.chance(KEEP_MORE);) kept++;

    let first = job;
    let before = 0;
    for (; before < length + kept - 1 && previous[first] < jobs; before++) first = previous[first];
    let size = 0;
    for (; size < before + length + kept && first < jobs; first = next[first]) line[size++] = first;
    if (length > size) length = 1 + random.below(size);
    const span = Math.min(length + kept, size);
    kept = span - length;
    const lowest = Math.max(0, before - span + 1);
    const from = lowest + random.below(Math.min(before, size - span) - lowest + 1);
    const gap = kept > 0 ? from + 1 + random.below(length - 1) : from;
    placer.gaps[placer.gapCount++] = previous[line[from]];
    if (kept > 0) placer.gaps[placer.gapCount++] = line[gap + kept - 1];
    for (let i = from; i < from + span; i++) if (i < gap || i >= gap + kept) plan.take(line[i]);
  }
}
