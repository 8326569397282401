/** Cuts splittable orders into pieces that suit the fleet. */
import type { Order, Vehicle } from '../format/problem.ts';
import { amountOf, UNIT } from './amounts.ts';

const MOST_PARTS = 1000;

/** How many parts the order's pool holds: enough for the fleet's sizes, and two to fill odd corners. */
export function countParts(order: Order, vehicles: Vehicle[], given: number): number {
  const amounts = Object.entries(order.quantity ?? {}).filter(([, amount]) => amount > 0);
  if (!order.splittable || !amounts.length) return 1;
  const loads = vehicles.map((vehicle) => {
    let most = 1;
    let walled = 0;
    for (const [commodity, amount] of amounts) {
      const capacity = amountOf(vehicle.capacity, commodity);
      if (capacity) most = Math.max(most, amount / capacity);
      if (vehicle.partition?.commodities.includes(commodity)) walled += amount / vehicle.partition.total;
    }
    return Math.ceil(Math.max(most, walled));
  });
  const needed = Math.min(Math.max(1, ...loads), 3 * Math.min(...loads) + 2);
  return Math.max(given + 1, Math.min(needed + 2, MOST_PARTS));
}

/** What is left of a split order, and the pieces that can be cut from it. */
export class Remainder {
  readonly amounts: Float64Array;
  /** A whole-number amount splits into whole numbers. */
  private readonly grains: Float64Array;
  /** How many sizes of piece there are. The last is all that is left. */
  steps = 0;
  /** Pieces go by the commodity with the most units, not the fewest, so their shares may be uneven. */
  fine = false;

  constructor(commodities: number) {
    this.amounts = new Float64Array(commodities);
    this.grains = new Float64Array(commodities);
  }

  reset(whole: Float64Array): void {
    this.amounts.set(whole);
    for (let c = 0; c < whole.length; c++) this.grains[c] = whole[c] % UNIT === 0 ? UNIT : 1;
    this.count();
  }

  subtract(amounts: Float64Array, offset: number): void {
    for (let c = 0; c < this.amounts.length; c++) this.amounts[c] -= amounts[offset + c];
    this.count();
  }

  /** Sets aside all but one commodity, for a fleet in which no vehicle can carry a share of each. */
  keepOnly(commodity: number): void {
    for (let c = 0; c < this.amounts.length; c++) if (c !== commodity) this.amounts[c] = 0;
    this.count();
  }

  /** One commodity's amount in the piece of `step` steps. A piece holds the same share of every commodity. */
  piece(step: number, commodity: number): number {
    const grain = this.grains[commodity];
    return Math.round(((this.amounts[commodity] / grain) * step) / this.steps) * grain;
  }

  private count(): void {
    this.steps = 0;
    for (let c = 0; c < this.amounts.length; c++) {
      const units = this.amounts[c] / this.grains[c];
      if (units > 0 && (this.steps === 0 || units > this.steps === this.fine)) this.steps = units;
    }
  }
}
