/** For each pending group, its best place on every route. Only a route that has changed is looked at again. */
import { Choices } from '../../features/choices.ts';
import type { Scorer } from '../../features/scorer.ts';
import type { Group, Job } from '../../model/jobs.ts';
import { NONE } from '../../model/stops.ts';
import { Placement } from '../../routes/placement.ts';
import type { Workspace } from '../workspace.ts';

/** The work of looking at a route for a job, and of ranking one, in places. */
const SCAN_WORK = 2;
const RANK_WORK = 0.25;

/** A pending group, with a cell for each route. */
export class Candidate {
  group: Group;
  /** The job that stands for the group. */
  job: Job;
  /** A place at this price or more is no use to it. */
  worth = Infinity;
  /** The route that has its best place, or `NONE`. */
  best = NONE;
  bestScore = 0;
  readonly choices = new Choices();
  readonly counts: Int32Array;
  readonly cheapest: Float64Array;
  readonly scores: Float64Array;
  readonly places: Placement[];

  constructor(group: Group, routes: number) {
    this.group = group;
    this.job = group.jobs[0];
    this.counts = new Int32Array(routes);
    this.cheapest = new Float64Array(routes);
    this.scores = new Float64Array(routes);
    this.places = new Array<Placement>(routes).fill(UNUSED);
  }
}

const UNUSED = new Placement();

export class Survey {
  /** The groups that have not had their turn. */
  readonly waiting: Candidate[] = [];
  private readonly workspace: Workspace;
  private readonly scorer: Scorer;
  private readonly pool: Candidate[] = [];
  /** The routes that may be tried: those in use, and the first empty one of each kind. */
  private readonly open: number[] = [];
  /** How many routes each of those stands for. */
  private readonly copies: Int32Array;
  /** Each route's version, and whether it was in use, when it was last looked at. */
  private readonly versions: Int32Array;
  private readonly wasUsed: Uint8Array;
  /** Whose places the placer is showing. */
  private scanned: Candidate | undefined;

  constructor(workspace: Workspace, scorer: Scorer) {
    const { length } = workspace.system.model.fleet;
    this.workspace = workspace;
    this.scorer = scorer;
    this.copies = new Int32Array(length);
    this.versions = new Int32Array(length);
    this.wasUsed = new Uint8Array(length);
  }

  /** Looks at every route for every pending group. */
  begin(): void {
    const { workspace, waiting, pool, scorer } = this;
    scorer.scene.begin();
    if (scorer.comparesRoutes) scorer.scene.compareRoutes();
    this.listRoutes();
    waiting.length = 0;
    for (const group of workspace.pending) {
      const candidate = (pool[waiting.length] ??= new Candidate(group, this.copies.length));
      candidate.group = group;
      candidate.job = this.firstUnplaced(group);
      candidate.worth = workspace.isRequired(group) ? Infinity : workspace.worth(group);
      waiting.push(candidate);
      const isReady = this.prepare(candidate);
      for (const route of this.open) this.scan(candidate, route, isReady);
      this.rank(candidate);
    }
  }

  /** Takes a group off the list, and looks again at the routes that its turn has changed. */
  close(done: Candidate): void {
    const { waiting, scorer, versions } = this;
    const { journal, routes } = this.workspace.system;
    waiting[waiting.indexOf(done)] = waiting[waiting.length - 1];
    waiting.pop();
    if (scorer.comparesRoutes) scorer.scene.compareRoutes();
    const changed: number[] = [];
    for (let i = 0; i < journal.openedCount; i++) {
      const { route } = journal.opened[i];
      if (versions[route] !== routes.version[route]) changed.push(route);
      versions[route] = routes.version[route];
    }
    // On plain routes another stop makes no room, as the paper's section 4 assumes, so a route without a place stays so.
    const filled = routes.plain ? changed.length : 0;
    const isFleetNew = changed.some((route) => this.wasUsed[route] !== Number(routes.size[route] > 0));
    if (isFleetNew) {
      const known = [...this.open];
      this.listRoutes();
      changed.push(...this.open.filter((route) => !known.includes(route)));
    }
    for (const candidate of waiting) {
      const isReady = this.prepare(candidate);
      let isRanked = !isFleetNew && scorer.route.count === 0;
      for (let i = 0; i < changed.length; i++) {
        if (i < filled && candidate.counts[changed[i]] === 0) continue;
        isRanked = this.rescan(candidate, changed[i], isReady) && isRanked;
      }
      if (!isRanked) this.rank(candidate);
    }
  }

