/** What must be true of `solve` and `retime` on any problem. A seed makes the problem and steers the search. */
import { depotsOf, isOrderStop, isWorking } from '../../../solver/format/catalogue.ts';
import { assess, InputError, retime, solve, type Plan, type Problem, type Sequence } from '../../../solver/index.ts';
import { bruteForce } from './brute-force.ts';
import { isSound, withRandomLocks, type Temper } from './random-locks.ts';
import { randomProblem } from './random-problem.ts';
import { Random } from './random.ts';
import { addedTo, isExact, unclean, unlike, unsound, wronglyBroken, type Failure } from './verdicts.ts';

export interface Property {
  problem(seed: number): Problem | Promise<Problem>;
  failure(problem: Problem, seed: number): Promise<Failure | undefined>;
}

const TINY_ITERATIONS = 3000;
const SMALL_ITERATIONS = 100;

/** Advice takes longer than these searches, and has tests of its own. */
const advises = (seed: number) => seed % 5 === 0;
/** `debug` checks every move, which is too slow for a long search. */
const solveBriefly = (problem: Problem, seed: number) =>
  solve(problem, { iterations: SMALL_ITERATIONS, seed, debug: true, advice: advises(seed) });
const temperOf = (seed: number): Temper => (seed % 2 ? 'forcing' : 'kept');
const small = (seed: number) => randomProblem(seed, 'small');
const lockedSmall = (seed: number, temper: Temper) =>
  withRandomLocks(small(seed), seed, temper, async (day) => (await solveBriefly(day, seed)).routes);

/** The problem with every order held back that its locks do not ask for. */
function bare(problem: Problem): Problem {
  return problem.orders.reduce((held, { id }) => {
    const more: Problem = { ...held, locks: [...(held.locks ?? []), { type: 'hold', order: id }] };
    return isSound(more) ? more : held;
  }, problem);
}

/** Only its locks, and what takes time: any plan of this keeps the locks of the whole problem too. */
function ruleless({ sites, vehicles, orders, travel, locks, previous }: Problem): Problem {
  const keeping = <T extends object>(thing: T, keys: string): T =>
    Object.fromEntries(Object.entries(thing).filter(([key]) => keys.split(' ').includes(key))) as T;
  return {
    version: 1,
    travel: travel && JSON.parse(JSON.stringify(travel).replaceAll('null', '0')),
    sites: sites.map((site) => keeping(site, 'id x y lat lon setupSeconds docks')),
    vehicles: vehicles.map((vehicle) => ({
      ...keeping(vehicle, 'id start end depots profile speedKmh loadSeconds loadSecondsPer'),
      ...(vehicle.preload && { preload: vehicle.preload, shift: [vehicle.preload[1], '48:00'] }),
      maxTrips: 5,
    })),
    orders: orders.map((order) => ({
      ...keeping(order, 'id quantity splittable'),
      pickup: order.pickup && keeping(order.pickup, 'site seconds secondsPer'),
      delivery: order.delivery && keeping(order.delivery, 'site seconds secondsPer'),
      via: order.via && keeping(order.via, 'site mode seconds'),
    })),
    locks,
    previous,
  };
}

/** Search may find that locks contradict each other, but then they must do so whatever the rules. */
function unlessContradictory(failure: Property['failure']): Property['failure'] {
  return async (problem, seed) => {
    try {
      return await failure(problem, seed);
    } catch (error) {
      if (!(error instanceof InputError) || !error.message.startsWith('locks')) throw error;
      const plan = await solve(ruleless(problem), { iterations: 0 }).catch(() => undefined);
      return plan && { kind: 'locks refused', detail: error.message, evidence: { ruleless: plan } };
    }
  };
}

async function brokenWrongly(
  problem: Problem,
  plan: Plan,
  iterations: number,
  seed: number,
): Promise<Failure | undefined> {
  if (plan.violations.length === 0) return undefined;
  // With the other work on hold, a vehicle that has set out may have no order left. There is then nothing to compare.
  const least = await solve(bare(problem), { iterations, seed }).catch((error) => {
    if (!(error instanceof InputError && error.message.includes('has set out'))) throw error;
  });
  return wronglyBroken(problem, plan) ?? (least && addedTo(plan, least));
}

async function unlikeBruteForce(problem: Problem, seed: number): Promise<Failure | undefined> {
  const plan = await solve(problem, { iterations: TINY_ITERATIONS, seed, advice: advises(seed) });
  const best = bruteForce(problem);
  const flaw = unsound(problem, plan) ?? unsound(problem, await solveBriefly(problem, seed));
  if (flaw) return flaw;
  if (isExact(problem) && best) return unclean(plan, { best }) ?? unlike(problem, plan, best);
  if (isExact(problem) && plan.violations.length === 0)
    return { kind: 'better than brute force', detail: 'brute force has no plan', evidence: { plan } };
  return problem.locks?.length ? brokenWrongly(problem, plan, TINY_ITERATIONS, seed) : unclean(plan);
}

