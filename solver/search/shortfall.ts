import type { Group } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { NONE } from '../model/stops.ts';
import { isLocked, LOCKS, Score, type Tiers } from './score.ts';

/** The groups that a plan leaves out, and what that does to its score. Changes can be taken back until `commit`. */
export class Shortfall {
  /** But for those that a hold keeps out. */
  readonly groups: Group[] = [];
  readonly score: Score;
  private readonly model: Model;
  private readonly tiers: Tiers;
  private readonly places: Int32Array;
  private readonly flipped: Group[] = [];

  constructor(model: Model, tiers: Tiers) {
    this.model = model;
    this.tiers = tiers;
    this.score = new Score(tiers.count);
    this.places = new Int32Array(model.groups.length).fill(NONE);
  }

  has(group: Group): boolean {
    return this.places[group.index] !== NONE;
  }

  set(group: Group, isMissing: boolean): void {
    if (this.has(group) === isMissing) return;
    this.flipped.push(group);
    this.flip(group);
  }

  /** Works it all out afresh, and commits. */
  recount(isPlanned: (group: Group) => boolean): void {
    const { groups, groupOfOrder, jobsOfOrder, problem } = this.model;
    for (const group of groups) if (!isHeld(group)) this.set(group, !isPlanned(group));
    this.commit();
    this.score.cost = problem.orders.reduce((sum, { value = 0 }, order) => {
      const isOut = isHeld(groupOfOrder[order]) || this.has(groupOfOrder[order]) || jobsOfOrder[order][0].excluded;
      return sum + (isOut ? value : 0);
    }, 0);
  }

  /** Call before a lock is put on one of the group's jobs. */
  noteLock(group: Group): void {
    if (isLocked(group)) return;
    this.tiers.ofGroup[group.index].unshift(LOCKS);
    if (this.has(group)) this.score.tiers[LOCKS]++;
  }

  commit(): void {
    if (this.flipped.length > 0) this.flipped.length = 0;
  }

  rollBack(): void {
    for (let group = this.flipped.pop(); group; group = this.flipped.pop()) this.flip(group);
  }

  private flip(group: Group): void {
    const { groups, places, score } = this;
    const place = places[group.index];
    const sign = place === NONE ? 1 : -1;
    if (place === NONE) places[group.index] = groups.push(group) - 1;
    else {
      groups[place] = groups[groups.length - 1];
      places[groups[place].index] = place;
      places[group.index] = NONE;
      groups.pop();
    }
    for (const tier of this.tiers.ofGroup[group.index]) score.tiers[tier] += sign;
    if (group.value === 0) return;
    const { jobsOfOrder, problem } = this.model;
    for (const order of group.orders)
      if (!jobsOfOrder[order][0].excluded) score.cost += sign * (problem.orders[order].value ?? 0);
  }
}

/** A hold keeps out an order, and with it those that a lag ties to it, unless they are locked in. */
export function isHeld(group: Group): boolean {
  return group.jobs.some((job) => job.excluded) && !isLocked(group);
}
