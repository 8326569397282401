/** A rule, as it is being typed, tried on the day's routes. */
import { Catalogue } from '../../solver/format/catalogue.ts';
import { compileExpression, orderView, siteView, type SiteView, vehicleView } from '../../solver/format/expression.ts';
import { tripsOf } from '../../solver/format/trips.ts';
import { vetExpressions } from '../../solver/format/vet-expressions.ts';
import { assess, countText, InputError, listText, nameOf } from '../../solver/index.ts';
import type { ExpressionRule, Problem, Route, Rule } from '../../solver/index.ts';
import type { FactOwner, RuleRecord, RuleTrial } from '../api.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { withoutSchedule } from './calendar.ts';
import { factsWantedBy } from './edit-records.ts';
import { expressionFault, mistakesIn } from './mistakes.ts';

type Failing = RuleTrial['failing'];

/** The rule is tried as if it were in force on that day, and hard. The transaction is one that is never written. */
export function tryRule(transaction: Transaction, date: string, typed: RuleRecord): RuleTrial {
  const record = { ...typed, id: typed.id || 'new' };
  const trial: RuleTrial = { mistakes: mistakesIn('rules', record), missingFacts: [], checked: 0, failing: [] };
  if (trial.mistakes.length > 0) return trial;

  const day = dayWithOnly(transaction, date, record);
  const [rule] = day.rules;
  const routes = day.plan?.routes.filter(({ vehicle }) => day.vehicles.some(({ id }) => id === vehicle)) ?? [];
  const problem: Problem = {
    version: 1,
    sites: day.sites,
    vehicles: day.vehicles,
    orders: day.orders,
    travel: day.travel,
  };
  try {
    const failing =
      rule?.type === 'expression' ? failExpression(problem, rule, routes) : failRules(problem, day.rules, routes);
    return { ...trial, checked: routes.length, failing };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { at, ...fault } = expressionFault(error);
    // A rule for some sites is run inside a longer expression.
    const offset =
      record.type === 'expression' && rule.type === 'expression' ? rule.require.lastIndexOf(record.require) : NaN;
    const [, name, on] = /^The fact (".*?") is missing from (vehicle|order|site) /.exec(fault.message) ?? [];
    return {
      ...trial,
      mistakes: [
        { list: 'rules', id: typed.id, ...fault, ...(at !== undefined && at >= offset && { at: at - offset }) },
      ],
      missingFacts: name
        ? [{ on: ownerOf(on as FactOwner, JSON.parse(name), transaction, date), name: JSON.parse(name) }]
        : [],
    };
  }
}

/** Expressions read a driver's facts as the vehicle's. */
function ownerOf(on: FactOwner, name: string, transaction: Transaction, date: string): FactOwner {
  const drivers = [...transaction.entries({ list: 'drivers', date }).values()];
  return on === 'vehicle' && drivers.some(({ facts = {} }) => Object.hasOwn(facts, name)) ? 'driver' : on;
}

function dayWithOnly(transaction: Transaction, date: string, record: RuleRecord): StoredDay {
  transaction.openDay(date);
  for (const list of ['rules', 'standingRoutes'] as const) {
    for (const id of [...transaction.entries({ list, date }).keys()]) transaction.remove({ list, date }, id);
  }
  transaction.put({ list: 'rules', date }, record.id, withoutSchedule(record) as RuleRecord);
  for (const fact of factsWantedBy(transaction, date, record)) transaction.put({ list: 'facts', date }, fact.id, fact);
  return transaction.day(date);
}

/** What the checker finds with the rules that it does not find without. */
function failRules(problem: Problem, rules: Rule[], routes: Route[]): Failing {
  if (routes.length === 0) return [];
  const anyway = new Set(assess(problem, routes).faults.map(({ message }) => message));
  const faults = assess({ ...problem, rules }, routes).faults.filter(({ message }) => !anyway.has(message));
  const carrier = (order?: string): string =>
    routes.find(({ stops }) => stops.some((stop) => stop.order === order))?.vehicle ?? '';
  return faults.map(({ vehicle, order, message }) => ({ vehicle: vehicle ?? carrier(order), message }));
}

/** Reads lengths from the plan, so that they are those of the roads that it was made on. */
function failExpression(problem: Problem, rule: ExpressionRule, routes: Route[]): Failing {
  // On a day without orders, a bare one shows which facts need a default.
  const orders =
    problem.orders.length > 0
      ? problem.orders
      : problem.vehicles.slice(0, 1).map(({ start }) => ({ id: 'any', delivery: { site: start } }));
  const catalogue = new Catalogue({ ...problem, orders, rules: [rule] });
  vetExpressions(catalogue);
  const expression = compileExpression(rule, 0);
  const siteOf = (id: string): SiteView => siteView(catalogue.site(id));

  return routes.flatMap(({ vehicle: id, stops: all, seconds, metres }): Failing => {
    const record = catalogue.vehicle(id);
    const vehicle = vehicleView(record);
    const working = all.filter(
      ({ type, order }) => type === 'load' || (order !== undefined && catalogue.orders.has(order)),
    );
    const carried = [...new Set(working.flatMap(({ order }) => order ?? []))].map((order) =>
      orderView(catalogue.order(order), siteOf),
    );
    if (rule.each === 'assignment') {
      const ids = carried.filter((order) => !expression.holds({ vehicle, order })).map((order) => order.id);
      const which =
        ids.length > 3 ? countText(ids.length, 'order') : `${ids.length > 1 ? 'orders' : 'order'} ${listText(ids)}`;
      return ids.length > 0 ? [{ vehicle: id, message: `${nameOf(record)} carries ${which} against this rule.` }] : [];
    }
    const route = {
      ...{ start: all[0].start, end: all[0].start + seconds, seconds, metres, orders: carried },
      overtimeSeconds: Math.max(0, seconds - (record.cost?.overtimeAfterSeconds ?? Infinity)),
      trips: tripsOf(all).filter(({ work }) => work.length > 0).length,
      stops: working.map(({ type, site = record.start, start, end }) => ({ type, site: siteOf(site), start, end })),
    };
    return expression.holds({ vehicle, route })
      ? []
      : [{ vehicle: id, message: `The route of ${nameOf(record)} breaks this rule.` }];
  });
}
