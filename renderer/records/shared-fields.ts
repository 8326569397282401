/** Fields that several kinds of record have. */
import type { Availability, FactOwner, Period, Schedule } from '../../main/api.ts';
import type { Fact, Facts, Via } from '../../solver/format/problem.ts';
import { WEEKDAYS } from '../ui/format.ts';
import { field, type Field, type FieldOptions, inSection, type Kind, valueAt, withValue } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { dateText, readDates, runsOfDates, weekdaysText } from '../ui/typing/calendar.ts';
import { factText, listText, unquoted } from '../ui/typing/lists.ts';
import { Mistake } from '../ui/typing/mistake.ts';
import type { Meeting } from './listing.ts';
import { byId, type Lists, siteKind, vehicleKind } from './lists.ts';

/** The same kind, with a word that is stored as a word: "closed", "off". */
export function orWord<Value>(kind: Kind<Value>, word: string, others: string[]): Kind<Value | string> {
  const inner = kinds.orNull(kind, word, others);
  const toInner = (value: Value | string): Value | null => (value === word.toLowerCase() ? null : (value as Value));
  return {
    ...inner,
    rank: inner.rank && ((value) => inner.rank!(toInner(value))),
    show: (value) => inner.show(toInner(value)),
    read(typed) {
      const value = inner.read(typed);
      return value === null ? word.toLowerCase() : value;
    },
  };
}

/** A field for each weekday. An empty one is `null` in the week, and an empty week is left out. */
export function weekFields<Row extends { week?: unknown[] }>(kind: Kind, options: FieldOptions<Row>): Field<Row>[] {
  return WEEKDAYS.map((name, day) =>
    field<Row>(['week', day], name, kind, {
      get: ({ week }) => week?.[day] ?? undefined,
      set(row, value) {
        const week = (row.week ?? WEEKDAYS.map(() => null)).with(day, value ?? null);
        return withValue(row, ['week'], week.some((each) => each !== null) ? week : undefined) as Row;
      },
      ...options,
    }),
  );
}

/** "Mon–Fri 06:00–14:00; Sat Closed", from the texts of the seven days. */
export function weekText(texts: string[]): string {
  const daysWith = (text: string): number[] => [...texts.keys()].filter((day) => texts[day] === text);
  const different = [...new Set(texts)];
  if (different.length === 1) return different[0];
  return different.flatMap((text) => (text ? `${weekdaysText(daysWith(text))} ${text}` : [])).join('; ');
}

export function periodsKind({ day }: Lists, label: string): Kind<Period[]> {
  return {
    control: 'pairs',
    pairs: { joiner: ': ', labels: [label, `${label}: why`], examples: ['3 Aug to 14 Aug', 'Why'], add: 'Add dates' },
    show: (periods) =>
      periods
        .map(({ from, until, reason }) => {
          const dates = until && until !== from ? `${dateText(from)} to ${dateText(until)}` : dateText(from);
          return reason ? `${dates}: ${reason.includes(';') ? listText([reason]) : reason}` : dates;
        })
        .join('; '),
    read(typed) {
      const periods = kinds.readPairs(typed, /:/).flatMap(([dates, reason]) => {
        if (!dates) throw new Mistake('Give the dates too.');
        return runsOfDates(readDates(dates, day.date)).map((run) => ({
          from: run[0],
          ...(run.length > 1 && { until: run.at(-1) }),
          ...(reason && { reason: unquoted(reason) }),
        }));
      });
      return kinds.unlessEmpty(periods);
    },
  };
}

export function shiftField<Row extends Availability>(): Field<Row> {
  return field<Row>('shift', 'Shift', kinds.window, { fallback: 'Any time' });
}

export function availabilityFields<Row extends Availability>(lists: Lists): Field<Row>[] {
  const shift = orWord(kinds.window, 'Off', ['-', 'x', 'no', 'free', 'closed']);
  return inSection('Weekly shifts and days out', [
    ...weekFields<Row>(shift, { fallback: (row) => (row.shift ? shift.show(row.shift) : 'Any time') }),
    field<Row>('out', 'Out on', periodsKind(lists, 'Out on'), { span: 8 }),
  ]);
}

export function shiftsText({ shift, week = [] }: Availability): string {
  const texts = WEEKDAYS.map((_, day) => week[day] ?? shift);
  return weekText(texts.map((each) => (each === 'off' ? 'off' : each ? kinds.window.show(each) : '')));
}

export function onField<Row extends Schedule>(): Field<Row> {
  return field<Row>('off', 'On', kinds.flag, {
    short: 'Switched on',
    get: ({ off }) => !off || undefined,
    set: (row, isOn) => withValue(row, ['off'], isOn ? undefined : true) as Row,
  });
}

