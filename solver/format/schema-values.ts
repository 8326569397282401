/** The kinds of value that problems and plans are made of, each with its own message. */
import * as z from 'zod';
import { LIMITS } from './limits.ts';
import type { Facts, Quantity, Time } from './problem.ts';
import { isRecord, quote, refuse } from './refuse.ts';
import { toSeconds, toSpan } from './time.ts';
import { listText, numberText } from './wording.ts';

/** What is wrong with a value, if anything. */
type Judge = (value: unknown) => string | undefined;

const MISSING = 'This is missing. Add it.';
const NULL = 'This is null. Give it a value, or leave it out.';

/** Enough of JSON Schema to say what a judge lets through. */
type JsonSchema = Record<string, unknown>;

const TIME_PATTERN = /^\d{1,9}:[0-5]\d(:[0-5]\d)?$/;
const FACT = { $ref: '#/definitions/fact' };

export const JSON_DEFINITIONS = {
  fact: {
    anyOf: [
      ...['number', 'string', 'boolean'].map((type) => ({ type })),
      { type: 'array', items: FACT, maxItems: LIMITS.factItems },
    ],
  },
};

const range = (type: 'number' | 'integer', minimum: number, maximum: number): JsonSchema => ({
  type,
  minimum,
  maximum,
});

function judged<T>(judge: Judge, json: JsonSchema): z.ZodType<T> {
  const error = ({ input }: { input: unknown }): string | undefined =>
    input === undefined ? MISSING : input === null ? NULL : judge(input);
  return z.custom<T>((value) => judge(value) === undefined, { error }).meta(json);
}

function numberJudge(least: number, most: number, whole: boolean): Judge {
  return (value) => {
    if (typeof value !== 'number' || Number.isNaN(value)) {
      return `${quote(value)} is not a number. Use a number${typeof value === 'string' ? ', without quotes' : ''}.`;
    }
    if (value < least) return `${value} is too small. Use ${numberText(least)} or more.`;
    if (value > most) return `${value} is too large. The limit is ${numberText(most)}.`;
    return whole && !Number.isInteger(value) ? `${value} is not a whole number. Round it.` : undefined;
  };
}

export const decimal = (least: number, most: number): z.ZodType<number> =>
  judged(numberJudge(least, most, false), range('number', least, most));
export const whole = (least: number, most: number = LIMITS.seconds): z.ZodType<number> =>
  judged(numberJudge(least, most, true), range('integer', least, most));

function amountJudge(least: number): Judge {
  const inRange = numberJudge(least, LIMITS.amount, false);
  return (value) => {
    const thousandths = typeof value === 'number' ? value * 1000 : 0;
    // Allows for binary noise, as in 0.1 + 0.2.
    const exact = Math.abs(thousandths - Math.round(thousandths)) <= 1e-7 + thousandths * 1e-15;
    return inRange(value) ?? (exact ? undefined : `${quote(value)} has more than three decimals. Round it.`);
  };
}

export const amount = (least: number): z.ZodType<number> =>
  judged(amountJudge(least), range('number', least, LIMITS.amount));

const wholeSeconds = numberJudge(0, LIMITS.seconds, true);

export function judgeTime(value: unknown): string | undefined {
  if (typeof value === 'number') return wholeSeconds(value);
  if (typeof value !== 'string' || !TIME_PATTERN.test(value)) {
    return `${quote(value)} is not a time. Use a time like "08:45", or seconds since midnight.`;
  }
  return toSeconds(value) > LIMITS.seconds ? `${quote(value)} is too late. Use a time under 2^29 seconds.` : undefined;
}

export const time = judged<Time>(judgeTime, {
  anyOf: [{ type: 'string', pattern: TIME_PATTERN.source }, range('integer', 0, LIMITS.seconds)],
});

export const window = z
  .tuple([time, time], { error: 'A window is two times, like ["08:00", "12:00"].' })
  .refine(
    (times) => times.some(judgeTime) || (toSpan(times)[0] <= toSpan(times)[1] && toSpan(times)[1] <= LIMITS.seconds),
    {
      error: 'This window ends more than a day before it starts. Put the earlier time first.',
    },
  );

