/** Why an order is unplanned, and which of its remedies the board can apply. */
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Day, Problem, Remedy } from '../../solver/index.ts';
import type { Explanation } from '../api.ts';

const SLICE_MS = 15;

/** On a large day this is long work, so it is done in slices, and a move need not wait for it. */
export async function explain(day: Day, order: string, sliceMs = SLICE_MS): Promise<Explanation> {
  for (;;) {
    const slice = { until: 0, isOver: false };
    const { message, remedies = [] } = day.explain(order, () => {
      // The first trial is always made, so that every slice gets on.
      if (slice.until > 0) return (slice.isOver ||= performance.now() >= slice.until);
      slice.until = performance.now() + sliceMs;
      return false;
    });
    if (!slice.isOver) {
      return {
        message,
        remedies: remedies.map((remedy) => ({ message: remedy.message, canApply: isForOneDay(remedy, day.problem) })),
      };
    }
    await pause();
  }
}

/** Whether a remedy changes only what belongs to the day: its orders, its locks and a vehicle's hours. */
export function isForOneDay({ changes }: Remedy, problem: Problem): boolean {
  const { sites = [], vehicles = [], addRules = [], removeRules = [] } = changes;
  const isShiftOnly = vehicles.every((vehicle) => {
    const old = problem.vehicles.find(({ id }) => id === vehicle.id);
    return isDeepStrictEqual({ ...old, shift: vehicle.shift }, { shift: undefined, ...vehicle });
  });
  return isShiftOnly && sites.length + addRules.length + removeRules.length === 0;
}
