/**
 * The best plan of a tiny problem, by trying every assignment, split, sequence and timing. Each candidate is judged
 * by the checker. It is exact but for: loads that serve no order, breaks longer than a rule asks, more than
 * `mostParts` parts, more parts of a lone visit on a vehicle than it has trips, and expressions that read times, for
 * which only the cheapest and the shortest timing are tried.
 */
import { assessor } from '../../../solver/check/check.ts';
import { amountOf, Catalogue, comesFromDepot, goodsOf, siteIdOf, stopsOf } from '../../../solver/format/catalogue.ts';
import type { FaultCode } from '../../../solver/format/plan.ts';
import type { Order, PreviousRoute, Problem, Quantity, Vehicle } from '../../../solver/format/problem.ts';
import { draftsOf, type Call, type Draft } from './drafts.ts';
import { compareRanks, rankOf } from './ranking.ts';
import { bestTiming } from './timing.ts';

export interface Best {
  routes: PreviousRoute[];
  cost: number;
  left: string[];
  rank: number[];
}

/** Faults that neither other times nor other routes can mend. */
const OWN_FAULTS = new Set<FaultCode>([
  'format',
  'capacity',
  'partition',
  'trips',
  'metres',
  'stops',
  'needs',
  'vehicle',
  'depot',
  'position',
  'apart',
  'unreachable',
  'together',
]);

/** The stops of one order, each with its vehicle; none if it is left out. */
type Choice = { vehicle: Vehicle; call: Call }[];

interface Candidate {
  draft: Draft;
  /** Of the vehicle, its distance, and the cheapest times that it could have if it were alone. */
  leastCost: number;
}

/** Nothing if no plan keeps both the locks and the rules. */
export function bruteForce(problem: Problem, mostParts = 3): Best | undefined {
  const catalogue = new Catalogue(problem);
  const assess = assessor(problem);
  const known = new Map<string, Candidate[]>();
  const hasExpressions = problem.rules?.some((rule) => rule.type === 'expression' && rule.each === 'route');
  let best: Best | undefined;

  function candidatesOf(vehicle: Vehicle, calls: Call[]): Candidate[] {
    const key = JSON.stringify([vehicle.id, calls]);
    if (known.has(key)) return known.get(key)!;
    const candidates: Candidate[] = [];
    for (const draft of draftsOf(catalogue, vehicle, calls)) {
      const timed = bestTiming(catalogue, [draft]);
      const result = timed && assess(timed.routes);
      if (!result || result.faults.some(({ code }) => OWN_FAULTS.has(code))) continue;
      const baseCost = (vehicle.cost?.fixed ?? 0) + ((vehicle.cost?.perKm ?? 1) * result.routes[0].metres) / 1000;
      candidates.push({ draft, leastCost: baseCost + timed.cost });
    }
    known.set(
      key,
      candidates.sort((a, b) => a.leastCost - b.leastCost),
    );
    return candidates;
  }

  function judge(chosen: Candidate[]): void {
    const drafts = chosen.map(({ draft }) => draft);
    for (const perHourExtra of hasExpressions ? [0, 1e6] : [0]) {
      const routes = bestTiming(catalogue, drafts, perHourExtra)?.routes;
      if (!routes) return;
      const { faults, cost, left } = assess(routes);
      const rank = rankOf(
        problem,
        left,
        routes.map(({ vehicle }) => vehicle),
        cost,
      );
      if (faults.length === 0 && (!best || compareRanks(rank, best.rank) < 0)) best = { routes, cost, left, rank };
    }
  }

  const allChoices = problem.orders.map((order) => choicesOf(problem, order, mostParts));
  const assignments = product(allChoices, (choices) => mayFit(catalogue, choices.flat())).map((choices) => {
    const left = problem.orders.filter((_, index) => choices[index].length === 0);
    const work = problem.vehicles
      .map((vehicle) => ({
        vehicle,
        calls: choices.flat().flatMap((stop) => (stop.vehicle === vehicle ? [stop.call] : [])),
      }))
      .filter(({ calls }) => calls.length > 0);
    const forgone = left.reduce((total, { value = 0 }) => total + value, 0);
    return {
      work,
      floor: rankOf(
        problem,
        left.map(({ id }) => id),
        work.map(({ vehicle }) => vehicle.id),
        forgone,
      ),
    };
  });

  for (const { work, floor } of assignments.sort((a, b) => compareRanks(a.floor, b.floor))) {
    const mayWin = (cost: number) =>
      !best || compareRanks([...floor.slice(0, -1), floor.at(-1)! + cost], best.rank) < 0;
    if (!mayWin(0)) break;
    const choose = (chosen: Candidate[], cost: number): void => {
      if (chosen.length === work.length) return judge(chosen);
      for (const candidate of candidatesOf(work[chosen.length].vehicle, work[chosen.length].calls)) {
        if (!mayWin(cost + candidate.leastCost)) break;
        choose([...chosen, candidate], cost + candidate.leastCost);
      }
    };
    choose([], 0);
  }
  return best;
}

