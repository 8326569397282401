/** Makes constraints give way, as few and as little as it can, until routes hold as they are. */
import { DEFERRED, STRICT, type System } from '../cp/system.ts';
import { NONE } from '../model/stops.ts';
import type { Limit } from '../routes/limit.ts';
import { NativeLimits } from '../routes/native-limits.ts';
import { PAINSTAKING } from '../routes/scheduler.ts';

/** How much each limit that has given way has given. */
export type Concessions = ReadonlyMap<Limit, number>;

const MOST_ROUTES = 12;
const ANY_SCHEDULE = { toFind: 40, toImprove: 0 };

export class GiveWay {
  concessions: Concessions = new Map();
  /** How many times routes have been judged, as a measure of work done. */
  trials = 0;
  /** For days with much locked work: a route gives way alone if it can, and others join it only for a meeting or lag. */
  frugal = false;
  private readonly system: System;
  private readonly native: NativeLimits;
  private cluster: number[] = [];

  constructor(system: System) {
    this.system = system;
    this.native = new NativeLimits(system.routes);
  }

  /** Judges the route with the concessions made so far. */
  check(route: number): boolean {
    this.cluster = [route];
    return this.holds(true);
  }

  /** Judges the route, giving way if it must. Returns false if it does not hold even with every limit lifted. */
  secure(route: number): boolean {
    return this.check(route) || this.minimise(route);
  }

  /**
   * The quick way for a route that is simply late: each stop is let be as late as driving and work alone make it. If
   * the route then holds, no concessions are smaller. With `evenRules`, every rule's limits are lifted too.
   */
  runLate(route: number, evenRules = false): boolean {
    const before = this.concessions;
    const lifted = evenRules ? this.system.rules.limits.flatMap((rule) => rule.limits(route)) : [];
    this.system.journal.open(route);
    for (const limit of lifted) limit.give(limit.most);
    const given = [...before.keys(), ...lifted, ...this.native.runLate(route)].filter((limit) => limit.given > 0);
    this.concessions = new Map(given.map((limit) => [limit, limit.given]));
    if (this.check(route)) return true;
    this.adopt(before);
    this.system.touch(route);
    return false;
  }

  /** Judges the route, and takes back what it no longer needs to be given. */
  review(route: number): boolean {
    return this.limitsOn(route).some((limit) => limit.given > 0) ? this.minimise(route) : this.secure(route);
  }

  /** Works out afresh the least that the route, and those tied to it, need. Nothing may have been propagated. */
  minimise(route: number): boolean {
    if (!this.frugal) return this.minimiseAll(this.gather(route, true));
    const { system } = this;
    const { mayMove } = system;
    const before = this.concessions;
    const partners = this.gather(route, false);
    system.mayMove = (other) => other === route;
    let holds = this.runLate(route) || this.minimiseAll([route]);
    const missesPartner = [...this.concessions.keys()].some((limit) => !before.has(limit) && limit.kind === 'link');
    if (partners.length > 1 && (!holds || missesPartner)) {
      this.adopt(before);
      system.mayMove = (other) => partners.includes(other);
      holds = this.minimiseAll(partners);
    }
    system.mayMove = mayMove;
    return holds;
  }

  /** Goes back to earlier concessions. The routes that they touch must then be refreshed. */
  adopt(concessions: Concessions): void {
    for (const limit of this.concessions.keys()) limit.give(0);
    for (const [limit, given] of concessions) limit.give(given);
    this.concessions = concessions;
  }

  private minimiseAll(cluster: number[]): boolean {
    const { system } = this;
    const before = this.concessions;
    this.cluster = cluster;
    const limits = [...new Set(this.cluster.flatMap((member) => this.limitsOn(member)))];
    // Limits that only make a plan late are put back last, and so are the first to give.
    const rank = (limit: Limit): number =>
      limit.code === 'lock' ? -1 : limit.firm ? 0 : limit.kind === 'lateness' ? 2 : 1;
    const lateLast = limits.toSorted((a, b) => rank(a) - rank(b));
    // Which limits give depends on which are put back first, and one missed break may spare five late stops.
    const orders = [lateLast, lateLast.toReversed().sort((a, b) => Number(b.firm) - Number(a.firm))];
    let least: Concessions | undefined;
    for (const order of system.timeOnly || this.frugal ? [lateLast] : orders) {
      for (const limit of order) limit.give(limit.most);
      const isPossible = this.holds(false);
      if (isPossible) this.tighten(order);
      const given = [...before.keys(), ...order].filter((limit) => limit.given > 0);
      this.concessions = new Map(given.map((limit) => [limit, limit.given]));
      if (!isPossible) break;
      if (!least || compareConcessions(this.concessions, least) < 0) least = this.concessions;
    }
    this.adopt(least ?? before);
    return least !== undefined && this.holds(true);
  }

