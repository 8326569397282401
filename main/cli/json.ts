/** JSON in and out. */
import { randomUUID } from 'node:crypto';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../../solver/index.ts';

const MISTAKES: Record<string, string> = {
  InvalidSymbol:
    'this is not JSON. Text needs straight double quotes, and the only bare words are true, false and null',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'expected a key in double quotes. No comma may follow the last item',
  ValueExpected: 'expected a value. No comma may follow the last item',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'the document has ended, but the file goes on',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  UnexpectedEndOfNumber: 'this number is unfinished',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidCharacter: 'this text holds a tab or another control character',
};

/** Throws an `InputError` with the line and column of the first mistake. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.trim() === '') throw new InputError('The file is empty.');
    // The engine's own message has no position for the commonest mistakes.
    locateMistake(text);
    throw new InputError(`This is not JSON: ${(error as Error).message}`);
  }
}

function locateMistake(text: string): void {
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const found = text.slice(offset, offset + Math.min(length, 30));
    const mistake = found
      ? `, at ${found}: ${MISTAKES[printParseErrorCode(code)]}`
      : ': the file ends before the document does';
    throw new InputError(`Line ${line + 1}, column ${column + 1}${mistake}.`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Nesting too deep to walk has no one place to name.
    if (!(error instanceof RangeError)) throw error;
  }
}

/** A flat matrix is written as its rows, one to a line, with `null` where there is no road. */
export function jsonText(value: unknown): string {
  const mark = randomUUID();
  const matrices: Int32Array[] = [];
  const text = JSON.stringify(value, (_, item) => (item instanceof Int32Array && matrices.push(item) ? mark : item), 2);
  const [start, ...rest] = text.split(`"${mark}"`);
  const indentOf = (before: string): string => /^ */.exec(before.slice(before.lastIndexOf('\n') + 1))![0];
  try {
    const pieces = rest.map((after, index) => rowsText(matrices[index], indentOf(rest[index - 1] ?? start)) + after);
    return `${start}${pieces.join('')}\n`;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('There are too many sites to write their matrices as JSON. Use solve, which writes none.');
  }
}

function rowsText(matrix: Int32Array, indent: string): string {
  const size = Math.sqrt(matrix.length);
  const rows = Array.from({ length: size }, (_, row) => {
    const cells = matrix.subarray(row * size, (row + 1) * size).join();
    return `${indent}  [${cells.replaceAll('-1', 'null')}]`;
  });
  return `[\n${rows.join(',\n')}\n${indent}]`;
}
