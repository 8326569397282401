import type { Random } from '../random.ts';

/** Weights are revised after this many draws, and move this far towards the mean score. */
const SEGMENT = 100;
const REACTION = 0.1;
/** Keeps an operator that has long scored nothing from being lost for good. */
const LEAST_WEIGHT = 0.01;

/** Ropke and Pisinger's adaptive choice: each operator is drawn in proportion to what it has lately scored per use. */
export class Roulette<Operator> {
  readonly weights: Float64Array;
  private readonly operators: readonly Operator[];
  private readonly random: Random;
  private readonly scores: Float64Array;
  private readonly uses: Int32Array;
  private chosen = 0;
  private draws = 0;

  constructor(operators: readonly Operator[], random: Random) {
    this.operators = operators;
    this.random = random;
    this.weights = new Float64Array(operators.length).fill(1);
    this.scores = new Float64Array(operators.length);
    this.uses = new Int32Array(operators.length);
  }

  spin(): Operator {
    const { weights } = this;
    let left = this.random.next() * weights.reduce((sum, weight) => sum + weight, 0);
    for (this.chosen = 0; this.chosen < weights.length - 1 && (left -= weights[this.chosen]) >= 0;) this.chosen++;
    return this.operators[this.chosen];
  }

  reward(score: number): void {
    const { weights, scores, uses } = this;
    scores[this.chosen] += score;
    uses[this.chosen]++;
    if (++this.draws % SEGMENT !== 0) return;
    for (let i = 0; i < weights.length; i++) {
      if (uses[i] > 0) weights[i] = Math.max(LEAST_WEIGHT, weights[i] + REACTION * (scores[i] / uses[i] - weights[i]));
    }
    scores.fill(0);
    uses.fill(0);
  }
}
