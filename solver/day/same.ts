/** Whether two JSON values are equal. A key whose value is undefined counts as absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  }
  const [one, other] = [a, b] as Record<string, unknown>[];
  for (const key in one) if (!isSame(one[key], Object.hasOwn(other, key) ? other[key] : undefined)) return false;
  for (const key in other) if (other[key] !== undefined && !Object.hasOwn(one, key)) return false;
  return true;
}

/** The items that have no equal among `others`. Each of those answers for one item. */
export function without<Item>(items: readonly Item[] = [], others: readonly Item[] = []): Item[] {
  if (items === others) return [];
  const left = [...others];
  return items.filter((item) => {
    const found = left.findIndex((other) => isSame(item, other));
    if (found >= 0) left.splice(found, 1);
    return found < 0;
  });
}
