/** The lean search as a leader. If the required orders will not all fit, the general search takes over to choose. */
import type { Group } from '../model/jobs.ts';
import type { Stint } from '../search/budget.ts';
import type { Workspace } from '../search/workspace.ts';
import type { Leader, Run, Summary } from '../threads/leader.ts';
import { layOut, toStanding } from './bridge.ts';
import { toLeanModel } from './lean-model.ts';
import { LeanSearch } from './lean-search.ts';
import type { Share } from './shares.ts';

export class LeanLeader implements Leader {
  readonly stintIterations: number;
  readonly ampleRepairs = 1500;
  private readonly mayEndEarly: boolean;
  private readonly workspace: Workspace;
  private readonly hopeless: readonly Group[];
  private readonly search: LeanSearch;
  private readonly checkCaches: (() => void) | undefined;
  private laidOut: Share;

  constructor({ workspace, setup, hopeless, crew, seed, mayEndEarly, checkCaches }: Run) {
    const model = toLeanModel(workspace, setup.order);
    this.workspace = workspace;
    this.hopeless = [...hopeless.keys()];
    const first = toStanding(workspace, this.hopeless);
    this.stintIterations = 3000 + model.jobs;
    this.mayEndEarly = mayEndEarly;
    this.checkCaches = checkCaches;
    this.laidOut = first;
    this.search = new LeanSearch(model, first, crew, seed);
  }

  get iterations(): number {
    return this.search.iterations;
  }

  get improvements(): number {
    return this.search.improvements;
  }

  get plansAll(): boolean {
    return this.search.best !== null && !this.hopeless.some(({ required }) => required);
  }

  get isSettled(): boolean {
    return this.mayEndEarly && this.search.cycles.isSettled;
  }

  get hasGivenUp(): boolean {
    return this.search.hasGivenUp;
  }

  async advance(stint: Stint): Promise<void> {
    await this.search.advance(stint);
    if (!this.checkCaches) return;
    this.finish();
    this.checkCaches();
    const [lean, general] = [this.summary().cost, this.workspace.current.cost];
    if (Math.abs(lean - general) > 1e-6 * (1 + general))
      throw new Error(`Debug mode: a lean plan costs ${general}, not ${lean}`);
  }

  summary(): Summary {
    const { hopeless } = this;
    const { cost, used, waiting } = this.search.best ?? toStanding(this.workspace, hopeless);
    const forfeited = hopeless.reduce((sum, { value }) => sum + value, 0);
    return { cost: cost + forfeited, vehicles: used, unplanned: waiting.length + hopeless.length };
  }

  withBest<Result>(read: () => Result): Result {
    this.finish();
    return read();
  }

  finish(): void {
    const { search, workspace, laidOut } = this;
    // Packing knows no priorities, so the fullest plan is the better only if there is just one.
    const plan = search.best ?? (workspace.tiers.priorities === 1 ? search.fullest : laidOut);
    if (plan !== laidOut) layOut(workspace, plan);
    this.laidOut = plan;
  }
}
