import type { System } from '../../cp/system.ts';
import type { StopReference } from '../../format/problem.ts';
import type { Model } from '../../model/model.ts';
import { orderOf } from '../../model/jobs.ts';
import { LOAD, NONE } from '../../model/stops.ts';
import { firstTrip } from '../../routes/loads.ts';

/** A way to find the stop that a lock names. A trip's load is whichever opens it now, or `NONE` if none does. */
export function finderOf({ model, routes, stops }: System, reference: StopReference): () => number {
  if (typeof reference === 'string' || 'order' in reference) {
    const [stop] = model.stopsOf(reference);
    return () => stop;
  }
  const carrier = model.fleet[model.routeOf(reference.vehicle)];
  if (reference.stop === 'start') return () => carrier.start;
  return () => {
    let opener = firstTrip(routes, carrier);
    for (let trip = 1; trip < (reference.trip ?? 1) && opener !== carrier.end; trip++) opener = routes.tripEnd[opener];
    return stops.kind[opener] === LOAD ? opener : NONE;
  };
}

/** The order that a reference names, if it names one, must be planned. */
export function lockIn(model: Model, reference: StopReference): void {
  const order = orderOf(reference);
  if (order !== undefined) for (const job of model.jobsOf(order)) job.locked = true;
}
