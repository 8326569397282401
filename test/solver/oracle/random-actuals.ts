/** A random record of a plan's morning: drivers early and late, failed calls, cancellations, delays and breakdowns. */
import type { Plan } from '../../../solver/format/plan.ts';
import type { Actual, Problem } from '../../../solver/format/problem.ts';
import { Random } from './random.ts';

export function withActuals(problem: Problem, plan: Plan, seed: number): Problem {
  const random = new Random(seed + 7919);
  const starts = plan.routes.flatMap(({ stops }) => stops.map(({ start }) => start));
  const earlier = Math.max(0, ...(problem.locks ?? []).map((lock) => (lock.type === 'past' ? Number(lock.until) : 0)));
  const until = Math.max(earlier, (starts.length ? random.pick(starts) : 0) + random.int(1, 600));
  const locks = [...(problem.locks ?? []).filter(({ type }) => type !== 'past'), { type: 'past' as const, until }];
  const actuals = plan.routes.map(({ vehicle, stops }): Actual => {
    const before = problem.actuals?.find((actual) => actual.vehicle === vehicle);
    if (before?.movesAt === null) return before;
    const made = stops.filter(
      ({ start, type, recorded }) => recorded || (start < until && (type !== 'end' || random.chance(0.5))),
    );
    const shift = random.pick([0, 0, 0, 240, -240]);
    let time = 0;
    const record = made.map(
      ({ type, site, order, start, end, dock, part, quantity, stranded, failed, recorded }, place) => {
        const moved = recorded || type === 'give' || type === 'take' ? start : start + (place % 2) * shift;
        const begins = Math.max(time, Math.min(moved, until - 1, made[place + 1]?.start ?? until));
        time = Math.max(begins, Math.min(begins + end - start, made[place + 1]?.start ?? Infinity));
        const isSoleStop = !stops.some((other) => other.order === order && other.type !== type);
        const fails = !recorded && type === 'delivery' && isSoleStop && random.chance(0.15);
        return {
          type,
          site,
          order,
          start: begins,
          end: time,
          dock,
          part,
          quantity,
          stranded,
          failed: fails ? 'Closed' : failed,
        };
      },
    );
    const hasWorked = record.some(({ order }) => order !== undefined);
    const event = random.pick(['none', 'none', 'late', 'moved', 'broken']);
    return {
      vehicle,
      stops: record,
      ...(event === 'late' && { movesAt: until + random.int(-5, 40) * 60 }),
      ...(event === 'broken' && { movesAt: null }),
      ...((event === 'broken' || (event === 'moved' && hasWorked)) && { at: random.pick(problem.sites).id }),
    };
  });
  const lagged = JSON.stringify(problem.rules?.filter(({ type }) => type === 'lag') ?? []);
  const cancelled = problem.orders.filter(({ id }) => !lagged.includes(`"${id}"`) && random.chance(0.06));
  const others = problem.actuals?.filter((old) => !actuals.some(({ vehicle }) => vehicle === old.vehicle)) ?? [];
  return JSON.parse(
    JSON.stringify({
      ...problem,
      previous: { routes: plan.routes },
      locks: [...locks, ...cancelled.map(({ id }) => ({ type: 'hold', order: id }))],
      actuals: [...actuals, ...others],
    }),
  );
}
