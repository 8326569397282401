/** An instance as a problem. Sites and orders are named by node number from 0, vehicles by number from 1. */
import { InputError } from '../input-error.ts';
import type { Order, Problem, Site, Vehicle, Visit } from '../problem.ts';
import { LIMITS } from '../limits.ts';
import type { Carrier, Instance, Node } from './instance.ts';
import { chooseUnits, roundDown, roundUp, travelMatrix, type Rounding, type Units } from './units.ts';

const COMMODITY = 'load';

/** The fleet, vehicle by vehicle: as many as asked for, else as the file states, else more than enough. */
export function chooseFleet(instance: Instance, asked: number | undefined): Carrier[] {
  const { vehicles, mixedFleet, fleetSize, nodes } = instance;
  const most = mixedFleet ? vehicles.length : LIMITS.vehicles;
  if (asked !== undefined && !(Number.isInteger(asked) && asked >= 1 && asked <= most)) {
    const limit = mixedFleet ? `the ${most} that the file describes` : most;
    throw new InputError(`The number of vehicles is ${asked}, but must be a whole number from 1 to ${limit}.`);
  }
  if (mixedFleet) return vehicles.slice(0, asked);
  const [vehicle] = vehicles;
  const customers = nodes.filter((node) => !node.isDepot);
  const loads = customers.reduce((sum, node) => sum + node.demand, 0) / (vehicle.capacity || 1);
  // Time can force any number of routes, so only where it is free does demand tell how many are enough.
  const timed = vehicle.maxDuration !== undefined || nodes.some((node) => node.closes < Infinity);
  const heavy = customers.filter((node) => 2 * node.demand > vehicle.capacity).length;
  const enough = timed ? customers.length : Math.min(customers.length, Math.max(heavy, Math.ceil(1.5 * loads)) + 10);
  return new Array(asked ?? fleetSize ?? Math.min(enough, LIMITS.vehicles)).fill(vehicle);
}

export function toProblem(instance: Instance, fleet: Carrier[], rounding: Rounding): Problem {
  const { name, nodes } = instance;
  const units = chooseUnits(instance, rounding);
  const matrix = travelMatrix(instance, rounding, units.scale);
  return {
    version: 1,
    ...(name && { name }),
    sites: nodes.map((node, index) => toSite(node, index, units)),
    travel: { default: { seconds: matrix, metres: matrix } },
    vehicles: fleet.map((carrier, index) => toVehicle(carrier, index, nodes, matrix, units)),
    orders: nodes.flatMap((node, index) => (node.isDepot || node.pickup ? [] : toOrder(index, nodes, fleet, units))),
  };
}

function toSite({ x, y }: Node, index: number, { scale }: Units): Site {
  return { id: String(index), ...(x !== undefined && y !== undefined && { x: x * scale, y: y * scale }) };
}

/** Rounded inwards. One narrower than a second keeps its end, and `toVisit` makes up the difference. */
function toWindow(node: Node, { scale, horizon }: Units): [number, number] {
  const to = Math.min(horizon, roundDown(node.closes * scale));
  return [Math.min(roundUp(node.opens * scale), to), to];
}

function toVisit(index: number, nodes: Node[], units: Units): Visit {
  const node = nodes[index];
  const window = toWindow(node, units);
  const seconds = roundUp(node.service * units.scale) + roundUp(node.opens * units.scale) - window[0];
  return { site: String(index), ...(seconds > 0 && { seconds }), ...(node.closes < Infinity && { windows: [window] }) };
}

function toOrder(index: number, nodes: Node[], fleet: Carrier[], units: Units): Order {
  const { demand, delivery, release, prize } = nodes[index];
  const order: Order = { id: String(index), quantity: { [COMMODITY]: demand } };
  if (delivery) order.pickup = toVisit(index, nodes, units);
  order.delivery = toVisit(delivery ?? index, nodes, units);
  if (release) order.releaseAt = roundUp(release * units.scale);
  if (prize !== undefined) order.value = prize;
  if (fleet[0].allowed) {
    const barred = fleet.flatMap((carrier, number) => (carrier.allowed?.has(index) ? [] : String(number + 1)));
    if (barred.length > 0) order.notVehicles = barred;
  }
  return order;
}

function toVehicle(carrier: Carrier, index: number, nodes: Node[], matrix: Int32Array, units: Units): Vehicle {
  const shift = toWindow(nodes[carrier.depot], units);
  const vehicle: Vehicle = {
    id: String(index + 1),
    start: String(carrier.depot),
    shift,
    capacity: { [COMMODITY]: carrier.capacity },
    // At this rate a plan's cost is in the instance's own units.
    cost: { fixed: carrier.fixedCost, perKm: (carrier.costPerDistance * 1000) / units.scale },
  };
  if (carrier.maxDuration !== undefined) {
    vehicle.maxSeconds = Math.min(units.horizon, roundDown(carrier.maxDuration * units.scale));
  }
  if (carrier.reloads) vehicle.maxTrips = mostTrips(carrier.depot, shift[1] - shift[0], nodes, matrix, units);
  return vehicle;
}

/** The files set no limit on trips, so give one that cannot bind: each trip has a first customer of its own. */
function mostTrips(depot: number, seconds: number, nodes: Node[], matrix: Int32Array, { scale }: Units): number {
  const starts = nodes.flatMap((node, index) =>
    node.isDepot ? [] : matrix[depot * nodes.length + index] + node.service * scale,
  );
  let left = seconds;
  return Math.max(1, starts.sort((a, b) => a - b).filter((length) => (left -= length) >= 0).length);
}
