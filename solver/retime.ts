import { System } from './cp/system.ts';
import type { Plan, Sequence } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { readProblem } from './format/read-problem.ts';
import { freezeHeads } from './model/heads.ts';
import { Model } from './model/model.ts';
import { describePools, numberSequences } from './model/sequences.ts';
import { END, NONE } from './model/stops.ts';
import { timeDirectly } from './routes/refresh.ts';
import { RULES } from './rules/index.ts';
import { appendHeads, appendStops } from './start/adopt.ts';
import { GiveWay } from './start/give-way.ts';
import { PlanWriter } from './report/write-plan.ts';

/**
 * Gives times to any stop sequences. It never reorders them: travel, stop lengths and locks hold, whatever else cannot
 * be kept gives way, and `violations` names it. Stops of orders and vehicles that the problem lacks are dropped, and
 * loads are added or dropped as the goods need.
 */
export function retime(input: Problem, sequences: Sequence[]): Plan {
  const problem = readProblem(input);
  const earlier = problem.previous?.routes ?? [];
  const model = new Model(problem, [...earlier, ...sequences]);
  const previous = numberSequences(model, earlier);
  const heads = freezeHeads(model, previous, false);
  const given = numberSequences(model, sequences);
  const system = new System(model, RULES);
  const { routes, stops } = system;
  routes.plain = false;
  system.timeOnly = true;

  appendHeads(system, previous, heads);
  const isAdded = (stop: number): boolean => stop !== NONE && stops.kind[stop] > END && routes.routeOf[stop] === NONE;
  for (const sequence of given.filter(({ route }) => !model.fleet[route].sealed)) {
    describePools(model, sequence, isAdded);
    appendStops(system, sequence, sequence.numbers.filter(isAdded));
  }

  // Routes that must leave first get first pick of the docks.
  const giveWay = new GiveWay(system);
  const used = model.fleet.filter(({ index }) => routes.size[index] > 0);
  for (const { index } of used.sort((a, b) => routes.latest[a.start] - routes.latest[b.start])) {
    if (routes.stale[index] && !giveWay.secure(index)) timeDirectly(routes, index);
    system.commit();
  }
  return new PlanWriter(system).write(new Map(), 'It is on no route.');
}
