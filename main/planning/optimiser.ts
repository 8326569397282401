/** A run: one press of Optimise. It outlives the searches that serve it, which an edit or a crash replaces. */
import { InputError, type Plan, type RunChoices as Aim } from '../../solver/index.ts';
import type { DayView, Emit, RunStatus } from '../api.ts';
import { readSettings } from '../depot/settings.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Store } from '../store/store.ts';
import { canBePlanned, locksInForce } from './day-problem.ts';
import { type Asked, ProcessDied } from './link.ts';
import type { Planner } from './planner.ts';
import { differenceOf, isSamePlan } from './proposal.ts';
import { byId } from './stop-names.ts';
import { withoutPaths } from './wording.ts';

/** A restarted search gets at least this long, to work the edit in. */
const MIN_RESTART_SECONDS = 2;
const MAX_CRASHES = 3;

/** Runs a task once every earlier change to the store has finished. */
export type InTurn = <Result>(task: () => Result | Promise<Result>) => Promise<Result>;

export interface RunChoices extends Aim {
  /** Vehicles whose routes this run leaves as they are, as if they were locked. */
  spared?: string[];
}

interface Run {
  status: RunStatus;
  choices: RunChoices;
  /** Of the day that the current search began from. */
  stamp: string;
  search?: Asked<Plan>;
  /** The best plan so far, and the stamp of the day that it is a plan of. */
  best?: { plan: Plan; stamp: string };
  /** What the window has. It falls behind `best` while something is being dragged. */
  shown?: { serial: number; plan: Plan };
  isHeld: boolean;
  serials: number;
  crashes: number;
  /** Whether a proposal of this run has been stored, to make way for a move. */
  hasYielded?: boolean;
}

export class Optimiser {
  readonly #store: Store;
  readonly #planner: Planner;
  readonly #emit: Emit;
  readonly #inTurn: InTurn;
  #run: Run | undefined;
  /** The last run's result is stored at once, so that it is safe. Discarding it puts `before` back. */
  #outcome: { stamp: string; before: Plan | null } | undefined;

  constructor(store: Store, planner: Planner, emit: Emit, inTurn: InTurn) {
    this.#store = store;
    this.#planner = planner;
    this.#emit = emit;
    this.#inTurn = inTurn;
  }

  get status(): RunStatus | null {
    return this.#run?.status ?? null;
  }

  shown(date: string): Run['shown'] {
    return this.#runOn(date)?.shown;
  }

  outcomeOf(day: StoredDay): DayView['outcome'] {
    return this.#outcome?.stamp === this.#planner.stamp(day) ? { before: this.#outcome.before } : null;
  }

