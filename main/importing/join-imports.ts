import { InputError, readProblem, type Order, type Problem, type Site, type Vehicle } from '../../solver/index.ts';
import { kmBetween, swapped, type Position } from './cells/position.ts';
import { FAR_KM } from './sites/region.ts';

/**
 * The problem of serving these orders with this fleet, which `finish` may add to before it is checked. Throws an
 * `InputError` where the two do not fit together.
 */
export function joinImports(
  day: { sites: Site[]; orders: Order[]; date?: string },
  fleet: { sites: Site[]; vehicles: Vehicle[] },
  finish = (problem: Problem): Problem => problem,
): Problem {
  const { orders, date } = day;
  const { vehicles } = fleet;
  if (vehicles.length === 0) throw new InputError('The fleet has no vehicle that can be used.');
  refuseUnlistedCommodities(orders, vehicles);
  refuseUnknownVehicles(orders, vehicles);
  refuseSwappedPositions(day.sites, fleet.sites);

  const sites = new Map(fleet.sites.map((site) => [site.id, site]));
  for (const site of day.sites) sites.set(site.id, { ...site, ...sites.get(site.id) });
  return readProblem(
    finish({
      version: 1,
      ...(date !== undefined && { date }),
      sites: [...sites.values()],
      vehicles,
      orders,
    }),
  );
}

/** A fleet that lists no commodity at all has no limits, which the format allows. */
function refuseUnlistedCommodities(orders: Order[], vehicles: Vehicle[]): void {
  const listed = new Set(
    vehicles.flatMap((it) => [...Object.keys(it.capacity ?? {}), ...(it.partition?.commodities ?? [])]),
  );
  if (listed.size === 0) return;
  for (const order of orders) {
    const unlisted = Object.keys(order.quantity ?? {}).find((commodity) => !listed.has(commodity));
    if (unlisted === undefined) continue;
    throw new InputError(
      `Order ${order.id} is measured in ${unlisted}, but the fleet gives its capacity only in ${[...listed].join(' and ')}. ` +
        `Add a column "capacity (${unlisted})" to the fleet, or remove that column from the orders.`,
    );
  }
}

function refuseUnknownVehicles(orders: Order[], vehicles: Vehicle[]): void {
  const ids = new Set(vehicles.map(({ id }) => id));
  for (const order of orders) {
    const unknown = order.vehicles?.find((id) => !ids.has(id));
    if (unknown !== undefined)
      throw new InputError(`Order ${order.id} allows vehicle "${unknown}", which is not in the fleet.`);
  }
}

/** A file with all its positions swapped agrees with itself. Only the other file can show it up. */
function refuseSwappedPositions(customers: Site[], depots: Site[]): void {
  const located = (sites: Site[]): (Site & Position)[] =>
    sites.filter((site): site is Site & Position => site.lat !== undefined && site.lon !== undefined);
  const bases = located(depots);
  const kmFromDepot = (position: Position): number =>
    bases.reduce((least, depot) => Math.min(least, kmBetween(depot, position)), Infinity);
  for (const site of located(customers)) {
    const km = kmFromDepot(site);
    if (km <= FAR_KM || kmFromDepot(swapped(site)) >= Math.min(FAR_KM, km / 10)) continue;
    throw new InputError(
      `${site.name ?? site.id} is ${Math.round(km).toLocaleString('en')} km from the nearest depot. Latitude and longitude seem to be swapped, in the orders or in the fleet.`,
    );
  }
}
