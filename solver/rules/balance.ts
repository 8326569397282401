/** A cost on the gap between the most and the least work of a route in use. */
import { NONE } from '../model/stops.ts';
import type { RuleMaker } from './rule.ts';

export const balance: RuleMaker = ({ model, routes }) => {
  const perSecond = (model.problem.objective?.balancePerHour ?? 0) / 3600;
  if (perSecond === 0) return null;
  const workOf = (route: number): number => (routes.size[route] > 0 ? routes.secondsBefore[model.fleet[route].end] : 0);

  /** With `changed` at this much work. */
  function spread(changed: number, workSeconds: number): number {
    let [least, most] = [Infinity, 0];
    for (const { index, stated } of model.fleet) {
      if (index !== changed && routes.size[index] === 0 && !stated.mustUse) continue;
      const work = index === changed ? workSeconds : workOf(index);
      least = Math.min(least, work);
      most = Math.max(most, work);
    }
    return Math.max(0, most - least);
  }

  return {
    code: 'value',
    erratic: true,
    // The work added is the most by which the gap can close, so counting it keeps the price above zero.
    price: (_job, { route, workSeconds }) =>
      perSecond * Math.max(0, spread(route, workSeconds) - spread(NONE, 0) + workSeconds - workOf(route)),
    planCost: () => perSecond * spread(NONE, 0),
  };
};
