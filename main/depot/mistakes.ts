/** What is wrong with a record by itself, field by field. */
import type { z } from 'zod';
import { compileExpression } from '../../solver/format/expression.ts';
import { issueText } from '../../solver/format/schema-values.ts';
import { clockText, InputError, spanText, toSeconds, toSpan } from '../../solver/index.ts';
import type { ExpressionRule, Order } from '../../solver/index.ts';
import type { Mistake, RecordList, Records, RuleRecord, Schedule } from '../api.ts';
import { SCHEMAS } from './schemas.ts';

/** `at` is a character of an expression. */
export type Fault = Pick<Mistake, 'path' | 'message'> & { at?: number };

/** Stops an edit, which is then answered with its mistakes. */
export class Mistaken extends InputError {
  readonly mistakes: Mistake[];

  constructor(mistakes: Mistake[]) {
    super(mistakes[0].message);
    this.mistakes = mistakes;
  }
}

export function mistakesIn<List extends RecordList>(list: List, record: Records[List]): Mistake[] {
  const shape = shapeFaults(SCHEMAS[list], record);
  const faults = shape.length > 0 ? shape : [...(SENSE[list]?.(record) ?? [])];
  return faults.map((fault) => ({ list, id: typeof record.id === 'string' ? record.id : '', ...fault }));
}

export function shapeFaults(schema: z.ZodType, value: unknown): Fault[] {
  const issues = schema.safeParse(value, { error: issueText }).error?.issues ?? [];
  return issues.map((issue) => ({
    path: [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])] as Fault['path'],
    message: issue.message.replace(/^This is (missing|empty)\. (Add it|Give it a name)\.$/, 'Fill this in.'),
  }));
}

/** One of the solver's messages about an expression, without the path that it opens with. */
export function expressionFault({ message }: InputError): Fault {
  const [, at, text] = /^rules\S*(?: \(rule "(?:[^"\\]|\\.)*"\))?(?:, at character (\d+))?: (.*)$/s.exec(message) ?? [];
  return { path: ['require'], message: text ?? message, ...(at && { at: Number(at) - 1 }) };
}

const fault = (message: string, ...path: Fault['path']): Fault => ({ path, message });

/** What one field means for another. */
const SENSE: { [List in RecordList]?: (record: Records[List]) => Iterable<Fault> } = {
  *sites(site) {
    for (const [one, other] of [
      ['lat', 'lon'],
      ['lon', 'lat'],
      ['x', 'y'],
      ['y', 'x'],
    ] as const) {
      if (site[one] !== undefined && site[other] === undefined)
        yield fault('A position has two numbers. Fill in this one too.', other);
    }
    if (site.lat !== undefined && site.x !== undefined)
      yield fault('Give latitude and longitude, or x and y, but not both.', 'x');
    if (site.defaults?.via?.site === site.id)
      yield fault('A hand-over takes place somewhere else. Choose another site.', 'defaults', 'via', 'site');
  },
  *vehicles({ shift = ['00:00', '48:00'], startAt, preload, start, depots = [start], partition }) {
    const [from, to] = toSpan(shift);
    if (startAt !== undefined && (toSeconds(startAt) < from || toSeconds(startAt) > to)) {
      yield fault(`This is outside the shift, ${spanText([from, to])}.`, 'startAt');
    }
    if (preload && toSpan(preload)[1] > from)
      yield fault(`This must end by ${clockText(from)}, when the shift starts.`, 'preload');
    if (preload && !depots.includes(start))
      yield fault('A vehicle is loaded before its shift only where it is kept.', 'preload');
    if (partition && new Set(partition.commodities).size < partition.commodities.length) {
      yield fault('A commodity is listed twice.', 'partition', 'commodities');
    }
    if (partition && partition.step > partition.total)
      yield fault('A step cannot be larger than the whole.', 'partition', 'step');
  },
  orders: orderFaults,
  *standingOrders(order) {
    yield* orderFaults(order);
    yield* scheduleFaults(order);
  },
  standingRoutes: scheduleFaults,
  *rules(rule) {
    yield* scheduleFaults(rule);
    yield* ruleFaults(rule);
  },
};

function* orderFaults({ pickup, delivery, depot, via, splittable }: Order): Iterable<Fault> {
  if (!pickup && !delivery) yield fault('Choose where the order goes.', 'delivery', 'site');
  if (pickup && delivery && depot !== undefined)
    yield fault('An order with a pickup and a delivery passes no depot.', 'depot');
  if (via && splittable) yield fault('An order that is handed over cannot be split.', 'splittable');
}

function* scheduleFaults({ from, until }: Schedule): Iterable<Fault> {
  if (from !== undefined && until !== undefined && until < from) yield fault('This is before the first day.', 'until');
}

function* ruleFaults(rule: RuleRecord): Iterable<Fault> {
  if (rule.type === 'apart' && !rule.tags === !rule.orders) yield fault('Give two tags, or some orders.', 'tags');
  if ('orders' in rule && rule.orders && new Set(rule.orders).size < Math.max(2, rule.orders.length)) {
    yield fault('Choose two orders or more, each once.', 'orders');
  }
  if (rule.type === 'curfew' && rule.sites && rule.siteTag !== undefined)
    yield fault('Give a tag or some sites, but not both.', 'siteTag');
  if (rule.type === 'lag') {
    if (JSON.stringify(rule.first) === JSON.stringify(rule.then)) yield fault('Choose two different visits.', 'then');
    if ((rule.maxSeconds ?? Infinity) < (rule.minSeconds ?? 0))
      yield fault('This is less than the shortest gap.', 'maxSeconds');
  }
  if (rule.type === 'expression') yield* syntaxFaults(rule);
}

function syntaxFaults(rule: ExpressionRule): Fault[] {
  if (rule.require.trim() === '') return [fault('Fill this in.', 'require')];
  try {
    compileExpression(rule, 0);
    return [];
  } catch (error) {
    if (error instanceof InputError) return [expressionFault(error)];
    throw error;
  }
}
