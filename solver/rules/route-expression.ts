/**
 * Workplace rules on a whole route. Such a rule need not be monotone, so a route that breaks a hard one has a flaw,
 * which more stops may mend, rather than a fault.
 */
import { DEFERRED, type System } from '../cp/system.ts';
import { isPlaceholder } from '../format/actuals/marks.ts';
import { compileExpression, type Expression, type RouteView } from '../format/expression.ts';
import type { Job } from '../model/jobs.ts';
import { END, NONE, STOP_TYPES, TIMED } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { JOIN, type Placement } from '../routes/placement.ts';
import type { Rule, RuleMaker } from './rule.ts';
import { viewsOf } from './views.ts';

const CLOCK_FIELDS = ['start', 'end', 'stops.times'];
const LENGTH_FIELDS = ['seconds', 'overtimeSeconds'];
const WARINESS = 16;

interface Compiled {
  readonly expression: Expression;
  readonly penalty: number | undefined;
  readonly readsClock: boolean;
  readonly readsLength: boolean;
  readonly readsOrders: boolean;
  readonly readsStops: boolean;
  readonly readsOnlyOrders: boolean;
  readonly excuses: Limits;
  /** For each route, the last job and version that a rule on orders alone was previewed for, and the answer. */
  readonly previewed: Int32Array;
  /** For each route, how many more times a rule that is slow to work out is worth previewing. */
  readonly wariness: Uint8Array;
}

export const routeExpressions: RuleMaker = (system) => {
  const { problem, fleet } = system.model;
  const rules = (problem.rules ?? []).flatMap((rule, index): Compiled[] => {
    if (rule.type !== 'expression' || rule.each !== 'route') return [];
    const expression = compileExpression(rule, index);
    const { reads } = expression;
    const compiled = {
      expression,
      penalty: rule.penalty,
      readsClock: CLOCK_FIELDS.some((field) => reads.has(field)),
      readsLength: LENGTH_FIELDS.some((field) => reads.has(field)),
      readsOrders: reads.has('orders'),
      readsStops: reads.has('stops'),
      readsOnlyOrders: reads.has('orders') && reads.size === 1,
      excuses: new Limits(() => new Limit('expression', 1)),
      wariness: new Uint8Array(fleet.length),
      previewed: new Int32Array(3 * fleet.length).fill(NONE),
    };
    return [compiled];
  });
  return rules.length ? new RouteExpressions(system, rules) : null;
};

class RouteExpressions implements Rule {
  readonly code = 'expression';
  readonly findsFlaws: boolean;
  readonly erratic: boolean;
  readonly readsClock: boolean;
  private readonly system: System;
  private readonly views: ReturnType<typeof viewsOf>;
  private readonly timed: Compiled[];
  private readonly untimed: Compiled[];
  /** Those that gate 1 knows enough to try out. */
  private readonly previewable: Compiled[];
  private readonly view: RouteView = {
    start: 0,
    end: 0,
    seconds: 0,
    metres: 0,
    overtimeSeconds: 0,
    trips: 0,
    orders: [],
    stops: [],
  };
  private readonly listed: Float64Array;
  private listing = 0;

  constructor(system: System, rules: Compiled[]) {
    const { model, stops, tiny } = system;
    this.system = system;
    this.views = viewsOf(model);
    this.timed = rules.filter((rule) => rule.readsClock || rule.readsLength);
    this.untimed = rules.filter((rule) => !this.timed.includes(rule));
    this.previewable = rules.filter((rule) => !rule.readsClock && !rule.readsStops);
    this.findsFlaws = this.untimed.some(({ penalty }) => penalty === undefined);
    this.erratic = rules.some(({ penalty }) => penalty !== undefined);
    this.readsClock = this.timed.some((rule) => rule.readsClock || tiny);
    this.listed = new Float64Array(model.problem.orders.length);
    if (this.timed.length > 0) for (const { start } of model.fleet) stops.marks[start] |= TIMED;
  }

  /** The preview is only a guess, so a thorough repair does without it. */
  fits(job: Job, placement: Placement): boolean {
    const { routes, thorough, tolerance } = this.system;
    const { route } = placement;
    if (thorough || tolerance === DEFERRED || routes.size[route] === 0 || routes.broken[route]) return true;
    for (const rule of this.previewable) {
      if (rule.penalty !== undefined || rule.excuses.given(route) || (rule.readsOrders && rule.wariness[route] === 0))
        continue;
      if (!this.preview(rule, job, placement)) {
        rule.wariness[route] = WARINESS;
        return false;
      }
      rule.wariness[route]--;
    }
    return true;
  }

