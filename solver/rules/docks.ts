/**
 * Loading docks. Other routes' bookings make holes in a stop's start. Routes that are scheduled together settle
 * their own clashes by choosing who goes first.
 */
import type { System } from '../cp/system.ts';
import type { Route } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import type { Job } from '../model/jobs.ts';
import { HOLED, LOAD, NONE, TIMED } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { FIRST_TRIP, type Placement } from '../routes/placement.ts';
import { UNTIMED } from '../routes/routes.ts';
import type { Scheduler } from '../routes/scheduler.ts';
import { type Booking, numberDocks } from './dock-numbers.ts';
import { finderOf } from './locks/references.ts';
import type { Rule, RuleMaker } from './rule.ts';
import { Timetable } from './timetable.ts';

/** How many routes that hold a wanted slot are asked to move. */
const MOST_ASKED = 2;

export const docks: RuleMaker = (system) =>
  system.model.problem.sites.some((site) => site.docks) ? new Docks(system) : null;

class Docks implements Rule {
  readonly code = 'dock';
  private readonly system: System;
  private readonly counts: Int32Array;
  private readonly timetables: Timetable[] = [];
  /** For each route, what it has booked: stop, site, from and to of each. */
  private readonly booked: number[][];
  private readonly bookedCells: Int32Array;
  private readonly frozen: number[] = [];
  private readonly named: { find: () => number; dock: number }[];
  /** Sites at which a lock names a dock for a time to come, so that a free count is not enough. */
  private readonly fussy = new Set<number>();
  /** For each route of `previous`: the dock that it had, by when. */
  private readonly former = new Map<number, Map<number, number | undefined>>();
  private readonly extraDocks = new Limits(() => new Limit('dock', 1000));

  constructor(system: System) {
    const { model, stops } = system;
    this.system = system;
    this.counts = Int32Array.from(model.problem.sites, (site) => site.docks ?? 0);
    this.counts.forEach((count, site) => count > 0 && (this.timetables[site] = new Timetable()));
    this.booked = model.fleet.map(() => []);
    this.bookedCells = new Int32Array(model.fleet.length);
    for (const { site, start, end } of model.surroundings?.bookings ?? [])
      this.timetables[model.siteOf(site)]?.book(start, end, 1);
    for (const { vehicle, stops: own } of model.problem.previous?.routes ?? []) {
      this.former.set(model.routeOf(vehicle), new Map(own.flatMap(({ start, dock }) => (dock ? [[start, dock]] : []))));
    }
    const until = pastUntil(model.problem);
    for (const stop of model.workingStopsAt((site) => this.counts[site] > 0)) {
      stops.marks[stop] |= HOLED | TIMED;
      if (!stops.frozen[stop] || !this.needsDock(stop)) continue;
      this.frozen.push(stop);
      this.timetables[stops.site[stop]].book(stops.opens[stop], stops.opens[stop] + this.secondsAt(stop), 1);
      if (stops.opens[stop] >= until) this.fussy.add(stops.site[stop]);
    }
    this.named = (model.problem.locks ?? []).flatMap((lock) => {
      if (lock.type !== 'time' || lock.dock === undefined) return [];
      const { visit, dock } = lock;
      const isLoad = typeof visit === 'object' && 'vehicle' in visit;
      const sites = isLoad ? model.fleet[model.routeOf(visit.vehicle)].depots : [stops.site[model.stopsOf(visit)[0]]];
      for (const site of sites) this.fussy.add(site);
      return [{ find: finderOf(system, visit), dock }];
    });
    for (const site of this.fussy) if (this.counts[site] < 2) this.fussy.delete(site);
  }

  later(stop: number, _route: number, time: number): number {
    const { site, seconds } = this.system.stops;
    return this.needsDock(stop) ? this.timetables[site[stop]].later(time, seconds[stop], this.docksFor(stop)) : time;
  }

  earlier(stop: number, _route: number, time: number): number {
    const { site, seconds } = this.system.stops;
    return this.needsDock(stop) ? this.timetables[site[stop]].earlier(time, seconds[stop], this.docksFor(stop)) : time;
  }

  release(route: number): void {
    const cells = this.booked[route];
    for (let i = 0; i < this.bookedCells[route]; i += 4)
      this.timetables[cells[i + 1]].book(cells[i + 2], cells[i + 3], -1);
    this.bookedCells[route] = 0;
  }

