/** What the store knows that bears on reading a file. */
import type { SiteRecord } from '../../api/records.ts';
import { commoditiesOf } from '../../depot/day/orders.ts';
import { readSettings } from '../../depot/settings.ts';
import { addressOf, readRecords } from '../../depot/write.ts';
import type { Reader } from '../../store/reader.ts';
import type { Known, KnownSite, Named } from '../known.ts';
import type { SaidList } from '../records.ts';
import { commonest } from '../rows/read-rows.ts';

export function knownIn(reader: Reader, date: string): Known {
  const sites = readRecords(reader, date, 'sites');
  const vehicles = [...readRecords(reader, date, 'vehicles').values()];
  const settings = readSettings(reader);
  const asSaid = saidOfDepot(reader, date, 'sites')
    .flatMap(({ entries }): SiteRecord[] => entries)
    .filter((said) => {
      const site = sites.get(said.id);
      return (
        site &&
        (['name', 'address', 'lat', 'lon'] as const).some((key) => said[key] !== undefined && said[key] !== site[key])
      );
    });
  const carried = [
    ...new Set([...commoditiesOf(vehicles), ...vehicles.flatMap((it) => Object.keys(it.loadSecondsPer ?? {}))]),
  ];
  return {
    sites: [...sites.values(), ...asSaid].map(toKnown),
    vehicles: vehicles.map(toNamed),
    drivers: [...readRecords(reader, date, 'drivers').values()].map(toNamed),
    carried,
    commodities: [...new Set([...carried, ...settings.commodities.map(({ id }) => id)])],
    facts: [...readRecords(reader, date, 'facts').values()].map(({ on, name, label }) => ({ on, name, label })),
    depot: settings.depot ?? commonest(vehicles.map(({ start }) => start)),
  };
}

/** A day that was opened from a problem file has lists of its own, of which no earlier file has spoken. */
export function hasOwnLists(reader: Reader, date: string): boolean {
  return addressOf(reader, date, 'sites').date !== undefined;
}

export function saidOfDepot(reader: Reader, date: string, list: string): SaidList[] {
  if (hasOwnLists(reader, date)) return [];
  return [...reader.entries({ list: 'imported' }).values()].filter((said) => said.list === list);
}

function toKnown({ id, customerNo, name, address, lat, lon, aliases, located }: SiteRecord): KnownSite {
  // A doubtful find on the map says nothing of where the site is.
  return { id, customerNo, name, address, aliases, ...(located?.doubt === undefined && { lat, lon }) };
}

function toNamed({ id, name }: Named): Named {
  return { id, name };
}
