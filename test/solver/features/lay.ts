/** Puts orders on routes by hand, so that a test can work out what the solver should make of them. */
import type { Problem } from '../../../solver/index.ts';
import type { Job } from '../../../solver/model/jobs.ts';
import { JOIN, Placement } from '../../../solver/routes/placement.ts';
import type { RuleMaker } from '../../../solver/rules/rule.ts';
import { Bar } from '../../../solver/search/bar.ts';
import { startPlan } from '../../../solver/start/start.ts';
import type { Workspace } from '../../../solver/search/workspace.ts';

export const jobOf = (workspace: Workspace, order: string): Job => workspace.system.model.jobsOf(order)[0];

/** Every place on the vehicle's present trips that passes gate 1, from the first to the last. */
export function placesOf(workspace: Workspace, order: string, vehicle: string): Placement[] {
  const places: Placement[] = [];
  workspace.placer.visit(jobOf(workspace, order), workspace.system.model.routeOf(vehicle), (place) => {
    if (place.mode === JOIN) places.push(new Placement().copy(place));
  });
  return places;
}

/** `lines` is like `{ v: 'A B' }`. Orders that it does not name are left out. */
export function lay(problem: Problem, lines: Record<string, string>, more: RuleMaker[] = []): Workspace {
  const workspace = startPlan(problem, 1, more);
  workspace.takeAll(workspace.system.model.jobs);
  workspace.finishRemoval();
  for (const [vehicle, line] of Object.entries(lines)) {
    for (const order of line.split(' ')) {
      const last = placesOf(workspace, order, vehicle).at(-1);
      if (!last || !workspace.inserter.insertAt(jobOf(workspace, order), last))
        throw new Error(`No room for ${order}.`);
    }
  }
  workspace.recount();
  return workspace;
}

/** The orders of each route in use, as `lay` takes them. */
export function linesOf({ system: { model, routes } }: Workspace): Record<string, string> {
  const lines = model.fleet.map(({ index, stated }) => [
    stated.id,
    routes
      .jobsOn(index)
      .map((job) => model.problem.orders[job.order].id)
      .join(' '),
  ]);
  return Object.fromEntries(lines.filter(([, line]) => line));
}

/** Begins a repair of all that is left out, and returns a bar that never gives up. */
export function queueMissing(workspace: Workspace): Bar {
  for (const group of workspace.missing.toSorted((a, b) => a.index - b.index)) workspace.queue(group);
  const bar = new Bar(workspace);
  bar.set(Infinity, true);
  return bar;
}
