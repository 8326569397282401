/** Large neighbourhood search: remove, insert, and accept by annealing. */
import type { Group } from '../model/jobs.ts';
import { Bar } from './bar.ts';
import { Incumbent } from './incumbent.ts';
import { ACCEPTED, BEST, IMPROVED, REJECTED, type Strategy } from './operator.ts';
import { Squeeze } from './squeeze.ts';
import type { Workspace } from './workspace.ts';

/** How many required groups that are left out each repair tries, wherever they are. */
const RETRIED = 2;
const RETRIED_IN_SQUEEZE = 12;
const MOST_SEEN = 32;
const HOPELESS_CHANCE = 0.02;
/** What any repair takes beside its insertions, in places looked at. */
const REPAIR_WORK = 300;

export class Search {
  readonly best: Incumbent;
  iterations = 0;
  /** The iteration that found the best plan. */
  bestAt = 0;
  private readonly workspace: Workspace;
  private readonly strategy: Strategy;
  private readonly bar: Bar;
  private readonly squeeze: Squeeze;
  private squeezing = true;
  private coolsFrom = 0;

  constructor(workspace: Workspace, strategy: Strategy, hopeless: ReadonlySet<Group>) {
    this.workspace = workspace;
    this.strategy = strategy;
    this.bar = new Bar(workspace);
    this.squeeze = new Squeeze(workspace, hopeless);
    this.best = new Incumbent(workspace.system, workspace.current);
    strategy.begin();
  }

  /** One repair. `progress` is the share of the run that is over. */
  iterate(progress: number): void {
    const { workspace, strategy, bar } = this;
    const { placer, inserter, current, random, system } = workspace;
    if (this.squeezing && !this.squeeze.continues(progress, this.commit)) this.endSqueeze(progress);
    const temperature = strategy.temperature(this.squeezing ? 0 : (progress - this.coolsFrom) / (1 - this.coolsFrom));
    const { work } = placer;
    const { cost } = current;
    this.iterations++;

    const removal = strategy.chooseRemoval();
    if (workspace.missing.length > 0) this.retryMissing();
    removal.remove();
    // With few routes, those that stay as they are may be able to use what the others give up.
    if (system.tiny) workspace.reopenAll();
    workspace.finishRemoval();
    bar.set(cost - temperature * Math.log(1 - random.next()), this.squeezing || system.tiny);
    inserter.hasty = bar.isBinding() && !system.thorough;
    const isPromising = strategy.chooseInsertion().insert(bar) && bar.cap() >= 0;
    inserter.hasty = false;
    const outcome = isPromising && workspace.finishRepair() ? this.decide() : REJECTED;
    if (outcome === REJECTED) workspace.reject();
    strategy.reward(outcome, Math.max(0, cost - current.cost), REPAIR_WORK + placer.work - work);
  }

  /** Makes the best plan the current one. */
  returnToBest(): void {
    this.best.restore();
    this.workspace.recount();
    this.best.keep(this.workspace.current);
  }

  private decide(): number {
    const { workspace, best } = this;
    const candidate = workspace.assess();
    const verdict = this.squeezing ? this.squeeze.compare() : candidate.compareTiers(workspace.current);
    const isBest = candidate.beats(best.score);
    if (!isBest && (verdict > 0 || (verdict === 0 && candidate.cost > this.bar.threshold))) return REJECTED;
    const isBetter = candidate.beats(workspace.current);
    best.noteChanges();
    workspace.accept();
    if (!isBest) return isBetter ? IMPROVED : ACCEPTED;
    best.keep(workspace.current);
    this.bestAt = this.iterations;
    return BEST;
  }

  private readonly commit = (): void => {
    this.workspace.assess();
    this.best.noteChanges();
    this.workspace.accept();
  };

  private endSqueeze(progress: number): void {
    this.squeezing = false;
    this.coolsFrom = Math.min(progress, 0.99);
    this.workspace.placer.mostRoutes = Infinity;
    this.returnToBest();
  }

  private retryMissing(): void {
    const { workspace } = this;
    const { missing, random } = workspace;
    const most = this.squeezing ? RETRIED_IN_SQUEEZE : random.below(RETRIED + 1);
    const first = random.below(missing.length);
    const seen = Math.min(missing.length, MOST_SEEN);
    const tierOf = (i: number): number => {
      const group = missing[(first + i) % missing.length];
      return this.squeeze.isHopeless(group) ? Infinity : (workspace.tiers.ofGroup[group.index].at(0) ?? Infinity);
    };
    // Room that is freed goes mostly to the highest priority that is waiting.
    let highest = Infinity;
    if (random.chance(0.75)) for (let i = 0; i < seen; i++) highest = Math.min(highest, tierOf(i));
    for (let i = 0; i < seen && workspace.pending.length < most; i++) {
      const group = missing[(first + i) % missing.length];
      if (!workspace.isRequired(group) || tierOf(i) > highest) continue;
      if (!this.squeeze.isHopeless(group) || random.chance(HOPELESS_CHANCE)) workspace.queue(group);
    }
  }
}
