/** A day's record: what time it is, and each vehicle's `actuals`. */
import {
  type Actual,
  InputError,
  type Plan,
  recordOf,
  type RecordedStop,
  type Stop,
  toSeconds,
} from '../../solver/index.ts';
import { toProblem } from '../planning/day-problem.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';

export type PlannedDay = StoredDay & { plan: Plan };

/** What an event says of one vehicle. What is on board follows from the plan. */
export type Amendment = Omit<Actual, 'onBoard'> & { stops: RecordedStop[] };

const NOW_LOCK = 'now';

export function planned(day: StoredDay): PlannedDay {
  if (!day.plan) throw new InputError('This day has no routes yet. Optimise it first.');
  return { ...day, plan: day.plan };
}

export function nowOf({ locks }: StoredDay): number | undefined {
  const times = [...locks.values()].flatMap((lock) => (lock.type === 'past' ? toSeconds(lock.until) : []));
  return times.length > 0 ? Math.max(...times) : undefined;
}

export function stopsOf({ plan }: PlannedDay, vehicle: string): Stop[] {
  return plan.routes.find((route) => route.vehicle === vehicle)?.stops ?? [];
}

export function actualOf({ actuals }: StoredDay, vehicle: string): Actual | undefined {
  return actuals.find((actual) => actual.vehicle === vehicle);
}

export function toRecord({
  type,
  site,
  order,
  start,
  end,
  dock,
  part,
  quantity,
  failed,
  stranded,
}: Stop): RecordedStop {
  return { type, site, order, start, end, dock, part, quantity, failed, stranded };
}

/** Takes what was planned to begin before `now` as done. A route's end is not, since the vehicle may go out again. */
export function advance(day: PlannedDay, now: number): Amendment[] {
  return day.plan.routes.flatMap(({ vehicle, stops }) => {
    const made = stops.filter(({ type, start, recorded }) => recorded || (type !== 'end' && start < now));
    return made.some(({ recorded }) => !recorded) && actualOf(day, vehicle)?.movesAt !== null
      ? { vehicle, stops: made.map(toRecord) }
      : [];
  });
}

/** Writes the time and the amendments, with what each vehicle then has on board. */
export function writeRecord(transaction: Transaction, day: PlannedDay, now: number, amendments: Amendment[]): void {
  const { date } = day;
  for (const [id, { type }] of day.locks)
    if (type === 'past' && id !== NOW_LOCK) transaction.remove({ list: 'locks', date }, id);
  transaction.put({ list: 'locks', date }, NOW_LOCK, { type: 'past', until: now });
  const others = day.actuals.filter(({ vehicle }) => !amendments.some((amendment) => amendment.vehicle === vehicle));
  // The site of a breakdown, or a spare vehicle, may not be on the day yet.
  const known = amendments
    .filter(({ vehicle }) => day.vehicles.some(({ id }) => id === vehicle))
    .map(({ at, ...rest }) => rest);
  const record = recordOf({
    ...toProblem(day, day.plan),
    locks: [{ type: 'past', until: now }],
    actuals: [...others, ...known],
  });
  const actuals = new Map<string, Actual>(record.map((actual) => [actual.vehicle, actual]));
  for (const { vehicle, at, movesAt } of amendments) {
    actuals.set(vehicle, {
      vehicle,
      stops: [],
      onBoard: [],
      movesAt,
      ...actuals.get(vehicle),
      ...(at !== undefined && { at }),
    });
  }
  // To the solver, a vehicle that will never leave has made no stop. That it was loaded stays on record.
  for (const { vehicle, stops, movesAt } of [...others, ...known]) {
    const actual = actuals.get(vehicle);
    if (movesAt === null && actual?.stops?.length === 0) actuals.set(vehicle, { ...actual, stops });
  }
  for (const [vehicle, actual] of actuals) transaction.put({ list: 'actuals', date }, vehicle, actual);
}

export function forgetRecord(transaction: Transaction, { date, locks }: StoredDay): void {
  for (const [id, { type }] of locks) if (type === 'past') transaction.remove({ list: 'locks', date }, id);
  for (const id of [...transaction.entries({ list: 'actuals', date }).keys()])
    transaction.remove({ list: 'actuals', date }, id);
}
