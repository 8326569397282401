/** Which vehicles may carry which jobs, by what the problem states. */
import type { RuleCode } from '../format/plan.ts';
import type { Carrier } from './fleet.ts';
import type { Job } from './jobs.ts';
import type { Model } from './model.ts';
import { GIVE, NONE, PICKUP } from './stops.ts';

/** The first thing that bars the job from the vehicle, if anything does. */
export function barrier(model: Model, job: Job, carrier: Carrier): RuleCode | null {
  const own =
    barrierAt(model, job.first, carrier) ?? (job.second === NONE ? null : barrierAt(model, job.second, carrier));
  if (own !== null) return own;
  if (
    job.depot !== NONE &&
    !carrier.depots.includes(job.depot) &&
    !(job.toDepot && mayEndAt(model, carrier, job.depot))
  ) {
    return 'depot';
  }
  if (!job.fromDepot) return null;
  return (job.depot === NONE ? carrier.usableDepots.length : carrier.usableDepots.includes(job.depot)) ? null : 'needs';
}

/** What bars the vehicle from one stop of a job, wherever its goods are loaded. */
export function barrierAt(model: Model, stop: number, carrier: Carrier): RuleCode | null {
  const { stops, problem } = model;
  const order = model.orderAt(stop);
  const { id } = carrier.stated;
  if (!carrier.meets(order.needs) || !carrier.meets(problem.sites[stops.site[stop]].needs)) return 'needs';
  const gives = stops.kind[stop] === PICKUP || stops.kind[stop] === GIVE;
  if ((gives ? order.via?.from : order.via?.to)?.includes(id) === false) return 'vehicle';
  return order.vehicles?.includes(id) === false || order.notVehicles?.includes(id) ? 'vehicle' : null;
}

function mayEndAt(model: Model, carrier: Carrier, site: number): boolean {
  return carrier.stated.end === null || model.stops.site[carrier.end] === site;
}
