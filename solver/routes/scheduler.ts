/**
 * Gives times to routes that side constraints touch. Rules post constraints and make choices, such as where a break
 * goes; for each set of choices the routes end as early as they can and start as late as pays.
 */
import type { ReasonCode } from '../format/plan.ts';
import { HORIZON } from '../model/spans.ts';
import type { Rulebook } from '../rules/rule.ts';
import { Network } from './network.ts';
import type { Routes } from './routes.ts';
import { FREE, LATER_STILL, Slack, UTMOST } from './slack.ts';

const TOLERANCE = 1e-9;

/** How many choices are tried in all, and how many once a schedule is in hand. */
export interface Effort {
  readonly toFind: number;
  readonly toImprove: number;
}

export const PAINSTAKING: Effort = { toFind: 200, toImprove: 60 };
const MOST_SWEEP_STEPS = 12;

export class Scheduler {
  readonly network: Network;
  effort: Effort = { toFind: 0, toImprove: 0 };
  /** For each route of the schedule found: what its times cost, and how many flaws they leave. */
  readonly costs: Float64Array;
  readonly flaws: Uint8Array;
  /** Counts the flaws that rules find as they charge. */
  flawCount = 0;
  failure: ReasonCode = 'window';
  /** Routes scheduled and choices tried, as a measure of work done. */
  work = 0;

  private readonly routes: Routes;
  private readonly rules: Rulebook;
  private readonly slack: Slack;
  private readonly trialCosts: number[] = [];
  private readonly trialFlaws: number[] = [];
  private step = 0;
  private deepest = 0;
  private tries = 0;
  private leastCost = 0;
  private bestCost = 0;
  private bestFlaws = 0;
  private bestSeconds = 0;

  constructor(routes: Routes, rules: Rulebook) {
    this.routes = routes;
    this.rules = rules;
    this.network = new Network(routes, rules);
    this.slack = new Slack(this.network);
    this.costs = new Float64Array(routes.model.fleet.length);
    this.flaws = new Uint8Array(routes.model.fleet.length);
  }

  /** Schedules `network.cluster`, whose caches must be fresh. Times and pauses are written only on success. */
  run(): boolean {
    const { network, rules } = this;
    for (const route of network.cluster) for (const rule of rules.release) rule.release(route);
    this.bestCost = this.bestFlaws = this.bestSeconds = Infinity;
    this.step = this.deepest = 0;
    this.tries = (1 - network.cluster.length) * rules.choose.length;
    const { tries } = this;
    if (this.post()) this.proceed();
    this.work += network.cluster.length * (1 + this.tries - tries);
    for (const route of network.cluster) for (const rule of rules.book) rule.book(route);
    return this.bestCost < Infinity;
  }

  /** Whether a choice that leaves the route at least this long is worth trying. A yes counts against the effort. */
  wants(route: number, leastSeconds: number): boolean {
    const { toFind, toImprove } = this.effort;
    return this.pays(route, leastSeconds) && this.tries++ < (this.bestFlaws > 0 ? toFind : toImprove);
  }

  /** Whether such a choice could beat the best schedule so far. */
  pays(route: number, leastSeconds: number): boolean {
    if (this.bestFlaws > 0) return true;
    const carrier = this.routes.model.fleet[route];
    const more = carrier.timeCost(leastSeconds) - carrier.timeCost(this.routes.leastSeconds(route, 0));
    return this.leastCost + Math.max(0, more) < this.bestCost - TOLERANCE;
  }

  /** Goes on to the next rule's choices, and after the last to the times. */
  proceed(): void {
    const { cluster } = this.network;
    const { choose } = this.rules;
    const step = this.step++;
    if (step === choose.length * cluster.length) this.settleTimes();
    else {
      const rule = choose[Math.floor(step / cluster.length)];
      if (step >= this.deepest) this.failure = rule.code;
      this.deepest = Math.max(this.deepest, step);
      rule.choose(this, cluster[step % cluster.length]);
    }
    this.step--;
  }

  /** Starts each route as late as costs nothing. */
  delayStarts(): void {
    if (this.network.cluster.some((route) => this.waits(route))) this.startAtLatest(FREE);
  }

  private post(): boolean {
    const { network, routes } = this;
    this.leastCost = 0;
    if (!network.open()) return this.fail(network.pushedBy);
    for (const route of network.cluster) {
      const carrier = routes.model.fleet[route];
      this.leastCost += carrier.timeCost(routes.leastSeconds(route, 0));
      if (carrier.maxSeconds >= HORIZON) continue;
      if (!network.link(carrier.end, carrier.start, -carrier.maxSeconds)) return this.fail('duration');
    }
    for (const rule of this.rules.post) if (!rule.post(network)) return this.fail(rule.code);
    return true;
  }

