/** The log that every process adds to. It may be sent to a stranger, so it never holds what a user typed or imported. */
import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Newest first. */
export const LOG_FILES = ['waybill.log', 'waybill.1.log', 'waybill.2.log'];
const MAX_FILE_BYTES = 500_000;
const MAX_FRAMES = 12;

/** The engine words these itself, and quotes any value. Other messages may name an order, a customer or a file. */
const ENGINE_ERRORS = ['TypeError', 'RangeError', 'ReferenceError'];
const FRAME = /^\s+at (?:(?:async |new )?([\w$#.<>]+)(?: \[as \w+\])? \()?.*[\\/:]([\w.-]+:\d+:\d+)\)?$/;

export class Log {
  readonly folder: string;
  readonly #process: string;
  #lastText = '';

  constructor(folder: string, processName: string) {
    [this.folder, this.#process] = [folder, processName];
  }

  /** `text` must be the program's own words. Written at once, since the process may be about to die. */
  note(text: string): void {
    const file = join(this.folder, LOG_FILES[0]);
    try {
      mkdirSync(this.folder, { recursive: true });
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) >= MAX_FILE_BYTES) this.#rotate();
      appendFileSync(file, `${new Date().toISOString()} ${this.#process}: ${text}\n`);
    } catch {
      // A full disk is no reason to fail a second time, and there is nowhere left to say so.
    }
  }

  /** One that repeats is written once, so that a failure in a loop cannot push out what led to it. */
  error(occasion: string, error: unknown): void {
    const text = `${occasion}: ${describe(error)}`;
    if (text !== this.#lastText) this.note(text);
    this.#lastText = text;
  }

  /** Logs what this process does not catch, and the errors that it prints. */
  watchProcess(): void {
    process.on('uncaughtExceptionMonitor', (error) => this.error('uncaught', error));
    process.on('unhandledRejection', (error) => console.error(error));
    const print = console.error;
    console.error = (...values: unknown[]) => {
      for (const value of values) if (value instanceof Error) this.error('error', value);
      print(...values);
    };
  }

  #rotate(): void {
    const paths = LOG_FILES.map((name) => join(this.folder, name));
    for (let at = paths.length - 1; at > 0; at--)
      if (statSync(paths[at - 1], { throwIfNoEntry: false })) renameSync(paths[at - 1], paths[at]);
  }
}

/** Its kind, its code, and the places in the program where it arose. */
function describe(error: unknown): string {
  const { name, message, stack, code } = Object(error) as Record<string, unknown>;
  if (typeof name !== 'string' || typeof message !== 'string') return `a thrown ${typeof error}`;
  const kind = [name, code].filter((word) => typeof word === 'string' && /^\w{1,40}$/.test(word)).join(' ');
  const words = ENGINE_ERRORS.includes(name) ? `: ${message.replace(/\s*[^\w .#$?[\]][^]*/, '…')}` : '';
  const frames = String(stack)
    .replace(message, '')
    .split('\n')
    .flatMap((line) => {
      const [, caller = '', place] = FRAME.exec(line) ?? [];
      return place ? `\n    at ${caller} ${place}`.replace('at  ', 'at ') : [];
    });
  return kind + words + frames.slice(0, MAX_FRAMES).join('');
}
