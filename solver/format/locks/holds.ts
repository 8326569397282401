import type { Problem } from '../problem.ts';

/** The ids of the orders that are on hold. */
export function heldOrders({ locks = [] }: Pick<Problem, 'locks'>): Set<string> {
  return new Set(locks.flatMap((lock) => (lock.type === 'hold' ? [lock.order] : [])));
}
