/** Tags that hold for one kind of vehicle, in one direction, or under a condition. */
import type { Tags } from '../osm/elements.ts';
import { readMetres, readTonnes } from './measures.ts';
import type { Dimension, VehicleKind } from './vehicles.ts';

export type Direction = 'forward' | 'backward';

/** When a condition holds: `calling` only for a vehicle with a stop there, `at times` for some of a working day. */
export type Holds = 'always' | 'calling' | 'at times' | 'never';

export interface Ruling {
  value: string;
  holds: Holds;
}

const WEAKEST_FIRST: Holds[] = ['never', 'at times', 'calling', 'always'];
const WORKING_HOURS = [7, 18];

/**
 * What `key` and its variants say to a vehicle, the most particular first: `key:hgv:forward:conditional` comes before
 * `key:hgv`, and that before `key`. The access keys are asked for as `access`.
 */
export function rulings(tags: Tags, key: string, vehicle: VehicleKind, direction?: Direction): Ruling[] {
  const stems = vehicle.modes.flatMap((mode) => (key === 'access' ? [mode, `access:${mode}`] : `${key}:${mode}`));
  const found: Ruling[] = [];
  for (const stem of [...stems, key]) {
    for (const name of direction ? [`${stem}:${direction}`, stem] : [stem]) {
      // Of several conditions that hold, the last one counts.
      for (const [, value, condition] of clauses(tags.get(`${name}:conditional`)).reverse()) {
        const holds = judge(condition, vehicle);
        if (holds !== 'never') found.push({ value: value.trim(), holds });
      }
      const value = tags.get(name);
      if (value !== undefined) found.push({ value: value.trim(), holds: 'always' });
    }
  }
  return found;
}

/** The most particular value that holds all day for passing traffic, and that `read` can make sense of. */
export function firstValue<Value>(found: Ruling[], read: (text: string) => Value | undefined): Value | undefined {
  return found.map(({ value, holds }) => (holds === 'always' ? read(value) : undefined)).find((it) => it !== undefined);
}

function clauses(text = ''): RegExpExecArray[] {
  return [...text.matchAll(/([^@]+)@((?:\([^)]*\)|[^;])*);?/g)];
}

function judge(condition: string, vehicle: VehicleKind): Holds {
  const parts = condition.replace(/[()]/g, '').split(/\s+and\s+/i);
  return WEAKEST_FIRST[Math.min(...parts.map((part) => WEAKEST_FIRST.indexOf(judgePart(part.trim(), vehicle))))];
}

function judgePart(condition: string, { size }: VehicleKind): Holds {
  const comparison = /^(?:max)?(weight|axleload|height|width|length)(?:rating)?\s*([<>])(=?)(.*)/.exec(condition);
  if (comparison) {
    const [, dimension, sign, orEqual, text] = comparison;
    const excess = size[dimension as Dimension] - (readerOf(dimension as Dimension)(text) ?? NaN);
    return (sign === '>' ? excess > 0 : excess < 0) || (orEqual && excess === 0) ? 'always' : 'never';
  }
  if (/\b(delivery|destination)\b/.test(condition)) return 'calling';
  return touchesWorkingDay(condition) ? 'at times' : 'never';
}

export function readerOf(dimension: Dimension): (text: string) => number | undefined {
  return dimension.endsWith('weight') || dimension === 'axleload' ? readTonnes : readMetres;
}

/** Nights and weekends do not, nor do seasons, dates and weather, of which a map built once can know nothing. */
function touchesWorkingDay(condition: string): boolean {
  return condition.split(';').some((rule) => {
    if (/\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|off)\b/.test(rule)) return false;
    const onWeekdays = /\b(Mo|Tu|We|Th|Fr)\b/.test(rule);
    if (!onWeekdays && /\b(Sa|Su|PH)\b/.test(rule)) return false;
    const spans = [...rule.matchAll(/(\d+):(\d\d)\s*-\s*(\d+):(\d\d)/g)];
    if (spans.length === 0) return onWeekdays;
    return spans.some((span) => {
      const [from, to] = [1, 3].map((group) => Number(span[group]) + Number(span[group + 1]) / 60);
      const [startsInTime, endsInTime] = [from < WORKING_HOURS[1], to > WORKING_HOURS[0]];
      return from < to ? startsInTime && endsInTime : startsInTime || endsInTime;
    });
  });
}
