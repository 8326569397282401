/** What a day's actuals name. None of it may leave the day, since what has happened cannot be taken back. */
import type { Actual } from '../../../solver/index.ts';

type Actuals = ReadonlyMap<string, Actual>;

export function sitesOfActuals(actuals: Actuals): string[] {
  const named = [...actuals.values()].flatMap(({ at, stops = [] }) => [at, ...stops.map(({ site }) => site)]);
  return named.filter((id) => id !== undefined);
}

export function ordersOfActuals(actuals: Actuals): string[] {
  return [...actuals.values()].flatMap(({ stops = [], onBoard = [] }) =>
    [...stops, ...onBoard].flatMap(({ order }) => order ?? []),
  );
}

export function hasStarted(actuals: Actuals, vehicle: string): boolean {
  return actuals.get(vehicle)?.stops?.some(({ type }) => type === 'start') ?? false;
}
