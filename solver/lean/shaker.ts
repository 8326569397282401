/** The ways in which a repair of a lean plan begins. */
import { NONE } from '../model/stops.ts';
import type { Random } from '../search/random.ts';
import type { LeanPlacer } from './lean-placer.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute } from './lean-routes.ts';
import { Ruin } from './ruin.ts';
import { exchangeTails, reverse, tailsPrice } from './tails.ts';
import { TripMove } from './trip-move.ts';

/** The chances that, before its strings, a repair changes a vehicle, exchanges tails or empties a route. */
const FIRST = { vehicle: 0.05, tails: 0.2, route: 0.005 };
/** The chance that it moves a trip instead, where that can save a fixed cost. */
const TRIP_MOVE = 0.04;
/** The chance that, after its strings, it exchanges tails where they were. */
const AT_GAPS = 0.7;
/** What an exchange of tails may cost, for the repair to make good, in costs of a leg. */
const MOST_LOSS = { first: 5, atGaps: 3, splitting: 20 };
const LONGEST_EMPTIED = 30;
/** How many of the jobs that are best after one are tried for a rewiring, and drawn from for an exchange. */
const NEAREST = { rewiring: 10, exchange: 20 };

export class Shaker {
  private readonly plan: LeanPlan;
  private readonly placer: LeanPlacer;
  private readonly random: Random;
  private readonly ruin: Ruin;
  private readonly tripMove: TripMove | null;

  constructor(plan: LeanPlan, placer: LeanPlacer, random: Random) {
    this.plan = plan;
    this.placer = placer;
    this.random = random;
    this.ruin = new Ruin(plan, placer, random);
    const paysToShare = plan.model.fleet.some(({ maxTrips, fixedCost }) => maxTrips > 1 && fixedCost > 0);
    this.tripMove = paysToShare ? new TripMove(plan, random) : null;
  }

  /** Call when the plan has a new share. */
  begin(): void {
    this.ruin.measure();
  }

  /** Takes jobs out around one, and may change routes first. Returns false if the repair is to be rolled back. */
  shake(seed: number): boolean {
    const { plan, random } = this;
    const draw = plan.routes.routeOf[seed] === NONE ? 1 : random.next();
    if (this.tripMove && draw < 1 && draw >= 1 - TRIP_MOVE) {
      this.placer.gapCount = 0;
      return this.tripMove.move(seed);
    }
    let holds = true;
    if (draw < FIRST.vehicle) holds = this.changeVehicle(seed);
    else if (draw < FIRST.vehicle + FIRST.tails) holds = this.crossBoldly(seed);
    else if (draw < FIRST.vehicle + FIRST.tails + FIRST.route) this.emptyShortRoute(seed);
    if (!holds) plan.rollBack();
    this.ruin.strings(seed);
    plan.refreshOpened();
    return !random.chance(AT_GAPS) || this.crossAtGaps();
  }

  /** Gives a waiting job a route of its own, and queues those that wait near it, which together may pay for one. */
  openRoute(job: number): boolean {
    const { plan, random, placer } = this;
    const { routes, model, isWaiting } = plan;
    const route = random.pick(plan.ownKinds).find(({ size }) => size === 0);
    if (!route || !plan.mayOpen() || !routes.mayRide(job, route)) return false;
    plan.open(route);
    plan.queue(job);
    routes.insert(job, route.start);
    placer.gaps[0] = job;
    placer.gapCount = 1;
    for (const near of [model.near, model.before, model.after]) {
      for (let i = job * model.width; i < (job + 1) * model.width; i++) if (isWaiting[near[i]]) plan.queue(near[i]);
    }
    return true;
  }

  /**
   * Makes one of the job's neighbours follow it, by an exchange of tails or a reversal. Returns whether that has been
   * done for less than `allowance`, and is to be committed.
   */
  rewire(job: number, allowance: number): boolean {
    const { plan } = this;
    const { routes, model } = plan;
    const { routeOf, previous, next, trip } = routes;
    for (let i = job * model.width, last = i + Math.min(model.width, NEAREST.rewiring); i < last; i++) {
      const other = model.after[i];
      if (routeOf[other] === NONE || other === next[job]) continue;
      let holds = true;
      if (routeOf[other] !== routeOf[job]) {
        if (tailsPrice(plan, job, previous[other], allowance) >= allowance) continue;
        holds = exchangeTails(plan, job, previous[other]);
      } else if (trip[other] !== trip[job] || !this.reverseBetween(job, other, allowance)) continue;
      if (holds && plan.routeChange() < allowance) return true;
      plan.rollBack();
      break;
    }
    return false;
  }

