/** A lever is one way to ease a day, by some amount, so that a vehicle might take an order. */
import type { ReasonCode, Route } from '../format/plan.ts';
import type { Lock, Order, Rule, Site, Time, Vehicle, Window } from '../format/problem.ts';
import { toSpan } from '../format/time.ts';
import { durationText } from '../format/wording.ts';

/** The things that levers edit. Several levers can be pulled on one of these in turn. */
export interface Easing {
  order: Order;
  vehicle: Vehicle;
  sites: Map<string, Site>;
  removeRules: Rule[];
  removeLocks: Lock[];
}

export interface Lever {
  code: ReasonCode;
  /** What it may help against, beside its own code. */
  helps?: readonly ReasonCode[];
  /** How far it can be pulled, least first. */
  steps: readonly number[];
  /** How far it had to be pulled for this route, where that can be read off. */
  needed?(route: Route): number;
  /** Beyond this it asks a lot, and other remedies come first. */
  mild?: number;
  pull(easing: Easing, amount: number): void;
  /** Follows "if". */
  text(amount: number): string;
}

const MINUTES = [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720].map((minutes) => minutes * 60);
const MILD_SECONDS = 2 * 3600;
const ONCE = [1];
export const OF_TIME: ReasonCode[] = [
  'window',
  'shift',
  'break',
  'dock',
  'curfew',
  'meeting',
  'lag',
  'release',
  'ride',
  'duration',
  'lock',
  'expression',
];
export const OF_ROOM: ReasonCode[] = ['capacity', 'partition', 'apart', 'position', 'depot', 'lock', 'ride'];

export const once = (code: ReasonCode, text: string, pull: Lever['pull'], helps?: ReasonCode[]): Lever => ({
  code,
  helps,
  steps: ONCE,
  pull,
  text: () => text,
});

export function timed(
  code: ReasonCode,
  text: (length: string) => string,
  pull: Lever['pull'],
  most = Infinity,
): Lever[] {
  const steps = [...MINUTES.filter((step) => step < most), ...(most < Infinity ? [most] : [])].filter(
    (step) => step > 0,
  );
  if (steps.length === 0) return [];
  return [{ code, helps: OF_TIME, steps, mild: MILD_SECONDS, pull, text: (amount) => text(durationText(amount)) }];
}

/** The steps are coarse, so a lever that makes a deadline later is then set by how late the route is, to 5 minutes. */
export function byLateness(levers: Lever[], late: (route: Route) => number): Lever[] {
  return levers.map((lever) => ({ ...lever, needed: (route) => Math.ceil(late(route) / MINUTES[0]) * MINUTES[0] }));
}

/** As people write it, where that is possible. */
export function toTime(seconds: number): Time {
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return seconds % 60 === 0 ? clock.join(':') : seconds;
}

/** With the first window opening earlier, or the last closing later. */
export function widened(windows: readonly Window[], earlier: number, later: number): Window[] {
  const spans = windows.map(toSpan);
  const [opens, closes] = [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
  return spans.map(([from, to]) => [
    toTime(from === opens ? from - earlier : from),
    toTime(to === closes ? to + later : to),
  ]);
}
