/** Main's end of the planning process: starts it, matches replies to requests, and starts it again if it dies. */
import { InputError, type Plan, type Problem } from '../../solver/index.ts';
import type { Request, Response, ReviewRequest, SearchRequest } from './protocol.ts';

export interface PlanningProcess {
  send(request: Request): void;
  kill(): void;
}

export type StartProcess = (onResponse: (response: Response) => void, onExit: () => void) => PlanningProcess;

export interface Search {
  /** Rejects with `ProcessDied` if the process does; never settles once cancelled. */
  result: Promise<Plan>;
  stop(): void;
  cancel(): void;
}

export class ProcessDied extends Error {
  override readonly name = 'ProcessDied';
  override readonly message = 'The planner stopped unexpectedly.';
}

interface Waiting {
  resolve(plan: Plan | null): void;
  reject(error: Error): void;
  onProgress?(plan: Plan): void;
}

export class PlanningLink {
  readonly #start: StartProcess;
  readonly #onRestart: () => void;
  readonly #waiting = new Map<number, Waiting>();
  #process: PlanningProcess | undefined;
  #lastId = 0;
  #closed = false;

  constructor(start: StartProcess, onRestart: () => void) {
    this.#start = start;
    this.#onRestart = onRestart;
    this.#running();
  }

  /** Asks a second time if the process dies, so that an edit is not lost with it. */
  async review(request: Omit<ReviewRequest, 'type' | 'id'>): Promise<Plan | null> {
    const ask = (): Promise<Plan | null> => this.#ask({ type: 'review', id: ++this.#lastId, ...request });
    try {
      return await ask();
    } catch (error) {
      if (error instanceof ProcessDied) return ask();
      throw error;
    }
  }

  search(problem: Problem, seconds: number, onProgress: (plan: Plan) => void): Search {
    const id = ++this.#lastId;
    return {
      result: this.#ask({ type: 'search', id, problem, seconds }, onProgress) as Promise<Plan>,
      stop: () => this.#process?.send({ type: 'stop', id }),
      cancel: () => {
        if (this.#waiting.delete(id)) this.#process?.send({ type: 'cancel', id });
      },
    };
  }

  close(): void {
    this.#closed = true;
    this.#process?.kill();
  }

  #ask(request: SearchRequest | ReviewRequest, onProgress?: (plan: Plan) => void): Promise<Plan | null> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error('Waybill is closing.');
      this.#waiting.set(request.id, { resolve, reject, onProgress });
      this.#running().send(request);
    });
  }

  #running(): PlanningProcess {
    let wasReady = false;
    return (this.#process ??= this.#start(
      (response) => {
        if (response.type === 'ready') wasReady = true;
        else this.#receive(response);
      },
      () => this.#recover(wasReady),
    ));
  }

  #receive(response: Exclude<Response, { type: 'ready' }>): void {
    const waiting = this.#waiting.get(response.id);
    if (!waiting) return;
    if (response.type === 'progress') return waiting.onProgress?.(response.plan);
    this.#waiting.delete(response.id);
    if (response.type === 'done') waiting.resolve(response.plan);
    else waiting.reject(new (response.isInputError ? InputError : Error)(response.message));
  }

  #recover(wasReady: boolean): void {
    this.#process = undefined;
    if (this.#closed) return;
    // One that cannot even start is tried again by the next request, not in a loop.
    if (wasReady) {
      this.#running();
      this.#onRestart();
    }
    const orphans = [...this.#waiting.values()];
    this.#waiting.clear();
    for (const { reject } of orphans) reject(new ProcessDied());
  }
}
