import type { Lock, Plan } from '../../solver/index.ts';
import { earlierDates } from '../depot/day/history.ts';
import { type DayInputs, resolveDay, type ResolvedDay } from '../depot/day/resolve.ts';
import { withStandingLocks } from '../depot/day/standing-routes.ts';
import { type CopiedList, type DayLists, type Entry, type ListAddress, NO_DATE } from './lists.ts';
import type { List, Shelf } from './shelf.ts';
import type { StoredTravel } from './travels.ts';

/** A day in the problem format. Its arrays stay the same objects until something other than a lock or the plan changes. */
export interface StoredDay extends ResolvedDay {
  revision: number;
  /** With those of fixed standing routes. A lock may name an order or a vehicle that is not planned on this day. */
  locks: Map<string, Lock>;
  plan: Plan | null;
}

/** What is read is shared with every other reader, and must not be altered. */
export class Reader {
  protected shelf: Shelf;

  constructor(shelf: Shelf) {
    this.shelf = shelf;
  }

  /** A list's entries by id, in the order in which they were added. */
  entries<Address extends ListAddress>(address: Address): ReadonlyMap<string, Entry<Address>> {
    return this.list(address).entries as Map<string, Entry<Address>>;
  }

  entry<Address extends ListAddress>(address: Address, id: string): Entry<Address> | undefined {
    return this.entries(address).get(id);
  }

  /** The days that have been written to. */
  dates(): string[] {
    return this.shelf.tables.sql('SELECT date FROM days ORDER BY date').pluck().all() as string[];
  }

  hasDay(date: string): boolean {
    return this.shelf.tables.day(date) !== undefined;
  }

  /** It only ever rises. A day that has not been written to changes with the depot's lists. */
  revision(date: string): number {
    const { tables } = this.shelf;
    const counted = (key: string): number =>
      (tables.sql('SELECT revision FROM revisions WHERE date = ?').pluck().get(key) as number | undefined) ?? 0;
    return counted(date) + (date === NO_DATE || tables.day(date) ? 0 : counted(NO_DATE));
  }

  plan(date: string): Plan | null {
    const id = this.shelf.tables.day(date)?.plan_id;
    return id == null ? null : this.shelf.plan(id);
  }

  /** A day that has not been written to reads as it would begin, from the depot's lists. */
  day(date: string): StoredDay {
    const resolved = this.#resolve(date);
    const plan = this.plan(date);
    const [locks, dropped] = [this.entries({ list: 'locks', date }), this.entries({ list: 'droppedLocks', date })];
    return {
      ...resolved,
      revision: this.revision(date),
      locks: withStandingLocks(resolved, locks, dropped, plan),
      plan,
    };
  }

  protected list({ list, date = NO_DATE }: ListAddress): List {
    return this.shelf.list(date, list);
  }

  protected travel(key: string): StoredTravel {
    return this.shelf.travel(key);
  }

  #resolve(date: string): ResolvedDay {
    const versions: string[] = [];
    const read = <Address extends ListAddress>(address: Address): ReadonlyMap<string, Entry<Address>> => {
      versions.push(this.list(address).version);
      return this.entries(address);
    };
    const isOpen = this.hasDay(date);
    const own = <Name extends keyof DayLists>(list: Name): ReadonlyMap<string, DayLists[Name]> =>
      read({ list, date }) as ReadonlyMap<string, DayLists[Name]>;
    const copied = <Name extends CopiedList>(list: Name): ReadonlyMap<string, DayLists[Name]> =>
      isOpen ? own(list) : (read({ list }) as ReadonlyMap<string, DayLists[Name]>);
    const [file] = own('file').values();
    const drivers = copied('drivers');
    const inputs: DayInputs = {
      date,
      file,
      preferences: [...copied('preferences').values()][0] ?? {},
      sites: copied('sites'),
      vehicles: copied('vehicles'),
      drivers,
      history:
        drivers.size > 0 && !file ? earlierDates(date).map((earlier) => read({ list: 'shifts', date: earlier })) : [],
      rules: copied('rules'),
      facts: copied('facts'),
      standingOrders: copied('standingOrders'),
      standingRoutes: copied('standingRoutes'),
      orders: own('orders'),
      droppedOrders: own('droppedOrders'),
      vehicleDuties: own('vehicleDuties'),
      driverDuties: own('driverDuties'),
      actuals: own('actuals'),
    };
    return this.shelf.days.get(versions.join(), () =>
      resolveDay(inputs, file?.travel === undefined ? undefined : this.travel(file.travel)),
    );
  }
}
