/** What uses a site, vehicle, driver, order or fact, and what deleting it does. */
import { countText, listText, type Lock, nameOf } from '../../solver/index.ts';
import type { RecordList, Records, RuleRecord, Use } from '../api.ts';
import type { Reader } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { dayText } from './calendar.ts';
import { openDates, standsAlone } from './copies.ts';
import { ordersOfActuals, sitesOfActuals } from './day/actuals.ts';
import { OVERTIME_FACTS } from './day/history.ts';
import { ordersBoundBy } from './day/standing-routes.ts';
import { type Named, referencesOf, renamed } from './references.ts';
import { readSettings } from './settings.ts';
import { addressOf, isDayList, putRecords, readRecords, removeRecords, type Scope } from './write.ts';

const USERS = {
  vehicles: 'vehicle',
  sites: 'site',
  drivers: 'driver',
  rules: 'rule',
  standingOrders: 'standing order',
  standingRoutes: 'standing route',
  orders: 'order',
  vehicleDuties: 'vehicle',
} satisfies Partial<Record<RecordList, string>>;

const isNamed = (list: RecordList): list is Named => list === 'sites' || list === 'vehicles' || list === 'drivers';

/** The days that an edit made on this day reaches. Earlier days have their own copies. */
export function reachedDates(reader: Reader, { date, today }: Scope): string[] {
  return standsAlone(reader, date) ? [date] : openDates(reader, today);
}

/** Each list whose records may name others, with the day that it is read on. */
function* usingLists(
  reader: Reader,
  scope: Scope,
): Iterable<{ list: keyof typeof USERS; date: string; records: Records[RecordList][] }> {
  for (const list of Object.keys(USERS) as (keyof typeof USERS)[]) {
    for (const date of isDayList(list) ? reachedDates(reader, scope) : [scope.date]) {
      yield {
        list,
        date,
        records: [...reader.entries(addressOf(reader, date, list)).values()] as Records[RecordList][],
      };
    }
  }
}

export function usesOf(reader: Reader, scope: Scope, list: RecordList, ids: readonly string[]): Use[] {
  const wanted = new Set(ids);
  const groups = new Map<string, { id: string; noun: string; when: string; blocks: boolean; names: Set<string> }>();
  const note = (id: string, noun: string, name: string, blocks: boolean, date?: string): void => {
    if (!wanted.has(id)) return;
    const key = JSON.stringify([id, noun, date, blocks]);
    const group = groups.get(key) ?? {
      id,
      noun,
      when: date ? ` on ${dayText(date)}` : '',
      blocks,
      names: new Set<string>(),
    };
    groups.set(key, group);
    group.names.add(name);
  };
  const singles: Use[] = [];
  const rules = [...readRecords(reader, scope.date, 'rules').values()];

  for (const user of isNamed(list) ? usingLists(reader, scope) : []) {
    for (const record of user.records.filter(({ id }) => user.list !== list || !wanted.has(id))) {
      for (const { id, hold, ids: all } of referencesOf(user.list, record, list as Named)) {
        const blocks = hold === 'needed' || (hold === 'limit' && all.every((each) => wanted.has(each)));
        note(
          id,
          USERS[user.list],
          user.list === 'orders' ? record.id : nameOf(record),
          blocks,
          isDayList(user.list) ? user.date : undefined,
        );
      }
    }
  }
  const { depot } = readSettings(reader);
  if (list === 'sites' && depot !== undefined && wanted.has(depot) && !standsAlone(reader, scope.date)) {
    singles.push({ id: depot, text: 'Settings, as the depot where vehicles load', blocks: true });
  }
  if (list === 'facts') {
    for (const { id, name } of readRecords(reader, scope.date, list).values()) {
      for (const rule of rules) if (readsFact(rule, name)) note(id, 'rule', nameOf(rule), rule.type === 'overtime');
    }
  }
  if (list === 'orders' || list === 'standingOrders') {
    for (const rule of rules) for (const id of ordersOfRule(rule)) note(id, 'rule', nameOf(rule), false);
  }
  for (const date of list === 'orders' ? [scope.date] : reachedDates(reader, scope)) {
    if (list === 'orders' || list === 'standingOrders' || list === 'vehicles')
      singles.push(...usesInPlan(reader, date, list === 'vehicles', wanted));
    for (const id of new Set(recorded(reader, date, list))) {
      if (wanted.has(id)) singles.push({ id, text: `What was recorded on ${dayText(date)}`, blocks: true });
    }
  }

  const grouped = [...groups.values()].map(({ id, noun, when, blocks, names }): Use => {
    const shown = [...names].slice(0, 5);
    const all = listText(names.size > shown.length ? [...shown, `${names.size - shown.length} more`] : shown);
    return {
      id,
      blocks,
      text:
        names.size === 1
          ? `${noun[0].toUpperCase()}${noun.slice(1)} ${all}${when}`
          : `${countText(names.size, noun)}${when}: ${all}`,
    };
  });
  return [...grouped, ...singles];
}

