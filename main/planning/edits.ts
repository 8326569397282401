import type { Step } from '../api.ts';
import type { Transaction } from '../store/transaction.ts';

/**
 * A change that a dispatcher makes. It is rehearsed before it is written, so it depends on the store alone. A plan that
 * it sets keeps its times where they hold, and is re-timed where they do not.
 */
export interface Edit<Result = void> extends Step {
  /** Opens the message if the edit is refused. */
  refusal?: string;
  apply(transaction: Transaction): Result;
  /** Runs in the same undo step, once the plans have been re-timed. It must leave what is planned alone. */
  after?(transaction: Transaction): void;
}
