/** Van v leaves at 08:00 for A at 10 km and B at 20, a minute to the kilometre. C, at 30 km, is still to be placed. */
import { describe, expect, it } from 'vitest';
import type { System } from '../../../solver/cp/system.ts';
import { toSeconds as at } from '../../../solver/index.ts';
import { UNIT } from '../../../solver/model/amounts.ts';
import type { RuleMaker } from '../../../solver/rules/rule.ts';
import { jobOf, lay, linesOf, placesOf } from '../features/lay.ts';
import { delivery, street, van } from '../oracle/street.ts';

const orders = ['A', 'B', 'C'].map((id, i) => delivery(id, id.toLowerCase(), {}, { quantity: { kg: i + 1 } }));
/** The stops of the three orders. */
const [A, B, C] = [0, 1, 2];

function day(propagate: (system: System) => boolean = () => true, vehicles = [van('v'), van('w')]) {
  const rule: RuleMaker = (system) => ({
    code: 'lag',
    propagators: [{ code: 'lag', watches: [A, B, C], propagate: () => propagate(system) }],
  });
  const workspace = lay(street({ orders, vehicles }), { v: 'A B' }, [rule]);
  const { system } = workspace;
  const [a, , c] = ['A', 'B', 'C'].map((order) => jobOf(workspace, order));
  /** What C may follow on v. */
  const gaps = () => placesOf(workspace, 'C', 'v').map(({ after }) => 'AB'[after] ?? 'depot');
  return { workspace, system, variables: system.variables, a, c, gaps };
}

describe('the route variable', () => {
  it('loses a route until the choice is taken back', () => {
    const { system, variables, c, gaps } = day();
    const mark = system.mark();
    expect(variables.barRoute(c, 0)).toBe(true);
    expect([variables.mayRide(c, 0), variables.mayRide(c, 1), gaps()]).toEqual([false, true, []]);
    system.rollBack(mark);
    expect(gaps()).toEqual(['depot', 'A', 'B']);
  });

  it('is fixed to one route of many, or left with none', () => {
    const vans = Array.from({ length: 39 }, (_, i) => van(`w${i}`));
    const { variables, c } = day(undefined, [van('v'), ...vans]);
    expect(variables.countRoutes(c)).toBe(40);
    variables.fixRoute(c, 33);
    expect([variables.countRoutes(c), variables.mayRide(c, 33), variables.mayRide(c, 1)]).toEqual([1, true, false]);
    variables.fixRoute(c, 1);
    expect(variables.countRoutes(c)).toBe(0);
  });

  it('fails for a job that is placed elsewhere', () => {
    const { variables, a } = day();
    expect([0, 1].map((route) => variables.fixRoute(a, route))).toEqual([true, false]);
    expect([0, 1].map((route) => variables.barRoute(a, route))).toEqual([false, true]);
  });
});

describe('successor and predecessor', () => {
  it('lose a barred arc, until the choice is taken back', () => {
    const { system, variables, gaps } = day();
    variables.barArc(A, C);
    expect(gaps()).toEqual(['depot', 'B']);
    const mark = system.mark();
    variables.barArc(C, A);
    expect(gaps()).toEqual(['B']);
    system.rollBack(mark);
    expect([variables.mayFollow(C, A), variables.mayFollow(A, C)]).toEqual([true, false]);
  });

  it('keep other stops out of a forced arc', () => {
    const { system, variables, gaps } = day();
    expect(variables.forceArc(A, B)).toBe(true);
    expect(gaps()).toEqual(['depot', 'B']);
    system.rollBack(0);
    expect(gaps()).toEqual(['depot', 'A', 'B']);
  });

  it('leave one place for a stop that has a forced neighbour', () => {
    const { system, variables, gaps } = day();
    variables.forceArc(B, C);
    expect(gaps()).toEqual(['B']);
    system.rollBack(0);
    variables.forceArc(C, B);
    expect(gaps()).toEqual(['A']);
  });

  it('fail where the route says otherwise', () => {
    const { variables } = day();
    expect([variables.barArc(A, B), variables.forceArc(B, A)]).toEqual([false, false]);
  });
});

