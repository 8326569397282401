/** What a file would do to the depot's own lists. */
import type { DriverRecord, SiteRecord, VehicleRecord } from '../../api/records.ts';
import { referencesOf } from '../../depot/references.ts';
import { usesOf } from '../../depot/uses.ts';
import { newVehicle, readRecords, type Scope } from '../../depot/write.ts';
import type { Reader } from '../../store/reader.ts';
import type { ImportList, SaidList } from '../records.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import type { Content, DepotList } from './content.ts';
import { IN_BAD_ROW, madeIdsIn, type Intake } from './day-changes.ts';
import { saidOfDepot } from './knowledge.ts';
import { Ledger } from './ledger.ts';
import type { Witnesses } from './merge.ts';
import { takeList, type Taking } from './take-list.ts';
import type { AnyEntry } from './wording.ts';

export interface ListChanges {
  list: DepotList;
  ledger: Ledger;
  said?: SaidList[];
}

/** The list that a file is about. */
export const MAIN_LISTS: Record<Exclude<ImportList, 'orders'>, DepotList> = {
  sites: 'sites',
  fleet: 'vehicles',
  drivers: 'drivers',
  rounds: 'standingOrders',
};

const NOUNS: Record<DepotList, string> = {
  sites: 'site',
  vehicles: 'vehicle',
  drivers: 'driver',
  standingOrders: 'standing order',
  standingRoutes: 'standing route',
};

const OWN_WAYS: Partial<Record<DepotList, Pick<Taking<AnyEntry>, 'fresh' | 'prepare'>>> = {
  sites: { prepare: (stored, said, witnesses) => prepareSite(stored as SiteRecord, said as SiteRecord, witnesses) },
  vehicles: {
    fresh: (vehicle) => newVehicle(vehicle as VehicleRecord),
    // The hourly cost that a new vehicle was given is no correction.
    prepare(stored, _, witnesses) {
      const { before, others = [] } = witnesses;
      const asStored = [before ?? [], others].flat().map((said) => newVehicle(said as VehicleRecord));
      return [stored, { ...witnesses, others: [...others, ...asStored] }];
    },
  },
};

/** All but the sites, which follow from what is written. */
export function listChanges(reader: Reader, scope: Scope, content: Content, intake: Intake): ListChanges[] {
  const { date } = scope;
  const { vehicles, standingOrders, standingRoutes } = content;
  const ids =
    standingOrders && intake.madeIds
      ? madeIdsIn(
          standingOrders,
          saidOfDepot(reader, date, 'standingOrders'),
          readRecords(reader, date, 'standingOrders'),
          intake.replaces,
        )
      : undefined;
  const idOf = (id: string): string => ids?.get(id) ?? id;
  const lists: [DepotList, AnyEntry[] | undefined][] = [
    ['vehicles', vehicles],
    [
      'drivers',
      vehicles ? withUnpaired(content, saidOfDepot(reader, date, 'drivers'), intake.layout) : content.drivers,
    ],
    ['standingOrders', standingOrders?.map((order) => ({ ...order, id: idOf(order.id) }))],
    ['standingRoutes', standingRoutes?.map((route) => withoutBlanks({ ...route, orders: route.orders?.map(idOf) }))],
  ];
  return lists.flatMap(([list, entries]) => (entries ? take(reader, scope, list, entries, intake) : []));
}

/** Sites of a file that is about something else come in only if something that is written names them. */
export function siteChanges(
  reader: Reader,
  scope: Scope,
  sites: SiteRecord[],
  intake: Intake,
  written?: { list: DepotList | 'orders'; ledger: Ledger }[],
): ListChanges {
  const stored = readRecords(reader, scope.date, 'sites');
  const named = new Set<string>();
  for (const { list, ledger } of written ?? []) {
    for (const entry of ledger.puts) for (const { id } of referencesOf(list, entry, 'sites')) named.add(id);
  }
  const entries = sites.filter(({ id }) => !written || stored.has(id) || named.has(id));
  const aside = written && { file: '', replaces: null };
  const unaliased = entries.map((site) => (site.aliases ? withoutBlanks({ ...site, aliases: undefined }) : site));
  const changes = take(reader, scope, 'sites', unaliased, { ...intake, ...aside });

  // An answer about a site is kept with the site, and is no change to show.
  const { puts } = changes.ledger;
  for (const { id, aliases } of entries) {
    if (!aliases) continue;
    const at = puts.findIndex((site) => site.id === id);
    const site = at < 0 ? stored.get(id) : puts[at];
    if (site)
      puts[at < 0 ? puts.length : at] = { ...site, aliases: [...new Set([...(site.aliases ?? []), ...aliases])] };
  }
  return changes;
}

function take(reader: Reader, scope: Scope, list: DepotList, entries: AnyEntry[], intake: Intake): ListChanges {
  const { file, layout, replaces, overrules } = intake;
  const ledger = new Ledger(NOUNS[list], intake.siteName);
  const earlier = saidOfDepot(reader, scope.date, list);
  const inFile = new Set(entries.map(({ id }) => id));
  const absent = earlier
    .flatMap((it) => (it.file === replaces ? it.entries : []))
    .flatMap(({ id }) => (inFile.has(id) ? [] : id));
  const uses = absent.length > 0 ? usesOf(reader, scope, list, absent).filter(({ blocks }) => blocks) : [];
  const blocked = new Map(uses.map(({ id, text }) => [id, `It stays, since it is in use: ${text}`]));
  const taking: Taking<AnyEntry> = {
    said: { list, layout, file, entries },
    stored: readRecords(reader, scope.date, list),
    earlier,
    replaces,
    overrules,
    whySpared: (entry) => (intake.isInBadRow(entry) ? IN_BAD_ROW : blocked.get(entry.id)),
    ...OWN_WAYS[list],
  };
  return { list, ledger, said: takeList(taking, ledger) };
}

/** A position from a file is better than one that was looked up, and a pin that was placed by hand better than both. */
function prepareSite(stored: SiteRecord, said: SiteRecord, witnesses: Witnesses): [SiteRecord, Witnesses] {
  if (said.lat === undefined || !stored.located) return [stored, witnesses];
  if (stored.located.by === 'hand') return [stored, { ...witnesses, pinned: ['position'] }];
  return [withoutBlanks({ ...stored, lat: undefined, lon: undefined, located: undefined }), witnesses];
}

/** A fleet's drivers, and those whom it had on its vehicles before and has no longer. */
function withUnpaired({ vehicles = [], drivers = [] }: Content, earlier: SaidList[], layout: string): DriverRecord[] {
  const [fleet, paired] = [new Set(vehicles.map(({ id }) => id)), new Set(drivers.map(({ id }) => id))];
  const former = earlier
    .flatMap((list): DriverRecord[] => (list.layout === layout ? list.entries : []))
    .filter(({ id, vehicle = '' }) => !paired.has(id) && fleet.has(vehicle));
  return [...drivers, ...former.map(({ id, name }) => ({ id, name }))];
}
