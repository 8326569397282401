/** Plans of a day that has `actuals`: each route begins with its record, and the rest keeps the rules. */
import { RunningDay } from '../format/actuals/running-day.ts';
import { isOrderStop } from '../format/catalogue.ts';
import type { Stop, Violation } from '../format/plan.ts';
import type { PreviousRoute, Problem } from '../format/problem.ts';
import { isRecord } from '../format/refuse.ts';
import { nameOf } from '../format/wording.ts';
import type { CheckResult } from './result.ts';

type Assess = (routes: PreviousRoute[]) => CheckResult;

const RECORDED_FIELDS = ['type', 'site', 'order', 'start', 'end', 'dock', 'part', 'failed', 'stranded'] as const;

export function recordAssessor(stated: Problem, assessor: (problem: Problem) => Assess): Assess {
  const day = new RunningDay(stated);
  const assess = assessor(day.problem);
  const isRoute = (route: unknown): boolean =>
    isRecord(route) && Array.isArray(route.stops) && route.stops.every(isRecord);

  return (routes) => {
    if (!Array.isArray(routes) || !routes.every(isRoute)) return assess(routes);
    const lowered = routes.map((route) => day.lower(route));
    const faults: Violation[] = [];
    for (const [vehicle, history] of day.histories) {
      const place = routes.findIndex((route) => route.vehicle === vehicle);
      const stops = routes[place]?.stops ?? [];
      if (place < 0 && !history.stops.some(({ type }) => isOrderStop(type)) && !day.extraStops(vehicle)) continue;
      const isAsRecorded = (made: Stop, at: number): boolean =>
        RECORDED_FIELDS.every((field) => made[field] === stops[at]?.[field]);
      const name = nameOf(history.vehicle);
      if (!history.stops.every(isAsRecorded)) {
        faults.push({
          code: 'lock',
          message: `The route of ${name} does not begin with what is recorded of it`,
          vehicle,
        });
      } else if (lowered[place].stops.length !== stops.length + day.extraStops(vehicle)) {
        faults.push({
          code: 'order',
          message: `${name} has a stop that is made already, or that its goods no longer need`,
          vehicle,
        });
      }
    }
    if (faults.length > 0) return { faults, cost: NaN, routes: [], left: [] };
    const isIdle = routes.map((route) => day.isIdle(route));
    const result = assess(lowered.filter((_, place) => !isIdle[place]));
    if (!Number.isNaN(result.cost))
      isIdle.forEach((idle, place) => idle && result.routes.splice(place, 0, { metres: 0, seconds: 0, cost: 0 }));
    const left = new Set(result.left.flatMap((id) => day.statedId(id) ?? []));
    return { ...result, faults: result.faults.map((fault) => day.liftViolation(fault)), left: [...left] };
  };
}
