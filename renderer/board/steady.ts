import { computed, type ComputedRef } from 'vue';

/** A set that stays the same object while it has the same members, so that what shows it is not drawn again. */
export function steadySet<Item>(members: () => Item[]): ComputedRef<ReadonlySet<Item>> {
  return computed((before) => {
    const next = new Set(members());
    return before?.size === next.size && [...next].every((item) => before.has(item)) ? before : next;
  });
}
