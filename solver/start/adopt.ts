/** Starts from an earlier plan: as much of it as still holds. */
import type { System } from '../cp/system.ts';
import type { Job } from '../model/jobs.ts';
import { describePools, type NumberedSequence } from '../model/sequences.ts';
import { LOAD, NONE } from '../model/stops.ts';
import { UNTIMED } from '../routes/routes.ts';
import { tidyTrips } from '../routes/trips.ts';
import type { GiveWay } from './give-way.ts';
import type { Workspace } from '../search/workspace.ts';

/** Appends stops to a route, with the times that they had, which stand for it until it is scheduled. */
export function appendStops(system: System, sequence: NumberedSequence, added: readonly number[]): void {
  const { routes, model, stops } = system;
  const { route, numbers, starts } = sequence;
  const { start, end, preload } = model.fleet[route];
  system.journal.open(route);
  for (const stop of added) routes.link(routes.previous[end], stop);
  tidyTrips(routes, route, NONE);
  if (preload !== NONE) routes.time[preload] = UNTIMED;
  numbers.forEach((stop, i) => {
    if (stop !== NONE && routes.routeOf[stop] === route) routes.time[routes.timed(stop)] = starts[i] ?? UNTIMED;
  });
  if (stops.frozen[start]) routes.time[start] = stops.opens[start];
  system.touch(route);
  system.book(route);
}

/** Puts each route's frozen head on it. */
export function appendHeads(system: System, previous: NumberedSequence[], heads: ReadonlyMap<number, number[]>): void {
  for (const sequence of previous) {
    const head = heads.get(sequence.route);
    if (head) appendStops(system, sequence, head);
  }
}

/** Appends those of the sequence's stops that belong to these jobs, and its loads. A plain route has one trip, whatever it had. */
export function appendJobs(system: System, sequence: NumberedSequence, jobs: ReadonlySet<Job>): void {
  const { routes, model, stops } = system;
  const isAdded = (stop: number): boolean =>
    stop !== NONE &&
    routes.routeOf[stop] === NONE &&
    (stops.kind[stop] === LOAD ? !routes.plain : jobs.has(model.jobAt(stop)));
  describePools(model, sequence, isAdded);
  appendStops(system, sequence, sequence.numbers.filter(isAdded));
}

/**
 * A route that has only its frozen head takes its earlier stops whole. Where that does not hold, or the route has
 * other jobs by now, they are offered to it one by one.
 */
export function adopt(workspace: Workspace, giveWay: GiveWay, previous: NumberedSequence[]): void {
  const { system, placer } = workspace;
  const { routes, model } = system;
  const vacant = previous.filter(({ route }) => routes.jobsOn(route).every((job) => job.fixed));
  const whole = new Set(vacant.flatMap((sequence) => wholeJobs(system, sequence)));
  const isComplete = (job: Job): boolean => {
    const { jobs, split } = model.groupOfOrder[job.order];
    if (split) return !jobs.some((other) => !other.fixed && routes.isPlaced(other));
    return jobs.every((other) => whole.has(other) || routes.isPlaced(other));
  };
  const adopted = new Set([...whole].filter(isComplete));
  for (const sequence of vacant) appendJobs(system, sequence, adopted);
  for (const { route } of vacant) workspace.reopen(route);
  dropPartial(workspace);

  for (let route = routes.stale.indexOf(1); route !== NONE; route = routes.stale.indexOf(1)) {
    if (giveWay.check(route)) continue;
    const movable = routes.jobsOn(route).filter((job) => !job.fixed);
    workspace.takeAll(movable);
    dropPartial(workspace);
    if (movable.length === 0 && !giveWay.minimise(route)) routes.stale[route] = 0;
  }
  workspace.recount();

  for (const { route, numbers } of previous) {
    placer.onlyRoute = route;
    for (const stop of numbers) {
      const group = stop !== NONE && stop < model.jobStops ? model.groupOfOrder[model.jobAt(stop).order] : undefined;
      if (group?.only && workspace.isMissing(group)) workspace.insertNow(group);
    }
  }
  placer.onlyRoute = NONE;
}

/** Finishes a removal, and takes out what is left of split orders whose parts no longer add up. */
function dropPartial(workspace: Workspace): void {
  const { routes, model } = workspace.system;
  for (;;) {
    workspace.finishRemoval();
    const partial = model.groups.filter((group) => group.split && !workspace.isPlanned(group));
    const loose = partial.flatMap(({ jobs }) =>
      jobs.filter((job) => !job.fixed && !job.onBoard && routes.isPlaced(job)),
    );
    if (loose.length === 0) return;
    workspace.takeAll(loose);
  }
}

/** The unplaced jobs that the sequence has all of, in order and on one trip, and that may stay on its route. */
export function wholeJobs({ model, routes, stops, variables }: System, { route, numbers }: NumberedSequence): Job[] {
  return numbers.flatMap((stop, i) => {
    const job = stop !== NONE && stop < model.jobStops ? model.jobAt(stop) : undefined;
    if (!job || job.first !== stop || job.excluded || routes.isPlaced(job) || !variables.mayRide(job, route)) return [];
    if (job.second === NONE) return [job];
    const second = numbers.indexOf(job.second, i);
    return second > i && !numbers.slice(i, second).some((between) => stops.kind[between] === LOAD) ? [job] : [];
  });
}
