/** Removes strings of stops from trips that pass near each other (Christiaens and Vanden Berghe 2020). */
import { NONE, PICKUP } from '../model/stops.ts';
import type { Removal } from './operator.ts';
import { pickSeed } from './seeds.ts';
import type { Workspace } from './workspace.ts';

/** Fewer are removed where each insertion is dearer. */
const MEAN_REMOVED = { plain: 15, other: 10 };
const LONGEST_STRING = 10;
/** Where sites have several stops each, strings are longer in proportion, up to this factor. */
const MOST_STRETCH = 1.6;
/** Half the strings keep a middle part, which grows by a stop with this chance. */
const KEEP_MORE = 0.99;
/** How often the first string is an excursion, and the most stops that one may have. */
const EXCURSION_CHANCE = 0.4;
const LONGEST_EXCURSION = 16;
/** How many nearby optional groups that are left out get another try. */
const MOST_RETRIED = 6;

export class StringRemoval implements Removal {
  private readonly workspace: Workspace;
  private readonly spared: Uint8Array;
  private readonly trips: number[] = [];
  private readonly doomed: number[] = [];
  private readonly line: number[] = [];
  private readonly longest: number;
  private meanTrip = LONGEST_STRING;
  private uses = 0;

  /** With `light`, groups of several jobs stay where they are, since they take many times longer to put back. */
  constructor(workspace: Workspace, light = false) {
    const { model } = workspace.system;
    this.spared = Uint8Array.from(model.jobs, (job) =>
      Number(job.fixed || (light && model.groupOfOrder[job.order].jobs.length > 1)),
    );
    const sites = new Set(model.stops.site.subarray(0, model.jobStops)).size;
    this.longest = LONGEST_STRING * Math.min(MOST_STRETCH, model.jobStops / Math.max(1, sites));
    this.workspace = workspace;
  }

  remove(): void {
    const { workspace, trips, doomed } = this;
    const { random, neighbours } = workspace;
    const { routes, model, lent } = workspace.system;
    if (workspace.ownStops.length === 0) return;
    if (this.uses++ % 1024 === 0) this.measureTrips();
    const longest = Math.min(this.longest, this.meanTrip);
    const mean = routes.plain ? MEAN_REMOVED.plain : MEAN_REMOVED.other;
    const strings = Math.floor(1 + random.next() * Math.max(1, (4 * mean) / (1 + longest) - 1));
    const { job } = routes.stops;
    const seed = pickSeed(workspace, this.spared);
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
      if (i < 0 && !routes.plain && random.chance(EXCURSION_CHANCE)) count = this.cutExcursion(stop);
      if (i >= 0 || count === 0) count = this.cutString(stop, longest, count);
    }
    for (let i = 0; i < count; i++) if (!this.spared[job[doomed[i]]]) workspace.take(model.jobAt(doomed[i]));
  }

  /**
   * Begins `doomed` with the stops from the longer leg of `stop` to the next leg of that order, since only the loss of
   * them all saves those legs. Returns their count, or 0 if they are too many.
   */
  private cutExcursion(stop: number): number {
    const { random, system } = this.workspace;
    const { next, previous, legMetres, stops } = system.routes;
    const forwards = legMetres[previous[stop]] > legMetres[stop];
    const long = legMetres[forwards ? previous[stop] : stop] * (0.2 + 0.6 * random.next());
    for (let count = 1; count <= LONGEST_EXCURSION; count++) {
      this.doomed[count - 1] = stop;
      const beyond = forwards ? next[stop] : previous[stop];
      if (stops.kind[beyond] < PICKUP || legMetres[forwards ? stop : beyond] > long) return count;
      stop = beyond;
    }
    return 0;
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
