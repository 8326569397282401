/** What the board does to a day by hand, and asks about it. It all applies to the plan on show, even during a run. */
import { InputError, type Order, type Ranking, type Site } from '../../solver/index.ts';
import type { Emit, Explanation, Move, MoveEffect, Preview } from '../api.ts';
import { mistakesIn } from '../depot/mistakes.ts';
import { putRecords } from '../depot/write.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Store } from '../store/store.ts';
import type { Transaction } from '../store/transaction.ts';
import { canBePlanned, toLockViews } from './day-problem.ts';
import type { Edit } from './edits.ts';
import { Latest } from './latest.ts';
import { mendLocks } from './mend-locks.ts';
import { locksAfter, writeRecords } from './move-records.ts';
import type { InTurn, Optimiser } from './optimiser.ts';
import type { Planner } from './planner.ts';
import { isSamePlan, withDifference } from './proposal.ts';
import type { HandMove } from './protocol.ts';
import { writeLocks } from './review.ts';
import { stampOf } from './stamps.ts';
import { describeMove } from './wording.ts';

export interface Workings {
  store: Store;
  planner: Planner;
  optimiser: Optimiser;
  emit: Emit;
  inTurn: InTurn;
  /** `Desk.edit`, for one whose turn it is. */
  editNow(edit: Edit): Promise<void>;
}

const NO_EFFECT = {
  vehicles: [],
  newOrders: [],
  costChange: 0,
  metresChange: 0,
  secondsChange: 0,
  broken: [],
  mended: 0,
};

export class Board {
  readonly #workings: Workings;
  readonly #previews = new Latest();
  readonly #rankings = new Latest();

  constructor(workings: Workings) {
    this.#workings = workings;
  }

  async isOutdated(date: string): Promise<boolean> {
    const day = this.#workings.store.day(date);
    return canBePlanned(day) && this.#workings.planner.ask(day, { type: 'isOutdated' });
  }

  preview(date: string, move: Move): Promise<Preview | null> {
    const { planner, optimiser } = this.#workings;
    optimiser.hold(true, date);
    return this.#previews.run(async () => {
      const day = this.#shown(date);
      const label = describeMove(move, day);
      try {
        return { label, ...(await planner.ask(day, { type: 'preview', move: toHandMove(move, day) })) };
      } catch (error) {
        if (error instanceof InputError) return { label, ...NO_EFFECT, routes: [], refusal: error.message };
        throw error;
      }
    });
  }

  /** One undo step. During a run, the proposal on show is stored first, as a step of its own. */
  move(date: string, move: Move): Promise<MoveEffect> {
    const { optimiser, inTurn } = this.#workings;
    optimiser.hold(true, date);
    return inTurn(async () => {
      try {
        optimiser.hold(true, date);
        return await this.#move(date, move);
      } finally {
        optimiser.followEdit();
        optimiser.hold(false);
      }
    });
  }

  explain(date: string, order: string): Promise<Explanation> {
    return this.#workings.planner.ask(this.#shown(date), { type: 'explain', order });
  }

  placements(date: string, order: string, draft?: { order: Order; sites: Site[] }): Promise<Ranking | null> {
    const { store, planner } = this.#workings;
    return this.#rankings.run(() => {
      const day = this.#shown(date);
      if (day.vehicles.length === 0) throw new InputError('No vehicle is on duty on this day.');
      if (!draft) return planner.ask(day, { type: 'placements', order });
      const [mistake] = [
        ...mistakesIn('orders', draft.order),
        ...draft.sites.flatMap((site) => mistakesIn('sites', site)),
      ];
      if (mistake) throw new InputError(mistake.message);
      const typed = store.suppose((transaction) => {
        const scope = { date, today: date, rewrite: true };
        putRecords(transaction, scope, 'sites', draft.sites);
        putRecords(transaction, scope, 'orders', [draft.order]);
        return transaction.day(date);
      });
      refuseAside(typed, [order]);
      const next = { ...typed, locks: mendLocks(typed) };
      if (!day.plan) return planner.ask(next, { type: 'placements', order });
      return planner.ask(day, { type: 'placements', order, next: planner.source(next) }, next);
    });
  }

  async #move(date: string, move: Move): Promise<MoveEffect> {
    const { store, planner, optimiser, emit, editNow } = this.#workings;
    const day = this.#shown(date);
    const from = { revision: day.revision, serial: optimiser.shown(date)?.serial ?? 0 };
    const keep = planner.newKey();
    const moved = await planner.ask(day, { type: 'move', move: toHandMove(move, day), keep });
    const step = { label: describeMove(move, day), date };
    const effect = { label: step.label, ...moved.effect };
    const plan = withDifference(day.plan, moved.difference);
    const locks = locksAfter(day, moved.locks);
    if (move.type === 'release') for (const id of move.locks) locks.delete(id);
    const isSame = isSamePlan(day.plan, plan);
    function write(transaction: Transaction): void {
      writeLocks(transaction, date, day.locks, locks);
      if (!isSame) transaction.setPlan(date, plan);
    }

    // An edit may have come since the proposal on show, which the planner has then fitted to the day.
    if (from.serial > 0) optimiser.yieldTo(date, await planner.ask(day, { type: 'open', keep: planner.newKey() }));
    else optimiser.yieldTo(date);
    if (moved.orders.length + moved.vehicles.length > 0) {
      await editNow({
        ...step,
        apply: (transaction) => (writeRecords(transaction, day, move, moved), write(transaction)),
      });
      return effect;
    }
    store.write(step, write);
    const stored = store.day(date);
    emit('moved', { date, from, difference: moved.difference, revision: stored.revision, locks: toLockViews(stored) });
    emit('changed', { isMove: true });
    // The locks of standing routes give way to the day's own, so the store may have others than the move left.
    const isAsMoved = stampOf({ ...stored, plan: null }) === stampOf({ ...stored, locks, plan: null });
    if (isAsMoved) planner.remember(stored, keep);
    return effect;
  }

  #shown(date: string): StoredDay {
    const day = this.#workings.store.day(date);
    return { ...day, plan: this.#workings.optimiser.shown(date)?.plan ?? day.plan };
  }
}

function toHandMove(move: Move, day: StoredDay): HandMove {
  if (move.type === 'release') return { type: 'release', locks: move.locks.flatMap((id) => day.locks.get(id) ?? []) };
  refuseAside(day, move.type === 'place' ? move.stops.map(({ order }) => order) : 'orders' in move ? move.orders : []);
  return move;
}

function refuseAside(day: StoredDay, orders: string[]): void {
  const aside = day.aside.find(({ order }) => orders.includes(order.id));
  if (aside) throw new InputError(aside.message);
}
