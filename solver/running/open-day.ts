/** `openDay` for any problem. One with `actuals` is kept open as one without, and all is translated at the edge. */
import { assess } from '../check/check.ts';
import type { Day, Move, Moved, Outcome, Ranking, RunChoices } from '../day/api.ts';
import { applyChanges } from '../day/changes.ts';
import { openDay as openPlain } from '../day/day.ts';
import { isSame } from '../day/same.ts';
import { withoutNoise } from '../day/sheet.ts';
import { vetEdit } from '../day/vet-edit.ts';
import { compareViolations } from '../day/violations.ts';
import { withoutBlanks } from '../format/actuals/history.ts';
import { RunningDay } from '../format/actuals/running-day.ts';
import { vetActuals } from '../format/actuals/vet-actuals.ts';
import { Catalogue, isOrderStop } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import type { Changes, Plan, Remedy, Route, Stop, Unassigned } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import type { Lock, Problem } from '../format/problem.ts';
import { readProblem } from '../format/read-problem.ts';
import { liftChanges, liftPlan, liftUnassigned } from './lift.ts';
import { isRunning } from './plans.ts';

/**
 * Opens a day with the routes of a plan, by default those of `previous`. They keep their times, unless the problem
 * makes those impossible. Throws an `InputError` if either is not valid.
 */
export function openDay(problem: Problem, plan?: Pick<Plan, 'routes'> | null): Day {
  if (!isRunning(problem)) return new DayAhead(openPlain(problem, plan));
  const running = new RunningDay(readProblem(plan ? { ...problem, previous: { routes: plan.routes } } : problem));
  return new DayUnderWay(running, openLowered(running));
}

/** A day without `actuals`, which an update may give it. */
class DayAhead implements Day {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly #day: Day;

  constructor(day: Day) {
    this.problem = day.problem;
    this.plan = day.plan;
    this.#day = day;
  }

