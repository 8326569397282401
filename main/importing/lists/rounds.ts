/** The vehicle and stop number columns, with which a file gives the rounds as they are driven now. */
import { idFinder, type Known } from '../known.ts';
import { groupBy } from '../rows/read-rows.ts';
import type { OrderRow } from './read-order.ts';

export interface Call {
  vehicle: string;
  stop?: number;
}

/** Reads which vehicle calls, and when in its round. A name that the fleet lacks is asked about. */
export function callReader(known: Known): (row: OrderRow) => Call | undefined {
  const knownId = idFinder(known.vehicles);
  const fleet = known.vehicles.map(({ id, name }) => ({ value: id, label: name ?? id }));
  return (row) => {
    const [name, stop] = [row.line('vehicle'), row.measure('stop', 'count')];
    if (name === undefined) return undefined;
    const ask = (): string | undefined =>
      row.layout.questions.ask({
        id: `vehicle ${name}`,
        text: `Which vehicle is "${name}"?`,
        options: [{ value: name, label: 'One that is not in the fleet yet' }, ...fleet],
      });
    return { vehicle: knownId(name) ?? (fleet.length > 0 ? ask() : undefined) ?? name, stop };
  };
}

/** Each vehicle's items by stop number; those without one come last, as the file has them. */
export function inRounds<Item extends { call?: Call }>(items: Item[]): Map<string, Item[]> {
  const place = ({ call }: Item): number => call?.stop ?? Number.MAX_VALUE;
  return groupBy(
    items.toSorted((a, b) => place(a) - place(b)),
    ({ call }) => call?.vehicle,
  );
}
