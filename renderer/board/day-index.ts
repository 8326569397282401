import type { DayEntries, OrderView, VehicleView } from '../../main/api.ts';
import type { Site } from '../../solver/format/problem.ts';
import { vehicleColour } from '../ui/colours.ts';

export interface BoardVehicle extends VehicleView {
  label: string;
  colour: string;
  position: number;
}

export interface BoardOrder extends OrderView {
  /** The customer. */
  label: string;
  /** The delivery, unless there is none or it only brings the goods home to a depot. */
  customerVisit: 'pickup' | 'delivery';
  /** Of that visit. */
  site?: Site;
}

export interface DayIndex {
  sites: Map<string, Site>;
  vehicles: Map<string, BoardVehicle>;
  orders: Map<string, BoardOrder>;
}

export function indexDay(day: DayEntries): DayIndex {
  const sites = new Map(day.sites.map((site) => [site.id, site]));
  const vehicles = new Map<string, BoardVehicle>();
  day.vehicles.forEach((vehicle, position) => {
    const label = vehicle.name ?? vehicle.id;
    vehicles.set(vehicle.id, { ...vehicle, label, colour: vehicleColour(position), position });
  });
  const orders = new Map<string, BoardOrder>();
  const depots = new Set(day.vehicles.flatMap(depotsOf));
  for (const order of day.orders) {
    const { pickup, delivery } = order;
    const isCollection = !delivery || (pickup && depots.has(delivery.site) && !depots.has(pickup.site));
    const customerVisit = isCollection ? 'pickup' : 'delivery';
    const site = sites.get(order[customerVisit]?.site ?? '');
    const label = site?.name ?? order.name ?? site?.address ?? site?.id ?? `Order ${order.id}`;
    orders.set(order.id, { ...order, label, customerVisit, site });
  }
  return { sites, vehicles, orders };
}

/** Where the vehicle starts, finishes or loads. */
export function depotsOf({ start, end, depots = [] }: VehicleView): string[] {
  return [start, end ?? start, ...depots];
}

export function siteName(site: Site | undefined): string {
  return site?.name ?? site?.address ?? site?.id ?? '';
}
