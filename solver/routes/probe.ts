import type { Carrier } from '../model/fleet.ts';
import { HOLED, NONE } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import type { Routes } from './routes.ts';

/**
 * Drives a route that does not exist yet, made of stretches of a real one and new stops, at a constant cost for each
 * piece. A step returns false if it comes too late or has no road.
 */
export class Probe {
  site = NONE;
  /** The earliest start of the last piece, and the earliest that the vehicle can leave it. */
  start = 0;
  time = 0;
  /** Since the route's start, without waiting. */
  busy = 0;
  metres = 0;
  /** The latest start of the route. */
  routeLatest = 0;
  /** The last step failed for want of a road. */
  roadless = false;

  private readonly routes: Routes;
  private carrier: Carrier;

  constructor(routes: Routes) {
    this.routes = routes;
    this.carrier = routes.model.fleet[0];
  }

  copy(from: Probe): void {
    this.carrier = from.carrier;
    this.site = from.site;
    this.time = from.time;
    this.busy = from.busy;
    this.metres = from.metres;
    this.routeLatest = from.routeLatest;
  }

  /** The real route, up to the end of `stop`. */
  begin(carrier: Carrier, stop: number): void {
    const { earliest, latest, secondsBefore, metresBefore, stops } = this.routes;
    this.carrier = carrier;
    this.site = stops.site[stop];
    this.time = earliest[stop] + stops.seconds[stop];
    this.busy = secondsBefore[stop] + stops.seconds[stop];
    this.metres = metresBefore[stop];
    this.routeLatest = latest[carrier.start];
  }

  /** A stop of an unplaced job. */
  visit(stop: number): boolean {
    const { stops } = this.routes;
    const { travel } = this.carrier;
    const site = stops.site[stop];
    if (
      !this.drive(
        site,
        travel.secondsInto(this.site, site),
        travel.metresInto(this.site, site),
        stops.setupSeconds[stop],
      )
    ) {
      return false;
    }
    let start = Math.max(this.time, stops.opens[stop]);
    if (stops.marks[stop] & HOLED) start = stops.laterStart(stop, start);
    return this.work(start, stops.closes[stop], stops.seconds[stop]);
  }

  /** A load that the route does not have yet. The depot's hours are left to gate 2. */
  load(depot: number, releaseAt: number, seconds: number): boolean {
    const { model, stops } = this.routes;
    const { travel, loads, end } = this.carrier;
    const setup = model.problem.sites[depot].setupSeconds ?? 0;
    if (!this.drive(depot, travel.seconds(this.site, depot), travel.metres(this.site, depot), setup)) return false;
    return this.work(Math.max(this.time, releaseAt, stops.opens[loads[loads.length - 1]]), stops.closes[end], seconds);
  }

  /** The real route's stops from `first` to `last`. */
  follow(first: number, last: number): boolean {
    const { earliest, latest, secondsBefore, metresBefore, stops } = this.routes;
    const { travel } = this.carrier;
    const site = stops.site[first];
    if (!this.drive(site, travel.seconds(this.site, site), travel.metres(this.site, site), stops.setupSeconds[first])) {
      return false;
    }
    const seconds = secondsBefore[last] - secondsBefore[first] + stops.seconds[last];
    const inTime = this.work(Math.max(this.time, stops.opens[first]), latest[first], seconds);
    if (first !== last) this.time = Math.max(this.time, earliest[last] + stops.seconds[last]);
    this.metres += metresBefore[last] - metresBefore[first];
    this.site = stops.site[last];
    return inTime;
  }

  private drive(site: number, seconds: number, metres: number, setupSeconds: number): boolean {
    this.roadless = seconds === NO_ROAD;
    if (site === this.site) return true;
    this.site = site;
    this.time += seconds + setupSeconds;
    this.busy += seconds + setupSeconds;
    this.metres += metres;
    return !this.roadless;
  }

  private work(start: number, closes: number, seconds: number): boolean {
    this.start = start;
    this.routeLatest = Math.min(this.routeLatest, closes - this.busy);
    this.time = start + seconds;
    this.busy += seconds;
    return start <= closes;
  }
}
