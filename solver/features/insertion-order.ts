/**
 * The order in which a greedy repair inserts its jobs: by a weighted sum of the features that the problem alone decides.
 * The weights are given, or else drawn for each repair: from a few classic orders, or around a mean that is learnt
 * as the search goes.
 */
import type { System } from '../cp/system.ts';
import type { Random } from '../search/random.ts';
import { Scene } from './scene.ts';
import { depotDistance, load, value, windowEnd, windowWidth } from './visit-features.ts';
import type { Weights } from './weights.ts';

const TRAITS = { load, depotDistance, windowWidth, windowEnd, value };
type Trait = keyof typeof TRAITS | 'random';
/** The columns of a row of weights. All but the last are those of a table of traits too. */
export const COLUMNS = [...Object.keys(TRAITS), 'random'] as Trait[];
const WIDTH = COLUMNS.length - 1;

/** Each with how often it is drawn: those of Christiaens and Vanden Berghe, and three for windows. */
const CLASSIC: [Partial<Record<Trait, number>>, number][] = [
  [{ random: 1 }, 4],
  [{ load: 1 }, 4],
  [{ depotDistance: 1 }, 2],
  [{ depotDistance: -1 }, 1],
  [{ windowWidth: 1 }, 2],
  [{ windowEnd: 1 }, 1],
  [{ windowEnd: -1 }, 1],
];
const LEARNT_SHARE = 0.5;
/** The mean moves after this many gains, and this far towards the weights that made them. */
const LESSON = 50;
const RATE = 0.5;
/** No weight's mean falls below this share, so that it can come back. */
const LEAST = 0.02;
/** Breaks ties. */
const LEAST_NOISE = 1e-6;

export interface OrderOptions {
  /** The weights of every repair. */
  row?: number[];
  adapts: boolean;
}

/** A row for each job. */
export function measureTraits(system: System, random: Random): Float64Array {
  const scene = new Scene(system, random);
  const rates = Object.values(TRAITS).map((trait) => trait.rate(scene));
  return Float64Array.from(system.model.jobs.flatMap((job) => rates.map((rate) => rate(job))));
}

/** The weights as a row, if all that they do is to order jobs by traits and put each at its cheapest place. */
export function asRow({ visit, place }: Weights): number[] | undefined {
  const hasOnly = (set: object, names: string[]): boolean =>
    Object.entries(set).every(([name, weight]) => !weight || names.includes(name));
  return hasOnly(place, ['minInsertCost']) && hasOnly(visit, COLUMNS)
    ? COLUMNS.map((name) => visit[name] ?? 0)
    : undefined;
}

export class InsertionOrder {
  /** Of the learnt weights, each in units of its feature's spread. It adds up to 1. */
  readonly mean: Float64Array;
  private readonly traits: Float64Array;
  private readonly random: Random;
  private readonly given: number[] | undefined;
  private readonly adapts: boolean;
  private readonly classics: number[][];
  /** The inverse of each feature's spread among the jobs, or 0 if it tells none apart. */
  private readonly scales: number[];
  private readonly weights = new Float64Array(COLUMNS.length);
  private readonly drawn = new Float64Array(COLUMNS.length);
  private readonly rewarded = new Float64Array(COLUMNS.length);
  private isLearning = false;
  private gains = 0;

  constructor(traits: Float64Array, random: Random, { row, adapts }: OrderOptions = { adapts: true }) {
    this.traits = traits;
    this.random = random;
    this.given = row;
    this.adapts = adapts && !row;
    this.scales = COLUMNS.map((_, column) => {
      const spread =
        column < WIDTH ? deviation(traits.filter((_, cell) => cell % WIDTH === column)) : Math.sqrt(1 / 12);
      return spread > 1e-9 ? 1 / spread : 0;
    });
    this.classics = CLASSIC.flatMap(([set, times]) => {
      const weights = COLUMNS.map((name) => set[name] ?? 0);
      return weights.some((weight, column) => weight * this.scales[column])
        ? Array.from({ length: times }, () => weights)
        : [];
    });
    this.mean = Float64Array.from(this.scales, (scale) => Math.sign(scale) / this.scales.filter(Boolean).length);
  }

  /** Chooses the weights of the next repair. */
  draw(): void {
    const { random, weights, drawn, mean, scales } = this;
    this.isLearning = this.adapts && random.chance(LEARNT_SHARE);
    if (this.isLearning) {
      for (let c = 0; c <= WIDTH; c++) weights[c] = (drawn[c] = mean[c] * 3 * random.next() ** 2) * scales[c];
    } else {
      const row = this.given ?? random.pick(this.classics);
      for (let c = 0; c <= WIDTH; c++) weights[c] = row[c];
    }
  }

  /** The highest goes first. Ask once for each job, since a part of it is random. */
  score(job: number): number {
    const { weights, traits } = this;
    let score = (weights[WIDTH] + LEAST_NOISE) * this.random.next();
    for (let c = 0; c < WIDTH; c++) score += weights[c] * traits[job * WIDTH + c];
    return score;
  }

  /** Call when the repair has lowered the cost. */
  reward(): void {
    const { drawn, rewarded, mean, scales } = this;
    if (!this.isLearning) return;
    for (let c = 0; c <= WIDTH; c++) rewarded[c] += drawn[c];
    if (++this.gains % LESSON !== 0) return;
    const total = rewarded.reduce((sum, weight) => sum + weight, 0);
    for (let c = 0; c <= WIDTH; c++)
      if (scales[c] > 0) mean[c] += RATE * (Math.max(LEAST, rewarded[c] / total) - mean[c]);
    rewarded.fill(0);
  }
}

function deviation(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
}
