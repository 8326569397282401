import { isDeepStrictEqual } from 'node:util';
import type { Plan } from '../../solver/index.ts';
import { copyDepotLists } from '../depot/copies.ts';
import { isStandingLock } from '../depot/day/standing-routes.ts';
import { Draft } from './draft.ts';
import { type CopiedList, type Entry, type ListAddress, NO_DATE, UNLOGGED_LISTS } from './lists.ts';
import { Reader, type StoredDay } from './reader.ts';
import { type List, listKey } from './shelf.ts';
import { dateOf, listOf, type RowChange } from './tables.ts';
import { type StoredTravel, writeTravel } from './travels.ts';

export type PutOutcome = 'added' | 'changed' | 'unchanged';

/** A day that is opened, given a plan or removed. */
type DayChange = { plan?: Plan | null } | 'removed';

/** The only means of changing the store. It works in memory, and nothing reaches the database until `flush`. */
export class Transaction extends Reader {
  readonly #drafts = new Map<string, Draft>();
  readonly #days = new Map<string, DayChange>();
  readonly #travels = new Map<string, StoredTravel>();
  readonly #deferred = new Map<string, () => void>();

  /** Adds an entry at the end of its list, or replaces it in its place. The first write to a day opens it. */
  put<Address extends ListAddress>(address: Address, id: string, entry: Entry<Address>): PutOutcome {
    if (address.date !== undefined && !UNLOGGED_LISTS.has(address.list)) this.openDay(address.date);
    const { entries, rows } = this.list(address);
    const before = rows.get(id);
    const data = JSON.stringify(entry);
    if (before?.data === data) return 'unchanged';
    const stored: unknown = JSON.parse(data);
    if (before && isDeepStrictEqual(entries.get(id), stored)) return 'unchanged';
    this.#draft(address).put(id, stored, data);
    return before ? 'changed' : 'added';
  }

  /** Makes these entries of a day the same as the depot's. Entries are never altered, so the two can be one object. */
  copyToDay(list: CopiedList, ids: Iterable<string>, date: string): void {
    const [{ entries, rows }, copies] = [this.list({ list }), this.list({ list, date }).rows];
    for (const id of ids) {
      const data = rows.get(id)?.data;
      if (data !== undefined && data !== copies.get(id)?.data)
        this.#draft({ list, date }).put(id, entries.get(id), data);
    }
  }

  remove(address: ListAddress, id: string): void {
    // Such a lock is made afresh from its standing route at each reading.
    if (address.list === 'locks' && isStandingLock(id))
      this.put({ list: 'droppedLocks', date: address.date }, id, true);
    this.#erase(address, id);
  }

  /** Makes the day, if it is new, with its own copies of the depot's lists. */
  openDay(date: string): void {
    if (this.hasDay(date)) return;
    this.addBareDay(date);
    copyDepotLists(this, date);
  }

  /** Makes a day that holds nothing, in place of any that is there. */
  addBareDay(date: string): void {
    this.removeDay(date);
    this.#days.set(date, { plan: null });
  }

  removeDay(date: string): void {
    this.#empty(date);
    this.#days.set(date, 'removed');
  }

  removeEverything(): void {
    for (const date of this.dates()) this.removeDay(date);
    this.#empty(NO_DATE);
  }

  /** Stores the plan and points the day at it. Only the pointer is logged, so undoing it copies no plan. */
  setPlan(date: string, plan: Plan | null): void {
    this.openDay(date);
    this.#days.set(date, { plan });
  }

  addTravel(travel: StoredTravel): void {
    this.#travels.set(travel.key, travel);
  }

  /** Runs a task before any day is read and before the transaction ends: once, however often it is asked for. */
  defer(name: string, task: () => void): void {
    this.#deferred.set(name, task);
  }

  override day(date: string): StoredDay {
    this.#settle();
    return super.day(date);
  }

