/** Inserts groups one by one, each at its cheapest place, in an order drawn for each repair. */
import { type OrderOptions, InsertionOrder } from '../features/insertion-order.ts';
import type { Group } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import type { Bar } from './bar.ts';
import type { Insertion } from './operator.ts';
import type { Workspace } from './workspace.ts';

export class GreedyInsertion implements Insertion {
  /** The chance that the first group is put on an empty vehicle, whatever that costs. */
  openingChance = 0;
  private readonly workspace: Workspace;
  private readonly insertionOrder: InsertionOrder;
  /** Sort keys for each group, the lowest first. */
  private readonly ranks: Float64Array;
  private readonly urgency: Float64Array;
  private readonly far: Float64Array;

  constructor(workspace: Workspace, order?: OrderOptions) {
    const { system, random } = workspace;
    const { model, stops } = system;
    const keyBy = (key: (group: Group) => number): Float64Array => Float64Array.from(model.groups, key);
    const starts = [...new Map(model.fleet.map((carrier) => [stops.site[carrier.start], carrier.travel]))];
    this.workspace = workspace;
    this.insertionOrder = new InsertionOrder(workspace.traits, random, order);
    this.ranks = new Float64Array(model.groups.length);
    this.far = keyBy(
      ({ jobs }) => -Math.min(...starts.map(([site, travel]) => travel.metres(site, stops.site[jobs[0].first]))),
    );
    // Within a tier, a group of linked jobs goes first, since it is the likeliest to fail.
    const { tiers } = workspace;
    this.urgency = keyBy(
      ({ index, jobs, split }) => 2 * (tiers.ofGroup[index].at(0) ?? tiers.count) + Number(split || jobs.length === 1),
    );
  }

  insert(bar: Bar): boolean {
    const { workspace } = this;
    const { pending, random, system } = workspace;
    this.insertionOrder.draw();
    for (const { index, jobs } of pending)
      this.ranks[index] = system.tiny ? random.next() : -this.insertionOrder.score(jobs[0].index);
    sortBy(pending, this.ranks);
    if (!random.chance(system.tiny ? 0.5 : 0.1)) sortBy(pending, this.urgency);
    for (let i = 0; i < pending.length; i++) {
      const group = pending[i];
      const wasMissing = workspace.isMissing(group);
      const cap = bar.cap(group);
      if (cap < 0) return false;
      const opened = i === 0 && this.openingChance > 0 && random.chance(this.openingChance) && this.open(group, cap);
      if (!opened) workspace.insert(group, cap);
      if (!bar.allows(group, wasMissing)) return false;
    }
    return true;
  }

  reward(): void {
    this.insertionOrder.reward();
  }

  /** For a first plan: what is locked, what matters most and what is hard to fit go in first. */
  sortForStart(groups: Group[]): Group[] {
    const { model, stops, variables } = this.workspace.system;
    const rank = new Map<Group, number>();
    for (const lock of model.problem.locks ?? []) {
      if (lock.type !== 'sequence') continue;
      for (const stop of lock.visits.flatMap((visit) => model.stopsOf(visit))) {
        const group = model.groupOfOrder[model.jobAt(stop).order];
        if (!rank.has(group)) rank.set(group, rank.size);
      }
    }
    const choices = Int32Array.from(model.groups, ({ jobs }) =>
      Math.min(...jobs.map((job) => variables.countRoutes(job))),
    );
    const isHard = ({ jobs }: Group): number => Number(jobs.length > 1 || stops.marks[jobs[0].first] !== 0);
    return groups.sort(
      (a, b) =>
        this.urgency[a.index] - this.urgency[b.index] ||
        (rank.get(a) ?? rank.size) - (rank.get(b) ?? rank.size) ||
        choices[a.index] - choices[b.index] ||
        isHard(b) - isHard(a) ||
        this.far[a.index] - this.far[b.index],
    );
  }

  private open(group: Group, cap: number): boolean {
    const { workspace } = this;
    const { placer, random, system } = workspace;
    if (group.jobs.length > 1 || system.model.kinds.length === 0 || !placer.mayOpen()) return false;
    placer.onlyRoute = placer.firstEmpty(random.pick(system.model.kinds));
    const planned = placer.onlyRoute !== NONE && workspace.insert(group, cap);
    placer.onlyRoute = NONE;
    return planned;
  }
}

/** Stable, and quicker than the built-in sort on a dozen items. */
function sortBy(groups: Group[], keys: Float64Array): void {
  for (let i = 1; i < groups.length; i++) {
    const group = groups[i];
    let place = i;
    for (; place > 0 && keys[groups[place - 1].index] > keys[group.index]; place--) groups[place] = groups[place - 1];
    groups[place] = group;
  }
}
