/**
 * A vehicle that has set out and has no work, made or to come. Search knows no route without work, so the plan gets
 * one that is just the record, and costs nothing.
 */
import { isOrderStop } from '../catalogue.ts';
import type { Route, Stop } from '../plan.ts';
import { hasFinished, hasStarted, standOf, type History } from './history.ts';

/** None if the vehicle has not set out, or has done some work. */
export function idleRoute(history: History): Route | undefined {
  const { vehicle, stops: made } = history;
  if (!hasStarted(history) || made.some(({ type }) => isOrderStop(type))) return undefined;
  const time = made[made.length - 1].end;
  const end: Stop[] = hasFinished(history) ? [] : [{ type: 'end', site: standOf(history), start: time, end: time }];
  const stops = [...made, ...end].map((stop) => (stop.type === 'break' ? stop : { ...stop, metres: 0, onBoard: {} }));
  return { vehicle: vehicle.id, metres: 0, seconds: 0, cost: 0, stops };
}