  price(job: Job, placement: Placement): number {
    if (!this.erratic) return 0;
    const { routes } = this.system;
    const { route } = placement;
    let price = 0;
    for (const rule of this.previewable) {
      if (rule.penalty === undefined || this.preview(rule, job, placement)) continue;
      this.describe(rule, route, routes.leastSeconds(route, 0), null);
      if (routes.size[route] === 0 || this.holdsOn(rule, route)) price += rule.penalty;
    }
    return price;
  }

  charge(route: number): number {
    return this.chargeAll(this.untimed, route, null);
  }

  chargeTimes(route: number, time: Int32Array): number {
    return this.chargeAll(this.timed, route, time);
  }

  limits(route: number): Limit[] {
    return [...this.timed, ...this.untimed]
      .filter(({ penalty }) => penalty === undefined)
      .map(({ excuses }) => excuses.of(route));
  }

  private chargeAll(rules: Compiled[], route: number, time: Int32Array | null): number {
    const { start, end } = this.system.model.fleet[route];
    let cost = 0;
    for (const rule of rules) {
      this.describe(rule, route, time ? time[end] - time[start] : 0, time);
      if (this.holdsOn(rule, route)) continue;
      rule.wariness[route] = WARINESS;
      if (rule.penalty !== undefined) cost += rule.penalty;
      else if (!rule.excuses.given(route)) this.system.flaw('expression');
    }
    return cost;
  }

  private preview(rule: Compiled, job: Job, { route, mode, metres, routeSeconds }: Placement): boolean {
    const { routes, model } = this.system;
    const { previewed } = rule;
    const { start, end } = model.fleet[route];
    const cell = 3 * route;
    if (rule.readsOnlyOrders && previewed[cell] === job.index && previewed[cell + 1] === routes.version[route]) {
      return previewed[cell + 2] === 1;
    }
    // The least length says nothing against a route that is longer than that already, and keeps the rule.
    const isJudged = routes.size[route] > 0 && !routes.stale[route];
    this.describe(
      rule,
      route,
      Math.max(routeSeconds, isJudged && rule.readsLength ? routes.time[end] - routes.time[start] : 0),
      null,
    );
    this.view.metres = metres;
    if (mode !== JOIN) this.view.trips++;
    if (rule.readsOrders && this.listed[job.order] !== this.listing)
      this.view.orders.push(this.views.orders[job.order]);
    const holds = this.holdsOn(rule, route);
    previewed[cell] = job.index;
    previewed[cell + 1] = routes.version[route];
    previewed[cell + 2] = Number(holds);
    return holds;
  }

  private holdsOn(rule: Compiled, route: number): boolean {
    return rule.expression.holds({ vehicle: this.views.vehicles[route], route: this.view });
  }

  /** Fills in the fields of `view` that the rule reads. */
  private describe(rule: Compiled, route: number, seconds: number, time: Int32Array | null): void {
    const { view, listed, views } = this;
    const { routes, stops, model } = this.system;
    const { start, end, overtimeAfterSeconds } = model.fleet[route];
    view.start = time ? time[start] : 0;
    view.end = time ? time[end] : 0;
    view.seconds = seconds;
    view.overtimeSeconds = Math.max(0, seconds - overtimeAfterSeconds);
    view.metres = routes.metres[route];
    view.trips = routes.trips[route];
    if (!rule.readsOrders && !rule.readsStops) return;
    view.orders = [];
    view.stops = [];
    this.listing++;
    for (let own = routes.next[start]; stops.kind[own] !== END; own = routes.next[own]) {
      if (stops.frozen[own] && own < model.jobStops && isPlaceholder(model.orderAt(own))) continue;
      if (rule.readsStops) {
        const stop = routes.timed(own);
        const begins = time ? time[stop] : 0;
        view.stops.push({
          type: STOP_TYPES[stops.kind[stop]],
          site: views.sites[stops.site[stop]],
          start: begins,
          end: begins + stops.seconds[stop],
        });
      }
      if (own >= model.jobStops || listed[model.jobAt(own).order] === this.listing) continue;
      listed[model.jobAt(own).order] = this.listing;
      view.orders.push(views.orders[model.jobAt(own).order]);
    }
  }
}
