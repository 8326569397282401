/** Differences between the starts of two stops, which lags and meetings are made of. */
import type { System } from '../cp/system.ts';
import type { RuleCode } from '../format/plan.ts';
import { HORIZON } from '../model/spans.ts';
import { NONE, TIMED } from '../model/stops.ts';
import { Limit } from '../routes/limit.ts';
import type { Network } from '../routes/network.ts';
import type { Rule } from './rule.ts';

/** `to` starts from `least` to `most` seconds after `from` does. The two are planned together or not at all. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly least: number;
  readonly most: number;
  readonly differentRoutes: boolean;
}

interface Bound extends Link {
  readonly slack: Limit;
  readonly sharing: Limit;
}

export function linkRule({ model, routes, stops, variables }: System, code: RuleCode, links: Link[]): Rule | null {
  const { routeOf } = routes;
  const bounds = links
    .filter(({ from, to }) => !(stops.frozen[from] && stops.frozen[to]))
    .map((link): Bound => {
      // Goods cannot change hands between vehicles that are not there, so a meeting is the last thing to give.
      const firm = code === 'meeting';
      return {
        ...link,
        slack: new Limit(code, HORIZON, { kind: 'link', firm }),
        sharing: new Limit(code, Number(link.differentRoutes), { kind: 'link', firm }),
      };
    });
  if (bounds.length === 0) return null;
  const at: (Bound[] | undefined)[] = new Array<undefined>(stops.count).fill(undefined);
  for (const bound of bounds) {
    for (const stop of [bound.from, bound.to]) {
      stops.marks[stop] |= TIMED;
      (at[stop] ??= []).push(bound);
    }
  }

  function propagate({ from, to, least, most, differentRoutes, slack, sharing }: Bound): boolean {
    if (model.jobAt(from).excluded || model.jobAt(to).excluded) return true;
    if (differentRoutes && !sharing.given) {
      if (routeOf[from] !== NONE && !variables.barRoute(model.jobAt(to), routeOf[from])) return false;
      if (routeOf[to] !== NONE && !variables.barRoute(model.jobAt(from), routeOf[to])) return false;
    }
    return precede(from, to, least - slack.given) && (most === Infinity || precede(to, from, -most - slack.given));
  }

  function precede(from: number, to: number, seconds: number): boolean {
    return (
      variables.startFrom(to, variables.earliestStart(from) + seconds) &&
      variables.startBy(from, variables.latestStart(to) - seconds)
    );
  }

  function post(network: Network, { from, to, least, most, slack }: Bound): boolean {
    return (
      network.link(from, to, least - slack.given) && (most === Infinity || network.link(to, from, -most - slack.given))
    );
  }

  const on = (route: number): Bound[] => routes.stopsOn(route).flatMap((stop) => at[stop] ?? []);

  return {
    code,
    propagators: bounds.map((bound) => ({ code, watches: [bound.from, bound.to], propagate: () => propagate(bound) })),
    post(network) {
      for (const stop of network.timed) {
        const own = at[stop];
        if (own === undefined) continue;
        for (const bound of own)
          if ((stop === bound.from || !network.has(bound.from)) && !post(network, bound)) return false;
      }
      return true;
    },
    partners(route, add) {
      for (const { from, to } of on(route)) add(routeOf[routeOf[from] === route ? to : from]);
    },
    limits: (route) => on(route).flatMap(({ slack, sharing }) => [slack, sharing]),
  };
}