/** `keep` is asked about every beginning of a combination too. */
function product<T>(lists: T[][], keep: (items: T[]) => boolean = () => true): T[][] {
  return lists.reduce<T[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item]).filter(keep)),
    [[]],
  );
}

/** Whether each vehicle has trips enough for its goods from the depot, and for the parts of each lone visit. */
function mayFit(catalogue: Catalogue, stops: Choice): boolean {
  return catalogue.problem.vehicles.every((vehicle) => {
    const { capacity = {}, maxTrips = 1 } = vehicle;
    const calls = stops
      .filter((stop) => stop.vehicle === vehicle)
      .map(({ call }) => ({ call, order: catalogue.order(call.order) }));
    const lone = calls.filter(({ order }) => stopsOf(order).length === 1);
    const loaded = calls
      .filter(({ call, order }) => comesFromDepot(order, call.type))
      .map(({ call, order }) => goodsOf(order, call));
    return (
      lone.every(({ order }) => lone.filter((other) => other.order === order).length <= maxTrips) &&
      Object.entries(capacity).every(
        ([commodity, most]) =>
          loaded.reduce((total, goods) => total + amountOf(goods, commodity), 0) <= most * maxTrips + 1e-6,
      )
    );
  });
}

function choicesOf(problem: Problem, order: Order, mostParts: number): Choice[] {
  const { vehicles } = problem;
  const carried = (giver: Vehicle, taker: Vehicle, share: Partial<Call> = {}): Choice =>
    stopsOf(order).map((type) => ({
      vehicle: type === 'pickup' || type === 'give' ? giver : taker,
      call: { type, site: siteIdOf(order, type), order: order.id, ...share },
    }));
  const whole = vehicles.flatMap((giver) =>
    vehicles.filter((taker) => (taker !== giver) === !!order.via).map((taker) => carried(giver, taker)),
  );
  const split = (order.splittable ? splitsOf(order.quantity ?? {}, mostParts, grainOf(problem, order)) : [])
    .filter((shares) => shares.length > 1)
    .flatMap((shares) =>
      product(shares.map(() => vehicles))
        // Equal shares are interchangeable.
        .filter((fleet) =>
          fleet.every(
            (vehicle, index) =>
              index === 0 ||
              vehicles.indexOf(vehicle) >= vehicles.indexOf(fleet[index - 1]) ||
              sizeOf(shares[index]) !== sizeOf(shares[index - 1]) ||
              Object.keys(shares[0]).length > 1,
          ),
        )
        .map((fleet) =>
          fleet.flatMap((vehicle, index) => carried(vehicle, vehicle, { part: index + 1, quantity: shares[index] })),
        ),
    );
  return [[], ...whole, ...split];
}

const sizeOf = (quantity: Quantity) => Object.values(quantity).reduce((total, amount) => total + amount, 0);

/** A large order is cut only in the unit that divides every amount and capacity, which is all that loading can need. */
function grainOf({ orders, vehicles }: Problem, order: Order): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const amounts = [...orders.map(({ quantity }) => quantity), ...vehicles.map(({ capacity }) => capacity)].flatMap(
    (quantity) => Object.values(quantity ?? {}),
  );
  return sizeOf(order.quantity ?? {}) > 12 && amounts.every(Number.isInteger) ? amounts.reduce(divisor) : 1;
}

/** The ways to cut whole amounts into at most `parts` shares, largest first. */
function splitsOf(quantity: Quantity, parts: number, grain: number, largest = Infinity): Quantity[][] {
  if (sizeOf(quantity) === 0) return [[]];
  if (parts === 0) return [];
  const entries = Object.entries(quantity);
  return product(
    entries.map(([, amount]) => Array.from({ length: amount / grain + 1 }, (_, share) => share * grain)),
  ).flatMap((amounts) => {
    const share = Object.fromEntries(entries.map(([commodity], index) => [commodity, amounts[index]]));
    const rest = Object.fromEntries(entries.map(([commodity, amount], index) => [commodity, amount - amounts[index]]));
    const size = sizeOf(share);
    return size === 0 || size > largest
      ? []
      : splitsOf(rest, parts - 1, grain, size).map((others) => [share, ...others]);
  });
}
