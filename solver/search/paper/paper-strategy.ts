/** The configuration of the paper's section 8. */
import { DEFERRED, ON_OPENING, type System } from '../../cp/system.ts';
import { ACCEPTED, BEST, IMPROVED, type Insertion, type Removal, type Strategy } from '../operator.ts';
import type { Workspace } from '../workspace.ts';
import { paperInsertions, paperRemovals } from './operators.ts';
import { Roulette } from './roulette.ts';

export const PAPER_ITERATIONS = 30_000;
const COOLING = 0.99975;
/** At first, a plan that is this much worse has an even chance. */
const FIRST_WORSENING = 0.05;
const LEAST_REMOVED = 4;
/** Up to so many customers, at most 50 are removed, and above that 100. */
const FEW_CUSTOMERS = 200;
/** Ropke and Pisinger's scores. Only a plan that has not been accepted before earns one. */
const SCORES = new Map([
  [BEST, 33],
  [IMPROVED, 9],
  [ACCEPTED, 13],
]);
const MOST_REMEMBERED = 2 ** 20;
/** The share of repairs that let an optional order in at a loss, and a route break a rule for a while. */
const LENIENT_SHARE = 0.05;
/** A repair cannot be interrupted, so no whole plan is built by features if that would look at more places than this. */
const MOST_BUILDING_WORK = 2e7;
/** What a place on a general route costs, in places on a plain one. */
const GENERAL_WORK = 20;

export class PaperStrategy implements Strategy {
  private readonly workspace: Workspace;
  private readonly removals: Roulette<Removal>;
  /** Whether to add noise is drawn apart from which insertion to use. */
  private readonly noises: Roulette<Insertion[]>;
  private readonly insertions: Roulette<number>;
  /** The plans accepted so far, told apart by their costs. */
  private readonly seen = new Set<number>();
  /** The paper's first plan is made by insertion too, so the first repairs each build one from nothing. */
  private readonly builders: Insertion[];
  private builder: Insertion | undefined;
  private firstTemperature = 0;

  /** `own` takes the place of the paper's insertions. */
  constructor(workspace: Workspace, own?: Insertion) {
    const { random, system } = workspace;
    const most = system.model.problem.orders.length <= FEW_CUSTOMERS ? 50 : 100;
    const insertions = own ? [[own]] : [false, true].map((noisy) => paperInsertions(workspace, noisy));
    this.workspace = workspace;
    this.removals = new Roulette(paperRemovals(workspace, [LEAST_REMOVED, most]), random);
    this.noises = new Roulette(insertions, random);
    this.insertions = new Roulette([...insertions[0].keys()], random);
    this.builders = buildingWork(system) <= MOST_BUILDING_WORK ? insertions.flat() : [];
  }

  begin(): void {
    const cost = this.workspace.system.routes.cost.reduce((sum, ofRoute) => sum + ofRoute, 0);
    this.firstTemperature = (FIRST_WORSENING * (cost || this.workspace.current.cost)) / Math.LN2;
  }

  temperature(progress: number): number {
    return this.firstTemperature * COOLING ** (PAPER_ITERATIONS * progress);
  }

  chooseRemoval(): Removal {
    const { workspace } = this;
    const isLenient = workspace.random.chance(LENIENT_SHARE);
    workspace.generosity = isLenient ? Infinity : 1;
    workspace.system.tolerance = isLenient ? DEFERRED : ON_OPENING;
    this.builder = this.builders.shift();
    return this.builder ? this.everything : this.removals.spin();
  }

  chooseInsertion(): Insertion {
    return this.builder ?? this.noises.spin()[this.insertions.spin()];
  }

  reward(outcome: number): void {
    if (this.builder) return this.begin();
    const earned = SCORES.get(outcome) ?? 0;
    const score = earned > 0 && (this.remember() || outcome === BEST) ? earned : 0;
    this.removals.reward(score);
    this.noises.reward(score);
    this.insertions.reward(score);
  }

  private readonly everything: Removal = {
    remove: () => {
      const { workspace } = this;
      for (const job of workspace.system.model.jobs) workspace.take(job);
      for (const group of workspace.missing) workspace.queue(group);
    },
  };

  /** Returns whether the current plan is new. */
  private remember(): boolean {
    const { seen } = this;
    if (seen.size === MOST_REMEMBERED) seen.clear();
    const { size } = seen;
    return seen.add(Math.round(this.workspace.current.cost * 1e6)).size > size;
  }
}

/** After each insertion, half the jobs look again at a route that is half full. */
function buildingWork({ model, routes }: System): number {
  const used = routes.size.filter((stops) => stops > 0).length;
  const length = model.jobStops / Math.max(1, used);
  return ((model.groups.length ** 2 * length) / 4) * (routes.plain ? 1 : GENERAL_WORK);
}
