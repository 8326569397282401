/** Edits to a problem, as a list of what is different. */
import type { Changes } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { isSame, without } from './same.ts';

export function applyChanges(problem: Problem, changes: Changes): Problem {
  const put = <Item extends { id: string }>(items: Item[], given: Item[] = []): Item[] => {
    const byId = new Map(given.map((item) => [item.id, item]));
    const known = new Set(items.map(({ id }) => id));
    return given.length
      ? [...items.map((item) => byId.get(item.id) ?? item), ...given.filter(({ id }) => !known.has(id))]
      : items;
  };
  const { removeRules, addRules = [], removeLocks, addLocks = [] } = changes;
  return {
    ...problem,
    sites: put(problem.sites, changes.sites),
    vehicles: put(problem.vehicles, changes.vehicles),
    orders: put(problem.orders, changes.orders),
    rules: removeRules || addRules.length > 0 ? [...without(problem.rules, removeRules), ...addRules] : problem.rules,
    locks: [...without(problem.locks, removeLocks), ...addLocks],
  };
}

/** What `after` has that is new or different, and the rules and locks that it has lost. Empty lists are left out. */
export function listChanges(before: Problem, after: Problem): Changes {
  const different = <Item extends { id: string }>(old: Item[], now: Item[]): Item[] => {
    if (old === now) return [];
    const byId = new Map(old.map((item) => [item.id, item]));
    return now.filter((item) => !isSame(item, byId.get(item.id)));
  };
  const changes = {
    sites: different(before.sites, after.sites),
    vehicles: different(before.vehicles, after.vehicles),
    orders: different(before.orders, after.orders),
    removeRules: without(before.rules, after.rules),
    addRules: without(after.rules, before.rules),
    removeLocks: without(before.locks, after.locks),
    addLocks: without(after.locks, before.locks),
  };
  return Object.fromEntries(Object.entries(changes).filter(([, list]) => list.length > 0));
}
