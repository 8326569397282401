import type { Habits, Order, Plan, Problem, Site, Vehicle } from '../../solver/index.ts';
import type { OrderDetails } from '../api.ts';

/** A planned day, and what is printed with it that planning does not read. */
export interface PaperDay {
  problem: Problem;
  plan: Plan;
  /** The ids of those to export. Default: all. */
  vehicles?: string[];
  /** Orders that could not be given to the solver, and their sites. The plan lists them as unassigned. */
  asideOrders?: Order[];
  asideSites?: Site[];
  /** By order. */
  details?: ReadonlyMap<string, OrderDetails>;
  /** Default: 24 hours and kilometres. */
  habits?: Habits;
  /** The unit in which each commodity is counted. */
  units?: ReadonlyMap<string, string>;
  currency?: string;
  /** Latitude and longitude in turn along the roads; nothing where there are none. */
  roadShape?: (vehicle: Vehicle, from: Site, to: Site) => ArrayLike<number> | null | undefined;
  /** Whose roads those are. */
  mapCredit?: string;
}
