/** Random, related and worst removal, with the parameters of Ropke and Pisinger (2006). */
import { lastStop, most } from '../../features/bases.ts';
import type { Job } from '../../model/jobs.ts';
import { NONE } from '../../model/stops.ts';
import { NO_ROAD } from '../../model/travel.ts';
import type { Removal } from '../operator.ts';
import type { Workspace } from '../workspace.ts';
import { Lineup } from './lineup.ts';

/** The higher, the likelier that the first in line is the one removed. */
const RELATED_GREED = 6;
const WORST_GREED = 3;
/** What distance, time, load and the vehicles that may serve them count for in how unlike two jobs are. */
const DISTANCE_WEIGHT = 9;
const TIME_WEIGHT = 3;
const LOAD_WEIGHT = 2;
const VEHICLE_WEIGHT = 5;

/** The work for each job of the lineup, in places looked at: of listing it, ranking it, and comparing it with another. */
const LIST_WORK = 0.5;
const RANK_WORK = 0.25;
const COMPARE_WORK = 0.75;

/** The least and the most jobs that a removal takes. */
export type Size = readonly [least: number, most: number];

abstract class RankedRemoval implements Removal {
  protected readonly workspace: Workspace;
  protected readonly lineup: Lineup;
  private readonly size: Size;

  constructor(workspace: Workspace, size: Size) {
    this.workspace = workspace;
    this.size = size;
    this.lineup = new Lineup(workspace.system.model.jobs.length);
  }

  /** An optional order that is left out can be drawn too, and so gets another try. */
  remove(): void {
    const { workspace, lineup } = this;
    const { routes, model } = workspace.system;
    lineup.count = 0;
    for (const job of model.jobs) if (!job.fixed && routes.isPlaced(job) && workspace.owns(job)) lineup.add(job.index);
    for (const group of workspace.missing) if (!workspace.isRequired(group)) lineup.add(group.jobs[0].index);
    const top = Math.min(this.size[1], lineup.count);
    const least = lineup.count > this.size[0] ? this.size[0] : 1;
    const count = least + workspace.random.below(top - least + 1);
    workspace.placer.work += LIST_WORK * model.jobs.length;
    for (let drawn = 0; drawn < count && lineup.count > 0; drawn++) {
      const job = model.jobs[this.draw(drawn)];
      if (routes.isPlaced(job)) this.take(job);
      else workspace.queue(model.groupOfOrder[job.order]);
    }
  }

  /** Takes the next job out of the lineup, when so many have been drawn. */
  protected abstract draw(drawn: number): number;

  protected take(job: Job): void {
    this.workspace.take(job);
  }

  protected drawAny(): number {
    return this.lineup.takeAt(this.workspace.random.below(this.lineup.count));
  }

  /** The lineup's keys are set. The lowest are the likeliest. */
  protected drawLow(greed: number): number {
    const { lineup, workspace } = this;
    workspace.placer.work += RANK_WORK * lineup.count;
    return lineup.takeRanked(Math.floor(workspace.random.next() ** greed * lineup.count));
  }
}

export class RandomRemoval extends RankedRemoval {
  protected draw(): number {
    return this.drawAny();
  }
}

/** Removes the jobs whose going saves most. */
export class WorstRemoval extends RankedRemoval {
  private readonly savings = new Float64Array(this.workspace.system.model.jobs.length);

  protected draw(drawn: number): number {
    const { savings, lineup } = this;
    const { items, keys, count } = lineup;
    const { jobs } = this.workspace.system.model;
    if (drawn === 0) for (let i = 0; i < count; i++) savings[items[i]] = this.saving(jobs[items[i]]);
    for (let i = 0; i < count; i++) keys[i] = -savings[items[i]];
    return this.drawLow(WORST_GREED);
  }

  protected override take(job: Job): void {
    const { model, routes } = this.workspace.system;
    const { next, previous } = routes;
    const last = lastStop(job);
    const beside = [previous[job.first], next[job.first], previous[last], next[last]];
    super.take(job);
    for (const stop of beside) {
      if (stop < model.jobStops) this.savings[model.stops.job[stop]] = this.saving(model.jobAt(stop));
    }
  }

  private saving(job: Job): number {
    const { routes } = this.workspace.system;
    const { first, second } = job;
    if (!routes.isPlaced(job)) return 0;
    if (second === NONE || routes.next[first] === second) return this.detour(first, lastStop(job));
    return this.detour(first, first) + this.detour(second, second);
  }

  /** What the driving to and from one stop, or two in a row, costs more than driving past. */
  private detour(first: number, last: number): number {
    const { model, next, previous, routeOf, legMetres, legSeconds, stops } = this.workspace.system.routes;
    const { travel, perMetre, perSecond } = model.fleet[routeOf[first]];
    const before = previous[first];
    const from = stops.site[before];
    const to = stops.site[next[last]];
    const metres = legMetres[before] + legMetres[last] + (first === last ? 0 : legMetres[first]);
    const cost = perMetre * (metres - travel.metres(from, to));
    if (perSecond === 0) return cost;
    const seconds = legSeconds[before] + legSeconds[last] + (first === last ? 0 : legSeconds[first]);
    return cost + perSecond * (seconds - travel.seconds(from, to));
  }
}

