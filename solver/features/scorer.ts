import type { Job } from '../model/jobs.ts';
import type { Placement } from '../routes/placement.ts';
import type { Choices } from './choices.ts';
import type { Feature, Measure } from './feature.ts';
import type { Scene } from './scene.ts';
import type { Weights, WeightSet } from './weights.ts';

/** The scalar product of weights and features. */
class WeightedSum {
  /** The most that a score can be. */
  readonly total: number;
  readonly count: number;
  private readonly measures: Measure[];
  private readonly weights: Float64Array;

  constructor(terms: [Feature, number][], scene: Scene) {
    this.measures = terms.map(([feature]) => feature.measure(scene));
    this.weights = Float64Array.from(terms, ([, weight]) => weight);
    this.total = this.weights.reduce((sum, weight) => sum + weight, 0);
    this.count = terms.length;
  }

  score(job: Job, placement: Placement, choices: Choices): number {
    const { measures, weights } = this;
    let score = 0;
    for (let i = 0; i < measures.length; i++) score += weights[i] * measures[i](job, placement, choices);
    return score;
  }
}

/** Two weight sets, ready to score. A feature without a weight is never evaluated, nor its base worked out. */
export class Scorer {
  readonly scene: Scene;
  readonly visit: WeightedSum;
  /** The second set, in two parts: what holds until the place's own route changes, and what does not. */
  readonly place: WeightedSum;
  readonly route: WeightedSum;
  /** Whether `scene.compareRoutes` must be called before scoring. */
  readonly comparesRoutes: boolean;

  constructor(scene: Scene, weights: Weights, features: ReadonlyMap<string, Feature>) {
    const termsOf = (set: WeightSet): [Feature, number][] =>
      [...features].flatMap(([name, feature]) => {
        const weight = set[name as keyof WeightSet];
        return weight ? [[feature, weight]] : [];
      });
    const isOfRoutes = ([feature]: [Feature, number]): boolean => feature.scope === 'route';
    const visit = termsOf(weights.visit);
    const place = termsOf(weights.place);
    this.scene = scene;
    this.visit = new WeightedSum(visit, scene);
    this.place = new WeightedSum(
      place.filter((term) => !isOfRoutes(term)),
      scene,
    );
    this.route = new WeightedSum(place.filter(isOfRoutes), scene);
    this.comparesRoutes = [...visit, ...place].some(isOfRoutes);
  }
}
