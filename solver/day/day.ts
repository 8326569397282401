import { vetLocks } from '../format/locks/vet-locks.ts';
import { previousSchema } from '../format/plan-schema.ts';
import type { Changes, Plan, Route, Unassigned } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { demand } from '../format/schema-values.ts';
import { Adviser } from './adviser.ts';
import type { Arrival, Day, Move, Outcome, Ranking, RunChoices } from './api.ts';
import { listChanges } from './changes.ts';
import { checkDraft, type Draft, guardPast, withPrevious } from './draft.ts';
import { refit, withSoundLocks } from './locks.ts';
import { makeMove } from './moves.ts';
import { problemFor, withPartsJoined } from './rerun.ts';
import { choicesSchema, moveSchema } from './schemas.ts';
import { Sheet, withoutNoise } from './sheet.ts';
import { conform, needingTimes, plannedOnOtherRoads, touchedBy, unsoundVehicles } from './update.ts';
import { readWithoutPlan, vetEdit } from './vet-edit.ts';
import { compareViolations } from './violations.ts';

/**
 * Opens a day with the routes of a plan, by default those of `previous`. They keep their times, unless the problem
 * makes those impossible, its roads have changed, or they are `stale`.
 * Throws an `InputError` if either is not valid.
 */
export function openDay(problem: Problem, plan?: Pick<Plan, 'routes'> | null, stale?: ReadonlySet<string>): Day {
  readWithoutPlan(problem);
  const routes = plan ? readRoutes(plan) : ((problem.previous?.routes ?? []) as Route[]);
  const sheet = new Sheet(problem, routes, []);
  return new OpenDay(...settled(sheet.with(problem, []), fitted(sheet, stale), true));
}

function readRoutes(plan: Pick<Plan, 'routes'>): Route[] {
  demand(previousSchema, plan);
  return plan.routes;
}

/** Routes from anywhere, made sound. */
function fitted(sheet: Sheet, stale: ReadonlySet<string> = new Set()): Draft {
  let draft = conform(sheet, new Set([...stale, ...plannedOnOtherRoads(sheet)]));
  // The checker looks at travel only once every route is well formed.
  for (let round = 0, vehicles; round < 2 && (vehicles = unsoundVehicles(draft)).size > 0; round++)
    draft = again(draft, vehicles);
  return draft;
}

function again({ sheet, retimed }: Draft, vehicles: ReadonlySet<string>): Draft {
  const draft = conform(sheet, vehicles);
  return { ...draft, retimed: new Set([...retimed, ...draft.retimed]) };
}

/** The checked plan, and a sheet whose `previous` it is. Throws if the locks contradict each other. */
function settled(before: Sheet, draft: Draft, afresh: boolean): [Sheet, Plan] {
  const plan = checkDraft(before, draft, afresh);
  const sheet = draft.sheet.with(withPrevious(draft.sheet.problem, plan.routes), plan.routes, plan.violations);
  vetLocks(sheet.catalogue);
  return [sheet, plan];
}

class OpenDay implements Day {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly #sheet: Sheet;
  readonly #adviser: Adviser;

  constructor(sheet: Sheet, plan: Plan) {
    this.problem = sheet.problem;
    this.plan = plan;
    this.#sheet = sheet;
    this.#adviser = new Adviser(sheet);
  }

  move(move: Move): Outcome {
    const before = this.#sheet;
    demand(moveSchema, move);
    const made = makeMove(before, move);
    guardPast(before, made);
    const problem = withPrevious(
      { ...made.sheet.problem, locks: refit(before, made.sheet, made.retimed) },
      made.sheet.routes.values(),
    );
    const draft = { ...made, sheet: made.sheet.with(withSoundLocks(made.sheet.with(problem))) };
    const [sheet, plan] = settled(before, draft, move.type === 'remedy');
    const arrivals = made.placed.flatMap(({ order, stop: type }): Arrival[] => {
      const { vehicle, stop } = sheet.find({ order: order.id, stop: type }) ?? {};
      return vehicle !== undefined && stop
        ? [{ order: order.id, vehicle, arrive: stop.arrive ?? stop.start, start: stop.start }]
        : [];
    });
    return this.#outcome(sheet, plan, listChanges(before.problem, sheet.problem), arrivals);
  }

  update(problem: Problem): Outcome {
    const before = this.#sheet;
    const changes = vetEdit(before.problem, problem);
    const edited = before.with(problem);
    const draft = conform(edited, touchedBy(before, edited, changes));
    let [sheet, plan] = settled(before, draft, false);
    const vehicles = needingTimes(plan.violations, sheet, draft.retimed, before.violations);
    if (vehicles.size > 0) [sheet, plan] = settled(before, again(draft, vehicles), false);
    return this.#outcome(sheet, plan, {});
  }

  adopt(plan: Pick<Plan, 'routes'>): Outcome {
    const before = this.#sheet;
    const draft = fitted(before.with(before.problem, withPartsJoined(before, readRoutes(plan))));
    return this.#outcome(...settled(before, draft, true), {});
  }

  placements(order: string): Ranking {
    return this.#adviser.rank(order);
  }

  explain(order: string, hurry?: () => boolean): Unassigned {
    return this.#adviser.explain(order, hurry).unassigned;
  }

  problemFor(choices: RunChoices = {}): Problem {
    demand(choicesSchema, choices);
    return problemFor(this.#sheet, choices);
  }

  #outcome(sheet: Sheet, plan: Plan, changes: Changes, arrivals: Arrival[] = []): Outcome {
    const { routes } = this.#sheet;
    const vehicles = [...new Set([...routes.keys(), ...sheet.routes.keys()])].filter(
      (id) => routes.get(id) !== sheet.routes.get(id),
    );
    const cost = withoutNoise(plan.cost - this.plan.cost);
    return {
      day: new OpenDay(sheet, plan),
      changes,
      vehicles,
      cost,
      arrivals,
      ...compareViolations(this.plan.violations, plan.violations),
    };
  }
}
