/** The routes as a plan document. Its totals and violations are the checker's, not search's own. */
import { assessor } from '../check/check.ts';
import type { System } from '../cp/system.ts';
import { Catalogue } from '../format/catalogue.ts';
import type { Plan, Route, Stop } from '../format/plan.ts';
import { toQuantity } from '../model/amounts.ts';
import type { Group, Job } from '../model/jobs.ts';
import { END, LOAD, NONE, PICKUP, STOP_TYPES, TAKE, TIMED } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import { timeDirectly } from '../routes/refresh.ts';
import { withFigures } from './figures.ts';
import { explainOrder } from './reason-text.ts';
import type { Reason } from './reasons.ts';

export class PlanWriter {
  private readonly system: System;
  private assess: ReturnType<typeof assessor> | undefined;

  constructor(system: System) {
    this.system = system;
  }

  /** These routes, which are in use, without their totals. `parts` numbers the parts of split orders. */
  writeRoutes(used: readonly number[], parts?: ReadonlyMap<Job, number>): Route[] {
    const { model, routes, rules } = this.system;
    for (const index of used) if (!(routes.marks[index] & TIMED)) timeDirectly(routes, index);
    const numbered = parts ?? this.numberParts();
    const numbers = used.map((): number[] => []);
    const written = used.map((index, i): Route => {
      const stops = this.writeStops(index, numbered, numbers[i]);
      return { vehicle: model.fleet[index].stated.id, metres: 0, seconds: 0, cost: 0, stops };
    });
    for (const rule of rules.annotate) rule.annotate(written, numbers);
    return written;
  }

  /** `unexplained` is said of an order that is left out and has no reason. */
  write(reasons: ReadonlyMap<Group, Reason>, unexplained: string): Plan {
    const { model, routes, rules } = this.system;
    const written = this.writeRoutes(model.fleet.map(({ index }) => index).filter((index) => routes.size[index] > 0));
    this.assess ??= assessor(model.given);
    const { faults, cost, routes: totals, left } = this.assess(written);
    if (Number.isNaN(cost)) throw new Error(`The solver wrote a malformed plan. ${faults[0].message}`);
    return {
      version: 1,
      cost,
      routes: withFigures(
        new Catalogue(model.given),
        written.map((route, i) => ({ ...route, ...totals[i] })),
      ),
      unassigned: left.map((id) => {
        const index = model.orderIndex.get(id) ?? NONE;
        return explainOrder(model, index, reasons.get(model.groupOfOrder[index]), unexplained);
      }),
      violations: [...faults, ...rules.violations.flatMap((rule) => rule.violations())],
    };
  }

  /** Numbers the parts of each order that is not carried whole, by when they arrive. */
  numberParts(): Map<Job, number> {
    const { model, routes } = this.system;
    const width = model.commodities.length;
    const parts = new Map<Job, number>();
    for (const { jobs, orders } of model.groups.filter((group) => group.split)) {
      const placed = jobs.filter(
        (job) => routes.isPlaced(job) || (job.second !== NONE && routes.routeOf[job.second] !== NONE),
      );
      const isWhole = (job: Job): boolean =>
        model.wholes[orders[0]].every((all, c) => model.amounts[job.index * width + c] === all);
      placed.sort((a, b) => routes.time[Math.max(a.first, a.second)] - routes.time[Math.max(b.first, b.second)]);
      if (placed.length > 1 || !placed.every(isWhole)) placed.forEach((job, i) => parts.set(job, i + 1));
    }
    return parts;
  }

  private writeStops(route: number, parts: ReadonlyMap<Job, number>, numbers: number[]): Stop[] {
    const { model, routes, stops } = this.system;
    const { start, travel } = model.fleet[route];
    const isTimed = (routes.marks[route] & TIMED) !== 0;
    const written: Stop[] = [];
    const onBoard = new Float64Array(model.commodities.length);
    let site = stops.site[start];
    let left = routes.time[start];
    let pauses: Stop[] = [];

    for (let stop = start; stop !== NONE; stop = routes.next[stop]) {
      const timed = routes.timed(stop);
      const from = site;
      if (stops.site[stop] !== NONE) site = stops.site[stop];
      const begins = routes.time[timed];
      const job = stops.kind[stop] >= PICKUP ? model.jobAt(stop) : undefined;
      const entry: Stop = {
        type: STOP_TYPES[stops.kind[stop]],
        site: model.problem.sites[site].id,
        ...(job && { order: model.problem.orders[job.order].id }),
        start: begins,
        end: begins + stops.seconds[timed],
      };
      if (model.keptDocks.has(timed)) entry.dock = model.keptDocks.get(timed);
      this.moveGoods(stop, onBoard);
      if (job && parts.has(job)) {
        entry.part = parts.get(job);
        entry.quantity = toQuantity(model.amounts.subarray(job.index * onBoard.length), model.commodities);
      }
      if (stop !== start && timed === stop) {
        const hasRoad = travel.seconds(from, site) !== NO_ROAD;
        let arrive = left + (hasRoad ? travel.seconds(from, site) : 0);
        for (const pause of pauses) if (pause.start < arrive) arrive += pause.end - pause.start;
        entry.arrive = Math.min(arrive, begins);
        entry.metres = hasRoad ? travel.metres(from, site) : 0;
        left = entry.end;
      }
      entry.onBoard = toQuantity(onBoard, model.commodities);
      pauses = isTimed ? this.pausesAfter(route, stop) : [];
      // A load made before the shift is listed before the start.
      written.splice(timed === stop ? written.length : 0, 0, entry);
      numbers.splice(timed === stop ? numbers.length : 0, 0, timed);
      written.push(...pauses);
      numbers.push(...pauses.map(() => NONE));
    }
    return written;
  }

  private pausesAfter(route: number, stop: number): Stop[] {
    const all = this.system.routes.pauses[route];
    const pauses: Stop[] = [];
    for (let i = 0; i < all.length; i += 3) {
      if (all[i] === stop) pauses.push({ type: 'break', start: all[i + 1], end: all[i + 1] + all[i + 2] });
    }
    return pauses.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  private moveGoods(stop: number, onBoard: Float64Array): void {
    const { model, routes, stops } = this.system;
    const move = (own: number, sign: number): void => {
      for (let c = 0; c < onBoard.length; c++) onBoard[c] += sign * model.amounts[stops.job[own] * onBoard.length + c];
    };
    const kind = stops.kind[stop];
    if (kind >= PICKUP) return move(stop, kind === PICKUP || kind === TAKE ? 1 : -1);
    if (kind === LOAD || kind === END) onBoard.fill(0);
    for (let own = routes.next[stop]; kind === LOAD && stops.kind[own] >= PICKUP; own = routes.next[own]) {
      const [first] = model.jobsOfOrder[model.jobAt(own).order];
      const { pickup, via } = model.orderAt(own);
      if (!pickup && (!via || model.jobAt(own) === first)) move(own, 1);
    }
  }
}
