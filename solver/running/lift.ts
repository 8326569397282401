/** What is said of a running day's own problem, in the terms of the problem that was stated. */
import type { RunningDay } from '../format/actuals/running-day.ts';
import { isOrderStop, stopsOf } from '../format/catalogue.ts';
import type { Changes, Plan, Remedy, Unassigned } from '../format/plan.ts';
import type { Lock, StopReference } from '../format/problem.ts';
import { isSame } from '../day/same.ts';

export function liftPlan(day: RunningDay, plan: Plan): Plan {
  const unassigned = plan.unassigned.flatMap((left) => liftUnassigned(day, left) ?? []);
  return {
    ...plan,
    routes: day.liftRoutes(plan.routes),
    unassigned: [...new Map(unassigned.map((left) => [left.order, left])).values()],
    violations: plan.violations.map((violation) => day.liftViolation(violation)),
  };
}

export function liftUnassigned(day: RunningDay, left: Unassigned): Unassigned | undefined {
  const order = day.statedId(left.order);
  const remedies = left.remedies?.flatMap((remedy) => liftRemedy(day, remedy) ?? []);
  return order === undefined ? undefined : { ...left, order, ...(remedies && { remedies }) };
}

/** None if it would alter what has happened. */
function liftRemedy(day: RunningDay, remedy: Remedy): Remedy | undefined {
  const changes = liftChanges(day, remedy.changes);
  return changes && (remedy.unplan ?? []).every((id) => day.statedId(id) === id) ? { ...remedy, changes } : undefined;
}

/** None if they cannot be stated, since they are to what the record has made of an order or a lock. */
export function liftChanges(day: RunningDay, changes: Changes): Changes | undefined {
  const { stated, problem, statedLocks } = day;
  const lifted = {
    ...changes,
    vehicles: changes.vehicles?.map((vehicle) => carryOver(vehicle, problem.vehicles, stated.vehicles)),
    orders: changes.orders?.map((order) => carryOver(order, problem.orders, stated.orders)),
    removeLocks: changes.removeLocks?.map((lock) => [...statedLocks].find(([remains]) => isSame(remains, lock))?.[1]),
    addLocks: changes.addLocks?.flatMap((lock) => liftLock(day, lock) ?? []),
  };
  const lists = Object.entries(lifted).filter(([, list]) => list !== undefined) as [string, unknown[]][];
  return lists.some(([, list]) => list.includes(undefined)) ? undefined : Object.fromEntries(lists);
}

/** Makes the same edit to the stated entry, if that has the edited fields as they were. */
function carryOver<Entry extends { id: string }>(edited: Entry, before: Entry[], stated: Entry[]): Entry | undefined {
  const [old, own] = [before, stated].map((list) => list.find(({ id }) => id === edited.id));
  if (!old) return edited;
  const keys = (Object.keys({ ...old, ...edited }) as (keyof Entry)[]).filter((key) => !isSame(old[key], edited[key]));
  if (!own || keys.some((key) => !isSame(old[key], own[key]))) return undefined;
  return { ...own, ...Object.fromEntries(keys.map((key) => [key, edited[key]])) };
}

/** Without the stops that the stated problem has no name for. */
function liftLock({ stated, problem }: RunningDay, lock: Lock): Lock | undefined {
  const isNamed = (reference: StopReference, isStop = true): boolean => {
    if (typeof reference !== 'string' && 'vehicle' in reference) return true;
    const { order: id, stop } = typeof reference === 'string' ? { order: reference, stop: undefined } : reference;
    const own = stated.orders.find((order) => order.id === id);
    if (!own) return !problem.orders.some((order) => order.id === id);
    return !(isStop && own.splittable) && (stop === undefined || (isOrderStop(stop) && stopsOf(own).includes(stop)));
  };
  if (lock.type === 'sequence') {
    const visits = lock.visits.filter((visit) => isNamed(visit));
    return visits.length > 0
      ? { ...lock, visits, ...(visits.length < lock.visits.length && { adjacent: false }) }
      : undefined;
  }
  if (lock.type === 'time') return isNamed(lock.visit) ? lock : undefined;
  return !('order' in lock) || isNamed(lock.order, false) ? lock : undefined;
}
