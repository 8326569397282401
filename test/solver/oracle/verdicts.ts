/** What can be said against a plan. Each function gives the first thing, or nothing. */
import { check } from '../../../solver/check/check.ts';
import { compileExpression } from '../../../solver/format/expression.ts';
import type { Plan, Stop, Violation } from '../../../solver/format/plan.ts';
import type { Problem } from '../../../solver/format/problem.ts';
import { readPlan } from '../../../solver/format/read-plan.ts';
import { toSeconds } from '../../../solver/format/time.ts';
import { clockText } from '../../../solver/format/wording.ts';
import type { Best } from './brute-force.ts';
import { compareRanks, rankOf } from './ranking.ts';

export interface Failure {
  /** Failures of one kind probably have one cause. */
  kind: string;
  detail: string;
  /** Plans and sequences that show it. */
  evidence?: Record<string, unknown>;
}

/** No lock excuses these. */
const NEVER_EXCUSED = ['format', 'travel', 'order', 'lock', 'report'];
const TIMES = ['start', 'end', 'seconds', 'overtimeSeconds', 'stops.times'];

export const told = (faults: Violation[]) =>
  faults
    .map(({ code, message }) => `${code}: ${message}`)
    .sort()
    .join('; ');

/** The plan is well formed, has no fault of the `barred` codes, and lists exactly what it breaks. */
export function unsound(problem: Problem, plan: Plan, barred = NEVER_EXCUSED): Failure | undefined {
  const { faults } = check(problem, readPlan(JSON.parse(JSON.stringify(plan))));
  const evidence = { plan };
  const grave = faults.find(
    ({ code, vehicle, message }) =>
      barred.includes(code) && !(code === 'travel' && isKeptGap(problem, vehicle, message)),
  );
  if (grave) return { kind: `fault ${grave.code}`, detail: told(faults), evidence };
  if (told(faults) !== told(plan.violations))
    return {
      kind: 'violations misreported',
      detail: `it lists [${told(plan.violations)}] and has [${told(faults)}]`,
      evidence,
    };
  const silent = plan.unassigned.find(({ message }) => !message);
  return silent && { kind: 'no reason', detail: silent.order, evidence };
}

/** Whether a lock keeps two stops that are now too close, as when a cancelled stop between them was a short cut. */
function isKeptGap({ locks = [], previous }: Problem, vehicle: string | undefined, message: string): boolean {
  const isKept = ({ start }: Stop) =>
    locks.some((lock) =>
      lock.type === 'route' ? lock.vehicle === vehicle : lock.type === 'past' && start < toSeconds(lock.until),
    );
  const stops = previous?.routes.find((route) => route.vehicle === vehicle)?.stops ?? [];
  return stops.some((stop) => isKept(stop) && message.includes(` at ${clockText(stop.start)}, and cannot be ready`));
}

export function unclean(plan: Plan, evidence = {}): Failure | undefined {
  const [first] = plan.violations;
  return first && { kind: `violation ${first.code}`, detail: told(plan.violations), evidence: { plan, ...evidence } };
}

/** Search need not find the best times for paid routes that wait for each other, nor for a rule that reads times. */
export function isExact({ sites, vehicles, orders, rules = [] }: Problem): boolean {
  const isPaid = vehicles.some(({ cost }) => cost?.perHour || cost?.overtimePerHour);
  const isLinked =
    sites.some(({ docks }) => docks) || orders.some(({ via }) => via) || rules.some(({ type }) => type === 'lag');
  const readsTimes = rules.some(
    (rule) => rule.type === 'expression' && TIMES.some((field) => compileExpression(rule, 0).reads.has(field)),
  );
  return !readsTimes && !(isPaid && isLinked && vehicles.length > 1);
}

export function unlike(problem: Problem, plan: Plan, best: Best): Failure | undefined {
  const [left, used] = [plan.unassigned.map(({ order }) => order), plan.routes.map(({ vehicle }) => vehicle)];
  const rank = rankOf(problem, left, used, plan.cost);
  const difference = compareRanks(rank, best.rank, 0.011);
  if (difference === 0) return undefined;
  const inCost = compareRanks(rank.slice(0, -1), best.rank.slice(0, -1)) === 0;
  const kind = difference < 0 ? 'better than brute force' : inCost ? 'dearer' : 'worse rank';
  const [found, wanted] = [rank, best.rank].map((numbers) => numbers.map((number) => +number.toFixed(2)).join(' '));
  return { kind, detail: `ranks ${found}, and brute force ${wanted}`, evidence: { plan, best } };
}

/** Only a lock on times may make a stop early, and only one on loads may add a trip. */
export function wronglyBroken({ locks = [] }: Problem, plan: Plan): Failure | undefined {
  const fixesTimes = locks.some(({ type }) => type === 'time' || type === 'route' || type === 'past');
  const fixesLoads = locks.some(
    (lock) => lock.type === 'route' || lock.type === 'past' || JSON.stringify(lock).includes('"load"'),
  );
  const wrong = plan.violations.find(({ code, message }) =>
    code === 'trips' ? !fixesLoads : !fixesTimes && / early$|before its shift$/.test(message),
  );
  return wrong && { kind: `needless ${wrong.code}`, detail: wrong.message, evidence: { plan } };
}

const UNITS: Record<string, number> = { h: 3600, min: 60, km: 1000 };

/** By how much a rule is broken, as far as its message says. */
function sizeOf({ code, message }: Violation): number {
  const pattern = code === 'capacity' ? /full: ([\d.]+) (\w+)/g : /([\d.]+) (h|min|s|km|m|stops|places)\b/g;
  return [...message.replaceAll(',', '').matchAll(pattern)].reduce(
    (total, [, amount, unit]) => total + Number(amount) * (UNITS[unit] ?? 1),
    0,
  );
}

/** `bare` plans only what the locks ask for. */
export function addedTo(plan: Plan, bare: Plan): Failure | undefined {
  const keyOf = ({ code, vehicle, order }: Violation) => `${code} ${vehicle} ${order}`;
  const [now, before] = [plan, bare].map(({ violations }) =>
    violations.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)) || sizeOf(a) - sizeOf(b)),
  );
  const failure = (kind: string) => ({
    kind,
    detail: `[${told(now)}], and without the other work [${told(before)}]`,
    evidence: { plan, bare },
  });
  if (now.length > before.length) return failure('other work adds a violation');
  if (now.map(keyOf).join() !== before.map(keyOf).join()) return undefined;
  const growth = now.map((violation, index) => sizeOf(violation) - sizeOf(before[index]));
  return growth.some((by) => by > 0) && growth.every((by) => by >= 0)
    ? failure('other work worsens a violation')
    : undefined;
}
