/** What the forms and tables write. An edit with a mistake in it throws `Mistaken`, and writes nothing. */
import { listText, nameOf } from '../../solver/index.ts';
import type {
  FactRecord,
  Mistake,
  RecordChange,
  RecordList,
  Records,
  RuleRecord,
  Settings,
  VehicleDuty,
  VehicleRecord,
} from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import type { Reader } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { standsAlone } from './copies.ts';
import { historyFacts } from './day/history.ts';
import { Mistaken, mistakesIn, shapeFaults } from './mistakes.ts';
import { referencesOf } from './references.ts';
import { settingsSchema } from './schemas.ts';
import { readSettings } from './settings.ts';
import { deleteRecords, readsFact, usesOf } from './uses.ts';
import { commoditiesInUse } from './views.ts';
import { newVehicle, putRecords, putSettings, readRecords, removeRecords, type Scope } from './write.ts';

type AnyRecord = Records[RecordList];

const recordsOf = ({ add = [], put = [] }: RecordChange): AnyRecord[] => [...add, ...put];

export function editRecords(scope: Scope, label: string, changes: RecordChange[]): Edit {
  const misshapen = changes.flatMap((change) => recordsOf(change).flatMap((record) => mistakesIn(change.list, record)));
  return {
    label,
    date: scope.date,
    apply(transaction) {
      refuse([...misshapen, ...changes.flatMap((change) => takenIds(transaction, scope, change))]);
      const unknown = unknownNames(transaction, scope, changes);
      for (const change of changes) put(transaction, scope, change);
      refuse(unknown);
      // What is removed together does not stand in its own way: orders go before their sites.
      const removals = changes
        .filter(({ remove }) => remove?.length)
        .sort((a, b) => removalTurn(a.list) - removalTurn(b.list));
      for (const { list, remove = [] } of removals) {
        refuse(stillUsed(transaction, scope, list, remove));
        deleteRecords(transaction, scope, list, remove);
      }
    },
  };
}

export function saveSettings(scope: Scope, settings: Partial<Settings>): Edit {
  const mistake = (message: string, ...path: Mistake['path']): Mistake => ({ list: 'settings', id: '', path, message });
  return {
    label: 'Change settings',
    date: scope.date,
    apply(transaction) {
      refuse(shapeFaults(settingsSchema, settings).map(({ message, path }) => mistake(message, ...path)));
      const { depot, commodities } = settings;
      if (depot !== undefined && !transaction.entry({ list: 'sites' }, depot))
        refuse([mistake('The depot has no such site.', 'depot')]);
      if (commodities) {
        const ids = commodities.map(({ id }) => id);
        refuse(
          ids.flatMap((id, at) =>
            ids.indexOf(id) < at ? mistake(`There is a commodity "${id}" already.`, 'commodities', at, 'id') : [],
          ),
        );
        const lost = [...commoditiesInUse(transaction, scope.date)].filter(([id]) => !ids.includes(id));
        refuse(
          lost.map(([id, user]) => mistake(`${user} is measured in ${id}. Take it out there first.`, 'commodities')),
        );
      }
      putSettings(transaction, scope.today, settings);
    },
  };
}

function refuse(mistakes: Mistake[]): void {
  if (mistakes.length > 0) throw new Mistaken(mistakes);
}

const removalTurn = (list: RecordList): number => ['drivers', 'vehicles', 'sites', 'facts'].indexOf(list);

function takenIds(transaction: Transaction, { date }: Scope, change: RecordChange): Mistake[] {
  const { list, add = [] } = change;
  const known = readRecords(transaction, date, list);
  const taken = add.length > 0 ? new Set(known.keys()) : new Set<string>();
  const mistakes = add.flatMap(({ id }): Mistake[] => {
    if (taken.has(id)) return [{ list, id, path: ['id'], message: `"${id}" is taken. Choose another.` }];
    taken.add(id);
    return [];
  });
  if (change.list !== 'sites') return mistakes;

  // Imports find a site by its customer number.
  const sites = [...(change.add ?? []), ...(change.put ?? [])];
  const before = readRecords(transaction, date, 'sites');
  const renumbered = new Set(
    sites.filter((site) => site.customerNo && site.customerNo !== before.get(site.id)?.customerNo),
  );
  if (renumbered.size === 0) return mistakes;
  const edited = new Set(sites.map(({ id }) => id));
  const others = [
    ...[...before.values()].filter(({ id }) => !edited.has(id)),
    ...sites.filter((site) => !renumbered.has(site)),
  ];
  const owners = new Map(others.map((site) => [site.customerNo, site]));
  for (const site of renumbered) {
    const owner = owners.get(site.customerNo);
    if (owner)
      mistakes.push({ list, id: site.id, path: ['customerNo'], message: `${nameOf(owner)} has this customer number.` });
    else owners.set(site.customerNo, site);
  }
  return mistakes;
}

