/** The lines of a benchmark file and the numbers on them, with errors that name the line. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const LARGEST = 1e12;

/** The lines that hold anything, trimmed. */
export function splitLines(text: string): Line[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text !== '');
}

export function fail(line: Line, message: string): never {
  throw new InputError(`Line ${line.number}: ${message}`);
}

export function startsWithNumber(line: Line): boolean {
  return /^[+-]?\.?\d/.test(line.text);
}

export function readNumber(line: Line, word: string): number {
  if (!NUMBER.test(word))
    fail(line, `${quote(word)} is not a number. Write numbers like 12 or 12.5, with spaces between.`);
  const value = Number(word);
  if (Math.abs(value) > LARGEST) fail(line, `${quote(word)} is too large.`);
  return value;
}

export function readNumbers(line: Line): number[] {
  return line.text.split(/\s+/).map((word) => readNumber(line, word));
}

export function notNegative(line: Line, what: string, value: number): number {
  if (value < 0) fail(line, `${what} is ${value}, but cannot be negative.`);
  return value;
}

export function upTo(line: Line, what: string, value: number, most: number): number {
  if (value > most) fail(line, `${what} is ${value}, and the limit is ${most}.`);
  return notNegative(line, what, value);
}

export function wholeUpTo(line: Line, what: string, value: number, most: number): number {
  if (!Number.isInteger(value) || value < 1 || value > most) {
    fail(line, `${what} is ${value}, but must be a whole number from 1 to ${most}.`);
  }
  return value;
}

/** A demand or a capacity. */
export function amount(line: Line, what: string, value: number): number {
  if (Number(value.toFixed(3)) !== value) fail(line, `${what} is ${value}, but may have three decimals at most.`);
  return upTo(line, what, value, LIMITS.amount);
}

export function timeWindow(line: Line, opens: number, closes: number): { opens: number; closes: number } {
  if (closes < opens) fail(line, `the window closes at ${closes}, before it opens at ${opens}.`);
  return { opens: notNegative(line, 'the start of the window', opens), closes };
}
