/** The gap that a placement puts a job in, between the paper's `p` and `s`. */
import type { Job } from '../model/jobs.ts';
import { NONE, START } from '../model/stops.ts';
import { JOIN, LATER_TRIP, type Placement } from '../routes/placement.ts';
import type { Routes } from '../routes/routes.ts';

/** Whether a new load comes straight before the job's first stop. */
function followsNewLoad({ stops }: Routes, job: Job, { mode, after }: Placement): boolean {
  return mode === LATER_TRIP || (job.fromDepot && !job.onBoard && stops.kind[after] === START);
}

/** The site that the vehicle comes from. */
export function siteBefore(routes: Routes, job: Job, placement: Placement): number {
  if (!followsNewLoad(routes, job, placement)) return routes.stops.site[placement.after];
  return placement.depot === NONE ? routes.model.fleet[placement.route].depots[0] : placement.depot;
}

/** The stop of the route that will follow the job's last. */
export function stopAfter({ next }: Routes, job: Job, { after, secondAfter }: Placement): number {
  return next[secondAfter === NONE || secondAfter === job.first ? after : secondAfter];
}

/** When the vehicle, leaving as early as it can, is ready to begin the job's first stop. */
export function arrival(routes: Routes, job: Job, placement: Placement): number {
  const { model, stops, earliest } = routes;
  const { travel, loadSeconds } = model.fleet[placement.route];
  const { after } = placement;
  const from = siteBefore(routes, job, placement);
  const to = stops.site[job.first];
  let leaves = earliest[after] + stops.seconds[after];
  if (followsNewLoad(routes, job, placement)) {
    if (from !== stops.site[after]) {
      leaves += travel.seconds(stops.site[after], from) + (model.problem.sites[from].setupSeconds ?? 0);
    }
    leaves = Math.max(leaves, job.releaseAt) + loadSeconds;
  }
  return from === to ? leaves : leaves + travel.seconds(from, to) + stops.setupSeconds[job.first];
}

/** The most of a commodity that is on board already where the job's goods would be. */
export function loadBeside(routes: Routes, job: Job, placement: Placement, commodity: number): number {
  const { model, next, trip, onBoard } = routes;
  const { mode, after, secondAfter, route } = placement;
  const width = model.commodities.length;
  if (mode !== JOIN || routes.size[route] === 0) return 0;
  if (!model.collects) return onBoard[trip[after] * width + commodity];
  if (job.second === NONE) return (job.fromDepot ? routes.peakBefore : routes.peakAfter)[after * width + commodity];
  let peak = onBoard[after * width + commodity];
  for (let stop = after; secondAfter !== job.first && stop !== secondAfter;) {
    stop = next[stop];
    peak = Math.max(peak, onBoard[stop * width + commodity]);
  }
  return peak;
}
