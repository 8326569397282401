/** What a driver's printed sheet said, and how the route differs from it now. */
import { createHash } from 'node:crypto';
import { countText, durationText, nameOf } from '../../solver/index.ts';
import type { Entry, Itinerary } from './itinerary.ts';
import { crewName, siteName, type Wording } from './wording.ts';

export interface PrintedSheet {
  /** From 1. */
  revision: number;
  printedAt: string;
  driver?: string;
  lines: PrintedLine[];
  /** Of a sheet that is not a driver's, in place of lines. */
  content?: string;
}

/** One stop as it was printed. */
export interface PrintedLine {
  /** The same for the same stop, wherever it moves. */
  key: string;
  label: string;
  /** Of a stop for an order: the label without the order. */
  call?: string;
  /** Minutes since midnight. */
  minute: number;
  /** What else was printed of it, by aspect. Long texts are digests. */
  said: Record<string, string>;
}

/** A smaller move in time is mentioned only in sum. */
const NOTABLE_MINUTES = 10;
const MOST_NAMED = 5;

export function linesOf({ entries, warnings, rescues }: Itinerary): PrintedLine[] {
  const seen = new Map<string, number>();
  return entries.map((entry) => {
    const { stop, site, order, visit, partner } = entry;
    const kind = JSON.stringify([stop.type, stop.order, stop.part]);
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const said = {
      goods: digest(stop.type === 'load' ? undefined : [entry.goods, entry.lines]),
      cash: digest(entry.cash),
      window: digest([visit?.windows, site?.open]),
      address: digest([site?.name, site?.address, site?.phone, site?.lat, site?.lon]),
      notes: digest([site?.notes, order?.notes]),
      dock: digest(stop.dock),
      'partition settings': digest(entry.trip?.opening === entry ? entry.trip.partition : undefined),
      'who comes for the goods': digest(
        stop.type === 'end' && rescues.length > 0
          ? rescues.map((it) => [it.vehicle.id, it.stop.order, Math.floor(it.stop.start / 60)])
          : undefined,
      ),
      partner: digest(partner && crewName(partner.vehicle)),
      warnings: digest(stop.type === 'start' ? warnings : entry.warnings),
    };
    const call = callOf(entry);
    const part = stop.part === undefined ? '' : `, part ${stop.part}`;
    const names = order ? { label: `${call} (${order.id}${part})`, call } : { label: call };
    return { key: `${kind} ${seen.get(kind)}`, ...names, minute: Math.floor(stop.start / 60), said };
  });
}

/** In a dispatcher's words; none if the sheet still holds. What has been done since is no change. */
export function changesSince(printed: PrintedSheet, itinerary: Itinerary | undefined, words: Wording): string[] {
  if (!itinerary) return printed.lines.length > 0 ? ['The vehicle has no work now'] : [];
  const { entries, vehicle } = itinerary;
  const all = linesOf(itinerary);
  const now = all.filter((_, index) => !entries[index].stop.recorded);
  const done = new Set(all.filter((_, index) => entries[index].stop.recorded).map(({ key }) => key));
  const was = printed.lines.filter(({ key }) => !done.has(key));
  const [old, current] = [was, now].map((lines) => new Map(lines.map((line) => [line.key, line])));
  const at = (line: PrintedLine): string => words.time(60 * line.minute);
  const place = (line: PrintedLine): string =>
    `at ${at(line)}, after ${all[all.indexOf(line) - 1]?.label ?? 'nothing'}`;

  const kept = now.filter(({ key }) => old.has(key));
  const inOrder = longestRise(kept.map(({ key }) => was.findIndex((line) => line.key === key)));
  const moved = new Set(kept.filter((_, index) => !inOrder.has(index)));
  const shifts = kept.flatMap((line, index) => {
    const minutes = line.minute - (old.get(line.key)?.minute ?? 0);
    return inOrder.has(index) && minutes !== 0 ? { line, minutes } : [];
  });
  const edits = kept.flatMap((line) => {
    const aspects = Object.keys(line.said).filter(
      (aspect) => line.said[aspect] !== (old.get(line.key)?.said[aspect] ?? line.said[aspect]),
    );
    const { dock } = entries[all.indexOf(line)].stop;
    const plainer: Record<string, string | undefined> = {
      dock: dock ? `now dock ${dock}` : undefined,
      warnings: line.said.warnings === digest([]) ? 'its warning no longer holds' : 'a new warning',
    };
    const named = aspects.map((aspect) => plainer[aspect] ?? aspect);
    return aspects.length > 0 ? `Changed at ${line.label}: ${named.join(', ')}` : [];
  });
  const dropped = calls(was, (line) => !current.has(line.key));
  const isOver = dropped.length > MOST_NAMED && now.every(({ call }) => call === undefined);
  return [
    ...((vehicle.driver ?? '') === (printed.driver ?? '') ? [] : [`Driver: now ${vehicle.driver ?? 'not named'}`]),
    ...(isOver ? ['Dropped: every stop that was still to do'] : dropped.map(({ label }) => `Dropped: ${label}`)),
    ...calls(now, (line) => !old.has(line.key)).map(({ label, first }) => `New: ${label} ${place(first)}`),
    ...calls(now, (line) => moved.has(line)).map(({ label, first }) => `Moved: ${label} ${place(first)}`),
    ...edits,
    ...timeChanges(shifts, at),
  ];
}

