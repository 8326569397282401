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
  /** Where it is delivered, else collected. */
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
  for (const order of day.orders) {
    const site = sites.get((order.delivery ?? order.pickup)?.site ?? '');
    const label = site?.name ?? order.name ?? site?.address ?? site?.id ?? `Order ${order.id}`;
    orders.set(order.id, { ...order, label, site });
  }
  return { sites, vehicles, orders };
}

export function siteName(site: Site | undefined): string {
  return site?.name ?? site?.address ?? site?.id ?? '';
}
