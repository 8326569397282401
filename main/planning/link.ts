/** Main's end of the planning process: starts it, matches replies to requests, and starts it again if it dies. */
import { InputError, type Plan } from '../../solver/index.ts';
import type { Asking, Request, Response } from './protocol.ts';

export interface PlanningProcess {
  send(request: Request): void;
  kill(): void;
}

export type StartProcess = (onResponse: (response: Response) => void, onExit: () => void) => PlanningProcess;

export interface Asked<Answer = unknown> {
  /** Rejects with `ProcessDied` if the process does; never settles once cancelled. */
  answer: Promise<Answer>;
  stop(): void;
  cancel(): void;
}

export class ProcessDied extends Error {
  override readonly name = 'ProcessDied';
  override readonly message = 'The planner stopped unexpectedly.';
}

export class DayMissing extends Error {}

interface Waiting {
  resolve(answer: unknown): void;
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

  ask(asking: Asking, onProgress?: (plan: Plan) => void): Asked {
    const id = ++this.#lastId;
    return {
      answer: new Promise((resolve, reject) => {
        if (this.#closed) throw new Error('Waybill is closing.');
        this.#waiting.set(id, { resolve, reject, onProgress });
        this.#running().send({ ...asking, id });
      }),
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
    if (response.type === 'done') waiting.resolve(response.answer);
    else if (response.type === 'missing') waiting.reject(new DayMissing());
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
