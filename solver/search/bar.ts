import type { Group, Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { sizeCharge } from './pressure.ts';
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

  /** For each group, the least that its stops' own time is paid; and that sum over those still to be put back. */
  private readonly wages: Float64Array;
  private owed = 0;

  constructor(workspace: Workspace) {
    const { model, stops } = workspace.system;
    const perSecond = Math.min(...model.fleet.map((carrier) => carrier.perSecond));
    const secondsOf = ({ first, second }: Job): number =>
      stops.seconds[first] + (second === NONE ? 0 : stops.seconds[second]);
    this.workspace = workspace;
    this.wages = Float64Array.from(model.groups, (group) =>
      group.split || !workspace.isRequired(group)
        ? 0
        : group.jobs.reduce((sum, job) => sum + (job.fixed || job.excluded ? 0 : perSecond * secondsOf(job)), 0),
    );
  }

  /** Call once the removal is finished. With `patient`, the repair is never given up. */
  set(threshold: number, patient: boolean): void {
    const { workspace } = this;
    const { current, tiers, system } = workspace;
    this.threshold = threshold;
    this.hopes = Number(patient) + current.tiers[tiers.idle] + current.tiers[LOCKS];
    this.refundable = this.owed = 0;
    for (const group of workspace.pending) {
      this.owed += this.wages[group.index];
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
  cap(next?: Group): number {
    if (this.hopes > 0) return Infinity;
    const owed = next ? this.owed - this.wages[next.index] : 0;
    const left =
      this.threshold -
      this.workspace.costSoFar() -
      this.pressureChange() +
      this.refundable -
      (owed > 0 ? Math.max(0, owed - this.paidWaiting()) : 0);
    return left < 0 || this.workspace.system.rules.erratic.length === 0 ? left : Infinity;
  }

  /** Call after each attempt to insert a pending group. Returns whether the repair is worth going on with. */
  allows(group: Group, wasMissing: boolean): boolean {
    const { workspace } = this;
    this.owed -= this.wages[group.index];
    if (wasMissing) this.refundable -= group.value;
    if (!workspace.isMissing(group) || !workspace.isRequired(group)) return true;
    if (wasMissing) this.hopes--;
    return wasMissing || this.hopes > 0;
  }

  /** What the open routes' sizes are charged now, less what they were. */
  pressureChange(): number {
    const { system, placer } = this.workspace;
    const { opened, openedCount } = system.journal;
    if (placer.pressure === 0) return 0;
    let change = 0;
    for (let i = 0; i < openedCount; i++)
      change += sizeCharge(system.routes.size[opened[i].route]) - sizeCharge(opened[i].size);
    return placer.pressure * change;
  }

  /** What the open routes pay for time in which more work could be done for nothing. */
  private paidWaiting(): number {
    const { journal, routes, model } = this.workspace.system;
    let paid = 0;
    for (let i = 0; i < journal.openedCount; i++) {
      const { route } = journal.opened[i];
      const { end, perSecond } = model.fleet[route];
      if (routes.size[route] > 0) paid += perSecond * (routes.leastSeconds(route, 0) - routes.secondsBefore[end]);
    }
    return paid;
  }
}
