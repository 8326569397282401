/** What the fields of a record need to know of the rest of the depot. */
import type { DayRecords, DepotView, SiteRecord } from '../../main/api.ts';
import type { Kind } from '../ui/forms/field.ts';
import { listOf, tag } from '../ui/forms/kinds.ts';
import { reference } from '../ui/forms/references.ts';

export interface Lists {
  depot: DepotView;
  day: DayRecords;
  /** The depot's, and those that the open form has named and not yet stored. */
  sites(): SiteRecord[];
  /** Returns the id of the site that the open form will store. */
  addSite(name: string): string;
}

export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

const indexes = new WeakMap<readonly { id: string }[], Map<string, { id: string }>>();

export function byId<Row extends { id: string }>(rows: readonly Row[], id: string | undefined): Row | undefined {
  if (!indexes.has(rows)) indexes.set(rows, new Map(rows.map((row) => [row.id, row])));
  return id === undefined ? undefined : (indexes.get(rows)!.get(id) as Row | undefined);
}

export function siteKind(lists: Lists): Kind<string> {
  const kind = reference('site', lists.sites, {
    label: (name) => `Add “${name}” as a new site`,
    add: (name) => kind.show(lists.addSite(name)),
  });
  return kind;
}

export const vehicleKind = ({ depot }: Lists): Kind<string> => reference('vehicle', () => depot.vehicles);
export const driverKind = ({ depot }: Lists): Kind<string> => reference('driver', () => depot.drivers);

/** A tag of vehicles, sites or orders, with those in use on offer. */
export function tagKind({ depot, day }: Lists, of: 'vehicle' | 'site' | 'order'): Kind<string> {
  const known = once(() => {
    const orders = [...day.orders.map(({ record }) => record), ...depot.standingOrders];
    const curfews = depot.rules.filter((rule) => rule.type === 'curfew');
    const holders = {
      vehicle: [
        ...[...depot.vehicles, ...depot.drivers].map(({ tags }) => tags),
        ...[...depot.sites, ...orders].map(({ needs }) => needs),
        ...curfews.map(({ vehicleTag }) => vehicleTag),
      ],
      site: [...depot.sites.map(({ tags }) => tags), ...curfews.map(({ siteTag }) => siteTag)],
      order: [
        ...orders.map(({ tags }) => tags),
        ...depot.sites.map(({ defaults }) => defaults?.tags),
        ...depot.rules.map((rule) => (rule.type === 'apart' ? rule.tags : undefined)),
      ],
    };
    return [...new Set(holders[of].flatMap((tags) => tags ?? []))].sort();
  });
  return tag(known);
}

export const tagsKind = (lists: Lists, of: 'vehicle' | 'site' | 'order'): Kind<string[]> => listOf(tagKind(lists, of));
