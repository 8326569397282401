import type { Group } from '../model/jobs.ts';
import type { Stint } from '../search/budget.ts';
import type { Reason } from '../report/reasons.ts';
import type { Setup } from '../search/setup.ts';
import type { Workspace } from '../search/workspace.ts';
import type { Crew } from './crew.ts';

export interface Run {
  /** It holds the first plan. */
  workspace: Workspace;
  setup: Setup;
  /** The groups that do not fit even an empty fleet. */
  hopeless: ReadonlyMap<Group, Reason>;
  crew: Crew;
  seed: number;
  /** The whole run's, if it has a limit. */
  seconds: number | undefined;
  /** Whether a search that has settled may end before its time. */
  mayEndEarly: boolean;
  /** In debug mode: throws if what the workspace has cached is wrong. */
  checkCaches: (() => void) | undefined;
}

export interface Summary {
  cost: number;
  vehicles: number;
  unplanned: number;
}

/** A search as `solve` drives it. It works on one workspace, with any number of threads. */
export interface Leader {
  /** Of all threads together. */
  readonly iterations: number;
  /** What a thread does in a stint, where no clock ends it. */
  readonly stintIterations: number;
  /** How many repairs for each job it needs, to rebuild a plan from a high temperature. */
  readonly ampleRepairs: number;
  /** Rises with each new best plan. */
  readonly improvements: number;
  /** Whether the best plan keeps every lock and has every required order. */
  readonly plansAll: boolean;
  /** Whether going on would be a waste of time. */
  readonly isSettled: boolean;
  advance(stint: Stint): Promise<void>;
  /** Of the best plan. */
  summary(): Summary;
  /** Calls `read` with the best plan in the workspace's routes. */
  withBest<Result>(read: () => Result): Result;
  /** Leaves the best plan in the workspace. */
  finish(): void;
}
