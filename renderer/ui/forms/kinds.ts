/** The kinds of value that fields hold. */
import { LIMITS } from '../../../solver/format/limits.ts';
import type { Fact, Time, Vehicle, Window } from '../../../solver/format/problem.ts';
import { toSeconds, toSpan } from '../../../solver/format/time.ts';
import { currencySign, display, METRES, whole } from '../format.ts';
import { datesText, dateText, readDate, readDates, readWeekdays, weekdaysText } from '../typing/calendar.ts';
import { cut, factText, listText, readFact, readFlag, readList, readRun } from '../typing/lists.ts';
import { fold, Mistake } from '../typing/mistake.ts';
import { readNumber, readPosition, rounded } from '../typing/numbers.ts';
import * as times from '../typing/times.ts';
import type { Kind } from './field.ts';

const same = <Value>(value: Value): Value => value;
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

export const text: Kind<string> = { control: 'text', show: same, read: same };
export const notes: Kind<string> = { ...text, control: 'area' };

export const name: Kind<string> = {
  ...text,
  read(typed) {
    if (typed.length > LIMITS.idLength) throw new Mistake(`Use at most ${LIMITS.idLength} characters.`);
    return typed;
  },
};

/** Stored as `true`, or not at all. */
export const flag: Kind<boolean> = {
  control: 'flag',
  show: (value) => (value ? 'Yes' : ''),
  read: (typed) => readFlag(typed) || undefined,
};

interface Range {
  least?: number;
  most?: number;
  decimals?: number;
  unit?: string;
  /** What one of another unit is worth in this one. */
  others?: Record<string, number>;
}

export function number({ least = 0, most = LIMITS.amount, decimals = 3, unit, others = {} }: Range = {}): Kind<number> {
  const worth = new Map(Object.entries({ ...others, '': 1, [fold(unit ?? '')]: 1 }));
  return {
    control: 'text',
    unit,
    rank: same,
    show: String,
    read(typed) {
      const found = readNumber(typed);
      const factor = worth.get(found.unit) ?? worth.get(`${found.unit}s`);
      if (factor === undefined) {
        throw new Mistake(unit ? `This is counted in ${unit}, not ${found.unit}.` : 'Type just the number.');
      }
      if (factor === 1 && rounded(found.value, decimals) !== found.value) {
        throw new Mistake(decimals === 0 ? 'Use a whole number.' : `Use at most ${decimals} decimals.`);
      }
      const value = rounded(found.value * factor, decimals);
      if (value < least) throw new Mistake(`Use ${least} or more.`);
      if (value > most) throw new Mistake(`Use at most ${whole(most)}.`);
      return value;
    },
  };
}

export const counting = (least: number, most: number = LIMITS.seconds): Kind<number> =>
  number({ least, most, decimals: 0 });

export const WEIGHTS_KG = new Map(
  Object.entries({ kg: 1, kgs: 1, t: 1000, tonnes: 1000, g: 0.001, lb: 0.45359237, lbs: 0.45359237 }),
);

/** An amount of a commodity. A weight may be typed in another unit: "12 t". */
export function amount(unit?: string): Kind<number> {
  const kilos = WEIGHTS_KG.get(fold(unit ?? ''));
  const others = [...WEIGHTS_KG].map(([other, worth]) => [other, worth / (kilos ?? 1)]);
  return { ...number({ unit, others: kilos ? Object.fromEntries(others) : {} }), unit: undefined };
}

/** Shown in one unit and stored in another: what is stored is `factor` times what is typed. */
function scaled(kind: Kind<number>, factor: number, storedDecimals: number): Kind<number> {
  if (factor === 1) return kind;
  return {
    ...kind,
    show: (value) => String(rounded(value / factor, 3)),
    read: (typed) => rounded(kind.read(typed)! * factor, storedDecimals),
  };
}

const kmInUnit = (): number => METRES[display.value.distance] / 1000;

