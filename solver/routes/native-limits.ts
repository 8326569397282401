/** The native constraints as limits that can give way. */
import { pastUntil } from '../format/previous.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Model } from '../model/model.ts';
import { HORIZON } from '../model/spans.ts';
import { LOAD, NONE } from '../model/stops.ts';
import { Limit, Limits } from './limit.ts';
import { refreshTimes } from './refresh.ts';
import type { Routes } from './routes.ts';

const MOST_COUNT = 2 ** 20;

export class NativeLimits {
  private readonly routes: Routes;
  private readonly lateness: Limits;
  private readonly earliness: Limits;
  private readonly overruns: Limits;
  private readonly releases: Limits;
  private readonly depots: Limits;
  private readonly ofVehicles = new Map<number, Limit[]>();

  constructor(routes: Routes) {
    const { model } = routes;
    this.routes = routes;
    this.lateness = new Limits((stop) => lateLimit(model, [stop]));
    this.earliness = new Limits((stop) => earlyLimit(model, [stop]));
    this.overruns = new Limits((route) => {
      const { closes } = model.stops;
      const { end } = model.fleet[route];
      const to = closes[end];
      return new Limit('shift', HORIZON - to, { kind: 'lateness', apply: (given) => (closes[end] = to + given) });
    });
    this.releases = new Limits((index) => {
      const job = model.jobs[index];
      const { releaseAt } = job;
      return new Limit('release', releaseAt, { firm: true, apply: (given) => (job.releaseAt = releaseAt - given) });
    });
    this.depots = new Limits((index) => {
      const job = model.jobs[index];
      const { depot } = job;
      return new Limit('depot', 1, { apply: (given) => (job.depot = given ? NONE : depot) });
    });
  }

  /** The limits on the route as it stands. Locked times are among them only if `evenLocks`. */
  on(route: number, evenLocks: boolean): Limit[] {
    const { stops } = this.routes;
    const limits: Limit[] = [];
    for (const job of this.routes.jobsOn(route)) {
      if (job.releaseAt > 0 || this.releases.given(job.index)) limits.push(this.releases.of(job.index));
      if (job.depot !== NONE || this.depots.given(job.index)) limits.push(this.depots.of(job.index));
    }
    for (const stop of this.routes.stopsOn(route)) {
      if (stops.pinned[stop] ? evenLocks : stops.kind[stop] !== LOAD) limits.push(this.lateness.of(stop));
      if (!stops.pinned[stop] && stops.kind[stop] !== LOAD) limits.push(this.earliness.of(stop));
    }
    const [lateLoads, earlyLoads, ...others] = this.ofVehicle(route);
    return [...limits, lateLoads, earlyLoads, this.overruns.of(route), ...others];
  }

  /** Lets each stop, and the route's end, be as late as it is at the earliest. The route is then to be refreshed. */
  runLate(route: number): Limit[] {
    const [, limits] = this.lateLimits(route);
    for (const limit of limits) limit.give(limit.most);
    refreshTimes(this.routes, route);
    const least = new Map(this.leastGiven(route));
    for (const limit of limits) limit.give(least.get(limit) ?? 0);
    return limits;
  }

  /** For the limits on a refreshed route's lateness: the least that each must give, whatever rules do to its times. */
  leastGiven(route: number): [Limit, number][] {
    const { earliest, stops } = this.routes;
    const [late, limits] = this.lateLimits(route);
    return limits.flatMap((limit, i) => {
      const { given } = limit;
      limit.give(0);
      const least = earliest[late[i]] - stops.closes[late[i]];
      limit.give(given);
      return least > 0 && least <= given ? [[limit, least]] : [];
    });
  }

  /** The route's end and those of its stops that may be late, and the limit on each. */
  private lateLimits(route: number): [number[], Limit[]] {
    const { routes } = this;
    const { kind, pinned } = routes.stops;
    const visits = routes.stopsOn(route).filter((stop) => kind[stop] !== LOAD && !pinned[stop]);
    return [
      [...visits, routes.model.fleet[route].end],
      [...visits.map((stop) => this.lateness.of(stop)), this.overruns.of(route)],
    ];
  }

  private ofVehicle(route: number): Limit[] {
    const { model } = this.routes;
    const own = this.ofVehicles.get(route) ?? vehicleLimits(model, model.fleet[route]);
    this.ofVehicles.set(route, own);
    return own;
  }
}

function lateLimit({ stops }: Model, late: number[]): Limit {
  const closes = late.map((stop) => stops.closes[stop]);
  const apply = (given: number): void => {
    late.forEach((stop, i) => {
      stops.overrun[stop] = given;
      if (stops.kind[stop] === LOAD && stops.frozen[stop]) return;
      stops.closes[stop] = Math.min(closes[i] + given, HORIZON);
    });
  };
  const isLock = late.length === 1 && stops.pinned[late[0]] === 1;
  return new Limit(isLock ? 'lock' : 'window', HORIZON, { kind: 'lateness', firm: isLock, apply });
}

function earlyLimit({ stops, problem }: Model, early: number[]): Limit {
  const opens = early.map((stop) => stops.opens[stop]);
  const until = pastUntil(problem);
  const apply = (given: number): void => {
    early.forEach((stop, i) => {
      stops.underrun[stop] = given;
      if (!stops.frozen[stop]) stops.opens[stop] = Math.min(opens[i], Math.max(until, opens[i] - given));
    });
  };
  return new Limit('window', HORIZON, { firm: true, apply });
}

function vehicleLimits(model: Model, carrier: Carrier): Limit[] {
  const { opens, closes, pinned } = model.stops;
  const { start, preload, maxMetres, maxSeconds, maxStops, maxTrips } = carrier;
  const from = opens[start];
  const loads = preload === NONE ? carrier.loads : [...carrier.loads, preload];
  const limits = [
    lateLimit(model, loads),
    earlyLimit(model, loads),
    new Limit('unreachable', MOST_COUNT, { kind: 'count', apply: (given) => (carrier.forcedLegs = given) }),
    new Limit('needs', MOST_COUNT, { kind: 'count', apply: (given) => (carrier.forcedLoads = given) }),
    new Limit('duration', HORIZON - maxSeconds, {
      kind: 'lateness',
      apply: (given) => (carrier.maxSeconds = maxSeconds + given),
    }),
    new Limit('metres', HORIZON, { apply: (given) => (carrier.maxMetres = maxMetres + given) }),
    new Limit('trips', MOST_COUNT, { firm: true, apply: (given) => (carrier.maxTrips = maxTrips + given) }),
    new Limit('stops', MOST_COUNT, { apply: (given) => (carrier.maxStops = maxStops + given) }),
  ];
  const earliest = Math.min(pastUntil(model.problem), from);
  const lastStart = closes[start];
  if (!pinned[start]) {
    limits.push(new Limit('shift', from - earliest, { firm: true, apply: (given) => (opens[start] = from - given) }));
    limits.push(
      new Limit('shift', HORIZON - lastStart, {
        kind: 'lateness',
        apply: (given) => (closes[start] = lastStart + given),
      }),
    );
  }
  carrier.capacity.forEach((capacity, c) => {
    const all = model.wholes.reduce((sum, whole) => sum + whole[c], 0);
    if (all > capacity)
      limits.push(new Limit('capacity', all, { apply: (given) => (carrier.capacity[c] = capacity + given) }));
  });
  return limits;
}
