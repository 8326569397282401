/** The threads of a search. The calling thread leads: it hands out a task to each, does the first itself, and waits. */
import { Worker } from 'node:worker_threads';
import { InputError } from '../format/input-error.ts';
import type { Problem } from '../format/problem.ts';
import type { Brief, Reply } from './briefs.ts';

/** A build puts the thread's entry beside the file that holds this module. */
const ENTRY = import.meta.url.endsWith('.ts') ? './solver-thread.ts' : './solver-thread.js';

/** A thread needs this many orders to be worth its start, and no search gains from more threads than the most. */
const ORDERS_PER_THREAD = 12;
const MOST_THREADS = 16;

/** How many threads a run uses. The paper's preset is one chain of repairs. */
export function countThreads(problem: Problem, { threads = 1, preset }: { threads?: number; preset?: string }): number {
  if (!(Number.isInteger(threads) && threads >= 1)) throw new InputError('threads: Use a whole number from 1.');
  return preset
    ? 1
    : Math.max(1, Math.min(threads, MOST_THREADS, Math.ceil(problem.orders.length / ORDERS_PER_THREAD)));
}

export interface Lane<Task, Result> {
  run(task: Task): Result;
}

class Hand {
  isReady = false;
  private readiness: Promise<unknown> = Promise.resolve();
  private readonly worker = new Worker(new URL(ENTRY, import.meta.url), { execArgv: [] });
  private readonly asked: { resolve(answer: unknown): void; reject(error: unknown): void }[] = [];
  private failure: unknown;

  constructor() {
    this.worker.on('message', (reply: Reply) => {
      if ('answer' in reply) this.asked.shift()?.resolve(reply.answer);
      else this.fail(reply.isInput ? new InputError(reply.error.message) : reply.error);
    });
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('A search thread ended before its work was done.')));
  }

  brief(brief: Brief): void {
    this.isReady = false;
    const readiness = (this.readiness = this.ask({ brief }));
    // A failure makes it ready too, so that its next task tells of it.
    const note = (): void => void (this.isReady = this.readiness === readiness);
    readiness.then(note, note);
  }

  ask(message: { brief: Brief } | { task: unknown }): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(message);
    return new Promise((resolve, reject) => this.asked.push({ resolve, reject }));
  }

  end(): void {
    void this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.asked.splice(0)) reject(this.failure);
  }
}

export class Crew {
  private readonly hands: Hand[];
  private readonly repeats: boolean;

  /** If the run `repeats`, every thread is waited for. If not, work begins without those that are still starting. */
  constructor(threads: number, repeats: boolean) {
    this.hands = Array.from({ length: threads - 1 }, () => new Hand());
    this.repeats = repeats;
  }

  get threads(): number {
    return 1 + this.hands.length;
  }

  /** Tells each thread but the leader, counted from 1, what it is to search. Those beyond the `most` are let go. */
  brief(briefOf: (thread: number) => Brief, most = Infinity): void {
    for (const hand of this.hands.splice(most - 1)) hand.end();
    this.hands.forEach((hand, i) => hand.brief(briefOf(i + 1)));
  }

  /** How many tasks `run` takes now. */
  available(): number {
    const starting = this.hands.findIndex(({ isReady }) => !isReady);
    return this.repeats || starting < 0 ? this.threads : 1 + starting;
  }

  /** The results come in the order of the tasks. Other events get their turn meanwhile. */
  async run<Task, Result>(own: Lane<Task, Result>, [first, ...others]: Task[]): Promise<Result[]> {
    const answers = Promise.all(others.map((task, i) => this.hands[i].ask({ task }) as Promise<Result>));
    // If this thread's own task throws, nobody waits for them.
    answers.catch(() => undefined);
    const result = own.run(first);
    await new Promise((resolve) => setImmediate(resolve));
    return [result, ...(await answers)];
  }

  dismiss(): void {
    for (const hand of this.hands) hand.end();
  }
}
