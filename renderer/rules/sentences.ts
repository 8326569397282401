/** The kinds of rule. Each is a sentence with blanks, written as `{key}` of the field that fills it. */
import type { RuleRecord } from '../../main/api.ts';

export interface Sentence {
  title: string;
  /** An example, for the menu. */
  like: string;
  words: string;
  /** A new rule of this kind. */
  start: Record<string, unknown> & { type: RuleRecord['type'] };
  /** Whether it can be given sites. */
  takesSites?: boolean;
}

export const SENTENCES = {
  curfew: {
    title: 'Keep vehicles away',
    like: 'No heavy vehicles at school sites from 8 to 9',
    words: 'No {vehicleTag} vehicles at {siteTag} sites from {window.0} to {window.1}',
    start: { type: 'curfew' },
    takesSites: true,
  },
  preferredDriver: {
    title: 'A preferred driver',
    like: 'The same driver always serves the hotel',
    words: '{driver} serves {sites}',
    start: { type: 'preferredDriver', sites: [] },
    takesSites: true,
  },
  overtime: {
    title: 'The overtime rule',
    like: 'Overtime only for rested drivers',
    words:
      'Overtime only for drivers who worked at most {maxDaysWorked} of the last seven days, and had at least {minRestHours} hours between their last overtime and their last B-double shift',
    start: { type: 'overtime', maxDaysWorked: 5, minRestHours: 6 },
  },
  cashLimit: {
    title: 'A cash limit',
    like: 'No route collects more than 1,000',
    words: 'No route collects more than {amount} in cash',
    start: { type: 'cashLimit' },
  },
  apartTags: {
    title: 'Keep goods apart',
    like: 'Food never travels with chemicals',
    words: 'Orders tagged {tags.0} and {tags.1} never share {scope}',
    start: { type: 'apart', tags: ['', ''] },
  },
  apartOrders: {
    title: 'Keep orders apart',
    like: 'Two rivals’ orders go on different vehicles',
    words: 'No two of the orders {orders} share {scope}',
    start: { type: 'apart', orders: [] },
  },
  together: {
    title: 'Keep orders together',
    like: 'One vehicle takes all of these',
    words: 'One vehicle takes all of the orders {orders}',
    start: { type: 'together', orders: [] },
  },
  lag: {
    title: 'One stop after another',
    like: 'Fetch the empties an hour later; a job for two crews',
    words:
      'The {then.stop} of order {then} starts between {minSeconds} and {maxSeconds} after the {first.stop} of order {first}',
    start: { type: 'lag' },
  },
  expression: {
    title: 'Your own expression',
    like: 'Anything else, from a template or from nothing',
    words: '',
    start: { type: 'expression', each: 'assignment' },
    takesSites: true,
  },
} satisfies Record<string, Sentence>;

export type RuleKind = keyof typeof SENTENCES;

export function kindOf(rule: RuleRecord): RuleKind {
  if (rule.type !== 'apart') return rule.type;
  return rule.tags ? 'apartTags' : 'apartOrders';
}

/** Plain words and the keys of blanks, in turn: the odd places hold keys. */
export function partsOf(rule: RuleRecord): string[] {
  return SENTENCES[kindOf(rule)].words.split(/\{(.+?)\}/);
}

export const blanksOf = (rule: RuleRecord): string[] => partsOf(rule).filter((_, at) => at % 2 === 1);

export function newRule(kind: RuleKind, sites?: string[]): RuleRecord {
  return { id: '', ...SENTENCES[kind].start, ...(sites && { sites }) } as RuleRecord;
}
