import type { Carrier } from '../model/fleet.ts';
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import { NEAREST, Placer } from './placer.ts';

/** Gate 1 for plain problems, where it is exact. */
export class PlainPlacer extends Placer {
  private readonly hasRoom = new Uint8Array(this.seenRoutes.length);

  protected scanNear(job: Job): void {
    const { routeOf, previous, next, model } = this.routes;
    const { table, width } = this.neighbours;
    const { seenRoutes, seenStops, hasRoom, scan } = this;
    const stop = job.first;
    for (let i = stop * width, last = i + width, placed = 0; i < last && placed < NEAREST; i++) {
      const near = table[i];
      const route = routeOf[near];
      if (route === NONE) continue;
      placed++;
      const carrier = model.fleet[route];
      if (seenRoutes[route] !== scan) {
        seenRoutes[route] = scan;
        hasRoom[route] = this.takes(job, carrier) ? 1 : 0;
        if (hasRoom[route] === 0) continue;
        this.tryAfter(stop, carrier, next[carrier.start]);
        this.tryAfter(stop, carrier, previous[carrier.end]);
      } else if (hasRoom[route] === 0) continue;
      if (seenStops[near] !== scan) this.tryAfter(stop, carrier, near);
      if (seenStops[previous[near]] !== scan) this.tryAfter(stop, carrier, previous[near]);
    }
  }

  protected scanRoute(job: Job, route: number): void {
    const { next, model, size, earliest, stops } = this.routes;
    const carrier = model.fleet[route];
    if (!this.takes(job, carrier)) return;
    if (size[route] === 0) return this.tryAlone(job.first, carrier);
    const closes = stops.closes[job.first];
    for (let after = next[carrier.start]; after !== carrier.end && earliest[after] <= closes; after = next[after]) {
      this.tryAfter(job.first, carrier, after);
    }
  }

  private takes(job: Job, carrier: Carrier): boolean {
    const { model, next, onBoard, size } = this.routes;
    const width = model.commodities.length;
    const load = next[carrier.start] * width;
    for (let c = 0; c < width; c++) {
      if (onBoard[load + c] + model.amounts[job.index * width + c] > carrier.capacity[c]) return false;
    }
    return size[carrier.index] < carrier.maxStops && this.system.variables.mayRide(job, carrier.index);
  }

  private tryAfter(stop: number, carrier: Carrier, after: number): void {
    const { next, legMetres, earliest, latest } = this.routes;
    const { site, seconds, setupSeconds, opens, closes } = this.routes.stops;
    const { travel } = carrier;
    const before = next[after];
    const here = site[stop];
    this.seenStops[after] = this.scan;
    this.work++;
    if (earliest[after] > closes[stop] || latest[before] < opens[stop] + seconds[stop]) return;
    const metres = travel.metresInto(site[after], here) + travel.metres(here, site[before]) - legMetres[after];
    if (metres * carrier.perMetre >= this.bound) return;

    const into = travel.secondsInto(site[after], here) + (site[after] === here ? 0 : setupSeconds[stop]);
    const start = Math.max(opens[stop], earliest[after] + seconds[after] + into);
    if (start > closes[stop]) return;
    const onward = travel.seconds(here, site[before]) + (site[before] === here ? 0 : setupSeconds[before]);
    const nextStart = start + seconds[stop] + onward;
    if (nextStart > latest[before]) return;
    this.propose(carrier, after, metres * carrier.perMetre, start, Math.max(nextStart, opens[before]));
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
