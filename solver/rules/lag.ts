/** One visit starts a stated time after another. With no time between, and two vehicles, it is a two-crew job. */
import { linkRule } from './links.ts';
import type { RuleMaker } from './rule.ts';

export const lag: RuleMaker = (system) => {
  const { model } = system;
  const links = (model.problem.rules ?? [])
    .filter((rule) => rule.type === 'lag')
    .map(({ first, then, minSeconds = 0, maxSeconds = Infinity, differentVehicles = false }) => ({
      from: model.stopsOf(first)[0],
      to: model.stopsOf(then)[0],
      least: minSeconds,
      most: maxSeconds,
      differentRoutes: differentVehicles,
    }));
  return linkRule(system, 'lag', links);
};
