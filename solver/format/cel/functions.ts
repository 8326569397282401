/** The functions that an expression may call. `a.f(b)` and `f(a, b)` are the same call. */
import type { ASTNode } from '@marcbachmann/cel-js';
import { RE2JS } from 're2js';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';
import { judgeTime } from '../schema-values.ts';
import { toSeconds } from '../time.ts';
import { countText } from '../wording.ts';
import { Mistake, runAs, sourceOf, spend, wrongType, wrongValue, type Piece, type Term } from './term.ts';
import { ANY, BOOL, isUnknown, itemOf, kindOf, listOf, NUMBER, STRING, typeText, type Type } from './types.ts';

interface Builtin {
  /** The least and most arguments, the receiver included. */
  takes: [number, number];
  compile(terms: Term[]): Piece;
}

/** A function of some text, and of arguments of `types`. It pays for the text's length. */
function onText<Rest extends unknown[]>(
  types: Type[],
  type: Type,
  apply: (text: string, ...rest: Rest) => unknown,
  optional = 0,
): Builtin {
  return {
    takes: [1 + types.length - optional, 1 + types.length],
    compile([first, ...others]) {
      const text = runAs<string>(first, STRING);
      const rest = others.map((term, index) => runAs(term, types[index]));
      const run = (): unknown => {
        const value = text();
        spend(value.length);
        return apply(value, ...(rest.map((argument) => argument()) as Rest));
      };
      return { type, run };
    },
  };
}

/** A function of one value, of any of `kinds`. `apply` gives undefined for a value that it cannot use. */
function onValue(kinds: Type['kind'][], wanted: string, type: Type, apply: (value: never) => unknown): Builtin {
  return {
    takes: [1, 1],
    compile([term]) {
      if (!isUnknown(term.type) && !kinds.includes(term.type.kind)) throw wrongType(term, wanted);
      const run = (): unknown => {
        const value = term.run();
        const result = kinds.includes(kindOf(value)) ? apply(value as never) : undefined;
        if (result === undefined) throw wrongValue(term.node, value, wanted);
        return result;
      };
      return { type, run };
    },
  };
}

function listAs<T>(term: Term, item: Type): () => T[] {
  const list = runAs<unknown[]>(term, listOf(ANY));
  const known = itemOf(term.type);
  if (!isUnknown(known) && known.kind !== item.kind) throw wrongType(term, typeText(listOf(item)));
  return () => {
    const items = list();
    spend(items.length);
    for (const value of items) {
      if (kindOf(value) === item.kind) continue;
      throw new Mistake(
        `${sourceOf(term.node)} holds ${quote(value)}, where ${typeText(item)} is needed.`,
        term.node.start,
      );
    }
    return items as T[];
  };
}

function sizeOf(value: string | unknown[] | Map<unknown, unknown>): number {
  if (typeof value !== 'string') return Array.isArray(value) ? value.length : value.size;
  spend(value.length);
  return Array.from(value).length;
}

function numberOf(value: string | number): number | undefined {
  if (typeof value === 'number') return value;
  spend(value.length);
  return value.trim() === '' || Number.isNaN(Number(value)) ? undefined : Number(value);
}

function compileAt([term]: Term[]): Piece {
  const text = runAs<string>(term, STRING);
  const run = (): number => {
    const value = text();
    if (judgeTime(value))
      throw new Mistake(`${quote(value)} is not a time. Use a time like at('08:45').`, term.node.start);
    return toSeconds(value);
  };
  if (term.node.op !== 'value') return { type: NUMBER, run };
  const seconds = run();
  return { type: NUMBER, run: () => seconds };
}

function compileSum([term]: Term[]): Piece {
  const numbers = listAs<number>(term, NUMBER);
  return { type: NUMBER, run: () => numbers().reduce((total, value) => total + value, 0) };
}

function compileJoin(terms: Term[]): Piece {
  const texts = listAs<string>(terms[0], STRING);
  const separator = terms.length > 1 ? runAs<string>(terms[1], STRING) : (): string => '';
  const run = (): string => {
    const [items, between] = [texts(), separator()];
    spend(items.reduce((length, item) => length + item.length + between.length, 0));
    return items.join(between);
  };
  return { type: STRING, run };
}

/** RE2 never backtracks, so matching takes time in proportion to the text. */
function compileMatches([subject, { node }]: Term[]): Piece {
  if (node.op !== 'value' || typeof node.args !== 'string' || node.args.length > LIMITS.patternLength) {
    throw new Mistake(`Give the pattern in quotes, in at most ${LIMITS.patternLength} characters.`, node.start);
  }
  let pattern: RE2JS;
  try {
    pattern = RE2JS.compile(node.args);
  } catch (error) {
    throw new Mistake(`This is not an RE2 pattern: ${(error as Error).message}.`, node.start);
  }
  const weight = Math.ceil(pattern.programSize() / 8);
  const matches = (text: string): boolean => {
    spend(text.length * weight);
    return pattern.test(text);
  };
  return onText([], BOOL, matches).compile([subject]);
}

const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    at: { takes: [1, 1], compile: compileAt },
    sum: { takes: [1, 1], compile: compileSum },
    size: onValue(['list', 'map', 'string'], 'a list or text', NUMBER, sizeOf),
    double: onValue(['number', 'string'], 'a number', NUMBER, numberOf),
    int: onValue(['number', 'string'], 'a number', NUMBER, (value: string | number) => {
      const number = numberOf(value);
      return number === undefined ? undefined : Math.trunc(number);
    }),
    string: onValue(['number', 'string', 'bool'], 'a number or text', STRING, String),
    startsWith: onText([STRING], BOOL, (text, part: string) => text.startsWith(part)),
    endsWith: onText([STRING], BOOL, (text, part: string) => text.endsWith(part)),
    contains: onText([STRING], BOOL, (text, part: string) => text.includes(part)),
    indexOf: onText([STRING], NUMBER, (text, part: string) => text.indexOf(part)),
    matches: { takes: [2, 2], compile: compileMatches },
    lowerAscii: onText([], STRING, (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())),
    upperAscii: onText([], STRING, (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase())),
    trim: onText([], STRING, (text) => text.trim()),
    substring: onText([NUMBER, NUMBER], STRING, (text, from: number, to?: number) => text.substring(from, to), 1),
    split: onText([STRING], listOf(STRING), (text, separator: string) => text.split(separator)),
    join: { takes: [1, 2], compile: compileJoin },
  } satisfies Record<string, Builtin>),
);

export function builtin(name: string, node: ASTNode): (terms: Term[]) => Piece {
  const found = BUILTINS.get(name);
  if (!found)
    throw new Mistake(`There is no function ${name}. Use one of: has, ${[...BUILTINS.keys()].join(', ')}.`, node.start);
  return (terms) => {
    const [least, most] = found.takes;
    if (terms.length >= least && terms.length <= most) return found.compile(terms);
    const receivers = node.op === 'rcall' ? 1 : 0;
    const count = countText((terms.length < least ? least : most) - receivers, 'argument');
    throw new Mistake(`${name} takes ${count} here.`, node.start);
  };
}