function judgeId(value: unknown): string | undefined {
  if (typeof value !== 'string') return `${quote(value)} is not text. Put it in quotes.`;
  if (value === '') return 'This is empty. Give it a name.';
  return value.length > LIMITS.idLength ? `This is too long. The limit is ${LIMITS.idLength} characters.` : undefined;
}

export const id = judged<string>(judgeId, { type: 'string', minLength: 1, maxLength: LIMITS.idLength });

/** Named values. Walked by hand, since zod's records skip a key called `__proto__`. */
function named<T>(example: string, judge: Judge, json: JsonSchema): z.ZodType<T> {
  const schema = z.custom<T>().check(({ value, issues }) => {
    if (!isRecord(value)) {
      issues.push({ code: 'custom', input: value, message: `Use an object like ${example}, not ${quote(value)}.` });
      return;
    }
    for (const [key, item] of Object.entries(value)) {
      const message = key === '' ? 'The name is empty. Give it one.' : judge(item);
      if (message) issues.push({ code: 'custom', input: item, path: [key], message });
    }
  });
  return schema.meta({ type: 'object', propertyNames: { minLength: 1 }, additionalProperties: json });
}

function judgeFact(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return undefined;
  if (!Array.isArray(value)) return `A fact is a number, text, true, false or a list of these, not ${quote(value)}.`;
  if (depth === LIMITS.factDepth) return `Lists are nested too deeply. The limit is ${LIMITS.factDepth}.`;
  if (value.length > LIMITS.factItems) return `This list is too long. The limit is ${numberText(LIMITS.factItems)}.`;
  for (const item of value) {
    const message = judgeFact(item, depth + 1);
    if (message) return message;
  }
  return undefined;
}

export const quantity = named<Quantity>('{ "kg": 120 }', amountJudge(0), range('number', 0, LIMITS.amount));
export const rates = named<Quantity>(
  '{ "pallets": 90 }',
  numberJudge(0, LIMITS.seconds, false),
  range('number', 0, LIMITS.seconds),
);
export const facts = named<Facts>('{ "crew": 2 }', (value) => judgeFact(value), FACT);

/** For values that are judged by hand, the schema that a JSON Schema shows in their place. */
export const likenesses = new WeakMap<object, z.ZodType>();

export function shapedLike<T>(likeness: z.ZodType, schema: z.ZodType<T>): z.ZodType<T> {
  likenesses.set(schema, likeness);
  return schema;
}

/** An object that takes no other keys, and says which it does take. */
export function strict<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `Unknown key ${quote(issue.keys[0])}. Remove it, or use one of: ${Object.keys(shape).join(', ')}.`
        : undefined,
  });
}

const KINDS = new Map([
  ['string', 'text in quotes'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
  ['object', 'an object'],
  ['number', 'a number'],
]);

export function issueText(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return MISSING;
  const choices = (values: readonly unknown[]): string => listText(values.map(quote), 'or');
  switch (issue.code) {
    case 'invalid_type':
      return `Use ${KINDS.get(issue.expected) ?? issue.expected}, not ${quote(issue.input)}.`;
    case 'invalid_value':
      return `Use ${choices(issue.values)}, not ${quote(issue.input)}.`;
    case 'too_big':
      return `This is too long. The limit is ${numberText(Number(issue.maximum))}.`;
    case 'too_small':
      return 'This is empty. Fill it in, or leave it out.';
    case 'invalid_union':
      return Array.isArray(issue.options) ? `Use ${choices(issue.options)}.` : undefined;
    default:
      return undefined;
  }
}

/** Throws for the first thing that `schema` finds wrong with `document`. */
export function demand(schema: z.ZodType, document: unknown): void {
  const issues = schema.safeParse(document, { error: issueText }).error?.issues;
  if (!issues) return;
  // A misspelt key also shows as a missing one; the spelling is the cause.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  refuse(document, issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path, issue.message);
}
