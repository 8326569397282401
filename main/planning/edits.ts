/** The changes that a dispatcher can make. Each is rehearsed before it is written, so it depends on the store alone. */
import { InputError, type Order, type Problem, type Site, type Vehicle } from '../../solver/index.ts';
import type { BoardLock, Step } from '../api.ts';
import { copyFleet, datesFrom, dropUnusedSites, putOrder, putRule, putSite, putVehicle } from '../store/copies.ts';
import type { PutOutcome, Transaction } from '../store/transaction.ts';

/** The setting that the first start's answer is kept in. */
export const DEPOT_KIND = 'depot kind';

export interface Edit<Result = void> extends Step {
  /** Whether the plan's times are sure to stand. */
  keepTimes?: boolean;
  /** Opens the message if the edit is refused. */
  refusal?: string;
  apply(transaction: Transaction): Result;
}

export type Counts = Record<PutOutcome, number>;

/** Sets up the depot, with a problem's lists and with its orders for today if one is given. */
export function createDepot(today: string, problem?: Problem): Edit {
  return {
    label: problem ? 'Open the sample depot' : 'Start an empty depot',
    date: today,
    apply(transaction) {
      transaction.put({ list: 'settings' }, DEPOT_KIND, problem ? 'sample' : 'own');
      if (!problem) return;
      for (const site of problem.sites) putSite(transaction, site, today);
      for (const vehicle of problem.vehicles) putVehicle(transaction, vehicle, today);
      problem.rules?.forEach((rule, index) => putRule(transaction, `rule ${index + 1}`, rule, today));
      for (const order of problem.orders) putOrder(transaction, today, order);
    },
  };
}

export function clearDepot(today: string): Edit {
  return { label: 'Start over', date: today, apply: (transaction) => transaction.removeEverything() };
}

/** An order that the day already has is replaced; none is removed. */
export function addOrders(date: string, today: string, sites: Site[], orders: Order[]): Edit<Counts> {
  return {
    label: 'Import orders',
    date,
    refusal: 'Nothing was imported.',
    apply(transaction) {
      const copies = { list: 'sites', date } as const;
      const changedSites = new Set<string | undefined>();
      for (const site of mergeSites(transaction, sites)) {
        // The file is about this day, so it has its way here even if the day is past.
        const isInUse = transaction.entry(copies, site.id) !== undefined;
        if (isInUse && transaction.put(copies, site.id, site) === 'changed') changedSites.add(site.id);
        putSite(transaction, site, today);
      }
      const outcomes = orders.map((order) => {
        const outcome = putOrder(transaction, date, order);
        const hasChangedSite = changedSites.has(order.pickup?.site) || changedSites.has(order.delivery?.site);
        return outcome === 'unchanged' && hasChangedSite ? 'changed' : outcome;
      });
      dropUnusedSites(transaction, date);
      return count(outcomes);
    },
  };
}

/** A vehicle that the depot already has is replaced; none is removed. */
export function addVehicles(date: string, today: string, sites: Site[], vehicles: Vehicle[]): Edit<Counts> {
  return {
    label: 'Import fleet',
    date,
    refusal: 'Nothing was imported.',
    apply(transaction) {
      const changedSites = new Set<string>();
      for (const site of mergeSites(transaction, sites)) {
        if (putSite(transaction, site, today) === 'changed') changedSites.add(site.id);
      }
      const outcomes = vehicles.map((vehicle) => {
        const outcome = putVehicle(transaction, vehicle, today);
        return outcome === 'unchanged' && changedSites.has(vehicle.start) ? 'changed' : outcome;
      });
      for (const later of datesFrom(transaction, today)) dropUnusedSites(transaction, later);
      // A past day that never had a fleet has no history to protect.
      const lacksFleet = transaction.hasDay(date) && transaction.entries({ list: 'vehicles', date }).size === 0;
      if (lacksFleet) copyFleet(transaction, date);
      return count(outcomes);
    },
  };
}

/** An order has one vehicle lock, and a visit one place: a second lock of the kind replaces the first. */
export function addLock(date: string, lock: BoardLock): Edit {
  const id = JSON.stringify([lock.type, lock.type === 'vehicle' ? lock.order : lock.visits.at(-1)]);
  return {
    label: lock.type === 'vehicle' ? 'Lock to a vehicle' : 'Lock in place',
    date,
    keepTimes: true,
    refusal: 'That lock was not set.',
    apply(transaction) {
      if (!transaction.hasDay(date)) throw new InputError('This day has no orders.');
      transaction.put({ list: 'locks', date }, id, lock);
    },
  };
}

export function releaseLocks(date: string, ids: string[]): Edit {
  return {
    label: ids.length === 1 ? 'Release a lock' : 'Release locks',
    date,
    keepTimes: true,
    apply(transaction) {
      for (const id of ids) transaction.remove({ list: 'locks', date }, id);
    },
  };
}

/** A site keeps what the file does not mention, such as its docks. */
function mergeSites(transaction: Transaction, sites: Site[]): Site[] {
  return sites.map((site) => ({ ...transaction.entry({ list: 'sites' }, site.id), ...site }));
}

function count(outcomes: PutOutcome[]): Counts {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (const outcome of outcomes) counts[outcome]++;
  return counts;
}
