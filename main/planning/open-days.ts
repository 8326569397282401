/** The days that the planning process holds open, and its answers about them. */
import { isDeepStrictEqual } from 'node:util';
import { type Day, InputError, openDay, type Plan, type Problem, type Route } from '../../solver/index.ts';
import type { MoveEffect } from '../api.ts';
import { addRoadTravel } from '../roads/road-travel.ts';
import { Recent } from '../store/recent.ts';
import { makeMove, type Made } from './hand-moves.ts';
import { differenceOf } from './proposal.ts';
import type { Answer, DayReference, HandMove, Moved, ProblemSource, Question, QuestionType } from './protocol.ts';
import { byId } from './stop-names.ts';

/** Enough to undo a few moves, or look at another day, without opening anything again. */
const MOST_HELD = 8;

export interface Held {
  day: Day;
  /** The plan that main has of it, which opening may have re-timed. */
  given: Plan | null;
}

type Direct = Exclude<QuestionType, 'search' | 'explain'>;

export class OpenDays {
  readonly #held = new Recent<string, Held>(MOST_HELD);
  #last?: { day: Day; text: string; made: Made };
  #travel: { key?: string; matrices?: Problem['travel'] } = {};

  find({ key, source }: DayReference): Held | undefined {
    const held =
      this.#held.peek(key) ?? (source && { day: openDay(this.#complete(source), source.plan), given: source.plan });
    return held && this.#hold(key, held);
  }

  answer({ day, given }: Held, question: Question<Direct>): Answer<Direct> {
    switch (question.type) {
      case 'open':
        return this.#keep(question.keep, day).plan;
      case 'update':
        return this.#keep(question.keep, day.update(this.#complete(question.next)).day).plan;
      case 'isOutdated':
        return !isDeepStrictEqual(timingOf(given), timingOf(day.plan));
      case 'preview': {
        const made = this.#make(day, question.move);
        return {
          ...effectOf(day, made),
          routes: made.day.plan.routes.filter((route) => !day.plan.routes.includes(route)),
        };
      }
      case 'move': {
        const made = this.#make(day, question.move);
        this.#keep(question.keep, made.day);
        return movedFrom({ day, given }, made);
      }
      case 'placements': {
        const asked = question.next ? day.update(this.#complete(question.next)).day : day;
        if (!asked.problem.orders.some(({ id }) => id === question.order))
          throw new InputError('That order is not on this day.');
        return asked.placements(question.order);
      }
    }
  }

  /** A drop is nearly always the move last previewed, so its work is done already. */
  #make(day: Day, move: HandMove): Made {
    const text = JSON.stringify(move);
    if (this.#last?.day !== day || this.#last.text !== text) this.#last = { day, text, made: makeMove(day, move) };
    return this.#last.made;
  }

  #keep(key: string, day: Day): Day {
    return this.#hold(key, { day, given: day.plan }).day;
  }

  #hold(key: string, held: Held): Held {
    this.#held.set(key, held);
    return held;
  }

  /** Matrices that have not changed stay the same objects, by which a day knows that its times still hold. */
  #complete({ problem, travelKey, roads }: ProblemSource): Problem {
    if (travelKey === undefined) return addRoadTravel(problem, roads);
    if (travelKey !== this.#travel.key) this.#travel = { key: travelKey, matrices: problem.travel };
    return addRoadTravel({ ...problem, travel: this.#travel.matrices }, roads);
  }
}

function timingOf(plan: Plan | null): Map<string, unknown> {
  return new Map(
    plan?.routes.map(({ vehicle, metres, stops }) => [vehicle, [metres, stops.map(({ start }) => start)]]),
  );
}

function effectOf({ plan, problem }: Day, { day, broken, mended }: Made): Omit<MoveEffect, 'label'> {
  const [gone, come] = [
    [plan, day.plan],
    [day.plan, plan],
  ].map(([a, b]) => a.routes.filter((route) => !b.routes.includes(route)));
  const total = (routes: Route[], field: 'metres' | 'seconds'): number =>
    routes.reduce((sum, route) => sum + route[field], 0);
  return {
    vehicles: [...new Set([...gone, ...come].map(({ vehicle }) => vehicle))],
    newOrders: day.problem.orders.filter(({ id }) => !byId(problem.orders).has(id)).map(({ id }) => id),
    costChange: day.plan.cost - plan.cost,
    metresChange: total(come, 'metres') - total(gone, 'metres'),
    secondsChange: total(come, 'seconds') - total(gone, 'seconds'),
    broken: broken.map(({ message }) => message),
    mended: mended.length,
  };
}

function movedFrom({ day, given }: Held, made: Made): Moved {
  const { problem, plan } = made.day;
  function changed<Entry extends { id: string }>(before: Entry[], after: Entry[]): Entry[] {
    const old = new Map(before === after ? [] : before.map((entry) => [entry.id, entry]));
    return before === after ? [] : after.filter((entry) => !isDeepStrictEqual(entry, old.get(entry.id)));
  }
  return {
    effect: effectOf(day, made),
    difference: differenceOf(given, plan),
    locks: problem.locks ?? [],
    orders: changed(day.problem.orders, problem.orders),
    vehicles: changed(day.problem.vehicles, problem.vehicles),
  };
}
