/**
 * Hands a whole trip to a vehicle that is out already, which can save the giver's fixed cost. An exchange of tails
 * cannot do that for a first trip, whose load is its route's start.
 */
import { NONE } from '../model/stops.ts';
import type { Random } from '../search/random.ts';
import type { LeanPlan } from './lean-plan.ts';
import type { LeanRoute } from './lean-routes.ts';

/** How many routes are drawn as takers, and the chance that one is drawn from beside the trip. */
const DRAWS = 16;
const NEARBY = 0.3;
/** Against the time of a leg. It is low because the jobs that are late will go elsewhere. */
const LATENESS_WEIGHT = 0.1;
const MOST_TAKEN = 20;

export class TripMove {
  private readonly plan: LeanPlan;
  private readonly random: Random;

  constructor(plan: LeanPlan, random: Random) {
    this.plan = plan;
    this.random = random;
  }

  /**
   * Moves the job's trip, and takes out the jobs that are then barred or late. Returns false if it could not, and the
   * repair is to be rolled back.
   */
  move(job: number): boolean {
    const { plan } = this;
    const { routes } = plan;
    const load = routes.trip[job];
    const after = this.choosePlace(job);
    if (after === NONE) return false;
    const taker = routes.all[routes.routeOf[after]];
    plan.open(routes.all[routes.routeOf[job]]);
    plan.open(taker);
    let last = after === taker.start ? after : routes.addReload(after);
    for (let moved = routes.next[load]; routes.isJob(moved); moved = routes.next[load]) {
      if (routes.mayRide(moved, taker)) {
        routes.unlink(moved);
        routes.link(last, moved);
        last = moved;
      } else plan.take(moved);
    }
    if (after === taker.start) routes.addReload(last);
    plan.refreshOpened();
    if (plan.model.hasWindows) this.takeLate(taker);
    return taker.size <= taker.vehicle.maxStops;
  }

  /** Another route's start, or the last job of one of its trips. */
  private choosePlace(job: number): number {
    const { plan, random } = this;
    const { routes, model } = plan;
    const { routeOf, previous, trip, tripEnd } = routes;
    const perLateSecond = model.hasWindows ? (LATENESS_WEIGHT * model.legCost) / model.legSeconds : 0;
    let best = NONE;
    let least = Infinity;
    for (let draw = 0; draw < DRAWS; draw++) {
      const near = routeOf[model.near[job * model.width + random.below(model.width)]];
      const taker = near !== NONE && random.chance(NEARBY) ? routes.all[near] : random.pick(plan.own);
      const { start, end, vehicle } = taker;
      if (taker.index === routeOf[job] || taker.size === 0 || taker.trips >= vehicle.maxTrips) continue;
      if (!routes.mayRide(job, taker)) continue;
      const further = 2 * vehicle.perMetre * (routes.metresBetween(start, job) - routes.metresBetween(trip[job], job));
      for (let onward = start; onward !== NONE; onward = onward === end ? NONE : tripEnd[onward]) {
        const price = further + perLateSecond * this.lateness(trip[job], taker, onward) + random.next() * model.legCost;
        if (price >= least) continue;
        best = onward === start ? start : previous[onward];
        least = price;
      }
    }
    return best;
  }

  /** About how late it would be if the taker made the trip of `load` just before `onward`: one of its loads, or its end. */
  private lateness(load: number, { start, vehicle }: LeanRoute, onward: number): number {
    const { routes } = this.plan;
    const { next, previous, tripEnd, leave, latest, secondsBefore, seconds } = routes;
    const first = next[load];
    const last = previous[tripEnd[load]];
    const before = previous[onward];
    const loads = onward === start ? vehicle.loadFrom : leave[before] + routes.secondsBetween(before, start);
    const begins = loads + vehicle.loadSeconds + routes.secondsBetween(start, first);
    const ends = begins + secondsBefore[last] - secondsBefore[first] + seconds[last];
    return (
      Math.max(0, begins - latest[first]) + Math.max(0, ends + routes.secondsBetween(last, onward) - latest[onward])
    );
  }

  /** Takes out the latest job, again and again. */
  private takeLate(route: LeanRoute): void {
    const { plan } = this;
    const { routes } = plan;
    const { next, previous, lateBefore } = routes;
    for (let taken = 0; taken < MOST_TAKEN; taken++) {
      let worst = NONE;
      let most = 0;
      for (let stop = next[route.start]; stop !== route.end; stop = next[stop]) {
        const late = lateBefore[stop] - lateBefore[previous[stop]];
        if (!routes.isJob(stop) || late <= most) continue;
        worst = stop;
        most = late;
      }
      if (worst === NONE) return;
      plan.take(worst);
      plan.refreshOpened();
    }
  }
}
