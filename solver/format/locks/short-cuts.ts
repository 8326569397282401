import type { Catalogue } from '../catalogue.ts';
import type { Site, Vehicle } from '../problem.ts';

/** A search backwards from one site, kept so that the next question about that site can go on with it. */
interface Search {
  to: Site;
  seconds: Map<Site, number>;
  open: Set<Site>;
}

/** The quickest drive by way of any sites, since a matrix need not obey the triangle inequality. */
export class ShortCuts {
  private readonly catalogue: Catalogue;
  private readonly searches = new Map<string, Search>();

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
  }

  /** Dijkstra's search, for a drive shorter than `direct`. Straight lines have none, but for rounding. */
  seconds(vehicle: Vehicle, from: Site, to: Site, direct: number): number {
    const { sites, travel = {} } = this.catalogue.problem;
    const { profile = 'default' } = vehicle;
    if (!Object.hasOwn(travel, profile)) return direct;
    let search = this.searches.get(profile);
    if (search?.to !== to) search = { to, seconds: new Map([[to, 0]]), open: new Set(sites) };
    this.searches.set(profile, search);

    const { seconds, open } = search;
    const known = (site: Site): number => seconds.get(site) ?? Infinity;
    for (;;) {
      let [nearest, least] = [from, Math.min(direct, known(from))];
      for (const site of open) if (known(site) < least) [nearest, least] = [site, known(site)];
      if (nearest === from) return least;
      open.delete(nearest);
      for (const site of open) {
        const through = least + (this.catalogue.leg(vehicle, site, nearest)?.seconds ?? Infinity);
        if (through < known(site)) seconds.set(site, through);
      }
    }
  }
}
