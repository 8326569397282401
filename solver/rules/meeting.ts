/** Hand-overs: one vehicle gives goods to another, at the same moment or by leaving them to be collected. */
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { JOIN, type Placement } from '../routes/placement.ts';
import { type Link, linkRule } from './links.ts';
import type { RuleMaker } from './rule.ts';

export const meeting: RuleMaker = (system) => {
  const { model, routes, stops } = system;
  const { routeOf, position, next, previous } = routes;
  /** For a give its take, and for a take its give. */
  const opposite = new Int32Array(stops.count).fill(NONE);
  /** The two start together, and take time. */
  const inStep = new Uint8Array(stops.count);
  const links = model.problem.orders.flatMap(({ id, via }): Link[] => {
    if (!via) return [];
    const [from, to] = (['give', 'take'] as const).map((stop) => model.stopsOf({ order: id, stop })[0]);
    [opposite[from], opposite[to]] = [to, from];
    inStep[from] = inStep[to] = Number(via.mode === 'meet' && stops.seconds[from] > 0);
    const [least, most] = via.mode === 'meet' ? [0, 0] : [stops.seconds[from], Infinity];
    return [{ from, to, least, most, differentRoutes: true }];
  });
  const rule = linkRule(system, 'meeting', links);
  if (!rule) return null;

  const handOverOf = ({ first, second }: Job): number =>
    opposite[first] !== NONE ? first : second !== NONE && opposite[second] !== NONE ? second : NONE;

  /** Whether the stop and the next are two of a run of hand-overs between the same two vehicles. */
  function isMidMeeting(stop: number): boolean {
    const other = next[stop];
    return inStep[stop] === 1 && inStep[other] === 1 && next[opposite[stop]] === opposite[other];
  }

  /** Two vehicles make their hand-overs in the same order, or each would wait for the other. */
  function keepsOrder(partner: number, { route }: Placement, after: number): boolean {
    for (let stop = model.fleet[routeOf[partner]].start; stop !== NONE; stop = next[stop]) {
      if (!inStep[stop] || routeOf[opposite[stop]] !== route) continue;
      if (position[stop] < position[partner] !== position[opposite[stop]] <= position[after]) return false;
    }
    return true;
  }

  return {
    ...rule,
    fits(job, placement) {
      const { mode, after, secondAfter } = placement;
      const own = handOverOf(job);
      const ownAfter = own === job.first || secondAfter === job.first ? after : secondAfter;
      const isAnswered = own !== NONE && routeOf[opposite[own]] !== NONE;
      if (isAnswered) return !inStep[own] || keepsOrder(opposite[own], placement, ownAfter);
      // The places within a meeting are all alike, so only its ends are tried.
      return system.tiny || job.locked || mode !== JOIN || !isMidMeeting(own === NONE ? after : ownAfter);
    },
    anchors(job, add) {
      const own = handOverOf(job);
      if (own === NONE || routeOf[opposite[own]] === NONE) return;
      for (const beside of [previous[opposite[own]], next[opposite[own]]])
        if (opposite[beside] !== NONE) add(opposite[beside]);
    },
    // Moving one order out of a meeting rarely pays, so all that the two vehicles exchange may go together.
    companions(job, add) {
      const own = handOverOf(job);
      if (own === NONE || routeOf[own] === NONE || routeOf[opposite[own]] === NONE) return;
      for (const stop of routes.stopsOn(routeOf[own])) {
        if (opposite[stop] !== NONE && routeOf[opposite[stop]] === routeOf[opposite[own]]) add(model.jobAt(stop));
      }
    },
  };
};
