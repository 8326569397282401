import type { Carrier } from '../model/fleet.ts';
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import { Placer } from './placer.ts';

/** How many placed neighbours a job is tried beside. */
const NEAREST = 20;

/** Gate 1 for plain problems, where it is exact. Places are listed first, and then priced in one tight loop. */
export class PlainPlacer extends Placer {
  private readonly takesMore = new Uint8Array(this.seenRoutes.length);
  /** The stops after which the job is to be tried. */
  private readonly places = new Int32Array(this.seenStops.length + 4 * NEAREST);

  protected scanNear(job: Job): void {
    const { routeOf, previous, next, model } = this.routes;
    const { table, width } = this.neighbours;
    const { seenRoutes, seenStops, takesMore, places, scan } = this;
    const stop = job.first;
    let count = 0;
    for (let i = stop * width, last = i + width, placed = 0; i < last && placed < NEAREST; i++) {
      const near = table[i];
      const route = routeOf[near];
      if (route === NONE || this.system.lent[route]) continue;
      placed++;
      if (seenRoutes[route] !== scan) {
        const carrier = model.fleet[route];
        seenRoutes[route] = scan;
        takesMore[route] = 0;
        if (!this.takes(job, carrier)) continue;
        if (this.narrow[stop]) {
          count = this.listInWindow(stop, carrier, count);
          continue;
        }
        takesMore[route] = 1;
        seenStops[(places[count++] = next[carrier.start])] = scan;
        seenStops[(places[count++] = previous[carrier.end])] = scan;
      } else if (takesMore[route] === 0) continue;
      if (seenStops[near] !== scan) seenStops[(places[count++] = near)] = scan;
      if (seenStops[previous[near]] !== scan) seenStops[(places[count++] = previous[near])] = scan;
    }
    this.tryPlaces(stop, count);
  }

  protected scanRoute(job: Job, route: number): void {
    const carrier = this.routes.model.fleet[route];
    if (!this.takes(job, carrier)) return;
    if (this.routes.size[route] === 0) this.tryAlone(job.first, carrier);
    else this.tryPlaces(job.first, this.listInWindow(job.first, carrier, 0));
  }

  /** Lists the stretch of the route that the stop's window leaves, and returns the new count of places. */
  private listInWindow(stop: number, { start, end }: Carrier, count: number): number {
    const { next, earliest, latest, stops } = this.routes;
    const closes = stops.closes[stop];
    const ends = stops.opens[stop] + stops.seconds[stop];
    let after = next[start];
    while (after !== end && latest[next[after]] < ends) after = next[after];
    for (; after !== end && earliest[after] <= closes; after = next[after]) this.places[count++] = after;
    return count;
  }

  private takes(job: Job, carrier: Carrier): boolean {
    const { model, next, onBoard, size } = this.routes;
    if (this.system.lent[carrier.index]) return false;
    const width = model.commodities.length;
    const load = next[carrier.start] * width;
    for (let c = 0; c < width; c++) {
      if (onBoard[load + c] + model.amounts[job.index * width + c] > carrier.capacity[c]) return false;
    }
    return size[carrier.index] < carrier.maxStops && this.system.variables.mayRide(job, carrier.index);
  }

  private tryPlaces(stop: number, count: number): void {
    const { next, legMetres, earliest, latest, routeOf, model } = this.routes;
    const { site, seconds, setupSeconds, opens, closes } = this.routes.stops;
    const { places } = this;
    const { fleet } = model;
    const { travel } = fleet[0];
    const here = site[stop];
    this.work += count;
    for (let i = 0; i < count; i++) {
      const after = places[i];
      const before = next[after];
      const from = site[after];
      const to = site[before];
      const carrier = fleet[routeOf[after]];
      const price = (travel.metresInto(from, here) + travel.metres(here, to) - legMetres[after]) * carrier.perMetre;
      if (price >= this.bound) continue;
      const into = travel.secondsInto(from, here) + (from === here ? 0 : setupSeconds[stop]);
      const start = Math.max(opens[stop], earliest[after] + seconds[after] + into);
      const nextStart = start + seconds[stop] + travel.seconds(here, to) + (to === here ? 0 : setupSeconds[before]);
      if (start > closes[stop] || nextStart > latest[before]) continue;
      this.propose(carrier, after, price, start, Math.max(nextStart, opens[before]));
    }
  }

  private tryAlone(stop: number, carrier: Carrier): void {
    const { site, seconds, setupSeconds, opens, closes } = this.routes.stops;
    const { travel, start, end } = carrier;
    const [depot] = carrier.depots;
    const here = site[stop];
    this.work++;
    const metres = travel.metres(site[start], depot) + travel.metresInto(depot, here) + travel.metres(here, site[end]);
    const price = (carrier.fixedCost + metres * carrier.perMetre) * this.openingShare + this.openingBias[carrier.index];
    if (price >= this.bound) return;

    const toDepot = depot === site[start] ? 0 : travel.seconds(site[start], depot) + setupSeconds[carrier.loads[0]];
    const into = depot === here ? 0 : travel.secondsInto(depot, here) + setupSeconds[stop];
    const begins = Math.max(opens[stop], opens[start] + toDepot + carrier.loadSeconds + into);
    const ends = begins + seconds[stop] + travel.seconds(here, site[end]);
    if (begins <= closes[stop] && ends <= closes[end] && ends < NO_ROAD)
      this.propose(carrier, start, price, begins, ends);
  }

  private propose(carrier: Carrier, after: number, price: number, start: number, nextStart: number): void {
    const { candidate } = this;
    candidate.route = carrier.index;
    candidate.after = after;
    candidate.price = price;
    candidate.start = start;
    candidate.nextStart = nextStart;
    this.offer();
  }
}
