/** Short names for what a day holds. Unlike its revision, they come back with an undo, and ignore a new snapshot. */
import { hash } from 'node:crypto';
import type { StoredDay } from '../store/reader.ts';

const known = new WeakMap<object, string>();

export const digest = (value: unknown): string => hash('sha1', JSON.stringify(value), 'base64url');

/** Of something that is never altered. */
function lasting(value: object | null | undefined): string {
  if (!value) return '';
  if (!known.has(value)) known.set(value, digest(value));
  return known.get(value) as string;
}

/** Of all but the day's locks and plan. */
export function basisOf({
  date,
  sites,
  vehicles,
  orders,
  rules,
  aside,
  asideSites,
  notes,
  actuals,
  objective,
  travelKey,
}: StoredDay): string {
  return digest([
    date,
    travelKey,
    ...[sites, vehicles, orders, rules, aside, asideSites, notes, actuals, objective].map(lasting),
  ]);
}

export function stampOf(day: StoredDay): string {
  const { routes = [], ...totals } = day.plan ?? {};
  return digest([basisOf(day), [...day.locks.values()].map(lasting).sort(), routes.map(lasting), totals]);
}
