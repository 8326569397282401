/**
 * Leads the search of a lean problem. It packs the jobs into few enough routes, and then anneals with some routes
 * overloaded or late, mending them often enough that a sound plan is never far behind.
 */
import type { Stint } from '../search/budget.ts';
import { pressureAt } from '../search/pressure.ts';
import { Random } from '../search/random.ts';
import { patienceFor, SQUEEZE_SHARE } from '../search/squeeze.ts';
import { seedFor } from '../threads/briefs.ts';
import type { Crew } from '../threads/crew.ts';
import { countParts } from '../threads/divide.ts';
import { Cycles } from './cycles.ts';
import { LeanLane, type LeanResult, type LeanTask } from './lean-lane.ts';
import type { LeanModel } from './lean-model.ts';
import {
  countUsed,
  divideLean,
  leastRoutes,
  type Share,
  type Standing,
  unite,
  uniteStandings,
  withoutShortestRoute,
} from './shares.ts';

/** In costs of a leg between neighbours. Windows make the steps between good plans larger. */
const TEMPERATURE = { first: 3, firstWithWindows: 6, last: 0.05, packing: 1 };
/** The share of routes that may have each kind of fault as a cooling begins. It falls to none. */
const TOLERANCE = 0.3;
/** The pressure on small routes: at first, against the cost of a route for one job; and the share of the cooling that it lasts. */
const PRESSURE = { first: 0.5, lasts: 0.3 };

// These are shares of the run.
/** Faults are mended after this long without a sound plan; more often near the end; and given this long to go. */
const MENDING = { after: 0.1, nearEnd: 0.02, within: 0.03 };
/** Where fines cannot mend a plan, it is packed: when it has cooled this far, and for this long at most. */
const REPACKING = { at: 0.3, within: 0.07 };
/** It then cools again from that point, and is taken back to the last sound plan after this long without one. */
const TETHER = 0.01;
/** Racing threads all go on from the one that is ahead, this often. */
const LAP = 0.1;
const STINTS_PER_CYCLE = 64;

/** After `annealing`, the others come only if the fleet is so tight that fines have failed to mend a plan. */
type Phase = 'packing' | 'annealing' | 'drifting' | 'repacking' | 'tethered';

export class LeanSearch {
  iterations = 0;
  improvements = 0;
  /** The best plan that leaves out no required job, if there is one yet. */
  best: Standing | null;
  /** Set if the required jobs would not all fit. */
  hasGivenUp = false;
  /** Until there is a best plan, the one that has left fewest out. */
  fullest: Share;
  readonly cycles: Cycles;
  private readonly model: LeanModel;
  private readonly crew: Crew;
  private readonly lane: LeanLane;
  private readonly random: Random;
  /** Optional jobs would simply be shed under the pressure on small routes, so only the required ones count for it. */
  private readonly pressureShare: number;
  private phase: Phase = 'packing';
  /** Each thread's plan. They are one and the same while the plan is divided. */
  private plans: Share[];
  private lastSound: Share;
  /** How far the cycle had cooled when the plan was tethered. */
  private tetheredAt: number | undefined;
  private mostRoutes = Infinity;
  private fewestWaiting = Infinity;
  /** The progress at which packing last got further, a sound plan was last seen, and racing threads last met. */
  private gainedAt = 0;
  private soundAt = 0;
  private metAt = 0;

  constructor(model: LeanModel, first: Standing, crew: Crew, seed: number) {
    this.model = model;
    this.crew = crew;
    this.lane = new LeanLane(model, seed);
    this.random = new Random(seed);
    this.cycles = new Cycles(model.jobs);
    this.pressureShare = model.fewestVehicles
      ? 0
      : model.value.filter((value) => value === Infinity).length / model.jobs;
    this.best = first.waiting.some((job) => model.value[job] === Infinity) ? null : first;
    this.fullest = this.lastSound = first;
    this.plans = [first];
    if (this.best && !this.dropRoute(first)) this.phase = 'annealing';
    crew.brief((thread) => ({ type: 'lean', model, seed: seedFor(thread, seed) }));
  }

  advance(stint: Stint): Promise<void> {
    this.plans = Array.from({ length: this.crew.available() }, (_, thread) => this.plans[thread] ?? this.plans[0]);
    if (this.phase === 'packing') return this.pack(stint);
    return this.phase === 'repacking' ? this.repack(stint) : this.anneal(stint);
  }

  private async pack(stint: Stint): Promise<void> {
    const { progress } = stint;
    const [ahead] = await this.raceToPack(stint);
    if (ahead.score < this.fewestWaiting) {
      this.gainedAt = progress;
      this.fewestWaiting = ahead.score;
      if (ahead.share.waiting.length < this.fullest.waiting.length) this.fullest = ahead.share;
    }
    if (ahead.best) this.offer(ahead.best);
    const patience = patienceFor(this.best ? this.fewestWaiting : 1);
    if (progress < SQUEEZE_SHARE && (ahead.best ? this.dropRoute(ahead.best) : progress - this.gainedAt < patience))
      return;
    this.hasGivenUp = this.best === null;
    this.cycles.beginAt(progress);
    this.resume('annealing', this.best ?? this.fullest, progress);
  }