  /** Brings two jobs of a trip together by a reversal, if that looks to cost less than `allowance`. */
  private reverseBetween(job: number, other: number, allowance: number): boolean {
    const { routes, model } = this.plan;
    const { next, legMetres } = routes;
    let stop = job;
    while (stop !== other && routes.isJob(stop)) stop = next[stop];
    const first = stop === other ? job : other;
    const second = stop === other ? other : job;
    const metres = routes.metresBetween(first, second) + routes.metresBetween(next[first], next[second]);
    const { perMetre } = routes.all[routes.routeOf[job]].vehicle;
    if (next[first] === second || perMetre * (metres - legMetres[first] - legMetres[second]) >= allowance) return false;
    if (model.hasWindows && routes.opens[second] > routes.closes[next[first]]) return false;
    reverse(this.plan, first, second);
    return true;
  }

  /** Exchanges tails beside the job at a loss, for the repair to make good. */
  private crossBoldly(job: number): boolean {
    const { plan, random } = this;
    const { routes, model } = plan;
    const cap = MOST_LOSS.first * model.legCost;
    // Where direction is free, either end of the trip may be its tail.
    if (!model.hasWindows && random.chance(0.5)) {
      const load = routes.trip[job];
      reverse(plan, load, routes.previous[routes.tripEnd[load]]);
    }
    for (let tries = 0; tries < 4; tries++) {
      const other = model.after[job * model.width + random.below(Math.min(model.width, NEAREST.exchange))];
      if (routes.routeOf[other] === NONE || routes.routeOf[other] === routes.routeOf[job]) continue;
      const before = routes.previous[other];
      if (tailsPrice(plan, job, before, cap) < cap) return exchangeTails(plan, job, before);
    }
    return true;
  }

  /** Gives the job's route, its later trips or its tail to another vehicle, in trade for what that has. */
  private changeVehicle(job: number): boolean {
    const { plan, random } = this;
    const { routes, model } = plan;
    const route = routes.all[routes.routeOf[job]];
    const kind = random.pick(plan.ownKinds);
    const near = routes.routeOf[model.near[job * model.width + random.below(model.width)]];
    const empty = plan.mayOpen() && random.chance(0.5) ? kind.find(({ size }) => size === 0) : undefined;
    const other = empty ?? (near !== NONE && random.chance(0.5) ? routes.all[near] : random.pick(kind));
    if (other === route) return true;
    if (model.hasTrips && random.chance(0.8)) return this.tradeTrips(job, other);
    if (other.vehicle.kind !== route.vehicle.kind && random.chance(0.7))
      return exchangeTails(plan, route.start, other.start);
    const cap = MOST_LOSS.splitting * model.legCost;
    return !empty || tailsPrice(plan, job, empty.start, cap) >= cap || exchangeTails(plan, job, empty.start);
  }

  /** Trades the trips after the job's for those that the other vehicle makes after about the same time. */
  private tradeTrips(job: number, other: LeanRoute): boolean {
    const { plan, random } = this;
    const { previous, trip, tripEnd } = plan.routes;
    if (other.size === 0 && !plan.mayOpen()) return true;
    const last = previous[tripEnd[trip[job]]];
    let best = NONE;
    let least = MOST_LOSS.first * plan.model.legCost;
    for (let load = other.start; load !== other.end; load = tripEnd[load]) {
      const price = tailsPrice(plan, last, previous[tripEnd[load]], least) + random.next() * plan.model.legCost;
      if (price >= least) continue;
      best = previous[tripEnd[load]];
      least = price;
    }
    return best === NONE || exchangeTails(plan, last, best);
  }

  private emptyShortRoute(job: number): void {
    const { routes } = this.plan;
    const route = routes.all[routes.routeOf[job]];
    if (route.size <= LONGEST_EMPTIED) this.ruin.empty(route);
  }

  /** Joins the head of one ruined route to the tail of another, where that looks no worse. */
  private crossAtGaps(): boolean {
    const { plan, random } = this;
    const { gaps, gapCount } = this.placer;
    const { routeOf } = plan.routes;
    if (gapCount < 2) return true;
    const a = gaps[random.below(gapCount)];
    const b = gaps[random.below(gapCount)];
    if (routeOf[a] === NONE || routeOf[b] === NONE || routeOf[a] === routeOf[b]) return true;
    const cap = MOST_LOSS.atGaps * plan.model.legCost;
    return tailsPrice(plan, a, b, cap) >= cap || exchangeTails(plan, a, b);
  }
}