/** The lines that are meant. Those that follow each other at one place are one call, with all its orders. */
function calls(lines: PrintedLine[], isMeant: (line: PrintedLine) => boolean): { label: string; first: PrintedLine }[] {
  const found: { label: string; first: PrintedLine }[] = [];
  lines.forEach((line, index) => {
    if (!isMeant(line)) return;
    const [before, last] = [lines[index - 1] as PrintedLine | undefined, found.at(-1)];
    const { call, label } = line;
    if (last && call !== undefined && before?.call === call && isMeant(before))
      last.label = `${last.label.slice(0, -1)}; ${label.slice(call.length + 2)}`;
    else found.push({ label, first: line });
  });
  return found;
}

function timeChanges(shifts: { line: PrintedLine; minutes: number }[], at: (line: PrintedLine) => string): string[] {
  const notable = shifts.filter(({ minutes }) => Math.abs(minutes) >= NOTABLE_MINUTES);
  const named = notable.length <= MOST_NAMED ? notable : notable.slice(0, 1);
  const by = (minutes: number): string =>
    `${durationText(60 * Math.abs(minutes))} ${minutes > 0 ? 'later' : 'earlier'}`;
  const sums = [1, -1].flatMap((sign) => {
    const rest = shifts.filter((shift) => !named.includes(shift) && Math.sign(shift.minutes) === sign);
    const most = sign * Math.max(...rest.map(({ minutes }) => Math.abs(minutes)));
    return rest.length > 0
      ? `${countText(rest.length, named.length > 0 ? 'other time' : 'time')} up to ${by(most)}`
      : [];
  });
  return [...named.map(({ line, minutes }) => `Now at ${at(line)}, ${by(minutes)}: ${line.label}`), ...sums];
}

function callOf({ stop, site, trip, strandedBy }: Entry): string {
  switch (stop.type) {
    case 'delivery':
      return siteName(site);
    case 'pickup':
      return `collection ${strandedBy ? `from ${nameOf(strandedBy)}` : `at ${siteName(site)}`}`;
    case 'give':
    case 'take':
      return `hand-over at ${siteName(site)}`;
    case 'load':
      return (trip?.number ?? 1) > 1 ? `loading for trip ${trip?.number}` : 'loading';
    default:
      return { start: 'the start', end: 'the finish', break: 'the break' }[stop.type];
  }
}

export function digest(value: unknown): string {
  return value === undefined ? '' : createHash('sha1').update(JSON.stringify(value)).digest('base64').slice(0, 11);
}

/** The places of a longest rising subsequence: the most stops that can be said not to have moved. */
function longestRise(values: number[]): Set<number> {
  const runs: number[][] = [];
  values.forEach((value, index) => {
    const before = runs.filter((_, other) => values[other] < value).reduce((a, b) => (b.length > a.length ? b : a), []);
    runs.push([...before, index]);
  });
  return new Set(runs.reduce((a, b) => (b.length > a.length ? b : a), []));
}
