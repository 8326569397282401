/** Hand-overs: one vehicle gives goods to another, at the same moment or by leaving them to be collected. */
import { NONE } from '../model/stops.ts';
import { type Link, linkRule } from './links.ts';
import type { RuleMaker } from './rule.ts';

export const meeting: RuleMaker = (system) => {
  const { model, routes, stops } = system;
  const linkOf = new Map<number, Link>();
  model.problem.orders.forEach(({ id, via }, index) => {
    if (!via) return;
    const [from, to] = (['give', 'take'] as const).map((stop) => model.stopsOf({ order: id, stop })[0]);
    const [least, most] = via.mode === 'meet' ? [0, 0] : [stops.seconds[from], Infinity];
    linkOf.set(index, { from, to, least, most, differentRoutes: true });
  });
  const rule = linkRule(system, 'meeting', [...linkOf.values()]);
  if (!rule) return null;

  return {
    ...rule,
    // Moving one order out of a meeting rarely pays, so all that the two vehicles exchange may go together.
    companions(job, add) {
      const link = linkOf.get(job.order);
      if (!link || routes.routeOf[link.from] === NONE || routes.routeOf[link.to] === NONE) return;
      for (const stop of routes.stopsOn(routes.routeOf[link.from])) {
        const other = stop < model.jobStops ? linkOf.get(model.jobAt(stop).order) : undefined;
        if (other?.from === stop && routes.routeOf[other.to] === routes.routeOf[link.to]) add(model.jobAt(stop));
      }
    },
  };
};
