/** Which violations a change has brought, made worse, or mended. */
import type { Violation } from '../format/plan.ts';

const UNITS = new Map([
  ['h', 3600],
  ['min', 60],
  ['km', 1000],
]);

const MEASURES = /(?<![\p{L}\d:])(\d[\d,]*(?:\.\d+)?) (?:(h|min|s|km|m)(?!\p{L})|(?=[^:\d]+ over$))/gu;
const NUMBERS = /(\d[\d,]*(?:\.\d+)?)/g;

/**
 * By how much a rule is broken, as its message says. Where that has a measure, such as "12 min", the digits in names and
 * addresses do not count. Only sizes of one violation, before and after, compare exactly.
 */
export function sizeOf({ message }: Violation): number {
  const measures = [...message.matchAll(MEASURES)];
  return (measures.length > 0 ? measures : [...message.matchAll(NUMBERS)]).reduce(
    (size, [, amount, unit]) => size + Number(amount.replaceAll(',', '')) * (UNITS.get(unit) ?? 1),
    0,
  );
}

/** The violation without its figures: what stays the same when it only grows or shrinks. */
function kindOf({ code, vehicle, order, message }: Violation): string {
  // Which of the orders that belong together gets the blame depends on where all of them are.
  if (code === 'together') return /^.*(?= takes its deliveries)|\(rule ".*/su.exec(message)?.[0] ?? code;
  const words = message.replace(/, trip \d+,/, '').replace(/[\d:.,–]+( (h|min|s|km|m)\b)?|\s/g, '');
  return JSON.stringify([code, vehicle, order, words]);
}

export function compareViolations(
  before: readonly Violation[],
  after: readonly Violation[],
): { broken: Violation[]; mended: Violation[] } {
  const mended = [...before];
  const claim = (matches: (old: Violation) => boolean): Violation | undefined => {
    const found = mended.findIndex(matches);
    return found < 0 ? undefined : mended.splice(found, 1)[0];
  };
  const isLike = (a: Violation, b: Violation): boolean =>
    a.code === b.code && a.vehicle === b.vehicle && a.order === b.order;
  const different = after.filter((now) => !claim((old) => isLike(old, now) && old.message === now.message));
  const broken = different.filter((now) => {
    const old = claim((each) => each.code === now.code && kindOf(each) === kindOf(now));
    return !old || (now.code !== 'together' && sizeOf(now) > sizeOf(old));
  });
  return { broken, mended };
}