  move(move: Move): Outcome {
    return ahead(this.#day.move(move));
  }

  update(problem: Problem): Outcome {
    return isRunning(problem) ? outcomeOf(this, openDay(problem, this.plan)) : ahead(this.#day.update(problem));
  }

  adopt(plan: Pick<Plan, 'routes'>): Outcome {
    return ahead(this.#day.adopt(plan));
  }

  placements(order: string): Ranking {
    return this.#day.placements(order);
  }

  explain(order: string, hurry?: () => boolean): Unassigned {
    return this.#day.explain(order, hurry);
  }

  problemFor(choices: RunChoices): Problem {
    return this.#day.problemFor(choices);
  }
}

const ahead = (outcome: Outcome): Outcome => ({ ...outcome, day: new DayAhead(outcome.day) });

class DayUnderWay implements Day {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly #running: RunningDay;
  readonly #day: Day;

  constructor(running: RunningDay, day: Day) {
    const plan = liftPlan(running, day.plan);
    // Only the record knows that goods were left on board when their hand-over fell through.
    this.plan = running.leavesGoodsOnBoard(plan)
      ? { ...plan, violations: assess(running.stated, plan.routes).faults }
      : plan;
    this.problem = { ...running.stated, previous: { routes: this.plan.routes } };
    this.#running = running;
    this.#day = day;
  }

  move(move: Move): Outcome {
    if (move.type === 'remedy') return this.#remedy(move.order, move.remedy);
    const running = this.#running;
    const made = this.#day.move(this.#lower(move));
    const changes = liftChanges(running, made.changes);
    if (!changes) throw new InputError('That would change what has happened already.');
    const problem = applyChanges(this.problem, changes);
    const routes = liftPlan(running, made.day.plan).routes;
    const arrivals = made.arrivals.map((arrival) => ({
      ...arrival,
      order: running.statedId(arrival.order) ?? arrival.order,
    }));
    return { ...outcomeOf(this, this.#following(problem, routes, made.day), changes), arrivals };
  }

  update(problem: Problem): Outcome {
    if (isRunning(problem)) return outcomeOf(this, this.#following(problem, this.plan.routes, this.#day));
    const routes = this.plan.routes.map((route) => ({
      ...route,
      stops: route.stops
        .filter(({ failed, stranded }) => failed === undefined && stranded === undefined)
        .map(({ recorded, undelivered, ...stop }) => stop),
    }));
    return outcomeOf(this, openDay(problem, { routes }));
  }

  adopt(plan: Pick<Plan, 'routes'>): Outcome {
    return outcomeOf(this, openDay(this.problem, plan));
  }

  placements(order: string): Ranking {
    return this.#day.placements(order);
  }

  explain(order: string, hurry?: () => boolean): Unassigned {
    const left = this.#day.explain(order, hurry);
    return liftUnassigned(this.#running, left) ?? left;
  }

  problemFor(choices: RunChoices = {}): Problem {
    const { scope = 'all' } = choices;
    const { objective, vehicles } = this.#day.problemFor({ ...choices, scope: scope === 'unplanned' ? 'all' : scope });
    const { problem, plan } = this;
    const splittable = new Set(problem.orders.filter((order) => order.splittable).map(({ id }) => id));
    const inOrder = ({ vehicle, stops }: Route): Lock[] => {
      const visits = stops.flatMap(({ type, order = '', recorded, stranded }) =>
        isOrderStop(type) && !recorded && stranded === undefined && !splittable.has(order) ? { order, stop: type } : [],
      );
      return visits.length > 0 ? [{ type: 'sequence', vehicle, visits }] : [];
    };
    const others = typeof scope === 'object' ? problem.vehicles.filter(({ id }) => !scope.vehicles.includes(id)) : [];
    return {
      ...problem,
      objective,
      vehicles: problem.vehicles.map((vehicle, index) =>
        vehicles[index].mustUse ? { ...vehicle, mustUse: true } : vehicle,
      ),
      locks: [
        ...(problem.locks ?? []),
        ...others.map(({ id }): Lock => ({ type: 'route', vehicle: id })),
        ...(scope === 'unplanned' ? plan.routes.flatMap(inOrder) : []),
      ],
    };
  }

  /** Most edits leave the record, and what follows from it, alone. `day` is then updated, and not opened afresh. */
  #following(problem: Problem, routes: Route[], day: Day): Day {
    const stated = { ...problem, previous: { routes } };
    try {
      if (!isSame(problem.actuals, this.problem.actuals) || pastUntil(problem) !== pastUntil(this.problem))
        return openDay(stated);
      vetEdit(this.problem, stated);
      vetActuals(new Catalogue(stated), stated.actuals ?? []);
      const running = new RunningDay(stated);
      const [wanted, held] = [running.problem.previous?.routes ?? [], day.plan.routes].map((list) =>
        list.map(({ vehicle, stops }) => [vehicle, outline(stops)]),
      );
      return new DayUnderWay(running, isSame(wanted, held) ? day.update(running.problem).day : openLowered(running));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Only the whole problem can name the place of a mistake.
      return openDay(stated);
    }
  }

  #remedy(order: string, { changes, unplan = [], vehicle }: Remedy): Outcome {
    let { day } = this.update(applyChanges(this.problem, changes));
    if (unplan.length > 0) ({ day } = day.move({ type: 'unplan', orders: unplan }));
    const placed = day.move({ type: 'place', orders: [order], vehicle });
    return { ...outcomeOf(this, placed.day, changes), arrivals: placed.arrivals };
  }

  #lower(move: Exclude<Move, { type: 'remedy' }>): Move {
    const running = this.#running;
    const place = (vehicle: string, index: number): number =>
      index < (running.histories.get(vehicle)?.stops.length ?? 0) - 1 ? index : index + running.extraStops(vehicle);
    const lowered = (moved: Moved): Moved =>
      typeof moved === 'string' ? moved : { ...moved, ...running.loweredGoods(moved) };
    if (move.type === 'place') {
      const { vehicle = '', after } = move;
      return {
        ...move,
        orders: move.orders.map(lowered),
        after: after === undefined ? undefined : place(vehicle, after),
      };
    }
    if (move.type !== 'reorder' || !move.stops) return move;
    const last = (running.histories.get(move.vehicle)?.stops.length ?? 0) - 1;
    const stops = move.stops.flatMap((index) =>
      index === last && running.extraStops(move.vehicle) ? [index, index + 1] : place(move.vehicle, index),
    );
    return { ...move, stops };
  }
}

function outline(stops: Stop[]): unknown {
  return stops.map(({ type, site, order, part, start, end, failed }) => [type, site, order, part, start, end, failed]);
}

/** A route that the record leaves as it was keeps its times and figures. Any other is re-timed. */
function openLowered(running: RunningDay): Day {
  const given = new Map(
    running.stated.previous?.routes.filter((route) => !running.isIdle(route)).map((route) => [route.vehicle, route]),
  );
  const stale = new Set<string>();
  const routes = (running.problem.previous?.routes ?? []).map((route): Route => {
    const old = given.get(route.vehicle) as Route | undefined;
    const lowered = { metres: 0, seconds: 0, cost: 0, ...route };
    if (!old || leavesTooSoon(running, old) || !isSame(outline(running.liftRoute(lowered).stops), outline(old.stops))) {
      stale.add(route.vehicle);
      return lowered;
    }
    const made = running.histories.get(route.vehicle)?.stops.length ?? 0;
    const figuresAt = (place: number): Partial<Stop> => {
      const { metres, onBoard } = old.stops[place < made ? place : place - running.extraStops(route.vehicle)];
      return { metres, onBoard };
    };
    const isStand = (place: number): boolean => place >= made && place < made + running.extraStops(route.vehicle);
    return {
      ...old,
      stops: route.stops.map((stop, place) =>
        isStand(place) ? stop : withoutBlanks({ ...figuresAt(place), ...stop }),
      ),
    };
  });
  return openPlain(running.problem, { routes }, stale);
}

/** The checker takes this for a broken shift, which is no reason to re-time a day that is being opened. */
function leavesTooSoon({ histories }: RunningDay, { vehicle, stops }: Route): boolean {
  const movesAt = histories.get(vehicle)?.movesAt ?? 0;
  return stops.some(({ type, start, recorded }) => type === 'start' && !recorded && start < movesAt);
}

/** What differs between two days. Routes that are alike are made the same objects. */
function outcomeOf(before: Day, day: Day, changes: Changes = {}): Outcome {
  const { routes } = day.plan;
  routes.forEach(
    (route, index) =>
      (routes[index] = before.plan.routes.find((old) => old.vehicle === route.vehicle && isSame(old, route)) ?? route),
  );
  const differing = [
    ...routes.filter((route) => !before.plan.routes.includes(route)),
    ...before.plan.routes.filter((route) => !routes.includes(route)),
  ];
  const cost = withoutNoise(day.plan.cost - before.plan.cost);
  const vehicles = [...new Set(differing.map(({ vehicle }) => vehicle))];
  return {
    day,
    changes,
    vehicles,
    cost,
    arrivals: [],
    ...compareViolations(before.plan.violations, day.plan.violations),
  };
}
