/** The keys under which a name is filed and looked for. */
import { KIND_ENDING, LITTLE_WORDS, NUMBER_FIRST_KINDS, SHORT_ENDINGS, SHORT_FORMS } from './vocabulary.ts';
import { plain, type Word } from './words.ts';

const MOST_KEYS = 24;

/** The word as it stands, and all that it may be short for. */
function formsOf(word: Word, mayBeShort: boolean): string[] {
  const { text } = word;
  const long = SHORT_FORMS.get(text);
  if (long) return [...long, text];
  const ending = SHORT_ENDINGS.find(
    ({ short, isSure }) =>
      text.endsWith(short) && text.length > short.length + 1 && (isSure || word.hasDot || mayBeShort),
  );
  if (!ending) return [text];
  const whole = ending.long.map((long) => text.slice(0, -ending.short.length) + long);
  return ending.isSure || word.hasDot ? [...whole, text] : [text, ...whole];
}

/** The name run together, in each way of reading its short forms. The likeliest is first. */
export function keysOf(words: Word[], isTyped = false): string[] {
  return words.reduce(
    (keys, word, index) => {
      const forms = formsOf(word, isTyped && index === words.length - 1);
      return keys.flatMap((key) => forms.map((form) => key + form)).slice(0, MOST_KEYS);
    },
    [''],
  );
}

export function withoutLittleWords(words: Word[]): Word[] {
  return words.filter((word) => !LITTLE_WORDS.has(word.text));
}

export interface Anatomy {
  /** The words that tell this street from others: "colle" of Rue de la Colle, "berg" of Bergstrasse. */
  stems: string[];
  /** Such as "rue" or "strasse". */
  kind?: string;
}

export function anatomyOf(words: Word[]): Anatomy {
  const anatomy: Anatomy = { stems: [] };
  for (const word of withoutLittleWords(words)) {
    const [text] = formsOf(word, false);
    const kind = NUMBER_FIRST_KINDS.has(text) ? text : KIND_ENDING.exec(text)?.[0];
    const stem = plain(kind ? text.slice(0, -kind.length) : text);
    if (kind) anatomy.kind = kind;
    if (stem) anatomy.stems.push(stem);
  }
  return anatomy;
}
