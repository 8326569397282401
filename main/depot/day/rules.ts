/** Rules, from the forms that made them to the problem format. */
import {
  clockText,
  type ExpressionRule,
  numberText,
  type Order,
  type Rule,
  toSpan,
  type VisitReference,
} from '../../../solver/index.ts';
import type { DriverOnDay, RuleRecord, Schedule } from '../../api.ts';
import { withoutSchedule } from '../calendar.ts';

/** A curfew needs two tags, so these are given to all vehicles or sites when a form names none. */
export const ANY_VEHICLE = 'any vehicle';
export const ANY_SITE = 'any site';

/** The tag by which a rule for some sites knows them. */
export const siteTagOf = (rule: RuleRecord): string => `rule ${rule.id}`.slice(0, 200);

export const overtimeExpression = (maxDaysWorked: number, minRestHours: number): string =>
  `route.overtimeSeconds == 0 || (vehicle.facts.daysWorkedOf7 <= ${maxDaysWorked} && vehicle.facts.hoursFromOvertimeToBDouble >= ${minRestHours})`;

export const cashExpression = (amount: number): string =>
  `sum(route.orders.map(o, has(o.facts.cash) ? o.facts.cash : 0)) <= ${amount}`;

export interface RuleContext {
  orders: ReadonlyMap<string, Order>;
  /** For an order, those that were split from it by hand. */
  parts: ReadonlyMap<string, string[]>;
  drivers: DriverOnDay[];
  driverName(id: string): string;
}

/** Nothing, if the day gives the rule nothing to bind. */
export function rulesOn(record: RuleRecord, { orders, parts, drivers, driverName }: RuleContext): Rule | Rule[] {
  const expression = (name: string, each: ExpressionRule['each'], require: string, penalty?: number): Rule => ({
    type: 'expression',
    name: record.name || name,
    each,
    require,
    ...(penalty !== undefined && { penalty }),
  });
  switch (record.type) {
    case 'overtime':
      return expression(
        'Overtime only when rested',
        'route',
        overtimeExpression(record.maxDaysWorked, record.minRestHours),
        record.penalty,
      );
    case 'cashLimit':
      return expression(
        `At most ${numberText(record.amount)} in cash`,
        'route',
        cashExpression(record.amount),
        record.penalty,
      );
    case 'preferredDriver': {
      const vehicle = drivers.find(({ id }) => id === record.driver)?.vehicle;
      if (vehicle === undefined) return [];
      // An assignment rule would also bind the vehicle that hands the goods over.
      const isHandedOver = [...orders.values()].some(
        ({ via, pickup, delivery }) =>
          via && [pickup, delivery].some((visit) => visit && record.sites.includes(visit.site)),
      );
      const each = isHandedOver ? 'route' : 'assignment';
      return expression(
        `Served by ${driverName(record.driver)}`,
        each,
        atSites(record, each, `vehicle.id == ${JSON.stringify(vehicle)}`),
        record.penalty,
      );
    }
    case 'expression': {
      const { sites, ...rule } = bare(record);
      return sites ? { ...rule, require: atSites(record, rule.each, rule.require) } : rule;
    }
    case 'curfew':
      return curfew(record);
    case 'lag':
      return [record.first, record.then].every((visit) => isThere(visit, orders)) ? bare(record) : [];
    case 'apart':
    case 'together': {
      const rule = bare(record) as Rule;
      const named = record.orders ?? [];
      if (named.every((id) => orders.has(id) && !parts.has(id))) return rule;
      const families = named.map((id) => [id, ...(parts.get(id) ?? [])].filter((each) => orders.has(each)));
      // The parts of one order need not be apart from each other.
      const pairs = (): string[][] =>
        families.flatMap((family, at) =>
          family.flatMap((one) =>
            families
              .slice(at + 1)
              .flat()
              .map((other) => [one, other]),
          ),
        );
      const groups = record.type === 'apart' && named.some((id) => parts.has(id)) ? pairs() : [families.flat()];
      return groups
        .map((group) => [...new Set(group)])
        .flatMap((group) => (group.length > 1 ? ({ ...rule, orders: group } as Rule) : []));
    }
  }
}

function bare<Record extends RuleRecord>({ id, ...rule }: Record): Omit<Omit<Record, 'id'>, keyof Schedule> {
  return withoutSchedule(rule as Omit<Record, 'id'> & object);
}

function atSites(record: RuleRecord, each: ExpressionRule['each'], require: string): string {
  const tag = JSON.stringify(siteTagOf(record));
  const isThere =
    each === 'route' ? `route.stops.exists(s, ${tag} in s.site.tags)` : `order.sites.exists(s, ${tag} in s.tags)`;
  // The line break ends a comment that the expression may close with.
  return `!${isThere} || (${require}\n)`;
}

function curfew(record: RuleRecord & { type: 'curfew' }): Rule {
  const { sites, vehicleTag, siteTag, window, name } = record;
  if (!sites && vehicleTag && siteTag && window) return { ...bare(record), vehicleTag, siteTag, window };
  const hours = window ? ` from ${toSpan(window).map(clockText).join(' to ')}` : '';
  const where = sites ? 'these sites' : siteTag ? `${siteTag} sites` : 'any site';
  return {
    type: 'curfew',
    name: name || `No ${vehicleTag ? `${vehicleTag} ` : ''}vehicles at ${where}${hours}`,
    vehicleTag: vehicleTag ?? ANY_VEHICLE,
    siteTag: sites ? siteTagOf(record) : (siteTag ?? ANY_SITE),
    window: window ?? ['00:00', '48:00'],
  };
}

function isThere(visit: VisitReference, orders: ReadonlyMap<string, Order>): boolean {
  return typeof visit === 'string' ? orders.has(visit) : orders.get(visit.order)?.[visit.stop] !== undefined;
}