/** A name that a record had before passes, since an import may name a vehicle that is not in the fleet yet. */
function unknownNames(transaction: Transaction, { date }: Scope, changes: RecordChange[]): Mistake[] {
  const coming = new Set(changes.flatMap((change) => recordsOf(change).map(({ id }) => `${change.list} ${id}`)));
  const known = {
    sites: readRecords(transaction, date, 'sites'),
    vehicles: readRecords(transaction, date, 'vehicles'),
    drivers: readRecords(transaction, date, 'drivers'),
  };
  return changes.flatMap((change) => {
    const { list } = change;
    const before = readRecords(transaction, date, list);
    return recordsOf(change).flatMap((record) =>
      referencesOf(list, record)
        .filter(({ to, id }) => !known[to].has(id) && !coming.has(`${to} ${id}`))
        .filter(
          ({ to, id }) => !referencesOf(list, before.get(record.id) ?? {}, to).some((earlier) => earlier.id === id),
        )
        .map(({ to, id, path }) => ({ list, id: record.id, path, message: `There is no ${to.slice(0, -1)} "${id}".` })),
    );
  });
}

function stillUsed(transaction: Transaction, scope: Scope, list: RecordList, ids: string[]): Mistake[] {
  const users = new Map<string, string[]>();
  for (const { id, text, blocks } of usesOf(transaction, scope, list, ids))
    if (blocks) users.set(id, [...(users.get(id) ?? []), text]);
  const records = readRecords(transaction, scope.date, list);
  return [...users].map(([id, texts]) => ({
    list,
    id,
    path: [],
    message: `${nameOf(records.get(id) ?? { id })} is in use: ${listText(texts)}.`,
  }));
}

function put(transaction: Transaction, scope: Scope, change: RecordChange): void {
  if (change.list === 'vehicles') return putVehicles(transaction, scope, change.add ?? [], change.put ?? []);
  const records = recordsOf(change);
  if (change.list === 'vehicleDuties') freeDrivers(transaction, scope, records as VehicleDuty[]);
  if (change.list === 'rules')
    for (const rule of records) {
      putRecords(transaction, scope, 'facts', factsWantedBy(transaction, scope.date, rule as RuleRecord));
    }
  putRecords(transaction, scope, change.list, records);
  if (change.list !== 'vehicleDuties' && change.list !== 'driverDuties') return;
  const blank = records.filter(({ id, ...fields }) => Object.values(fields).every((value) => value === undefined));
  removeRecords(
    transaction,
    scope,
    change.list,
    blank.map(({ id }) => id),
  );
}

/** Where the first vehicles are kept is the depot, until Settings says otherwise. */
function putVehicles(transaction: Transaction, scope: Scope, added: VehicleRecord[], changed: VehicleRecord[]): void {
  const isFirst = !standsAlone(transaction, scope.date) && transaction.entries({ list: 'vehicles' }).size === 0;
  const starts = new Set(added.flatMap(({ start, depots }) => depots ?? start));
  if (isFirst && starts.size === 1 && readSettings(transaction).depot === undefined) {
    putSettings(transaction, scope.today, { depot: [...starts][0] });
  }
  putRecords(transaction, scope, 'vehicles', [...added.map(newVehicle), ...changed]);
}

/** A driver who is paired with a vehicle for the day leaves any other. */
function freeDrivers(transaction: Transaction, scope: Scope, duties: VehicleDuty[]): void {
  const paired = new Set(duties.flatMap(({ driver }) => driver ?? []));
  const left = [...readRecords(transaction, scope.date, 'vehicleDuties').values()].filter(
    ({ driver }) => driver && paired.has(driver),
  );
  putRecords(
    transaction,
    scope,
    'vehicleDuties',
    left.map(({ driver, ...duty }) => duty),
  );
}

/** The facts of drivers' history that the rule reads, and that have no default yet. */
export function factsWantedBy(reader: Reader, date: string, rule: RuleRecord): FactRecord[] {
  const known = [...readRecords(reader, date, 'facts').values()].filter(
    ({ on }) => on === 'driver' || on === 'vehicle',
  );
  const kinds = [...readRecords(reader, date, 'vehicles').values()].flatMap(({ tags = [] }) => tags);
  return historyFacts(kinds).filter(({ name }) => readsFact(rule, name) && !known.some((fact) => fact.name === name));
}
