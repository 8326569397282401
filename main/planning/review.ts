/** A day after an edit: its locks mended, and its plan re-timed and checked. */
import { isDeepStrictEqual } from 'node:util';
import { InputError, type Lock, type Plan } from '../../solver/index.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Transaction } from '../store/transaction.ts';
import { canBePlanned } from './day-problem.ts';
import { mendLocks, withSuccessors } from './mend-locks.ts';
import type { Planner } from './planner.ts';
import { isSamePlan } from './proposal.ts';

export interface Review {
  /** As the edit alone leaves it, and as it should be stored. */
  edited: StoredDay;
  day: StoredDay;
  /** Under which the planning process holds it. */
  key?: string;
}

/** Throws an `InputError` if the edit has made the day one that the solver cannot read. */
export async function review(planner: Planner, before: StoredDay, edited: StoredDay): Promise<Review> {
  // Counting is quicker than a stamp, for which a large import would wait.
  const mayBeSame = before.orders.length === edited.orders.length;
  if (mayBeSame && planner.stamp(before) === planner.stamp(edited)) return { edited, day: edited };
  const renamed = withSuccessors(before, edited);
  const day = { ...renamed, locks: mendLocks(renamed) };
  if (!canBePlanned(day)) return { edited, day: { ...day, plan: null } };
  if (!day.plan) {
    await planner.vet(day);
    return { edited, day };
  }
  const keep = planner.newKey();
  const open = (): Promise<Plan> => planner.ask(day, { type: 'open', keep });
  const isPlanUntouched = canBePlanned(before) && isDeepStrictEqual(before.plan, day.plan);
  // The edit may be the very one that mends a day that could not be read.
  const orOpen = (error: unknown): Promise<Plan> => (error instanceof InputError ? open() : Promise.reject(error));
  const plan = await (isPlanUntouched
    ? planner.ask(before, { type: 'update', next: planner.source(day), keep }, day).catch(orOpen)
    : open());
  return { edited, day: { ...day, plan: isSamePlan(edited.plan, plan) ? edited.plan : plan }, key: keep };
}

export function writeReview(transaction: Transaction, { edited, day }: Review): void {
  writeLocks(transaction, day.date, edited.locks, day.locks);
  if (day.plan !== edited.plan) transaction.setPlan(day.date, day.plan);
}

export function writeLocks(
  transaction: Transaction,
  date: string,
  before: ReadonlyMap<string, Lock>,
  after: ReadonlyMap<string, Lock>,
): void {
  const address = { list: 'locks', date } as const;
  for (const id of before.keys()) if (!after.has(id)) transaction.remove(address, id);
  for (const [id, lock] of after) if (!isDeepStrictEqual(lock, before.get(id))) transaction.put(address, id, lock);
}
