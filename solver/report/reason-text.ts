/** Reasons in a dispatcher's words. */
import type { ReasonCode, Unassigned } from '../format/plan.ts';
import type { Order } from '../format/problem.ts';
import { listText, nameOf } from '../format/wording.ts';
import type { Model } from '../model/model.ts';
import type { Reason } from './reasons.ts';

/** What to say when other work is in the way, and when the order would not fit an empty fleet either. */
const TEXTS: Record<ReasonCode, [crowdedOut: string, evenAlone?: string]> = {
  window: [
    'No vehicle can fit it in without missing a time window.',
    'No vehicle can get there inside its time window.',
  ],
  shift: ['No vehicle has time left for it in its shift.', "It takes longer than any vehicle's shift allows."],
  capacity: ['Every vehicle that could take it is full.', 'It is more than the vehicles that could take it can carry.'],
  partition: ['No compartment has room for it.', "It does not fit any vehicle's compartments."],
  trips: ['It needs another trip, and no vehicle has one left.'],
  metres: ['It would take a vehicle over its distance limit.'],
  duration: ['It would keep a vehicle out for longer than its limit.'],
  stops: ['Every vehicle that could take it has as many stops as it may make.'],
  needs: ['No vehicle has all that this order, its site and its depot need.'],
  vehicle: ['None of the vehicles that it may go on can take it.'],
  depot: ['No vehicle that could take it calls at its depot.'],
  release: ['Its goods are ready too late for any vehicle.'],
  ride: ['Its goods would be on board for too long.'],
  dock: ['No dock is free in time for it.'],
  meeting: ['No two vehicles can make its hand-over.'],
  break: ['A driver would miss a break or rest.'],
  position: ['It cannot be made in its place as first or last stop.'],
  apart: ['Every vehicle that could take it carries something that it must be kept apart from.'],
  together: ['It must share a vehicle with other orders, and that vehicle cannot take it.'],
  lag: ['It must be timed with another order, and the two cannot both be planned.'],
  curfew: ['A curfew keeps vehicles from its site at the times that would suit.'],
  expression: ['Planning it would break a workplace rule.'],
  unreachable: ['No road leads to its site and back.'],
  value: ['It fits, but would cost more than it is worth.'],
  hold: ['It is on hold.'],
  lock: ['Locks leave no place for it.'],
};

/** `reason` is absent while search runs, and for sequences that were given by hand. */
export function explainOrder(model: Model, index: number, reason: Reason | undefined, unexplained: string): Unassigned {
  const order = model.problem.orders[index];
  const say = (code: ReasonCode, message = TEXTS[code][0]): Unassigned => ({ order: order.id, reason: code, message });
  const isHeld = (member: number): boolean => model.jobsOfOrder[member][0].excluded;
  const culprit = model.groupOfOrder[index].orders.find(isHeld) ?? reason?.culprit ?? index;
  if (isHeld(index))
    return say(model.problem.locks?.some((lock) => lock.type === 'hold' && lock.order === order.id) ? 'hold' : 'lag');
  if (culprit !== index)
    return say('lag', `It must be timed with ${nameOf(model.problem.orders[culprit])}, which is left out.`);
  if (!reason) return say(order.value === undefined ? 'vehicle' : 'value', unexplained);
  if (model.fleet.length === 0) return say('vehicle', 'There are no vehicles.');
  if (reason.code === 'needs') return say('needs', missingNeeds(model, order));
  return say(reason.code, reason.evenAlone ? TEXTS[reason.code][1] : undefined);
}

function missingNeeds(model: Model, order: Order): string | undefined {
  const sites = [order.pickup, order.delivery].flatMap((visit) =>
    visit ? [model.problem.sites[model.siteOf(visit.site)]] : [],
  );
  const needs = [...new Set([order, ...sites].flatMap((owner) => owner.needs ?? []))];
  const lacking = needs.filter((tag) => !model.fleet.some((carrier) => carrier.meets([tag])));
  return lacking.length ? `It needs ${listText(lacking)}, which no vehicle has.` : undefined;
}