  book(route: number): void {
    const { routes, stops, model } = this.system;
    const cells = this.booked[route];
    const held = this.bookedCells[route];
    let count = 0;
    for (let own = model.fleet[route].start; own !== NONE; own = routes.next[own]) {
      if (!(stops.marks[own] & HOLED) && stops.kind[own] !== LOAD) continue;
      const stop = routes.timed(own);
      const from = routes.time[stop];
      if (from === UNTIMED || stops.frozen[stop] || !this.needsDock(stop)) continue;
      const site = stops.site[stop];
      const to = from + stops.seconds[stop];
      if (count >= held || cells[count + 1] !== site || cells[count + 2] !== from || cells[count + 3] !== to) {
        if (count < held) this.timetables[cells[count + 1]].book(cells[count + 2], cells[count + 3], -1);
        this.timetables[site].book(from, to, 1);
      }
      cells[count++] = stop;
      cells[count++] = site;
      cells[count++] = from;
      cells[count++] = to;
    }
    for (let i = count; i < held; i += 4) this.timetables[cells[i + 1]].book(cells[i + 2], cells[i + 3], -1);
    this.bookedCells[route] = count;
  }

  /** Unless other routes may be moved, the first load must find a dock before the route's latest start. */
  fits(job: Job, { route, mode, depot, routeLatest }: Placement): boolean {
    const { routes, stops, model, thorough } = this.system;
    const { start, loadSeconds, preload, headEnd } = model.fleet[route];
    const load = routes.next[start];
    const isNew = job.fromDepot && (mode === FIRST_TRIP || stops.kind[load] !== LOAD);
    const site = isNew ? depot : stops.kind[load] === LOAD && mode !== FIRST_TRIP ? stops.site[load] : NONE;
    if (thorough || job.locked || site !== stops.site[start] || preload !== NONE || headEnd !== start) return true;
    if (this.counts[site] === 0 || loadSeconds === 0 || (!isNew && routes.time[load] <= routeLatest)) return true;
    const [, ownSite, from, to] = this.booked[route];
    const isOwn = this.bookedCells[route] > 0 && ownSite === site;
    return (
      this.timetables[site].later(stops.opens[start], loadSeconds, this.counts[site], from, isOwn ? to : 0) <=
      routeLatest
    );
  }

  partners(route: number, add: (route: number) => void): void {
    const { routes, stops, tiny, thorough } = this.system;
    if (!thorough) return;
    for (const stop of routes.stopsOn(route).map((own) => routes.timed(own))) {
      if (stops.frozen[stop] || !this.needsDock(stop)) continue;
      const [site, earliest, latest] = [stops.site[stop], routes.earliest[stop], routes.latest[stop]];
      const own = routes.time[stop] === UNTIMED ? 0 : routes.time[stop] + stops.seconds[stop];
      const free = this.timetables[site].later(
        earliest,
        stops.seconds[stop],
        this.docksFor(stop),
        routes.time[stop],
        own,
      );
      if (!tiny && free <= latest) continue;
      const holders = this.bookedAt(site).filter((other) => routes.routeOf[other] !== route);
      const inTheWay = (other: number): boolean =>
        routes.time[other] < latest + stops.seconds[stop] && routes.time[other] + stops.seconds[other] > earliest;
      const asked = holders.filter(inTheWay).sort((a, b) => routes.latest[b] - routes.latest[a]);
      for (const other of tiny ? holders : asked.slice(0, MOST_ASKED)) add(routes.routeOf[other]);
    }
  }

  choose(scheduler: Scheduler, route: number): void {
    const { network } = scheduler;
    const { stops, routes } = this.system;
    if (route !== network.cluster[0] || (network.cluster.length === 1 && this.fussy.size === 0))
      return scheduler.proceed();
    const mark = network.mark();
    scheduler.delayStarts();
    const clash = this.findClash(network.time);
    const changes = clash.map((stop) => this.timetables[stops.site[stop]].nextChange(network.time[stop]));
    network.undo(mark);
    if (clash.length === 0) return scheduler.proceed();

    const attempt = (post: () => boolean): void => {
      if (scheduler.wants(route, 0) && post()) this.choose(scheduler, route);
      network.undo(mark);
    };
    const urgentFirst = clash.toSorted((a, b) => network.upper[a] - network.upper[b]);
    for (const first of urgentFirst) {
      for (const second of urgentFirst.toReversed()) {
        if (routes.routeOf[first] !== routes.routeOf[second])
          attempt(() => network.addEdge(first, second, stops.seconds[first]));
      }
    }
    changes.forEach((time, i) => time !== undefined && attempt(() => network.raise(clash[i], time)));
  }

