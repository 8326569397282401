import type { Group } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';

/** A score as it reaches another thread, without its methods. */
export type ScoreCopy = Pick<Score, 'tiers' | 'cost'>;

/** How good a plan is: counts that are compared in turn, and then the cost. Less is better. */
export class Score {
  /** Locks not kept; required orders left out, by falling priority; idle vehicles that must be used; vehicles. */
  readonly tiers: Int32Array;
  cost = 0;

  constructor(tiers: number) {
    this.tiers = new Int32Array(tiers);
  }

  copy(from: ScoreCopy): void {
    for (let i = 0; i < this.tiers.length; i++) this.tiers[i] = from.tiers[i];
    this.cost = from.cost;
  }

  /** Below zero if this is better by the first `count` tiers, and zero if they do not tell. */
  compareTiers(other: ScoreCopy, count = this.tiers.length): number {
    for (let i = 0; i < count; i++) if (this.tiers[i] !== other.tiers[i]) return this.tiers[i] - other.tiers[i];
    return 0;
  }

  losesTo(other: ScoreCopy): boolean {
    return (this.compareTiers(other) || this.cost - other.cost - 1e-9 * (1 + Math.abs(this.cost))) > 0;
  }

  beats(other: Score): boolean {
    return (this.compareTiers(other) || this.cost - other.cost + 1e-9 * (1 + Math.abs(this.cost))) < 0;
  }
}

export const LOCKS = 0;

/** Where a problem's concerns stand among the tiers. */
export class Tiers {
  readonly count: number;
  /** How many different priorities required orders have. */
  readonly priorities: number;
  readonly idle: number;
  readonly vehicles: number;
  /** For each group, the tiers that leaving it out counts in, the weightiest first. None if it is optional. */
  readonly ofGroup: number[][];

  constructor(model: Model) {
    const priorities = [...new Set(model.groups.flatMap((group) => group.priorities))].sort((a, b) => b - a);
    const tierOf = new Map(priorities.map((priority, index) => [priority, LOCKS + 1 + index]));
    this.priorities = priorities.length;
    this.idle = LOCKS + 1 + priorities.length;
    this.vehicles = this.idle + 1;
    this.count = this.vehicles + 1;
    this.ofGroup = model.groups.map((group) => [
      ...(isLocked(group) ? [LOCKS] : []),
      ...group.priorities.map((priority) => tierOf.get(priority) ?? LOCKS).sort((a, b) => a - b),
    ]);
  }
}

export function isLocked(group: Group): boolean {
  return group.jobs.some((job) => job.locked);
}
