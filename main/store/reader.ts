import type { Lock, Order, Plan, Rule, Site, Vehicle } from '../../solver/index.ts';
import type { Row, TableName, Tables } from './tables.ts';

/** What each list holds. */
export interface Entries {
  settings: string;
  sites: Site;
  vehicles: Vehicle;
  rules: Rule;
  orders: Order;
  locks: Lock;
}

export type DepotList = 'settings' | 'sites' | 'vehicles' | 'rules';
export type DayList = 'sites' | 'vehicles' | 'rules' | 'orders' | 'locks';

/** One of the depot's lists, or one of a day's. */
export type ListAddress = { list: DepotList; date?: undefined } | { list: DayList; date: string };
export type Entry<Address extends ListAddress> = Entries[Address['list']];

export interface StoredDay {
  date: string;
  revision: number;
  sites: Site[];
  vehicles: Vehicle[];
  rules: Rule[];
  orders: Order[];
  locks: Map<string, Lock>;
  plan: Plan | null;
}

export function locate({ list, date }: ListAddress): { table: TableName; scope: Row } {
  return date === undefined ? { table: list, scope: {} } : { table: `day_${list}`, scope: { date } };
}

export function sitesOfVehicle(vehicle: Vehicle): string[] {
  return [vehicle.start, vehicle.end ?? vehicle.start, ...(vehicle.depots ?? [])];
}

export class Reader {
  protected readonly tables: Tables;

  constructor(tables: Tables) {
    this.tables = tables;
  }

  /** A list's entries by id, in the order in which they were added. */
  entries<Address extends ListAddress>(address: Address): Map<string, Entry<Address>> {
    const { table, scope } = locate(address);
    const rows = this.tables.select(table, scope).sort((a, b) => Number(a.position) - Number(b.position));
    return new Map(rows.map((row) => [String(row.id), JSON.parse(String(row.data))]));
  }

  entry<Address extends ListAddress>(address: Address, id: string): Entry<Address> | undefined {
    const { table, scope } = locate(address);
    const [row] = this.tables.select(table, { ...scope, id });
    return row && JSON.parse(String(row.data));
  }

  dates(): string[] {
    return this.tables.sql('SELECT date FROM days ORDER BY date').pluck().all() as string[];
  }

  datesWithOrders(): string[] {
    const query = 'SELECT date FROM days WHERE EXISTS (SELECT 1 FROM day_orders WHERE date = days.date) ORDER BY date';
    return this.tables.sql(query).pluck().all() as string[];
  }

  hasDay(date: string): boolean {
    return this.tables.select('days', { date }).length > 0;
  }

  revision(date: string): number {
    return (this.tables.sql('SELECT revision FROM revisions WHERE date = ?').pluck().get(date) as number) ?? 0;
  }

  /** A day that nothing has been written to reads as it would begin: the depot's fleet and rules, and no orders. */
  day(date: string): StoredDay {
    const revision = this.revision(date);
    if (!this.hasDay(date)) {
      const vehicles = [...this.entries({ list: 'vehicles' }).values()];
      const sites = [...new Set(vehicles.flatMap(sitesOfVehicle))].flatMap(
        (id) => this.entry({ list: 'sites' }, id) ?? [],
      );
      const rules = [...this.entries({ list: 'rules' }).values()];
      return { date, revision, sites, vehicles, rules, orders: [], locks: new Map(), plan: null };
    }
    const planQuery = 'SELECT data FROM plans JOIN days ON plans.id = days.plan_id WHERE days.date = ?';
    const plan = this.tables.sql(planQuery).pluck().get(date) as string | undefined;
    return {
      date,
      revision,
      sites: [...this.entries({ list: 'sites', date }).values()],
      vehicles: [...this.entries({ list: 'vehicles', date }).values()],
      rules: [...this.entries({ list: 'rules', date }).values()],
      orders: [...this.entries({ list: 'orders', date }).values()],
      locks: this.entries({ list: 'locks', date }),
      plan: plan ? JSON.parse(plan) : null,
    };
  }
}
