/** Orders as jobs, the things that search removes and inserts, and jobs in all-or-none groups. */
import type { Order, Problem, StopReference } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { HORIZON } from './spans.ts';
import { countParts } from './splitting.ts';
import { DELIVERY, GIVE, NONE, PICKUP, TAKE } from './stops.ts';

/** One stop, or two on one trip: a whole order, one vehicle's leg of a hand-over, or a part of a split order. */
export class Job {
  readonly index: number;
  /** Its place in `model.problem.orders`. */
  readonly order: number;
  first = NONE;
  second = NONE;
  /** Its goods are on board from the start of its trip. */
  fromDepot = false;
  /** Its goods stay on board until its trip ends. */
  toDepot = false;
  /** The site where that must be. */
  depot = NONE;
  /** Its trip's load starts no earlier. */
  releaseAt = 0;
  /** The most seconds from the end of its first stop to the start of its second. A rule may lower it. */
  mostBetween = HORIZON;
  /** How many of its stops count towards `maxStops`. */
  visits = 0;
  /** From its order's pool of parts: it carries whatever it is given, or is not used. */
  part = false;
  /** A lock has it planned. */
  locked = false;
  /** The only route that a lock lets it ride on. */
  boundTo = NONE;
  /** Its goods have left the depot, so it stays in their trip. */
  onBoard = false;
  /** Never removed. */
  fixed = false;
  /** Never inserted. */
  excluded = false;

  constructor(index: number, order: number) {
    this.index = index;
    this.order = order;
  }
}

/** Jobs that are planned together or not at all. */
export interface Group {
  readonly index: number;
  readonly orders: number[];
  readonly jobs: Job[];
  readonly split: boolean;
  /** What leaving out its optional orders costs. */
  readonly value: number;
  /** Whether it has a required order. */
  readonly required: boolean;
  /** Its job, if it has just one. */
  readonly only: Job | undefined;
  /** The priorities of its required orders. */
  readonly priorities: number[];
}

export interface JobList {
  jobs: Job[];
  jobsOfOrder: Job[][];
  /** The kind of each stop that the jobs have numbered. */
  kinds: number[];
}

export function listJobs(problem: Problem, siteIndex: Map<string, number>, givenParts: Map<string, number>): JobList {
  const list: JobList = { jobs: [], jobsOfOrder: [], kinds: [] };

  function add(index: number, order: Order, load: number, unload: number): Job {
    const job = new Job(list.jobs.length, index);
    const kinds = [load, unload].filter((kind) => kind !== NONE);
    job.first = list.kinds.length;
    job.second = kinds.length === 2 ? job.first + 1 : NONE;
    job.fromDepot = load === NONE;
    job.toDepot = unload === NONE;
    job.visits = kinds.filter((kind) => kind === PICKUP || kind === DELIVERY).length;
    if (kinds.length === 1 && order.depot !== undefined) job.depot = siteIndex.get(order.depot) ?? NONE;
    if (job.fromDepot) job.releaseAt = toSeconds(order.releaseAt ?? 0);
    list.kinds.push(...kinds);
    list.jobs.push(job);
    return job;
  }

  problem.orders.forEach((order, index) => {
    const pickup = order.pickup ? PICKUP : NONE;
    const delivery = order.delivery ? DELIVERY : NONE;
    const parts = countParts(order, problem.vehicles, givenParts.get(order.id) ?? 0);
    const jobs = order.via
      ? [add(index, order, pickup, GIVE), add(index, order, TAKE, delivery)]
      : Array.from({ length: parts }, () => add(index, order, pickup, delivery));
    for (const job of jobs) job.part = parts > 1;
    list.jobsOfOrder.push(jobs);
  });
  return list;
}

/** The order that a reference names, if it names one. */
export function orderOf(reference: StopReference): string | undefined {
  if (typeof reference === 'string') return reference;
  return 'order' in reference ? reference.order : undefined;
}

/** A group for each order, but that orders joined by a lag share one. */
export function groupJobs(problem: Problem, jobsOfOrder: Job[][], orderIndex: Map<string, number>): Group[] {
  const members = problem.orders.map((_, index) => [index]);
  for (const rule of problem.rules ?? []) {
    if (rule.type !== 'lag') continue;
    const [a, b] = [rule.first, rule.then].map((visit) => members[orderIndex.get(orderOf(visit) ?? '') ?? NONE]);
    if (a === b) continue;
    a.push(...b);
    for (const order of b) members[order] = a;
  }
  return [...new Set(members)].map((orders, index) => {
    const stated = orders.map((order) => problem.orders[order]);
    const jobs = orders.flatMap((order) => jobsOfOrder[order]);
    return {
      index,
      orders,
      jobs,
      split: jobs[0].part,
      required: stated.some((order) => order.value === undefined),
      only: jobs.length === 1 ? jobs[0] : undefined,
      value: stated.reduce((sum, order) => sum + (order.value ?? 0), 0),
      priorities: stated.filter((order) => order.value === undefined).map((order) => order.priority ?? 0),
    };
  });
}
