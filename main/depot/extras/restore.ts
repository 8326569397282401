/** A problem's lists as records, with what its extras add. Where the file has been edited since, the problem has its way. */
import { nameOf, type Problem } from '../../../solver/index.ts';
import type { OrderRecord, RecordList, Records, RuleRecord } from '../../api.ts';
import { mistakesIn } from '../mistakes.ts';
import { ordersOfRule } from '../uses.ts';
import { type Extra, type Extras, extrasFault } from './extras.ts';

export type RecordLists = { [List in RecordList]?: Records[List][] };

export function recordsOf(problem: Problem, date: string, extras: Extras = {}): RecordLists {
  const sites = extras.sites?.map(({ closedFor, ...site }) =>
    closedFor === undefined ? site : { ...site, closed: [{ from: date, reason: closedFor || undefined }] },
  );
  const orders = joined('orders', problem.orders, extras.orders, withOrderExtras);
  const drivers = judged('drivers', extras.drivers);
  const isStillPaired = ({ id, driver }: Records['vehicleDuties']): boolean => {
    const [vehicle, record] = [problem.vehicles.find((it) => it.id === id), drivers.find((it) => it.id === driver)];
    return !vehicle || !record || vehicle.driver === nameOf(record);
  };
  return {
    sites: joined('sites', problem.sites, sites),
    vehicles: joined('vehicles', problem.vehicles, extras.vehicles),
    drivers,
    rules: withEntered(problem, judged('rules', extras.rules), orders),
    orders,
    vehicleDuties: judged('vehicleDuties', extras.vehicleDuties).map((duty) =>
      isStillPaired(duty) ? duty : { ...duty, driver: null },
    ),
    driverDuties: judged('driverDuties', extras.driverDuties),
  };
}

function judged<List extends RecordList>(list: List, records: Records[List][] = []): Records[List][] {
  const mistake = records.flatMap((record) => mistakesIn(list, record)).at(0);
  if (mistake) throw extrasFault([list, mistake.id, ...mistake.path], mistake.message);
  return records;
}

function joined<List extends 'sites' | 'vehicles' | 'orders'>(
  list: List,
  entries: Records[List][],
  extras: Extra<Records[List]>[] = [],
  join = (entry: Records[List], more: Partial<Records[List]>): Records[List] => ({ ...entry, ...more }),
): Records[List][] {
  const byId = new Map(extras.map((extra) => [extra.id, extra]));
  const records = entries.map((entry) => {
    const extra = byId.get(entry.id);
    byId.delete(entry.id);
    return extra && extra.at === undefined ? judged(list, [join(entry, extra)])[0] : entry;
  });
  for (const { at, ...whole } of byId.values())
    if (at !== undefined) records.splice(at, 0, ...judged(list, [join(whole as unknown as Records[List], {})]));
  return records;
}

/** Cash was a fact only so that rules could read it. */
function withOrderExtras(order: OrderRecord, more: Partial<OrderRecord>): OrderRecord {
  const record = { ...order, ...more };
  if (more.quantity) record.quantity = { ...more.quantity, ...order.quantity };
  if (record.cash === undefined) return record;
  const { facts: { cash, ...facts } = {}, ...bare } = record;
  return { ...bare, ...(typeof cash === 'number' && { cash }), ...(Object.keys(facts).length > 0 && { facts }) };
}

/** A rule as it was entered takes the place of what it gave. */
function withEntered({ rules = [] }: Problem, entered: RuleRecord[], orders: OrderRecord[]): RuleRecord[] {
  const wholes = new Map(orders.map(({ id, splitFrom }) => [id, splitFrom]));
  const gave = (source: RuleRecord, rule: RuleRecord): boolean => {
    const [named, own] = [new Set<string | undefined>(ordersOfRule(source)), ordersOfRule(rule)];
    const isWithin = own.length > 0 && own.every((id) => named.has(id) || named.has(wholes.get(id)));
    return isWithin && source.type === rule.type && source.name === rule.name;
  };
  const records = rules.map((rule, index): RuleRecord => ({ ...rule, id: `rule ${index + 1}` }));
  return [...new Set([...records.map((rule) => entered.find((it) => gave(it, rule)) ?? rule), ...entered])];
}
