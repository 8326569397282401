/** A stored day's extras. Weekly patterns and dates are given as what they mean on that day, so the file opens on any. */
import type { OrderRecord, RuleRecord, SiteRecord } from '../../api.ts';
import { locksInForce } from '../../planning/day-problem.ts';
import type { CopiedList, DayLists } from '../../store/lists.ts';
import type { Reader, StoredDay } from '../../store/reader.ts';
import { holdsOn, periodOn, weekdayOf, withoutSchedule } from '../calendar.ts';
import { siteOn } from '../day/sites.ts';
import { referencesOf } from '../references.ts';
import { ordersOfRule } from '../uses.ts';
import type { Extra, Extras } from './extras.ts';

export function extrasOf(reader: Reader, day: StoredDay): Extras {
  const { date } = day;
  const copies = <List extends CopiedList>(list: List): DayLists[List][] =>
    [...reader.entries(reader.hasDay(date) ? { list, date } : { list }).values()] as DayLists[List][];
  const inForce = new Set(locksInForce(day));
  const vehicles = copies('vehicles').map(({ week, out, ...vehicle }, at) =>
    day.offDuty.has(vehicle.id) ? { ...vehicle, at } : { id: vehicle.id, notes: vehicle.notes },
  );
  const orders = orderExtras(day);
  const named = [
    ...vehicles.flatMap((vehicle) => referencesOf('vehicles', vehicle, 'sites')),
    ...orders.flatMap((order) => referencesOf('orders', order, 'sites')),
  ];
  const lists: Required<Extras> = {
    sites: siteExtras(day, copies('sites'), new Set(named.map(({ id }) => id))).filter(saysMore),
    vehicles: vehicles.filter(saysMore),
    orders: orders.filter(saysMore),
    drivers: copies('drivers').map(({ week, out, ...driver }) => {
      const usual = week?.[weekdayOf(date)];
      return Array.isArray(usual) ? { ...driver, shift: usual } : driver;
    }),
    ...duties(reader, day),
    rules: unresolvedRules(day, copies('rules')),
    locks: [...day.locks.values()].filter((lock) => !inForce.has(lock)),
    snapshots: [...reader.entries({ list: 'snapshots', date }).values()],
    marks: Object.fromEntries(reader.entries({ list: 'marks', date })),
  };
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => Object.keys(list).length > 0));
}

/** More than its id. */
const saysMore = (extra: object): boolean => Object.values(extra).filter((value) => value !== undefined).length > 1;

function siteExtras({ date, sites }: StoredDay, records: SiteRecord[], named: Set<string>): Required<Extras>['sites'] {
  const planned = new Set(sites.map(({ id }) => id));
  return records
    .filter(({ id }) => planned.has(id) || named.has(id))
    .map((site, at) => {
      const { id, customerNo, aliases, located, closed, week } = site;
      const period = periodOn(date, closed);
      const closedFor = period || week?.[weekdayOf(date)] === 'closed' ? (period?.reason ?? '') : undefined;
      const whole = !planned.has(id) && { ...siteOn(date, site, undefined, undefined), at };
      return { id, customerNo, aliases, located, closedFor, ...whole };
    });
}

function orderExtras({ entered, aside, details, offDuty }: StoredDay): Extra<OrderRecord>[] {
  const resolved = new Map(aside.map(({ order }) => [order.id, order]));
  return [...entered.orders.values()].map((record, at) => {
    const { id, lines, cash, imported, splitFrom, carriedFrom, carriedTo, cancelled, beforeRetry } = record;
    const order = resolved.get(id);
    // The problem cannot name a vehicle that it lacks.
    const absent = referencesOf('orders', record, 'vehicles').filter((vehicle) => offDuty.has(vehicle.id));
    return {
      id,
      ...{ lines, cash, imported, splitFrom, carriedFrom, carriedTo, cancelled, beforeRetry },
      ...(order ? { ...order, at } : { quantity: details.get(id)?.alsoCounts }),
      ...Object.fromEntries(absent.map(({ path: [key] }) => [key, record[key as keyof OrderRecord]])),
    };
  });
}

/** Who is out and who drives what are stated outright, since they may follow from the weekday. */
function duties(reader: Reader, { date, roster }: StoredDay): Pick<Required<Extras>, 'vehicleDuties' | 'driverDuties'> {
  const out = (off?: string): { out?: true } => (off === undefined ? {} : { out: true });
  return {
    vehicleDuties: roster.vehicles
      .map(({ id, off, driver }) => {
        const { shift, driver: chosen } = reader.entry({ list: 'vehicleDuties', date }, id) ?? {};
        return { id, shift, driver: driver ?? chosen, ...out(off) };
      })
      .filter(saysMore),
    driverDuties: roster.drivers
      .map(({ id, off }) => {
        const { shift, facts } = reader.entry({ list: 'driverDuties', date }, id) ?? {};
        return { id, shift, facts, ...out(off) };
      })
      .filter(saysMore),
  };
}

function unresolvedRules({ date, entered, aside }: StoredDay, rules: RuleRecord[]): RuleRecord[] {
  const wholes = [...entered.orders.values()].map(({ splitFrom }) => splitFrom);
  const unsettled = new Set([...aside.map(({ order }) => order.id), ...wholes]);
  return rules
    .filter((rule) => holdsOn(date, rule) && ordersOfRule(rule).some((id) => unsettled.has(id)))
    .map((rule, index) => ({ ...withoutSchedule(rule), id: `entered rule ${index + 1}` }) as RuleRecord);
}
