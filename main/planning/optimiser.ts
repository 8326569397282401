/** A run: one press of Optimise. It outlives the searches that serve it, which an edit or a crash replaces. */
import { InputError, type Plan } from '../../solver/index.ts';
import type { DayView, Emit, RunStatus } from '../api.ts';
import type { Store } from '../store/store.ts';
import { canBePlanned, toProblem } from './day-problem.ts';
import { type PlanningLink, ProcessDied, type Search } from './link.ts';
import { differenceFrom, isSamePlan } from './proposal.ts';
import { withoutPaths } from './wording.ts';

/** A restarted search gets at least this long, to work the edit in. */
const MIN_RESTART_SECONDS = 2;
const MAX_CRASHES = 3;

/** Runs a task once every earlier change to the store has finished. */
export type InTurn = <Result>(task: () => Result | Promise<Result>) => Promise<Result>;

interface Run {
  status: RunStatus;
  /** The revision that the current search began from. */
  revision: number;
  search?: Search;
  /** The best plan so far, and the revision that it is a plan of. */
  proposal?: { serial: number; plan: Plan; revision: number };
  crashes: number;
}

export class Optimiser {
  readonly #store: Store;
  readonly #link: PlanningLink;
  readonly #emit: Emit;
  readonly #inTurn: InTurn;
  #run: Run | undefined;

  constructor(store: Store, link: PlanningLink, emit: Emit, inTurn: InTurn) {
    this.#store = store;
    this.#link = link;
    this.#emit = emit;
    this.#inTurn = inTurn;
  }

  get status(): RunStatus | null {
    return this.#run?.status ?? null;
  }

  proposalFor(date: string): DayView['proposal'] {
    const proposal = this.#run?.status.date === date ? this.#run.proposal : undefined;
    return proposal ? { serial: proposal.serial, plan: proposal.plan } : null;
  }

  start(date: string, seconds: number): void {
    if (this.#run) throw new InputError('A day is being optimised already. Stop that first.');
    const { orders, vehicles } = this.#store.day(date);
    if (orders.length === 0) throw new InputError('This day has no orders. Import some first.');
    if (vehicles.length === 0) throw new InputError('This day has no vehicles. Import the fleet first.');
    this.#run = { status: { date, seconds, startedAt: Date.now(), stopping: false }, revision: 0, crashes: 0 };
    this.#search(this.#run);
  }

  /** Ends the run with the best plan so far. */
  stop(): void {
    if (!this.#run) return;
    this.#run.status = { ...this.#run.status, stopping: true };
    this.#run.search?.stop();
    this.#emit('run', this.#run.status);
  }

  /** To be called after every change to the store: a search of an outdated day starts again from its proposal. */
  followEdit(): void {
    const run = this.#run;
    if (run && run.revision !== this.#store.revision(run.status.date)) this.#search(run);
  }

  /** Ends the run at once, without waiting for the search, and saves its proposal. */
  abandon(): void {
    if (this.#run) this.#finish(this.#run);
  }

  #search(run: Run): void {
    const day = this.#store.day(run.status.date);
    if (!canBePlanned(day)) return this.#finish(run);
    const elapsed = (Date.now() - run.status.startedAt) / 1000;
    const seconds = run.search ? Math.max(run.status.seconds - elapsed, MIN_RESTART_SECONDS) : run.status.seconds;
    run.search?.cancel();
    const problem = toProblem(day, run.proposal?.plan ?? day.plan);
    const search = this.#link.search(problem, seconds, (plan) => this.#propose(run, plan));
    Object.assign(run, { search, revision: day.revision, status: { ...run.status, seconds: elapsed + seconds } });
    if (run.status.stopping) search.stop();
    this.#emit('run', run.status);

    // An edit that is waiting its turn goes first, and may replace this search.
    const conclude = (task: () => void): Promise<void> =>
      this.#inTurn(() => {
        if (this.#run === run && run.search === search) task();
      });
    search.result
      .then(
        (plan) => {
          if (run.search === search) this.#remember(run, plan);
          return conclude(() => this.#finish(run));
        },
        (error: Error) => conclude(() => this.#recover(run, error)),
      )
      .catch((error: Error) => this.#warn(`The plan could not be saved: ${error.message}`));
  }

  #propose(run: Run, plan: Plan): void {
    const difference = differenceFrom(run.proposal?.plan, plan);
    this.#emit('proposal', { date: run.status.date, serial: this.#remember(run, plan), ...difference });
  }

  /** A plan that is remembered but not sent leaves a gap in the serials, at which the window asks for the whole. */
  #remember(run: Run, plan: Plan): number {
    run.proposal = { serial: (run.proposal?.serial ?? 0) + 1, plan, revision: run.revision };
    return run.proposal.serial;
  }

  #recover(run: Run, error: Error): void {
    if (error instanceof ProcessDied && ++run.crashes < MAX_CRASHES) return this.#search(run);
    this.#warn(`Optimising ended early. ${withoutPaths(error.message, this.#store.day(run.status.date))}`);
    this.#finish(run);
  }

  #finish(run: Run): void {
    const { date } = run.status;
    this.#run = undefined;
    run.search?.cancel();
    try {
      const day = this.#store.day(date);
      if (run.proposal?.revision !== day.revision) return;
      const { plan } = run.proposal;
      if (isSamePlan(day.plan, plan)) this.#emit('notice', { kind: 'info', text: 'No better plan was found.' });
      else this.#store.write({ label: 'Optimise', date }, (transaction) => transaction.setPlan(date, plan));
    } finally {
      this.#emit('run', null);
      this.#emit('changed', null);
    }
  }

  #warn(text: string): void {
    this.#emit('notice', { kind: 'warning', text });
  }
}
