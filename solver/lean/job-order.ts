import type { InsertionOrder } from '../features/insertion-order.ts';
import type { LeanPlan } from './lean-plan.ts';

/** Puts a repair's pending jobs in the order in which they are to be inserted. */
export class JobOrder {
  private readonly insertionOrder: InsertionOrder;
  private readonly plan: LeanPlan;
  private readonly scores: Float64Array;

  constructor(plan: LeanPlan, insertionOrder: InsertionOrder) {
    this.plan = plan;
    this.insertionOrder = insertionOrder;
    this.scores = new Float64Array(plan.model.jobs);
  }

  /** Call when the repair has lowered the cost. */
  reward(): void {
    this.insertionOrder.reward();
  }

  sort(): void {
    const { pending, pendingCount } = this.plan;
    const { insertionOrder, scores } = this;
    insertionOrder.draw();
    for (let i = 0; i < pendingCount; i++) {
      const job = pending[i];
      const score = insertionOrder.score(job);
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
