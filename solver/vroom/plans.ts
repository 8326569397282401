/** Plans in the file's own terms: its clock, true metres, VROOM's costs, and every break. */
import { assess } from '../check/check.ts';
import { reportFaults } from '../check/report.ts';
import type { CheckResult } from '../check/result.ts';
import type { Plan, Route, Stop, Violation } from '../format/plan.ts';
import { readPlan } from '../format/read-plan.ts';
import { durationText } from '../format/wording.ts';
import { matchBreaks, withAllBreaks } from './breaks.ts';
import type { Leg } from './roads.ts';
import type { Translation } from './translation.ts';

const OVER_LIMIT = 'It would take a vehicle past its max_travel_time or max_distance.';

/** From a plan of the translation's problem. */
export function publish(translation: Translation, plan: Plan): Plan {
  const tasks = new Map(
    [...translation.calls].flatMap(([task, calls]) => calls.map(({ type, order }) => [`${type} ${order}`, task])),
  );
  const routes = plan.routes.map((planned): Route => {
    const { tariff, breaks } = translation.fleet.get(planned.vehicle)!;
    const route = withAllBreaks(planned, breaks);
    const taken = matchBreaks(route.stops, breaks);
    const metres = legsOf(translation, route.stops, tariff.roads.distances);
    const stops = route.stops.map((stop, place) => {
      const { id, description } = taken.get(stop) ?? tasks.get(`${stop.type} ${stop.order}`) ?? {};
      return {
        ...shifted(stop, translation.origin),
        ...(stop.metres !== undefined && { metres: metres[place] }),
        ...(id !== undefined && { id }),
        ...(description !== undefined && { description }),
      };
    });
    return { ...route, ...totalsOf(translation, route), stops };
  });
  // Advice would be in the terms of a problem that the user has not seen.
  const unassigned = plan.unassigned.map(({ order, reason, message }) => ({
    order,
    reason,
    message: reason === 'metres' ? OVER_LIMIT : message,
  }));
  return { ...plan, cost: sum(routes.map(({ cost }) => cost)), routes, unassigned };
}

export function checkPublished(translation: Translation, input: Plan): CheckResult {
  const { problem, origin, fleet } = translation;
  const plan = readPlan(input);
  const planned = plan.routes.map((route) => ({ ...route, stops: route.stops.map((stop) => shifted(stop, -origin)) }));
  const judged = assess(problem, planned);
  if (Number.isNaN(judged.cost)) return judged;

  const routes = planned.map((route, place) => ({ ...judged.routes[place], ...totalsOf(translation, route) }));
  const truth = { ...judged, routes, cost: sum(routes.map(({ cost }) => cost)) };
  const faults = judged.faults.flatMap((fault): Violation[] => {
    if (fault.code === 'break') return [];
    if (fault.code !== 'metres' || !fleet.get(fault.vehicle ?? '')?.limitsTime) return [fault];
    return [{ ...fault, code: 'duration', message: `Vehicle ${fault.vehicle} drives past its max_travel_time` }];
  });
  const missed = planned.flatMap((route) => missedBreaks(translation, route));
  return { ...truth, faults: [...faults, ...missed, ...reportFaults(problem, plan, truth)] };
}

function missedBreaks({ fleet }: Translation, { vehicle, stops }: Route): Violation[] {
  const { breaks } = fleet.get(vehicle)!;
  const taken = new Set(matchBreaks(stops, breaks).values());
  return breaks
    .filter((owed) => !taken.has(owed))
    .map(({ id, seconds }) => ({
      code: 'break',
      message: `Vehicle ${vehicle} misses its break ${id}, of ${durationText(seconds)}`,
      vehicle,
    }));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function shifted(stop: Stop, seconds: number): Stop {
  const { start, end, arrive } = stop;
  return {
    ...stop,
    start: start + seconds,
    end: end + seconds,
    ...(arrive !== undefined && { arrive: arrive + seconds }),
  };
}

/** For each stop, the leg that leads to it. */
function legsOf({ spots }: Translation, stops: Stop[], leg: Leg): number[] {
  let from = spots.get(stops[0].site ?? '')?.location;
  return stops.map(({ type, site = '' }) => {
    const to = type === 'break' ? from : spots.get(site)?.location;
    const value = from && to ? leg(from, to) : 0;
    from = to;
    return value;
  });
}

function totalsOf(translation: Translation, { vehicle, stops }: Route): { metres: number; cost: number } {
  const { roads, price, terms } = translation.fleet.get(vehicle)!.tariff;
  return {
    metres: sum(legsOf(translation, stops, roads.distances)),
    cost: (terms.cost?.fixed ?? 0) + Math.round(sum(legsOf(translation, stops, price))),
  };
}
