/** The `vehicle` and `hold` locks. They only set the domains that search begins with. */
import type { RuleMaker } from '../rule.ts';
import { lockIn } from './references.ts';

export const orderLocks: RuleMaker = ({ model }) => {
  for (const lock of model.problem.locks ?? []) {
    if (lock.type === 'hold') for (const job of model.jobsOf(lock.order)) job.excluded = true;
    if (lock.type !== 'vehicle') continue;
    lockIn(model, lock.order);
    for (const job of model.jobsOf(lock.order)) if (model.hasMainVisit(job)) job.boundTo = model.routeOf(lock.vehicle);
  }
  return null;
};
