/** Breaks owed in windows, and rest after hours worked. */
import type { Stop } from '../format/plan.ts';
import { toSpan } from '../format/time.ts';
import { durationText, nameOf, spanText } from '../format/wording.ts';
import type { Inquiry, Run } from './inquiry.ts';

interface Owed {
  span: [from: number, to: number];
  seconds: number;
}

export function checkBreaks(inquiry: Inquiry, { vehicle, stops, start, end }: Run): void {
  if (!vehicle.breaks && !vehicle.rest) return;
  const name = nameOf(vehicle);
  const taken = stops.filter((stop) => stop.type === 'break');
  const owed = (vehicle.breaks ?? [])
    .map(({ window, seconds }) => ({ span: toSpan(window), seconds }))
    .filter(({ span }) => start.start < span[1] && end.start > span[1]);
  for (const { span, seconds } of unserved(owed, taken)) {
    inquiry.fault('break', `${name} misses its ${durationText(seconds)} break, due ${spanText(span)}`, vehicle.id);
  }

  if (!vehicle.rest) return;
  const { afterSeconds, seconds } = vehicle.rest;
  const rests = [start, ...taken.filter((stop) => stop.end - stop.start >= seconds), end];
  const longest = rests.slice(1).reduce((most, stop, index) => Math.max(most, stop.start - rests[index].end), 0);
  if (longest <= afterSeconds) return;
  inquiry.fault(
    'break',
    `${name} works ${durationText(longest - afterSeconds)} too long without a ${durationText(seconds)} rest`,
    vehicle.id,
  );
}

/** What is still owed when each break taken serves at most one entry: a bipartite matching by augmenting paths. */
function unserved(owed: readonly Owed[], taken: readonly Stop[]): Owed[] {
  const serves = new Map<Stop, Owed>();
  const serve = (entry: Owed, tried: Set<Stop>): boolean =>
    taken.some((stop) => {
      const fits = stop.start >= entry.span[0] && stop.start <= entry.span[1] && stop.end - stop.start >= entry.seconds;
      if (!fits || tried.has(stop)) return false;
      const rival = serves.get(stop);
      if (rival && !serve(rival, tried.add(stop))) return false;
      serves.set(stop, entry);
      return true;
    });
  return owed.filter((entry) => !serve(entry, new Set()));
}
