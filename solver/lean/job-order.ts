import type { Ranking } from '../features/ranking.ts';
import type { LeanPlan } from './lean-plan.ts';

/** Puts a repair's pending jobs in the order in which they are to be inserted. */
export class JobOrder {
  readonly ranking: Ranking;
  private readonly plan: LeanPlan;
  private readonly scores: Float64Array;

  constructor(plan: LeanPlan, ranking: Ranking) {
    this.plan = plan;
    this.ranking = ranking;
    this.scores = new Float64Array(plan.model.jobs);
  }

  sort(): void {
    const { pending, pendingCount } = this.plan;
    const { ranking, scores } = this;
    ranking.draw();
    for (let i = 0; i < pendingCount; i++) {
      const job = pending[i];
      const score = ranking.score(job);
      let place = i;
      for (; place > 0 && scores[place - 1] < score; place--) {
        pending[place] = pending[place - 1];
        scores[place] = scores[place - 1];
      }
      pending[place] = job;
      scores[place] = score;
    }
  }
}
