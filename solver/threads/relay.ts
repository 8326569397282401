/** Gives a problem to the search that suits it. If the lean one cannot fit every order in, the general one chooses. */
import { LeanLeader } from '../lean/lean-leader.ts';
import { hasShortCut, isLean } from '../lean/lean-model.ts';
import type { Stint } from '../search/budget.ts';
import { GeneralLeader } from './general-leader.ts';
import type { Leader, Run, Summary } from './leader.ts';

/** With a larger share of the orders left out by the first plan, the fleet is simply too small. */
const OVERLOADED = 0.15;
/** The length of a quick cooling, and the least of a run that begins with one, against an ample run. */
const QUICK = 0.1;
const LONG = 2;

export class Relay implements Omit<Leader, 'ampleRepairs'> {
  private readonly run: Run;
  /** Whether the cooling is fitted to an earlier plan, to there being none, or to neither. */
  private readonly start: 'warm' | 'cold' | 'other';
  private leader: Leader;
  private before = { iterations: 0, improvements: 0, progress: 0 };

  constructor(run: Run) {
    const { workspace, setup, hopeless } = run;
    const { system, missing } = workspace;
    const waiting = missing.filter((group) => group.required && !hopeless.has(group)).length;
    // The lean search never tries a hopeless order, and one may yet fit behind another.
    const mayFitLater = (): boolean =>
      [...hopeless.keys()].some(({ required, jobs }) => required && hasShortCut(system.model, jobs[0]));
    const suitsLean =
      setup.isStandard &&
      isLean(system) &&
      !mayFitLater() &&
      waiting < OVERLOADED * (system.model.jobs.length - hopeless.size);
    const earlier =
      system.model.problem.previous?.routes.flatMap(({ stops }) => stops.filter(({ order }) => order)) ?? [];
    const isWarm = earlier.length > system.model.problem.orders.length / 2;
    this.start = system.tiny || !setup.isStandard ? 'other' : isWarm ? 'warm' : 'cold';
    this.run = run;
    this.leader = suitsLean ? new LeanLeader(run) : new GeneralLeader(run);
  }

  get iterations(): number {
    return this.before.iterations + this.leader.iterations;
  }

  get improvements(): number {
    return this.before.improvements + this.leader.improvements;
  }

  get stintIterations(): number {
    return this.leader.stintIterations;
  }

  get plansAll(): boolean {
    return this.leader.plansAll;
  }

  get isSettled(): boolean {
    return this.leader.isSettled;
  }

  async advance(stint: Stint): Promise<void> {
    const { leader } = this;
    const { progress } = this.before;
    await leader.advance({
      ...stint,
      progress: (stint.progress - progress) / (1 - progress),
      step: stint.step / (1 - progress),
      skipped: this.skipped(stint),
    });
    if (!(leader instanceof LeanLeader && leader.hasGivenUp)) return;
    leader.finish();
    this.before = { iterations: leader.iterations, improvements: leader.improvements + 1, progress: stint.progress };
    this.leader = new GeneralLeader(this.run);
  }

  /**
   * A run that is too short to rebuild the earlier plan does not melt it. A long one from nothing first cools quickly,
   * so that there is a good plan if it is stopped.
   */
  private skipped({ horizon }: Stint): number {
    const { workspace, crew } = this.run;
    const ample = this.leader.ampleRepairs * workspace.system.model.jobs.length;
    const length = (horizon * crew.threads) / ample;
    if (this.start === 'warm') return Math.max(0, 1 - Math.sqrt(length));
    const cooled = this.leader.iterations / (QUICK * ample);
    return this.start === 'cold' && length >= LONG && cooled < 1 ? cooled : 0;
  }

  summary(): Summary {
    return this.leader.summary();
  }

  withBest<Result>(read: () => Result): Result {
    return this.leader.withBest(read);
  }

  finish(): void {
    this.leader.finish();
  }
}
