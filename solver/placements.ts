import type { Ranking } from './day/api.ts';
import type { Plan } from './format/plan.ts';
import type { Problem } from './format/problem.ts';
import { openDay } from './running/open-day.ts';

/**
 * The order's best place on each vehicle, cheapest first, and why the other vehicles cannot take it. To ask about many
 * orders, `openDay` once and ask the day.
 */
export function rankPlacements(problem: Problem, plan: Pick<Plan, 'routes'>, order: string): Ranking {
  return openDay(problem, plan).placements(order);
}
