import type { RuleRecord } from '../../main/api.ts';
import { LIMITS } from '../../solver/format/limits.ts';
import type { Time, VisitReference, Window } from '../../solver/format/problem.ts';
import type { Listing } from '../records/listing.ts';
import { byId, driverKind, type Lists, once, siteKind, tagKind } from '../records/lists.ts';
import { withIds } from '../records/naming.ts';
import { onField, scheduleFields, scheduleText } from '../records/shared-fields.ts';
import { money } from '../ui/format.ts';
import {
  fallbackOf,
  field,
  type Field,
  type FieldOptions,
  type Kind,
  textOf,
  valueAt,
  withValue,
} from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { reference } from '../ui/forms/references.ts';
import { columnsOf } from '../ui/table/columns.ts';
import { blanksOf, kindOf, newRule, partsOf, SENTENCES } from './sentences.ts';

const WHOLE_DAY: Window = ['00:00', '24:00'];
const SCOPES = kinds.choice([
  [undefined, 'a vehicle on one day'],
  ['trip', 'a trip'],
]);
const STOPS = kinds.choice([
  [undefined, 'last stop'],
  ['pickup', 'collection'],
  ['delivery', 'delivery'],
]);
const SUBJECTS = kinds.choice([
  ['assignment', 'Each order on its vehicle'],
  ['route', 'Each route'],
]);

const isOf =
  (...types: RuleRecord['type'][]) =>
  (rule: RuleRecord): boolean =>
    types.includes(rule.type);
const put = (rule: RuleRecord, key: string, value: unknown): RuleRecord => withValue(rule, [key], value) as RuleRecord;
const idIn = (visit?: VisitReference): string | undefined =>
  (typeof visit === 'object' ? visit.order : visit) || undefined;

/** A field that fills a blank, in the rules whose sentence has that blank. */
function blank(key: string, label: string, kind: Kind, options: FieldOptions<RuleRecord> = {}): Field<RuleRecord> {
  return field<RuleRecord>(key, label, kind, {
    isSingle: true,
    when: (rule) => blanksOf(rule).includes(key),
    ...options,
  });
}

/** The day's orders and the standing ones, and any that a rule names for another day. */
function orderKind({ day, depot }: Lists): Kind<string> {
  const orders = once(() => {
    const known = [...day.orders.map(({ record }) => record), ...depot.standingOrders];
    const named = depot.rules.flatMap((rule) =>
      rule.type === 'lag' ? [idIn(rule.first)!, idIn(rule.then)!] : 'orders' in rule ? (rule.orders ?? []) : [],
    );
    return [...new Set([...known.map(({ id }) => id), ...named])].map((id) => {
      const order = byId(known, id);
      return { id, address: order?.name ?? byId(depot.sites, (order?.delivery ?? order?.pickup)?.site)?.name };
    });
  });
  return reference('order', orders);
}

function curfewFields(lists: Lists): Field<RuleRecord>[] {
  const end = (at: number, label: string): Field<RuleRecord> =>
    blank(`window.${at}`, label, kinds.time, {
      span: 1.2,
      fallback: () => kinds.time.show(WHOLE_DAY[at]),
      set(rule, time = WHOLE_DAY[at]) {
        const window = ((valueAt(rule, ['window']) ?? WHOLE_DAY) as Window).with(at, time as Time);
        return put(rule, 'window', String(window) === String(WHOLE_DAY) ? undefined : window);
      },
    });
  return [
    blank('vehicleTag', 'Vehicle tag', tagKind(lists, 'vehicle'), {
      span: 1.6,
      fallback: '(any)',
      judge: (rule) =>
        ['vehicleTag', 'siteTag', 'window', 'sites'].some((key) => key in rule)
          ? undefined
          : 'Fill in at least one blank.',
    }),
    blank('siteTag', 'Site tag', tagKind(lists, 'site'), {
      span: 1.6,
      fallback: (rule) => ('sites' in rule && rule.sites?.length ? 'these' : '(any)'),
    }),
    end(0, 'Kept away from'),
    end(1, 'Kept away until'),
  ];
}

