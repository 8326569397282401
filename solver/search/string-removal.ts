/** Removes strings of stops from trips that pass near each other (Christiaens and Vanden Berghe 2020). */
import { NONE, PICKUP } from '../model/stops.ts';
import type { Removal } from './operator.ts';
import type { Workspace } from './workspace.ts';

/** Fewer are removed where each insertion is dearer. */
const MEAN_REMOVED = { plain: 15, other: 8 };
const LONGEST_STRING = 10;
/** Half the strings keep a middle part, which grows by a stop with this chance. */
const KEEP_MORE = 0.99;
/** How many nearby optional groups that are left out get another try. */
const MOST_RETRIED = 6;

export class StringRemoval implements Removal {
  private readonly workspace: Workspace;
  private readonly spared: Uint8Array;
  private readonly trips: number[] = [];
  private readonly doomed: number[] = [];
  private readonly line: number[] = [];
  private meanTrip = LONGEST_STRING;
  private uses = 0;

  /** With `light`, groups of several jobs stay where they are, since they take many times longer to put back. */
  constructor(workspace: Workspace, light = false) {
    const { model } = workspace.system;
    this.spared = Uint8Array.from(model.jobs, (job) =>
      Number(job.fixed || (light && model.groupOfOrder[job.order].jobs.length > 1)),
    );
    this.workspace = workspace;
  }

  remove(): void {
    const { workspace, trips, doomed } = this;
    const { random, neighbours } = workspace;
    const { routes, model, lent } = workspace.system;
    if (workspace.ownStops.length === 0) return;
    if (this.uses++ % 1024 === 0) this.measureTrips();
    const longest = Math.min(LONGEST_STRING, this.meanTrip);
    const mean = routes.plain ? MEAN_REMOVED.plain : MEAN_REMOVED.other;
    const strings = Math.floor(1 + random.next() * Math.max(1, (4 * mean) / (1 + longest) - 1));
    const { job } = routes.stops;
    let seed = pickSeed(workspace);
    for (let tries = 0; tries < 8 && this.spared[job[seed]]; tries++) seed = pickSeed(workspace);
    let ruined = 0;
    let count = 0;
    let retried = 0;
    for (let i = -1; i < neighbours.width && ruined < strings; i++) {
      const stop = i < 0 ? seed : neighbours.table[seed * neighbours.width + i];
      if (routes.routeOf[stop] === NONE) {
        const group = model.groupOfOrder[model.jobAt(stop).order];
        if (workspace.isMissing(group) && retried++ < MOST_RETRIED) workspace.queue(group);
        continue;
      }
      let isNew = !this.spared[job[stop]] && !lent[routes.routeOf[stop]];
      for (let t = 0; t < ruined; t++) if (trips[t] === routes.trip[stop]) isNew = false;
      if (!isNew) continue;
      trips[ruined++] = routes.trip[stop];
      count = this.cutString(stop, longest, count);
    }
    for (let i = 0; i < count; i++) if (!this.spared[job[doomed[i]]]) workspace.take(model.jobAt(doomed[i]));
  }

  /** Adds a string around `stop` to the first `count` of `doomed`, and returns the new count. */
  private cutString(stop: number, longest: number, count: number): number {
    const { random, system } = this.workspace;
    const { next, previous, stops } = system.routes;
    const { line, doomed } = this;
    const length = 1 + Math.floor(random.next() * Math.min(longest, system.routes.size[system.routes.routeOf[stop]]));
    let kept = 0;
    if (length > 1 && random.chance(0.5)) kept = 1 + Math.floor(Math.log(1 - random.next()) / Math.log(KEEP_MORE));

    let first = stop;
    let before = 0;
    for (; before < length + kept - 1 && stops.kind[previous[first]] >= PICKUP; before++) first = previous[first];
    let size = 0;
    for (; size < before + length + kept && stops.kind[first] >= PICKUP; first = next[first]) line[size++] = first;
    const span = Math.min(length + kept, size);
    kept = Math.max(0, span - length);
    const lowest = Math.max(0, before - span + 1);
    const from = lowest + random.below(Math.min(before, size - span) - lowest + 1);
    const gap = kept > 0 ? from + 1 + random.below(length - 1) : from;
    for (let i = from; i < from + span; i++) if (i < gap || i >= gap + kept) doomed[count++] = line[i];
    return count;
  }

  private measureTrips(): void {
    const { size, trips } = this.workspace.system.routes;
    const used = size.reduce((sum, stops, route) => sum + (stops > 0 ? trips[route] : 0), 0);
    this.meanTrip = Math.max(1, size.reduce((sum, stops) => sum + stops, 0) / Math.max(1, used));
  }
}

/** A stop to ruin around: often one of a required group that is waiting for room. */
function pickSeed({ random, pending, ownStops }: Workspace): number {
  if (pending.length > 0 && random.chance(0.5)) return random.pick(random.pick(pending).jobs).first;
  return random.pick(ownStops);
}