  /** Sets out to do without one of the plan's routes, if that is wanted and may be possible. */
  private dropRoute(plan: Standing): boolean {
    if (!this.model.fewestVehicles) return false;
    this.mostRoutes = plan.used;
    if (plan.used <= leastRoutes(this.model, plan)) return false;
    this.plans = [withoutShortestRoute(plan)];
    this.fewestWaiting = Infinity;
    this.mostRoutes--;
    return true;
  }

  private async repack(stint: Stint): Promise<void> {
    const [{ best }] = await this.raceToPack(stint);
    if (best) this.offer(best);
    const isOver = best || stint.progress - this.gainedAt > Math.min(REPACKING.within, (1 - this.gainedAt) / 2);
    if (isOver) this.resume('tethered', best ?? this.best ?? this.fullest, stint.progress);
  }

  /** The result that leaves fewest waiting comes first. */
  private async raceToPack(stint: Stint): Promise<LeanResult[]> {
    const temperature = TEMPERATURE.packing * this.model.legCost;
    const results = await this.run(this.plans, { stint, aim: 'pack', temperature, tolerance: 0, pressure: 0 });
    this.plans = results.map(({ share }) => share);
    return results.sort((a, b) => a.score - b.score);
  }

  private resume(phase: Phase, plan: Share, progress: number): void {
    this.phase = phase;
    this.plans = [plan];
    this.lastSound = plan;
    this.tetheredAt = undefined;
    this.soundAt = this.metAt = progress;
    if (this.best && this.model.fewestVehicles) this.mostRoutes = this.best.used;
  }

  private async anneal(stint: Stint): Promise<void> {
    const { model, plans, phase, cycles } = this;
    const { progress, skipped } = stint;
    const cycled = cycles.cooled(progress, stint.horizon);
    const cooled = skipped + (1 - skipped) * (phase === 'tethered' ? this.reheated(cycled) : cycled);
    const first = model.hasWindows ? TEMPERATURE.firstWithWindows : TEMPERATURE.first;
    const overdue = progress - this.soundAt - (cooled > 0.9 ? MENDING.nearEnd : MENDING.after);
    const parts = countParts(plans.length, model.jobs - plans[0].waiting.length, countUsed(plans[0]));
    const results = await this.run(parts > 1 ? divideLean(model, plans[0], parts, this.random) : plans, {
      stint: { ...stint, iterations: Math.min(stint.iterations, Math.ceil(cycles.iterations / STINTS_PER_CYCLE)) },
      aim: phase === 'annealing' && overdue > 0 ? 'mend' : 'anneal',
      temperature: model.legCost * first * (TEMPERATURE.last / first) ** cooled,
      tolerance: phase === 'tethered' ? 0 : TOLERANCE * (1 - cooled),
      pressure: pressureAt(cooled, this.pressureShare * PRESSURE.first * model.routeCost, PRESSURE.lasts),
    });

    this.plans = parts > 1 ? [unite(results.map(({ share }) => share))] : results.map(({ share }) => share);
    if (parts === 1 && progress - this.metAt >= LAP) {
      this.plans = [results.reduce((a, b) => (b.score < a.score ? b : a)).share];
      this.metAt = progress;
    }
    const bests = results.flatMap(({ best }) => best ?? []);
    const sound = parts === 1 ? bests : bests.length === parts ? [uniteStandings(bests)] : [];
    for (const plan of sound) this.offer(plan);
    if (sound.length > 0) {
      this.lastSound = sound[0];
      this.soundAt = progress;
    } else if (phase === 'tethered' && progress - this.soundAt > TETHER) {
      this.plans = [this.lastSound];
      this.soundAt = progress;
    } else if (phase === 'annealing' && overdue > MENDING.within) this.phase = 'drifting';
    if (this.phase === 'drifting' && cooled >= REPACKING.at) {
      this.phase = 'repacking';
      this.gainedAt = progress;
    } else if (this.phase === 'tethered' && cycled === 0) this.phase = 'annealing';
  }

  /** Packing pays little heed to cost, so what is left of the cycle cools the plan again from where packing may begin. */
  private reheated(cycled: number): number {
    const began = (this.tetheredAt ??= cycled);
    const from = Math.min(began, REPACKING.at);
    return from + ((1 - from) * Math.max(0, cycled - began)) / (1 - began);
  }

  private offer(plan: Standing): void {
    const { best, model } = this;
    const saved = best && model.fewestVehicles ? best.used - plan.used : 0;
    if (saved >= 0) this.cycles.note(plan.cost);
    if (best && (saved < 0 || (saved === 0 && plan.cost >= best.cost - 1e-9 * model.legCost))) return;
    this.best = plan;
    this.improvements++;
    if (saved === 0) return;
    this.mostRoutes = plan.used;
    this.plans = [plan];
  }

  /** Of the routes that may still be opened, a divided plan's first share gets all. */
  private async run(shares: Share[], task: Omit<LeanTask, 'share' | 'mostRoutes'>): Promise<LeanResult[]> {
    const { mostRoutes } = this;
    const isWhole = shares.every(({ tours }) => tours.size === this.model.fleet.length);
    const spare = mostRoutes - shares.reduce((sum, share) => sum + countUsed(share), 0);
    const tasks = shares.map((share, i): LeanTask => {
      const own = isWhole || spare === Infinity ? mostRoutes : countUsed(share) + (i === 0 ? spare : 0);
      return { ...task, share, mostRoutes: own };
    });
    const results = await this.crew.run(this.lane, tasks);
    for (const { iterations } of results) this.iterations += iterations;
    return results;
  }
}