/** Moves stops within and between routes, adds loads and drops stops, with no regard for any rule. */
function scrambled(problem: Problem, plan: Plan, random: Random): Sequence[] {
  const sequences = problem.vehicles.map(({ id }): Sequence => ({
    vehicle: id,
    stops: plan.routes.find(({ vehicle }) => vehicle === id)?.stops.filter(({ type }) => isWorking(type)) ?? [],
  }));
  for (let moves = random.pick([1, 2, 5, 30]); moves > 0; moves--) {
    const [from, to] = [random.pick(sequences), random.pick(sequences)];
    const place = random.int(0, from.stops.length);
    const moved = random.chance(0.1)
      ? [{ type: 'load' as const, site: random.pick(depotsOf(problem.vehicles[sequences.indexOf(to)])) }]
      : from.stops.splice(place, 1).filter(({ type }) => type !== 'load' && random.chance(0.95));
    to.stops.splice(random.int(0, to.stops.length), 0, ...moved);
  }
  return sequences;
}

function reordered(sequences: Sequence[], plan: Plan): Failure | undefined {
  const lineOf = (stops: Sequence['stops'] = []) =>
    stops
      .filter(({ type }) => isOrderStop(type))
      .map(({ type, order }) => `${type} ${order}`)
      .join(', ');
  for (const { vehicle, stops } of sequences) {
    const [given, timed] = [stops, plan.routes.find((route) => route.vehicle === vehicle)?.stops].map(lineOf);
    if (given !== timed)
      return { kind: 'reordered', detail: `${vehicle} was given [${given}] and makes [${timed}]`, evidence: { plan } };
  }
  return undefined;
}

const CLAIMS = {
  /** Without locks, the checker accepts every plan. */
  valid: {
    problem: small,
    async failure(problem, seed) {
      const plan = await solve(problem, {
        iterations: SMALL_ITERATIONS,
        seed,
        debug: true,
        ...(seed % 5 === 0 && { preset: 'paper' }),
      });
      return unsound(problem, plan) ?? unclean(plan);
    },
  },
  tiny: { problem: (seed) => randomProblem(seed, 'tiny'), failure: unlikeBruteForce },
  tinyLocks: {
    problem: (seed) =>
      withRandomLocks(randomProblem(seed, 'tiny'), seed, temperOf(seed), (day) => bruteForce(day)!.routes),
    failure: unlikeBruteForce,
  },
  /** Locks hold, other work adds no violation, and a plan that is still good is not made to break a rule. */
  locks: {
    problem: (seed) => lockedSmall(seed, temperOf(seed)),
    async failure(problem, seed) {
      const plan = await solveBriefly(problem, seed);
      const isStillGood = assess(problem, problem.previous?.routes ?? []).faults.length === 0;
      return (
        unsound(problem, plan) ?? (isStillGood ? unclean(plan) : brokenWrongly(problem, plan, SMALL_ITERATIONS, seed))
      );
    },
  },
  /** A plan's own sequences get times that keep its locks, and its rules if it kept them. */
  retimeOwn: {
    problem: (seed) => (seed % 3 ? small(seed) : lockedSmall(seed, temperOf(seed))),
    async failure(problem, seed) {
      const { routes, violations } = await solve(problem, { iterations: 50, seed });
      const plan = retime(problem, routes);
      const failure =
        unsound(problem, plan) ?? reordered(routes, plan) ?? (violations.length ? undefined : unclean(plan));
      return failure && { ...failure, evidence: { plan, sequences: routes } };
    },
  },
  /** Any sequences get times in which there is time to drive and to work. */
  retimeAny: {
    problem: small,
    async failure(problem, seed) {
      const sequences = scrambled(problem, await solve(problem, { iterations: 5, seed }), new Random(seed));
      const plan = retime(problem, sequences);
      const failure = unsound(problem, plan, ['format', 'travel', 'report']) ?? reordered(sequences, plan);
      return failure && { ...failure, evidence: { plan, sequences } };
    },
  },
  /** The same seed and iterations give the same plan, with or without `debug`, and the problem is left as it was. */
  repeat: {
    problem: (seed) => (seed % 3 ? small(seed) : lockedSmall(seed, temperOf(seed))),
    async failure(problem, seed) {
      const before = JSON.stringify(problem);
      const [plan, again] = [
        await solveBriefly(problem, seed),
        await solve(problem, { iterations: SMALL_ITERATIONS, seed, advice: advises(seed) }),
      ];
      if (JSON.stringify(problem) !== before) return { kind: 'problem changed', detail: 'solve wrote to its input' };
      if (JSON.stringify(plan) === JSON.stringify(again)) return undefined;
      return { kind: 'not repeated', detail: `costs ${plan.cost}, then ${again.cost}`, evidence: { plan, again } };
    },
  },
} satisfies Record<string, Property>;

export const PROPERTIES = Object.fromEntries(
  Object.entries(CLAIMS).map(([name, { problem, failure }]) => [
    name,
    { problem, failure: unlessContradictory(failure) },
  ]),
) as Record<keyof typeof CLAIMS, Property>;
