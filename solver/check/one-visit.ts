/** Sites that take all their deliveries in one visit, where one vehicle could bring them. */
import { isListed, lacking, type Catalogue } from '../format/catalogue.ts';
import type { Order, Site } from '../format/problem.ts';
import { listText, nameOf } from '../format/wording.ts';
import type { Inquiry } from './inquiry.ts';
import { NOISE, roomLacking } from './loads.ts';

export function checkOneVisit(inquiry: Inquiry): void {
  const { catalogue } = inquiry;
  const deliveries = new Map<Site, Order[]>();
  for (const order of catalogue.problem.orders) {
    const site = order.delivery && catalogue.site(order.delivery.site);
    if (site?.oneVisit) deliveries.set(site, [...(deliveries.get(site) ?? []), order]);
  }
  for (const [site, orders] of deliveries) {
    const stops = orders
      .flatMap(({ id }) => inquiry.placed.get(id) ?? [])
      .filter(({ stop }) => stop.type === 'delivery');
    stops.sort((a, b) => a.place - b.place);
    const stray = stops.find(({ run, place }, index) => run !== stops[0].run || place !== stops[0].place + index);
    if (!stray || !fitOneVehicle(catalogue, site, orders)) continue;
    const vehicles = [...new Set(stops.map(({ run }) => nameOf(run.vehicle)))];
    const how =
      vehicles.length > 1 ? `${listText(vehicles)} each call there` : `${vehicles[0]} does other work between them`;
    inquiry.fault(
      'together',
      `${nameOf(site)} takes its deliveries in one visit, but ${how}`,
      stray.run.vehicle.id,
      stray.stop.order,
    );
  }
}

function fitOneVehicle({ problem }: Catalogue, site: Site, orders: Order[]): boolean {
  const totals = new Map<string, number>();
  for (const [commodity, amount] of orders.flatMap((order) => Object.entries(order.quantity ?? {}))) {
    totals.set(commodity, (totals.get(commodity) ?? 0) + amount);
  }
  return problem.vehicles.some(
    (vehicle) =>
      lacking(vehicle, site.needs).length === 0 &&
      orders.every((order) => lacking(vehicle, order.needs).length === 0 && isListed(order, vehicle, 'delivery')) &&
      Object.entries(vehicle.capacity ?? {}).every(
        ([commodity, capacity]) => (totals.get(commodity) ?? 0) <= capacity + NOISE,
      ) &&
      (!vehicle.partition || roomLacking(vehicle.partition, totals) <= NOISE),
  );
}
