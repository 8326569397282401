/** A cost for each order that moves to a vehicle which did not have it in `previous`. */
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import type { RuleMaker } from './rule.ts';

export const changes: RuleMaker = ({ model, routes }) => {
  const { objective, previous, orders } = model.problem;
  const perChange = objective?.perChange ?? 0;
  if (perChange === 0 || !previous) return null;
  const makers: number[][] = orders.map(() => []);
  for (const { vehicle, stops } of previous.routes) {
    for (const { type, order = '' } of model.routeOf(vehicle) === NONE ? [] : stops) {
      const index = model.orderIndex.get(order);
      if (index !== undefined && type === (orders[index].delivery ? 'delivery' : 'pickup'))
        makers[index].push(model.routeOf(vehicle));
    }
  }
  const counts = model.jobs.map((job) => makers[job.order].length > 0 && model.hasMainVisit(job));
  const moves = (job: Job, route: number): boolean =>
    counts[job.index] && route !== NONE && !makers[job.order].includes(route);
  // A split order counts once, wherever its parts are, so it is no one route's cost.
  const split = model.groups.filter((group) => group.split);

  return {
    code: 'value',
    price: (job, { route }) => (moves(job, route) ? perChange : 0),
    charge(route) {
      let cost = 0;
      for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
        const job = stop < model.jobStops ? model.jobAt(stop) : undefined;
        if (job?.first === stop && moves(job, route) && !model.groupOfOrder[job.order].split) cost += perChange;
      }
      return cost;
    },
    planCost: () =>
      perChange * split.filter(({ jobs }) => jobs.some((job) => moves(job, routes.routeOf[job.first]))).length,
  };
};
