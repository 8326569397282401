import type { System } from '../cp/system.ts';
import { type RouteCopy, RouteRecord } from '../routes/record.ts';
import { Score, type ScoreCopy } from './score.ts';

/** The best plan so far. Only routes that have changed since it was taken are copied, either way. */
export class Incumbent {
  readonly score: Score;
  private readonly system: System;
  readonly records: RouteRecord[];
  private changed: number[] = [];
  private readonly isChanged: Uint8Array;

  constructor(system: System, score: Score) {
    const { fleet } = system.model;
    this.system = system;
    this.score = new Score(score.tiers.length);
    this.records = fleet.map(() => new RouteRecord());
    this.isChanged = new Uint8Array(fleet.length);
    this.keepAll(score);
  }

  get vehicles(): number {
    return this.records.filter((record) => record.size > 0).length;
  }

  /** Call before each commit. */
  noteChanges(): void {
    const { opened, openedCount } = this.system.journal;
    for (let i = 0; i < openedCount; i++) {
      const { route } = opened[i];
      if (!this.isChanged[route]) this.changed.push(route);
      this.isChanged[route] = 1;
    }
  }

  /** Takes the committed routes as the best. */
  keep(score: Score): void {
    const { routes } = this.system;
    this.score.copy(score);
    for (let route = this.changed.pop(); route !== undefined; route = this.changed.pop()) {
      if (routes.plain) this.records[route].saveStops(routes, route);
      else this.records[route].save(routes, route);
      this.isChanged[route] = 0;
    }
  }

  /** As `keep`, after changes that were not noted. */
  keepAll(score: Score): void {
    this.changed = this.records.map((_, route) => route);
    this.keep(score);
  }

  /** Takes another thread's plan as the best. */
  take(score: ScoreCopy, copies: readonly RouteCopy[]): void {
    this.score.copy(score);
    for (const copy of copies) this.records[copy.route] = RouteRecord.from(copy);
    this.changed = this.records.map((_, route) => route);
    this.isChanged.fill(1);
  }

  /** As `restore`, after changes that were not noted. */
  restoreAll(): void {
    this.changed = this.records.map((_, route) => route);
    this.restore();
  }

  /** Puts the best plan in the routes, by way of the journal. */
  restore(): void {
    this.system.restore(this.changed.map((route) => this.records[route]));
  }
}
