/** Validates an edited problem by looking at what has changed. */
import { Catalogue } from '../format/catalogue.ts';
import { LIMITS } from '../format/limits.ts';
import type { Changes } from '../format/plan.ts';
import { problemSchema } from '../format/problem-schema.ts';
import type { Problem } from '../format/problem.ts';
import { readProblem } from '../format/read-problem.ts';
import { demand } from '../format/schema-values.ts';
import { vetExpressions } from '../format/vet-expressions.ts';
import { vetReferences } from '../format/vet-references.ts';
import { vetTravel } from '../format/vet-travel.ts';
import { listChanges } from './changes.ts';

const LISTS = ['sites', 'vehicles', 'orders', 'rules', 'locks'] as const;

/** `before` is sound. Whether the locks contradict each other depends on the plan, and is left until that is timed. */
export function vetEdit(before: Problem, after: Problem): Changes {
  try {
    const changes = listChanges(before, after);
    const { sites = [], vehicles = [], orders = [], addRules: rules = [], addLocks: locks } = changes;
    if (LISTS.some((list) => (after[list]?.length ?? 0) > LIMITS[list])) throw new RangeError('A list is too long.');
    demand(problemSchema, { ...after, sites, vehicles, orders, rules, locks, previous: undefined });
    const problem = { ...after, previous: { routes: [] } };
    vetReferences(new Catalogue(problem));
    const isResized = after.sites.length !== before.sites.length;
    if (after.travel !== before.travel || isResized || sites.length + vehicles.length > 0) vetTravel(after);
    const isOrdersOnly =
      vehicles.length + rules.length === 0 && sites.every(({ id }) => !before.sites.some((site) => site.id === id));
    if (!isOrdersOnly || orders.length > 0)
      vetExpressions(new Catalogue(isOrdersOnly ? { ...problem, orders } : problem));
    return changes;
  } catch (error) {
    // Only the whole problem can say where the mistake is.
    readWithoutPlan(after);
    throw error;
  }
}

/** As `readProblem`, but for what route and past locks ask of a plan. */
export function readWithoutPlan(problem: Problem): void {
  const isPlain = (lock: { type?: unknown } | null): boolean => lock?.type !== 'route' && lock?.type !== 'past';
  const needsPlan = Array.isArray(problem?.locks) && !problem.locks.every(isPlain);
  if (!needsPlan) return void readProblem(problem);
  readProblem({ ...problem, locks: [], previous: undefined });
  const locked = { ...problem, sites: [], vehicles: [], orders: [], rules: [], previous: undefined };
  demand(problemSchema, locked);
  vetReferences(new Catalogue({ ...problem, previous: { routes: [] } }));
}
