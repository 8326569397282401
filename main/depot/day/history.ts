/** Drivers' recent history: each day notes who worked when, and later days derive facts from that. */
import type { Facts } from '../../../solver/index.ts';
import type { FactRecord } from '../../api.ts';
import type { StoredDay } from '../../store/reader.ts';
import type { Transaction } from '../../store/transaction.ts';
import { addDays, DAY_SECONDS } from '../calendar.ts';
import { instantOf } from '../clock-changes.ts';
import { standsAlone } from '../copies.ts';

/** How far back history is read. */
export const HISTORY_DAYS = 28;

/** One driver's route on one day, in seconds since that day's midnight. */
export interface Shift {
  start: number;
  end: number;
  overtime: boolean;
  /** The vehicle's tags. */
  kinds: string[];
}

/** The shifts by driver of the day before, the day before that, and so on. */
export type History = ReadonlyMap<string, Shift>[];

const fact = (name: string, label: string, value: number): FactRecord => ({
  id: `driver.${name}`,
  on: 'driver',
  name,
  label,
  default: value,
});

/** Those that the overtime rule reads. */
export const OVERTIME_FACTS = [
  fact('daysWorkedOf7', 'Days worked of the last seven', 0),
  fact('hoursFromOvertimeToBDouble', 'Hours between the last overtime and the last B-double shift', 24),
];

/** The facts that history can give, each with its value for a driver who has no such shift. */
export function historyFacts(kinds: Iterable<string>): FactRecord[] {
  const long = HISTORY_DAYS * 24;
  return [
    ...OVERTIME_FACTS,
    fact('hoursSinceLastShift', 'Hours since the last shift', long),
    fact('hoursSinceOvertime', 'Hours since the last shift with overtime', long),
    ...[...new Set(kinds)].map((kind) => fact(sinceKind(kind), `Hours since the last ${kind} shift`, long)),
  ];
}

/** `hoursSinceBDouble` for the tag "B-double". */
function sinceKind(kind: string): string {
  const words = kind.match(/[\p{L}\p{N}]+/gu) ?? [];
  return `hoursSince${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}`;
}

export const earlierDates = (date: string): string[] =>
  Array.from({ length: HISTORY_DAYS }, (_, back) => addDays(date, -1 - back));

/** Hours are those that really pass until `startSeconds`, when this day's shift begins. A driver with no recent shift has no facts. */
export function factsFromHistory(history: History, date: string, driver: string, startSeconds: number): Facts {
  const startsAt = instantOf(date, startSeconds);
  const shifts = history.flatMap((day, index) => {
    const shift = day.get(driver);
    const instant = (seconds: number): number => instantOf(date, seconds - (index + 1) * DAY_SECONDS);
    return shift ? { ...shift, daysAgo: index + 1, start: instant(shift.start), end: instant(shift.end) } : [];
  });
  if (shifts.length === 0) return {};
  const hours = (from: number, to: number): number => Math.max(0, Math.floor((to - from) / 360_000) / 10);
  const facts: Facts = {};
  for (const shift of shifts.toReversed())
    for (const kind of shift.kinds) facts[sinceKind(kind)] = hours(shift.end, startsAt);
  facts.daysWorkedOf7 = shifts.filter(({ daysAgo }) => daysAgo <= 7).length;
  facts.hoursSinceLastShift = hours(shifts[0].end, startsAt);
  const overtime = shifts.find((shift) => shift.overtime);
  if (overtime) facts.hoursSinceOvertime = hours(overtime.end, startsAt);
  const bDouble = shifts.find(({ kinds }) => kinds.some((kind) => /^b\W?double$/i.test(kind)));
  const other = shifts.find((shift) => shift.overtime && shift !== bDouble);
  if (bDouble && other)
    facts.hoursFromOvertimeToBDouble = hours(Math.min(bDouble.end, other.end), Math.max(bDouble.start, other.start));
  return facts;
}

/** To be called for each day that a write changes. */
export function noteShifts(transaction: Transaction, date: string): void {
  const address = { list: 'shifts', date } as const;
  // A problem file's drivers are not the depot's, whatever their ids.
  const hasDrivers = transaction.entries({ list: 'drivers', date }).size > 0 && !standsAlone(transaction, date);
  const shifts = hasDrivers ? shiftsOf(transaction, transaction.day(date)) : new Map<string, Shift>();
  for (const driver of [...transaction.entries(address).keys()])
    if (!shifts.has(driver)) transaction.remove(address, driver);
  for (const [driver, shift] of shifts) transaction.put(address, driver, shift);
}

function shiftsOf(transaction: Transaction, { date, plan, roster }: StoredDay): Map<string, Shift> {
  const drivers = new Map(roster.vehicles.map(({ id, driver, off }) => [id, off === undefined ? driver : undefined]));
  const shifts = new Map<string, Shift>();
  for (const { vehicle, stops, seconds } of plan?.routes ?? []) {
    const driver = drivers.get(vehicle);
    const { tags = [], cost } = transaction.entry({ list: 'vehicles', date }, vehicle) ?? {};
    const end = stops.at(-1)?.start;
    if (driver === undefined || end === undefined) continue;
    shifts.set(driver, {
      start: end - seconds,
      end,
      overtime: seconds > (cost?.overtimeAfterSeconds ?? Infinity),
      kinds: tags,
    });
  }
  return shifts;
}
