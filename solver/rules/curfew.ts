/** Times at which certain vehicles may not be working at certain sites: holes in those stops' starts. */
import { toSpan } from '../format/time.ts';
import { HOLED, NONE, TIMED } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import type { RuleMaker } from './rule.ts';

export const curfew: RuleMaker = ({ model, routes, stops }) => {
  const curfews = (model.problem.rules ?? [])
    .filter((rule) => rule.type === 'curfew')
    .map(({ siteTag, vehicleTag, window }) => {
      const [from, to] = toSpan(window);
      return { siteTag, from, to, binds: model.fleet.map((carrier) => carrier.meets([vehicleTag])) };
    });
  if (curfews.length === 0) return null;
  const atSite = model.problem.sites.map(({ tags }) => curfews.filter(({ siteTag }) => tags?.includes(siteTag)));
  for (const stop of model.workingStopsAt((site) => atSite[site].length > 0)) stops.marks[stop] |= HOLED | TIMED;
  const excuses = new Limits(() => new Limit('curfew', 1));

  function step(stop: number, route: number, time: number, forwards: boolean): number {
    for (const { from, to, binds } of atSite[stops.site[stop]]) {
      if (!binds[route] || time >= to || time + stops.seconds[stop] <= from || excuses.given(stop)) continue;
      time = forwards ? to : from - stops.seconds[stop];
    }
    return time;
  }

  return {
    code: 'curfew',
    later: (stop, route, time) => step(stop, route, time, true),
    earlier: (stop, route, time) => step(stop, route, time, false),
    fits: ({ first, second }, { route, start, secondStart, latest }) =>
      step(first, route, start, true) <= latest &&
      (second === NONE || step(second, route, secondStart, true) <= latest),
    limits: (route) =>
      routes
        .stopsOn(route)
        .filter((stop) => atSite[stops.site[stop]].length > 0)
        .map((stop) => excuses.of(routes.timed(stop))),
  };
};