  /** Looks at a group's best route again, and at the next best if that has changed, for propagation may have pruned it. */
  confirm(candidate: Candidate): void {
    const isReady = this.prepare(candidate);
    for (let seen = 0, route = NONE; candidate.best !== route && candidate.best !== NONE; seen++) {
      if (seen > this.open.length) return;
      route = candidate.best;
      this.scan(candidate, route, isReady);
      this.rank(candidate);
    }
  }

  private firstUnplaced({ jobs }: Group): Job {
    const { routes } = this.workspace.system;
    return jobs.length === 1 ? jobs[0] : (jobs.find((job) => !job.excluded && !routes.isPlaced(job)) ?? jobs[0]);
  }

  private listRoutes(): void {
    const { open, copies } = this;
    const { placer, system } = this.workspace;
    const { size, version } = system.routes;
    open.length = 0;
    for (let route = 0; route < size.length; route++) {
      this.versions[route] = version[route];
      copies[route] = this.wasUsed[route] = size[route] > 0 ? 1 : 0;
      if (size[route] > 0) open.push(route);
    }
    if (!placer.mayOpen()) return;
    for (const kind of system.model.kinds) {
      const first = placer.firstEmpty(kind);
      if (first === NONE) continue;
      open.push(first);
      for (const route of kind) if (size[route] === 0) copies[first]++;
    }
  }

  /** Readies the placer for the group's job. Returns false if the job has no place at all. */
  private prepare({ group, job }: Candidate): boolean {
    const { system, splitter, inserter } = this.workspace;
    if (system.routes.plain) return true;
    if (job.excluded || system.routes.isPlaced(job)) return false;
    if (job.part) {
      const steps = splitter.measure(group);
      if (steps === 0 || steps === Infinity) return false;
      inserter.portion.leastSteps = 1;
      inserter.portion.mostSteps = steps;
    }
    return inserter.prepare(job);
  }

  private scan(candidate: Candidate, route: number, isReady: boolean): void {
    const { placer } = this.workspace;
    candidate.counts[route] = 0;
    candidate.cheapest[route] = Infinity;
    candidate.scores[route] = -Infinity;
    placer.work += SCAN_WORK;
    this.scanned = candidate;
    if (isReady) placer.visit(candidate.job, route, this.consider);
  }

  private readonly consider = (placement: Placement): void => {
    const { job, worth, choices, counts, cheapest, scores, places } = this.scanned!;
    const { route, price } = placement;
    if (price >= worth) return;
    counts[route]++;
    if (price < cheapest[route]) cheapest[route] = price;
    const score = this.scorer.place.score(job, placement, choices);
    if (score < scores[route] || (score === scores[route] && price >= places[route].price)) return;
    scores[route] = score;
    if (places[route] === UNUSED) places[route] = new Placement();
    places[route].copy(placement);
  };

  /** Returns whether the group's ranking still holds, as it mostly does when the route was not among its best. */
  private rescan(candidate: Candidate, route: number, isReady: boolean): boolean {
    const { counts, cheapest, choices } = candidate;
    const count = counts[route];
    if (this.copies[route] === 0) return true;
    const mattered = count > 0 && (route === candidate.best || choices.keeps(cheapest[route]));
    this.scan(candidate, route, isReady);
    if (mattered || this.copies[route] > 1) return false;
    if (
      counts[route] > 0 &&
      (choices.keeps(cheapest[route]) || this.scoreOn(candidate, route) >= candidate.bestScore)
    ) {
      return false;
    }
    choices.places += counts[route] - count;
    choices.routes += Math.sign(counts[route]) - Math.sign(count);
    return true;
  }

  private rank(candidate: Candidate): void {
    const { counts, cheapest, places, choices } = candidate;
    const { open, copies } = this;
    let best = NONE;
    let bestScore = -Infinity;
    choices.clear();
    for (let i = 0; i < open.length; i++) {
      const route = open[i];
      if (counts[route] === 0) continue;
      choices.add(cheapest[route], counts[route], copies[route]);
      const score = this.scoreOn(candidate, route);
      if (score < bestScore || (score === bestScore && places[route].price >= places[best].price)) continue;
      best = route;
      bestScore = score;
    }
    candidate.best = best;
    candidate.bestScore = bestScore;
    this.workspace.placer.work += RANK_WORK * open.length;
  }

  /** A vehicle that the objective wants used, or saved, counts for more than any feature. */
  private scoreOn({ job, scores, places, choices }: Candidate, route: number): number {
    const { place, route: ofRoute } = this.scorer;
    const score = ofRoute.count === 0 ? scores[route] : scores[route] + ofRoute.score(job, places[route], choices);
    if (this.wasUsed[route]) return score;
    return score - 2 * (place.total + ofRoute.total) * Math.sign(this.workspace.placer.openingBias[route]);
  }
}
