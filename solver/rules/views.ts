import {
  orderView,
  type OrderView,
  siteView,
  type SiteView,
  vehicleView,
  type VehicleView,
} from '../format/expression.ts';
import type { Model } from '../model/model.ts';

/** What expressions see of a problem's vehicles, sites and orders. */
export function viewsOf(model: Model): { vehicles: VehicleView[]; sites: SiteView[]; orders: OrderView[] } {
  const sites = model.problem.sites.map(siteView);
  return {
    vehicles: model.problem.vehicles.map(vehicleView),
    sites,
    orders: model.problem.orders.map((order) => orderView(order, (id) => sites[model.siteOf(id)])),
  };
}
