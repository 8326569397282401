import { isDeepStrictEqual } from 'node:util';
import type { Problem, Remedy } from '../../solver/index.ts';

/** Whether a remedy changes only what belongs to the day: its orders, its locks and a vehicle's hours. */
export function isForOneDay({ changes }: Remedy, problem: Problem): boolean {
  const { sites = [], vehicles = [], addRules = [], removeRules = [] } = changes;
  const isShiftOnly = vehicles.every((vehicle) => {
    const old = problem.vehicles.find(({ id }) => id === vehicle.id);
    return isDeepStrictEqual({ ...old, shift: vehicle.shift }, { shift: undefined, ...vehicle });
  });
  return isShiftOnly && sites.length + addRules.length + removeRules.length === 0;
}
