/** A changed day, from its re-timed routes to its checked plan. */
import { assess } from '../check/check.ts';
import { isPast } from '../format/actuals/marks.ts';
import { isOrderStop } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import { heldOrders } from '../format/locks/holds.ts';
import { vetLocks } from '../format/locks/vet-locks.ts';
import type { Plan, Route, Sequence, Unassigned } from '../format/plan.ts';
import type { Lock, Problem } from '../format/problem.ts';
import { nameOf } from '../format/wording.ts';
import { withFigures } from '../report/figures.ts';
import { Bench } from './bench.ts';
import { shareDocks } from './docks.ts';
import type { Held } from './lift.ts';
import { isSame } from './same.ts';
import { ordersIn, type Rewritten, type Sheet } from './sheet.ts';

/** The new problem and routes, which have no docks, figures or verdict yet. */
export interface Draft {
  sheet: Sheet;
  retimed: ReadonlySet<string>;
  placed: readonly Held[];
}

export function draftOf(sheet: Sheet, rewritten: Rewritten, locks: Lock[] = [], placed: readonly Held[] = []): Draft {
  const routes = sheet.problem.vehicles.flatMap(
    ({ id }) => (rewritten.has(id) ? rewritten : sheet.routes).get(id) ?? [],
  );
  const problem = { ...sheet.problem, locks: [...(sheet.problem.locks ?? []), ...locks] };
  return { sheet: sheet.with(problem, routes), retimed: new Set(rewritten.keys()), placed };
}

/** With these locks in place of its own, the edited routes timed, and then more locks added. */
export function retimed(sheet: Sheet, locks: Lock[], edited: Sequence[], added: Lock[] = []): Draft {
  const relocked = sheet.with({ ...sheet.problem, locks });
  if (edited.length === 0) return draftOf(relocked, new Map(), added);
  const bench = new Bench(relocked, { edited }).guardHeads();
  bench.settle();
  return draftOf(relocked, bench.kept, added);
}

export function withPrevious(problem: Problem, routes: Iterable<Route>): Problem {
  return { ...problem, previous: { routes: [...routes] } };
}

/** Refuses a draft that changes what a vehicle has done or loaded. */
export function guardPast(before: Sheet, { sheet, retimed }: Draft): void {
  if (before.until === 0) return;
  const past: Lock = { type: 'past', until: before.until };
  const problem = withPrevious({ ...sheet.problem, rules: [], locks: [past] }, before.routes.values());
  const { faults } = assess(
    problem,
    [...retimed].flatMap((vehicle) => sheet.routes.get(vehicle) ?? []),
  );
  const fault = faults.find(({ code, vehicle = '' }) => code === 'lock' && retimed.has(vehicle));
  if (!fault) return;
  const { vehicle = '' } = fault;
  const hasWorked = before.stopsOn(vehicle).some((stop) => isOrderStop(stop.type) && isPast(stop, before.until));
  if (hasWorked || sheet.routes.has(vehicle)) throw new InputError(`That cannot be done any more: ${fault.message}.`);
  const name = nameOf(before.vehicle(vehicle));
  throw new InputError(`${name} has set out, and that would leave it with no work. Give it another order first.`);
}

/** Routes that come out as they were in `before` are the same objects. With `afresh`, all their figures are redone. */
export function checkDraft(before: Sheet, { sheet, retimed }: Draft, afresh: boolean): Plan {
  const docked = shareDocks(before, sheet, retimed);
  const { faults, cost, routes: totals, left } = assess(withPrevious(sheet.problem, docked), docked);
  if (Number.isNaN(cost)) {
    // A lock may keep a stop that no longer fits the problem, which is for the caller to mend.
    vetLocks(sheet.with(withPrevious(sheet.problem, docked), docked).catalogue);
    throw new Error(`A re-timed plan is malformed. ${faults[0].message}`);
  }

  const isNew = (route: Route): boolean => route !== before.routes.get(route.vehicle);
  const linked = new Set(
    docked.filter(isNew).flatMap(({ stops }) => [...ordersIn(stops)].flatMap((id) => sheet.carriersOf(id))),
  );
  const waitsAtDock = ({ stops }: Route): boolean => stops.some(({ dock, waitSeconds }) => dock && waitSeconds);
  const isStale = docked.map(
    (route, i) =>
      afresh || route.cost !== totals[i].cost || isNew(route) || linked.has(route.vehicle) || waitsAtDock(route),
  );
  const stale = docked.flatMap((route, i) => (isStale[i] ? [{ ...route, ...totals[i] }] : []));
  const figured = withFigures(
    sheet.catalogue,
    stale,
    docked.filter((_, i) => !isStale[i]),
  );
  const fresh = new Map(figured.map((route) => [route.vehicle, route]));
  const routes = docked.map((route) => {
    const [old, now] = [before.routes.get(route.vehicle), fresh.get(route.vehicle) ?? route];
    return old && isSame(old, now) ? old : now;
  });
  const held = heldOrders(sheet.problem);
  const unassigned = left.map((order): Unassigned => {
    if (held.has(order)) return { order, reason: 'hold', message: 'It is on hold.' };
    return {
      order,
      reason: sheet.order(order).value === undefined ? 'vehicle' : 'value',
      message: 'It is on no route.',
    };
  });
  return { version: 1, cost, routes, unassigned, violations: faults };
}