  chargeTimes(route: number, time: Int32Array): number {
    const { cluster } = this.system.scheduler.network;
    if (route !== cluster[0] || (cluster.length === 1 && this.fussy.size === 0)) return 0;
    return this.findClash(time).length === 0 ? 0 : Infinity;
  }

  limits(route: number): Limit[] {
    const { routes } = this.system;
    const stops = routes.stopsOn(route).map((stop) => routes.timed(stop));
    return stops.filter((stop) => this.needsDock(stop)).map((stop) => this.extraDocks.of(stop));
  }

  annotate(written: Route[], numbers: number[][]): void {
    const { routes, stops } = this.system;
    const bySite = new Map<number, Map<Booking, Route['stops'][number]>>();
    written.forEach((route, i) => {
      route.stops.forEach((entry, place) => {
        const stop = numbers[i][place];
        if (stop === NONE || !this.needsDock(stop) || (stops.frozen[stop] && entry.dock === undefined)) return;
        const entries = bySite.get(stops.site[stop]) ?? new Map<Booking, typeof entry>();
        bySite.set(stops.site[stop], entries.set(this.bookingOf(stop, routes.time[stop]), entry));
      });
    });
    for (const [site, entries] of bySite) {
      numberDocks([...entries.keys()], this.counts[site]);
      for (const [{ dock }, entry] of entries) entry.dock = dock;
    }
  }

  private needsDock(stop: number): boolean {
    return this.counts[this.system.stops.site[stop]] > 0 && this.secondsAt(stop) > 0;
  }

  private secondsAt(stop: number): number {
    const { stops, model } = this.system;
    return (stops.frozen[stop] ? model.keptSeconds.get(stop) : undefined) ?? stops.seconds[stop];
  }

  private docksFor(stop: number): number {
    return this.counts[this.system.stops.site[stop]] + this.extraDocks.given(stop);
  }

  /** The stops that have booked at the site, frozen ones aside. */
  private bookedAt(site: number): number[] {
    const stops: number[] = [];
    this.booked.forEach((cells, route) => {
      for (let i = 0; i < this.bookedCells[route]; i += 4) {
        if (cells[i + 1] === site && this.system.routes.routeOf[cells[i]] === route) stops.push(cells[i]);
      }
    });
    return stops;
  }

  private bookingOf(stop: number, from: number): Booking {
    const { routes, model } = this.system;
    const isNamed = ({ find }: { find: () => number }): boolean => find() !== NONE && routes.timed(find()) === stop;
    const dock = model.keptDocks.get(stop) ?? this.named.find(isNamed)?.dock ?? 0;
    const route = routes.routeOf[stop];
    return { route, from, to: from + this.secondsAt(stop), dock, liked: this.former.get(route)?.get(from) };
  }

  /** Stops of the routes being scheduled that cannot all have a dock at these times; none if all is well. */
  private findClash(time: Int32Array): number[] {
    const { routes, stops, scheduler } = this.system;
    const { site, seconds } = stops;
    const wanting = scheduler.network.timed.filter((stop) => !stops.frozen[stop] && this.needsDock(stop));
    const book = (stop: number, sign: number): void =>
      this.timetables[site[stop]].book(time[stop], time[stop] + seconds[stop], sign);
    // A stop that locks have allowed to double up is booked last, so that the others need not dodge it.
    wanting.sort((a, b) => this.extraDocks.given(a) - this.extraDocks.given(b));
    let count = 0;
    for (
      ;
      count < wanting.length && this.later(wanting[count], NONE, time[wanting[count]]) === time[wanting[count]];
      count++
    ) {
      book(wanting[count], 1);
    }
    for (let i = 0; i < count; i++) book(wanting[i], -1);
    if (count < wanting.length) {
      const late = wanting[count];
      const overlaps = (stop: number): boolean =>
        time[stop] < time[late] + seconds[late] && time[late] < time[stop] + seconds[stop];
      return wanting.filter((stop) => site[stop] === site[late] && overlaps(stop));
    }
    for (const fussy of this.fussy) {
      const isHere = (stop: number): boolean => site[stop] === fussy && this.extraDocks.given(stop) === 0;
      const own = wanting.filter(isHere);
      if (own.length === 0) continue;
      const others = [...this.frozen, ...this.bookedAt(fussy)].filter(isHere);
      const bookings = [
        ...own.map((stop) => this.bookingOf(stop, time[stop])),
        ...others.map((stop) => this.bookingOf(stop, stops.frozen[stop] ? stops.opens[stop] : routes.time[stop])),
      ];
      if (!numberDocks(bookings, this.counts[fussy])) return own;
    }
    return [];
  }
}