  start(date: string, seconds: number, choices: RunChoices): void {
    if (this.#run) throw new InputError('A day is being optimised already. Stop that first.');
    const { orders, vehicles, aside } = this.#store.day(date);
    if (orders.length + aside.length === 0) throw new InputError('This day has no orders. Add or import some first.');
    if (vehicles.length === 0) throw new InputError('No vehicle is on duty on this day. Add one under Fleet.');
    if (orders.length === 0)
      throw new InputError('None of this day’s orders can be planned yet. The list of unplanned orders says why.');
    const status = { date, seconds, startedAt: Date.now(), stopping: false };
    this.#run = { status, choices, stamp: '', isHeld: false, serials: 0, crashes: 0 };
    this.#search(this.#run);
    if (this.#outcome) this.settle(date, true);
  }

  /** Ends the run with the best plan so far. */
  stop(): void {
    if (!this.#run) return;
    this.#run.status = { ...this.#run.status, stopping: true };
    this.#run.search?.stop();
    this.#emit('run', this.#run.status);
  }

  /** While held, the window is sent no proposal. */
  hold(isHeld: boolean, date?: string): void {
    const run = date === undefined ? this.#run : this.#runOn(date);
    if (!run) return;
    run.isHeld = isHeld;
    this.#show(run);
  }

  /** Makes way for a move, and first stores the proposal on which that is made. */
  yieldTo(date: string, shown?: Plan): void {
    const run = this.#runOn(date);
    if (!run) return;
    if (shown && !isSamePlan(this.#store.plan(date), shown)) {
      this.#save(date, shown);
      run.hasYielded = true;
    }
    run.best = run.shown = undefined;
    // A search that goes on must not bring back a plan from before the move.
    run.stamp = '';
    run.search?.cancel();
  }

  /**
   * To be called after every change to the store: a search of an outdated day starts again. It goes on from its best
   * plan, unless the change has put a plan of its own in the store.
   */
  followEdit(isPlanReplaced: (date: string) => boolean = () => false): void {
    const run = this.#run;
    if (!run || run.stamp === this.#planner.stamp(this.#store.day(run.status.date))) return;
    if (isPlanReplaced(run.status.date)) run.best = run.shown = undefined;
    this.#search(run);
  }

  /** Ends the run at once, without waiting for the search, and saves its best plan. */
  abandon(): void {
    if (this.#run) this.#finish(this.#run);
  }

  settle(date: string, keep: boolean): void {
    const outcome = this.outcomeOf(this.#store.day(date));
    if (!keep && !outcome)
      throw new InputError('The plan has been changed since it was optimised. Use Undo to go back.');
    if (!keep && outcome) {
      this.#store.write({ label: 'Discard the new plan', date }, (transaction) =>
        transaction.setPlan(date, outcome.before),
      );
    }
    if (outcome) this.#outcome = undefined;
    this.#emit('changed', null);
  }

  #runOn(date: string): Run | undefined {
    return this.#run?.status.date === date ? this.#run : undefined;
  }

  #search(run: Run): void {
    const day = this.#store.day(run.status.date);
    if (!canBePlanned(day)) return this.#finish(run);
    const elapsed = (Date.now() - run.status.startedAt) / 1000;
    const seconds = run.search ? Math.max(run.status.seconds - elapsed, MIN_RESTART_SECONDS) : run.status.seconds;
    run.search?.cancel();
    const stamp = this.#planner.stamp(day);
    const start = sparing({ ...day, plan: run.best?.plan ?? day.plan }, run.choices.spared);
    const weights = readSettings(this.#store).tuning?.weights;
    const search = this.#planner.search(start, { seconds, choices: choicesOn(day, run.choices), weights }, (plan) => {
      run.best = { plan, stamp };
      this.#show(run);
    });
    Object.assign(run, { search, stamp, status: { ...run.status, seconds: elapsed + seconds } });
    if (run.status.stopping) search.stop();
    this.#emit('run', run.status);

    // An edit that is waiting its turn goes first, and may replace this search.
    const conclude = (task: () => void): Promise<void> =>
      this.#inTurn(() => {
        if (this.#run === run && run.search === search) task();
      });
    search.answer
      .then(
        (plan) => {
          if (run.search === search) run.best = { plan, stamp };
          return conclude(() => this.#finish(run));
        },
        (error: Error) => conclude(() => this.#recover(run, error)),
      )
      .catch((error: Error) => this.#warn(`The plan could not be saved: ${error.message}`));
  }

  #show(run: Run): void {
    if (run.isHeld || !run.best || run.best.plan === run.shown?.plan) return;
    const { date } = run.status;
    const from = { revision: this.#store.revision(date), serial: run.shown?.serial ?? 0 };
    const difference = differenceOf(run.shown?.plan ?? this.#store.plan(date), run.best.plan);
    run.shown = { serial: ++run.serials, plan: run.best.plan };
    this.#emit('proposal', { date, from, serial: run.serials, difference });
  }

  #recover(run: Run, error: Error): void {
    if (error instanceof ProcessDied && ++run.crashes < MAX_CRASHES) return this.#search(run);
    const day = this.#store.day(run.status.date);
    this.#warn(`Optimising ended early. ${withoutPaths(error.message, day, locksInForce(day))}`);
    this.#finish(run);
  }

  #finish(run: Run): void {
    const { date } = run.status;
    this.#run = undefined;
    run.search?.cancel();
    try {
      const day = this.#store.day(date);
      if (run.best?.stamp !== this.#planner.stamp(day)) return;
      if (courseOf(day.plan) === courseOf(run.best.plan)) {
        if (run.hasYielded)
          return this.#emit('notice', { kind: 'info', text: 'Nothing better was found after your last change.' });
        const { scope, spared = [] } = run.choices;
        const verdict = scope === 'unplanned' ? 'No unplanned order could be fitted in.' : 'No better plan was found.';
        const text =
          spared.length > 0 ? `${verdict} Printed routes were left alone; the options can change that.` : verdict;
        return this.#emit('notice', { kind: 'info', text });
      }
      this.#save(date, run.best.plan);
      this.#outcome = { stamp: this.#planner.stamp(this.#store.day(date)), before: day.plan };
    } finally {
      this.#emit('run', null);
      this.#emit('changed', null);
    }
  }

  #save(date: string, plan: Plan): void {
    this.#store.write({ label: 'Optimise', date }, (transaction) => transaction.setPlan(date, plan));
  }

  #warn(text: string): void {
    this.#emit('notice', { kind: 'warning', text });
  }
}

/** Who does what in which order, and what that costs. Two plans that differ only in their slack are as good as one. */
function courseOf(plan: Plan | null): string {
  const routes = plan?.routes.map(({ vehicle, stops }) =>
    JSON.stringify([vehicle, stops.map(({ type, order }) => [type, order])]),
  );
  return [routes?.sort(), plan?.cost.toFixed(2), plan?.violations.length].join();
}

function sparing(day: StoredDay, vehicles: string[] = []): StoredDay {
  const locks = new Map(day.locks);
  const locked = new Set([...locks.values()].flatMap((lock) => (lock.type === 'route' ? lock.vehicle : [])));
  for (const { vehicle } of day.plan?.routes ?? []) {
    if (vehicles.includes(vehicle) && !locked.has(vehicle)) locks.set(`spared ${vehicle}`, { type: 'route', vehicle });
  }
  return { ...day, locks };
}

/** A selected vehicle may have gone off duty since the run began. */
function choicesOn(day: StoredDay, { spared, ...choices }: RunChoices): Aim {
  if (typeof choices.scope !== 'object') return choices;
  return { ...choices, scope: { vehicles: choices.scope.vehicles.filter((id) => byId(day.vehicles).has(id)) } };
}
