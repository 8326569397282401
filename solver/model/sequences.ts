/** Stop sequences written in a plan's terms, as the model's numbered stops. */
import type { Sequence } from '../format/plan.ts';
import { toAmounts } from './amounts.ts';
import type { Job } from './jobs.ts';
import type { Model } from './model.ts';
import { NONE, STOP_TYPES } from './stops.ts';

export interface NumberedSequence {
  route: number;
  /** For each stop given, its number, or `NONE` for a break and for what the problem does not have. */
  numbers: number[];
  starts: (number | undefined)[];
  /** The depot of each load, and the amounts of each part. Both belong to pools, so search overwrites them. */
  depots: Map<number, number>;
  amounts: Map<Job, Float64Array>;
}

export function numberSequences(model: Model, sequences: Sequence[]): NumberedSequence[] {
  const taken = new Set<number>();
  const parts = new Map<string, Job>();
  const usedParts = new Set<Job>();

  function jobStop(stop: Sequence['stops'][number], numbered: NumberedSequence): number {
    const order = stop.order ?? '';
    let jobs = model.jobsOf(order);
    if (jobs.length && model.groupOfOrder[jobs[0].order].split) {
      const key = JSON.stringify([order, stop.part ?? 1]);
      // Parts that are frozen on this route are the first that it names.
      const free = jobs.filter((job) => !usedParts.has(job));
      const part =
        parts.get(key) ?? free.find((job) => job.boundTo === numbered.route) ?? free.find((job) => job.part) ?? free[0];
      usedParts.add(part);
      parts.set(key, part);
      numbered.amounts.set(
        part,
        stop.quantity ? toAmounts(stop.quantity, model.commodities) : model.wholes[part.order],
      );
      jobs = [part];
    }
    const own = jobs.flatMap((job) => [job.first, job.second]);
    return own.find((number) => number !== NONE && STOP_TYPES[model.stops.kind[number]] === stop.type) ?? NONE;
  }

  return sequences.flatMap(({ vehicle, stops }) => {
    const route = model.routeOf(vehicle);
    if (route === NONE || taken.has(model.fleet[route].start)) return [];
    const carrier = model.fleet[route];
    const numbered: NumberedSequence = {
      route,
      numbers: [],
      starts: stops.map(({ start }) => start),
      depots: new Map(),
      amounts: new Map(),
    };
    for (const stop of stops) {
      let number = NONE;
      if (stop.type === 'start') number = carrier.start;
      else if (stop.type === 'end') number = carrier.end;
      else if (stop.type === 'load') {
        const site = model.siteOf(stop.site ?? '');
        number = carrier.loads[numbered.depots.size];
        numbered.depots.set(number, carrier.depots.includes(site) ? site : carrier.depots[0]);
      } else if (stop.type !== 'break') number = jobStop(stop, numbered);
      numbered.numbers.push(taken.has(number) ? NONE : number);
      taken.add(number);
    }
    taken.add(carrier.start);
    return [numbered];
  });
}

/** Gives the sequence's loads their depots and its parts their amounts, but not those that are in use elsewhere. */
export function describePools(model: Model, sequence: NumberedSequence, isFree: (stop: number) => boolean): void {
  for (const [load, site] of sequence.depots) if (isFree(load)) model.locateLoad(load, site);
  for (const [job, amounts] of sequence.amounts) {
    if (!job.part || !isFree(job.first)) continue;
    model.amounts.set(amounts, job.index * model.commodities.length);
    model.measureHandling(job);
  }
}
