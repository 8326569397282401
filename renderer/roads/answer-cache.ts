import { ref } from 'vue';

/** Once this many answers are held, all are dropped, and those still wanted are asked for again. */
const MOST_ANSWERS = 60_000;
const BATCH = 500;

/** Answers from main by key: at once if known; otherwise asked for, many to a call and one call at a time. */
export class AnswerCache<Question, Answer> {
  /** Rises when answers arrive or are dropped. `get` reads it, so templates and computed values follow. */
  readonly version = ref(0);
  private readonly ask: (questions: Question[]) => Promise<Answer[]>;
  private answers = new Map<string, Answer | undefined>();
  private waiting: [key: string, question: Question][] = [];
  private asking = false;

  constructor(ask: (questions: Question[]) => Promise<Answer[]>) {
    this.ask = ask;
  }

  get(key: string, question: () => Question): Answer | undefined {
    void this.version.value;
    if (this.answers.has(key)) return this.answers.get(key);
    this.answers.set(key, undefined);
    this.waiting.push([key, question()]);
    if (!this.asking) queueMicrotask(() => void this.askAll());
    this.asking = true;
    return undefined;
  }

  clear(): void {
    this.answers = new Map();
    this.waiting = [];
    this.version.value++;
  }

  private async askAll(): Promise<void> {
    while (this.waiting.length > 0) {
      const { answers } = this;
      // The newest first: during a search, older legs may be out of the plan already.
      const batch = this.waiting.splice(-BATCH);
      // A map that cannot be read is reported through its status.
      const replies = await this.ask(batch.map(([, question]) => question)).catch((): Answer[] => []);
      batch.forEach(([key], index) => answers.set(key, replies[index]));
      this.version.value++;
    }
    this.asking = false;
    if (this.answers.size > MOST_ANSWERS) this.clear();
  }
}
