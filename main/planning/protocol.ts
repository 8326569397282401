/** The messages between main and the planning process. A reply carries the id of its request. */
import { InputError, type Plan, type Problem } from '../../solver/index.ts';

export interface SearchRequest {
  type: 'search';
  id: number;
  problem: Problem;
  seconds: number;
}

/** Validates an edited day and brings its plan, if it has one, up to date. */
export interface ReviewRequest {
  type: 'review';
  id: number;
  problem: Problem;
  plan: Plan | null;
  /** The edit touched locks only, so no time can have changed. */
  keepTimes: boolean;
}

/** `stop` asks a search for its best plan now; after `cancel` it gives no reply. */
export type Request = SearchRequest | ReviewRequest | { type: 'stop' | 'cancel'; id: number };

export type Response =
  | { type: 'ready' }
  | { type: 'progress'; id: number; plan: Plan }
  | { type: 'done'; id: number; plan: Plan | null }
  | { type: 'failed'; id: number; message: string; isInputError: boolean };

export function failure(id: number, error: unknown): Response {
  const message = error instanceof Error ? error.message : String(error);
  return { type: 'failed', id, message, isInputError: error instanceof InputError };
}
