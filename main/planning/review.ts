import { assess, type Plan, type Problem, readProblem, retime } from '../../solver/index.ts';
import { joinImports } from '../importing/join-imports.ts';
import type { ReviewRequest } from './protocol.ts';

/** The plan as it stands after an edit. Throws `InputError` if the edit has made the day one that cannot be planned. */
export function review({ problem: input, plan, keepTimes }: ReviewRequest): Plan | null {
  if (!keepTimes) vetImports(input);
  const problem = readProblem(input);
  if (!plan) return null;
  if (keepTimes) return { ...plan, violations: assess(problem, plan.routes).faults };
  return retime(problem, plan.routes);
}

/** Orders and fleet come from separate files, and some mistakes show only when the two meet. */
function vetImports({ sites, orders, vehicles }: Problem): void {
  const bases = new Set(vehicles.map((vehicle) => vehicle.start));
  joinImports({ sites, orders }, { sites: sites.filter((site) => bases.has(site.id)), vehicles });
}
