/** What a file leaves open. */
export interface Question<Value extends string = string> {
  id: string;
  text: string;
  options: { value: Value; label: string }[];
  /** If the answer may be typed as well: what to type. */
  typed?: string;
  answer?: string;
}

/** Gathers the questions that come up while a file is read. Without `answers`, there is nobody to ask. */
export class Questions {
  readonly canAsk: boolean;
  readonly #answers: Map<string, string>;
  readonly #asked = new Map<string, Question>();

  constructor(answers?: Record<string, string>) {
    this.canAsk = answers !== undefined;
    this.#answers = new Map(Object.entries(answers ?? {}));
  }

  /** The answer. Until there is one, the first option stands in so that reading can go on; nothing is imported yet. */
  ask<Value extends string>(question: Question<Value>): Value | undefined {
    if (!this.canAsk) return undefined;
    const { id, options, typed } = question;
    const given = this.#answers.get(id);
    const answer = typed && given ? (given as Value) : options.find(({ value }) => value === given)?.value;
    if (!this.#asked.has(id)) this.#asked.set(id, { ...question, answer });
    return answer ?? options.at(0)?.value;
  }

  /** An answer that was given to no question, as a remedy gives one. */
  answerTo(id: string): string | undefined {
    return this.#answers.get(id);
  }

  /** Notes the answer that the file itself gives. */
  settle<Value extends string>(id: string, value: Value): Value {
    this.#answers.set(id, value);
    return value;
  }

  list(): Question[] {
    return [...this.#asked.values()];
  }

  answers(): Record<string, string> {
    return Object.fromEntries(this.#answers);
  }
}
