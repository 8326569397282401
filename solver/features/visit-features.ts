/** The features that are the same for every place of a visit. */
import type { Job } from '../model/jobs.ts';
import { depotMetres, largestCapacities, lastStop, measureWindows, most, stopsOf } from './bases.ts';
import { type Feature, linear, saturating } from './feature.ts';
import type { Scene } from './scene.ts';

/** A feature that the problem alone decides, so that it is worked out once for each job. */
function fixed(rate: (scene: Scene) => (job: Job) => number): Feature & { rate: typeof rate } {
  return {
    scope: 'visit',
    rate,
    measure(scene) {
      const scores = Float64Array.from(scene.system.model.jobs, rate(scene));
      return (job) => scores[job.index];
    },
  };
}

function regretOver(depth: number): Feature {
  return {
    scope: 'visit',
    measure: (scene) => (_job, _placement, choices) =>
      saturating(choices.regret(depth, scene.costBase), scene.costBase),
  };
}

export const regret = regretOver(2);
export const regret3 = regretOver(3);
export const regret4 = regretOver(4);

export const routeDomain: Feature = {
  scope: 'visit',
  measure: (scene) => (_job, _placement, choices) => 1 - linear(choices.routes, scene.system.model.fleet.length),
};

export const positions: Feature = {
  scope: 'visit',
  measure: (scene) => (_job, _placement, choices) => 1 - linear(choices.places, scene.assigned),
};

export const depotDistance = fixed(({ system }) => {
  const metres = depotMetres(system.model);
  const base = most(metres);
  return (job) => linear(metres[job.index], base);
});

/** A required order is worth more than any prize. */
export const value = fixed(({ system }) => {
  const { orders } = system.model.problem;
  const base = most(orders.map((order) => order.value ?? 0));
  return (job) => linear(orders[job.order].value ?? Infinity, base);
});

export const load = fixed(({ system }) => {
  const bases = largestCapacities(system.model);
  return (job) => most(bases.map((base, c) => (base > 0 ? linear(system.model.wholes[job.order][c], base) : 0)));
});

export const windowWidth = fixed(({ system }) => {
  const { widths } = measureWindows(system.model);
  const base = most(widths);
  return (job) => 1 - linear(Math.min(...stopsOf(job).map((stop) => widths[stop])), base);
});

export const windowEnd = fixed(({ system }) => {
  const { ends } = measureWindows(system.model);
  const base = most(ends);
  return (job) => linear(ends[lastStop(job)], base);
});