describe('the service start', () => {
  it('of a placed stop is bounded by its route', () => {
    const { variables } = day();
    expect([variables.earliestStart(A), variables.latestStart(A)]).toEqual([at('08:10'), at('17:30')]);
    expect([variables.startBy(A, at('08:09')), variables.startFrom(A, at('17:31'))]).toEqual([false, false]);
  });

  it('of an unplaced stop narrows, and leaves only the places that suit it', () => {
    const { system, variables, gaps } = day();
    expect(variables.startFrom(C, at('17:30')) && variables.startBy(C, at('17:45'))).toBe(true);
    expect([variables.earliestStart(C), variables.latestStart(C)]).toEqual([at('17:30'), at('17:45')]);
    // From c it is 30 minutes home by way of b, and 50 by way of a and b.
    expect(gaps()).toEqual(['A', 'B']);
    expect(variables.startBy(C, at('17:29'))).toBe(false);
    system.rollBack(0);
    expect([variables.earliestStart(C), gaps()]).toEqual([0, ['depot', 'A', 'B']]);
  });

  it('is carried along the route when it narrows, and comes back when the choice is taken back', () => {
    let isOn = false;
    const { system, variables } = day((own) => !isOn || own.variables.startFrom(A, at('09:00')));
    isOn = true;
    system.journal.open(0);
    expect(system.verify(0)).toBe(true);
    expect(variables.earliestStart(B)).toBe(at('09:10'));
    system.rollBack(0);
    expect(variables.earliestStart(B)).toBe(at('08:20'));
  });
});

describe('the arrival', () => {
  it('bounds the start of the stop before', () => {
    let isOn = false;
    const { system, variables, gaps } = day((own) => !isOn || own.variables.arriveBy(B, at('08:45')));
    expect(variables.earliestArrival(B)).toBe(at('08:20'));
    isOn = true;
    system.journal.open(0);
    expect(system.verify(0)).toBe(true);
    expect(variables.latestStart(A)).toBe(at('08:35'));
    // By way of c, a would be reached at 08:50.
    expect(gaps()).toEqual(['A', 'B']);
    expect(variables.arriveBy(B, at('08:19'))).toBe(false);
  });
});

describe('the load', () => {
  it('is what is on board after the stop, and fails under that', () => {
    const { variables } = day();
    expect([variables.load(A, 0), variables.load(B, 0)]).toEqual([2 * UNIT, 0]);
    expect(variables.loadAtMost(A, 0, 2 * UNIT - 1)).toBe(false);
  });

  it('leaves only the places that keep its bound, until the choice is taken back', () => {
    const { system, variables, gaps } = day();
    expect(variables.loadAtMost(A, 0, 4 * UNIT)).toBe(true);
    expect(gaps()).toEqual(['depot']);
    system.rollBack(0);
    expect(gaps()).toEqual(['depot', 'A', 'B']);
  });
});

describe('insertion', () => {
  const refusesCBeforeB = (tried: string[]) => (system: System) => {
    const { routeOf, previous, next } = system.routes;
    if (routeOf[C] !== -1) tried.push('AB'[previous[C]] ?? 'depot');
    return routeOf[C] === -1 || next[C] !== B;
  };

  it('backtracks from a failure, and does not offer that choice again in the same repair', () => {
    const { workspace, system, c, gaps } = day(refusesCBeforeB([]));
    expect(workspace.inserter.insertAt(c, placesOf(workspace, 'C', 'v')[1])).toBe(false);
    expect([system.failure, linesOf(workspace), system.routes.cost[0]]).toEqual(['lag', { v: 'A B' }, 40]);
    expect(gaps()).toEqual(['depot', 'B']);
    system.commit();
    expect(gaps()).toEqual(['depot', 'A', 'B']);
  });

  it('goes on to the next cheapest place', () => {
    const tried: string[] = [];
    const { workspace, c } = day(refusesCBeforeB(tried));
    tried.length = 0;
    workspace.inserter.insertJob(c, Infinity);
    expect([tried, linesOf(workspace)]).toEqual([['A', 'B'], { v: 'A B C' }]);
  });

  it('never tries what propagation has pruned', () => {
    const routesTried = new Set<number>();
    const { workspace, c } = day(({ routes, variables, model }) => {
      routesTried.add(routes.routeOf[C]);
      return routes.routeOf[A] === -1 || variables.barRoute(model.jobAt(C), routes.routeOf[A]);
    });
    routesTried.clear();
    workspace.inserter.insertJob(c, Infinity);
    expect([[...routesTried], linesOf(workspace)]).toEqual([[-1, 1], { v: 'A B', w: 'C' }]);
  });
});
