/** Breaks in windows. A route that spans a window's end owes its break, which goes in some gap between stops. */
import { toSpan } from '../format/time.ts';
import type { Carrier } from '../model/fleet.ts';
import { TIMED } from '../model/stops.ts';
import { Limit } from '../routes/limit.ts';
import type { Scheduler } from '../routes/scheduler.ts';
import type { RuleMaker } from './rule.ts';

interface Entry {
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  /** It may be made long enough to count as rest too. */
  readonly lengths: number[];
  readonly excuse: Limit;
  /** The gaps that it could go in, by the stop before, and how long the route would be at least. */
  readonly gaps: number[];
  readonly leastSeconds: number[];
}

export const breaks: RuleMaker = ({ model, routes, stops }) => {
  const entriesOf = model.fleet.map(listEntries);
  if (entriesOf.every((entries) => entries.length === 0)) return null;
  for (const { index, start } of model.fleet) if (entriesOf[index].length > 0) stops.marks[start] |= TIMED;

  function choose(scheduler: Scheduler, route: number, index: number): void {
    const entry = entriesOf[route].at(index);
    if (!entry) return scheduler.proceed();
    if (entry.excuse.given) return choose(scheduler, route, index + 1);
    const { network } = scheduler;
    const { time, upper } = network;
    const { start, end, paysForTime } = model.fleet[route];
    const least = Math.max(network.busySeconds(route), time[end] - upper[start]);
    const mark = network.mark();
    const goOn = (posted: boolean): void => {
      if (posted) choose(scheduler, route, index + 1);
      network.undo(mark);
    };
    const mayStartAfter = upper[start] >= entry.to;

    if (time[start] >= entry.to) return goOn(true);
    if (time[end] <= entry.to && scheduler.wants(route, least)) goOn(network.limit(end, entry.to));
    if (mayStartAfter && paysForTime && scheduler.wants(route, least)) goOn(network.raise(start, entry.to));
    for (const seconds of entry.lengths) {
      if (!scheduler.pays(route, network.busySeconds(route) + seconds)) break;
      const { gaps, leastSeconds } = entry;
      for (let count = listGaps(scheduler, route, entry, seconds); count > 0;) {
        let best = 0;
        for (let i = 1; i < count; i++) if (leastSeconds[i] < leastSeconds[best]) best = i;
        if (!scheduler.wants(route, leastSeconds[best])) break;
        goOn(network.addPause(gaps[best], seconds, entry.from, entry.to));
        gaps[best] = gaps[--count];
        leastSeconds[best] = leastSeconds[count];
      }
    }
    if (mayStartAfter && !paysForTime && scheduler.wants(route, least)) goOn(network.raise(start, entry.to));
  }

  function listGaps({ network }: Scheduler, route: number, entry: Entry, seconds: number): number {
    const { time, upper, gap } = network;
    const { next, secondsBefore } = routes;
    const { start, end } = model.fleet[route];
    const busy = network.busySeconds(route) + seconds;
    let count = 0;
    for (let stop = start; stop !== end && time[stop] + stops.seconds[stop] <= entry.to; stop = next[stop]) {
      const after = next[stop];
      const resumes = Math.max(time[stop] + gap[stop] + seconds, entry.from + seconds, time[after]);
      if (resumes > upper[after] || stops.frozen[after]) continue;
      const leaves = Math.min(entry.to - stops.seconds[stop], upper[after] - gap[stop] - seconds);
      const ends = Math.max(time[end], resumes + secondsBefore[end] - secondsBefore[after]);
      entry.gaps[count] = stop;
      entry.leastSeconds[count++] = Math.max(busy, ends - Math.min(upper[start], leaves - secondsBefore[stop]));
    }
    return count;
  }

  return {
    code: 'break',
    leastPause(route, start, end) {
      let seconds = 0;
      for (const entry of entriesOf[route])
        if (start < entry.to && end > entry.to && !entry.excuse.given) seconds += entry.seconds;
      return seconds;
    },
    choose: (scheduler, route) => choose(scheduler, route, 0),
    limits: (route) => entriesOf[route].map(({ excuse }) => excuse),
  };
};

/** The vehicle's entries, soonest first, less those that a break already taken has served. */
function listEntries({ stated, sealed, keptBreaks }: Carrier): Entry[] {
  const taken = [...keptBreaks];
  const restSeconds = stated.rest?.seconds ?? 0;
  return (sealed ? [] : (stated.breaks ?? []))
    .map(({ window, seconds }): Entry => {
      const [from, to] = toSpan(window);
      const lengths = restSeconds > seconds ? [seconds, restSeconds] : [seconds];
      return { from, to, seconds, lengths, excuse: new Limit('break', 1), gaps: [], leastSeconds: [] };
    })
    .sort((a, b) => a.to - b.to)
    .filter(({ from, to, seconds }) => {
      const serving = taken.findIndex((kept) => kept.start >= from && kept.start <= to && kept.seconds >= seconds);
      return serving < 0 || taken.splice(serving, 1).length === 0;
    });
}
