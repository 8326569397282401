import { NONE } from '../model/stops.ts';
import { RouteRecord, vacate } from './record.ts';
import type { Routes } from './routes.ts';

/** Undo for routes. A route is opened before it changes, and saved once for each savepoint. */
export class Journal {
  /** The routes opened since the last commit, each as it was then. */
  readonly opened: RouteRecord[] = [];
  openedCount = 0;

  private readonly routes: Routes;
  private readonly restored: (route: number) => void;
  private readonly records: RouteRecord[] = [];
  /** For each record, the one before it of the same route. */
  private readonly older: number[] = [];
  private readonly newest: Int32Array;
  private count = 0;
  private savepoint = 0;

  constructor(routes: Routes, restored: (route: number) => void) {
    this.routes = routes;
    this.restored = restored;
    this.newest = new Int32Array(routes.model.fleet.length).fill(NONE);
  }

  isOpen(route: number): boolean {
    return this.newest[route] !== NONE;
  }

  open(route: number): void {
    if (this.newest[route] >= this.savepoint) return;
    const record = (this.records[this.count] ??= new RouteRecord());
    if (this.routes.plain) record.saveStops(this.routes, route);
    else record.save(this.routes, route);
    if (this.newest[route] === NONE) this.opened[this.openedCount++] = record;
    this.older[this.count] = this.newest[route];
    this.newest[route] = this.count++;
  }

  /** A point to roll back to. */
  mark(): number {
    return (this.savepoint = this.count);
  }

  rollBack(mark: number): void {
    const { records, older, routes } = this;
    for (let i = mark; i < this.count; i++) if (older[i] < mark) vacate(routes, records[i].route);
    for (let i = mark; i < this.count; i++) {
      if (older[i] >= mark) continue;
      const { route } = records[i];
      records[i].restore(routes);
      this.restored(route);
      this.newest[route] = older[i];
      if (older[i] === NONE) this.openedCount--;
    }
    this.count = this.savepoint = mark;
  }

  commit(): void {
    for (let i = 0; i < this.openedCount; i++) this.newest[this.opened[i].route] = NONE;
    this.count = this.savepoint = this.openedCount = 0;
  }
}
