/** Large neighbourhood search: remove, insert, and accept by annealing. */
import type { Group, Job } from '../model/jobs.ts';
import type { RouteCopy } from '../routes/record.ts';
import { Bar } from './bar.ts';
import { Incumbent } from './incumbent.ts';
import { ACCEPTED, BEST, IMPROVED, REJECTED, type Strategy } from './operator.ts';
import type { ScoreCopy } from './score.ts';
import { isHeld } from './shortfall.ts';
import { Squeeze } from './squeeze.ts';
import type { Workspace } from './workspace.ts';

/** How many required groups that are left out each repair tries, wherever they are. */
const RETRIED = 2;
const RETRIED_IN_SQUEEZE = 12;
const MOST_SEEN = 32;
const HOPELESS_CHANCE = 0.02;
const COMPANIONS_CHANCE = 0.5;
/** What any repair takes beside its insertions, in places looked at. */
const REPAIR_WORK = 300;

export class Search {
  readonly best: Incumbent;
  iterations = 0;
  /** The iteration that found the best plan. */
  bestAt = 0;
  /** How often the best plan has improved, and that count when it last did so by more than cost. */
  improvements = 0;
  bestTiersAt = 0;
  /** The progress at which the squeeze ended. */
  coolsFrom: number | undefined;
  /** Marks each route that an accepted repair changes. */
  readonly changed: Uint8Array;
  private readonly workspace: Workspace;
  private readonly strategy: Strategy;
  private readonly bar: Bar;
  private readonly squeeze: Squeeze;
  private temperature = 0;

  constructor(workspace: Workspace, strategy: Strategy, hopeless: ReadonlySet<Group>) {
    this.workspace = workspace;
    this.strategy = strategy;
    this.bar = new Bar(workspace);
    this.squeeze = new Squeeze(workspace, hopeless);
    this.best = new Incumbent(workspace.system, workspace.current);
    this.changed = new Uint8Array(workspace.system.model.fleet.length);
    strategy.begin();
  }

  private get squeezing(): boolean {
    return this.coolsFrom === undefined;
  }

  /** One repair. `progress` is the share of the run that is over, and `skipped` that of the cooling which is left out. */
  iterate(progress: number, skipped = 0): void {
    const { workspace, strategy, bar } = this;
    const { placer, inserter, current, random, system } = workspace;
    if (this.squeezing && !this.squeeze.continues(progress, this.commit)) this.cool(progress);
    const { coolsFrom } = this;
    const cooled = skipped + (coolsFrom === undefined ? 0 : ((1 - skipped) * (progress - coolsFrom)) / (1 - coolsFrom));
    const temperature = (this.temperature = strategy.temperature(cooled));
    placer.pressure = this.squeezing ? 0 : (strategy.pressure?.(cooled) ?? 0);
    const { work } = placer;
    const { cost } = current;
    this.iterations++;

    const removal = strategy.chooseRemoval();
    if (workspace.missing.length > 0) this.retryMissing();
    const retried = workspace.pending.length;
    removal.remove();
    if (!system.tiny) for (let i = 0; i < retried; i++) this.freeCompanions(workspace.pending[i]);
    // With few routes, those that stay as they are may be able to use what the others give up.
    if (system.tiny) workspace.reopenAll();
    workspace.finishRemoval();
    bar.set(cost - temperature * Math.log(1 - random.next()), this.squeezing || system.tiny);
    inserter.hasty = bar.isBinding() && !system.thorough;
    const insertion = strategy.chooseInsertion();
    const isPromising = insertion.insert(bar) && bar.cap() >= 0;
    inserter.hasty = false;
    const outcome = isPromising && workspace.finishRepair() ? this.decide() : REJECTED;
    if (outcome === REJECTED) workspace.reject();
    if (outcome >= IMPROVED) insertion.reward?.();
    strategy.reward(outcome, Math.max(0, cost - current.cost), REPAIR_WORK + placer.work - work);
  }

