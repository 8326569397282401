/** Anneals a share of a lean plan. Routes may be overloaded or late, at prices that keep their number in bounds. */
import { NONE } from '../model/stops.ts';
import type { Random } from '../search/random.ts';
import type { JobOrder } from './job-order.ts';
import type { LeanPlacer } from './lean-placer.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute } from './lean-routes.ts';
import type { Shaker } from './shaker.ts';
import type { Standing, Tour } from './shares.ts';

/** The chances that a repair first tries a rewiring, looks at every place, or begins on a faulty route. */
const CHANCE = { rewire: 0.5, thorough: 0.002, faulty: 0.1 };
/** With prizes: that a repair inserts at a loss, and that one which begins at a waiting job opens a route for it. */
const PRIZE_CHANCE = { generous: 0.3, opening: 0.05 };
/** So many repairs in a row begin near one job, so that the legs which they read stay in cache. */
const BURST = 32;

export class Annealer {
  temperature = 1;
  private readonly plan: LeanPlan;
  private readonly random: Random;
  private readonly placer: LeanPlacer;
  private readonly shaker: Shaker;
  private readonly order: JobOrder;
  private centre = 0;
  private repairs = 0;
  /** The best sound share is the present one but for these routes. */
  private readonly bestTours = new Map<LeanRoute, Tour>();
  private bestCost = Infinity;
  private bestUsed = Infinity;

  constructor(plan: LeanPlan, placer: LeanPlacer, shaker: Shaker, order: JobOrder, random: Random) {
    this.plan = plan;
    this.random = random;
    this.placer = placer;
    this.shaker = shaker;
    this.order = order;
  }

  /** Call when the plan has a new share. */
  begin(): void {
    this.repairs = 0;
    this.bestCost = this.bestUsed = Infinity;
    this.noteIfBest();
  }

  /** The best sound share since `begin`. */
  best(): Standing | null {
    if (this.bestCost === Infinity) return null;
    const { tours } = this.plan.share();
    for (const [route, tour] of this.bestTours) tours.set(route.index, tour);
    const placed = new Set(this.plan.model.hasPrizes ? [...tours.values()].flat() : this.plan.jobs);
    return {
      tours,
      waiting: this.plan.jobs.filter((job) => !placed.has(job)),
      cost: this.bestCost,
      used: this.bestUsed,
    };
  }

  iterate(): void {
    const { plan, random, shaker } = this;
    const seed = this.pickSeed();
    const rewires = plan.routes.routeOf[seed] !== NONE && random.chance(CHANCE.rewire);
    if (rewires && shaker.rewire(seed, this.drawAllowance())) this.accept();
    const opens = plan.isWaiting[seed] === 1 && random.chance(PRIZE_CHANCE.opening) && shaker.openRoute(seed);
    if ((opens || shaker.shake(seed)) && this.rebuild(this.drawAllowance(), opens)) this.accept();
    else plan.rollBack();
  }

  private drawAllowance(): number {
    return -this.temperature * Math.log(1 - this.random.next());
  }

  private pickSeed(): number {
    const { plan, random } = this;
    const { routeOf } = plan.routes;
    const { near, width } = plan.model;
    if (!plan.isSound() && random.chance(CHANCE.faulty)) return this.pickOnFaultyRoute();
    if (this.repairs++ % BURST === 0) {
      this.centre = random.pick(plan.jobs);
      // Where most jobs wait, those that are planned get a larger share of the repairs.
      if (routeOf[this.centre] === NONE) this.centre = random.pick(plan.jobs);
      return this.centre;
    }
    const job = near[this.centre * width + random.below(width)];
    return routeOf[job] !== NONE || plan.isWaiting[job] ? job : this.centre;
  }

  private pickOnFaultyRoute(): number {
    const { own, routes } = this.plan;
    let place = this.random.below(own.length);
    while (own[place].overload + own[place].lateness === 0) place = (place + 1) % own.length;
    let stop = routes.next[own[place].start];
    for (let steps = this.random.below(own[place].size); steps > 0 || !routes.isJob(stop); steps--)
      stop = routes.next[stop];
    return stop;
  }

  /** Inserts the pending jobs. Returns whether the plan's cost has risen by less than `allowance`. */
  private rebuild(allowance: number, opens: boolean): boolean {
    const { plan, placer, random } = this;
    const { pending, pendingCount } = plan;
    const { value, hasPrizes } = plan.model;
    const generosity = hasPrizes && (opens || random.chance(PRIZE_CHANCE.generous)) ? 1 + 4 * random.next() ** 2 : 1;
    const isThorough = random.chance(CHANCE.thorough);
    let left = allowance;
    if (hasPrizes) for (let i = 0; i < pendingCount; i++) if (plan.isWaiting[pending[i]]) left += value[pending[i]];
    this.order.sort();
    let change = plan.routeChange();
    for (let i = 0; i < pendingCount; i++) {
      const job = pending[i];
      if (plan.routes.routeOf[job] !== NONE) continue;
      const cap = Math.min(left - change, value[job] * (i === 0 ? generosity ** 2 : generosity));
      if (isThorough ? placer.findAnywhere(job, cap) : placer.findNear(job, cap)) {
        placer.insert(job);
        change += placer.price;
      } else if ((left -= value[job]) <= change) return false;
    }
    change = plan.routeChange();
    if (change < left - allowance - 1e-6 * this.temperature) this.order.reward();
    return change < left && !plan.exceedsRoutes();
  }

  private accept(): void {
    const { plan, bestTours } = this;
    if (this.bestCost < Infinity) {
      for (let i = 0; i < plan.savedCount; i++) {
        const { route } = plan.saved[i];
        if (!bestTours.has(route)) bestTours.set(route, plan.savedTour(i));
      }
    }
    plan.commit();
    this.noteIfBest();
  }

  private noteIfBest(): void {
    const { plan } = this;
    if (!plan.isSound()) return;
    const saved = plan.model.fewestVehicles ? this.bestUsed - plan.used : 0;
    if (saved < 0 || (saved === 0 && plan.cost >= this.bestCost)) return;
    this.bestCost = plan.cost;
    this.bestUsed = plan.used;
    if (this.bestTours.size > 0) this.bestTours.clear();
  }
}
