/**
 * The early phase for a fleet that is, or is to be made, too small. Cost gives way to the absence counts of
 * Christiaens and Vanden Berghe: a plan is taken if those it leaves out have been left out less often.
 */
import type { Group } from '../model/jobs.ts';
import type { Workspace } from './workspace.ts';

/** The phase lasts no longer than this share of the run. */
export const SQUEEZE_SHARE = 0.6;
/** How many more groups than at its best a plan may leave out. */
const MOST_DRIFT = 6;
/** With this share of the groups still left out after a while, they will never all fit, and the phase ends. */
const OVERLOADED = 0.1;

/** For what share of the run a smaller fleet is worth trying without getting further, with so many orders waiting. */
export function patienceFor(waiting: number): number {
  return 0.2 / waiting ** 0.75;
}

export class Squeeze {
  /** Required groups that do not fit even an empty fleet. */
  private readonly hopeless: ReadonlySet<Group>;
  private readonly workspace: Workspace;
  private readonly absences: Float64Array;
  private readonly leastRoutes: number;
  private waiting: Group[] = [];
  private fewest = Infinity;
  private gainedAt = 0;

  constructor(workspace: Workspace, hopeless: ReadonlySet<Group>) {
    this.workspace = workspace;
    this.hopeless = hopeless;
    this.absences = new Float64Array(workspace.system.model.groups.length);
    this.leastRoutes = this.countLeastRoutes();
  }

  /** Whether the phase goes on. If all is planned and vehicles count, it drops a route, and calls `commit`. */
  continues(progress: number, commit: () => void): boolean {
    const { workspace } = this;
    if (progress >= SQUEEZE_SHARE || workspace.system.tiny) return false;
    this.waiting = this.listWaiting();
    if (this.waiting.length === 0 && this.dropRoute()) {
      commit();
      this.waiting = this.listWaiting();
    }
    if (this.waiting.length < this.fewest) this.gainedAt = progress;
    this.fewest = Math.min(this.fewest, this.waiting.length);
    if (workspace.placer.mostRoutes < Infinity && progress - this.gainedAt > patienceFor(this.fewest)) return false;
    if (progress > SQUEEZE_SHARE / 6 && this.fewest > OVERLOADED * workspace.system.model.groups.length + MOST_DRIFT)
      return false;
    for (const group of this.waiting) this.absences[group.index]++;
    return this.waiting.length > 0;
  }

  /** Below zero if the repaired plan is to be preferred to the current one, and zero if cost is to decide. */
  compare(): number {
    const { workspace } = this;
    const waiting = this.listWaiting();
    if (workspace.candidate.compareTiers(workspace.current, workspace.tiers.idle) < 0) return -1;
    return waiting.length > this.fewest + MOST_DRIFT ? 1 : this.weigh(waiting) - this.weigh(this.waiting);
  }

  isHopeless(group: Group): boolean {
    return this.hopeless.has(group);
  }

  private weigh(groups: Group[]): number {
    return groups.reduce((sum, group) => sum + 1 + this.absences[group.index], 0);
  }

  private listWaiting(): Group[] {
    return this.workspace.missing.filter((group) => this.workspace.isRequired(group) && !this.hopeless.has(group));
  }

  private dropRoute(): boolean {
    const { workspace } = this;
    const { routes, model } = workspace.system;
    const used = workspace.current.tiers[workspace.tiers.vehicles];
    if (used <= this.leastRoutes) return false;
    const spare = model.fleet
      .filter(({ index, stated, underWay }) => routes.size[index] > 0 && !stated.mustUse && !underWay)
      .filter(({ index }) => !routes.jobsOn(index).some((job) => job.locked))
      .sort((a, b) => routes.size[a.index] - routes.size[b.index]);
    if (spare.length === 0) return false;
    workspace.takeAll(routes.jobsOn(spare[0].index));
    for (const group of workspace.pending) workspace.setMissing(group, true);
    workspace.finishRemoval();
    if (!workspace.finishRepair()) {
      workspace.reject();
      return false;
    }
    workspace.placer.mostRoutes = used - 1;
    this.fewest = Infinity;
    return true;
  }

  /** By capacity alone. */
  private countLeastRoutes(): number {
    const { workspace } = this;
    const { fleet, groups, commodities, wholes } = workspace.system.model;
    const loaded = groups.filter(
      (group) => workspace.isRequired(group) && group.jobs[0].fromDepot && !this.hopeless.has(group),
    );
    const needs = commodities.map((_, c) => {
      const largest = fleet.reduce((most, carrier) => Math.max(most, carrier.capacity[c] * carrier.maxTrips), 1);
      return Math.ceil(loaded.reduce((sum, group) => sum + wholes[group.orders[0]][c], 0) / largest);
    });
    return Math.max(1, ...needs);
  }
}