  /** Makes the best plan the current one. */
  returnToBest(): void {
    this.best.restore();
    this.workspace.recount();
    this.best.keep(this.workspace.current);
  }

  /** Ends the squeeze, if that is still going on. */
  cool(progress: number): void {
    const { squeezing } = this;
    this.coolsFrom = Math.min(progress, 0.99);
    if (!squeezing) return;
    this.workspace.placer.mostRoutes = Infinity;
    this.returnToBest();
  }

  /** Goes on from another thread's plan. */
  adopt(routes: readonly RouteCopy[]): void {
    this.workspace.replace(routes);
    this.best.noteChanges();
    this.workspace.recount();
    this.noteIfBest();
  }

  /** Keeps another thread's plan if it is the best. */
  offer(score: ScoreCopy, routes: readonly RouteCopy[]): void {
    if (!this.best.score.losesTo(score)) return;
    this.countImprovement(score);
    this.best.take(score, routes);
  }

  /**
   * Takes over routes that another thread has changed, at a cost of about `change`. It did not see what has become of
   * the others, so they are judged again, and dropped if they no longer hold or cost more.
   */
  merge(changed: readonly RouteCopy[], change: number): void {
    const { workspace } = this;
    const { system, current } = workspace;
    workspace.calm();
    system.thorough = true;
    workspace.replace(changed);
    for (const { route } of changed) system.touch(route);
    for (const group of system.model.groups)
      if (!isHeld(group)) workspace.setMissing(group, !workspace.isPlanned(group));
    const verdict = workspace.finishRepair() ? workspace.assess().compareTiers(current) : 1;
    const stays =
      verdict < 0 ||
      (verdict === 0 && workspace.candidate.cost <= current.cost + Math.max(0, change) + this.temperature);
    if (stays) this.commit();
    else workspace.reject();
    this.noteIfBest();
  }

  private decide(): number {
    const { workspace, best } = this;
    const candidate = workspace.assess();
    const verdict = this.squeezing ? this.squeeze.compare() : candidate.compareTiers(workspace.current);
    const isBest = candidate.beats(best.score);
    if (!isBest && (verdict > 0 || (verdict === 0 && candidate.cost + this.bar.pressureChange() > this.bar.threshold)))
      return REJECTED;
    const isBetter = candidate.beats(workspace.current);
    this.accept();
    return this.noteIfBest() ? BEST : isBetter ? IMPROVED : ACCEPTED;
  }

  private accept(): void {
    const { opened, openedCount } = this.workspace.system.journal;
    for (let i = 0; i < openedCount; i++) this.changed[opened[i].route] = 1;
    this.best.noteChanges();
    this.workspace.accept();
  }

  private noteIfBest(): boolean {
    const { current } = this.workspace;
    if (!current.beats(this.best.score)) return false;
    this.countImprovement(current);
    this.best.keep(current);
    return true;
  }

  private countImprovement(score: ScoreCopy): void {
    this.bestAt = this.iterations;
    this.improvements++;
    if (this.best.score.compareTiers(score) !== 0) this.bestTiersAt = this.improvements;
  }

  private readonly commit = (): void => {
    this.workspace.assess();
    this.accept();
  };

  /** Orders that must share a vehicle with a waiting one may be on several, and then only moving them all lets it in. */
  private freeCompanions(group: Group): void {
    const { workspace } = this;
    const { system, random, withCompanions } = workspace;
    const placed: Job[] = [];
    const add = (other: Job): unknown => system.routes.isPlaced(other) && placed.push(other);
    for (const rule of system.rules.companions) for (const job of group.jobs) rule.companions(job, add);
    if (placed.length === 0 || !random.chance(COMPANIONS_CHANCE)) return;
    workspace.withCompanions = true;
    for (const job of placed) workspace.take(job);
    workspace.withCompanions = withCompanions;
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
