/** Removals that strings cannot stand in for. */
import { NONE, PICKUP } from '../model/stops.ts';
import type { Removal } from './operator.ts';
import type { Workspace } from './workspace.ts';

const MOST_STOPS = 40;

/** Empties a short trip or route, so that its load and its vehicle can be saved or changed, and makes room nearby. */
export class TripRemoval implements Removal {
  private readonly workspace: Workspace;
  private readonly strings: Removal;

  constructor(workspace: Workspace, strings: Removal) {
    this.workspace = workspace;
    this.strings = strings;
  }

  remove(): void {
    const { workspace } = this;
    const { random, neighbours } = workspace;
    const { routes, model, stops, lent } = workspace.system;
    const used = model.fleet.filter(({ index, sealed }) => routes.size[index] > 0 && !sealed && !lent[index]);
    const wholeRoute = random.chance(0.5);
    const draws = Array.from({ length: used.length > 0 ? 1 + random.below(4) : 0 }, () => {
      const all = routes.stopsOn(random.pick(used).index).filter((stop) => stops.kind[stop] >= PICKUP);
      const trip = routes.trip[random.chance(0.5) ? all[0] : all[all.length - 1]];
      return wholeRoute ? all : all.filter((stop) => routes.trip[stop] === trip);
    });
    const doomed = draws.sort((a, b) => a.length - b.length).at(0);
    if (!doomed || doomed.length > MOST_STOPS) return this.strings.remove();
    for (const stop of doomed) workspace.take(model.jobAt(stop));
    for (let extra = random.below(8); extra > 0 && neighbours.width > 0; extra--) {
      const near =
        neighbours.table[random.pick(doomed) * neighbours.width + random.below(Math.min(10, neighbours.width))];
      if (routes.routeOf[near] !== NONE) workspace.take(model.jobAt(near));
    }
  }
}

/** Removes any share of a tiny plan, up to all of it, and retries what is left out. */
export class ShareRemoval implements Removal {
  private readonly workspace: Workspace;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  remove(): void {
    const { workspace } = this;
    const { random, system } = workspace;
    const share = 0.15 + random.next();
    for (const job of system.model.jobs) if (random.chance(share)) workspace.take(job);
    for (const group of workspace.missing) if (random.chance(0.5 + share)) workspace.queue(group);
  }
}
