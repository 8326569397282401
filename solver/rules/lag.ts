/** One visit starts a stated time after another. With no time between, and two vehicles, it is a two-crew job. */
import type { Model } from '../model/model.ts';
import { type Link, linkRule } from './links.ts';
import type { RuleMaker } from './rule.ts';

export const lag: RuleMaker = (system) => {
  const { model } = system;
  const links = (model.problem.rules ?? [])
    .filter((rule) => rule.type === 'lag')
    .map(({ first, then, minSeconds = 0, maxSeconds = Infinity, differentVehicles = false }) => ({
      from: model.stopsOf(first)[0],
      to: model.stopsOf(then)[0],
      least: minSeconds,
      most: maxSeconds,
      differentRoutes: differentVehicles,
    }));
  excludePartners(model, links);
  return linkRule(system, 'lag', links);
};

/** An order that is tied to one on hold stays out too, unless a lock has it, or one that it is tied to, planned. */
function excludePartners(model: Model, links: Link[]): void {
  const pairs = links.map(({ from, to }) => [model.jobAt(from), model.jobAt(to)]);
  const needed = new Set(pairs.flat().flatMap(({ locked, order }) => (locked ? [order] : [])));
  for (const order of needed) {
    for (const pair of pairs.filter((jobs) => jobs.some((job) => job.order === order))) {
      for (const job of pair) if (!job.excluded) needed.add(job.order);
    }
  }
  for (const { order } of pairs.flat()) {
    const isTiedToLock = model.groupOfOrder[order].orders.some((member) => needed.has(member));
    if (isTiedToLock && !needed.has(order)) for (const job of model.jobsOfOrder[order]) job.excluded = true;
  }
}
