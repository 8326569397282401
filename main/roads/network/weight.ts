/**
 * Routes are chosen by weight: a whole number with the cost in its high bits and the metres in its low ones. Weights add
 * up exactly, so of two routes of equal cost the shorter wins, and a route's length can be read from its weight.
 */

export const TICKS_PER_SECOND = 100;
/** More metres than any route has. It leaves a double room for a cost of 124 days. */
const METRE_ROOM = 2 ** 23;

export function weigh(costTicks: number, metres: number): number {
  return Math.round(costTicks) * METRE_ROOM + Math.round(metres);
}

export function metresOf(weight: number): number {
  return weight - Math.floor(weight / METRE_ROOM) * METRE_ROOM;
}
