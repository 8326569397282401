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
import type { DriverOnDay, FactRecord, RuleRecord, Schedule } from '../../api.ts';
import { withoutSchedule } from '../calendar.ts';

/** A curfew needs two tags, so these are given to all vehicles or sites when a form names none. */
export const ANY_VEHICLE = 'any vehicle';
export const ANY_SITE = 'any site';

/** The tag by which a rule for some sites knows them. */
export const siteTagOf = (rule: RuleRecord): string => `rule ${rule.id}`.slice(0, 200);

/** The facts that the overtime rule reads. */
export const OVERTIME_FACTS: Omit<FactRecord, 'id'>[] = [
  { on: 'driver', name: 'daysWorkedOf7', label: 'Days worked of the last seven', default: 0 },
  {
    on: 'driver',
    name: 'hoursFromOvertimeToBDouble',
    label: 'Hours from the last overtime to the last B-double shift',
    default: 24,
  },
];

export const overtimeExpression = (maxDaysWorked: number, minRestHours: number): string =>
  `route.overtimeSeconds == 0 || (vehicle.facts.daysWorkedOf7 <= ${maxDaysWorked} && vehicle.facts.hoursFromOvertimeToBDouble >= ${minRestHours})`;

export const cashExpression = (amount: number): string =>
  `sum(route.orders.map(o, has(o.facts.cash) ? o.facts.cash : 0)) <= ${amount}`;

export interface RuleContext {
  orders: ReadonlyMap<string, Order>;
  drivers: DriverOnDay[];
  driverName(id: string): string;
}

/** Nothing, if the day gives the rule nothing to bind. */
export function ruleOn(record: RuleRecord, { orders, drivers, driverName }: RuleContext): Rule | undefined {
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
      if (vehicle === undefined) return undefined;
      const require = atSites(record, 'assignment', `vehicle.id == ${JSON.stringify(vehicle)}`);
      return expression(`Served by ${driverName(record.driver)}`, 'assignment', require, record.penalty);
    }
    case 'expression': {
      const { sites, ...rule } = bare(record);
      return sites ? { ...rule, require: atSites(record, rule.each, rule.require) } : rule;
    }
    case 'curfew':
      return curfew(record);
    case 'lag':
      return [record.first, record.then].every((visit) => isThere(visit, orders)) ? bare(record) : undefined;
    case 'apart':
    case 'together': {
      const present = record.orders?.filter((id) => orders.has(id));
      if (!present || present.length === record.orders?.length) return bare(record) as Rule;
      return present.length > 1 ? ({ ...bare(record), orders: present } as Rule) : undefined;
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