function usesInPlan(reader: Reader, date: string, ofVehicles: boolean, wanted: Set<string>): Use[] {
  const uses: Use[] = [];
  const note = (id: string, text: string): unknown =>
    wanted.has(id) && uses.push({ id, text: `${text} on ${dayText(date)}`, blocks: false });
  for (const { vehicle, stops } of reader.plan(date)?.routes ?? []) {
    const orders = new Set(stops.flatMap(({ order }) => order ?? []));
    const name = nameOf(reader.entry({ list: 'vehicles', date }, vehicle) ?? { id: vehicle });
    if (ofVehicles) note(vehicle, `A route with ${countText(orders.size, 'order')}`);
    else for (const order of orders) note(order, `The route of ${name}`);
  }
  const bound = (lock: Lock): string[] =>
    ofVehicles ? ('vehicle' in lock ? [lock.vehicle] : []) : ordersBoundBy(lock);
  for (const id of new Set([...reader.entries({ list: 'locks', date }).values()].flatMap(bound))) note(id, 'A lock');
  return uses;
}

function recorded(reader: Reader, date: string, list: RecordList): string[] {
  const actuals = reader.entries({ list: 'actuals', date });
  if (list === 'orders' || list === 'standingOrders') return ordersOfActuals(actuals);
  return list === 'sites' ? sitesOfActuals(actuals) : list === 'vehicles' ? [...actuals.keys()] : [];
}

export function readsFact(rule: RuleRecord, name: string): boolean {
  if (rule.type === 'overtime') return OVERTIME_FACTS.some((fact) => fact.name === name);
  return (
    rule.type === 'expression' &&
    (rule.require.split(/\W+/).includes(name) || (/\W/.test(name) && rule.require.includes(name)))
  );
}

export function ordersOfRule(rule: RuleRecord): string[] {
  if (rule.type === 'lag')
    return [rule.first, rule.then].map((visit) => (typeof visit === 'string' ? visit : visit.order));
  return ('orders' in rule && rule.orders) || [];
}

/** Makes all that names one of a list name another, or none. */
export function renameEverywhere(
  transaction: Transaction,
  scope: Scope,
  to: Named,
  rename: (id: string) => string | undefined,
): void {
  for (const { list, date, records } of usingLists(transaction, scope)) {
    const changed = records.flatMap((record) => {
      const after = renamed(list, record, to, rename);
      return after === record ? [] : after;
    });
    putRecords(transaction, { ...scope, date }, list, changed as never[]);
  }
}

/** Removes records, and takes them out of what uses them. */
export function deleteRecords(transaction: Transaction, scope: Scope, list: RecordList, ids: readonly string[]): void {
  const gone = new Set(ids);
  removeRecords(transaction, scope, list, ids);
  if (isNamed(list)) renameEverywhere(transaction, scope, list, (id) => (gone.has(id) ? undefined : id));
  if (list !== 'vehicles' && list !== 'drivers') return;
  for (const date of reachedDates(transaction, scope)) {
    removeRecords(transaction, { ...scope, date }, list === 'vehicles' ? 'vehicleDuties' : 'driverDuties', ids);
  }
}