export function metres(): Kind<number> {
  const unit = display.value.distance;
  const others = { km: 1 / kmInUnit(), mi: METRES.mi / METRES[unit], miles: METRES.mi / METRES[unit] };
  return scaled(number({ unit, others }), METRES[unit], 0);
}

export function speed(): Kind<number> {
  return scaled(
    number({ least: 1, most: 1000, unit: display.value.distance === 'km' ? 'km/h' : 'mph' }),
    kmInUnit(),
    4,
  );
}

export function money(): Kind<number> {
  const unit = currencySign() || undefined;
  return number({ most: LIMITS.money, decimals: 4, unit, others: { [fold(display.value.currency)]: 1 } });
}

/** Stored for each km, and typed for each km or mile. */
export const moneyPerDistance = (): Kind<number> => scaled(money(), 1 / kmInUnit(), 6);

/** A bare number counts `bare` seconds each. Only a rate may hold parts of a second. */
export function duration({ bare = 60, least = 0, isRate = false } = {}): Kind<number> {
  return {
    control: 'text',
    rank: same,
    show: (seconds) => `${seconds < 0 ? '-' : ''}${times.durationText(Math.abs(seconds))}`,
    read(typed) {
      const size = times.readDuration(typed.replace(/^[-−]/, ''), bare);
      const seconds = rounded(/^[-−]/.test(typed) ? -size : size, isRate ? 3 : 0);
      if (seconds < least) throw new Mistake(least > 0 ? 'This must last some time.' : 'This cannot be negative.');
      if (size > LIMITS.seconds) throw new Mistake('This is far too long.');
      return seconds;
    },
  };
}

export const minutes = duration();
export const hours = duration({ bare: 3600 });

export const time: Kind<Time> = {
  control: 'text',
  rank: toSeconds,
  show: (value) => times.timeText(toSeconds(value)),
  read: (typed) => times.storedTime(times.readTime(typed)),
};

const storedWindow = ([from, to]: times.Span): Window => [times.storedTime(from), times.storedTime(to)];

export const window: Kind<Window> = {
  control: 'text',
  rank: (value) => toSpan(value)[0] + toSpan(value)[1] / LIMITS.seconds,
  show: (value) => times.spanText(toSpan(value)),
  read: (typed) => storedWindow(times.readSpan(typed)),
};

export const windows: Kind<Window[]> = {
  control: 'text',
  rank: (list) => (list.length > 0 ? window.rank!(list[0]) : 0),
  show: (list) => list.map(window.show).join(', '),
  read(typed) {
    const spans = times.readSpans(typed);
    if (spans.length > LIMITS.windows) throw new Mistake(`Use at most ${LIMITS.windows} windows.`);
    return unlessEmpty(spans.map(storedWindow));
  },
};

/** The same kind, with a word that stands for `null`: "Closed", "Off". Any of `others` may be typed for it. */
export function orNull<Value>(kind: Kind<Value>, word: string, others: string[] = []): Kind<Value | null> {
  return {
    ...kind,
    rank: kind.rank && ((value) => (value === null ? Number.MAX_VALUE : kind.rank!(value))),
    options: () => [{ text: word }, ...(kind.options?.() ?? [])],
    show: (value) => (value === null ? word : kind.show(value)),
    read: (typed) => ([fold(word), ...others].includes(fold(typed)) ? null : kind.read(typed)),
  };
}

/** One of a few values. The one that is `undefined` is what an empty field means. */
export function choice<Value>(choices: readonly (readonly [value: Value, text: string])[]): Kind<Value> {
  return {
    control: 'choice',
    isStrict: true,
    options: () => choices.map(([value, label]) => ({ text: value === undefined ? '' : label, detail: label })),
    show: (value) => choices.find(([each]) => each === value)?.[1] ?? String(value),
    read(typed) {
      const found = choices.find(([value, label]) => [fold(label), fold(String(value))].includes(fold(typed)));
      if (!found) throw new Mistake(`Use one of: ${choices.map(([, label]) => label).join('; ')}.`);
      return found[0];
    },
  };
}

