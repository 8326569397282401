/** What the problem says of its visits and vehicles, from which features take their values and bases. */
import type { Job } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { NONE } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';

const NEIGHBOUR_RANK = 10;

export function most(values: Iterable<number>): number {
  let top = 0;
  for (const value of values) top = Math.max(top, value);
  return top;
}

export function stopsOf({ first, second }: Job): number[] {
  return second === NONE ? [first] : [first, second];
}

export function lastStop({ first, second }: Job): number {
  return second === NONE ? first : second;
}

/** For each stop of a job, how long its windows are open and when the last closes. Only the fleet's day counts. */
export function measureWindows({ fleet, stops, jobStops }: Model): { widths: Float64Array; ends: Float64Array } {
  const dayEnds = most(fleet.map(({ shift }) => shift[1]));
  const dayBegins = fleet.reduce((first, { shift }) => Math.min(first, shift[0]), dayEnds);
  const widths = new Float64Array(jobStops);
  const ends = new Float64Array(jobStops);
  for (let stop = 0; stop < jobStops; stop++) {
    const spans = stops.spans[stop];
    const opens = Math.max(stops.opens[stop], dayBegins);
    ends[stop] = Math.min(stops.closes[stop], dayEnds);
    for (let i = 0; i < spans.length; i += 2) {
      widths[stop] += Math.max(0, Math.min(spans[i + 1], ends[stop]) - Math.max(spans[i], opens));
    }
  }
  return { widths, ends };
}

/** For each commodity, the most that any vehicle holds, among those that have a limit. */
export function largestCapacities({ fleet, commodities }: Model): Float64Array {
  return Float64Array.from(commodities, (_, c) =>
    most(fleet.map(({ capacity }) => capacity[c]).filter(Number.isFinite)),
  );
}

/** For each job, the metres from the closest start or end of a route to the further of its stops. */
export function depotMetres({ fleet, stops, jobs }: Model): Float64Array {
  const { site } = stops;
  const different = new Map(fleet.map((it) => [`${site[it.start]} ${site[it.end]} ${it.stated.profile}`, it]));
  const fromClosest = (stop: number): number => {
    let metres = NO_ROAD;
    for (const { travel, start, end, stated } of different.values()) {
      metres = Math.min(metres, travel.metres(site[start], site[stop]));
      if (stated.end !== null) metres = Math.min(metres, travel.metres(site[stop], site[end]));
    }
    return metres === NO_ROAD ? 0 : metres;
  };
  return Float64Array.from(jobs, (job) => most(stopsOf(job).map(fromClosest)));
}

/** The metres from a stop to the tenth nearest of the other orders' stops, or to the furthest if there are fewer. */
export function neighbourMetres(model: Model, stop: number): number {
  const { site } = model.stops;
  const { travel } = model.fleet[0];
  const { order } = model.jobAt(stop);
  const metres = model.jobs
    .filter((job) => job.order !== order && (!job.part || job === model.jobsOfOrder[job.order][0]))
    .flatMap((job) => stopsOf(job).map((other) => travel.metres(site[stop], site[other])))
    .filter((length) => length !== NO_ROAD);
  return Float64Array.from(metres).sort()[Math.min(NEIGHBOUR_RANK, metres.length) - 1] ?? 0;
}
