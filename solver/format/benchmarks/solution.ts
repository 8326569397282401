/** A plan in a benchmark's own terms: routes of node numbers, and their true cost. */
import type { Plan, Route } from '../plan.ts';
import type { Carrier, Instance } from './instance.ts';
import { distance, type Rounding } from './units.ts';

/** The nodes between leaving the depot and the last return, with the depot wherever the vehicle reloads. */
function nodesOf(route: Route): number[] {
  const working = route.stops.filter(({ type }) => type === 'load' || type === 'pickup' || type === 'delivery');
  const first = working.findIndex((stop) => stop.type !== 'load');
  const last = working.findLastIndex((stop) => stop.type !== 'load');
  return working.slice(first, last + 1).map((stop) => Number(stop.site));
}

/** Summed from the instance's own distances, which a plan's whole metres only come near. */
export function trueCost(instance: Instance, fleet: Carrier[], rounding: Rounding, plan: Plan): number {
  const served = new Set<number>();
  let cost = 0;
  for (const route of plan.routes) {
    const { depot, fixedCost, costPerDistance } = fleet[Number(route.vehicle) - 1];
    let here = depot;
    for (const node of [...nodesOf(route), depot]) {
      cost += costPerDistance * distance(instance, here, node, rounding);
      served.add(node);
      here = node;
    }
    cost += fixedCost;
  }
  return instance.nodes.reduce(
    (sum, node, index) => sum + (node.isDepot || served.has(index) ? 0 : (node.prize ?? 0)),
    cost,
  );
}

/** VRPLIB solution text. In a mixed fleet route k is vehicle k's, and an idle vehicle has an empty line. */
export function solutionText(instance: Instance, fleet: Carrier[], rounding: Rounding, plan: Plan): string {
  const byVehicle = new Map(plan.routes.map((route) => [Number(route.vehicle) - 1, nodesOf(route)]));
  const routes = instance.mixedFleet ? fleet.map((_, index) => byVehicle.get(index) ?? []) : [...byVehicle.values()];
  const lines = routes.map((nodes, index) => [`Route #${index + 1}:`, ...nodes].join(' '));
  return [...lines, `Cost ${trueCost(instance, fleet, rounding, plan).toFixed(2)}`, ''].join('\n');
}