/** A word of the user's own. One that is in use keeps its spelling, since tags match only to the letter. */
export function tag(known: () => string[]): Kind<string> {
  return {
    ...name,
    options: () => known().map((each) => ({ text: each })),
    read: (typed) =>
      (known().includes(typed) ? typed : known().find((each) => fold(each) === fold(typed))) ?? name.read(typed),
  };
}

export function listOf(item: Kind<string>, mayRepeat = false): Kind<string[]> {
  return {
    ...item,
    control: 'text',
    rank: undefined,
    isList: true,
    show: (items) => listText(items.map((each) => item.show(each))),
    read(typed) {
      const names = (item.isStrict && item.options?.().map(({ text }) => text)) || [];
      const items = readList(typed)
        .flatMap((each) => readRun(each, names))
        .flatMap((each) => item.read(each) ?? []);
      return unlessEmpty(mayRepeat ? items : [...new Set(items)]);
    },
  };
}

/** Places in the week, from 0 for Monday. */
export const weekdays: Kind<number[]> = { control: 'weekdays', show: weekdaysText, read: readWeekdays };

export function date(near: () => string): Kind<string> {
  return { control: 'text', rank: Date.parse, show: dateText, read: (typed) => readDate(typed, near()) };
}

export function dates(near: () => string): Kind<string[]> {
  return { control: 'text', show: datesText, read: (typed) => unlessEmpty(readDates(typed, near())) };
}

export const position: Kind<{ lat: number; lon: number }> = {
  control: 'text',
  show: ({ lat, lon }) => `${lat}, ${lon}`,
  read: readPosition,
};

export const fact: Kind<Fact> = { control: 'text', show: factText, read: readFact };

/** The filled rows of a `pairs` control, each cut in two where `middle` matches. */
export function readPairs(typed: string, middle: RegExp): [string, string][] {
  return cut(typed, ';\n').flatMap((row) => {
    const found = middle.exec(row);
    const left = row.slice(0, found?.index).trim();
    const right = found ? row.slice(found.index + found[0].length).trim() : '';
    return left || right ? [[left, right] as [string, string]] : [];
  });
}

export const breaks: Kind<NonNullable<Vehicle['breaks']>> = {
  control: 'pairs',
  pairs: {
    joiner: ' starting ',
    word: 'starting between',
    labels: ['Break length', 'Break starts between'],
    examples: ['Like 30 min', 'Like 11:30-13:30'],
    add: 'Add a break',
  },
  show: (list) => list.map((each) => `${minutes.show(each.seconds)} starting ${window.show(each.window)}`).join('; '),
  read(typed) {
    const rows = readPairs(typed, /\b(?:starting|between)\b|(?<=min|\bh),? (?=\S+ ?[-–])/);
    if (rows.length > LIMITS.breaks) throw new Mistake(`Use at most ${LIMITS.breaks} breaks.`);
    if (rows.flat().includes('')) throw new Mistake('Give each break its length, and the window in which it starts.');
    const length = duration({ least: 1 });
    return unlessEmpty(rows.map(([left, right]) => ({ window: window.read(right)!, seconds: length.read(left)! })));
  },
};

export const facts: Kind<Record<string, Fact>> = {
  control: 'pairs',
  pairs: {
    joiner: ' = ',
    word: 'is',
    labels: ['Fact name', 'Fact value'],
    examples: ['Name', 'Value'],
    add: 'Add a fact',
  },
  show: (named) =>
    Object.entries(named)
      .map(([key, value]) => `${key} = ${factText(value)}`)
      .join('; '),
  read(typed) {
    const rows = readPairs(typed, /=/);
    if (rows.flat().includes('')) throw new Mistake('Give each fact a name and a value.');
    return rows.length > 0 ? Object.fromEntries(rows.map(([key, value]) => [key, readFact(value)])) : undefined;
  },
};
