/** All that the window can do to the depot's data, one change at a time. */
import { isDeepStrictEqual } from 'node:util';
import { InputError, type Plan } from '../../solver/index.ts';
import type { DayView, Emit, Step, Workspace } from '../api.ts';
import { dayText } from '../depot/calendar.ts';
import { DEPOT_KIND } from '../depot/settings.ts';
import type { RoadSetup } from '../roads/library.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Store } from '../store/store.ts';
import type { Direction } from '../store/undo-log.ts';
import { Board } from './board.ts';
import { canBePlanned, toEntries, toLockViews } from './day-problem.ts';
import type { Edit } from './edits.ts';
import { PlanningLink, type StartProcess } from './link.ts';
import { type InTurn, Optimiser, type RunChoices } from './optimiser.ts';
import { Planner } from './planner.ts';
import { type Review, review, writeReview } from './review.ts';
import { snapshotNames } from './snapshots.ts';

/** After a pause shorter than this, the window opens on the day last worked on; after a longer one, on today. */
const SAME_SITTING_MS = 8 * 3600 * 1000;

export class Desk {
  readonly board: Board;
  readonly #store: Store;
  readonly #emit: Emit;
  readonly #link: PlanningLink;
  readonly #planner: Planner;
  readonly #optimiser: Optimiser;
  #lastTask: Promise<unknown> = Promise.resolve();

  constructor(store: Store, startProcess: StartProcess, emit: Emit, roads: () => RoadSetup | null = () => null) {
    this.#store = store;
    this.#emit = emit;
    this.#link = new PlanningLink(startProcess, () => {
      const text = 'The planner stopped unexpectedly and has been started again. Nothing was lost.';
      emit('notice', { kind: 'warning', text });
    });
    const { inTurn } = this;
    const planner = (this.#planner = new Planner(this.#link, roads));
    const optimiser = (this.#optimiser = new Optimiser(store, planner, emit, inTurn));
    this.board = new Board({ store, planner, optimiser, emit, inTurn, editNow: (edit) => this.#edit(edit) });
  }

  readonly inTurn: InTurn = (task) => {
    const result = this.#lastTask.then(task);
    this.#lastTask = result.catch(() => undefined);
    return result;
  };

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
    const day = this.#store.day(date);
    return {
      ...toEntries(day),
      revision: day.revision,
      locks: toLockViews(day),
      plan: day.plan,
      proposal: this.#optimiser.shown(date) ?? null,
      outcome: this.#optimiser.outcomeOf(day),
      snapshots: snapshotNames(this.#store, date),
      hasStandingRoutes: day.rounds.length > 0,
    };
  }

  proposal(date: string): Plan | undefined {
    return this.#optimiser.shown(date)?.plan;
  }

  /**
   * Writes an edit together with the mended locks and the re-timed plan of each day that it touches, as one undo step.
   * One that would leave a day that the solver cannot read is refused whole.
   */
  edit<Result>(edit: Edit<Result>): Promise<Result> {
    return this.inTurn(() => this.#edit(edit));
  }

  /** The day as an edit would leave it, re-timed and, with `replan`, optimised. Nothing is written. */
  async tryOut(edit: Edit<unknown>, replan?: Omit<RunChoices, 'spared'> & { seconds: number }): Promise<StoredDay> {
    const reviews = await this.#review(edit, this.#store.rehearse(edit.apply).days);
    const day = reviews.find(({ day }) => day.date === edit.date)?.day ?? this.#store.day(edit.date);
    if (!replan || !canBePlanned(day)) return day;
    const { seconds, ...choices } = replan;
    return { ...day, plan: await this.#planner.ask(day, { type: 'search', seconds, choices }) };
  }

  /** Why an order is unplanned on a day that has been tried out. */
  async reasonOn(day: StoredDay, order: string): Promise<string> {
    return (await this.#planner.ask(day, { type: 'explain', order })).message;
  }

  replay(direction: Direction): Promise<Step | null> {
    return this.inTurn(() => {
      const step = this.#store.replay(direction);
      if (step) this.#announce(() => true);
      return toStep(step);
    });
  }

  /** After a change to the map or to its speeds. Earlier days are history. */
  retimeOpenDays(today = localDate()): Promise<void> {
    return this.retime(this.#store.dates().filter((date) => date >= today));
  }

  /** Gives new times to those of the days' plans that the roads in use no longer bear out. No stop changes its place. */
  retime(dates: string[]): Promise<void> {
    return this.inTurn(async () => {
      const plans = new Map<string, Plan>();
      for (const date of dates) {
        if (!this.#store.plan(date) || !(await this.board.isOutdated(date))) continue;
        plans.set(date, await this.#planner.ask(this.#store.day(date), { type: 'open', keep: this.#planner.newKey() }));
      }
      if (plans.size > 0) {
        const [first] = plans.keys();
        this.#store.write({ label: 'Re-time for the roads', date: first }, (transaction) => {
          for (const [each, plan] of plans) transaction.setPlan(each, plan);
        });
      }
      this.#announce();
    });
  }

  optimise(date: string, seconds: number, choices: RunChoices = {}): Promise<void> {
    return this.inTurn(() => this.#optimiser.start(date, seconds, choices));
  }

  stopOptimising(): void {
    this.#optimiser.stop();
  }

  holdProposals(isHeld: boolean): void {
    this.#optimiser.hold(isHeld);
  }

  /** Keeps or discards the result of the last run. */
  settleRun(date: string, keep: boolean): Promise<void> {
    return this.inTurn(() => this.#optimiser.settle(date, keep));
  }

  /** Ends any run with its best plan, and lets a task have the store to itself, to replace it for instance. */
  pause<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      this.#optimiser.abandon();
      try {
        return await task();
      } finally {
        this.#announce();
      }
    });
  }

  /** Lets waiting edits finish, keeps the best plan of a run, and ends the planning process. */
  close(): Promise<void> {
    return this.inTurn(() => {
      try {
        this.#optimiser.abandon();
      } finally {
        this.#link.close();
      }
    });
  }

  async #edit<Result>(edit: Edit<Result>): Promise<Result> {
    const rehearsal = this.#store.rehearse(edit.apply);
    const reviews = await this.#review(edit, rehearsal.days);
    const replaced = reviews.filter(({ edited }) => !isDeepStrictEqual(edited.plan, this.#store.plan(edited.date)));
    const result = rehearsal.write(edit, (transaction) => {
      for (const each of reviews) writeReview(transaction, each);
      edit.after?.(transaction);
    });
    for (const { day, key } of reviews) if (key !== undefined) this.#planner.remember(day, key);
    this.#announce((date) => replaced.some(({ day }) => day.date === date));
    return result;
  }

  async #review(edit: Edit<unknown>, days: StoredDay[]): Promise<Review[]> {
    const reviews: Review[] = [];
    for (const day of days) {
      try {
        reviews.push(await review(this.#planner, this.#store.day(day.date), day));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const where = day.date === edit.date ? undefined : `On ${dayText(day.date)}:`;
        throw new InputError([edit.refusal, where, error.message].filter(Boolean).join(' '));
      }
    }
    return reviews;
  }

  #announce(isPlanReplaced?: (date: string) => boolean): void {
    this.#optimiser.followEdit(isPlanReplaced);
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