  override dates(): string[] {
    return [...new Set([...super.dates(), ...this.#days.keys()])].filter((date) => this.hasDay(date)).sort();
  }

  override hasDay(date: string): boolean {
    if (!this.#days.has(date) && !super.hasDay(date)) return false;
    // Noted, so that a run of writes asks the database once.
    if (!this.#days.has(date)) this.#days.set(date, {});
    return this.#days.get(date) !== 'removed';
  }

  override plan(date: string): Plan | null {
    const change = this.#days.get(date);
    if (change === 'removed') return null;
    return change?.plan === undefined ? super.plan(date) : change.plan;
  }

  /** The days that have been changed. */
  changedDates(): string[] {
    this.#settle();
    const days = [...this.#days].filter(([, change]) => change === 'removed' || change.plan !== undefined);
    const entries = this.#entryChanges().filter(isLogged);
    return [...new Set([...days.map(([date]) => date), ...entries.map(dateOf)])].filter((date) => date !== NO_DATE);
  }

  /** Writes the changes, inside the caller's SQL transaction, and returns them. */
  flush(): RowChange[] {
    this.#settle();
    const { tables } = this.shelf;
    for (const travel of this.#travels.values()) writeTravel(tables, travel);
    const changes = [...this.#dayChanges(), ...this.#entryChanges()];
    for (const change of changes) tables.apply(change);
    return changes;
  }

  /** To be called once what was flushed is on disk. */
  shelve(): void {
    for (const [key, { entries, rows, version }] of this.#drafts) this.shelf.lists.set(key, { entries, rows, version });
  }

  protected override list(address: ListAddress): List {
    return this.#drafts.get(listKey(address.date ?? NO_DATE, address.list)) ?? super.list(address);
  }

  protected override travel(key: string): StoredTravel {
    return this.#travels.get(key) ?? super.travel(key);
  }

  #draft(address: ListAddress): Draft {
    const { list, date = NO_DATE } = address;
    const draft = this.#drafts.get(listKey(date, list)) ?? new Draft(date, list, super.list(address));
    this.#drafts.set(listKey(date, list), draft);
    return draft;
  }

  #erase(address: ListAddress, id: string): void {
    if (this.list(address).rows.has(id)) this.#draft(address).remove(id);
  }

  #empty(date: string): void {
    const stored = this.shelf.tables
      .sql('SELECT DISTINCT list FROM entries WHERE date = ?')
      .pluck()
      .all(date) as string[];
    const drafted = [...this.#drafts.values()].filter((draft) => draft.date === date);
    for (const list of new Set([...stored, ...drafted.map((draft) => draft.list)])) {
      if (UNLOGGED_LISTS.has(list)) continue;
      const address = { list, date } as ListAddress;
      for (const id of [...this.entries(address).keys()]) this.#erase(address, id);
    }
  }

  #settle(): void {
    for (const [name, task] of this.#deferred) {
      this.#deferred.delete(name);
      task();
    }
  }

  #entryChanges(): RowChange[] {
    return [...this.#drafts.values()].flatMap((draft) => draft.changes());
  }

  #dayChanges(): RowChange[] {
    const { tables } = this.shelf;
    const store = (date: string, plan: Plan): number => {
      const insert = tables.sql('INSERT INTO plans (date, made_at, data) VALUES (?, ?, ?)');
      return Number(insert.run(date, new Date().toISOString(), JSON.stringify(plan)).lastInsertRowid);
    };
    return [...this.#days].flatMap(([date, change]): RowChange[] => {
      if (change !== 'removed' && change.plan === undefined) return [];
      const before = tables.day(date);
      const after = change === 'removed' ? undefined : { date, plan_id: change.plan ? store(date, change.plan) : null };
      return before?.plan_id === after?.plan_id ? [] : [{ table: 'days', before, after }];
    });
  }
}

export const isLogged = (change: RowChange): boolean => !UNLOGGED_LISTS.has(listOf(change));
