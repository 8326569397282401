/** What a route and a plan cost. */
import { mainStop } from '../format/catalogue.ts';
import type { Vehicle } from '../format/problem.ts';
import type { Inquiry } from './inquiry.ts';
import type { Previous } from './locks.ts';

export function overtimeOf(vehicle: Vehicle, seconds: number): number {
  return Math.max(0, seconds - (vehicle.cost?.overtimeAfterSeconds ?? Infinity));
}

export function vehicleCost(vehicle: Vehicle, metres: number, seconds: number): number {
  const { fixed = 0, perKm = 1, perHour = 0, overtimePerHour = 0 } = vehicle.cost ?? {};
  return fixed + (perKm * metres) / 1000 + (perHour * seconds + overtimePerHour * overtimeOf(vehicle, seconds)) / 3600;
}

/** `workSeconds` has an entry for each route in use. A vehicle that must be used and is not counts as no work. */
export function balanceCost({ catalogue: { problem }, runs }: Inquiry, workSeconds: readonly number[]): number {
  if (workSeconds.length === 0) return 0;
  const isAnyIdle = problem.vehicles.some((vehicle) => vehicle.mustUse && !runs.has(vehicle.id));
  const spread = Math.max(...workSeconds) - (isAnyIdle ? 0 : Math.min(...workSeconds));
  return (spread / 3600) * (problem.objective?.balancePerHour ?? 0);
}

export function changeCost({ catalogue, placed }: Inquiry, previous: Previous): number {
  const perChange = catalogue.problem.objective?.perChange;
  if (!perChange) return 0;
  const makers = new Map<string, string[]>();
  for (const [vehicle, stops] of previous) {
    for (const { type, order = '' } of stops) {
      const known = catalogue.orders.get(order);
      if (known && type === mainStop(known)) makers.set(order, [...(makers.get(order) ?? []), vehicle]);
    }
  }
  const moved = [...makers].filter(([order, vehicles]) =>
    placed
      .get(order)
      ?.some(({ stop, run }) => stop.type === mainStop(catalogue.order(order)) && !vehicles.includes(run.vehicle.id)),
  );
  return moved.length * perChange;
}