  private limitsOn(route: number): Limit[] {
    const { rules, timeOnly } = this.system;
    return [...this.native.on(route, timeOnly), ...rules.limits.flatMap((rule) => rule.limits(route))].filter(
      ({ most }) => most > 0,
    );
  }

  /** With `widely`, partners' partners too, and those that hold a wanted dock. */
  private gather(route: number, widely: boolean): number[] {
    const { rules, mayMove } = this.system;
    const cluster = [route];
    const add = (partner: number): void => {
      if (partner === NONE || cluster.includes(partner) || !mayMove(partner)) return;
      if (cluster.length < MOST_ROUTES) cluster.push(partner);
    };
    const { thorough } = this.system;
    this.system.thorough = widely;
    for (const member of widely ? cluster : [route]) for (const rule of rules.partners) rule.partners(member, add);
    this.system.thorough = thorough;
    return cluster;
  }

  private tighten(limits: Limit[]): void {
    this.putBack(limits);
    const least = this.leastGiven();
    let excess = 0;
    for (const limit of limits) {
      const floor = least.get(limit) ?? 0;
      // A break or a wait that makes one stop later than it must be does the same to the next.
      const guesses = floor > 0 ? [floor + excess, floor + excess - 1, floor] : [];
      let [fails, holds] = [Math.max(0, floor - 1), limit.given];
      while (holds - fails > 1) {
        // Most concessions are small beside the most that a limit can give.
        const trial =
          guesses.find((guess) => guess > fails && guess < holds) ??
          Math.min(Math.floor((fails + holds) / 2), floor + 16 * Math.max(0, fails - floor) + 256);
        limit.give(trial);
        if (this.holds(false)) holds = trial;
        else fails = trial;
      }
      limit.give(holds);
      if (floor > 0) excess = holds - floor;
    }
  }

  private leastGiven(): Map<Limit, number> {
    const { system, cluster } = this;
    const mark = system.mark();
    for (const route of cluster) {
      system.journal.open(route);
      system.touch(route);
    }
    const least = new Map(cluster.flatMap((route) => this.native.leastGiven(route)));
    system.rollBack(mark);
    return least;
  }

  /** Puts back all of these limits that can be, earlier ones first. */
  private putBack(limits: Limit[]): void {
    for (const limit of limits) limit.give(0);
    if (limits.length === 0 || this.holds(false)) return;
    for (const limit of limits) limit.give(limit.most);
    if (limits.length === 1) return;
    const half = limits.length >> 1;
    this.putBack(limits.slice(0, half));
    this.putBack(limits.slice(half));
  }

  private holds(keep: boolean): boolean {
    const { system, cluster } = this;
    const { tolerance, thorough } = system;
    const mark = system.mark();
    system.tolerance = system.timeOnly ? DEFERRED : STRICT;
    system.thorough = true;
    system.effort = keep ? PAINSTAKING : ANY_SCHEDULE;
    this.trials += this.frugal ? cluster.length : 1;
    for (const route of cluster) {
      system.journal.open(route);
      system.touch(route);
      system.routes.broken[route] = 0;
    }
    const holds = cluster.every((route) => system.verify(route)) && system.judge(cluster);
    if (holds && keep) system.relax();
    else system.rollBack(mark);
    system.tolerance = tolerance;
    system.thorough = thorough;
    system.effort = null;
    return holds;
  }
}

/** Below zero if `a` breaks less: fewer firm limits, fewer limits, or by less. */
export function compareConcessions(a: Concessions, b: Concessions): number {
  const firm = (concessions: Concessions): number => [...concessions.keys()].filter((limit) => limit.firm).length;
  const size = (concessions: Concessions): number => [...concessions.values()].reduce((sum, given) => sum + given, 0);
  const count = (concessions: Concessions): number =>
    [...concessions].reduce((sum, [{ kind }, given]) => sum + (kind === 'count' ? given : 1), 0);
  return firm(a) - firm(b) || count(a) - count(b) || size(a) - size(b);
}