export function scheduleFields<Row extends Schedule>({ day }: Lists): Field<Row>[] {
  const near = (): string => day.date;
  return inSection('Days and dates', [
    field<Row>('weekdays', 'Weekdays', kinds.weekdays, { span: 4 }),
    field<Row>('from', 'From', kinds.date(near), { short: 'From this date' }),
    field<Row>('until', 'Until', kinds.date(near), {
      short: 'Until this date',
      judge: ({ from, until }) => (from && until && until < from ? 'This is before the first date.' : undefined),
    }),
    field<Row>('skip', 'Not on', kinds.dates(near), { span: 4, fallback: 'Like 24 Dec to 2 Jan, 6 Jan' }),
    field<Row>('dates', 'Only on', kinds.dates(near), { span: 4 }),
  ]);
}

export function scheduleText({ weekdays, from, until, dates, skip }: Schedule): string {
  const list = kinds.dates(() => '').show;
  const parts = [
    weekdays && weekdaysText(weekdays),
    from && `from ${dateText(from)}`,
    until && `until ${dateText(until)}`,
    dates && `only ${list(dates)}`,
    skip && `not ${list(skip)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'Every day';
}

/** "hoursSinceOvertime" as "Hours since overtime". */
function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function kindOfFact(example: Fact): Kind {
  if (typeof example === 'number') return kinds.number({ least: -1e12, most: 1e12, decimals: 6 });
  return typeof example === 'string' ? kinds.text : kinds.fact;
}

/**
 * A field for each fact that has a default or is among `derived`, and one for any others. `usual` gives the facts that
 * hold for a row while it says nothing itself.
 */
export function factFields<Row extends { facts?: Facts }>(
  { depot }: Lists,
  owner: FactOwner,
  usual: (row: Row) => Facts | undefined = () => undefined,
  derived: Facts = {},
): Field<Row>[] {
  const own = depot.facts.filter(({ on }) => on === owner);
  const declared: { name: string; label?: string; default?: Fact }[] = [
    ...own,
    ...Object.keys(derived).flatMap((name) => (own.some((fact) => fact.name === name) ? [] : { name })),
  ];
  const entriesOf = ({ facts = {} }: Row, isDeclared: boolean): [string, Fact][] =>
    Object.entries(facts).filter(([key]) => declared.some(({ name }) => name === key) === isDeclared);
  const unlessNone = (entries: [string, Fact][]): Facts | undefined =>
    entries.length > 0 ? Object.fromEntries(entries) : undefined;
  return [
    ...declared.map((fact, at) =>
      field<Row>(
        ['facts', fact.name],
        fact.label || inWords(fact.name),
        kindOfFact(fact.default ?? derived[fact.name]),
        {
          span: 4,
          startsRow: at === 0,
          fallback(row) {
            const value = (valueAt(usual(row), [fact.name]) as Fact | undefined) ?? fact.default ?? '';
            return value === '' ? '' : factText(value);
          },
        },
      ),
    ),
    field<Row>('facts', declared.length > 0 ? 'Other facts' : 'Facts', kinds.facts, {
      span: 8,
      hint: 'Values that your rules can read.',
      get: (row) => unlessNone(entriesOf(row, false)),
      set: (row, others = {}) =>
        withValue(row, ['facts'], unlessNone([...entriesOf(row, true), ...Object.entries(others as Facts)])) as Row,
    }),
  ];
}

/** The hand-over at `place` in a record. The rest appear once it has a site. */
export function handOverFields<Row>(lists: Lists, place: string[], options: FieldOptions<Row>): Field<Row>[] {
  const viaOf = (row: Row): Via | undefined => valueAt(row, place) as Via | undefined;
  const when = (row: Row): boolean => viaOf(row) !== undefined;
  const vehicles = kinds.listOf(vehicleKind(lists));
  const modes = kinds.choice([
    ['meet', 'The two vehicles meet'],
    ['drop', 'Left there to be fetched'],
  ]);
  return inSection('Hand-over', [
    field<Row>([...place, 'site'], 'Hand over at', siteKind(lists), {
      span: 4,
      set: (row, site) => withValue(row, place, site && { mode: 'meet', ...viaOf(row), site }) as Row,
      ...options,
    }),
    field<Row>([...place, 'mode'], 'Kind of hand-over', modes, { span: 4, when, isRequired: true }),
    field<Row>('meeting', 'A meeting lasts', kinds.minutes, {
      when,
      hint: 'For every meeting at that site.',
      get(row) {
        const { meeting } = row as Meeting;
        return meeting ? meeting.seconds : byId(lists.sites(), viaOf(row)?.site)?.setupSeconds;
      },
      set: (row, seconds) => ({ ...row, meeting: { seconds } }),
    }),
    field<Row>([...place, 'seconds'], 'Hand-over time per order', kinds.minutes, { when, short: 'And for each order' }),
    field<Row>([...place, 'from'], 'Given by', vehicles, { when, fallback: 'Any vehicle', hint: 'Like Truck 1-10' }),
    field<Row>([...place, 'to'], 'Taken by', vehicles, { when, fallback: 'Any vehicle' }),
  ]);
}
