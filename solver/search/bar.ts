import type { Group } from '../model/jobs.ts';
import { LOCKS } from './score.ts';
import type { Workspace } from './workspace.ts';

/** The cost that a repair must stay under. It is drawn first, so that a repair which cannot meet it stops early. */
export class Bar {
  threshold = Infinity;
  private readonly workspace: Workspace;
  /** Ways in which the plan may yet gain in a tier, and so be accepted at any cost. */
  private hopes = 0;
  /** The value of pending optional groups that the current plan leaves out. */
  private refundable = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Call once the removal is finished. With `patient`, the repair is never given up. */
  set(threshold: number, patient: boolean): void {
    const { workspace } = this;
    const { current, tiers, system } = workspace;
    this.threshold = threshold;
    this.hopes = Number(patient) + current.tiers[tiers.idle] + current.tiers[LOCKS];
    this.refundable = 0;
    for (const group of workspace.pending) {
      if (!workspace.isMissing(group)) continue;
      if (workspace.isRequired(group)) this.hopes++;
      this.refundable += group.value;
    }
    if (current.tiers[tiers.vehicles] === 0) return;
    for (let i = 0; i < system.journal.openedCount; i++) {
      if (system.routes.size[system.journal.opened[i].route] === 0) this.hopes++;
    }
  }

  /** Whether cost alone can have this repair accepted. */
  isBinding(): boolean {
    return this.hopes === 0;
  }

  /** The most that the next insertion may cost. Below zero, the repair is lost. */
  cap(): number {
    if (this.hopes > 0) return Infinity;
    const left = this.threshold - this.workspace.costSoFar() + this.refundable;
    return left < 0 || this.workspace.system.rules.erratic.length === 0 ? left : Infinity;
  }

  /** Call after each attempt to insert a pending group. Returns whether the repair is worth going on with. */
  allows(group: Group, wasMissing: boolean): boolean {
    const { workspace } = this;
    if (wasMissing) this.refundable -= group.value;
    if (!workspace.isMissing(group) || !workspace.isRequired(group)) return true;
    if (wasMissing) this.hopes--;
    return wasMissing || this.hopes > 0;
  }
}
