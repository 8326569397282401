/** Asks the planning process about stored days, and sends a day only when the process does not hold it. */
import { InputError, type Plan } from '../../solver/index.ts';
import type { RoadSetup } from '../roads/library.ts';
import type { StoredDay } from '../store/reader.ts';
import { Recent } from '../store/recent.ts';
import { locksInForce, toProblem } from './day-problem.ts';
import { type Asked, DayMissing, type PlanningLink, ProcessDied } from './link.ts';
import type { Answer, Asking, DayReference, ProblemSource, Question, QuestionType } from './protocol.ts';
import { basisOf, stampOf } from './stamps.ts';
import { withoutPaths } from './wording.ts';

const MOST_REMEMBERED = 8;

export class Planner {
  readonly #link: PlanningLink;
  readonly #roads: () => RoadSetup | null;
  /** For the days last asked about, by stamp: the key under which the process probably holds them. */
  readonly #keys = new Recent<string, string>(MOST_REMEMBERED);
  #lastKey = 0;

  constructor(link: PlanningLink, roads: () => RoadSetup | null) {
    this.#link = link;
    this.#roads = roads;
  }

  /** The same for as long as planning the day would come to the same. */
  stamp(day: StoredDay): string {
    return `${stampOf(day)} ${this.#roads()?.key}`;
  }

  source(day: StoredDay): ProblemSource {
    return { problem: toProblem(day), travelKey: day.travelKey, roads: this.#roads() };
  }

  newKey(): string {
    return String(++this.#lastKey);
  }

  /** Notes that the process holds this day under that key. */
  remember(day: StoredDay, key: string): void {
    this.#keys.set(this.stamp(day), key);
  }

  /** `subject` is the day whose entries a refusal speaks of, if that is not the one asked about. */
  ask<Type extends QuestionType>(
    day: StoredDay,
    question: Question<Type> & { type: Type },
    subject = day,
  ): Promise<Answer<Type>> {
    const asking = (isAgain: boolean): Asking => ({ ...(question as Question), day: this.#refer(day, isAgain) });
    return this.#insist(asking, subject) as Promise<Answer<Type>>;
  }

  /** Throws an `InputError` if the solver cannot read the day. */
  async vet(day: StoredDay): Promise<void> {
    const vetted = this.#insist(() => ({ type: 'vet', problem: toProblem(day) }), day);
    // The window will ask for it next, and this thread has nothing to do meanwhile.
    basisOf(day);
    await vetted;
  }

  search(day: StoredDay, question: Omit<Question<'search'>, 'type'>, onProgress: (plan: Plan) => void): Asked<Plan> {
    return this.#link.ask({ type: 'search', day: this.#refer(day, true), ...question }, onProgress) as Asked<Plan>;
  }

  /** Asks again, with the whole day, if the process has let go of it or dies: no edit is lost with the process. */
  async #insist(asking: (isAgain: boolean) => Asking, subject: StoredDay): Promise<unknown> {
    for (let deaths = 0, isAgain = false; ; isAgain = true) {
      try {
        return await this.#link.ask(asking(isAgain)).answer;
      } catch (error) {
        if (error instanceof InputError)
          throw new InputError(withoutPaths(error.message, subject, locksInForce(subject)));
        if (!(error instanceof DayMissing || (error instanceof ProcessDied && deaths++ === 0))) throw error;
      }
    }
  }

  #refer(day: StoredDay, withSource: boolean): DayReference {
    const known = this.#keys.peek(this.stamp(day));
    const key = known ?? this.newKey();
    this.remember(day, key);
    return { key, ...((withSource || known === undefined) && { source: { ...this.source(day), plan: day.plan } }) };
  }
}
