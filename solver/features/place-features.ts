/** The features that tell one place from another. */
import { DELIVERY, NONE, PICKUP } from '../model/stops.ts';
import { ANYWHERE } from '../model/travel.ts';
import type { Routes } from '../routes/routes.ts';
import { largestCapacities, lastStop, measureWindows, most, neighbourMetres } from './bases.ts';
import { type Feature, linear, saturating } from './feature.ts';
import { arrival, loadBeside, siteBefore, stopAfter } from './gap.ts';

export const minInsertCost: Feature = {
  scope: 'place',
  measure: (scene) => (_job, placement) => 1 - saturating(placement.price, scene.costBase),
};

export const maxInsertCost: Feature = {
  scope: 'place',
  measure: (scene) => (_job, placement) => saturating(placement.price, scene.costBase),
};

export const random: Feature = {
  scope: 'place',
  measure: (scene) => () => scene.random.next(),
};

export const nearestNeighbour: Feature = {
  scope: 'place',
  measure({ system: { model, routes, stops } }) {
    const bases = new Float64Array(model.jobStops).fill(NONE);
    return (job, placement) => {
      const { travel } = model.fleet[placement.route];
      const { first } = job;
      const onward = stops.site[stopAfter(routes, job, placement)];
      const metres = Math.min(
        travel.metres(siteBefore(routes, job, placement), stops.site[first]),
        onward === ANYWHERE ? Infinity : travel.metres(stops.site[lastStop(job)], onward),
      );
      if (bases[first] === NONE) bases[first] = neighbourMetres(model, first);
      return 1 - saturating(metres, bases[first]);
    };
  },
};

export const wait: Feature = {
  scope: 'place',
  measure({ system: { model, routes, stops } }) {
    const base = most(measureWindows(model).ends) / 10;
    return (job, placement) => {
      const arrives = arrival(routes, job, placement);
      const opens = stops.laterStart(job.first, Math.max(arrives, stops.opens[job.first]));
      return 1 - linear(Math.min(opens, placement.start) - arrives, base);
    };
  },
};

export const lostSlack: Feature = {
  scope: 'place',
  measure({ system: { model, routes, stops } }) {
    const { site, seconds } = stops;
    const base = most(measureWindows(model).widths);
    return (job, placement) => {
      const { travel } = model.fleet[placement.route];
      const following = stopAfter(routes, job, placement);
      const before = routes.previous[following];
      const last = lastStop(job);
      const start = job.second === NONE ? placement.start : placement.secondStart;
      const arrives = start + seconds[last] + travel.seconds(site[last], site[following]);
      const arrived = routes.earliest[before] + seconds[before] + travel.seconds(site[before], site[following]);
      return 1 - saturating(arrives - arrived, base);
    };
  },
};

/** Whether the stops at `site` that run on from `stop`, by way of `links`, include one of this kind. */
function stayHas({ stops }: Routes, links: Int32Array, stop: number, site: number, kind: number): boolean {
  for (; stops.kind[stop] >= PICKUP && stops.site[stop] === site; stop = links[stop]) {
    if (stops.kind[stop] === kind) return true;
  }
  return false;
}

/** 0 if the place puts a pickup before a delivery in one stay at a site, and otherwise 1. */
export const pickupLate: Feature = {
  scope: 'place',
  measure({ system: { routes, stops } }) {
    const { next, previous } = routes;
    const { kind, site } = stops;
    return (job, { after, secondAfter }) => {
      const { first } = job;
      const last = lastStop(job);
      const isDirect = secondAfter === first;
      const staysOn = !isDirect || site[first] === site[last];
      const picksUpEarly = kind[first] === PICKUP && stayHas(routes, next, next[after], site[first], DELIVERY);
      const before = last === first || isDirect ? after : secondAfter;
      const deliversLate = kind[last] === DELIVERY && stayHas(routes, previous, before, site[last], PICKUP);
      return staysOn && (picksUpEarly || deliversLate) ? 0 : 1;
    };
  },
};

/** Of the job's commodities, the one with the least room counts. */
export const fillVehicle: Feature = {
  scope: 'place',
  measure({ system: { model, routes } }) {
    const bases = largestCapacities(model);
    return (job, placement) => {
      const { capacity } = model.fleet[placement.route];
      const amounts = model.wholes[job.order];
      let spare = 1;
      for (let c = 0; c < bases.length; c++) {
        if (amounts[c] === 0) continue;
        spare = Math.min(spare, linear(capacity[c] - loadBeside(routes, job, placement, c) - amounts[c], bases[c]));
      }
      return 1 - spare;
    };
  },
};

/** 1 on the shortest route, and 0 on the longest. */
export const balance: Feature = {
  scope: 'route',
  measure(scene) {
    const { size, metres } = scene.system.routes;
    return (_job, { route }) =>
      size[route] === 0 ? 1 : 1 - linear(metres[route] - scene.shortest, scene.longest - scene.shortest);
  },
};