  private fail(code: ReasonCode): false {
    this.failure = code;
    return false;
  }

  private settleTimes(): void {
    const { network } = this;
    const mark = network.mark();
    this.delayStarts();
    this.weigh();
    const delayed = network.mark();
    for (const route of network.cluster) {
      if (this.isSettled()) break;
      this.sweep(route);
      network.undo(delayed);
    }
    network.undo(mark);
    if (this.rules.readsClock.length === 0 || this.isSettled()) return;
    this.weigh();
    this.startAtLatest(UTMOST);
    this.weigh();
    network.undo(mark);
  }

  private isSettled(): boolean {
    return this.bestFlaws === 0 && this.bestCost <= this.leastCost + TOLERANCE;
  }

  private waits(route: number): boolean {
    const { network } = this;
    const { start, end } = this.routes.model.fleet[route];
    return network.time[end] - network.time[start] > network.busySeconds(route);
  }

  private startAtLatest(allowance: number): void {
    const { network, slack } = this;
    slack.measure(allowance);
    for (const route of network.cluster) {
      const { start } = this.routes.model.fleet[route];
      network.raise(start, slack.latest[start]);
    }
  }

  /** Weighs the later starts at which the cost bends: a stop turns late, overtime ends, or a hole is jumped. */
  private sweep(route: number): void {
    const { network, slack } = this;
    const { time } = network;
    const { start, end, overtimeAfterSeconds } = this.routes.model.fleet[route];
    const most = Math.min(this.effort.toImprove, MOST_SWEEP_STEPS);
    for (let steps = 0; steps < most && time[start] < network.upper[start] && this.waits(route); steps++) {
      slack.measure(LATER_STILL);
      const bend = time[end] - overtimeAfterSeconds;
      if (slack.latest[start] > time[start]) {
        network.raise(start, bend > time[start] ? Math.min(bend, slack.latest[start]) : slack.latest[start]);
      } else {
        const ended = time[end];
        if (!network.raise(start, time[start] + 1) || time[end] === ended + 1) return;
        this.delayStarts();
      }
      this.weigh();
    }
  }

  /** Keeps the network's times if they are the best so far. */
  private weigh(): void {
    const { network, routes, trialCosts, trialFlaws } = this;
    const { cluster, time } = network;
    let cost = 0;
    let flaws = 0;
    let seconds = 0;
    for (let i = 0; i < cluster.length; i++) {
      const carrier = routes.model.fleet[cluster[i]];
      const length = time[carrier.end] - time[carrier.start];
      let own = carrier.timeCost(length);
      this.flawCount = 0;
      for (const rule of this.rules.chargeTimes) {
        own += rule.chargeTimes(cluster[i], time);
        if (own === Infinity) return void this.fail(rule.code);
      }
      cost += trialCosts[i] = own;
      flaws += trialFlaws[i] = this.flawCount;
      seconds += length;
    }
    const isTie = Math.abs(cost - this.bestCost) <= TOLERANCE;
    if (flaws !== this.bestFlaws ? flaws > this.bestFlaws : isTie ? seconds >= this.bestSeconds : cost > this.bestCost)
      return;
    this.bestCost = cost;
    this.bestFlaws = flaws;
    this.bestSeconds = seconds;
    for (let i = 0; i < cluster.length; i++) {
      this.costs[cluster[i]] = trialCosts[i];
      this.flaws[cluster[i]] = trialFlaws[i];
      this.write(cluster[i]);
    }
  }

  private write(route: number): void {
    const { network, routes } = this;
    const { start, end } = routes.model.fleet[route];
    for (let stop = start; stop !== end; stop = routes.next[stop]) routes.time[stop] = network.time[stop];
    routes.time[end] = network.time[end];
    const first = routes.timed(routes.next[start]);
    routes.time[first] = network.time[first];
    const pauses = routes.pauses[route];
    let count = 0;
    for (let i = 0; i < network.pauses; i++) {
      if (routes.routeOf[network.pauseStop[i]] !== route) continue;
      pauses[count++] = network.pauseStop[i];
      pauses[count++] = network.time[network.firstPause + i];
      pauses[count++] = network.pauseSeconds[i];
    }
    if (pauses.length !== count) pauses.length = count;
  }
}
