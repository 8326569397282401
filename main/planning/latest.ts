/** Runs one task at a time. Of those that wait only the latest is run, and the others give `null`. */
export class Latest {
  #running: Promise<unknown> = Promise.resolve();
  #asked = 0;

  run<Result>(task: () => Promise<Result>): Promise<Result | null> {
    const turn = ++this.#asked;
    const result = this.#running.then(() => (turn === this.#asked ? task() : null));
    this.#running = result.catch(() => undefined);
    return result;
  }
}
