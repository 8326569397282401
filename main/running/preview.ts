/** What an event would mean to drivers and customers. */
import { nameOf, toSpan } from '../../solver/index.ts';
import type { AtRisk, EventPreview } from '../api.ts';
import { type Entry, itineraries } from '../printing/itinerary.ts';
import type { PaperDay } from '../printing/paper-day.ts';
import { changesSince, linesOf } from '../printing/revisions.ts';
import { siteName, Wording } from '../printing/wording.ts';

/** A customer with less than this to spare is at risk too. */
const MARGIN_SECONDS = 10 * 60;

/** The orders that the event leaves out, though they are still wanted. */
export function newlyUnplanned(before: PaperDay, after: PaperDay): string[] {
  const known = new Set(before.plan.unassigned.map(({ order }) => order));
  return after.plan.unassigned.flatMap(({ order, reason }) =>
    reason !== 'hold' && !known.has(order) && after.problem.orders.some(({ id }) => id === order) ? order : [],
  );
}

/** `held` are the orders that no vehicle left can finish. `reasons` says why some of the newly unplanned ones are. */
export function previewOf(
  before: PaperDay,
  after: PaperDay,
  held: string[],
  reasons: ReadonlyMap<string, string>,
): EventPreview {
  const words = new Wording(after);
  const [was, is] = [before, after].map((day) => new Map(itineraries(day).map((it) => [it.vehicle.id, it])));
  const vehicles = new Map([...was.values(), ...is.values()].map(({ vehicle }) => [vehicle.id, vehicle]));
  const changes = [...vehicles].flatMap(([id, vehicle]) => {
    const old = was.get(id);
    const sheet = {
      revision: 0,
      printedAt: '',
      driver: (old?.vehicle ?? vehicle).driver,
      lines: old ? linesOf(old) : [],
    };
    const lines = changesSince(sheet, is.get(id), words);
    return lines.length > 0 ? { vehicle: id, name: nameOf(vehicle), lines } : [];
  });

  const [earlier, later] = [was, is].map((routes) =>
    [...routes.values()].flatMap(({ entries }) => entries.filter(({ stop, visit }) => visit && !stop.recorded)),
  );
  const startOf = new Map(earlier.map((entry) => [keyOf(entry), entry.stop.start]));
  const atRisk = later.flatMap((entry): AtRisk[] => {
    const { stop, site } = entry;
    const lateSeconds = pastDeadline(entry);
    const isNews = stop.start > (startOf.get(keyOf(entry)) ?? -Infinity) + 59;
    return isNews && lateSeconds > -MARGIN_SECONDS
      ? [{ order: stop.order ?? '', customer: siteName(site), phone: site?.phone, start: stop.start, lateSeconds }]
      : [];
  });

  const wanted = newlyUnplanned(before, after);
  const leftOut = after.plan.unassigned.flatMap(({ order }) => {
    const entry = earlier.findLast(({ stop }) => stop.order === order);
    const isWanted = wanted.includes(order);
    const reason = reasons.get(order);
    const why = isWanted
      ? reason && words.message(reason)
      : 'No vehicle left can take it over. It is held where it is.';
    return isWanted || held.includes(order)
      ? { order, customer: siteName(entry?.site) || order, phone: entry?.site?.phone, why }
      : [];
  });
  const broken = after.plan.violations
    .filter(({ code, order }) => !(code === 'window' && atRisk.some((risk) => risk.order === order)))
    .filter(({ message }) => !before.plan.violations.some((old) => old.message === message))
    .map(({ message }) => words.message(message));
  atRisk.sort((a, b) => a.start - b.start);
  return { plan: after.plan, costChange: after.plan.cost - before.plan.cost, changes, atRisk, leftOut, broken };
}

const keyOf = ({ stop }: Entry): string => JSON.stringify([stop.type, stop.order, stop.part]);

/** By how much the stop misses its window, its site's hours or its ride limit, whichever is worst. */
function pastDeadline({ stop, site, visit }: Entry): number {
  const time = site?.finishInside ? stop.end : stop.start;
  const misses = [visit?.windows, site?.open].map((windows = []) => {
    const ends = windows
      .map(toSpan)
      .filter(([from]) => from <= stop.start)
      .map(([, to]) => to);
    return ends.length > 0 ? time - Math.max(...ends) : -Infinity;
  });
  return Math.max(...misses, -(stop.rideSlackSeconds ?? Infinity));
}
