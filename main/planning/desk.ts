/** All that the window can do to the depot's data, one change at a time. */
import { InputError, type Plan } from '../../solver/index.ts';
import type { DayView, Emit, Step, Workspace } from '../api.ts';
import { DEPOT_KIND } from '../depot/settings.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Store } from '../store/store.ts';
import type { Direction } from '../store/undo-log.ts';
import { canBePlanned, toProblem, toView } from './day-problem.ts';
import type { Edit } from './edits.ts';
import { PlanningLink, type StartProcess } from './link.ts';
import { type InTurn, Optimiser } from './optimiser.ts';
import { isSamePlan } from './proposal.ts';
import { withoutPaths } from './wording.ts';

/** After a pause shorter than this, the window opens on the day last worked on; after a longer one, on today. */
const SAME_SITTING_MS = 8 * 3600 * 1000;

export class Desk {
  readonly #store: Store;
  readonly #emit: Emit;
  readonly #link: PlanningLink;
  readonly #optimiser: Optimiser;
  #lastTask: Promise<unknown> = Promise.resolve();

  constructor(store: Store, startProcess: StartProcess, emit: Emit) {
    this.#store = store;
    this.#emit = emit;
    this.#link = new PlanningLink(startProcess, () => {
      const text = 'The planner stopped unexpectedly and has been started again. Nothing was lost.';
      emit('notice', { kind: 'warning', text });
    });
    this.#optimiser = new Optimiser(store, this.#link, emit, this.#inTurn);
  }

  workspace(now = new Date()): Workspace {
    const today = localDate(now);
    const [undo, redo] = [this.#store.nextStep('undo'), this.#store.nextStep('redo')];
    const isSameSitting = undo && now.getTime() - Date.parse(undo.madeAt) < SAME_SITTING_MS;
    return {
      kind: (this.#store.entry({ list: 'settings' }, DEPOT_KIND) ?? null) as Workspace['kind'],
      today,
      openingDate: isSameSitting ? undo.date : today,
      datesWithOrders: this.#store.datesWithOrders(),
      undo: toStep(undo),
      redo: toStep(redo),
      run: this.#optimiser.status,
    };
  }

  view(date: string): DayView {
    return toView(this.#store.day(date), this.#optimiser.proposalFor(date));
  }

  /**
   * Writes an edit together with the re-timed plan of each day that it touches, as one undo step.
   * One that would leave a day that the solver cannot read is refused whole.
   */
  edit<Result>(edit: Edit<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      const plans = new Map<string, Plan>();
      for (const day of this.#store.rehearse(edit.apply).filter(canBePlanned)) {
        const plan = await this.#review(day, edit);
        if (plan && !isSamePlan(day.plan, plan)) plans.set(day.date, plan);
      }
      const result = this.#store.write(edit, (transaction) => {
        const outcome = edit.apply(transaction);
        for (const [date, plan] of plans) transaction.setPlan(date, plan);
        return outcome;
      });
      this.#announce();
      return result;
    });
  }

  replay(direction: Direction): Promise<Step | null> {
    return this.#inTurn(() => {
      const step = this.#store.replay(direction);
      if (step) this.#announce();
      return toStep(step);
    });
  }

  optimise(date: string, seconds: number): Promise<void> {
    return this.#inTurn(() => this.#optimiser.start(date, seconds));
  }

  stopOptimising(): void {
    this.#optimiser.stop();
  }

  /** Lets waiting edits finish, keeps the best plan of a run, and ends the planning process. */
  close(): Promise<void> {
    return this.#inTurn(() => {
      try {
        this.#optimiser.abandon();
      } finally {
        this.#link.close();
      }
    });
  }

  readonly #inTurn: InTurn = (task) => {
    const result = this.#lastTask.then(task);
    this.#lastTask = result.catch(() => undefined);
    return result;
  };

  async #review(day: StoredDay, edit: Edit<unknown>): Promise<Plan | null> {
    try {
      return await this.#link.review({ problem: toProblem(day), plan: day.plan, keepTimes: edit.keepTimes ?? false });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const where = day.date === edit.date ? undefined : `On ${day.date}:`;
      throw new InputError([edit.refusal, where, withoutPaths(error.message, day)].filter(Boolean).join(' '));
    }
  }

  #announce(): void {
    this.#optimiser.followEdit();
    this.#emit('changed', null);
  }
}

/** The date on this computer's clock, as YYYY-MM-DD. */
export function localDate(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function toStep(step: Step | undefined): Step | null {
  return step ? { label: step.label, date: step.date } : null;
}
