/** Plain imports: what has a known id is replaced, and nothing is removed. */
import type { Order, Site, Vehicle } from '../../solver/index.ts';
import type { Edit } from '../planning/edits.ts';
import type { PutOutcome, Transaction } from '../store/transaction.ts';
import { putRecords, readRecords, type Scope } from './write.ts';

export type Counts = Record<PutOutcome, number>;

export function addOrders(date: string, today: string, sites: Site[], orders: Order[]): Edit<Counts> {
  return {
    label: 'Import orders',
    date,
    refusal: 'Nothing was imported.',
    apply(transaction) {
      const changed = addSites(transaction, { date, today, rewrite: true }, sites);
      const outcomes = putRecords(transaction, { date, today }, 'orders', orders);
      return count(
        outcomes,
        (index) => changed.has(orders[index].pickup?.site) || changed.has(orders[index].delivery?.site),
      );
    },
  };
}

export function addVehicles(date: string, today: string, sites: Site[], vehicles: Vehicle[]): Edit<Counts> {
  return {
    label: 'Import fleet',
    date,
    refusal: 'Nothing was imported.',
    apply(transaction) {
      const changed = addSites(transaction, { date, today }, sites);
      return count(putRecords(transaction, { date, today }, 'vehicles', vehicles), (index) =>
        changed.has(vehicles[index].start),
      );
    },
  };
}

/** A site keeps what the file does not mention, such as its docks. Returns the ids of those that changed. */
function addSites(transaction: Transaction, scope: Scope, sites: Site[]): Set<string | undefined> {
  const known = readRecords(transaction, scope.date, 'sites');
  const outcomes = putRecords(
    transaction,
    scope,
    'sites',
    sites.map((site) => ({ ...known.get(site.id), ...site })),
  );
  return new Set(sites.filter((_, index) => outcomes[index] === 'changed').map(({ id }) => id));
}

function count(outcomes: PutOutcome[], hasChangedSite: (index: number) => boolean): Counts {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  outcomes.forEach(
    (outcome, index) => counts[outcome === 'unchanged' && hasChangedSite(index) ? 'changed' : outcome]++,
  );
  return counts;
}
