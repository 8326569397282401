/** Where locks have overloaded a vehicle, the capacity that gave way is for the locked goods alone. */
import { toAmounts } from '../../model/amounts.ts';
import { HORIZON } from '../../model/spans.ts';
import { PICKUP, TAKE } from '../../model/stops.ts';
import { Limit, Limits } from '../../routes/limit.ts';
import { firstTrip } from '../../routes/loads.ts';
import type { RuleMaker } from '../rule.ts';

export const overload: RuleMaker = ({ model, routes, stops }) => {
  if (!model.jobs.some((job) => job.locked)) return null;
  const width = model.commodities.length;
  const stated = model.fleet.map((carrier) => toAmounts(carrier.stated.capacity, model.commodities, Infinity));
  const moreTrips = new Limits(() => new Limit('capacity', HORIZON));

  /** 0 if the trip is within the capacity, 1 if only locked goods put it over, and `Infinity` if others do. */
  function weigh(opener: number, commodity: number, capacity: number): number {
    const work: number[] = [];
    for (let stop = routes.next[opener]; stops.kind[stop] >= PICKUP; stop = routes.next[stop]) work.push(stop);
    let [all, unlocked, verdict] = [0, 0, 0];
    const move = (stop: number, sign: number): void => {
      const amount = sign * model.amounts[stops.job[stop] * width + commodity];
      all += amount;
      if (!model.jobAt(stop).locked) unlocked += amount;
      if (all > capacity) verdict = Math.max(verdict, unlocked > 0 ? Infinity : 1);
    };
    for (const stop of work) if (model.jobAt(stop).fromDepot && model.jobAt(stop).first === stop) move(stop, 1);
    for (const stop of work) {
      if (stops.kind[stop] !== PICKUP && stops.kind[stop] !== TAKE) move(stop, -1);
      else if (!model.jobAt(stop).onBoard) move(stop, 1);
    }
    return verdict;
  }

  return {
    code: 'capacity',
    holds(route) {
      const carrier = model.fleet[route];
      for (let c = 0; c < width; c++) {
        if (carrier.capacity[c] === stated[route][c]) continue;
        let overloaded = 0;
        for (let opener = firstTrip(routes, carrier); opener !== carrier.end; opener = routes.tripEnd[opener]) {
          overloaded += weigh(opener, c, stated[route][c]);
        }
        if (overloaded > 1 + moreTrips.given(route)) return false;
      }
      return true;
    },
    limits: (route) => [moreTrips.of(route)],
  };
};
