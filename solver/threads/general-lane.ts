/** One thread's part in the search of any problem. */
import type { Group } from '../model/jobs.ts';
import { copyRoutes, type RouteCopy } from '../routes/record.ts';
import { isOver, type Stint } from '../search/budget.ts';
import type { Strategy } from '../search/operator.ts';
import type { ScoreCopy } from '../search/score.ts';
import { Search } from '../search/search.ts';
import type { Workspace } from '../search/workspace.ts';
import type { Lane } from './crew.ts';

export interface PlanCopy {
  score: ScoreCopy;
  routes: RouteCopy[];
}

export interface GeneralTask {
  stint: Stint;
  /** The plan to go on from, if not the thread's own. */
  routes?: RouteCopy[];
  /** What other threads are working on, by number. The groups are those that are left out. */
  lent?: { routes: number[]; groups: number[] };
  /** Where the run's cooling began, once it has. */
  coolsFrom: number | undefined;
}

export interface GeneralResult {
  iterations: number;
  /** Of a share, only the routes that have changed. */
  current: PlanCopy;
  /** The thread's best plan, if it has found a new one and had the whole plan to work on. */
  best?: PlanCopy;
}

export class GeneralLane implements Lane<GeneralTask, GeneralResult> {
  private readonly workspace: Workspace;
  private readonly strategy: Strategy;
  private readonly hopeless: ReadonlySet<Group>;
  private search: Search | undefined;

  constructor(workspace: Workspace, strategy: Strategy, hopeless: ReadonlySet<Group>) {
    this.workspace = workspace;
    this.strategy = strategy;
    this.hopeless = hopeless;
  }

  run({ stint, routes, lent, coolsFrom }: GeneralTask): GeneralResult {
    const { workspace } = this;
    if (!this.search) {
      workspace.replace(routes ?? []);
      workspace.recount();
    }
    const search = (this.search ??= new Search(workspace, this.strategy, this.hopeless));
    if (coolsFrom !== undefined) search.cool(coolsFrom);
    if (routes) search.adopt(routes);
    workspace.lend(lent?.routes ?? [], lent?.groups ?? []);
    search.changed.fill(Number(!lent));
    const before = search.iterations;
    while (!isOver(stint, search.iterations - before)) search.iterate(stint.progress, stint.skipped);
    const changed = workspace.system.model.fleet.flatMap(({ index }) => (search.changed[index] ? index : []));
    return {
      iterations: search.iterations - before,
      current: { score: workspace.current, routes: copyRoutes(workspace.system.routes, changed) },
      best: !lent && search.bestAt > before ? { score: search.best.score, routes: search.best.records } : undefined,
    };
  }
}
