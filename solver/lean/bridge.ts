/** Carries plans between the workspace and the lean search. */
import type { Group } from '../model/jobs.ts';
import { LOAD } from '../model/stops.ts';
import { addLoad } from '../routes/trips.ts';
import type { Workspace } from '../search/workspace.ts';
import { RELOAD, type Share, type Standing } from './shares.ts';

/** The workspace's plan. Groups that are `hopeless` are no part of it. */
export function toStanding({ system, missing, current }: Workspace, hopeless: readonly Group[]): Standing {
  const { model, routes, stops } = system;
  const tours = new Map(
    model.fleet.map(({ index }) => {
      const afterFirstLoad = routes.stopsOn(index).slice(1);
      return [index, afterFirstLoad.map((stop) => (stops.kind[stop] === LOAD ? RELOAD : stop))];
    }),
  );
  return {
    tours,
    waiting: missing.filter((group) => !hopeless.includes(group)).map(({ jobs }) => jobs[0].first),
    cost: current.cost - hopeless.reduce((sum, { value }) => sum + value, 0),
    used: routes.size.filter((size) => size > 0).length,
  };
}

/** Makes a sound lean plan the workspace's. Nothing changes if the workspace finds fault with it. */
export function layOut(workspace: Workspace, { tours }: Share): void {
  const { system } = workspace;
  const { model, routes } = system;
  for (const { index } of model.fleet) {
    system.journal.open(index);
    for (const stop of routes.stopsOn(index)) routes.unlink(stop);
  }
  for (const { index, end, depots } of model.fleet) {
    const tour = tours.get(index) ?? [];
    for (const job of tour.length > 0 ? [RELOAD, ...tour] : []) {
      if (job === RELOAD) addLoad(routes, routes.previous[end], depots[0]);
      else routes.link(routes.previous[end], job);
    }
    system.touch(index);
  }
  if (workspace.finishRepair()) workspace.recount();
  else workspace.reject();
}