function orderRuleFields(lists: Lists): Field<RuleRecord>[] {
  const order = orderKind(lists);
  const tag = (at: number, label: string): Field<RuleRecord> =>
    blank(`tags.${at}`, label, tagKind(lists, 'order'), {
      span: 1.6,
      isRequired: true,
      get: (rule) => valueAt(rule, ['tags', at]) || undefined,
      set: (rule, value = '') => put(rule, 'tags', (valueAt(rule, ['tags']) as unknown[]).with(at, value)),
    });
  function visit(key: 'first' | 'then', label: string): Field<RuleRecord>[] {
    const idOf = (rule: RuleRecord): string | undefined => idIn(valueAt(rule, [key]) as VisitReference);
    const withVisit = (rule: RuleRecord, id: unknown = '', stop: unknown): RuleRecord =>
      put(rule, key, stop ? { order: id, stop } : id);
    return [
      blank(key, `${label} order`, order, {
        span: 1.6,
        isRequired: true,
        get: idOf,
        set: (rule, id) => withVisit(rule, id, valueAt(rule, [key, 'stop'])),
      }),
      blank(`${key}.stop`, `${label} stop`, STOPS, {
        span: 1.5,
        set: (rule, stop) => withVisit(rule, idOf(rule), stop),
      }),
    ];
  }
  const lag = kinds.duration({ least: -LIMITS.seconds });
  return [
    tag(0, 'One tag'),
    tag(1, 'Other tag'),
    blank('scope', 'Kept apart on', SCOPES, {
      span: 2.4,
      get: (rule) => (valueAt(rule, ['scope']) === 'trip' ? 'trip' : undefined),
    }),
    blank('orders', 'Orders', kinds.listOf(order), {
      span: 4,
      judge: (rule) => ((valueAt(rule, ['orders', 1]) ?? '') === '' ? 'Name at least two orders.' : undefined),
      set: (rule, ids = []) => put(rule, 'orders', ids),
    }),
    ...visit('first', 'Earlier'),
    ...visit('then', 'Later'),
    blank('minSeconds', 'Least time between', lag, { span: 1.2, fallback: '0 min' }),
    blank('maxSeconds', 'Most time between', lag, { span: 1.2, fallback: 'any time' }),
    field<RuleRecord>('differentVehicles', 'On different vehicles', kinds.flag, {
      span: 8,
      when: isOf('lag'),
      hint: 'With no time between, this is a job for two crews.',
    }),
  ];
}

function ruleFields(lists: Lists): Field<RuleRecord>[] {
  const at = field<RuleRecord>;
  return [
    ...curfewFields(lists),
    ...orderRuleFields(lists),
    blank('driver', 'Driver', driverKind(lists), { isRequired: true }),
    blank('maxDaysWorked', 'Most days worked', kinds.counting(0, 7), { span: 0.7, isRequired: true }),
    blank('minRestHours', 'Least hours between', kinds.number({ most: 1000 }), { span: 0.7, isRequired: true }),
    blank('amount', 'Most cash', kinds.money(), { span: 1.8, isRequired: true }),
    at('each', 'Must hold for', SUBJECTS, { when: isOf('expression'), isRequired: true, isSingle: true, span: 4 }),
    at('require', 'Expression', kinds.notes, { when: isOf('expression'), isRequired: true, isSingle: true, span: 8 }),
    at('sites', 'Sites', kinds.listOf(siteKind(lists)), {
      span: 4,
      when: (rule) => 'takesSites' in SENTENCES[kindOf(rule)],
      isRequired: isOf('preferredDriver'),
      fallback: (rule) => (rule.type === 'preferredDriver' ? '' : 'The whole depot'),
      get: (rule) => ('sites' in rule && rule.sites?.length ? rule.sites : undefined),
    }),
    at('name', 'Name', kinds.name, { span: 4, isSingle: true, fallback: 'Quoted when the rule keeps an order out' }),
    at('penalty', 'May be broken, at a cost of', kinds.money(), {
      span: 4,
      when: isOf('expression', 'overtime', 'cashLimit', 'preferredDriver'),
      fallback: 'Never',
    }),
    { ...onField<RuleRecord>(), span: 8 },
    ...scheduleFields<RuleRecord>(lists),
  ];
}

/** The rule's sentence with its blanks filled, or its expression. */
function sentenceOf(fields: Field<RuleRecord>[], rule: RuleRecord): string {
  if (rule.type === 'expression') return rule.require;
  function filled(key: string): string {
    if (rule.type === 'cashLimit') return money(rule.amount);
    const each = fields.find((candidate) => candidate.key === key)!;
    const text = textOf(each, rule) || fallbackOf(each, rule) || (each.kind.options?.()[0].detail ?? '');
    return text === '(any)' ? '' : text;
  }
  const parts = partsOf(rule).map((part, at) => (at % 2 ? filled(part) : part));
  return parts.join('').replace(/ {2,}/g, ' ');
}

export function ruleListing(lists: Lists): Listing<RuleRecord> {
  const fields = ruleFields(lists);
  return {
    list: 'rules',
    noun: 'rule',
    nameOf: (rule) => rule.name || SENTENCES[kindOf(rule)].title,
    fields,
    columns: columnsOf(fields, [
      { key: 'off', width: 44 },
      { key: 'name', width: 150, fallback: (rule) => SENTENCES[kindOf(rule)].title },
      { key: 'rule', label: 'Rule', width: 420, text: (rule) => sentenceOf(fields, rule) },
      { key: 'sites', width: 130 },
      { key: 'days', label: 'Days', width: 110, text: scheduleText },
      { key: 'penalty', label: 'Cost if broken', width: 104, isNumber: true },
      { key: 'today', label: 'On this day', width: 130, text: () => '' },
    ]),
    adding: {
      blank: () => newRule('curfew'),
      complete: (rows) => withIds(rows, lists.depot.rules, () => 'Rule 1'),
    },
  };
}
