/** One of the depot's lists as the window shows it, and the changes that store its rows. */
import type { RecordChange, RecordList, SiteRecord } from '../../main/api.ts';
import type { Via } from '../../solver/format/problem.ts';
import { count } from '../ui/format.ts';
import { type Field, withValue } from '../ui/forms/field.ts';
import type { Column } from '../ui/table/columns.ts';
import { byId, type Lists } from './lists.ts';

/** A row that is not stored yet has an empty id, or none. */
export interface Row {
  id: string;
  name?: string;
}

export interface Listing<Item extends Row> {
  list: RecordList;
  /** "standing order" */
  noun: string;
  fields: Field<Item>[];
  columns: Column<Item>[];
  nameOf?(row: Item): string;
  /** Absent if rows can be neither added nor deleted. */
  adding?: {
    blank(): Item;
    /** What a duplicate does not take over. */
    unlike?: Partial<Item>;
    /** Gives new rows their ids. One row may stand for several. */
    complete(rows: Item[]): Item[];
  };
  /** Drops what is only there for the form's sake. Nothing means that the record is removed. */
  tidy?(row: Item): Item | undefined;
}

/** A row with a hand-over may also say how long a meeting lasts, which belongs to the meeting's site. */
export interface Meeting {
  meeting?: { seconds?: number };
  via?: Via;
  defaults?: { via?: Via };
}

export function nameIn<Item extends Row>(listing: Listing<Item>, row: Item): string {
  return listing.nameOf?.(row) ?? (row.name || row.id);
}

/** "Van 1", or "3 vehicles". */
export function namesIn<Item extends Row>(listing: Listing<Item>, rows: Item[]): string {
  return rows.length === 1 ? nameIn(listing, rows[0]).slice(0, 120) : count(rows.length, listing.noun);
}

/** `added` are complete. `newSites` are stored with them. */
export function changesOf<Item extends Row>(
  listing: Listing<Item>,
  lists: Lists,
  { added = [], edited = [], newSites = [] }: { added?: Item[]; edited?: Item[]; newSites?: SiteRecord[] },
): RecordChange[] {
  const changes = new Map<RecordList, Record<'add' | 'put', Map<string, Row>> & { remove: string[] }>();
  function changeTo(list: RecordList): NonNullable<ReturnType<typeof changes.get>> {
    if (!changes.has(list)) changes.set(list, { add: new Map(), put: new Map(), remove: [] });
    return changes.get(list)!;
  }
  const sites = changeTo('sites');
  const own = changeTo(listing.list);
  for (const site of newSites) sites.add.set(site.id, site);

  const meetings = new Map<string, number | undefined>();
  for (const [way, rows] of [
    ['add', added],
    ['put', edited],
  ] as const) {
    for (const { meeting, ...row } of rows as (Item & Meeting)[]) {
      const via = row.via ?? row.defaults?.via;
      if (meeting && via) meetings.set(via.site, meeting.seconds);
      const record = listing.tidy ? listing.tidy(row as Item) : row;
      if (record) own[way].set(record.id, record);
      else own.remove.push(row.id);
    }
  }
  for (const [id, seconds] of meetings) {
    const holder = sites.add.has(id) ? sites.add : sites.put;
    holder.set(id, withValue(holder.get(id) ?? byId(lists.depot.sites, id), ['setupSeconds'], seconds) as Row);
  }
  return [...changes]
    .filter(([, { add, put, remove }]) => add.size + put.size + remove.length > 0)
    .map(
      ([list, { add, put, remove }]) =>
        ({ list, add: [...add.values()], put: [...put.values()], remove }) as RecordChange,
    );
}
