/** A stored day as paper needs it, and what has been printed of it. */
import { InputError } from '../../solver/index.ts';
import type { SheetStatus } from '../api.ts';
import { readSettings } from '../depot/settings.ts';
import { toProblem } from '../planning/day-problem.ts';
import type { Reader, StoredDay } from '../store/reader.ts';
import { itineraries } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';
import { changesSince } from './revisions.ts';
import { Wording } from './wording.ts';

export function paperDayOf(reader: Reader, day: StoredDay): PaperDay {
  if (!day.plan) throw new InputError('This day has no routes yet. Optimise it first.');
  const { clock, distance, commodities, currency } = readSettings(reader);
  const aside = day.aside.map(({ order, message }) => ({ order: order.id, reason: 'hold' as const, message }));
  return {
    problem: toProblem(day),
    plan: { ...day.plan, unassigned: [...day.plan.unassigned, ...aside] },
    asideOrders: day.aside.map(({ order }) => order),
    asideSites: day.asideSites,
    details: day.details,
    habits: { hours: clock, distance },
    units: new Map(commodities.flatMap(({ id, unit }) => (unit ? [[id, unit]] : []))),
    currency,
  };
}

/** The vehicles whose drivers hold a sheet with work on it. */
export function printedVehicles(reader: Reader, date: string): string[] {
  return [...reader.entries({ list: 'sheets', date })]
    .filter(([, { lines }]) => lines.length > 0)
    .map(([vehicle]) => vehicle);
}

export function sheetStatuses(reader: Reader, date: string): SheetStatus[] {
  const printed = [...reader.entries({ list: 'sheets', date })].filter(([, { content }]) => content === undefined);
  if (printed.length === 0) return [];
  const stored = reader.day(date);
  const day = paperDayOf(reader, {
    ...stored,
    plan: stored.plan ?? { version: 1, cost: 0, routes: [], unassigned: [], violations: [] },
  });
  const [routes, words] = [itineraries(day), new Wording(day)];
  return printed.map(([vehicle, sheet]) => {
    const itinerary = routes.find((it) => it.vehicle.id === vehicle);
    const isOnRoad = itinerary?.route.stops.some(({ type, recorded }) => type === 'start' && recorded) ?? false;
    return { vehicle, revision: sheet.revision, changes: changesSince(sheet, itinerary, words), isOnRoad };
  });
}
