/** Quantities as whole thousandths, one column for each commodity, so that sums are exact. */
import type { Problem, Quantity } from '../format/problem.ts';

export const UNIT = 1000;

export function listCommodities(problem: Problem): string[] {
  return [...new Set(problem.orders.flatMap((order) => Object.keys(order.quantity ?? {})))];
}

export function amountOf(quantity: Quantity | undefined, commodity: string): number | undefined {
  return quantity && Object.hasOwn(quantity, commodity) ? quantity[commodity] : undefined;
}

/** `absent` stands for a commodity that the quantity does not list. */
export function toAmounts(quantity: Quantity | undefined, commodities: string[], absent = 0): Float64Array {
  return new Float64Array(commodities.map((name) => Math.round((amountOf(quantity, name) ?? absent) * UNIT)));
}

export function toQuantity(amounts: ArrayLike<number>, commodities: string[]): Quantity {
  return Object.fromEntries(commodities.flatMap((name, c) => (amounts[c] ? [[name, amounts[c] / UNIT]] : [])));
}

/** Seconds for each unit of each commodity, or null where handling takes no time. */
export function toRates(secondsPer: Quantity | undefined, commodities: string[]): Float64Array | null {
  if (!secondsPer) return null;
  const rates = Float64Array.from(commodities, (commodity) => amountOf(secondsPer, commodity) ?? 0);
  return rates.some((rate) => rate > 0) ? rates : null;
}

/** How long handling takes for the amounts that begin at `offset`. */
export function handlingSeconds(rates: Float64Array | null, amounts: Float64Array, offset: number): number {
  if (rates === null) return 0;
  let thousandths = 0;
  for (let c = 0; c < rates.length; c++) thousandths += rates[c] * amounts[offset + c];
  return Math.round(thousandths / UNIT);
}
