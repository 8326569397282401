/** What the depot already has, against which a file is read. */
import type { SiteRecord } from '../api/records.ts';
import type { OwnNames } from './columns/choose-columns.ts';

/** Who and where. */
export type Place = Pick<SiteRecord, 'customerNo' | 'name' | 'address' | 'lat' | 'lon' | 'x' | 'y'>;
export type KnownSite = Place & Pick<SiteRecord, 'id' | 'aliases'>;

export interface Named {
  id: string;
  name?: string;
}

export interface Known {
  /** A site may be listed again, as a file gave it before it was corrected. */
  sites: KnownSite[];
  vehicles: Named[];
  drivers: Named[];
  /** The commodities for which vehicles have a capacity. */
  carried: string[];
  /** Every commodity in use. */
  commodities: string[];
  facts: { on: string; name: string; label?: string }[];
  /** Where a vehicle starts if its row does not say. */
  depot?: string;
}

export const NOTHING_KNOWN: Known = { sites: [], vehicles: [], drivers: [], carried: [], commodities: [], facts: [] };

/** The depot's commodities and facts, as headers. `owner` is what the rows are. */
export function ownNames({ commodities, facts }: Known, owner: string): OwnNames {
  const field = owner === 'site' ? 'siteFact' : 'fact';
  return [
    ...facts
      .filter(({ on }) => on === owner)
      .flatMap(({ name, label }): OwnNames => [name, label ?? name].map((header) => [header, { field, of: name }])),
    ...commodities.map((of): OwnNames[number] => [of, { field: 'amount', of }]),
  ];
}

/** Finds the id of a vehicle or driver by its id or its name, in any case. */
export function idFinder(known: Named[]): (text: string) => string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, '');
  const ids = new Set(known.map(({ id }) => id));
  const alike = new Map([
    ...known.map(({ id, name }) => [plain(name ?? id), id] as const),
    ...known.map(({ id }) => [plain(id), id] as const),
  ]);
  return (text) => (ids.has(text) ? text : alike.get(plain(text)));
}
