/** Sites whose deliveries come on one vehicle, back to back, if they all fit one. */
import { UNIT } from '../model/amounts.ts';
import { barrierAt } from '../model/compatibility.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Model } from '../model/model.ts';
import { DELIVERY, NONE } from '../model/stops.ts';
import { JOIN } from '../routes/placement.ts';
import type { RuleMaker } from './rule.ts';
import { shareRoutes } from './together.ts';

export const oneVisit: RuleMaker = (system) => {
  const { model, routes, stops } = system;
  const { routeOf, next, position } = routes;
  const bySite = new Map<number, number[]>();
  for (let stop = 0; stop < model.jobStops; stop++) {
    const site = stops.site[stop];
    if (stops.kind[stop] === DELIVERY && model.problem.sites[site].oneVisit)
      bySite.set(site, [...(bySite.get(site) ?? []), stop]);
  }
  const sets = [...bySite.values()].filter(
    (set) => set.length > 1 && model.fleet.some((carrier) => takesAll(model, carrier, set)),
  );
  if (sets.length === 0) return null;
  const setOf = new Int32Array(stops.count).fill(NONE);
  sets.forEach((set, index) => set.forEach((stop) => (setOf[stop] = index)));
  const { rule, excuses } = shareRoutes(system, sets);
  const binds = (set: number): boolean => set !== NONE && !excuses[set].given;

  return {
    ...rule,
    fits({ first, second }, { mode, after }) {
      if (mode !== JOIN || second !== NONE) return true;
      const [own, before, behind] = [setOf[first], setOf[after], setOf[next[after]]];
      if (binds(before) && before === behind && before !== own) return false;
      return !binds(own) || own === before || own === behind || sets[own].every((stop) => routeOf[stop] === NONE);
    },
    holds(route) {
      for (let stop = model.fleet[route].start; stop !== NONE; stop = next[stop]) {
        const set = setOf[stop];
        if (!binds(set) || setOf[next[stop]] === set) continue;
        if (sets[set].some((other) => routeOf[other] === route && position[other] > position[stop])) return false;
      }
      return true;
    },
  };
};

/** Whether the vehicle is allowed all these deliveries, and has room for them at once. */
function takesAll(model: Model, carrier: Carrier, deliveries: number[]): boolean {
  const orders = [...new Set(deliveries.map((stop) => model.jobAt(stop).order))];
  const totals = model.commodities.map((_, c) => orders.reduce((sum, order) => sum + model.wholes[order][c], 0));
  const { commodities = [], total = 0, step = 1 } = carrier.stated.partition ?? {};
  const steps = commodities.map((name) =>
    Math.ceil((totals[model.commodities.indexOf(name)] ?? 0) / Math.round(step * UNIT)),
  );
  return (
    deliveries.every((stop) => barrierAt(model, stop, carrier) === null) &&
    totals.every((amount, c) => amount <= carrier.capacity[c]) &&
    steps.reduce((sum, count) => sum + count, 0) * Math.round(step * UNIT) <= Math.round(total * UNIT)
  );
}