/** Shaw's removal: each job is drawn for being like one that has gone already. */
export class RelatedRemoval extends RankedRemoval {
  private readonly gone: number[] = [];
  private readonly loads: Float64Array;
  /** For each job, its set of kinds of vehicle, by number, and the routes that each such set has. */
  private readonly fleetOf: Int32Array;
  private readonly fleets: Set<readonly number[]>[] = [];
  private readonly fleetGaps: Float64Array[] = [];
  /** When each stop starts, or can first start if it is left out. */
  private readonly starts: Float64Array;
  private readonly perMetre: number;
  private perSecond = 0;

  constructor(workspace: Workspace, size: Size) {
    super(workspace, size);
    const { model, variables } = workspace.system;
    const largest = model.commodities.map((_, c) => most(model.wholes.map((whole) => whole[c])));
    const numbers = new Map<string, number>();
    this.loads = Float64Array.from(model.jobs, ({ order }) => {
      return LOAD_WEIGHT * most(largest.map((top, c) => model.wholes[order][c] / (top || 1)));
    });
    this.fleetOf = Int32Array.from(model.jobs, (job) => {
      const kinds = model.kinds.filter((kind) => variables.mayRide(job, kind[0]));
      const key = kinds.map((kind) => kind[0]).join();
      if (!numbers.has(key)) numbers.set(key, this.fleets.push(new Set(kinds)) - 1);
      return numbers.get(key)!;
    });
    this.starts = new Float64Array(model.jobStops);
    this.perMetre = DISTANCE_WEIGHT / (this.measureBreadth() || 1);
  }

  protected draw(drawn: number): number {
    const { workspace, gone } = this;
    if (drawn === 0) this.noteStarts();
    else this.compareWith(workspace.system.model.jobs[gone[workspace.random.below(drawn)]]);
    return (gone[drawn] = drawn === 0 ? this.drawAny() : this.drawLow(RELATED_GREED));
  }

  /** About the longest leg: from the first stop to the furthest, and from that to its furthest. */
  private measureBreadth(): number {
    const { fleet, stops, jobStops } = this.workspace.system.model;
    const sites = stops.site.subarray(0, fleet.length > 0 ? jobStops : 0);
    const legsFrom = (from: number): Int32Array => sites.map((to) => fleet[0].travel.metres(from, to) % NO_ROAD);
    const legs = legsFrom(sites[0]);
    return most(legsFrom(sites[legs.indexOf(most(legs))]));
  }

  private noteStarts(): void {
    const { starts } = this;
    const { variables } = this.workspace.system;
    let first = Infinity;
    let last = 0;
    for (let stop = 0; stop < starts.length; stop++) {
      starts[stop] = variables.earliestStart(stop);
      first = Math.min(first, starts[stop]);
      last = Math.max(last, starts[stop]);
    }
    this.perSecond = TIME_WEIGHT / (last - first || 1);
  }

  private compareWith(job: Job): void {
    const { starts, loads, fleetOf, perMetre, perSecond } = this;
    const { items, keys, count } = this.lineup;
    const { jobs, fleet, stops } = this.workspace.system.model;
    const { site } = stops;
    const { travel } = fleet[0];
    const { first } = job;
    const last = lastStop(job);
    const fleetGaps = this.gapsFrom(fleetOf[job.index]);
    this.workspace.placer.work += COMPARE_WORK * count;
    for (let i = 0; i < count; i++) {
      const index = items[i];
      const otherFirst = jobs[index].first;
      const otherLast = lastStop(jobs[index]);
      const metres = travel.metres(site[first], site[otherFirst]) + travel.metres(site[last], site[otherLast]);
      const seconds = Math.abs(starts[first] - starts[otherFirst]) + Math.abs(starts[last] - starts[otherLast]);
      keys[i] =
        perMetre * metres + perSecond * seconds + Math.abs(loads[job.index] - loads[index]) + fleetGaps[fleetOf[index]];
    }
  }

  /** For each set of vehicles: the share of it, or of the given set if that is smaller, which the two do not share. */
  private gapsFrom(number: number): Float64Array {
    const own = this.fleets[number];
    const count = (kinds: Iterable<readonly number[]>): number => [...kinds].reduce((sum, it) => sum + it.length, 0);
    return (this.fleetGaps[number] ??= Float64Array.from(this.fleets, (other) => {
      const shared = count([...other].filter((kind) => own.has(kind)));
      return VEHICLE_WEIGHT * (1 - shared / (Math.min(count(own), count(other)) || 1));
    }));
  }
}
