/**
 * Hands a whole trip to another vehicle, or trades trips or routes with it, and removes only what then does not fit.
 * One job at a time would never pay for the load or the vehicle that a whole trip does.
 */
import type { Carrier } from '../model/fleet.ts';
import { LOAD, NONE, PICKUP } from '../model/stops.ts';
import { firstTrip } from '../routes/loads.ts';
import { addLoad } from '../routes/trips.ts';
import type { Removal } from './operator.ts';
import type { Workspace } from './workspace.ts';

/**
 * How often a whole route goes to a spare vehicle of another size, and how often to a larger one. That pays only once
 * it has taken in other work, so it must be tried often while the search is still hot.
 */
const RESIZE_CHANCE = 0.6;
const LARGER_CHANCE = 0.6;

export class TripMove implements Removal {
  private readonly workspace: Workspace;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  remove(): void {
    for (let tries = 0; tries < 16 && !this.move(); tries++);
  }

  /** Returns false, and changes nothing, if the vehicles drawn cannot trade. */
  private move(): boolean {
    const { random, system } = this.workspace;
    const { routes, model } = system;
    const free = model.fleet.filter(({ index, underWay, sealed }) => !underWay && !sealed && !system.lent[index]);
    const used = free.filter(({ index }) => routes.size[index] > 0);
    if (used.length === 0 || free.length < 2) return false;
    const giver = random.pick(used);
    const spare = random.chance(RESIZE_CHANCE) ? this.spareBeside(giver, free) : [];
    const taker = random.pick(spare.length > 0 ? spare : random.chance(0.7) && used.length > 1 ? used : free);
    if (giver === taker) return false;
    if ([giver, taker].some(({ index }) => !routes.jobsOn(index).every((job) => this.workspace.owns(job))))
      return false;

    let [given, taken] = [this.tripsOf(giver), this.tripsOf(taker)];
    if (spare.length > 0 || random.chance(0.3)) [given, taken] = [taken, given];
    else {
      const [from, to] = [random.below(given.length), random.below(taken.length + 1)];
      const trades = to < taken.length && (taken.length >= taker.maxTrips || random.chance(0.3));
      const [trip] = given.splice(from, 1, ...(trades ? [taken[to]] : []));
      taken.splice(to, Number(trades), trip);
    }
    if (given.length > giver.maxTrips || taken.length > taker.maxTrips) return false;
    const [giverDepots, takerDepots] = [this.depotsFor(giver, given), this.depotsFor(taker, taken)];
    for (const { index } of [giver, taker]) {
      this.workspace.reopen(index);
      for (const stop of routes.stopsOn(index)) routes.unlink(stop);
    }
    this.rebuild(giver, given, giverDepots);
    this.rebuild(taker, taken, takerDepots);
    for (const { index } of [giver, taker]) {
      for (const job of routes.jobsOn(index)) if (!system.variables.mayRide(job, index)) this.workspace.take(job);
    }
    return true;
  }

  /** The empty vehicles that are larger than this one, or else those that are smaller. */
  private spareBeside({ capacity }: Carrier, free: Carrier[]): Carrier[] {
    const { random, system } = this.workspace;
    const sign = random.chance(LARGER_CHANCE) ? 1 : -1;
    const differs = (other: Carrier): boolean => capacity.some((most, c) => sign * (other.capacity[c] - most) > 0);
    return free.filter((other) => system.routes.size[other.index] === 0 && differs(other));
  }

  private tripsOf(carrier: Carrier): number[][] {
    const { routes, stops } = this.workspace.system;
    const trips: number[][] = [];
    for (let opener = firstTrip(routes, carrier); opener !== carrier.end; opener = routes.tripEnd[opener]) {
      const trip: number[] = [];
      for (let stop = routes.next[opener]; stops.kind[stop] >= PICKUP; stop = routes.next[stop]) trip.push(stop);
      if (trip.length > 0) trips.push(trip);
    }
    return trips;
  }

  /** Each trip keeps its depot if the vehicle may load there. */
  private depotsFor({ usableDepots, depots }: Carrier, trips: number[][]): number[] {
    const { routes, stops } = this.workspace.system;
    return trips.map(([first]) => {
      const site = stops.kind[routes.trip[first]] === LOAD ? stops.site[routes.trip[first]] : NONE;
      return usableDepots.includes(site) ? site : (usableDepots.at(0) ?? depots[0]);
    });
  }

  private rebuild({ end }: Carrier, trips: number[][], depots: number[]): void {
    const { routes } = this.workspace.system;
    trips.forEach((trip, i) => {
      addLoad(routes, routes.previous[end], depots[i]);
      for (const stop of trip) routes.link(routes.previous[end], stop);
    });
  }
}
