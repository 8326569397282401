/** Ride limits: goods are on board no longer than their order allows. */
import type { Propagator } from '../cp/queue.ts';
import { rideStart } from '../format/actuals/marks.ts';
import type { Job } from '../model/jobs.ts';
import { HORIZON } from '../model/spans.ts';
import { DELIVERY, NONE, PICKUP, TIMED } from '../model/stops.ts';
import { Limit } from '../routes/limit.ts';
import type { Network } from '../routes/network.ts';
import { JOIN, type Placement } from '../routes/placement.ts';
import type { RuleMaker } from './rule.ts';

/** The way of an order, or of one part, from its first stop to its last. These may be the same stop. */
interface Journey {
  readonly first: number;
  readonly last: number;
  readonly maxSeconds: number;
  /** When the ride began, if that was before its first stop. */
  readonly since: number | undefined;
  readonly excess: Limit;
}

export const ride: RuleMaker = (system) => {
  const { model, routes, stops, variables } = system;
  const { routeOf, position, secondsBefore } = routes;
  const journeys = model.problem.orders.flatMap((order): Journey[] => {
    const { id, pickup, delivery, via, maxRideSeconds } = order;
    if (maxRideSeconds === undefined) return [];
    const firsts = model.stopsOf({ order: id, stop: pickup ? 'pickup' : via ? 'give' : 'delivery' });
    const lasts = model.stopsOf({ order: id, stop: delivery ? 'delivery' : via ? 'take' : 'pickup' });
    return firsts.map((first, i) => {
      const job = model.jobAt(first);
      const narrow = (given: number): void => {
        if (job.second === lasts[i]) job.mostBetween = Math.min(maxRideSeconds + given, HORIZON);
      };
      narrow(0);
      return {
        first,
        last: lasts[i],
        maxSeconds: maxRideSeconds,
        since: rideStart(order),
        excess: new Limit('ride', HORIZON, { kind: 'lateness', apply: narrow }),
      };
    });
  });
  if (journeys.length === 0) return null;
  const at: (Journey | undefined)[] = new Array<undefined>(stops.count).fill(undefined);
  for (const journey of journeys) {
    for (const stop of [journey.first, journey.last]) {
      stops.marks[stop] |= TIMED;
      at[stop] = journey;
    }
  }
  const cached: Journey[][] = model.fleet.map(() => []);
  const versions = new Int32Array(model.fleet.length).fill(NONE);

  const originOf = ({ first }: Journey): number =>
    stops.kind[first] === PICKUP ? first : routes.timed(routes.trip[first]);
  const targetOf = ({ last }: Journey): number =>
    stops.kind[last] === DELIVERY ? last : routes.tripEnd[routes.trip[last]];
  const allowed = ({ maxSeconds, excess }: Journey): number => maxSeconds + excess.given;

  function on(route: number): Journey[] {
    if (versions[route] === routes.version[route]) return cached[route];
    const list: Journey[] = [];
    for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
      const journey = at[stop];
      if (journey && !list.includes(journey)) list.push(journey);
    }
    versions[route] = routes.version[route];
    return (cached[route] = list);
  }

  function propagatorOf(journey: Journey): Propagator[] {
    const { first, last } = journey;
    if (stops.kind[first] !== PICKUP || stops.kind[last] !== DELIVERY || model.jobAt(first).part || stops.frozen[last])
      return [];
    const propagate = (): boolean => {
      const span = stops.seconds[first] + allowed(journey);
      return (
        variables.startFrom(first, variables.earliestStart(last) - span) &&
        variables.startBy(last, variables.latestStart(first) + span)
      );
    };
    return [{ code: 'ride', watches: [first, last], propagate }];
  }

  function post(network: Network, journey: Journey): boolean {
    if (routeOf[journey.first] === NONE || routeOf[journey.last] === NONE) return true;
    if (journey.since !== undefined) {
      return !network.has(journey.last) || network.limit(targetOf(journey), journey.since + allowed(journey));
    }
    const origin = originOf(journey);
    return network.link(targetOf(journey), origin, -stops.seconds[origin] - allowed(journey));
  }

  /** Whether the job's stop leaves the rides that it falls within short enough. */
  function sparesOthers(job: Job, { route, after, workSeconds }: Placement): boolean {
    const { end, loadRates } = model.fleet[route];
    if (job.second !== NONE || job.depot !== NONE || loadRates !== null) return true;
    for (const journey of on(route)) {
      if (routeOf[journey.first] !== routeOf[journey.last]) continue;
      const origin = stops.kind[journey.first] === PICKUP ? journey.first : routes.trip[journey.first];
      const target = targetOf(journey);
      if (position[after] < position[origin] || position[after] >= position[target]) continue;
      const riding = secondsBefore[target] - secondsBefore[origin] - stops.seconds[origin];
      if (riding + workSeconds - secondsBefore[end] > allowed(journey)) return false;
    }
    return true;
  }

  return {
    code: 'ride',
    propagators: journeys.flatMap(propagatorOf),
    fits(job, placement) {
      if (job.second !== NONE && placement.secondsBetween > job.mostBetween) return false;
      return placement.mode !== JOIN || placement.depot !== NONE || sparesOthers(job, placement);
    },
    post(network) {
      for (const stop of network.timed) {
        const journey = at[stop];
        if (journey && (stop === journey.first || !network.has(journey.first)) && !post(network, journey)) return false;
      }
      return true;
    },
    limits: (route) => on(route).map(({ excess }) => excess),
  };
};
