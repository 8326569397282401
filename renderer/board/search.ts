/** Finding orders by whatever a caller may say: the order's number, the customer, the address or the phone number. */
import type { BoardOrder, DayIndex } from './day-index.ts';

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1');

/** An order matches if it has every word. One whose number or customer is just what was typed comes first. */
export function orderFinder({ orders, sites }: DayIndex): (query: string) => BoardOrder[] {
  const entries = [...orders.values()].map((order) => {
    const places = [order.pickup, order.delivery].flatMap((visit) => (visit && sites.get(visit.site)) ?? []);
    const words = places.flatMap(({ id, name, address, phone }) => [id, name, address, phone?.replace(/\D/g, '')]);
    return { order, names: [order.id, order.label].map(fold), text: fold([order.id, order.name, ...words].join('\n')) };
  });
  return (query) => {
    const whole = fold(query).trim();
    const words = whole.split(/[\s,]+/).filter(Boolean);
    const rank = (names: string[]): number =>
      names.includes(whole) ? 0 : names.some((name) => name.startsWith(whole)) ? 1 : 2;
    return entries
      .filter(({ text }) => words.length > 0 && words.every((word) => text.includes(word)))
      .map(({ order, names }) => ({ order, rank: rank(names) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ order }) => order);
  };
}
