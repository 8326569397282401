/** The messages between main and the planning process. A reply carries the id of its request. */
import { InputError, type Order, type Plan, type Problem, type Ranking } from '../../solver/index.ts';
import type { Lock, RunChoices, Vehicle, Weights } from '../../solver/index.ts';
import type { Explanation, Move, MoveEffect, PlanDifference, Preview } from '../api.ts';
import type { RoadSetup } from '../roads/library.ts';

/** A problem without road travel, which the planning process reads from the map's files itself. */
export interface ProblemSource {
  problem: Problem;
  /** Names the problem's own matrices, if it has any. */
  travelKey?: string;
  roads: RoadSetup | null;
}

/** The planning process holds the last few days by key. `source` comes along unless it is thought to hold this one. */
export interface DayReference {
  key: string;
  source?: ProblemSource & { plan: Plan | null };
}

/** A move, with the locks that it releases in place of their ids. */
export type HandMove = Exclude<Move, { type: 'release' }> | { type: 'release'; locks: Lock[] };

export interface Moved {
  effect: Omit<MoveEffect, 'label'>;
  /** From the plan that the day was given with. */
  difference: PlanDifference;
  /** The locks as they now are, and what else is new or changed. */
  locks: Lock[];
  orders: Order[];
  vehicles: Vehicle[];
}

/** What can be asked of a day, and the answers. `keep` is the key under which the day that results is then held. */
export interface Questions {
  /** The plan, fitted to the problem. */
  open: [{ keep: string }, Plan];
  /** After an edit to the problem. */
  update: [{ next: ProblemSource; keep: string }, Plan];
  /** Whether opening the day changed any of its times or distances. */
  isOutdated: [object, boolean];
  preview: [{ move: HandMove }, Omit<Preview, 'label'>];
  move: [{ move: HandMove; keep: string }, Moved];
  explain: [{ order: string }, Explanation];
  placements: [{ order: string; next?: ProblemSource }, Ranking];
  search: [{ seconds: number; choices: RunChoices; weights?: Weights }, Plan];
}

export type QuestionType = keyof Questions;
export type Answer<Type extends QuestionType> = Questions[Type][1];
export type Question<Type extends QuestionType = QuestionType> = {
  [Each in Type]: { type: Each } & Questions[Each][0];
}[Type];

/** `vet` only reads a problem. `stop` asks a search for its best plan now; after `cancel` it gives no reply. */
export type Asking = (Question & { day: DayReference }) | { type: 'vet'; problem: Problem };
export type Request = { id: number } & (Asking | { type: 'stop' } | { type: 'cancel' });

export type Response =
  | { type: 'ready' }
  | { type: 'progress'; id: number; plan: Plan }
  | { type: 'done'; id: number; answer: unknown }
  /** It does not hold the day, and was not sent it. */
  | { type: 'missing'; id: number }
  | { type: 'failed'; id: number; message: string; isInputError: boolean };

export interface SearchTask {
  id: number;
  problem: Problem;
  seconds: number;
  weights?: Weights;
}

export function failure(id: number, error: unknown): Response {
  // Only the message crosses to main, so the place of a fault is logged here.
  if (error instanceof Error && !(error instanceof InputError)) console.error(error);
  const message = error instanceof Error ? error.message : String(error);
  return { type: 'failed', id, message, isInputError: error instanceof InputError };
}
