/** A day owns copies of what it uses. An edit to the depot's lists reaches the days from today on, never earlier ones. */
import type { Order, Rule, Site, Vehicle } from '../../solver/index.ts';
import { sitesOfVehicle } from './reader.ts';
import type { PutOutcome, Transaction } from './transaction.ts';

/** Makes the day, if it is new, with its own copy of the depot's fleet and rules. */
export function openDay(transaction: Transaction, date: string): void {
  if (transaction.hasDay(date)) return;
  transaction.addDay(date);
  copyFleet(transaction, date);
  for (const [id, rule] of transaction.entries({ list: 'rules' })) transaction.put({ list: 'rules', date }, id, rule);
}

export function copyFleet(transaction: Transaction, date: string): void {
  for (const vehicle of transaction.entries({ list: 'vehicles' }).values()) copyVehicle(transaction, date, vehicle);
}

export function putSite(transaction: Transaction, site: Site, today: string): PutOutcome {
  const outcome = transaction.put({ list: 'sites' }, site.id, site);
  if (outcome !== 'changed') return outcome;
  for (const date of datesFrom(transaction, today)) {
    if (transaction.entry({ list: 'sites', date }, site.id)) transaction.put({ list: 'sites', date }, site.id, site);
  }
  return outcome;
}

export function putVehicle(transaction: Transaction, vehicle: Vehicle, today: string): PutOutcome {
  const outcome = transaction.put({ list: 'vehicles' }, vehicle.id, vehicle);
  if (outcome !== 'unchanged')
    for (const date of datesFrom(transaction, today)) copyVehicle(transaction, date, vehicle);
  return outcome;
}

export function putRule(transaction: Transaction, id: string, rule: Rule, today: string): void {
  transaction.put({ list: 'rules' }, id, rule);
  for (const date of datesFrom(transaction, today)) transaction.put({ list: 'rules', date }, id, rule);
}

/** The order's sites must be in the depot's list. */
export function putOrder(transaction: Transaction, date: string, order: Order): PutOutcome {
  openDay(transaction, date);
  copySites(transaction, date, sitesOfOrder(order));
  return transaction.put({ list: 'orders', date }, order.id, order);
}

/** Removes the day's copies of sites that none of its orders and vehicles name any longer. */
export function dropUnusedSites(transaction: Transaction, date: string): void {
  const used = new Set([
    ...[...transaction.entries({ list: 'orders', date }).values()].flatMap(sitesOfOrder),
    ...[...transaction.entries({ list: 'vehicles', date }).values()].flatMap(sitesOfVehicle),
  ]);
  for (const id of transaction.entries({ list: 'sites', date }).keys()) {
    if (!used.has(id)) transaction.remove({ list: 'sites', date }, id);
  }
}

export function datesFrom(transaction: Transaction, today: string): string[] {
  return transaction.dates().filter((date) => date >= today);
}

function sitesOfOrder(order: Order): string[] {
  return [order.pickup?.site, order.delivery?.site, order.via?.site, order.depot].filter((id) => id !== undefined);
}

function copyVehicle(transaction: Transaction, date: string, vehicle: Vehicle): void {
  copySites(transaction, date, sitesOfVehicle(vehicle));
  transaction.put({ list: 'vehicles', date }, vehicle.id, vehicle);
}

function copySites(transaction: Transaction, date: string, ids: string[]): void {
  for (const id of ids) {
    if (transaction.entry({ list: 'sites', date }, id)) continue;
    const site = transaction.entry({ list: 'sites' }, id);
    if (site) transaction.put({ list: 'sites', date }, id, site);
  }
}
